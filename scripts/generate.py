"""Write every generated file: `python -m scripts.generate`."""

from pathlib import Path

from scripts.reference import function_reference
from xlnlm.cells.language import speaking
from xlnlm.files import write_whole

ROOT = Path(__file__).parents[1]


def generated() -> dict[str, bytes]:
    """The files that follow from the code alone, by their path in the repository."""
    with speaking("en"):
        return {"docs/functions.md": function_reference().encode()}


def main() -> None:
    for name, content in generated().items():
        (ROOT / name).parent.mkdir(parents=True, exist_ok=True)
        write_whole(ROOT / name, content, replace=True)


if __name__ == "__main__":
    main()
