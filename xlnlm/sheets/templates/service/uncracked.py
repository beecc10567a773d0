"""Zhemchuev's tables 58 to 60: the beam before it cracks, on two-line diagrams."""

import math
from typing import NamedTuple

from xlnlm.materials.grades import concrete_grade
from xlnlm.sheets.kit import Book, Column, Formula, Page, Table, styles
from xlnlm.sheets.kit.tables import starting
from xlnlm.sheets.labels import KN, KNM, MM, MPA, with_unit
from xlnlm.sheets.templates.service import layout
from xlnlm.sheets.templates.service.data import bar_stress
from xlnlm.sheets.templates.service.layout import CURVATURE, FINE_STRAIN, FORCE, LENGTH, Bands
from xlnlm.text import Text

LEVELS = (0.5, 0.75, 1.0, 1.25)  # of ε_bt1,red, before the row at ε_bt2
_STRIP = 0.1  # of the strain at the corner

_SHEET = Text("58-60 Uncracked", "58-60 До трещин")
_TITLE = Text("Before cracking", "Расчёт до образования трещин")
_SUBTITLE = Text(
    "Two-line diagrams in tension and in compression; short-term load.",
    "Двухлинейные диаграммы при растяжении и сжатии; кратковременная нагрузка.",
)
_TENSION = Text("Table 58. Two lines in tension", "Таблица 58. Двухлинейная диаграмма растяжения бетона")
_COMPRESSION = Text("Table 59. Two lines in compression", "Таблица 59. Двухлинейная диаграмма сжатия бетона")
_STRIPS_NOTE = Text(
    "N_d = mean σ·Δε is a strip's area, ε_c its centroid, and S_d = N_d·ε_c.",
    "N_d = σ_ср·Δε — площадь полосы, ε_c — её центр тяжести, S_d = N_d·ε_c.",
)
_STATES = Text("Table 60. Deformations before cracking", "Таблица 60. Расчёт деформаций до образования трещин")
_STATES_NOTE = Text(
    "A·x² + B·x + C = 0, with k = Ω_bt/ε_bt², A = b·(Eb,red/2 − k), B = Es·(As + A's) + 2·b·k·h and "
    "C = −Es·(As·h0 + A's·a') − b·k·h². Ω is the area of a diagram up to the face's strain.",
    "A·x² + B·x + C = 0, где k = Ω_bt/ε_bt², A = b·(Eb,red/2 − k), B = Es·(As + A's) + 2·b·k·h, "
    "C = −Es·(As·h0 + A's·a') − b·k·h². Ω — площадь диаграммы до деформации грани.",
)
FORCES_NOTE = Text(
    "Arms z are from the neutral axis. N_b = b·Ω_b/χ; N_bt = b·Ω_bt/χ; Σ = N_b + N's − N_bt − N_s; "
    "M = N_b·z_b + N_bt·z_bt + N_s·z_s + N's·(x − a'); f = S·l²·χ. The dissertation's kgf is 1 daN, or 10 N.",
    "Плечи z — от нейтральной оси. N_b = b·Ω_b/χ; N_bt = b·Ω_bt/χ; Σ = N_b + N's − N_bt − N_s; "
    "M = N_b·z_b + N_bt·z_bt + N_s·z_s + N's·(x − a'); f = S·l²·χ. В диссертации 1 кгс принят равным 1 даН, или 10 Н.",
)
NO_EQUILIBRIUM = Text(
    "A row is not in equilibrium, so it has no result. Check your own values of the materials, or use NLM_MK.",
    "В одной из строк нет равновесия, поэтому нет и результата. Проверьте свои характеристики материалов или "
    "воспользуйтесь NLM_MK.",
)


