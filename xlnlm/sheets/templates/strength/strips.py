"""The diagram as a table, and its strips between the section's own strains: Zhemchuev's tables 13 and 2.

Within a strip the diagram is the parabola through its two edges and its middle. Simpson's rule integrates that
exactly, so the iteration's areas and the strips' sums agree to rounding, wherever a strip is cut.
"""

from xlnlm.sheets.kit import Column, Formula, Page, Table, styles
from xlnlm.sheets.kit.tables import scratch, starting
from xlnlm.sheets.labels import MPA, with_unit
from xlnlm.sheets.templates.laws import Law
from xlnlm.text import Text

RISING, FALLING = 10, 14  # strips before and after the peak: enough for the two-line diagram at a tenth of ε_b1 each

_STRESS = styles.digits(3)
_MIDDLE = Text("σ_mid, MPa", "σ_½, МПа")
_MIDDLE_STRAIN = Column("eps_m", Text("ε_mid", "ε_½"), starting([0], "([eps-1]+[eps])/2"), styles.STRAIN)
_NUMBER = Column("i", "i", lambda i: i)


def diagram_table(page: Page, row: int, law: Law) -> Table:
    """Reads the known keys [step_up] and [step_down], the strips' widths, and the diagram's parameters."""

    def edge(i: int) -> Formula:
        top_row = RISING + bool(law.corner)
        if i >= top_row:
            mark = f"{law.top}+([i]-{top_row})*[step_down]"
        elif law.corner and i:  # MEDIAN slips the corner in among the even marks
            mark = f"MEDIAN([i-1]*[step_up],{law.corner},[i]*[step_up])"
        else:
            mark = "[i]*[step_up]"
        return Formula(f"MIN({mark},[end])")

    area = "[area-1]+([eps]-[eps-1])*([sigma-1]+4*[sigma_m]+[sigma])/6"
    *work, middle = law.stress("_m")
    printed = [
        _NUMBER,
        Column("eta", "η", f"[eps]/{law.top}", styles.digits(3)),
        Column("eps", "ε", edge, styles.STRAIN),
        *law.stress(""),
        middle._replace(title=_MIDDLE),
        Column("area", with_unit("Ω", MPA), starting([0], area), styles.STRAIN),
    ]
    count = RISING + FALLING + 1

    def to_next(formula: str) -> Formula:
        return Formula(f"IF([eps+1]-[eps]>thinnest_strip,{formula},0)")

    slope, bend = "(4*[sigma_m+1]-3*[sigma]-[sigma+1])/([eps+1]-[eps])", "2*([sigma]-2*[sigma_m+1]+[sigma+1])"
    working = [
        _MIDDLE_STRAIN,
        *work,
        Column("p", "dσ/dε", lambda i: to_next(slope) if i + 1 < count else 0, styles.SCIENTIFIC),
        Column(
            "q", "½·d²σ/dε²", lambda i: to_next(f"{bend}/([eps+1]-[eps])^2") if i + 1 < count else 0, styles.SCIENTIFIC
        ),
    ]
    return Table(page, row, 0, [*printed, *scratch(working)], count)


def located(diagram: Table, key: str, symbol: str, eps: str) -> list[Column]:
    """Columns for the diagram's row below a strain, and the strain past that row."""
    edges = diagram.range("eps")
    return [
        Column(f"{key}_row", Text(f"row of {symbol}", f"строка {symbol}"), f"MATCH({eps},{edges},1)"),
        Column(f"{key}_past", f"{symbol} − ε_i", f"{eps}-INDEX({edges},[{key}_row])", styles.STRAIN),
    ]


def _terms(diagram: Table, key: str) -> tuple[str, ...]:
    return (f"[{key}_past]", *(f"INDEX({diagram.range(term)},[{key}_row])" for term in ("area", "sigma", "p", "q")))


def area_at(diagram: Table, key: str) -> str:
    """The area under the diagram up to a `located` strain."""
    u, area, sigma, p, q = _terms(diagram, key)
    return f"{area}+{u}*({sigma}+{u}*({p}/2+{u}*{q}/3))"


def _stress_at(diagram: Table, key: str) -> str:
    u, _, sigma, p, q = _terms(diagram, key)
    return f"{sigma}+{u}*({p}+{u}*{q})"


def strips_table(row: int, diagram: Table, law: Law) -> Table:
    """Reads the known keys [top] and [bottom], the strains at the faces."""

    def edge(i: int) -> Formula:
        return Formula(f"MEDIAN(MAX([top],0),{diagram.cell('eps', i)},MAX([bottom],0))")

    def of_strip(key: str, title: Text | str, formula: str, style: styles.Style) -> Column:
        return Column(key, title, starting([None], formula), style)

    # Written about the middle, so that a very thin strip loses no digits.
    centroid = "([eps-1]+[eps])/2+IF([mean]>0,[width]*([sigma]-[sigma-1])/(12*[mean]),0)"
    printed = [
        _NUMBER,
        Column("eta", "η", f"[eps]/{law.top}", styles.digits(3)),
        Column("eps", "ε", edge, styles.STRAIN),
        of_strip("width", "Δε", "[eps]-[eps-1]", styles.STRAIN),
        Column("sigma", with_unit("σ", MPA), _stress_at(diagram, "edge"), _STRESS),
        of_strip("mean", Text("mean σ, MPa", "σ_ср, МПа"), "([sigma-1]+4*[sigma_m]+[sigma])/6", _STRESS),
        of_strip("N_bd", with_unit("N_bd", MPA), "[mean]*[width]", styles.STRAIN),
        of_strip("eps_c", "ε_c", centroid, styles.STRAIN),
        of_strip("S_bd", with_unit("S_bd", MPA), "[N_bd]*[eps_c]", styles.SCIENTIFIC),
        of_strip("sigma_m", _MIDDLE, _stress_at(diagram, "middle"), _STRESS),
    ]
    working = [*located(diagram, "edge", "ε", "[eps]"), _MIDDLE_STRAIN, *located(diagram, "middle", "ε_m", "[eps_m]")]
    return Table(diagram.page, row, 0, [*printed, *scratch(working)], diagram.count)
