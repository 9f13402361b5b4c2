"""What the kiosk needs of a card terminal, whatever its protocol."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum, auto
from typing import Protocol, runtime_checkable


class Prompt(StrEnum):
    PRESENT_CARD = auto()
    WAIT = auto()


class Verdict(StrEnum):
    APPROVED = auto()
    DECLINED = auto()
    CANCELLED = auto()
    NOT_CHARGED = auto()
    """For a reason that is not the card's or its holder's."""
    DOUBTFUL = auto()
    """It may stand, or be for the wrong amount. Only reversing it makes it certain."""
    UNKNOWN = auto()
    """And asking again will not help."""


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
    verdict: Verdict
    receipt: str | None = None
    """The terminal's number for the charge, which a reversal takes."""


@dataclass(frozen=True)
class Attendant:
    """Whoever follows a transaction while it runs."""

    prompted: Callable[[Prompt], None] = lambda _prompt: None
    cancelled: Callable[[], bool] = lambda: False
    """Polled. The terminal is asked to abort, and may refuse."""


class Terminal(Protocol):
    """Used from one thread. After a `DeviceError`, what was asked may or may not have been done."""

    @property
    def currency(self) -> str: ...

    def check(self) -> None:
        """Returns if the terminal is there. It is called every few seconds."""
        ...

    def bookmark(self) -> str:
        """Where the terminal's records stand. It is stored before each charge."""
        ...

    def charge(self, amount: Decimal, attendant: Attendant) -> Answer: ...

    def find(self, amount: Decimal, bookmark: str) -> Answer:
        """What became of the one charge that may have been begun since the bookmark."""
        ...

    def reverse(self, receipt: str, attendant: Attendant) -> bool:
        """Whether the charge is now undone. It must be safe to repeat."""
        ...

    def close(self) -> None: ...


@runtime_checkable
class MaintainedTerminal(Protocol):
    """What a `Terminal` may offer besides. Without it, the kiosk leaves the terminal to itself."""

    @property
    def needs(self) -> frozenset[Need]:
        """As it last said. Reading this asks it nothing."""
        ...

    def begin_upkeep(self, need: Need) -> None:
        """Starts an End-of-Day or a diagnosis. Until that ends, only `check` may be used too."""
        ...

    def follow_upkeep(self) -> bool:
        """Whether it is done. It returns within a moment, and raises `DeviceError` if it failed."""
        ...
