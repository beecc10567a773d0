"""Punching against hand calculations. B25, h0 = 164, columns of 400 along x by 450 along y."""

from dataclasses import replace

import pytest
from pytest import approx

from tests.slab.helpers import SMALL
from xlnlm.slab.layout import Layout
from xlnlm.slab.punching import Action, at_column

SLAB = replace(SMALL, spans_x=(6000.0,) * 2, spans_y=(6000.0,) * 2)
INNER, EDGE, CORNER = (1, 1), (0, 1), (0, 0)
F_B_ULT = 1.05 * 2356 * 164  # an inner column's contour is 564 × 614


def punched(column, R, Mx=0.0, My=0.0, load=0.0, **changes):
    return at_column(Layout(replace(SLAB, **changes)), column, [Action(R * 1e3, Mx * 1e6, My * 1e6, load, 1.05)])


def test_an_inner_column_with_a_force_and_two_moments():
    found = punched(INNER, 300, 20, -10, load=0.01)
    # W = 564·(614 + 564/3) and 614·(564 + 614/3); F = 300 − 10·0.564·0.614.
    assert (found.check.F, found.check.F_b_ult) == approx((296_537, 405_703), rel=1e-5)
    assert found.check.M_b_ult == approx((77.891e6, 81.272e6), rel=1e-4)
    assert found.check.ratio == approx(0.73092 + 10 / 77.891 + 5 / 81.272, rel=1e-4)
    assert (found.passes, found.Asw) == (True, 0)


def test_the_moments_count_for_at_most_half_of_the_force():
    assert punched(INNER, 200, 500).check.ratio == approx(1.5 * 200e3 / F_B_ULT)


def test_an_edge_column_has_an_open_contour_whose_centroid_lies_inwards():
    found = punched(EDGE, 150, 60).check
    # Two sides of 482 and one of 614: the centroid is 334.77 from the edge, and I = 40.451e6.
    assert found.contour.u == 1578
    assert approx((30e6 - 150e3 * 134.77, 0), rel=1e-3) == found.M
    assert found.M_b_ult[0] == approx(1.05 * 164 * 40.451e6 / 334.77, rel=1e-3)
    assert approx(found.M) == punched((2, 1), 150, -60).check.M
    assert punched(EDGE, 150, -60).check.M[0] == approx(30e6 + 150e3 * 134.77, rel=1e-3)


def test_a_corner_column_has_two_sides():
    assert punched(CORNER, 80).check.contour.u == 482 + 532


@pytest.mark.parametrize(("overhang", "u"), [(50.0, 1678), (200.0, 1978), (1000.0, 2356)])
def test_with_an_overhang_the_worse_of_the_open_and_the_closed_contour_governs(overhang, u):
    assert punched(EDGE, 300, overhang=overhang).check.contour.u == u


def test_shear_steel_carries_the_rest_and_reaches_to_where_the_concrete_is_enough():
    found = punched(INNER, 750)
    assert 0.8 * 170 * found.Asw * 2356 == approx(750e3 - F_B_ULT)
    # Outside it u = 1700 + 8·(reach + 82) must be 750e3/(1.05·164) = 4355: 249.9, and at least 1.5·h0.
    assert (found.passes, found.reach) == (True, 250)
    assert punched(INNER, 800).reach == 300
    assert found.mass == approx(7.85e-6 * found.Asw * (900 * 950 - 400 * 450))


def test_shear_steel_counts_only_from_a_quarter_of_the_concrete():
    assert 0.8 * 300 * punched(INNER, 420, shear_rebar="A500").Asw * 2356 == approx(F_B_ULT / 4)


def test_no_steel_more_than_doubles_the_concrete():
    assert punched(INNER, 1.99 * F_B_ULT / 1e3).passes
    assert not punched(INNER, 2.01 * F_B_ULT / 1e3).passes
    assert not punched(INNER, 1.01 * F_B_ULT / 1e3, shear_rebar=None).passes
