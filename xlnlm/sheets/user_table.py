"""A user's table in a file: finding its header, and reading its rows by the columns' names and units."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, zip_longest
from pathlib import Path
from typing import NamedTuple

from xlnlm.cells.quantities import Quantity, split_number, unit_key
from xlnlm.cells.values import Cell, error_code, fold, is_blank, is_number, shown, text_of
from xlnlm.errors import BadInput, problem
from xlnlm.sheets.file_rows import Source, Uncalculated, sources
from xlnlm.text import Language, Text

_HEADER_WITHIN = 50
_PRIMES = str.maketrans("’′`´", "''''")
_GROUPED = re.compile(r"\s*[+-]?[1-9]\d{0,2},\d{3}\s*")

_NO_HEADER = problem(
    "no row among the first {within} names the columns {missing}",
    "Put a header such as this above the values: {example}",
    "среди первых {within} строк нет заголовка со столбцами {missing}",
    "Добавьте над значениями строку заголовка, например: {example}",
)
_TWICE = problem(
    'the columns "{first}" and "{second}" are both {key}',
    "Rename or remove one of them",
    "столбцы «{first}» и «{second}» оба означают {key}",
    "Переименуйте или удалите один из них",
)
_HEADER_UNIT = problem(
    'the unit in the header "{title}" does not fit {key}',
    'Write the header like "{key}, {unit}"',
    "единица в заголовке «{title}» не подходит для {key}",
    "Запишите заголовок как «{key}, {unit}»",
)
_OVERFLOW = problem(
    "the row has more values than the header has columns",
    "If commas are decimal marks, separate the columns with semicolons",
    "в строке больше значений, чем столбцов в заголовке",
    "Если запятая отделяет дробную часть, разделяйте столбцы точкой с запятой",
)
_AMBIGUOUS = problem(
    "{value} may have a decimal comma or a thousands separator",
    "Write it with a decimal point and no separator",
    "в {value} запятая может отделять и дробную часть, и тысячи",
    "Запишите число с десятичной точкой и без разделителя разрядов",
)
_NO_VALUE = problem(
    "its formula was saved without a value",
    "Open the workbook in Excel or LibreOffice and save it again",
    "формула сохранена без значения",
    "Откройте книгу в Excel или LibreOffice и сохраните её заново",
)
_READ_AS = Text("{source}; header in row {row}: {columns}", "{source}; заголовок в строке {row}: {columns}")


class Field(NamedTuple):
    key: str
    synonyms: str = ""  # separated by |
    quantity: Quantity | None = None
    required: bool = False


class Column(NamedTuple):
    place: int
    title: str
    field: Field
    unit: str  # empty where it is the unit that a bare number has anyway
    has_unit: bool


@dataclass(frozen=True)
class UserTable:
    source: Source
    header_row: int
    first_row: int
    width: int
    columns: Mapping[str, Column]
    unknown: Sequence[str]  # titles that name no field
    preamble: str  # the text above the header

    def description(self, lang: Language) -> str:
        columns = "; ".join(
            key if fold(c.title) == fold(key) and not c.unit else f"{c.title} → {key}{c.unit and f' [{c.unit}]'}"
            for key, c in self.columns.items()
        )
        return _READ_AS(lang, source=self.source.description(lang), row=self.header_row, columns=columns)

    def rows(self) -> Iterator[tuple[int, list[Cell]]]:
        """The numbered rows under the header that hold anything."""
        for number, cells in self.source.rows():
            if number >= self.first_row and not all(map(is_blank, cells)):
                yield number, cells

    def values(self, cells: list[Cell]) -> dict[str, Cell]:
        """A row as a worksheet function takes it: a number carries its column's unit."""
        self.require_no_overflow(cells)
        return {key: self.value(c, cells[c.place] if c.place < len(cells) else None) for key, c in self.columns.items()}

    def require_no_overflow(self, cells: list[Cell]) -> None:
        if self.source.delimiter and not all(map(is_blank, cells[self.width :])):
            raise BadInput(_OVERFLOW)

    def value(self, column: Column, cell: Cell) -> Cell:
        BadInput.unless(cell is not Uncalculated, _NO_VALUE, column.field.key)
        if not column.field.quantity or is_blank(cell) or error_code(cell):
            return cell
        if isinstance(cell, str):
            if self.source.delimiter == "," and _GROUPED.fullmatch(cell):
                raise BadInput(_AMBIGUOUS, column.field.key, value=shown(cell))
            parts = split_number(text_of(cell))
            cell = parts[0] if parts and not parts[1] else cell
        return f"{cell!r} {column.unit}" if column.unit and is_number(cell) else cell


