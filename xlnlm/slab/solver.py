"""Equilibrium of a plate of layered sections.

For given cracks the energy is convex, so there is one answer whatever the path to it. Newton's method finds it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from typing import NamedTuple

import numpy as np

from xlnlm.numeric import Array, Mask
from xlnlm.slab import cracking
from xlnlm.slab.blas import one_thread
from xlnlm.slab.layers import STIFFENS_AT, Cracks
from xlnlm.slab.plate import Plate, elastic_stiffness
from xlnlm.slab.section import Response, Section

RIGID = 1e3  # a joint's stiffness over the uncracked slab's

# The work that is left to do, as a share of the load's work.
_TOLERANCE, _TOLERANCE_TO_CRACK = 1e-7, 1e-4
_TOLERANCE_ONCE_FAILED = 1e-3  # such a state only shows where to add bars
_MOST_ITERATIONS, _MOST_CUTS = 120, 12
_TURNS_PER_TANGENT, _MOMENTUM = 10, 0.8
_LEAST_GROWTH = 0.02  # of a point's degree of cracking


class NoEquilibrium(ArithmeticError):
    pass


class State(NamedTuple):
    u: Array
    cracks: Cracks
    response: Response


@dataclass(frozen=True, eq=False)
class Structure:
    """`joints` marks the Gauss points inside columns, where the plate is rigid."""

    plate: Plate
    springs: Array
    joints: Mask
    section: Section

    def unloaded(self, cracked: bool) -> State:
        """A slab that starts `cracked` has no concrete in tension anywhere, as strength takes it."""
        cracks = Cracks.uniform(self.joints.size, float(cracked))
        return self.at(np.zeros(self.plate.shape), cracks)

    def at(self, u: Array, cracks: Cracks, near: Response | None = None) -> State:
        relief = cracking.relief(cracks, self._onset)
        return State(u, cracks, self.section.respond(self._curvature(u), cracks, relief, near))

    @one_thread()
    def loaded(self, forces: Array, start: State, may_crack: bool = True) -> State:
        """With the cracks of `start` and all that this load adds to them. The rest of `start` only saves time."""
        if not forces.any():
            return self.at(np.zeros_like(forces), start.cracks)
        state = self.at(start.u, start.cracks, start.response)
        while may_crack and state.cracks.second.min() < 1:
            state = self._spread(forces, self._balanced(forces, state, _TOLERANCE_TO_CRACK))
            state = self._balanced(forces, state, _TOLERANCE)
            if not (
                cracks := cracking.grown(state.cracks, self.section, self._onset, state.response, 2 * _LEAST_GROWTH)
            ):
                return state
            state = self.at(state.u, cracks, state.response)
        return self._balanced(forces, state, _TOLERANCE)

    def strain_ratios(self, state: State) -> Array:
        """The section's six ratios on the grid, each a mean over the slab within h of the point.

        A thin plate's curvature has no bound at a column's corner, and a real hinge is about h long.
        """
        ratios = self.section.strain_ratios(state.response).reshape(-1, *self.plate.grid)
        h = self.section.h
        x, y = (axis.overlaps(axis.points - h, axis.points + h) for axis in (self.plate.x, self.plate.y))
        slab = ~self.joints.reshape(self.plate.grid)
        means = x @ (ratios * slab) @ y.T / np.maximum(x @ slab @ y.T, 1e-9)
        return np.maximum(means, ratios / STIFFENS_AT) * slab

    @cached_property
    def _onset(self) -> cracking.Onset:
        return cracking.onset_of(self.section)

    @cached_property
    def _joint_stiffness(self) -> Array:
        return RIGID * elastic_stiffness(self.section.model.concrete.grade.Eb, self.section.h, 0.0)

    def _residual(self, forces: Array, state: State) -> Array:
        in_joints = self._joint_stiffness @ self.plate.curvatures(state.u)
        moments = np.where(self.joints, in_joints, state.response.moments)
        return forces - self.plate.resisting(moments) - self.springs * state.u

    def _balanced(self, forces: Array, state: State, tolerance: float) -> State:
        residual = self._residual(forces, state)
        for _ in range(_MOST_ITERATIONS):
            step = self._tangent(state)(residual)
            work = float(np.vdot(residual, step))
            failed = self.section.strain_ratios(state.response).max() > STIFFENS_AT
            allowed = (_TOLERANCE_ONCE_FAILED if failed else tolerance) * abs(np.vdot(forces, state.u))
            if state.response.balanced and work <= allowed:
                return state
            state, residual = self._along(step, work, forces, state)
        raise NoEquilibrium

    def _spread(self, forces: Array, state: State) -> State:
        """Let the cracks grow and the slab follow them, with momentum, for as long as that does not overshoot."""
        residual, move = self._residual(forces, state), np.zeros_like(forces)
        for turn in count():
            if turn % _TURNS_PER_TANGENT == 0:
                solve = self._tangent(state)
            move = solve(residual) + (_MOMENTUM * turn / (turn + 3) * move if np.vdot(residual, move) > 0 else 0.0)
            ahead = state.response.towards(self._curvature(state.u + move))
            if not (cracks := cracking.grown(state.cracks, self.section, self._onset, ahead, _LEAST_GROWTH)):
                break
            trial = self.at(state.u + move, cracks, ahead)
            left = self._residual(forces, trial)
            if turn and -np.vdot(left, move) > 0.5 * np.vdot(residual, move):
                break
            state, residual = trial, left
        return state

    def _curvature(self, u: Array) -> Array:
        return np.where(self.joints, 0.0, self.plate.curvatures(u))

    def _tangent(self, state: State) -> Callable[[Array], Array]:
        stiffness = state.response.stiffness.transpose(2, 0, 1).copy()
        stiffness[self.joints] = self._joint_stiffness
        try:
            return self.plate.factorised(stiffness, self.springs)
        except np.linalg.LinAlgError:
            raise NoEquilibrium from None

    def _along(self, step: Array, before: float, forces: Array, state: State) -> tuple[State, Array]:
        """Take the step, or as much of it as does not overshoot the least energy. Returns the residual too."""
        length = 1.0
        for _ in range(_MOST_CUTS):
            trial = self.at(state.u + length * step, state.cracks, state.response)
            residual = self._residual(forces, trial)
            after = -np.vdot(residual, step)
            if after <= 0.5 * abs(before):
                break
            length *= float(np.clip(before / (abs(before) + after), 0.1, 0.7))
        return trial, residual
