"""Write every generated file: `python -m scripts.generate`. The templates need LibreOffice."""

from pathlib import Path

from scripts import workbooks
from scripts.reference import function_reference
from xlnlm.cells.language import speaking
from xlnlm.files import write_whole
from xlnlm.hosts.excel.vba import generated_modules
from xlnlm.sheets.self_test import write_self_test

ROOT = Path(__file__).parents[1]


def generated() -> dict[str, bytes]:
    """The files that follow from the code alone, by their path in the repository."""
    with speaking("en"):
        return {
            "docs/functions.md": function_reference().encode(),
            "workbooks/self-test.xlsx": write_self_test(),
            **{f"vba/{name}": source.encode("ascii") for name, source in generated_modules().items()},
        }


def main() -> None:
    for name, content in generated().items():
        write_whole(ROOT / name, content, replace=True, make_folder=True)
    workbooks.main([])


if __name__ == "__main__":
    main()
