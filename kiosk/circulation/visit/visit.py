"""One person's time at the kiosk: which screen is up, and what a scan or a touch means there."""

from collections.abc import Callable

from drivers.scanner import Barcode, BarcodeKind
from kiosk.circulation.addresses import masked_address
from kiosk.circulation.card_check import CardCheck
from kiosk.circulation.errands import Errands, Feedback
from kiosk.circulation.events import Action, Handlers
from kiosk.circulation.farewell import Farewell
from kiosk.circulation.finishing import Finishing, Readiness
from kiosk.circulation.held_scans import HeldScans
from kiosk.circulation.idle import IdleTimer
from kiosk.circulation.intake import Intake
from kiosk.circulation.pin_guard import PinGuard
from kiosk.circulation.preferences import Choices
from kiosk.circulation.session import Session
from kiosk.circulation.sign_in import SignIn
from kiosk.circulation.surroundings import Receipt, Surroundings
from kiosk.circulation.tasks import Tasks
from kiosk.circulation.typed_barcode import TypedBarcode
from kiosk.circulation.view import Notice, OnPad, Screen, Sound, View
from kiosk.languages import FROM_RECORD

_START_NOTICE_SECONDS = 10
_SIGNING_IN = (Screen.CARD, Screen.PIN)
_UNUSABLE = {
    BarcodeKind.MISREAD: Notice.MISREAD,
    BarcodeKind.ISBN: Notice.ISBN,
    BarcodeKind.FOREIGN: Notice.FOREIGN_BARCODE,
}


