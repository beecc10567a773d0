"""Outlines and bars, the stress integrator, and limit states. N, mm, MPa; compression is positive."""

from xlnlm.section.integrator import Forces, Plane, forces
from xlnlm.section.model import Bar, Section
from xlnlm.section.outline import Outline
from xlnlm.section.ultimate import LimitState, limit_state

__all__ = ["Bar", "Forces", "LimitState", "Outline", "Plane", "Section", "forces", "limit_state"]
