"""When a section cracks: by the deformation model (SP 63 8.2.14), and by the code's W_pl (8.2.11-8.2.13)."""

from typing import NamedTuple

import numpy as np

from xlnlm.checks import prestress
from xlnlm.checks.service.found_state import show_state
from xlnlm.checks.service.variants import short_term, tensile_strength
from xlnlm.codes.sp63 import cracks
from xlnlm.codes.sp63.prestress import M_crc as M_crc_prestressed
from xlnlm.errors import NOT_CONVERGED, NoSuchState, among, problem
from xlnlm.numeric import Array, Mask, Values, columns, nonzero
from xlnlm.section import Section
from xlnlm.section.bending import CRACKING, Bending
from xlnlm.section.capacity import require_N_in_range
from xlnlm.section.integrator import stiffness
from xlnlm.section.shapes import Shape
from xlnlm.section.surface import limit_surface
from xlnlm.text import Text
from xlnlm.working import NO_WORK, ONE_SOURCE, Working
from xlnlm.working.units import CM4, KN, KNM, MM, MM2, MPA

MODEL, FORMULAS, ARBAT = "ndm", "sp63", "arbat"

AXIAL = Text("axial force; compression is positive", "продольная сила; сжатие со знаком плюс")
RBT_SER = Text("tensile strength in service, Rbt,ser", "сопротивление бетона растяжению Rbt,ser")
_AT_THE_LIMIT = Text(
    "cracking moment: the stretched face is at ε_bt,ult",
    "момент образования трещин: деформация растянутой грани равна ε_bt,ult",
)
_TOGETHER = Text("N and M grow together", "N и M растут вместе")

_N_CRACKS = problem(
    "N = {N:.6g} kN cracks the section with no moment",
    "There is no M_crc; NLM_ACRC gives the width",
    "N = {N:.6g} кН вызывает трещины и без момента",
    "Момента M_crc нет; ширину раскрытия даст NLM_ACRC",
)
_FAILS_FIRST = problem(
    "at N = {N:.6g} kN the section is crushed before it cracks",
    "There is no M_crc; check its strength with NLM_UTIL",
    "при N = {N:.6g} кН сечение разрушается раньше, чем образуются трещины",
    "Момента M_crc нет; проверьте прочность функцией NLM_UTIL",
)

_PRESTRESS_CRACKS = problem(
    "the prestress cracks the section with no moment, and a moment of this sign does not close the cracks",
    "There is no M_crc; check the sign, or reduce the prestress. NLM_ACRC gives the width",
    "трещины образуются уже от обжатия, и момент этого знака их не закрывает",
    "Момента M_crc нет; проверьте знак или уменьшите преднапряжение. Ширину раскрытия даст NLM_ACRC",
)
_BY_PRESTRESS = Text(
    "The face that the load and the prestress stretch together; M_crc is positive where it stretches that face",
    "Грань, растянутая нагрузкой вместе с обжатием; M_crc положителен, если растягивает эту грань",
)
_LESS_PRESTRESS = Text("Forces below are net of the prestress", "Усилия ниже даны за вычетом обжатия")
_FORCE = Text("prestressing force, Σ σ_sp·Asp", "усилие предварительного обжатия, Σ σ_sp·Asp")
_ECCENTRICITY = Text(
    "from the reduced section's centroid to P, towards the stretched face; any sideways offset is included",
    "эксцентриситет P от центра тяжести приведённого сечения к растянутой грани, с учётом смещения вбок",
)
_NO_FORCES = np.zeros((3, 1))


class Onset(NamedTuple):
    """The state in which the first crack forms. Each array has a column for each case."""

    load: Array  # rows N, Mx and My
    plane: Array  # rows eps_0, kx and ky, just before cracking
    happens: Mask  # not where the section is crushed first
    passed: Mask  # whether the load that it was sought for is beyond it


