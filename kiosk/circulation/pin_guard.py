"""Pauses a card after repeated wrong PINs, before the library system locks it for good."""

from kiosk.circulation.surroundings import Clock


class PinGuard:
    """Wrong tries are forgotten `pause_seconds` after the last one, and so is a pause."""

    def __init__(self, clock: Clock, tries: int, pause_seconds: float) -> None:
        self._clock = clock
        self._tries = tries
        self._pause_seconds = pause_seconds
        self._failures: dict[str, tuple[int, float]] = {}

    def is_paused(self, *cards: str) -> bool:
        return self._wrong_tries(cards) >= self._tries

    def note_wrong_pin(self, *cards: str) -> None:
        """Takes each number that the patron goes by, so that another spelling buys no tries."""
        record = self._wrong_tries(cards) + 1, self._clock.monotonic() + self._pause_seconds
        self._failures.update(dict.fromkeys(map(str.casefold, cards), record))

    def note_right_pin(self, *cards: str) -> None:
        for card in cards:
            self._failures.pop(card.casefold(), None)

    def _wrong_tries(self, cards: tuple[str, ...]) -> int:
        now = self._clock.monotonic()
        self._failures = {card: seen for card, seen in self._failures.items() if seen[1] > now}
        return max(self._failures.get(card.casefold(), (0, 0))[0] for card in cards)
