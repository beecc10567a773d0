"""A point of a diagram, its fullness or a material's property, with the working."""

from collections.abc import Sequence

from xlnlm.checks import given
from xlnlm.codes.sp63 import diagrams as sp63
from xlnlm.materials import Basis, Concrete, Steel, curves
from xlnlm.materials.diagrams import DIAGRAMS
from xlnlm.materials.law import Line, Piece
from xlnlm.numeric import Values, anywhere, clip, where
from xlnlm.text import Text, with_decimals
from xlnlm.working import NO_WORK, Working
from xlnlm.working.units import MPA, NO_UNIT

_MAGNITUDE = Text("the strain; formulas take its magnitude", "деформация; в формулы входит по модулю")
_FAILED = Text("past the diagram's end the material has failed", "за концом диаграммы материал разрушен")
_START, _END = Text("start of this straight piece", "начало прямого участка"), Text("its end", "его конец")
_TENSION = Text("tension is negative", "растяжение со знаком минус")
_AREA = Text("area under the diagram from {start:.4g} to {end:.4g} ‰", "площадь диаграммы от {start} до {end} ‰")
_LISTED_AREAS = 12


def _on_piece(piece: Piece, eps: Values, tangent: bool, work: Working) -> Values:
    start, end, stress = piece
    if isinstance(stress, curves.Curve):
        return stress.worked(eps, tangent, work)
    assert isinstance(stress, Line)
    corners = [
        work.given(name, value, unit, meaning)
        for number, at, meaning in ((1, start, _START), (2, end, _END))
        for name, value, unit in ((f"eps_{number}", at, NO_UNIT), (f"sigma_{number}", round(stress(at), 10), MPA))
    ]
    slope = work(sp63.line_slope, "E_t" if tangent else "")(*corners) if work else stress.slope
    return slope if tangent else work(sp63.line_stress)(eps, start, corners[1], slope)


def _on_branch(pieces: Sequence[Piece], eps: Values, tangent: bool, work: Working) -> Values:
    """At a magnitude of strain. A corner belongs to the piece before it."""
    found, left = 0.0 * eps, eps >= 0
    for piece in pieces:
        if anywhere(here := left & (eps <= piece.end * (1 + 1e-9))):
            found = where(here, _on_piece(piece, clip(eps, piece.start, piece.end), tangent, work), found)
            left = left ^ here
    if work and left:
        work.given("eps_u", pieces[-1].end, NO_UNIT, curves.eryshev_sp63_end.meaning)
        work.given("E_t" if tangent else "sigma", 0.0, MPA, _FAILED)
    return found


def _open(work: Working, concrete: Concrete, in_tension: bool) -> None:
    grade = concrete.grade
    work.given("concrete", with_decimals(grade.name), meaning=Text("class", "класс бетона"))
    if isinstance(concrete.diagram, str):
        strength = (
            Text("tensile strength", "сопротивление растяжению")
            if in_tension
            else Text("strength", "сопротивление сжатию")
        )
        work.given("diagram", concrete.diagram, meaning=Text("the concrete's diagram", "диаграмма состояния бетона"))
        work.given("R", grade.Rbt if in_tension else grade.Rb, MPA, strength)
        diagram = DIAGRAMS[concrete.diagram]
        (diagram.tension if in_tension else diagram.compression)(grade, work)


def _signed(work: Working, eps: float, tangent: bool) -> None:
    if eps < 0 and not tangent and work["sigma"].value:
        work.derive("sigma", -work["sigma"], MPA, _TENSION)


def concrete_point(work: Working, concrete: Concrete, eps: float, tangent: bool = False) -> None:
    _open(work, concrete, eps < 0)
    work.given("eps", abs(eps), NO_UNIT, _MAGNITUDE)
    _on_branch((concrete.tension if eps < 0 else concrete.branch).pieces, abs(eps), tangent, work)
    _signed(work, eps, tangent)


def steel_point(work: Working, steel: Steel, basis: Basis, eps: float) -> None:
    if steel.name.startswith("C"):
        work.given("Ry", steel.Rs, MPA, steel.name, given.AS_GIVEN if basis.Ry else Text("SP 16", "СП 16"))
    else:
        given.steel_values(work, [steel], basis)
    work.given("eps", abs(eps), NO_UNIT, _MAGNITUDE)
    _on_branch(steel.branch(steel.Rs if eps < 0 else steel.Rsc), abs(eps), False, work)
    _signed(work, eps, False)


