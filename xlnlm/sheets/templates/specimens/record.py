"""A specimen's record as a table of formulas: `xlnlm.lab.gauges` and `xlnlm.lab.specimen`, row by row.

The formulas name the specimen's single values by their keys in `totals`.
"""

from collections.abc import Sequence
from typing import Any

from xlnlm.lab import specimen
from xlnlm.sheets.kit import Column, Formula, styles
from xlnlm.sheets.kit.tables import scratch, starting
from xlnlm.sheets.labels import MPA, with_unit
from xlnlm.text import Text, in_both

ROWS = 30
GAUGES = (1, 2, 3, 4)

_LOAD = Text("Load N", "Нагрузка N")
_GAUGE = Text("Gauge {g},\nmm", "Индикатор {g},\nмм")
_READINGS, _OWN, _LAST, _LAST_ABOVE = "[g1]:[g4]", "[own1]:[own4]", "[last1]:[last4]", "[last1-1]:[last4-1]"
_DIGITS = "{" + ";".join("0123456789") + "}"


def _numbered(text: Text, gauge: int) -> Text:
    return in_both(lambda lang: text(lang, g=gauge))


def columns(rows: Sequence[Sequence[Any]]) -> list[Column]:
    """`rows` are the loads and readings to fill in."""

    def typed(key: str, title: Text, at: int, style: styles.Style) -> Column:
        values = [row[at] if at < len(row) else None for row in rows] + [None] * ROWS
        return Column(key, title, values.__getitem__, styles.INPUT | style)

    return [
        Column("n", Text("No.", "№"), lambda i: i + 1),
        typed("N", _LOAD, 0, {}),
        Column("sigma", with_unit("σ = N/A", MPA), 'IF(ISNUMBER([N]),[N]*[newtons]/[area],"")', styles.digits(2)),
        *(typed(f"g{g}", _numbered(_GAUGE, g), g, styles.digits(3)) for g in GAUGES),
        Column("dl", Text("Mean Δl,\nmm", "Среднее\nΔl, мм"), f'IF(COUNT({_OWN})>0,[run],"")', styles.digits(4)),
        Column(
            "eps",
            "ε = Δl/l, ‰",
            'IF(COUNT([dl],[eps_0])=2,([dl]/[base]+[eps_0])*1000,"")',
            styles.digits(4),
        ),
        Column(
            "deviation",
            Text("Greatest deviation", "Наибольшее отклонение"),
            f'IF(N([dl])>smallest_travel,MAX(MAX({_OWN})-[dl],[dl]-MIN({_OWN}))/[dl],"")',
            {"num_format": "0%"},
        ),
        *scratch([*_shortening(), *_modulus(), *_curve(), *_faults()]),
    ]


def _shortening() -> list[Column]:
    own, last = Text("Δl of gauge {g}", "Δl индикатора {g}"), Text("Gauge {g}, no gaps", "Индикатор {g} без пропусков")
    step = f"IF(COUNT({_OWN})=0,0,(SUM({_OWN})-SUMPRODUCT(ISNUMBER({_OWN})*{_LAST_ABOVE}))/COUNT({_OWN}))"
    return [
        *(
            Column(f"own{g}", _numbered(own, g), f'IF(ISNUMBER([g{g}]),[sign{g}]*([g{g}]-N([zero{g}])),"")')
            for g in GAUGES
        ),
        Column("step", Text("Mean step of Δl", "Среднее приращение"), starting([0], step)),
        *(
            Column(f"last{g}", _numbered(last, g), starting([0], f"IF(ISNUMBER([own{g}]),[own{g}],[last{g}-1]+[step])"))
            for g in GAUGES
        ),
        Column("run", "Δl", starting([0], "[run-1]+[step]")),
    ]


def _modulus() -> list[Column]:
    share = "([sigma_30]-[rising_sigma-1])/([rising_sigma]-[rising_sigma-1])"
    return [
        Column(
            "top", Text("Greatest σ so far", "Наибольшее σ"), starting([Formula("N([sigma])")], "MAX([top-1],[sigma])")
        ),
        Column(
            "rising",
            Text("First loading", "Первое нагружение"),
            "IF(AND(ISNUMBER([dl]),[n]<=[peak],N([sigma])>=[top]),1,0)",
        ),
        Column(
            "rising_sigma",
            Text("Its σ", "Его σ"),
            starting([Formula("N([sigma])")], "IF([rising]=1,N([sigma]),[rising_sigma-1])"),
        ),
        Column("rising_dl", Text("Its Δl", "Его Δl"), starting([0], "IF([rising]=1,[run],[rising_dl-1])")),
        Column(
            "elastic",
            Text("Δl less the holds", "Δl без выдержек"),
            starting([0], "[elastic-1]+IF([rising_sigma]>[rising_sigma-1],[rising_dl]-[rising_dl-1],0)"),
        ),
        Column(
            "at_30",
            Text("The same at σ_30", "То же при σ_30"),
            starting(
                [0],
                "IF(AND([rising_sigma-1]<[sigma_30],[rising_sigma]>=[sigma_30]),"
                f"[elastic-1]+([elastic]-[elastic-1])*{share},0)",
            ),
        ),
    ]


