"""Limits how fast passwords can be guessed. It is apart from the touchscreen's lock on PINs."""

import threading
import time
from collections import deque
from collections.abc import Callable
from typing import NamedTuple

_WINDOW_SECONDS = 15 * 60
_FOR_A_NAME_FROM_ONE_ADDRESS = 5
_FROM_ONE_ADDRESS = 20
_FOR_A_NAME = 25
_MOST_REMEMBERED = 10_000


class _Guess(NamedTuple):
    at: float
    name: str
    address: str


class GuessLimit:
    """Somebody who guesses from one computer does not shut the account's owner out of another."""

    def __init__(self, monotonic: Callable[[], float] = time.monotonic) -> None:
        self._monotonic = monotonic
        self._lock = threading.Lock()
        self._guesses: deque[_Guess] = deque()

    def allows_guess(self, name: str, address: str) -> bool:
        """Counts the guess before it is judged, so that many at once gain nothing."""
        with self._lock:
            recent = self._recent()
            theirs = [guess for guess in recent if guess.name == name.casefold()]
            allowed = (
                len(recent) < _MOST_REMEMBERED
                and len(theirs) < _FOR_A_NAME
                and sum(guess.address == address for guess in recent) < _FROM_ONE_ADDRESS
                and sum(guess.address == address for guess in theirs) < _FOR_A_NAME_FROM_ONE_ADDRESS
            )
            if allowed:
                recent.append(_Guess(self._monotonic(), name.casefold(), address))
            return allowed

    def is_paused(self, name: str) -> bool:
        """Whether the name is shut out of any computer."""
        with self._lock:
            addresses = [guess.address for guess in self._recent() if guess.name == name.casefold()]
        most = max(map(addresses.count, addresses), default=0)
        return len(addresses) >= _FOR_A_NAME or most >= _FOR_A_NAME_FROM_ONE_ADDRESS

    def forgive(self, name: str, address: str | None = None) -> None:
        """Forgets the guesses at a name: those from one address, or else all of them."""
        with self._lock:
            self._guesses = deque(
                guess
                for guess in self._guesses
                if guess.name != name.casefold() or address not in (None, guess.address)
            )

    def _recent(self) -> deque[_Guess]:
        while self._guesses and self._monotonic() - self._guesses[0].at >= _WINDOW_SECONDS:
            self._guesses.popleft()
        return self._guesses
