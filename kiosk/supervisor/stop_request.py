"""Lets another program ask the kiosk to exit as soon as nobody is at it."""

import os
from dataclasses import dataclass
from typing import Self

VARIABLE = "LENDSTAND_STOP_FILE"


@dataclass(frozen=True)
class StopRequest:
    """The request stands for as long as a file exists. Unlike a signal, it can be withdrawn."""

    path: str | None

    @classmethod
    def from_environment(cls) -> Self:
        return cls(os.environ.get(VARIABLE))

    @property
    def is_made(self) -> bool:
        return self.path is not None and os.path.lexists(self.path)
