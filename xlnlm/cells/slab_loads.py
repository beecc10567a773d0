"""Rows of loads on a slab: a name, the normative value, γf and the long-term share."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from xlnlm.cells.arguments import Arg
from xlnlm.cells.quantities import FACTOR, SHARE, STRESS_UNITS, Quantity, split_number
from xlnlm.cells.values import Cell, Range, error_code, is_blank, is_number, shown, text_of
from xlnlm.errors import BadInput, Refusal, problem
from xlnlm.slab.loads import Load
from xlnlm.text import Text

MOST_LOADS, MOST_PATTERNS = 100, 50

PRESSURE = Quantity(Text("kPa", "кПа"), 1e-3, STRESS_UNITS, 0, 100, Text('2.5 or "250 kgf/m2"', '2,5 или "250 кгс/м2"'))
GAMMA_F = replace(FACTOR, low=0.5, example=Text("1.2", "1,2"))
LONG_SHARE = replace(SHARE, example=Text("0.35, or 1 for a permanent load", "0,35, а для постоянной нагрузки 1"))
_AREA = replace(SHARE, low=0.001, example=Text("0.6", "0,6"))

_NOT_LOADS = problem(
    "loads are up to {most} rows of name, normative kPa, γf and long-term share, then up to {patterns} shares of area",
    "Select those four columns, with one load in each row",
    "нагрузки — до {most} строк: название, нормативная в кПа, γf, доля длительности и до {patterns} долей площади",
    "Выделите эти четыре столбца, по одной нагрузке в строке",
)


class Loads(NamedTuple):
    loads: list[Load]
    areas: list[list[float]]  # [pattern][load]: the share of the slab that it covers


def read_at(place: str, reader: Callable[[Cell], Any], cell: Cell) -> Any:
    """A required cell, whose refusal names its place."""
    try:
        return Arg(place, reader, Text("", "")).read(cell)
    except Refusal as refusal:
        raise BadInput(refusal.problem, place, **refusal.values | {"quoted": shown(cell)}) from None


def read_loads(value: Cell) -> Loads:
    """A load is live if it is not all long-term, or covers a share of the area: column 5 on, one a pattern."""
    limits = {"most": MOST_LOADS, "patterns": MOST_PATTERNS}
    BadInput.unless(isinstance(value, Range) and 4 <= value.columns <= 4 + MOST_PATTERNS, _NOT_LOADS, "", **limits)
    rows = [(number, row) for number, row in enumerate(value.table, 1) if not all(map(is_blank, row))]
    if rows and all(map(_is_title, rows[0][1][1:4])):
        rows = rows[1:]
    BadInput.unless(1 <= len(rows) <= MOST_LOADS, _NOT_LOADS, "", **limits)
    used = [column for column in range(4, value.columns) if not all(is_blank(row[column]) for _, row in rows)]

    def read(number: int, row: Sequence[Cell], column: int, reader: Callable[[Cell], Any]) -> Any:
        return read_at(f"loads[{number}, {column + 1}]", reader, row[column])

    loads, areas = list[Load](), []
    for number, row in rows:
        normative, gamma_f, share = (read(number, row, *one) for one in enumerate((PRESSURE, GAMMA_F, LONG_SHARE), 1))
        patterned = not all(is_blank(row[column]) for column in used)
        areas.append([read(number, row, column, _AREA) if patterned else 1.0 for column in used] or [1.0])
        live = share < 1 or min(areas[-1]) < 1
        loads.append(Load(text_of(row[0]) or f"L{len(loads) + 1}", normative, gamma_f, share, live))
    return Loads(loads, [list(pattern) for pattern in zip(*areas, strict=True)])


def _is_title(cell: Cell) -> bool:
    return not (is_number(cell) or error_code(cell) or is_blank(cell) or split_number(text_of(cell)))
