"""The limit surface of a falling diagram near the squash load, where it folds over itself.

A ray there may cross it three times. Each crossing is a state in equilibrium and within the limit strains, so the
farthest one is the capacity. Triangles over that cap tell which it is.
"""

from functools import lru_cache

import numpy as np

from xlnlm.numeric import Array
from xlnlm.section.surface import LimitSurface

_DIRECTIONS = 72
_RINGS = np.concatenate([np.linspace(0.45, 0.96, 35), 1 - np.geomspace(0.03, 1e-9, 16)])
_RAYS_AT_ONCE = 16


@lru_cache(maxsize=16)
def _triangles(surface: LimitSurface) -> tuple[Array, Array]:
    """Each triangle's (s, theta) by corner, and the matrix that gives a direction in terms of its corners."""
    places = np.array(np.meshgrid(_RINGS, (np.arange(_DIRECTIONS + 1) + 0.1) * (2 * np.pi / _DIRECTIONS)))
    grid = np.concatenate([places, surface.at(*places.reshape(2, -1)).reshape(3, *places.shape[1:])])
    a, b, c, d = (
        part.reshape(5, -1) for part in (grid[:, :-1, :-1], grid[:, 1:, :-1], grid[:, 1:, 1:], grid[:, :-1, 1:])
    )
    corners = np.concatenate([np.array([a, b, c]), np.array([a, c, d])], axis=2).T
    corners = corners[np.abs(np.linalg.det(corners[:, 2:])) > 1e-22]
    return corners[:, :2], np.linalg.inv(corners[:, 2:]).transpose(2, 1, 0).reshape(3, -1)


def farthest_crossing(surface: LimitSurface, direction: Array) -> tuple[Array, Array]:
    """About where each ray from the origin last crosses the cap, as (s, theta); NaN if it does not."""
    places, to_weights = _triangles(surface)
    found = []
    for first in range(0, direction.shape[1], _RAYS_AT_ONCE):
        weights = (direction[:, first : first + _RAYS_AT_ONCE].T @ to_weights).reshape(-1, 3, len(places))
        nearness = np.where(weights.min(1) > -1e-6, weights.sum(1), np.inf)
        rays, farthest = np.arange(len(weights)), nearness.argmin(1)
        place = np.einsum("nij,nj->in", places[farthest], weights[rays, :, farthest]) / nearness[rays, farthest]
        found.append(np.where(np.isfinite(nearness[rays, farthest]), place, np.nan))
    s, theta = np.concatenate(found, axis=1)
    return s, theta
