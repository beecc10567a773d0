"""The normative values and the limits that service.xlsx looks up, copied from the add-in's own tables."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from xlnlm.cells.schemes import read_scheme
from xlnlm.codes.sp20.deflection_limits import deflection_limit
from xlnlm.codes.sp63.cracks import PLAIN_BARS, SENSITIVE_BARS, a_ult
from xlnlm.materials import Basis
from xlnlm.materials.grades import concrete_grade
from xlnlm.sheets import labels
from xlnlm.sheets.kit import Book, Column, Formula, Page, Table, styles
from xlnlm.sheets.labels import MM, MPA, with_unit
from xlnlm.sheets.templates import materials
from xlnlm.sheets.templates.service.layout import COLUMNS, RATIO, WHOLE
from xlnlm.text import Text, in_both

HUMIDITIES = {
    "high": Text("over 75 %", "выше 75 %"),
    "normal": Text("40 to 75 %", "от 40 до 75 %"),
    "low": Text("under 40 %", "ниже 40 %"),
}
ROOMS = {"high": Text("over 6 m", "более 6 м"), "low": Text("up to 6 m", "до 6 м")}
SCHEMES = {
    "uniform": Text("span, uniform load", "балка, равномерная"),
    "point": Text("span, one load", "балка, одна сила"),
    "two": Text("span, two loads", "балка, две силы"),
    "moment": Text("span, pure moment", "балка, момент"),
    "cantilever uniform": Text("cantilever, uniform", "консоль, равномерная"),
    "cantilever point": Text("cantilever, tip load", "консоль, сила"),
    "cantilever moment": Text("cantilever, moment", "консоль, момент"),
}
NORMATIVE = Basis(values="normative")

_LOWEST_CLASS = 10  # SP 63 gives no creep below it
_SPANS = (1000, 3000, 6000, 12000, 24000, 36000)  # where either limit of SP 20 changes its slope

_TITLE = Text("Normative values and limits", "Нормативные характеристики и предельные значения")
_SOURCE = Text(
    "B classes: SP 63.13330 tables 6.7, 6.11 and 6.12, interpolated where the code lists no such class. C classes: "
    "EN 1992-1-1 table 3.1, with the creep of SP 63. Check the values against your own copy of the code.",
    "Классы B — по таблицам 6.7, 6.11 и 6.12 СП 63.13330, промежуточные — по интерполяции. Классы C — по таблице 3.1 "
    "EN 1992-1-1, ползучесть по СП 63. Сверьте значения со своим экземпляром норм.",
)
_STRAINS = Text("Strains: SP 63 6.1.21, 6.1.22 and table 6.10", "Деформации: СП 63 п. 6.1.21, 6.1.22 и таблица 6.10")
_BARS = Text("Bars: SP 63 table 6.13, 6.2.11–6.2.15, 8.2.6", "Арматура: СП 63, таблица 6.13, п. 6.2.11–6.2.15, 8.2.6")
_SCHEMES = Text("Schemes: f = S·l²·χ", "Схемы: f = S·l²·χ")
_LIMITS = Text("Limit deflections: SP 20 table Д.1, item 2а", "Предельные прогибы: СП 20, таблица Д.1, поз. 2а")


def by_humidity(formula: Callable[[str], str]) -> str:
    """A formula that picks by the humidity's key."""
    return f"CHOOSE(MATCH(in_humidity,strain_humidity,0),{','.join(map(formula, HUMIDITIES))})"


def of_scheme(key: str) -> str:
    return f"INDEX(scheme_{key},MATCH(in_scheme,scheme_name,0))"


def write(book: Book) -> None:
    page = book.working([19.0] + [9.0] * COLUMNS, materials.SHEET)
    row = _write_concretes(page, page.title(_TITLE, _SOURCE))
    row = _write_strains(page, page.heading(row, _STRAINS))
    row = _write_bars(page, page.heading(row, _BARS))
    row = _write_schemes(page, page.heading(row, _SCHEMES))
    _write_limits(page, page.heading(row, _LIMITS))


def _listed(key: str, title: Text | str, values: Sequence[Any], style: styles.Style = styles.CELL) -> Column:
    return Column(key, title, values.__getitem__, style)


