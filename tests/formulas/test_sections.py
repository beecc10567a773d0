"""The functions on any section: published faults of other programs, a plain fibre sum, and symmetries."""

import math

import numpy as np
import pytest
import shapely
from pytest import approx

from tests import fibres
from tests.helpers import L_SHAPE, MATERIALS, S, refused, steps
from xlnlm.formulas import NLM_CAPACITY, NLM_MULT, NLM_MXMY, NLM_NM, NLM_NULT, NLM_OUTLINE, NLM_STATE, NLM_UTIL


def numbers(points):
    return " ".join(repr(float(value)) for point in points for value in point)


def drawn(shell, holes, bars, diagram="2L"):
    parts = [f"polygon {numbers(shell)}", *(f"hole {numbers(hole)}" for hole in holes), f"bars {numbers(bars)}"]
    return "; ".join([*parts, f"concrete B25; rebar A500; diagram {diagram}"])


def with_oracle(seed):
    rng, diagram = np.random.default_rng(seed), fibres.DIAGRAMS[seed % 7]
    shell, holes, bars = fibres.random_polygon(rng)
    areas = [(x, y, math.pi * d * d / 4) for x, y, d in bars]
    materials = fibres.concrete_points("B25", diagram), fibres.steel_points(*fibres.REBARS["A500"])
    return rng, drawn(shell, holes, bars, diagram), fibres.polygon(shell, holes, areas, *materials, grid=160)


def test_the_neutral_axis_turns_away_from_the_load():
    assert NLM_CAPACITY(L_SHAPE, 500, 0) == approx(178.9, abs=0.05)


def test_no_moment_is_not_always_safe():
    assert NLM_UTIL(S, 3100, 0) > 1 > NLM_UTIL(S, 3100, -90)
    assert refused(NLM_CAPACITY(S, 3100), "#NUM!", "no moment at 0°")
    assert all(Mx < 0 for Mx, _ in NLM_MXMY(S, 3100)[1:])


@pytest.mark.parametrize("winding", [1, -1])
@pytest.mark.parametrize("origin", [(0, 0), (-150, -300), (123456.5, -7890)])
def test_moments_are_about_the_centroid_wherever_the_section_is_drawn(origin, winding):
    def moved(*points):
        return numbers((x + origin[0], y + origin[1], *rest) for x, y, *rest in points[::winding])

    bars = moved((50, 50, 25), (150, 50, 25), (250, 50, 25), (50, 550, 16), (250, 550, 16))
    section = f"polygon {moved((0, 0), (300, 0), (300, 600), (0, 600))}; bars {bars}; {MATERIALS}"
    assert NLM_CAPACITY(section, 1000) == approx(338.46, abs=0.005)
    hole = moved((75, 125), (225, 125), (225, 475), (75, 475))
    assert NLM_CAPACITY(f"{section}; hole {hole}", 1000) == approx(239.89, abs=0.005)


def test_sagging_and_hogging():
    assert NLM_CAPACITY(S, 0, [[0, 180, -180]]) == [approx([259.91, 75.12, 75.12], abs=0.005)]
    assert NLM_UTIL(S, 0, [[100, -100]]) == [approx([100 / 259.907, 100 / 75.115], rel=1e-5)]


def test_my_compresses_the_right_side():
    turned = f"rect 600 300; {MATERIALS}; left 3d25 50; right 2d16 50"
    assert NLM_CAPACITY(turned, 0, [[90, 270]]) == [approx([259.91, 75.12], abs=0.005)]
    assert NLM_STATE(turned, 0, 0, 100, "ky") == approx(NLM_STATE(S, 0, 100, 0, "kx"))
    assert NLM_NULT(turned, 200) == approx(NLM_NULT(S, 0, 200))


def test_an_overload_is_named_and_measured():
    assert NLM_UTIL(S, 0, 259.9067e6) == approx(1e6, rel=1e-6)
    assert NLM_UTIL(S, 0, 0) == 0
    assert refused(NLM_STATE(S, 0, 259.9067 * 1.2), "#NUM!", "exceeds the capacity by 20 %")
    (fine,), (over,) = NLM_STATE(S, 0, [[200], [300]], 0, "sigma_s")
    assert -350 < fine < 0
    assert refused(over, "#NUM!", "exceeds")


def test_results_do_not_depend_on_the_order_of_calls_or_on_their_company():
    rng = np.random.default_rng(1)
    loads = rng.uniform([-500, -300, -100], [3000, 300, 100], (40, 3))
    together = NLM_UTIL(S, *(loads[:, [i]] for i in range(3)))
    NLM_NM(S, 30), NLM_UTIL(S, 5, 5, 5, "Rb=30"), NLM_CAPACITY(S, 100, 77)
    alone = [NLM_UTIL(S + " ;", *load) for load in loads[::-1].tolist()]
    assert alone[::-1] == approx([ratio for (ratio,) in together], rel=1e-9)


