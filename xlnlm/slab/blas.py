"""Keeping OpenBLAS to one thread. More threads slow a narrow band down, and on a busy machine tenfold."""

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

import numpy
import scipy


@cache
def _controls() -> list[tuple[Any, Any]]:
    """The getter and the setter in each copy that the wheels bring. Any other BLAS is left as it is."""
    found = []
    for package in (Path(str(module.__file__)).parent for module in (numpy, scipy)):
        for file in (*package.with_suffix(".libs").glob("*openblas*"), *package.glob(".dylibs/*openblas*")):
            try:
                library = ctypes.CDLL(str(file))
            except OSError:
                continue
            for prefix, suffix in product(("scipy_", ""), ("64_", "")):
                getter, setter = (f"{prefix}openblas_{verb}_num_threads{suffix}" for verb in ("get", "set"))
                if hasattr(library, getter) and hasattr(library, setter):
                    found.append((getattr(library, getter), getattr(library, setter)))
                    break
    return found


@contextmanager
def one_thread() -> Iterator[None]:
    before = [(setter, getter()) for getter, setter in _controls()]
    for setter, _ in before:
        setter(1)
    try:
        yield
    finally:
        for setter, count in before:
            setter(count)
