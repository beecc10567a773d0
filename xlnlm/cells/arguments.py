"""One argument of a worksheet function: how it is read, and its help."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from xlnlm.cells.values import EMPTY, Cell, Range, is_blank
from xlnlm.errors import BadInput, Refusal
from xlnlm.text import Text

REQUIRED: Any = object()


@dataclass(frozen=True)
class Arg:
    name: str
    reader: Callable[[Cell], Any]
    help: Text
    default: Any = REQUIRED  # as the reader would return it
    broadcasts: bool = False
    # Which ranges are one value of a broadcasting argument, as a curve is of `diagram`.
    whole: Callable[[Range], bool] | None = None
    # Zero means nothing here, so a host that sends an empty cell as 0 may take it for one.
    zero_is_empty: bool = False

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    def spreads(self, value: Cell) -> bool:
        return self.broadcasts and isinstance(value, Range) and not (self.whole and self.whole(value))

    def read(self, value: Cell) -> Any:
        try:
            if not is_blank(value):
                return self.reader(value)
            if self.required:
                raise BadInput(EMPTY)
        except Refusal as refusal:
            refusal.argument = refusal.argument or self.name
            raise
        return self.default
