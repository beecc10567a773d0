"""Where a ray leaves the limit surface. Arrays have three rows, and a column for each ray.

Newton's method from the nearest point of the net settles most rays. It stalls where the surface has flat faces and
ridges, as it has once bars yield, so what is left goes to a bracketed search that cannot miss.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from xlnlm.numeric import Array, Mask, Values, nonzero
from xlnlm.roots import find_root
from xlnlm.section import limits
from xlnlm.section.cap import farthest_crossing
from xlnlm.section.surface import PROBE, LimitSurface, length, unit

MISS = 1e-9  # the angle by which a result may lie off its ray
_AT_PEAK = 3e-6  # the same at the pole of a falling diagram, whose peak leaves no slope to follow

_NEWTON_STEPS = 12
_LONGEST_STEP = np.array([[0.15], [0.5]])  # in s and theta
_SIGNED_PROBE = np.array([[PROBE], [-PROBE]])  # the signs of Cramer's rule
_LOOKUPS_AT_ONCE = 128
_MANY = 32  # rays: for fewer, probing the whole net does not pay
_FEW_LEFT = 1024  # rays: so few are not worth the bracketed search's hundreds of steps


class Hit(NamedTuple):
    s: Array
    theta: Array
    distance: Array  # NaN where no point was found


def from_origin(surface: LimitSurface, direction: Array) -> Hit:
    """`direction` is of unit length."""
    hit = from_point(surface, np.zeros_like(direction), direction)

    def improve(rays: Mask, search: Callable[[LimitSurface, Array], Hit]) -> None:
        if (cases := np.flatnonzero(rays)).size:
            other = search(surface, direction[:, cases])
            farther = other.distance > np.nan_to_num(hit.distance[cases])
            for whole, part in zip(hit, other, strict=True):
                whole[cases[farther]] = part[farther]

    improve((unit(surface.poles).T @ direction).max(0) > 1 - _AT_PEAK**2, _at_pole)
    if not surface.section.concrete.law.falls and np.isnan(hit.distance).sum() <= _FEW_LEFT:
        improve(np.isnan(hit.distance), partial(_from_neighbours, ranks=slice(1, 4)))
        improve(np.isnan(hit.distance), partial(_from_neighbours, ranks=slice(4, 24)))
    improve(np.isnan(hit.distance), _bracketed)
    if surface.section.concrete.law.falls:
        improve(~(hit.s < limits.AXIS_AT_BOTTOM) | np.isnan(hit.distance), _over_cap)
    return hit


def from_point(surface: LimitSurface, start: Array, direction: Array) -> Hit:
    """Newton's method alone, from the point of the net that lies nearest to each ray. Some may be left unsettled."""
    net, firsts = surface.net, range(0, start.shape[1], _LOOKUPS_AT_ONCE)
    if (start == start[:, :1]).all():
        rays, to_net = direction.T.astype(np.float32, order="C"), unit(net.points - start[:, :1]).astype(np.float32)
        nearest = [(rays[first : first + _LOOKUPS_AT_ONCE] @ to_net).argmax(1) for first in firsts]
    else:
        nearest = []
        for first in firsts:
            p, d = start[:, first : first + _LOOKUPS_AT_ONCE], direction[:, first : first + _LOOKUPS_AT_ONCE]
            along = d.T @ net.points - (p * d).sum(0)[:, None]
            squared = (net.points**2).sum(0) - 2 * p.T @ net.points + (p * p).sum(0)[:, None]
            nearest.append((along * np.abs(along) / (np.abs(squared) + 1e-30)).argmax(1))
    index = np.concatenate(nearest)
    probed = surface.probed_net.take(index, -1) if index.size >= _MANY else None
    return newton(surface, start, direction, net.s[index], net.theta[index], probed=probed)


def _from_neighbours(surface: LimitSurface, direction: Array, ranks: slice) -> Hit:
    """Newton's method from several more points of the net at once, ranked by their nearness to each ray."""
    net = surface.net
    index = np.argsort(-direction.T @ unit(net.points), axis=1)[:, ranks]
    each = direction.repeat(index.shape[1], 1)
    hits = np.array(newton(surface, 0 * each, each, net.s[index.ravel()], net.theta[index.ravel()]))
    hits = hits.reshape(3, *index.shape)
    return Hit(*hits[:, np.arange(len(index)), np.nan_to_num(hits[2], nan=np.inf).argmin(1)])


def _across(direction: Array) -> Array:
    """Two unit vectors square to each direction and to each other, right-handed with it."""
    n, a, b = direction
    sign = np.copysign(1.0, n)
    k = -1 / (sign + n)
    return np.array([[-sign * a, 1 + sign * a * a * k, sign * a * b * k], [-b, a * b * k, sign + b * b * k]])


