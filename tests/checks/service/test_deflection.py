import math

import numpy as np
import pytest
from pytest import approx

from tests.helpers import L_SHAPE, MATERIALS, STRIP, S, by_title, refused
from xlnlm.formulas import NLM_DEFLECTION, NLM_DEFLECTION_LIMIT, NLM_MCRC, NLM_MK

AS, H0 = 6 * math.pi * 49, 258


def uncracked(E):
    """EI of the strip."""
    steel = AS * 2e5 / E
    return E * (1150 * 300**3 / 12 + steel * 345000 / (steel + 345000) * 108**2)


def cracked(E, psi_s):
    """SP 63 8.2.27, 8.2.28: D and x."""
    steel = AS * 2e5 / psi_s / E
    x = (math.sqrt(steel**2 + 2 * 1150 * steel * H0) - steel) / 1150
    return E * (1150 * x**3 / 3 + steel * (H0 - x) ** 2), x


@pytest.mark.parametrize(
    ("scheme", "S_factor"),
    [
        (None, 5 / 48),
        ("point", 1 / 12),
        ("two 1,5 m", 1 / 8 - 1 / 96),
        ("две силы 3000", 1 / 12),
        ("moment", 1 / 8),
        ("cantilever", 1 / 4),
        ("Консоль, сила", 1 / 3),
        ("cantilever moment", 1 / 2),
    ],
)
def test_an_uncracked_beam_follows_beam_theory(scheme, S_factor):
    def f(M_long, method):
        return NLM_DEFLECTION(STRIP, 6000, 8, M_long, scheme, f"method={method}") / (S_factor * 6000**2 * 8e6)

    short, long = 1 / uncracked(24000), 1 / uncracked(24000 / (1 + 3.4))
    assert [f(0, "ndm"), f(None, "thesis"), f(8, "ndm"), f(2, "ndm")] == approx(
        [short, short, long, 0.75 * short + 0.25 * long], rel=1e-6, abs=0
    )
    assert [f(0, "sp63"), f(None, "sp63")] == approx([1 / uncracked(0.85 * 24000), long], rel=1e-9, abs=0)


def test_the_codes_stiffness_formula_and_its_three_terms():
    M_crc = NLM_MCRC(STRIP, 0, "method=sp63")
    k1, k2, k3 = (
        M * 1e6 / cracked(11 / eps, 1 - 0.8 * M_crc / M)[0] for M, eps in ((60, 0.0015), (50, 0.0015), (50, 0.0028))
    )
    assert NLM_DEFLECTION(STRIP, 5600, 60, 50, None, "method=sp63") == approx(
        5 / 48 * 5600**2 * (k1 - k2 + k3), rel=1e-5
    )


def mean_curvature(M, M_crc, E):
    """Linear concrete, and bars whose stress is Es·(ε + 0.8·ε_crc), by bisection on x."""
    D, x = cracked(E, 1)
    shift, low, high = 0.8 * M_crc * (H0 - x) / D, 1.0, H0
    for _ in range(50):
        x = (low + high) / 2
        force = M / (H0 - x / 3)
        k = 2 * force / (1150 * E * x * x)
        low, high = (x, high) if AS * 2e5 * min(k * (H0 - x) + shift, k * (H0 - x) * 5) > force else (low, x)
    return k


def test_the_model_sums_three_terms_with_psi_s():
    M_crc = NLM_MCRC(STRIP, 0, "diagram=2L") * 1e6
    k1, k2, k3 = (mean_curvature(M, M_crc, 11 / eps) for M, eps in ((60e6, 0.0015), (50e6, 0.0015), (50e6, 0.0028)))
    assert NLM_DEFLECTION(STRIP, 5600, 60, 50, "moment", "diagram=2L") == approx(5600**2 / 8 * (k1 - k2 + k3), rel=1e-4)


def test_the_model_integrates_along_the_span():
    x = (np.arange(4000) + 0.5) / 8000
    shares = {"uniform": 4 * x * (1 - x), "point": 2 * x, "two 1400": np.minimum(4 * x, 1)}
    for scheme, share in shares.items():
        (local,) = NLM_DEFLECTION(STRIP, 5600, [(70 * share).tolist()], [(45 * share).tolist()], "moment")
        assert NLM_DEFLECTION(STRIP, 5600, 70, 45, scheme) == approx(8 * np.dot(local, x) / 8000, rel=3e-4)


