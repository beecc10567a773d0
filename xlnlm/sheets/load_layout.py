"""Which columns of a load table are N, Mx and My, with what signs and units. What is in doubt is asked, not guessed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xlnlm.cells.quantities import FORCE, FORCE_UNITS, MEMBER_LENGTH, MOMENT, SHARE, unit_key
from xlnlm.cells.values import fold, key_of
from xlnlm.errors import BadInput, problem
from xlnlm.sheets.file_rows import Source
from xlnlm.sheets.user_table import Column, Field, UserTable, field_named, tables_in
from xlnlm.text import Language, Text

LOADS = ("N", "Mx", "My")
LENGTHS = ("L", "l0", "l0x", "l0y")
OPTION_COLUMNS = (*LENGTHS, "long_share", "options")

_FIELDS = (
    Field("N", "axial|axial force|продольная сила", FORCE),
    Field("Mx", "M|moment|момент|изгибающий момент", MOMENT),
    Field("My", "Mу", MOMENT),
    Field("Mz", "", MOMENT),
    Field("member", "element|mark|элемент|№ элем|№ элемента|номер элемента|элем|марка|колонна|стержень"),
    Field("section", "section name|сечение|имя сечения|тип сечения"),
    Field("case", "combination|combo|load case|сочетание|комбинация|загружение|№ загруж|№№ загруж|РСН|№ РСН|РСУ"),
    Field("L", "length|длина", MEMBER_LENGTH),
    Field("l0", "lo|effective length|расчетная длина", MEMBER_LENGTH),
    Field("l0x", "lox", MEMBER_LENGTH),
    Field("l0y", "loy|l0у|loу", MEMBER_LENGTH),
    Field("long_share", "", SHARE),
    Field("options", "параметры|опции"),
)
_FOREIGN = re.compile(r"(m[zk23]|q[yzу]|mkp)(?![^\W_])")  # as in Mk, M3, Qz
_SHEAR = re.compile(r"[qv][xyzу23]?(?![^\W_])")
_LIKE_A_MOMENT = re.compile(rf"m[a-zу]?\d?(?![^\W_])|.*(moment|{fold('момент')})")
_LIKE_A_LENGTH = re.compile(rf"l(_?[0o]|ef|p)?_?[a-zу]?(?![^\W_])|.*(length|{fold('длина')})")
_TONNES = re.compile(r"(?<![\w.])(t\.?c\.?|t[cf]?m?|to(hh|n)\w*|kгc?m?|kgf?|m[hn]m?)(?![\w.])")

_EXPORTED = problem(
    'the column "{title}" suggests an export from SCAD or LIRA, where compression is negative and the bending moments '
    "are My and Mz. Is that so here?",
    "If so, add: {flags}. A minus reverses a column (--My=-Mz), and 0 stands for none. "
    "Here Mx > 0 compresses the top, and My > 0 the right side",
    "столбец «{title}» похож на выгрузку из SCAD или ЛИРА, где сжатие отрицательно, а изгибающие моменты — My и Mz. "
    "Так ли это здесь?",
    "Если да, добавьте: {flags}. Минус меняет знак столбца (--My=-Mz), 0 означает, что столбца нет. "
    "Здесь Mx > 0 сжимает верх, а My > 0 — правую грань",
)
_WHICH_UNITS = problem(
    'the header "{title}" has no unit, and the file may not be in kN. Which is it?',
    "Add --units kN or --units tf, or put the unit in the header",
    "в заголовке «{title}» нет единицы, а файл может быть не в кН. В чём заданы усилия?",
    "Добавьте --units кН или --units тс либо укажите единицу в заголовке",
)
_MAY_MATTER = problem(
    'the column "{title}" looks like a moment or a length, and would be left out',
    'Rename it (Mx, My, L, l0, l0x, l0y), name it with --Mx or --My, or add --ignore "{title}"',
    "столбец «{title}» похож на момент или длину, но не был бы учтён",
    'Переименуйте его (Mx, My, L, l0, l0x, l0y), укажите в --Mx или --My либо добавьте --ignore "{title}"',
)
_NO_COLUMN = problem(
    'there is no column "{title}"',
    "Name the right one with --{key}; for a force that is always zero, write --{key} 0",
    "нет столбца «{title}»",
    "Укажите нужный столбец в --{key}; если усилие всюду равно нулю, напишите --{key} 0",
)
_ONE_COLUMN = problem(
    "one column is named for two of N, Mx and My",
    "Give each its own, or 0 for none",
    "один столбец назначен сразу двум из N, Mx и My",
    "Назначьте каждому свой столбец или 0, если его нет",
)
_CHOICE = problem("there is no such value", "Type {choices}", "такого значения нет", "Допустимы {choices}")
_READ_AS = Text("{source}; header in row {row}", "{source}; заголовок в строке {row}")
_UNUSED = Text("not used: {titles}", "не используются: {titles}")


@dataclass(frozen=True)
class Reading:
    """The user's answers. A column is given by its title; a minus before it reverses it, and "0" means none."""

    compression: str | None = None  # its sign in the table: "positive" or "negative"
    units: str | None = None  # of force, where the header gives none; moments are that times a metre
    N: str | None = None
    Mx: str | None = None
    My: str | None = None
    member: str | None = None
    section_column: str | None = None
    ignore: Sequence[str] | None = None

    def __post_init__(self) -> None:
        signs = (None, "positive", "negative")
        BadInput.unless(self.compression in signs, _CHOICE, "compression", choices="positive, negative")
        BadInput.unless(not self.units or unit_key(self.units) in FORCE_UNITS, _CHOICE, "units", choices="kN, tf, kgf")


