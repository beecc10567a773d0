"""Accidental eccentricity and the growth of a column's moments with its deflection: SP 63 8.1.7 and 8.1.15."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from xlnlm.checks.steps import CM4, DEGREES, KN, KNM, KNM2, MM, NO_UNIT, Step
from xlnlm.errors import NoSuchState, problem
from xlnlm.materials.grades import concrete_grade
from xlnlm.numeric import Array, Index, Mask
from xlnlm.section import Section
from xlnlm.section.elastic import stiffness
from xlnlm.section.shapes import Shape
from xlnlm.text import Text

_STOCKY = 14  # l0/i up to which η is 1, SP 63 8.1.2
_K_S = 0.7
_SKEW = 0.01  # the product of inertia, over √(Ix·Iy), from which a column buckles about its principal axes

BUCKLES = problem(
    "N = {N:.6g} kN is at or above the critical force N_cr = {N_cr:.6g} kN, so the column buckles",
    "Enlarge the section, add bars, or shorten the effective length",
    "N = {N:.6g} кН не меньше условной критической силы N_cr = {N_cr:.6g} кН: элемент теряет устойчивость",
    "Увеличьте сечение или армирование либо уменьшите расчётную длину",
)


class Lengths(NamedTuple):
    """`l0x` is for bending by Mx, and `l0y` by My. With no `L`, each plane takes its own effective length for it."""

    l0x: float
    l0y: float
    L: float | None = None
    long_share: float = 1.0
    determinate: bool = False


class Growth(NamedTuple):
    """One plane's working, an element for each load."""

    e0: Array
    delta_e: Array
    k_b: Array
    D: Array
    N_cr: Array
    eta: Array  # NaN where the column buckles


@dataclass(frozen=True)
class BendingPlane:
    name: str
    direction: tuple[float, float]  # of its moment, as (Mx, My)
    lengths: Lengths
    l0: float
    h: float
    i: float
    Eb: float
    EI_b: float
    EI_s: float

    @property
    def I_red(self) -> float:
        return (self.EI_b + self.EI_s) / self.Eb

    @property
    def e_a(self) -> float:
        return max((self.lengths.L or self.l0) / 600, self.h / 30, 10.0)

    @property
    def phi_l(self) -> float:
        return 1 + self.lengths.long_share

    @property
    def is_slender(self) -> bool:
        return self.l0 / self.i > _STOCKY

    def growth(self, N: Array, static: Array, against: bool = False) -> Growth:
        """Under N > 0 at the eccentricity `static`, with e_a on its side or `against` it."""
        accidental = np.where((static < 0) != against, -self.e_a, self.e_a)
        if self.lengths.determinate:
            e0 = static + accidental
        else:
            e0 = np.where(np.abs(static) < self.e_a, accidental, static)
        delta_e = np.clip(np.abs(e0) / self.h, 0.15, 1.5)
        k_b = 0.15 / (self.phi_l * (0.3 + delta_e))
        D = k_b * self.EI_b + _K_S * self.EI_s
        N_cr = math.pi**2 * D / self.l0**2
        eta = 1 / np.where(N_cr > N, 1 - N / N_cr, np.nan) if self.is_slender else np.ones_like(N)
        return Growth(e0, delta_e, k_b, D, N_cr, eta)


def bending_planes(section: Section, shape: Shape, lengths: Lengths) -> tuple[BendingPlane, BendingPlane]:
    """With encased steel, the guide to SP 266 takes the reduced section, net concrete and the modulus in use."""
    inertia, grade, encased = section.outline.inertia, section.concrete.grade, bool(section.encased)
    Eb = (
        grade.Eb if encased else concrete_grade(grade.name, replace(grade.basis, creep=False)).Eb
    )  # φ_l stands for creep
    steel = stiffness(section, 0.0, encased)
    whole = stiffness(section, Eb, True) if encased else steel + Eb * section.outline.moments(section.outline.centroid)

    def plane(name: str, direction: Array, l0: float, h: float) -> BendingPlane:
        EI, EI_s = (float(direction @ matrix[1:, 1:] @ direction) for matrix in (whole, steel))
        i = math.sqrt(EI / whole[0, 0] if encased else (EI - EI_s) / Eb / section.outline.area)
        return BendingPlane(name, (direction[0], direction[1]), lengths, l0, h, i, Eb, EI - EI_s, EI_s)

    if abs(inertia[0, 1]) <= _SKEW * math.sqrt(inertia[0, 0] * inertia[1, 1]):
        x, y = np.eye(2)
        return plane("x", x, lengths.l0x, shape.height), plane("y", y, lengths.l0y, shape.width)
    weak, strong = np.linalg.eigh(inertia)[1].T
    l0, depths = max(lengths.l0x, lengths.l0y), section.corners[:, ::-1]
    return plane("u", strong, l0, np.ptp(depths @ strong)), plane("v", weak, l0, np.ptp(depths @ weak))