class Visit:
    """Begins on the start screen. When it is `over`, the desk throws it away, whole."""

    def __init__(self, number: int, surroundings: Surroundings, guard: PinGuard) -> None:
        self.number = number
        self.over = False
        self.next_scans: list[Barcode] = []
        """What the next person has already scanned, their card first."""
        self._surroundings = surroundings
        self._errands = Errands(number, surroundings)
        self._feedback = Feedback()
        self._choices = Choices(surroundings.rules.preferences, surroundings.rules.languages)
        self._idle = IdleTimer(surroundings.clock, surroundings.rules.idle_seconds)
        self._cards = CardCheck(surroundings, self._errands, self._on_card)
        self._typed = TypedBarcode(surroundings.rules.barcodes, self._feedback, self._use_typed)
        self.tasks = Tasks(surroundings, guard, self._errands, self._feedback, self._cards)
        self.lists = self.tasks.lists
        self._sign_in = SignIn(surroundings, guard, self._errands, self._feedback, self._on_verdict)
        self._intake = Intake(surroundings, self._feedback)
        self._farewell = Farewell(
            surroundings, self._errands, self._feedback, self.tasks, self._choices
        )
        self._finishing: Finishing | None = None
        self._held_scans = HeldScans(self._cards, self._on_card)
        self._warned = False

    @property
    def screen(self) -> Screen:
        if self._farewell.screen is not None:
            return self._farewell.screen
        if self.tasks.dialog is not None:
            return self.tasks.dialog.screen
        if self.tasks.needs_a_patron:
            return Screen.PIN if self._sign_in.asks_for_pin else Screen.CARD
        if self._typed.is_open:
            return Screen.BARCODE
        return self.tasks.chosen or Screen.START

    @property
    def _session(self) -> Session | None:
        return self.tasks.session

    @property
    def has_timers(self) -> bool:
        return self._warned or not self._is_unclaimed or self._feedback.notice is not None

    @property
    def is_waiting(self) -> bool:
        return self._errands.under_way

    @property
    def _is_unclaimed(self) -> bool:
        """Someone who has only chosen a language has begun a visit too."""
        return self.screen is Screen.START and not self._choices.are_unusual

    @property
    def card_numbers(self) -> tuple[str, ...]:
        return self._session.card_numbers if self._session else ()

    def scan(self, barcode: Barcode) -> None:
        self._choices.close_menu()
        self._typed.close()
        self._typed.entered.discard(barcode.value)
        screen = self.screen
        own_card = self._session is not None and self._session.is_own_card(barcode.value)
        new_card = barcode.kind is BarcodeKind.CARD and not own_card
        has_owner = self._session is not None or bool(self.lists.all_rows() or self.tasks.dialog)
        if screen is Screen.GOODBYE:
            # With no PIN to stop it, a card left under the scanner would sign in again.
            if self._surroundings.rules.pin_required or not own_card:
                self.next_scans.append(barcode)
                self._leave()
        elif own_card:
            self._feedback.say(Notice.OWN_CARD, sound=None)  # It is no sign that anyone is here.
        elif self.tasks.is_registering:
            self._feedback.play(Sound.ATTENTION)  # The new card's number must be seen first.
        elif self.next_scans or (new_card and has_owner and screen not in _SIGNING_IN):
            self.next_scans.append(barcode)
            self._leave_dialog()
            self._finish()
        elif not new_card and (self._sign_in.checking or (self._warned and has_owner)):
            # After a pause this may be someone else, whose items must not land on this visit.
            self._held_scans.add(barcode)
            if self._warned:
                self._held_scans.try_as_card(barcode)
        else:
            if not self.lists.security.waits_for(barcode.value):
                self._wake()  # Which calls Finish off, as bringing an item back for it must not.
            self._idle.restart()
            self._use(barcode)

    def press(self, action: Action, subject: str) -> None:
        handing_over = bool(self.next_scans) and self.screen is not Screen.GOODBYE
        if action is Action.SCROLLED:
            self.lists.scrolled_to(subject)  # Rows also move with nobody there.
        elif action in (Action.PREFER, Action.SPEECH_FAILED):
            self._prefer(subject if action is Action.PREFER else None)
        elif action is Action.CALL_STAFF:
            self._call_for_staff()
        elif self._warned:
            self._answer_warning(action)
        elif action is Action.TOUCH:
            self._idle.restart()
        elif action is Action.FINISH and self._finishing:
            self._finishing.insist()
        elif not handing_over and (handler := self._handlers(subject).get(action)):
            self._wake()
            handler()

    def tell(self, notice: Notice) -> None:
        if self.screen is Screen.START:
            self._idle.restart()
        self._feedback.say(notice)

    def receive(self, deliver: Callable[[], None]) -> None:
        was_waiting = self._errands.under_way
        deliver()
        if was_waiting:
            self._idle.restart()

    def advance(self, *, in_front: bool) -> None:
        """Call this after anything has happened. Behind staff mode, no new item is taken."""
        if self.screen is Screen.START:
            self._intake.forget_abandoned()
        elif in_front and not (self._warned or self.next_scans or self._farewell.screen):
            self._take_from_pad()
        self.lists.security.advance()
        if not (self._finishing or self._farewell.screen):
            self.tasks.advance()
        if self._finishing:
            self._finish()

    def tick(self) -> None:
        if self._is_unclaimed:
            self._warned = False
            if self._idle.quiet_for >= _START_NOTICE_SECONDS:
                self._feedback.notice = None
        elif self.screen is Screen.GOODBYE and self._choices.now.menu is None:
            self.over |= self._farewell.is_over
        elif (self._errands.under_way or self._finishing) and not self._warned:
            self._idle.restart()  # The patron is waiting for us, and each errand has a deadline.
        elif self._idle.seconds_left is not None:
            if not self._warned:
                self._feedback.play(Sound.ATTENTION)
                self._choices.close_menu()
            self._warned = True
            # With its menu closed, a start screen has nothing left to warn about.
            self.over |= self._idle.seconds_left == 0 or self._is_unclaimed

    def resume(self, *, attended: bool) -> None:
        """After staff have had the screen. Unless they vouch for it, its time has been running."""
        if attended and not (self._warned or self.next_scans):
            self._wake()
        self._held_scans.clear()

    def receipt(self) -> Receipt:
        return self._farewell.receipt()

    def close(self, *, cut_short: bool = False) -> None:
        """If it is `cut_short`, the patron may not have seen what is left to do to an item."""
        self._leave_dialog()
        self.lists.stop_renewing()
        self.lists.decline_open_fees()
        self.lists.security.give_up()
        self._errands.call_off()
        if self.lists.all_rows() or self._session:
            claimed = [] if cut_short else self.lists.claimed()
            self._surroundings.library.submit(lambda library: library.end_visit(claimed))
        self._intake.close()
        self._farewell.end_session()

    def view(self) -> View:
        screen = self.screen
        view = View(
            visit=self.number,
            screen=screen,
            preferences=self._choices.now,
            offers_speech=self._surroundings.rules.offers_speech,
            may_call_staff=self._surroundings.reaches_staff,
            clock_error=self._surroundings.service.clock_error,
            at_rest=not self.has_timers and self._intake.on_pad is not OnPad.NEW,
            library_name=self._surroundings.library_name,
            closure=self._surroundings.service.closure,
            offline=self._surroundings.service.offline,
            devices=self._surroundings.devices,
            lends=self._surroundings.may_lend,
            on_pad=self._intake.on_pad,
            notice=self._feedback.notice,
            sound=self._feedback.sound,
            waiting=self._sign_in.checking if screen in _SIGNING_IN else self._errands.under_way,
            finishing=self._finishing is not None and not self._finishing.has_asked_for_an_item,
            seconds_left=self._idle.seconds_left if self._warned else None,
            scan_waiting=bool(self._held_scans) or self._intake.on_pad is OnPad.NEW,
            entry=self._sign_in.entry(),
            patron=self._session.view if self._session and screen is not Screen.GOODBYE else None,
            rows=self.lists.results()
            if self._farewell.shows_receipt
            else self.lists.rows_on(screen),
            tallies=self.lists.tallies(),
            security_trouble=self.lists.has_security_trouble(),
            receipt=self._farewell.printing,
            shows_receipt=self._farewell.shows_receipt,
            may_type_barcode=self._may_type_barcode,
            typed_barcode=self._typed.text,
            mail_to=masked_address(mail_to) if (mail_to := self._farewell.mail_to) else None,
        )
        return self.tasks.shown_in(view)

    def _handlers(self, subject: str) -> Handlers:
        """The buttons of the screen that is up. A press meant for another screen does nothing."""
        screen = self.screen
        if screen in _SIGNING_IN:
            return {**self._sign_in.handlers(subject), Action.CANCEL: self._cancel_sign_in}
        if screen is Screen.RECEIPT:
            return self._farewell.handlers()
        if screen is Screen.GOODBYE:
            return {Action.LEAVE: self._leave, **self._farewell.handlers()}
        if screen is Screen.BARCODE:
            return self._typed.handlers(subject)
        handlers = self.tasks.handlers(subject)
        if screen is not Screen.START and self.tasks.dialog is None:
            handlers[Action.FINISH] = self._finish
        if self._may_type_barcode:
            handlers[Action.TYPE_BARCODE] = self._typed.open
        return handlers

    @property
    def _may_type_barcode(self) -> bool:
        takes_items = self.lists.handed_in_on(self.screen) is not None
        return takes_items and self._surroundings.rules.types_barcodes

    def _use(self, barcode: Barcode) -> None:
        screen = self.screen
        if barcode.kind in _UNUSABLE:
            self._feedback.say(_UNUSABLE[barcode.kind])
        elif screen in (Screen.START, *_SIGNING_IN):
            self._use_as_card(barcode)
        elif barcode.kind is BarcodeKind.CARD:
            self._feedback.say(Notice.NO_CARD_NEEDED, sound=None)
        else:
            if self.lists.handed_in_on(screen) is None:
                self._held_scans.try_as_card(barcode)
            may_be_card = barcode.kind is BarcodeKind.EITHER
            self.tasks.scan_item(barcode.value, screen, may_be_card=may_be_card)

    def _use_typed(self, barcode: Barcode) -> None:
        self._surroundings.bench.note_scan(barcode.value)
        self.scan(barcode)
        self._typed.entered.add(barcode.value)

    def _on_card(self, scans: list[Barcode]) -> None:
        """The first of these passed for an item, and has turned out to be a card."""
        mistyped = scans[0].value in self._typed.entered
        for barcode in scans[mistyped:]:
            self.scan(barcode)
        if mistyped:
            self._feedback.say(Notice.NOT_AN_ITEM_NUMBER)

    def _take_from_pad(self) -> None:
        if self._intake.claim():
            self._wake()
        if items := self.lists.handed_in_on(self.screen):
            for item in self._intake.take_items():
                items.put_down(item)

    def _use_as_card(self, barcode: Barcode) -> None:
        if barcode.kind is BarcodeKind.ITEM:
            self._feedback.say(Notice.PIN_FIRST if self.screen is Screen.PIN else Notice.CARD_FIRST)
            return
        if self.tasks.chosen is None:
            self.tasks.choose(Screen.BORROW if self.tasks.offers(Screen.BORROW) else Screen.ACCOUNT)
        if self.tasks.chosen is not None:
            self._held_scans.clear()
            self._sign_in.scan_card(barcode)

    def _on_verdict(self, session: Session | None) -> None:
        if session is None:
            self._held_scans.clear()
            return
        if self._surroundings.rules.follows_patrons_language:
            self._choices.follow(FROM_RECORD.get(session.patron.details.language or ""))
            self._errands.language = self._choices.now.language
        self._cards.learn(session.card_numbers)
        self.tasks.admit(session)
        self._feedback.play(Sound.GOOD if session.patron.may_borrow else Sound.ATTENTION)
        self._release_held_scans()

    def _cancel_sign_in(self) -> None:
        self._sign_in.reset()
        self._held_scans.clear()
        if self.lists.returning.rows:
            self.tasks.chosen = Screen.RETURN
        elif self._choices.are_unusual:
            self.tasks.chosen = None  # Or a listener who went back would be left in silence.
        else:
            self._leave()

    def _call_for_staff(self) -> None:
        if (observer := self._surroundings.observer) and observer.reaches_staff:
            observer.staff_called()
            self._feedback.say(Notice.STAFF_CALLED, Sound.GOOD)
            self._give_more_time()

    def _give_more_time(self) -> None:
        """It answers no idle warning, which may be for somebody else, but gives it afresh."""
        self._farewell.start_over()
        self._idle.restart_the_warning() if self._warned else self._idle.restart()

    def _prefer(self, choice: str | None) -> None:
        if choice is None:
            self._feedback.say(Notice.NO_SPEECH)
        if self._surroundings.rules.offers_speech or choice != "speech:on":
            self._choices.choose(choice or "speech:off")
        self._errands.language = self._choices.now.language
        self._give_more_time()

    def _wake(self) -> None:
        if items := self.lists.handed_in_on(self.screen):
            items.note_seen()
        self._idle.restart()
        self._warned = False
        self._feedback.notice = None
        self._finishing = None

    def _answer_warning(self, action: Action) -> None:
        if action is Action.LEAVE:
            self._leave()
        elif action is Action.STAY:
            self._wake()
            self._release_held_scans()

    def _release_held_scans(self) -> None:
        for barcode in self._held_scans.take():
            self.scan(barcode)

    def _finish(self) -> None:
        self.lists.stop_renewing()
        self._finishing = self._finishing or Finishing(
            self._surroundings.clock, self.lists, self._errands, self._feedback
        )
        readiness = self._finishing.advance(someone_waits=bool(self.next_scans))
        if readiness is Readiness.NOT_YET:
            return
        self._finishing = None
        if self.next_scans and readiness is Readiness.NEWS:
            self._warned = False
            self._farewell.say_goodbye()  # It tells what failed, and then the next visit begins.
        elif self.next_scans:
            self._leave()
        elif readiness is Readiness.READY:
            self._farewell.begin()

    def _leave_dialog(self) -> None:
        if self.tasks.dialog is not None:
            self.tasks.dialog.leave()

    def _leave(self) -> None:
        self.over = True
