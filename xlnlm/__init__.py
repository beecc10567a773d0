"""Reinforced concrete by the nonlinear deformation model of SP 63.

This is the typed engine, in N, mm and MPa. The worksheet functions are in `xlnlm.formulas`.
"""

from typing import Any

from xlnlm.errors import BadInput, NoSuchState, Refusal
from xlnlm.materials import Basis, Concrete, OwnCurve, Steel, concrete, rebar
from xlnlm.section import Bar, Forces, Outline, Plane, Section, forces, limit_state
from xlnlm.section.capacity import ultimate_moment, utilisation
from xlnlm.section.equilibrium import strain_plane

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
    "check",
    "concrete",
    "forces",
    "limit_state",
    "rebar",
    "strain_plane",
    "ultimate_moment",
    "utilisation",
]


def __getattr__(name: str) -> Any:
    """`check`, for a DataFrame of loads, is loaded on first use: the engine does not need the readers of tables."""
    if name != "check":
        raise AttributeError(f"module 'xlnlm' has no attribute {name!r}")
    from xlnlm.sheets.frames import check

    return check