def _write_named(page: Page, row: int, prefix: str, columns: Sequence[Column], count: int, lines: int = 2) -> int:
    return materials.write_lookup(Table(page, row, 0, columns, count), prefix, lines)


def _write_concretes(page: Page, row: int) -> int:
    symbols = {"Rb": with_unit("Rb,ser", MPA), "Rbt": with_unit("Rbt,ser", MPA), "Eb": with_unit("Eb", MPA)}
    properties: dict[str, materials.Property] = {
        key: (title, materials.of_grade(key, NORMATIVE))
        for key, title in (symbols | {"eps_b2": Text("ε_b2", "ε_b2")}).items()
    }
    for key, humidity in HUMIDITIES.items():
        creep = materials.of_grade("phi_b_cr", Basis(humidity=key))  # type: ignore[arg-type]
        properties[f"creep_{key}"] = with_unit("φ_b,cr", humidity), creep
    return materials.concrete_table(page, row, properties, _LOWEST_CLASS)


def _write_strains(page: Page, row: int) -> int:
    short = concrete_grade("B25")
    long = [concrete_grade("B25", Basis(creep=True, humidity=key)) for key in HUMIDITIES]  # type: ignore[arg-type]
    symbols = {"eps_b1_red": "ε_b1,red", "eps_bt1_red": "ε_bt1,red", "eps_bt2": "ε_bt2"}
    columns = [
        _listed("load", labels.LOAD, [Text("short-term", "кратковременное")]),
        *(_listed(key, symbol, [getattr(short, key)], styles.STRAIN) for key, symbol in symbols.items()),
    ]
    row = _write_named(page, row, "short", columns, 1, lines=1)
    columns = [
        _listed("humidity", Text("Long-term; humidity", "Длительное; влажность"), list(HUMIDITIES.values())),
        _listed("eps_b1_red", symbols["eps_b1_red"], [grade.eps_b1_red for grade in long], styles.STRAIN),
    ]
    return _write_named(page, row, "strain", columns, len(long))


def _write_bars(page: Page, row: int) -> int:
    more: dict[str, materials.Property] = {
        "plain": (Text("1 = plain", "1 = гладкая"), lambda name: int(name in PLAIN_BARS)),
        "a_long": (Text("a_ult, long, mm", "a_ult, прод., мм"), lambda name: a_ult(True, name in SENSITIVE_BARS)),
        "a_short": (Text("a_ult, short, mm", "a_ult, непрод., мм"), lambda name: a_ult(False, name in SENSITIVE_BARS)),
    }
    return materials.rebar_table(page, row, NORMATIVE, more)


def _write_schemes(page: Page, row: int) -> int:
    def S(key: str) -> Formula | float:
        if key == "two":
            return Formula("IFERROR(1/8-(N(in_load_at)/in_span)^2/6,0)")
        return round(float(read_scheme(key).S(np.ones(1))[0]), 14)

    columns = [
        _listed("name", Text("Scheme", "Схема"), list(SCHEMES.values())),
        _listed("S", "S", list(map(S, SCHEMES)), RATIO),
        _listed("spans", Text("l for f_ult, in l", "l для f_ult, в l"), [1 + ("cantilever" in k) for k in SCHEMES]),
        _listed("word", Text("For the add-in", "Для надстройки"), list(SCHEMES), styles.SMALL | {"shrink": True}),
    ]
    return _write_named(page, row, "scheme", columns, len(SCHEMES))


def _write_limits(page: Page, row: int) -> int:
    def limits(key: str) -> Column:
        room = Text("l/f_ult; room {}", "l/f_ult; помещ. {}")
        title = in_both(lambda lang: room(lang).format(ROOMS[key](lang)))
        values = [round(span / float(deflection_limit(span, key == "low")), 10) for span in _SPANS]
        return _listed(key, title, values, styles.digits(1))

    columns = [_listed("span", with_unit("l", MM), _SPANS, WHOLE), *map(limits, ROOMS)]
    return _write_named(page, row, "limit", columns, len(_SPANS), lines=3)
