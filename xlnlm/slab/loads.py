"""Uniform loads, the part of each that a model takes, and the steps in which a frame program applies them."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from xlnlm.slab.models import is_design, is_long_term
from xlnlm.text import Text

_OWN_WEIGHT_STEPS, _STEPS = 2, 10

Part = Literal["whole", "long", "short"]


class Load(NamedTuple):
    """`normative` is in MPa. A `live` load stands on some bays only, in turn."""

    name: Text | str
    normative: float
    gamma_f: float
    long_share: float = 1.0
    live: bool = False

    def in_model(self, number: int) -> float:
        factor = self.gamma_f if is_design(number) else 1.0
        return self.normative * factor * (self.long_share if is_long_term(number) else 1.0)


class Stage(NamedTuple):
    """Equal steps of one load, and the combination of all that stands on the slab after the last of them."""

    load: Load
    part: Part
    area: float
    factor: float  # on the design load, for each step
    steps: int
    last_step: int
    gamma_f: float
    long_share: float


def stages(loads: Sequence[Load], areas: Sequence[float], number: int) -> Iterator[Stage]:
    """The loading of one model. `areas` is the share of the slab that each load covers."""
    applied = normative = lasting = 0.0
    last_step = 0
    for index, part in _order(loads, number):
        load = loads[index]
        share = {"whole": 1.0, "long": load.long_share, "short": 1 - load.long_share}[part]
        if share == 0:
            continue
        gamma_f = load.gamma_f if is_design(number) else 1.0
        added = load.normative * areas[index] * share
        normative += added
        applied += added * gamma_f
        lasting += added * gamma_f * {"whole": load.long_share, "long": 1.0, "short": 0.0}[part]
        steps = _OWN_WEIGHT_STEPS if index == 0 and not load.live else _STEPS
        last_step += steps
        combination = (applied / normative, lasting / applied) if applied else (gamma_f, load.long_share)
        yield Stage(load, part, areas[index], share * gamma_f / load.gamma_f / steps, steps, last_step, *combination)


def _order(loads: Sequence[Load], number: int) -> list[tuple[int, Part]]:
    """Permanent loads first. Model 3 stops at the long-term load on its way, since f needs that state too."""
    order = sorted(range(len(loads)), key=lambda index: loads[index].live)
    if number == 1:
        return [(index, "whole") for index in order]
    parts: list[tuple[int, Part]] = [(index, "whole" if loads[index].long_share == 1 else "long") for index in order]
    return parts if is_long_term(number) else [*parts, *((index, "short") for index in order)]
