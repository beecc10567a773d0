"""What XlsxWriter cannot store: a formula's empty text, the inside of an array formula, and a chart of fixed size.

Each is written in the ordinary way with a mark, and the finished file is mended.
"""

import io
import re
import zipfile

_MARK = "\ue000"  # a private-use character
_EMU = 9525  # in a pixel
EMPTY_TEXT = _MARK
INSIDE_ARRAY = _MARK


def array_head(cells: str, formula: str) -> str:
    return f"{_MARK}{cells}{_MARK}{formula}"


def fixed_size(width: int, height: int) -> str:
    """For the end of a chart's description. Columns differ in width between hosts, and would stretch the chart."""
    return f"{_MARK}{width * _EMU} {height * _EMU}"


def _unstretched(anchor: re.Match[str]) -> str:
    if not (size := re.search(rf"{_MARK}(\d+) (\d+)", anchor[0])):
        return anchor[0]
    xml = re.sub("<xdr:to>.*</xdr:to>", f'<xdr:ext cx="{size[1]}" cy="{size[2]}"/>', anchor[0].replace(size[0], ""))
    return xml.replace("twoCellAnchor", "oneCellAnchor")


def mended(workbook: bytes) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(result, "w") as target:
        for part in source.infolist():
            data = source.read(part)
            if part.filename.startswith(("xl/worksheets/sheet", "xl/charts/chart")):
                xml = data.decode().replace(f"<f>{INSIDE_ARRAY}</f>", "").replace(f">{EMPTY_TEXT}</", "></")
                # A gap (#N/A) among a chart's x values must not turn them into labels.
                xml = re.sub("<c:xVal>.*?</c:xVal>", lambda x: re.sub(r"c:str(?=Ref|Cache)", "c:num", x[0]), xml)
                data = re.sub(f"<f>{_MARK}([A-Z0-9:]+){_MARK}", r'<f t="array" ref="\1">', xml).encode()
            elif part.filename.startswith("xl/drawings/drawing"):
                data = re.sub("<xdr:twoCellAnchor>.*?</xdr:twoCellAnchor>", _unstretched, data.decode()).encode()
            target.writestr(part, data, zipfile.ZIP_DEFLATED)
    return result.getvalue()
