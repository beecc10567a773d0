"""Models 3 and 4: f = f3(full) − f3(long) + f4, at every point and under every pattern."""

from typing import NamedTuple

import numpy as np

from xlnlm.numeric import Array, Index
from xlnlm.slab.layout import Layout, Pattern
from xlnlm.slab.settings import Settings
from xlnlm.slab.solver import NoEquilibrium, State, Structure
from xlnlm.slab.zones import Zones
from xlnlm.text import Text

_STEPS = 10  # to the whole load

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
    permanent, live = (layout.slab.pressure(3, live) for live in (False, True))
    whole, lasting = permanent + live, permanent + layout.slab.pressure(4, live=True)

    def stepped(state: State, pattern: Pattern, curve: list[tuple[float, Array]], target: float) -> State:
        start = curve[-1][0]
        count = int(np.ceil(_STEPS * (target - start) / whole - 1e-9)) * settings.steps
        for done, load in enumerate(np.linspace(start, target, count + 1)[1:].tolist()):
            if load <= permanent:
                settings.progress(_PERMANENT, done, count)
            forces = layout.nodal(min(load, permanent), max(load - permanent, 0.0), pattern)
            state = _within_limits(short, short.loaded(forces, state))
            curve.append((load, layout.deflections(state.u)))
        return state

    unloaded = short.unloaded(cracked=False)
    shared = [(0.0, layout.deflections(unloaded.u))]
    dead = stepped(unloaded, layout.patterns[0], shared, permanent)
    found = []
    for done, pattern in enumerate(layout.patterns):
        settings.progress(_LIVE, done, len(layout.patterns))
        curve = list(shared)
        full = stepped(stepped(dead, pattern, curve, lasting), pattern, curve, whole)
        eased, crept = terms(short, long, full, layout.forces(4, pattern))
        _within_limits(long, crept)
        f3_full, f3_long, f4 = (layout.deflections(state.u) for state in (full, eased, crept))
        found.append(Sag(pattern, f3_full, f3_long, f4, curve, _cracked_faces(layout, short, full)))
    return found


def _within_limits(structure: Structure, state: State) -> State:
    if structure.strain_ratios(state).max() > 1:
        raise NoEquilibrium
    return state


def _cracked_faces(layout: Layout, structure: Structure, state: State) -> Index:
    mean, *deviator = structure.section.face_strains(state.response)
    stretch = np.hypot(*deviator) - mean
    is_open = (stretch > -structure.section.model.concrete.full_law.start) | (stretch == stretch.max(axis=0))
    return ((is_open[0] + 2 * is_open[1]) * (state.cracks.first > 0)).reshape(layout.plate.grid)
