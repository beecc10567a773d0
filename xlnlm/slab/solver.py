"""Equilibrium of a plate of layered sections.

For given cracks the energy is convex, so there is one answer whatever the path to it. Newton's method finds it.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import count
from typing import NamedTuple

import numpy as np

from xlnlm.numeric import Array, Mask
from xlnlm.slab import cracking
from xlnlm.slab.layers import STIFFENS_AT, Cracks
from xlnlm.slab.plate import Plate, Solver, elastic_stiffness
from xlnlm.slab.section import Response, Section

RIGID = 1e3  # a joint's stiffness over the uncracked slab's

# The work that is left to do, as a share of the load's work.
_TOLERANCE, _TOLERANCE_IN_SERVICE, _TOLERANCE_TO_CRACK = 1e-7, 1e-6, 1e-3
_GAIN = 0.3  # a step that leaves more of the work than this asks for a new tangent
_TOLERANCE_ONCE_FAILED = 1e-3  # such a state only shows where to add bars
_MOST_ITERATIONS, _MOST_CUTS = 120, 12
_TURNS_PER_TANGENT, _MOMENTUM = 10, 0.9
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

    def __getstate__(self) -> dict[str, object]:
        """A worker is sent the onset of cracking, so that it is found once and not for each case."""
        return vars(self) | {"_onset": self._onset}

    def unloaded(self, cracked: bool) -> State:
        """A slab that starts `cracked` has no concrete in tension anywhere, as strength takes it."""
        cracks = Cracks.uniform(self.joints.size, float(cracked))
        return self.at(np.zeros(self.plate.shape), cracks)

    def at(self, u: Array, cracks: Cracks, near: Response | None = None) -> State:
        return self._at(u, self.plate.curvatures(u), cracks, near)

    def loaded(self, forces: Array, start: State, may_crack: bool = True) -> State:
        """With the cracks of `start` and all that this load adds to them. The rest of `start` only saves time."""
        if not forces.any():
            return self.at(np.zeros_like(forces), start.cracks)
        state, tangent = self.at(start.u, start.cracks, start.response), _Tangent(self)
        if state.cracks.second.min() == 1:
            return self._balanced(forces, state, tangent, _TOLERANCE)
        while may_crack:
            state = self._spread(forces, self._balanced(forces, state, tangent, _TOLERANCE_TO_CRACK), tangent)
            state = self._balanced(forces, state, tangent, _TOLERANCE_IN_SERVICE)
            if not (cracks := self._grown(state.cracks, state.response, 2 * _LEAST_GROWTH)):
                return state
            state = self.at(state.u, cracks, state.response)
        return self._balanced(forces, state, tangent, _TOLERANCE_IN_SERVICE)

    def strain_ratios(self, state: State) -> Array:
        return self.averaged(self.section.strain_ratios(state.response))

    def cracked_faces(self, state: State) -> Mask:
        """[bottom or top, point]"""
        mean, *deviator = self.section.face_strains(state.response)
        stretch = np.hypot(*deviator) - mean
        is_open = (stretch > -self.section.model.concrete.full_law.start) | (stretch == stretch.max(axis=0))
        return is_open & (state.cracks.first > 0)

    def averaged(self, ratios: Array) -> Array:
        """The section's six ratios on the grid, each a mean over the slab within h of the point.

        A thin plate's curvature has no bound at a column's corner, and a real hinge is about h long.
        """
        ratios = ratios.reshape(-1, *self.plate.grid)
        h = self.section.h
        x, y = (axis.overlaps(axis.points - h, axis.points + h) for axis in (self.plate.x, self.plate.y))
        slab = ~self.joints.reshape(self.plate.grid)
        means = x @ (ratios * slab) @ y.T / np.maximum(x @ slab @ y.T, 1e-9)
        return np.maximum(means, ratios / STIFFENS_AT) * slab

    @cached_property
    def _onset(self) -> cracking.Onset:
        return cracking.onset_of(self.section)

    @cached_property
    def joint_stiffness(self) -> Array:
        return RIGID * elastic_stiffness(self.section.model.concrete.grade.Eb, self.section.h, 0.0)

    def _at(self, u: Array, curvature: Array, cracks: Cracks, near: Response | None) -> State:
        return State(
            u, cracks, self.section.respond(curvature, cracks, cracking.onset_strains(cracks, self._onset), near)
        )

    def _residual(self, forces: Array, state: State) -> Array:
        in_joints = self.joint_stiffness @ state.response.curvature
        moments = np.where(self.joints, in_joints, state.response.moments)
        return forces - self.plate.resisting(moments) - self.springs * state.u

    def _grown(self, cracks: Cracks, response: Response, least: float) -> Cracks | None:
        return cracking.grown(cracks, self.section, self._onset, response, least)

    def _balanced(self, forces: Array, state: State, tangent: "_Tangent", tolerance: float) -> State:
        residual, before = self._residual(forces, state), np.inf
        for _ in range(_MOST_ITERATIONS):
            failed = self.section.strain_ratios(state.response).max() > STIFFENS_AT
            allowed = (_TOLERANCE_ONCE_FAILED if failed else tolerance) * abs(np.vdot(forces, state.u))
            work = float(np.vdot(residual, step := tangent.step(state, residual)))
            if work > max(_GAIN * before, allowed):
                work = float(np.vdot(residual, step := tangent.step(state, residual, anew=True)))
            if state.response.balanced and work <= allowed:
                return state
            (state, residual), before = self._along(step, work, forces, state), work
        raise NoEquilibrium

    def _spread(self, forces: Array, state: State, tangent: "_Tangent") -> State:
        """Let the cracks grow and the slab follow them, with momentum, for as long as that does not overshoot."""
        residual, move = self._residual(forces, state), np.zeros_like(forces)
        for turn in count():
            step = tangent.step(state, residual, anew=(turn + 1) % _TURNS_PER_TANGENT == 0)
            move = step + (_MOMENTUM * turn / (turn + 3) * move if np.vdot(residual, move) > 0 else 0.0)
            ahead = state.response.towards(self.plate.curvatures(state.u + move))
            if not (cracks := self._grown(state.cracks, ahead, _LEAST_GROWTH)):
                break
            trial = self._at(state.u + move, ahead.curvature, cracks, ahead)
            left = self._residual(forces, trial)
            if turn and -np.vdot(left, move) > 0.5 * np.vdot(residual, move):
                break
            state, residual = trial, left
        return state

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


@dataclass
class _Tangent:
    """A factorisation costs as much as several steps, so the last one serves until a new one is asked for."""

    structure: Structure
    solve: Solver | None = None

    def step(self, state: State, residual: Array, anew: bool = False) -> Array:
        if anew or not self.solve:
            self.solve, structure = None, self.structure  # two at once would double the memory
            stiffness = state.response.stiffness.transpose(2, 0, 1).copy()
            stiffness[structure.joints] = structure.joint_stiffness
            try:
                self.solve = structure.plate.factorised(stiffness, structure.springs)
            except np.linalg.LinAlgError:
                raise NoEquilibrium from None
        return self.solve(residual)
