import numpy as np
import pytest
from pytest import approx

from tests import fibres
from tests.helpers import refused
from xlnlm import BadInput, Basis, concrete
from xlnlm.formulas import NLM_DIAGRAM, NLM_MULT, NLM_OMEGA, NLM_PROP, SIGMA_B, SIGMA_S
from xlnlm.materials.grades import concrete_classes


@pytest.mark.parametrize(
    ("material", "name", "options", "value"),
    [
        ("B3.5", "Rb", "", 2.1),
        ("B100", "Eb", "", 43000),
        ("B100", "eps_b2", "", 0.0028),
        ("B75", "Rb", "", 39),
        ("B25", "Rb", "load=long", 13.05),
        ("B25", "Rbt", "load=long", 0.945),
        ("B25", "eps_b2", "load=long", 0.0035),
        ("B25", "Rb", "load=long gamma_b=0.765", 14.5 * 0.765),
        ("B25", "Rb", "load=long Rb=15.3", 15.3),
        ("B25", "Rb", "load=long values=normative", 18.5),
        ("B25", "Rbt", "values=normative", 1.55),
        ("B25", "Eb", "creep=yes humidity=low", 6521.739),
        ("B25", "eps_b1", "creep=yes", 0.0028),
        ("B25", "eps_bt2", "creep=yes humidity=high", 0.00027),
        ("B80", "eps_b2", "creep=yes", 0.0048 * 190 / 210),
        ("C30/37", "Rb", "", 20),
        ("C30/37", "Rb", "values=normative", 30),
        ("A400", "Rs", "", 340),
        ("A400", "Rs", "code=2012", 350),
        ("A400", "Rs", "values=normative", 390),
        ("A400", "Rsc", "Rs=280", 280),
        ("A500", "Rsc", "", 400),
        ("A500", "Rsc", "load=long", 435),
        ("B500", "Rs", "", 415),
        ("B500", "Rs", "code=2012", 435),
        ("Bp500", "Rsc", "", 360),
        ("A1000", "eps_s2", "", 0.015),
    ],
)
def test_the_codes_values(material, name, options, value):
    assert NLM_PROP(material, name, options) == approx(value, rel=1e-5)


@pytest.mark.parametrize("diagram", fibres.DIAGRAMS)
@pytest.mark.parametrize("name", fibres.CONCRETES)
def test_each_diagram_is_its_sources_formula(name, diagram):
    """6.1.20, 6.1.21 and annex Г among them, as tests/fibres.py works them out."""
    points = fibres.concrete_points(name, diagram)
    eps = np.linspace(0, 0.99999 * points.end, 40)
    assert SIGMA_B([eps.tolist()], name, diagram)[0] == approx(points(eps), rel=2e-5)
    assert [SIGMA_B(e, name, diagram) for e in eps] == approx(points(eps), rel=2e-5)
    area = (np.diff(points.eps) * (points.sigma[1:] + points.sigma[:-1]) / 2).sum()
    assert NLM_OMEGA(name, diagram) == approx(area / (fibres.CONCRETES[name][1] * points.end), rel=1e-5)


@pytest.mark.parametrize("values", ["design", "normative"])
@pytest.mark.parametrize("diagram", fibres.DIAGRAMS)
def test_every_class_peaks_at_its_strengths_and_fails_past_its_ends(diagram, values):
    for name in concrete_classes():
        material = concrete(name, diagram, Basis(values=values))
        law = material.full_law
        rising = law.stress(np.linspace(-material.tension.eps_top, material.branch.eps_top, 200))
        assert (rising[0], rising[-1]) == approx((-material.grade.Rbt, material.Rb))
        assert np.diff(rising).min() > 0
        assert law.stress(law.start) < 0 < law.stress(law.end)
        assert law.stress(1.001 * law.start) == law.stress(1.001 * law.end) == 0


def test_line_diagrams_in_tension():
    """6.1.22."""
    assert SIGMA_B([[-4e-5, -1e-4, -1.5e-4, -1.6e-4]], "B25")[0] == approx([-0.525, -1.05, -1.05, 0])
    assert SIGMA_B([[-1e-5, -6.05e-5, -1e-4]], "B25", "3L")[0] == approx([-0.3, -0.84, -1.05])


