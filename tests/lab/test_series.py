"""NLM_TEST_SERIES, against hand arithmetic."""

import pytest
from pytest import approx

from tests.helpers import refused, steps
from tests.lab.records import KGF, remarks, said
from xlnlm.formulas import NLM_TEST_SERIES


@pytest.mark.parametrize(
    ("strengths", "mean"),
    [([30, 34], 32), ([30, 36, 34], 35), ([33, 30, 36, 39], 36), ([31, 35, 30, 36, 37, 32], 35)],
)
def test_the_mean_leaves_out_the_lowest(strengths, mean):
    table = NLM_TEST_SERIES(strengths)
    assert (steps(table)["mean"], remarks(table)) == (approx(mean), [])


def test_three_100_mm_cubes():
    found = steps(NLM_TEST_SERIES([[32], [34], [36]], "100x100"))
    numbers = [found[key] for key in ("alpha", "R,1", "mean", "s", "v", "B", "B_0.8")]
    assert numbers == approx([0.95, 30.4, 33.25, 1.9, 2 / 34, 33.25 * 0.7786, 26.6])
    assert found["class"] == "B25"


@pytest.mark.parametrize(
    ("size", "alpha", "confirmed"),
    [
        (None, 1, True),
        ("70.7x70.7", 0.85, True),
        (100, 0.95, True),
        ("101x99x100", 0.95, True),
        ("20x20 cm", 1.05, True),
        (300, 1.1, True),
        (250, 1.08, False),
        ("d100", 1.16, False),
        ("d150x300", 1.2, False),
    ],
)
def test_scale_factors_and_whether_they_are_confirmed(size, alpha, confirmed):
    table = NLM_TEST_SERIES([30, 30], size)
    assert steps(table)["mean"] == approx(30 * alpha)
    assert said(table, "this scale factor", kind="note") != confirmed


@pytest.mark.parametrize("size", ["d160", "d150x600", "150x150x600", "120x120"])
def test_a_size_without_a_factor_has_a_mean_but_no_class(size):
    table = NLM_TEST_SERIES([27, 28], size)
    assert steps(table)["mean"] == 27.5
    assert not {"alpha", "B", "class"} & steps(table).keys()
    assert said(table, "No scale factor")


@pytest.mark.parametrize(("mean", "name"), [(32.1, "B20"), (32.2, "B25"), (4, "< B3.5"), (200, "B100")])
def test_the_class_is_never_rounded_up(mean, name):
    assert steps(NLM_TEST_SERIES([mean, mean]))["class"] == name


def test_a_wide_scatter_lowers_the_class():
    table = NLM_TEST_SERIES([24, 30, 36])
    assert steps(table)["B"] == approx(33 * (1 - 1.64 * 0.2))
    assert said(table, "20.0 %")


def test_all_are_averaged_after_a_rejection_on_request_and_in_an_odd_series():
    rejected = steps(NLM_TEST_SERIES([["R, МПа"], ["брак"], [30], [None], [34], [35]]))
    assert (rejected["mean"], rejected["R,2"]) == (33, 30)
    assert steps(NLM_TEST_SERIES([30, 34, 35], None, "method=all"))["mean"] == 33
    five = NLM_TEST_SERIES([30, 31, 32, 33, 34])
    assert (steps(five)["mean"], said(five, "All 5")) == (32, True)


@pytest.mark.parametrize("cells", [["300 kN", "300 кН"], ["F, kN", 300, 300], ["R, кгс/см2", 3000 / KGF, "30 MPa"]])
def test_loads_and_other_units(cells):
    assert steps(NLM_TEST_SERIES(cells, 100))["mean"] == approx(28.5)


@pytest.mark.parametrize(
    ("args", "words"),
    [
        ([30], ["strengths", "at least 2"]),
        ([[30, "rejected"]], ["has 1"]),
        ([[675, 700]], ["675", "300 MPa", "730 kN"]),
        ([[30, 0]], ["from 0.01"]),
        ([[30, "x", 31]], ["not a number"]),
        ([[30, 31], "150x300"], ['"d150x300"']),
        ([[30, 31], None, "method=median"], ["method", "gost, all"]),
        ([[30] * 10_001], ["10000"]),
    ],
)
def test_bad_input_is_refused(args, words):
    assert refused(NLM_TEST_SERIES(*args), "#VALUE!", *words)
