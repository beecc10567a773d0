"""A reinforced-concrete section. N, mm, MPa."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xlnlm.errors import BadInput, problem
from xlnlm.materials import Concrete, Steel
from xlnlm.numeric import Array
from xlnlm.section.outline import Outline

_TOUCH = 1e-6  # mm: bars may touch the face or each other

_BAR_OUTSIDE = problem(
    "the bar at ({x:g}, {y:g}) is not wholly inside the concrete",
    "Coordinates and covers are to the bar's centre, in mm",
    "стержень в точке ({x:g}; {y:g}) выходит за пределы бетона",
    "Координаты и расстояния от грани задаются до центра стержня, в мм",
)
_BARS_OVERLAP = problem(
    "the bars at ({x:g}, {y:g}) and ({x2:g}, {y2:g}) overlap",
    "Move or remove one of them",
    "стержни в точках ({x:g}; {y:g}) и ({x2:g}; {y2:g}) пересекаются",
    "Сдвиньте или уберите один из них",
)
_NO_AREA = problem(
    "the bar at ({x:g}, {y:g}) has no area",
    "Give it a diameter above zero",
    "у стержня в точке ({x:g}; {y:g}) нет площади",
    "Задайте диаметр больше нуля",
)


class Bar(NamedTuple):
    """A bar, or with no diameter a share of reinforcement that is known by its area alone."""

    x: float
    y: float
    area: float
    steel: Steel
    diameter: float = 0.0

    @classmethod
    def round(cls, x: float, y: float, diameter: float, steel: Steel) -> "Bar":
        return cls(x, y, math.pi * diameter * abs(diameter) / 4, steel, diameter)


class BarGroup(NamedTuple):
    """The bars of one steel, as columns measured from the section's centroid."""

    steel: Steel
    x: Array
    y: Array
    levers: Array  # rows A, A·y and A·x, which turn the bars' stresses into N, Mx and My

    def strains(self, eps_0: Array, kx: Array, ky: Array) -> Array:
        """A row for each bar, and a column for each plane."""
        return eps_0 + kx * self.y + ky * self.x


@dataclass(frozen=True, eq=False)
class Section:
    """With `net`, bars displace the concrete that they stand in."""

    outline: Outline
    concrete: Concrete
    bars: tuple[Bar, ...] = ()
    net: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "bars", tuple(self.bars))
        if self.bars:
            _check_bars(self.outline, self.bars)

    @cached_property
    def edges(self) -> tuple[Array, Array]:
        return self.outline.edges(self.outline.centroid)

    @cached_property
    def corners(self) -> Array:
        """Rows of (x, y) from the centroid: the fibres that may be the most strained."""
        return np.array(self.outline.polygon.convex_hull.exterior.coords[:-1]) - self.outline.centroid

    @cached_property
    def bar_groups(self) -> tuple[BarGroup, ...]:
        x0, y0 = self.outline.centroid
        groups = []
        for steel in dict.fromkeys(bar.steel for bar in self.bars):
            x, y, area = np.array([(bar.x - x0, bar.y - y0, bar.area) for bar in self.bars if bar.steel == steel]).T
            groups.append(BarGroup(steel, x[:, None], y[:, None], np.array([area, area * y, area * x])))
        return tuple(groups)

    @cached_property
    def force_scale(self) -> float:
        """About the squash load: what a residual force is measured against."""
        return self.outline.area * self.concrete.Rb + sum(bar.area * bar.steel.Rs for bar in self.bars)


def _check_bars(outline: Outline, bars: tuple[Bar, ...]) -> None:
    import shapely

    x, y, area, radius = np.array([(bar.x, bar.y, bar.area, bar.diameter / 2) for bar in bars]).T
    cover = shapely.distance(outline.polygon.boundary, shapely.points(x, y))
    inside = shapely.contains_xy(outline.polygon, x, y) & (cover >= radius - _TOUCH)
    for sound, fault in ((area > 0, _NO_AREA), (inside, _BAR_OUTSIDE)):
        first = int(np.argmin(sound))
        BadInput.unless(bool(sound[first]), fault, "section", x=x[first], y=y[first])
    clash = np.hypot(x - x[:, None], y - y[:, None]) < radius + radius[:, None] - _TOUCH
    for i, j in np.argwhere(np.triu(clash & (radius * radius[:, None] > 0), 1))[:1]:
        raise BadInput(_BARS_OVERLAP, "section", x=x[i], y=y[i], x2=x[j], y2=y[j])
