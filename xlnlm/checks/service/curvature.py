"""Curvature under a service moment, SP 63 8.2.23-8.2.32, from tables of 500 states.

Moments here are magnitudes. A curvature against them, as from prestress, is negative. The prestress is part of every
term of 8.2.24, so its camber creeps.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from xlnlm.checks.service.cracking import FORMULAS
from xlnlm.checks.service.found_state import show_state
from xlnlm.checks.service.variants import linear_cracked, long_term, never_cracking
from xlnlm.codes.sp63 import cracks, deflection, prestress
from xlnlm.errors import NOT_CONVERGED, NoSuchState
from xlnlm.numeric import Array, Mask
from xlnlm.section import Section
from xlnlm.section.bending import FAILURE, YIELD, Bending
from xlnlm.section.capacity import BROKEN_BY_PRESTRESS
from xlnlm.section.equilibrium import strain_plane
from xlnlm.section.integrator import stiffness
from xlnlm.text import Text
from xlnlm.working import NO_WORK, OURS, Working
from xlnlm.working.units import CM4, KNM, MPA, PER_METRE

_STEPS = np.concatenate([[0], np.geomspace(1e-3, 0.1, 100, endpoint=False), np.linspace(0.1, 1, 400)])

_TERMS = (
    Text("1. All the load that is counted, short-term", "1. Вся учитываемая нагрузка, непродолжительное действие"),
    Text("2. Its long-term part, short-term", "2. Длительная часть, непродолжительное действие"),
    Text("3. Its long-term part, long-term", "3. Длительная часть, продолжительное действие"),
)
_WITH_CREEP = Text("long-term modulus with no cracks, Eb,τ", "модуль без трещин при длительной нагрузке, Eb,τ")
_AT_THE_CRACKS = Text(
    "of the compressed concrete and the bars, with Es/ψ_s", "сжатого бетона и арматуры с модулем Es/ψ_s"
)
_M_P = Text("moment of the prestress, P·e_0p", "момент усилия обжатия, P·e_0p")
_CAMBER = Text("long-term curvature from the prestress alone", "кривизна от длительного действия одного обжатия")
_NO_STIFFER = Text("no less than with no cracks", "не меньше, чем без трещин")
_HELD = Text(
    "no less than with no cracks, or than under a smaller long-term part",
    "не меньше, чем без трещин или при меньшей длительной части",
)


@lru_cache(maxsize=256)
def elastic_range(section: Section, sense: float) -> tuple[float, bool]:
    """The moment at which the cracked section's bars yield or it is crushed, and whether they yield."""
    bending = Bending(section, section.concrete.law)
    state = bending.at_event(YIELD, sense)
    NoSuchState.unless(bool(state.found[0]), NOT_CONVERGED, "section")
    return float(sense * state.M[0]), bool(bending.usage(state.plane, YIELD)[0] > 1 - 1e-9)


