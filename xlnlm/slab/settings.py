"""How finely a slab is analysed, and who is told how far the work has come."""

from collections.abc import Callable
from dataclasses import dataclass

from xlnlm.slab.layers import LawMaker, PrincipalLaw
from xlnlm.slab.workers import Mapper
from xlnlm.text import Text


@dataclass(frozen=True)
class Settings:
    """`mesh` divides every element, and `steps` every load step, that many times. `progress(stage, done, total)`."""

    mesh: int = 1
    steps: int = 1
    law: LawMaker = PrincipalLaw
    map: Mapper = map
    progress: Callable[[Text, int, int], None] = lambda stage, done, total: None


DEFAULT_SETTINGS = Settings()
