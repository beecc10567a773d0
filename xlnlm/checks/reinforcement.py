"""The least reinforcement with which a rectangle carries N and M."""

from typing import Any

from xlnlm.checks.strength import Method, lower_moment, upper_moment
from xlnlm.errors import NoSuchState, problem
from xlnlm.numeric import Values, anywhere, minimum, nonzero, patch, where
from xlnlm.roots import Function, find_root
from xlnlm.section.rectangle import Rectangle, force_scale

MOST_STEEL = 0.1  # of b·h, in each row

_DOUBLINGS = 8
_MARGIN = 2e-11  # aimed at, so that the area found passes when it is checked

_NO_AREA_SERVES = problem(
    "no area of bars up to {percent:g} % of the section lets it carry M = {M:.6g} kN·m at N = {N:.6g} kN",
    'Enlarge the section, raise the concrete class, or add top bars (As2, or "sym")',
    "при арматуре до {percent:g} % сечения оно не воспринимает M = {M:.6g} кН·м при N = {N:.6g} кН",
    'Увеличьте сечение, повысьте класс бетона или добавьте верхнюю арматуру (As2 или "sym")',
)


def least_As(r: Rectangle, symmetric: Values, method: Method, N: Values, M: Values) -> Values:
    """The least As, in place of r.As, at which M lies between the section's lower and upper moments.

    Where `symmetric`, As2 takes the same value.
    """

    def margin(end: Function, sign: float) -> Function:
        def at(As: Values, r: Rectangle, symmetric: Values, N: Values, M: Values) -> Values:
            trial = r._replace(As=As, As2=where(symmetric, As, r.As2))
            moment, inside = end(trial, method, N)
            return where(inside, sign * (moment - M) / (force_scale(r, method.materials) * r.h), -1.0)

        return at

    above_lower, below_upper = margin(lower_moment, -1.0), margin(upper_moment, 1.0)
    case = (r, symmetric, N, M)
    most = MOST_STEEL * r.b * r.h
    # More steel always lowers the lower end, but under a large N it may lower the upper end too. So the
    # lower end is met first, and the upper one is searched from there.
    least = patch(0 * most, N != 0, lambda *args: _first_passing(above_lower, *args), 0 * most, most, *case)
    if method.by_limit_forces:
        most = _before_the_drop(below_upper, least, most, method, *case)
    As = _first_passing(below_upper, least, most, *case)
    passes = (below_upper(As, *case) >= -_MARGIN) & (above_lower(As, *case) >= -_MARGIN)
    NoSuchState.unless(passes, _NO_AREA_SERVES, "M", percent=100 * MOST_STEEL, M=M / 1e6, N=N / 1e3)
    return As


def _first_passing(margin: Function, start: Values, end: Values, *case: Any) -> Values:
    """The first area from `start` whose margin is not negative, or `end` if there is none."""
    low, f_low = start, margin(start, *case)
    high, f_high = low, f_low
    short = f_low < -_MARGIN / 100
    failing = short
    for doubling in range(_DOUBLINGS, -1, -1):
        if not anywhere(failing):
            break
        low, f_low = where(failing, high, low), where(failing, f_high, f_low)
        high = where(failing, start + (end - start) / 2**doubling, high)
        f_high = patch(f_high, failing, margin, high, *case)
        failing = failing & (f_high < 0)

    def root(low: Values, f_low: Values, high: Values, f_high: Values, *case: Any) -> Values:
        def aimed(As: Values, *case: Any) -> Values:
            return margin(As, *case) - _MARGIN

        return find_root(aimed, low, f_low - _MARGIN, high, f_high - _MARGIN, *case, tol=_MARGIN / 2)

    return patch(high, short & (f_high > _MARGIN), root, low, f_low, high, f_high, *case)


def _before_the_drop(margin: Function, least: Values, most: Values, method: Method, *case: Any) -> Values:
    """The code's M_ult steps down where x turns positive and 8.1.13 gives way to 8.1.9: look below that first."""
    r, symmetric, N, _ = case
    steel = method.materials.steel
    step = where(symmetric, -N / nonzero(steel.Rs - steel.Rsc), (steel.Rsc * r.As2 - N) / steel.Rs)
    step = where(step > least, minimum(step, most), most)
    return where(margin(step, *case) >= 0, step, most)
