"""The strain plane that carries a given load (SP 63 8.1.23), with no concrete in tension."""

from functools import lru_cache

import numpy as np

from xlnlm.errors import NOT_CONVERGED, NoSuchState, problem
from xlnlm.materials import Law
from xlnlm.materials.law import Line, Piece
from xlnlm.numeric import Array, Values
from xlnlm.roots import find_root
from xlnlm.section import limits, rays
from xlnlm.section.capacity import PLAIN_CONCRETE, gauge
from xlnlm.section.integrator import Plane, forces
from xlnlm.section.model import Section
from xlnlm.section.surface import LimitSurface, length, limit_surface, unit

_MOST_STEPS = 60
_PROBES = np.hstack([np.zeros((3, 1)), np.eye(3)])[:, :, None]
_AT_THE_LIMIT = 1e-8

OVERLOADED = problem(
    "the load exceeds the capacity by {percent:.4g} % (utilisation {ratio:.6g})",
    "There is no such state. Reduce the load or strengthen the section",
    "нагрузка превышает несущую способность на {percent:.4g} % (коэффициент использования {ratio:.6g})",
    "Такого состояния нет. Уменьшите нагрузку или усильте сечение",
)


def strain_plane(section: Section, N: Values, Mx: Values, My: Values = 0.0) -> Plane:
    """One plane for each load. A load beyond the limit state is refused."""
    surface = limit_surface(section)
    load = surface.point(N, Mx, My)
    planes, balanced = _solve(surface, load)
    most, least = fibre_strains(section, Plane(*planes))
    usage = limits.concrete_usage(section.concrete, most, least)
    for group in section.bar_groups:
        usage = np.maximum(usage, np.abs(group.strains(*planes)).max(0) / group.steel.eps_s2)
    # Past the peak of a falling diagram a load may find a state and yet exceed the limit state's.
    past_peak = section.concrete.law.falls & (most > 0.9 * section.concrete.eps_b0)
    sound = balanced & (usage <= 1)
    if (doubtful := np.flatnonzero(~sound | past_peak)).size:
        ratio = np.zeros(load.shape[1])
        ratio[doubtful] = gauge(surface, load[:, doubtful])
        NoSuchState.unless(ratio != np.inf, PLAIN_CONCRETE, "N")
        NoSuchState.unless(~(ratio > 1 + _AT_THE_LIMIT), OVERLOADED, "", ratio=ratio, percent=100 * (ratio - 1))
        NoSuchState.unless(sound | (ratio >= 1 - _AT_THE_LIMIT), NOT_CONVERGED, "N")
        if (cases := np.flatnonzero(~sound)).size:
            planes[:, cases] = surface.plane(*rays.from_origin(surface, unit(load[:, cases]))[:2])
    return Plane(*planes)


def fibre_strains(section: Section, plane: Plane) -> tuple[Array, Array]:
    """The concrete's greatest and least strain."""
    strains = plane.eps_0 + section.corners[:, 1:] * plane.kx + section.corners[:, :1] * plane.ky
    return strains.max(0), strains.min(0)


@lru_cache(maxsize=256)
def _unending(law: Law) -> Law:
    """The law with its last stress held, so that a trial may pass the limit strain and come back."""
    *others, last = law.pieces
    if isinstance(last.stress, Line) and last.stress.slope == 0:
        return Law((*others, last._replace(end=1e9)))
    return Law((*law.pieces, Piece(law.end, 1e9, Line(law.held(law.end), 0.0))))


def _solve(surface: LimitSurface, load: Array) -> tuple[Array, Array]:
    """Newton's method on the potential energy, never stepping past its lowest point on the step's line."""
    section, law = surface.section, _unending(surface.section.concrete.law)
    # In these strains the uncracked concrete is as stiff one way as another, and its stiffness is about 1.
    to_plane = surface.to_point.T * (section.force_scale * 1e-4 * section.concrete.Rb / law.held(1e-4))

    def residual(strains: Array, load: Array) -> Array:
        carried = forces(section, Plane(*to_plane @ strains.reshape(3, -1)), law)
        return (surface.to_point @ np.array(carried)).reshape(strains.shape) - load

    def slope(t: Array, size: Array, *rows: Array) -> Array:
        strains, step, load = np.array(rows).reshape(3, 3, -1)
        return (residual(strains + t * step, load) * step).sum(0) / size

    solved, balanced = np.zeros_like(load), np.abs(load).max(0) < 1e-100
    cases = np.flatnonzero(~balanced)
    load = load[:, cases]
    strains, before, step, downhill = load.copy(), np.zeros_like(load), load.copy(), np.full(cases.size, np.inf)
    tolerance = 1e-10 * length(load)
    for _ in range(_MOST_STEPS if cases.size else 0):
        probe = 1e-7 * length(strains)
        found = residual(strains[:, None] + _PROBES * probe, load[:, None])
        uphill = (found[:, 0] * step).sum(0)
        if (past := np.flatnonzero(uphill > 0.5 * downhill)).size:
            rows, ones = np.vstack([before, step, load])[:, past], np.ones(past.size)
            t = find_root(slope, 0 * ones, -ones, ones, uphill[past] / downhill[past], downhill[past], *rows, tol=0.1)
            strains[:, past] = before[:, past] + t * step[:, past]
            found[..., past] = residual(strains[:, None, past] + _PROBES * probe[past], load[:, None, past])

        off = found[:, 0]
        done = length(off) <= tolerance
        solved[:, cases], balanced[cases] = strains, done
        going = ~done & (length(strains) < 1e4)
        if not going.any():
            break
        step = _downhill_step((found[:, 1:] - found[:, :1]) / probe, off)
        step *= np.minimum(1, 10 * length(strains) / np.maximum(length(step), 1e-300))
        before, strains, downhill = strains, strains + step, -(off * step).sum(0)
        if not going.all():
            kept = (cases, load, tolerance, before, strains, step, downhill)
            cases, load, tolerance, before, strains, step, downhill = (values[..., going] for values in kept)
    return to_plane @ solved, balanced


def _downhill_step(stiffness: Array, off: Array) -> Array:
    """Yielding leaves a direction with no stiffness, and a falling diagram one with less than none."""
    values, axes = np.linalg.eigh((stiffness + stiffness.transpose(1, 0, 2)).T / 2)
    return -np.einsum("nij,nj->in", axes, np.einsum("nij,in->nj", axes, off) / np.maximum(np.abs(values), 1e-11))
