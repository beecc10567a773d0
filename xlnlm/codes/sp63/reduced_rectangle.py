"""SP 63 8.2.12, 8.2.16 and 8.2.27-8.2.30: the reduced section of a rectangle with two rows of bars, in closed form.

The native template of cracks and deflection is made of these. The worksheet functions get the same values for any shape
from the integrator. Tested in tests/checks/service/test_reduced_rectangle.py, and held equal to those functions in
tests/sheets/test_template_service.py.
"""

from xlnlm.text import Text
from xlnlm.working import Area, Inertia, Length, Moment, Ratio, Stress, clause, sqrt


@clause("8.2.12", Text("modular ratio", "коэффициент приведения арматуры к бетону"))
def alpha(Es: Stress, Eb: Stress) -> Ratio:
    return Es / Eb


@clause("8.2.12", Text("area of a reduced rectangle", "площадь приведённого прямоугольного сечения"))
def A_red(b: Length, h: Length, alpha: Ratio, As: Area, As_prime: Area) -> Area:
    return b * h + alpha * (As + As_prime)


@clause("8.2.12", Text("from its stretched face to its centroid", "от его растянутой грани до центра тяжести"))
def y_t(
    b: Length, h: Length, alpha: Ratio, As: Area, a: Length, As_prime: Area, a_prime: Length, A_red: Area
) -> Length:
    return (b * h**2 / 2 + alpha * (As * a + As_prime * (h - a_prime))) / A_red


@clause("8.2.12", Text("its moment of inertia", "его момент инерции"))
def I_red(
    b: Length, h: Length, alpha: Ratio, As: Area, a: Length, As_prime: Area, a_prime: Length, y_t: Length
) -> Inertia:
    bars = As * (y_t - a) ** 2 + As_prime * (h - a_prime - y_t) ** 2
    return b * h**3 / 12 + b * h * (h / 2 - y_t) ** 2 + alpha * bars


@clause("8.2.16", Text("stress in a bent rectangle's bars at a crack", "напряжение в арматуре в трещине при изгибе"))
def sigma_s(alpha_s1: Ratio, M: Moment, h0: Length, y_c: Length, I_red: Inertia) -> Stress:
    return alpha_s1 * M * (h0 - y_c) / I_red


@clause("8.2.27", Text("moment of inertia of a cracked rectangle", "момент инерции сечения с трещиной"), symbol="I_red")
def I_cracked(
    b: Length, x_m: Length, alpha_s2: Ratio, As: Area, h0: Length, alpha_s1: Ratio, As_prime: Area, a_prime: Length
) -> Inertia:
    return b * x_m**3 / 3 + alpha_s2 * As * (h0 - x_m) ** 2 + alpha_s1 * As_prime * (x_m - a_prime) ** 2


@clause("8.2.28", Text("compressed depth of a cracked rectangle", "высота сжатой зоны сечения с трещиной"))
def x_m(b: Length, alpha_s2: Ratio, As: Area, h0: Length, alpha_s1: Ratio, As_prime: Area, a_prime: Length) -> Length:
    area = alpha_s2 * As + alpha_s1 * As_prime
    return (sqrt(area**2 + 2 * b * (alpha_s2 * As * h0 + alpha_s1 * As_prime * a_prime)) - area) / b


@clause("8.2.30", Text("modular ratio of the stretched bars", "коэффициент приведения растянутой арматуры"))
def alpha_s2(Es: Stress, psi_s: Ratio, Eb_red: Stress) -> Ratio:
    return Es / (psi_s * Eb_red)
