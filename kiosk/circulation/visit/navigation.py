"""Which task or page the patron has chosen, and what its buttons do."""

from dataclasses import replace
from functools import partial

from kiosk.circulation.account.detail_dialogs import RegistrationDialog
from kiosk.circulation.account.dialog import Dialog, DialogContext
from kiosk.circulation.account.pages import PAGES, Account
from kiosk.circulation.context import KioskContext
from kiosk.circulation.items.card_check import CardCheck
from kiosk.circulation.jobs import Jobs
from kiosk.circulation.model.account_view import Stage
from kiosk.circulation.model.events import Action, Handlers
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.view import Notice, Screen, Sound, View
from kiosk.circulation.patron.pin_guard import PinGuard
from kiosk.circulation.patron.session import Session
from kiosk.circulation.visit.item_lists import ItemLists
from sip_client import Feature, HoldAction, ListEntry, Money

_REMINDER_SECONDS = 20
_NEEDS = {
    Screen.BORROW: Feature.CHECKOUT,
    Screen.RETURN: Feature.CHECKIN,
    Screen.ACCOUNT: Feature.PATRON_LISTS,
}
_WAYS_TO = (Screen.BORROW, Screen.RETURN, *PAGES)


class Navigation:
    """Moves between borrowing, returning, the account's pages and its dialogs."""

    def __init__(
        self,
        kiosk: KioskContext,
        guard: PinGuard,
        jobs: Jobs,
        feedback: Feedback,
        cards: CardCheck | None = None,
    ) -> None:
        self._kiosk = kiosk
        self._guard = guard
        self._feedback = feedback
        self._admitted_at = 0.0
        self._began_within_hours = False
        self.lists = ItemLists(kiosk, jobs, feedback, cards)
        self._context = DialogContext(kiosk, jobs, feedback, self.lists.record)
        self._account: Account | None = None
        self.session: Session | None = None
        self.chosen: Screen | None = None
        self.dialog: Dialog | None = None

    @property
    def needs_a_patron(self) -> bool:
        return self.session is None and self.chosen not in (None, Screen.RETURN)

    @property
    def is_registering(self) -> bool:
        return isinstance(self.dialog, RegistrationDialog) and self.dialog.stage is Stage.SENDING

    @property
    def owed_in_cash(self) -> Money | None:
        """The amount that staff could take from the patron now."""
        busy = self.dialog is not None and self.dialog.stage is Stage.SENDING
        return None if busy or self._account is None else self._account.fees.owed_in_cash

    @property
    def is_closed(self) -> bool:
        """Whether the opening hours hold this visit back. One that began within them goes on."""
        goes_on = self._began_within_hours and self._has_begun
        return not (goes_on or self._kiosk.is_within_hours)

    @property
    def returns_only(self) -> bool:
        rules = self._kiosk.rules
        return rules.returns_when_closed if self.is_closed else rules.returns_only

    @property
    def takes_returns(self) -> bool:
        return self._kiosk.in_service and self.offers(Screen.RETURN)

    def offers(self, task: Screen) -> bool:
        if self._is_limited and not (task is Screen.RETURN and self.returns_only):
            return False
        if task in PAGES and self._account is not None:
            return task in self._account.pages
        return task in _NEEDS and self._kiosk.offers(_NEEDS[task])

    def choose(self, task: Screen) -> None:
        self._note_the_hours()
        is_shut = not self._kiosk.in_service or (self.is_closed and not self.returns_only)
        if self.chosen is None and is_shut:
            self._feedback.play(Sound.REFUSED)  # The start screen already says why.
        elif not self.offers(task):
            self._feedback.say(Notice.NOT_OFFERED)
        else:
            self.chosen = task
            self._arrive()

    def admit(self, session: Session) -> None:
        self.session, self._admitted_at = session, self._kiosk.clock.monotonic()
        loans = self.lists.open_for(session)
        self._account = Account(self._context, session, loans, self._guard, self._open)
        if self.chosen is Screen.ACCOUNT and self.offers(Screen.ACCOUNT):
            self._arrive()
        else:
            self.chosen = Screen.BORROW  # If need be because the kiosk has since gone offline.

    def take_cash(self, money: Money, taken_by: str) -> None:
        if self._account is not None and self.owed_in_cash:
            self._account.take_cash(money, taken_by)

    def scan_in_account(self, item: str, screen: Screen) -> None:
        """Takes an item that is scanned on a screen with no list for it, perhaps to reserve it."""
        if screen is Screen.HOLDS and self._account and self._may_reserve:
            self._account.reserve_scanned(item)
        else:
            self._feedback.say(Notice.NOT_SCANNING_HERE)

    def advance(self) -> None:
        if self._has_begun and not self._began_within_hours:
            self._note_the_hours()  # The library may have opened since.
        if self.dialog and self.dialog.over:
            self.dialog = None
            self._arrive()
        if self._account and self.chosen and self.dialog is None:
            self._account.advance(self.chosen)

    def handlers(self, subject: str) -> Handlers:
        if self.dialog is not None:
            return self.dialog.handlers(subject)
        handlers: Handlers = {Action(task): partial(self.choose, task) for task in _WAYS_TO}
        if self.chosen is None:
            return {**handlers, Action.REGISTER: self._register}
        if self._account is not None:
            handlers[Action.RESERVE] = partial(self._reserve, self._account, subject)
            handlers |= self._account.handlers(self.chosen, subject)
        return handlers | self.lists.handlers(self.chosen, subject)

    def shown_in(self, view: View) -> View:
        view = replace(
            view,
            offered=frozenset(filter(self.offers, _NEEDS)),
            returns_only=self.returns_only,
            may_register=self._may_register,
            sheet=self.dialog.view() if self.dialog and view.screen is self.dialog.screen else None,
        )
        account, loans, checkouts = self._account, self.lists.loans, self.lists.checkouts
        if account is None or loans is None or checkouts is None:
            return view
        fresh = self._kiosk.clock.monotonic() - self._admitted_at < _REMINDER_SECONDS
        return replace(
            view,
            reminds=view.screen is Screen.BORROW and (fresh or not view.rows),
            pages=account.pages,
            loading=account.loading(view.screen),
            page=account.page(view.screen),
            may_reserve=self._may_reserve,
            may_pay=Screen.FEES in account.pages and account.fees.to_pay is not None,
            may_try_again=checkouts.may_try_again,
            renewals_stopped=loans.was_stopped,
            may_renew=loans.may_renew,
            may_renew_all=loans.may_renew_all,
        )

    @property
    def _has_begun(self) -> bool:
        return self.chosen is not None or self.dialog is not None

    @property
    def _is_limited(self) -> bool:
        return self._kiosk.rules.returns_only or self.is_closed

    @property
    def _may_reserve(self) -> bool:
        return self._account is not None and HoldAction.PLACE in self._account.holds.actions

    @property
    def _may_register(self) -> bool:
        kiosk = self._kiosk
        known = kiosk.service.status is not None and kiosk.in_service and not self._is_limited
        return kiosk.rules.account.registers and known and kiosk.offers(Feature.CREATE_PATRON)

    def _note_the_hours(self) -> None:
        self._began_within_hours = not self.is_closed

    def _arrive(self) -> None:
        if self._account and self.chosen:
            self._account.arrive_at(self.chosen)

    def _open(self, dialog: Dialog) -> None:
        if self.dialog is None or self.dialog.stage is not Stage.SENDING:
            self.dialog = dialog

    def _register(self) -> None:
        self._note_the_hours()
        if self._may_register:
            self._open(RegistrationDialog(self._context))

    def _reserve(self, account: Account, key: str) -> None:
        for row in self.lists.rows_on(Screen.BORROW):
            if row.key == key and row.reservable:
                account.reserve(ListEntry(item=row.item, title=row.title))