def cracking_moments(
    section: Section, shape: Shape, method: str, N: Values, sense: float = 1.0, work: Working = NO_WORK
) -> Array:
    """Magnitudes, with N held. `sense` is −1 for hogging."""
    section, (N,) = short_term(section), columns(N)
    if N.any():
        work.given("N", N, KN, AXIAL)
        require_N_in_range(limit_surface(section), np.maximum(N, 0.0))
    work.given("Rbt", tensile_strength(section.concrete), MPA, RBT_SER, "6.1.11")
    prestress.record(work, prestress.Factored(section))
    find, axial = _by_formulas if method == FORMULAS else _by_model, np.array([N, 0 * N, 0 * N])
    load, _, happens = find(section, shape, axial, np.array([0 * N + sense, 0 * N]), False, _NO_FORCES, work)
    happens &= sense * load[1] > 0
    NoSuchState.unless(happens | (N >= 0), _N_CRACKS, "N", N=N / 1e3)
    if section.is_prestressed and not happens.all():
        NoSuchState.unless(happens | ~onset(section, shape, method, axial).passed, _PRESTRESS_CRACKS, "section")
    NoSuchState.unless(happens, _FAILS_FIRST, "N", N=N / 1e3)
    return sense * load[1]


def onset(section: Section, shape: Shape, method: str, load: Array, work: Working = NO_WORK) -> Onset:
    """On the way to each load. A compressive N is held while the moments grow; a tensile one grows with them.

    With prestress, the load's own way may begin in a cracked state. The way from the forces that cancel the prestress
    never does, so it decides; the load's own gives the figures wherever the two agree.
    """
    if not section.is_prestressed:
        return along(section, shape, method, load, work=work)
    found, own = along(section, shape, method, load, section.decompression), False
    if (cases := np.flatnonzero(load[0] >= 0)).size:
        with among(cases, load.shape[1]):
            direct = along(section, shape, method, load[:, cases])
        agree = direct.happens & (direct.passed == found.passed[cases])
        for whole, part in zip(found, direct, strict=True):
            whole[..., cases[agree]] = part[..., agree]
        own = bool(agree.all())
    if work:
        work.when(not own).heading(_BY_PRESTRESS)
        along(section, shape, method, load, _NO_FORCES if own else section.decompression, work)
    return found


def bending_moments(section: Section, load: Array) -> Array:
    """Rows of the Mx and My that bend it. Unequal bars let a force at the centroid do so too."""
    matrix = stiffness(section, section.concrete.grade.Eb)
    return load[1:] - load[0] * matrix[1:, :1] / matrix[0, 0]


def along(
    section: Section, shape: Shape, method: str, load: Array, origin: Array = _NO_FORCES, work: Working = NO_WORK
) -> Onset:
    """The onset on the way from the forces `origin`."""
    net = load - origin
    N, M, size = net[0], net[1:], np.hypot(*net[1:])
    heading = np.array([M[0] + (size == 0), M[1]]) / nonzero(size)
    if origin.any() or not section.is_prestressed:
        heading *= np.where((bending_moments(section, net) * heading).sum(0) >= 0, 1.0, -1.0)
    at, plane, happens = np.zeros_like(load), np.zeros_like(load), np.zeros(N.size, dtype=bool)
    find = _by_formulas if method == FORMULAS else _by_model
    for pulled in (False, True):
        if (cases := np.flatnonzero(pulled == (N < 0))).size:
            with among(cases, N.size):
                found = find(section, shape, load[:, cases], heading[:, cases], pulled, origin, work)
            at[:, cases], plane[:, cases], happens[cases] = found
    beyond = np.where(N < 0, at[0] > load[0], ((load[1:] - at[1:]) * heading).sum(0) > 0)
    return Onset(at, plane, happens, happens & beyond)


def _by_model(
    section: Section, _: Shape, load: Array, heading: Array, pulled: bool, origin: Array, work: Working
) -> tuple[Array, Array, Mask]:
    """8.2.14. `heading` has the rows of a unit moment, along which M grows. With `pulled`, N grows too."""
    bending, net = (
        Bending(section, section.concrete.full_law, origin=tuple(origin[:, 0]) * origin.any().item()),
        load - origin,
    )
    may_miss = section.is_prestressed and not origin.any()  # a line that is cracked all along
    if pulled:
        state = bending.in_proportion(CRACKING, *net)
        NoSuchState.unless(state.found & (state.N < 0) | may_miss, NOT_CONVERGED, "N")
    else:
        state = bending.at_event(CRACKING, heading[0], net[0], heading[1])
        out_of_range = np.abs(state.N - net[0]) > 1e-6 * section.force_scale
        NoSuchState.unless(state.found | out_of_range | may_miss, NOT_CONVERGED, "N")
    happens = state.found & (bending.usage(state.plane, CRACKING) > 1 - 1e-9)
    at = np.array([state.N if pulled else net[0], state.M, state.My]) + origin
    if work and happens[0]:
        show_state(bending, state.plane, work.part("crc"))
        work.found("M_crc", (at[1:] * heading).sum(0), KNM, _AT_THE_LIMIT, "8.2.14")
        if pulled:
            work.found("N_crc", at[0], KN, _TOGETHER, "8.2.4")
    return at, np.array(state.plane), happens


