"""Models 3 and 4: f = f3(full) − f3(long) + f4, at every point and under every pattern."""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from xlnlm.numeric import Array, Index
from xlnlm.slab.layout import Layout, Pattern
from xlnlm.slab.settings import Settings
from xlnlm.slab.solver import NoEquilibrium, State, Structure
from xlnlm.slab.zones import Zones
from xlnlm.text import Text

_PERMANENT_STEPS = 6
_LIVE_STEP = 0.25  # of the whole load, at most

_PERMANENT = Text("Deflection: permanent load", "Прогиб: постоянная нагрузка")
_LIVE = Text("Deflection: live load", "Прогиб: временная нагрузка")


class Sag(NamedTuple):
    """One pattern's deflections at the layout's samples."""

    pattern: Pattern
    f3_full: Array
    f3_long: Array
    f4: Array
    curve: list[tuple[float, Array]]  # the load on a loaded bay, and model 3's deflections, step by step
    cracked: Index  # on the grid: 0 whole, 1 cracked from below, 2 from above, 3 both

    @property
    def f(self) -> Array:
        return self.f3_full - self.f3_long + self.f4


def terms(short: Structure, long: Structure, full: State, lasting: Array) -> tuple[State, State]:
    """The long-term load in models 3 and 4, on the slab as the whole load has cracked it (SP 63 8.2.23, 8.2.24)."""
    eased = short.loaded(lasting, full, may_crack=False)
    return eased, long.loaded(lasting, eased, may_crack=False)


def sags(zones: Zones, settings: Settings) -> list[Sag]:
    """Raises NoEquilibrium if the slab does not carry its normative load within the limit strains."""
    layout = zones.layout
    short, long = (zones.structure(number, settings.law) for number in (3, 4))
    permanent = layout.slab.pressure(3, live=False)
    state = short.unloaded(cracked=False)
    curve = [(0.0, layout.deflections(state.u))]
    loads = _steps(0.0, permanent, permanent / _PERMANENT_STEPS, settings.steps)
    for done, load in enumerate(loads):
        settings.progress(_PERMANENT, done, len(loads))
        state = _within_limits(short, short.loaded(layout.plate.nodal(load), state))
        curve.append((load, layout.deflections(state.u)))

    results = settings.map(partial(_under_live_load, layout, short, long, state, settings.steps), layout.patterns)
    found = []
    for done in range(len(layout.patterns)):
        settings.progress(_LIVE, done, len(layout.patterns))
        sag = next(results)
        found.append(sag._replace(curve=curve + sag.curve))
    return found


def _under_live_load(
    layout: Layout, short: Structure, long: Structure, state: State, fineness: int, pattern: Pattern
) -> Sag:
    permanent, lasting, live = (layout.slab.pressure(*load) for load in ((3, False), (4, True), (3, True)))
    size, curve = _LIVE_STEP * (permanent + live), []
    for load in _steps(0.0, lasting, size, fineness) + _steps(lasting, live, size, fineness):
        state = _within_limits(short, short.loaded(layout.nodal(permanent, load, pattern), state))
        curve.append((permanent + load, layout.deflections(state.u)))
    eased, crept = terms(short, long, state, layout.forces(4, pattern))
    f3_full, f3_long, f4 = (layout.deflections(one.u) for one in (state, eased, _within_limits(long, crept)))
    return Sag(pattern, f3_full, f3_long, f4, curve, _cracked_faces(layout, short, state))


def _steps(start: float, end: float, longest: float, fineness: int) -> list[float]:
    return np.linspace(start, end, math.ceil((end - start) / longest - 1e-9) * fineness + 1)[1:].tolist()


def _within_limits(structure: Structure, state: State) -> State:
    if structure.strain_ratios(state).max() > 1:
        raise NoEquilibrium
    return state


def _cracked_faces(layout: Layout, structure: Structure, state: State) -> Index:
    mean, *deviator = structure.section.face_strains(state.response)
    stretch = np.hypot(*deviator) - mean
    is_open = (stretch > -structure.section.model.concrete.full_law.start) | (stretch == stretch.max(axis=0))
    return ((is_open[0] + 2 * is_open[1]) * (state.cracks.first > 0)).reshape(layout.plate.grid)
