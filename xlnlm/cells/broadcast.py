"""Ranges against one another, as Excel's own functions take them. A bad element spoils only its own result."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from xlnlm.cells.arguments import Arg
from xlnlm.cells.quantities import Quantity
from xlnlm.cells.values import MOST_CELLS, TOO_MANY_CELLS, Cell, Range, Table
from xlnlm.errors import NOT_CONVERGED, BadInput, NoSuchState, Refusal, problem
from xlnlm.numeric import Index, grouped, take

# Turns a refusal into the error for one result, given that result's cell of each spread argument.
Explain = Callable[[Refusal, Mapping[str, Cell]], Cell]

_SLAB = 65536  # results read at once, so that memory does not grow with the range
BATCH = 8192  # cases solved at once: small enough for the processor's cache, large enough for numpy

_MISMATCH = problem(
    "its {rows}×{columns} cells do not line up with the {other_rows}×{other_columns} of the ranges before it",
    "Select ranges of one size, or a column against a row",
    "диапазон {rows}×{columns} не совпадает по размеру с предыдущими ({other_rows}×{other_columns})",
    "Выделите диапазоны одного размера либо столбец и строку",
)


class Column(NamedTuple):
    """A range, read. Numbers are arrays, cell by cell; names are a list, with each cell's place in it."""

    numbers: Any
    names: list[Any]
    places: Index | None
    refused: dict[int, Refusal]


def common_shape(ranges: Mapping[str, Range]) -> tuple[int, int]:
    rows = columns = 1
    for name, cells in ranges.items():
        if (1 not in (rows, cells.rows) and rows != cells.rows) or (
            1 not in (columns, cells.columns) and columns != cells.columns
        ):
            raise BadInput(
                _MISMATCH, name, rows=cells.rows, columns=cells.columns, other_rows=rows, other_columns=columns
            )
        rows, columns = max(rows, cells.rows), max(columns, cells.columns)
        BadInput.unless(rows * columns <= MOST_CELLS, TOO_MANY_CELLS, name, cells=rows * columns, most=MOST_CELLS)
    return rows, columns


def broadcast(
    compute: Callable[..., Any], fixed: dict[str, Any], ranges: dict[str, Range], args: Sequence[Arg], explain: Explain
) -> Table:
    """compute(**arguments) over the grid. It is called once for each batch of cases that share their names."""
    rows, columns = common_shape(ranges)
    step = max(_SLAB // columns, 1)
    grid: Table = []
    for first in range(0, rows, step):
        slab = {name: Range(r.table[first : first + step]) if r.rows > 1 else r for name, r in ranges.items()}
        grid += _slab(compute, fixed, slab, args, explain)
    return grid


def _slab(
    compute: Callable[..., Any], fixed: dict[str, Any], ranges: dict[str, Range], args: Sequence[Arg], explain: Explain
) -> Table:
    shape = common_shape(ranges)
    size = shape[0] * shape[1]
    columns = {arg.name: _read(arg, ranges[arg.name].cells) for arg in args if arg.name in ranges}
    source = {
        name: np.broadcast_to(np.arange(len(r.cells)).reshape(r.rows, r.columns), shape).ravel()
        for name, r in ranges.items()
    }
    numbers, errors = np.zeros(size), {}

    def refuse(case: int, refusal: Refusal) -> None:
        errors[case] = explain(refusal, {name: ranges[name].cells[source[name][case]] for name in ranges})

    sound = np.ones(size, dtype=bool)
    for name, column in columns.items():
        if column.refused:
            for case in np.flatnonzero(sound & np.isin(source[name], list(column.refused))).tolist():
                refuse(case, column.refused[source[name][case]])
                sound[case] = False

    def solve(cases: Index) -> None:
        given = {
            name: take(c.numbers, source[name][cases])
            if c.places is None
            else c.names[c.places[source[name][cases[0]]]]
            for name, c in columns.items()
        }
        numbers[cases] = finite(compute(**fixed, **given))

    for cases in _batches(np.flatnonzero(sound), columns, source):
        each_case(cases, solve, refuse)

    grid = numbers.reshape(shape).tolist()
    for case, error in errors.items():
        grid[case // shape[1]][case % shape[1]] = error
    return grid


def each_case(cases: Index, solve: Callable[[Index], None], refuse: Callable[[int, Refusal], None]) -> None:
    """Solve the cases together, again and again without those that are refused."""
    while cases.size:
        try:
            return solve(cases)
        except Refusal as refusal:
            refused = np.broadcast_to(refusal.cases, cases.shape)
            for i in np.flatnonzero(refused).tolist():
                refuse(int(cases[i]), refusal.of_case(i))
            cases = cases[~refused]


def finite(result: Any) -> Any:
    NoSuchState.unless(abs(result) < np.inf, NOT_CONVERGED, "")
    return result + 0.0  # no negative zero


def _batches(cases: Index, columns: Mapping[str, Column], source: Mapping[str, Index]) -> Iterator[Index]:
    group = np.zeros(cases.size, dtype=np.int64)
    for name, column in columns.items():
        if column.places is not None:
            group = group * len(column.names) + column.places[source[name][cases]]
    for members in grouped(cases, group):
        for start in range(0, members.size, BATCH):
            yield members[start : start + BATCH]


def _read(arg: Arg, cells: list[Cell]) -> Column:
    kinds = set(map(type, cells))
    if not isinstance(arg.reader, Quantity):
        values, places, refused = _read_each(arg, cells, kinds)
        names = {name: place for place, name in enumerate(dict.fromkeys(values))}
        return Column(None, list(names), np.array([names[value] for value in values], dtype=np.intp)[places], refused)

    if kinds == {float}:
        bare = np.array(cells)
    else:
        bare = np.array([c if type(c) is float or (type(c) is int and abs(c) < 1e15) else np.nan for c in cells], float)
    plain = arg.reader.is_plain(bare)
    numbers = arg.reader.from_plain(np.where(plain, bare, 0.0))
    others = np.flatnonzero(~plain)
    values, places, refused = _read_each(arg, [cells[i] for i in others.tolist()], kinds)
    if len(refused) < others.size:
        filler = next(value for value in values if value is not None)
        read = np.array([filler if value is None else value for value in values], dtype=float)[places]
        for target, part in zip(
            numbers if isinstance(numbers, tuple) else [numbers], np.atleast_2d(read.T), strict=True
        ):
            target[others] = part
    return Column(numbers, [], None, {int(others[i]): refusal for i, refusal in refused.items()})


def _read_each(arg: Arg, cells: list[Cell], kinds: set[type]) -> tuple[list[Any], Index, dict[int, Refusal]]:
    """Each distinct cell read once (None if refused), each cell's place among them, and the cells' refusals."""
    # TRUE equals 1, so a key needs its type; what cannot be hashed goes by identity.
    simple = (str, float, int, bool, type(None))
    keys = cells if kinds == {str} else [(type(c), c if type(c) in simple else id(c)) for c in cells]
    distinct = dict(zip(keys, cells, strict=True))
    values, faults = [], {}
    for place, cell in enumerate(distinct.values()):
        try:
            values.append(arg.read(cell))
        except Refusal as refusal:
            values.append(None)
            faults[place] = refusal.with_traceback(None)
    place_of = {key: place for place, key in enumerate(distinct)}
    places = [place_of[key] for key in keys]
    refused = {i: faults[place] for i, place in enumerate(places) if place in faults} if faults else {}
    return values, np.array(places, dtype=np.intp), refused
