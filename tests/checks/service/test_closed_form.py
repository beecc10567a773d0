"""The closed form of a stepped section's curve, against the search that serves every section."""

import numpy as np
import pytest
from pytest import approx

from tests.helpers import S
from xlnlm.cells.members import service_section
from xlnlm.cells.sections import read_section
from xlnlm.checks.service.curve import _by_search, _in_closed_form, moment_curvature
from xlnlm.section.bending import CRACKING, FAILURE


def section_of(text):
    drawing = read_section(text)
    return service_section(drawing, drawing.options)


def random_beam(rng):
    b, h, flange, lower = (round(rng.uniform(*span)) for span in ((250, 500), (450, 1200), (550, 2500), (550, 900)))
    shapes = [
        f"rect {b} {h}",
        f"tee {flange} 120 {b} {h}",
        f"ibeam {flange} 110 {b} {h} {lower} 140",
        f"rect {b} {h}; hole 90 120 {b - 90} 120 {b - 90} {h - 150} 90 {h - 150}",
    ]
    steels, diameters = ["A240", "A400", "A500", "A800", "B500"], [8, 12, 20, 32]
    statements = [
        rng.choice(shapes),
        f"concrete B{rng.choice([15, 25, 40, 60, 90])}; rebar {rng.choice(steels)}; diagram {rng.choice(['2L', '3L'])}",
        f"bottom {rng.integers(1, 4)}d{rng.choice(diameters)} 50",
        rng.choice(["", f"top 2d{rng.choice(diameters)} 45 {rng.choice(steels)}", "top 300 40"]),
        rng.choice(["", "values=design", "creep=yes", "eps_s2=0.008", "eps_b2=0.003"]),
    ]
    return "; ".join(filter(None, statements))


def assert_same(found, expected):
    assert (found.event.tolist(), found.stage.tolist()) == (expected.event.tolist(), expected.stage.tolist())
    for ours, theirs in zip((*found.plane, found.M), (*expected.plane, expected.M), strict=True):
        assert ours == approx(theirs, abs=1e-5 * np.abs(theirs).max())


@pytest.mark.parametrize("seed", range(6))
def test_it_gives_the_curve_that_the_search_finds(seed):
    rng, compared = np.random.default_rng(seed), 0
    for _ in range(20):
        section = section_of(random_beam(rng))
        N = rng.choice([0, rng.uniform(0, 0.7)]) * section.force_scale
        case = section, N, rng.choice([-1.0, 1.0]), int(rng.choice([5, 12, 50, 400]))
        if found := _in_closed_form(*case):
            assert_same(found, _by_search(*case))
            compared += 1
    assert compared >= 12


@pytest.mark.parametrize(
    ("text", "N"),
    [
        (S, -100e3),
        (S, 3500e3),
        (S + "; net=yes", 0.0),
        (S + "; diagram SP63", 0.0),
        (S + "; curve 0 0 0.002 18 0.0035 9", 0.0),
        (S + "; bars 60 300 20", 0.0),
        ("trapezoid 300 200 500; concrete B25; rebar A400; bottom 2d20 50", 0.0),
        ("rect 300 600; concrete B25", 500e3),
    ],
)
def test_what_it_does_not_cover_goes_to_the_search(text, N):
    section = section_of(text)
    assert _in_closed_form(section, N, 1.0, 20) is None
    assert_same(moment_curvature(section, N, 1.0, 20), _by_search(section, N, 1.0, 20))


@pytest.mark.parametrize("route", [_in_closed_form, _by_search])
@pytest.mark.parametrize("N", [0.0, 30e3, 300e3])
def test_bars_that_break_as_they_yield_leave_no_repeated_points(route, N):
    curve = route(section_of("rect 300 600; concrete B25; rebar A500; bottom 2d20 50; eps_s2=0.0025"), N, 1.0, 30)
    assert curve.event[curve.event >= 0].tolist() == [CRACKING, FAILURE]
    assert np.diff(curve.plane.kx).min() > 1e-3 * curve.plane.kx[-1]
