"""Whether the library system can be reached, and whether the kiosk is open."""

from dataclasses import dataclass
from enum import StrEnum, auto

from sip_client import (
    ServerStatus,
)


class Closure(StrEnum):
    """Why the kiosk takes no transactions."""

    SERVER = auto()
    BY_STAFF = auto()
    DISK_FULL = auto()
    JOURNAL_DAMAGED = auto()
    KEY_MISSING = auto()
    JOURNAL_UNUSABLE = auto()


@dataclass(frozen=True, kw_only=True)
class ServiceState:
    status: ServerStatus | None = None
    """The last status that the library system sent."""
    offline: bool = False
    closure: Closure | None = None
    clock_error: int = 0
    """By how many seconds this machine's clock is ahead, if it is far out."""


def own_branch(
    location: str | None, institution: str | None, status: ServerStatus | None
) -> str | None:
    """The code of the branch where the kiosk stands: by the settings, or else by the status."""
    here = location or (status.terminal_location if status else None)
    return here or institution or (status.institution if status else None)
