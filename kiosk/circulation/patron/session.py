"""The session of a patron who has signed in."""

from dataclasses import replace
from decimal import Decimal

from kiosk.circulation.model.amounts import payable_part
from kiosk.circulation.model.email_address import usable_address
from kiosk.circulation.model.privacy import first_name, remarks_for_patrons
from kiosk.circulation.model.view import PatronView
from kiosk.circulation.ports.library import OfflinePatron, StaffAuthority
from sip_client import ItemList, Money, Patron, is_same_barcode


class Session:
    """A signed-in patron's card, PIN and latest record. Only `SignIn` makes one."""

    def __init__(
        self,
        card: str,
        pin: str | None,
        patron: Patron,
        *,
        uses_servers_card: bool = False,
        currency: str | None = None,
    ) -> None:
        # Koha admits a user name, but knows whose a loan is only by the card number.
        self.card = (patron.card or card) if uses_servers_card else card
        self._currency = currency
        self.stranger = isinstance(patron, OfflinePatron) and patron.stranger
        self.pin = pin
        self.block_lifted_by: StaffAuthority | None = None
        self.card_numbers = numbers_of(card, patron)
        self.print_lines = patron.print_lines
        self.update(patron)

    def update(self, patron: Patron) -> None:
        self.patron = patron
        # Koha leaves the balance out when nothing is owed.
        owes_nothing = patron.balance is None and patron.counts[ItemList.FEES] == 0
        balance = payable_part(patron.balance, self._currency)
        self.view = PatronView(
            first_name=first_name(patron.name),
            balance=Money(Decimal(0)) if owes_nothing else balance,
            block=None if self.block_lifted_by else patron.block,
            messages=remarks_for_patrons(patron),
            holds_ready=patron.holds_ready or 0,
            overdue=patron.counts[ItemList.OVERDUE] or 0,
        )

    @property
    def email(self) -> str | None:
        return next(filter(None, map(usable_address, self.patron.details.emails)), None)

    def lift_block(self, authority: StaffAuthority) -> None:
        self.block_lifted_by = replace(authority, only_the_block=True)
        self.update(replace(self.patron, messages=()))

    def is_own_card(self, barcode: str) -> bool:
        return any(is_same_barcode(barcode, number) for number in self.card_numbers)


def numbers_of(card: str, patron: Patron) -> tuple[str, ...]:
    """The number that was presented, and the one that the server knows the patron by."""
    return (card, patron.card) if patron.card else (card,)
