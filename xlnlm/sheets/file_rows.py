"""The rows of a .csv or .xlsx file, however it was saved."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from xlnlm.cells.values import Cell
from xlnlm.errors import BadInput, problem
from xlnlm.text import Text

LARGEST_FILE = 500 << 20
_SAMPLE = 1 << 20
_WIDEST = 500
_DELIMITERS = {
    ";": Text("semicolons", "точка с запятой"),
    "\t": Text("tabs", "табуляция"),
    ",": Text("commas", "запятая"),
}
_BOMS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))

_UNREADABLE = problem(
    "the file cannot be read ({reason})",
    "Check its name, and that it is an .xlsx workbook or a .csv text",
    "не удаётся прочитать файл ({reason})",
    "Проверьте имя файла и то, что это книга .xlsx или текст .csv",
)
_OLD_FORMAT = problem(
    "it is an old .xls workbook, or has a password",
    "Save it as .xlsx without a password",
    "это книга в старом формате .xls или она защищена паролем",
    "Сохраните её как .xlsx без пароля",
)
_TOO_LARGE = problem(
    "it holds more than {most} MB", "Split it into smaller files", "он больше {most} МБ", "Разбейте его на части"
)
_SHEET = Text('sheet "{name}"', "лист «{name}»")
_TEXT = Text("{encoding} text, separated by {delimiter}", "текст {encoding}, разделитель — {delimiter}")


class Uncalculated:
    """A formula that was saved without its value. It must not pass for an empty cell."""


class Source(NamedTuple):
    """One way to read a file: a sheet of a workbook, or a text split at one delimiter."""

    description: Callable[..., str]
    rows: Callable[[], Iterator[tuple[int, list[Cell]]]]  # numbered from 1
    delimiter: str = ""
    sheet: str = ""


def sources(path: Path) -> list[Source]:
    try:
        BadInput.unless(path.stat().st_size <= LARGEST_FILE, _TOO_LARGE, str(path), most=LARGEST_FILE >> 20)
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE)
    except OSError as fault:
        raise BadInput(_UNREADABLE, str(path), reason=fault.strerror) from None
    BadInput.unless(not data.startswith(b"\xd0\xcf\x11\xe0"), _OLD_FORMAT, str(path))
    if data.startswith(b"PK\x03\x04"):
        return _sheets(path, data)
    encoding = _encoding(data)
    return [
        Source(
            partial(_TEXT, encoding=encoding.removesuffix("-sig"), delimiter=name),
            partial(_lines, path, data, encoding, mark),
            mark,
        )
        for mark, name in _DELIMITERS.items()
    ]


def _encoding(data: bytes) -> str:
    for bom, name in _BOMS:
        if data.startswith(bom):
            return name
    sample = data[:_SAMPLE]
    if sample.count(0) > len(sample) // 10:
        return "utf-16-le" if sample[1::2].count(0) > sample[::2].count(0) else "utf-16-be"
    damaged = data.decode("utf-8", "replace").count("\ufffd")
    if damaged and 10 * damaged > len(data) - len(data.translate(None, bytes(range(128, 256)))):  # a stray byte aside
        # Windows's own Cyrillic code page, unless its console's one makes more letters of these bytes.
        return max(("cp1251", "cp866"), key=lambda name: len(re.findall("[А-я]", sample.decode(name, "replace"))))
    return "utf-8-sig"


def _lines(path: Path, data: bytes, encoding: str, delimiter: str) -> Iterator[tuple[int, list[Cell]]]:
    text = io.TextIOWrapper(io.BytesIO(data), encoding, errors="replace", newline="")
    reader = csv.reader(text, delimiter=delimiter, skipinitialspace=delimiter != "\t")
    try:
        for row in reader:
            yield reader.line_num, row
    except csv.Error as fault:
        raise BadInput(_UNREADABLE, f"{path}:{reader.line_num}", reason=fault) from None


def _sheets(path: Path, data: bytes) -> list[Source]:
    import openpyxl

    def guarded(read: Callable[[], Any]) -> Any:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about features that a reader of values does not need
                return read()
        except Exception as fault:  # a damaged workbook fails in many ways
            raise BadInput(_UNREADABLE, str(path), reason=repr(fault)[:80]) from None

    @cache
    def workbook(values: bool) -> Any:
        return guarded(lambda: openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=values))

    def sheet_rows(name: str, values: bool) -> Iterator[Any]:
        sheet = workbook(values)[name]
        sheet.reset_dimensions()  # some programs write them wrong
        rows = sheet.iter_rows()
        while (row := guarded(lambda: next(rows, None))) is not None:
            yield row[:_WIDEST]

    def cells(name: str) -> Iterator[tuple[int, list[Cell]]]:
        for number, (row, written) in enumerate(zip(sheet_rows(name, True), sheet_rows(name, False), strict=True), 1):
            unsaved = (
                c.value is None and c.data_type == "n" and w.data_type == "f" for c, w in zip(row, written, strict=True)
            )
            yield number, [Uncalculated if lost else cell.value for cell, lost in zip(row, unsaved, strict=True)]

    unpacked = guarded(lambda: sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist()))
    BadInput.unless(unpacked <= 4 * LARGEST_FILE, _TOO_LARGE, str(path), most=LARGEST_FILE >> 20)
    names = [sheet.title for sheet in workbook(True).worksheets if sheet.sheet_state == "visible"]
    return [Source(partial(_SHEET, name=name), partial(cells, name), sheet=name) for name in names]
