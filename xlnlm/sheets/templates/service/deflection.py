"""Deflection by the formulas of SP 63 8.2.22 to 8.2.30, as `NLM_DEFLECTION` with method=sp63 has it."""

from xlnlm.codes.sp20.deflection_limits import f_ult
from xlnlm.codes.sp63 import cracks
from xlnlm.codes.sp63 import deflection as sp63
from xlnlm.codes.sp63 import reduced_rectangle as reduced
from xlnlm.codes.sp63.diagrams import Eb_tau
from xlnlm.sheets.kit import Book, Step, styles
from xlnlm.sheets.kit.tables import by_clause
from xlnlm.sheets.labels import MM, MPA, label, with_unit
from xlnlm.sheets.templates.service import cracking, layout, widths
from xlnlm.sheets.templates.service.code_tables import ROOMS, of_scheme
from xlnlm.sheets.templates.service.cracking import CM4
from xlnlm.sheets.templates.service.layout import FINE_STRAIN, FORCE, LENGTH, WHOLE, shown
from xlnlm.sheets.templates.service.widths import HAS_CRACKS
from xlnlm.text import Text

_SHEET = Text("Deflection", "Прогиб")
_CURVATURES = Text("1. Curvature of the most stressed section", "1. Кривизна наиболее напряжённого сечения")
_DEFLECTIONS = Text("2. Deflection", "2. Прогиб")
_LIMIT = Text("3. The limit of SP 20", "3. Предельный прогиб по СП 20")
_NOTE = Text(
    "The whole moment M decides whether there are cracks (8.2.23), for the long-term deflection too. The member takes "
    "the stiffness of its most stressed section throughout (8.2.22). Shear is left out; it matters where l/h < 10.",
    "Наличие трещин определяет полный момент M (п. 8.2.23), в том числе для длительного прогиба. Жёсткость по всей "
    "длине принята по наиболее напряжённому сечению (п. 8.2.22). Сдвиг не учтён; он существен при l/h < 10.",
)
_PER_METRE, _STIFFNESS, _INERTIA = Text("1/m", "1/м"), Text("kN·m²", "кН·м²"), styles.digits(1)
_AS_BEFORE = Text("as in table 66", "как в таблице 66")
_MODULI = f"{sp63.Eb1.text('en', Eb='Eb')}; {Eb_tau.text('en', Eb='Eb', phi_b_cr='φ_b,cr')}"
_UNCRACKED, _AREA = {**cracking.LAYOUT, "alpha": "[alpha]"}, reduced.A_red.cell(**cracking.SIZES, alpha="[alpha]")
_CRACKED = {**widths.CRACKED, "alpha_s2": "[low]", "alpha_s1": "[high]"}

_STEPS = [
    widths.MOMENT,
    Step("E", label("Uncracked: Eb1", "Без трещин: Eb1", MPA), shown(_MODULI, "8.2.26"), "[modulus]", WHOLE),
    Step("alpha", "α", shown("Es/Eb1", "8.2.26"), reduced.alpha.cell(Es="E_s", Eb="[E]"), FORCE),
    Step("y", with_unit("y_t", MM), _AS_BEFORE, reduced.y_t.cell(**_UNCRACKED, A_red=_AREA), LENGTH),
    Step("I", with_unit("I_red", CM4), _AS_BEFORE, reduced.I_red.cell(**_UNCRACKED, y_t="[y]"), _INERTIA),
    by_clause("D", label("Stiffness D", "Жёсткость D", _STIFFNESS), sp63.D, _INERTIA, Eb1="[E]", I_red="[I]"),
    by_clause(
        "E_red",
        label("Cracked: Eb,red", "С трещинами: Eb,red", MPA),
        cracks.Eb_red,
        WHOLE,
        Rb="R_b",
        eps_b1_red="[corner]",
    ),
    widths.PSI,
    Step(
        "low",
        Text("α_s2, for As", "α_s2, для As"),
        shown(reduced.alpha_s2.text("en", Es="Es", psi_s="psi_s", Eb_red="Eb,red"), "8.2.30"),
        reduced.alpha_s2.cell(Es="E_s", psi_s="[psi]", Eb_red="[E_red]"),
        FORCE,
    ),
    Step(
        "high",
        Text("α_s1, for A's", "α_s1, для A's"),
        Text("Es/Eb,red; α_s2 if x_m < a' (8.2.30)", "Es/Eb,red; α_s2 при x_m < a' (п. 8.2.30)"),
        f"IF(b_w*a_top^2/2>[low]*A_s*(h_0-a_top),[low],{reduced.alpha.cell(Es='E_s', Eb='[E_red]')})",
        FORCE,
    ),
    Step(
        "x",
        label("Mean compressed depth x_m", "Средняя высота сжатой зоны x_m", MM),
        shown("b·x²/2 + α_s1·A's·(x − a') = α_s2·As·(h0 − x)", "8.2.28"),
        reduced.x_m.cell(**_CRACKED),
        LENGTH,
    ),
    Step(
        "I_crc",
        with_unit("I_red", CM4),
        shown("I_b + α_s2·I_s + α_s1·I's", "8.2.27"),
        reduced.I_cracked.cell(**_CRACKED, x_m="[x]"),
        _INERTIA,
    ),
    Step(
        "D_crc",
        label("Stiffness D", "Жёсткость D", _STIFFNESS),
        Text("Eb,red·I_red, at most the uncracked D (8.2.27)", "Eb,red·I_red, не более D без трещин (п. 8.2.27)"),
        f"MIN({sp63.D.cell(Eb1='[E_red]', I_red='[I_crc]')},[D])",
        _INERTIA,
    ),
    by_clause(
        "k_whole", label("1/r without cracks", "1/r без трещин", _PER_METRE), sp63.chi, FINE_STRAIN, M="[M]", D="[D]"
    ),
    Step(
        "k",
        label("Curvature 1/r", "Кривизна 1/r", _PER_METRE),
        Text("M/D; cracked if M > M_crc (8.2.25)", "M/D; с трещинами при M > M_crc (п. 8.2.25)"),
        f"IF({HAS_CRACKS},{sp63.chi.cell(M='[M]', D='[D_crc]')},[k_whole])",
        styles.RESULT | FINE_STRAIN,
    ),
]


