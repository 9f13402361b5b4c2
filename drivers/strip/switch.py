"""What a relay board and a serial port's control lines have in common."""

from collections.abc import Collection
from typing import Literal, Protocol, TypeVar

Action = Literal["desensitize", "resensitize"]
Output = TypeVar("Output")

# Short, so that a pulse that fails can still be ended before the kiosk gives up waiting to exit.
TIMEOUT = 0.5


class Switch(Protocol):
    """The contacts that work a strip unit, one for each action. Its failures are `DeviceError`s."""

    port: str

    @property
    def actions(self) -> Collection[Action]: ...

    def open(self) -> None: ...

    def turn(self, action: Action, *, on: bool) -> None: ...

    def probe(self) -> None:
        """Discards whatever has arrived, and fails if the other end has gone."""
        ...

    def close(self) -> None:
        """Closes the port, if it is open."""
        ...


def wiring(desensitize: Output, resensitize: Output | None) -> dict[Action, Output]:
    if resensitize == desensitize:
        raise ValueError("one output cannot both desensitize and resensitize")
    if resensitize is None:
        return {"desensitize": desensitize}
    return {"desensitize": desensitize, "resensitize": resensitize}
