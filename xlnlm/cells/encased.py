"""The `encased` statement."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from xlnlm.cells.quantities import OFFSET, SIZE
from xlnlm.cells.values import fold, key_of
from xlnlm.errors import BadInput, problem
from xlnlm.section.outline import Point
from xlnlm.section.profiles import PROFILES, Profile, i_beam, rolled_beams
from xlnlm.text import Text

THICKNESS = replace(SIZE, low=2, slip_below=0.0, example=Text("20", "20"))

_SYNONYMS = {"i": "ibeam двутавр", "cross": "крест", "box": "короб", "solid": "core сердечник", "plate": "лист"}
_KINDS = {fold(word): kind for kind, words in _SYNONYMS.items() for word in (kind, *words.split())}
_TURNED = {fold(word) for word in ("turned", "rotated", "повернут", "повернутый")}

_UNKNOWN = problem(
    "there is no such steel shape",
    "After encased write a GOST R 57837 name such as 40K2, or one of: i h b tw tf, cross h b tw tf, box b h t, "
    'solid b h, plate x y b h. Add "turned" for a quarter turn',
    "такого стального профиля нет",
    "После слова «профиль» укажите марку по ГОСТ Р 57837, например 40К2, либо: двутавр h b tw tf, крест h b tw tf, "
    "короб b h t, сердечник b h, лист x y b h. Слово «повёрнут» поворачивает его на 90°",
)


@cache
def _beams() -> dict[str, tuple[float, ...]]:
    latin = str.maketrans({"Б": "B", "Ш": "SH"})
    return {key_of(spelt): sizes for name, sizes in rolled_beams().items() for spelt in (name, name.translate(latin))}


def read_profile(words: Sequence[str], centre: Point) -> Profile:
    """Placed at `centre`, unless it is a plate, which gives its own centre."""
    turned = bool(words) and fold(words[-1]) in _TURNED
    words = words[:-1] if turned else words
    kind = _KINDS.get(fold(words[0])) if words else None
    sizes = words[1:] if kind else words
    if kind in (None, "i") and (beam := _beams().get(key_of("".join(sizes)))):
        profile = i_beam(*beam)
    else:
        if kind == "plate" and len(sizes) > 2:
            centre, sizes = (OFFSET(sizes[0]), OFFSET(sizes[1])), sizes[2:]
            BadInput.unless(len(words) == 5, _UNKNOWN, "")
        elif not kind or kind == "plate":
            raise BadInput(_UNKNOWN)
        names, build = PROFILES[kind]
        BadInput.unless(len(sizes) == len(names.split()), _UNKNOWN, "")
        thin = [name[0] == "t" or kind == "plate" for name in names.split()]
        profile = build(
            *(THICKNESS(word) if is_thin else SIZE(word) for word, is_thin in zip(sizes, thin, strict=True))
        )
    return (profile.turned() if turned else profile).at(centre)
