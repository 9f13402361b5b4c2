"""A thread that runs jobs on the one object that it owns."""

from collections.abc import Callable
from typing import Protocol, TypeVar

Device_co = TypeVar("Device_co", covariant=True)


class Worker(Protocol[Device_co]):
    def submit(self, job: Callable[[Device_co], None]) -> None:
        """Returns at once. Jobs run elsewhere, one at a time and in order."""
        ...
