"""docs/functions.md, from the registry."""

from xlnlm.cells.values import Cell
from xlnlm.commands.console import cell_text
from xlnlm.formulas import REGISTRY
from xlnlm.formulas.evaluate import evaluate
from xlnlm.formulas.registry import Formula

_ROWS_SHOWN = 6
_INTRODUCTION = """# Function reference

<!-- Written by `python -m scripts.generate`. Edit the registry in xlnlm/formulas/ instead. -->

Arguments in brackets may be left out. Those marked `*` also take ranges, and then give a range.
[Input](input.md) lists what may be typed, and the options; [Assumptions](assumptions.md) gives units and signs.
"""


def function_reference() -> str:
    index = [f"| [`{name}`](#{name.lower()}) | {formula.help.en} |" for name, formula in REGISTRY.items()]
    parts = [_INTRODUCTION, "\n".join(["| function | returns |", "|---|---|", *index, ""])]
    return "\n".join(parts + [_entry(formula) for formula in REGISTRY.values()])


def _entry(formula: Formula) -> str:
    lines = [
        f"## {formula.name}",
        "",
        f"`{formula.usage}`",
        "",
        formula.help.en,
        "",
        "| argument | meaning |",
        "|---|---|",
    ]
    lines += [f"| `{arg.name}` | {arg.help.en} |" for arg in formula.args]
    if not formula.volatile:
        example = f"{formula.name}({formula.example})"
        result = evaluate(example)
        lines += ["", f"`={example}` gives" + (":" if isinstance(result, list) else f" {cell_text(result)}.")]
        lines += ["", *_table(result)] if isinstance(result, list) else []
    return "\n".join([*lines, ""])


def _table(table: list[list[Cell]]) -> list[str]:
    def shown(cell: Cell) -> str:
        # Rounding noise differs between computers, and the page must not.
        return cell_text(0.0 if isinstance(cell, float) and abs(cell) < 1e-9 else _settled(cell), 5)

    header, *rows = table
    if len(rows) > _ROWS_SHOWN:
        rows = [*rows[: _ROWS_SHOWN - 2], ["…"] * len(header), rows[-1]]
    lines = [f"| {' | '.join(shown(cell) for cell in row)} |" for row in (header, *rows)]
    return [lines[0], "|" + "---|" * len(header), *lines[1:]]


def _settled(cell: Cell) -> Cell:
    return float(f"{cell:.9g}") if isinstance(cell, float) else cell
