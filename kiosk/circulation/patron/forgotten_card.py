"""Notices a card that was left under a scanner which keeps reading it."""

from kiosk.circulation.ports.clock import Clock

_GONE_SECONDS = 3.0


class ForgottenCard:
    """Keeps the last patron's card from signing in again until it has been taken away."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._last_read = ("", 0.0)
        self._left_behind: set[str] = set()

    def visit_ended(self, card_numbers: tuple[str, ...]) -> None:
        if card_numbers:
            self._left_behind = {card.casefold() for card in card_numbers}

    def is_still_there(self, barcode: str, signed_in: tuple[str, ...]) -> bool:
        """Whether this scan is the last visit's card, still lying there. Call it for every scan."""
        read, now = barcode.casefold(), self._clock.monotonic()
        is_own_card = read in map(str.casefold, signed_in)
        if not (is_own_card or read in self._left_behind):
            return False
        (earlier, at), self._last_read = self._last_read, (read, now)
        lingers = not is_own_card and read == earlier and now - at < _GONE_SECONDS
        if not lingers:
            self._left_behind.discard(read)
        return lingers
