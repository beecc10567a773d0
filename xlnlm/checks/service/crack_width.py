"""The width of normal cracks, SP 63 8.2.7 and 8.2.15-8.2.18, with bar stresses from the model or from its formulas."""

from typing import NamedTuple

import numpy as np

from xlnlm.checks.service import cracking
from xlnlm.checks.service.cracking import FORMULAS, Onset
from xlnlm.checks.service.variants import linear_cracked
from xlnlm.errors import BadInput, NoSuchState, problem
from xlnlm.materials import Law
from xlnlm.materials.law import Line, Piece
from xlnlm.numeric import Array, Mask, nonzero
from xlnlm.section import Plane, Section
from xlnlm.section.equilibrium import fibre_strains, strain_plane
from xlnlm.section.integrator import over_polygon
from xlnlm.section.model import extremes
from xlnlm.section.shapes import Shape

PHI_LONG = 1.4
LEAST_PSI = 0.2  # its value at M_crc; it serves a long-term part that is smaller than that
PLAIN_BARS = ("A240",)
_SENSITIVE_BARS = ("A800", "A1000")
_EVERYWHERE = Law((Piece(0.0, 1e9, Line(1.0, 0.0)),))

YIELDED = problem(
    "the bars are past yield under this service load",
    "Give the unfactored moment in kN·m, negative if it stretches the top; or add bars",
    "при этой нормативной нагрузке арматура уже течёт",
    "Задайте нормативный момент в кН·м (отрицательный растягивает верх) или добавьте арматуру",
)
NO_BARS_AT_CRACK = problem(
    "the section cracks at a face that has no bars",
    "Add bars there, or check the sign: a negative moment stretches the top",
    "трещины образуются у грани, где нет арматуры",
    "Добавьте её или проверьте знак: отрицательный момент растягивает верх",
)
NEEDS_DIAMETER = problem(
    "crack spacing depends on the bars' diameter, but the stretched bars are given by area",
    "Give them as a count and a diameter, such as 6d14",
    "шаг трещин зависит от диаметра стержней, а растянутая арматура задана площадью",
    "Задайте число и диаметр стержней, например 6d14",
)


class Opening(NamedTuple):
    """One load's working, with φ1 = 1. The stresses are the most stretched bar's, tension positive."""

    onset: Onset
    sigma_s: Array
    sigma_crc: Array
    psi_s: Array
    A_s: Array
    d_s: Array
    A_bt: Array
    l_s: Array
    phi_2: Array
    phi_3: Array
    width: Array


class Widths(NamedTuple):
    cracked: Mask
    whole: Opening
    long: Opening

    @property
    def long_term(self) -> Array:
        return PHI_LONG * self.long.width

    @property
    def short_term(self) -> Array:
        """a1 + a2 − a3, SP 63 8.2.7."""
        return self.long_term + np.maximum(self.whole.width - self.long.width, 0.0)


def limits(section: Section) -> tuple[float, float]:
    """The long-term and the short-term width that keep the bars safe, SP 63 8.2.6."""
    return (0.2, 0.3) if any(group.steel.name in _SENSITIVE_BARS for group in section.bar_groups) else (0.3, 0.4)


def widths(
    section: Section, shape: Shape, method: str, whole: tuple[Array, Array], long: tuple[Array, Array]
) -> Widths:
    """Each load is (N, M). Once either has cracked the section, both open the cracks."""
    same = all(np.array_equal(*pair) for pair in zip(whole, long, strict=True))
    loads = [whole] if same else [whole, long]
    onsets = [cracking.onset(section, shape, method, *load) for load in loads]
    cracked = np.any([cracking.is_cracked(first, *load) for first, load in zip(onsets, loads, strict=True)], axis=0)
    openings = [_opening(section, method, first, cracked, *load) for first, load in zip(onsets, loads, strict=True)]
    if (compressed := (whole[0] > 0) & (~cracked | (method == FORMULAS))).any():
        strain_plane(
            section, whole[0] * compressed, whole[1] * compressed * bool(section.bars)
        )  # refuses one that is crushed
    return Widths(cracked, openings[0], openings[-1])


