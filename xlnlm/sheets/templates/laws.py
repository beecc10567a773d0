"""The concrete diagrams as native formulas, made from the clauses that `xlnlm.materials.diagrams` calls.

A diagram's parameters refer to one another by key, to the class as [class] and to the factor on Rb as [gamma].
Each diagram has the parameters `Rb`, `peak` (the limit under uniform strain) and `end`.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from xlnlm.codes.sp63 import curved_diagram as annex
from xlnlm.codes.sp63 import diagrams as sp63
from xlnlm.materials import curves
from xlnlm.sheets.kit import Column, styles
from xlnlm.sheets.kit.styles import Style
from xlnlm.sheets.labels import MPA, with_unit
from xlnlm.sheets.templates.fields import given_or
from xlnlm.sheets.templates.materials import of_concrete
from xlnlm.text import Text, with_decimals
from xlnlm.working import Clause

_RATIO = styles.digits(4)
# How the cells that the clauses are given are printed.
_SYMBOLS = {
    **{"[Rb]": "Rb", "[Eb]": "Eb", "[B]": "B", "[fcm]": "f_cm", "[k]": "k", "[nu]": "ν_R", "[eta_end]": "η_bu"},
    **{"[eps]": "ε", "[peak]": "ε_R", "[end]": "ε_bu", "[d_down]": "d↓", "[w_down]": "ω1↓"},
    **{"[d_side]": "d", "[w_side]": "ω1", "[eps]/[peak]": "η"},
}


class Parameter(NamedTuple):
    key: str
    symbol: Text | str
    label: Text
    shown: Text | str
    formula: str
    style: Style = styles.STRAIN
    option: str | None = None  # the override that replaces it

    @property
    def written(self) -> Text:
        """`shown`, with decimal commas in Russian."""
        return with_decimals(self.shown) if isinstance(self.shown, str) else self.shown

    @property
    def overridden(self) -> str:
        return given_or(self.option, self.formula) if self.option else self.formula


# From a suffix to the columns that lead from the strain [eps<suffix>] to the stress [sigma<suffix>].
Stress = Callable[[str], list[Column]]


class Law(NamedTuple):
    parameters: Sequence[Parameter]
    stress: Stress
    shown: Text | str
    rules: Sequence[tuple[str, Text]] = ()
    top: str = "[peak]"  # the strain at which the stress reaches Rb
    corner: str | None = None  # a corner below `top`


_PEAK_PAST_END = Text(
    "Your ε_b0 lies past the end of this diagram. Lower ε_b0, or give a larger ε_b2.",
    "Заданное ε_b0 больше конечной деформации этой диаграммы. Уменьшите ε_b0 или задайте большее ε_b2.",
)
_TOO_SOFT = Text(
    "With this Rb and Eb the curve cannot peak at so small a strain. Raise Eb or ε_b0, or use 2L.",
    "При таких Rb и Eb вершина кривой не может быть при столь малой деформации. Увеличьте Eb или ε_b0 либо "
    "возьмите 2L.",
)
_LINES_CROSS = Text(
    "The elastic line ends past the peak. Raise Eb or ε_b0, lower ε_b1, or use 2L.",
    "Упругий участок кончается за вершиной. Увеличьте Eb или ε_b0, уменьшите ε_b1 либо возьмите 2L.",
)
_STRESS_GONE = Text(
    "The curve falls to zero before its end. Lower ε_b2, raise Eb, or use another diagram.",
    "Кривая падает до нуля раньше своего конца. Уменьшите ε_b2, увеличьте Eb или возьмите другую диаграмму.",
)
PEAK_WITHIN = ("N(in_eps_b0)<=[end]", _PEAK_PAST_END)  # a rule for every diagram that takes the overrides

_BY_CLASS = Text("by the class", "по классу")


def _listed(key: str) -> str:
    return of_concrete(key, "[class]")


def _by(clause: Clause[...], **cells: Any) -> tuple[str, str]:
    """The clause as it is shown, and as a formula."""
    symbols = {name: _SYMBOLS[cell] if isinstance(cell, str) else cell for name, cell in cells.items()}
    return clause.text("en", **symbols), clause.cell(**cells)


def _peak(symbol: str, shown: Text | str, formula: str) -> Parameter:
    label = Text("Strain at the peak", "Деформация в вершине")
    return Parameter("peak", symbol, label, shown, formula, option="eps_b0")


def _end(symbol: str, shown: Text | str, formula: str) -> Parameter:
    return Parameter("end", symbol, Text("Limit strain", "Предельная деформация"), shown, formula, option="eps_b2")


def _corner(symbol: str, shown: Text | str, formula: str) -> Parameter:
    label = Text("Strain at the first corner", "Деформация в первом изломе")
    return Parameter("eps_1", symbol, label, shown, formula, option="eps_b1")


def _ratio(key: str, symbol: str, label: Text, shown: Text | str, formula: str) -> Parameter:
    return Parameter(key, symbol, label, shown, formula, _RATIO)


_RB = Parameter(
    "Rb",
    with_unit("Rb", MPA),
    Text("Design strength", "Расчётное сопротивление"),
    Text("by the class, times γb", "по классу, с коэффициентом γb"),
    f"{_listed('Rb')}*[gamma]",
    styles.digits(2),
    "Rb",
)
_MODULUS = Text("Initial modulus", "Начальный модуль упругости")
_EB = Parameter("Eb", with_unit("Eb", MPA), _MODULUS, _BY_CLASS, _listed("Eb"), styles.digits(0), "Eb")
_CUBE = Text("Cube strength", "Кубиковая прочность")
_B = Parameter("B", with_unit("B", MPA), _CUBE, _BY_CLASS, _listed("B"), styles.digits(1))
_MEAN = Text("Mean strength", "Средняя прочность")
_FCM = Parameter("fcm", with_unit("f_cm", MPA), _MEAN, _BY_CLASS, _listed("fcm"), styles.digits(1))
_CODE_PEAK = _peak("ε_b0", _BY_CLASS, _listed("eps_b0"))._replace(
    label=Text("Limit in uniform compression", "Предел при равномерном сжатии")
)
_CODE_END = _end("ε_b2", _BY_CLASS, _listed("eps_b2"))


def _sigma(suffix: str, formula: str) -> Column:
    return Column(f"sigma{suffix}", with_unit("σ", MPA), formula.replace("[eps]", f"[eps{suffix}]"), styles.digits(3))


def _in_one_cell(formula: str) -> Stress:
    return lambda suffix: [_sigma(suffix, formula)]


def _line(first: tuple[str | int, str | int], second: tuple[str, str]) -> str:
    """The stress on the line through two points (ε, σ)."""
    start = {"eps_1": first[0], "sigma_1": first[1]}
    slope = sp63.line_slope.cell(**start, eps_2=second[0], sigma_2=second[1])
    return sp63.line_stress.cell(eps="[eps]", **start, E=slope)


_BRANCH = {"nu_R": "[nu]", "d": "[d_side]"}
_FACTORS = {
    "A": _by(curves.annex_A, **_BRANCH, omega_1="[w_side]", eta="[eps]/[peak]"),
    "B": _by(curves.annex_B, **_BRANCH, omega_1="[w_side]", eta="[eps]/[peak]"),
    "C": _by(curves.annex_C, **_BRANCH),
}
_QUADRATIC = f"σ = ν·Eb·ε; A·ν² − B·ν − C = 0; {'; '.join(f'{key} = {shown}' for key, (shown, _) in _FACTORS.items())}."


def _annex(falling: str | None = None) -> Stress:
    """Annex Г by the quadratic of Zhemchuev's table 13. `falling` is another formula for the stress past the peak."""

    def columns(suffix: str) -> list[Column]:
        def column(key: str, title: str, formula: str) -> Column:
            up, down = (formula.replace("_side]", f"_{side}]") for side in ("up", "down"))
            past = '"—"' if falling else down
            both = up if up == past else f"IF([eps]<=[peak],{up},{past})"
            return Column(f"{key}{suffix}", title, both.replace("[eps]", f"[eps{suffix}]"), styles.STRAIN)

        secant = annex.stress.cell(Eb="[Eb]", nu=f"[secant{suffix}]", eps="[eps]")
        return [
            *(column(f"q{key}", key, formula) for key, (_, formula) in _FACTORS.items()),
            column("secant", "ν", curves.annex_root.cell(**{key: f"[q{key}{suffix}]" for key in _FACTORS})),
            _sigma(suffix, f"IF([eps]<=[peak],{secant},{falling})" if falling else secant),
        ]

    return columns


