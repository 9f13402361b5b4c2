"""What monitoring is told of visits. None of it is about a patron or an item."""

from typing import Protocol

from kiosk.circulation.view import RowState, Transaction


class Observer(Protocol):
    """Called on the desk's thread and the workers', so it must not wait."""

    @property
    def reaches_staff(self) -> bool:
        """Whether a call for staff would get to anyone."""
        ...

    def transacted(self, kind: Transaction, outcome: RowState, *, offline: bool) -> None:
        """Once for each try. A question about a fee is no outcome, but a no to it is."""
        ...

    def answered(self, kind: Transaction, seconds: float) -> None:
        """How long a patron waited for a result."""
        ...

    def staff_called(self) -> None: ...

    def staff_came(self) -> None: ...

    def faulted(self) -> None:
        """An unexpected error has ended a visit."""
        ...