def _by_formulas(
    section: Section, shape: Shape, load: Array, heading: Array, pulled: bool, origin: Array, work: Working
) -> tuple[Array, Array, Mask]:
    """8.2.11-8.2.13, at the corner that cracks first."""
    load, P = load - origin * pulled, -section.decompression.item(0)
    aside = origin[1:] - heading * (heading * origin[1:]).sum(0)  # the moment that stays as M grows
    Eb, Rbt = section.concrete.grade.Eb, tensile_strength(section.concrete)
    matrix, N, M = stiffness(section, Eb) / Eb, load[0], (load[1:] * heading).sum(0)
    flexibility = np.linalg.inv(matrix)
    stresses = np.column_stack([np.ones(len(section.corners)), section.corners[:, ::-1]]) @ flexibility
    per_N, per_M = stresses[:, :1], stresses[:, 1:] @ heading
    gamma, stretched = _plastic_factor(section, shape, heading[0]), per_M < 1e-6 * per_M.min(0)
    by_prestress = stresses[:, 1:] @ aside - stresses @ section.decompression
    spare = N * per_N + (M + 1e-3) * per_M if pulled else (gamma * Rbt + N * per_N + by_prestress) / -nonzero(per_M)
    corner = np.where(stretched, spare, np.inf).argmin(0)
    per_N, per_M = per_N[corner, 0], per_M[corner, np.arange(N.size)]
    by_prestress = by_prestress[corner, np.arange(N.size)]

    area = Text("area of the reduced section, α = Es/Eb", "площадь приведённого сечения, α = Es/Eb")
    inertia = Text("its moment of inertia", "его момент инерции")
    A = work.given("A_red", matrix[0, 0], MM2, area, "8.2.12")
    I = work.given("I_red", 1 / (flexibility[1:, 1:] @ heading * heading).sum(0), CM4, inertia, "8.2.12")
    y_t = work.given(
        "y_t",
        -per_M * I,
        MM,
        Text("from its centroid to the stretched face", "расстояние от его центра тяжести до растянутой грани"),
    )
    W = work(cracks.W_red)(I, y_t)
    W_pl = work(cracks.W_pl)(gamma, W)
    shift = Text(
        "shift of the reduced section's centroid to the compressed face",
        "смещение центра тяжести приведённого сечения к сжатой грани",
    )
    e_x = work(cracks.e_x)(W, A, work.given("y_0", (W * (per_N - 1 / A)).round(10), MM, shift))
    if pulled:
        work.when(P > 0).heading(_LESS_PRESTRESS)
        at = work(cracks.k_crc)(M, N, e_x, Rbt, W_pl, A) * load
        work.given("M_crc", (at[1:] * heading).sum(0), KNM, "k_crc·M", "8.2.11")
        work.given("N_crc", at[0], KN, "k_crc·N", "8.2.13")
        at += origin
    elif section.is_prestressed:
        work.given("P", P, KN, _FORCE, "9.3", ONE_SOURCE)
        e_0p = work.given("e_0p", (by_prestress * W / P - W / A).round(9), MM, _ECCENTRICITY, "9.3", ONE_SOURCE)
        at = np.array([N, *aside + heading * work(M_crc_prestressed)(Rbt, W_pl, P, e_0p, W, A, N, e_x)])
    else:
        at = np.array([N, *heading * work(cracks.M_crc)(Rbt, W_pl, N, e_x)])
    return at, flexibility @ (at - section.decompression) / Eb, pulled | (-Rbt * A < N + P)


def _plastic_factor(section: Section, shape: Shape, up: Array) -> Array:
    """8.2.11 gives 1.3 for a rectangle, and for a tee with its flange compressed; for the rest, 8.2.10 allows 1."""
    share = np.maximum(up, 0.0) ** 2 if shape.kind == "tee" else np.full(up.size, shape.kind == "rect")
    return 1 + (cracks.PLASTIC_FACTOR - 1) * share * (not section.outline.holes)
