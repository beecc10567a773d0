"""NLM_MODELS and NLM_STEPS against figures 5 and 7-9 of Dyakov and Mustafina."""

import pytest
from pytest import approx

from tests.helpers import by_title, refused
from xlnlm.formulas import NLM_MODELS, NLM_STEPS

LOADS = [["own", 4.9, 1.1, 1], ["roof", 16, 1.15, 1], ["people", 4, 1.2, 0.35]]
PATTERNED = [[*LOADS[0], *[None] * 5], [*LOADS[1], *[""] * 5], [*LOADS[2], 15 / 25, 10 / 25, 13 / 25, 12 / 25, 1]]


def models(*args):
    return {symbol: row[:4] for symbol, *row in NLM_MODELS(*args)[1:]}


def test_figure_5():
    table = models("B25", "A500", "humidity=low")
    assert table["Eb"] == approx([30000, 6521.739] * 2)
    assert table["Rb"] == approx([14.5, 14.5, 18.5, 18.5])
    assert table["Rbt"] == approx([1.05, 1.05, 1.55, 1.55])
    assert table["ratio"] == approx([1.732, 2.772] * 2, abs=5e-4)
    assert (table["Rs"], table["Rsc"]) == ([435, 435, 500, 500], [400, 435, 500, 500])
    assert table["gamma_b1"] == [1, 0.9, 1, 1]


def test_another_class_humidity_and_edition():
    table = models("В40", "А400", "влажность=высокая code=2012")
    assert table["Eb"] == approx([36000, 36000 / 2.4] * 2)
    assert (table["eps_b2"], table["Rs"]) == ([0.0035, 0.0042] * 2, [350, 350, 400, 400])


@pytest.mark.parametrize("option", ["load=long", "Rb=15", "creep=yes", "l0=3000"])
def test_an_option_that_the_models_decide_is_refused(option):
    assert refused(NLM_MODELS("B25", "A500", option), "#VALUE!", option.partition("=")[0])


@pytest.mark.parametrize(
    ("model", "factors"),
    [(1, [0.5, 0.1, 0.1]), (2, [0.5, 0.1, 0.035]), (3, [0.455, 0.087, 0.02905, 0.05395]), (4, [0.455, 0.087, 0.02905])],
)
def test_figure_7(model, factors):
    table = by_title(NLM_STEPS(LOADS, model))
    assert table["step factor"] == approx(factors, rel=0.005)  # the paper rounds 1/1.2 to 0.83
    assert table["last step"] == [2, 12, 22, 32][: len(factors)]


def test_figure_8():
    table = by_title(NLM_STEPS(PATTERNED, 1))
    assert table["γf"][:2] == approx([1.1, 1.138], abs=5e-4)
    assert table["γf"][2::3] == approx([1.145, 1.143, 1.144, 1.143, 1.148], abs=1e-3)
    assert table["long-term share"][2::3] == approx([0.929, 0.952, 0.938, 0.943, 0.891], abs=1e-3)


def test_figure_9():
    table = by_title(NLM_STEPS(PATTERNED, 3))
    assert set(table["γf"]) == set(table["long-term share"][2::4]) == {1}
    assert table["long-term share"][3::4] == approx([0.932, 0.954, 0.941, 0.945, 0.896], abs=1.1e-3)


def test_any_loads_add_up_with_the_permanent_ones_first():
    header = ["нагрузка", "кПа", "γf", "доля"]
    rows = [header, ["snow", "150 кгс/м2", "1,4", "50 %"], [None] * 4, ["floor", 2, 1.3, 1], ["crowd", 3, 1.2, 0]]
    table = by_title(NLM_STEPS(rows, 3))
    assert table["load"] == ["floor", "snow", "snow", "crowd"]
    assert [f * n for f, n in zip(table["step factor"], table["steps"], strict=True)] == approx(
        [1 / 1.3, 0.5 / 1.4, 0.5 / 1.4, 1 / 1.2]
    )
    assert table["long-term share"][-1] == approx((2 + 0.7355) / (5 + 1.471), rel=1e-4)


@pytest.mark.parametrize(
    ("loads", "model", "words"),
    [
        ([["own", 4.9, 1.1]], 1, "four columns"),
        ([["own", 490, 1.1, 1]], 1, "loads[1, 2]"),
        ([["own", 4.9, None, 1]], 1, "empty"),
        ([["own", 4.9, 1.1, 1], ["people", 4, 1.2, 35]], 1, "loads[2, 4]"),
        ([["people", 4, 1.2, 0.35, 15]], 1, "loads[1, 5]"),
        (LOADS, 5, "1, 2, 3, 4"),
    ],
)
def test_slips_are_refused(loads, model, words):
    assert refused(NLM_STEPS(loads, model), "#VALUE!", words)
