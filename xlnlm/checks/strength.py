"""The ultimate moment of a rectangle, by the deformation model or by limit forces."""

from typing import NamedTuple

from xlnlm.checks import limit_forces
from xlnlm.errors import BadInput, NoSuchState, problem
from xlnlm.materials import Basis, OwnCurve, concrete, rebar
from xlnlm.numeric import Values
from xlnlm.section import limits, rectangle
from xlnlm.section.rectangle import Materials, Rectangle

LIMIT_FORCES = "LF"

_NO_POSITIVE_MOMENT = problem(
    "at N = {N:.6g} kN the section carries no moment that stretches its bottom face",
    "Reduce N, or add bars: at the bottom under tension or bending, at the top under large compression",
    "при N = {N:.6g} кН сечение не воспринимает момент, растягивающий нижнюю грань",
    "Уменьшите N или добавьте арматуру: нижнюю при растяжении и изгибе, верхнюю при большом сжатии",
)
GROSS_ONLY = problem(
    "the limit-force method works on the gross concrete",
    "Remove net=yes, or use the 2L diagram",
    "метод предельных усилий использует полную площадь бетона",
    "Уберите net=yes или возьмите диаграмму 2L",
)


class Method(NamedTuple):
    materials: Materials
    by_limit_forces: bool = False

    @classmethod
    def of(cls, concrete_class: str, rebar_class: str, diagram: str | OwnCurve, basis: Basis, net: bool) -> "Method":
        by_limit_forces = diagram == LIMIT_FORCES
        BadInput.unless(not (net and by_limit_forces), GROSS_ONLY, "net")
        model = concrete(concrete_class, "2L" if by_limit_forces else diagram, basis)
        return cls(Materials(model, rebar(rebar_class, basis), net), by_limit_forces)


def upper_moment(r: Rectangle, method: Method, N: Values) -> tuple[Values, Values]:
    """The greatest moment that the section carries at N, and whether it can carry that N at all."""
    concrete, steel, _ = method.materials
    if method.by_limit_forces:
        low, high = limit_forces.N_range(r, concrete, steel)
        return limit_forces.block(r, concrete, steel, N).M, (low * (1 + 1e-12) <= N) & (high * (1 + 1e-12) >= N)
    state, inside = rectangle.search(r, method.materials, N)
    return state.M, inside & (abs(state.N - N) <= limits.RESIDUAL * rectangle.force_scale(r, method.materials))


def lower_moment(r: Rectangle, method: Method, N: Values) -> tuple[Values, Values]:
    """The least moment: hogging as a rule, but above zero with unequal bars and a large N."""
    M, inside = upper_moment(r.upside_down(), method, N)
    return -M, inside


def M_ult(r: Rectangle, method: Method, N: Values) -> Values:
    """The upper moment. One that is not positive is refused: any load divided by it would pass."""
    materials = method.materials
    if method.by_limit_forces:
        M, inside = upper_moment(r, method, N)
        low, high = limit_forces.N_range(r, materials.concrete, materials.steel)
        NoSuchState.unless(inside, limits.N_OUT_OF_RANGE, "N", N=N / 1e3, low=low / 1e3 + 0.0, high=high / 1e3)
    else:
        M = rectangle.limit_state(r, materials, N).M
    noise = 1e-11 * rectangle.force_scale(r, materials) * r.h
    NoSuchState.unless(noise < M, _NO_POSITIVE_MOMENT, "N", N=N / 1e3)
    return M
