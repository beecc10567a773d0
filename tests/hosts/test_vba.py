"""The add-in's VBA, as far as it goes without Excel: linted, compiled, and run by an interpreter.

The stand-ins are the Python behind XLPy, a workbook's links, and Application.MacroOptions.
"""

import subprocess
import sys

import pytest
from pyopenvba.apps.excel import ExcelApplication

from xlnlm.formulas import REGISTRY
from xlnlm.hosts.excel import addin
from xlnlm.hosts.excel.vba import escaped

FAKE_PYTHON = """
Public Function CallUDF(moduleName, functionName, values)
    Dim i As Long, grid(0 To 1, 0 To 1)
    Select Case Scene
    Case "echo"
        CallUDF = moduleName & ":" & functionName
        For i = LBound(values) To UBound(values)
            CallUDF = CallUDF & "|" & Shown(values(i))
        Next i
    Case "refusal": CallUDF = "#xlnlm:2036"
    Case "row": CallUDF = Array(1.5, "#xlnlm:2015", "#VALUE!")
    Case "grid"
        grid(0, 0) = "M": grid(0, 1) = "#xlnlm:2042": grid(1, 0) = "#xlnlm:2036": grid(1, 1) = 2.5
        CallUDF = grid
    Case Else: Err.Raise 1000, "xlnlm", "no Python"
    End Select
End Function
"""
FAKE_BOOK = """
Public Links As Variant
Public Function LinkSources(kind)
    LinkSources = Links
End Function
Public Sub ChangeLink(oldPath, newPath, kind)
    If newPath = ThisWorkbook.FullName Then Heard = Heard & oldPath & ";"
End Sub
"""
HARNESS = r"""
Public Scene As String, Heard As String
Public Function XLPy()
    Set XLPy = New FakePython
End Function
Public Sub SetScene(newScene)
    Scene = newScene
End Sub
Public Function Shown(Optional value)
    Dim item
    If IsArray(value) Then
        For Each item In value
            Shown = Shown & "[" & Shown(item) & "]"
        Next item
    ElseIf IsMissing(value) Then
        Shown = "omitted"
    ElseIf IsError(value) Then
        Shown = CStr(value)
    Else
        Shown = TypeName(value) & " " & value
    End If
End Function
Public Function Repaired(linked)
    Dim book As New FakeBook
    If linked Then book.Links = Array("C:\Users\A\XLSTART\XLNLM.xlam", "C:\loads.xlsx", "D:\myxlnlm.xlam", "xlnlm.xlam")
    XlnlmRepairLinks book
    Repaired = Heard
End Function
Public Sub FakeMacroOptions(Macro, Description, Category, ArgumentDescriptions)
    Heard = Heard & Macro & "~" & Category & "~" & Description & "~" & Join(ArgumentDescriptions, "~") & vbLf
End Sub
Public Function Wizard(russian)
    XlnlmDescribeAll russian
    Wizard = Heard
End Function
"""


@pytest.fixture(scope="module")
def xlam(tmp_path_factory):
    path = tmp_path_factory.mktemp("xlam") / addin.FILE_NAME
    path.write_bytes(addin.build())
    return path


def compiled(xlam, without=""):
    excel = ExcelApplication()
    excel.add_workbook()
    for name, source in addin.modules_in(xlam).items():
        if name.startswith("Xlnlm") and name != without:
            # The interpreter has neither events nor a function wizard.
            source = source.replace("WithEvents ", "").replace("Application.MacroOptions", "FakeMacroOptions")
            excel.add_module(source, name=name, kind="class" if "VB_Base" in source else "standard")
    return excel


@pytest.fixture
def excel(xlam):
    excel = compiled(xlam, without="XlnlmPython")
    excel.add_module(FAKE_PYTHON, name="FakePython", kind="class")
    excel.add_module(FAKE_BOOK, name="FakeBook", kind="class")
    excel.add_module(HARNESS, name="Harness")
    excel.run("SetScene", "echo")
    return excel


def test_the_linter_finds_no_error(xlam):
    command = [sys.executable, "-m", "pyvbaanalysis", "--fail-level", "error", xlam]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_built_file_compiles(xlam):
    assert compiled(xlam).evaluate('XlnlmText("|0416")') == "Ж"


def test_every_wrapper_sends_its_name_and_its_arguments_untouched(excel):
    for name, formula in REGISTRY.items():
        for count in (len(formula.args), sum(arg.required for arg in formula.args)):
            given = [f"{i}d25" for i in range(count)]
            sent = excel.evaluate(f"{name}({', '.join(chr(34) + text + chr(34) for text in given)})").split("|")
            omitted = ["omitted"] * (len(formula.args) - count)
            assert sent == [f"xlnlm.hosts.excel.udfs:{name}", *(f"String {text}" for text in given), *omitted]


def test_references_arrive_as_values_and_errors_as_errors(excel):
    excel.add_module('Sub Fill()\nRange("A1") = 2.5\nRange("A3") = CVErr(xlErrNA)\nEnd Sub', name="Sheet")
    excel.run("Fill")
    sent = excel.evaluate('SIGMA_B(Range("A1:A3"), Range("A3"), Range("A2"), Range("A1,A3"))').split("|")
    assert sent[1:] == ["[Double 2.5][Empty ][Error 2042]", "Error 2042", "Empty ", "Error 2023"]


@pytest.mark.parametrize(
    ("scene", "shown"),
    [
        ("refusal", "Error 2036"),
        ("row", "[Double 1.5][Error 2015][String #VALUE!]"),
        ("grid", "[String M][Error 2036][Error 2042][Double 2.5]"),  # For Each runs down the columns
        ("no Python", "Error 2042"),
    ],
)
def test_refusals_become_error_values(excel, scene, shown):
    excel.run("SetScene", scene)
    assert excel.evaluate('Shown(NLM_PROP("B25", "Rb"))') == shown


def test_why_names_the_doctor_when_python_does_not_start(excel):
    excel.run("SetScene", "no Python")
    assert excel.evaluate("NLM_WHY()") == "python -m xlnlm doctor: no Python"


def test_links_to_another_computers_add_in_are_repaired_and_no_others(excel):
    assert not excel.evaluate("Repaired(False)")
    assert excel.evaluate("Repaired(True)") == r"C:\Users\A\XLSTART\XLNLM.xlam;xlnlm.xlam;"


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_wizard_gets_every_description(excel, lang):
    wanted = [[name, "xlnlm", f.help(lang), *(arg.help(lang) for arg in f.args)] for name, f in REGISTRY.items()]
    assert [line.split("~") for line in excel.evaluate(f"Wizard({lang == 'ru'})").splitlines()] == wanted
    assert max(len(text) for texts in wanted for text in texts) <= 255  # Excel's limit


def test_any_path_survives_the_source_code(excel):
    path = 'C:\\Мои программы\\a|b "c" ε'
    assert excel.evaluate(f'XlnlmText("{escaped(path)}")') == path
