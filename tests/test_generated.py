import re

from scripts.generate import ROOT, generated
from xlnlm.cells.options import READERS


def test_generated_files_are_fresh():
    stale = [name for name, content in generated().items() if (ROOT / name).read_bytes() != content]
    assert not stale, "run: python -m scripts.generate"


def test_every_option_is_documented():
    documented = set(re.findall(r"\w+", " ".join(re.findall("`(.*?)`", (ROOT / "docs/input.md").read_text("utf-8")))))
    assert set(READERS) <= documented


def test_links_between_the_docs_lead_somewhere():
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        for target in re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page.name, target)


def test_the_python_examples_run(capsys):
    examples = re.findall(
        r"```python\n(.*?)```", "".join(p.read_text("utf-8") for p in ROOT.glob("docs/*.md")), re.DOTALL
    )
    for example in examples:
        exec(example, {})
    assert capsys.readouterr().out.count("\n") >= len(examples) > 0
