"""The simulated library's rules. They know nothing of SIP but its error codes."""

from collections.abc import Callable, Iterable
from copy import deepcopy
from datetime import datetime
from decimal import Decimal

from sip_client.model.codes import ErrorCode, ItemList
from sip_client.simulator.records import Account, Copy, Fee, HoldTerms, Loan


class Refused(Exception):
    """The rules say no. The text is the message for the screen."""

    def __init__(self, message: str = "", code: ErrorCode = ErrorCode.OTHER) -> None:
        super().__init__(message)
        self.code = code


class FeeNotAccepted(Refused):
    """The transaction has a fee, and the request did not accept it."""


class Library:
    """The patrons, the stock, and the rules for lending it.

    Like Koha, it renews on a repeated checkout, charges a rental fee again for each renewal, and
    credits a repeated payment twice.
    """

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
        self._before: dict[str, Copy] = {}

    def account(self, card: str | None) -> Account:
        if card not in self.accounts:
            raise Refused("Invalid Patron", ErrorCode.UNKNOWN_PATRON)
        return self.accounts[card]

    def copy(self, barcode: str | None) -> Copy:
        if barcode not in self.copies:
            raise Refused("Invalid Item", ErrorCode.UNKNOWN_ITEM)
        return self.copies[barcode]

    def listed(self, card: str | None, listing: ItemList) -> list[Copy]:
        """The copies on one list of an account. Its fees are in `Account.fees`."""
        copies = self.copies.values()
        loans = [(copy, copy.loan) for copy in copies if copy.loan and copy.loan.card == card]
        holds = [copy for copy in copies if card in copy.holders]
        ready = [copy for copy in holds if copy.held_for == card and not copy.loan]
        return {
            ItemList.LOANS: [copy for copy, _ in loans],
            ItemList.OVERDUE: [copy for copy, loan in loans if loan.due < self.now()],
            ItemList.RECALLED: [copy for copy, _ in loans if copy.recalled],
            ItemList.HOLDS: ready,
            ItemList.UNAVAILABLE_HOLDS: [one for one in holds if one.held_for != card or one.loan],
        }.get(listing, [])

    def block(self, account: Account) -> str | None:
        if account.card_lost:
            return "This card has been reported lost."
        if account.expired:
            return "Your membership has expired."
        if account.balance > self.fee_limit:
            return f"Fees are over the limit of {self.fee_limit:.2f}."
        return account.blocked_because and f"Blocked: {account.blocked_because}"

    def lend(
        self,
        account: Account,
        copy: Copy,
        *,
        fee_accepted: bool,
        forced: bool = False,
        due: datetime | None = None,
    ) -> Loan:
        """Lends a copy, or raises `Refused`. A forced loan even closes somebody else's."""
        if copy.loan and copy.loan.card == account.card:
            return self.renew(account, copy, fee_accepted=fee_accepted, forced=forced)
        if not forced:
            self._check_borrower(account, copy)
            if copy.loan:
                raise Refused("Item checked out to another patron", ErrorCode.CHECKOUT_FAILED)
            if not copy.lendable:
                raise Refused("Issue failed : NOT_FOR_LOAN", ErrorCode.CHECKOUT_FAILED)
        _charge_rental(account, copy, fee_accepted=fee_accepted or forced)
        self._before[copy.barcode] = deepcopy(copy)
        copy.drop_hold(account.card)
        copy.loan = Loan(account.card, due or _due_date(self.now(), copy))
        return copy.loan

    def renew(
        self, account: Account, copy: Copy, *, fee_accepted: bool, forced: bool = False
    ) -> Loan:
        if copy.loan is None or copy.loan.card != account.card:
            raise Refused("Item not checked out to you", ErrorCode.NOT_ON_LOAN_TO_PATRON)
        if not forced:
            self._check_borrower(account, copy)
            if copy.recalled:
                raise Refused("Item has been recalled", ErrorCode.ITEM_RECALLED)
            if copy.loan.renewals >= self.most_renewals:
                raise Refused("Item has reached maximum renewals", ErrorCode.RENEWAL_LIMIT)
        _charge_rental(account, copy, fee_accepted=fee_accepted)
        self._before[copy.barcode] = deepcopy(copy)
        copy.loan.due = _due_date(max(copy.loan.due, self.now()), copy)
        copy.loan.renewals += 1
        return copy.loan

    def renew_all(
        self, account: Account, *, fee_accepted: bool
    ) -> list[tuple[Copy, Refused | None]]:
        """Renews what it can, and returns each loan with its refusal, if there was one."""
        outcomes: list[tuple[Copy, Refused | None]] = []
        for copy in self.listed(account.card, ItemList.LOANS):
            try:
                self.renew(account, copy, fee_accepted=fee_accepted)
                outcomes.append((copy, None))
            except Refused as refusal:
                outcomes.append((copy, refusal))
        return outcomes

    def take_back(self, copy: Copy) -> Loan:
        if copy.loan is None:
            raise Refused("Item not checked out", ErrorCode.CHECKIN_FAILED)
        self._before[copy.barcode] = deepcopy(copy)
        loan, copy.loan = copy.loan, None
        return loan

    def undo(self, copy: Copy) -> None:
        """Takes back the copy's last transaction, and restores a hold that it filled."""
        if copy.barcode not in self._before:
            raise Refused("Nothing to undo")
        vars(copy).update(vars(self._before.pop(copy.barcode)))

    def place_hold(
        self, account: Account, copy: Copy, terms: HoldTerms, *, fee_accepted: bool
    ) -> None:
        """Places a hold. Like Koha, it places a repeated hold twice."""
        if block := self.block(account):
            raise Refused(block, ErrorCode.HOLDS_NOT_ALLOWED)
        if not copy.lendable:
            raise Refused("This item cannot be reserved", ErrorCode.HOLDS_NOT_ALLOWED)
        if copy.hold_fee and not fee_accepted:
            raise FeeNotAccepted
        if copy.hold_fee:
            account.fees.append(Fee(f"Hold on {copy.title}", copy.hold_fee, copy.barcode))
        copy.held_for, *copy.queue = [*copy.holders, account.card]
        copy.hold_terms[account.card] = terms

    def change_hold(self, account: Account, copy: Copy, terms: HoldTerms | None) -> None:
        """Changes a hold or, with no terms, cancels it."""
        if account.card not in copy.holders:
            raise Refused("No such hold")
        if terms is None:
            copy.drop_hold(account.card)
            return
        before = copy.hold_terms.get(account.card, HoldTerms())
        copy.hold_terms[account.card] = HoldTerms(
            terms.pickup_location or before.pickup_location, terms.expires or before.expires
        )

    def pay(self, account: Account, amount: Decimal, fee_ids: Iterable[str]) -> None:
        wanted = set(fee_ids)
        fees = [fee for fee in account.fees if not wanted or fee.id in wanted]
        if amount > sum(fee.amount for fee in fees):
            raise Refused("That is more than is owed")
        for fee in fees:
            paid = min(amount, fee.amount)
            fee.amount, amount = fee.amount - paid, amount - paid
        account.fees = [fee for fee in account.fees if fee.amount]

    def pay_from_deposit(self, account: Account, amount: Decimal, fee_ids: Iterable[str]) -> None:
        if amount > account.deposit:
            raise Refused("That is more than is on deposit")
        self.pay(account, amount, fee_ids)
        account.deposit -= amount

    def _check_borrower(self, account: Account, copy: Copy) -> None:
        if block := self.block(account):
            raise Refused(block, ErrorCode.CHECKOUT_FAILED)
        if copy.held_for not in (None, account.card):
            raise Refused("Item is on hold for another patron.", ErrorCode.CHECKOUT_FAILED)


def _charge_rental(account: Account, copy: Copy, *, fee_accepted: bool) -> None:
    if copy.rental is None:
        return
    if not fee_accepted:
        raise FeeNotAccepted(code=ErrorCode.CHECKOUT_FAILED)
    account.fees.append(Fee(f"Rental of {copy.title}", copy.rental, copy.barcode))


def _due_date(start: datetime, copy: Copy) -> datetime:
    if copy.fixed_due:
        return copy.fixed_due
    due = (start + copy.loan_period).replace(second=0, microsecond=0)
    return due.replace(hour=23, minute=59) if copy.loan_period.days else due
