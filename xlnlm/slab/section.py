"""The slab's section at each Gauss point: layers of concrete and four layers of bars, with no force in its plane.

z is up from mid-depth, and the strain at z is mid + curvature·z, in the components of `layers`.
"""

from typing import NamedTuple, Protocol

import numpy as np

from xlnlm.codes.sp63.cracks import LEAST_PSI
from xlnlm.codes.sp63.deflection import eps_s
from xlnlm.materials.law import gauss_points
from xlnlm.numeric import Array
from xlnlm.slab.layers import LEAST_TANGENT, TANGENT_TERMS, Cracks, LawMaker, Lines, PrincipalLaw
from xlnlm.slab.models import Model

LAYERS = 12
# The layers of bars are always in this order: bottom along x, bottom along y, top along x, top along y.
BAR_FIBRES = np.array([[1.0, 1, 0], [1, -1, 0]] * 2)

_CHUNK = 1024  # points at a time, to stay in the processor's cache
_TOLERANCE, _MOST_TRIALS = 1e-4, 80
_SYMMETRIC = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])
_BAR_TERMS = np.array([BAR_FIBRES[:, i] * BAR_FIBRES[:, j] for i, j in TANGENT_TERMS])


class Strained(Protocol):
    @property
    def mid(self) -> Array: ...

    @property
    def curvature(self) -> Array: ...


class Response(NamedTuple):
    curvature: Array
    mid: Array
    moments: Array
    stiffness: Array  # [3, 3, point]
    drift: Array  # [3, 3, point]: how `mid` follows the curvature
    balanced: bool

    def towards(self, curvature: Array) -> "Response":
        """With the strains that it expects at another curvature."""
        return self._replace(curvature=curvature, mid=self.mid + _times(self.drift, curvature - self.curvature))


