"""Zhemchuev's table 57: the named values that every sheet reads. While the input is unsound they are errors."""

from xlnlm.codes.sp63.cracks import Eb_red
from xlnlm.codes.sp63.diagrams import eps_s_highest, line_slope
from xlnlm.sheets import labels
from xlnlm.sheets.kit import Book, Column, Form, Formula, Page, Step, Table, styles
from xlnlm.sheets.kit.form import if_input_ok
from xlnlm.sheets.labels import KNM, MM, MM2, MPA, label, with_unit
from xlnlm.sheets.templates import fields
from xlnlm.sheets.templates.fields import given_or
from xlnlm.sheets.templates.materials import of_concrete, of_rebar, yield_strain
from xlnlm.sheets.templates.service import layout
from xlnlm.sheets.templates.service.code_tables import by_humidity, of_scheme
from xlnlm.sheets.templates.service.inputs import OWN_MATERIALS
from xlnlm.sheets.templates.service.layout import LENGTH, RATIO, STRESS, WHOLE, shown
from xlnlm.text import Text

ELASTIC_LINE = 3  # of the bars' five, from tension to compression

_SHEET = Text("57 Section", "57 Сечение")
_TITLE = Text("The section and its materials", "Сечение и материалы")
_SUBTITLE = Text(
    "Tables are numbered as in chapter 4 of A. O. Zhemchuev's dissertation. Units are mm, MPa and kN.",
    "Номера таблиц — по главе 4 диссертации А. О. Жемчуева. Единицы: мм, МПа, кН.",
)
_TABLE = Text("Table 57. Data", "Таблица 57. Исходные данные")
_LINES = Text("The bars' diagram, SP 63 6.2.14 and 6.2.15", "Диаграмма арматуры, СП 63 п. 6.2.14 и 6.2.15")
_LINES_NOTE = Text(
    "From each strain on, σ = σ_0 + E·ε; compression is positive. With a physical yield point lines 2 and 4 have no "
    "length.",
    "Начиная с каждой деформации σ = σ_0 + E·ε; сжатие — плюс. При физическом пределе текучести участки 2 и 4 имеют "
    "нулевую длину.",
)
_PRECISION = Text("Precision", "Точность")
_OWN = Text("your own, or by the class", "своё значение или по классу")
_CONSTANTS = [
    Step(
        "tolerance",
        Text("Above this |Σ| a row has no result", "При большем |Σ| результата нет"),
        Text("as a share of N_b; also how near a strain is to its limit", "в долях от N_b; то же для деформаций"),
        "1E-5",
        styles.SCIENTIFIC,
    ),
    Step(
        "thinnest_strip", Text("A thinner strip is empty", "Более узкая полоса пуста"), "Δε", "1E-12", styles.SCIENTIFIC
    ),
]


def bar_stress(eps: str) -> str:
    """A formula for the bars' stress. Compression is positive, for the strain too."""
    return f"(LOOKUP({eps},line_from,line_stress)+LOOKUP({eps},line_from,line_slope)*({eps}))"


def _section() -> list[Step]:
    cover = Text("a, if it is empty or there are no such bars", "равно a, если не задано или нет сжатой арматуры")
    S = Text("by the scheme; for two loads 1/8 − c²/(6·l²)", "по схеме; для двух сил 1/8 − c²/(6·l²)")
    return [
        Step("b_w", with_unit(labels.WIDTH, MM), "", "in_b", LENGTH),
        Step("h_w", with_unit(labels.DEPTH, MM), "", "in_h", LENGTH),
        Step("h_0", label("Effective depth h0", "Рабочая высота h0", MM), "h − a", "in_h-in_a", LENGTH),
        Step(
            "A_s", label("Stretched bars As", "Растянутая арматура As", MM2), "n·π·d²/4", "in_n*PI()*in_d^2/4", LENGTH
        ),
        Step(
            "As_top",
            label("Compressed bars A's", "Сжатая арматура A's", MM2),
            "n'·π·d'²/4",
            "N(in_n2)*PI()*N(in_d2)^2/4",
            LENGTH,
        ),
        Step("a_top", with_unit(labels.TOP_COVER, MM), cover, "IF(AND(As_top>0,N(in_a2)>0),in_a2,in_a)", LENGTH),
        Step("l_span", label("Span l", "Пролёт l", MM), "", "in_span", WHOLE),
        Step("S_scheme", Text("Scheme's factor S", "Коэффициент схемы S"), S, of_scheme("S"), styles.digits(5)),
        Step("M_whole", label("Whole moment M", "Полный момент M", KNM), "", "in_M", layout.FORCE),
        Step(
            "M_long",
            label("Its long-term part M_long", "Его длительная часть M_long", KNM),
            Text("all of M, if it is empty", "весь M, если не задана"),
            given_or("M_long", "in_M"),
            layout.FORCE,
        ),
    ]


