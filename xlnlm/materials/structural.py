"""Structural steel, on the line OBD of SP 16.13330 figure В.1: elastic, then level up to a bounded strain."""

from functools import cache, lru_cache

from xlnlm.errors import BadInput, problem
from xlnlm.materials import tables
from xlnlm.materials.basis import DEFAULT_BASIS, Basis
from xlnlm.materials.steel import Steel

MODULUS = 206_000.0

UNKNOWN_STEEL = problem(
    "there is no such structural steel",
    "Type C245, C255, C345, C355, C390 or C440",
    "такой стали нет",
    "Введите С245, С255, С345, С355, С390 или С440",
)
_TOO_THICK = problem(
    "SP 16 gives no Ry for {name} that is {t:g} mm thick",
    "Give it as an option, such as Ry=245",
    "в СП 16 нет Ry для стали {name} толщиной {t:g} мм",
    "Задайте его в параметрах, например Ry=245",
)


@cache
def steel_classes() -> tuple[str, ...]:
    return tuple(dict.fromkeys(row["class"] for row in tables.rows("sp16_steel")))


@lru_cache(maxsize=1024)
def structural_steel(name: str, thickness: float, rolled_beam: bool = False, basis: Basis = DEFAULT_BASIS) -> Steel:
    """Ry is by the thickest part. A rolled beam thicker than its own table goes by the plates'."""
    BadInput.unless(name in steel_classes(), UNKNOWN_STEEL, "steel")
    rows = [row for row in tables.rows("sp16_steel") if row["class"] == name]
    products = ("beam", "plate") if rolled_beam else ("plate",)
    fitting = [
        row for product in products for row in rows if row["product"] == product and thickness <= float(row["t"])
    ]
    BadInput.unless(bool(fitting or basis.Ry), _TOO_THICK, "steel", name=name, t=thickness)
    Ry = basis.Ry or float(fitting[0]["Ry" if basis.values == "design" else "Ryn"])
    return Steel(name, Ry, Ry, MODULUS, float(rows[0]["plateau"]) * Ry / MODULUS)
