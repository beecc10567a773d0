"""The language of the system."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

from xlnlm.text import Language

_WINDOWS_RUSSIAN = 0x19
_chosen: ContextVar[Language | None] = ContextVar("language", default=None)


@contextmanager
def speaking(lang: Language) -> Iterator[None]:
    """For a command's --lang, or a host's own language: it stands in for the system's."""
    token = _chosen.set(lang)
    try:
        yield
    finally:
        _chosen.reset(token)


def system_language() -> Language:
    if chosen := _chosen.get():
        return chosen
    for variable in ("XLNLM_LANG", "LC_ALL", "LC_MESSAGES", "LANG"):
        if setting := os.environ.get(variable):
            return "ru" if setting.lower().startswith("ru") else "en"
    return _windows_language()


@cache
def _windows_language() -> Language:
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_RUSSIAN:
            return "ru"
    return "en"
