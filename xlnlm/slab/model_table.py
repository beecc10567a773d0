"""The four models' properties side by side, as a frame program asks for them: the paper's figure 5."""

from collections.abc import Callable
from typing import NamedTuple

from xlnlm.codes.sp63.curved_diagram import peak_strain
from xlnlm.materials import Basis
from xlnlm.slab.models import (
    HARDENING,
    NUMBERS,
    RESIDUAL_STRENGTH,
    SOFTENING,
    Model,
    bar_limit_strain,
    is_design,
    is_long_term,
    model,
)
from xlnlm.text import Text
from xlnlm.working.units import MPA, NO_UNIT, Unit


class Row(NamedTuple):
    symbol: str
    values: list[float | Text]
    unit: Unit
    meaning: Text


def model_table(concrete: str, rebar: str, basis: Basis) -> list[Row]:
    models = [model(number, concrete, rebar, basis) for number in NUMBERS]
    initial = models[0].concrete.grade
    peak = peak_strain(initial.B, initial.Eb)

    def row(symbol: str, value: Callable[[Model], float | Text], unit: Unit, en: str, ru: str) -> Row:
        return Row(symbol, [value(one) for one in models], unit, Text(en, ru))

    def advised(symbol: str, value: float, en: str, ru: str) -> Row:
        return row(symbol, lambda _: value, NO_UNIT, f"SCAD, as in the paper: {en}", f"SCAD, как в статье: {ru}")

    def values(m: Model) -> Text:
        return Text("design", "расчётные") if is_design(m.number) else Text("normative", "нормативные")

    def load(m: Model) -> Text:
        return Text("long", "длительная") if is_long_term(m.number) else Text("whole", "полная")

    def gamma_b1(m: Model) -> float:
        return m.concrete.grade.basis.gamma_b1

    return [
        row("values", values, NO_UNIT, "values of loads and strengths", "значения нагрузок и сопротивлений"),
        row("load", load, NO_UNIT, "part of the load", "часть нагрузки"),
        row("Eb", lambda m: m.concrete.grade.Eb, MPA, "initial modulus, with creep", "начальный модуль, с ползучестью"),
        row("Rb", lambda m: m.concrete.Rb / gamma_b1(m), MPA, "compressive strength", "прочность на сжатие"),
        row("Rbt", lambda m: m.concrete.grade.Rbt / gamma_b1(m), MPA, "tensile strength", "прочность на растяжение"),
        row(
            "gamma_b1",
            gamma_b1,
            NO_UNIT,
            "multiply Rb and Rbt by it (6.1.12); the paper does not",
            "множитель к Rb и Rbt (п. 6.1.12); в статье не учтён",
        ),
        row("eps_peak", lambda _: peak, NO_UNIT, "strain at the peak, annex Г", "деформация в вершине, приложение Г"),
        row("eps_b2", lambda m: m.concrete.eps_b2, NO_UNIT, "concrete's limit strain", "предельная деформация бетона"),
        row("ratio", lambda m: m.concrete.eps_b2 / peak, NO_UNIT, "eps_b2/eps_peak", "eps_b2/eps_peak"),
        row("Es", lambda m: m.steel.Es, MPA, "modulus of the bars", "модуль упругости арматуры"),
        row("Rs", lambda m: m.steel.Rs, MPA, "bars in tension", "арматура при растяжении"),
        row("Rsc", lambda m: m.steel.Rsc, MPA, "bars in compression", "арматура при сжатии"),
        row("eps_s2", lambda m: m.steel.eps_s2, NO_UNIT, "bars' limit strain", "предельная деформация арматуры"),
        advised("softening", SOFTENING, "concrete's relative modulus", "относительный модуль разупрочнения бетона"),
        advised("residual", RESIDUAL_STRENGTH, "concrete's residual strength", "остаточная прочность бетона"),
        advised("nu_s", 0.3, "Poisson's ratio of the bars", "коэффициент Пуассона арматуры"),
        advised("hardening", HARDENING, "bars' relative modulus", "относительный модуль упрочнения арматуры"),
        advised(
            "eps_su",
            bar_limit_strain(models[0].steel),
            "bars' limit strain",
            "предельная деформация арматуры",
        ),
    ]
