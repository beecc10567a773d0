"""A test's results, step by step."""

from collections.abc import Sequence

from xlnlm.checks.steps import KN, MM, MM2, MPA, NO_UNIT, Step, Unit
from xlnlm.errors import NoSuchState
from xlnlm.lab.faults import faults
from xlnlm.lab.plausibility import implausible, require_possible
from xlnlm.lab.remarks import GOST_24452, WARNING
from xlnlm.lab.specimen import NO_MODULUS, NO_PEAK_STRAIN, Specimen
from xlnlm.text import Text

_MEANINGS = {
    "A": Text("area of the cross-section", "площадь поперечного сечения"),
    "base": Text("base of the gauges", "база измерения"),
    "N_u": Text("failure load: the greatest one", "разрушающая нагрузка: наибольшая из достигнутых"),
    "strength": Text("N_u/A, without a scale factor", "прочность N_u/A без масштабного коэффициента"),
    "sigma_0": Text("stress at the first reading", "напряжение при первом отсчёте"),
    "sigma_30": Text("30 % of the strength", "30 % прочности"),
    "eps_30": Text(
        "elastic strain from σ_0 to σ_30, interpolated", "упругая деформация от σ_0 до σ_30, по интерполяции"
    ),
    "E": Text("modulus (σ_30 − σ_0)/ε_30", "модуль упругости (σ_30 − σ_0)/ε_30"),
    "eps_peak": Text("strain at the failure load", "деформация при разрушающей нагрузке"),
    "eps_end": Text("the curve's last strain", "последняя деформация на кривой"),
    "warnings": Text("number of warnings", "число предупреждений"),
}


def remarks(specimen: Specimen, on_record: Sequence[Step] = ()) -> list[Step]:
    """Warnings, then notes. `on_record` are those made while the record was read."""
    return sorted([*implausible(specimen), *faults(specimen), *on_record], key=lambda step: step.symbol != WARNING)


def count_warnings(steps: Sequence[Step]) -> int:
    return sum(step.symbol == WARNING for step in steps)


def working(s: Specimen, on_record: Sequence[Step] = ()) -> list[Step]:
    """What was not measured has no row, so that a lookup of it is an error and not an empty text."""
    found = remarks(s, on_record)
    lines: list[tuple[str, float | None, Unit, Text | str]] = [
        ("A", s.size.area, MM2, ""),
        ("base", s.base, MM, ""),
        ("N_u", s.N_u, KN, ""),
        ("strength", s.strength, MPA, GOST_24452),
        ("sigma_0", s.sigma_0, MPA, ""),
        ("sigma_30", s.sigma_30, MPA, GOST_24452),
        ("eps_30", s.eps_30, NO_UNIT, GOST_24452),
        ("E", s.E, MPA, GOST_24452),
        ("eps_peak", s.eps_peak, NO_UNIT, ""),
        ("eps_end", s.strains[s.on_curve[-1]] if s.on_curve and s.eps_0 is not None else None, NO_UNIT, ""),
        ("warnings", count_warnings(found), NO_UNIT, ""),
    ]
    steps = [Step(key, value, unit, _MEANINGS[key], clause) for key, value, unit, clause in lines if value is not None]
    return [*steps, *found]


def result(specimen: Specimen, what: str) -> float:
    """`strength`, `E` or `eps_peak`, or a refusal if it was not measured."""
    require_possible(specimen, with_strains=what != "strength")
    value: float | None = getattr(specimen, what)
    if value is None:
        raise NoSuchState(NO_MODULUS if what == "E" or specimen.eps_0 is None else NO_PEAK_STRAIN, "readings")
    return value
