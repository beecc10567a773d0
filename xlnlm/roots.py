"""Bracketed searches, for one case or an array of cases at once."""

from collections.abc import Callable
from typing import Any

import numpy as np

from xlnlm.numeric import Values, clip, maximum, minimum, nonzero, take, where

Function = Callable[..., Values]

_MOST_STEPS = 200
_GOLDEN = (5**0.5 - 1) / 2


def find_root(f: Function, a: Values, fa: Values, b: Values, fb: Values, *args: Any, tol: float = 1e-12) -> Values:
    """An x between a and b where |f(x, *args)| <= tol, given fa and fb of opposite signs.

    Chandrupatla's method: inverse quadratic interpolation where the last three points allow it, else bisection.
    Where f jumps across zero, the result is the positive side of the jump. Callers check their own residual.
    """
    t = clip(fa / nonzero(fa - fb), 0.0, 1.0)
    result = cases = None
    for step in range(_MOST_STEPS):
        x = a + t * (b - a)
        fx = f(x, *args)
        same_side = (fx > 0) == (fa > 0)
        c, fc = where(same_side, a, b), where(same_side, fa, fb)
        b, fb = where(same_side, b, a), where(same_side, fb, fa)
        a, fa = x, fx

        found = abs(fx) <= tol
        done = found | (abs(a - b) <= 4e-16 * abs(a)) | (step == _MOST_STEPS - 1)
        if type(done) is not np.ndarray:
            if done:
                return a if found or fa > 0 else b
        elif done.any():
            if result is None or cases is None:
                result, cases = np.empty(done.shape), np.arange(done.size)
            result[cases[done]] = np.where(found | (fa > 0), a, b)[done]
            if done.all():
                break
            cases, a, fa, b, fb, c, fc, args = take((cases, a, fa, b, fb, c, fc, args), np.flatnonzero(~done))

        span, rise = nonzero(fc - fb), nonzero(fb - fa)
        xi, phi = (a - b) / nonzero(c - b), -rise / span
        smooth = (phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi)
        quadratic = fa / span * ((c - a) / (b - a) * fb / nonzero(fc - fa) - fc / rise)
        t = where(smooth, clip(quadratic, 1e-15, 1 - 1e-15), 0.5)
    return result


def find_peak(f: Function, low: float, high: float, *args: Any, samples: int = 16, steps: int = 40) -> Values:
    """Where f(x, *args) is greatest between low and high: a scan, then golden sections round its best point."""
    spacing = (high - low) / samples
    best, f_best = low, f(low, *args)
    for i in range(1, samples + 1):
        fx = f(low + i * spacing, *args)
        best, f_best = where(fx > f_best, low + i * spacing, best), maximum(fx, f_best)
    a, b = maximum(best - spacing, low), minimum(best + spacing, high)
    for _ in range(steps):
        x = where(best - a > b - best, a + _GOLDEN * (best - a), b - _GOLDEN * (b - best))
        fx = f(x, *args)
        better = fx > f_best
        loser = where(better, best, x)
        best, f_best = where(better, x, best), maximum(fx, f_best)
        a, b = where(loser < best, loser, a), where(loser > best, loser, b)
    return best
