"""Zhemchuev's tables 66 and 67: the cracking moment by SP 63 8.2.11 and 8.2.12, beside those of the diagrams."""

from xlnlm.codes.sp63 import cracks
from xlnlm.codes.sp63 import reduced_rectangle as reduced
from xlnlm.sheets.kit import Book, Formula, Step, styles
from xlnlm.sheets.kit.form import IS_EXAMPLE
from xlnlm.sheets.kit.tables import by_clause
from xlnlm.sheets.labels import KNM, MM, MM2, MPA, label, with_unit
from xlnlm.sheets.templates.service import layout
from xlnlm.sheets.templates.service.layout import FORCE, LENGTH, RATIO, WHOLE, shown
from xlnlm.text import Text
from xlnlm.working import units

CM3, CM4 = units.CM3.name, units.CM4.name

_SHEET = "66-67 M_crc"
_TITLE = Text("The cracking moment", "Момент образования трещин")
_SUBTITLE = Text(
    "Clauses are those of SP 63. The checks of cracks and deflection take M_crc with W_pl.",
    "Номера пунктов — по СП 63. В проверках трещин и прогиба принят M_crc, найденный через W_pl.",
)
_DATA = Text("Table 66. Data, and the reduced section", "Таблица 66. Исходные данные и приведённое сечение")
_MOMENTS = Text("Table 67. M_crc by four methods", "Таблица 67. Момент образования трещин четырьмя способами")
_NOTE = Text(
    "The dissertation's 1.77 and 2.31 kN·m count the same bars at the top too; type them and its strengths in to "
    "repeat those. Its 3.16 kN·m rests on an area of the curve that is 1.8 times too large.",
    "В диссертации 1,77 и 2,31 кН·м получены с такой же арматурой и у верхней грани; для их повторения задайте её и "
    "свои характеристики. Значение 3,16 кН·м получено там с площадью кривой, завышенной в 1,8 раза.",
)

# The section's cells, by the clauses' parameters.
BARS = {"As": "A_s", "As_prime": "As_top"}
SIZES = {"b": "b_w", "h": "h_w", **BARS}
LAYOUT = {**SIZES, "a": "in_a", "a_prime": "a_top"}

_REDUCED = [
    Step("crc_Rbt", with_unit("Rbt,ser", MPA), Text("table 57", "таблица 57"), "R_bt", LENGTH),
    Step("mu", Text("Reinforcement ratio μ", "Коэффициент армирования μ"), "As/(b·h)", "A_s/(b_w*h_w)", RATIO),
    by_clause("alpha", Text("Modular ratio α", "Коэффициент приведения α"), reduced.alpha, FORCE, Es="E_s", Eb="E_b"),
    by_clause(
        "A_red", label("Reduced area A_red", "Приведённая площадь A_red", MM2), reduced.A_red, WHOLE,
        **SIZES, alpha="alpha",
    ),
    by_clause(
        "y_t", label("Stretched face to the centroid y_t", "От растянутой грани до центра y_t", MM), reduced.y_t,
        LENGTH, **LAYOUT, alpha="alpha", A_red="A_red",
    ),
    by_clause(
        "I_red", label("Moment of inertia I_red", "Момент инерции I_red", CM4), reduced.I_red, styles.digits(1),
        **LAYOUT, alpha="alpha", y_t="y_t",
    ),
    by_clause(
        "W_red", label("Section modulus W_red", "Момент сопротивления W_red", CM3), cracks.W_red, styles.digits(1),
        I_red="I_red", y_t="y_t",
    ),
    by_clause(
        "e_x", label("To the kern point e_x", "До ядровой точки e_x", MM), cracks.e_x, LENGTH,
        W_red="W_red", A_red="A_red", y_0=0,
    ),
    by_clause(
        "W_pl", label("Elastoplastic modulus W_pl", "Упругопластический момент W_pl", CM3), cracks.W_pl,
        styles.digits(1), gamma=cracks.PLASTIC_FACTOR, W_red="W_red",
    ),
]  # fmt: skip


def _moment(key: str, en: str, ru: str, how: Text, formula: str) -> Step:
    return Step(key, label(en, ru, KNM), how, formula, styles.RESULT | FORCE)


_METHODS = [
    _moment(
        "out_M_crc_elastic",
        "SP 63, elastic",
        "СП 63, упругий бетон",
        shown("Rbt,ser·W_red", "8.2.10"),
        cracks.M_crc.cell(Rbt="R_bt", W_pl="W_red", N=0, e_x="e_x"),
    ),
    _moment(
        "out_M_crc",
        "SP 63, with inelastic strain",
        "СП 63, с неупругими деформациями",
        shown("Rbt,ser·W_pl", "8.2.11"),
        cracks.M_crc.cell(Rbt="R_bt", W_pl="W_pl", N=0, e_x="e_x"),
    ),
    _moment(
        "out_M_crc_2L",
        "By two lines",
        "По двухлинейной диаграмме",
        Text("table 60, at ε_bt2", "таблица 60, при ε_bt2"),
        "INDEX(uncracked_M,ROWS(uncracked_M))",
    ),
    _moment(
        "out_M_crc_curve",
        "By the curve",
        "По криволинейной диаграмме",
        Text("the curve of table 63, at ε_bt2", "кривая таблицы 63, при ε_bt2"),
        "M_crc_curve",
    ),
]


def write(book: Book) -> None:
    page, row = layout.start(book, _SHEET, _TITLE, _SUBTITLE)
    row = layout.write_named(page, page.heading(row, _DATA), _REDUCED)
    row = layout.write_named(page, page.heading(row, _MOMENTS), _METHODS)
    page.put(row, 0, Formula(f'IF({IS_EXAMPLE},{book.quote(_NOTE)},"")'), styles.NOTE, layout.COLUMNS, 3)
    page.print_to(row + 3)
