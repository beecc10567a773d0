"""The closed forms for a rectangle, against sums over thin strips."""

import numpy as np
import pytest
from pytest import approx

from xlnlm.codes.sp63 import reduced_rectangle as reduced

STRIPS = 20_000


def beam(seed):
    rng = np.random.default_rng(seed)
    b, h, a, a_prime = rng.uniform((150, 200, 25, 25), (1200, 900, 70, 50))
    return b, h, a, a_prime, rng.uniform(0.002, 0.03) * b * h, rng.uniform(0, 0.01) * b * h * (seed % 2)


def fibres(b, depth, *bars):
    """The depths and areas of the concrete's strips, followed by the bars'."""
    levels, areas = zip(*bars, strict=True)
    strips = (np.arange(STRIPS) + 0.5) * depth / STRIPS
    return np.append(strips, levels), np.append(np.full(STRIPS, b * depth / STRIPS), areas)


@pytest.mark.parametrize("seed", range(8))
def test_the_uncracked_section_is_its_strips_and_bars(seed):
    """8.2.12."""
    b, h, a, a_prime, As, As_prime = beam(seed)
    alpha = reduced.alpha(200_000, 30_000)
    y, dA = fibres(b, h, (a, As * 20 / 3), (h - a_prime, As_prime * 20 / 3))
    centroid = np.average(y, weights=dA)

    A = reduced.A_red(b, h, alpha, As, As_prime)
    y_t = reduced.y_t(b, h, alpha, As, a, As_prime, a_prime, A)
    found = A, y_t, reduced.I_red(b, h, alpha, As, a, As_prime, a_prime, y_t)
    assert found == approx((dA.sum(), centroid, dA @ (y - centroid) ** 2), rel=1e-8)


@pytest.mark.parametrize("seed", range(8))
def test_the_cracked_section_balances_about_its_neutral_axis(seed):
    """8.2.27, 8.2.28 and 8.2.30."""
    b, h, a, a_prime, As, As_prime = beam(seed)
    bars = (reduced.alpha_s2(200_000, 0.8, 12_500), As, h - a, reduced.alpha(200_000, 12_500), As_prime, a_prime)
    x = reduced.x_m(b, *bars)
    y, dA = fibres(b, x, (h - a, 20 * As), (a_prime, 16 * As_prime))

    assert np.average(y, weights=dA) == approx(x, rel=1e-9)
    assert reduced.I_cracked(b, x, *bars) == approx(dA @ (y - x) ** 2, rel=1e-8)


def test_the_bars_force_times_its_lever_is_the_moment():
    """8.2.16."""
    b, h0, As, alpha, M = 300, 550, 1473, 16.2, 150e6
    bars = (alpha, As, h0, alpha, 0, 0)
    x = reduced.x_m(b, *bars)
    assert reduced.sigma_s(alpha, M, h0, x, reduced.I_cracked(b, x, *bars)) * As * (h0 - x / 3) == approx(M)
