"""The codes' tables as a sheet, copied from `xlnlm.materials`, and the inputs that override them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, get_args

from xlnlm.codes.sp63.diagrams import eps_s0
from xlnlm.materials import Basis, Steel, rebar
from xlnlm.materials.basis import DEFAULT_BASIS, Code, Load
from xlnlm.materials.grades import ORDINARY_FROM, TIMES_DESIGN, UNHEARD_OF, concrete_classes, concrete_grade
from xlnlm.materials.steel import rebar_classes
from xlnlm.sheets import labels
from xlnlm.sheets.kit import Book, Column, Field, Form, Formula, Page, Table, styles
from xlnlm.sheets.kit.styles import Style
from xlnlm.sheets.labels import MPA, with_unit
from xlnlm.sheets.templates import fields
from xlnlm.text import Text
from xlnlm.working.symbols import spelled

Property = tuple[Text | str, Callable[[str], float]]  # a column's title, and its value for a class

SHEET = Text("Tables", "Таблицы")
WIDTHS = [10.2] * 11
CONCRETE = Field("in_concrete", labels.CONCRETE_CLASS, "B25", None, "concrete_class", offers="concrete_listed")

_OF_THE_SNB = ("fcm", "eps_c1", "eps_cu1")
_CONCRETE_TITLE = Text("Concrete: design values", "Бетон: расчётные характеристики")
_CONCRETE_SOURCE = Text(
    "B classes: SP 63.13330 tables 6.8 and 6.11 and clause 6.1.20, interpolated where the code lists no such class. "
    "C classes, f_cm, ε_c1 and ε_cu1: EN 1992-1-1 table 3.1, standing in for that of SNB 5.03.01-02. "
    "Check the values against your own copy of the code.",
    "Классы B — по таблицам 6.8, 6.11 и п. 6.1.20 СП 63.13330, промежуточные — по интерполяции. "
    "Классы C, f_cm, ε_c1 и ε_cu1 — по таблице 3.1 EN 1992-1-1 вместо таблицы СНБ 5.03.01-02. "
    "Сверьте значения со своим экземпляром норм.",
)
_LONG_FACTOR = Text("γb1 under a long-term load, SP 63 6.1.12", "γb1 при длительном действии нагрузки, СП 63 п. 6.1.12")
_REBAR_TITLE = Text(
    "Bars: SP 63.13330 table 6.14 and clauses 6.2.11–6.2.15", "Арматура: СП 63.13330, таблица 6.14 и п. 6.2.11–6.2.15"
)
_FACTOR_ON_GIVEN = Text(
    "Your own Rb is used as it is, so γb would do nothing. Clear one of the two.",
    "Заданное Rb берётся как есть, и γb ни на что не влияет. Очистите одну из двух ячеек.",
)
_OVERRIDES = Text("Your own values (optional)", "Свои значения (необязательно)")
_OVERRIDES_HEADER = (
    Text("Property", "Характеристика"),
    Text("Own value", "Своё значение"),
    Text("By code", "По нормам"),
)
_IN_KGF = Text(
    "Your {key} is far above the class's, and was probably meant in kgf/cm². Type it in MPa, or choose a nearer class.",
    "Своё {key} намного больше, чем у класса, и, вероятно, задано в кгс/см². Введите его в МПа или выберите более "
    "близкий класс.",
)


def of_concrete(key: str, concrete: str = "used_concrete") -> str:
    """A formula for a property of a class. The keys are `Grade`'s."""
    return f"INDEX(concrete_{key},MATCH({concrete},concrete_class,0))"


def of_rebar(key: str) -> str:
    return f'INDEX(rebar_{key},MATCH(used_rebar&"/"&in_code,rebar_class,0))'


def yield_strain(R: str) -> str:
    return eps_s0.cell(Rs=R, Es="E_s", conditional_yield=f"{of_rebar('set')}>0")


def code_factor(book: Book) -> str:
    return f"IF({fields.is_long_term(book)},gamma_b1_long,1)"


def factor_on_Rb(book: Book) -> str:
    return fields.given_or("gamma_b", code_factor(book))


def code_Rsc(book: Book) -> str:
    """A lower Rs of the user's lowers Rsc with it."""
    by_load = f"IF({fields.is_long_term(book)},{of_rebar('Rsc_long')},{of_rebar('Rsc_short')})"
    return f"MIN({by_load},{fields.given_or('Rs', of_rebar('Rs'))})"


