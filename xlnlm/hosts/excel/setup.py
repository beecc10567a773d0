"""Putting the add-in where Excel loads it, taking it away, and checking it."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

from xlnlm.errors import BadInput, problem
from xlnlm.files import remove, write_whole
from xlnlm.hosts.excel import addin
from xlnlm.hosts.finding import ADD_IN, NOT_INSTALLED, STALE, Finding, run_this
from xlnlm.hosts.launch import try_python
from xlnlm.text import Text

NAME = "Excel"

_WINDOWS_ONLY = problem(
    "xlwings runs worksheet functions only in Excel for Windows",
    "Use LibreOffice on this computer, or add --to FOLDER just to write the file",
    "xlwings выполняет функции листа только в Excel для Windows",
    "На этом компьютере используйте LibreOffice либо добавьте --to ПАПКА, чтобы только записать файл",
)


def is_present() -> bool:
    if sys.platform == "win32":
        import winreg

        try:
            winreg.OpenKey(winreg.HKEY_CLASSES_ROOT, "Excel.Application").Close()
        except OSError:
            return False
        return True
    return False


def startup_file() -> Path | None:
    """Excel opens whatever is in the user's XLSTART folder, and trusts it. Only Windows has %APPDATA%."""
    folder = os.environ.get("APPDATA")
    return Path(folder) / "Microsoft" / "Excel" / "XLSTART" / addin.FILE_NAME if folder else None


def is_installed() -> bool:
    path = startup_file()
    return path is not None and addin.is_ours(path)


def write(folder: Path, force: bool) -> Path:
    path = folder / addin.FILE_NAME
    write_whole(path, addin.build(), replace=force or addin.is_ours(path), make_folder=True)
    return path


def write_modules(folder: Path, force: bool) -> Path:
    """For importing by hand."""
    for name, source in addin.modules().items():
        path, data = folder / name, source.encode("ascii")
        write_whole(path, data, replace=force or (path.is_file() and path.read_bytes() == data), make_folder=True)
    return folder


def install(force: bool) -> str:
    path = startup_file()
    if path is None:
        raise BadInput(_WINDOWS_ONLY, "excel")
    if not addin.is_current(path):  # else nothing need be written, so an open Excel is no obstacle
        write(path.parent, force)
    return str(path)


def uninstall() -> None:
    if path := startup_file():
        remove(path)


def examine() -> Iterator[Finding]:
    reinstall_xlwings = run_this("pip install --force-reinstall xlwings pywin32")
    for bits in (64, 32):
        dll = addin.dll(bits)
        link = Text(f"xlwings DLL for {bits}-bit Excel", f"DLL xlwings для {bits}-разрядного Excel")
        missing = Text(f"{dll} is missing", f"нет файла {dll}")
        yield Finding(link, str(dll)) if dll.is_file() else Finding(link, missing, reinstall_xlwings)
    fault = try_python("import xlwings.com_server, xlnlm.hosts.excel.udfs")
    yield Finding(Text("COM server", "COM-сервер"), fault or "pywin32", reinstall_xlwings if fault else "")

    path, reinstall = startup_file(), run_this("xlnlm install excel")
    if path is None or not addin.is_ours(path):
        yield Finding(ADD_IN, NOT_INSTALLED, reinstall)
    else:
        yield Finding(ADD_IN, str(path)) if addin.is_current(path) else Finding(ADD_IN, STALE, reinstall)