def tangent_modulus(concrete: Concrete, eps: Values) -> Values:
    """dσ/dε: at zero, that in compression; beyond either end, 0."""
    found = _on_branch(concrete.branch.pieces, eps, True, NO_WORK)
    return (
        where(eps < 0, _on_branch(concrete.tension.pieces, -eps, True, NO_WORK), found) if anywhere(eps < 0) else found
    )


def fullness(work: Working, concrete: Concrete) -> None:
    _open(work, concrete, in_tension=False)
    law = concrete.law
    spans = [piece[:2] for piece in law.pieces] if len(law.pieces) <= _LISTED_AREAS else [(0.0, law.end)]
    for number, (start, end) in enumerate(spans, 1):
        ends = {"start": 1e3 * start, "end": 1e3 * end}
        meaning = Text(_AREA("en", **ends), _AREA("ru", **{k: f"{v:.4g}".replace(".", ",") for k, v in ends.items()}))
        work.given(f"N_{number}", law.averages(start, end)[0] * (end - start), MPA, meaning)
    areas = (work[f"N_{number + 1}"] for number in range(len(spans)))
    N_bd = work.derive("N_bd", sum(areas), MPA, Text("area of the diagram", "площадь диаграммы"))
    work(curves.omega, Rb="R")(N_bd, concrete.Rb, law.end)


_SOURCES = {
    **dict.fromkeys(("Rb", "Rbt"), ("6.1.11", "strength of the class", "сопротивление бетона по классу")),
    **dict.fromkeys(("Rs", "Rsc"), ("6.2.8", "strength of the class", "сопротивление арматуры по классу")),
    **dict.fromkeys(("eps_b0", "eps_b1", "eps_b2"), ("6.1.20, 6.1.21", "strain in compression", "деформация сжатия")),
    **dict.fromkeys(("eps_bt0", "eps_bt1", "eps_bt2"), ("6.1.22", "strain in tension", "деформация растяжения")),
    "Eb": ("6.1.15", "initial modulus", "начальный модуль упругости"),
    "Es": ("6.2.12", "modulus", "модуль упругости"),
    "eps_s2": ("6.2.14", "limit strain", "предельная деформация"),
    "gamma_b": ("6.1.12", "product of the working factors", "произведение коэффициентов условий работы"),
    "phi_b_cr": ("6.1.16", "creep coefficient", "коэффициент ползучести"),
}


def property_of(work: Working, material: Concrete | Steel, basis: Basis, name: str, value: float) -> None:
    """A table's value and the factor on it, or the value as given."""
    title = material.grade.name if isinstance(material, Concrete) else material.name
    work.given("material", with_decimals(title), meaning=Text("class", "класс"))
    unit, (number, *words) = MPA if name[0] in "REB" else NO_UNIT, _SOURCES.get(name, ("", "", ""))
    meaning, place = Text(*words), number if title[0] != "C" else Text("SNB 5.03.01", "СНБ 5.03.01")
    if title[0] == "C" and isinstance(material, Steel):
        place = Text("SP 16", "СП 16")
    factor = {"Rb": basis.factor_on_Rb, "Rbt": basis.factor_on_Rbt}.get(name, 1.0)
    if getattr(basis, name, None) == value:
        work.given(name, value, unit, meaning, given.AS_GIVEN)
    elif isinstance(material, Steel) and name == "eps_s0":
        work(sp63.eps_s0)(material.Rs, material.Es, material.lines == 3)
    elif factor != 1:
        work.given(f"{name}_0", value / factor, unit, meaning, place)
        work.given("gamma_b", factor, NO_UNIT, Text(*_SOURCES["gamma_b"][1:]), "6.1.12")
        work.derive(
            name, work["gamma_b"] * work[f"{name}_0"], unit, Text("with its factors", "с коэффициентами"), "6.1.12"
        )
    elif isinstance(material, Concrete) and name == "Eb" and basis.creep:
        phi = work.given("phi_b_cr", material.grade.phi_b_cr, NO_UNIT, Text(*_SOURCES["phi_b_cr"][1:]), "6.1.16")
        work(sp63.Eb_tau, name, Eb="Eb_0")(work.given("Eb_0", material.grade.initial_Eb, unit, meaning, place), phi)
    else:
        work.given(name, value, unit, meaning, place)
