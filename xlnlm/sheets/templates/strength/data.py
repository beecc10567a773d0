"""The named values that every method's sheet reads. While the input is unsound they are errors, and so is the rest."""

from xlnlm.codes.sp63.diagrams import line_slope
from xlnlm.sheets import labels
from xlnlm.sheets.kit import Book, Form, Step, styles
from xlnlm.sheets.kit.form import if_input_ok
from xlnlm.sheets.kit.tables import write_steps
from xlnlm.sheets.templates import fields, materials
from xlnlm.sheets.templates.fields import given_or
from xlnlm.sheets.templates.materials import of_rebar
from xlnlm.text import Text

SHEET = Text("Section", "Сечение")

_TITLE = Text("The section and its bars", "Сечение и арматура")
_SUBTITLE = Text("The values that every method's sheet uses.", "Величины, которые используются на листах всех методов.")
_DIAGRAM = Text("The bars' diagram, SP 63 6.2.14 and 6.2.15", "Диаграмма арматуры, СП 63 п. 6.2.14 и 6.2.15")
_STRESS = Text(
    "σ_s is the least of Es·ε, σ_s1 + E_s2·(ε − σ_s1/Es) and σ_s2. With a physical yield point σ_s1 = σ_s2 = R.",
    "σ_s — наименьшее из Es·ε, σ_s1 + E_s2·(ε − σ_s1/Es) и σ_s2. При физическом пределе текучести σ_s1 = σ_s2 = R.",
)
_PRECISION = Text("Precision", "Точность")
_OWN_OR_CODE = Text("your own, or by the class", "своё значение или по классу")
_LABEL_SPAN = 5

_CONSTANTS = [
    Step(
        "aim",
        Text("The iteration stops at this |Σ|", "Итерации прекращаются при таком |Σ|"),
        Text("as a share of Rb·b·h + Rs·(As + A's)", "в долях от Rb·b·h + Rs·(As + A's)"),
        "1E-9",
        styles.SCIENTIFIC,
    ),
    Step(
        "tolerance",
        Text("Above this |Σ| there is no result", "При большем |Σ| результата нет"),
        Text("the same", "то же"),
        "1E-7",
        styles.SCIENTIFIC,
    ),
    Step(
        "least_tilt",
        Text("Least slope of the strains", "Наименьший наклон эпюры деформаций"),
        Text("keeps x finite under uniform strain", "чтобы x было конечным при равномерной деформации"),
        "1E-6",
        styles.SCIENTIFIC,
    ),
    Step(
        "least_usage",
        Text("Least use of a limit strain", "Наименьшая доля предельной деформации"),
        Text("plain concrete has no limit in tension", "у бетона без арматуры нет предела при растяжении"),
        "0.01",
    ),
    Step(
        "thinnest_strip",
        Text("A thinner strip is empty", "Более узкая полоса считается пустой"),
        "Δε",
        "1E-12",
        styles.SCIENTIFIC,
    ),
    Step(
        "agreement",
        Text("Allowed difference from NLM_MULT", "Допустимое расхождение с NLM_MULT"),
        "",
        "0.005",
        {"num_format": "0.0%"},
    ),
]


def steel_stress(eps: str, tension_positive: bool = False) -> str:
    """A formula for the bars' stress, with the sign of their strain."""
    positive, negative = ("s", "sc") if tension_positive else ("sc", "s")

    def branch(size: str, side: str) -> str:
        return f"MIN(E_s*{size},sigma_{side}1+E_{side}2*({size}-sigma_{side}1/E_s),sigma_{side}2)"

    return f"IF({eps}>0,{branch(eps, positive)},-{branch(f'ABS({eps})', negative)})"


