"""The working behind a crack width, line by line, with the other methods' results beside it."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from xlnlm.checks.service import crack_width, cracking, double_cantilever, trapezoid
from xlnlm.checks.service.cracking import FORMULAS, MODEL
from xlnlm.checks.service.trapezoid import KOLCHUNOV
from xlnlm.checks.service.variants import tensile_strength
from xlnlm.checks.steps import CM3, CM4, FAILS, KN, KNM, MM, MM2, MPA, NO_UNIT, PASSES, PER_METRE, Step, Unit
from xlnlm.errors import Refusal
from xlnlm.numeric import Array, nonzero
from xlnlm.section import Section
from xlnlm.section.shapes import Shape
from xlnlm.text import Text, in_both

METHODS = (MODEL, FORMULAS, KOLCHUNOV)

_NAMES = {
    MODEL: Text("SP 63, stresses from the deformation model", "СП 63, напряжения по деформационной модели"),
    FORMULAS: Text("SP 63, stresses from its formulas", "СП 63, напряжения по формулам норм"),
    KOLCHUNOV: Text(
        "Kolchunov, Nikulin and Obernikhin: a research method, not for design",
        "Колчунов, Никулин, Обернихин: исследовательский метод, не для проектирования",
    ),
}
_WHETHER = Text("whether M exceeds M_crc", "превышает ли M момент M_crc")
_YES, _NO = Text("yes", "да"), Text("no", "нет")


class Case(NamedTuple):
    """`section` gives the section for a method. Loads are (N, M), each an array of one."""

    section: Callable[[str], Section]
    shape: Shape
    whole: tuple[Array, Array]
    long: tuple[Array, Array]
    k_r: float


def width(case: Case, method: str, long_term: bool = False) -> Array:
    section = case.section(method)
    if method == KOLCHUNOV:
        share = case.long[1] / nonzero(case.whole[1])
        return trapezoid.width(section, case.shape, *case.whole, case.k_r) * trapezoid.duration_factor(share, long_term)
    found = crack_width.widths(section, case.shape, method, case.whole, case.long)
    return found.long_term if long_term else found.short_term


def working(case: Case, method: str) -> list[Step]:
    (N, M), section = case.whole, case.section(method)
    steps = [
        Step("method", method, NO_UNIT, _NAMES[method]),
        Step("M", M, KNM, Text("the whole service load", "полная нормативная нагрузка")),
        Step("M_long", case.long[1], KNM, Text("its long-term part", "её длительная часть")),
        Step("N", N, KN, Text("compression is positive", "сжатие со знаком плюс")),
        Step("Rbt", tensile_strength(section.concrete), MPA, "Rbt,ser"),
    ]
    own, long_term, short_term = (_by_the_paper if method == KOLCHUNOV else _by_the_code)(case, method)
    long_limit, short_limit = crack_width.limits(section)
    passes = long_term[0] <= long_limit and short_term[0] <= short_limit
    steps += [
        *own,
        Step("a_crc,long", long_term, MM, Text("long-term width, a1", "продолжительное раскрытие, a1"), "8.2.7"),
        Step("a_ult,long", long_limit, MM, Text("its limit", "его предел"), "8.2.6"),
        Step(
            "a_crc", short_term, MM, Text("short-term width, a1 + a2 − a3", "непродолжительное, a1 + a2 − a3"), "8.2.7"
        ),
        Step("a_ult", short_limit, MM, Text("its limit", "его предел"), "8.2.6"),
        Step("verdict", PASSES if passes else FAILS, NO_UNIT, _NAMES[KOLCHUNOV] if method == KOLCHUNOV else ""),
    ]
    for other in METHODS:
        try:
            steps.append(Step(f"a_crc,{other}", width(case, other), MM, _NAMES[other]))
        except Refusal as refusal:
            steps.append(Step(f"a_crc,{other}", None, MM, in_both(refusal.first().cause)))
    return [s._replace(value=float(s.value[0])) if isinstance(s.value, np.ndarray) else s for s in steps]


def _by_the_code(case: Case, method: str) -> tuple[list[Step], Array, Array]:
    section = case.section(method)
    found = crack_width.widths(section, case.shape, method, case.whole, case.long)
    first, steps = found.whole.onset, []
    if method == FORMULAS:
        r = cracking.reduced(section, case.shape, first.sense[0])
        steps += [
            Step("A_red", r.A, MM2, "A + α·As", "8.2.12"),
            Step("I_red", r.I, CM4, "I + α·I_s", "8.2.12"),
            Step("W_red", r.W, CM3, "I_red/y_t", "8.2.12"),
            Step("W_pl", r.gamma * r.W, CM3, f"{r.gamma:g}·W_red", "8.2.11"),
            Step("e_x", r.e_x, MM, Text("to the kern point", "до ядровой точки"), "8.2.12"),
        ]
    how: tuple[Text | str, str] = "Rbt·W_pl + N·e_x", "8.2.11"
    if method == MODEL:
        how = Text("the stretched face at ε_bt,ult", "деформация растянутой грани равна ε_bt,ult"), "8.2.14"
    steps.append(Step("M_crc", first.M if np.isfinite(first.M[0]) else None, KNM, *how))
    if first.N[0] < 0:
        steps.append(
            Step("N_crc", first.N, KN, Text("with M_crc, in the load's proportion", "вместе с M_crc"), "8.2.4")
        )
    steps.append(Step("cracked", _YES if found.cracked[0] else _NO, NO_UNIT, _WHETHER, "8.2.4"))
    for suffix, o in (("", found.whole), (",long", found.long)) if found.cracked[0] else ():
        lines = [
            Step(
                "sigma_s", o.sigma_s, MPA, Text("in the most stretched bar", "в наиболее растянутом стержне"), "8.2.16"
            ),
            Step(
                "sigma_s,crc",
                o.sigma_crc,
                MPA,
                Text("cracked, under M_crc", "в сечении с трещиной при M_crc"),
                "8.2.18",
            ),
            Step("psi_s", o.psi_s, NO_UNIT, "1 − 0.8·σ_s,crc/σ_s ≥ 0.2", "8.2.18"),
            Step("A_s", o.A_s, MM2, "Σ A_i·ε_i/ε_max", "8.2.17"),
            Step("d_s", o.d_s, MM, "Σ d²/Σ d", "8.2.17"),
            Step("A_bt", o.A_bt, MM2, "2a ≤ x_t ≤ h/2", "8.2.17"),
            Step("l_s", o.l_s, MM, "max(10·d_s, 100) ≤ 0.5·A_bt/A_s·d_s ≤ min(40·d_s, 400)", "8.2.17"),
            Step(
                "phi_2",
                o.phi_2,
                NO_UNIT,
                Text("0.5 ribbed, 0.8 plain", "0,5 периодический профиль; 0,8 гладкий"),
                "8.2.15",
            ),
            Step("phi_3", o.phi_3, NO_UNIT, Text("1.2 in tension", "1,2 при растяжении"), "8.2.15"),
        ]
        steps += [line._replace(symbol=line.symbol + suffix) for line in lines]
        steps.append(
            Step(
                "a3" if suffix else "a2", o.width, MM, "φ2·φ3·ψ_s·σ_s/Es·l_s" + "; a1 = 1.4·a3" * bool(suffix), "8.2.15"
            )
        )
    return steps, found.long_term, found.short_term


def _by_the_paper(case: Case, method: str) -> tuple[list[Step], Array, Array]:
    def line(symbol: str, value: Any, unit: Unit, en: str, ru: str, formula: int | str = "") -> Step:
        return Step(symbol, value, unit, Text(en, ru), f"({formula})" if formula else "")

    short_term, M, M_long = width(case, method), np.abs(case.whole[1]), np.abs(case.long[1])
    member = trapezoid.trapezoid(case.section(method), case.shape, -1.0 if case.whole[1][0] < 0 else 1.0)
    concrete, is_cracked = member.section.concrete, M[0] > member.M_crc
    steps = [
        line("eps_bR", concrete.eps_b0, NO_UNIT, "peak strain", "деформация в вершине диаграммы", 17),
        line("eps_btu", -concrete.full_law.start, NO_UNIT, "limit strain in tension", "предельная растяжимость", 17),
        line("M_crc", member.sense * member.M_crc, KNM, "the stretched face at ε_btu", "растянутая грань при ε_btu"),
        Step("cracked", _YES if is_cracked else _NO, NO_UNIT, _WHETHER),
    ]
    if not is_cracked:
        return steps, short_term, short_term
    s, e, level, c, widest = trapezoid.cracked(member, M, case.k_r)
    spacings = " → ".join(f"{spacing:.0f}" for spacing in double_cantilever.levels(e))
    steps += [
        line("phi", member.phi, NO_UNIT, "x_c over its mean between cracks", "отношение x_c к средней высоте", 12),
        line("eps_s,crc", member.eps_s_crc, NO_UNIT, "just after cracking", "сразу после образования трещины", 15),
        line("sigma_bc", s.sigma_bc, MPA, "at the compressed face", "у сжатой грани", 16),
        line("omega_c", s.omega_c, NO_UNIT, "fullness of the compressed block", "полнота эпюры сжатия", 4),
        line("omega_tu", s.omega_tu, NO_UNIT, "fullness of the stretched block", "полнота эпюры растяжения", 6),
        line("gamma_c", s.gamma_c, NO_UNIT, "its force's lever, over x_c", "плечо сжатой эпюры в долях x_c", 5),
        line("gamma_tu", s.gamma_tu, NO_UNIT, "its force's lever, over x_t", "плечо растянутой эпюры в долях x_t", 7),
        line("x_c", s.x_c, MM, "compressed depth at the crack", "высота сжатой зоны над трещиной", 1),
        line("x_t", s.x_t, MM, "stretched depth above the crack", "высота растянутой зоны над трещиной", 22),
        line("sigma_sc", s.sigma_sc if member.compressed.area else None, MPA, "compressed bars", "сжатая арматура", 18),
        line("sigma_st", s.sigma_st, MPA, "stretched bars", "растянутая арматура", 19),
        line("b_x", s.b_x, MM, "width at the neutral axis", "ширина на нейтральной оси", 3),
        line("b_t", s.b_t, MM, "width at the crack's tip", "ширина у вершины трещины", 3),
        line("eps_bc", s.eps_bc, NO_UNIT, "at the compressed face", "у сжатой грани", 2),
        line("eps_sc", s.eps_sc if member.compressed.area else None, NO_UNIT, "compressed bars", "сжатая арматура", 9),
        line("eps_st", s.eps_st, NO_UNIT, "stretched bars, at the crack", "растянутая арматура в трещине", "10, 11"),
        line("psi_s", s.psi_s, NO_UNIT, "first estimate", "первое приближение", 15),
        line("M_u", member.strength.M, KNM, "strength, at σ_bc = Rb", "прочность при σ_bc = Rb", 2),
        line("h_crc", e.h_crc, MM, "the cantilever's length", "длина консоли"),
        line("X1", c.X1, KN, "shear beside the crack, ΔT", "сдвигающая сила у трещины, ΔT", "41, 44"),
        line("X2", c.X2, KN, "in the locally compressed concrete", "в местной зоне сжатия бетона", "28, 30"),
        line("X3", c.X3, KNM, "moment in the bars", "момент в арматуре", "39, 40"),
        line("sigma_bt,c", c.sigma_btc, MPA, "local compression", "местное сжатие", "51, 52"),
        line("K", e.K, NO_UNIT, "the bars' share of the slip", "доля арматуры во взаимном смещении", 45),
        line("B", e.B, PER_METRE, "bond parameter", "параметр сцепления", 50),
        line("B3", c.B3, NO_UNIT, "slip strain at the crack", "деформация взаимного смещения у трещины", 54),
        line("k_r", case.k_r, NO_UNIT, "width at the bar over the greatest", "отношение ширины у стержня к наибольшей"),
        line("B4", c.B4, NO_UNIT, "no new crack where it is not above 0", "при B4 ≤ 0 новых трещин нет", 57),
        line(
            "l_crc,f",
            c.l_free if np.isfinite(c.l_free[0]) else None,
            MM,
            "free spacing",
            "функциональный шаг",
            "61, 64",
        ),
        line("level", level + 1.0, NO_UNIT, f"of the spacings {spacings} mm", f"из шагов {spacings} мм", 66),
        line("l_crc", c.l_crc, MM, "the level's spacing", "уровневый шаг трещин", 67),
        line("psi_s,72", c.psi_s, NO_UNIT, "from the bond", "по сцеплению", 72),
        line("1/r", c.curvature, PER_METRE, "curvature", "кривизна", 26),
        line("a_crc,s", c.at_bar, MM, "width at the bar", "ширина у стержня", 70),
        line("a_crc,max", c.greatest, MM, "two or three diameters from it", "в двух-трёх диаметрах от него", 73),
        line("a2", widest, MM, "the greatest up to this load", "наибольшая по мере нагружения"),
        line("a3", widest * M_long / M, MM, "a2·M_long/M; not in the paper", "a2·M_long/M; в статье этого нет"),
    ]
    return steps, width(case, method, long_term=True), short_term
