"""The worked examples of Zhemchuev's and Vasiliev's dissertations.

Where a dissertation slips, the expected value is from a separate calculation with 6,000 fibres; docs/verification.md
gives both.
"""

import pytest
from pytest import approx

from tests.helpers import by_title, details
from xlnlm import concrete
from xlnlm.formulas import NLM_CLASS_TABLE, NLM_DETAILS, NLM_ITERATIONS, NLM_MULT, NLM_OMEGA, NLM_STRIPS, SIGMA_B

BEAM_1 = (120, 180, "B25", "A400", 216, 20, 216, 20)
BEAM_2 = (120, 200, "B25", "A400", 226, 26, 101, 20)
COLUMN = (300, 600, "B25", "A400", 982, 40, 982, 40)
SNB = "eps_b0=0.0022 eps_b2=0.0035 eps_s2=0.01"


@pytest.mark.parametrize(
    ("member", "N", "diagram", "options", "M_ult"),
    [
        (BEAM_1, 0, "2L", "", 10.9212),
        (BEAM_1, 0, "3L", "", 10.9104),
        (BEAM_1, 0, "SP63", "", 10.8971),
        (BEAM_1, 0, "SNB", SNB, 10.8905),
        (BEAM_1, 0, "SP63-E", "", 10.9039),
        (BEAM_1, 0, "SNB-E", "Rb=13.33 Eb=32000 eps_s2=0.01", 10.8614),
        (BEAM_1, 0, "LF", "", 10.584),
        (BEAM_2, 0, "2L", "", 12.4598),
        (BEAM_2, 0, "3L", "", 12.4352),
        (BEAM_2, 0, "SP63", "", 12.4130),
        (BEAM_2, 0, "SNB", SNB, 12.3958),
        (COLUMN, 300, "2L", "", 258.1227),
        (COLUMN, 300, "3L", "", 257.9744),
        (COLUMN, 300, "SP63-E", "", 257.8447),
        (COLUMN, 0, "2L", "", 182.0332),
    ],
)
def test_strength(member, N, diagram, options, M_ult):
    assert NLM_MULT(*member, N, diagram, f"code=2012 {options}") == approx(M_ult, rel=1e-5)


def test_table_6_as_printed():
    printed = [10.77, 10.85, 10.92, 10.98, 11.04, 11.1, 11.17, 11.22, 11.28, 11.34, 11.42, 11.49, 11.54, 11.6]
    table = by_title(NLM_CLASS_TABLE(120, 180, "A400", 216, 20, 216, 20, 0, "2L", "code=2012"))
    assert [round(M, 2) for M in table["2L"]] == printed


def test_table_6_with_one_end_strain_for_every_class():
    table = by_title(NLM_CLASS_TABLE(120, 180, "A400", 216, 20, 216, 20, 0, "2L", "code=2012 eps_b2=0.0035"))
    assert table["class"] == [f"B{B}" for B in (*range(15, 61, 5), 70, 80, 90, 100)]
    assert table["Rb"] == [8.5, 11.5, 14.5, 17, 19.5, 22, 25, 27.5, 30, 33, 37, 41, 44, 47.5]
    up_to_B50 = [10.7735, 10.8477, 10.9212, 10.9815, 11.0407, 11.0988, 11.1670, 11.2226]
    assert table["2L"] == approx([*up_to_B50, 11.2771, 11.3412, 11.4245, 11.5055, 11.5632, 11.6269], rel=1e-5)


def test_annex_curve_of_B25():
    curve = concrete("B25", "SP63")
    assert (curve.eps_b0, curve.eps_b2) == approx((0.00202035, 0.00350235), rel=3e-6)
    stresses = [SIGMA_B(eta * curve.eps_b0, "B25", "SP63") for eta in (0.1, 0.5, 1, 1.3, 1.7)]
    assert stresses == approx([4.930551, 13.05787, 14.5, 13.96319, 12.46082], rel=1e-6)


def test_table_18_snb_curve():
    stresses = SIGMA_B([[0.00022, 0.0011, 0.0022, 0.0035]], "B25", "SNB", SNB)[0]
    assert stresses == approx([5.470, 13.052, 14.5, 13.625], abs=6e-4)


