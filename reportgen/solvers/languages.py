"""Text in several languages. Apart from the exhibits, which a report without solvers never loads."""

from typing import NamedTuple


class Words(NamedTuple):
    """Text in each of the report's languages. A plain string serves for all of them."""

    en: str
    it: str


def in_language(text: str | Words, language: str = "en") -> str:
    return text if isinstance(text, str) else str(getattr(text, language))