@pytest.mark.parametrize("diagram", fibres.DIAGRAMS)
def test_a_rectangle_has_nlm_mults_moment(diagram):
    for bottom, top, net in (("3d25", "2d16", "no"), (2000, 0, "yes")):
        section = f"rect 300 600; concrete B30; rebar A500; bottom {bottom} 60; top {top} 40; diagram {diagram}"
        N = [[0.0, 400, 1500, 2200]]
        expected = NLM_MULT(300, 600, "B30", "A500", bottom, 60, top, 40, N, diagram, f"net={net}")
        assert NLM_CAPACITY(section, N, 0, f"net={net}") == [approx(expected[0], rel=1e-7)]


@pytest.mark.parametrize("seed", range(14))
def test_limit_loads_of_a_fibre_sum_have_a_utilisation_of_one(seed):
    rng, section, oracle = with_oracle(seed)
    for _ in range(8):
        N, Mx, My = oracle.at(rng.uniform(0.2, 2.2), rng.uniform(0, 2 * np.pi)) / [1e3, 1e6, 1e6]
        assert NLM_UTIL(section, N, Mx, My) == approx(1, rel=1e-3)
        if N > 0:
            assert NLM_NULT(section, My / N * 1e3, Mx / N * 1e3) == approx(N, rel=1e-3)
        if NLM_UTIL(section, N, 0) < 0.9:
            assert NLM_CAPACITY(section, N, math.degrees(math.atan2(My, Mx))) == approx(math.hypot(Mx, My), rel=1e-3)


@pytest.mark.parametrize("seed", range(7))
def test_a_state_summed_by_fibres_gives_back_its_load(seed):
    rng, section, oracle = with_oracle(seed)
    for _ in range(5):
        load = oracle.at(rng.uniform(0.2, 2.9), rng.uniform(0, 2 * np.pi)) * rng.uniform(0.05, 0.98)
        found = steps(NLM_STATE(section, *(load / [1e3, 1e6, 1e6])))
        plane = found["eps_0"], found["kx"] / 1e3, found["ky"] / 1e3
        scale = [1, 200, 200]
        assert np.linalg.norm((oracle.forces(*plane) - load) / scale) < 1e-3 * np.linalg.norm(load / scale)
        corners, bars = (
            plane[0] + plane[1] * points[1] + plane[2] * points[0] for points in (oracle.corners, oracle.bars)
        )
        assert (found["eps_b"], found["eps_s"]) == approx((corners.max(), bars.min()))
        assert [found[f"sigma_s,{i + 1}"] for i in range(len(bars))] == approx(oracle.steel(bars))


@pytest.mark.parametrize("seed", range(6))
def test_turning_mirroring_and_moving_a_section_with_its_load_changes_nothing(seed):
    rng = np.random.default_rng(seed)
    shell, holes, bars = fibres.random_polygon(rng)
    turn, shift = rng.uniform(0, 2 * np.pi), rng.uniform(-1e4, 1e4, 2)
    matrix = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]]) * [1, (-1) ** seed]

    def moved(points):
        return [(*(np.array(point[:2]) @ matrix + shift), *point[2:]) for point in points]

    N, My_Mx = rng.uniform(-500, 5000, (30, 1)), rng.uniform(-300, 300, (30, 2))
    before = NLM_UTIL(drawn(shell, holes, bars), N, My_Mx[:, 1:], My_Mx[:, :1])
    My_Mx = My_Mx @ matrix
    after = NLM_UTIL(drawn(moved(shell), map(moved, holes), moved(bars)), N, My_Mx[:, 1:], My_Mx[:, :1])
    assert np.array(after) == approx(np.array(before), rel=1e-7)


def test_an_elastic_cracked_beam_matches_the_closed_form():
    section = f"rect 300 600; {MATERIALS}; bottom 1500 50"
    ratio = 200000 / (14.5 / 0.0015) * 1500 / 300
    x = math.sqrt(ratio**2 + 2 * ratio * 550) - ratio
    assert NLM_STATE(section, 0, 100, 0, "x") == approx(x)
    assert NLM_STATE(section, 0, 100, 0, "σ_s") == approx(-100e6 / (1500 * (550 - x / 3)))
    assert NLM_STATE(section, 0, 100, 0, "sigma_b") == approx(2 * 100e6 / (300 * x * (550 - x / 3)))
    assert NLM_STATE(section, 0, 100, 0, "ky") == 0
    assert steps(NLM_STATE(section, 0, 100))["sigma_s,1"] == approx(NLM_STATE(section, 0, 100, 0, "sigma_s"))


