"""EA and EI for a linear model of a frame: the guide to SP 266, 4.5.2.3 and 4.5.3.3."""

from typing import NamedTuple

from xlnlm.codes.sp266.encased_columns import frame_modulus
from xlnlm.section import Section
from xlnlm.section.integrator import stiffness


class Stiffness(NamedTuple):
    long_term: bool
    cracked: bool
    Eb: float
    EA: float
    EI_x: float  # for Mx, about the section's own elastic centroid
    EI_y: float


def frame_stiffnesses(section: Section) -> list[Stiffness]:
    grade, found = section.concrete.grade, []
    for long_term in (False, True):
        for cracked in (False, True):
            Eb = frame_modulus(grade.initial_Eb, grade.phi_b_cr, long_term, cracked)
            matrix = stiffness(section, Eb, net=True)
            EI_x, EI_y = matrix.diagonal()[1:] - matrix[0, 1:] ** 2 / matrix[0, 0]
            found.append(Stiffness(long_term, cracked, Eb, matrix[0, 0], EI_x, EI_y))
    return found
