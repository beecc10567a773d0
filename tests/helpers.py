from xlnlm.formulas import CellError
from xlnlm.formulas.registry import INTERNAL_FAULT


def refused(result, code, *words):
    """The result is that error, and its message has all the words."""
    assert isinstance(result, CellError), result
    assert result.refusal.problem is not INTERNAL_FAULT, result.message
    assert result.code == code, result.message
    for word in words:
        assert word in result.message, result.message
    return True


def by_title(table):
    """A table's columns by the symbol in their header."""
    return {title.split(",")[0].split(" (")[0]: list(column) for title, *column in zip(*table, strict=True)}


def details(table):
    return {symbol: column[0] for symbol, column in by_title(table).items()}