class TwoLines(NamedTuple):
    """The defined names of a diagram's strength, corner and end."""

    R: str
    corner: str
    end: str
    strips: int

    def stress(self, eps: str) -> str:
        return f"{self.R}*MIN({eps}/{self.corner},1)"

    def area(self, eps: str) -> str:
        return f"{self.R}*IF({eps}<{self.corner},{eps}^2/{self.corner}/2,{eps}-{self.corner}/2)"

    def moment(self, eps: str) -> str:
        """The area's moment about zero strain."""
        return f"{self.R}*IF({eps}<{self.corner},{eps}^3/{self.corner}/3,{eps}^2/2-{self.corner}^2/6)"


_GRADE = concrete_grade("B25")  # no class has longer diagrams
TENSION = TwoLines("R_bt", "eps_bt1", "eps_bt2", math.ceil(_GRADE.eps_bt2 / _GRADE.eps_bt1_red / _STRIP))
_PRESSED = TwoLines("R_b", "eps_b1", "eps_b2", math.ceil(_GRADE.eps_b2 / _GRADE.eps_b1_red / _STRIP))


def write_strips(page: Page, row: int, title: Text, law: TwoLines) -> tuple[int, dict[str, str]]:
    """Returns the row below, and the cells of the sums, as [N_d] and [S_d]."""
    centroid = "([eps-1]+[eps])/2+[width]*([sigma]-[sigma-1])/(12*[mean])"
    columns = [
        Column("eta", "η", lambda i: Formula(f"MIN({i * _STRIP:.1f},{law.end}/{law.corner})"), styles.digits(3)),
        Column("eps", "ε", f"[eta]*{law.corner}", FINE_STRAIN),
        Column("width", "Δε", starting([None], "[eps]-[eps-1]"), FINE_STRAIN),
        Column("sigma", with_unit("σ", MPA), law.stress("[eps]"), FORCE),
        Column("mean", Text("mean σ, MPa", "σ_ср, МПа"), starting([None], "([sigma-1]+[sigma])/2"), FORCE),
        Column("N_d", with_unit("N_d", MPA), starting([None], "[mean]*[width]"), styles.SCIENTIFIC),
        Column("eps_c", "ε_c", starting([None], centroid), FINE_STRAIN),
        Column("S_d", with_unit("S_d", MPA), starting([None], "[N_d]*[eps_c]"), styles.SCIENTIFIC),
    ]
    table = Table(page, page.heading(row, title), 0, columns, law.strips + 1)
    row = table.write(header_lines=2)
    table.highlight("[width]<thinnest_strip", styles.UNSEEN, first=1)
    sums = {key: Formula(f"SUM({table.range(key)})") for key in ("N_d", "S_d")}
    page.cells(row, 0, ["Σ", *(sums.get(column.key) for column in columns[1:])], styles.RESULT | styles.SCIENTIFIC)
    return page.note(row + 1, _STRIPS_NOTE), {key: page.cell(row, table.place(key)) for key in sums}


def bottom_strain(index: int) -> Formula:
    return Formula(f"{LEVELS[index]:g}*eps_bt1" if index < len(LEVELS) else "eps_bt2")


def quadratic(modulus: str) -> list[Column]:
    """The columns that lead from [eps_bt] and [area_bt] to [x], where the compressed concrete has this modulus."""
    k = "[area_bt]/[eps_bt]^2"
    return [
        Column("x", with_unit("x", MM), "-2*[C]/([B]+SQRT([B]^2-4*[A]*[C]))", styles.digits(3)),
        Column("A", "A", f"b_w*({modulus}/2-{k})", styles.SCIENTIFIC),
        Column("B", "B", f"E_s*(A_s+As_top)+2*b_w*{k}*h_w", styles.SCIENTIFIC),
        Column("C", "C", f"-E_s*(A_s*h_0+As_top*a_top)-b_w*{k}*h_w^2", styles.SCIENTIFIC),
    ]


