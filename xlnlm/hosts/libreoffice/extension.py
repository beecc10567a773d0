"""xlnlm.oxt, built from the registry. No SDK is needed: LibreOffice reads the plain IDL."""

import io
import json
import sys
import zipfile
import zlib
from html import escape
from pathlib import Path

from xlnlm import __version__
from xlnlm.cells.language import system_language
from xlnlm.formulas import REGISTRY
from xlnlm.formulas.registry import Formula
from xlnlm.hosts.finding import run_this
from xlnlm.hosts.launch import python_command
from xlnlm.text import Text

FILE_NAME, IDENTIFIER = "xlnlm.oxt", "org.xlnlm"

_IMPLEMENTATION = "org.xlnlm.Functions"  # as in xlnlm_component.py
_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_WORKER_FAILED = Text(
    "xlnlm's Python did not start, stopped, or took too long",
    "Python xlnlm не запустился, остановился или не ответил вовремя",
)

_MANIFEST = f"""{_XML}<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
<manifest:file-entry manifest:full-path="xlnlm.idl"
 manifest:media-type="application/vnd.sun.star.uno-typelibrary;type=RDB"/>
<manifest:file-entry manifest:full-path="xlnlm.components"
 manifest:media-type="application/vnd.sun.star.uno-components"/>
<manifest:file-entry manifest:full-path="CalcAddIns.xcu"
 manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
"""
# Not the service com.sun.star.sheet.AddIn, which Calc would start for every workbook, with these functions or without.
_COMPONENTS = f"""{_XML}<components xmlns="http://openoffice.org/2010/uno-components">
<component loader="com.sun.star.loader.Python" uri="xlnlm_component.py">
<implementation name="{_IMPLEMENTATION}"><service name="{_IMPLEMENTATION}"/></implementation>
</component>
</components>
"""
_DESCRIPTION = f"""{_XML}<description xmlns="http://openoffice.org/extensions/description/2006">
<identifier value="{IDENTIFIER}"/>
<version value="{{version}}"/>
<display-name><name lang="en">xlnlm</name></display-name>
</description>
"""


def worker_command() -> list[str]:
    return python_command("from xlnlm.hosts.libreoffice.worker import main; main()")


def version() -> str:
    """xlnlm's version, then a checksum of the extension's code and its Python, by which a stale one is known."""
    return f"{__version__}.{zlib.crc32(repr((_code(), sys.executable)).encode())}"


def files() -> dict[str, str]:
    lang = system_language()
    advice = [_WORKER_FAILED(lang), run_this("xlnlm doctor")(lang)]
    settings = {"command": worker_command(), "advice": advice, "functions": list(REGISTRY)}
    return _code() | {"description.xml": _DESCRIPTION.format(version=version()), "settings.json": json.dumps(settings)}


def _code() -> dict[str, str]:
    here = Path(__file__).parent
    return {
        "META-INF/manifest.xml": _MANIFEST,
        "xlnlm.components": _COMPONENTS,
        "xlnlm.idl": _interface(),
        "CalcAddIns.xcu": _configuration(),
        "xlnlm_component.py": (here / "xlnlm_component.py").read_text("utf-8"),
        "pythonpath/xlnlm_client.py": (here / "xlnlm_client.py").read_text("utf-8"),
    }


def build() -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, text in files().items():
            member = zipfile.ZipInfo(name, (2026, 1, 1, 0, 0, 0))
            member.external_attr = 0o644 << 16
            archive.writestr(member, text, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def is_ours(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return f'"{IDENTIFIER}"'.encode() in archive.read("description.xml")
    except (OSError, KeyError, zipfile.BadZipFile):
        return False


def _interface() -> str:
    """`any` makes a parameter optional, and lets it be a number, a text or a range."""
    methods = "".join(
        f"  sequence< sequence< any > > {name}({', '.join(f'[in] any p{i}' for i in range(len(formula.args)))});\n"
        for name, formula in REGISTRY.items()
    )
    interface = f"interface XFunctions : com::sun::star::uno::XInterface {{\n{methods}}};"
    return f"module org {{ module xlnlm {{\n{interface}\n}}; }};\n"


def _configuration() -> str:
    functions = "".join(map(_function, REGISTRY.values()))
    return (
        f'{_XML}<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="CalcAddIns"'
        ' oor:package="org.openoffice.Office">\n<node oor:name="AddInInfo">\n'
        + _node(_IMPLEMENTATION, f'<node oor:name="AddInFunctions">\n{functions}</node>\n')
        + "</node>\n</oor:component-data>\n"
    )


def _function(formula: Formula) -> str:
    parameters = "".join(
        _node(f"p{i}", _property("DisplayName", arg.name) + _property("Description", arg.help))
        for i, arg in enumerate(formula.args)
    )
    return _node(
        formula.name,
        _property("DisplayName", formula.name)
        + _property("Description", formula.help)
        + '<prop oor:name="Category"><value>Add-In</value></prop>\n'
        + _property("CompatibilityName", formula.name)  # the plain name, in .xlsx files
        + f'<node oor:name="Parameters">\n{parameters}</node>\n',
    )


def _node(name: str, content: str) -> str:
    return f'<node oor:name="{name}" oor:op="replace">\n{content}</node>\n'


def _property(name: str, text: Text | str) -> str:
    en, ru = (text, text) if isinstance(text, str) else (text.en, text.ru)
    values = f'<value xml:lang="en-US">{escape(en)}</value><value xml:lang="ru">{escape(ru)}</value>'
    return f'<prop oor:name="{name}">{values}</prop>\n'
