"""The dissertations' three tables: strips, iteration and moment. They present the engine's own result."""

import math
from itertools import pairwise
from typing import NamedTuple

from xlnlm.errors import BadInput, problem
from xlnlm.materials import Concrete, OwnCurve
from xlnlm.section import limits, rectangle
from xlnlm.section.rectangle import Materials, Rectangle, State

_MOST_STEPS = 500

_PAST_THE_END = problem(
    "{eps:g} is past the end of this diagram, {end:.5g}",
    "Give the top strain as a plain number such as 0.002, or leave it out",
    "{eps:g} больше конечной деформации диаграммы {end:.5g}",
    "Задайте деформацию верхней грани в долях единицы, например 0,002, или не задавайте её",
)


class Strip(NamedTuple):
    """Zhemchuev's table 2. The mean stress and the centroid are exact, so the sums are the engine's."""

    eta: float
    eps: float
    width: float
    sigma: float
    mean_sigma: float
    N_bd: float
    eps_c: float
    S_bd: float


class Trial(NamedTuple):
    """Zhemchuev's table 4. As there, eps_s and N_s are positive in tension."""

    eps_b: float
    eps_s: float
    curvature: float
    x: float | None  # uniform strain has no neutral axis
    eps_s2: float
    N_b: float
    N_s2: float
    N_s: float
    residual: float


class Moments(NamedTuple):
    """Zhemchuev's table 5: moments about the neutral axis."""

    N_bd: float
    S_bd: float
    z_b: float
    z_s2: float
    z_s: float
    M_b: float
    M_s: float
    M_s2: float


def strips(concrete: Concrete, eps_max: float | None = None) -> list[Strip]:
    """Strips a tenth of the peak strain wide up to `eps_max`, cut also at each corner of a line diagram."""
    law, peak = concrete.law, concrete.branch.eps_top
    end = eps_max or law.end
    BadInput.unless(end <= law.reach[-1], _PAST_THE_END, "eps_max", eps=end, end=law.end)
    step = max(peak / 10, end / _MOST_STEPS)
    marks = [] if isinstance(concrete.diagram, OwnCurve) else [step * i for i in range(1, math.ceil(end / step))]
    edges = [0.0]
    for eps in sorted((*marks, *law.breaks)):
        if edges[-1] + 1e-9 * peak < eps < end - 1e-9 * peak:
            edges.append(eps)
    rows = [Strip(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)]
    for low, high in pairwise([*edges, end]):
        width = high - low
        mean, moment = law.averages(low, high)
        eps_c = low + width * (moment / mean if mean else 0.5)
        rows.append(Strip(high / peak, high, width, law.held(high), mean, mean * width, eps_c, mean * width * eps_c))
    return rows


def trial(r: Rectangle, state: State, N: float) -> Trial:
    curvature = (state.top - state.bottom) / r.h
    x = state.top / curvature if curvature else None
    return Trial(state.top, -state.eps_s, curvature, x, state.eps_s2, state.N_b, state.N_s2, -state.N_s, state.N - N)


def iterations(r: Rectangle, materials: Materials, N: float) -> list[Trial]:
    """The solver's own steps, from both limit strains to equilibrium."""
    tried: list[float] = []
    rectangle.limit_state(r, materials, N, tried)
    steps = tried[tried.index(rectangle.both_limits(r, materials)) :]
    rows = [trial(r, rectangle.state_at(s, r, materials), N) for s in steps]
    # The dissertations stop at 1e-4 kgf; the steps that follow only polish digits that no one prints.
    settled = next((i for i, row in enumerate(rows) if abs(row.residual) < 1e-3), len(rows))
    return [*rows[:settled], rows[-1]]


def moments(r: Rectangle, state: State) -> Moments | None:
    """None under uniform strain, which has no neutral axis to take moments about."""
    curvature = (state.top - state.bottom) / r.h
    if abs(curvature) * r.h <= 1e-6 * abs(state.top):
        return None
    x = state.top / curvature
    M_b = state.M_b + state.N_b * (x - r.h / 2)
    z_b, z_s2, z_s = M_b / state.N_b if state.N_b else 0.0, x - r.a2, r.h0 - x
    N_bd = state.N_b * curvature / r.b
    return Moments(N_bd, N_bd * z_b * curvature, z_b, z_s2, z_s, M_b, -state.N_s * z_s, state.N_s2 * z_s2)


def concrete_governs(concrete: Concrete, state: State) -> bool:
    most, least = max(state.top, state.bottom), min(state.top, state.bottom)
    return limits.concrete_usage(concrete, most, least) > 1 - 1e-9
