"""A flat slab on a rectangular grid of columns, as its engineer describes it."""

from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from xlnlm.codes.sp63.detailing import MU_MIN
from xlnlm.errors import BadInput, problem
from xlnlm.materials import Basis
from xlnlm.materials.basis import DEFAULT_BASIS
from xlnlm.numeric import Array
from xlnlm.slab import models
from xlnlm.slab.bars import Bars
from xlnlm.slab.loads import Load
from xlnlm.text import Text

MOST_SPANS = 12
LEAST_OVERHANG, MOST_OVERHANG = 50.0, 1000.0
_LEAST_CLEAR_SPAN = 8  # thicknesses: a deeper slab is not a thin plate
_LEAST_STEEL, _MOST_STEEL = MU_MIN / 100, 0.05  # of h0

DeflectionLaw = Literal["sp63", "drucker-prager"]

OWN_WEIGHT = Text("Own weight", "Собственный вес")

_SPAN_COUNT = problem(
    "a slab has from 1 to {most} spans each way",
    "Give each span; of a longer slab, take the part up to a movement joint",
    "в каждом направлении должно быть от 1 до {most} пролётов",
    "Задайте каждый пролёт; для более длинной плиты возьмите часть до деформационного шва",
)
_TOO_DEEP = problem(
    "a clear span of {clear:g} mm is under {least} thicknesses, and such a slab is not a thin plate",
    "Check the spans, the thickness and the size of the columns and their joints: all are in mm",
    "пролёт в свету {clear:g} мм меньше {least} толщин, и такая плита не является тонкой",
    "Проверьте пролёты, толщину, размеры колонн и жёстких узлов: все они задаются в мм",
)
_SMALL_JOINT = problem(
    "a joint of {joint:g} mm is smaller than its column, {size:g} mm",
    "Give at least the column's size, or leave it out",
    "жёсткий узел {joint:g} мм меньше колонны, {size:g} мм",
    "Задайте размер не меньше колонны или не задавайте его",
)
_NO_SUCH_LAW = problem(
    "there is no such law", "Use sp63 or drucker-prager", "такой модели нет", "Допустимы sp63 и drucker-prager"
)
_PAST_THE_MIDDLE = problem(
    "bars {a:g} mm from a face lie at or past the middle of a slab {h:g} mm thick",
    "Give the distance from the nearer face to the bars' centre",
    "арматура в {a:g} мм от грани оказывается в середине плиты толщиной {h:g} мм или за ней",
    "Задайте расстояние от ближайшей грани до центра стержней",
)
_MESH = problem(
    "each mesh needs from {least:.0f} (0.1 %, SP 63 10.3.6) to {most:.0f} mm²/m both ways, and one has {area:.0f}",
    "Give both meshes in both directions, such as d12@200",
    "в каждой сетке должно быть от {least:.0f} (0,1 %, СП 63 п. 10.3.6) до {most:.0f} мм²/м, а задано {area:.0f}",
    "Задайте обе сетки в обоих направлениях, например d12 шаг 200",
)
_OVERHANG = problem(
    "the slab ends at the outer columns' faces, or from {least:g} to {most:g} mm past them",
    "Type 0 or a length in that range; longer cantilevers are not covered",
    "край плиты проходит по граням крайних колонн либо выступает за них на {least:g}–{most:g} мм",
    "Введите 0 или длину в этих пределах; более длинные консоли не рассматриваются",
)


@dataclass(frozen=True)
class Columns:
    """All alike, of the slab's concrete, and fixed at their far ends. `above` is 0 for a roof."""

    size_x: float
    size_y: float
    below: float
    above: float = 0.0


@dataclass(frozen=True)
class Slab:
    """`covers` run from a face to the bars' centre: bottom x, bottom y, top x, top y. `loads` are besides own weight.

    With `design`, bars are added to the given ones until the slab holds. The slab is rigid over `joint_x` by
    `joint_y` at each column; 0 is the column's own size. `law` is that of the concrete in models 3 and 4.
    """

    spans_x: tuple[float, ...]
    spans_y: tuple[float, ...]
    h: float
    columns: Columns
    concrete: str
    rebar: str
    covers: tuple[float, ...]
    loads: tuple[Load, ...]
    bars: Bars
    design: bool = False
    shear_rebar: str | None = "A240"
    overhang: float = 0.0
    unit_weight: float = 25e-6
    own_gamma_f: float = 1.1
    basis: Basis = DEFAULT_BASIS
    name: Text | str = ""
    joint_x: float = 0.0
    joint_y: float = 0.0
    law: DeflectionLaw = "sp63"

    def __post_init__(self) -> None:
        sizes = (self.columns.size_x, self.columns.size_y)
        for way, spans, size, joint in zip("xy", (self.spans_x, self.spans_y), sizes, self.joint, strict=True):
            BadInput.unless(1 <= len(spans) <= MOST_SPANS, _SPAN_COUNT, f"spans_{way}", most=MOST_SPANS)
            BadInput.unless(joint >= size, _SMALL_JOINT, f"joint_{way}", joint=joint, size=size)
            clear, shortest = min(spans) - joint, _LEAST_CLEAR_SPAN * self.h
            name = f"joint_{way}" if min(spans) - size >= shortest else f"spans_{way}"
            BadInput.unless(clear >= shortest, _TOO_DEEP, name, clear=clear, least=_LEAST_CLEAR_SPAN)
        for a, mesh in zip(self.covers, self.bars.meshes, strict=True):
            BadInput.unless(0 < a < self.h / 2, _PAST_THE_MIDDLE, "covers", a=a, h=self.h)
            least, most, area = 1e3 * _LEAST_STEEL * (self.h - a), 1e3 * _MOST_STEEL * (self.h - a), 1e3 * mesh.area
            BadInput.unless(least <= area <= most, _MESH, "bars", least=least, most=most, area=area)
        fits = self.overhang == 0 or LEAST_OVERHANG <= self.overhang <= MOST_OVERHANG
        BadInput.unless(fits, _OVERHANG, "overhang", least=LEAST_OVERHANG, most=MOST_OVERHANG)
        BadInput.unless(self.law in get_args(DeflectionLaw), _NO_SUCH_LAW, "law")
        for number in models.NUMBERS:
            self.model(number)

    @property
    def joint(self) -> tuple[float, float]:
        return self.joint_x or self.columns.size_x, self.joint_y or self.columns.size_y

    @property
    def has_large_joint(self) -> bool:
        return self.joint != (self.columns.size_x, self.columns.size_y)

    @property
    def all_loads(self) -> tuple[Load, ...]:
        return (Load(OWN_WEIGHT, self.unit_weight * self.h, self.own_gamma_f), *self.loads)

    @property
    def levels(self) -> Array:
        """The bars' heights above mid-depth."""
        return (self.h / 2 - np.array(self.covers)) * [-1, -1, 1, 1]

    def model(self, number: int) -> models.Model:
        return models.model(number, self.concrete, self.rebar, self.basis)

    def pressure(self, number: int, live: bool) -> float:
        """The permanent or the live load of a model."""
        return sum(load.in_model(number) for load in self.all_loads if load.live == live)
