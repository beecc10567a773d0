"""A workbook being written, and its pages."""

import io
import math
import re
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import xl_range, xl_range_abs, xl_rowcol_to_cell

from xlnlm.cells.cell_error import NOT_AVAILABLE, CellError
from xlnlm.sheets.kit import stored, styles
from xlnlm.sheets.kit.styles import Style
from xlnlm.text import Language, Text

FORMAT_VERSION = 1
FORMAT_PROPERTY, KIND_PROPERTY = "xlnlm format", "xlnlm workbook"

# A formula's last value, by sheet name, row and column.
Cached = Mapping[tuple[str, int, int], Any]

_A4 = 9
_LONGEST_SHEET_NAME = 31
_SCRATCH_WIDTH = 13
_NOTE_CHARACTERS_PER_WIDTH, _NOTE_LINE = 1.12, 10.5


class Formula(NamedTuple):
    """The only way to write a formula: a plain string is always text, whatever it starts with."""

    text: str


class Book:
    """A `streamed` book may be of any size, but each of its pages must be written from top to bottom."""

    def __init__(
        self, kind: str, title: Text, lang: Language, cached: Cached | None = None, streamed: bool = False
    ) -> None:
        self.lang = lang
        self.cached = cached or {}
        self.needs_mending = False
        self._buffer = io.BytesIO()
        self._formats: dict[frozenset[tuple[str, Any]], Any] = {}
        self._scratch = tempfile.TemporaryDirectory(prefix="xlnlm-", ignore_cleanup_errors=True) if streamed else None
        storage = {"constant_memory": True, "tmpdir": self._scratch.name} if self._scratch else {"in_memory": True}
        self.xlsx = xlsxwriter.Workbook(self._buffer, storage)
        # With the date fixed, the same content is the same bytes.
        self.xlsx.set_properties({"title": title(lang), "author": "xlnlm", "created": datetime(2026, 1, 1)})
        self.xlsx.set_custom_property(KIND_PROPERTY, kind)
        self.xlsx.set_custom_property(FORMAT_PROPERTY, FORMAT_VERSION)

    def say(self, text: Text | str) -> str:
        return text(self.lang) if isinstance(text, Text) else text

    def quote(self, text: Text | str) -> str:
        """Text as it stands inside a formula."""
        return '"' + self.say(text).replace('"', '""') + '"'

    def define(self, name: str, reference: str) -> None:
        self.xlsx.define_name(name, f"={reference}")

    def format(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self._formats:
            self._formats[key] = self.xlsx.add_format(styles.BASE | style)
        return self._formats[key]

    def page(self, name: Text | str, widths: Sequence[float], landscape: bool = False) -> "Page":
        """A sheet that prints on A4, one page wide. Any name is made legal and unique."""
        legal = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", self.say(name)).strip()[:_LONGEST_SHEET_NAME].strip() or "1"
        taken = {sheet.name.lower() for sheet in self.xlsx.worksheets()} | {"history"}
        unique, number = legal, 1
        while unique.lower() in taken:
            number += 1
            unique = f"{legal[: _LONGEST_SHEET_NAME - 7]} ({number})"
        return Page(self, self.xlsx.add_worksheet(unique), widths, landscape)

    def finish(self) -> bytes:
        self.xlsx.close()
        if self._scratch:
            self._scratch.cleanup()
        return stored.mended(self._buffer.getvalue()) if self.needs_mending else self._buffer.getvalue()


class Page:
    """Rows and columns count from 0. Methods that write a block return the first row below it."""

    def __init__(self, book: Book, sheet: Any, widths: Sequence[float], landscape: bool) -> None:
        self.book, self.sheet, self.widths = book, sheet, widths
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width, book.format({}))
        sheet.hide_gridlines(2)
        sheet.set_paper(_A4)
        if landscape:
            sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.7, 0.45, 0.55, 0.65)
        sheet.set_footer("&L&8xlnlm · &A&R&8&P / &N")

    @property
    def name(self) -> str:
        return self.sheet.name

    def pixels(self, first: int = 0, last: int | None = None) -> int:
        """The width of some columns."""
        return sum(int(width * 7 + 5) for width in self.widths[first : None if last is None else last + 1])

    def cell(self, row: int, column: int) -> str:
        """A cell, as a formula on this sheet refers to it."""
        return xl_rowcol_to_cell(row, column, True, True)

    def address(self, row: int, column: int, rows: int = 1, columns: int = 1) -> str:
        """Cells, as another sheet or a defined name refers to them."""
        return f"'{self.name}'!{xl_range_abs(row, column, row + rows - 1, column + columns - 1)}"

    def put(self, row: int, column: int, value: Any, style: Style = styles.CELL, span: int = 1, rows: int = 1) -> None:
        look = self.book.format(style)
        if span * rows > 1:
            self.sheet.merge_range(row, column, row + rows - 1, column + span - 1, "", look)
        if isinstance(value, Formula):
            cached = self.book.cached.get((self.name, row, column))
            self.book.needs_mending |= cached in ("", NOT_AVAILABLE)
            cached = "" if cached is None else stored.EMPTY_TEXT if cached == "" else cached
            self.sheet.write_formula(row, column, f"={value.text}", look, cached)
        elif isinstance(value, CellError):
            # A real error, and the one that charts leave out instead of drawing it as zero.
            self.sheet.write_formula(row, column, "=NA()", look, NOT_AVAILABLE)
        elif value is None or value == "":
            self.sheet.write_blank(row, column, None, look)
        elif isinstance(value, Text | str):
            self.sheet.write_string(row, column, self.book.say(value), look)
        else:
            self.sheet.write_number(row, column, value, look)

    def array(
        self,
        at: tuple[int, int],
        rows: int,
        formula: Formula,
        looks: Sequence[Style],
        header_lines: int = 1,
        spare_rows: bool = False,
    ) -> int:
        """A table-returning function as an array formula, `rows` high with its header, and a column for each look.

        `header_lines` is 0 for a table without a header. `spare_rows` hides the #N/A that pads a shorter table.
        """
        (top, left), self.book.needs_mending = at, True
        cells = xl_range(top, left, top + rows - 1, left + len(looks) - 1)
        for row in range(top, top + rows):
            for column, look in enumerate(looks, left):
                text = stored.array_head(cells, formula.text) if (row, column) == at else stored.INSIDE_ARRAY
                self.put(row, column, Formula(text), styles.HEADER if row == top and header_lines else look)
        if header_lines:
            self.sheet.set_row(top, 12 * header_lines + 4)
        if spare_rows:
            below = xl_range(top + 1, left, top + rows - 1, left + len(looks) - 1)
            self.highlight(below, f"ISNA({xl_range(top + 1, left, top + 1, left)})", styles.UNSEEN)
        return top + rows

    def highlight(self, cells: str, condition: str, style: Style) -> None:
        """A conditional format. The condition is written for the first of the cells, and names no other sheet."""
        rule = {"type": "formula", "criteria": f"={condition}", "format": self.book.xlsx.add_format(style)}
        self.sheet.conditional_format(cells.replace("$", ""), rule)

    def title(self, text: Text | str | Formula, subtitle: Text | str) -> int:
        self.sheet.set_row(0, 24)
        self.put(0, 0, text, styles.TITLE)
        return self.note(1, subtitle)

    def heading(self, row: int, text: Text | str | Formula, column: int = 0) -> int:
        self.sheet.set_row(row, 22)
        self.put(row, column, text, styles.HEADING)
        return row + 1

    def note(self, row: int, text: Text | str) -> int:
        """Small print across the page, on as many lines as it needs."""
        per_line = sum(self.widths) * _NOTE_CHARACTERS_PER_WIDTH
        lines = sum(math.ceil(len(part) / per_line) for part in self.book.say(text).split("\n"))
        self.sheet.set_row(row, _NOTE_LINE * max(lines, 1) + 3)
        self.put(row, 0, text, styles.NOTE, span=len(self.widths))
        return row + 1

    def cells(self, row: int, column: int, values: Iterable[Any], style: Style | Sequence[Style] = styles.CELL) -> int:
        for i, value in enumerate(values):
            self.put(row, column + i, value, style if isinstance(style, dict) else style[i])
        return row + 1

    def header(self, row: int, column: int, titles: Iterable[Any], lines: int = 1) -> int:
        self.sheet.set_row(row, 12 * lines + 4)
        return self.cells(row, column, titles, styles.HEADER)

    def facts(
        self, row: int, column: int, facts: Iterable[Sequence[Any]], span: int, style: Style = styles.CELL
    ) -> int:
        """Rows of a label `span` columns wide, a value and a unit."""
        for label, value, unit in facts:
            self.put(row, column, label, styles.LABEL, span)
            row = self.cells(row, column + span, (value, unit), (style, styles.CELL))
        return row

    def status(self, row: int, formula: str) -> int:
        """A line across the page for a formula that gives a complaint, or ""."""
        self.sheet.set_row(row, 26)
        self.put(row, 0, Formula(formula), styles.ALERT, len(self.widths))
        return row + 1

    def scratch_columns(self, count: int) -> None:
        """Make room for working cells to the right of what is printed."""
        self.sheet.set_column(len(self.widths), len(self.widths) + count - 1, _SCRATCH_WIDTH, self.book.format({}))

    def new_page_at(self, *rows: int) -> None:
        self.sheet.set_h_pagebreaks(list(rows))

    def print_to(self, row: int) -> None:
        """Print the rows above this one, in the columns that have widths. Scratch work may stand right and below."""
        self.sheet.print_area(0, 0, row - 1, len(self.widths) - 1)
