"""Worksheet functions on the strength of a rectangle."""

from dataclasses import replace
from typing import Any

from xlnlm.cells.arguments import Arg
from xlnlm.cells.bars import BARS, BARS_OR_SYMMETRIC, Bars
from xlnlm.cells.materials import read_method, read_methods
from xlnlm.cells.options import SLENDERNESS_KEYS, Options
from xlnlm.cells.quantities import COVER, MOMENT, SIZE
from xlnlm.cells.values import Table
from xlnlm.checks import limit_forces, strips
from xlnlm.checks.reinforcement import least_As
from xlnlm.checks.strength import LIMIT_FORCES, M_ult, Method, lower_moment
from xlnlm.errors import NOT_CONVERGED, BadInput, NoSuchState, Refusal, problem
from xlnlm.formulas.common import (
    AXIAL,
    CONCRETE,
    DIAGRAM,
    KN,
    KNM,
    OPTIONS,
    PER_METRE,
    REBAR,
    header,
    in_kn,
    in_knm,
    in_mm,
    spread,
)
from xlnlm.formulas.registry import formula
from xlnlm.materials import OwnCurve
from xlnlm.materials.grades import concrete_grade, tabulated_classes
from xlnlm.numeric import Values, where
from xlnlm.section.rectangle import Rectangle, limit_state
from xlnlm.text import Text

TABLE_CLASSES = tabulated_classes(lowest=15)
TABLE_METHODS = ("2L", "3L", "SP63", "SNB", "SP63-E", "SNB-E", LIMIT_FORCES)
GOVERNS = Text("governs", "определяет")
CONCRETE_GOVERNS, STEEL_GOVERNS = Text("concrete", "бетон"), Text("steel", "арматура")

_REFUSED = (*SLENDERNESS_KEYS, "method")
_LEFT_OUT = -1.0

_BAR_STICKS_OUT = problem(
    "bars of {d:g} mm with their centre {a:g} mm from the face lie outside the concrete",
    "Give the distance from the face to the bars' centre, in mm",
    "стержни диаметром {d:g} мм с центром в {a:g} мм от грани выходят за пределы бетона",
    "Задайте расстояние от грани до центра стержней, в мм",
)
_A2_OUTSIDE = problem(
    "a2 = {a2:g} mm lies outside a section {h:g} mm deep",
    "Check the order of the arguments: As2 and a2 come before N",
    "a2 = {a2:g} мм выходит за сечение высотой {h:g} мм",
    "Проверьте порядок аргументов: перед N стоят As2 и a2",
)
_NO_ITERATION = problem(
    "the limit-force method has no iteration",
    "Use NLM_DETAILS for its steps, or choose a diagram",
    "в методе предельных усилий нет итераций",
    "Его шаги показывает NLM_DETAILS; либо выберите диаграмму",
)
_HOGGING = problem(
    "a negative moment stretches the top face",
    "Give its magnitude, with a measured from the stretched face; As is then the bars at that face",
    "отрицательный момент растягивает верхнюю грань",
    "Задайте его по модулю, а расстояние a — от растянутой грани; As тогда относится к этой грани",
)

_B = Arg("b", SIZE, Text("Width, mm", "Ширина сечения, мм"))
_H = Arg("h", SIZE, Text("Depth, mm", "Высота сечения, мм"))
_AS = Arg("As", BARS, Text('Bottom bars: an area in mm², or "3d25"', 'Нижняя арматура: площадь в мм² или "3d25"'))
_A = Arg("a", COVER, Text("From the bottom face to the bars' centre, mm", "От нижней грани до центра стержней, мм"))
_AS2 = Arg(
    "As2",
    BARS,
    Text('Top bars: mm², or "2d16". Default none', 'Верхняя арматура: мм² или "2d16". По умолчанию её нет'),
    default=Bars(0.0),
)
_A2 = Arg(
    "a2",
    replace(COVER, low=0),
    Text(
        "From the top face to the top bars' centre, mm. Default a",
        "От верхней грани до центра верхних стержней, мм. По умолчанию a",
    ),
    default=_LEFT_OUT,
    zero_is_empty=True,
)
_METHOD = replace(
    DIAGRAM,
    reader=read_method,
    help=Text(
        "2L (default), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, LF (limit forces), or two columns of strain and stress",
        "2L (по умолчанию), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, LF (предельные усилия) или два столбца: ε и σ",
    ),
)
_BEAM = (_B, _H, CONCRETE, REBAR, _AS, _A, _AS2, _A2, AXIAL, _METHOD)
_THESIS_BEAM = '120, 180, "B25", "A400", 216, 20, 216, 20, 0, "2L", "code=2012"'
_EPS_S = Text("ε_s (tension +)", "ε_s (растяжение +)")


