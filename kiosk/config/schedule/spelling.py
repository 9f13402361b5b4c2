"""Evens out the ways in which people and word processors type times and dates."""

import re
import unicodedata

_DASHES = re.compile("[\u2010-\u2015\u2212~\u301c]|\\.{2,}|(?<=[\\d ])--+")
_RANGE_WORDS = re.compile(r"\s(?:to|until|till|through|thru|bis)\s")


def plain(text: str) -> str:
    """In lower case, with ASCII digits and single spaces, and " - " for any dash but a hyphen."""
    text = unicodedata.normalize("NFKC", text).casefold()
    text = "".join(
        str(unicodedata.decimal(sign, sign)) for sign in text if unicodedata.category(sign) != "Cf"
    )
    text = _RANGE_WORDS.sub(" - ", _DASHES.sub(" - ", text))
    return " ".join(text.split()).removeprefix("from ")
