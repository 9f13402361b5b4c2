"""Which cards have been dealt with since the reader was last clear."""

from collections import Counter

# One look can take a second, and one miss proves nothing.
_AWAY_SECONDS = 1.5
_AWAY_LOOKS = 2
_READ_TRIES = 3


class Presence:
    """Remembers cards until the field has been empty for a while, since one can hide another."""

    def __init__(self) -> None:
        self._done: set[bytes] = set()
        self._failures: Counter[bytes] = Counter()
        self._empty_since = 0.0
        self._empty_looks = 0

    def restart(self, now: float) -> None:
        """Starts timing the empty field anew, after a card was seen or the reader was down."""
        self._empty_since, self._empty_looks = now, 0

    def is_new(self, card: bytes) -> bool:
        return card not in self._done

    def finish(self, card: bytes) -> None:
        self._done.add(card)
        del self._failures[card]

    def fail(self, card: bytes) -> bool:
        """Notes a failed read, as of a card still approaching. True if it was the last try."""
        self._failures[card] += 1
        if self._failures[card] >= _READ_TRIES:
            self.finish(card)
        return not self.is_new(card)

    def miss(self, now: float) -> bool:
        """Notes an empty field. True if a card has now left without ever being read."""
        self._empty_looks += 1
        if self._empty_looks < _AWAY_LOOKS or now - self._empty_since < _AWAY_SECONDS:
            return False
        left_unread = bool(self._failures)
        self._done.clear()
        self._failures.clear()
        return left_unread