def test_x_is_the_whole_depth_in_compression_and_none_in_tension():
    column = f"rect 300 600; {MATERIALS}; perimeter 4d20 50"
    assert NLM_STATE(column, [[1000, 1000, -100, 0]], [[0, 10, 0, 0]], 0, "x") == [approx([600, 600, 0, 0])]


def test_the_table_of_a_state_is_for_one_load():
    assert refused(NLM_STATE(S, [[1, 2]], 0)[0][0], "#VALUE!", "one load")
    assert refused(NLM_STATE(S, 1, 0, 0, "stress"), "#VALUE!", "what", "sigma_s")


def test_plain_concrete_carries_a_force_inside_it_and_nothing_else():
    plain = "rect 300 400; concrete B25"
    assert NLM_NULT(plain) == approx(14.5 * 120)
    # The two-line block has a fullness of 11/14, and its force lies 31/77 of its depth below the top.
    assert NLM_NULT(plain, 0, 100) == approx(11 / 14 * 14.5 * 0.3 * 100 / (31 / 77))
    for result in (NLM_UTIL(plain, 0, 1), NLM_UTIL(plain, -1, 0), NLM_NULT(plain, 151), NLM_STATE(plain, 0, 1)):
        assert refused(result, "#NUM!", "plain concrete")
    assert refused(NLM_STATE(plain, 100, 0, 0, "eps_s"), "#NUM!", "no bars")
    assert NLM_NM(plain)[1] == [0, 0]


def test_each_bar_keeps_its_own_class():
    section = "rect 300 600; concrete B25; rebar A500; bottom 1000 50; top 500 50 A240"
    assert min(N for N, _ in NLM_NM(section)[1:]) == approx(-(435 + 105))


@pytest.mark.parametrize(("section", "angle"), [(S, 0), (S, 90), (S, 30), (L_SHAPE, 0), (f"{S}; diagram LF", 0)])
def test_the_nm_diagram_is_closed_and_every_point_is_a_limit_state(section, angle):
    N, M = np.array(NLM_NM(section, angle, 50)[1:]).T[:, :, None]
    assert (len(N), N[0], M[0]) == (50, N[-1], M[-1])
    turn = math.radians(angle)
    assert np.array(NLM_UTIL(section, N, M * math.cos(turn), M * math.sin(turn))) == approx(1, rel=1e-6)
    curve = shapely.Polygon(np.hstack([N, M]))
    assert curve.is_valid
    assert curve.area > 0.99 * shapely.Polygon(NLM_NM(section, angle, 400)[1:]).area
    assert M.min() < 0 < M.max()
    if section.startswith(S) and angle == 0:
        steel = 0.35 * math.pi * (3 * 25**2 + 2 * 16**2) / 4
        assert (N.min(), N.max()) == approx((-steel, 14.5 * 180 + steel))


@pytest.mark.parametrize("N", [-600, 0, 1000, 3200])
def test_the_contour_is_closed_and_every_point_is_a_limit_state(N):
    table = NLM_MXMY(S, N, 37)[1:]
    Mx, My = np.array(table).T[:, :, None]
    assert (len(table), table[0]) == (37, table[-1])
    assert np.array(NLM_UTIL(S, N, Mx, My)) == approx(1, rel=1e-6)
    assert shapely.Polygon(table).is_valid


def test_n_beyond_the_range_says_what_the_range_is():
    for result in (NLM_MXMY(S, 4000), NLM_CAPACITY(S, -700)):
        assert refused(result, "#NUM!", "from -656.161 to 3266.16")


def test_the_outline_passes_through_every_corner_and_round_every_bar():
    section = f"{S}; hole 75 125 225 125 225 475 75 475; left 300 30 100"
    points = NLM_OUTLINE(section)[1:]
    line = shapely.LineString(points)
    assert points[0] == points[-1]
    assert line.bounds == (0, 0, 300, 600)
    assert all(corner in points for corner in ([0, 0], [300, 600], [75, 125], [225, 475], [30, 100], [30, 500]))
    for x, y, d in ((50, 50, 25), (150, 50, 25), (250, 550, 16)):
        assert sum(math.isclose(math.dist(point, (x, y)), d / 2) for point in points) >= 12
    assert line.distance(shapely.Point(150, 300)) == 75  # nothing is drawn across the hole
