"""What a release had that has no counterpart today, in terms of what has replaced it."""

from abc import ABC, abstractmethod
from collections.abc import Callable

from kiosk.circulation.account.loans import Loans
from kiosk.circulation.account.reading import Read
from kiosk.circulation.items.checkin import CheckinList
from kiosk.circulation.items.checkout import CheckoutList
from kiosk.circulation.items.rows import ListContext, Rows
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.view import Row, Screen, Tally, Transaction
from kiosk.circulation.pad_state import TaggedItem
from kiosk.circulation.patron.session import Session
from kiosk.circulation.ports.library import StaffAuthority
from kiosk.circulation.visit.navigation import Navigation
from sip_client import Item


class RowList(ABC):
    """The lists' abstract base class. It and the next two still serve for `isinstance`."""

    transaction: Transaction

    def __init__(self, context: ListContext) -> None:
        self._rows = Rows(context, self.transaction)

    @property
    def rows(self) -> tuple[Row, ...]:
        return self._rows.all()

    def tally(self) -> Tally:
        return self._rows.tally()

    def reopen(self, key: str) -> None:
        self._rows.reopened.add(key)

    @abstractmethod
    def override(self, key: str, authority: StaffAuthority) -> None: ...


class HandedList(RowList):
    @abstractmethod
    def scan(self, item: str) -> None: ...

    @abstractmethod
    def put_down(self, item: TaggedItem) -> None: ...


class LoanList(RowList):
    def __init__(self, context: ListContext, session: Session) -> None:
        super().__init__(context)
        self._session = session

    @abstractmethod
    def answer_fee(self, key: str, *, accepted: bool) -> None: ...


HandedList.register(CheckoutList)
HandedList.register(CheckinList)
LoanList.register(CheckoutList)
LoanList.register(Loans)


def look_up(item: str, then: Callable[[Item | Failure], None]) -> Read:
    return Read(lambda library: library.item(item), then)


def scan_item(self: Navigation, item: str, screen: Screen) -> None:
    if items := self.lists.presented_on(screen):
        items.scan(item)
    else:
        self.scan_in_account(item, screen)