def _deflections(first: dict[str, str], second: dict[str, str], third: dict[str, str]) -> list[Step]:
    def total(key: str) -> str:
        return sp63.full_curvature.cell(chi_1=first[key], chi_2=second[key], chi_3=f"MAX({third[key]},{second[key]})")

    return [
        Step(
            "k_total",
            label("Whole curvature 1/r", "Полная кривизна 1/r", _PER_METRE),
            Text(
                "(1/r)1 + max((1/r)3 − (1/r)2; 0), at least that without cracks (8.2.24)",
                "(1/r)1 + max((1/r)3 − (1/r)2; 0), не менее, чем без трещин (п. 8.2.24)",
            ),
            f"MAX({total('k')},{total('k_whole')})",
            FINE_STRAIN,
        ),
        Step(
            "out_f_whole",
            label("Under the whole load", "От полной нагрузки", MM),
            shown("S·l²·(1/r)", "8.2.22"),
            sp63.f.cell(S="S_scheme", L="l_span", chi="k_total"),
            styles.RESULT | LENGTH,
        ),
        Step(
            "out_f_long",
            label("Under the long-term load", "От длительной нагрузки", MM),
            shown("S·l²·max((1/r)3; (1/r)2)", "8.2.22"),
            sp63.f.cell(S="S_scheme", L="l_span", chi=f"MAX({third['k']},{second['k']})"),
            styles.RESULT | LENGTH,
        ),
    ]


def _limit(book: Book) -> list[Step]:
    def listed(row: str) -> tuple[str, str]:
        """A span of the table, and that span over its limit."""
        n = f"IF(in_room={book.quote(ROOMS['low'])},INDEX(limit_low,{row}),INDEX(limit_high,{row}))"
        return f"INDEX(limit_span,{row})", n

    (l_1, n_1), (l_2, n_2) = listed("limit_row"), listed("limit_row+1")
    between = f_ult.cell(L="l_listed", l_1=l_1, n_1=n_1, l_2=l_2, n_2=n_2)
    return [
        Step(
            "l_limit",
            label("Span l", "Расчётный пролёт l", MM),
            Text("twice the length of a cantilever", "для консоли — удвоенный вылет"),
            f"l_span*{of_scheme('spans')}",
            WHOLE,
        ),
        Step(
            "l_listed",
            label("The same, within the table", "То же в пределах таблицы", MM),
            Text("beyond the table f_ult is in proportion to l", "за пределами таблицы f_ult пропорционален l"),
            "MEDIAN(MIN(limit_span),l_limit,MAX(limit_span))",
            WHOLE,
        ),
        Step(
            "limit_row",
            Text("Row of the table", "Строка таблицы"),
            Text("on the hidden sheet Tables", "на скрытом листе «Таблицы»"),
            "MIN(MATCH(l_listed,limit_span,1),ROWS(limit_span)-1)",
        ),
        Step(
            "f_limit",
            label("Limit f_ult", "Предельный прогиб f_ult", MM),
            Text("table Д.1, item 2а, interpolated", "таблица Д.1, поз. 2а, по интерполяции"),
            f"({between})*l_limit/l_listed",
            styles.RESULT | LENGTH,
        ),
    ]


def write(book: Book) -> None:
    page, row = layout.start(book, _SHEET, _SHEET, widths.SUBTITLE, widths.RULES)
    short = {"modulus": sp63.Eb1.cell(Eb="E_b"), "corner": "eps_b1"}
    cases = {
        Text("1: M, short-term", "1: M, непрод."): short | {"load": "M_whole"},
        Text("2: M_long, short-term", "2: M_long, непрод."): short | {"load": "M_long"},
        Text("3: M_long, long-term", "3: M_long, продолж."): {
            "modulus": Eb_tau.cell(Eb="E_b", phi_b_cr="creep"),
            "corner": "eps_b1_long",
            "load": "M_long",
        },
    }
    row = layout.write_cases(page, page.heading(row, _CURVATURES), _STEPS, cases)
    row = page.note(layout.write_named(page, page.heading(row, _DEFLECTIONS), _deflections(*cases.values())), _NOTE)
    page.print_to(layout.write_named(page, page.heading(row, _LIMIT), _limit(book)))
