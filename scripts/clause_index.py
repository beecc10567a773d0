"""The index of the design codes' formulas, from the clauses themselves."""

import pkgutil
import re
import sys
from functools import cache
from importlib import import_module
from itertools import groupby
from pathlib import Path

import xlnlm.codes
from scripts.call_graph import clauses_reached
from scripts.reference import GENERATED
from xlnlm.formulas import REGISTRY
from xlnlm.text import Language, Text
from xlnlm.working import CLAUSES, Clause
from xlnlm.working.symbols import spelled

_INTRODUCTION = Text(
    """# Index of clauses

{generated}

To see how a clause of the code is calculated, find its number below and open its function: each is a few lines that
read like the printed formula. The same function computes the result and prints [the working](steps.md). A dash under
"used by" means that no worksheet function calls it; a template or a command may. Clauses that have no
formula are listed at the end.

A formula is *confirmed* when two independent sources give it, or it reproduces a published result.
[Assumptions](assumptions.md) says why some are not; check those against your own copy of the code.
""",
    """# Указатель пунктов норм

{generated}

Чтобы увидеть, как считается пункт норм, найдите его номер и откройте функцию: это несколько строк, которые читаются как
формула в тексте норм. Та же функция и вычисляет результат, и печатает [ход расчёта](steps.md). Прочерк
в столбце «где применяется» значит, что функции листа её не вызывают; её может использовать шаблон или команда. Пункты
без формул перечислены в конце.

Формула *подтверждена*, если её дают два независимых источника или она воспроизводит опубликованный результат. Почему
подтверждены не все, сказано в [допущениях](assumptions.md); такие формулы сверьте со своим экземпляром норм.
""",
)
_RULES = Text(
    """## SP 63: rules and tables

These clauses give a rule, a table or a method, and no formula of their own. The files cite them where they are applied.

| clause | files |""",
    """## СП 63: правила и таблицы

Эти пункты задают правило, таблицу или метод, а не отдельную формулу. В файлах они указаны там, где применяются.

| пункт | файлы |""",
)
_APPLYING = ("codes/sp63", "materials", "section", "checks", "slab")
_OF_SP63 = re.compile(r"(?<![\d.])(?:6|8|9|10)\.\d\.\d+(?!\.?\d)")
_CODE = Text("SP", "СП")
_TITLES = Text(
    "| clause | what it gives | function | tests | used by | standing |",
    "| пункт | что определяет | функция | тесты | где применяется | статус |",
)


def code_clauses() -> list[Clause[...]]:
    """Those of `codes/`, in the order of the printed codes."""
    for module in pkgutil.walk_packages(xlnlm.codes.__path__, "xlnlm.codes."):
        import_module(module.name)

    def order(clause: Clause[...]) -> tuple[object, ...]:
        place, function = _place(clause, "en"), clause.function
        numbers = [int(number) for number in re.findall(r"\d+", place.split(", ")[0]) or re.findall(r"\d+", place)]
        return (
            -(clause.code == "63"),
            clause.code,
            not place[:1].isdigit(),
            numbers,
            function.__module__,
            function.__code__.co_firstlineno,
        )

    return sorted((clause for clause in CLAUSES if clause.code), key=order)


def named_tests(clause: Clause[...]) -> list[str]:
    """A file of clauses names its tests in its docstring."""
    return re.findall(r"tests/\S+\.py", sys.modules[clause.function.__module__].__doc__ or "")


@cache
def _reach() -> dict[str, set[Clause[...]]]:
    return {name: clauses_reached(formula.compute) for name, formula in REGISTRY.items()}


def rules() -> dict[str, list[str]]:
    """The clauses of SP 63 that the engine cites and that have no function, with the files that cite them."""
    formulas = {n for clause in code_clauses() if clause.code == "63" for n in _OF_SP63.findall(_place(clause, "en"))}
    package, cited = Path(xlnlm.__file__).parent, dict[str, list[str]]()
    for file in sorted(file for folder in _APPLYING for file in (package / folder).rglob("*.py")):
        lines = (line for line in file.read_text("utf-8").splitlines() if not re.search(r"SP (20|266)\b", line))
        for number in set(_OF_SP63.findall(re.sub(r"[\d.]+-[\d.]+", "", "\n".join(lines)))) - formulas:
            cited.setdefault(number, []).append(file.relative_to(package).as_posix())
    return dict(sorted(cited.items(), key=lambda item: [int(part) for part in item[0].split(".")]))


def _place(clause: Clause[...], lang: Language) -> str:
    return clause.number if isinstance(clause.number, str) else clause.number(lang)


def clause_index(lang: Language) -> str:
    root, lines = "../../" if lang == "ru" else "../", [_INTRODUCTION(lang, generated=GENERATED)]
    for code, clauses in groupby(code_clauses(), lambda clause: clause.code):
        lines += [f"## {_CODE(lang)} {code}", "", _TITLES(lang), "|---" * 6 + "|"]
        for clause in clauses:
            file = clause.function.__module__.replace(".", "/") + ".py"
            cells = (
                _place(clause, lang),
                f"{spelled(clause.symbol)}: {clause.meaning(lang)}".replace("|", "\\|"),
                f"[`{file.split('/')[-1][:-3]}.{clause.function.__name__}`]({root}{file})",
                ", ".join(f"[{test.split('/')[-1][:-3]}]({root}{test})" for test in named_tests(clause)),
                ", ".join(name for name, reached in _reach().items() if clause in reached) or "—",
                clause.standing(lang),
            )
            lines.append(f"| {' | '.join(cells)} |")
        lines.append("")
    lines += [_RULES(lang), "|---|---|"]
    for number, files in rules().items():
        lines.append(f"| {number} | {', '.join(f'[{file}]({root}xlnlm/{file})' for file in files)} |")
    return "\n".join([*lines, ""])