def _rectangle(b: Values, h: Values, As: Bars, a: Values, As2: Bars, a2: Values) -> Rectangle:
    top_area = As2.area + As2.symmetric  # any area stands in for "sym", so that its place is checked
    BadInput.unless(a2 < h, _A2_OUTSIDE, "a2", a2=a2, h=h)
    a2 = where((a2 == _LEFT_OUT) | (top_area == 0), a, a2)
    BadInput.unless(a > As.diameter / 2, _BAR_STICKS_OUT, "a", d=As.diameter, a=a)
    BadInput.unless(a2 > As2.diameter / 2, _BAR_STICKS_OUT, "a2", d=As2.diameter, a=a2)
    return Rectangle.of(b, h, As.area, a, top_area, a2)


def _case(
    concrete: str, rebar: str, diagram: str | OwnCurve, options: Options, **size: Any
) -> tuple[Rectangle, Method]:
    return _rectangle(**size), Method.of(concrete, rebar, diagram, options.basis, options.net)


@formula(
    Text(
        "The ultimate moment of a rectangle, kN·m, about mid-depth, with the bottom face stretched.",
        "Предельный момент прямоугольного сечения, кН·м, относительно середины высоты; растянута нижняя грань.",
    ),
    *spread(*_BEAM),
    OPTIONS,
    example='300, 600, "B25", "A500", "3d25", 50',
    refuses=_REFUSED,
)
def NLM_MULT(N: Values, **beam: Any) -> Values:
    return M_ult(*_case(**beam), N) / KNM


@formula(
    Text(
        "Table: NLM_MULT's search for equilibrium, from both limit strains to Σ = 0.",
        "Таблица: итерации NLM_MULT, от предельных деформаций бетона и арматуры до равновесия Σ = 0.",
    ),
    *_BEAM,
    OPTIONS,
    example=_THESIS_BEAM,
    refuses=_REFUSED,
)
def NLM_ITERATIONS(N: float, options: Options, **beam: Any) -> Table:
    r, method = _case(options=options, **beam)
    BadInput.unless(not method.by_limit_forces, _NO_ITERATION, "diagram")
    N_s = Text("N_s (tension +), kN", "N_s (растяжение +), кН")
    titles = ("ε_b", _EPS_S, Text("χ, 1/m", "χ, 1/м"), in_mm("x"), "ε's", in_kn("N_b"), in_kn("N's"), N_s, in_kn("Σ"))
    rows = [
        [t.eps_b, t.eps_s, t.curvature / PER_METRE, t.x, t.eps_s2, t.N_b / KN, t.N_s2 / KN, t.N_s / KN, t.residual / KN]
        for t in strips.iterations(r, method.materials, N)
    ]
    return [header(options, *titles), *rows]


@formula(
    Text(
        "Table: the sum of moments behind NLM_MULT, its strains, the material that governs, and the least moment.",
        "Таблица: сумма моментов, дающая NLM_MULT, деформации, определяющий материал и наименьший момент.",
    ),
    *_BEAM,
    OPTIONS,
    example=_THESIS_BEAM,
    refuses=_REFUSED,
)
def NLM_DETAILS(N: float, options: Options, **beam: Any) -> Table:
    r, method = _case(options=options, **beam)
    M = M_ult(r, method, N)
    columns, by_concrete = (_block_columns if method.by_limit_forces else _moment_columns)(r, method, N, M)
    M_min, balanced = lower_moment(r, method, N)
    NoSuchState.unless(balanced, NOT_CONVERGED, "N")
    columns += [
        (GOVERNS, (CONCRETE_GOVERNS if by_concrete else STEEL_GOVERNS)(options.lang)),
        (in_knm("M_min"), M_min / KNM),
    ]
    return [header(options, *(title for title, _ in columns)), [value for _, value in columns]]


Columns = list[tuple[Text | str, Any]]


