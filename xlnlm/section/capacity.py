"""How much a section carries along any line of loads, with the neutral axis free to turn. N and N·mm."""

from functools import lru_cache

import numpy as np

from xlnlm.errors import NOT_CONVERGED, NoSuchState, problem
from xlnlm.numeric import Array, Mask, Values
from xlnlm.roots import find_root
from xlnlm.section import limits, rays
from xlnlm.section.model import Section
from xlnlm.section.surface import LimitSurface, length, limit_surface, unit

_SCAN, _ZOOMS = 17, 7
_NO_MOMENT = 1e-8  # of the squash load times the radius of gyration
_EDGE = 1e-3  # of the way to plain concrete's face, which is as near as its thinnest compressed zone allows

PLAIN_CONCRETE = problem(
    "plain concrete carries only a compressive force that lies inside its outline",
    "Add bars, or check the signs: compression is positive",
    "бетонное сечение воспринимает только сжимающую силу, приложенную внутри его контура",
    "Добавьте арматуру или проверьте знаки: сжатие задаётся со знаком плюс",
)
NO_MOMENT_THAT_WAY = problem(
    "at N = {N:.6g} kN the section carries no moment at {angle:.6g}°",
    "Reduce N, or add bars. With unequal bars it may still carry a moment in another direction: see NLM_MXMY",
    "при N = {N:.6g} кН сечение не воспринимает момент под углом {angle:.6g}°",
    "Уменьшите N или добавьте арматуру. При несимметричном армировании возможен момент другого направления: "
    "см. NLM_MXMY",
)


def utilisation(section: Section, N: Values, Mx: Values, My: Values = 0.0) -> Array:
    """1/λ, where λ times the load reaches the limit state. At most 1 passes."""
    surface = limit_surface(section)
    ratio = gauge(surface, surface.point(N, Mx, My))
    NoSuchState.unless(ratio != np.inf, PLAIN_CONCRETE, "N")
    NoSuchState.unless(ratio >= 0, NOT_CONVERGED, "N")
    return ratio


def gauge(surface: LimitSurface, points: Array) -> Array:
    """The utilisation of points: infinite where no share of the load is carried, NaN where the search failed."""
    size = np.abs(points).max(0)
    ratio = np.where(size > 0, np.inf, 0.0)
    cases = np.flatnonzero((size > 0) & (_within_outline(surface, points) if surface.is_plain else True))
    if cases.size:
        scaled = points[:, cases] / size[cases]  # so that no square underflows
        ratio[cases] = size[cases] * length(scaled) / rays.from_origin(surface, unit(scaled)).distance
    return ratio


def _within_outline(surface: LimitSurface, points: Array) -> Mask:
    import shapely

    N, Mx, My = surface.forces(points)
    hull, divisor = shapely.Polygon(surface.section.corners * (1 - _EDGE)), np.maximum(N, 1e-100)
    return (N > 0) & shapely.contains_xy(hull, My / divisor, Mx / divisor)


@lru_cache(maxsize=256)
def axial_range(surface: LimitSurface) -> tuple[float, float]:
    """The N that the section carries with no moment at all, as points."""
    tension, compression = gauge(surface, np.array([[-1.0, 1.0], [0, 0], [0, 0]]))
    return -1 / tension, 1 / compression


def require_N_in_range(surface: LimitSurface, N: Array) -> None:
    scale = surface.section.force_scale
    low, uniform = surface.poles[0] * scale * (1 + 1e-12)
    if not np.all((low <= N) & (uniform >= N)):
        high = surface.summit[0] * scale * (1 + 1e-12)
        inside = (low <= N) & (high >= N)
        NoSuchState.unless(inside, limits.N_OUT_OF_RANGE, "N", N=N / 1e3, low=low / 1e3 + 0.0, high=high / 1e3)


def ultimate_moment(section: Section, N: Values, angle: Values = 0.0) -> Array:
    """The greatest moment at N in the direction `angle`, in radians from +Mx towards +My."""
    surface = limit_surface(section)
    N, angle = np.broadcast_arrays(np.atleast_1d(N), angle)
    start, one_newton_mm = surface.point(N, 0.0, 0.0), surface.point(0.0, np.cos(angle), np.sin(angle))
    require_N_in_range(surface, N)
    reach = last_exit(surface, start, unit(one_newton_mm))
    NoSuchState.unless(~np.isnan(reach), NOT_CONVERGED, "N")
    NoSuchState.unless(reach > _NO_MOMENT, NO_MOMENT_THAT_WAY, "N", N=N / 1e3, angle=np.degrees(angle))
    return reach / length(one_newton_mm)


def last_exit(surface: LimitSurface, start: Array, direction: Array) -> Array:
    """How far each ray runs until it last leaves the surface: 0 if it is never inside, NaN if the search failed."""
    hit = rays.from_point(surface, start, direction)
    in_cap = surface.section.concrete.law.falls & ~(hit.s < limits.AXIS_AT_BOTTOM)
    if (left := np.flatnonzero(np.isnan(hit.distance) | in_cap)).size:
        hit.distance[left] = _exit_by_gauge(surface, start[:, left], direction[:, left])
    return hit.distance


def _exit_by_gauge(surface: LimitSurface, start: Array, direction: Array) -> Array:
    """Utilisation has one minimum along a line. Zoom in on it until a point inside is found, then seek 1 past that."""

    def excess(t: Array, *line: Array) -> Array:
        return np.minimum(gauge(surface, np.array(line[:3]) + t * np.array(line[3:])), 10.0) - 1

    line, count = np.concatenate([start, direction]), start.shape[1]
    low, high = np.zeros(count), length(start[1:]) + 1.5 * length(surface.net.points[1:]).max()
    reach, brackets, cases = np.zeros(count), np.full((4, count), np.nan), np.arange(count)
    for _ in range(_ZOOMS):
        t, rows = np.linspace(low, high, _SCAN).T, np.arange(cases.size)
        over = excess(t.ravel(), *line[:, cases].repeat(_SCAN, 1)).reshape(t.shape)
        inside = (over < 0) & (line[0, cases, None] > 0 if surface.is_plain else True)
        last = _SCAN - 2 - inside[:, -2::-1].argmax(1)
        found = inside.any(1)
        brackets[:, cases[found]] = np.array([v[rows, last + i] for i in (0, 1) for v in (t, over)])[:, found]
        reach[cases[np.isnan(over).any(1)]] = np.nan
        least = np.nan_to_num(over, nan=9.0).argmin(1)
        before, after = np.maximum(least - 1, 0), np.minimum(least + 1, _SCAN - 1)
        # Convexity bounds how far the minimum can lie below the samples.
        bound = over[rows, least] - (np.maximum(over[rows, before], over[rows, after]) - over[rows, least])
        hopeful = ~found & ((bound < 0) | (least == 0)) & (over[rows, least] < 1)
        cases, low, high = cases[hopeful], t[rows, before][hopeful], t[rows, after][hopeful]
        if not cases.size:
            break
    if (cases := np.flatnonzero(~np.isnan(brackets[0]))).size:
        reach[cases] = find_root(excess, *brackets[:, cases], *line[:, cases], tol=1e-10)
        ends = excess(reach[cases], *line[:, cases])
        # A folded cap makes utilisation jump. The result is then the last point inside.
        reach[cases] = np.where(np.isnan(ends), np.nan, reach[cases] * np.where(ends > 1e-9, 1 - 1e-9, 1.0))
    return reach
