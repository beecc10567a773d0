"""SP 63 annex Г: the curved diagram of concrete, on magnitudes. It gives the strain from the stress: ε = σ/(Eb·ν).

Tested in tests/materials/test_materials.py, and against Vasiliev's figures in tests/formulas/test_published.py.
"""

from xlnlm.text import Text
from xlnlm.working import Flag, Ratio, Stress, clause, sqrt, where

END_LEVEL = 0.85  # of R: the stress at which the falling branch ends

_ANNEX = Text("annex Г", "прил. Г")


@clause(_ANNEX, Text("strain at the peak", "деформация в вершине"), symbol="eps_R")
def peak_strain(B: Stress, Eb: Stress, lambda_: Ratio = 1.0) -> Ratio:
    """λ is 1 for heavy concrete, and D/2400 for light."""
    return B / Eb * lambda_ * (1 + 0.75 * lambda_ * B / 60 + 0.2 * lambda_ / B) / (0.12 + B / 60 + 0.2 / B)


@clause(_ANNEX, Text("strain at the peak in tension", "деформация в вершине при растяжении"), symbol="eps_R")
def tension_peak(Rbt: Stress, Eb: Stress, Rbt_n: Stress) -> Ratio:
    return Rbt / (Eb * (0.6 + 0.15 * Rbt_n / 2.5))


@clause(_ANNEX, Text("secant modulus over Eb, at the peak", "коэффициент секущего модуля в вершине"))
def nu_R(R: Stress, Eb: Stress, eps_R: Ratio) -> Ratio:
    return R / (Eb * eps_R)


@clause(_ANNEX, Text("secant modulus over Eb, at the branch's start", "коэффициент секущего модуля в начале ветви"))
def nu_0(nu_R: Ratio, falling: Flag) -> Ratio:
    return where(falling, 2.05 * nu_R, 1.0)


@clause(_ANNEX, Text("fullness of the branch", "коэффициент полноты ветви"))
def omega_1(nu_R: Ratio, falling: Flag) -> Ratio:
    return where(falling, 1.95 * nu_R - 0.138, 2 - 2.5 * nu_R)


@clause(_ANNEX, Text("the root in the formula for ν", "корень в формуле для ν"))
def r(eta: Ratio, omega_1: Ratio) -> Ratio:
    return sqrt(abs(1 - omega_1 * eta - (1 - omega_1) * eta**2))


@clause(_ANNEX, Text("secant modulus over Eb", "коэффициент секущего модуля"))
def nu(nu_R: Ratio, nu_0: Ratio, r: Ratio, falling: Flag) -> Ratio:
    return _secant(nu_R, nu_0 - nu_R, r, falling)


def _secant(nu_R: Ratio, d: Ratio, r: Ratio, falling: Flag) -> Ratio:
    return where(falling, nu_R - d * r, nu_R + d * r)


@clause(_ANNEX, Text("strain at the stress level η", "деформация при уровне напряжений η"), symbol="eps")
def strain(eta: Ratio, R: Stress, Eb: Stress, nu_R: Ratio, d: Ratio, omega_1: Ratio, falling: Flag) -> Ratio:
    """d is ν_0 − ν_R."""
    return eta * R / (Eb * _secant(nu_R, d, r(eta, omega_1), falling))


@clause(_ANNEX, Text("stress", "напряжение"), symbol="sigma")
def stress(Eb: Stress, nu: Ratio, eps: Ratio) -> Stress:
    return Eb * nu * eps
