"""Eryshev's integral parameters of the two codes' curves, side by side: Zhemchuev's table 1 and Vasiliev's table 9."""

from collections.abc import Mapping, Sequence
from typing import Any

from xlnlm.materials.grades import concrete_classes
from xlnlm.sheets import labels
from xlnlm.sheets.kit import Formula, Page, Series, Span, styles, xy_chart
from xlnlm.sheets.kit.styles import Style
from xlnlm.sheets.labels import MPA, with_unit
from xlnlm.sheets.templates.diagrams.family import AREA, END_STRESS, FULLNESS, Family
from xlnlm.text import Text

SHEET = Text("Integral parameters", "Интегральные параметры")
WIDTHS = [28.0] + [8.7] * 8

# The dissertations' columns. SP 63 has no B105 to set against C90/105.
CLASSES = {
    "SP63-E": ("B15", "B30", "B45", "B60", "B75", "B85", "B95"),
    "SNB-E": ("C12/15", "C25/30", "C35/45", "C50/60", "C60/75", "C70/85", "C80/95", "C90/105"),
}
_ZHEMCHUEV = Text("ω in Zhemchuev's table 1", "ω по таблице 1 Жемчуева")
_VASILIEV = Text("ω in Vasiliev's table 9", "ω по таблице 9 Васильева")
_PUBLISHED: dict[str, dict[Text, Sequence[float | None]]] = {
    "SP63-E": {
        _ZHEMCHUEV: (0.865, 0.860, 0.832, 0.801, 0.773, 0.753, 0.732),
        _VASILIEV: (None, 0.851, 0.827, 0.800, 0.773, 0.754, 0.734),
    },
    "SNB-E": {
        _ZHEMCHUEV: (0.891, 0.859, 0.838, 0.804, 0.784, 0.768, 0.744, 0.725),
        _VASILIEV: (None, 0.859, 0.836, 0.803, 0.780, 0.767, 0.742, 0.724),
    },
}

_TITLE = Text("Integral parameters and fullness ω", "Интегральные параметры и коэффициент полноты ω")
_SUBTITLE = Text(
    "Design values under a short-term load. The formulas are on the sheets SP63-E and SNB-E.",
    "Расчётные значения при кратковременной нагрузке. Формулы приведены на листах SP63-E и SNB-E.",
)
_COMPARISON = Text("The two codes compared", "Сравнение двух норм")
_CUBE = Text("Cube strength, MPa", "Кубиковая прочность, МПа")
_NOTE = Text(
    "SP 63 has no class B105, so that column of the dissertations is left out. Vasiliev's table 9 misplaces a bracket "
    "in ε_bu for SP 63, which ends the curve before its peak from B75 on. The C classes here have f_cd = f_ck/1.5 and "
    "the moduli of EN 1992-1-1; the dissertations take other values, so S and ω differ.",
    "Класса B105 в СП 63 нет, поэтому этот столбец диссертаций опущен. В таблице 9 Васильева в формуле ε_bu для СП 63 "
    "сдвинута скобка, и начиная с B75 кривая кончается до вершины. Для классов C здесь приняты f_cd = f_ck/1,5 и "
    "модули по EN 1992-1-1; в диссертациях значения другие, поэтому S и ω отличаются.",
)
_ROWS: list[tuple[Text | str, str, Style]] = [
    (with_unit("Rb", MPA), "{Rb}", styles.digits(2)),
    (with_unit("Eb", MPA), "{Eb}", styles.digits(0)),
    (Text("Strain at the peak ε_R, ‰", "Деформация в вершине ε_R, ‰"), "{peak}*1000", styles.digits(3)),
    (Text("Limit strain ε_bu, ‰", "Предельная деформация ε_bu, ‰"), "{end}*1000", styles.digits(3)),
    ("ε_bu/ε_R", "{end}/{peak}", styles.digits(3)),
    (END_STRESS, "{sigma_end}", styles.digits(2)),
    ("η_bu = σ_bu/Rb", "{sigma_end}/{Rb}", styles.digits(3)),
    (AREA, "{area}", styles.digits(2)),
    ("ω = S/(Rb·ε_bu)", "{omega}", styles.RESULT | FULLNESS),
]
_CHART_ROWS = 15


def _line(page: Page, row: int, label: Text | str, values: Sequence[Any], style: Style) -> int:
    padded = [*values, *[None] * (len(WIDTHS) - 1 - len(values))]
    page.put(row, 0, label, styles.LABEL)
    return page.cells(row, 1, ["—" if value is None else value for value in padded], styles.CELL | style)


def _write_code(page: Page, row: int, method: str, family: Family) -> tuple[int, int]:
    """Returns the row of ω, and the first row below the block."""
    names, table = CLASSES[method], family.classes
    cells = [{c.key: table.address(c.key, family.row_of(name)) for c in table.columns} for name in names]
    row = _line(page, page.heading(row, labels.method_title(method)), labels.CONCRETE_CLASS, names, styles.HEADER)
    mean = [(with_unit("f_cm", MPA), "{fcm}", styles.digits(0))] if "fcm" in cells[0] else []
    for label, formula, style in (*mean, *_ROWS):
        row = _line(page, row, label, [Formula(formula.format(**own)) for own in cells], style)
    omega = row - 1
    for label, values in _PUBLISHED[method].items():
        row = _line(page, row, label, values, styles.MARKED | FULLNESS)
    return omega, row


def write(page: Page, families: Mapping[str, Family]) -> None:
    row, omegas = page.title(_TITLE, _SUBTITLE), {}
    for method in CLASSES:
        omegas[method], row = _write_code(page, row, method, families[method])

    cubes = page.heading(row, _COMPARISON)
    row = _line(page, cubes, _CUBE, [concrete_classes()[name] for name in CLASSES["SNB-E"]], styles.HEADER)
    pairs = range(1, 1 + min(map(len, CLASSES.values())))
    ratios = [Formula("/".join(page.cell(omega, column) for omega in omegas.values())) for column in pairs]
    row = page.note(_line(page, row, "ω(SP63-E)/ω(SNB-E)", ratios, FULLNESS), _NOTE)

    def across(row: int, method: str) -> Span:
        return Span(page, 1, row, row, last_column=len(CLASSES[method]))

    series = [Series(method, across(cubes, method), across(at, method), markers=True) for method, at in omegas.items()]
    titles = (Text("Fullness of the diagram", "Коэффициент полноты диаграммы"), _CUBE, "ω")
    page.print_to(xy_chart(page, (row, 0), (len(WIDTHS), _CHART_ROWS), titles, series, y_axis={"min": 0.6}))
