"""What `lendstand doctor` finds."""

from dataclasses import dataclass
from enum import StrEnum, auto


class Grade(StrEnum):
    OK = auto()
    WARNING = auto()
    """The kiosk will run, but perhaps not as the library expects."""
    FAILED = auto()
    UNREACHABLE = auto()
    """Failed, and nothing that needs the library system could be checked."""


@dataclass(frozen=True)
class Finding:
    check: str
    grade: Grade
    detail: str
    fix: str | None = None


def ok(check: str, detail: str) -> Finding:
    return Finding(check, Grade.OK, detail)


def warning(check: str, detail: str, fix: str) -> Finding:
    return Finding(check, Grade.WARNING, detail, fix)


def failed(check: str, detail: str, fix: str) -> Finding:
    return Finding(check, Grade.FAILED, detail, fix)
