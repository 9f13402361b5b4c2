"""Learns `card_pattern` and `item_pattern` from sample numbers.

A barcode that matches neither is turned away, so the patterns are as wide as they can be: the
samples' forms, and only as much of their beginnings as tells a card from an item.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import groupby

from drivers.scanner import BarcodeKind, BarcodeRules

_DIGIT, _LETTER, _EITHER = "[0-9]", "[A-Z]", "[0-9A-Z]"
# With more runs than in AB123X, the letters and digits are probably mixed at random.
_MOST_RUNS = 3


class TooAlike(ValueError):
    """A card and an item seem to come from one series of numbers."""


@dataclass(frozen=True)
class Patterns:
    """A regular expression for cards, and one for items."""

    card: str
    item: str


class SampleFlaw(Enum):
    ISBN = auto()
    NOT_A_BARCODE = auto()


def samples_in(typed: str) -> list[str]:
    """Splits at commas and line ends. A label may print spaces, but its bars hold none."""
    return list(filter(None, ("".join(part.split()) for part in re.split("[,\n]", typed))))


def sample_flaw(sample: str) -> SampleFlaw | None:
    kind = BarcodeRules().read_typed(sample).kind
    if kind is BarcodeKind.ISBN:
        return SampleFlaw.ISBN
    if kind is BarcodeKind.MISREAD or not re.fullmatch(r"[0-9A-Za-z][0-9A-Za-z./+_$%-]+", sample):
        return SampleFlaw.NOT_A_BARCODE
    return None


def learn_patterns(cards: Sequence[str], items: Sequence[str]) -> Patterns:
    """Makes two patterns from the samples, such that no text matches both. Raises `TooAlike`."""
    cards, items = [card.upper() for card in cards], [item.upper() for item in items]
    return Patterns(_pattern(cards, items), _pattern(items, cards))


def _pattern(samples: Sequence[str], others: Sequence[str]) -> str:
    choices = dict.fromkeys(_choice(sample, others) for sample in samples)
    has_letters = any(character.isalpha() for sample in samples for character in sample)
    return ("(?i)" if has_letters else "") + "|".join(choices)


def _choice(sample: str, others: Sequence[str]) -> str:
    rivals = [other for other in others if _forms_overlap(sample, other)]
    shared = max((_first_difference(sample, rival) for rival in rivals), default=-1)
    if 2 * shared >= len(sample):
        raise TooAlike
    runs = [(kind, len(list(run))) for kind, run in groupby(_form(sample)[shared + 1 :])]
    rest = "".join(kind if count == 1 else f"{kind}{{{count}}}" for kind, count in runs)
    return re.escape(sample[: shared + 1]) + rest


def _first_difference(one: str, other: str) -> int:
    return next((place for place in range(len(one)) if one[place] != other[place]), len(one))


def _form(sample: str) -> list[str]:
    """The class of characters that each place in the sample may hold."""
    form = [_DIGIT if c.isdigit() else _LETTER if c.isalpha() else re.escape(c) for c in sample]
    runs = [kind for kind, _ in groupby(form) if kind in (_DIGIT, _LETTER)]
    if len(runs) > _MOST_RUNS and _LETTER in runs:
        return [_EITHER if kind in (_DIGIT, _LETTER) else kind for kind in form]
    if form[-2:] == [_DIGIT, _LETTER]:
        form[-1] = _EITHER  # A check character, which is a digit on other labels.
    return form


def _forms_overlap(one: str, other: str) -> bool:
    return len(one) == len(other) and all(
        mine == theirs or {mine, theirs} in ({_EITHER, _DIGIT}, {_EITHER, _LETTER})
        for mine, theirs in zip(_form(one), _form(other), strict=True)
    )
