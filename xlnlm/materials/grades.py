"""A concrete class's properties on a given basis, before any diagram is chosen."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from xlnlm.codes.sp63.diagrams import Eb_tau
from xlnlm.errors import BadInput, problem
from xlnlm.materials import tables
from xlnlm.materials.basis import DEFAULT_BASIS, Basis

# Classes that SP 63 does not tabulate but that are made, or that the dissertations use: interpolated.
_INTERMEDIATE = (22.5, 27.5, 65.0, 75.0, 85.0, 95.0)
_LIGHT_EPS_B1_RED = 0.0022  # SP 63 6.1.21
_GAMMA_C = 1.5  # the SNB's fcd = fck/1.5

UNKNOWN_CONCRETE = problem(
    "there is no such concrete class",
    "Type a class from B3.5 to B100, such as B25; one between the table's with a decimal, B26.0; a C class, C20/25; "
    "or an old grade from M100 to M600",
    "такого класса бетона нет",
    "Введите класс от B3,5 до B100, например B25; промежуточный — с дробной частью, B26,0; класс C, например C20/25; "
    "или прежнюю марку от М100 до М600",
)
_IN_KGF = problem(
    "{key} = {given:g} MPa is far above {name}'s, and was probably meant in kgf/cm²",
    "Write the unit, {key}={given:g} kgf/cm2, or choose a nearer class",
    "{key} = {given:g} МПа намного больше, чем у {name}, и, вероятно, задано в кгс/см²",
    "Укажите единицу, {key}={given:g} кгс/см2, или выберите более близкий класс",
)
_NO_LIGHT_MODULUS = problem(
    "this result needs Eb, and xlnlm has no table of it for light concrete",
    'Give it beside the density, such as "density=1800 Eb=18500"',
    "для этого результата нужен Eb, а таблицы модулей лёгкого бетона в xlnlm нет",
    'Задайте его вместе с плотностью, например "density=1800 Eb=18500"',
)
_NO_CREEP = problem(
    "SP 63 gives no creep coefficient below B10",
    "Use B10 or above, or give the long-term Eb yourself",
    "в СП 63 нет коэффициента ползучести для классов ниже B10",
    "Возьмите B10 или выше либо задайте длительный Eb сами",
)


@dataclass(frozen=True)
class Grade:
    """Strengths carry their working factors. Strains are the code's; a diagram applies the ones given in `basis`."""

    name: str
    basis: Basis
    B: float  # cube strength
    fcm: float
    Rb: float
    Rbt: float
    Rbt_n: float
    modulus: float | None  # None where the tables have none
    eps_b0: float
    eps_b1_red: float
    eps_b2: float
    eps_bt0: float
    eps_bt1_red: float
    eps_bt2: float
    eps_c1: float
    eps_cu1: float
    old_name: str = ""  # the grade that was typed, where `name` is the class taken for it

    @property
    def title(self) -> str:
        return f"{self.name} ({self.old_name})" if self.old_name else self.name

    @property
    def Eb(self) -> float:
        if self.modulus is None:
            raise BadInput(_NO_LIGHT_MODULUS, "options")
        return self.modulus

    @property
    def initial_Eb(self) -> float:
        """Without the creep that a long-term Eb holds."""
        return self.Eb / float(Eb_tau(1.0, self.phi_b_cr)) if self.basis.creep else self.Eb

    @property
    def phi_b_cr(self) -> float:
        return _creep_coefficient(self.B, self.basis)


@cache
def concrete_classes() -> dict[str, float]:
    """Every class by name, with its cube strength."""
    b_classes = sorted((*tables.column("sp63_concrete", "B"), *_INTERMEDIATE))
    c_classes = {f"C{row['fck']}/{row['cube']}": float(row["cube"]) for row in tables.rows("snb_concrete")}
    return {f"B{B:g}": B for B in b_classes} | c_classes


@cache
def _old_grades() -> dict[str, dict[str, str]]:
    return {row["grade"]: row for row in tables.rows("old_concrete")}


def customary_classes(grade: str) -> list[str]:
    """The classes that a drawing may write beside an old grade, as in B25 (M350)."""
    return _old_grades().get(grade, {}).get("customary", "").split()


