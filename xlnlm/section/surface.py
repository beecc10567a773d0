"""The limit surface: every (N, Mx, My) that brings a section to its limit state.

A point on it is named by `s`, the position on the path of limit planes (see `limits`), and by `theta`, the direction
of bending. Forces are kept as *points*: N over the squash load, and moments over that times the radii of gyration.
A thin wall or a skew outline then looks as round as a square does, and one search serves them all.
"""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from xlnlm.errors import BadInput, problem
from xlnlm.numeric import Array, Values
from xlnlm.section import limits
from xlnlm.section.integrator import Forces, Plane, resultants
from xlnlm.section.model import Section
from xlnlm.section.ultimate import limit_plane_towards

PROBE = 1e-7  # the step in s and in theta that gives the surface's slopes

_PROBE_TURN = np.array([[1.0, -PROBE], [PROBE, 1.0]])
_DIRECTIONS, _RINGS, _SAMPLES = 32, 20, 27
_THINNEST_ZONE = 1e-4  # of the height: plain concrete with less of it compressed carries nothing

_NOT_FINITE = problem(
    "a load is missing or is not a finite number",
    "Give a number for each; 0 where there is none",
    "усилие не задано или не является конечным числом",
    "Задайте каждое числом; если усилия нет — нулём",
)


class Net(NamedTuple):
    """Points spread over the surface, to start searches from."""

    s: Array
    theta: Array
    points: Array


class LimitSurface:
    def __init__(self, section: Section) -> None:
        self.section = section
        squares, axes = np.linalg.eigh(section.outline.inertia / section.outline.area)
        self._per_radius = (axes / np.sqrt(squares)) @ axes.T
        self.to_point = np.eye(3) / section.force_scale
        self.to_point[1:, 1:] = self._per_radius / section.force_scale
        self._to_forces = np.linalg.inv(self.to_point)
        self.is_plain = not section.steel_fibres
        self.first_s = _THINNEST_ZONE if self.is_plain else limits.TENSION

    def point(self, N: Values, Mx: Values, My: Values) -> Array:
        """Rows of three, with a column for each case."""
        loads = np.empty((3, *(np.broadcast(N, Mx, My).shape or (1,))))
        loads[0], loads[1], loads[2] = N, Mx, My
        BadInput.unless(np.isfinite(loads).all(0), _NOT_FINITE, "N, Mx, My")
        return self.to_point @ loads

    def forces(self, points: Array) -> Forces:
        return Forces(*self._to_forces @ points)

    def plane(self, s: Array, theta: Array) -> Plane:
        return self._plane(s, np.array([np.cos(theta), np.sin(theta)]))

    def at(self, s: Array, theta: Array) -> Array:
        return self._carried(self.plane(s, theta))

    def probed(self, s: Array, theta: Array) -> Array:
        """Each point, and its neighbours a PROBE along s and along theta, as [row, which, case]."""
        heading = np.array([np.cos(theta), np.sin(theta)])
        headings = np.concatenate([heading, heading, _PROBE_TURN @ heading], axis=1)
        return self._carried(self._plane(np.concatenate([s, s + PROBE, s]), headings)).reshape(3, 3, -1)

    def _plane(self, s: Array, heading: Array) -> Plane:
        towards = self._per_radius @ heading
        return limit_plane_towards(self.section, s, towards[0], towards[1])

    def _carried(self, plane: Plane) -> Array:
        return self.to_point @ resultants(self.section, np.array(plane), self.section.concrete.law)

    @cached_property
    def poles(self) -> Array:
        """Two columns: uniform tension and uniform compression."""
        return self.at(np.array([limits.TENSION, limits.COMPRESSION]), np.zeros(2))

    @cached_property
    def net(self) -> Net:
        """Spaced by length along the surface, since long stretches of `s` change nothing once the bars have yielded."""
        theta = (np.arange(_DIRECTIONS) + 0.1) * (2 * np.pi / _DIRECTIONS)
        even = np.linspace(-1 if self.first_s < 0 else 0.02, 1, _SAMPLES)
        sampled = even * np.abs(even)
        some = theta[::2]  # each stands for its neighbour too
        points = self.at(np.tile(sampled, some.size), np.repeat(some, _SAMPLES)).reshape(3, some.size, -1)
        steps = np.linalg.norm(np.diff(points), axis=0) + np.linalg.norm(np.diff(unit(points)), axis=0) / 4
        lengths = np.concatenate([np.zeros((some.size, 1)), steps.cumsum(1)], axis=1).repeat(2, 0)
        shares = (np.arange(_RINGS) + 0.5) / _RINGS
        s = np.concatenate([np.interp(shares * length[-1], length, sampled) for length in lengths])
        theta = np.repeat(theta, _RINGS)
        return Net(s, theta, self.at(s, theta))

    @cached_property
    def probed_net(self) -> Array:
        """The first step of every search that starts from the net."""
        return self.probed(self.net.s, self.net.theta)

    @cached_property
    def summit(self) -> Array:
        """The point of the greatest N. Bars that have not yielded at eps_b0 gain from a little curvature."""
        best, s, theta = self.poles[:, 1], np.array(0.75), np.array(0.0)
        spread_s, spread_theta = np.meshgrid(np.linspace(-0.25, 0.25, 17), np.linspace(-np.pi, np.pi, 17))
        for zoom in 0.4 ** np.arange(16):
            near_s, near_theta = (s + zoom * spread_s).ravel(), (theta + zoom * spread_theta).ravel()
            points = self.at(near_s, near_theta)
            top = np.argmax(points[0] - 9 * (near_s == limits.COMPRESSION))  # the pole has no direction to follow
            s, theta = near_s[top], near_theta[top]
            best = points[:, top] if points[0, top] > best[0] * (1 + 1e-12) else best
        return best


@lru_cache(maxsize=256)
def limit_surface(section: Section) -> LimitSurface:
    return LimitSurface(section)


def unit(vectors: Array) -> Array:
    return vectors / np.maximum(length(vectors), 1e-300)


def length(vectors: Array) -> Array:
    return np.sqrt(np.add.reduce(vectors * vectors))