class Layout(NamedTuple):
    table: UserTable
    columns: dict[str, Column]  # by what each is taken for
    signs: dict[str, float]

    @property
    def has_shear(self) -> bool:
        """As the exports of analysis programs do."""
        return any(_SHEAR.match(fold(title)) for title in self.table.unknown)

    def description(self, lang: Language) -> str:
        def taken(key: str) -> str:
            if key not in self.columns:
                return f"{key} = 0"
            column, quantity = self.columns[key], self.columns[key].field.quantity
            unit = column.unit or (quantity.unit(lang) if quantity else "")
            return f'{key} = {"−" * (self.signs.get(key, 1) < 0)}"{column.title}"{unit and f" [{unit}]"}'

        table, used = self.table, {column.place for column in self.columns.values()}
        unused = [*(column.title for column in table.columns.values() if column.place not in used), *table.unknown]
        parts = [_READ_AS(lang, source=table.source.description(lang), row=table.header_row)]
        parts += map(taken, dict.fromkeys([*LOADS, *self.columns]))
        return "; ".join([*parts, *([_UNUSED(lang, titles=", ".join(unused)[:200])] if unused else [])])


def layouts(sources: Sequence[Source], name: str, reading: Reading) -> list[Layout]:
    asked = {key: getattr(reading, key) for key in (*LOADS, "member")} | {"section": reading.section_column}
    fields, keys = list(_FIELDS), {}
    for role, answer in asked.items():
        title = (answer or role).strip().lstrip("+-−")
        if title != "0":
            quantity = FORCE if role == "N" else MOMENT if role in LOADS else None
            field = field_named(title, fields) or Field(title, "", quantity)
            BadInput.unless(field.quantity is quantity, _NO_COLUMN, name, title=title, key=role)
            fields += [] if field in fields else [field]
            keys[role] = field.key
    # A column that was named for one role no longer plays its usual one.
    named = [keys[role] for role in keys if asked[role]]
    BadInput.unless(len(set(named)) == len(named), _ONE_COLUMN, name)
    keys = {role: key for role, key in keys.items() if asked[role] or key not in named}
    fields = [field._replace(required=field.key == keys.get("N")) for field in fields]
    moments = [field.key for field in fields if field.quantity is MOMENT] if keys.keys() & {"Mx", "My"} else []
    return [_layout(table, name, keys, asked, reading) for table in tables_in(sources, name, fields, one_of=moments)]


def _layout(
    table: UserTable, name: str, keys: dict[str, str], asked: dict[str, str | None], reading: Reading
) -> Layout:
    titles = [reading.ignore] if isinstance(reading.ignore, str) else reading.ignore or ()
    ignored = {key_of(title) for title in titles}
    kept = {key: c for key, c in table.columns.items() if ignored.isdisjoint((key_of(c.title), key_of(key)))}
    unknown = [title for title in table.unknown if key_of(title) not in ignored]
    foreign = [c.title for key, c in kept.items() if key == "Mz"] + [t for t in unknown if _FOREIGN.match(fold(t))]
    if foreign:
        usual = {"compression": "negative", "Mx": "My", "My": "Mz" if "Mz" in table.columns else "0"}
        flags = " ".join(f"--{key} {value}" for key, value in usual.items() if not getattr(reading, key))
        BadInput.unless(not flags, _EXPORTED, name, title=foreign[0], flags=flags)
    for title in unknown:
        is_moment = _LIKE_A_MOMENT.match(fold(title)) and not (reading.Mx and reading.My)
        BadInput.unless(not (is_moment or _LIKE_A_LENGTH.match(fold(title))), _MAY_MATTER, name, title=title)
    for role, key in keys.items():
        found = key in kept or not (asked[role] or role == "Mx")
        flag = "section-column" if role == "section" else role
        BadInput.unless(found, _NO_COLUMN, name, title=key, key=flag)

    others = {key: key for key in ("case", *OPTION_COLUMNS) if key not in keys.values()}
    columns = {role: kept[key] for role, key in (keys | others).items() if key in kept}
    loads = {role: column for role, column in columns.items() if role in LOADS}
    # One header in tonnes, or a title in tonnes, casts doubt on the headers that have no unit.
    doubt = foreign or _TONNES.search(fold(table.preamble)) or any(column.unit for column in loads.values())
    for role, column in loads.items():
        if not column.has_unit:
            BadInput.unless(bool(reading.units or not doubt), _WHICH_UNITS, name, title=column.title)
            if reading.units:
                columns[role] = column._replace(unit=reading.units + ("" if role == "N" else "·m"))
    signs = {role: -1.0 if (asked[role] or "").strip().startswith(("-", "−")) else 1.0 for role in loads}
    if "N" in signs and reading.compression == "negative":
        signs["N"] = -1.0
    return Layout(table, columns, signs)
