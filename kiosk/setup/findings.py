"""The result of one of `lendstand doctor`'s checks: its grade, its detail and its fix."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum, auto


class Grade(StrEnum):
    OK = auto()
    WARNING = auto()
    """The kiosk will run, but perhaps not as the library expects."""
    FAILED = auto()
    UNREACHABLE = auto()
    """Failed, and nothing that needs the library system could be checked."""


class Evidence(StrEnum):
    """What stands behind a finding about a feature of the library system."""

    CLAIMED = auto()
    """The server's status or the profile says so, and nothing was tried."""
    WORKED = auto()
    SUGGESTED = auto()
    """It passed a trial that can refute it, but cannot prove it."""
    DID_NOT_WORK = auto()
    NOT_TRIED = auto()


@dataclass(frozen=True)
class Finding:
    check: str
    grade: Grade
    detail: str
    fix: str | None = None
    evidence: Evidence | None = None


def ok(check: str, detail: str) -> Finding:
    return Finding(check, Grade.OK, detail)


def warning(check: str, detail: str, fix: str) -> Finding:
    return Finding(check, Grade.WARNING, detail, fix)


def failed(check: str, detail: str, fix: str) -> Finding:
    return Finding(check, Grade.FAILED, detail, fix)


def has_failed(findings: Iterable[Finding]) -> bool:
    return any(finding.grade in (Grade.FAILED, Grade.UNREACHABLE) for finding in findings)
