"""A section bent by Mx alone at a given N, with any law of the concrete, tension included.

Where the section is not symmetric about the plane of bending, its neutral axis turns until My vanishes.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from xlnlm.materials import Law
from xlnlm.numeric import Array, Mask, Values, columns
from xlnlm.roots import find_root, first_root
from xlnlm.section import limits
from xlnlm.section.equilibrium import fibre_strains
from xlnlm.section.integrator import Plane, forces, resultants
from xlnlm.section.model import Section, extremes
from xlnlm.section.ultimate import limit_plane_towards

FAILURE, CRACKING, YIELD = 0, 1, 2

_PATH = np.array([-1, -0.3, 0, 0.02, 0.05, 0.09, 0.14, 0.2, 0.26, 0.32, 0.38, 0.44, 0.5, 0.65, 0.8, 1])[:, None]
_FINE_PATH = np.interp(np.arange(16 * _PATH.size - 15) / 16, np.arange(_PATH.size), _PATH.ravel())[:, None]
_DEPTHS = np.array([0, 0.25, 0.5, 1])[:, None]
_TOLERANCE = 0.3 * limits.RESIDUAL
_FEW = 100  # cases, for which a fine path is quicker than a coarse one

# The strain of a group's bars at the cracks, from its number, their mean strains, and a value of each case's own.
AtCracks = Callable[[int, Array, Array], Array]
# A plane for each case, from the unknown, the neutral axis's turn and the case's own values.
Family = Callable[..., Plane]


class Bent(NamedTuple):
    plane: Plane
    N: Array
    M: Array
    found: Mask


@dataclass(frozen=True)
class Bending:
    section: Section
    law: Law
    at_cracks: AtCracks | None = None

    def at_curvature(self, kx: Values, N: Values = 0.0, uncracked: Mask = False, own: Values = 0.0) -> Bent:
        """Under tension there may be two states, so the caller says which cases have not cracked."""
        cases, limit = columns(kx, N, uncracked, own), self.section.concrete.eps_b2
        bent = self._at_curvature(limit, *cases)
        if not is_symmetric(self.section) and (lost := np.flatnonzero(~bent.found)).size:
            # Near failure a trial turn of the axis may balance N only past the limit strain. Let it, to learn its My.
            again = replace(self, law=self.law.uncrushing)._at_curvature(np.inf, *(case[lost] for case in cases))
            sound = again.found & (fibre_strains(self.section, again.plane)[0] <= limit)
            for whole, part in zip((*bent.plane, *bent[1:]), (*again.plane, *again[1:]), strict=True):
                whole[lost[sound]] = part[sound]
        return bent

    def _at_curvature(self, limit: float, kx: Array, N: Array, uncracked: Array, own: Array) -> Bent:
        concrete, corners = self.section.concrete, self.section.corners
        gentle = 1e-5 / self._lever

        def family(top: Array, turn: Array, kx: Array, _: Array) -> Plane:
            ky = np.tan(turn) * (np.abs(kx) + gentle)
            return Plane(top - extremes(corners, kx, ky)[1], kx, ky)

        def grid(turn: Array, kx: Array, uncracked: Array) -> Array:
            least, most = extremes(corners, kx, np.tan(turn) * (np.abs(kx) + gentle))
            lowest = np.where(uncracked, self.law.start + most - least, -0.2)
            beyond = np.array([[-concrete.tension.eps_top], [0.1 * concrete.eps_b0], [concrete.eps_b0], [1.0]])
            tops = np.vstack([lowest, (most - least) * _DEPTHS, most - least + beyond])
            return np.minimum(np.maximum(np.sort(tops, axis=0), lowest), limit)

        return self._solve(family, grid, (N * 0 + 1, N * 0, N), own, kx, uncracked)

    def at_event(self, event: Values, sense: Values, N: Values = 0.0, M: Values = None) -> Bent:
        """The state at FAILURE, CRACKING or YIELD, or at failure if that comes first. `sense` is −1 for hogging.

        With `M`, N < 0 and M grow together. Without it, N is held.
        """
        event, sense, N = columns(event, sense, N)
        aim = (N * 0 + 1, N * 0, N)
        if M is not None:
            size = np.hypot(M / self._lever, N) * self._lever
            aim = (sense * M / size, -sense * N / size, N * 0)
        if N.size > _FEW or not is_symmetric(self.section):
            return self._solve(self.event_plane, lambda turn, *_: _PATH + turn * 0, aim, N * 0, event, sense)
        path = _event_paths(self)[:, :, (2 * event + (sense < 0)).astype(int)]
        return self._solve(
            self.event_plane, lambda turn, *_: _FINE_PATH + turn * 0, aim, N * 0, event, sense, path=path
        )

    def usage(self, plane: Plane, event: Values) -> Array:
        """How near each plane is to CRACKING (SP 63 8.1.30) or to the YIELD of a stretched bar; 1 is at it."""
        most, least = fibre_strains(self.section, plane)
        tension = self.section.concrete.tension
        cracking = -least / limits.concrete_limit(tension.eps_0, tension.pieces[-1].end, -least, -most)
        return np.where(event == CRACKING, cracking, self.yielding(plane) * (event == YIELD))

    def yielding(self, plane: Plane) -> Array:
        yielding = np.zeros(plane.eps_0.size)
        for steel, points in self.section.steel_fibres:
            yielding = np.maximum(yielding, -(plane.eps_0 + extremes(points, plane.kx, plane.ky)[0]) / steel.eps_s0)
        return yielding

    def carried(self, plane: Plane, own: Array) -> Array:
        """Rows N, Mx and My."""
        total = resultants(self.section, np.array(plane), self.law)
        for number, group in enumerate(self.section.bar_groups if self.at_cracks else ()):
            assert self.at_cracks
            mean, stress = group.strains(plane), group.steel.law.held
            total += group.levers @ (stress(self.at_cracks(number, mean, own)) - stress(mean))
        return total

    @cached_property
    def _lever(self) -> float:
        return self.section.outline.area**0.5

    def event_plane(self, s: Array, turn: Array, event: Values, sense: Values) -> Plane:
        """The limit plane at position `s` of its path, scaled down to the event if that comes sooner."""
        failure = limit_plane_towards(self.section, s, sense * np.cos(turn), np.sin(turn))
        sooner = np.maximum(self.usage(failure, event), 1.0)
        return Plane(*(part / sooner for part in failure))

    def _solve(
        self,
        family: Family,
        grid: Callable[..., Array],
        aim: tuple[Array, ...],
        *cases: Array,
        path: Array | None = None,
    ) -> Bent:
        """The first unknown on the grid at which aim[0]·N + aim[1]·M reaches aim[2]. `cases` begin with `own`.

        `path` is the forces and the planes on that grid, where they are known.
        """
        scale, given = self.section.force_scale, np.array([*aim, *cases])

        def evaluate(t: Array, rows: Array) -> Array:
            plane = family(t, rows[0], *rows[5:])
            return judged(*rows[1:4], *self.carried(plane, rows[4]), *plane)

        def judged(per_N: Array, per_M: Array, target: Array, N: Array, Mx: Array, My: Array, *plane: Array) -> Array:
            return np.array([(per_N * N + per_M * Mx - target) / scale, My / (scale * self._lever), N, Mx, *plane])

        def level(turn: Array, *given: Array) -> Array:
            known = None if path is None else judged(*given[:3], *path)
            return first_root(evaluate, grid(turn, *given[4:]), np.array([turn, *given]), _TOLERANCE, known)

        turn, symmetric = np.zeros(aim[0].size), is_symmetric(self.section)
        if not symmetric:
            ends = turn + 1e-3
            bracket = (turn - 1.55, -ends, turn + 1.55, ends)
            turn = find_root(lambda *case: level(*case)[1], *bracket, *given, tol=2 * _TOLERANCE)
        off, sideways, N, Mx, *plane = level(turn, *given)
        return Bent(Plane(*plane), N, Mx, np.abs(off) + np.abs(sideways) * (not symmetric) <= limits.RESIDUAL)


@lru_cache(maxsize=256)
def _event_paths(bending: Bending) -> Array:
    """N, Mx, My and the plane along the path of each event and sense. They do not depend on the load."""
    s, column = (values.ravel() for values in np.meshgrid(_FINE_PATH, np.arange(6), indexing="ij"))
    plane = bending.event_plane(s, 0 * s, column // 2, 1 - 2 * (column % 2))
    return np.array([*bending.carried(plane, 0 * s), *plane]).reshape(6, -1, 6)


@lru_cache(maxsize=256)
def is_symmetric(section: Section) -> bool:
    """Whether planes with a level neutral axis carry no My."""
    curvature = 1e-3 / np.ptp(section.corners[:, 1])
    probes = Plane(np.array([5e-4, 1e-4, -1e-4, -5e-3]), curvature * np.array([0, 2, -3, 1]), 0.0)
    return bool(np.abs(forces(section, probes).My).max() < 1e-12 * section.force_scale * section.outline.area**0.5)