def _materials() -> list[Step]:
    def strain(key: str, symbol: str, clause: str, formula: str) -> Step:
        return Step(key, symbol, Text(f"SP 63 {clause}", f"СП 63 п. {clause}"), formula, styles.STRAIN)

    stretched = Eb_red.cell(Rb="R_bt", eps_b1_red="eps_bt1")
    table_6_10 = Text("SP 63 table 6.10", "СП 63, таблица 6.10")
    return [
        Step("E_b", with_unit("Eb", MPA), _OWN, given_or("Eb", of_concrete("Eb")), WHOLE),
        Step("R_b", with_unit("Rb,ser", MPA), _OWN, given_or("Rb", of_concrete("Rb")), STRESS),
        Step("R_bt", with_unit("Rbt,ser", MPA), _OWN, given_or("Rbt", of_concrete("Rbt")), STRESS),
        strain("eps_b1", "ε_b1,red", "6.1.21", "short_eps_b1_red"),
        strain("eps_b2", "ε_b2", "6.1.20", of_concrete("eps_b2")),
        strain("eps_bt1", "ε_bt1,red", "6.1.22", "short_eps_bt1_red"),
        strain("eps_bt2", "ε_bt2", "6.1.22", "short_eps_bt2"),
        Step("E_b_red", with_unit("Eb,red", MPA), "Rb,ser/ε_b1,red", Eb_red.cell(Rb="R_b", eps_b1_red="eps_b1"), WHOLE),
        Step("E_bt_red", with_unit("Ebt,red", MPA), "Rbt,ser/ε_bt1,red", stretched, WHOLE),
        Step(
            "creep",
            Text("Creep coefficient φ_b,cr", "Коэффициент ползучести φ_b,cr"),
            Text("SP 63 table 6.12", "СП 63, таблица 6.12"),
            by_humidity(lambda key: of_concrete(f"creep_{key}")),
            STRESS,
        ),
        Step(
            "eps_b1_long",
            Text("ε_b1,red, long-term", "ε_b1,red при длительной нагрузке"),
            table_6_10,
            "INDEX(strain_eps_b1_red,MATCH(in_humidity,strain_humidity,0))",
            styles.STRAIN,
        ),
        Step("R_s", with_unit("Rs,ser", MPA), _OWN, given_or("Rs", of_rebar("Rs")), STRESS),
        Step("R_sc", with_unit("Rsc,ser", MPA), "≤ Rs,ser", f"MIN({of_rebar('Rsc_short')},R_s)", STRESS),
        Step("E_s", with_unit("Es", MPA), _OWN, given_or("Es", of_rebar("Es")), WHOLE),
        Step(
            "eps_s0",
            Text("Yield strain ε_s0", "Деформация текучести ε_s0"),
            shown("Rs,ser/Es (+ 0.002)", "6.2.11"),
            yield_strain("R_s"),
            styles.STRAIN,
        ),
        Step("eps_s2", Text("Limit strain ε_s2", "Предельная деформация ε_s2"), "", of_rebar("eps_s2"), RATIO),
    ]


def _write_lines(page: Page, row: int) -> int:
    elastic, highest, proof = (of_rebar(key) for key in ("elastic", "highest", "set"))

    def first(R: str) -> str:
        return f"{elastic}*{R}/E_s"

    def second(R: str) -> str:
        return f"({eps_s_highest.cell(eps_s0=yield_strain(R), eps_s1=first(R))})"

    def slope(R: str) -> str:
        ends = {"sigma_1": f"{elastic}*{R}", "sigma_2": f"{highest}*{R}"}
        return f"IF({proof}>0,{line_slope.cell(eps_1='[from]', eps_2='[from+1]', **ends)},0)"

    def column(key: str, title: Text | str, formulas: list[str], style: styles.Style) -> Column:
        return Column(key, title, lambda i: Formula(formulas[i]), style)

    starts = ["-1E+9", f"-{second('R_s')}", f"-{first('R_s')}", first("R_sc"), second("R_sc")]
    stresses = [f"-{highest}*R_s", "(E_s-[slope])*[from+1]", "0", "(E_s-[slope])*[from]", f"{highest}*R_sc"]
    columns = [
        Column("number", Text("Line", "Участок"), lambda i: i + 1),
        column("from", Text("From ε", "От ε"), starts, {"num_format": '[<-1]"−∞";[<0]-0.000000;0.000000'}),
        column("stress", with_unit("σ_0", MPA), stresses, STRESS),
        column("slope", with_unit("E", MPA), ["0", slope("R_s"), "E_s", slope("R_sc"), "0"], WHOLE),
    ]
    table = Table(page, row, 0, columns, len(starts))
    for key in ("from", "stress", "slope"):
        table.define(f"line_{key}", key)
    return page.note(table.write(), _LINES_NOTE)


def _addin_section() -> str:
    """A formula for the section, with its options, as the add-in reads it."""
    humidity = by_humidity(lambda key: f'"{key}"')
    top = 'IF(As_top>0,"; top "&in_n2&"d"&in_d2&" "&a_top,"")'
    own = "".join(f'&IF(ISNUMBER(in_{key}),"; {key}="&in_{key},"")' for key in OWN_MATERIALS)
    return (
        '"rect "&in_b&" "&in_h&"; concrete "&used_concrete&"; rebar "&used_rebar&"; bottom "&in_n&"d"&in_d&" "&in_a'
        f'&{top}&"; code="&in_code&"; humidity="&{humidity}{own}'
    )


def write(book: Book) -> None:
    page, row = layout.start(book, _SHEET, _TITLE, _SUBTITLE)
    steps = [step._replace(formula=if_input_ok(step.formula)) for step in (*_section(), *_materials())]
    row = layout.write_named(page, page.heading(row, _TABLE), steps)
    row = _write_lines(page, page.heading(row, _LINES))
    row = layout.write_named(page, page.heading(row, _PRECISION), _CONSTANTS)
    page.print_to(row)


def write_working(page: Page, form: Form) -> int:
    return form.write_checks(page, fields.write_addin_options(page, 0, _addin_section()))
