"""Text that exists in both of the product's languages."""

from typing import Literal, NamedTuple

Language = Literal["en", "ru"]
LANGUAGES: tuple[Language, ...] = ("en", "ru")


class Text(NamedTuple):
    en: str
    ru: str

    def __call__(self, lang: Language, /, **values: object) -> str:
        """The text in one language, its {fields} filled in. A value may be a Text itself."""
        template = self.ru if lang == "ru" else self.en
        if not values:
            return template
        return template.format(**{key: v(lang) if isinstance(v, Text) else v for key, v in values.items()})


def same(text: str) -> Text:
    """A symbol or a name that needs no translation."""
    return Text(text, text)
