"""The simulated library's records and lending rules. It knows nothing of SIP."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal


class Refused(Exception):
    """The rules say no. The text is the message for the screen."""


class FeeNotAccepted(Refused):
    pass


@dataclass
class Account:
    card: str
    name: str
    pin: str
    fees: list[tuple[str, Decimal]] = field(default_factory=list)
    expired: bool = False
    card_lost: bool = False

    @property
    def balance(self) -> Decimal:
        return sum((amount for _, amount in self.fees), Decimal(0))


@dataclass
class Loan:
    card: str
    due: datetime
    renewals: int = 0


@dataclass
class Copy:
    barcode: str
    title: str
    loan: Loan | None = None
    held_for: str | None = None
    """A card."""
    home_branch: str | None = None
    """Set only if the copy belongs elsewhere."""
    rental: Decimal | None = None
    lendable: bool = True
    loan_period: timedelta = timedelta(days=21)
    desk_note: str | None = None
    """Staff must see the copy when it comes back."""
    print_line: str | None = None


class Library:
    """Like Koha, it renews on a repeated checkout and trusts the terminal about PINs."""

    fee_limit = Decimal(10)
    most_renewals = 2

    def __init__(
        self,
        accounts: Iterable[Account],
        copies: Iterable[Copy],
        now: Callable[[], datetime] = datetime.now,
    ) -> None:
        self.accounts = {account.card: account for account in accounts}
        self.copies = {copy.barcode: copy for copy in copies}
        self.now = now

    def loans(self, card: str) -> list[Copy]:
        return [copy for copy in self.copies.values() if copy.loan and copy.loan.card == card]

    def overdue(self, card: str) -> list[Copy]:
        return [copy for copy in self.loans(card) if copy.loan and copy.loan.due < self.now()]

    def holds(self, card: str) -> list[Copy]:
        return [copy for copy in self.copies.values() if copy.held_for == card and not copy.loan]

    def block(self, account: Account) -> str | None:
        if account.card_lost:
            return "This card has been reported lost."
        if account.expired:
            return "Your membership has expired."
        if account.balance > self.fee_limit:
            return f"Fees are over the limit of {self.fee_limit:.2f}."
        return None

    def lend(self, card: str, barcode: str, *, fee_accepted: bool) -> Loan:
        account, copy = self._borrower(card), self._copy(barcode)
        if copy.loan and copy.loan.card == card:
            return self.renew(card, barcode, fee_accepted=fee_accepted)
        if copy.loan:
            raise Refused("Item checked out to another patron")
        if not copy.lendable:
            raise Refused("Issue failed : NOT_FOR_LOAN")
        if copy.held_for not in (None, card):
            raise Refused("Item is on hold for another patron.")
        _charge_rental(account, copy, fee_accepted=fee_accepted)
        copy.held_for = None
        copy.loan = Loan(card, _due_date(self.now(), copy))
        return copy.loan

    def renew(self, card: str, barcode: str, *, fee_accepted: bool) -> Loan:
        account, copy = self._borrower(card), self._copy(barcode)
        if copy.loan is None or copy.loan.card != card:
            raise Refused("Item not checked out to you")
        if copy.held_for:
            raise Refused("Item is on hold for another patron.")
        if copy.loan.renewals >= self.most_renewals:
            raise Refused("Item has reached maximum renewals")
        _charge_rental(account, copy, fee_accepted=fee_accepted)
        copy.loan.due = _due_date(max(copy.loan.due, self.now()), copy)
        copy.loan.renewals += 1
        return copy.loan

    def take_back(self, barcode: str) -> Loan:
        copy = self._copy(barcode)
        if copy.loan is None:
            raise Refused("Item not checked out")
        loan, copy.loan = copy.loan, None
        return loan

    def _borrower(self, card: str) -> Account:
        if card not in self.accounts:
            raise Refused("Invalid Patron")
        if block := self.block(self.accounts[card]):
            raise Refused(block)
        return self.accounts[card]

    def _copy(self, barcode: str) -> Copy:
        if barcode not in self.copies:
            raise Refused("Invalid Item")
        return self.copies[barcode]


def _charge_rental(account: Account, copy: Copy, *, fee_accepted: bool) -> None:
    if copy.rental is None:
        return
    if not fee_accepted:
        raise FeeNotAccepted
    account.fees.append((f"Rental of {copy.title}", copy.rental))


def _due_date(start: datetime, copy: Copy) -> datetime:
    due = (start + copy.loan_period).replace(second=0, microsecond=0)
    return due.replace(hour=23, minute=59) if copy.loan_period.days else due
