"""A reinforced-concrete section. N, mm, MPa."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np

from xlnlm.errors import BadInput, problem
from xlnlm.materials import Concrete, Steel
from xlnlm.numeric import Array, Values
from xlnlm.section.outline import Outline
from xlnlm.section.profiles import Profile

_TOUCH = 1e-6  # mm: bars may touch the face or each other
_MOST_STEEL = 90  # per cent of the outline
_LEVELS_AT_ONCE = 1 << 18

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
MOSTLY_STEEL = problem(
    "the steel takes up {share:.0f} % of the section",
    "Areas are in mm², and b and h in mm",
    "арматура занимает {share:.0f} % сечения",
    "Площади задаются в мм², а b и h в мм",
)
_STEEL_OUTSIDE = problem(
    "the encased steel reaches outside the outline",
    "Enlarge the outline, which includes any steel at the face, or turn the steel",
    "жёсткая арматура выходит за контур сечения",
    "Увеличьте контур (он включает и сталь, выходящую на грань) или поверните профиль",
)
_STEEL_OVERLAPS = problem(
    "two parts of the encased steel overlap",
    "A plate's x and y are its centre; the other shapes stand at the centroid",
    "части жёсткой арматуры пересекаются",
    "x и y листа — это его центр; остальные профили стоят в центре тяжести сечения",
)
_BAR_IN_STEEL = problem(
    "the bar at ({x:g}, {y:g}) clashes with the encased steel",
    "Move the bar, or choose smaller steel",
    "стержень в точке ({x:g}; {y:g}) пересекается с жёсткой арматурой",
    "Сдвиньте стержень или уменьшите профиль",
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
    smear: int = 0  # the shares of one smeared area have the same number

    @classmethod
    def round(cls, x: float, y: float, diameter: float, steel: Steel) -> "Bar":
        return cls(x, y, math.pi * diameter * abs(diameter) / 4, steel, diameter)


class BarGroup(NamedTuple):
    """The bars of one steel, measured from the section's centroid."""

    steel: Steel
    places: Array  # columns 1, y and x, which turn a plane into the bars' strains
    levers: Array  # rows A, A·y and A·x, which turn the bars' stresses into N, Mx and My
    outer: Array  # rows of (x, y): the bars that may be the most strained

    def strains(self, planes: Values) -> Array:
        """A row for each bar, and a column for each plane of the rows eps_0, kx and ky."""
        return self.places @ planes


class LevelEdges(NamedTuple):
    """The outline as a level neutral axis sees it: level edges add nothing, and those between two levels are one."""

    y: Array
    dy: Array
    sums: Array  # turns ∫σ·(1, t, t²) dt along each edge into N, Mx and My


class Encased(NamedTuple):
    """Structural steel, in its place. It always displaces the concrete, and may form part of the face."""

    profile: Profile
    steel: Steel


