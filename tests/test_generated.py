import re

import pytest

from scripts.call_graph import clauses_reached
from scripts.clause_index import clause_index, code_clauses, named_tests
from scripts.generate import ROOT, generated
from xlnlm.codes.sp63 import slenderness
from xlnlm.formulas import NLM_MULT, NLM_UTIL


def test_generated_files_are_fresh():
    stale = [name for name, content in generated().items() if (ROOT / name).read_bytes() != content]
    assert not stale, "run: python -m scripts.generate"


def test_each_clause_names_its_tests():
    untested = {clause.function.__module__ for clause in code_clauses() if not named_tests(clause)}
    assert not untested, "name the test files in the docstring of each"


@pytest.mark.parametrize(
    ("number", "file"),
    [("6.1.20", "diagrams"), ("6.2.15", "diagrams"), ("annex Г", "curved_diagram"), ("8.2.28", "reduced_rectangle"),
     ("6.1.12", "basis"), ("8.1.24", "limits"), ("8.2.14", "cracking"), ("10.2.2", "bars")],
)  # fmt: skip
def test_the_index_leads_from_a_clause_to_its_file(number, file):
    assert re.search(rf"^\| {re.escape(number)} \|.*/{file}\.py", clause_index("en"), re.MULTILINE)


def test_the_index_knows_which_functions_reach_a_clause():
    assert slenderness.N_cr in clauses_reached(NLM_UTIL.compute)
    assert slenderness.N_cr not in clauses_reached(NLM_MULT.compute)
