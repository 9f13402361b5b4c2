"""A patron's fees, and which of them are to be paid."""

from decimal import Decimal

from kiosk.circulation.account.reading import Listing, Read
from kiosk.circulation.account.view import FeeLine, FeesPage, Loading
from kiosk.circulation.amounts import payable_fees
from kiosk.circulation.devices import Device
from kiosk.circulation.session import Session
from kiosk.circulation.surroundings import Surroundings
from kiosk.circulation.till import Means
from sip_client import Feature, ItemList, ListEntry, Money


class Fees:
    def __init__(self, surroundings: Surroundings, session: Session) -> None:
        self._surroundings = surroundings
        self._rules = surroundings.rules.account
        self._session = session
        self.listing = Listing(session, (ItemList.FEES,), ItemList.FEES, self._listed)
        self._entries: dict[str, ListEntry] = {}
        self._chosen: set[str] = set()

    @property
    def owed(self) -> Money | None:
        """None unless there is something to pay, and a till and a server to take it."""
        balance = self._session.view.balance
        takes_it = self._till_is_open and self._surroundings.offers(Feature.FEE_PAID)
        return balance if takes_it and balance and balance.amount > 0 else None

    @property
    def owed_in_cash(self) -> Money | None:
        return self.owed if Means.CASH in self._rules.means else None

    @property
    def chosen(self) -> tuple[ListEntry, ...]:
        return tuple(entry for key, entry in self._entries.items() if key in self._chosen)

    @property
    def to_pay(self) -> Money | None:
        owed = self.owed
        if owed is None or not self.means:
            return None
        return Money(_sum(self.chosen), owed.currency) if self.chosen else owed

    @property
    def means(self) -> tuple[Means, ...]:
        """Those that a patron can use with no member of staff."""
        deposit = self._session.patron.deposit
        usable = {
            Means.CARD: self._surroundings.devices.works(Device.TERMINAL),
            Means.DEPOSIT: deposit is not None and deposit.amount > 0,
        }
        return tuple(
            means
            for means, there in usable.items()
            if self._till_is_open and there and means in self._rules.means
        )

    @property
    def top_ups(self) -> tuple[Money, ...]:
        deposit = self._session.patron.deposit
        takes_it = Means.DEPOSIT in self._rules.means and self._surroundings.offers(
            Feature.UPDATE_PATRON
        )
        if deposit is None or not takes_it or Means.CARD not in self.means:
            return ()
        return tuple(Money(amount, deposit.currency) for amount in self._rules.top_ups)

    def toggle(self, key: str) -> None:
        if key in self._chosen or (key in self._entries and self._may_add(self._entries[key])):
            self._chosen ^= {key}

    def forget(self) -> None:
        """After a payment, the list is out of date until it has been read again."""
        self._entries, self._chosen = {}, set()

    def next_read(self) -> Read | None:
        return self.listing.next_read()

    def view(self) -> FeesPage:
        lines = (
            FeeLine(key=key, entry=entry, chosen=self._choice(key))
            for key, entry in self._entries.items()
        )
        deposit, top_ups = self._session.patron.deposit, self.top_ups
        return FeesPage(
            lines=tuple(lines),
            to_pay=self.to_pay,
            deposit=deposit if deposit and (deposit.amount or top_ups) else None,
            may_top_up=bool(top_ups),
        )

    @property
    def _till_is_open(self) -> bool:
        surroundings = self._surroundings
        online = surroundings.in_service and not surroundings.service.offline
        return online and surroundings.till is not None

    def _choice(self, key: str) -> bool | None:
        if key in self._chosen:
            return True
        return False if len(self._entries) > 1 and self._may_add(self._entries[key]) else None

    def _may_add(self, fee: ListEntry) -> bool:
        """A credit can make the balance less than the fees that are listed."""
        owed = self.owed
        if not (owed and self.means and fee.id and fee.amount and fee.amount.amount > 0):
            return False
        return _sum((*self.chosen, fee)) <= owed.amount

    def _listed(self) -> None:
        """A fee stays chosen unless it has changed."""
        if self.listing.loading is not Loading.UNDER_WAY or not self._entries:
            listed, before = self.listing.entries.get(ItemList.FEES, ()), self._entries
            fees = payable_fees(
                listed, self._session.patron.balance, self._surroundings.rules.currency
            )
            self._entries = {f"{position}:{fee.id}": fee for position, fee in enumerate(fees)}
            self._chosen = {key for key in self._chosen if self._entries.get(key) == before[key]}


def _sum(fees: tuple[ListEntry, ...]) -> Decimal:
    return sum((fee.amount.amount for fee in fees if fee.amount), Decimal(0))
