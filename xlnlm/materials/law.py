"""A stress-strain diagram as a chain of smooth pieces. Compression is positive."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xlnlm.codes.sp63.diagrams import line_slope, line_stress
from xlnlm.numeric import Array, Index, Values, clip, maximum, where

# Two Gauss points integrate a straight piece exactly, moments included; six take a curved one to 1e-6.
LINE_POINTS, CURVE_POINTS = 2, 6
_FAR = 1e9
_END_SLACK = 1 + 1e-9  # a limit strain that went through a spreadsheet's arithmetic is still the limit strain


@dataclass(frozen=True, slots=True)
class Line:
    intercept: float
    slope: float

    def __call__(self, eps: Values) -> Values:
        return self.intercept + self.slope * eps


class Piece(NamedTuple):
    start: float
    end: float
    stress: Callable[[Values], Values]

    def mirrored(self) -> "Piece":
        """The same piece in tension."""
        stress = self.stress
        if isinstance(stress, Line):
            return Piece(-self.end, -self.start, Line(-stress.intercept, stress.slope))
        return Piece(-self.end, -self.start, lambda eps: -stress(-eps))


def polyline(points: Iterable[tuple[float, float]]) -> list[Piece]:
    pieces = []
    for (eps_0, sigma_0), (eps_1, sigma_1) in pairwise(points):
        if eps_1 > eps_0:
            slope = line_slope(eps_0, sigma_0, eps_1, sigma_1)
            pieces.append(Piece(eps_0, eps_1, Line(line_stress(0.0, eps_0, sigma_0, slope), slope)))
    return pieces


def cut(pieces: Iterable[Piece], end: float) -> list[Piece]:
    """A branch up to the strain `end`."""
    return [piece._replace(end=min(piece.end, end)) for piece in pieces if piece.start < end]


@cache
def gauss_points(count: int) -> tuple[tuple[float, float], ...]:
    """(position, weight) on the interval 0..1."""
    positions, weights = np.polynomial.legendre.leggauss(count)
    return tuple(zip(((positions + 1) / 2).tolist(), (weights / 2).tolist(), strict=True))


@dataclass(frozen=True, eq=False)
class Law:
    pieces: tuple[Piece, ...]

    @classmethod
    def of(cls, compression: Sequence[Piece], tension: Sequence[Piece] = ()) -> "Law":
        """Both branches are given as magnitudes, from the origin outwards."""
        return cls((*(piece.mirrored() for piece in reversed(tension)), *compression))

    @cached_property
    def breaks(self) -> tuple[float, ...]:
        """The strains at which the pieces begin and end."""
        return (self.pieces[0].start, *(piece.end for piece in self.pieces))

    @property
    def start(self) -> float:
        return self.breaks[0]

    @property
    def end(self) -> float:
        return self.breaks[-1]

    @cached_property
    def is_polyline(self) -> bool:
        return all(isinstance(piece.stress, Line) for piece in self.pieces)

    @cached_property
    def falls(self) -> bool:
        """Whether the stress anywhere drops as the strain grows."""
        return bool((np.diff(self.corners[1]) < -1e-9).any())

    @cached_property
    def unending(self) -> "Law":
        """With its last stresses held, so that a solver's trial may pass the limit strain and come back."""

        def extended(piece: Piece, end: float, far: float) -> list[Piece]:
            level = isinstance(piece.stress, Line) and piece.stress.slope == 0
            ends = sorted((far, piece.start + piece.end - end if level else end))
            beyond = Piece(ends[0], ends[1], Line(self.held(end), 0.0))
            return [beyond] if level else sorted([piece, beyond], key=lambda piece: piece.start)

        pieces = [*self.pieces[:-1], *extended(self.pieces[-1], self.end, _FAR)]
        return Law((*extended(pieces[0], self.start, -_FAR), *pieces[1:]) if self.start < 0 else tuple(pieces))

    @cached_property
    def uncrushing(self) -> "Law":
        """Unending in compression alone: it still cracks."""
        return Law((*self.pieces, Piece(self.end, _FAR, Line(self.held(self.end), 0.0))))

    @cached_property
    def gauss(self) -> tuple[tuple[float, float], ...]:
        return gauss_points(LINE_POINTS if self.is_polyline else CURVE_POINTS)

    @cached_property
    def gauss_arrays(self) -> tuple[Array, Array]:
        """A column of the positions, and a row of the weights."""
        positions, weights = np.array(self.gauss).T.copy()
        return positions[:, None], weights

    @cached_property
    def reach(self) -> Array:
        """A column of the breaks, with the two ends moved out by a rounding error."""
        return np.array([self.start * _END_SLACK, *self.breaks[1:-1], self.end * _END_SLACK])[:, None]

    @cached_property
    def lines(self) -> list[Line]:
        """A polyline's pieces."""
        return [piece.stress for piece in self.pieces if isinstance(piece.stress, Line)]

    @cached_property
    def _line_rows(self) -> tuple[Array, Array]:
        return np.array([line.intercept for line in self.lines]), np.array([line.slope for line in self.lines])

    @cached_property
    def corners(self) -> tuple[Array, Array]:
        """Strain and stress at the breaks."""
        stresses = [self.pieces[0].stress(self.start), *(stress(end) for _, end, stress in self.pieces)]
        return np.array(self.breaks), np.array(stresses)

    def held(self, eps: Values) -> Values:
        """Stress, held at its last value beyond either end. Solvers use this: the limit state guards the ends."""
        if self.is_polyline:
            stress: Values = np.interp(eps, *self.corners)
        else:
            within = np.asarray(clip(eps, self.start, self.end), dtype=float)
            index = np.searchsorted(self.breaks[1:-1], within)
            stress = np.piecewise(
                within, [index == i for i in range(len(self.pieces))], [p.stress for p in self.pieces]
            )
        return stress if type(eps) is np.ndarray else float(stress)

    def stress(self, eps: Values) -> Values:
        """Stress, and 0 beyond either end, where the material has failed."""
        intact = (eps >= self.start * _END_SLACK) & (eps <= self.end * _END_SLACK) & (eps != 0)
        return where(intact, self.held(eps), 0.0)

    def in_pieces(self, eps: Array, piece: Index) -> Array:
        """Stress by the formula of each column's own piece. `piece` is sorted."""
        if self.is_polyline:
            intercept, slope = self._line_rows
            return slope[piece] * eps + intercept[piece]
        spans = pairwise(piece.searchsorted(range(len(self.pieces) + 1)))
        return np.hstack(
            [stress(eps[:, slice(*span)]) for (_, _, stress), span in zip(self.pieces, spans, strict=True)]
        )

    def averages(self, low: Values, high: Values) -> tuple[Values, Values]:
        """The means of σ and of σ·t over the strains low..high, where t runs from 0 to 1.

        Working in t keeps both exact as the strain becomes uniform.
        """
        width = maximum(high - low, 1e-17)
        low = high - width
        mean = moment = 0.0
        t_start = clip((self.start - low) / width, 0.0, 1.0)
        for start, end, stress in self.pieces:
            t_end = clip((end * _END_SLACK - low) / width if end == self.end else (end - low) / width, 0.0, 1.0)
            share = t_end - t_start
            if type(share) is np.ndarray or share > 0:
                for position, weight in self.gauss:
                    t = t_start + share * position
                    part = stress(clip(low + width * t, start, end)) * (share * weight)
                    mean = mean + part
                    moment = moment + part * t
            t_start = t_end
        return mean, moment
