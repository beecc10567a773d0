"""Forces from a strain plane (SP 63 8.1.23): exact over the outline's edges, so there is no mesh."""

from typing import NamedTuple

import numpy as np

from xlnlm.materials import Law
from xlnlm.materials.law import Line, Piece
from xlnlm.numeric import Array, Values, columns
from xlnlm.section.model import LevelEdges, Section, sides_of

_BLOCK = 1 << 15  # Gauss points worked on at once: about what stays in the processor's cache
_total = np.add.reduce  # as sum, less its overhead
_HALF_ACROSS = np.array([[0.0, -0.5], [0.5, 0.0]])  # turns the direction of v into half that of u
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
    planes = np.empty((3, *np.broadcast(*plane).shape))
    planes[0], planes[1], planes[2] = plane
    return Forces(*resultants(section, planes.reshape(3, -1), law or section.concrete.law).reshape(planes.shape))


def resultants(section: Section, planes: Array, law: Law) -> Array:
    """The same for solvers: rows N, Mx, My from rows eps_0, kx, ky."""
    level = not np.count_nonzero(planes[2])
    edges = len(section.level_edges.y if level else section.edges[0])
    step = _BLOCK // ((edges + section.steel_corners) * len(law.pieces) * len(law.gauss)) or 1
    if (count := planes.shape[1]) > step:
        return np.hstack([resultants(section, planes[:, i : i + step], law) for i in range(0, count, step)])
    total = _over_level(section.level_edges, law, planes) if level else over_polygon(section.sides, law, planes)
    for group in section.bar_groups:
        eps = group.strains(planes)
        stress = group.steel.law.by_ramps(eps)
        total += group.levers @ (stress - law.stress(eps) if section.net else stress)
    for steel, around in section.steel_sides:  # it displaces the concrete
        total += over_polygon(around, steel.law.unending, planes) - over_polygon(around, law, planes)
    return total


def over_polygon(sides: Array, law: Law, planes: Array) -> Array:
    """Rows N, Mx, My for a polygon of one material, given by `sides_of`.

    With v along the strain gradient and u across it, stress depends on v alone, and by Green's theorem
    ∬σ·(1, v, u) dA = ∮σ·(u, u·v, u²/2) dv.
    """
    curvature = np.sqrt(_total(planes[1:] * planes[1:]))
    flat = curvature == 0
    direction = planes[1:] / (curvature + flat)
    direction[0] += flat
    turned = (sides @ direction).reshape(4, len(sides) // 4, -1)
    v, dv, u, du = turned[0], turned[1], turned[2], turned[3]

    powers = _along_edges(law, planes[0] + curvature * v, curvature * dv)
    swept = (u * dv) * powers[:2]  # ∫σ·u·(1, t) dv
    swept += (du * dv) * powers[1:]
    moments = _total(turned.reshape(2, 2 * len(v), -1) * swept.reshape(2 * len(v), -1), 1)
    total = np.empty(planes.shape)
    _total(swept[0], out=total[0])
    np.add(moments[0] * direction, moments[1] * (_HALF_ACROSS @ direction), out=total[1:])
    return total


def _over_level(edges: LevelEdges, law: Law, planes: Array) -> Array:
    """The same where ky is 0: v is then y and u is x for every plane, so the sums over the edges are one matrix."""
    powers = _along_edges(law, planes[0] + planes[1] * edges.y, planes[1] * edges.dy)
    return edges.sums @ powers.reshape(3 * len(edges.y), -1)


def _along_edges(law: Law, eps: Array, rise: Array) -> Array:
    """∫σ·(1, t, t²) dt for the strains eps + rise·t, as [power, edge, case].

    Each edge is cut where it crosses from one piece of the diagram to the next.
    Arrays run [Gauss point, piece, edge and case].
    """
    shape, eps, rise = eps.shape, eps.ravel(), rise.ravel()
    cuts = law.reach - eps
    # An edge of uniform strain falls wholly into one piece, whichever way it runs.
    cuts /= np.where(np.abs(rise) < 1e-30, 1e-30, rise)
    np.minimum(np.maximum(cuts, 0.0, out=cuts), 1.0, out=cuts)
    share = cuts[1:] - cuts[:-1]
    positions, weights = law.gauss_arrays
    t = share * positions
    t += cuts[:-1]

    terms = np.empty((3, *t.shape))
    stress = np.multiply(rise, t, out=terms[0])
    stress += eps
    law.by_pieces(stress)
    stress *= np.abs(share)
    np.multiply(np.multiply(stress, t, out=terms[1]), t, out=terms[2])
    return (weights @ terms.reshape(3, len(weights), -1)).reshape(3, *shape)


def part_beyond(edges: tuple[Array, Array], level: Array, up: Values, right: Values) -> Array:
    """Rows ∬dA, ∬y·dA and ∬x·dA over the part of a polygon where up·y + right·x exceeds `level`."""
    return over_polygon(sides_of(edges), _ANYWHERE_COMPRESSED, np.array(columns(-level, up, right)))
