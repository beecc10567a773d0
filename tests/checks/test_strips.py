import itertools

import pytest
from pytest import approx

from tests import fibres
from tests.helpers import by_title, details, refused
from xlnlm.formulas import NLM_DETAILS, NLM_ITERATIONS, NLM_MULT, NLM_STRIPS

CASES = [(200, 0, 0), (1500, 400, 0), (7000, 0, 0), (1500, 400, -400), (1000, 1000, 1200), (1000, 1500, 3000)]


@pytest.mark.parametrize("diagram", fibres.DIAGRAMS)
@pytest.mark.parametrize(("As", "As2", "N"), CASES)
def test_the_three_tables_add_up_to_the_ultimate_moment(As, As2, N, diagram):
    beam = (300, 600, "B25", "A400", As, 50, As2, 50, N, diagram)
    sums, steps = details(NLM_DETAILS(*beam)), by_title(NLM_ITERATIONS(*beam))
    parts = ("N_b·z_b", "σ_s·As·z_s", "σ's·A's·z's", "N·(h/2 − x)")
    assert sum(sums[part] for part in parts) == approx(NLM_MULT(*beam)) == sums["M_ult"]

    assert steps["ε_s"][0] == approx(0.025)
    assert steps["ε_b"][0] == approx(NLM_STRIPS("B25", diagram)[-2][1])
    for N_b, N_s2, N_s, residual in zip(steps["N_b"], steps["N's"], steps["N_s"], steps["Σ"], strict=True):
        assert N_b + N_s2 - N_s - N == approx(residual, abs=1e-9)
    assert (steps["Σ"][-1], steps["x"][-1]) == approx((0, sums["x"]), abs=1e-6)

    def integrals(eps):
        total = NLM_STRIPS("B25", diagram, eps)[-1] if eps > 0 else [0] * 8
        return total[5], total[7]

    top, bottom = integrals(sums["ε_b"]), integrals(sums["ε_b"] * (1 - 600 / sums["x"]))
    assert (top[0] - bottom[0], top[1] - bottom[1]) == approx((sums["N_bd"], sums["S_bd"]), rel=1e-5)


@pytest.mark.parametrize("diagram", ["2L", "3L"])
def test_on_a_line_diagram_the_mean_stress_is_the_half_sum(diagram):
    rows = NLM_STRIPS("B25", diagram)[1:-1]
    assert [row[4] for row in rows[1:]] == approx([(a[3] + b[3]) / 2 for a, b in itertools.pairwise(rows)])


def test_strips_do_not_run_past_the_diagram():
    assert refused(NLM_STRIPS("B25", "2L", 0.004), "#VALUE!", "eps_max", "0.0035")
