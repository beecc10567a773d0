import math
import random

import numpy as np
import pytest
from pytest import approx

from tests.printed import worked_out
from xlnlm.codes.sp63 import curved_diagram, slenderness
from xlnlm.working import NO_WORK, Step, Working, maximum, minimum, sqrt, where
from xlnlm.working.expression import in_units, symbol
from xlnlm.working.printing import as_table, cell_formula
from xlnlm.working.symbols import typeset
from xlnlm.working.units import CM4, KN, KNM, MM, NO_UNIT, PER_METRE


def row(clause, *args, lang="en"):
    work = Working()
    work(clause)(*args)
    return as_table(work.steps, lang)[1]


def test_a_line_has_symbols_numbers_result_unit_and_clause():
    assert row(slenderness.N_cr, 12.5e12, 6000)[:6] == [
        *("N_cr", "π²·D/l0²", "π²·12500/6000²·10⁶"),
        *(approx(3426.9, abs=0.1), "kN", "SP 63, 8.1.15"),
    ]


def test_a_russian_line_has_decimal_commas():
    assert row(slenderness.delta_e, -33.3, 400, lang="ru")[2] == "min(max(|−33,3|/400; 0,15); 1,5)"


def test_only_the_branch_taken_is_printed_with_its_reason():
    _, formula, numbers, *_, meaning = row(slenderness.eta, 1e6, 4e6, 6000, 100)
    assert (formula, numbers) == ("1/(1 − N/N_cr)", "1/(1 − 1000/4000)")
    assert meaning.endswith("since l0/i > 14")
    assert row(slenderness.eta, 1e6, 4e6, 1000, 100)[-1].endswith("since l0/i ≤ 14")


def test_near_numbers_get_the_digits_that_their_difference_needs():
    _, _, numbers, value, *_ = row(slenderness.eta, 3999123.4, 4000321.9, 6000, 100)
    assert worked_out(numbers) == approx(value, rel=1e-3)


def test_a_clause_takes_arrays_and_records_nothing_unasked():
    assert NO_WORK(slenderness.e_a)(np.array([3000.0, 9000.0]), 360).tolist() == [12, 15]
    assert NO_WORK.given("h", 5.0) == 5
    assert NO_WORK.steps == []


def test_a_cell_formula_keeps_both_branches_and_converts_units():
    assert slenderness.N_cr.cell(D="B4", l0="a+b") == "PI()^2*B4/(a+b)^2*10^6"
    assert slenderness.eta.cell(N="N", N_cr="Ncr", l0="l", i="i") == "IF(l/i>14,1/(1-N/Ncr),1)"


def test_a_flag_that_is_known_leaves_one_branch_in_the_cell_and_in_its_text():
    assert curved_diagram.omega_1.cell(nu_R="B4", falling=False) == "2-2.5*B4"
    assert curved_diagram.omega_1.cell(nu_R="B4", falling="B5>0") == "IF((B5>0),1.95*B4-0.138,2-2.5*B4)"
    assert curved_diagram.omega_1.text("ru", nu_R="nu_R", falling=True) == "1,95·ν_R − 0,138"


@pytest.mark.parametrize(
    ("name", "expected"),
    [("Rbt", ("R", "bt")), ("xi_R", ("ξ", "R")), ("As_prime", ("A′", "s")), ("Mx_ult", ("M", "x,ult")),
     ("EI_s", ("EI", "s")), ("eta1", ("η", "1")), ("e0,x", ("e", "0,x")), ("util", ("util", "")),
     ("l0/i", ("l0/i", ""))],
)  # fmt: skip
def test_symbols_are_set_with_subscripts(name, expected):
    assert typeset(name) == expected


def test_any_formula_in_any_units_prints_and_recalculates_to_its_own_value():
    rng = random.Random(1)
    units = [NO_UNIT, MM, KN, KNM, CM4, PER_METRE]
    shapes = [
        *(lambda a, b: a + b, lambda a, b: a - b, lambda a, b: a * b, lambda a, b: a / b, lambda a, b: -a * b),
        *(lambda a, b: -(a**2) + b, lambda a, b: sqrt(abs(a)) * b, lambda a, b: 2 / 3 * a - math.pi * b),
        *(lambda a, b: where(a > b, a, 1 - b), lambda a, b: maximum(a, b, 5.5), lambda a, b: minimum(a, -b) * -2),
    ]

    def grown(depth, cells):
        if not depth:
            unit, name = rng.choice(units), f"v{len(cells)}"
            cells[name] = rng.uniform(-9, 20) * 10.0 ** rng.randint(-2, 2)
            return symbol(name, cells[name] * unit.size, unit), cells[name] * unit.size
        shape, (a, x), (b, y) = rng.choice(shapes), grown(depth - 1, cells), grown(rng.randrange(depth), cells)
        return shape(a, b), shape(x, y)

    for _ in range(400):
        cells = {
            "IF": lambda c, a, b: a if c else b,
            "MIN": min,
            "MAX": max,
            "ABS": abs,
            "SQRT": math.sqrt,
            "PI": lambda: math.pi,
        }
        (formula, value), unit, lang = grown(3, cells), rng.choice(units), rng.choice(["en", "ru"])
        numbers = as_table([Step("y", value, unit, formula=formula)], lang)[1][2]
        assert worked_out(numbers, lang) == approx(value / unit.size, rel=1e-3, abs=1e-10), numbers
        assert eval(cell_formula(in_units(formula, unit)).replace("^", "**"), cells) == approx(value / unit.size)
