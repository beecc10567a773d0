import numpy as np
import pytest
from pytest import approx

from tests import fibres
from xlnlm import BadInput, Bar, Basis, NoSuchState, Outline, Plane, Section, concrete, forces, limit_state, rebar


def both(rng, diagram):
    shell, holes, bars = fibres.random_polygon(rng)
    section = Section(
        Outline.of(shell, holes), concrete("B25", diagram), [Bar.round(*bar, rebar("A500")) for bar in bars]
    )
    areas = [(bar.x, bar.y, bar.area) for bar in section.bars]
    return section, fibres.polygon(
        shell, holes, areas, fibres.concrete_points("B25", diagram), fibres.steel_points(435, 400)
    )


@pytest.mark.parametrize("diagram", fibres.DIAGRAMS)
def test_any_polygon_under_any_limit_plane_is_a_fibre_sum(diagram):
    rng = np.random.default_rng(sum(map(ord, diagram)))
    section, oracle = both(rng, diagram)
    for theta, share in zip(rng.uniform(0, 2 * np.pi, 5), np.linspace(0, 0.9, 5), strict=True):
        N = share * oracle.at(3)[0]
        expected = oracle.ultimate(N, theta)
        found = np.ravel(limit_state(section, N, theta).forces)
        assert np.hypot(*(found - expected)[1:]) < 1e-3 * np.hypot(*expected[1:])


def test_an_elastic_plane_gives_the_closed_form_of_a_hollow_rectangle():
    hole = [(75, 125), (225, 125), (225, 475), (75, 475)]
    section = Section(Outline.of([(0, 0), (0, 600), (300, 600), (300, 0), (0, 0)], [hole]), concrete("B25"))
    E, Ix, Iy = 14.5 / 0.0015, (300 * 600**3 - 150 * 350**3) / 12, (600 * 300**3 - 350 * 150**3) / 12
    assert forces(section, Plane(7e-4, 1e-6, -2e-6)) == approx((E * 7e-4 * 127500, E * 1e-6 * Ix, -E * 2e-6 * Iy))


@pytest.mark.parametrize("eps", [0.0, 0.001, 0.0015, 0.002, 0.0035, -0.001])
def test_uniform_strain_on_a_corner_of_the_diagram_is_counted_once(eps):
    section = Section(Outline.of([(0, 0), (400, 100), (100, 500)]), concrete("B25"))
    expected = 95000 * 14.5 * np.clip(eps / 0.0015, 0, 1)
    assert forces(section, Plane(eps, 0, 0)) == approx((expected, 0, 0), abs=1e-3)


def test_the_tension_branch_is_integrated_up_to_the_crack():
    section = Section(Outline.rectangle(100, 200), concrete("B25"))
    k = 5e-6  # the axis at mid-depth: 16 mm of rising tension, 14 mm at Rbt, then the crack
    expected = 100 * (14.5 / 0.0015 * k * 100**2 / 2 - 1.05 * (8 + 14))
    assert float(forces(section, Plane(0, k, 0), section.concrete.full_law).N) == approx(expected)


def test_each_class_of_bars_has_its_own_limit_strain():
    bars = [Bar.round(100, 40, 10, rebar("A400")), Bar.round(200, 80, 10, rebar("A800"))]
    plane = limit_state(Section(Outline.rectangle(300, 600), concrete("B40"), bars), 0).plane
    assert plane.eps_0 + plane.kx * (80 - 300) == approx(-0.015)


def test_the_peer_librarys_values():
    """structuralcodes gives these two moments for the same section."""
    steel = rebar("A400", Basis(code=2012))
    bars = [Bar.round(x, 50, 25, steel) for x in (50, 150, 250)] + [Bar.round(x, 550, 16, steel) for x in (50, 250)]
    section = Section(Outline.rectangle(300, 600), concrete("B25"), bars)
    assert limit_state(section, [0, 1e6]).forces.Mx / 1e6 == approx([259.907, 338.461], abs=1e-3)
    with pytest.raises(NoSuchState, match=r"from -656.* to 3266"):
        limit_state(section, [0, 4e6])


@pytest.mark.parametrize(
    ("shell", "holes", "bars", "words"),
    [
        ([(0, 0), (300, 600), (300, 0), (0, 600)], [], [], "crosses"),
        ([(0, 0), (100, 100), (200, 200)], [], [], "enclose some area"),
        ([(0, 0), (300, 0), (0, 300)], [[(100, 100), (400, 100), (100, 120)]], [], "hole"),
        ([(0, 0), (300, 0), (0, 300)], [], [(200, 200, 20)], "not wholly inside"),
        ([(0, 0), (300, 0), (0, 300)], [], [(50, 5, 20)], "not wholly inside"),
        ([(0, 0), (300, 0), (0, 300)], [], [(50, 50, 20), (60, 60, 20)], "overlap"),
    ],
)
def test_impossible_sections_are_refused(shell, holes, bars, words):
    with pytest.raises(BadInput, match=words):
        Section(Outline.of(shell, holes), concrete("B25"), [Bar.round(*bar, rebar("A500")) for bar in bars])
