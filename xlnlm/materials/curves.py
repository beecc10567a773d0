"""The curved diagrams, on magnitudes, with the formulas that are not SP 63's own.

Tested in tests/materials/test_materials.py.
"""

from dataclasses import dataclass
from functools import cached_property

from xlnlm.codes.sp63 import curved_diagram as annex
from xlnlm.numeric import Values
from xlnlm.text import Text
from xlnlm.working import NO_WORK, Flag, Ratio, Stress, Working, clause, maximum, nonzero, sqrt, where
from xlnlm.working.units import NO_UNIT

_SNB = Text("SNB 5.03.01-02", "СНБ 5.03.01-02")
_ERYSHEV = Text("Eryshev, by Zhemchuev (20), (21)", "Ерышев, по Жемчуеву (20), (21)")
_KOLCHUNOV = Text("Kolchunov and others, (17)", "Колчунов и др., (17)")
_QUADRATIC = Text("Zhemchuev, table 13", "Жемчуев, таблица 13")
_FACTOR = Text("factor of the equation for ν", "коэффициент уравнения для ν")
_STRESS, _TANGENT = Text("stress", "напряжение"), Text("tangent modulus", "касательный модуль")
_PEAK, _END = Text("strain at the peak", "деформация в вершине"), Text("end strain", "конечная деформация")
_LEVEL = Text("stress level σ/R, at which ε = σ/(Eb·ν)", "уровень напряжений σ/R, при котором ε = σ/(Eb·ν)")


# For a given strain, annex Г's formula for ν is A·ν² − B·ν − C = 0. Here η is ε/ε_R, and d is ν_0 − ν_R.


@clause(_QUADRATIC, _FACTOR, symbol="A")
def annex_A(nu_R: Ratio, d: Ratio, omega_1: Ratio, eta: Ratio) -> Ratio:
    return nu_R**2 + d**2 * (1 - omega_1) * eta**2


@clause(_QUADRATIC, _FACTOR, symbol="B")
def annex_B(nu_R: Ratio, d: Ratio, omega_1: Ratio, eta: Ratio) -> Ratio:
    return 2 * nu_R**3 - d**2 * omega_1 * nu_R * eta


@clause(_QUADRATIC, _FACTOR, symbol="C")
def annex_C(nu_R: Ratio, d: Ratio) -> Ratio:
    return nu_R**2 * (d**2 - nu_R**2)


@clause(_QUADRATIC, annex.nu.meaning, symbol="nu")
def annex_root(A: Ratio, B: Ratio, C: Ratio) -> Ratio:
    """One root in its two forms: A and C each pass through zero, but never in the form chosen."""
    root = sqrt(maximum(B**2 + 4 * C * A, 0))
    return where(B >= 0, B + root, 2 * C) / nonzero(where(B >= 0, 2 * A, root - B))


@clause(Text("Zhemchuev (11)", "Жемчуев (11)"), _TANGENT, symbol="E_t")
def annex_tangent(
    Eb: Stress, nu: Ratio, nu_R: Ratio, nu_0: Ratio, omega_1: Ratio, eta: Ratio, r: Ratio, falling: Flag
) -> Stress:
    """Eb·ν_k, with the fraction cleared so that it holds at the peak too."""
    bend = eta * (nu_0 - nu_R) * (omega_1 + 2 * (1 - omega_1) * eta)
    return Eb * 2 * nu**2 * r / where(falling, 2 * nu * r - bend, 2 * nu * r + bend)


@clause(_ERYSHEV, _PEAK, symbol="eps_R")
def eryshev_sp63_peak(B: Stress) -> Ratio:
    return 0.00175 * (B / 10) ** 0.2


@clause(_ERYSHEV, _END, symbol="eps_u")
def eryshev_sp63_end(eps_R: Ratio, B: Stress) -> Ratio:
    return eps_R * (1 - (B - 105) / 98 * (10 / B) ** 0.2)


@clause(_ERYSHEV, Text("stress level at the end", "уровень напряжений в конце диаграммы"))
def eta_bu(B: Stress) -> Ratio:
    return 1 + 0.2 * (B - 105) / (B + 105)


@clause(_ERYSHEV, _STRESS, symbol="sigma")
def parabola_stress(R: Stress, eta_bu: Ratio, eps: Ratio, eps_R: Ratio, eps_u: Ratio) -> Stress:
    return R * (1 - (1 - eta_bu) * ((eps - eps_R) / (eps_u - eps_R)) ** 2)


@clause(_ERYSHEV, _TANGENT, symbol="E_t")
def parabola_tangent(R: Stress, eta_bu: Ratio, eps: Ratio, eps_R: Ratio, eps_u: Ratio) -> Stress:
    return 2 * R * (1 - eta_bu) * (eps_R - eps) / (eps_u - eps_R) ** 2


@clause(_ERYSHEV, _PEAK, symbol="eps_R")
def eryshev_snb_peak(fcm: Stress) -> Ratio:
    return 0.0016 * (fcm / 10) ** 0.25


@clause(_ERYSHEV, _END, symbol="eps_u")
def eryshev_snb_end(eps_R: Ratio, fcm: Stress) -> Ratio:
    return eps_R * (1 - (fcm - 98) / 81 * (10 / fcm) ** 0.2)


