"""Pauses a card after repeated wrong PINs, before the library system locks it for good."""

from kiosk.circulation.ports.clock import Clock


class PinGuard:
    """Counts wrong PINs for each card, across visits.

    The count, and any pause, is forgotten `pause_seconds` after the last wrong try.
    """

    def __init__(self, clock: Clock, tries: int, pause_seconds: float) -> None:
        self._clock = clock
        self._tries = tries
        self._pause_seconds = pause_seconds
        self._failures: dict[str, tuple[int, float]] = {}

    def is_paused(self, *cards: str) -> bool:
        return self._wrong_tries(cards) >= self._tries

    def note_try(self, card: str) -> None:
        """Counts a try as wrong as soon as it is sent: the patron may not wait for the verdict."""
        self._record(card, self._wrong_tries((card,)) + 1)

    def take_back_try(self, card: str) -> None:
        self._record(card, self._wrong_tries((card,)) - 1)

    def share_tries(self, presented: str, *aliases: str) -> None:
        """Counts a wrong PIN under the patron's other numbers too, or each would buy more tries."""
        for alias in {card.casefold() for card in aliases} - {presented.casefold()}:
            self.note_try(alias)

    def note_right_pin(self, *cards: str) -> None:
        for card in cards:
            self._failures.pop(card.casefold(), None)

    def _record(self, card: str, tries: int) -> None:
        self._failures[card.casefold()] = (
            max(0, tries),
            self._clock.monotonic() + self._pause_seconds,
        )

    def _wrong_tries(self, cards: tuple[str, ...]) -> int:
        now = self._clock.monotonic()
        self._failures = {card: seen for card, seen in self._failures.items() if seen[1] > now}
        return max(self._failures.get(card.casefold(), (0, 0))[0] for card in cards)
