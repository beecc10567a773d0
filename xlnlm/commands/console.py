"""Printing to a console that may know neither Greek nor Cyrillic."""

import codecs
import sys
import unicodedata
from collections.abc import Sequence

from xlnlm.cells.cell_error import CellError
from xlnlm.cells.values import Cell
from xlnlm.errors import Refusal
from xlnlm.text import Language

_SPELLINGS = (
    "εeps σsigma ηeta χchi ξxi ωomega γgamma νnu φphi ψpsi λlambda δdelta αalpha πpi Δd ΣSum "
    '·* ²2 ³3 ⁴4 −- –- —- ×x ≤<= ≥>= →-> Ød ‰o/oo «" »" …... √sqrt'
)
_PLAIN = {item[0]: item[1:] for item in _SPELLINGS.split()}


def _spell_out(fault: UnicodeError) -> tuple[str, int]:
    if not isinstance(fault, UnicodeEncodeError):
        raise fault
    return "".join(_PLAIN.get(character, "?") for character in fault.object[fault.start : fault.end]), fault.end


codecs.register_error("xlnlm", _spell_out)


def survive_any_encoding() -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="xlnlm")


def printable(text: str) -> str:
    """Text as the console will show it, so that columns can be measured. Control codes in a user's file are dropped."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    text = "".join(" " if unicodedata.category(character) == "Cc" else character for character in text)
    return text.encode(encoding, "xlnlm").decode(encoding)


def cell_text(cell: Cell, digits: int = 6) -> str:
    return cell.code if isinstance(cell, CellError) else f"{cell:.{digits}g}" if isinstance(cell, float) else str(cell)


def print_table(table: Sequence[Sequence[Cell]], words_left: bool = False) -> None:
    rows = [[printable(cell_text(cell)) for cell in row] for row in table]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    align = str.ljust if words_left else str.rjust
    for row in rows:
        print("  ".join(align(text, width) for text, width in zip(row, widths, strict=True)).rstrip())


def complain(error: Refusal | CellError, lang: Language, place: str = "") -> None:
    text = f"{error.code} {error.message}" if isinstance(error, CellError) else error.describe(lang)
    sys.stdout.flush()
    print(printable(f"{place}: {text}" if place else text), file=sys.stderr)