@clause(_SNB, Text("initial over secant modulus at the peak", "отношение начального модуля к секущему в вершине"))
def k(Eb: Stress, eps_R: Ratio, R: Stress, by_snb: Flag) -> Ratio:
    """Without the SNB's 1.1 the curve is formula 16 of Kolchunov, Nikulin and Obernikhin."""
    return where(by_snb, 1.1, 1.0) * Eb * eps_R / R


@clause(_SNB, _STRESS, symbol="sigma")
def rational_stress(R: Stress, k: Ratio, eps: Ratio, eps_R: Ratio) -> Stress:
    eta = eps / eps_R
    return R * eta * (k - eta) / (1 + (k - 2) * eta)


@clause(_SNB, _TANGENT, symbol="E_t")
def rational_tangent(R: Stress, k: Ratio, eps: Ratio, eps_R: Ratio) -> Stress:
    eta = eps / eps_R
    return R / eps_R * (1 - eta) * (k + (k - 2) * eta) / (1 + (k - 2) * eta) ** 2


@clause(_KOLCHUNOV, _PEAK, symbol="eps_R")
def rational_peak_strain(Rb: Stress, Eb: Stress) -> Ratio:
    return 0.022 * (Rb / Eb) ** (1 / 3)


@clause(_KOLCHUNOV, _PEAK, symbol="eps_R")
def rational_tension_peak(Rbt: Stress, Eb: Stress) -> Ratio:
    """With Rbt for the misprinted Rb."""
    return (Rbt / Eb) ** (2 / 3) / 15


@clause(Text("Kolchunov and others, step 24", "Колчунов и др., шаг 24"), _END, symbol="eps_u")
def rational_tension_end(eps_R: Ratio, Rbt: Stress) -> Ratio:
    return eps_R * (1.811 - 0.02242 * (Rbt - 1))


@clause(Text("Zhemchuev, 1.4.2", "Жемчуев, 1.4.2"), Text("fullness of the diagram", "коэффициент полноты диаграммы"))
def omega(N_bd: Stress, Rb: Stress, eps_b2: Ratio) -> Ratio:
    return N_bd / (Rb * eps_b2)


# A curve gives its stress when called. `worked` gives the stress or the tangent modulus, with its printed lines.


@dataclass(frozen=True)
class AnnexBranch:
    """One branch of the curve of SP 63 annex Г, which gives the strain from the stress: ε = σ/(E·ν)."""

    R: float
    E: float
    eps_peak: float
    falling: bool = False

    def _shape(self, work: Working = NO_WORK) -> tuple[float, float, float]:
        at_peak = work(annex.nu_R)(self.R, self.E, self.eps_peak)
        return at_peak, work(annex.nu_0)(at_peak, self.falling), work(annex.omega_1)(at_peak, self.falling)

    def strain_at(self, eta: float) -> float:
        """The strain at the stress level η = σ/R."""
        return float(annex.strain(eta, self.R, self.E, *self._constants[:3], self.falling))

    @cached_property
    def _constants(self) -> tuple[float, float, float, float]:
        """ν_R, d, ω1 and C."""
        at_peak, at_start, fullness = self._shape()
        return at_peak, at_start - at_peak, fullness, annex_C(at_peak, at_start - at_peak)

    def __call__(self, eps: Values) -> Values:
        (at_peak, d, fullness, C), eta = self._constants, eps / self.eps_peak
        A, B = annex_A.function(at_peak, d, fullness, eta), annex_B.function(at_peak, d, fullness, eta)
        return annex.stress.function(self.E, annex_root.function(A, B, C), eps)

    def worked(self, eps: Values, tangent: bool, work: Working) -> Values:
        at_peak, at_start, fullness = self._shape(work)
        eta = work.found("eta", self(eps) / self.R, NO_UNIT, _LEVEL, annex.nu.place)
        root = work(annex.r)(eta, fullness)
        secant = work(annex.nu)(at_peak, at_start, root, self.falling)
        if tangent:
            return work(annex_tangent)(self.E, secant, at_peak, at_start, fullness, eta, root, self.falling)
        return work(annex.stress)(self.E, secant, eps)


@dataclass(frozen=True)
class Parabola:
    """Eryshev's falling branch: level at the peak, and down to η_bu·R at the end."""

    R: float
    eps_peak: float
    eps_end: float
    eta_end: float

    def __call__(self, eps: Values) -> Values:
        return parabola_stress.function(self.R, self.eta_end, eps, self.eps_peak, self.eps_end)

    def worked(self, eps: Values, tangent: bool, work: Working) -> Values:
        formula = parabola_tangent if tangent else parabola_stress
        return work(formula)(self.R, self.eta_end, eps, self.eps_peak, self.eps_end)


@dataclass(frozen=True)
class Rational:
    R: float
    eps_peak: float
    k: float

    def __call__(self, eps: Values) -> Values:
        return rational_stress.function(self.R, self.k, eps, self.eps_peak)

    def worked(self, eps: Values, tangent: bool, work: Working) -> Values:
        return work(rational_tangent if tangent else rational_stress)(self.R, self.k, eps, self.eps_peak)

    def strain_at(self, level: Values) -> Values:
        """On the rising branch, at the stress level σ/R."""
        half = (self.k - level * (self.k - 2)) / 2
        return self.eps_peak * level / (half + maximum(half**2 - level, 0.0) ** 0.5)


Curve = AnnexBranch | Parabola | Rational
