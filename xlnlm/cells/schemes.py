"""A span's scheme, such as "cantilever point" or "two 900"."""

import re

from xlnlm.cells.quantities import SIZE
from xlnlm.cells.values import Cell, fold, text_of
from xlnlm.checks.service.schemes import Scheme
from xlnlm.errors import BadInput, problem

_WORDS = {
    "simple": "span балка шарнирная пролет",
    "cantilever": "консоль",
    "uniform": "udl равномерная распределенная",
    "point": "one сила сосредоточенная",
    "two": "две",
    "moment": "pure момент",
    "": "load loads нагрузка силы",
}
_MEANING = {fold(word): key for key, synonyms in _WORDS.items() for word in (key, *synonyms.split())}

_UNKNOWN = problem(
    "there is no such scheme",
    'Type uniform, point, moment or "two 900" (mm from the supports); put cantilever before the first three',
    "такой схемы нет",
    'Введите равномерная, сила, момент или "две 900" (мм от опор); перед первыми тремя можно написать консоль',
)


def read_scheme(value: Cell) -> Scheme:
    words, distance = re.split(r"(?=\d)|$", text_of(value), maxsplit=1)
    meanings = {_MEANING.get(word, "?") for word in re.findall(r"[^ ,;=_-]+", fold(words))} - {""}
    load, *others = sorted(meanings - {"simple", "cantilever"}) or ["uniform"]
    cantilever = "cantilever" in meanings
    sound = load != "?" and not others and bool(distance) == (load == "two") and not words.endswith("-")
    BadInput.unless(sound and not (cantilever and meanings & {"simple", "two"}), _UNKNOWN, "")
    return Scheme(load, cantilever, SIZE(distance) if distance else 0.0)
