"""What makes Excel 2016 repair a file, or fail to calculate it, found in the file's own XML.

The limits are those of Microsoft's "Excel specifications and limits".
"""

import io
import math
import re
import zipfile
from collections import Counter
from graphlib import CycleError, TopologicalSorter
from itertools import accumulate
from xml.etree import ElementTree

from openpyxl.utils import range_boundaries, rows_from_range

from xlnlm import formulas

# All are in Excel 2007, so none needs the _xlfn prefix. Add a function only after looking up its first version.
OLD_FUNCTIONS = """
    ABS ACOS AND ASIN ATAN ATAN2 AVERAGE CEILING CHOOSE COLUMN COLUMNS COS COUNT COUNTA COUNTBLANK COUNTIF DEGREES EXP
    FIND FIXED FLOOR HLOOKUP IF IFERROR INDEX INT INTERCEPT ISBLANK ISERROR ISLOGICAL ISNA ISNUMBER ISTEXT LARGE LEFT
    LEN LN LOG10 LOOKUP LOWER MATCH MAX MEDIAN MID MIN MOD N NA NOT NOW OR PI POWER RADIANS RIGHT ROUND ROUNDDOWN
    ROUNDUP ROW ROWS SIGN SIN SLOPE SMALL SQRT STDEV SUBSTITUTE SUM SUMIF SUMPRODUCT SUMSQ TAN TRIM UPPER VALUE VLOOKUP
"""
ERRORS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_TEXT = re.compile(r'"((?:[^"]|"")*)"')
_TOKEN = re.compile(
    r"(?P<error>#[A-Z/0]+[!?]?)|(?P<function>[A-Za-z_][\w.]*)\("
    r"|(?:(?P<sheet>'[^']+'|\w+)!)?(?P<cells>\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)(?![\w.])"
    r"|\d+\.?\d*(?:[Ee][+-]?\d+)?|(?P<name>[^\W\d][\w.]*)|[-+*/^&<>=(),%{}; ]|(?P<stray>.)"
)
_LIKE_A_CELL = re.compile(r"[A-Z]{1,3}\d+|R\d*C?\d*|C\d*", re.IGNORECASE)


def parts(workbook):
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def find_all(tree, tag):
    return tree.iter(_MAIN + tag)