def _branch(falling: bool) -> list[Parameter]:
    side, arrow, label = ("down", "↓", _FALLING) if falling else ("up", "↑", _RISING)
    shown, nu_0 = _by(annex.nu_0, nu_R="[nu]", falling=falling)
    return [
        _ratio(f"d_{side}", f"d{arrow}", label, f"ν_0 − ν_R; ν_0 = {shown}", f"{nu_0}-[nu]"),
        _ratio(f"w_{side}", f"ω1{arrow}", label, *_by(annex.omega_1, nu_R="[nu]", falling=falling)),
    ]


_RISING, _FALLING = Text("Rising branch", "Восходящая ветвь"), Text("Falling branch", "Нисходящая ветвь")
_END_LEVEL = Text("Stress level at the end", "Уровень напряжений в конце")
_SECANT = Text("Secant ratio at the peak", "Коэффициент упругости в вершине")
_NU = _ratio("nu", "ν_R", _SECANT, *_by(annex.nu_R, R="[Rb]", Eb="[Eb]", eps_R="[peak]"))
_ANNEX_RULES = [("[nu]<1", _TOO_SOFT)]
_ANNEX_END = _by(
    annex.strain, eta="[eta_end]", R="[Rb]", Eb="[Eb]", nu_R="[nu]", d="[d_down]", omega_1="[w_down]",
    falling=True,
)  # fmt: skip
_PARABOLA = _by(curves.parabola_stress, R="[Rb]", eta_bu="[eta_end]", eps="[eps]", eps_R="[peak]", eps_u="[end]")
_FIRST_STRESS = Text("Stress at the first corner", "Напряжение в первом изломе")
_FIRST_CORNER = ("[eps_1]", "[sigma_1]")