def _opening(section: Section, method: str, first: Onset, cracked: Mask, N: Array, M: Array) -> Opening:
    if not cracked.any():
        return Opening(first, *np.zeros((10, N.size)))
    NoSuchState.unless(~cracked | bool(section.bars), NO_BARS_AT_CRACK, "section")
    beyond = cracked & cracking.is_cracked(first, N, M)
    N, M = N * cracked, M * cracked
    model = linear_cracked(section) if method == FORMULAS else section
    groups, cases = section.bar_groups, np.arange(N.size)
    steels = [group.steel for group in groups for _ in group.x]
    x, y = (np.concatenate([getattr(group, axis) for group in groups]) for axis in "xy")
    area = np.concatenate([group.levers[0] for group in groups])[:, None]
    diameter = np.array([bar.diameter for group in groups for bar in section.bars if bar.steel == group.steel])[:, None]

    def stresses(plane: Plane) -> Array:
        return -np.concatenate([group.steel.law.held(group.strains(*plane)) for group in model.bar_groups])

    # Before the solver, which would only say that such a section is overloaded.
    low, high = extremes(section.corners, np.ones(1), np.zeros(1))
    has_bars = np.where(M >= 0, y.min() <= (low + high) / 2 + 1e-6, y.max() >= (low + high) / 2 - 1e-6)
    NoSuchState.unless(has_bars | (N < 0) | ~beyond, NO_BARS_AT_CRACK, "M")
    plane = strain_plane(model, N, M)
    strain = -(plane.eps_0 + plane.kx * y + plane.ky * x)
    yields_at = np.array([steel.Rs / steel.Es if method == FORMULAS else steel.eps_s0 for steel in steels])[:, None]
    NoSuchState.unless((strain <= yields_at * (1 + 1e-9)).all(0), YIELDED, "M")

    # Depths run from the most stretched fibre, square to the neutral axis.
    most, least = fibre_strains(section, plane)
    level = most - least <= 1e-6 * np.abs(least)
    up = np.array([np.where(level, 1.0, plane.kx), np.where(level, 0.0, plane.ky)])
    up /= np.hypot(*up)
    low, high = extremes(section.corners, *up)
    depth = y * up[0] + x * up[1] - low
    bar = strain.argmax(0)
    opens = strain[bar, cases] > 0
    near = depth <= (high - low) / 2 + 1e-3
    NoSuchState.unless(near[bar, cases] | ~opens | level, NO_BARS_AT_CRACK, "M")
    counted = area * near * np.maximum(strain, 0.0) / nonzero(strain[bar, cases])
    BadInput.unless(~((counted > 0) & (diameter == 0)).any(0), NEEDS_DIAMETER, "section")

    A_s = counted.sum(0)
    d_s = A_s / nonzero((counted / nonzero(diameter)).sum(0))
    a = (counted * depth).sum(0) / nonzero(A_s)
    x_t = np.minimum(np.maximum(first.stretched * (high - low), 2 * a), (high - low) / 2)
    A_bt = over_polygon(section.edges, _EVERYWHERE, low + x_t, -up[0], -up[1])[0]
    l_s = np.minimum(np.maximum(0.5 * A_bt / nonzero(A_s) * d_s, np.maximum(10 * d_s, 100)), np.minimum(40 * d_s, 400))

    sigma_s = stresses(plane)[bar, cases] * opens
    at_onset = strain_plane(model, np.where(beyond, first.N, N), np.where(beyond, first.M, M))
    sigma_crc = np.maximum(stresses(at_onset)[bar, cases], 0.0)
    psi_s = np.clip(1 - 0.8 * sigma_crc / nonzero(sigma_s), LEAST_PSI, 1.0)
    phi_2 = np.array([0.8 if steel.name in PLAIN_BARS else 0.5 for steel in steels])[bar]
    phi_3 = np.where(N < 0, 1.2, 1.0)
    width = phi_2 * phi_3 * psi_s * sigma_s / np.array([steel.Es for steel in steels])[bar] * l_s
    return Opening(first, sigma_s, sigma_crc, psi_s, A_s, d_s, A_bt, l_s, phi_2, phi_3, width)
