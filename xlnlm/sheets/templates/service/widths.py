"""Crack widths by the formulas of SP 63 8.2.15 to 8.2.18, as `NLM_CRACKS` with method=sp63 has them."""

from xlnlm.codes.sp63 import cracks
from xlnlm.codes.sp63 import reduced_rectangle as reduced
from xlnlm.sheets.kit import Book, Step, styles
from xlnlm.sheets.kit.tables import by_clause
from xlnlm.sheets.labels import KNM, MM, MM2, MPA, label, with_unit
from xlnlm.sheets.templates.materials import of_rebar
from xlnlm.sheets.templates.service import cracked, layout
from xlnlm.sheets.templates.service.cracking import BARS, CM4
from xlnlm.sheets.templates.service.layout import FORCE, LENGTH, NO, RATIO, WHOLE, YES, shown
from xlnlm.text import Text

_SHEET = Text("Cracks", "Трещины")
_TITLE = Text("Width of normal cracks", "Ширина раскрытия нормальных трещин")
SUBTITLE = Text(
    "By the formulas of SP 63, whose clauses are in brackets.", "По формулам СП 63; пункты указаны в скобках."
)
_SECTION = Text("1. The cracked section", "1. Сечение с трещиной")
_SPACING = Text("2. Spacing and factors", "2. Шаг трещин и коэффициенты")
_LOADS = Text("3. Each load", "3. Раскрытие от каждой нагрузки")
_WIDTHS = Text("4. The widths", "4. Ширина раскрытия")
_YIELDED = Text(
    "Under M the bars are past yield, so cracks and deflection have no value. M is the unfactored moment, in kN·m; "
    "check it, or add bars.",
    "При моменте M арматура уже течёт, поэтому ширина трещин и прогиб не определены. M — нормативный момент в кН·м; "
    "проверьте его или добавьте арматуру.",
)
_TOO_LARGE = Text(
    "M is past the moment at which the bars yield or the concrete is crushed (table 65). M is the unfactored moment, "
    "in kN·m; check it, or strengthen the section.",
    "M больше момента, при котором течёт арматура или разрушается бетон (таблица 65). M — нормативный момент в кН·м; "
    "проверьте его или усильте сечение.",
)
_STRESS = reduced.sigma_s.text("en", alpha_s1="alpha_s1", M="M", h0="h0", y_c="y_c", I_red="I_red")

HAS_CRACKS = "M_whole>out_M_crc"
_ELASTIC = [
    (f"IF({HAS_CRACKS},M_whole*stress_per_M<=R_s,TRUE)", _YIELDED),
    (f"IF({HAS_CRACKS},M_whole<=M_yield,TRUE)", _TOO_LARGE),
]
RULES = [_ELASTIC[0], *((f"IF({HAS_CRACKS},{rule},TRUE)", message) for rule, message in cracked.RULES), _ELASTIC[1]]

MOMENT = Step(
    "M",
    label("Moment", "Момент", KNM),
    Text("no value unless the bars are elastic", "только при упругой работе арматуры"),
    "IF(is_elastic=1,[load],#NUM!)",
    FORCE,
)
PSI = by_clause(
    "psi", Text("Factor ψ_s", "Коэффициент ψ_s"), cracks.psi_s_in_bending, RATIO, M_crc="out_M_crc", M="[M]"
)
PSI = PSI._replace(formula=f"IF([M]>0,{PSI.formula},{cracks.LEAST_PSI})")

CRACKED = {"b": "b_w", "h0": "h_0", "a_prime": "a_top", **BARS}  # the cells of the cracked section's clauses


