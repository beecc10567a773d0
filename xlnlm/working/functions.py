"""The functions that a clause may call. Each takes floats, arrays and symbols alike."""

import math
from collections.abc import Callable
from functools import reduce

import numpy as np

from xlnlm import numeric
from xlnlm.numeric import Mask, Values
from xlnlm.working.expression import Expr, node


def _function(name: str, of_array: Callable[[Values], Values]) -> Callable[[Values], Values]:
    of_float = getattr(math, name)
    return lambda x: node(name, x) if type(x) is Expr else of_array(x) if type(x) is np.ndarray else of_float(x)


sqrt, exp, log = _function("sqrt", np.sqrt), _function("exp", np.exp), _function("log", np.log)
sin, cos, atan = _function("sin", np.sin), _function("cos", np.cos), _function("atan", np.arctan)
ceil = _function("ceil", np.ceil)


def _extreme(name: str, of_two: Callable[[Values, Values], Values]) -> Callable[..., Values]:
    def extreme(a: Values, b: Values, *more: Values) -> Values:
        if type(a) is Expr or type(b) is Expr or (more and Expr in map(type, more)):
            return node(name, a, b, *more)
        return reduce(of_two, more, of_two(a, b)) if more else of_two(a, b)

    return extreme


minimum, maximum = _extreme("min", numeric.minimum), _extreme("max", numeric.maximum)


def clip(value: Values, low: Values, high: Values) -> Values:
    if type(value) is not Expr and type(low) in (int, float) and type(high) in (int, float):
        return numeric.clip(value, low, high)
    return minimum(maximum(value, low), high)


def where(condition: Mask, yes: Values, no: Values) -> Values:
    return node("if", condition, yes, no) if type(condition) is Expr else numeric.where(condition, yes, no)


def nonzero(value: Values) -> Values:
    """A safe divisor for a branch of `where` that is not taken when the divisor is zero."""
    return value if type(value) is Expr else numeric.nonzero(value)
