"""The reasons for which the console does not save a change of settings."""

import re
from typing import NamedTuple

from kiosk.config import SettingsError
from kiosk.console.settings.document import Key
from kiosk.supervisor.protocol import RequestFailed


class Problem(NamedTuple):
    key: Key
    """Empty for a problem with the whole file."""
    text: str

    def __str__(self) -> str:
        return f"{'.'.join(self.key)}: {self.text}" if self.key else self.text


class Refused(RequestFailed):
    """Nothing was saved. No problem's text holds a secret."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems

    @classmethod
    def because_of(cls, error: SettingsError) -> "Refused":
        return cls(*map(_problem_in, error.problems))


class ManagedElsewhere(Refused):
    """`console.settings_managed_by` is set."""


class EntriesWaiting(Refused):
    """The library system would change while entries wait. Ask, and save again as `confirmed`."""


def _problem_in(line: str) -> Problem:
    found = re.fullmatch(r"([a-z_0-9]+(?:\.[^.:]+)*): (.+)", line, re.DOTALL)
    return Problem(tuple(found[1].split(".")), found[2]) if found else Problem((), line)