class Trial(NamedTuple):
    """The loads `cases`, with the accidental eccentricities turned one way."""

    cases: Index
    growths: list[Growth]
    moments: Array  # [plane, Mx or My, case]


def trials(planes: tuple[BendingPlane, ...], N: Array, Mx: Array, My: Array) -> Iterator[Trial]:
    """For loads with N > 0. Where e_a exceeds the load's own eccentricity it may lie either way, so both are tried."""
    static = [np.clip((Mx * p.direction[0] + My * p.direction[1]) / N, -1e200, 1e200) for p in planes]
    for turned in product((False, True), repeat=len(planes)):
        wanted: Mask = np.ones(N.size, dtype=bool)
        for plane, e, against in zip(planes, static, turned, strict=True):
            wanted &= (np.abs(e) < plane.e_a) | (not against)
        if (cases := np.flatnonzero(wanted)).size:
            growths = [p.growth(N[cases], e[cases], t) for p, e, t in zip(planes, static, turned, strict=True)]
            moments = [np.outer(p.direction, N[cases] * g.e0 * g.eta) for p, g in zip(planes, growths, strict=True)]
            yield Trial(cases, growths, np.array(moments))


def critical_force(planes: tuple[BendingPlane, ...], N: Array, Mx: Array, My: Array) -> Array:
    """The least N_cr at each load's eccentricities; infinite where the load does not compress a slender column."""
    least, compressed = np.full(N.size, np.inf), np.flatnonzero(N > 1e-9)
    for trial in trials(planes, N[compressed], Mx[compressed], My[compressed]):
        for plane, growth in zip(planes, trial.growths, strict=True):
            if plane.is_slender:
                np.minimum.at(least, compressed[trial.cases], growth.N_cr)
    return least


def require_stable(planes: tuple[BendingPlane, ...], N: Array, Mx: Array, My: Array) -> None:
    N_cr = critical_force(planes, N, Mx, My)
    NoSuchState.unless(N_cr > N, BUCKLES, "N", N=N / 1e3, N_cr=N_cr / 1e3)


def steps(plane: BendingPlane, growth: Growth, N: float) -> list[Step]:
    """One load's working in one plane."""
    e0, delta_e, k_b, D, N_cr, eta = (float(values[0]) for values in growth)
    turn = math.degrees(math.atan2(plane.direction[1], plane.direction[0]))
    skew = Text("the moment's direction in this principal plane", "направление момента в этой главной плоскости")
    lines = [
        *([Step("angle", turn, DEGREES, skew)] if plane.name in "uv" else []),
        Step("l0", plane.l0, MM, Text("effective length", "расчётная длина"), "8.1.17"),
        Step("l0/i", plane.l0 / plane.i, NO_UNIT, Text("η = 1 up to 14", "η = 1 при гибкости до 14"), "8.1.2"),
        Step("e_a", plane.e_a, MM, "max(L/600, h/30, 10)", "8.1.7"),
        Step("e0", e0, MM, "M/N + e_a" if plane.lengths.determinate else "max(M/N, e_a)", "8.1.7"),
        Step("delta_e", delta_e, NO_UNIT, "0.15 ≤ e0/h ≤ 1.5", "8.1.15"),
        Step("phi_l", plane.phi_l, NO_UNIT, "1 + M_l1/M_1", "8.1.15"),
        Step("k_b", k_b, NO_UNIT, "0.15/(φ_l·(0.3 + δ_e))", "8.1.15"),
        Step(
            "I",
            plane.EI_b / plane.Eb,
            CM4,
            Text("concrete, about the centroid", "бетон, относительно центра тяжести"),
            "8.1.15",
        ),
        Step(
            "EI_s", plane.EI_s, KNM2, Text("steel, about the same axis", "арматура, относительно той же оси"), "8.1.15"
        ),
        Step("D", D, KNM2, "k_b·Eb·I + 0.7·EI_s", "8.1.15"),
        Step("N_cr", N_cr, KN, "π²·D/l0²", "8.1.15"),
        Step("eta", eta, NO_UNIT, "1/(1 − N/N_cr)" if plane.is_slender else "l0/i ≤ 14", "8.1.15"),
        Step("M", N * e0 * eta, KNM, "N·e0·η", "8.1.14"),
    ]
    return [line._replace(symbol=f"{line.symbol},{plane.name}") for line in lines]
