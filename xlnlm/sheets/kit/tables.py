"""Tables of formulas, written with keys in place of addresses.

In a formula, [key] is that column's cell in the same row, [key-1] and [key+1] are the cells above and below, and
[key:] is the whole column. Any other [key] is looked up among the `known` addresses.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_range, xl_range_abs, xl_rowcol_to_cell

from xlnlm.sheets.kit import styles
from xlnlm.sheets.kit.book import Formula, Page
from xlnlm.sheets.kit.charts import Span
from xlnlm.sheets.kit.styles import Style
from xlnlm.text import Language, Text, in_both
from xlnlm.working import Clause

Known = Mapping[str, str]

ROW_HEIGHT = 12
_CITED = Text("{text} ({place})", "{text} (п. {place})")
_KEY = re.compile(r"\[(\w+)([+-]\d+|:)?\]")


def filled(formula: str, known: Known) -> str:
    """The formula with its known keys replaced; the rest are left for a table to fill."""
    return _KEY.sub(lambda key: key[0] if key[2] else known.get(key[1], key[0]), formula)


def drawable(formula: str) -> str:
    """A chart leaves out #N/A, but draws any other error as zero."""
    return f"IFERROR({formula},NA())"


def first_failure(page: Page, rules: Iterable[tuple[str, Text]], otherwise: str = '""') -> str:
    """A formula for the message of the first condition that is false, or is an error."""
    for condition, message in reversed(list(rules)):
        otherwise = f"IF(IFERROR({condition},FALSE),{otherwise},{page.book.quote(message)})"
    return otherwise


class Column(NamedTuple):
    """`content` is one formula for every row, or a function from the row's index to a value or a Formula.

    `scratch` columns come last in a table, and stand to the right of the printed page.
    """

    key: str
    title: Text | str | Formula
    content: str | Callable[[int], Any]
    style: Style = styles.CELL
    scratch: bool = False


def scratch(columns: Iterable[Column]) -> list[Column]:
    return [column._replace(style=column.style | styles.SMALL, scratch=True) for column in columns]


def starting(first: Sequence[Any], rest: str) -> Callable[[int], Any]:
    """A column's content whose first rows differ."""
    return lambda i: first[i] if i < len(first) else Formula(rest)


@dataclass(frozen=True)
class Table:
    """The header is in `row`. Other formulas may refer to a table before it is written."""

    page: Page
    row: int
    column: int
    columns: Sequence[Column]
    count: int

    @property
    def end(self) -> int:
        return self.row + 1 + self.count

    @cached_property
    def _places(self) -> dict[str, int]:
        places, place = {}, self.column
        for column in self.columns:
            places[column.key] = place = max(place, len(self.page.widths)) if column.scratch else place
            place += 1
        return places

    def place(self, key: str) -> int:
        return self._places[key]

    def cell(self, key: str, index: int) -> str:
        return xl_rowcol_to_cell(self.row + 1 + index % self.count, self.place(key), True, True)

    def range(self, key: str) -> str:
        return xl_range_abs(self.row + 1, self.place(key), self.end - 1, self.place(key))

    def address(self, key: str, index: int) -> str:
        """A cell, as another sheet refers to it."""
        return f"'{self.page.name}'!{self.cell(key, index)}"

    def span(self, key: str, first: int = 0, count: int | None = None) -> Span:
        top = self.row + 1 + first
        return Span(self.page, self.place(key), top, self.end - 1 if count is None else top + count - 1)

    def define(self, name: str, key: str) -> None:
        self.page.book.define(name, self.page.address(self.row + 1, self.place(key), self.count))

    def define_all(self, name: str, first: str, last: str) -> None:
        """The columns from one key to another."""
        width = self.place(last) - self.place(first) + 1
        self.page.book.define(name, self.page.address(self.row + 1, self.place(first), self.count, width))

    def write(self, known: Known | None = None, header_lines: int = 1) -> int:
        for column in self.columns:
            self.page.header(self.row, self.place(column.key), [column.title], header_lines)
        for index in range(self.count):
            self.page.sheet.set_row(self.row + 1 + index, ROW_HEIGHT)
            for column in self.columns:
                value = Formula(column.content) if isinstance(column.content, str) else column.content(index)
                if isinstance(value, Formula):
                    value = Formula(self._addressed(value.text, index, known or {}))
                self.page.put(self.row + 1 + index, self.place(column.key), value, styles.CELL | column.style)
        return self.end

    def highlight(self, condition: str, style: Style, first: int = 0, count: int | None = None) -> None:
        """Format the rows, from the index `first` on, in which the condition holds."""
        left = self.span(self.columns[0].key, first, count)
        cells = xl_range(left.first, left.column, left.last, self.place(self.columns[-1].key))
        self.page.highlight(cells, self._addressed(condition, first, {}, fixed_column=True), style)

    def fold(self, first: int, count: int) -> None:
        """Collapse some rows of a written table into a group that the user can open."""
        for row in range(self.row + 1 + first, self.row + 1 + first + count):
            self.page.sheet.set_row(row, ROW_HEIGHT, None, {"level": 1, "hidden": True})
        self.page.sheet.set_row(self.row + 1 + first + count, ROW_HEIGHT, None, {"collapsed": True})

    def _addressed(self, formula: str, index: int, known: Known, fixed_column: bool = False) -> str:
        def address(match: re.Match[str]) -> str:
            key, shift = match.groups()
            if key not in self._places:
                return known[key]
            if shift == ":":
                return self.range(key)
            return xl_rowcol_to_cell(self.row + 1 + index + int(shift or 0), self.place(key), False, fixed_column)

        return _KEY.sub(address, formula)


class Step(NamedTuple):
    """One line of a hand calculation. `shown` is the formula as a checker reads it, with its clause."""

    key: str
    label: Text | str | Formula
    shown: Text | str
    formula: str
    style: Style = styles.CELL


def by_clause(
    key: str, label: Text | str, clause: Clause[...], style: Style, shown: Text | None = None, /, **cells: Any
) -> Step:
    """A step whose formula and its text are a clause's. One with branches needs `shown`, to say them in words."""
    symbols = {name: name if isinstance(cell, str) else cell for name, cell in cells.items()}

    def cited(lang: Language) -> str:
        return _CITED(lang, text=shown or clause.text(lang, **symbols), place=clause.place)

    return Step(key, label, in_both(cited), clause.cell(**cells), style)


def step_addresses(row: int, steps: Sequence[Step], label_span: int) -> dict[str, str]:
    """Where `write_steps` will put the values, for formulas that are written before them."""
    return {step.key: xl_rowcol_to_cell(at, label_span, True, True) for at, step in enumerate(steps, row)}


def write_steps(page: Page, row: int, steps: Sequence[Step], known: dict[str, str], label_span: int) -> int:
    """Rows of label, value and formula across the page. The steps' addresses join `known`."""
    known |= step_addresses(row, steps, label_span)
    for step in steps:
        page.sheet.set_row(row, ROW_HEIGHT + 2)
        page.put(row, 0, step.label, styles.LABEL | {"shrink": True}, label_span)
        page.put(row, label_span, Formula(filled(step.formula, known)), styles.CELL | step.style)
        look = styles.LABEL | styles.SMALL | {"shrink": True}
        page.put(row, label_span + 1, step.shown, look, len(page.widths) - label_span - 1)
        row += 1
    return row
