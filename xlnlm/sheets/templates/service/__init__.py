"""service.xlsx: cracks and deflection of a rectangle in native formulas."""

from xlnlm.sheets.kit import Book, Template
from xlnlm.sheets.templates.service import (
    code_tables,
    cracked,
    cracking,
    data,
    deflection,
    front,
    uncracked,
    widths,
)


def _write(book: Book) -> None:
    sheet = front.write_inputs(book)
    data.write(book, sheet.form)
    two_lines, solved = uncracked.write(book), cracked.write(book)
    cracking.write(book)
    widths.write(book)
    deflection.write(book)
    code_tables.write(book)
    front.write_results(sheet)
    front.write_charts(sheet, two_lines, solved)


TEMPLATE = Template("service", front.TITLE, _write)
