"""Where the slab cracks (SP 63 8.2.14), and how much the concrete between cracks eases the bars (8.2.32)."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xlnlm import materials
from xlnlm.materials import Law
from xlnlm.numeric import Array
from xlnlm.slab.layers import Cracks
from xlnlm.slab.section import BAR_FIBRES, LEAST_PSI_S, Response, Section

_BISECTIONS = 40
_LEAST_RANGE = 1.2  # the strain at which a point is wholly cracked, over ε_bt2


class Onset(NamedTuple):
    """The cracked section under the moment that cracks it, [stretched layer of bars, point]."""

    eps_s_crc: Array  # in the bars, at a crack
    eps_face: Array  # the stretched face's mean strain


def grown(cracks: Cracks, section: Section, onset: Onset, response: Response, least: float) -> Cracks | None:
    """The cracks that this state gives, or None if none has grown by `least`. None ever closes.

    The code's section holds M_crc while its curvature jumps. So a point starts to crack at ε_bt2, and has finished
    when the cracked section would carry M_crc by itself: an abrupt crack would make the result depend on the mesh.
    """
    limit = -section.model.concrete.full_law.start
    strain = section.face_strains(response)
    stretch = np.hypot(strain[1], strain[2]) - strain[0]
    _, half_difference, half_shear = np.where(stretch[0] > stretch[1], strain[:, 0], strain[:, 1])
    angle = np.arctan2(half_shear, half_difference)
    along = np.where(cracks.first > 0, cracks.along, [np.ones(angle.size), np.cos(angle), np.sin(angle)])

    def degree(stretch: Array, towards_x: Array) -> Array:
        end = np.maximum(towards_x * onset.eps_face[::2] + (1 - towards_x) * onset.eps_face[1::2], _LEAST_RANGE * limit)
        return np.clip(((stretch - limit) / (end - limit)).max(axis=0), 0, 1)

    first = np.maximum(cracks.first, degree(stretch, (1 - along[1]) / 2))
    second = np.clip(degree(-np.einsum("kfp,kp->fp", strain, along), (1 + along[1]) / 2), cracks.second, first)
    growth = max((first - cracks.first).max(), (second - cracks.second).max())
    return Cracks(first, second, along) if growth > least else None


def relief(cracks: Cracks, onset: Onset) -> Array:
    """0.8·ε_s,crc for a bar square to the cracks. One that runs along them is not eased: its concrete is whole."""
    alongside = BAR_FIBRES @ cracks.along / 2
    return 0.8 * onset.eps_s_crc * (cracks.first * (1 - alongside) + cracks.second * alongside)


def onset_of(section: Section) -> Onset:
    areas, which = np.unique(section.areas, axis=1, return_inverse=True)
    grade, steel, h, opposite = section.model.concrete.grade, section.model.steel, section.h, [2, 3, 0, 1]
    # Each layer in turn is the stretched one, and depths run from the other face.
    h0 = h / 2 + np.abs(section.levels)[:, None]
    rows = ((areas, h0), (areas[opposite], h - h0[opposite]))
    # SP 63 6.1.24: cracks form by the short-term diagram, whatever the load.
    short_term = materials.concrete(grade.name, "3L", replace(grade.basis, creep=False))
    M_crc = _cracking_moment(short_term.full_law, steel.law, h, rows)

    def cracked(stretched_steel: float) -> tuple[Array, Array]:
        """The elastic section's curvature under M_crc, and its compressed depth."""
        bars = [
            (steel.Es / grade.Eb * As * k, depth) for (As, depth), k in zip(rows, (stretched_steel, 1), strict=True)
        ]
        total, first_moment = (sum(As * depth**power for As, depth in bars) for power in (0, 1))
        x = np.sqrt(total**2 + 2 * first_moment) - total
        return M_crc / grade.Eb / (x**3 / 3 + sum(As * (depth - x) ** 2 for As, depth in bars)), x

    (at_crack, x), (mean, x_mean) = cracked(1), cracked(1 / LEAST_PSI_S)
    return Onset((at_crack * (h0 - x))[:, which.ravel()], (mean * (h - x_mean))[:, which.ravel()])


def _cracking_moment(concrete: Law, steel: Law, h: float, rows: tuple[tuple[Array, Array], ...]) -> Array:
    low, high = np.zeros_like(rows[0][0]), np.full_like(rows[0][0], concrete.end)
    for _ in range(_BISECTIONS):
        top = (low + high) / 2
        mean, moment = concrete.averages(concrete.start, top)
        bars = [(As * steel.held(top + (concrete.start - top) * depth / h), depth) for As, depth in rows]
        compressed = mean * h + sum(force for force, _ in bars) > 0
        low, high = np.where(compressed, low, top), np.where(compressed, top, high)
    return moment * h**2 + sum(force * (h - depth) for force, depth in bars)
