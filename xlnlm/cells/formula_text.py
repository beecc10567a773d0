"""A formula typed as text: NAME(arguments), with literals, array constants and nested calls. Nothing is executed."""

import re
from typing import NamedTuple

from xlnlm.cells.cell_error import EXCEL_ERRORS
from xlnlm.cells.quantities import split_number
from xlnlm.cells.values import LONGEST_TEXT, Cell, text_of
from xlnlm.errors import BadInput, problem

_DEEPEST = 20
_QUOTED = r'"(?:[^"]|"")*"|\'[^\']*\'|«[^»]*»|“[^”]*”'
_TRUTH = {"TRUE": True, "FALSE": False, "ИСТИНА": True, "ЛОЖЬ": False}

_MALFORMED = problem(
    "it cannot be read at character {place}: {rest}",
    'Type it as in a cell, such as NLM_MULT(300, 600, "B25", "A500", "3d25", 50), and check the brackets and quotes',
    "её не удаётся прочитать с позиции {place}: {rest}",
    'Введите её как в ячейке, например NLM_MULT(300; 600; "B25"; "A500"; "3d25"; 50), и проверьте скобки и кавычки',
)
_TOO_BIG = problem(
    "it is longer than {longest} characters or nested deeper than {deepest}",
    "Split it",
    "она длиннее {longest} знаков или вложена глубже {deepest} уровней",
    "Разбейте её на части",
)


class Call(NamedTuple):
    name: str
    args: list[Cell]  # cell values and Calls


def parse(text: str) -> Call:
    """With a `;` between any arguments, the formula is read the Russian way: commas are then decimal marks."""
    BadInput.unless(len(text) <= LONGEST_TEXT, _TOO_BIG, "formula", longest=LONGEST_TEXT, deepest=_DEEPEST)
    text = text.strip()
    if text[:1] == text[-1:] == "'":  # Windows's cmd passes single quotes on
        text = text[1:-1].strip()
    parser = _Parser(text.removeprefix("="))
    call = parser.value(0)
    if not isinstance(call, Call):
        parser.at = 0
    if not isinstance(call, Call) or parser.text[parser.at :].strip():
        raise parser.malformed()
    return call


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.at = text, 0
        russian = ";" in re.sub(r"\{[^{}]*\}", "", re.sub(_QUOTED, "", text))
        self.separator, self.new_row = (";", "[:|]") if russian else (",", "[;|]")

    def take(self, pattern: str) -> str | None:
        match = re.compile(rf"\s*({pattern})").match(self.text, self.at)
        if not match:
            return None
        self.at = match.end()
        return match[1]

    def malformed(self) -> BadInput:
        return BadInput(_MALFORMED, "formula", place=self.at + 1, rest=self.text[self.at : self.at + 20] or "…")

    def value(self, depth: int) -> Cell:
        BadInput.unless(depth <= _DEEPEST, _TOO_BIG, "formula", longest=LONGEST_TEXT, deepest=_DEEPEST)
        if quoted := self.take(_QUOTED):
            return quoted[1:-1].replace('""', '"')
        if name := self.take(r"[A-Za-z_][\w.]*\s*\("):
            args = self.row(depth)
            return self.closed(r"\)", Call(name[:-1].strip().upper(), [] if args == [None] else args))
        if self.take(r"\{"):
            rows = [self.row(depth)]
            while self.take(self.new_row):
                rows.append(self.row(depth))
            return self.closed(r"\}", rows)
        return _literal(self.take(rf'[^{self.separator};:|(){{}}"]*') or "")

    def row(self, depth: int) -> list[Cell]:
        values = [self.value(depth + 1)]
        while self.take(self.separator):
            values.append(self.value(depth + 1))
        return values

    def closed(self, bracket: str, value: Cell) -> Cell:
        if not self.take(bracket):
            raise self.malformed()
        return value


def _literal(word: str) -> Cell:
    """A word without quotes is text, since shells on Windows strip them."""
    word = word.strip()
    if word.upper() in EXCEL_ERRORS:
        return word.upper()
    word = text_of(word)
    if word.upper() in _TRUTH:
        return _TRUTH[word.upper()]
    parts = split_number(word)
    return parts[0] if parts and not parts[1] else word or None
