"""Forces from a strain plane (SP 63 8.1.23): exact over the outline's edges, so there is no mesh."""

from typing import NamedTuple

import numpy as np

from xlnlm.materials import Law
from xlnlm.materials.law import Line, Piece
from xlnlm.numeric import Array, Values, columns
from xlnlm.section.model import Section

_BLOCK = 1 << 15  # Gauss points worked on at once: about what stays in the processor's cache
_total = np.add.reduce  # as sum, less its overhead
_ANYWHERE_COMPRESSED = Law((Piece(0.0, 1e9, Line(1.0, 0.0)),))


class Plane(NamedTuple):
    """ε = eps_0 + kx·y + ky·x, with x and y from the concrete's centroid. Curvatures are in 1/mm."""

    eps_0: Values
    kx: Values
    ky: Values


class Forces(NamedTuple):
    """N and N·mm. N > 0 compresses the section, Mx > 0 its top and My > 0 its right side."""

    N: Values
    Mx: Values
    My: Values


def forces(section: Section, plane: Plane, law: Law | None = None) -> Forces:
    """The resultants of each plane. `law` is the concrete's; by default it carries no tension."""
    law = law or section.concrete.law
    planes = np.empty((3, *np.broadcast(*plane).shape))
    planes[0], planes[1], planes[2] = plane
    shape, planes = planes.shape, planes.reshape(3, -1)
    edges = section.edges if planes[2].any() else section.sloping_edges
    step = max(_BLOCK // ((len(edges[0]) + section.steel_corners) * len(law.pieces) * len(law.gauss)), 1)
    result = np.empty_like(planes)
    for i in range(0, planes.shape[1], step):
        block = planes[0, i : i + step], planes[1, i : i + step], planes[2, i : i + step]
        result[:, i : i + step] = over_polygon(edges, law, *block) + _over_bars(section, law, *block)
        for steel, around in section.steel_edges:  # it displaces the concrete
            result[:, i : i + step] += over_polygon(around, steel.law.unending, *block) - over_polygon(
                around, law, *block
            )
    return Forces(*result.reshape(shape))


def over_polygon(edges: tuple[Array, Array], law: Law, eps_0: Array, kx: Array, ky: Array) -> Array:
    """Rows N, Mx, My for a polygon of one material.

    With v along the strain gradient and u across it, stress depends on v alone, and by Green's theorem
    ∬σ·(1, v, u) dA = ∮σ·(u, u·v, u²/2) dv. Each edge is cut where it crosses from one piece of the diagram
    to the next. Arrays run [Gauss point, piece, edge, case].
    """
    curvature = np.hypot(kx, ky)
    flat = curvature == 0
    cos, sin = (kx + flat) / (curvature + flat), ky / (curvature + flat)
    first, side = edges[0], edges[1] - edges[0]
    x, y, dx, dy = first[:, :1], first[:, 1:], side[:, :1], side[:, 1:]
    u, v, du, dv = x * cos - y * sin, y * cos + x * sin, dx * cos - dy * sin, dy * cos + dx * sin

    eps, rise = eps_0 + curvature * v, curvature * dv
    # An edge of uniform strain falls wholly into one piece, whichever way it runs.
    rise[np.abs(rise) < 1e-30] = 1e-30
    cuts = (law.reach[:, None, None] - eps) / rise
    np.minimum(np.maximum(cuts, 0.0, out=cuts), 1.0, out=cuts)
    share = cuts[1:] - cuts[:-1]
    positions, weights = law.gauss_columns
    t = cuts[:-1] + share * positions

    weighted = law.on_pieces(eps + rise * t)
    weighted *= np.abs(share) * weights
    m0 = _total(weighted, (0, 1))
    weighted *= t
    m1 = _total(weighted, (0, 1))
    weighted *= t
    m2 = _total(weighted, (0, 1))

    su, sut = (u * m0 + du * m1) * dv, (u * m1 + du * m2) * dv
    N, Mv, Mu = _total(su), _total(v * su + dv * sut), _total(u * su + du * sut) / 2
    return np.array([N, Mv * cos - Mu * sin, Mv * sin + Mu * cos])


def part_beyond(edges: tuple[Array, Array], level: Array, up: Values, right: Values) -> Array:
    """Rows ∬dA, ∬y·dA and ∬x·dA over the part of a polygon where up·y + right·x exceeds `level`."""
    return over_polygon(edges, _ANYWHERE_COMPRESSED, *columns(-level, up, right))


def _over_bars(section: Section, law: Law, eps_0: Array, kx: Array, ky: Array) -> Array:
    total = np.zeros((3, len(eps_0)))
    for group in section.bar_groups:
        eps = group.strains(eps_0, kx, ky)
        stress = group.steel.law.held(eps)
        if section.net:
            stress = stress - law.stress(eps)
        total += group.levers @ stress
    return total
