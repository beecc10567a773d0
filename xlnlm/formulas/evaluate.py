"""A formula given as text, as `xlnlm eval` takes it."""

from xlnlm.cells.formula_text import Call, parse
from xlnlm.cells.values import Cell
from xlnlm.errors import BadInput, problem
from xlnlm.formulas import REGISTRY, CellError

_UNKNOWN_FUNCTION = problem(
    "there is no function {name}", "The functions are {names}", "функции {name} нет", "Есть функции {names}"
)


def evaluate(text: str) -> Cell:
    """Raises BadInput if the text is no formula. A function's own refusal comes back as a CellError."""
    return _value(parse(text))


def _value(node: Cell) -> Cell:
    if isinstance(node, list):
        return [_value(item) for item in node]
    if not isinstance(node, Call):
        return node
    BadInput.unless(node.name in REGISTRY, _UNKNOWN_FUNCTION, "formula", name=node.name[:40], names=", ".join(REGISTRY))
    args = _value(node.args)
    return next((arg for arg in args if isinstance(arg, CellError)), None) or REGISTRY[node.name](*args)
