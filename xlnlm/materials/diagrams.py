"""Each named diagram's two branches, built from a class's properties."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from xlnlm.codes.sp63 import curved_diagram as annex
from xlnlm.codes.sp63 import diagrams as sp63
from xlnlm.errors import BadInput, problem
from xlnlm.materials import curves
from xlnlm.materials.grades import Grade
from xlnlm.materials.law import Piece, cut, polyline
from xlnlm.working import NO_WORK, Working

_TOO_SOFT = problem(
    "with a strength of {R:g} and a modulus of {E:.0f} MPa this diagram cannot peak at a strain of {eps:.3g}",
    "Raise Eb or the peak strain, or use the 2L diagram",
    "при прочности {R:g} и модуле {E:.0f} МПа вершина этой диаграммы не может быть при деформации {eps:.3g}",
    "Увеличьте Eb или деформацию в вершине либо возьмите диаграмму 2L",
)
_LINES_CROSS = problem(
    "the elastic line would end at a strain of {first:.3g}, past the peak at {eps:.3g}",
    "Raise Eb or eps_b0, lower eps_b1, or use the 2L diagram",
    "упругий участок кончается при деформации {first:.3g}, за вершиной {eps:.3g}",
    "Увеличьте Eb или eps_b0, уменьшите eps_b1 либо возьмите диаграмму 2L",
)
_STRESS_GONE = problem(
    "this curve falls to zero at a strain of {zero:.3g}, before its end at {end:.3g}",
    "Lower eps_b2, raise Eb, or use another diagram",
    "кривая падает до нуля при деформации {zero:.3g}, раньше своего конца {end:.3g}",
    "Уменьшите eps_b2, увеличьте Eb или возьмите другую диаграмму",
)


class Branch(NamedTuple):
    """Compression or tension, in magnitudes."""

    pieces: list[Piece]
    eps_0: float  # the limit under uniform strain (SP 63 8.1.30): a curve's peak
    eps_top: float  # where the stress first reaches the strength


def _branch(pieces: list[Piece], eps_0: float, eps_top: float, end: float) -> Branch:
    return Branch(cut(pieces, end), min(eps_0, end), eps_top)


def _two_lines(R: float, eps_1: float, eps_0: float, end: float) -> Branch:
    """SP 63 6.1.21."""
    return _branch(polyline([(0, 0), (eps_1, R), (end, R)]), eps_0, eps_1, end)


def _three_lines(R: float, E: float, given_eps_1: float | None, eps_0: float, end: float, work: Working) -> Branch:
    """SP 63 6.1.20."""
    eps_1 = given_eps_1 or work(sp63.eps_b1)(R, E)
    BadInput.unless(eps_1 < eps_0, _LINES_CROSS, "diagram", first=eps_1, eps=eps_0)
    return _branch(polyline([(0, 0), (eps_1, sp63.sigma_b1(R)), (eps_0, R), (end, R)]), eps_0, eps_0, end)


def _curve(rising: Callable[..., float], falling: Callable[..., float], peak: float, end: float) -> Branch:
    # The curves bend hardest near the origin, so Gauss's rule gets a short piece there.
    knots = [0.0, 0.3 * peak, peak]
    pieces = [Piece(start, stop, rising) for start, stop in pairwise(knots)]
    return _branch([*pieces, Piece(peak, end, falling)], peak, peak, end)


def _annex_rising(R: float, E: float, peak: float) -> curves.AnnexBranch:
    BadInput.unless(E * peak > R, _TOO_SOFT, "diagram", R=R, E=E, eps=peak)
    return curves.AnnexBranch(R, E, peak)


def _annex(R: float, E: float, peak: float, given_end: float | None, latest_end: float = 1.0) -> Branch:
    rising, falling = _annex_rising(R, E, peak), curves.AnnexBranch(R, E, peak, falling=True)
    return _curve(rising, falling, peak, given_end or min(falling.strain_at(annex.END_LEVEL), latest_end))


def _rational(R: float, E: float, peak: float, end: float, work: Working, by_snb: bool = False) -> Branch:
    k = work(curves.k)(E, peak, R, by_snb)
    BadInput.unless(k > 1, _TOO_SOFT, "diagram", R=R, E=E, eps=peak)
    BadInput.unless(end < k * peak, _STRESS_GONE, "diagram", zero=k * peak, end=end)
    curve = curves.Rational(R, peak, k)
    return _curve(curve, curve, peak, end)


def _peak(g: Grade) -> float | None:
    """What takes the place of a diagram's own peak strain: a given one, else the long-term one of SP 63 table 6.10."""
    return g.basis.eps_b0 or (g.eps_b0 if g.basis.creep else None)