class Lint:
    """`faults` lists what is wrong with the workbook."""

    def __init__(self, workbook):
        self.faults, self.addin_calls, self._needs = [], Counter(), {}
        trees = {
            name: ElementTree.fromstring(data)
            for name, data in parts(workbook).items()
            if name.endswith((".xml", ".rels"))
        }
        self.trees, book = trees, trees["xl/workbook.xml"]
        names = [sheet.get("name") for sheet in find_all(book, "sheet")]
        self.sheets = {name: trees[f"xl/worksheets/sheet{i}.xml"] for i, name in enumerate(names, 1)}
        self._check(not any(re.search("vba|externalLink", name) for name in parts(workbook)), "macros or links")
        self._check(not any(mode.get("iterate") for mode in find_all(book, "calcPr")), "iterative calculation")
        self._read_names([name for name in find_all(book, "definedName") if not name.get("name").startswith("_xlnm")])
        for name, sheet in self.sheets.items():
            self._check(len(name) <= 31 and not re.search(r"[\[\]:*?/\\]", name), f"sheet name {name}")
            self._read_cells(name, sheet)
            self._read_rules(name, sheet)
        references = [name.text for name in find_all(book, "definedName")]
        references += [f.text for part, tree in trees.items() if "charts/" in part for f in tree.iterfind(".//{*}f")]
        for sheet in {reference.split("!")[0] for reference in references}:
            self._check(
                sheet[0] == "'" or (sheet.isidentifier() and not _LIKE_A_CELL.fullmatch(sheet)), f"bare {sheet}"
            )
        try:
            TopologicalSorter(self._needs).prepare()
        except CycleError as cycle:
            self.faults.append(f"circular reference {cycle.args[1][:6]}")

    def _check(self, sound, fault):
        if not sound:
            self.faults.append(fault)

    def _read_names(self, defined):
        self._names = Counter(name.get("name").lower() for name in defined)
        for element in defined:
            name = element.get("name")
            legal = re.fullmatch(r"[^\W\d][\w.]*", name) and not _LIKE_A_CELL.fullmatch(name)
            self._check(legal and self._names[name.lower()] == 1, f"defined name {name}")
            self._needs[name.lower()] = self._read_formula(element.text, None, name)

    def _read_cells(self, name, sheet):
        for cell in find_all(sheet, "c"):
            where, value, formula = f"{name}!{cell.get('r')}", cell.findtext(_MAIN + "v"), cell.find(_MAIN + "f")
            if cell.get("t") == "e":
                self._check(value in ERRORS, f"stored error {value} in {where}")
            elif cell.get("t") is None and value is not None:
                number = re.fullmatch(r"[-+.\dEe]+", value) and math.isfinite(float(value))
                self._check(number, f"stored number {value!r} in {where}")
            self._check("\ue000" not in (value or ""), f"unmended mark in {where}")
            if formula is not None:
                self._needs[name, cell.get("r")] = self._read_formula(formula.text or "", name, where)
        merged = Counter(cell for area in find_all(sheet, "mergeCell") for cell in _cells(area.get("ref")))
        self._check(max(merged.values(), default=1) == 1, f"overlapping merged cells on {name}")
        for array in (f for f in find_all(sheet, "f") if f.get("t") == "array"):
            self._check(not merged.keys() & set(_cells(array.get("ref"))), f"array in merged cells on {name}")

    def _read_rules(self, name, sheet):
        for rule in find_all(sheet, "dataValidation"):
            texts = (rule.get("error", ""), rule.get("prompt", ""), rule.findtext(_MAIN + "formula1").strip('"'))
            self._check(max(map(len, texts)) <= 255, f"long validation on {name}")
        for tag in ("formula", "formula1", "formula2"):
            for formula in find_all(sheet, tag):
                needs = self._read_formula(formula.text, name, f"a rule on {name}")
                foreign = any(isinstance(need, tuple) and need[0] != name for need in needs)
                self._check(not foreign, f"a rule on {name} refers to another sheet")

    def _read_formula(self, formula, sheet, where):
        """Returns the cells, ranges and names that it reads."""
        self._check(0 < len(formula) <= 8192, f"formula length in {where}")
        self._check(all(len(text) <= 255 for text in _TEXT.findall(formula)), f"long text in {where}")
        bare, needs = _TEXT.sub("0", formula), []
        depths = [0, *accumulate(1 if bracket == "(" else -1 for bracket in re.findall("[()]", bare))]
        self._check(min(depths) == depths[-1] == 0 and max(depths) <= 64, f"brackets in {where}")
        for token in _TOKEN.finditer(bare):
            kind, text = token.lastgroup, token[token.lastgroup or 0]
            if kind == "cells":
                needs.append(self._reference((token["sheet"] or sheet).strip("'"), text.replace("$", ""), where))
            elif kind == "function" and text.isupper() and hasattr(formulas, text):
                self.addin_calls[text] += 1
            elif kind == "function":
                self._check(text in _OLD, f"function {text} in {where}")
            elif kind == "name" and text not in ("TRUE", "FALSE"):
                self._check(text.lower() in self._names, f"unknown name {text} in {where}")
                needs.append(text.lower())
            elif kind in ("error", "stray"):
                self._check(text in ERRORS, f"stray {text} in {where}")
        return needs

    def _reference(self, sheet, cells, where):
        self._check(sheet in self.sheets, f"unknown sheet {sheet} in {where}")
        if ":" in cells and (sheet, cells) not in self._needs:
            self._check(range_boundaries(cells)[1] > 0, f"row 0 in {where}")
            self._needs[sheet, cells] = [(sheet, cell) for cell in _cells(cells)]
        return sheet, cells


_OLD = frozenset(OLD_FUNCTIONS.split())


def _cells(area):
    return (cell for row in rows_from_range(area) for cell in row)
