import os
import sys

import pytest

from scripts.calc import Calc


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setenv("XLNLM_LANG", "en")


@pytest.fixture(scope="session")
def libreoffice():
    if not Calc.program():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("LibreOffice 25.2 or later is not installed")


@pytest.fixture(scope="session")
def calc(libreoffice, tmp_path_factory):
    """Calc without the add-in."""
    return Calc(tmp_path_factory.mktemp("calc"))


@pytest.fixture(scope="session")
def calc_with_addin(libreoffice, tmp_path_factory):
    calc = Calc(tmp_path_factory.mktemp("calc") / "папка с пробелом")
    calc.run(sys.executable, "-m", "xlnlm", "install", "libreoffice")
    return calc
