"""Reinforcing bars."""

from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache

from xlnlm.codes.sp63 import diagrams as sp63
from xlnlm.errors import BadInput, problem, require_choice, require_kind, require_positive
from xlnlm.materials import tables
from xlnlm.materials.basis import DEFAULT_BASIS, LARGEST_STRAIN, STRAIN_TOO_LARGE, Basis
from xlnlm.materials.law import Law, Piece, cut, polyline

_RSC_CAP = {"short": 400.0, "long": 500.0}  # what bars reach before the concrete round them fails

UNKNOWN_REBAR = problem(
    "there is no such class of bars",
    "Type A240, A400, A500, A600, A800, A1000, B500 or Bp500; wire from Bp1200 to Bp1600 or strands from K1400 to "
    "K1900; or an old name from A-I to A-VI, or Bp-I",
    "такого класса арматуры нет",
    "Введите A240, A400, A500, A600, A800, A1000, B500 или Bp500; проволоку от Вр1200 до Вр1600, канаты от К1400 до "
    "К1900; либо прежнее обозначение от А-I до А-VI или Вр-I",
)
_OTHER_EDITION = problem(
    "the {edition} edition of SP 63 has no class {name}",
    "Choose the other edition, code=2012 or code=2018, or another class",
    "в СП 63 редакции {edition} года нет класса {name}",
    "Выберите другую редакцию, code=2012 или code=2018, либо другой класс",
)
_IN_KGF = problem(
    "{key} = {given:g} MPa is far above {name}'s, and was probably meant in kgf/cm²",
    "Write the unit, {key}={given:g} kgf/cm2, or choose a nearer class",
    "{key} = {given:g} МПа намного больше, чем у {name}, и, вероятно, задано в кгс/см²",
    "Укажите единицу, {key}={given:g} кгс/см2, или выберите более близкий класс",
)
_NOT_MPA = problem(
    "no bar has a modulus of {Es:g} MPa, so it is probably in kgf/cm² or Pa",
    "Give Rs, Rsc and Es in MPa, such as 435, 400 and 200000",
    "модуля {Es:g} МПа у арматуры не бывает: вероятно, он задан в кгс/см² или Па",
    "Задайте Rs, Rsc и Es в МПа, например 435, 400 и 200000",
)
_MIXED_UNITS = problem(
    "a modulus of {Es:g} is less than the strength, so their units differ",
    "Give Rs, Rsc and Es in MPa, such as 435, 400 and 200000",
    "модуль {Es:g} меньше сопротивления: они заданы в разных единицах",
    "Задайте Rs, Rsc и Es в МПа, например 435, 400 и 200000",
)


@dataclass(frozen=True)
class Steel:
    name: str
    Rs: float
    Rsc: float
    Es: float
    eps_s2: float
    lines: int = 2
    old_name: str = field(default="", compare=False)  # as typed, where `name` is the class taken for it

    @property
    def title(self) -> str:
        return f"{self.name} ({self.old_name})" if self.old_name else self.name

    def __post_init__(self) -> None:
        require_positive(Rs=self.Rs, Rsc=self.Rsc, Es=self.Es, eps_s2=self.eps_s2)
        require_choice(self.lines, (2, 3), "lines")
        BadInput.unless(self.eps_s2 <= LARGEST_STRAIN, STRAIN_TOO_LARGE, "eps_s2", value=self.eps_s2)
        BadInput.unless(max(self.Rs, self.Rsc) < self.Es, _MIXED_UNITS, "Es", Es=self.Es)
        BadInput.unless(self.Es < 1e6, _NOT_MPA, "Es", Es=self.Es)

    @property
    def eps_s0(self) -> float:
        return float(sp63.eps_s0(self.Rs, self.Es, self.lines == 3))

    @cached_property
    def law(self) -> Law:
        return Law.of(self.branch(self.Rsc), self.branch(self.Rs))

    def branch(self, R: float) -> list[Piece]:
        if self.lines == 2:  # SP 63 6.2.14
            points = [(0.0, 0.0), (R / self.Es, R), (self.eps_s2, R)]
        else:
            eps_s1, highest = sp63.eps_s1(R, self.Es), sp63.HIGHEST_LEVEL * R
            second = sp63.eps_s_highest(sp63.eps_s0(R, self.Es, True), eps_s1)
            points = [(0.0, 0.0), (eps_s1, sp63.ELASTIC_LEVEL * R), (second, highest), (self.eps_s2, highest)]
        return cut(polyline(points), self.eps_s2)


@cache
def rebar_classes(old: bool = False) -> tuple[str, ...]:
    """SP 63's classes; with `old`, also those that only existing structures have."""
    return tuple(dict.fromkeys(row["class"] for row in tables.rows("sp63_rebar") + tables.rows("old_rebar") * old))


@cache
def tendon_classes() -> tuple[str, ...]:
    """High-strength wire and strands, of either edition."""
    return tuple(dict.fromkeys(row["class"] for row in tables.rows("sp63_tendons")))


def is_strand(name: str) -> bool:
    return name.startswith("K")


def present_class(name: str) -> str:
    """Today's name for an old one: A-III is A400. Any other name is returned as it is."""
    return next((row["class"] for row in tables.rows("old_rebar") if row["name"] == name), name)


@lru_cache(maxsize=1024)
def rebar(name: str, basis: Basis = DEFAULT_BASIS) -> Steel:
    """Bars of a class, such as "A500", or of an old one, such as "A-III"."""
    require_kind(basis, Basis, "basis", 'Basis(load="long")')
    typed, name = name, present_class(name)
    table = "sp63_rebar" if name in rebar_classes(old=True) else "sp63_tendons"
    BadInput.unless(table == "sp63_rebar" or name in tendon_classes(), UNKNOWN_REBAR, "rebar")
    rows = [row for row in tables.rows(table) if row["code"] == str(basis.code)] + tables.rows("old_rebar")
    if not (row := next((row for row in rows if row["class"] == name), None)):
        raise BadInput(_OTHER_EDITION, "rebar", edition=basis.code, name=name)
    for key, given in (("Rs", basis.Rs), ("Rsc", basis.Rsc)):
        BadInput.unless((given or 0) <= 6 * float(row["Rs"]), _IN_KGF, key, key=key, given=given, name=name)
    if basis.values == "design":
        Rs, Rsc = float(row["Rs"]), float(row[f"Rsc_{basis.load}"])
    else:
        Rs, Rsc = float(row["Rsn"]), min(float(row["Rsn"]), _RSC_CAP[basis.load])
    Rs = basis.Rs or Rs
    return Steel(
        name=name,
        Rs=Rs,
        Rsc=basis.Rsc or min(Rsc, Rs),
        Es=basis.Es or float(row["Es"]),
        eps_s2=basis.eps_s2 or float(row["eps_s2"]),
        lines=int(row["lines"]),
        old_name=typed if typed != name else "",
    )
