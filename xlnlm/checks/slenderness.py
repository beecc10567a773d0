"""Accidental eccentricity and the growth of a column's moments with its deflection: SP 63 8.1.7 and 8.1.15."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from xlnlm.codes.sp63 import slenderness as sp63
from xlnlm.errors import NoSuchState, problem
from xlnlm.materials.grades import concrete_grade
from xlnlm.numeric import Array, Index, Mask, take
from xlnlm.section import Section
from xlnlm.section.integrator import stiffness
from xlnlm.section.shapes import Shape
from xlnlm.text import Text
from xlnlm.working import NO_WORK, Working
from xlnlm.working.units import CM4, DEGREES, KNM2, MM

_SKEW = 0.01  # the product of inertia, over √(Ix·Iy), from which a column buckles about its principal axes

_TURN = Text("the moment's direction in this principal plane", "направление момента в этой главной плоскости")
_L0 = Text("effective length", "расчётная длина")
_CONCRETE_INERTIA = Text("concrete, about the centroid", "момент инерции бетона относительно центра тяжести")
_STEEL_STIFFNESS = Text("steel, about the same axis", "жёсткость арматуры относительно той же оси")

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
    long_share: float | Array = 1.0  # one for all the loads, or one for each
    determinate: bool = False


class Growth(NamedTuple):
    """One plane's working, an element for each load."""

    e0: Array
    delta_e: Array
    k_b: Array
    D: Array
    N_cr: Array
    eta: Array  # NaN where the column buckles
    M: Array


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
    def e_a(self) -> float:
        return sp63.e_a(self.lengths.L or self.l0, self.h)

    @property
    def is_slender(self) -> bool:
        return self.l0 / self.i > sp63.STOCKY

    def growth(self, N: Array, static: Array, against: bool = False, work: Working = NO_WORK) -> Growth:
        """Under N > 0 at the eccentricity `static`, with e_a on its side or `against` it."""
        l0, lengths = self.l0, self.lengths
        if self.name in "uv":
            work.given("angle", math.degrees(math.atan2(*self.direction[::-1])), DEGREES, _TURN)
        work.given("l0", l0, MM, _L0, "8.1.17")
        work(sp63.slenderness)(l0, self.i)
        e_a = work(sp63.e_a)(lengths.L or l0, self.h)
        e0 = work(sp63.e0)(N * static, N, e_a, lengths.determinate, (static < 0) != against)
        delta_e = work(sp63.delta_e)(e0, self.h)
        k_b = work(sp63.k_b)(work(sp63.phi_l)(lengths.long_share), delta_e)
        I = work.given("I", self.EI_b / self.Eb, CM4, _CONCRETE_INERTIA, "8.1.15")
        D = work(sp63.D)(k_b, self.Eb, I, work.given("EI_s", self.EI_s, KNM2, _STEEL_STIFFNESS, "8.1.15"))
        N_cr = work(sp63.N_cr)(D, l0)
        eta = work(sp63.eta)(N, np.where(N_cr > N, N_cr, np.nan), l0, self.i) * np.ones_like(N)
        return Growth(e0, delta_e, k_b, D, N_cr, eta, work(sp63.M)(N, e0, eta))


def bending_planes(section: Section, shape: Shape, lengths: Lengths) -> tuple[BendingPlane, BendingPlane]:
    """With encased steel, the guide to SP 266 takes the reduced section, net concrete and the modulus in use."""
    inertia, grade, encased = section.outline.inertia, section.concrete.grade, bool(section.encased)
    Eb = (
        grade.Eb if encased else concrete_grade(grade.name, replace(grade.basis, creep=False)).Eb
    )  # φ_l stands for creep
    steel = stiffness(section, 0.0, encased)
    whole = stiffness(section, Eb, True) if encased else steel + Eb * np.pad(section.outline.inertia, (1, 0))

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


def for_cases(planes: tuple[BendingPlane, ...], cases: Index) -> tuple[BendingPlane, ...]:
    """The planes as some of the loads see them."""
    return tuple(replace(p, lengths=take(p.lengths, cases)) if np.ndim(p.lengths.long_share) else p for p in planes)


class Trial(NamedTuple):
    """The loads `cases`, with the accidental eccentricities turned one way."""

    cases: Index
    growths: list[Growth]
    moments: Array  # [plane, Mx or My, case]


def trials(
    planes: tuple[BendingPlane, ...], N: Array, Mx: Array, My: Array, work: Working = NO_WORK, shown: int = 0
) -> Iterator[Trial]:
    """For loads with N > 0. Where e_a exceeds the load's own eccentricity it may lie either way, so both are tried.

    `work` records the trial numbered `shown`.
    """
    static = [np.clip((Mx * p.direction[0] + My * p.direction[1]) / N, -1e200, 1e200) for p in planes]
    number = 0
    for turned in product((False, True), repeat=len(planes)):
        wanted: Mask = np.ones(N.size, dtype=bool)
        for plane, e, against in zip(planes, static, turned, strict=True):
            wanted &= (np.abs(e) < plane.e_a) | (not against)
        if (cases := np.flatnonzero(wanted)).size:
            ways = zip(for_cases(planes, cases), static, turned, strict=True)
            growths = [p.growth(N[cases], e[cases], t, work.when(number == shown).part(p.name)) for p, e, t in ways]
            yield Trial(
                cases, growths, np.array([np.outer(p.direction, g.M) for p, g in zip(planes, growths, strict=True)])
            )
            number += 1


def record(work: Working, planes: tuple[BendingPlane, ...], N: float, Mx: float, My: float, trial: float) -> None:
    """One load's working in each plane, for the trial that governs."""
    if planes and N > 1e-9:
        list(trials(planes, np.array([N]), np.array([Mx]), np.array([My]), work, int(trial)))


def critical_force(planes: tuple[BendingPlane, ...], N: Array, Mx: Array, My: Array) -> Array:
    """The least N_cr at each load's eccentricities; infinite where the load does not compress a slender column."""
    least, compressed = np.full(N.size, np.inf), np.flatnonzero(N > 1e-9)
    for trial in trials(for_cases(planes, compressed), N[compressed], Mx[compressed], My[compressed]):
        for plane, growth in zip(planes, trial.growths, strict=True):
            if plane.is_slender:
                np.minimum.at(least, compressed[trial.cases], growth.N_cr)
    return least


def require_stable(planes: tuple[BendingPlane, ...], N: Array, Mx: Array, My: Array) -> None:
    N_cr = critical_force(planes, N, Mx, My)
    NoSuchState.unless(N_cr > N, BUCKLES, "N", N=N / 1e3, N_cr=N_cr / 1e3)
