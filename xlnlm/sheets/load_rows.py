"""The rows of a load table, read into arrays. A bad row is noted, and the rest go on."""

import re
from array import array
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from xlnlm.cells.quantities import Quantity, unit_key
from xlnlm.cells.values import EMPTY, Cell, is_blank, shown, text_of
from xlnlm.errors import BadInput, Refusal, problem
from xlnlm.sheets.load_layout import LENGTHS, LOADS, OPTION_COLUMNS, Layout, Reading
from xlnlm.sheets.user_table import Column
from xlnlm.text import Language

MOST_ROWS = 1_048_000  # what a worksheet holds under its header

_PLAIN = re.compile(r"-?\d{1,15}(?:[.,]\d+)?(?:[eE][+-]?\d\d?)? *", re.ASCII)
_LENGTH = re.compile(r"\bl([0o][xy]?)? ?=", re.IGNORECASE)
_MOSTLY = 0.8

_ROW_COUNT = problem(
    "a table takes from 1 to {most:,} rows of loads",
    "Put one combination in each row under the header, and split a longer table",
    "в таблице может быть от 1 до {most} строк с усилиями",
    "Задайте по одному сочетанию в каждой строке под заголовком; длинную таблицу разбейте на части",
)
_WHICH_SIGN = problem(
    "N is negative in {count} of {total} rows, as it is where SCAD or LIRA mean compression. Do these rows compress?",
    "If so, add --compression negative. If they are in tension, add --compression positive",
    "N отрицательна в {count} строках из {total}; так в SCAD и ЛИРА обозначают сжатие. Эти элементы сжаты?",
    "Если да, добавьте --compression negative. Если они растянуты, добавьте --compression positive",
)


class Names:
    """A column of texts that repeat, kept as numbers."""

    def __init__(self) -> None:
        self.codes = array("i")
        self._known: dict[str, int] = {}

    def append(self, text: str) -> None:
        self.codes.append(self._known.setdefault(text, len(self._known)))

    @property
    def texts(self) -> list[str]:
        return list(self._known)


@dataclass
class LoadRows:
    """Loads are in N and N·mm with compression positive; NaN in a bad row, whose fault is in `faults`."""

    numbers: "array[int]" = field(default_factory=lambda: array("i"))
    loads: "array[float]" = field(default_factory=lambda: array("d"))  # N, Mx and My of each row in turn
    names: dict[str, Names] = field(
        default_factory=lambda: {key: Names() for key in ("sheet", "member", "section", "case", "options")}
    )
    faults: dict[int, str] = field(default_factory=dict)


def read_rows(
    layouts: Sequence[Layout], name: str, reading: Reading, lang: Language, progress: Callable[[int], None]
) -> LoadRows:
    rows = LoadRows()
    for layout in layouts:
        _read_table(rows, layout, lang, progress)
        BadInput.unless(len(rows.numbers) <= MOST_ROWS, _ROW_COUNT, name, most=MOST_ROWS)
    BadInput.unless(len(rows.numbers) > 0, _ROW_COUNT, name, most=MOST_ROWS)
    if not reading.compression and layouts[0].signs.get("N") == 1:
        N = np.asarray(rows.loads)[::3]
        count, total = int((N < 0).sum()), int((np.abs(N) > 0).sum())
        plausible = count < _MOSTLY * total and not any(layout.has_shear for layout in layouts)
        BadInput.unless(plausible or not count, _WHICH_SIGN, name, count=count, total=N.size)
    return rows


def _read_table(rows: LoadRows, layout: Layout, lang: Language, progress: Callable[[int], None]) -> None:
    table, columns = layout.table, layout.columns
    numbers = [_number_reader(layout, key) for key in LOADS]
    texts = {key: _text_reader(layout, columns.get(key)) for key in ("member", "section", "case")}
    options = [(key, _text_reader(layout, columns[key])) for key in OPTION_COLUMNS if key in columns]
    titles = [(column.place, column.title) for key, column in columns.items() if key in LOADS]
    member, section, lengths = "", "", dict[str, str]()
    for number, cells in table.rows():
        cells = [*cells, *[None] * (table.width - len(cells))]
        said = dict.fromkeys(rows.names, "") | {"sheet": table.source.sheet}
        before = member, section, lengths
        try:
            for key, read in texts.items():
                said[key] = read(cells)
            if "member" in columns and not said["member"]:  # as under a merged cell
                said["member"], said["section"] = member, said["section"] or section
            if (member, section) != (said["member"], said["section"]):
                member, section, lengths = said["member"], said["section"], {}
            if options:
                # A member's length holds for its rows below: to lose it would pass a slender column as a short one.
                given = {key: read(cells) or lengths.get(key, "") for key, read in options}
                lengths = {key: text for key, text in given.items() if key in LENGTHS or _LENGTH.search(text)}
                said["options"] = " ".join(t if key == "options" else f"{key}={t}" for key, t in given.items() if t)
            table.require_no_overflow(cells)
            loads = [read(cells) for read in numbers]
        except Refusal as refusal:
            if all(isinstance(cells[place], str) and cells[place].split() == title.split() for place, title in titles):
                member, section, lengths = before
                continue  # the header again, at the top of a page
            loads, rows.faults[len(rows.numbers)] = [np.nan] * 3, refusal.describe(lang)
        rows.numbers.append(number)
        rows.loads.extend(loads)
        for key, names in rows.names.items():
            names.append(said[key])
        progress(len(rows.numbers))
        if len(rows.numbers) > MOST_ROWS:
            return


def _number_reader(layout: Layout, key: str) -> Callable[[list[Cell]], float]:
    if key not in layout.columns:
        return lambda _: 0.0
    column, sign = layout.columns[key], layout.signs[key]
    quantity = column.field.quantity
    assert isinstance(quantity, Quantity)
    factor = quantity.units[unit_key(column.unit)] if column.unit else quantity.factor
    largest, comma_separates = quantity.high * quantity.factor, layout.table.source.delimiter == ","

    def read(cells: list[Cell]) -> float:
        cell = plain = cells[column.place]
        if type(cell) is str and _PLAIN.fullmatch(cell) and not (comma_separates and "," in cell):
            plain = float(cell.replace(",", "."))
        if type(plain) in (float, int) and abs(plain) <= largest / factor:
            return sign * factor * plain + 0.0
        try:
            value = layout.table.value(column, cell)
            BadInput.unless(key == "My" or not is_blank(value), EMPTY, "")
            return 0.0 if is_blank(value) else sign * quantity(value)
        except Refusal as refusal:
            refusal.argument = " = ".join(filter(None, (column.title, shown(cell) if type(cell) is not type else "")))
            raise

    return read


def _text_reader(layout: Layout, column: Column | None) -> Callable[[list[Cell]], str]:
    if column is None:
        return lambda _: ""
    known: dict[str, str] = {}

    def tidy(cell: Cell) -> str:
        try:
            return text_of(layout.table.value(column, cell))
        except Refusal as refusal:
            refusal.argument = column.title
            raise

    def read(cells: list[Cell]) -> str:
        cell = cells[column.place]
        if type(cell) is not str:
            return tidy(cell)
        if len(known) > 10_000:
            known.clear()
        return known[cell] if cell in known else known.setdefault(cell, tidy(cell))

    return read