class Section:
    """`areas` are [layer of bars, point] in mm²/mm, at the heights `levels`."""

    def __init__(self, h: float, levels: Array, areas: Array, model: Model, law: LawMaker = PrincipalLaw) -> None:
        self.h, self.levels, self.areas, self.model = h, levels, areas, model
        self._concrete = law(model.concrete)
        self._steel = Lines(model.steel.law, model.steel.Es, stiffens_in_tension=True)
        places, weights = np.array(gauss_points(LAYERS)).T
        self.z = h * (places - 0.5)
        self.powers = h * weights * self.z ** np.arange(3)[:, None]
        self._bar_powers = levels ** np.arange(3)[:, None]
        self._least = 2 * LEAST_TANGENT * model.concrete.grade.Eb * self.powers.sum(axis=1)

    def respond(self, curvature: Array, cracks: Cracks, eps_crc: Array, near: Response | None = None) -> Response:
        """The moments at these curvatures. `eps_crc` is each bar's strain just after cracking."""
        mid = near.towards(curvature).mid if near else np.zeros_like(curvature)
        forces, terms = self._integrate(mid, curvature, cracks, eps_crc, self.areas)
        floor = 1e-2 * np.abs(forces[:, 1]).mean() + 1e-9

        def unbalanced(forces: Array) -> Array:
            return np.abs(forces[:, 0]).sum(axis=0) * self.h > _TOLERANCE * (np.abs(forces[:, 1]).sum(axis=0) + floor)

        # Newton's method at each point, cutting back a step that overshoots the least energy along its line.
        open_ = np.flatnonzero(unbalanced(forces))
        length = np.ones(open_.size)
        for _ in range(_MOST_TRIALS):
            if not open_.size:
                break
            N = forces[:, 0, open_]
            step = -length * _times(_inverse(terms[:, 0, open_]), N)
            trial = mid[:, open_] + step
            new_forces, new_terms = self._integrate(
                trial, curvature[:, open_], cracks.at(open_), eps_crc[:, open_], self.areas[:, open_]
            )
            before, after = -(N * step).sum(axis=0), (new_forces[:, 0] * step).sum(axis=0)
            good = after <= 0.3 * before
            moved = open_[good]
            mid[:, moved], forces[..., moved] = trial[:, good], new_forces[..., good]
            terms[..., moved] = new_terms[..., good]
            shorter = np.clip(before / (before + np.abs(after) + 1e-300), 0.1, 0.7)
            length = np.where(good, np.minimum(4 * length, 1.0), length * shorter)
            still = ~good | unbalanced(new_forces)
            open_, length = open_[still], length[still]

        coupling = terms[_SYMMETRIC, 1]
        drift = -np.einsum("ikp,kjp->ijp", _inverse(terms[:, 0]), coupling)
        stiffness = terms[_SYMMETRIC, 2] + np.einsum("ikp,kjp->ijp", coupling, drift)
        moments = forces[:, 1] + np.einsum("kip,kp->ip", drift, forces[:, 0])
        return Response(curvature, mid, moments, stiffness, drift, not open_.size)

    def bar_strains(self, mid: Array, curvature: Array) -> Array:
        return BAR_FIBRES @ mid + self.levels[:, None] * (BAR_FIBRES @ curvature)

    def face_strains(self, response: Strained) -> Array:
        """[component, face, point]: the bottom face, then the top."""
        return response.mid[:, None] + response.curvature[:, None] * np.array([[-self.h / 2], [self.h / 2]])

    def strain_ratios(self, response: Strained) -> Array:
        """Strain over its limit (SP 63 8.1.24): four layers of bars, then the concrete of the bottom and top faces."""
        bars = np.abs(self.bar_strains(response.mid, response.curvature)) / self.model.steel.eps_s2
        mean, *deviator = self.face_strains(response)
        return np.vstack([bars, np.maximum(mean + np.hypot(*deviator), 0) / self.model.concrete.eps_b2])

    def _integrate(
        self, mid: Array, curvature: Array, cracks: Cracks, eps_crc: Array, areas: Array
    ) -> tuple[Array, Array]:
        """Forces [component, N or M, point], and the tangent's terms [term, power of z, point]."""
        count = mid.shape[1]
        forces, terms = np.empty((3, 2, count)), np.empty((6, 3, count))
        for start in range(0, count, _CHUNK):
            part = slice(start, start + _CHUNK)
            strain = mid[:, None, part] + curvature[:, None, part] * self.z[:, None]
            stress, tangent = self._concrete(strain, cracks.at(part))
            for i, component in enumerate(stress):
                forces[i, :, part] = self.powers[:2] @ component
            for i, term in enumerate(tangent):
                terms[i, :, part] = self.powers @ term
        terms[[0, 3, 5]] += self._least[:, None]

        # SP 63 8.2.32: a stretched bar's stress is read from the diagram at its strain in the crack.
        eps = self.bar_strains(mid, curvature)
        stretch = np.maximum(-eps, 0)
        at_crack = eps_s(stretch, eps_crc)
        sigma, E = self._steel(eps + stretch - at_crack)
        E = np.where((eps < 0) & (at_crack == stretch / LEAST_PSI), E / LEAST_PSI, E)
        forces += ((BAR_FIBRES.T[:, None] * self._bar_powers[:2]).reshape(6, 4) @ (sigma * areas)).reshape(3, 2, -1)
        terms += ((_BAR_TERMS[:, None] * self._bar_powers).reshape(18, 4) @ (E * areas)).reshape(6, 3, -1)
        return forces, terms


def _times(matrices: Array, vectors: Array) -> Array:
    return np.einsum("ijp,jp->ip", matrices, vectors)


def _inverse(terms: Array) -> Array:
    """Of symmetric 3×3 matrices, each given by its six terms."""
    a, b, c, d, e, f = terms
    cofactors = np.array([d * f - e * e, c * e - b * f, b * e - c * d, a * f - c * c, b * c - a * e, a * d - b * b])
    return (cofactors / (a * cofactors[0] + b * cofactors[1] + c * cofactors[2]))[_SYMMETRIC]