def test_table_24_eryshev_curve():
    peak = 0.00175 * 2.5**0.2
    stresses = [SIGMA_B(eta * peak, "B25", "SP63-E") for eta in (0.1, 0.5, 1.3, 1.6, 1.6796)]
    assert stresses[:4] == approx([5.064597, 13.121687, 14.152275, 13.109102], rel=1e-6)
    assert stresses[4] == approx(12.7153846, rel=1e-4)


def test_fullness_of_the_eryshev_curve():
    omega = NLM_OMEGA([["B15", "B30", "B45", "B60", "B75", "B95"]], "SP63-E")[0]
    assert omega == approx([0.873, 0.850, 0.826, 0.797, 0.772, 0.733], abs=0.003)


@pytest.mark.parametrize("name", ["B75", "B85", "B95", "B100"])
def test_the_eryshev_curve_never_ends_before_its_peak(name):
    curve = concrete(name, "SP63-E")
    assert curve.eps_b2 > curve.branch.eps_top


@pytest.mark.parametrize(
    ("name", "eps_c1", "eps_cu"),
    [("C25/30", 0.00216, 0.003519), ("C50/60", 0.00248, 0.003346), ("C90/105", 0.00283, 0.002831)],
)
def test_vasiliev_table_9_snb_strains(name, eps_c1, eps_cu):
    curve = concrete(name, "SNB-E")
    assert (curve.eps_b0, curve.eps_b2) == (approx(eps_c1, abs=5e-6), approx(eps_cu, abs=5e-7))


@pytest.mark.parametrize("diagram", ["SNB", "SNB-E"])
def test_a_B_class_keeps_its_strength_and_borrows_the_strains_of_its_C_class(diagram):
    B, C = concrete("B25", diagram), concrete("C20/25", diagram)
    assert (B.eps_b0, B.eps_b2) == (C.eps_b0, C.eps_b2)
    assert (B.Rb, B.grade.Eb, B.grade.fcm, C.Rb) == approx((14.5, 30000, 28, 20 / 1.5))


@pytest.mark.parametrize(
    ("sign", "R", "peak"), [(1, 14.5, 0.022 * (14.5 / 3e4) ** (1 / 3)), (-1, 1.05, (1.05 / 3e4) ** (2 / 3) / 15)]
)
def test_the_rational_curve_is_formula_16(sign, R, peak):
    D, C = -R / (3e4 * peak**2), 3e4 / R - 2 / peak
    for eps in (0.3 * peak, peak, 1.5 * peak):
        assert SIGMA_B(sign * eps, "B25", "RATIONAL") == approx(sign * 3e4 * eps * (1 + D * eps) / (1 + C * eps))
    assert SIGMA_B(sign * peak, "B25", "RATIONAL") == approx(sign * R)


def test_table_2_strips():
    table = NLM_STRIPS("B25")
    assert len(table) == 1 + 25 + 1
    assert table[11][:6] == approx([1, 0.0015, 0.00015, 14.5, 13.775, 0.0020663], rel=1e-4)
    assert (table[-1][5], table[-1][7]) == (approx(0.039875), approx(0.0000833, abs=1e-7))


def test_table_4_iteration_starts_from_both_limit_strains():
    table = NLM_ITERATIONS(*BEAM_1, 0, "2L", "code=2012")
    assert table[1] == approx([0.0035, 0.025, 0.178125, 19.649, -0.0000625, 26.863, -2.7, 75.6, -51.436], rel=1e-4)
    assert table[-1][:8] == approx([0.0035, 0.0173, 0.130, 26.91, 0.0009, 36.786, 38.81, 75.6], rel=2e-3)
    assert table[-1][8] == approx(0, abs=1e-6)


def test_table_5_moment():
    table = NLM_DETAILS(*BEAM_1, 0, "2L", "code=2012")
    printed = [0.039875, 0.0000833, 16.1, 6.9, 133.1, 0.5911233, 10.06181, 0.2680977, 10.92103]
    assert table[1][:9] == approx(printed, rel=2e-3)
    assert details(table)["x"] == approx(26.91, abs=0.005)
