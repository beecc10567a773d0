"""A calculation's own account of itself: the lines that a checker would write by hand."""

from typing import Any, NamedTuple

from xlnlm.text import Text


class Unit(NamedTuple):
    name: Text
    size: float  # in N and mm


NO_UNIT = Unit(Text("", ""), 1.0)
MM, MM2 = Unit(Text("mm", "мм"), 1.0), Unit(Text("mm²", "мм²"), 1.0)
CM3, CM4 = Unit(Text("cm³", "см³"), 1e3), Unit(Text("cm⁴", "см⁴"), 1e4)
MPA = Unit(Text("MPa", "МПа"), 1.0)
KN, KNM, KNM2 = Unit(Text("kN", "кН"), 1e3), Unit(Text("kN·m", "кН·м"), 1e6), Unit(Text("kN·m²", "кН·м²"), 1e9)
PER_METRE = Unit(Text("1/m", "1/м"), 1e-3)
DEGREES = Unit(Text("°", "°"), 1.0)

PASSES, FAILS = Text("passes", "проходит"), Text("FAILS", "НЕ ПРОХОДИТ")


class Step(NamedTuple):
    """`symbol` is the same in both languages, so that a lookup finds it. `value` is in N and mm."""

    symbol: str
    value: Any  # a number, a text, or None where there is none
    unit: Unit = NO_UNIT
    meaning: Text | str = ""
    clause: Text | str = ""
