"""A plane figure: an outer polygon, less any holes. mm; x runs right and y up."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from xlnlm.errors import BadInput, problem
from xlnlm.numeric import Array

if TYPE_CHECKING:
    import shapely

Point = tuple[float, float]
Ring = tuple[Point, ...]

MOST_CORNERS = 2000

_TOO_FEW = problem(
    "an outline needs from 3 to {most} corners that enclose some area",
    "List x and y of each corner, in order round the outline",
    "в контуре должно быть от 3 до {most} вершин, и они должны охватывать площадь",
    "Перечислите x и y каждой вершины по порядку обхода",
)
_CROSSED = problem(
    "the outline crosses or touches itself",
    "List the corners in order round the outline",
    "контур пересекает или касается сам себя",
    "Перечислите вершины по порядку обхода контура",
)
_HOLE_OUTSIDE = problem(
    "a hole is not wholly inside the concrete, or meets another hole",
    "Move the hole, or draw a notch as part of the outline",
    "отверстие выходит за пределы бетона или задевает другое отверстие",
    "Сдвиньте отверстие; вырез на грани задайте как часть контура",
)


@dataclass(frozen=True)
class Outline:
    """Build one with `Outline.of`, which checks it. The shell runs anticlockwise and the holes clockwise."""

    shell: Ring
    holes: tuple[Ring, ...] = ()

    @classmethod
    def of(cls, shell: Iterable[Sequence[float]], holes: Iterable[Iterable[Sequence[float]]] = ()) -> "Outline":
        """Rings may run either way, and may repeat their first corner at the end."""
        outline = cls(_ring(shell), tuple(_ring(hole)[::-1] for hole in holes))
        corners = sum(map(len, outline.rings))
        BadInput.unless(corners <= MOST_CORNERS, _TOO_FEW, "section", most=MOST_CORNERS)
        BadInput.unless(outline.polygon.is_valid, _HOLE_OUTSIDE, "section")
        return outline

    @classmethod
    def of_polygon(cls, polygon: Any) -> "Outline":
        return cls.of(polygon.exterior.coords, [hole.coords for hole in polygon.interiors])

    @classmethod
    def rectangle(cls, b: float, h: float) -> "Outline":
        return cls.of([(0, 0), (b, 0), (b, h), (0, h)])

    @property
    def rings(self) -> tuple[Ring, ...]:
        return (self.shell, *self.holes)

    @cached_property
    def polygon(self) -> "shapely.Polygon":
        import shapely

        return shapely.Polygon(self.shell, self.holes)

    @cached_property
    def area(self) -> float:
        return self.polygon.area

    @cached_property
    def centroid(self) -> Point:
        centroid = self.polygon.centroid
        return centroid.x, centroid.y

    @cached_property
    def inertia(self) -> Array:
        """[[∬y², ∬xy], [∬xy, ∬x²]] about the centroid: it turns curvatures (kx, ky) into (Mx, My)/E."""
        first, second = (ends[:, ::-1] for ends in self.edges(self.centroid))
        twice_area = first[:, 1] * second[:, 0] - first[:, 0] * second[:, 1]
        return sum((p.T * twice_area) @ p for p in (first, second, first + second)) / 24 + np.zeros((2, 2))

    def moments(self, origin: Point) -> Array:
        """∬ (1, y, x)ᵀ·(1, y, x) dA, with x and y from `origin`."""
        first = np.array([1.0, self.centroid[1] - origin[1], self.centroid[0] - origin[0]])
        return self.area * np.outer(first, first) + np.pad(self.inertia, (1, 0))

    def edges(self, origin: Point) -> tuple[Array, Array]:
        """Each edge's first and second corner, as rows of (x, y) measured from `origin`."""
        rings = [np.array(ring) - origin for ring in self.rings]
        return np.concatenate(rings), np.concatenate([np.roll(ring, -1, axis=0) for ring in rings])


def _ring(points: Iterable[Sequence[float]]) -> Ring:
    import shapely

    given = [(float(x), float(y)) for x, y in points]
    ring = tuple(point for i, point in enumerate(given) if point != given[i - 1])
    sound = 3 <= len(ring) <= MOST_CORNERS and np.isfinite(ring).all()
    BadInput.unless(sound and shapely.MultiPoint(ring).convex_hull.area > 0, _TOO_FEW, "section", most=MOST_CORNERS)
    line = shapely.LinearRing(ring)
    BadInput.unless(line.is_simple, _CROSSED, "section")
    return ring if line.is_ccw else ring[::-1]
