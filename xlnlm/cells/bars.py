"""A row of bars: an area, or counts and diameters such as 3d25 or 2d20+1d16."""

import math
import re
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from xlnlm.cells.quantities import AREA_UNITS, Quantity
from xlnlm.cells.values import Cell, fold, key_of, text_of
from xlnlm.errors import BadInput, problem
from xlnlm.numeric import Array, Values
from xlnlm.text import Text

THINNEST, THICKEST, MOST_BARS = 3, 80, 1000

_TERM = re.compile(r" ?([0-9]{0,6}) ?[dдø⌀∅фφϕ] ?([0-9]{1,4}(?:[.,][0-9]{1,3})?)(?: ?mm)? ?")
_SYMMETRIC = {fold(word) for word in ("sym", "symmetric", "сим", "симм", "симметрично")}

_UNLIKELY = problem(
    "a row has from 1 to {most} bars of {thinnest} to {thickest} mm",
    "Type the count, then d, then the diameter in mm: 3d25",
    "в ряду должно быть от 1 до {most} стержней диаметром от {thinnest} до {thickest} мм",
    "Введите число стержней, букву d и диаметр в мм: 3d25",
)


class Bars(NamedTuple):
    area: Values
    diameter: Values = 0.0  # the largest; 0 when only the area is known
    symmetric: Values = 0.0  # 1 for "sym"


def bar_terms(text: str) -> list[tuple[int, float]] | None:
    """(count, diameter) of each term, or None if the text is not written in bars."""
    terms = []
    for part in fold(text).split("+"):
        if not (match := _TERM.fullmatch(part)):
            return None
        count, diameter = int(match[1] or 1), float(match[2].replace(",", "."))
        if not (1 <= count <= MOST_BARS and THINNEST <= diameter <= THICKEST):
            raise BadInput(_UNLIKELY, most=MOST_BARS, thinnest=THINNEST, thickest=THICKEST)
        terms.append((count, diameter))
    return terms


@dataclass(frozen=True, eq=False)
class BarRow(Quantity):
    may_be_symmetric: bool = False

    def __call__(self, value: Cell) -> Any:
        if isinstance(value, str):
            if terms := bar_terms(text_of(value)):
                return Bars(sum(count * math.pi * d * d / 4 for count, d in terms), max(d for _, d in terms))
            if self.may_be_symmetric and key_of(value) in _SYMMETRIC:
                return Bars(0.0, symmetric=1.0)
        return Bars(super().__call__(value))

    def from_plain(self, numbers: Array) -> Any:
        return Bars(numbers.copy(), 0 * numbers, 0 * numbers)


BARS = BarRow(
    Text("mm²", "мм²"), 1.0, AREA_UNITS, 0, 1e9, Text('1473, "14.73 cm2" or "3d25"', '1473, "14,73 см2" или "3d25"')
)
BARS_OR_SYMMETRIC = replace(BARS, may_be_symmetric=True)