def test_annex_tension_peaks_where_the_code_puts_it():
    assert SIGMA_B(-1.05 / (30000 * (0.6 + 0.15 * 1.55 / 2.5)), "B25", "SP63") == approx(-1.05)
    # Annex Г for B40: ν = 0.6 + 0.15·2.1/2.5 = 0.726, and ε = 1.4/(36000·0.726).
    assert concrete("B40", "SP63").tension.eps_top == approx(5.3566e-5, rel=1e-4)


def test_annex_peak_of_light_concrete():
    """Annex Г with λ = 1800/2400: 25/17000·0.75·1.240375/0.544667."""
    assert concrete("B25", "SP63", Basis(density=1800, Eb=17000)).branch.eps_top == approx(0.0025117, rel=1e-4)


def test_steel_with_a_physical_yield_point():
    """6.2.11 and 6.2.14."""
    assert SIGMA_S([[-0.026, -0.025, -0.001, 0, 0.001, 0.01, 0.026]], "A500")[0] == approx(
        [0, -435, -200, 0, 200, 400, 0]
    )


def test_steel_with_a_conditional_yield_point():
    """6.2.11 and 6.2.15."""
    eps_s1, eps_s0 = 0.9 * 695 / 2e5, 695 / 2e5 + 0.002
    strains = [[-eps_s1, -eps_s0, eps_s1 - 2 * eps_s0, -0.015, -0.0151]]
    assert SIGMA_S(strains, "A800")[0] == approx([-625.5, -695, -764.5, -764.5, 0])


@pytest.mark.parametrize("diagram", fibres.DIAGRAMS)
def test_a_diagrams_table_serves_as_the_users_own_curve(diagram):
    curve, beam = NLM_DIAGRAM("B25", diagram), (300, 600, "B25", "A500", 2000, 50, None, None, 500)
    assert NLM_MULT(*beam, curve) == approx(NLM_MULT(*beam, diagram), rel=5e-4)
    assert SIGMA_B(-3e-5, "B40", curve) == approx(SIGMA_B(-3e-5, "B25", diagram), rel=2e-3)


def test_own_curve_takes_the_working_factor_and_refuses_what_it_already_fixes():
    curve = [["strain", "stress"], [0.001, 10], ["2 ‰", "20,0"], [0.003, 16], [None, None]]
    assert SIGMA_B([[0.0005, 0.0025, 0.0031]], "B25", curve)[0] == approx([5, 18, 0])
    assert SIGMA_B(0.002, "B25", curve, "load=long") == approx(18)
    for option in ("Rb=15", "creep=yes", "eps_b2=0.004"):
        assert refused(SIGMA_B(0.001, "B25", curve, option), "#VALUE!", "already fixes")


@pytest.mark.parametrize(
    ("curve", "words"),
    [
        ([[0.002, 10], [0.001, 12]], "must rise"),
        ([[1, 10], [2, 12]], "not 2"),
        ([[10, 0.001], [12, 0.002]], "strain first"),
        ([[0.001, -10], [0.002, 12]], "same sign"),
        ([[-0.002, -14], [-0.001, -10]], "compression positive"),
        ([[0.001, 10], [0.002, None]], "row 2"),
        ([[i * 1e-6, 10] for i in range(1, 2002)], "2000"),
    ],
)
def test_a_bad_curve_is_refused(curve, words):
    assert refused(SIGMA_B(0.001, "B25", curve), "#VALUE!", "diagram", words)


def test_impossible_properties_are_refused():
    assert refused(SIGMA_B(0.001, "B25", "SP63", "eps_b0=0.0004"), "#VALUE!", "cannot peak")
    assert refused(SIGMA_B(0.001, "B25", "3L", "Eb=3000"), "#VALUE!", "past the peak")
    assert refused(SIGMA_B(0.001, "B25", "SNB", "eps_b2=0.02"), "#VALUE!", "falls to zero")
    assert refused(SIGMA_B(0.001, "B25", "2L", "eps_b0=0.004"), "#VALUE!", "past the end")
    assert refused(SIGMA_B(0.001, "B5", "2L", "creep=yes"), "#VALUE!", "below B10")
    assert refused(SIGMA_B(0.001, "B25", "2L", "Rb=17 gamma_b=0.9"), "#VALUE!", "as given")
    assert refused(SIGMA_B(0.001, "B25", "LF"), "#VALUE!", "not a stress-strain diagram")
    assert refused(NLM_PROP("A500", "Rb"), "#VALUE!", "no such property")
    assert refused(NLM_DIAGRAM("A500", "3L"), "#VALUE!", "follows their class")
    with pytest.raises(BadInput, match="load: 'Long'"):
        Basis(load="Long")
