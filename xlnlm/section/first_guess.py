"""A quick guess at one load's strain plane, on plain floats. The solver in `equilibrium` has the last word on it.

A polyline diagram is a sum of ramps, each starting at a kink. A ramp's stiffness is its slope times the area moments of
the outline beyond the kink, so each of Newton's steps is a few clipped polygons and three linear equations.
"""

from bisect import bisect_left
from functools import lru_cache
from typing import NamedTuple

from xlnlm.materials.law import Line
from xlnlm.section.model import Section

_MOST_POINTS = 100  # corners times kinks, and bars: past this, arrays are as quick
_MOST_STEPS = 12
_SETTLED = 1e-6  # Newton's method squares the error, so the step after one so small is not needed

Three = tuple[float, float, float]
Ring = list[tuple[float, float]]


class _Parts(NamedTuple):
    rings: list[Ring]
    ramps: list[tuple[float, float]]  # the strain at a kink, and the change of slope there
    bars: list[tuple[float, float, float, tuple[float, ...], list[Line]]]  # x, y, area, and its steel's pieces


def first_guess(section: Section, load: Three, start: Three) -> Three | None:
    """(eps_0, kx, ky) under (N, Mx, My); None where the section does not suit or the steps do not settle."""
    if not (parts := _parts(section)):
        return None
    plane, lever = start, section.outline.area**0.5
    for _ in range(_MOST_STEPS):
        if not (after := _step(parts, load, plane)):
            return None
        change = abs(after[0] - plane[0]) + lever * (abs(after[1] - plane[1]) + abs(after[2] - plane[2]))
        plane = after
        if change <= _SETTLED * (abs(plane[0]) + lever * (abs(plane[1]) + abs(plane[2]))):
            return plane
    return None


def _step(parts: _Parts, load: Three, plane: Three) -> Three | None:
    """The plane that would carry the load if no fibre left its piece of its diagram."""
    (N, Mx, My), (eps_0, kx, ky) = load, plane
    a = b = c = d = e = f = 0.0  # the stiffness [[a, b, c], [b, d, e], [c, e, f]]
    for kink, slope in parts.ramps:
        for ring in parts.rings:
            A, Sx, Sy, Ix, Ixy, Iy = _moments_beyond(ring, eps_0 - kink, kx, ky)
            a, b, c = a + slope * A, b + slope * Sx, c + slope * Sy
            d, e, f = d + slope * Ix, e + slope * Ixy, f + slope * Iy
            N, Mx, My = N + slope * kink * A, Mx + slope * kink * Sx, My + slope * kink * Sy
    for x, y, area, kinks, lines in parts.bars:
        line = lines[bisect_left(kinks, eps_0 + kx * y + ky * x)]
        if force := line.intercept * area:
            N, Mx, My = N - force, Mx - force * y, My - force * x
        if EA := line.slope * area:
            a, b, c, d, e, f = a + EA, b + EA * y, c + EA * x, d + EA * y * y, e + EA * x * y, f + EA * x * x

    A, B, C, D, E, F = d * f - e * e, c * e - b * f, b * e - c * d, a * f - c * c, b * c - a * e, a * d - b * b
    det = a * A + b * B + c * C
    if not det > 1e-9 * abs(a * d * f):  # yielding has left a direction with no stiffness
        return None
    return (A * N + B * Mx + C * My) / det, (B * N + D * Mx + E * My) / det, (C * N + E * Mx + F * My) / det


def _moments_beyond(ring: Ring, level: float, kx: float, ky: float) -> tuple[float, ...]:
    """∬(1, y, x, y², x·y, x²) dA over the part of a ring where level + kx·y + ky·x is positive."""
    clipped, (x0, y0) = [], ring[-1]
    before = level + kx * y0 + ky * x0
    for x, y in ring:
        here = level + kx * y + ky * x
        if (here > 0) != (before > 0):
            t = before / (before - here)
            clipped.append((x0 + t * (x - x0), y0 + t * (y - y0)))
        if here > 0:
            clipped.append((x, y))
        x0, y0, before = x, y, here

    A = Sx = Sy = Ix = Ixy = Iy = 0.0
    x0, y0 = clipped[-1] if clipped else ring[-1]
    for x, y in clipped:
        twice, xs, ys = x0 * y - x * y0, x0 + x, y0 + y
        A, Sx, Sy = A + twice, Sx + twice * ys, Sy + twice * xs
        Ix, Iy = Ix + twice * (ys * ys - y0 * y), Iy + twice * (xs * xs - x0 * x)
        Ixy += twice * (xs * ys + x0 * y0 + x * y)
        x0, y0 = x, y
    return A / 2, Sx / 6, Sy / 6, Ix / 12, Ixy / 24, Iy / 12


@lru_cache(maxsize=256)
def _parts(section: Section) -> _Parts | None:
    laws, (x0, y0) = [section.concrete.law, *(bar.steel.law for bar in section.bars)], section.outline.centroid
    size = len(section.edges[0]) * len(laws[0].pieces) + len(section.bars)
    if section.encased or section.net or size > _MOST_POINTS or any(law.falls or not law.is_polyline for law in laws):
        return None
    concrete = laws[0].unending
    slopes = [0.0, *(line.slope for line in concrete.lines)]
    return _Parts(
        [[(x - x0, y - y0) for x, y in ring] for ring in section.outline.rings],
        [(kink, slopes[i + 1] - slopes[i]) for i, kink in enumerate(concrete.breaks[:-1])],
        [
            (bar.x - x0, bar.y - y0, bar.area, law.unending.breaks[1:-1], law.unending.lines)
            for bar, law in zip(section.bars, laws[1:], strict=True)
        ],
    )
