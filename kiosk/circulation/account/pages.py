"""The pages of an account, and the ways from them into its dialogs."""

from collections.abc import Callable
from functools import partial

from kiosk.circulation.account.detail_dialogs import DetailsDialog
from kiosk.circulation.account.dialog import Dialog, DialogContext
from kiosk.circulation.account.fees import Fees
from kiosk.circulation.account.hold_dialog import HoldDialog
from kiosk.circulation.account.holds import Holds
from kiosk.circulation.account.loans import Loans
from kiosk.circulation.account.payment_dialog import PaymentDialog
from kiosk.circulation.account.reading import Reader
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.account_view import DetailsPage, Loading, Page, Purpose, Stage
from kiosk.circulation.model.email_address import masked_address
from kiosk.circulation.model.events import Action, Handlers
from kiosk.circulation.model.payment import Means
from kiosk.circulation.model.view import Notice, Screen
from kiosk.circulation.pad_state import key_of
from kiosk.circulation.patron.pin_guard import PinGuard
from kiosk.circulation.patron.session import Session
from sip_client import Feature, HoldAction, HoldResult, Item, ListEntry, Money, Patron

PAGES = (Screen.ACCOUNT, Screen.HOLDS, Screen.FEES, Screen.DETAILS)


class Account:
    """Reads the account's page that is up, handles its buttons, and opens its dialogs."""

    def __init__(
        self,
        context: DialogContext,
        session: Session,
        loans: Loans,
        guard: PinGuard,
        open_dialog: Callable[[Dialog], None],
    ) -> None:
        self._context = context
        self._kiosk = context.kiosk
        self._rules = context.kiosk.rules.account
        self._session = session
        self._guard = guard
        self._open_dialog = open_dialog
        self._scanned: str | None = None
        """The scanned item that is being looked up for a hold, while the patron still waits."""
        self._placed: dict[str, HoldDialog] = {}
        self._reader = Reader(context.jobs)
        self.holds = Holds(context.kiosk, session)
        self.fees = Fees(context.kiosk, session)
        self._sources: dict[Screen, Loans | Holds | Fees] = {
            Screen.ACCOUNT: loans,
            Screen.HOLDS: self.holds,
            Screen.FEES: self.fees,
        }

    @property
    def pages(self) -> tuple[Screen, ...]:
        if self._session.stranger or not self._kiosk.offers(Feature.PATRON_LISTS):
            return ()
        shown = True, self._rules.shows_holds, self._rules.shows_fees, bool(self._purposes)
        return tuple(page for page, is_shown in zip(PAGES, shown, strict=True) if is_shown)

    def loading(self, screen: Screen) -> Loading:
        source = self._sources.get(screen)
        return source.listing.loading if source else Loading.DONE

    def page(self, screen: Screen) -> Page | None:
        if screen is Screen.DETAILS:
            address = self._session.email
            return DetailsPage(
                purposes=self._purposes,
                masked_email=masked_address(address) if address else None,
                language=self._session.patron.details.language,
            )
        source = self._sources.get(screen)
        return source.view() if isinstance(source, Holds | Fees) else None

    def arrive_at(self, screen: Screen) -> None:
        """Reads a page afresh, since loans, returns and payments change it and can lift a block."""
        self._scanned = None
        if source := self._sources.get(screen):
            source.listing.restart()
        elif screen is Screen.BORROW and self._session.view.block and self.pages:
            self._refresh()

    def advance(self, screen: Screen) -> None:
        if source := self._sources.get(screen):
            self._reader.advance(source)

    def handlers(self, screen: Screen, subject: str) -> Handlers:
        if screen is Screen.HOLDS:
            return {
                Action.CHANGE_HOLD: partial(self._amend_hold, HoldAction.CHANGE, subject),
                Action.CANCEL_HOLD: partial(self._amend_hold, HoldAction.CANCEL, subject),
            }
        if screen is Screen.FEES:
            toggle = partial(self.fees.toggle, subject)
            return {Action.CHOOSE: toggle, Action.PAY: self._pay, Action.TOP_UP: self._top_up}
        if screen is Screen.DETAILS and subject in self._purposes:
            return {Action.CHOOSE: partial(self._amend, Purpose(subject))}
        return {}

    def reserve(self, entry: ListEntry) -> None:
        """Opens the dialog to place a hold, or shows again the one placed in this visit.

        The visit must remember, because the lists may show a hold late, or under another copy.
        """
        key = key_of(entry.item or "")
        if (earlier := self._placed.get(key)) and earlier.stage in (Stage.DONE, Stage.UNKNOWN):
            earlier.show_again()
            self._open(earlier)
        elif HoldAction.PLACE in self.holds.actions:
            self._placed[key] = self._open_hold(HoldAction.PLACE, entry)

    def reserve_scanned(self, item: str) -> None:
        def looked_up(record: Item | Failure) -> None:
            if self._scanned != item:
                return
            if isinstance(record, Item) and not record.known:
                self._context.feedback.say(Notice.UNKNOWN_ITEM)
            else:
                title = record.title if isinstance(record, Item) else None
                self.reserve(ListEntry(item=item, title=title))

        self._scanned = item
        self._context.jobs.ask_library(lambda library: library.item(item), looked_up)

    def take_cash(self, money: Money, taken_by: str) -> None:
        dialog = self._payment_dialog(money)
        self._open(dialog)
        dialog.take(Means.CASH, taken_by)

    @property
    def _purposes(self) -> tuple[Purpose, ...]:
        """The forms on offer. There are none for a patron who signed in without a PIN."""
        if self._session.pin is None or not self._kiosk.offers(Feature.UPDATE_PATRON):
            return ()
        turned_on = {
            Purpose.CONTACT: self._rules.changes_contact,
            Purpose.PIN: self._rules.changes_pin,
            Purpose.LANGUAGE: bool(self._rules.languages),
        }
        return tuple(purpose for purpose, is_on in turned_on.items() if is_on)

    def _open(self, dialog: Dialog) -> None:
        self._scanned = None
        self._open_dialog(dialog)

    def _amend(self, purpose: Purpose) -> None:
        self._open(DetailsDialog(self._context, purpose, self._session, self._guard, self._refresh))

    def _amend_hold(self, action: HoldAction, key: str) -> None:
        if action in self.holds.actions and (line := self.holds.line(key)):
            self._open_hold(action, line.entry)

    def _open_hold(self, action: HoldAction, entry: ListEntry) -> HoldDialog:
        dialog = HoldDialog(
            self._context, self._session, action, entry, partial(self._hold_done, action)
        )
        self._open(dialog)
        return dialog

    def _hold_done(self, action: HoldAction, item: str, result: HoldResult) -> None:
        self.holds.note(item, result)
        if action is HoldAction.CANCEL:
            # Forget every hold placed in this visit: a list of titles does not say which this was.
            self._placed = {k: h for k, h in self._placed.items() if h.stage is Stage.UNKNOWN}
        if result.fee:
            self._refresh()

    def _pay(self) -> None:
        if money := self.fees.to_pay:
            self._open(self._payment_dialog(money, fees=self.fees.chosen))

    def _top_up(self) -> None:
        if amounts := self.fees.top_ups:
            self._open(self._payment_dialog(amounts[0], top_ups=amounts))

    def _payment_dialog(
        self, money: Money, fees: tuple[ListEntry, ...] = (), top_ups: tuple[Money, ...] = ()
    ) -> PaymentDialog:
        return PaymentDialog(
            self._context,
            self._session,
            money,
            means=lambda: self.fees.means,
            on_ended=self._paid,
            fees=fees,
            top_ups=top_ups,
        )

    def _paid(self) -> None:
        self.fees.forget()
        self._refresh()

    def _refresh(self) -> None:
        def refreshed(patron: Patron | Failure) -> None:
            if isinstance(patron, Patron) and patron.admitted(pin_required=False):
                self._session.update(patron)

        card, pin = self._session.card, self._session.pin
        self._context.jobs.ask_library(lambda library: library.standing(card, pin), refreshed)