def _rational(*parameters: Parameter, by_snb: bool = True) -> Law:
    k = _by(curves.k, Eb="[Eb]", eps_R="[peak]", R="[Rb]", by_snb=by_snb)
    shown, stress = _by(curves.rational_stress, R="[Rb]", k="[k]", eps="[eps]", eps_R="[peak]")
    return Law(
        [_RB, _EB, *parameters, _ratio("k", "k", Text("Shape factor", "Коэффициент формы"), *k)],
        _in_one_cell(stress),
        f"σ = {shown.replace('ε/ε_R', 'η')}.",
        [("[k]>1", _TOO_SOFT), ("[end]<[k]*[peak]", _STRESS_GONE)],
    )


LAWS = {
    "2L": Law(
        [_RB, _corner("ε_b1,red", _BY_CLASS, _listed("eps_b1_red")), _CODE_PEAK, _CODE_END],
        _in_one_cell(f"MIN({_line((0, 0), ('[eps_1]', '[Rb]'))},[Rb])"),
        "σ = Rb·ε/ε_b1,red ≤ Rb.",
        top="[eps_1]",
    ),
    "3L": Law(
        [
            _RB,
            _EB,
            Parameter(
                "sigma_1", with_unit("σ_b1", MPA), _FIRST_STRESS, *_by(sp63.sigma_b1, R="[Rb]"), styles.digits(2)
            ),
            _corner("ε_b1", *_by(sp63.eps_b1, R="[Rb]", Eb="[Eb]")),
            _CODE_PEAK,
            _CODE_END,
        ],
        _in_one_cell(
            f"IF([eps]<=[eps_1],{_line((0, 0), _FIRST_CORNER)},MIN({_line(_FIRST_CORNER, ('[peak]', '[Rb]'))},[Rb]))"
        ),
        Text(
            "σ is straight from zero to σ_b1 at ε_b1, and on to Rb at ε_b0.",
            "σ линейно растёт от нуля до σ_b1 при ε_b1 и далее до Rb при ε_b0.",
        ),
        [("[eps_1]<[peak]", _LINES_CROSS)],
        corner="[eps_1]",
    ),
    "SP63": Law(
        [
            _RB,
            _EB,
            _B,
            _peak("ε_R", *_by(annex.peak_strain, B="[B]", Eb="[Eb]")),
            _NU,
            *_branch(falling=False),
            *_branch(falling=True),
            _ratio("eta_end", "η_bu", _END_LEVEL, str(annex.END_LEVEL), str(annex.END_LEVEL)),
            _end("ε_bu", *_ANNEX_END),
        ],
        _annex(),
        _QUADRATIC,
        _ANNEX_RULES,
    ),
    "SNB": _rational(_peak("ε_R", "ε_c1", _listed("eps_c1")), _end("ε_bu", "ε_cu1", _listed("eps_cu1"))),
    "SP63-E": Law(
        [
            _RB,
            _EB,
            _B,
            _peak("ε_R", *_by(curves.eryshev_sp63_peak, B="[B]")),
            _NU,
            *_branch(falling=False),
            _ratio("eta_end", "η_bu", _END_LEVEL, *_by(curves.eta_bu, B="[B]")),
            _end("ε_bu", *_by(curves.eryshev_sp63_end, eps_R="[peak]", B="[B]")),
        ],
        _annex(falling=f"IF([end]>[peak],{_PARABOLA[1]},[Rb])"),
        Text(f"{_QUADRATIC} Past the peak σ = {_PARABOLA[0]}.", f"{_QUADRATIC} За вершиной σ = {_PARABOLA[0]}."),
        _ANNEX_RULES,
    ),
    "SNB-E": _rational(
        _FCM,
        _peak("ε_R", *_by(curves.eryshev_snb_peak, fcm="[fcm]")),
        _end("ε_bu", *_by(curves.eryshev_snb_end, eps_R="[peak]", fcm="[fcm]")),
    ),
    "RATIONAL": _rational(
        _peak("ε_R", *_by(curves.rational_peak_strain, Rb="[Rb]", Eb="[Eb]")), _CODE_END, by_snb=False
    ),
}