def arms(moment_b: str, moment_bt: str) -> dict[str, Column]:
    """From the moments of the areas [area_b] and [area_bt] about zero strain."""
    formulas = {
        "z_b": f"{moment_b}/[area_b]/[chi]*1000",
        "z_bt": f"{moment_bt}/[area_bt]/[chi]*1000",
        "z_s": "h_0-[x]",
    }
    return {key: Column(key, with_unit(key, MM), formula, LENGTH) for key, formula in formulas.items()}


RESIDUAL = Column("left", "A·x² + B·x + C", "[A]*[x]^2+[B]*[x]+[C]", styles.digits(1))
BAR_STRAIN = Column("eps_s", "ε_s", "[chi]/1000*(h_0-[x])", FINE_STRAIN)
FORCES = [
    Column("N_b", with_unit("N_b", KN), "b_w*[area_b]/[chi]", FORCE),
    Column("N_bt", with_unit("N_bt", KN), "b_w*[area_bt]/[chi]", FORCE),
    Column("N_s", with_unit("N_s", KN), f"-A_s*{bar_stress('-[eps_s]')}/1000", FORCE),
    Column("N_top", with_unit("N's", KN), f"As_top*{bar_stress('[chi]/1000*([x]-a_top)')}/1000", FORCE),
]


def results(*conditions: str) -> list[Column]:
    """A row that is out of balance, or fails a condition, has no moment and no deflection."""
    sound = ",".join(["ABS([sum])<=tolerance*[N_b]", *conditions])
    moment = "([N_b]*[z_b]+[N_bt]*[z_bt]+[N_s]*[z_s]+[N_top]*([x]-a_top))/1000"
    return [
        Column("sum", with_unit("Σ", KN), "ROUND([N_b]+[N_top]-[N_bt]-[N_s],9)", FORCE),
        Column("M_daN", Text("M, daN·cm", "M, даН·см"), "[M]*10000", styles.digits(0)),
        Column("M", with_unit("M", KNM), f"IF(AND({sound}),{moment},#NUM!)", styles.RESULT | FORCE),
        Column("f", with_unit("f", MM), "IF(ISNUMBER([M]),S_scheme*l_span^2*[chi]/1000,[M])", styles.RESULT | FORCE),
    ]


def write(book: Book) -> Bands:
    count = len(LEVELS) + 1
    page, row = layout.start(
        book, _SHEET, _TITLE, _SUBTITLE, [("COUNT(uncracked_M)=ROWS(uncracked_M)", NO_EQUILIBRIUM)]
    )
    row, _ = write_strips(page, row, _TENSION, TENSION)
    row, _ = write_strips(page, row, _COMPRESSION, _PRESSED)
    strains = [
        Column("eps_bt", "ε_bt", bottom_strain, FINE_STRAIN),
        *quadratic("E_b_red"),
        RESIDUAL,
        Column("eps_b", "ε_b", "[chi]/1000*[x]", FINE_STRAIN),
        BAR_STRAIN,
        Column("chi", CURVATURE, "[eps_bt]/(h_w-[x])*1000", FINE_STRAIN),
        Column("sigma_bt", with_unit("σ_bt", MPA), TENSION.stress("[eps_bt]"), FORCE),
        Column("sigma_b", with_unit("σ_b", MPA), _PRESSED.stress("[eps_b]"), FORCE),
    ]
    forces = [
        Column("area_bt", with_unit("Ω_bt", MPA), TENSION.area("[eps_bt]"), styles.SCIENTIFIC),
        Column("area_b", with_unit("Ω_b", MPA), _PRESSED.area("[eps_b]"), styles.SCIENTIFIC),
        *arms(_PRESSED.moment("[eps_b]"), TENSION.moment("[eps_bt]")).values(),
        *FORCES,
    ]
    page.new_page_at(row)
    states = Bands(page, page.heading(row, _STATES), [strains, forces, results()], count)
    page.print_to(page.note(page.note(states.write(), _STATES_NOTE), FORCES_NOTE))
    for key in ("x", "M", "f"):
        states.of(key).define(f"uncracked_{key}", key)
    return states
