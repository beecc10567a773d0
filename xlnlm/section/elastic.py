"""The uncracked section as an elastic body."""

import numpy as np

from xlnlm.numeric import Array
from xlnlm.section.model import Section


def stiffness(section: Section, Eb: float) -> Array:
    """The matrix that turns (eps_0, kx, ky) into (N, Mx, My)."""
    matrix = Eb * section.outline.moments(section.outline.centroid)
    for group in section.bar_groups:
        places = np.hstack([np.ones_like(group.x), group.y, group.x])
        matrix += (group.steel.Es - Eb * section.net) * group.levers @ places
    return matrix
