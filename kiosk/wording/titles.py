"""Titles, without the punctuation that a catalogue puts between the parts of a record."""

_SEPARATORS = " \xa0/:;=,"
_LONGEST_ABBREVIATION = 3


def plain_title(title: str | None) -> str:
    """Turns "The Salt Orchard /" into "The Salt Orchard", and leaves "Monsters, Inc." alone."""
    whole = title or ""
    plain = whole.rstrip(_SEPARATORS)
    if plain.endswith(".") and not _needs_its_stop(plain[:-1].rpartition(" ")[2]):
        plain = plain[:-1].rstrip(_SEPARATORS)
    return plain or whole


def _needs_its_stop(word: str) -> bool:
    """Whether the word may be an abbreviation, such as Jr or U.S.A, or ends in an ellipsis."""
    return "." in word or (word.isalpha() and len(word) <= _LONGEST_ABBREVIATION)