def _moment_columns(r: Rectangle, method: Method, N: float, M: float) -> tuple[Columns, bool]:
    state = limit_state(r, method.materials, N)
    last, m = strips.trial(r, state, N), strips.moments(r, state)
    columns: Columns = [
        (Text("N_bd, MPa", "N_bd, МПа"), m and m.N_bd),
        (Text("S_bd, MPa", "S_bd, МПа"), m and m.S_bd),
        (in_mm("z_b"), m and m.z_b),
        (in_mm("z's"), m and m.z_s2),
        (in_mm("z_s"), m and m.z_s),
        (in_knm("N_b·z_b"), m and m.M_b / KNM),
        (in_knm("σ_s·As·z_s"), m and m.M_s / KNM),
        (in_knm("σ's·A's·z's"), m and m.M_s2 / KNM),
        (in_knm("M_ult"), M / KNM),
        (in_knm("N·(h/2 − x)"), m and N * (r.h / 2 - (last.x or 0)) / KNM),
        (in_mm("x"), m and last.x),
        ("ε_b", last.eps_b),
        (_EPS_S, last.eps_s),
        (in_kn("Σ"), last.residual / KN),
    ]
    return columns, strips.concrete_governs(method.materials.concrete, state)


def _block_columns(r: Rectangle, method: Method, N: float, M: float) -> tuple[Columns, bool]:
    block = limit_forces.block(r, method.materials.concrete, method.materials.steel, N)
    columns: Columns = [
        (in_mm("h0"), r.h0),
        (in_mm("x"), block.x),
        ("ξ", block.x / r.h0),
        ("ξ_R", block.xi_R),
        (Text("SP 63", "СП 63"), limit_forces.clause(block, N)),
        (Text("formula", "формула"), limit_forces.moment_formula(block)),
        (in_mm("z"), block.z),
        (in_knm("M_ult"), M / KNM),
    ]
    return columns, block.over_reinforced


@formula(
    Text(
        "Table: the ultimate moment of a rectangle, kN·m, for classes B15 to B100 by each diagram.",
        "Таблица: предельный момент прямоугольного сечения, кН·м, для классов от B15 до B100 по каждой диаграмме.",
    ),
    *(_B, _H, REBAR, _AS, _A, _AS2, _A2, AXIAL),
    Arg(
        "diagrams",
        read_methods,
        Text(
            'Names in a range, or one text such as "2L SP63 LF". Default: six diagrams and LF',
            'Названия в диапазоне или текст вида "2L SP63 LF". По умолчанию шесть диаграмм и LF',
        ),
        default=TABLE_METHODS,
        zero_is_empty=True,
    ),
    OPTIONS,
    example='120, 180, "A400", 216, 20, 216, 20, 0, "2L SP63 LF", "code=2012"',
    refuses=(*_REFUSED, "Rb"),
)
def NLM_CLASS_TABLE(rebar: str, N: float, diagrams: tuple[str, ...], options: Options, **size: Any) -> Table:
    r, basis = _rectangle(**size), options.basis
    diagrams = diagrams or TABLE_METHODS

    def result(concrete: str, diagram: str) -> float | Refusal:
        try:
            return M_ult(r, Method.of(concrete, rebar, diagram, basis, options.net), N) / KNM
        except Refusal as refusal:
            return refusal

    rows = [[name, concrete_grade(name, basis).Rb, *(result(name, d) for d in diagrams)] for name in TABLE_CLASSES]
    return [header(options, Text("class", "класс"), Text("Rb, MPa", "Rb, МПа"), *diagrams), *rows]


@formula(
    Text(
        'The least area of bottom bars, mm², for M and N; with As2 = "sym", the least As = As2. Strength alone.',
        'Наименьшая площадь нижней арматуры, мм², для M и N; при As2 = "sym" — наименьшая As = As2. Только прочность.',
    ),
    *spread(
        *(_B, _H, CONCRETE, REBAR),
        Arg("M", MOMENT, Text("Moment about mid-depth, kN·m", "Момент относительно середины высоты, кН·м")),
        _A,
        replace(
            _AS2,
            reader=BARS_OR_SYMMETRIC,
            help=Text(
                'Top bars: mm², "2d16", or "sym" for the same as the bottom. Default none',
                'Верхняя арматура: мм², "2d16" или "sym" для симметричного армирования. По умолчанию её нет',
            ),
        ),
        *(_A2, AXIAL, _METHOD),
    ),
    OPTIONS,
    example='300, 600, "B25", "A500", 250, 50',
    refuses=_REFUSED,
)
def NLM_AS(M: Values, N: Values, As2: Bars, **beam: Any) -> Values:
    BadInput.unless(M >= 0, _HOGGING, "M")
    r, method = _case(As=Bars(0.0), As2=As2, **beam)
    return least_As(r, As2.symmetric > 0, method, N, M)
