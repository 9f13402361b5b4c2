"""`[wording.xx]`: a library's own words, in place of any of the kiosk's."""

import re
from difflib import get_close_matches
from functools import cache
from typing import Annotated, Literal

from pydantic import AfterValidator

from assets import ASSETS
from kiosk.config import fields

Plural = Literal["zero", "one", "two", "few", "many", "other"]
OwnWords = dict[str, str | dict[Plural, str]]

_PLACEHOLDER = re.compile(r"\{\w+\}|%[1-9]")


def phrase_key(phrase: str) -> str:
    """Settings' keys lose their case, and few keyboards have typographic quotes."""
    return phrase.strip().lower().replace("’", "'").replace("…", "...")


@cache
def _phrases() -> dict[str, str]:
    from xml.etree import ElementTree  # Only a library with words of its own pays for this.

    sources = ElementTree.parse(ASSETS / "translations" / "lendstand_en.ts").iter("source")
    return {phrase_key(source.text or ""): source.text or "" for source in sources}


def _checked(own: OwnWords) -> OwnWords:
    for key, words in own.items():
        if (phrase := _phrases().get(phrase_key(key))) is None:
            near = [
                _phrases()[match] for match in get_close_matches(phrase_key(key), _phrases(), 1)
            ]
            fix = f'Did you mean "{near[0]}"?' if near else "Copy it from lendstand_en.ts"
            raise ValueError(f'the kiosk never says "{key}". {fix}')
        if isinstance(words, dict) and "other" not in words:
            raise ValueError(f'"{phrase}" has forms for numbers. Add other = "..." to them')
        for text in words.values() if isinstance(words, dict) else [words]:
            _check_text(phrase, text)
    return {phrase_key(key): words for key, words in own.items()}


def _check_text(phrase: str, text: str) -> None:
    wanted = sorted(set(_PLACEHOLDER.findall(phrase)))
    if not text.strip():
        raise ValueError(f'"{phrase}" has no words. Give it some, or leave the line out')
    if sorted(set(_PLACEHOLDER.findall(text))) != wanted or set("{}") & set(
        _PLACEHOLDER.sub("", text)
    ):
        fix = f"Keep {' and '.join(wanted)} in it, and add no other" if wanted else "Remove them"
        raise ValueError(f'"{text}" has the wrong placeholders. {fix}')


Wording = dict[fields.Language, Annotated[OwnWords, AfterValidator(_checked)]]
