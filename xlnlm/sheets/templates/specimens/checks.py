"""What a specimen's sheet refuses, and what it warns of."""

from typing import NamedTuple

from xlnlm.cells.specimen_sizes import SQUARE_WITHIN
from xlnlm.sheets.kit import styles
from xlnlm.sheets.kit.styles import Style
from xlnlm.sheets.templates.specimens.record import GAUGES
from xlnlm.text import Text

_ZEROED = ",".join(f"OR(COUNT([g{g}:])=0,ISNUMBER([zero{g}]))" for g in GAUGES)
_UNITS = Text("Check the unit of the loads, and the size.", "Проверьте единицу нагрузки и размер образца.")

RULES = [
    (
        f"OR([is_prism]=0,N([depth])=0,MAX([size],[depth])<{SQUARE_WITHIN}*MIN([size],[depth]))",
        Text(
            "The second side looks like the height. Give the two sides of the loaded face.",
            "Вторая сторона похожа на высоту. Задайте две стороны нагружаемой грани.",
        ),
    ),
    (
        "OR([is_prism]=1,N([depth])=0)",
        Text("A cylinder has no second side: clear it.", "У цилиндра нет второй стороны: очистите её."),
    ),
    (
        "SUM([slips:])=0",
        Text(
            "The record holds an error, or a number typed as text. Check the decimal mark, and leave out units.",
            "В журнале есть ошибка или число, записанное текстом. Проверьте десятичный разделитель и уберите единицы.",
        ),
    ),
    (
        f"AND(ISNUMBER([sigma_0]),{_ZEROED})",
        Text(
            "Row 1 must hold the first load and the first reading of every gauge.",
            "В строке 1 должны быть начальная нагрузка и начальные отсчёты всех индикаторов.",
        ),
    ),
    (
        "SUM([unloaded:])=0",
        Text(
            "A row has readings but no load. Type its load, or clear the row.",
            "В одной из строк есть отсчёты, но нет нагрузки. Введите нагрузку или очистите строку.",
        ),
    ),
    (
        "AND(MIN([sigma:])>=0,[R]>[sigma_0])",
        Text(
            "The loads must rise from the first row, with compression positive.",
            "Нагрузка должна расти от первой строки, сжатие — со знаком плюс.",
        ),
    ),
    (
        "[R]<=impossible_stress",
        Text(f"No concrete is so strong. {_UNITS.en}", f"Такой прочности не бывает. {_UNITS.ru}"),
    ),
    (
        "MAX([curve_eps:])<=impossible_strain",
        Text(
            "No concrete strains so far. The readings and the base are in mm.",
            "Таких деформаций у бетона не бывает. Отсчёты и база задаются в мм.",
        ),
    ),
]


class Check(NamedTuple):
    """`value` must lie from `low` to `high`. If it is not a number, the warning is `unmeasured`."""

    label: Text
    value: str
    low: str
    high: str
    style: Style
    warning: Text
    unmeasured: Text | None = None


_MODULUS = "modulus_at_10*([R]/10)^modulus_power"
_PEAK = "MIN(peak_at_1*[R]^peak_power,peak_greatest)*1000"
_IMPLAUSIBLE = Text(
    "Implausible. Check the base, the units, and a diameter taken for the radius.",
    "Неправдоподобно. Проверьте базу, единицы и не принят ли диаметр за радиус.",
)

CHECKS = [
    Check(
        Text("Strength, MPa", "Прочность, МПа"), "[R]", "strength_low", "strength_high", styles.digits(1), _IMPLAUSIBLE
    ),
    Check(
        Text("Modulus, MPa", "Модуль, МПа"),
        "[E]",
        f"modulus_low*{_MODULUS}",
        f"modulus_high*{_MODULUS}",
        styles.digits(0),
        _IMPLAUSIBLE,
        Text("Not measured: the readings must span σ_30.", "Не измерен: нужны отсчёты ниже и выше σ_30."),
    ),
    Check(
        Text("Strain at the peak, ‰", "Деформация в вершине, ‰"),
        'IF(ISNUMBER([eps_peak]),[eps_peak]*1000,"")',
        f"peak_low*{_PEAK}",
        f"peak_high*{_PEAK}",
        styles.digits(2),
        _IMPLAUSIBLE,
        Text(
            "Not measured. The curve rises only as far as the readings go.",
            "Не измерена. Кривая поднимается только до последних отсчётов.",
        ),
    ),
    Check(
        Text("Deviation, σ_30 to the peak", "Отклонение от σ_30 до вершины"),
        "ROUND(MAX([checked:]),9)",
        "0",
        "deviation_limit",
        {"num_format": "0%"},
        Text(
            "Gauges differ from their mean. The load was probably eccentric.",
            "Индикаторы расходятся со средним. Вероятно, нагрузка внецентренная.",
        ),
    ),
    Check(
        Text("Readings that go back", "Отсчётов с обратным ходом"),
        "SUM([back:])",
        "0",
        "0",
        styles.digits(0),
        Text(
            "If a gauge slipped or was reset, clear its readings from there on.",
            "Если индикатор сбился, удалите его отсчёты начиная с этого места.",
        ),
    ),
    Check(
        Text("Missed readings", "Пропущенных отсчётов"),
        "SUM([missed:])",
        "0",
        "0",
        styles.digits(0),
        Text(
            "A gauge that was not read is taken to advance as the others do.",
            "Приращение индикатора без отсчёта принято по остальным.",
        ),
    ),
]
