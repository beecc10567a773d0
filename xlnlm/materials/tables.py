"""The design codes' tables, read from data/."""

import csv
from functools import cache
from pathlib import Path

import numpy as np


@cache
def rows(table: str) -> list[dict[str, str]]:
    text = (Path(__file__).parent / "data" / f"{table}.csv").read_text(encoding="utf-8")
    return list(csv.DictReader(line for line in text.splitlines() if not line.startswith("#")))


def column(table: str, name: str) -> list[float]:
    return [float(row[name]) for row in rows(table)]


@cache
def interpolated(table: str, key: str, at: float) -> dict[str, float]:
    """The row of a numeric table at `key` = `at`: linear between rows, and held beyond the ends."""
    keys = column(table, key)
    return {name: float(np.interp(at, keys, column(table, name))) for name in rows(table)[0]}
