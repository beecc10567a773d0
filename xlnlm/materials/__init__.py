"""Concrete and steel: the codes' tables and the stress-strain diagrams. MPa; compression is positive."""

from xlnlm.materials.basis import Basis
from xlnlm.materials.concretes import Concrete, OwnCurve, concrete
from xlnlm.materials.law import Law
from xlnlm.materials.steel import Steel, rebar

__all__ = ["Basis", "Concrete", "Law", "OwnCurve", "Steel", "concrete", "rebar"]
