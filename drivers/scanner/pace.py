"""Tells a scanner's keys from a person's, by how fast they come."""

import math
from collections.abc import Sequence
from itertools import pairwise

from drivers.scanner.keystrokes import Keystroke

# Seconds from key to key. Fingers can roll over two keys faster, but cannot keep it up.
_BEYOND_ANY_PERSON = 0.018
_BEYOND_MOST_PEOPLE = 0.030
_SLOWEST_UNENDED = 0.045
_SHORTEST_UNENDED = 3
_LONGEST_USUAL_PIN = 8
_LONGER_THAN_ANY_PIN = 13


def pace_of(keys: Sequence[Keystroke], ended_at: float | None = None) -> float:
    """The time from key to key that most of the keys keep within.

    That leaves out a scanner's odd stumble. A median would also leave out the pauses of
    somebody who types in quick pairs.
    """
    if all(key.by_alt_code for key in keys):
        return 0.0  # Each takes several keys, and only a scanner types so.
    times = [key.at for key in keys] + ([] if ended_at is None else [ended_at])
    gaps = sorted(round(later - earlier, 3) for earlier, later in pairwise(times))
    return gaps[len(gaps) * 7 // 10] if gaps else math.inf


def is_scan_without_suffix(keys: Sequence[Keystroke]) -> bool:
    return len(keys) >= _SHORTEST_UNENDED and pace_of(keys) <= _SLOWEST_UNENDED


class PaceJudge:
    """Judges keys where a person is expected to type, as on the PIN screen.

    A doubt is settled for the person there, since a PIN that is taken for a barcode would be
    shown and sent. The last scan, which is usually the patron's card, shows the scanner's pace.
    """

    def __init__(self) -> None:
        self._limit = _BEYOND_MOST_PEOPLE
        self._last_length = 0

    def note_scan(self, text: str, pace: float) -> None:
        if pace <= _SLOWEST_UNENDED:  # Anything slower may have been typed.
            self._limit = max(_BEYOND_ANY_PERSON, min(1.5 * pace, _SLOWEST_UNENDED))
        self._last_length = len(text)

    def is_too_fast_for_a_person(self, pace: float) -> bool:
        return pace <= self._limit

    def is_too_long_for_a_pin(self, text: str, *, matches_a_pattern: bool) -> bool:
        """Whether text is a card by its length, so that even a very slow scanner can give one."""
        if len(text) <= _LONGEST_USUAL_PIN:
            return False
        is_like_a_card = len(text) == self._last_length or len(text) >= _LONGER_THAN_ANY_PIN
        return matches_a_pattern or (is_like_a_card and 2 * sum(map(str.isdigit, text)) > len(text))