def cube_strength(name: str) -> float | None:
    """Of a listed class, an old grade, or a B class written with a decimal. None for any other name."""
    name = _old_grades()[name]["taken"] if name in _old_grades() else name
    if name in concrete_classes():
        return concrete_classes()[name]
    listed = tables.column("sp63_concrete", "B")
    between = re.fullmatch(r"B[0-9]+\.[0-9]+", name) and listed[0] <= float(name[1:]) <= listed[-1]
    return float(name[1:]) if between else None


# Measured strengths of strong concretes are often given beside an ordinary class, but not beside a weak one.
UNHEARD_OF, ORDINARY_FROM, TIMES_DESIGN = {"Rb": 80, "Rbt": 6}, 15, 7


def greatest_strength(key: str, name: str) -> float:
    """The Rb or Rbt above which a given value is taken to be in kgf/cm², ten times too great."""
    B = cube_strength(name) or 0.0
    own = tables.interpolated("sp63_concrete", "B", B)[key]
    if name.startswith("C"):
        own = tables.interpolated("snb_concrete", "cube", B)["fck" if key == "Rb" else "fctk"] / _GAMMA_C
    return max(TIMES_DESIGN * own, UNHEARD_OF[key] * (B >= ORDINARY_FROM))


def tabulated_classes(lowest: float = 0) -> list[str]:
    """The B classes that SP 63 itself lists."""
    return [f"B{B:g}" for B in tables.column("sp63_concrete", "B") if lowest <= B]


def _creep_coefficient(B: float, basis: Basis) -> float:
    BadInput.unless(B >= 10, _NO_CREEP, "concrete")
    return tables.interpolated("sp63_creep", "B", B)[basis.humidity]


@lru_cache(maxsize=1024)
def concrete_grade(name: str, basis: Basis = DEFAULT_BASIS) -> Grade:
    B = cube_strength(name) if isinstance(name, str) else None
    if B is None:
        raise BadInput(UNKNOWN_CONCRETE, "concrete")
    old_name, name = (name, _old_grades()[name]["taken"]) if name in _old_grades() else ("", name)
    sp63 = tables.interpolated("sp63_concrete", "B", B)
    snb = tables.interpolated("snb_concrete", "cube", B)
    if name.startswith("C"):
        normative = snb["fck"], snb["fctk"]
        design = snb["fck"] / _GAMMA_C, snb["fctk"] / _GAMMA_C
        Eb = snb["Ecm"]
    else:
        normative, design, Eb = (sp63["Rbn"], sp63["Rbtn"]), (sp63["Rb"], sp63["Rbt"]), sp63["Eb"]
    Rb, Rbt = design if basis.values == "design" else normative

    for key, given in (("Rb", basis.Rb), ("Rbt", basis.Rbt)):
        BadInput.unless(
            not given or given <= greatest_strength(key, name), _IN_KGF, key, key=key, given=given, name=name
        )

    case = basis.humidity if basis.creep else "short"
    strains = next(row for row in tables.rows("sp63_strains") if row["case"] == case)
    if basis.density:
        strains = {**strains, "eps_b1_red": str(max(float(strains["eps_b1_red"]), _LIGHT_EPS_B1_RED))}
    if basis.creep and basis.Eb is None:
        Eb = Eb_tau(Eb, _creep_coefficient(B, basis))
    return Grade(
        name=name,
        old_name=old_name,
        basis=basis,
        B=B,
        fcm=snb["fck"] * B / snb["cube"] + 8,  # in proportion, for the classes below the table
        Rb=basis.Rb or Rb * basis.factor_on_Rb,
        Rbt=basis.Rbt or Rbt * basis.factor_on_Rbt,
        Rbt_n=normative[1],
        modulus=basis.Eb or (None if basis.density else Eb),
        eps_b2=float(strains["eps_b2"]) * sp63["long_eps_b2"] if basis.creep else sp63["eps_b2"],
        eps_c1=snb["eps_c1"],
        eps_cu1=snb["eps_cu1"],
        **{key: float(strains[key]) for key in ("eps_b0", "eps_b1_red", "eps_bt0", "eps_bt1_red", "eps_bt2")},
    )
