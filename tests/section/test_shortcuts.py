"""The solvers' quick routes, each against the slow one that it stands in for."""

import numpy as np
import pytest
from pytest import approx

from tests.helpers import S
from tests.section.test_general import both
from xlnlm import NoSuchState, forces, rebar, strain_plane, utilisation
from xlnlm.cells.members import member_of
from xlnlm.cells.sections import read_section
from xlnlm.materials.steel import rebar_classes
from xlnlm.section import rays
from xlnlm.section.first_guess import first_guess
from xlnlm.section.interaction import nm_diagram_by
from xlnlm.section.surface import limit_surface, unit


def section_of(text):
    drawing = read_section(text)
    return member_of(drawing, drawing.options).section


def loads_at(shares, section, rng):
    loads = np.array(limit_surface(section).forces(rng.normal(size=(3, len(shares)))))
    return loads / utilisation(section, *loads) * shares


@pytest.mark.parametrize("diagram", ["2L", "3L"])
@pytest.mark.parametrize("seed", range(4))
def test_a_load_alone_gets_the_plane_that_it_gets_among_others(diagram, seed):
    rng = np.random.default_rng(seed)
    section, _ = both(rng, diagram)
    loads = loads_at(rng.uniform(0.01, 0.99, 25), section, rng)
    together, levers = np.array(strain_plane(section, *loads)).T, np.array([1, 300, 300])
    for load, expected in zip(loads.T, together * levers, strict=True):
        assert np.ravel(strain_plane(section, *load)) * levers == approx(expected, abs=1e-5 * np.abs(expected).max())


@pytest.mark.parametrize("more", ["", "; diagram 3L", "; hole 75 125 225 125 225 475 75 475"])
def test_the_guess_is_already_in_equilibrium(more):
    section, load = section_of(S + more), (500e3, 150e6, 30e6)
    assert forces(section, first_guess(section, load, (1e-4, 1e-6, 0.0))) == approx(load, rel=1e-9)


def test_a_lone_load_just_past_the_limit_strain_is_refused():
    section = section_of(S)
    for load in loads_at(np.full(40, 1.0005), section, np.random.default_rng(1)).T:
        with pytest.raises(NoSuchState, match="exceeds"):
            strain_plane(section, *load)


def test_rays_that_stall_end_where_the_bracketed_search_does():
    surface = limit_surface(section_of(S))
    direction = unit(np.random.default_rng(2).normal(size=(3, 3000)))
    stalled = direction[:, np.isnan(rays.from_point(surface, 0 * direction, direction).distance)]
    assert stalled.shape[1] > 10
    assert rays.from_origin(surface, stalled).distance == approx(rays._bracketed(surface, stalled).distance, rel=1e-7)


@pytest.mark.parametrize("bars", ["rect 400 400; perimeter 8d20 50", "rect 300 600; bottom 3d25 50"])
@pytest.mark.parametrize("steel", ["A400", "A800"])
def test_rounding_does_not_move_a_diagrams_points(bars, steel):
    section, rng = section_of(f"{bars}; concrete B30; rebar {steel}"), np.random.default_rng(3)

    def noisy(*load):
        return utilisation(section, *load) * (1 + 1e-11 * rng.normal(size=load[0].size))

    first, *others = (np.array(nm_diagram_by(noisy, section, np.pi / 2, 30)) for _ in range(4))
    assert (np.abs(others - first) / np.abs(first).max(1)[:, None]).max() < 1e-5


@pytest.mark.parametrize("name", rebar_classes())
def test_ramps_add_up_to_the_diagram(name):
    law = rebar(name).law
    eps = np.concatenate([np.linspace(-0.03, 0.03, 601), law.breaks])
    assert law.by_ramps(eps) == approx(law.held(eps), abs=1e-10)
