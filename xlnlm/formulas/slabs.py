"""Worksheet functions for engineers who run the four models of a flat slab in SCAD or LIRA."""

from xlnlm.cells.arguments import Arg
from xlnlm.cells.options import READERS, Choice, Options
from xlnlm.cells.slab_loads import Loads, read_loads
from xlnlm.cells.values import Table
from xlnlm.formulas.common import CONCRETE, OPTIONS, REBAR, header
from xlnlm.formulas.registry import formula
from xlnlm.slab.loads import stages
from xlnlm.slab.model_table import model_table
from xlnlm.slab.models import NUMBERS
from xlnlm.text import Text

# The model decides the load, the creep and the values, and one given property could not serve all four.
_FIXED_BY_THE_MODELS = READERS.keys() - {"code", "humidity", "lang", "Ry"}

_LOADS = Arg(
    "loads",
    read_loads,
    Text(
        "Rows of name, normative kPa, γf and long-term share, own weight first. "
        "A live load may go on with the share of the area that each pattern covers",
        "Строки: название, нормативное значение в кПа, γf, доля длительности; собственный вес первым. "
        "Для временной нагрузки далее можно задать долю площади в каждой схеме загружения",
    ),
)
_MODEL = Arg(
    "model",
    Choice({number: f"{number} M{number}" for number in NUMBERS}),
    Text(
        "1: design, whole load; 2: design, long-term; 3: normative, whole load; 4: normative, long-term",
        "1 — расчётная полная нагрузка; 2 — расчётная длительная; 3 — нормативная полная; 4 — нормативная длительная",
    ),
)
_PARTS = {
    "whole": Text("whole", "полная"),
    "long": Text("long", "длительная"),
    "short": Text("short", "кратковременная"),
}
_STEP_TITLES = (
    Text("pattern", "схема"),
    Text("load", "нагрузка"),
    Text("part", "часть"),
    Text("area", "доля площади"),
    Text("step factor", "коэффициент шага"),
    Text("steps", "число шагов"),
    Text("last step", "последний шаг"),
    Text("γf", "γf"),
    Text("long-term share", "доля длительности"),
)


@formula(
    Text(
        "A table of the four material models of a nonlinear slab: design and normative, short- and long-term.",
        "Таблица четырёх моделей материалов для нелинейного расчёта плиты: расчётные и нормативные "
        "характеристики при кратковременной и длительной нагрузке.",
    ),
    CONCRETE,
    REBAR,
    OPTIONS,
    example='"B25", "A500", "humidity=low"',
    refuses=_FIXED_BY_THE_MODELS,
)
def NLM_MODELS(concrete: str, rebar: str, options: Options) -> Table:
    lang = options.lang
    titles = [Text(f"model {number}", f"модель {number}") for number in NUMBERS]
    return [
        header(options, Text("symbol", "обозначение"), *titles, Text("unit", "единица"), Text("meaning", "пояснение")),
        *(
            [symbol, *(v(lang) if isinstance(v, Text) else v for v in values), unit.name(lang), meaning(lang)]
            for symbol, values, unit, meaning in model_table(concrete, rebar, options.basis)
        ),
    ]


@formula(
    Text(
        "A table of one model's load steps, as factors on the design loads, with γf and the long-term share of "
        "each combination.",
        "Таблица шагового нагружения одной модели: коэффициенты к расчётным нагрузкам, а также γf и доля "
        "длительности каждого сочетания.",
    ),
    _LOADS,
    _MODEL,
    OPTIONS,
    example='{"own weight",4.9,1.1,1;"roof",16,1.15,1;"people",4,1.2,0.35}, 3',
    refuses=_FIXED_BY_THE_MODELS,
)
def NLM_STEPS(loads: Loads, model: int, options: Options) -> Table:
    table: Table = [header(options, *_STEP_TITLES)]
    for pattern, areas in enumerate(loads.areas, 1):
        for load, part, *numbers in stages(loads.loads, areas, model):
            table.append([pattern, *header(options, load.name, _PARTS[part]), *numbers])
    return table
