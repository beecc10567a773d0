"""Where the slab cracks (SP 63 8.2.14), and how much the concrete between cracks eases the bars (8.2.32)."""

import numpy as np

from xlnlm.numeric import Array
from xlnlm.slab.layers import Cracks
from xlnlm.slab.models import Model
from xlnlm.slab.section import BAR_FIBRES, Response, Section

_BISECTIONS = 40


def grown(cracks: Cracks, section: Section, response: Response) -> Cracks | None:
    """The cracks with those added where a face has passed ε_bt2, or None if there are no new ones. None ever closes."""
    limit = -section.model.concrete.full_law.start
    strain = section.face_strains(response)
    radius = np.hypot(strain[1], strain[2])
    stretch = radius - strain[0]
    first = (cracks.count == 0) & (stretch.max(axis=0) > limit)
    second = (cracks.count == 1) & (np.einsum("kfp,kp->fp", strain, cracks.along).min(axis=0) < -limit)
    if not (first.any() or second.any()):
        return None
    points = np.flatnonzero(first)
    _, half_difference, half_shear = strain[:, stretch[:, points].argmax(axis=0), points]
    angle = np.arctan2(half_shear, half_difference)
    along = cracks.along.copy()
    along[:, points] = np.ones(points.size), np.cos(angle), np.sin(angle)
    return Cracks(cracks.count + (first | second), along)


def relief(cracks: Cracks, eps_s_crc: Array) -> Array:
    """0.8·ε_s,crc for a bar square to the cracks. One that runs along them is not eased: its concrete is whole."""
    crossing = np.where(cracks.count == 1, 1 - BAR_FIBRES @ cracks.along / 2, cracks.count / 2)
    return 0.8 * eps_s_crc * crossing


def strains_after_cracking(section: Section) -> Array:
    """ε_s,crc [layer of bars, point]: the bar's strain in the cracked section under the moment that cracks it."""
    areas, which = np.unique(section.areas, axis=1, return_inverse=True)
    opposite = [2, 3, 0, 1]
    # Each layer in turn is the stretched one, and depths run from the other face.
    h0 = section.h / 2 + np.abs(section.levels)[:, None]
    rows = ((areas, h0), (areas[opposite], section.h - h0[opposite]))
    M_crc = _cracking_moment(section.model, section.h, rows)

    Es = section.model.steel.Es
    alpha = Es / section.model.concrete.grade.Eb
    total, first_moment = (alpha * sum(As * depth**power for As, depth in rows) for power in (0, 1))
    x = np.sqrt(total**2 + 2 * first_moment) - total
    EI = Es * (x**3 / (3 * alpha) + sum(As * (depth - x) ** 2 for As, depth in rows))
    return (M_crc / EI * (h0 - x))[:, which.ravel()]


def _cracking_moment(model: Model, h: float, rows: tuple[tuple[Array, Array], ...]) -> Array:
    law = model.concrete.full_law
    low, high = np.zeros_like(rows[0][0]), np.full_like(rows[0][0], law.end)
    for _ in range(_BISECTIONS):
        top = (low + high) / 2
        mean, moment = law.averages(law.start, top)
        bars = [(As * model.steel.law.held(top + (law.start - top) * depth / h), depth) for As, depth in rows]
        compressed = mean * h + sum(force for force, _ in bars) > 0
        low, high = np.where(compressed, low, top), np.where(compressed, top, high)
    return moment * h**2 + sum(force * (h - depth) for force, depth in bars)