def test_the_thesis_takes_the_first_point_of_the_curve_that_carries_m():
    curve = by_title(NLM_MK(STRIP, 0, 40))
    M, k = np.array(curve["M"]), np.array(curve["χ"])
    first = np.concatenate([[False], M[1:] > np.maximum.accumulate(M)[:-1]])
    found = NLM_DEFLECTION(STRIP, 4000, [(M[first] * (1 - 1e-9)).tolist()], None, "moment", "method=thesis")
    assert found == [approx(k[first] * 2000, rel=1e-4)]


@pytest.mark.parametrize("method", ["ndm", "sp63"])
@pytest.mark.parametrize(
    ("section", "most"),
    [
        (STRIP, 84),
        (S, 270),
        (S, -78),
        (L_SHAPE, 70),
        (f"rect 250 400; {MATERIALS}; bottom 4d32 50; humidity=low", 215),
        (f"tee 1500 100 200 600; {MATERIALS}; bottom 2d16 50; top 10d12 30", -200),
        (f"{S}; curve 0.0004 11 0.002 19 0.0035 17", 250),
    ],
)
def test_deflection_never_falls_as_the_load_or_its_long_term_share_grows(method, section, most):
    M = np.linspace(0, most, 200)[:, None]
    f = np.array(NLM_DEFLECTION(section, 6000, M, M * np.linspace(0, 1, 11), None, f"method={method}"), dtype=float)
    assert np.diff(f, axis=0).min() > 0 <= np.diff(f, axis=1).min()
    assert f[-1, -1] > f[-1, 0]


def test_a_given_modulus_is_the_short_term_one():
    assert NLM_DEFLECTION(STRIP, 5600, 60, 50, None, "Eb=24000 eps_b2=0.0035") == approx(
        NLM_DEFLECTION(STRIP, 5600, 60, 50)
    )


@pytest.mark.parametrize("method", ["ndm", "sp63", "thesis"])
def test_hogging_is_the_section_upside_down_and_a_bad_case_spoils_only_itself(method):
    options, upside_down = f"method={method}", f"rect 300 600; {MATERIALS}; top 3d25 50; bottom 2d16 50"
    sagging, over, hogging, none = NLM_DEFLECTION(S, 2000, [[200, -200, -70, 0]], None, "cantilever", options)[0]
    assert NLM_DEFLECTION(upside_down, 2000, [[-200, 70]], None, "cantilever", options) == [approx([sagging, hogging])]
    assert (over.code, none) == ("#NUM!", 0)


def test_what_has_no_deflection_is_a_clear_error():
    assert refused(NLM_DEFLECTION(STRIP, 5600, 87), "#NUM!", "past yield")
    assert refused(NLM_DEFLECTION(STRIP, 5600, -60), "#NUM!", "no bars")
    assert refused(NLM_DEFLECTION(STRIP, 5.6, 60), "#VALUE!", "span", '"5.6 m"')
    assert refused(NLM_DEFLECTION(STRIP, 5600, 60, 50, None, "method=thesis"), "#VALUE!", "short-term")
    assert refused(NLM_DEFLECTION(STRIP, 5600, 60, 50, None, "creep=yes"), "#VALUE!", "creep")
    assert refused(NLM_DEFLECTION(STRIP, 5600, 60, 50, "two 3000"), "#VALUE!", "half the span")
    for scheme in ("two", "point 900", "fixed", "cantilever two 900", "point uniform", "two -900", "two 0.9"):
        assert refused(NLM_DEFLECTION(STRIP, 5600, 60, 50, scheme), "#VALUE!", "scheme")


def test_sp_20s_limit():
    spans = [[600, 1000, 3000, 4500, 6000, 24000, 36000, 42000]]
    assert NLM_DEFLECTION_LIMIT(spans) == [approx([5, 1000 / 120, 20, 25, 30, 96, 120, 140])]
    assert NLM_DEFLECTION_LIMIT([[6000, 12000, 24000]], "room=low") == [approx([30, 48, 80])]


def test_the_long_term_deflection_is_that_of_the_member_that_the_whole_load_has_cracked():
    k3 = 20e6 / min(cracked(11 / 0.0028, 0.2)[0], uncracked(24000 / 4.4))
    assert NLM_DEFLECTION(STRIP, 5600, 60, 20, None, "method=sp63 term=long") == approx(5 / 48 * 5600**2 * k3, rel=1e-5)
    alone, after, whole = (
        NLM_DEFLECTION(STRIP, 5600, M, 45, None, term) for M, term in ((45, ""), (70, "term=long"), (70, ""))
    )
    assert 0.999 * alone < after < whole
    assert refused(NLM_DEFLECTION(STRIP, 560, 60), "#VALUE!", '"560 cm"')