def _curve() -> list[Column]:
    under_load = "ISNUMBER([eps]),N([sigma])>0"
    before_peak = "AND([rising]=1,OR([n]=[peak],NOT(ISNUMBER([eps_peak])),[run]<[dl_peak]-smallest_travel))"
    kept = f"IF(AND({under_load},[run]>[far-1]+smallest_travel,OR([n]>[peak],{before_peak})),1,0)"

    def plotted(key: str, title: Text) -> Column:
        point = f"IF([drawable]=0,NA(),IF([kept]=1,[{key}],{{}}))"
        return Column(f"plotted_{key}", title, starting([Formula(point.format(0))], point.format(f"[plotted_{key}-1]")))

    return [
        Column("kept", Text("On the curve", "Точка кривой"), starting([Formula(f"IF(AND({under_load}),1,0)")], kept)),
        Column("far", Text("Its last Δl", "Её последнее Δl"), starting([0], "IF([kept]=1,[run],[far-1])")),
        Column("curve_eps", Text("Curve: ε", "Кривая: ε"), 'IF([kept]=1,[eps]/1000,"")'),
        Column("curve_sigma", Text("Curve: σ", "Кривая: σ"), 'IF([kept]=1,[sigma],"")'),
        plotted("eps", Text("Chart: ε, ‰", "График: ε, ‰")),
        plotted("sigma", Text("Chart: σ", "График: σ")),
    ]


def _faults() -> list[Column]:
    back = f"SUMPRODUCT(ISNUMBER({_OWN})*({_LAST_ABOVE}-{_LAST}>MAX(step_back*[run-1],dial_division)+smallest_travel))"
    slips = (
        f"SUMPRODUCT(ISTEXT({cells})*ISNUMBER(FIND({_DIGITS},{cells})))+SUMPRODUCT(--ISERROR({cells}))"
        for cells in ("[N]", _READINGS)
    )
    return [
        Column(
            "checked",
            Text("Deviation to check", "Проверяемое отклонение"),
            "IF(AND([rising]=1,N([sigma])>=[sigma_30]),N([deviation]),0)",
        ),
        Column("missed", Text("Missed readings", "Пропуски"), f"IF(COUNT({_OWN})>0,[gauges]-COUNT({_OWN}),0)"),
        Column("back", Text("Gauges going back", "Обратный ход"), starting([0], f"[rising]*{back}")),
        Column("unloaded", Text("No load", "Нет нагрузки"), f"IF(AND(COUNT({_READINGS})>0,COUNT([N])=0),1,0)"),
        Column("slips", Text("Numbers as text", "Числа текстом"), "+".join(slips)),
    ]


def totals() -> list[Column]:
    """The specimen's single values. [key:] is a column of the record, and [zero1] … are its first row."""
    measured = "AND(ISNUMBER([eps_0]),[dl_peak]>smallest_travel,[dl_peak]>=slipped_below*MAX([rising_dl:]))"
    modulus = specimen.E.cell(sigma_30="[sigma_30]", sigma_0="N([sigma_0])", eps_30="[eps_30]")
    at_peak = specimen.strain.cell(Delta_l="[dl_peak]", base="[base]", eps_0="[eps_0]")
    values: list[tuple[str, Text | str, str]] = [
        ("R", "R", "MAX([sigma:])"),
        ("peak", Text("Row of the peak", "Строка вершины"), "IFERROR(MATCH([R],[sigma:],0),1)"),
        ("gauges", Text("Gauges", "Индикаторов"), "COUNT([zero1]:[zero4])"),
        ("sigma_30", "σ_30", "modulus_level*[R]"),
        ("eps_30", "ε_30", 'IF(SUM([at_30:])>smallest_travel,SUM([at_30:])/[base],"")'),
        ("E", "E", f'IF(ISNUMBER([eps_30]),{modulus},"")'),
        ("eps_0", "ε_0 = σ_0/E", 'IF(N([sigma_0])=0,0,IF(ISNUMBER([E]),[sigma_0]/[E],""))'),
        ("dl_peak", Text("Δl at the peak", "Δl в вершине"), "N(INDEX([dl:],[peak]))"),
        ("eps_peak", Text("ε at the peak", "ε в вершине"), f'IF({measured},{at_peak},"")'),
    ]
    signs = [
        (
            f"sign{g}",
            _numbered(Text("Direction of gauge {g}", "Направление индикатора {g}"), g),
            f"IFERROR(IF(IF(MEDIAN([g{g}:])=[zero{g}],AVERAGE([g{g}:]),MEDIAN([g{g}:]))<[zero{g}],-1,1),1)",
        )
        for g in GAUGES
    ]
    return [Column(key, title, formula, styles.SMALL) for key, title, formula in (*values, *signs)]
