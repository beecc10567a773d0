"""NLM_WHY: an error value cannot carry its message, so this lists them."""

from xlnlm.cells.options import Options
from xlnlm.cells.values import Table
from xlnlm.formulas.common import OPTIONS, header
from xlnlm.formulas.registry import REFUSALS, formula
from xlnlm.text import Text

_MOST_ROWS = 20
_TITLES = (
    Text("function", "функция"),
    Text("argument", "аргумент"),
    Text("value", "значение"),
    Text("cause", "причина"),
    Text("what to do", "что сделать"),
)


@formula(
    Text(
        "Table: the latest refusals, newest first, each with its cause and what to type instead.",
        "Таблица: последние отказы, начиная с самого нового, с причиной и способом исправления.",
    ),
    OPTIONS,
    example="",
    refuses=(),
    volatile=True,
)
def NLM_WHY(options: Options) -> Table:
    asked = options.given.get("lang")
    rows = dict.fromkeys(
        (e.function, e.argument, e.value, e.refusal.cause(asked or e.lang), e.refusal.cure(asked or e.lang))
        for e in reversed(REFUSALS)
    )
    return [header(options, *_TITLES), *map(list, rows)][: _MOST_ROWS + 1]
