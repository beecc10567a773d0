"""Names of materials and diagrams, and the user's own curve."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache

from xlnlm.cells.quantities import STRAIN, STRESS, split_number
from xlnlm.cells.values import Cell, Range, error_code, fold, is_blank, is_number, key_of, text_of
from xlnlm.checks.strength import LIMIT_FORCES
from xlnlm.errors import BadInput, problem
from xlnlm.materials import OwnCurve
from xlnlm.materials.concretes import UNKNOWN_DIAGRAM
from xlnlm.materials.diagrams import DIAGRAMS
from xlnlm.materials.grades import UNKNOWN_CONCRETE, concrete_classes
from xlnlm.materials.steel import UNKNOWN_REBAR, rebar_classes
from xlnlm.materials.structural import UNKNOWN_STEEL, steel_classes

# Letters after a bar class say how it welds or ages (A500С, А500СП, Ат800), not how strong it is.
_REBAR = re.compile(r"(a|bp|b)t?-?(\d+)(?:c|cп|cp|k|e|h|у)*")
_CURVE_STRESS = replace(STRESS, low=-1e6, high=1e6)
_RUSSIAN_DIAGRAMS = {
    "2L": "2Л двухлинейная",
    "3L": "3Л трехлинейная",
    "SP63": "СП63",
    "SNB": "СНБ",
    "SP63-E": "СП63-Е",
    "SNB-E": "СНБ-Е",
    "RATIONAL": "рациональная",
    LIMIT_FORCES: "ПУ МПУ",
}

_UNKNOWN_MATERIAL = problem(
    "there is no such material",
    "Type a class of concrete (B25, C20/25), of bars (A500) or of structural steel (C345)",
    "такого материала нет",
    "Введите класс бетона (B25, C20/25), арматуры (A500) или сталь (С345)",
)
STRENGTH_ONLY = problem(
    "LF is a method for strength, not a stress-strain diagram",
    "Use 2L, 3L or a curve here",
    "LF — метод расчёта прочности, а не диаграмма деформирования",
    "Возьмите 2L, 3L или криволинейную диаграмму",
)
_HALF_A_POINT = problem(
    "row {row} of the curve has only one of its two values",
    "Give each point a strain and a stress",
    "в строке {row} кривой задано только одно значение из двух",
    "Задайте для каждой точки деформацию и напряжение",
)


def _diagram_key(value: Cell) -> str:
    return key_of(value).replace("-", "").replace("_", "")


@cache
def _concrete_names() -> dict[str, str]:
    names = {}
    for name in concrete_classes():
        names[fold(name)] = name
        names[name[1:] if name[0] == "B" else fold(name).partition("/")[0]] = name  # 25 is B25; C20 is C20/25
    return names


@cache
def _diagram_names() -> dict[str, str]:
    names = (*DIAGRAMS, LIMIT_FORCES)
    return {_diagram_key(word): name for name in names for word in (name, *_RUSSIAN_DIAGRAMS[name].split())}


def _concrete_class(value: Cell) -> str | None:
    return _concrete_names().get(re.sub(r"(?<=^[bc])-|\.0+$", "", key_of(value)))


def _rebar_class(value: Cell) -> str | None:
    match = _REBAR.fullmatch(key_of(value))
    name = (match[1] + match[2]).capitalize() if match else None
    return name if name in rebar_classes() else None


def read_concrete(value: Cell) -> str:
    if name := _concrete_class(value):
        return name
    raise BadInput(UNKNOWN_CONCRETE)


def read_rebar(value: Cell) -> str:
    if name := _rebar_class(value):
        return name
    raise BadInput(UNKNOWN_REBAR)


def steel_class(value: Cell) -> str | None:
    name = re.sub(r"^c-?(\d+)(?:[бb](?:-1)?)?$", r"C\1", key_of(value))  # С345Б is C345 as rolled into beams
    return name if name in steel_classes() else None


def read_steel(value: Cell) -> str:
    if name := steel_class(value):
        return name
    raise BadInput(UNKNOWN_STEEL)


def read_any_steel(value: Cell) -> str:
    return steel_class(value) or read_rebar(value)


def read_material(value: Cell) -> str:
    if name := _concrete_class(value) or _rebar_class(value) or steel_class(value):
        return name
    raise BadInput(_UNKNOWN_MATERIAL)


def read_method(value: Cell) -> str | OwnCurve:
    """A diagram, or LF."""
    if is_curve(value):
        return read_curve(value)
    if name := _diagram_names().get(_diagram_key(value)):
        return name
    raise BadInput(UNKNOWN_DIAGRAM)


def read_diagram(value: Cell) -> str | OwnCurve:
    diagram = read_method(value)
    BadInput.unless(diagram != LIMIT_FORCES, STRENGTH_ONLY, "")
    return diagram


def read_methods(value: Cell) -> tuple[str, ...]:
    """Named diagrams: a range of them, or one text with spaces, commas or semicolons between."""
    cells = value.cells if isinstance(value, Range) else [value]
    words = [word for cell in cells for word in re.split(r"[ ,;]+", text_of(cell)) if word]
    return tuple(dict.fromkeys(str(read_method(word)) for word in words))


def _looks_numeric(cell: Cell) -> bool:
    if isinstance(cell, str) and not error_code(cell):
        parts = split_number(text_of(cell))
        return parts is not None and not parts[1].startswith(("l", "л"))  # 2L and 3L are names
    return is_number(cell) and not error_code(cell)


def is_curve(value: Cell) -> bool:
    """Two columns of numbers are points. Any other range of diagrams is one of names."""
    return isinstance(value, Range) and value.columns == 2 and any(map(_looks_numeric, value.cells[:100]))


def read_curve(points: Range) -> OwnCurve:
    rows = [(number, row) for number, row in enumerate(points.table, 1) if not all(map(is_blank, row))]
    if not any(_looks_numeric(cell) or error_code(cell) for cell in rows[0][1]):
        rows = rows[1:]
    for number, row in rows:
        BadInput.unless(not any(map(is_blank, row)), _HALF_A_POINT, "", row=number)
    return curve_of(row for _, row in rows)


def curve_of(points: Iterable[Sequence[Cell]]) -> OwnCurve:
    return OwnCurve(tuple((STRAIN(eps), _CURVE_STRESS(sigma)) for eps, sigma in points))
