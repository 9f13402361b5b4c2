"""`[wording.xx]`: a library's own words, in place of any of the kiosk's."""

import re
from difflib import get_close_matches
from functools import cache
from typing import Annotated, Any

from pydantic import BeforeValidator

from assets import ASSETS
from kiosk.config import fields

OwnWords = dict[str, str | dict[str, str]]

_PLURALS = ("zero", "one", "two", "few", "many", "other")
_PLACEHOLDER = re.compile(r"\{\w+\}|%[1-9]")


def phrase_key(phrase: str) -> str:
    """Settings' keys lose their case, and few keyboards have typographic quotes."""
    return phrase.strip().lower().replace("’", "'").replace("…", "...")


def placeholders_fit(phrase: str, text: str) -> bool:
    has_stray_braces = set("{}") & set(_PLACEHOLDER.sub("", text))
    return placeholders_in(text) == placeholders_in(phrase) and not has_stray_braces


def placeholders_in(text: str) -> list[str]:
    return sorted(set(_PLACEHOLDER.findall(text)))


@cache
def _phrases() -> dict[str, tuple[str, bool]]:
    """Each, and whether it has forms for numbers."""
    from xml.etree import ElementTree  # Only a library with words of its own pays for this.

    messages = ElementTree.parse(ASSETS / "translations" / "lendstand_en.ts").iter("message")
    found = ((message.findtext("source", ""), "numerus" in message.attrib) for message in messages)
    return {phrase_key(phrase): (phrase, counts) for phrase, counts in sorted(found)}


def _checked(own: Any) -> OwnWords:
    if not isinstance(own, dict):
        raise ValueError("put the phrases under their language, as in [wording.en]")
    for key, words in own.items():
        phrase, counts = _look_up(key)
        if isinstance(words, dict):
            _check_forms(phrase, counts, words)
        for text in words.values() if isinstance(words, dict) else [words]:
            _check_text(phrase, counts, text)
        usual = words["other"] if isinstance(words, dict) else words
        if "%n" in phrase and "%n" not in usual:
            raise ValueError(f'"{usual}" leaves the number out. Keep %n in it')
    return {phrase_key(key): words for key, words in own.items()}


def _look_up(key: str) -> tuple[str, bool]:
    if known := _phrases().get(phrase_key(key)):
        return known
    if near := get_close_matches(phrase_key(key), _phrases(), 1):
        raise ValueError(f'the kiosk never says "{key}". The nearest is "{_phrases()[near[0]][0]}"')
    raise ValueError(f'the kiosk never says "{key}". Copy the English from lendstand_en.ts')


def _check_forms(phrase: str, counts: bool, forms: dict[str, Any]) -> None:
    if not counts:
        raise ValueError(f'"{phrase}" has no number in it. Give it one text, in double quotes')
    if unknown := [form for form in forms if form not in _PLURALS]:
        raise ValueError(f'"{phrase}" has no form "{unknown[0]}". Use {", ".join(_PLURALS)}')
    if "other" not in forms:
        raise ValueError(f'"{phrase}" has forms for numbers. Add other = "..." to them')


def _check_text(phrase: str, counts: bool, text: object) -> None:
    if not isinstance(text, str) or not text.strip():
        raise ValueError(f'"{phrase}" has no words. Give it some, or leave the line out')
    if not placeholders_fit(phrase, text) or ("%n" in text and not counts):
        wanted = placeholders_in(phrase)
        fix = f"Keep {' and '.join(wanted)} in it, and add no other" if wanted else "Remove them"
        raise ValueError(f'"{text}" has the wrong placeholders. {fix}')


Wording = dict[fields.Language, Annotated[OwnWords, BeforeValidator(_checked)]]
