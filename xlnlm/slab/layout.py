"""A slab as a plate: its mesh, its columns, the bands in which bars are laid, and the patterns of live load."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xlnlm.numeric import Array, Index, Mask
from xlnlm.slab.plate import Plate
from xlnlm.slab.slab import Slab
from xlnlm.text import Text

# In shares of the clear span from a column's face. Curvature gathers at the face, so the elements are small there.
CORE, SUPPORT = 0.1, 0.25
# Fewer nodes than these make a span that is just cracking up to 4 % too stiff.
_NODES = (0.0, 0.015, CORE, 0.175, SUPPORT, 1 / 3, 5 / 12, 0.5)
_SMALL_SLAB_NODES = (0.0, 0.015, 0.05, CORE, 0.15, 0.2, SUPPORT, 0.3, 0.35, 0.4, 0.45, 0.5)
_SMALL_SLAB_BAYS = 4
_SAMPLES_PER_SPAN = 24

Floats = tuple[float, ...]


class Pattern(NamedTuple):
    name: Text
    bays: Mask


class Line:
    """One direction of the grid. The first column's axis is at 0."""

    def __init__(self, spans: Floats, column: float, overhang: float, nodes: Floats, fineness: int) -> None:
        self.spans, self.column = np.array(spans), column
        self.axes = np.r_[0.0, np.cumsum(spans)]
        self.ends = np.array([-column / 2 - overhang, self.axes[-1] + column / 2 + overhang])
        coarse = self._marks(nodes)
        self.nodes = np.r_[*(np.linspace(*cell, fineness, endpoint=False) for cell in pairwise(coarse)), coarse[-1]]
        # Bars keep their area along a `length` and across a `width`. Even lengths are supports, and odd ones spans.
        self.lengths, self.widths = self._marks((SUPPORT,)), self._marks((CORE, SUPPORT))
        between = (np.linspace(*bay, _SAMPLES_PER_SPAN + 1) for bay in pairwise(self.axes))
        self.samples = np.unique(np.r_[self.ends, *between])

    def bay(self, places: Array) -> Index:
        return band(self.axes, places)

    def in_column(self, places: Array) -> Mask:
        return np.abs(places[:, None] - self.axes).min(axis=1) < self.column / 2

    def faces(self) -> Index:
        """[column, side]: the nodes on the columns' faces."""
        places = self.axes[:, None] + [-self.column / 2, self.column / 2]
        return np.abs(places[..., None] - self.nodes).argmin(axis=-1)

    def chord(self) -> Array:
        """[sample, column]: straight lines between the columns."""
        return np.array([np.interp(self.samples, self.axes, unit) for unit in np.eye(self.axes.size)]).T

    def _marks(self, shares: Floats) -> Array:
        clear = (self.spans - self.column)[:, None] * shares + self.column / 2
        inside = np.r_[(self.axes[:-1, None] + clear).ravel(), (self.axes[1:, None] - clear).ravel()]
        outer_faces = [-self.column / 2, self.axes[-1] + self.column / 2] if 0 in shares else []
        marks = np.sort(np.r_[self.ends, inside, outer_faces])
        return marks[np.r_[True, np.diff(marks) > 1e-3]]


def band(marks: Array, places: Array) -> Index:
    """Which interval between the marks each place is in. The first and the last have no outer end."""
    return np.clip(np.searchsorted(marks, places) - 1, 0, marks.size - 2)


class Layout:
    """`fineness` divides each element that many times each way."""

    def __init__(self, slab: Slab, fineness: int = 1) -> None:
        self.slab, self.fineness = slab, fineness
        nodes = _SMALL_SLAB_NODES if len(slab.spans_x) * len(slab.spans_y) <= _SMALL_SLAB_BAYS else _NODES
        self.x = Line(slab.spans_x, slab.columns.size_x, slab.overhang, nodes, fineness)
        self.y = Line(slab.spans_y, slab.columns.size_y, slab.overhang, nodes, fineness)
        self.plate = Plate(self.x.nodes, self.y.nodes)
        self.joints = np.outer(self.x.in_column(self.plate.x.points), self.y.in_column(self.plate.y.points))
        self.patterns = _patterns(len(slab.spans_x), len(slab.spans_y), slab.pressure(1, live=True) > 0)
        self._corners = self.x.faces()[:, :, None, None], self.y.faces()[None, None]

    def forces(self, number: int, pattern: Pattern) -> Array:
        """The nodal forces of a model's load."""
        return self.nodal(self.slab.pressure(number, live=False), self.slab.pressure(number, live=True), pattern)

    def nodal(self, permanent: float, live: float, pattern: Pattern) -> Array:
        loaded = pattern.bays[np.ix_(self.x.bay(self.plate.x.points), self.y.bay(self.plate.y.points))]
        return self.plate.nodal(permanent + live * loaded)

    def springs(self, E: float) -> Array:
        """Each column as springs at the four corners of its rigid joint: EA/H below it, and 4EI/H below and above."""
        c, (i, j) = self.slab.columns, self._corners
        EA = E * c.size_x * c.size_y
        # The vertical springs, half a column from its axis, already resist turning with 3EI/H.
        turning = EA / 12 * (1 / c.below + (4 / c.above if c.above else 0))
        springs = np.zeros(self.plate.shape)
        springs[2 * i, 2 * j] = EA / c.below / 4
        springs[2 * i + 1, 2 * j] = turning * c.size_x**2 / 4
        springs[2 * i, 2 * j + 1] = turning * c.size_y**2 / 4
        return springs

    def reactions(self, u: Array, springs: Array) -> Array:
        """[F, Mx, My; column along x; column along y]. A positive Mx moves the reaction towards +x."""
        (i, j), held, side = self._corners, springs * u, np.array([-0.5, 0.5])
        F = held[2 * i, 2 * j]
        Mx = held[2 * i + 1, 2 * j] + F * side[:, None, None] * self.x.column
        My = held[2 * i, 2 * j + 1] + F * side * self.y.column
        return np.array([F, Mx, My]).sum(axis=(2, 4))

    def deflections(self, u: Array) -> Array:
        """At the samples, from the surface through the columns' heads: their shortening is not the slab's sag."""
        x, y = self.plate.x, self.plate.y
        heads = x.at(self.x.axes) @ u @ y.at(self.y.axes).T
        return x.at(self.x.samples) @ u @ y.at(self.y.samples).T - self.x.chord() @ heads @ self.y.chord().T


def _patterns(nx: int, ny: int, has_live_load: bool) -> list[Pattern]:
    """The paper's five, and its strips turned the other way, which a slab needs unless it is the same both ways."""
    i, j = np.indices((nx, ny))
    full = Pattern(Text("all bays", "все пролёты"), i >= 0)
    partial = [
        Pattern(Text("odd strips along y", "нечётные полосы вдоль y"), i % 2 == 0),
        Pattern(Text("even strips along y", "чётные полосы вдоль y"), i % 2 == 1),
        Pattern(Text("odd strips along x", "нечётные полосы вдоль x"), j % 2 == 0),
        Pattern(Text("even strips along x", "чётные полосы вдоль x"), j % 2 == 1),
        Pattern(Text("chequerboard 1", "шахматная 1"), (i + j) % 2 == 0),
        Pattern(Text("chequerboard 2", "шахматная 2"), (i + j) % 2 == 1),
    ]
    distinct: dict[bytes, Pattern] = {}
    for pattern in [full, *partial * has_live_load]:
        if pattern.bays.any():
            distinct.setdefault(pattern.bays.tobytes(), pattern)
    return list(distinct.values())
