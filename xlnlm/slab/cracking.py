"""Where the slab cracks (SP 63 8.2.14), and how much the concrete between cracks eases the bars (8.2.32)."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xlnlm import materials
from xlnlm.codes.sp63.cracks import LEAST_PSI
from xlnlm.numeric import Array
from xlnlm.section import Bar, Outline
from xlnlm.section import Section as BeamSection
from xlnlm.section.bending import CRACKING, Bending
from xlnlm.slab.layers import Cracks
from xlnlm.slab.models import Model
from xlnlm.slab.section import BAR_FIBRES, Response, Section

_WIDTH, _SMALL_STRAIN = 1000.0, 1e-4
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


def onset_strains(cracks: Cracks, onset: Onset) -> Array:
    """ε_s,crc of 8.2.32, whole for a bar square to the cracks. One along them has none: its concrete is uncracked."""
    alongside = BAR_FIBRES @ cracks.along / 2
    return onset.eps_s_crc * (cracks.first * (1 - alongside) + cracks.second * alongside)


def onset_of(section: Section) -> Onset:
    found = np.empty((2, *section.areas.shape))
    for way in (0, 1):
        areas, which = np.unique(section.areas[way::2], axis=1, return_inverse=True)
        levels = tuple(section.levels[way::2].tolist())
        strips = [_strip_onset(section.model, section.h, levels, tuple(pair)) for pair in areas.T.tolist()]
        found[:, way::2] = np.stack(strips, axis=-1)[..., which.ravel()]
    return Onset(*found)


@lru_cache(maxsize=4096)
def _strip_onset(model: Model, h: float, levels: tuple[float, ...], areas: tuple[float, ...]) -> Array:
    """[the two strains of `Onset`, sagging or hogging], from a strip with bars at the bottom and at the top."""
    grade, sense, z = model.concrete.grade, np.array([1.0, -1.0]), np.array(levels)
    bars = tuple(
        Bar(_WIDTH / 2, h / 2 + at, _WIDTH * As, model.steel) for at, As in zip(levels, areas, strict=True) if As
    )
    strip = BeamSection(Outline.rectangle(_WIDTH, h), model.concrete, bars)
    # SP 63 6.1.24: cracks form by the short-term diagram, whatever the load.
    short_term = materials.concrete(grade.name, "3L", replace(grade.basis, creep=False))
    M_crc = Bending(replace(strip, concrete=short_term), short_term.full_law).at_event(CRACKING, sense).M

    def stretch(level: Array, psi_s: float) -> Array:
        """In the cracked elastic section under M_crc, scaled up from a curvature too small to leave the first line."""
        eased = Bending(
            strip, model.concrete.law, lambda _, eps, __: np.where(eps == eps.min(axis=0), eps / psi_s, eps)
        )
        bent = eased.at_curvature(sense * _SMALL_STRAIN / h)
        return -(bent.plane.eps_0 + bent.plane.kx * level) * M_crc / bent.M

    return np.array([stretch(z, 1), stretch(-sense * h / 2, LEAST_PSI)])
