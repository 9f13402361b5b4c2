"""What the patron has chosen to do, and what the buttons and the items mean there."""

from dataclasses import replace
from functools import partial

from kiosk.circulation.account.details import Registering
from kiosk.circulation.account.dialog import Dialog, DialogContext
from kiosk.circulation.account.pages import PAGES, Account
from kiosk.circulation.account.view import Stage
from kiosk.circulation.card_check import CardCheck
from kiosk.circulation.errands import Errands, Feedback
from kiosk.circulation.events import Action, Handlers
from kiosk.circulation.lists import Lists
from kiosk.circulation.pin_guard import PinGuard
from kiosk.circulation.session import Session
from kiosk.circulation.surroundings import Surroundings
from kiosk.circulation.view import Notice, Screen, Sound, View
from sip_client import Feature, HoldAction, ListEntry, Money

_REMINDER_SECONDS = 20
_NEEDS = {
    Screen.BORROW: Feature.CHECKOUT,
    Screen.RETURN: Feature.CHECKIN,
    Screen.ACCOUNT: Feature.PATRON_LISTS,
}
_WAYS_TO = (Screen.BORROW, Screen.RETURN, *PAGES)


class Tasks:
    def __init__(
        self,
        surroundings: Surroundings,
        guard: PinGuard,
        errands: Errands,
        feedback: Feedback,
        cards: CardCheck | None = None,
    ) -> None:
        self._surroundings = surroundings
        self._guard = guard
        self._feedback = feedback
        self._admitted_at = 0.0
        self.lists = Lists(surroundings, errands, feedback, cards)
        self._context = DialogContext(surroundings, errands, feedback, self.lists.record)
        self._account: Account | None = None
        self.session: Session | None = None
        self.chosen: Screen | None = None
        self.dialog: Dialog | None = None

    @property
    def needs_a_patron(self) -> bool:
        return self.session is None and self.chosen not in (None, Screen.RETURN)

    @property
    def is_registering(self) -> bool:
        return isinstance(self.dialog, Registering) and self.dialog.stage is Stage.SENDING

    @property
    def owed_in_cash(self) -> Money | None:
        """What staff could take now."""
        busy = self.dialog is not None and self.dialog.stage is Stage.SENDING
        return None if busy or self._account is None else self._account.fees.owed_in_cash

    def offers(self, task: Screen) -> bool:
        if task in PAGES and self._account is not None:
            return task in self._account.pages
        return task in _NEEDS and self._surroundings.offers(_NEEDS[task])

    def choose(self, task: Screen) -> None:
        if self.chosen is None and not self._surroundings.in_service:
            self._feedback.play(Sound.REFUSED)  # The start screen already says why.
        elif not self.offers(task):
            self._feedback.say(Notice.NOT_OFFERED)
        else:
            self.chosen = task
            self._arrive()

    def admit(self, session: Session) -> None:
        self.session, self._admitted_at = session, self._surroundings.clock.monotonic()
        loans = self.lists.open_for(session)
        self._account = Account(self._context, session, loans, self._guard, self._open)
        if self.chosen is Screen.ACCOUNT and self.offers(Screen.ACCOUNT):
            self._arrive()
        else:
            self.chosen = Screen.BORROW  # If need be because the kiosk has since gone offline.

    def take_cash(self, money: Money, taken_by: str) -> None:
        if self._account is not None and self.owed_in_cash:
            self._account.take_cash(money, taken_by)

    def scan_item(self, item: str, screen: Screen, *, may_be_card: bool = False) -> None:
        if items := self.lists.handed_in_on(screen):
            items.scan(item, may_be_card=may_be_card)
        elif screen is Screen.HOLDS and self._account and self._may_reserve:
            self._account.reserve_scanned(item)
        else:
            self._feedback.say(Notice.NOT_SCANNING_HERE)

    def advance(self) -> None:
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
            may_register=self._may_register,
            sheet=self.dialog.view() if self.dialog and view.screen is self.dialog.screen else None,
        )
        account, loans, borrowing = self._account, self.lists.loans, self.lists.borrowing
        if account is None or loans is None or borrowing is None:
            return view
        fresh = self._surroundings.clock.monotonic() - self._admitted_at < _REMINDER_SECONDS
        return replace(
            view,
            reminds=view.screen is Screen.BORROW and (fresh or not view.rows),
            pages=account.pages,
            loading=account.loading(view.screen),
            page=account.page(view.screen),
            may_reserve=self._may_reserve,
            may_pay=Screen.FEES in account.pages and account.fees.to_pay is not None,
            may_try_again=borrowing.may_try_again,
            renewals_stopped=loans.was_stopped,
            may_renew=loans.may_renew,
            may_renew_all=loans.may_renew_all,
        )

    @property
    def _may_reserve(self) -> bool:
        return self._account is not None and HoldAction.PLACE in self._account.holds.actions

    @property
    def _may_register(self) -> bool:
        surroundings = self._surroundings
        known = surroundings.service.status is not None and surroundings.in_service
        return (
            surroundings.rules.account.registers
            and known
            and surroundings.offers(Feature.CREATE_PATRON)
        )

    def _arrive(self) -> None:
        if self._account and self.chosen:
            self._account.arrive_at(self.chosen)

    def _open(self, dialog: Dialog) -> None:
        if self.dialog is None or self.dialog.stage is not Stage.SENDING:
            self.dialog = dialog

    def _register(self) -> None:
        if self._may_register:
            self._open(Registering(self._context))

    def _reserve(self, account: Account, key: str) -> None:
        for row in self.lists.rows_on(Screen.BORROW):
            if row.key == key and row.reservable:
                account.reserve(ListEntry(item=row.item, title=row.title))
