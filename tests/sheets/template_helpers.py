import json
import os
import subprocess
from itertools import takewhile
from pathlib import Path

import pytest

from scripts.calc import SYSTEM_PYTHON_FIRST
from scripts.workbooks import FOLDER

_SYSTEM_PYTHON = Path("/usr/bin/python3")


def recalculated(calc, file, cases, outputs):
    """The outputs of a shipped workbook for each case, a dict of inputs by defined name. Others keep their values."""
    if not _SYSTEM_PYTHON.exists() or subprocess.run([_SYSTEM_PYTHON, "-c", "import uno"], check=False).returncode:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("python3-uno is not installed")
    copy, task, pipe = calc.folder / "driven.xlsx", calc.folder / "task.json", f"xlnlm-templates-{os.getpid()}"
    copy.write_bytes((FOLDER / file).read_bytes())
    task.write_text(json.dumps({"url": copy.as_uri(), "cases": cases, "outputs": outputs}), "utf-8")
    command = [calc.program(), "--headless", "--norestore", f"--accept=pipe,name={pipe};urp;"]
    with subprocess.Popen(command, env=os.environ | calc.variables | SYSTEM_PYTHON_FIRST) as office:
        try:
            driver = (_SYSTEM_PYTHON, "-B", "-m", "tests.sheets.template_driver", pipe, task)
            return json.loads(calc.run(*driver, PYTHONPATH=str(FOLDER.parent)))
        except BaseException:
            office.terminate()
            raise


def table_under(cells, heading, header=True):
    """The rows of the first table below a cell of the first column that starts so, down to its note."""
    top = next(i for i, row in enumerate(cells) if isinstance(row[0], str) and row[0].startswith(heading)) + 1 + header
    return list(takewhile(lambda row: any(value != "" for value in row[1:]), cells[top:]))
