"""The curve of Zhemchuev's table 63, and the top strains at which a beam on it cracks, yields and fails."""

from dataclasses import replace

from xlnlm.sheets.kit import Column, Formula, Page, Step, Table, styles
from xlnlm.sheets.kit.tables import Known, scratch, starting
from xlnlm.sheets.labels import KN, MPA, with_unit
from xlnlm.sheets.templates.laws import LAWS
from xlnlm.sheets.templates.service import uncracked
from xlnlm.sheets.templates.service.data import bar_stress
from xlnlm.sheets.templates.service.layout import CURVATURE, FINE_STRAIN, FORCE, WHOLE
from xlnlm.sheets.templates.service.uncracked import TENSION
from xlnlm.sheets.templates.strength.strips import FALLING, RISING, diagram_table, located
from xlnlm.text import Text

LAW = LAWS["SP63-E"]
ROUNDS = 8  # of the secant modulus, for each bottom strain

_HALVINGS = 34
_FROM_TABLE_57 = {"Rb": "R_b", "Eb": "E_b"}
_OF_TABLE_57 = Text("table 57", "таблица 57")


def parameters(page: Page) -> list[Step]:
    """The strips' widths are errors where no such curve exists, and then so is everything that follows."""
    say, sound = page.book.say, ",".join(condition for condition, _ in LAW.rules)
    steps = [
        Step(p.key, say(p.symbol), _OF_TABLE_57, _FROM_TABLE_57[p.key], p.style)
        if p.key in _FROM_TABLE_57
        else Step(p.key, f"{say(p.label)} {say(p.symbol)}", p.written, p.formula, p.style)
        for p in LAW.parameters
    ]
    rising, falling = Text("Strip up to the peak", "Полоса до вершины"), Text("Strip beyond it", "Полоса за вершиной")
    return [
        *steps,
        Step("step_up", rising, f"ε_R/{RISING}", f"IF(AND({sound}),[peak]/{RISING},#VALUE!)", styles.STRAIN),
        Step(
            "step_down",
            falling,
            f"max(ε_R/{RISING}; (ε_bu − ε_R)/{FALLING})",
            f"MAX([step_up],([end]-[peak])/{FALLING})",
            styles.STRAIN,
        ),
    ]


def diagram(page: Page, row: int) -> Table:
    """The strength template's table, with the moment of its area about zero strain."""
    table = diagram_table(page, row, LAW)
    moment = "[moment-1]+([eps]-[eps-1])*([sigma-1]*[eps-1]+4*[sigma_m]*[eps_m]+[sigma]*[eps])/6"
    kept = [column for column in table.columns if column.key not in ("p", "q")]
    columns = [*kept, Column("moment", with_unit("S", MPA), starting([0], moment), styles.SCIENTIFIC)]
    return replace(table, columns=sorted(columns, key=lambda column: column.scratch))


def at_row(curve: Table, key: str) -> str:
    """A value of the curve's last row below [eps_b]."""
    return f"INDEX({curve.range(key)},[top_row])"


def locate(curve: Table) -> list[Column]:
    """The columns that `area` and `moment` read beside [sigma_b]: the strip that [eps_b] cuts, and its middle."""
    middle = Column("eps_half", "ε_½", "[eps_b]-[top_past]/2", FINE_STRAIN)
    return [*located(curve, "top", "ε_b", "[eps_b]"), middle, *LAW.stress("_half")]


def area(curve: Table) -> str:
    """The area up to [eps_b], with Simpson's rule in the last strip."""
    return f"{at_row(curve, 'area')}+[top_past]*({at_row(curve, 'sigma')}+4*[sigma_half]+[sigma_b])/6"


def moment(curve: Table) -> str:
    """The moment of `area` about zero strain."""
    edge = f"{at_row(curve, 'sigma')}*{at_row(curve, 'eps')}"
    return f"({at_row(curve, 'moment')}+[top_past]*({edge}+4*[sigma_half]*[eps_half]+[sigma_b]*[eps_b])/6)"


def before_cracking(curve: Table, row: int) -> Table:
    """Table 60 again, on the curve: each row takes the modulus that gives the last row's area."""
    columns = [
        Column("eps_bt", "ε_bt", lambda i: uncracked.bottom_strain(i // ROUNDS), FINE_STRAIN),
        Column("E", "2·Ω_b/ε_b²", starting([Formula("E_b")], "2*[area_b-1]/[eps_b-1]^2"), WHOLE),
        Column("area_bt", "Ω_bt", TENSION.area("[eps_bt]"), styles.SCIENTIFIC),
        *uncracked.quadratic("[E]"),
        Column("chi", CURVATURE, "[eps_bt]/(h_w-[x])*1000", FINE_STRAIN),
        Column("eps_b", "ε_b", "[chi]/1000*[x]", FINE_STRAIN),
        Column("area_b", "Ω_b", area(curve), styles.SCIENTIFIC),
    ]
    arms = uncracked.arms(moment(curve), TENSION.moment("[eps_bt]")).values()
    working = [
        *locate(curve),
        *LAW.stress("_b"),
        uncracked.BAR_STRAIN,
        *arms,
        *uncracked.FORCES,
        *map(_in_last_round, uncracked.results()),
    ]
    return Table(curve.page, row, 0, [*columns, *scratch(working)], ROUNDS * (len(uncracked.LEVELS) + 1))


def _in_last_round(column: Column) -> Column:
    """The rounds before it are not yet in equilibrium, so they have no moment."""
    if column.key not in ("M_daN", "M", "f"):
        return column
    return column._replace(content=lambda i: Formula(str(column.content)) if (i + 1) % ROUNDS == 0 else None)


def write_search(curve: Table, row: int, eps_s: str, known: Known) -> tuple[int, str]:
    """Halving, for the top strain at which the bars reach `eps_s`; it is the curve's end if they never do.

    Reads the known keys [cracks_at], [end] and [area_bt]. Returns the row below, and that strain's cell.
    """
    top_bars = bar_stress("[eps_b]-[chi]/1000*a_top")
    forces = f"b_w*([area_b]-[area_bt])/[chi]+(As_top*{top_bars}+A_s*{bar_stress(f'-{eps_s}')})/1000"
    digits = styles.digits(8)
    columns = [
        Column("low", "ε_b ≥", starting([Formula("[cracks_at]")], "IF([sum-1]>0,[low-1],[eps_b-1])"), digits),
        Column("high", "ε_b ≤", starting([Formula("[end]")], "IF([sum-1]>0,[eps_b-1],[high-1])"), digits),
        Column("eps_b", "ε_b", "([low]+[high])/2", digits),
        Column("chi", CURVATURE, f"([eps_b]+{eps_s})/h_0*1000", styles.STRAIN),
        Column("area_b", "Ω_b", area(curve), styles.SCIENTIFIC),
        Column("sum", with_unit("Σ", KN), forces, FORCE),
        *scratch([*locate(curve), *LAW.stress("_b")]),
    ]
    table = Table(curve.page, row, 0, columns, _HALVINGS)
    return table.write(known), table.cell("high", -1)
