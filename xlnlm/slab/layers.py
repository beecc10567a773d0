"""The law of one layer of concrete in plane stress. Compression is positive.

Strains are in Mohr's components, (εx + εy)/2, (εx − εy)/2 and γ/2, and stresses are σx + σy, σx − σy and 2τ. A fibre
at an angle θ to x has the strain (1, cos 2θ, sin 2θ)·ε.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from xlnlm.materials import Concrete, Law
from xlnlm.numeric import Array, Index

# Far past its limit a material stiffens again, so that an overloaded slab still has a state that shows where it
# fails. A state with any strain this far out is never accepted.
STIFFENS_AT, _LATE_SLOPE = 10.0, 0.01
# The tangent on a plateau or in a crack, as a share of the elastic one. It steers the search and changes no stress.
LEAST_TANGENT = 1e-5

TANGENT_TERMS = ((0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2))


class Cracks(NamedTuple):
    """How far, from 0 to 1, each point has cracked: one way, which leaves the fibre `along` whole, then across."""

    first: Array
    second: Array
    along: Array

    @classmethod
    def uniform(cls, points: int, degree: float) -> "Cracks":
        return cls(np.full(points, degree), np.full(points, degree), np.zeros((3, points)))

    def at(self, points: Index | slice) -> "Cracks":
        return Cracks(self.first[points], self.second[points], self.along[:, points])


class LayerLaw(Protocol):
    """Any law serves whose stress, for given cracks, is the gradient of a convex energy."""

    def __call__(self, strain: Array, cracks: Cracks) -> tuple[Sequence[Array], Sequence[Array]]:
        """From strains [component, layer, point] to three stresses and the six TANGENT_TERMS, each [layer, point]."""


LawMaker = Callable[[Concrete], LayerLaw]


class Lines:
    """A diagram of straight lines, for looking up stress and slope at many strains. It is held past its ends."""

    def __init__(self, law: Law, modulus: float, *, stiffens_in_tension: bool) -> None:
        eps = np.array([STIFFENS_AT * law.start - 1, STIFFENS_AT * law.start, *law.breaks, STIFFENS_AT * law.end])
        eps = np.append(eps, eps[-1] + 1)
        sigma = law.held(eps)
        sigma[[0, -1]] += _LATE_SLOPE * modulus * np.array([-1.0 * stiffens_in_tension, 1.0])
        slopes = np.diff(sigma) / np.diff(eps)
        bends = np.r_[True, ~np.isclose(slopes[1:], slopes[:-1], rtol=1e-9, atol=1e-6)]
        self._breaks, self._slopes = eps[:-1][bends][1:], slopes[bends]
        self._intercepts = (sigma[:-1] - slopes * eps[:-1])[bends]

    def __call__(self, eps: Array) -> tuple[Array, Array]:
        passed = np.zeros(eps.shape, np.int8)
        for start in self._breaks:
            passed += (eps >= start).view(np.int8)
        line = passed.astype(np.intp)
        slope = self._slopes.take(line)
        return self._intercepts.take(line) + slope * eps, slope


class PrincipalLaw:
    """SP 63's uniaxial diagram in each principal direction. Cracked concrete takes tension only along its cracks."""

    def __init__(self, concrete: Concrete) -> None:
        self._lines = Lines(concrete.full_law, concrete.grade.Eb, stiffens_in_tension=False)

    def __call__(self, strain: Array, cracks: Cracks) -> tuple[Sequence[Array], Sequence[Array]]:
        mean, half_difference, half_shear = strain
        # The least radius keeps the direction defined where both principal strains are equal.
        half_difference = half_difference + 1e-15
        radius = np.sqrt(half_difference * half_difference + half_shear * half_shear)
        sigma_1, E_1 = self._principal(mean + radius, cracks.first)
        sigma_2, E_2 = self._principal(mean - radius, cracks.first)
        inverse = 1 / radius
        cos, sin, spread = half_difference * inverse, half_shear * inverse, sigma_1 - sigma_2
        turning, both, unequal = spread * inverse, E_1 + E_2, E_1 - E_2
        rest = (both - turning) * cos
        along_x = rest * cos
        stress = [sigma_1 + sigma_2, spread * cos, spread * sin]
        tangent = [both, unequal * cos, unequal * sin, turning + along_x, rest * sin, both - along_x]

        if (whole := cracks.first - cracks.second).any():
            fibre = cracks.along
            eps = mean + half_difference * fibre[1] + half_shear * fibre[2]
            sigma, E = (value * ((eps < 0) * whole) for value in self._lines(eps))
            for i, component in enumerate(stress):
                component += sigma * fibre[i]
            for (i, j), term in zip(TANGENT_TERMS, tangent, strict=True):
                term += E * (fibre[i] * fibre[j])
        return stress, tangent

    def _principal(self, eps: Array, cracked: Array) -> tuple[Array, Array]:
        sigma, E = self._lines(eps)
        kept = 1 - (eps < 0) * cracked
        return sigma * kept, E * kept
