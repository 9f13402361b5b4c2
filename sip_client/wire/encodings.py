"""Tells which character sets make sense of bytes whose character set is not known."""

import unicodedata
from collections.abc import Iterable

COMMON = ("utf-8", "cp1252", "cp850", "cp1251", "gbk", "big5", "shift_jis", "euc_kr", "cp1250")
_OTHER_SCRIPTS = ("CYRILLIC", "GREEK", "ARABIC", "HEBREW")
_WITHOUT_SPACES = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "IDEOGRAPHIC", "FULLWIDTH")
_USUAL_SIGNS = "£€¥©®°§«»„“”‘’–—…¿¡\xa0"


def oddities(text: str) -> int:
    """Counts the characters that no name or title would have where they stand."""
    padded = f" {text} "
    return sum(
        _is_odd(before, character, after)
        for before, character, after in zip(padded, text, padded[2:], strict=False)
        if not character.isascii()
    )


def likeliest(values: Iterable[bytes], candidates: Iterable[str] = COMMON) -> list[str]:
    """The candidates that read the values best, in their own order."""
    values = list(values)
    scores = {
        name: sum(oddities(value.decode(name, "replace")) for value in values)
        for name in candidates
    }
    return [name for name, score in scores.items() if score == min(scores.values())]


def _is_odd(before: str, character: str, after: str) -> bool:
    name = unicodedata.name(character, "")
    if name.startswith(_WITHOUT_SPACES):
        return before.isascii() and before.islower()
    if unicodedata.category(character).startswith("M"):
        return False
    if not character.isalpha():
        in_a_word = before.isalpha() and after.isalpha() and character not in "’·–—"
        return in_a_word or character not in _USUAL_SIGNS
    if character.isupper() and before.islower():
        return True
    if name.startswith(_OTHER_SCRIPTS):
        return before.isascii() and before.islower()
    # Accented letters stand among plain ones, and hardly ever three in a row.
    in_a_run = not (before.isascii() or after.isascii())
    return in_a_run or character == "ƒ" or not name.startswith("LATIN")
