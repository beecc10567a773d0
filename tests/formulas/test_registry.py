"""What holds for every registered function, present and future."""

import math
import random
import re
import subprocess
import sys
from datetime import date
from pathlib import Path

import pytest

import xlnlm
from tests.helpers import refused
from xlnlm import formulas
from xlnlm.cells.formula_text import parse
from xlnlm.errors import BadInput
from xlnlm.formulas import REGISTRY, CellError
from xlnlm.formulas.evaluate import evaluate
from xlnlm.formulas.registry import INTERNAL_FAULT

NUMBERS = [0, 1, -1, 25, 50.0, 300, 1e-300, 1e-5, 0.002, 1e5, 1e9, 1e308, -1e308, 10**400, math.nan, math.inf]
TEXTS = [
    "",
    "x",
    "{0}",
    "=1+1",
    "B100",
    "A1000",
    "C90/105",
    "LF",
    "SNB-E",
    "sym",
    "1000d80",
    "1 mm",
    "1e999",
    "9" * 5000,
]
OPTIONS = [
    "eps_b2=1e-6",
    "eps_s2=0.001",
    "Rb=0.01",
    "Eb=500",
    "Rs=2000 Es=1e4",
    "creep=yes",
    "eps_b1=0.1",
    "net=1",
    "lang=ru",
]
ODD = [
    None,
    True,
    date(2026, 1, 1),
    [],
    [[]],
    [[[1]]],
    [[1, [2]]],
    {},
    b"x",
    1j,
    [[1, "x"], [None, True]],
    [[300], [0]],
]
CURVES = [[[0.001, 0], [0.002, 20], [0.01, 0]], [[1e-9, 500], [0.1, 1]]]


def cells_of(result):
    return [cell for row in result for cell in row] if isinstance(result, list) else [result]


@pytest.mark.parametrize("name", REGISTRY)
def test_the_example_gives_a_result(name):
    result = evaluate(f"{name}({REGISTRY[name].example})")
    assert all(type(cell) in (float, str) for cell in cells_of(result))
    assert getattr(formulas, name) is REGISTRY[name]
    if isinstance(result, list):
        assert len({len(row) for row in result}) == 1
        assert all(type(title) is str for title in result[0])


@pytest.mark.parametrize("name", REGISTRY)
def test_no_input_gives_a_traceback_or_a_nan(name):
    rng, formula = random.Random(name), REGISTRY[name]
    example = parse(f"{name}({formula.example})").args
    for _ in range(250):
        args = [*example, *[None] * (len(formula.args) - len(example))]
        for _ in range(rng.randint(1, 3)):
            args[rng.randrange(len(args))] = rng.choice(rng.choice([NUMBERS, NUMBERS, TEXTS, ODD, CURVES]))
        if rng.random() < 0.4:
            args[-1] = " ".join(rng.sample(OPTIONS, 2))
        for cell in cells_of(formula(*args)):
            if isinstance(cell, CellError):
                assert cell.refusal.problem is not INTERNAL_FAULT, (args, cell.message)
                assert cell.refusal.describe("ru") != cell.refusal.describe("en")
            else:
                assert type(cell) is str or (type(cell) is float and math.isfinite(cell)), args


@pytest.mark.parametrize("name", REGISTRY)
def test_the_help_is_in_both_languages_and_fits_excels_wizard(name):
    for text in (REGISTRY[name].help, *(arg.help for arg in REGISTRY[name].args)):
        assert re.search("[а-я]", text.ru)
        assert 0 < len(text.en) <= 255 >= len(text.ru)


def test_too_many_arguments_are_refused():
    assert refused(formulas.SIGMA_S(0.001, "A500", None, 1), "#VALUE!", "at most 3")


@pytest.mark.parametrize(
    "text",
    [
        'NLM_MULT(300,600,"B25","A500","3d25",50.5,,,-10)',
        '=nlm_mult( 300; 600; "B25"; "A500"; "3d25"; 50,5; ; ; -10 )',
        "'NLM_MULT(300,600,B25,A500,3d25,50.5,0,0,-1e1,2L,code=2018 load=short)'",
        'NLM_MULT(300,600,«В25»,"A500","3d25","5,05 cm",,,-10,"2L","net=no; load=short")',
        'NLM_MULT(300,600,"B25","A500","3d25",50.5,,,-10,NLM_DIAGRAM("B25"),{"net",FALSE;"code",2018})',
        'NLM_MULT(300;600;"B25";"A500";"3d25";50,5;;;-10;{0,0015;14,5:0,0035;14,5})',
    ],
)
def test_a_formula_reads_with_either_separator(text):
    assert evaluate(text) == pytest.approx(formulas.NLM_MULT(300, 600, "B25", "A500", "3d25", 50.5, None, None, -10))


@pytest.mark.parametrize(
    "text",
    ["", "1+1", "NLM_MULT(1", 'SIGMA_B(0,"B25)', "NLM_WHY()*2", "__import__('os').getcwd()", "exit(3)", "A(" * 99],
)
def test_what_is_not_a_formula_is_refused_and_never_run(text):
    with pytest.raises(BadInput, match="formula"):
        evaluate(text)


def test_the_first_call_needs_numpy_alone():
    code = (
        "import sys; from xlnlm.formulas import NLM_MULT; NLM_MULT(300, 600, 'B25', 'A500', 1000, 50);"
        "print(*{'scipy', 'pandas', 'shapely', 'openpyxl', 'xlsxwriter', 'xlwings'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.strip() == ""


def test_imports_point_one_way():
    level = {
        "materials": 1,
        "section": 2,
        "checks": 3,
        "lab": 3,
        "slab": 3,
        "cells": 4,
        "formulas": 5,
        "sheets": 6,
        "hosts": 7,
        "commands": 8,
    }
    root = Path(xlnlm.__file__).parent
    for package, rank in level.items():
        for path in (root / package).rglob("*.py"):
            imported = re.findall(r"from xlnlm\.(\w+)", path.read_text(encoding="utf-8"))
            assert all(level.get(name, 0) <= rank for name in imported), path