def find_tables(path: Path, fields: Sequence[Field]) -> list[UserTable]:
    return tables_in(sources(path), str(path), fields)


def tables_in(
    candidates: Sequence[Source], name: str, fields: Sequence[Field], one_of: Sequence[str] = ()
) -> list[UserTable]:
    """Each sheet whose header has the required fields and any `one_of`, or the one table of a text file."""
    names = _names(fields)
    needs = [*([field.key] for field in fields if field.required), *([one_of] if one_of else [])]
    tables, fewest_missing = [], [keys[0] for keys in needs]
    for source in candidates:
        top = [(n, [_title(cell) for cell in cells]) for n, cells in islice(source.rows(), _HEADER_WITHIN)]
        for place, (number, titles) in enumerate(top):
            # A header of two tiers has its columns of names in the upper one.
            tiers = zip_longest(titles, top[place - 1][1] if place else [], fillvalue="")
            titles = [own or (above if _is_label(above, names) else "") for own, above in tiers]
            matches = {i: match for i, title in enumerate(titles) if (match := _match(title, names))}
            found = {field.key for field, _ in matches.values()}
            missing = [keys[0] for keys in needs if found.isdisjoint(keys)]
            fewest_missing = min(fewest_missing, missing, key=len)
            if not missing:
                preamble = " ".join(title for _, above in top[:place] for title in above)
                tables.append(_table(name, source, [(number, titles), *top[place + 1 : place + 2]], matches, preamble))
                break
    if not tables:
        example = "; ".join(field.key for field in fields if field.required or field.key in one_of[:2])
        raise BadInput(_NO_HEADER, name, within=_HEADER_WITHIN, missing=", ".join(fewest_missing), example=example)
    return tables if tables[0].source.sheet else [max(tables, key=lambda table: len(table.columns))]


def field_named(title: str, fields: Sequence[Field]) -> Field | None:
    match = _match(_title(title), _names(fields))
    return match[0] if match else None


def _names(fields: Sequence[Field]) -> dict[str, Field]:
    return {_name_key(name): field for field in fields for name in (field.key, *field.synonyms.split("|")) if name}


def _is_label(title: str, names: Mapping[str, Field]) -> bool:
    match = _match(title, names)
    return match is not None and not match[0].quantity


def _title(cell: Cell) -> str:
    return "" if error_code(cell) or cell is Uncalculated else text_of(str(cell)[:200] if cell is not None else "")


def _name_key(name: str) -> str:
    return re.sub(r"[ _.:*#]", "", fold(text_of(name.translate(_PRIMES))).replace("́", "'"))


def _match(title: str, names: Mapping[str, Field]) -> tuple[Field, str] | None:
    """The field that a title names, and what follows the name: "Ширина b, мм" is b, in мм."""
    for end in reversed([*(m.start() for m in re.finditer(r"[ ,_(\[]", title)), len(title)]):
        name, rest = title[:end], title[end:].strip(" ,_()[]")
        words = {names.get(_name_key(word)) for word in name.split()}
        field = names.get(_name_key(name)) or (words.pop() if len(words) == 1 else None)
        if field and (not rest or (field.quantity and (title[end] in ",([" or unit_key(rest) in field.quantity.units))):
            return field, rest
    return None


def _table(
    name: str, source: Source, top: list[tuple[int, list[str]]], matches: Mapping[int, tuple[Field, str]], preamble: str
) -> UserTable:
    header_row, titles = top[0]
    first_row, units = header_row + 1, {i: unit for i, (_, unit) in matches.items()}
    if len(top) > 1:
        below = {i: title.strip("()[]") for i, title in enumerate(top[1][1]) if title.strip("-–— ")}
        quantities = {i: matches[i][0].quantity for i in below if i in matches}
        if quantities and all(q and unit_key(below[i]) in q.units for i, q in quantities.items()):  # a row of units
            first_row, units = top[1][0] + 1, units | below

    columns: dict[str, Column] = {}
    for i, (field, _) in matches.items():
        if field.key in columns:
            raise BadInput(_TWICE, name, first=columns[field.key].title, second=titles[i], key=field.key)
        unit, quantity = units[i], field.quantity
        if quantity and unit:
            size = quantity.units.get(unit_key(unit))
            BadInput.unless(bool(size), _HEADER_UNIT, name, title=titles[i], key=field.key, unit=quantity.unit)
            unit = "" if size == quantity.factor else unit
        columns[field.key] = Column(i, titles[i], field, unit, bool(units[i]))
    unknown = [title for i, title in enumerate(titles) if title and i not in matches]
    width = max(i for i, title in enumerate(titles) if title) + 1
    return UserTable(source, header_row, first_row, width, columns, unknown, preamble)
