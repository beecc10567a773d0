"""The width of normal cracks, SP 63 8.2.7 and 8.2.15-8.2.18, with bar stresses from the model or from its formulas."""

from typing import NamedTuple

import numpy as np

from xlnlm.checks.service import cracking
from xlnlm.checks.service.cracking import FORMULAS, Onset
from xlnlm.checks.service.variants import linear_cracked
from xlnlm.errors import BadInput, NoSuchState, problem
from xlnlm.numeric import Array, Mask, nonzero
from xlnlm.section import Plane, Section
from xlnlm.section.equilibrium import fibre_strains, strain_plane
from xlnlm.section.integrator import part_beyond
from xlnlm.section.model import extremes
from xlnlm.section.shapes import Shape

PHI_LONG = 1.4
LEAST_PSI = 0.2  # its value at M_crc; it serves a long-term part that is smaller than that
PLAIN_BARS = ("A240",)
_SENSITIVE_BARS = ("A800", "A1000")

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
    if (unproved := (whole[0] > 0) & ~cracked | cracked & (method == FORMULAS)).any():
        strain_plane(section, whole[0] * unproved, whole[1] * unproved * bool(section.bars))  # refuses a crushed one
    return Widths(cracked, openings[0], openings[-1])


def _opening(section: Section, method: str, first: Onset, cracked: Mask, N: Array, M: Array) -> Opening:
    if not cracked.any():
        return Opening(first, *np.zeros((10, N.size)))
    NoSuchState.unless(~cracked | bool(section.bars), NO_BARS_AT_CRACK, "section")
    beyond, N, M = cracked & cracking.is_cracked(first, N, M), N * cracked, M * cracked
    # Before the solver, which would only say that such a section is overloaded.
    has_bars = np.where(M >= 0, has_bars_at(section, 1.0), has_bars_at(section, -1.0))
    NoSuchState.unless(has_bars | (N < 0) | ~beyond, NO_BARS_AT_CRACK, "M")

    model = linear_cracked(section) if method == FORMULAS else section
    plane = strain_plane(model, N, M)
    for steel, points in section.steel_fibres:
        yields_at = steel.Rs / steel.Es if method == FORMULAS else steel.eps_s0
        NoSuchState.unless(
            -plane.eps_0 - extremes(points, plane.kx, plane.ky)[0] <= yields_at * (1 + 1e-9), YIELDED, "M"
        )
    bars = [bar for group in section.bar_groups for bar in section.bars if bar.steel == group.steel]
    strains = np.concatenate([group.strains(plane) for group in section.bar_groups])
    governing, opens = (strains.argmin(0), np.arange(N.size)), strains.min(0) < 0

    def stress(plane: Plane) -> Array:
        stresses = np.concatenate([group.steel.law.held(group.strains(plane)) for group in model.bar_groups])
        return np.maximum(-stresses[governing], 0.0)

    sigma_s = stress(plane)
    sigma_crc = stress(strain_plane(model, np.where(beyond, first.N, N), np.where(beyond, first.M, M)))
    psi_s = np.clip(1 - 0.8 * sigma_crc / nonzero(sigma_s), LEAST_PSI, 1.0)
    A_s, d_s, A_bt, l_s = _spacing(section, plane, first.stretched, opens)
    Es, phi_2 = np.array([(bar.steel.Es, 0.8 if bar.steel.name in PLAIN_BARS else 0.5) for bar in bars])[governing[0]].T
    phi_3 = np.where(N < 0, 1.2, 1.0)
    width = phi_2 * phi_3 * psi_s * sigma_s / Es * l_s
    return Opening(first, sigma_s, sigma_crc, psi_s, A_s, d_s, A_bt, l_s, phi_2, phi_3, width)


def has_bars_at(section: Section, sense: float) -> bool:
    """Whether there is steel in the half of the depth that a moment of this sense stretches."""
    middle = (sense * section.corners[:, 1]).max() - np.ptp(section.corners[:, 1]) / 2
    return any((sense * points[:, 1]).min() <= middle + 1e-6 for _, points in section.steel_fibres)


def _spacing(section: Section, plane: Plane, stretched: Array, opens: Mask) -> tuple[Array, Array, Array, Array]:
    """A_s, d_s, A_bt and l_s: SP 63 8.2.17, with the bars weighted by their strain as in 5.8 of the guide to SP 266.

    `stretched` is the share of the depth that is in tension just before cracking.
    """
    most, least = fibre_strains(section, plane)
    level = most - least <= 1e-6 * np.abs(least)
    up = np.array([np.where(level, 1.0, plane.kx), np.where(level, 0.0, plane.ky)])
    up /= np.hypot(*up)
    low, high = extremes(section.corners, *up)
    x, y, area, diameter = np.array([(*bar[:3], bar.diameter) for bar in section.bars]).T[:, :, None]
    x0, y0 = section.outline.centroid
    depth, h = (y - y0) * up[0] + (x - x0) * up[1] - low, high - low  # from the most stretched fibre
    a = depth.min(0)
    NoSuchState.unless((a <= h / 2 + 1e-3) | ~opens | level, NO_BARS_AT_CRACK, "M")

    axis = np.maximum(stretched * h, 2 * np.abs(a) + 1e-6)
    counted = area * opens * (depth <= h / 2 + 1e-3) * np.maximum((axis - depth) / (axis - a), 0.0)
    BadInput.unless(~((counted > 0) & (diameter == 0)).any(0), NEEDS_DIAMETER, "section")
    A_s = counted.sum(0)
    d_s = A_s / nonzero((counted / nonzero(diameter)).sum(0))

    def within(edges: tuple[Array, Array]) -> Array:
        return part_beyond(edges, -low - np.minimum(axis, h / 2), *-up)[0]

    A_bt = within(section.edges) - sum(within(edges) for _, edges in section.steel_edges)
    l_s = np.maximum(0.5 * A_bt / nonzero(A_s) * d_s, np.maximum(10 * d_s, 100))
    return A_s, d_s, A_bt, np.minimum(l_s, np.minimum(40 * d_s, 400))
