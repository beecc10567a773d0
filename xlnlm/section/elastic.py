"""The uncracked section as an elastic body."""

import numpy as np

from xlnlm.numeric import Array
from xlnlm.section.model import Section


def stiffness(section: Section, Eb: float, net: bool = False) -> Array:
    """The matrix that turns (eps_0, kx, ky) into (N, Mx, My).

    With `net`, as in the guide to SP 266, bars displace concrete and have their own inertia too.
    """
    origin = section.outline.centroid
    matrix = Eb * section.outline.moments(origin)
    for part in section.encased:
        matrix += (part.steel.Es - Eb) * part.profile.outline.moments(origin)
    for group in section.bar_groups:
        own = sum(bar.area * bar.diameter**2 / 16 for bar in section.bars if bar.steel == group.steel) * net
        moments = group.levers @ group.places + np.diag([0, own, own])
        matrix += (group.steel.Es - Eb * (net or section.net)) * moments
    return matrix