@dataclass(frozen=True, eq=False)
class Section:
    """With `net`, bars displace the concrete that they stand in."""

    outline: Outline
    concrete: Concrete
    bars: tuple[Bar, ...] = ()
    net: bool = False
    encased: tuple[Encased, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "bars", tuple(self.bars))
        if self.bars:
            _check_bars(self.outline, self.bars)
        if self.encased:
            _check_steel(self)

    @cached_property
    def edges(self) -> tuple[Array, Array]:
        return self.outline.edges(self.outline.centroid)

    @cached_property
    def sides(self) -> Array:
        return sides_of(self.edges)

    @cached_property
    def level_edges(self) -> LevelEdges:
        first, second = self.edges
        rising = (first[:, 1] < second[:, 1])[:, None]
        low, high = np.where(rising, first, second), np.where(rising, second, first)
        sloping = low[:, 1] != high[:, 1]
        (x, y), (dx, dy) = low[sloping].T, (high - low)[sloping].T
        by_power = [[x, dx, 0 * x], [x * y, x * dy + dx * y, dx * dy], [x * x / 2, x * dx, dx * dx / 2]]
        spans, span_of = np.unique(y + 1j * dy, return_inverse=True)
        terms = (np.array(by_power) * np.where(rising[sloping, 0], dy, -dy)).reshape(9, -1)
        sums = np.array([np.bincount(span_of, row) for row in terms], dtype=float).reshape(3, -1)
        return LevelEdges(spans.real[:, None].copy(), spans.imag[:, None].copy(), sums)

    @cached_property
    def corners(self) -> Array:
        """Rows of (x, y) from the centroid: the concrete's fibres that may be the most strained."""
        import shapely

        concrete: shapely.Geometry = self.outline.polygon
        for part in self.encased:
            concrete = shapely.difference(concrete, part.profile.outline.polygon, grid_size=_TOUCH)
        return _hull(shapely.get_coordinates(concrete) - self.outline.centroid)

    @cached_property
    def steel_edges(self) -> tuple[tuple[Steel, tuple[Array, Array]], ...]:
        return tuple((part.steel, part.profile.outline.edges(self.outline.centroid)) for part in self.encased)

    @cached_property
    def steel_sides(self) -> tuple[tuple[Steel, Array], ...]:
        return tuple((steel, sides_of(edges)) for steel, edges in self.steel_edges)

    @cached_property
    def steel_corners(self) -> int:
        return sum(len(first) for _, (first, _) in self.steel_edges)

    @cached_property
    def bar_groups(self) -> tuple[BarGroup, ...]:
        x0, y0 = self.outline.centroid
        groups = []
        for steel in dict.fromkeys(bar.steel for bar in self.bars):
            x, y, area = np.array([(bar.x - x0, bar.y - y0, bar.area) for bar in self.bars if bar.steel == steel]).T
            places, outer = np.column_stack([np.ones(x.size), y, x]), _hull(np.column_stack([x, y]))
            groups.append(BarGroup(steel, places, area * places.T, outer))
        return tuple(groups)

    @property
    def bar_lots(self) -> list[list[Bar]]:
        """Each bar alone, and each smeared area's shares together."""
        numbered = groupby(enumerate(self.bars), lambda item: item[1].smear or -1 - item[0])
        return [[bar for _, bar in lot] for _, lot in numbered]

    @cached_property
    def steel_fibres(self) -> tuple[tuple[Steel, Array], ...]:
        """Each steel, with the points where it may be the most strained."""
        bars = ((group.steel, group.outer) for group in self.bar_groups)
        return (*bars, *((steel, _hull(first)) for steel, (first, _) in self.steel_edges))

    def in_materials(self, concrete: Concrete, steel: Callable[[Steel], Steel]) -> "Section":
        bars = tuple(bar._replace(steel=steel(bar.steel)) for bar in self.bars)
        encased = tuple(part._replace(steel=steel(part.steel)) for part in self.encased)
        return replace(self, concrete=concrete, bars=bars, encased=encased)

    @cached_property
    def force_scale(self) -> float:
        """About the squash load: what a residual force is measured against."""
        steel = sum(part.profile.outline.area * part.steel.Rs for part in self.encased)
        return self.outline.area * self.concrete.Rb + steel + sum(bar.area * bar.steel.Rs for bar in self.bars)


def sides_of(edges: tuple[Array, Array]) -> Array:
    """The matrix that turns a direction (up, right) into each edge's start and run along it, and then across it."""
    along = np.concatenate([edges[0], edges[1] - edges[0]])
    return np.concatenate([along[:, ::-1], along * [1, -1]])


def extremes(points: Array, kx: Values, ky: Values) -> tuple[Array, Array]:
    """The least and the greatest kx·y + ky·x over rows of (x, y), for each case."""
    slopes, step = np.array((ky, kx)).reshape(2, -1), _LEVELS_AT_ONCE // len(points)
    if slopes.shape[1] <= step:
        levels = points @ slopes
        return np.minimum.reduce(levels), np.maximum.reduce(levels)
    parts = [extremes(points, kx[first : first + step], ky[first : first + step]) for first in range(0, len(kx), step)]
    least, greatest = np.concatenate(parts, axis=1)
    return least, greatest


def _hull(points: Array) -> Array:
    import shapely

    corners = shapely.get_coordinates(shapely.MultiPoint(points).convex_hull)
    return corners[:-1] if len(corners) > 2 else corners


def _check_steel(section: Section) -> None:
    import shapely

    parts, concrete = [part.profile.outline.polygon for part in section.encased], section.outline.polygon
    steel = shapely.union_all(parts)
    noise = _TOUCH * steel.length
    BadInput.unless(steel.difference(concrete).area <= noise, _STEEL_OUTSIDE, "section")
    BadInput.unless(sum(part.area for part in parts) <= steel.area + noise, _STEEL_OVERLAPS, "section")
    share = 100 * steel.area / concrete.area
    BadInput.unless(share <= _MOST_STEEL, MOSTLY_STEEL, "section", share=share)
    for bar in section.bars:
        clear = steel.distance(shapely.Point(bar.x, bar.y)) > max(bar.diameter / 2 - _TOUCH, 0.0)
        BadInput.unless(clear, _BAR_IN_STEEL, "section", x=bar.x, y=bar.y)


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
    share = 100 * area.sum() / outline.area
    BadInput.unless(share <= 50, MOSTLY_STEEL, "section", share=share)
