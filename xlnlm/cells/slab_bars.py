"""Bars at a spacing, such as d12@200, or their area on a metre."""

import re

from xlnlm.cells.quantities import AREA_UNITS, Quantity
from xlnlm.cells.values import Cell, fold, text_of
from xlnlm.errors import BadInput, problem
from xlnlm.slab.bars import Spaced
from xlnlm.text import Text

_THINNEST, _THICKEST, _CLOSEST, _WIDEST = 4, 40, 50, 400
_SPACED = re.compile(
    rf"[dдø⌀∅фφϕ]? ?(\d{{1,3}})(?: ?mm)?[ ,]*(?:[@/\\sш-]|at|{fold('с шагом|шаг')})[ .=]*(\d{{1,4}})(?: ?mm)?"
)
_NONE = ("-", "0", "no", "none", fold("нет"))

_UNLIKELY = problem(
    "bars in a slab are from {thinnest} to {thickest} mm thick and from {closest} to {widest} mm apart",
    "Type the diameter, then the spacing, both in mm: d12@200",
    "стержни плиты имеют диаметр от {thinnest} до {thickest} мм и шаг от {closest} до {widest} мм",
    "Введите диаметр и шаг в мм: d12 шаг 200",
)
_TOO_LITTLE = problem(
    "an area under {least:g} mm²/m was probably meant in cm²/m, or is a diameter",
    'Type a diameter and a spacing, d12@200, or write the unit: "{number:g} cm2/m"',
    "площадь меньше {least:g} мм²/м, вероятно, задана в см²/м или это диаметр",
    'Введите диаметр и шаг, d12 шаг 200, либо укажите единицу: "{number:g} см2/м"',
)
_AREA = Quantity(
    Text("mm²/m", "мм²/м"),
    1e-3,
    {f"{name}{per}": size / 1e3 for name, size in AREA_UNITS.items() for per in ("", "/m")},
    0,
    20_000,
    Text('"d12@200", or 565 for mm²/m', '"d12 шаг 200" или 565 в мм²/м'),
    slip_below=50,
    slip=_TOO_LITTLE,
)


def read_spaced(value: Cell) -> Spaced:
    text = fold(text_of(value))
    if text in _NONE:
        return Spaced()
    if not (match := _SPACED.fullmatch(text)):
        return Spaced(_AREA(value))
    diameter, spacing = map(float, match.groups())
    likely = _THINNEST <= diameter <= _THICKEST and _CLOSEST <= spacing <= _WIDEST
    BadInput.unless(likely, _UNLIKELY, "", thinnest=_THINNEST, thickest=_THICKEST, closest=_CLOSEST, widest=_WIDEST)
    return Spaced.of(diameter, spacing)


def spelt(bars: Spaced) -> Text:
    """As `read_spaced` reads it."""
    if bars.diameter:
        return Text(f"d{bars.diameter:g}@{bars.spacing:g}", f"d{bars.diameter:g} шаг {bars.spacing:g}")
    return Text(f"{bars.area * 1e3:.0f} mm²/m", f"{bars.area * 1e3:.0f} мм²/м") if bars.area else Text("–", "–")