class Override(NamedTuple):
    """`key` is the functions' option, and `by_code` a formula for the value that it replaces."""

    key: str
    label: Text
    by_code: str
    style: Style


def concrete_overrides(book: Book) -> list[Override]:
    factor = Text("γb, all factors on Rb", "γb, все коэффициенты к Rb")
    return [
        Override("gamma_b", factor, code_factor(book), styles.digits(3)),
        Override("Rb", with_unit("Rb", MPA), f"{of_concrete('Rb')}*{factor_on_Rb(book)}", styles.digits(2)),
        Override("Eb", with_unit("Eb", MPA), of_concrete("Eb"), styles.digits(0)),
        Override(
            "eps_b1",
            Text("ε_b1, first corner (2L, 3L)", "ε_b1, первый излом (2L, 3L)"),
            of_concrete("eps_b1_red"),
            styles.digits(5),
        ),
        Override("eps_b0", Text("ε_b0, the peak", "ε_b0, вершина"), of_concrete("eps_b0"), styles.digits(5)),
        Override("eps_b2", Text("ε_b2, the end", "ε_b2, конец диаграммы"), of_concrete("eps_b2"), styles.digits(5)),
    ]


def rebar_overrides(book: Book) -> list[Override]:
    limit = Text("ε_s2, the bars' limit", "ε_s2, предел для арматуры")
    return [
        Override("Rs", with_unit("Rs", MPA), of_rebar("Rs"), styles.digits(0)),
        Override("Rsc", with_unit("Rsc", MPA), code_Rsc(book), styles.digits(0)),
        Override("Es", with_unit("Es", MPA), of_rebar("Es"), styles.digits(0)),
        Override("eps_s2", limit, of_rebar("eps_s2"), styles.digits(3)),
    ]


def overrides(book: Book) -> list[Override]:
    return concrete_overrides(book) + rebar_overrides(book)


def symbols(overrides: Sequence[Override]) -> dict[str, str]:
    return {one.key: one.label.en.split(",")[0] for one in overrides}


def require_MPa(form: Form, key: str, over_design: float = 1.0) -> None:
    """As `greatest_strength` does. The book's table of concretes holds `over_design` times the design value."""
    by_class = f"{TIMES_DESIGN / over_design:.3g}*{of_concrete(key)}"
    most = f"MAX({by_class},IF({of_concrete('B')}<{ORDINARY_FROM},0,{UNHEARD_OF[key]}))"
    form.require(f"N(in_{key})<={most}", _IN_KGF(form.page.book.lang, key=key))


def write_overrides(form: Form, row: int, column: int, overrides: Sequence[Override]) -> int:
    """A block of three columns: the label, the input cell, and the code's value."""
    page = form.page
    row = page.header(page.heading(row, _OVERRIDES, column), column, _OVERRIDES_HEADER)
    for at, override in enumerate(overrides, row):
        page.put(at, column + 2, Formula(override.by_code), styles.CELL | override.style)
    end = form.block(row, column, [fields.override(override.key, override.label) for override in overrides])
    form.require("COUNT(in_Rb,in_gamma_b)<2", _FACTOR_ON_GIVEN)
    require_MPa(form, "Rb")
    return end


def concrete_table(page: Page, row: int, properties: Mapping[str, Property], lowest: float = 0) -> int:
    """Defines concrete_class, concrete_B and concrete_<key>. The last row is for a class typed with a decimal."""
    names = [name for name, B in concrete_classes().items() if lowest <= B]
    count, of_SP63 = len(names), sum(name.startswith("B") for name in names)
    every = {"B": (with_unit("B", MPA), lambda name: concrete_classes()[name]), **properties}

    def listed(key: str, rows: int) -> str:
        return f"{table.cell(key, 0)}:{table.cell(key, rows - 1)}"

    def between(key: str) -> Formula:
        """The SNB's properties have their corners at the C classes' strengths."""
        rows = count if key in _OF_THE_SNB else of_SP63
        B, above = listed("B", rows), f"MAX(SUMPRODUCT(--({listed('B', rows)}<cube_concrete)),1)"
        low, high = f"SMALL({B},{above})", f"SMALL({B},{above}+1)"
        first, second = (f"INDEX({listed(key, rows)},MATCH({end},{B},0))" for end in (low, high))
        return Formula(f'IF([class]="—","",{first}+({second}-{first})*(cube_concrete-{low})/MAX({high}-{low},0.1))')

    def column(key: str, title: Text | str, value: Callable[[str], float]) -> Column:
        return Column(key, title, lambda i: value(names[i]) if i < count else between(key))

    least, most = (concrete_classes()[names[i]] for i in (0, of_SP63 - 1))
    own = Formula(f'IF(AND(cube_concrete>={least:g},cube_concrete<={most:g}),used_concrete,"—")')
    classes = Column("class", labels.CLASS, lambda i: page.book.decimal(names[i]) if i < count else own)
    table = Table(page, row, 0, [classes, *(column(key, *one) for key, one in every.items())], count + 1)
    page.book.define("concrete_listed", page.address(row + 1, 0, count))
    return write_lookup(table, "concrete", header_lines=3)