def _section(book: Book) -> list[Step]:
    mm, whole = styles.digits(1), styles.digits(0)
    gamma = Text("your own, or γb1 of SP 63 6.1.12", "своё значение или γb1 по СП 63 п. 6.1.12")
    cover = Text("a, if it is empty or there are no top bars", "равно a, если не задано или нет верхней арматуры")
    return [
        Step("h_0", Text("h0, mm", "h0, мм"), "h − a", "in_h-in_a", mm),
        Step("a_top", Text("a', mm", "a', мм"), cover, f"MIN({fields.TOP_COVER},h_0)", mm),
        Step("As_top", Text("A's, mm²", "A's, мм²"), "", "N(in_As2)", mm),
        Step("N_load", Text("N, kN", "N, кН"), "", "N(in_N)", styles.digits(2)),
        Step("gamma_b", "γb", gamma, materials.factor_on_Rb(book), styles.digits(3)),
        Step("R_s", Text("Rs, MPa", "Rs, МПа"), _OWN_OR_CODE, given_or("Rs", of_rebar("Rs")), mm),
        Step("R_sc", Text("Rsc, MPa", "Rsc, МПа"), _OWN_OR_CODE, given_or("Rsc", materials.code_Rsc(book)), mm),
        Step("E_s", Text("Es, MPa", "Es, МПа"), _OWN_OR_CODE, given_or("Es", of_rebar("Es")), whole),
        Step(
            "eps_s0",
            "ε_s0",
            Text("Rs/Es (+ 0.002), SP 63 6.2.11", "Rs/Es (+ 0,002), СП 63 п. 6.2.11"),
            materials.yield_strain("R_s"),
            styles.STRAIN,
        ),
        Step("eps_s2", "ε_s2", _OWN_OR_CODE, given_or("eps_s2", of_rebar("eps_s2")), styles.digits(4)),
    ]


def _branch(side: str, name: Text, book: Book) -> list[Step]:
    R, first, proof = f"R_{side}", f"sigma_{side}1", of_rebar("set")
    slope = line_slope.cell(eps_1=f"{first}/E_s", sigma_1=first, eps_2=materials.yield_strain(R), sigma_2=R)
    listed = Text(f"R{side} times the ratio in the table of bars", f"R{side}, умноженное на долю из таблицы арматуры")

    def step(key: str, symbol: str, shown: Text | str, formula: str) -> Step:
        return Step(key, f"{book.say(name)}: {symbol}, {book.say(labels.MPA)}", shown, formula, styles.digits(1))

    return [
        step(first, "σ_s1", listed, f"{R}*{of_rebar('elastic')}"),
        step(f"sigma_{side}2", "σ_s2", listed, f"{R}*{of_rebar('highest')}"),
        step(
            f"E_{side}2",
            "E_s2",
            f"(R{side} − σ_s1)/(ε_s0 − σ_s1/Es)",
            f"IF({proof}>0,{slope},0)",
        ),
    ]


def write(book: Book, form: Form) -> None:
    page = book.page(SHEET, [8.0] * _LABEL_SPAN + [12.0] + [11.5] * 4)

    def named(row: int, steps: list[Step]) -> int:
        for at, step in enumerate(steps, row):
            book.define(step.key, page.address(at, _LABEL_SPAN))
        return write_steps(page, row, steps, {}, _LABEL_SPAN)

    def guarded(steps: list[Step]) -> list[Step]:
        return [step._replace(formula=if_input_ok(step.formula)) for step in steps]

    row = named(page.title(_TITLE, _SUBTITLE), guarded(_section(book)))
    branches = _branch("s", Text("Tension", "Растяжение"), book) + _branch("sc", Text("Compression", "Сжатие"), book)
    row = page.note(named(page.heading(row, _DIAGRAM), branches), _STRESS)
    row = named(page.heading(row, _PRECISION), _CONSTANTS)
    page.print_to(row)

    given = "".join(
        f'&IF(ISNUMBER(in_{key})," {key}="&in_{key},"")' for key in materials.symbols(materials.overrides(book))
    )
    working = book.working(page.widths)
    form.write_checks(working, fields.write_addin_options(working, 0, fields.basis_options(book) + given))
