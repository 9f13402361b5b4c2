"""The interface through which visits report to monitoring. It names no patron and no item."""

from typing import Protocol

from kiosk.circulation.model.view import RowState, Transaction


class Observer(Protocol):
    """Hears what happens in visits, on the dispatcher's and workers' threads. It must not block."""

    @property
    def reaches_staff(self) -> bool:
        """Whether a call for staff would get to anyone."""
        ...

    def transacted(self, kind: Transaction, outcome: RowState, *, offline: bool) -> None:
        """Counts one try. A question about a fee is not counted, but declining the fee is."""
        ...

    def answered(self, kind: Transaction, seconds: float) -> None:
        """Records how long a patron waited for a result."""
        ...

    def staff_called(self) -> None: ...

    def staff_came(self) -> None: ...

    def faulted(self) -> None:
        """An unexpected error has ended a visit."""
        ...