@dataclass(frozen=True)
class _Table:
    """Curvature against moment for one duration of the load. Past the last moment it grows in proportion."""

    section: Section
    method: str
    sense: float
    M_crc: float
    cracked: bool
    long: bool

    def __call__(self, M: Array) -> Array:
        return _along(self.moments, self.curvatures, M)

    @cached_property
    def moments(self) -> Array:
        most = max(elastic_range(self.section, self.sense)[0] if self.cracked else 0.0, self.M_crc)
        return np.union1d(most * _STEPS, [self.M_crc])

    @cached_property
    def curvatures(self) -> Array:
        if self._is_closed_form:
            return self._by_stiffness(self.moments)
        material, prestressed = self._material, self.section.is_prestressed
        if self.cracked:
            k = Bending(material, material.concrete.law).at_event(YIELD, self.sense).plane.kx * _STEPS
        else:
            most = max(self.M_crc, abs(material.decompression.item(1)))
            elastic = most * np.linalg.inv(stiffness(material, material.concrete.grade.Eb))[1, 1]
            shares = np.geomspace(0.01, 20, _STEPS.size)
            k = self.sense * elastic * np.concatenate([-shares[::-1] if prestressed else [], [0], shares])
        states = self._bending.at_curvature(k)
        M, k = self.sense * states.M[states.found], self.sense * k[states.found]
        NoSuchState.unless(M.size > _STEPS.size / 4, NOT_CONVERGED, "section")
        rising = np.concatenate([[True], M[1:] > np.maximum.accumulate(M)[:-1]])
        found = _along(M[rising], k[rising], self.moments)
        if prestressed and self.cracked:  # until the prestress is overcome, the cracks are closed
            return np.maximum(np.where(self.moments >= M[0], found, -np.inf), self._uncracked(self.moments))
        NoSuchState.unless(not prestressed or M[0] <= 0, BROKEN_BY_PRESTRESS, "section")
        return found

    @property
    def _is_closed_form(self) -> bool:
        """With prestress, a cracked section's stiffness varies, and ψ_s goes by the rise in the bars' strain."""
        return self.method == FORMULAS and not (self.cracked and self.section.is_prestressed)

    @property
    def _uncracked(self) -> "_Table":
        return _table(self.section, self.method, self.sense, self.M_crc, False, self.long)

    def show(self, M: Array, work: Working) -> None:
        if self.cracked and self.section.is_prestressed and self(M) <= self._uncracked(M) + 1e-12:
            self._uncracked.show(M, work)
            return
        work.given("M", M, KNM, Text("its moment", "момент от неё"))
        if self._is_closed_form:
            self._by_stiffness(M, work)
            return
        if (state := self._bending.at_curvature(self.sense * self(M))).found[0]:
            if self.cracked and self._eps_crc:
                mean = -np.vstack([group.places @ state.plane for group in self._material.bar_groups])
                work(deflection.eps_s, eps_s_crc="eps_s,crc")(mean.max(), np.vstack(self._eps_crc)[mean.argmax()])
            show_state(self._bending, state.plane, work)
        work.found("chi", self(M), PER_METRE, deflection.chi.meaning, "8.2.32")

    @cached_property
    def _material(self) -> Section:
        return long_term(self.section) if self.long else self.section

    @cached_property
    def _eps_crc(self) -> list[Array]:
        """Each group's tensile strains just after cracking, less any initial ones."""
        most = abs(Bending(self._material, self._material.concrete.law).at_event(FAILURE, self.sense).M[0])
        at_onset = strain_plane(self._with_cracks, 0.0, self.sense * min(self.M_crc, most))
        return [np.maximum(-group.places @ at_onset, 0.0) for group in self._with_cracks.bar_groups]

    @property
    def _with_cracks(self) -> Section:
        return linear_cracked(self._material) if self.method == FORMULAS else self._material

    @cached_property
    def _bending(self) -> Bending:
        section = self._with_cracks
        if self._is_closed_form:
            return Bending(section, section.concrete.law, _by_psi)
        if not self.cracked:
            return Bending(section, never_cracking(section.concrete))

        def at_cracks(number: int, eps: Array, _: Array) -> Array:
            return np.where(eps < 0, -deflection.eps_s(-eps, self._eps_crc[number]), eps)

        return Bending(section, section.concrete.law, at_cracks)

    def _by_stiffness(self, M: Array, work: Working = NO_WORK) -> Array:
        """8.2.25-8.2.27."""
        section, plain = self._material, NO_WORK if self.cracked else work
        Eb = section.concrete.grade.Eb
        Eb1 = plain.given("Eb1", Eb, MPA, _WITH_CREEP, "8.2.26") if self.long else plain(deflection.Eb1)(Eb)
        flexibility = np.linalg.inv(stiffness(section, Eb1))[1]
        I_red = plain.given("I_red", 1 / flexibility[1] / Eb1, CM4, "I + I_s·Es/Eb1", "8.2.26")
        if section.is_prestressed:
            M_p = self.sense * flexibility @ section.decompression / flexibility[1]
            return work(prestress.chi)(
                M, work.given("M_p", M_p, KNM, _M_P, "9.3", OURS), work(deflection.D)(Eb1, I_red)
            )
        uncracked = plain(deflection.chi)(M, plain(deflection.D)(Eb1, I_red))
        if not self.cracked:
            return uncracked
        Eb1 = work(cracks.Eb_red)(section.concrete.Rb, section.concrete.grade.eps_b1_red)
        psi_s, k = work(cracks.psi_s_in_bending)(self.M_crc, M), self.sense * 1e-3 / np.ptp(section.corners[:, 1])
        state = self._bending.at_curvature(k, own=psi_s)
        NoSuchState.unless(bool(state.found.all()), NOT_CONVERGED, "section")
        if work:
            show_state(
                self._bending, self._bending.at_curvature(self.sense * M * k / state.M, own=psi_s).plane, work, psi_s
            )
        I_red = work.found("I_red", state.M / k / Eb1, CM4, _AT_THE_CRACKS, "8.2.27")
        cracked = work(deflection.chi)(M, work(deflection.D, Eb1="Eb_red")(Eb1, I_red))
        if work and uncracked[0] > cracked[0]:
            work.given("chi", uncracked, PER_METRE, _NO_STIFFER, "8.2.27")
        return np.maximum(cracked, uncracked)


_table = lru_cache(maxsize=512)(_Table)


def curvature(
    section: Section, method: str, sense: float, M_crc: float, M: Array, M_long: Array, cracked: Mask, work: Working
) -> Array:
    """8.2.24, for rows of places along the members and columns of cases. `work` shows the first row."""

    def total(open_: bool, M: Array, M_long: Array) -> Array:
        short, long = (_table(section, method, sense, M_crc, open_, long) for long in (False, True))
        if not (M_long.any() or section.is_prestressed):
            return short(M)
        # Creep never takes back what a smaller long-term moment has added.
        return short(M) + _along(short.moments, np.maximum.accumulate(long.curvatures - short.curvatures), M_long)

    found = total(False, M, M_long)
    if cracked.any():  # 8.2.27: no stiffer than uncracked
        found[cracked] = np.maximum(found[cracked], total(True, M[cracked], M_long[cracked]))
    if work:
        terms = [0.0, 0.0, 0.0]
        for number, moment in enumerate((M[0], M_long[0], M_long[0])):
            if moment[0] or section.is_prestressed:
                work.heading(_TERMS[number])
                table = _table(section, method, sense, M_crc, bool(cracked[0, 0]), number == 2)
                table.show(moment, work.part(str(number + 1)))
                terms[number] = work.steps[-1].value
        if found[0, 0] > work(deflection.full_curvature)(*terms) + 1e-4 * max(map(abs, terms)):
            work.given("chi", found[0], PER_METRE, _HELD, "", OURS)
    return found


def camber(section: Section, method: str, sense: float, M_crc: float, work: Working) -> float:
    """The curvature where the moment is zero. A face that the prestress alone stretches is taken as uncracked."""
    return work.found(
        "chi_p", _table(section, method, sense, M_crc, False, True).curvatures[0], PER_METRE, _CAMBER, "8.2.24"
    )


def _by_psi(_: int, eps: Array, psi_s: Array) -> Array:
    return np.where(eps < 0, deflection.eps_s_by_psi(eps, psi_s), eps)


def _along(moments: Array, curvatures: Array, M: Array) -> Array:
    first = curvatures[0] * (moments[0] == 0)
    return first + (np.interp(M, moments, curvatures) - first) * np.maximum(M / moments[-1], 1.0)