def newton(
    surface: LimitSurface,
    start: Array,
    direction: Array,
    s: Array,
    theta: Array,
    either_way: bool = False,
    probed: Array | None = None,
) -> Hit:
    hit = Hit(s.copy(), theta.copy(), np.full(s.size, np.nan))
    cases, frame = np.arange(s.size), np.concatenate([_across(direction), direction[None]])[:, :, None]
    place, best, move = np.array([s, theta]), np.full(s.size, np.inf), np.zeros((2, s.size))
    for step in range(_NEWTON_STEPS):
        offsets = (surface.probed(place[0], place[1]) if step or probed is None else probed) - start[:, None]
        seen = np.add.reduce(frame * offsets, 1)
        u, v, along, slopes = seen[0, 0], seen[1, 0], seen[2, 0], seen[:2, 1:] - seen[:2, :1]
        turn = slopes[0, 0] * slopes[1, 1] - slopes[0, 1] * slopes[1, 0]
        miss = np.sqrt(u * u + v * v)

        done = miss <= 0.1 * MISS * along
        if not either_way and np.count_nonzero(done):
            done &= turn * (limits.COMPRESSION - place[0]) < 0  # the ray leaves the surface there, and does not enter
        settled = np.count_nonzero(done)
        if settled or step == _NEWTON_STEPS - 1:
            hit.s[cases], hit.theta[cases], hit.distance[cases[done]] = place[0], place[1], along[done]
        if settled == done.size:
            break

        better = (miss < best) & (np.abs(turn) > 1e-12 * PROBE**2)
        new = (v * slopes[0, ::-1] - u * slopes[1, ::-1]) * (_SIGNED_PROBE / nonzero(turn))
        new /= np.maximum.reduce(np.abs(new) / _LONGEST_STEP, initial=1.0)
        if np.count_nonzero(better) == better.size:
            place, best, move = place + new, miss, new
        else:  # after a bad step, go half of it back
            best, move = np.where(better, miss, best), np.where(better, new, move / 2)
            place = place + np.where(better, move, -move)
        np.maximum(place[0], surface.first_s, out=place[0])
        if settled:
            kept: tuple[Values, ...] = (cases, frame, start, place, best, move)
            left = (~done).nonzero()[0]
            cases, frame, start, place, best, move = [values.take(left, -1) for values in kept]
    return hit


def _checked(surface: LimitSurface, direction: Array, s: Array, theta: Array, miss: float = MISS) -> Hit:
    points = surface.at(s, theta)
    along = (points * direction).sum(0)
    return Hit(s, theta, np.where(length(points - along * direction) < miss * along, along, np.nan))


def _at_pole(surface: LimitSurface, direction: Array) -> Hit:
    s = np.where(direction[0] > 0, limits.COMPRESSION, limits.TENSION)
    return _checked(surface, direction, s, 0 * s, _AT_PEAK if surface.section.concrete.law.falls else MISS)


def _over_cap(surface: LimitSurface, direction: Array) -> Hit:
    s, theta = farthest_crossing(surface, direction)
    return newton(surface, 0 * direction, direction, np.nan_to_num(s, nan=0.9), np.nan_to_num(theta), either_way=True)


def _bracketed(surface: LimitSurface, direction: Array) -> Hit:
    """One search inside another.

    For a given theta, the inner one finds the limit plane that matches the load in N and in the moment along theta.
    The outer one turns theta until the moment across it matches too. That mismatch changes sign with half a turn,
    so half a turn is a bracket.
    """

    def mismatch(theta: Array, *load: Array) -> Array:
        s, flipped = _match_along(surface, theta, np.array(load))
        N, along, across = _resolved(unit(surface.at(s, theta + np.pi * flipped)), theta)
        load_N, load_along, load_across = _resolved(np.array(load), theta)
        return across * np.hypot(load_N, load_along) - load_across * np.hypot(N, along)

    pole = surface.poles[:, (direction[0] > 0).astype(int)]
    off_pole = direction[1:] - pole[1:] * direction[0] / nonzero(pole[0])
    first = np.arctan2(off_pole[1], off_pole[0]) - np.pi / 2
    end = np.full(first.size, 0.5)
    theta = find_root(mismatch, first, -end, first + np.pi, end, *direction, tol=0.1 * MISS)
    s, flipped = _match_along(surface, theta, direction)
    return _checked(surface, direction, s, theta + np.pi * flipped)


def _resolved(points: Array, theta: Array) -> tuple[Array, Array, Array]:
    cos, sin = np.cos(theta), np.sin(theta)
    return points[0], points[1] * cos + points[2] * sin, points[2] * cos - points[1] * sin


def _latitude(points: Array, theta: Array) -> Array:
    """The angle of (moment along theta, N). It rises along the path, from about −90° to about 90°."""
    N, along, _ = _resolved(points, theta)
    return np.arctan2(N, along)


def _match_along(surface: LimitSurface, theta: Array, load: Array) -> tuple[Array, Mask]:
    """The position on the path, and whether the section must be bent the other way to reach it."""
    tension, compression = surface.poles[:, :1], surface.poles[:, 1:]
    latitude = _latitude(load, theta)
    flipped = latitude > _latitude(compression, theta)
    if not surface.is_plain:
        flipped |= latitude < _latitude(tension, theta)
    theta = theta + np.pi * flipped
    latitude = _latitude(load, theta)

    def residual(s: Array, theta: Array, latitude: Array) -> Array:
        return _latitude(surface.at(s, theta), theta) - latitude

    low, high = np.full(theta.size, surface.first_s), np.full(theta.size, limits.COMPRESSION)
    f_low = residual(low, theta, latitude) if surface.is_plain else _latitude(tension, theta) - latitude
    f_high = _latitude(compression, theta) - latitude
    f_low, f_high = np.minimum(f_low, -1e-300), np.maximum(f_high, 1e-300)
    return find_root(residual, low, f_low, high, f_high, theta, latitude, tol=1e-13), flipped
