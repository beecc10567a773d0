"""Sections that a sheet or a text file defines: a column of names, with each one's statements to its right."""

from collections.abc import Iterable, Mapping
from itertools import islice

from xlnlm.cells.statements import MOST_CELLS, begins_outline
from xlnlm.cells.values import Cell, error_code, is_blank, key_of, text_of
from xlnlm.errors import BadInput, problem
from xlnlm.sheets.file_rows import Source, Uncalculated

_OUTLINE_WITHIN = 50

_TOO_LONG = problem(
    "the list of sections has more than {most} rows",
    "Keep only the sections on that sheet",
    "в списке сечений больше {most} строк",
    "Оставьте на этом листе только сечения",
)


def by_key(sections: Mapping[Cell, Cell]) -> dict[str, Cell]:
    """Names as they are looked up: Latin K1 finds Cyrillic К1."""
    return {key_of(name): section for name, section in sections.items()}


def sections_in(sources: Iterable[Source], name: str) -> dict[str, Cell]:
    """Each section as a range. A sheet with no column of names is one section, which has the sheet's name."""
    sections: dict[str, list[list[Cell]]] = {}
    for source in sources:
        top = (cells for _, cells in islice(source.rows(), _OUTLINE_WITHIN))
        first = next((i for cells in top for i, cell in enumerate(cells) if begins_outline(cell)), None)
        if first is None:
            continue
        current = key_of(source.sheet or name)
        for number, cells in source.rows():
            BadInput.unless(number <= MOST_CELLS, _TOO_LONG, name, most=MOST_CELLS)
            cells = ["#N/A" if cell is Uncalculated else cell for cell in cells]
            if 0 < first <= len(cells) and not is_blank(label := cells[first - 1]):
                current = error_code(label) or key_of(text_of(label))
            if words := [cell for cell in cells[first:] if not is_blank(cell)]:
                sections.setdefault(current, []).extend(_statements(words, source))
        if not source.sheet:
            break
    return {key: [row + [None] * (max(map(len, rows)) - len(row)) for row in rows] for key, rows in sections.items()}


def _statements(words: list[Cell], source: Source) -> list[list[Cell]]:
    """A cell may hold one word, or a whole statement: a text file's semicolons part those too."""
    if all(isinstance(word, str) for word in words) and " " in words[0].strip():
        return [[word] for word in words] if source.delimiter != "," else [[",".join(words)]]
    return [words]
