"""The sheet of one diagram: its parameters and fullness for each class, their curves, and the points behind them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from xlnlm.materials.curves import omega
from xlnlm.materials.grades import concrete_classes, tabulated_classes
from xlnlm.sheets import labels
from xlnlm.sheets.kit import Book, Column, Formula, Series, Table, styles, xy_chart
from xlnlm.sheets.kit.form import if_input_ok
from xlnlm.sheets.kit.tables import drawable, filled
from xlnlm.sheets.labels import MPA, with_unit
from xlnlm.sheets.templates import materials
from xlnlm.sheets.templates.laws import LAWS, PEAK_WITHIN, Law, Parameter
from xlnlm.text import Text, in_both

FAMILY = tabulated_classes(lowest=10)
CHOSEN = 0  # the row of the user's class
AREA = Text("S, MPa·‰", "S, МПа·‰")
END_STRESS = with_unit("σ_bu", MPA)
FULLNESS = styles.digits(3)

_INTERVALS = 6  # in each of a diagram's three smooth pieces; even, for Simpson's rule
POINTS = 3 * _INTERVALS + 1
_KNEE = 0.3  # of the peak strain: the curves bend hardest near the origin
_PAGE_WIDTH, _CHART_ROWS = 100, 22

_SUBTITLE = Text(
    "The first row is the class chosen on the first sheet, with your own values. The rest are design values under a "
    "short-term load.",
    "Первая строка — класс, выбранный на первом листе, с вашими значениями. Остальные — расчётные значения при "
    "кратковременной нагрузке.",
)
_NOTE = Text(
    "{law} η is ε over the strain at the peak. S is the area under the diagram, and ω is S over Rb times the limit "
    "strain.",
    "{law} η — отношение ε к деформации в вершине. S — площадь диаграммы; ω — отношение S к произведению Rb на "
    "предельную деформацию.",
)
_FAMILY = Text("Classes {first} to {last}", "Классы от {first} до {last}")
_POINTS = Text("Not printed: the points of each curve", "Не печатается: точки кривых")


class Family(NamedTuple):
    """`classes` has a row for the user's class and then one for each of `names`; `points` has POINTS rows for each."""

    law: Law
    names: Sequence[str]
    classes: Table
    points: Table

    def row_of(self, name: str) -> int:
        return 1 + self.names.index(name)

    def curve(self, name: str, row: int) -> Series:
        across, up = (self.points.span(key, row * POINTS, POINTS) for key in ("across", "up"))
        return Series(name, across, up)


def _classes(book: Book, law: Law, names: Sequence[str], points: list[Table]) -> list[Column]:
    """`points` is filled in later, since the two tables refer to each other."""

    def parameter(p: Parameter) -> Column:
        chosen = if_input_ok(filled(p.overridden, {"gamma": materials.factor_on_Rb(book)}))
        listed = p.formula.replace("*[gamma]", "")
        return Column(p.key, p.symbol, lambda i: Formula(chosen if i == CHOSEN else listed), p.style)

    def cells(key: str, row: int) -> str:
        return f"{points[0].cell(key, row * POINTS)}:{points[0].cell(key, (row + 1) * POINTS - 1)}"

    return [
        Column(
            "class", labels.CLASS, lambda i: Formula("used_concrete") if i == CHOSEN else book.decimal(names[i - 1])
        ),
        *map(parameter, law.parameters),
        Column("sigma_end", END_STRESS, lambda i: Formula(cells("sigma", i).split(":")[1]), styles.digits(2)),
        Column("area", AREA, lambda i: Formula(f"SUM({cells('pair', i)})*1000"), styles.digits(2)),
        Column("omega", "ω", omega.cell(N_bd="[area]/1000", Rb="[Rb]", eps_b2="[end]"), styles.RESULT | FULLNESS),
    ]


def _points(law: Law, classes: Table) -> list[Column]:
    def own(formula: str, i: int) -> Formula:
        keys = ("class", *(p.key for p in law.parameters))
        return Formula(filled(formula, {key: classes.cell(key, i // POINTS) for key in keys}))

    knots = [*(f"MIN({eps},[end])" for eps in (law.corner or f"{_KNEE}*{law.top}", law.top)), "[end]"]
    sound = ",".join(condition for condition, _ in (*law.rules, PEAK_WITHIN))

    def strain(i: int) -> Any:
        if i % POINTS == 0:
            return own(f"IF(AND({sound}),0,#VALUE!)", i) if i // POINTS == CHOSEN else 0
        # Each strain builds on the one above, so a diagram that does not exist is an error throughout.
        piece, step = divmod(i % POINTS - 1, _INTERVALS)
        return own(f"[eps-1]+({knots[piece]}-[eps-1])/{_INTERVALS - step}", i)

    def pair(i: int) -> Formula | None:
        simpson = Formula("([eps]-[eps-2])*([sigma-2]+4*[sigma-1]+[sigma])/6")
        return simpson if i % POINTS and i % POINTS % 2 == 0 else None

    def of_class(column: Column) -> Column:
        return column._replace(content=lambda i: own(str(column.content), i))

    return [
        of_class(Column("name", labels.CLASS, "[class]")),
        Column("eps", "ε", strain, styles.STRAIN),
        *map(of_class, law.stress("")),
        Column("pair", with_unit("ΔS", MPA), pair, styles.STRAIN),
        Column("across", "ε, ‰", drawable("[eps]*1000"), styles.digits(3)),
        Column("up", with_unit("σ", MPA), drawable("[sigma]"), styles.digits(3)),
    ]


def write(book: Book, method: str, more_classes: Sequence[str] = ()) -> Family:
    law = LAWS[method]
    names = [name for name in concrete_classes() if name in (*FAMILY, *more_classes)]
    later: list[Table] = []
    columns = _classes(book, law, names, later)
    page = book.page(method, [_PAGE_WIDTH / len(columns)] * len(columns))
    page.scratch_columns(2)
    row = page.title(labels.method_title(method), _SUBTITLE)
    chart_row, classes = row, Table(page, row + _CHART_ROWS, 0, columns, 1 + len(names))

    formulas = [f"{book.say(p.symbol)} = {book.say(p.written)}" for p in law.parameters if isinstance(p.shown, str)]
    row = page.note(classes.end, _NOTE(book.lang, law=law.shown))
    row = page.note(row, "; ".join(formulas) + ".") if formulas else row
    page.print_to(row)
    later.append(Table(page, page.heading(row + 1, _POINTS), 0, _points(law, classes), classes.count * POINTS))
    classes.write(header_lines=2)
    classes.highlight("TRUE", styles.MARKED, count=1)
    later[0].write()

    family = Family(law, names, classes, later[0])
    title = in_both(lambda lang: _FAMILY(lang, first=FAMILY[0], last=FAMILY[-1]))
    curves = [family.curve(book.decimal(name), family.row_of(name)) for name in reversed(FAMILY)]
    titles = (title, labels.STRAIN_AXIS, labels.STRESS_AXIS)
    xy_chart(page, (chart_row, 0), (len(columns), _CHART_ROWS), titles, curves, legend="right")
    return family
