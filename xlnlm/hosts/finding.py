"""What `xlnlm doctor` learns about one link of the chain."""

from typing import NamedTuple

from xlnlm.text import Text


class Finding(NamedTuple):
    link: Text | str
    detail: Text | str
    cure: Text | str = ""  # empty when the link is sound


ADD_IN = Text("add-in", "надстройка")
NOT_INSTALLED = Text("not installed", "не установлена")
STALE = Text(
    "it was built for another Python, or another version of xlnlm or xlwings",
    "она собрана для другого Python или другой версии xlnlm либо xlwings",
)


def run_this(command: str) -> Text:
    return Text(f"Run: python -m {command}", f"Выполните: python -m {command}")
