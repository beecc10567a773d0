"""The layered plate against the section engine, NLM_DEFLECTION and yield lines."""

import numpy as np
import pytest
from pytest import approx

from tests.slab.helpers import half_strip, layered, square, supports
from xlnlm import formulas
from xlnlm.materials import concrete
from xlnlm.slab.deflection import terms
from xlnlm.slab.layers import TANGENT_TERMS, Cracks, PrincipalLaw
from xlnlm.slab.strength import greatest_share

SPAN = 6000.0


def uniform(plate, M, span=SPAN, factor=8):
    """The nodal forces of the load that gives M kN·m on a metre."""
    return plate.nodal(factor * M * 1e3 / span**2)


def strip_deflection(As, M, M_long, humidity):
    plate, springs = half_strip(SPAN)
    short, long = (layered(plate, springs, number, [As, 300, 300, 300], humidity=humidity) for number in (3, 4))
    full = short.loaded(uniform(plate, M), short.unloaded(cracked=False))
    eased, crept = terms(short, long, full, uniform(plate, M_long))
    return (full.u - eased.u + crept.u)[-2, 0]


@pytest.mark.parametrize(
    ("As", "M", "M_long", "humidity"),
    [
        (600, 12, 9, "normal"),
        (600, 25, 20, "normal"),
        (600, 35, 0, "normal"),
        (1000, 30, 15, "low"),
        (1000, 60, 60, "high"),
        (2500, 100, 70, "low"),
    ],
)
def test_a_strip_deflects_as_the_beam_does(As, M, M_long, humidity):
    section = f"rect 1000 200; concrete B25; rebar A500; bottom {As} 30; top 300 30; humidity={humidity}"
    assert strip_deflection(As, M, M_long, humidity) == approx(formulas.NLM_DEFLECTION(section, SPAN, M, M_long), 0.05)


@pytest.mark.parametrize(
    ("grade", "rebar", "As", "number"),
    [
        ("B25", "A500", 250, 1),
        ("B25", "A500", 2000, 1),
        ("B25", "A500", 5000, 1),
        ("B60", "A400", 500, 1),
        ("B40", "A800", 800, 1),
        ("B25", "A500", 1000, 2),
    ],
)
def test_a_strip_fails_at_the_sections_moment(grade, rebar, As, number):
    plate, springs = half_strip(SPAN)
    options = "load=long creep=yes" if number == 2 else ""
    M_ult = formulas.NLM_MULT(1000, 200, grade, rebar, As, 30, 300, 30, 0, "3L", options)
    strip = layered(plate, springs, number, [As, 300, 300, 300], concrete=grade, rebar=rebar)
    assert greatest_share(strip, uniform(plate, M_ult), 1.5) == approx(1, abs=0.02)


def test_a_simply_supported_square_approaches_its_yield_line_load():
    plate = square(SPAN / 2, 8)
    springs = supports(plate, left="pinned", near="pinned", right="symmetric", far="symmetric")
    m = formulas.NLM_MULT(1000, 200, "B25", "A500", 400, 30, 400, 30, 0, "3L")
    assert 0.95 < greatest_share(layered(plate, springs, 1, [400] * 4), uniform(plate, m, factor=24), 1.5) < 1.02


def test_another_layer_law_can_be_put_in():
    def elastic(concrete):
        def law(strain, cracks):
            E = 2 * concrete.grade.Eb
            return E * strain, [np.full(strain.shape[1:], E * (i == j)) for i, j in TANGENT_TERMS]

        return law

    plate, springs = half_strip(SPAN)
    strip = layered(plate, springs, 3, [1e-6] * 4, law=elastic)
    state = strip.loaded(plate.nodal(0.01), strip.unloaded(cracked=False), may_crack=False)
    assert state.u[-2, 0] == approx(5 / 384 * 0.01 * SPAN**4 / (30000 * 200**3 / 12), rel=1e-3)


def random_layers(seed, count=400):
    rng = np.random.default_rng(seed)
    angle, first = rng.uniform(0, 2 * np.pi, count), rng.uniform(-0.5, 1.5, count).clip(0, 1)
    cracks = Cracks(first, first * rng.uniform(0, 1, count), np.array([np.ones(count), np.cos(angle), np.sin(angle)]))
    return rng.normal(size=(3, 1, count)) * 10 ** rng.uniform(-5, -2.5, count), cracks


def test_the_layers_tangent_is_the_slope_of_their_stress_and_never_negative():
    law, (strain, cracks) = PrincipalLaw(concrete("B25", "3L")), random_layers(3)
    stress, tangent = map(np.array, law(strain, cracks))
    matrix = np.zeros((strain.shape[-1], 3, 3))
    for (i, j), term in zip(TANGENT_TERMS, tangent, strict=True):
        nudged = np.array(law(strain + 1e-11 * np.eye(3)[j, :, None, None], cracks)[0])
        assert (nudged - stress)[i] / 1e-11 == approx(term, rel=1e-3, abs=1)
        matrix[:, i, j] = matrix[:, j, i] = term[0]
    assert np.linalg.eigvalsh(matrix).min() > -1e-4


def test_a_layer_follows_the_diagram_along_any_direction():
    material = concrete("B25", "3L")
    eps, angle = np.linspace(-0.00014, 0.0035, 60), np.linspace(0, 2 * np.pi, 60)
    fibre = np.array([np.ones(60), np.cos(angle), np.sin(angle)])
    for degree, law in ((0.0, material.full_law), (1.0, material.law)):
        stress, _ = PrincipalLaw(material)((eps * fibre / 2)[:, None], Cracks.uniform(60, degree))
        assert np.array(stress)[:, 0] == approx(law.stress(eps) * fibre, abs=1e-6)
