"""SP 63 8.2.19-8.2.32: curvature and deflection. χ is the code's 1/r.

Tested in tests/checks/service/test_deflection.py, tests/checks/service/test_steps.py and
tests/checks/members/test_no_unearned_pass.py.
"""

from xlnlm.codes.sp63.cracks import LEAST_PSI
from xlnlm.text import Text
from xlnlm.working import (
    ONE_SOURCE,
    OURS,
    Curvature,
    Force,
    Inertia,
    Length,
    Moment,
    Ratio,
    Stiffness,
    Stress,
    clause,
    minimum,
)

_AT_A_CRACK = Text("a stretched bar's strain at a crack", "деформация растянутого стержня в трещине")


@clause("8.2.22", Text("deflection", "прогиб"), standing=ONE_SOURCE)
def f(S: Ratio, L: Length, chi: Curvature) -> Length:
    return S * L**2 * chi


@clause(
    "8.2.22",
    Text("moment that stands for Mx with a tension N", "момент, заменяющий Mx вместе с растяжением N"),
    standing=OURS,
)
def M_eq(Mx: Moment, N: Force, h: Length) -> Moment:
    """It stretches the bars more than Mx and N do together, and compresses the concrete more."""
    return abs(Mx) + abs(N) * h / 2


@clause("8.2.24", Text("full curvature", "полная кривизна"), symbol="chi")
def full_curvature(chi_1: Curvature, chi_2: Curvature, chi_3: Curvature) -> Curvature:
    return chi_1 - chi_2 + chi_3


@clause("8.2.25", Text("curvature", "кривизна"))
def chi(M: Moment, D: Stiffness) -> Curvature:
    return M / D


@clause("8.2.25", Text("bending stiffness", "изгибная жёсткость"))
def D(Eb1: Stress, I_red: Inertia) -> Stiffness:
    return Eb1 * I_red


@clause("8.2.26", Text("short-term modulus with no cracks", "модуль без трещин при непродолжительной нагрузке"))
def Eb1(Eb: Stress) -> Stress:
    return 0.85 * Eb


@clause("8.2.27", _AT_A_CRACK)
def eps_s_by_psi(eps_sm: Ratio, psi_s: Ratio) -> Ratio:
    """The same as giving the bar the modulus Es/ψ_s."""
    return eps_sm / psi_s


@clause("8.2.32", _AT_A_CRACK, standing=ONE_SOURCE)
def eps_s(eps_sm: Ratio, eps_s_crc: Ratio) -> Ratio:
    """The mean strain over ψ_s = 1/(1 + 0.8·ε_s,crc/ε_sm). Tension is positive."""
    return minimum(eps_sm + 0.8 * eps_s_crc, eps_sm / LEAST_PSI)
