"""A formula of a design code, with what is needed to cite and print it."""

import inspect
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, ParamSpec

from xlnlm.numeric import Values
from xlnlm.text import Language, Text
from xlnlm.working.expression import Expr, as_expr, in_units, number, symbol
from xlnlm.working.printing import as_text, cell_formula
from xlnlm.working.steps import CONFIRMED, Standing
from xlnlm.working.units import Unit

P = ParamSpec("P")

CLAUSES: list["Clause[...]"] = []


def _unit(annotation: Any) -> Unit | None:
    return next((item for item in getattr(annotation, "__metadata__", ()) if isinstance(item, Unit)), None)


@dataclass(frozen=True, eq=False)
class Clause(Generic[P]):
    function: Callable[P, Values]
    number: Text | str
    meaning: Text
    symbol: str
    standing: Standing

    def __call__(self, *args: P.args, **named: P.kwargs) -> Values:
        return self.function(*args, **named)

    @cached_property
    def signature(self) -> inspect.Signature:
        return inspect.signature(self.function)

    @cached_property
    def unit(self) -> Unit:
        if not (unit := _unit(self.signature.return_annotation)):
            raise TypeError(f"{self.symbol} must be annotated as returning a kind of quantity")
        return unit

    @cached_property
    def code(self) -> str:
        """The number of the code whose folder holds it: "63" in `codes/sp63`. Empty outside `codes/`."""
        return "".join(re.findall(r"\.codes\.sp(\d+)", self.function.__module__))

    @property
    def place(self) -> Text | str:
        """As a Step cites it."""
        if self.code in ("", "63") and isinstance(self.number, str):
            return self.number
        en, ru = (self.number.en, self.number.ru) if isinstance(self.number, Text) else (self.number, self.number)
        return Text(f"SP {self.code}, {en}", f"СП {self.code}, {ru}") if self.code else self.number

    def expression(self, given: Mapping[str, Any], leaf: Callable[[str, Any, Unit], Expr]) -> Expr:
        """The formula, with leaf(name, value, unit) for each quantity that is given."""
        units = {name: _unit(self.signature.parameters[name].annotation) for name in given}
        leaves = {name: leaf(name, value, unit) if (unit := units[name]) else value for name, value in given.items()}
        function: Callable[..., Any] = self.function
        return as_expr(function(**leaves))

    def cell(self, **cells: Any) -> str:
        """The spreadsheet's formula, without its "=". Each quantity is a cell's name or a formula, or a constant.

        They and the result are in the units in which steps are printed. A flag given as a bool chooses its branch.
        """
        return cell_formula(in_units(self._on_names(cells), self.unit))

    def text(self, lang: Language, **symbols: Any) -> str:
        """The formula as a checker reads it. Each quantity is a symbol's name, or a constant as for `cell`."""
        return as_text(self._on_names(symbols), lang)

    def _on_names(self, given: Mapping[str, Any]) -> Expr:
        def leaf(_: str, value: Any, unit: Unit) -> Any:
            if isinstance(value, str):
                return symbol(value, math.nan, unit)
            return value if isinstance(value, bool) else number(value * unit.size)

        return self.expression(given, leaf)


def clause(
    number: Text | str, meaning: Text, *, symbol: str = "", standing: Standing = CONFIRMED
) -> Callable[[Callable[P, Values]], Clause[P]]:
    """Mark a function as a formula that can be printed. Its symbol is its name, unless one is given."""

    def register(function: Callable[P, Values]) -> Clause[P]:
        marked = Clause(function, number, meaning, symbol or function.__name__, standing)
        CLAUSES.append(marked)
        return marked

    return register
