"""What the kiosk needs of a card terminal, whatever its protocol."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum, auto
from typing import Protocol, runtime_checkable


class Prompt(StrEnum):
    """What the terminal wants the patron to do."""

    PRESENT_CARD = auto()
    WAIT = auto()


class Verdict(StrEnum):
    """Whether a card was charged."""

    APPROVED = auto()
    DECLINED = auto()
    CANCELLED = auto()
    NOT_CHARGED = auto()
    """Nothing was charged, for a reason that is not the card's or its holder's."""
    DOUBTFUL = auto()
    """The charge may stand, or be for the wrong amount. Only reversing it makes it certain."""
    UNKNOWN = auto()
    """The terminal cannot say, and asking again will not help."""


class Need(StrEnum):
    """What a terminal must have before it can be relied on to charge a card."""

    END_OF_DAY = auto()
    DIAGNOSIS = auto()
    """A call to its provider's host, which renews its settings."""
    SETTING_UP = auto()
    """Initialisation, activation or new keys, from its provider."""
    REPAIR = auto()


@dataclass(frozen=True)
class Answer:
    """The result of a charge, or of looking for one."""

    verdict: Verdict
    receipt: str | None = None
    """The terminal's number for the charge, which a reversal takes."""


@dataclass(frozen=True)
class Attendant:
    """The callbacks through which the kiosk follows a transaction, and can cancel it."""

    prompted: Callable[[Prompt], None] = lambda _prompt: None
    cancelled: Callable[[], bool] = lambda: False
    """Polled. Once it is true, the terminal is asked to abort, and may refuse."""


class Terminal(Protocol):
    """A card terminal, used from one thread.

    After a `DeviceError`, what was asked may or may not have been done.
    """

    @property
    def currency(self) -> str: ...

    def check(self) -> None:
        """Raises `DeviceError` unless the terminal is there. It is called every few seconds."""
        ...

    def bookmark(self) -> str:
        """Marks where the terminal's records stand, for `find`. It is stored before each charge."""
        ...

    def charge(self, amount: Decimal, attendant: Attendant) -> Answer: ...

    def find(self, amount: Decimal, bookmark: str) -> Answer:
        """What became of the one charge that may have been begun since the bookmark."""
        ...

    def reverse(self, receipt: str, attendant: Attendant) -> bool:
        """Undoes a charge, and returns whether it is now undone. It must be safe to repeat."""
        ...

    def close(self) -> None: ...


@runtime_checkable
class MaintainedTerminal(Protocol):
    """A `Terminal` that also reports its needs, and can run an End-of-Day or a diagnosis.

    Without this, the kiosk leaves the terminal to itself.
    """

    @property
    def needs(self) -> frozenset[Need]:
        """The needs that the terminal last reported. Reading this asks it nothing."""
        ...

    def begin_upkeep(self, need: Need) -> None:
        """Starts an End-of-Day or a diagnosis. Until that ends, only `check` may be used too."""
        ...

    def follow_upkeep(self) -> bool:
        """Whether the upkeep is done. It waits only a moment. A failure is a `DeviceError`."""
        ...
