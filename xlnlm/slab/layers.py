"""The law of one layer of concrete in plane stress. Compression is positive.

Strains are in Mohr's components, (εx + εy)/2, (εx − εy)/2 and γ/2, and stresses are σx + σy, σx − σy and 2τ. A fibre
at an angle θ to x has the strain (1, cos 2θ, sin 2θ)·ε.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from xlnlm.materials import Concrete, Law
from xlnlm.numeric import Array, Index, Values

# Far past its limit a material stiffens again, so that an overloaded slab still has a state that shows where it
# fails. A state with any strain this far out is never accepted.
STIFFENS_AT, _LATE_SLOPE = 10.0, 0.01
# The tangent on a plateau or in a crack, as a share of the elastic one. It steers the search and changes no stress.
LEAST_TANGENT = 1e-5

TANGENT_TERMS = ((0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2))


class Cracks(NamedTuple):
    """At each point: none, one family of cracks, or two. `along` is the fibre that one family leaves whole."""

    count: Index
    along: Array

    @classmethod
    def uniform(cls, points: int, count: int) -> "Cracks":
        return cls(np.full(points, count), np.zeros((3, points)))

    def at(self, points: Index) -> "Cracks":
        return Cracks(self.count[points], self.along[:, points])


class LayerLaw(Protocol):
    """Any law serves whose stress, for given cracks, is the gradient of a convex energy."""

    def __call__(self, strain: Array, cracks: Cracks) -> tuple[Sequence[Array], Sequence[Array]]:
        """From strains [component, layer, point] to three stresses and the six TANGENT_TERMS, each [layer, point]."""


LawMaker = Callable[[Concrete], LayerLaw]


class Lines:
    """Diagrams of straight lines on the same breaks, for looking up stress and slope at many strains."""

    def __init__(self, law: Law, modulus: float, *, tension_ends: bool, masks: Sequence[tuple[float, float]] = ()):
        """Each of `masks` adds a variant of the law, with its tension and its compression multiplied."""
        strains = [*law.breaks, STIFFENS_AT * law.end]
        if not tension_ends:
            strains.insert(0, STIFFENS_AT * law.start)
        eps = np.array([strains[0] - 1, *strains, strains[-1] + 1])
        sigma = law.held(eps)
        sigma[-1] += _LATE_SLOPE * modulus
        sigma[0] -= 0 if tension_ends else _LATE_SLOPE * modulus
        variants = np.array([sigma * np.where(eps < 0, *mask) for mask in ((1, 1), *masks)])
        slopes = np.diff(variants) / np.diff(eps)
        differs = np.r_[True, ~np.isclose(slopes[:, 1:], slopes[:, :-1], rtol=1e-9, atol=1e-6).all(axis=0)]
        self._breaks = eps[:-1][differs][1:]
        self._slopes = slopes[:, differs].ravel()
        self._intercepts = (variants[:, :-1] - slopes * eps[:-1])[:, differs].ravel()

    def __call__(self, eps: Array, variant: Values = 0) -> tuple[Array, Array]:
        passed = np.zeros(eps.shape, np.int8)
        for start in self._breaks:
            passed += (eps >= start).view(np.int8)
        line = passed + np.asarray(variant * (self._breaks.size + 1), np.intp)
        slope = self._slopes.take(line)
        return self._intercepts.take(line) + slope * eps, slope


class PrincipalLaw:
    """SP 63's uniaxial diagram in each principal direction. Cracked concrete takes tension only along its cracks."""

    _NO_TENSION, _ONLY_TENSION = 1, 2

    def __init__(self, concrete: Concrete) -> None:
        self._lines = Lines(concrete.full_law, concrete.grade.Eb, tension_ends=True, masks=((0, 1), (1, 0)))

    def __call__(self, strain: Array, cracks: Cracks) -> tuple[Sequence[Array], Sequence[Array]]:
        mean, half_difference, half_shear = strain
        # The least radius keeps the direction defined where both principal strains are equal.
        half_difference = half_difference + 1e-15
        radius = np.sqrt(half_difference * half_difference + half_shear * half_shear)
        variant = (cracks.count > 0) * self._NO_TENSION
        (sigma_1, E_1), (sigma_2, E_2) = self._lines(mean + radius, variant), self._lines(mean - radius, variant)
        inverse = 1 / radius
        cos, sin, spread = half_difference * inverse, half_shear * inverse, sigma_1 - sigma_2
        turning, both, unequal = spread * inverse, E_1 + E_2, E_1 - E_2
        rest = (both - turning) * cos
        along_x = rest * cos
        stress = [sigma_1 + sigma_2, spread * cos, spread * sin]
        tangent = [both, unequal * cos, unequal * sin, turning + along_x, rest * sin, both - along_x]

        if (once := np.flatnonzero(cracks.count == 1)).size:
            fibre = cracks.along[:, once]
            sigma, E = self._lines(np.einsum("klp,kp->lp", strain[:, :, once], fibre), self._ONLY_TENSION)
            for i, component in enumerate(stress):
                component[:, once] += sigma * fibre[i]
            for (i, j), term in zip(TANGENT_TERMS, tangent, strict=True):
                term[:, once] += E * (fibre[i] * fibre[j])
        return stress, tangent
