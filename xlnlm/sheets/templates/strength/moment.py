"""The sum of moments about the neutral axis: Zhemchuev's table 5."""

from xlnlm.cells.quantities import KGF
from xlnlm.sheets.kit import Column, Formula, Step, Table, styles
from xlnlm.sheets.labels import KNM, MM, MPA, with_unit
from xlnlm.sheets.templates.strength.layout import FORCE, LENGTH, MOMENT
from xlnlm.text import Text

BALANCED = "ABS([residual])<=tolerance*[scale]"
RESIDUAL: styles.Style = {"num_format": "0.0E+00"}

_NEWTONS_PER_KGF = (
    (Text("The same in kgf·cm; newtons in 1 kgf:", "То же в кгс·см; ньютонов в 1 кгс:"), KGF),
    (Text("The same, rounded as in the dissertations:", "То же с округлением, принятым в диссертациях:"), 10),
)
ROWS_BELOW = len(_NEWTONS_PER_KGF)
_TERMS = ("M_b", "M_s", "M_s_top", "M_N", "M_sum")


def final_state(iteration: Table) -> dict[str, str]:
    """The last trial, by known keys."""
    keys = {"top": "eps_b", "bottom": "eps_low", "curvature": "chi", "pull": "N_s", "push": "N_s_top"}
    return {name: iteration.cell(key, -1) for name, key in keys.items()}


def equilibrium(strips: Table) -> list[Step]:
    """The check of the iteration by the strips' own sum."""
    return [
        Step("depth", Text("Neutral axis x, mm", "Нейтральная ось x, мм"), "ε_b/χ", "[top]/[curvature]*1000", LENGTH),
        Step(
            "force",
            Text("Force in the concrete N_b, kN", "Усилие в бетоне N_b, кН"),
            Text("b·ΣN_bd/χ, from the strips", "b·ΣN_bd/χ, по таблице полос"),
            f"in_b*SUM({strips.range('N_bd')})/ABS([curvature])",
            FORCE,
        ),
        Step(
            "residual",
            Text("Residual Σ, kN", "Невязка Σ, кН"),
            "N_b + N's − N_s − N",
            "[force]+[push]-[pull]-N_load",
            RESIDUAL,
        ),
    ]


def moment_table(row: int, strips: Table, title: Text, condition: str) -> Table:
    """Its sum, "M_sum", is an error unless the condition holds; there [M] stands for the sum."""
    total = "[M_b]+[M_s]+[M_s_top]+[M_N]"
    # The outer IF passes on the error of a diagram that does not exist, which the look-ups turn into #N/A.
    result = f"IF([step_up]>0,IF({condition.replace('[M]', total)},{total},#NUM!))"
    columns = [
        Column("N_bd", with_unit("ΣN_bd", MPA), f"SUM({strips.range('N_bd')})", styles.STRAIN),
        Column("S_bd", with_unit("ΣS_bd", MPA), f"SUM({strips.range('S_bd')})", styles.SCIENTIFIC),
        Column("z_b", with_unit("z_b", MM), "IF([N_bd]>0,[S_bd]/[N_bd]/[curvature]*1000,0)", LENGTH),
        Column("z_s_top", with_unit("z's", MM), "[depth]-a_top", LENGTH),
        Column("z_s", with_unit("z_s", MM), "h_0-[depth]", LENGTH),
        Column("M_b", with_unit("N_b·z_b", KNM), "[force]*[z_b]/1000", MOMENT),
        Column("M_s", with_unit("σ_s·As·z_s", KNM), "[pull]*[z_s]/1000", MOMENT),
        Column("M_s_top", with_unit("σ's·A's·z's", KNM), "[push]*[z_s_top]/1000", MOMENT),
        # With the residual left out, a distant neutral axis would multiply it into the moment.
        Column("M_N", with_unit("N·(h/2−x)", KNM), "(N_load+[residual])*(in_h/2-[depth])/1000", MOMENT),
        Column("M_sum", title, result, styles.RESULT | MOMENT),
    ]
    return Table(strips.page, row, 0, columns, 1)


def write_in_kgf(moment: Table) -> int:
    page, row, first = moment.page, moment.end, moment.place(_TERMS[0])
    for label, newtons in _NEWTONS_PER_KGF:
        page.put(row, 0, label, styles.LABEL, first - 1)
        page.put(row, first - 1, newtons)
        kgf = page.cell(row, first - 1)
        terms = [Formula(f"{moment.cell(key, 0)}*1000*100/{kgf}") for key in _TERMS]
        row = page.cells(row, first, terms, styles.CELL | styles.digits(0))
    return row
