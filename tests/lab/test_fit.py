"""NLM_TEST_FIT, against curves made from known parameters."""

import numpy as np
import pytest
from pytest import approx

from tests.helpers import refused, steps
from tests.lab.records import CYLINDER_1, CYLINDER_2, Made, said
from xlnlm.formulas import NLM_MULT, NLM_TEST_CURVE, NLM_TEST_FIT, SIGMA_B

MADE = Made()
POINTS = [list(point) for point in zip(MADE.strains, MADE.stresses, strict=True)]
INITIAL_MODULUS = MADE.k * MADE.R / MADE.peak


def parameters(table):
    return [steps(table)[key] for key in ("Rb", "Eb", "eps_b0")]


def annex_strain(level, R, E, peak, falling=False):
    """SP 63 annex Г as the code writes it, strain from stress."""
    nu = R / (E * peak)
    spread, omega = (-1.05 * nu, 1.95 * nu - 0.138) if falling else (1 - nu, 2 - 2.5 * nu)
    return level * R / E / (nu + spread * max(1 - omega * level - (1 - omega) * level**2, 0) ** 0.5)


@pytest.mark.parametrize(("diagram", "stiffer"), [("RATIONAL", 1), ("SNB", 1.1), ("SNB-E", 1.1)])
def test_a_rational_curve_gives_back_its_parameters(diagram, stiffer):
    table = NLM_TEST_FIT(POINTS, diagram)
    assert parameters(table) == approx([30, INITIAL_MODULUS / stiffer, 0.002], rel=5e-4)
    assert steps(table)["error"] < 1e-4


def test_the_annex_curve_is_the_default_and_gives_back_its_parameters():
    levels = [(level, False) for level in (0.2, 0.4, 0.6, 0.8, 0.95)] + [(0.95, True), (0.85, True)]
    table = NLM_TEST_FIT([[annex_strain(level, 26, 31000, 0.0021, past), 26 * level] for level, past in levels])
    assert table[10][1].startswith("Rb=26 Eb=31000 eps_b0=0.0021 eps_b2=")


@pytest.mark.parametrize("seed", range(20))
def test_noisy_gauges_give_back_the_parameters_within_2_percent(seed):
    rng = np.random.default_rng(seed)
    made = Made(rng.uniform(20, 60), rng.uniform(0.0019, 0.0025), rng.uniform(1.5, 2.8))
    curve = NLM_TEST_CURVE(made.loads, made.readings(noise=0.002, rng=rng), "150x150", 300)
    expected = [made.R, made.k * made.R / made.peak, made.peak]
    assert parameters(NLM_TEST_FIT(curve, "RATIONAL")) == approx(expected, rel=0.02)


@pytest.mark.parametrize("diagram", ["SP63", "SNB", "RATIONAL"])
@pytest.mark.parametrize(
    "curve",
    [
        POINTS,
        NLM_TEST_CURVE(*CYLINDER_1, "d160", 300),
        NLM_TEST_CURVE(*CYLINDER_2, "d160", 300),
        [[0.0003 * i, 9 * i] for i in range(5)],
        [*POINTS, [0.005, 9], [0.008, 3]],
    ],
    ids=["made", "cylinder 1", "cylinder 2", "straight", "long fall"],
)
def test_the_options_give_the_fitted_diagram_with_any_class(curve, diagram):
    found = steps(NLM_TEST_FIT(curve, diagram))
    strains, stresses = np.array(curve[-int(found["points"]) :]).T
    for concrete in ("B15", "B80", "C30/37"):
        errors = np.array(SIGMA_B(strains.tolist(), concrete, diagram, found["options"])[0]) - stresses
        assert (np.sqrt(np.mean(errors**2)), np.abs(errors).max()) == approx((found["rms"], found["max_error"]))


def test_a_beam_has_the_same_moment_by_the_fit_and_by_dense_points():
    eta = np.linspace(0, MADE.strains[-1] / MADE.peak, 400)
    dense = np.column_stack([eta * MADE.peak, 30 * (2.2 * eta - eta**2) / (1 + 0.2 * eta)]).tolist()
    beam = (300, 600, "B25", "A500", "6d32", 60, None, None, 500)
    options = steps(NLM_TEST_FIT(POINTS, "SNB"))["options"]
    assert NLM_MULT(*beam, "SNB", options) == approx(NLM_MULT(*beam, dense), rel=2e-4)


def test_points_that_only_rise_never_give_a_strength_above_them():
    table = NLM_TEST_FIT(POINTS[:9], "RATIONAL")
    assert steps(table)["Rb"] <= 24
    assert said(table, "give the strength", kind="note")


def test_a_given_strength_carries_the_curve_on_to_its_peak():
    table = NLM_TEST_FIT(POINTS[:9], "RATIONAL", "Rb=30")
    assert parameters(table) == approx([30, INITIAL_MODULUS, 0.002], rel=1e-3)
    assert said(table, "extrapolated")
    assert said(NLM_TEST_FIT(NLM_TEST_CURVE(*CYLINDER_2, "d160", 300), None, "Rb=27.6"), "do not fix the peak")


def test_given_values_are_kept_and_eps_b2_cuts_the_points():
    found = steps(NLM_TEST_FIT([*POINTS, [0.008, 3]], "RATIONAL", "Rb=30 Eb=33000 eps_b0=0.002 eps_b2=0.0035"))
    assert (found["options"], found["points"]) == ("Rb=30 Eb=33000 eps_b0=0.002 eps_b2=0.0035", 12)
    assert found["max_error"] == approx(0, abs=1e-9)


def test_a_poor_fit_is_a_warning():
    assert said(NLM_TEST_FIT(NLM_TEST_CURVE(*CYLINDER_1, "d160", 300)), "poor")


@pytest.mark.parametrize(
    ("args", "words"),
    [
        ([POINTS[:4]], ["curve", "at least 4"]),
        ([POINTS[::-1]], ["curve", "must rise"]),
        ([[[sigma, eps] for eps, sigma in POINTS]], ["curve", "strain first"]),
        ([[0.001, 0.002, 0.003]], ["two columns"]),
        ([POINTS, "2L"], ["diagram", "SP63, SNB or RATIONAL"]),
        ([POINTS, "SP63-E"], ["depends on the class"]),
        ([POINTS, None, "load=long"], ["load"]),
        ([POINTS, None, "Rb=30 Eb=5000 eps_b0=0.002"], ["cannot peak"]),
    ],
)
def test_bad_input_is_refused(args, words):
    assert refused(NLM_TEST_FIT(*args), "#VALUE!", *words)
