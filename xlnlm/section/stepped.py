"""Bending in closed form: a symmetric section of stacked rectangles, with straight-line diagrams and N ≥ 0.

Name a plane by its curvature k and the strain `top` of its compressed face. A *kink* is a break of a diagram standing
at a step of the width or at a row of bars: it happens when top = strain + k·depth. Between kinks, k·N is a quadratic
in k and top, so a state is the root of one. These are proposals: the caller has the integrator confirm them.
"""

import math
from bisect import bisect_left
from collections import Counter
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xlnlm.materials import Law
from xlnlm.materials.law import Line
from xlnlm.numeric import Array, Values, nonzero
from xlnlm.section.bending import CRACKING, FAILURE, YIELD, Bending, is_symmetric
from xlnlm.section.integrator import Plane, forces
from xlnlm.section.model import Section

_MOST_KINKS = 48  # work and memory grow as their square
_CASES_AT_ONCE = 256


class _Locus(NamedTuple):
    """The planes at one event, as the neutral axis crosses the section: straight stretches in (k, top)."""

    most_before: list[float]  # the greatest N up to each corner
    least_after: list[float]  # and the least from it on
    stretches: list[list[float]]  # k, top, their runs, k·N's terms in 1, t and t², and whether the event happens


class Stepped:
    def __init__(self, section: Section, sense: float, kinks: Array) -> None:
        """`kinks` has a row for each: its strain and depth, and what it adds to k·N per r², r and k·r of overrun r."""
        self._sense, self._face = sense, float((sense * section.corners[:, 1]).max())
        strain, depth, square, linear, of_bars = kinks.T
        self._strain, self._depth = strain[:, None], depth[:, None]
        self._stretched = sum(bar.area * bar.steel.law.held(-1.0) for bar in section.bars)
        # What each adds to k·N once it has happened, by the terms top², top, top·k, 1, k and k².
        self._terms = np.array(
            [
                square,
                linear - 2 * square * strain,
                of_bars - 2 * square * depth,
                (square * strain - linear) * strain,
                (2 * square * strain - linear) * depth - of_bars * strain,
                (square * depth - of_bars) * depth,
            ]
        )
        bending = Bending(section, section.concrete.full_law)
        uniform = np.unique([0.0, section.concrete.eps_b2, *strain[strain > 0]])
        self._uniform = forces(section, Plane(uniform, 0.0, 0.0), bending.law).N, uniform
        self._loci = [self._locus(bending, event) for event in (FAILURE, CRACKING, YIELD)]

    def events(self, N: float) -> dict[int, tuple[float, float]] | None:
        """k and top at failure, and at each event before it. None unless each has one state, with a zone in tension."""
        found = {}
        for event, (most_before, least_after, stretches) in zip((FAILURE, CRACKING, YIELD), self._loci, strict=True):
            corner = bisect_left(most_before, N)
            if not 0 < corner < len(most_before) or least_after[corner] < N:
                return None
            k, top, k_run, top_run, c, b, a, happens = stretches[corner - 1]
            t = _rising_root(a, b - N * k_run, c - N * k)
            if happens:
                found[event] = k + t * k_run, top + t * top_run
        return found

    def tops(self, k: Array, N: float) -> Array:
        """The state at each curvature. Where there is more than one, the result is not in equilibrium."""
        if k.size > _CASES_AT_ONCE:
            return np.concatenate([self.tops(part, N) for part in np.array_split(k, k.size // _CASES_AT_ONCE + 1)])
        at_kinks, short = self._strain + self._depth * k, (self._stretched - N) * k
        # N rises with top, so the kinks that have happened are those at which it still falls short.
        happened = at_kinks[:, None] < at_kinks
        a, b, b_k, c, c_k, c_kk = (self._terms @ happened.reshape(len(at_kinks), -1)).reshape(6, *at_kinks.shape)
        passed = (a * at_kinks + b + b_k * k) * at_kinks + c + (c_k + c_kk * k) * k + short < 0
        a, b, b_k, c, c_k, c_kk = self._terms @ passed
        return _rising_root(a, b + b_k * k, c + (c_k + c_kk * k) * k + short)

    def uniform_strain(self, N: float) -> float:
        return float(np.interp(N, *self._uniform))

    def planes(self, k: Array, top: Array) -> Array:
        """Rows eps_0, kx and ky."""
        planes = np.zeros((3, k.size))
        planes[0], planes[1] = top - k * self._face, self._sense * k
        return planes

    def _locus(self, bending: Bending, event: int) -> _Locus:
        """Its corners are where a limit strain and a kink, or two limit strains, happen together."""
        section = bending.section
        height = float(np.ptp(section.corners[:, 1]))
        ends = [(bending.law.end, 0.0), (bending.law.start, height)]
        for steel, points in section.steel_fibres:
            depths = self._face - self._sense * points[:, 1]
            ends += [(steel.eps_s2, depths.min()), (-steel.eps_s2, depths.max()), (-steel.eps_s0, depths.max())]
        strain, depth = np.array(ends).T
        other_strain, other_depth = np.vstack([ends, np.hstack([self._strain, self._depth])]).T[:, :, None]
        axis = (strain * other_depth - other_strain * depth) / nonzero(strain - other_strain) / height
        axis = np.unique(np.round([0.0, 1.0, *axis[(axis > 0) & (axis < 1)]], 14))

        corners = np.array(bending.event_plane(axis / (1 + axis), 0 * axis, event, self._sense))
        middles = Plane(*(corners[:, :-1] + corners[:, 1:]) / 2)
        k = self._sense * corners[1]
        top, N = corners[0] + k * self._face, forces(section, Plane(*corners), bending.law).N
        first, last = k[:-1] * N[:-1], k[1:] * N[1:]
        middle = self._sense * middles.kx * forces(section, middles, bending.law).N
        bend = 2 * (first - 2 * middle + last)
        happens = (event == FAILURE) | (bending.usage(middles, event) > 1 - 1e-9)
        stretches = np.array([k[:-1], top[:-1], np.diff(k), np.diff(top), first, last - first - bend, bend, happens])
        least_after = np.minimum.accumulate(N[::-1])[::-1]
        return _Locus(np.maximum.accumulate(N).tolist(), least_after.tolist(), stretches.T.tolist())


@lru_cache(maxsize=256)
def stepped(section: Section, sense: float) -> Stepped | None:
    """None where the section does not suit. `sense` is −1 for hogging."""
    law, (first, second) = section.concrete.full_law, section.edges
    if not (section.bars and law.is_polyline) or law.falls or section.net or section.encased:
        return None
    if (first != second).all(1).any() or not is_symmetric(section):
        return None
    face = (sense * section.corners[:, 1]).max()
    widening: Counter[float] = Counter()
    for (x, y), (next_x, next_y) in zip(first.tolist(), second.tolist(), strict=True):
        if y == next_y:
            widening[face - sense * y] += sense * (x - next_x)
    kinks = [
        (strain, depth, width * turn / 2, width * jump, 0.0)
        for depth, width in widening.items()
        for strain, turn, jump in _breaks(law, Line(0.0, 0.0))
    ]
    for group in section.bar_groups:
        depths, row = np.unique(face - sense * group.places[:, 1], return_inverse=True)
        breaks = _breaks(group.steel.law, Line(group.steel.law.held(-1.0), 0.0))
        areas = np.bincount(row, group.levers[0])
        kinks += [
            (strain, d, 0.0, 0.0, A * turn) for d, A in zip(depths, areas, strict=True) for strain, turn, _ in breaks
        ]
    return Stepped(section, sense, np.array(kinks)) if len(kinks) <= _MOST_KINKS else None


def _rising_root(a: Values, b: Values, c: Values) -> Values:
    """Where a·x² + b·x + c rises through zero, in the form that holds for a = 0 too."""
    return -2 * c / nonzero(b + abs(b * b - 4 * a * c) ** 0.5)


def _breaks(law: Law, before: Line) -> list[tuple[float, float, float]]:
    """The strain, the change of slope and the jump of stress, wherever either is more than rounding."""
    found = []
    for strain, line in zip(law.breaks, law.lines, strict=False):
        if not math.isclose(line.slope, before.slope, rel_tol=1e-13) or abs(line(strain) - before(strain)) > 1e-11:
            found.append((strain, line.slope - before.slope, line(strain) - before(strain)))
        before = line
    return found
