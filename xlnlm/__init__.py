"""Reinforced concrete by the nonlinear deformation model of SP 63.

This is the typed engine, in N, mm and MPa. The worksheet functions are in `xlnlm.formulas`.
"""

from xlnlm.errors import BadInput, NoSuchState, Refusal
from xlnlm.materials import Basis, Concrete, OwnCurve, Steel, concrete, rebar
from xlnlm.section import Bar, Forces, Outline, Plane, Section, forces, limit_state

__version__ = "0.1.0"

__all__ = [
    "BadInput",
    "Bar",
    "Basis",
    "Concrete",
    "Forces",
    "NoSuchState",
    "Outline",
    "OwnCurve",
    "Plane",
    "Refusal",
    "Section",
    "Steel",
    "concrete",
    "forces",
    "limit_state",
    "rebar",
]
