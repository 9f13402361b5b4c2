"""A patron's fees, and which of them are to be paid."""

from decimal import Decimal

from kiosk.circulation.account.reading import Listing, Read
from kiosk.circulation.context import KioskContext
from kiosk.circulation.model.account_view import FeeLine, FeesPage, Loading
from kiosk.circulation.model.amounts import payable_fees
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.payment import Means
from kiosk.circulation.patron.session import Session
from sip_client import Feature, ItemList, ListEntry, Money


class Fees:
    """The fees page: what is owed, which fees are chosen, and how they can be paid."""

    def __init__(self, kiosk: KioskContext, session: Session) -> None:
        self._kiosk = kiosk
        self._rules = kiosk.rules.account
        self._session = session
        self.listing = Listing(session, (ItemList.FEES,), ItemList.FEES, self._listed)
        self._entries: dict[str, ListEntry] = {}
        self._chosen: set[str] = set()

    @property
    def owed(self) -> Money | None:
        """The balance, if there is one and both the kiosk and the server take payments."""
        balance = self._session.view.balance
        accepted = self._takes_payments and self._kiosk.offers(Feature.FEE_PAID)
        return balance if accepted and balance and balance.amount > 0 else None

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
        """The means of payment that the patron can use now, without a member of staff."""
        deposit = self._session.patron.deposit
        usable = {
            Means.CARD: self._kiosk.devices.works(Device.TERMINAL),
            Means.DEPOSIT: deposit is not None and deposit.amount > 0,
        }
        return tuple(
            means
            for means, is_usable in usable.items()
            if self._takes_payments and is_usable and means in self._rules.means
        )

    @property
    def top_ups(self) -> tuple[Money, ...]:
        deposit = self._session.patron.deposit
        accepted = Means.DEPOSIT in self._rules.means and self._kiosk.offers(Feature.UPDATE_PATRON)
        if deposit is None or not accepted or Means.CARD not in self.means:
            return ()
        return tuple(Money(amount, deposit.currency) for amount in self._rules.top_ups)

    def toggle(self, key: str) -> None:
        if key in self._chosen or (key in self._entries and _fits(self._entries[key], self._room)):
            self._chosen ^= {key}

    def forget(self) -> None:
        """Empties the list, which after a payment is out of date until it is read again."""
        self._entries, self._chosen = {}, set()

    def next_read(self) -> Read | None:
        return self.listing.next_read()

    def view(self) -> FeesPage:
        room = self._room if len(self._entries) > 1 else Decimal(0)
        lines = (
            FeeLine(key=key, entry=entry, chosen=self._choice(key, room))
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
    def _takes_payments(self) -> bool:
        kiosk = self._kiosk
        online = kiosk.in_service and not kiosk.service.offline
        return online and kiosk.payments is not None

    @property
    def _room(self) -> Decimal:
        """How much more can be chosen. A credit can make the balance less than the fees."""
        owed = self.owed
        return owed.amount - _sum(self.chosen) if owed and self.means else Decimal(0)

    def _choice(self, key: str, room: Decimal) -> bool | None:
        if key in self._chosen:
            return True
        return False if _fits(self._entries[key], room) else None

    def _listed(self) -> None:
        """Takes in the list that was read. A fee stays chosen unless it has changed."""
        if self.listing.loading is not Loading.UNDER_WAY or not self._entries:
            listed, before = self.listing.entries.get(ItemList.FEES, ()), self._entries
            fees = payable_fees(listed, self._session.patron.balance, self._kiosk.rules.currency)
            self._entries = {f"{position}:{fee.id}": fee for position, fee in enumerate(fees)}
            self._chosen = {key for key in self._chosen if self._entries.get(key) == before[key]}


def _fits(fee: ListEntry, room: Decimal) -> bool:
    return bool(fee.id and fee.amount and 0 < fee.amount.amount <= room)


def _sum(fees: tuple[ListEntry, ...]) -> Decimal:
    return sum((fee.amount.amount for fee in fees if fee.amount), Decimal(0))