def of_grade(key: str, basis: Basis = DEFAULT_BASIS) -> Callable[[str], float]:
    return lambda name: getattr(concrete_grade(name, basis), key)


def write_concretes(page: Page) -> int:
    """Design values, and the normative Rbn."""
    titles: dict[str, Text | str] = {key: with_unit(key, MPA) for key in ("Rb", "Eb", "fcm")}
    titles |= {key: spelled(key) for key in ("eps_b1_red", "eps_b0", "eps_b2", "eps_c1", "eps_cu1")}
    properties: dict[str, Property] = {key: (title, of_grade(key)) for key, title in titles.items()}
    properties["Rbn"] = with_unit("Rb,n", MPA), of_grade("Rb", Basis(values="normative"))
    row = concrete_table(page, page.title(_CONCRETE_TITLE, _CONCRETE_SOURCE), properties)
    page.book.define("gamma_b1_long", page.address(row + 1, 5))
    page.put(row + 1, 0, _LONG_FACTOR, styles.LABEL, 5)
    return page.cells(row + 1, 5, [Basis(load="long").gamma_b1])


def rebar_table(page: Page, row: int, basis: Basis, more: Mapping[str, Property]) -> int:
    """Defines rebar_class, as "A400/2018", and rebar_<key>. `more` is given a class's name."""
    cases = [(name, code) for code in get_args(Code) for name in rebar_classes(old=True)]

    def column(key: str, title: Text | str, value: Callable[[Steel], float], load: Load = "short") -> Column:
        return Column(key, title, lambda i: value(rebar(cases[i][0], replace(basis, code=cases[i][1], load=load))))

    def by_name(key: str, title: Text | str, value: Callable[[str], float]) -> Column:
        return Column(key, title, lambda i: value(cases[i][0]))

    columns = [
        Column("class", Text("Class / edition", "Класс / редакция"), lambda i: "{}/{}".format(*cases[i]), styles.SMALL),
        column("Rs", with_unit("Rs", MPA), lambda steel: steel.Rs),
        column("Rsc_short", Text("Rsc, short-term", "Rsc, кратковр."), lambda steel: steel.Rsc),
        column("Rsc_long", Text("Rsc, long-term", "Rsc, длит."), lambda steel: steel.Rsc, "long"),
        column("Es", with_unit("Es", MPA), lambda steel: steel.Es),
        column("eps_s2", "ε_s2", lambda steel: steel.eps_s2),
        column("set", "ε_s0 − Rs/Es", lambda steel: round(steel.eps_s0 - steel.Rs / steel.Es, 12)),
        column("elastic", "σ_s1/Rs", lambda steel: _tension_levels(steel)[0]),
        column("highest", "σ_s2/Rs", lambda steel: _tension_levels(steel)[-1]),
        *(by_name(key, *one) for key, one in more.items()),
    ]
    return write_lookup(Table(page, row, 0, columns, len(cases)), "rebar", header_lines=3)


def write_rebars(page: Page, row: int) -> int:
    return rebar_table(page, page.heading(row, _REBAR_TITLE), DEFAULT_BASIS, {})


def _tension_levels(steel: Steel) -> list[float]:
    """The stress over Rs at the diagram's corners, from the origin outwards."""
    return [round(-float(sigma) / steel.Rs, 12) for sigma in steel.law.corners[1][::-1] if sigma < -1e-9]


def write_lookup(table: Table, prefix: str, header_lines: int = 1) -> int:
    """Each column gets the name <prefix>_<key>."""
    for column in table.columns:
        table.define(f"{prefix}_{column.key}", column.key)
    return table.write(header_lines=header_lines)
