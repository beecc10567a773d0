"""Limit states of any section."""

from typing import NamedTuple

import numpy as np

from xlnlm.numeric import Array, Values, columns
from xlnlm.section import limits
from xlnlm.section.integrator import Forces, Plane, forces
from xlnlm.section.model import Section, extremes


class LimitState(NamedTuple):
    plane: Plane
    forces: Forces
    residual: Values  # N, out of equilibrium


def limit_plane(section: Section, s: Values, theta: Values) -> Plane:
    """The limit plane at position `s` of its path (see `limits`), compressing the side that `theta` points to.

    `theta` is in radians, from the top towards the right.
    """
    s, theta = columns(s, theta)
    return limit_plane_towards(section, s, np.cos(theta), np.sin(theta))


def limit_plane_towards(section: Section, s: Array, cos: Values, sin: Values) -> Plane:
    """The same, with the direction as its upward and rightward parts, of any length."""
    reach = _extremes_one_way if type(cos) is float else extremes
    lowest, highest = reach(section.corners, cos, sin)
    height = highest - lowest
    bars = []
    for steel, points in section.steel_fibres:
        bars += [((highest - outer) / height, 1 / steel.eps_s2) for outer in reach(points, cos, sin)]
    top, bottom = limits.limit_strains(s, section.concrete, bars)
    curvature = (top - bottom) / height
    return Plane(top - curvature * highest, curvature * cos, curvature * sin)


def _extremes_one_way(points: Array, cos: Values, sin: Values) -> tuple[Values, Values]:
    levels = points.dot((sin, cos)).tolist()
    return min(levels), max(levels)


def limit_state(section: Section, N: Values, theta: Values = 0.0) -> LimitState:
    """The limit state under N with the neutral axis square to `theta`. Results are arrays, one element per case."""

    def axial(s: Values, theta: Values) -> Values:
        return forces(section, limit_plane(section, s, theta)).N

    N, theta = columns(N, theta)
    s, inside = limits.balance(axial, N, 0.1, section.force_scale, theta)
    limits.require_in_range(inside, axial, N, theta)
    plane = limit_plane(section, s, theta)
    carried = forces(section, plane)
    limits.require_equilibrium(carried.N - N, section.force_scale)
    return LimitState(plane, carried, carried.N - N)
