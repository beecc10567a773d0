"""The command line. Each command's work is in `xlnlm.commands`."""

import argparse
import os
import re
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from xlnlm import __version__
from xlnlm.cells.language import speaking, system_language
from xlnlm.commands.console import complain, survive_any_encoding
from xlnlm.errors import Refusal
from xlnlm.formulas import NLM_MULT, CellError
from xlnlm.formulas.common import SECTION
from xlnlm.text import LANGUAGES, Language, Text

_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    survive_any_encoding()
    words = _join_negative_values(sys.argv[1:] if argv is None else argv)
    asked = re.search(r"--lang[ =](en|ru)\b", " ".join(words))
    parser = _parser("ru" if asked and asked[1] == "ru" else "en" if asked else system_language())
    args = parser.parse_args(words)
    if "module" not in args:
        parser.print_help()
        return 0
    try:
        with speaking(args.lang):
            status = import_module(f"xlnlm.commands.{args.module}").run(args)
        sys.stdout.flush()
        return status
    except (Refusal, CellError) as error:
        complain(error, args.lang)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1


def _join_negative_values(words: Sequence[str]) -> list[str]:
    """argparse would take the -30,5 of `--N -30,5`, or the -Mz of `--My -Mz`, for a flag."""
    joined: list[str] = []
    for word in words:
        flag = joined[-1] if joined else ""
        if re.fullmatch(r"--\w+", flag) and re.match(r"-[^-]" if flag in ("--Mx", "--My") else r"-[\d.,]", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _parser(lang: Language) -> argparse.ArgumentParser:
    def say(en: str, ru: str) -> str:
        return Text(en, ru)(lang)

    def command(name: str, module: str, summary: str, writes: bool = False) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        sub.set_defaults(module=module)
        sub.add_argument("--lang", choices=LANGUAGES, default=lang, help=language)
        if writes:
            sub.add_argument("-o", "--output", help=say("the workbook to write", "имя создаваемой книги"))
            sub.add_argument("--force", action="store_true", help=replace)
        return sub

    language = say("the language; default: the system's", "язык; по умолчанию — язык системы")
    replace = say("replace it if it exists", "заменить, если она уже есть")
    parser = argparse.ArgumentParser(
        "xlnlm",
        description=say(
            "Reinforced concrete by the nonlinear deformation model of SP 63.",
            "Расчёт железобетона по нелинейной деформационной модели СП 63.",
        ),
    )
    parser.add_argument("--version", action="version", version=f"xlnlm {__version__}")
    parser.add_argument("--lang", choices=LANGUAGES, help=language)
    commands = parser.add_subparsers(title=say("commands", "команды"), metavar="")

    report = command(
        "report",
        "report",
        say(
            "M_ult for classes B15 to B100, printed and as a workbook; with no beam given, Zhemchuev's",
            "M_ult для классов от B15 до B100, на экран и в книгу; если сечение не задано — балка Жемчуева",
        ),
        writes=True,
    )
    report.add_argument("table", nargs="?", type=Path, help=say("beams in .xlsx or .csv", "сечения в .xlsx или .csv"))
    for arg in NLM_MULT.args:
        if arg.name not in ("concrete", "diagram"):
            default = "" if arg.name == "options" else None
            report.add_argument(f"--{arg.name}", metavar="…", default=default, help=arg.help(lang))
    report.add_argument("--concrete", metavar="…", help=say("a class to point out", "класс, который надо выделить"))
    report.add_argument("--name", metavar="…", help=say("the member's name", "название элемента"))
    report.add_argument("--code", choices=("2018", "2012"), help=say("the edition of SP 63", "редакция СП 63"))
    report.add_argument("--load", choices=("short", "long"), help=say("load duration", "действие нагрузки"))

    check = command(
        "check",
        "check",
        say(
            "check a table of load combinations, and write each row's utilisation to a workbook",
            "проверить таблицу сочетаний усилий и записать коэффициенты использования в книгу",
        ),
        writes=True,
    )
    check.add_argument("loads", type=Path, help=say("N, Mx and My in .xlsx or .csv", "N, Mx и My в .xlsx или .csv"))
    check.add_argument("--section", metavar="…", help=SECTION.help(lang).partition(": ")[2])
    check.add_argument(
        "--sections", type=Path, metavar="FILE", help=say("named sections in another file", "файл с описанием сечений")
    )
    check.add_argument("--options", metavar="…", help='"load=long l0=4500"')
    check.add_argument("--sheet", metavar="…", help=say("read only this sheet of loads", "читать только этот лист"))
    check.add_argument(
        "--compression",
        choices=("positive", "negative"),
        help=say("its sign in the table; negative in SCAD and LIRA", "знак сжатия в таблице; в SCAD и ЛИРА — negative"),
    )
    check.add_argument(
        "--units", metavar="kN|tf", help=say("where the header gives none", "единица силы, если её нет в заголовке")
    )
    for load in ("N", "Mx", "My"):
        about = say("'s column; a minus reverses it, 0 is none", ": столбец; минус меняет знак, 0 — столбца нет")
        check.add_argument(f"--{load}", metavar="TITLE", help=load + about)
    check.add_argument("--member", metavar="TITLE", help=say("the column of members", "столбец с именами элементов"))
    check.add_argument(
        "--section-column", metavar="TITLE", help=say("the column of section names", "столбец с именами сечений")
    )

    slab = command(
        "slab",
        "slab",
        say(
            "a flat slab, linear and nonlinear: bars, punching and deflection",
            "безбалочная плита в линейной и нелинейной постановке: армирование, продавливание и прогиб",
        ),
        writes=True,
    )
    slab.add_argument("file", nargs="?", type=Path, help=say("a filled slab.xlsx", "заполненный шаблон slab.xlsx"))
    slab.add_argument(
        "--example", metavar="A|B", help=say("a slab of Dyakov and Mustafina", "плита из статьи Дьякова и Мустафиной")
    )
    slab.add_argument("--json", action="store_true", help=say("print the summary as JSON", "вывести итоги в JSON"))
    slab.add_argument(
        "--fine",
        action="store_true",
        help=say("halve the mesh and the load steps; slow", "вдвое мельче сетка и шаги нагружения; долго"),
    )

    check.add_argument(
        "--ignore", action="append", metavar="TITLE", help=say("a column to leave out", "столбец, который не нужен")
    )

    evaluate = command(
        "eval",
        "evaluate",
        say(
            "a formula, as typed in a cell; alone, it lists the functions",
            "формула, как в ячейке; без неё — список функций",
        ),
    )
    evaluate.add_argument("formula", nargs="*", help='\'NLM_MULT(300, 600, "B25", "A500", "3d25", 50)\'')

    new = command(
        "new",
        "new",
        say(
            "copy out a template workbook; alone, it lists them",
            "создать книгу по шаблону; без имени — список шаблонов",
        ),
    )
    new.add_argument("name", nargs="?", help=say("the template", "шаблон"))
    new.add_argument("output", nargs="?", metavar="file", help=say("the workbook to write", "имя создаваемой книги"))
    new.add_argument("--force", action="store_true", help=replace)

    install = command(
        "install",
        "install",
        say("put the functions into Excel and LibreOffice", "установить функции в Excel и LibreOffice"),
    )
    uninstall = command("uninstall", "uninstall", say("take them out again", "удалить их"))
    for sub in (install, uninstall):
        sub.add_argument(
            "host",
            nargs="?",
            type=str.lower,
            choices=("excel", "libreoffice"),
            help=say("default: all that are here", "по умолчанию — все найденные"),
        )
    only = install.add_mutually_exclusive_group()
    only.add_argument(
        "--to",
        type=Path,
        metavar="DIR",
        help=say("only write the add-in's file there", "только записать туда файл надстройки"),
    )
    only.add_argument(
        "--vba",
        type=Path,
        metavar="DIR",
        help=say("only write Excel's VBA modules there", "только записать туда модули VBA для Excel"),
    )
    install.add_argument(
        "--force",
        action="store_true",
        help=say("replace a file that is not xlnlm's", "заменить чужой файл с тем же именем"),
    )
    command(
        "doctor",
        "doctor",
        say("check the installation and say what to mend", "проверить установку и подсказать, что исправить"),
    )
    return parser