def _section(book: Book) -> list[Step]:
    one_ratio = {**CRACKED, "alpha_s1": "alpha_s1", "alpha_s2": "alpha_s1"}
    symbols = {name: name for name in one_ratio} | {"alpha_s2": "alpha_s1", "x_m": "y_c"}
    return [
        Step("crack_M_crc", with_unit("M_crc", KNM), Text("table 67", "таблица 67"), "out_M_crc", FORCE),
        Step(
            "out_cracked",
            Text("Cracks form", "Трещины образуются"),
            shown("M > M_crc", "8.2.4"),
            f"IF({HAS_CRACKS},{book.quote(YES)},{book.quote(NO)})",
        ),
        Step("alpha_s1", "α_s1", shown("Es/Eb,red", "8.2.16"), reduced.alpha.cell(Es="E_s", Eb="E_b_red"), FORCE),
        by_clause(
            "y_c", label("Compressed depth y_c", "Высота сжатой зоны y_c", MM), reduced.x_m, LENGTH,
            shown("b·y_c²/2 + α_s1·A's·(y_c − a') = α_s1·As·(h0 − y_c)"), **one_ratio,
        ),
        by_clause(
            "I_cracked", label("Moment of inertia I_red", "Момент инерции I_red", CM4), reduced.I_cracked,
            styles.digits(1), shown(reduced.I_cracked.text("en", **symbols)), **one_ratio, x_m="y_c",
        ),
        by_clause(
            "stress_per_M", label("σ_s under 1 kN·m", "σ_s от 1 кН·м", MPA), reduced.sigma_s, RATIO,
            shown(_STRESS), alpha_s1="alpha_s1", M=1, h0="h_0", y_c="y_c", I_red="I_cracked",
        ),
        Step(
            "M_yield",
            label("End of stage 2, M_y", "Конец стадии 2, M_y", KNM),
            Text("table 65: the bars yield, or the concrete fails", "таблица 65: текучесть или разрушение бетона"),
            "INDEX(cracked_M,MATCH(top_at_yield,cracked_eps_b,1))",
            FORCE,
        ),
        Step(
            "is_elastic",
            Text("The formulas apply (1 = yes)", "Формулы применимы (1 = да)"),
            Text(
                "no cracks; or σ_s ≤ Rs,ser and M ≤ M_y (8.2.16)", "нет трещин либо σ_s ≤ Rs,ser и M ≤ M_y (п. 8.2.16)"
            ),
            f"IF(AND({','.join(rule for rule, _ in _ELASTIC)}),1,0)",
        ),
    ]  # fmt: skip


_FACTORS = [
    by_clause(
        "x_t", label("Stretched depth x_t", "Высота растянутой зоны x_t", MM), cracks.x_t, LENGTH,
        y_t="y_t", a="in_a", h="h_w",
    ),
    Step("A_bt", label("Its area A_bt", "Её площадь A_bt", MM2), shown("b·x_t", "8.2.17"), "b_w*x_t", WHOLE),
    by_clause(
        "l_s", label("Base spacing l_s", "Базовое расстояние l_s", MM), cracks.l_s, LENGTH,
        shown("0.5·A_bt/As·d; max(10·d; 100) ≤ l_s ≤ min(40·d; 400)"), A_bt="A_bt", A_s="A_s", d_s="in_d",
    ),
    by_clause(
        "phi_2", Text("φ2, for the bars' surface", "φ2, профиль арматуры"), cracks.phi_2, styles.CELL,
        cracks.phi_2.meaning, plain=f"{of_rebar('plain')}=1",
    ),
]  # fmt: skip
_OPENING = [
    MOMENT,
    Step(
        "sigma",
        label("Stress in the bars at a crack σ_s", "Напряжение в трещине σ_s", MPA),
        shown(_STRESS, "8.2.16"),
        f"IF({HAS_CRACKS},[M]*stress_per_M,0)",
        LENGTH,
    ),
    PSI,
    by_clause(
        "a", label("Width with φ1 = φ3 = 1", "Ширина при φ1 = φ3 = 1", MM), cracks.a_crc, RATIO,
        phi_2="phi_2", phi_3=1, psi_s="[psi]", sigma_s="[sigma]", Es="E_s", l_s="l_s",
    ),
]  # fmt: skip


def write(book: Book) -> None:
    page, row = layout.start(book, _SHEET, _TITLE, SUBTITLE, RULES)
    row = layout.write_named(page, page.heading(row, _SECTION), _section(book))
    row = layout.write_named(page, page.heading(row, _SPACING), _FACTORS)
    whole, long = {"load": "M_whole"}, {"load": "M_long"}
    cases = {shown("a_2: M"): whole, shown("a_3: M_long"): long}
    row = layout.write_cases(page, page.heading(row, _LOADS), _OPENING, cases)
    book.define("out_sigma_long", f"'{page.name}'!{long['sigma']}")
    look = styles.RESULT | RATIO
    steps = [
        by_clause(
            "out_a_long", label("Long-term width a_1", "Продолжительное раскрытие a_1", MM), cracks.a_long, look,
            a3=long["a"],
        ),
        by_clause(
            "out_a_short", label("Short-term width", "Непродолжительное раскрытие", MM), cracks.a_short, look,
            shown("a_1 + a_2 − a_3"), a1="out_a_long", a2=whole["a"], a3=long["a"],
        ),
    ]  # fmt: skip
    page.print_to(layout.write_named(page, page.heading(row, _WIDTHS), steps))
