"""The same section in other materials: long-term, or linear as the code's closed formulas take them."""

from dataclasses import replace
from functools import lru_cache

from xlnlm.codes.sp63.cracks import Eb_red
from xlnlm.codes.sp63.diagrams import Eb_tau
from xlnlm.materials import Concrete, Law, OwnCurve, Steel, concrete
from xlnlm.materials.diagrams import Branch
from xlnlm.materials.law import Line, Piece, cut, polyline
from xlnlm.section import Section

_FAR = 0.2  # a strain that no service load reaches


@lru_cache(maxsize=256)
def short_term(section: Section) -> Section:
    """Cracks take the short-term diagram whatever the load: SP 63 6.1.24, 6.1.26."""
    grade, diagram = section.concrete.grade, section.concrete.diagram
    if not grade.basis.creep:
        return section
    return replace(section, concrete=concrete(grade.old_name or grade.name, diagram, replace(grade.basis, creep=False)))


@lru_cache(maxsize=256)
def long_term(section: Section) -> Section:
    """With the strains of SP 63 table 6.10 and Eb/(1 + φ_b,cr). The user's own curve is stretched by 1 + φ_b,cr."""
    grade, diagram = section.concrete.grade, section.concrete.diagram
    modulus = Eb_tau(grade.Eb, grade.phi_b_cr)
    strains = dict.fromkeys(("eps_b0", "eps_b1", "eps_b2", "eps_bt1", "eps_bt2"))
    basis = replace(grade.basis, creep=True, Eb=modulus, **strains)  # type: ignore[arg-type]
    if not isinstance(diagram, OwnCurve):
        return replace(section, concrete=concrete(grade.old_name or grade.name, diagram, basis))
    stretched = OwnCurve(tuple((eps * grade.Eb / modulus, sigma) for eps, sigma in diagram.points))
    own = concrete(grade.old_name or grade.name, stretched, replace(basis, creep=False))
    return replace(section, concrete=replace(own, grade=concrete(grade.old_name or grade.name, "3L", basis).grade))


@lru_cache(maxsize=256)
def linear_cracked(section: Section) -> Section:
    """SP 63 8.2.16, 8.2.27: concrete with E_b,red = Rb/ε_b1,red in compression alone, and elastic steel."""

    def elastic(steel: Steel) -> Steel:
        return replace(steel, Rs=steel.Es * _FAR / 4, Rsc=steel.Es * _FAR / 4, eps_s2=_FAR, lines=2)

    modulus = Eb_red(section.concrete.Rb, section.concrete.grade.eps_b1_red)
    line = Branch(polyline([(0, 0), (_FAR, _FAR * modulus)]), _FAR, _FAR)
    return section.in_materials(Concrete(section.concrete.grade, "2L", line), elastic)


@lru_cache(maxsize=256)
def never_cracking(material: Concrete) -> Law:
    """The law with its tensile strength held for ever."""
    rising = cut(material.tension.pieces, material.tension.eps_top)
    top = rising[-1].end
    return Law.of(material.branch.pieces, [*rising, Piece(top, _FAR, Line(rising[-1].stress(top), 0.0))])


def tensile_strength(material: Concrete) -> float:
    return -float(material.full_law.corners[1].min())