def _end(g: Grade) -> float | None:
    return g.basis.eps_b2 or (g.eps_b2 if g.basis.creep else None)


def _compression_2l(g: Grade, work: Working) -> Branch:
    return _two_lines(g.Rb, g.basis.eps_b1 or g.eps_b1_red, _peak(g) or g.eps_b0, _end(g) or g.eps_b2)


def _compression_3l(g: Grade, work: Working) -> Branch:
    return _three_lines(g.Rb, g.Eb, g.basis.eps_b1, _peak(g) or g.eps_b0, _end(g) or g.eps_b2, work)


def _compression_sp63(g: Grade, work: Working) -> Branch:
    peak = _peak(g) or work(annex.peak_strain)(g.B, g.Eb, (g.basis.density or 2400) / 2400)
    return _annex(g.Rb, g.Eb, peak, g.basis.eps_b2, _end(g) or 1.0)


def _compression_sp63_e(g: Grade, work: Working) -> Branch:
    peak = _peak(g) or work(curves.eryshev_sp63_peak)(g.B)
    end = _end(g) or work(curves.eryshev_sp63_end)(peak, g.B)
    falling = curves.Parabola(g.Rb, peak, end, work(curves.eta_bu)(g.B))
    return _curve(_annex_rising(g.Rb, g.Eb, peak), falling, peak, end)


def _compression_snb(g: Grade, work: Working) -> Branch:
    return _rational(g.Rb, g.Eb, _peak(g) or g.eps_c1, _end(g) or g.eps_cu1, work, by_snb=True)


def _compression_snb_e(g: Grade, work: Working) -> Branch:
    peak = _peak(g) or work(curves.eryshev_snb_peak)(g.fcm)
    return _rational(g.Rb, g.Eb, peak, _end(g) or work(curves.eryshev_snb_end)(peak, g.fcm), work, by_snb=True)


def _compression_rational(g: Grade, work: Working) -> Branch:
    peak = _peak(g) or work(curves.rational_peak_strain)(g.Rb, g.Eb)
    return _rational(g.Rb, g.Eb, peak, _end(g) or g.eps_b2, work)  # the paper gives no end, so the code's stands in


def _tension_2l(g: Grade, work: Working) -> Branch:
    """SP 63 6.1.22."""
    return _two_lines(g.Rbt, g.basis.eps_bt1 or g.eps_bt1_red, g.eps_bt0, g.basis.eps_bt2 or g.eps_bt2)


def tension_3l(g: Grade, work: Working = NO_WORK) -> Branch:
    """SP 63 6.1.22. It also serves the diagrams whose source has no tension branch."""
    return _three_lines(g.Rbt, g.Eb, g.basis.eps_bt1, g.eps_bt0, g.basis.eps_bt2 or g.eps_bt2, work)


def _tension_annex(g: Grade, work: Working) -> Branch:
    peak = g.basis.eps_bt1 or work(annex.tension_peak)(g.Rbt, g.Eb, g.Rbt_n)
    return _annex(g.Rbt, g.Eb, peak, g.basis.eps_bt2)


def _tension_rational(g: Grade, work: Working) -> Branch:
    peak = g.basis.eps_bt1 or work(curves.rational_tension_peak)(g.Rbt, g.Eb)
    # For the stronger concretes the paper's end strain lies past the point where the curve reaches zero.
    zero = 0.999 * g.Eb * peak**2 / g.Rbt
    end = g.basis.eps_bt2 or min(work(curves.rational_tension_end)(peak, g.Rbt), zero)
    return _rational(g.Rbt, g.Eb, peak, end, work)


class Diagram(NamedTuple):
    compression: Callable[[Grade, Working], Branch]
    tension: Callable[[Grade, Working], Branch]


DIAGRAMS = {
    "2L": Diagram(_compression_2l, _tension_2l),
    "3L": Diagram(_compression_3l, tension_3l),
    "SP63": Diagram(_compression_sp63, _tension_annex),
    "SNB": Diagram(_compression_snb, tension_3l),
    "SP63-E": Diagram(_compression_sp63_e, _tension_annex),
    "SNB-E": Diagram(_compression_snb_e, tension_3l),
    "RATIONAL": Diagram(_compression_rational, _tension_rational),
}
