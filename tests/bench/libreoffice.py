"""Recalculation in LibreOffice, beside the same calls in Python: `python -m tests.bench.libreoffice`. Debian only."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import xlsxwriter

from scripts.calc import SYSTEM_PYTHON_FIRST, Calc
from tests.bench.measure import seconds, verdict
from xlnlm.formulas import NLM_MULT

CELLS, ROWS = 2000, 10000
CALL = 'NLM_MULT(300,{},"B25","A500","3d25",50)'


def depths(count):
    return [400 + i / 20 for i in range(count)]


def workbook(path, count, as_array):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, depths(count))
        if as_array:
            sheet.write_array_formula(0, 1, count - 1, 1, f"{{={CALL.format(f'A1:A{count}')}}}")
        else:
            sheet.write_column(0, 1, [f"={CALL.format(f'A{row + 1}')}" for row in range(count)])
        sheet.write_formula("D1", "=SUM(B:B)")
    return path.as_uri()


def in_calc(folder):
    """(seconds, sum of the results) for the separate cells and for the array."""
    calc, pipe = Calc(folder), f"xlnlm{os.getpid()}"
    calc.run(sys.executable, "-m", "xlnlm", "install", "libreoffice")
    books = workbook(folder / "cells.xlsx", CELLS, False), workbook(folder / "array.xlsx", ROWS, True)
    command = [calc.program(), "--headless", f"--accept=pipe,name={pipe};urp;"]
    with subprocess.Popen(command, env=os.environ | calc.variables | SYSTEM_PYTHON_FIRST) as office:
        try:
            printed = calc.run("/usr/bin/python3", Path(__file__).with_name("calc_timer.py"), pipe, *books)
        except RuntimeError:
            office.terminate()
            raise
    return [tuple(map(float, line.split())) for line in printed.splitlines()]


def main():
    def moments(h):
        return NLM_MULT(300, h, "B25", "A500", "3d25", 50)

    with tempfile.TemporaryDirectory() as folder:
        (cells, cells_sum), (array, array_sum) = in_calc(Path(folder))
    assert abs(cells_sum / sum(map(moments, depths(CELLS))) - 1) < 1e-9
    assert abs(array_sum / sum(map(moments, depths(ROWS))) - 1) < 1e-9
    column = [[h] for h in depths(ROWS)]
    plain_cells, plain_array = seconds(lambda _: [*map(moments, depths(CELLS))]), seconds(lambda _: moments(column))
    met = [
        verdict("2,000 cells", f"{cells:.2f} s, {cells / plain_cells:.1f}x plain Python", "2 s", cells <= 2),
        verdict("an array of 10,000", f"{array:.2f} s, {array / plain_array:.1f}x plain Python", "1 s", array <= 1),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
