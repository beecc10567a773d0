"""What XlsxWriter cannot store: a formula's empty text, and the texts and errors inside an array formula.

Such cells are written as ordinary formulas with a mark, and the finished file is mended.
"""

import io
import re
import zipfile

_MARK = "\ue000"  # a private-use character
EMPTY_TEXT = _MARK
INSIDE_ARRAY = _MARK


def array_head(cells: str, formula: str) -> str:
    return f"{_MARK}{cells}{_MARK}{formula}"


def mended(workbook: bytes) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(result, "w") as target:
        for part in source.infolist():
            data = source.read(part)
            if part.filename.startswith(("xl/worksheets/sheet", "xl/charts/chart")):
                xml = data.decode().replace(f"<f>{INSIDE_ARRAY}</f>", "").replace(f">{EMPTY_TEXT}</", "></")
                data = re.sub(f"<f>{_MARK}([A-Z0-9:]+){_MARK}", r'<f t="array" ref="\1">', xml).encode()
            target.writestr(part, data, zipfile.ZIP_DEFLATED)
    return result.getvalue()
