"""How a host starts this Python."""

import subprocess
import sys
from pathlib import Path

import xlnlm


def python_command(statement: str, python: str | None = None) -> list[str]:
    """A command line that runs `statement` with xlnlm importable, whatever folder it is started in.

    -P keeps that folder, which may be a workbook's, off Python's path. This copy of xlnlm goes last on the path:
    it serves where xlnlm was never installed, and an installed one outlives the folder it came from.
    """
    home = Path(xlnlm.__file__).resolve().parents[1].as_posix()
    # Nothing in the literal may mean anything to a command line or to the xlwings DLL.
    literal = "".join(c if c.isascii() and (c.isalnum() or c in "/:._- ") else _escaped(c) for c in home)
    return [python or sys.executable, "-P", "-c", f"import sys; sys.path.append('{literal}'); {statement}"]


def _escaped(character: str) -> str:
    return f"\\u{ord(character):04x}" if ord(character) <= 0xFFFF else f"\\U{ord(character):08x}"


def try_python(statement: str) -> str:
    """Run it as a host would. The result is the last line of its complaint, or empty if it ran."""
    try:
        done = subprocess.run(python_command(statement), capture_output=True, timeout=120, check=False)
    except (OSError, subprocess.TimeoutExpired) as fault:
        return str(fault)
    return (done.stderr.decode(errors="replace").strip() or "?").splitlines()[-1] if done.returncode else ""
