"""Crack spacing and width by the double-cantilever element: formulas 26-73 of Kolchunov, Nikulin and Obernikhin.

Any consistent units serve. docs/trapezoid.md lists what was repaired in the printed formulas.
"""

from typing import NamedTuple

import numpy as np

from xlnlm.numeric import Array, Mask, Values

T_C, T_STAR = 2.0, 1.5  # in bar diameters
_LAST_LEVEL = 6  # times t*
_MOST_LEVELS, _MOST_HALVINGS, _MOST_STEPS = 8, 12, 300


class Element(NamedTuple):
    """What the element takes from the section and from its cracked state."""

    h: float
    h0: float
    b_up: float
    b_dn: float
    A_s: float
    S_s: float  # the bars' perimeter
    E_s: float
    R_s: float
    E_b: float
    R_b: float
    R_bt: float
    eps_bR: float
    eps_btu: float
    k_r: float  # the width at the bar over the greatest width
    x_c: Values
    x_t: Values
    gamma_c: Values
    omega_tu: Values
    eps_bc: Values
    eps_s: Values

    @property
    def d(self) -> float:
        return 4 * self.A_s / self.S_s

    def width(self, depth: Values) -> Values:
        return self.b_up - (self.b_up - self.b_dn) * depth / self.h

    @property
    def h_crc(self) -> Values:
        """From the crack's tip to the bars' surface."""
        return self.h0 - self.d / 2 - self.x_c - self.x_t

    @property
    def K(self) -> Values:
        """Formulas 45-49."""
        xi, gamma = self.x_c / self.h0, self.h / self.h0
        mu_alpha = self.A_s / (self.width(self.h0 / 2) * self.h0) * self.E_s / self.E_b
        lever = 1 + xi * (self.gamma_c - 1)
        return 1 / (1 + (1 - xi) / (gamma - xi) * mu_alpha * lever / (0.32 * (gamma - xi) * (gamma + 0.03 * xi)))

    @property
    def G(self) -> float:
        return 0.3 * self.E_b

    @property
    def B(self) -> Values:
        """The bond parameter, formula 50."""
        return self.S_s * self.G / (self.K * self.A_s * self.E_s)


class Crack(NamedTuple):
    """At one level of spacing."""

    l_crc: Array
    X1: Array
    X2: Array
    X3: Array
    sigma_btc: Array
    B3: Array
    B4: Array
    l_free: Array  # the spacing at which the concrete between cracks just reaches ε_btu; infinite if it never does
    psi_s: Array
    curvature: Array
    at_bar: Array
    greatest: Array
    settled: Mask


def redundants(h: Array, t: float, EI: Array, q: Array, P: Array, turn: Array, moves: tuple[Array, Array]) -> Array:
    """X1, X2 and X3 of a cantilever h long: formulas 28-42 as the three conditions that they come from.

    X1 and X3 act at its end, and X2 against X1 at t from the end. `q` acts with X1, from the root to X2, and `P`
    against it at t/3 from the end. The root and the end each turn by `turn`, and the section by as much again;
    `moves` are the displacements at the end and at X2.
    """
    c, s = h - t, h - t / 3

    def influence(at: Array) -> Array:
        """The end's turn, its displacement, and that at X2, under a unit force no nearer the root than X2."""
        return np.array([at**2 / 2, at**2 * (3 * h - at) / 6, c**2 * (3 * at - c) / 6])

    flexibility = np.array([influence(h), -influence(c), [h, h**2 / 2, c**2 / 2]])
    loaded = q * np.array([c**3 / 6, c**3 * (4 * h - c) / 24, c**4 / 8]) - P * influence(s)
    imposed = EI * np.array([2 * turn, moves[0] + 2 * h * turn, moves[1] + 2 * c * turn])
    return np.linalg.solve(flexibility.T, -(loaded + imposed).T[..., None])[..., 0].T


def crack(e: Element, l_crc: Array) -> Crack:
    """Formulas 58-60 halve the local compression and ΔT until the free spacing is above zero."""
    share = np.ones(l_crc.size)
    for _ in range(_MOST_HALVINGS):
        found = _crack(e, l_crc, share)
        if not (too_dense := np.exp(e.B * T_STAR * e.d) <= found.B4).any():
            break
        share[too_dense] /= 2
    return found


