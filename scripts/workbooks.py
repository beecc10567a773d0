"""Build the template workbooks: `python -m scripts.workbooks [NAME...]`.

Each is built twice. LibreOffice calculates the first build, and the second stores those values, so that the file
reads properly in a preview or in Protected View.
"""

import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import openpyxl

from scripts.calc import Calc
from xlnlm.cells.language import speaking
from xlnlm.files import write_whole
from xlnlm.sheets.kit import Template
from xlnlm.sheets.kit.book import Cached
from xlnlm.sheets.templates import TEMPLATES
from xlnlm.text import LANGUAGES, Language

FOLDER = Path(__file__).parents[1] / "workbooks"


def stored_values(file: Path) -> Cached:
    book = openpyxl.load_workbook(file, data_only=True, read_only=True)
    values = {
        (sheet.title, row, column): "" if value is None else value
        for sheet in book.worksheets
        for row, cells in enumerate(sheet.iter_rows(min_row=1, min_col=1, values_only=True))
        for column, value in enumerate(cells)
    }
    book.close()
    return values


def built(template: Template, lang: Language, cached: Cached | None = None) -> bytes:
    with speaking(lang):
        return template.build(lang, cached)


def _rebuild(templates: Sequence[Template], calc: Calc) -> None:
    for lang in LANGUAGES:
        drafts = [calc.folder / f"{template.name}.xlsx" for template in templates]
        for template, draft in zip(templates, drafts, strict=True):
            draft.write_bytes(built(template, lang))
        for template, calculated in zip(templates, calc.convert(drafts, XLNLM_LANG=lang), strict=True):
            content = built(template, lang, stored_values(calculated))
            write_whole(FOLDER / template.path(lang), content, replace=True, make_folder=True)


def main(names: Sequence[str]) -> None:
    known = [template.name for template in TEMPLATES]
    if unknown := set(names) - set(known):
        sys.exit(f"No such template: {', '.join(sorted(unknown))}. There are: {', '.join(known)}.")
    if not Calc.program():
        sys.exit("The templates were not rebuilt: LibreOffice 25.2 or later calculates their stored values.")
    for with_addin in (False, True):
        if templates := [t for t in TEMPLATES if t.name in (names or known) and t.needs_addin == with_addin]:
            with tempfile.TemporaryDirectory() as folder:
                calc = Calc(Path(folder))
                if with_addin:
                    calc.run(sys.executable, "-m", "xlnlm", "install", "libreoffice")
                _rebuild(templates, calc)


if __name__ == "__main__":
    main(sys.argv[1:])
