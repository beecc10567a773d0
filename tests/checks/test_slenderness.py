import math

import pytest
from pytest import approx

from tests.helpers import L_SHAPE, MATERIALS, S, refused, steps
from xlnlm.formulas import NLM_NULT, NLM_STATE, NLM_UTIL

COLUMN = f"rect 400 500; {MATERIALS}; perimeter 4d28 40"
BARS = math.pi * 28**2


def by_hand(N, e0, b, h, l0, phi_l=2.0):
    """N_cr in kN and N·e0·η in kN·m, by SP 63 8.1.15."""
    k_b = 0.15 / (phi_l * (0.3 + min(max(abs(e0) / h, 0.15), 1.5)))
    N_cr = math.pi**2 * (k_b * 30000 * b * h**3 / 12 + 0.7 * 200000 * BARS * (h / 2 - 40) ** 2) / l0**2 / 1e3
    return N_cr, N * e0 / (1 - N / N_cr) / 1e3


@pytest.mark.parametrize(
    ("options", "Mx", "ey", "ex", "l0x", "l0y", "phi_l"),
    [
        ("l0=6000", 150, 150, 400 / 30, 6000, 6000, 2),
        ("L=6000", -150, -150, 400 / 30, 6000, 6000, 2),
        ("L=12000 l0=6000 long_share=0.4", 10, 20, 20, 6000, 6000, 1.4),
        ("L=3000 l0x=7000 determinate=yes", 150, 150 + 500 / 30, 400 / 30, 7000, 3000, 2),
        ("l0x=5000", 0, 500 / 30, 400 / 30, 5000, 5000, 2),
    ],
)
def test_both_planes_follow_the_codes_formulas(options, Mx, ey, ex, l0x, l0y, phi_l):
    (N_cr_x, grown_x), (N_cr_y, grown_y) = (
        by_hand(1000, ey, 400, 500, l0x, phi_l),
        by_hand(1000, ex, 500, 400, l0y, phi_l),
    )
    found = steps(NLM_STATE(COLUMN, 1000, Mx, 0, None, options))
    assert [found[key] for key in ("N_cr,x", "N_cr,y", "Mx", "My")] == approx([N_cr_x, N_cr_y, grown_x, grown_y])
    assert found["util"] == approx(NLM_UTIL(COLUMN, 1000, Mx, 0, options)) == NLM_UTIL(COLUMN, 1000, grown_x, grown_y)
    assert NLM_STATE(COLUMN, 1000, Mx, 0, "eps_b", options) == approx(
        NLM_STATE(COLUMN, 1000, grown_x, grown_y, "eps_b")
    )


def test_a_stocky_column_has_only_its_accidental_eccentricity():
    assert NLM_UTIL(COLUMN, 3000, 0, 0, "l0=1500") == approx(NLM_UTIL(COLUMN, 3000, 50, 40))


def test_the_accidental_eccentricity_is_taken_the_worse_way():
    assert NLM_UTIL(S, 2500, -1, 0, "l0=1000") == approx(NLM_UTIL(S, 2500, 50, 25))
    assert NLM_UTIL(S, 2500, 50, 25) > NLM_UTIL(S, 2500, -50, 25)


def test_a_force_at_the_critical_one_is_an_error_that_says_so():
    N_cr = by_hand(1, 0, 500, 400, 12000)[0]
    (below,), (above,) = NLM_UTIL(COLUMN, [[0.999 * N_cr], [1.001 * N_cr]], 0, 0, "l0=12000")
    assert below > 10
    assert refused(above, "#NUM!", f"N_cr = {N_cr:.6g}", "buckles")
    assert refused(NLM_STATE(COLUMN, 1.001 * N_cr, 0, 0, None, "l0=12000"), "#NUM!", "buckles")


def test_tension_and_bending_do_not_grow():
    assert NLM_UTIL(COLUMN, [[0, -100]], 50, 0, "l0=9000") == NLM_UTIL(COLUMN, [[0, -100]], 50)


@pytest.mark.parametrize("section", [COLUMN, L_SHAPE, f"{COLUMN}; diagram LF", "rect 400 400; concrete B25"])
def test_the_ultimate_force_has_a_utilisation_of_one_and_falls_with_length(section):
    forces = [NLM_NULT(section, 0, 80, f"l0={l0}") for l0 in (1000, 4000, 8000, 20000)]
    assert forces == sorted(forces, reverse=True)
    for l0, N in zip((1000, 4000, 8000, 20000), forces, strict=True):
        assert NLM_UTIL(section, N, 0.08 * N, 0, f"l0={l0}") == approx(1)


def test_an_angle_buckles_about_its_weak_principal_axis():
    found = steps(NLM_STATE(L_SHAPE, 500, 0, 0, None, "l0=6000"))
    # Two rectangles, 600×200 and 200×400, whose centroids are 200 and 300 mm apart.
    Ix, Ixy = 600 * 200**3 / 12 + 200 * 400**3 / 12 + 48000 * 300**2, 48000 * 200 * 300
    assert (found["I,u"], found["I,v"]) == approx(((Ix + Ixy) / 1e4, (Ix - Ixy) / 1e4))


def test_creep_is_not_counted_twice():
    assert steps(NLM_STATE(COLUMN, 900, 90, 0, None, "l0=6000 creep=yes"))["N_cr,x"] == approx(
        by_hand(900, 100, 400, 500, 6000)[0]
    )


def test_a_columns_option_without_a_length_is_refused():
    assert refused(NLM_UTIL(COLUMN, 100, 0, 0, "long_share=0.5"), "#VALUE!", "long_share", "l0")
