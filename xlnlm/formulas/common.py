"""Arguments that several functions share."""

from dataclasses import replace

from xlnlm.cells.arguments import Arg
from xlnlm.cells.materials import is_curve, read_concrete, read_diagram, read_rebar
from xlnlm.cells.options import NO_OPTIONS, Options, read_options
from xlnlm.cells.quantities import FORCE
from xlnlm.text import Text

KN, KNM, PER_METRE = 1e3, 1e6, 1e-3  # the cells' units, in the engine's

CONCRETE = Arg("concrete", read_concrete, Text("Concrete class: B25, C20/25", "Класс бетона: B25, C20/25"))
REBAR = Arg("rebar", read_rebar, Text("Class of the bars: A400, A500", "Класс арматуры: A400, A500"))
AXIAL = Arg(
    "N",
    FORCE,
    Text("Axial force, kN; compression is positive. Default 0", "Продольная сила, кН; сжатие — плюс. По умолчанию 0"),
    default=0.0,
)
DIAGRAM = Arg(
    "diagram",
    read_diagram,
    Text(
        "2L (default), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, or two columns of strain and stress",
        "2L (по умолчанию), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL или два столбца: деформации и напряжения",
    ),
    default="2L",
    whole=is_curve,
    zero_is_empty=True,
)
OPTIONS = Arg(
    "options",
    read_options,
    Text(
        'Text such as "code=2012 load=long Rb=15.3", or two columns of keys and values',
        'Текст вида "code=2012 load=long Rb=15,3" или два столбца: ключи и значения',
    ),
    default=NO_OPTIONS,
    zero_is_empty=True,
)


def spread(*args: Arg) -> list[Arg]:
    """The same arguments, taking ranges too."""
    return [replace(arg, broadcasts=True) for arg in args]


def header(options: Options, *titles: Text | str) -> list[str]:
    return [title if isinstance(title, str) else title(options.lang) for title in titles]