def _crack(e: Element, l_crc: Array, share: Array) -> Crack:
    """The width moves the cantilever, whose forces change the width: steps 19-35, repeated until they agree."""
    t_c, t_star, K, B = T_C * e.d, T_STAR * e.d, e.K, e.B
    h = np.maximum(e.h_crc, 2 * t_c)  # the paper does not cover a shorter crack
    b_m, b_mt = e.width(e.h0 - e.d / 2 - h / 2), e.width(e.h0 - (e.d + t_c) / 2)
    most_X1, M_s = e.S_s * t_c * min(2 * e.R_bt, 0.5 * e.R_b), 0.45 * e.R_s * e.A_s * e.d  # 44, 53; 40
    most_X2 = 0.5 * t_c * e.R_b * np.minimum(b_mt, e.S_s)  # 30, 51, 52
    bonded = 0.5 * l_crc - t_star
    faded = 1 - np.exp(-B * bonded)

    X1, greatest, psi_s, change = share * most_X1, 0 * h, 1 + 0 * h, 1 + 0 * h
    for _ in range(_MOST_STEPS):
        curvature = (e.eps_bc + psi_s * e.eps_s) / e.h0  # 26
        moves = (0.5 * greatest * e.k_r, 0.5 * greatest * 0.67)
        EI, q = e.E_b * b_m * t_star**3 / 12, e.omega_tu * e.R_bt * b_m
        found, X2, X3 = redundants(h, t_c, EI, q, X1, l_crc * curvature, moves)
        X2 = share * np.minimum(np.abs(X2), most_X2)  # 29
        before, X1 = (X1, greatest), (X1 + share * np.minimum(np.abs(found), most_X1)) / 2
        sigma_btc = X2 / (0.5 * b_mt * t_c)
        eps_btc = _strain_at(e, sigma_btc)
        near_crack = e.eps_s + X1 / (e.E_s * e.A_s)
        B3 = near_crack + eps_btc  # 54
        at_bar = np.maximum(2 * B3 / B * faded - 2 * X1 / (e.G * e.S_s), 0.0)  # 70
        greatest = at_bar / e.k_r  # 73
        along = K * B3 * faded / B + (near_crack - K * B3) * bonded + (e.eps_s + near_crack) / 2 * t_star
        psi_s = np.clip(2 * along / (e.eps_s * l_crc), 0.0, 1.0)  # 72
        change = np.abs(X1 - before[0]) / most_X1 + np.abs(greatest - before[1]) / e.d
        if change.max() < 1e-12:
            break
    B4 = 1 + e.k_r * (eps_btc - e.eps_btu) / ((1 - K) * B3)  # 57
    l_free = np.where(B4 > 0, 2 * (t_star - np.log(np.maximum(B4, 1e-300)) / B), np.inf)  # 61
    l_free = np.maximum(l_free, 2 * (0.527 / B + t_star))  # 64
    X3 = np.where(np.abs(X3) > M_s, 0.1 * M_s, np.abs(X3))
    return Crack(l_crc, X1, X2, X3, sigma_btc, B3, B4, l_free, psi_s, curvature, at_bar, greatest, change < 1e-8)


def _strain_at(e: Element, sigma: Array) -> Array:
    """Formula 16 turned round, on its rising branch."""
    k, level = e.E_b * e.eps_bR / e.R_b, np.minimum(sigma / e.R_b, 1.0)
    half = (k - level * (k - 2)) / 2
    return e.eps_bR * level / (half + np.sqrt(np.maximum(half**2 - level, 0.0)))


def levels(e: Element) -> Array:
    """The spacings, widest first. Each is half the one before (65, 67) and the last is 6·t*.

    The first is long enough for the bond to pass on 95 % of what it can.
    """
    t_star = T_STAR * e.d
    spacings = _LAST_LEVEL * t_star * 2.0 ** np.arange(_MOST_LEVELS)
    reach = 2 * (t_star + 3 * e.A_s * e.E_s / (e.S_s * e.G))
    return spacings[: np.searchsorted(spacings, reach) + 1][::-1]


def level_reached(e: Element) -> Array:
    """Its index in `levels`: the widest spacing that a crack midway would not halve (66)."""
    spacings, ones = levels(e), np.ones(np.size(e.x_c))
    holds = [crack(e, spacing * ones).l_free > spacing / 2 for spacing in spacings[:-1]]
    return np.argmax([*holds, ones > 0], axis=0)
