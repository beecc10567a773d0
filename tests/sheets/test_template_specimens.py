"""specimens.xlsx, recalculated in LibreOffice, against made specimens and the functions."""

import numpy as np
import pytest
from pytest import approx

from tests.lab.records import CYLINDER_1, CYLINDER_2, Made
from tests.sheets.template_helpers import recalculated
from xlnlm.formulas import NLM_MULT, NLM_TEST, NLM_TEST_CURVE, SIGMA_B

MADE = Made()
BEAM = (120, 200, "B25", "A400", 226, 26, 101, 20, 0)
CURVE, VERDICTS, CODE_CURVE = "Specimen 1!AC22:AD51", "Specimen 1!G14:G19", "Working!H10:I30"
RESULTS = ["out_strength_1", "out_E_1", "out_eps_peak_1"]
MOMENTS = ["out_M_2L", "out_M_SP63", "out_M_normative", "out_M_1", "out_M_2"]
OUTPUTS = [*RESULTS, *MOMENTS, CURVE, VERDICTS, CODE_CURVE, "out_E_2", "out_warnings_1", "out_message_1", "out_message"]


def typed(loads, readings):
    """A 150×150 prism's record, in place of the first cylinder's."""
    rows = [[*load, *row] for load, row in zip(loads, readings, strict=True)]
    rows += [[]] * (12 - len(rows))
    cells = {
        f"Specimen 1!{column}{number}": value
        for number, row in enumerate(rows, 22)
        for column, value in zip("BDEFG", [*row, *[None] * 5], strict=False)
    }
    return cells | {"in_shape_1": "prism or cube", "in_size_1": 150, "in_unit_1": "kN"}


def ragged(seed):
    rng = np.random.default_rng(seed)
    loads = [[20 * (seed % 2)], *([max(round(N + rng.normal(0, 40), -1), 30)] for (N,) in MADE.loads[1:])]
    readings = MADE.readings(rng.choice([-1, 1], 4), rng.uniform(0, 9, 4), noise=0.02, rng=rng)
    readings[1:] = [[None if rng.random() < 0.35 else cell for cell in row] for row in readings[1:]]
    return loads, readings


RECORDS = {
    "exact": (MADE.loads, MADE.readings([1, -1, 1, -1], [5, 9, 0, 2])),
    "holds": ([[0], [100], [100], [None], [300], [300], [675]], [[0], [0.04], [0.05], [None], [0.13], [0.18], [0.6]]),
    "taken off": ([*MADE.loads[:11], ["Разрушение"]], [*MADE.readings()[:8], *[[None] * 4] * 4]),
    "zeros at failure": (MADE.loads[:11], [*MADE.readings()[:10], [0] * 4]),
    **{f"ragged {seed}": ragged(seed) for seed in range(4)},
}
SLIPS = {
    "number typed as text": {"Specimen 1!E25": "0,04"},
    "readings but no load": {"Specimen 1!B25": None},
    "first reading of every gauge": {"Specimen 1!F22": None},
    "must rise": {"Specimen 1!B22": 60000},
    "No concrete is so strong": {"in_unit_1": "kN"},
    "No concrete strains": {"Specimen 1!D33": 800},
    "base l, mm: type a number": {"in_base_1": 0},
    "looks like the height": {"in_shape_1": "prism or cube", "in_depth_1": 600},
}
OTHERS = {
    "shipped": {},
    "empty": typed([], []),
    "other beam": {"in_concrete": "B60", "in_rebar": "A500", "in_code": 2018, "in_N": 100},
    "crushed": {"in_N": 800},
}


@pytest.fixture(scope="module")
def sheets(calc_with_addin):
    cases = {name: typed(*record) for name, record in RECORDS.items()} | SLIPS | OTHERS
    found = recalculated(calc_with_addin, "en/specimens.xlsx", list(cases.values()), OUTPUTS)
    return dict(zip(cases, found, strict=True))


def test_it_comes_with_vasilievs_cylinders_and_beam(sheets):
    found = sheets["shipped"]
    assert [found[name] for name in RESULTS] == approx([27.17, 53771, 1.9], rel=2e-4)
    measured = [NLM_MULT(*BEAM, NLM_TEST_CURVE(*c, "d160", 300), "code=2012") for c in (CYLINDER_1, CYLINDER_2)]
    normative = NLM_MULT(*BEAM, "SP63", "code=2012 Rb=18.5")
    assert [found[name] for name in MOMENTS] == approx([12.4598, 12.4130, normative, *measured], abs=1e-4)
    assert [verdict[:11] for (verdict,) in found[VERDICTS]] == [
        "OK",
        "Implausible",
        "OK",
        "Gauges diff",
        "If a gauge ",
        "OK",
    ]
    assert (found["out_warnings_1"], found["out_message"]) == (3, "")


def test_a_made_specimen_gives_back_its_curve_without_a_warning(sheets):
    found = sheets["exact"]
    assert [found[name] for name in RESULTS] == approx([MADE.R, MADE.E, MADE.peak * 1000])
    assert found["out_warnings_1"] == 0


@pytest.mark.parametrize("name", RECORDS)
def test_the_native_formulas_agree_with_the_functions(sheets, name):
    found, record = sheets[name], (*RECORDS[name], "150x150", 300)
    for output, what, factor in zip(RESULTS, ("strength", "E", "eps_peak"), (1, 1, 1000), strict=True):
        value = NLM_TEST(*record, what)
        assert found[output] == (approx(value * factor) if isinstance(value, float) else "—")
    curve = NLM_TEST_CURVE(*record)
    assert [row for row in found[CURVE] if row[0] != ""] == [approx(point) for point in curve[2:]]
    assert found["out_M_1"] == approx(NLM_MULT(*BEAM, curve, "code=2012"))


@pytest.mark.parametrize("message", SLIPS)
def test_a_slip_stops_its_own_specimen_and_says_why(sheets, message):
    found = sheets[message]
    assert message in found["out_message_1"]
    assert "Specimen 1" in found["out_message"]
    assert {found[name] for name in (*RESULTS, "out_M_1")} == {"#VALUE!"}
    assert found["out_M_2"] == sheets["shipped"]["out_M_2"]


def test_a_specimen_may_be_left_out(sheets):
    found = sheets["empty"]
    assert {found[name] for name in (*RESULTS, "out_M_1")} == {"—"}
    assert (found["out_message"], found["out_E_2"]) == ("", approx(56058, abs=1))


def test_the_codes_curve_and_the_beam_follow_their_inputs(sheets):
    found = sheets["other beam"]
    assert [sigma for _, sigma in found[CODE_CURVE]] == approx(
        [SIGMA_B(eps / 1000, "B60", "SP63") for eps, _ in found[CODE_CURVE]]
    )
    assert found["out_M_2L"] == approx(NLM_MULT(120, 200, "B60", "A500", 226, 26, 101, 20, 100))
    assert "cannot carry" in sheets["crushed"]["out_message"]


def test_only_the_moments_need_the_addin(calc):
    (found,) = recalculated(calc, "ru/specimens.xlsx", [{"in_base_1": 150}], ["out_E_1", "out_message"])
    assert found["out_E_1"] == approx(53771 / 2, abs=1)
    assert "надстройка xlnlm не загружена" in found["out_message"]
