"""One person's time at the kiosk: which screen is up, and what a scan or a touch means there."""

from collections.abc import Callable

from drivers.scanner import Barcode, BarcodeKind
from kiosk.circulation.context import KioskContext
from kiosk.circulation.items.card_check import CardCheck
from kiosk.circulation.jobs import Jobs
from kiosk.circulation.model.email_address import masked_address
from kiosk.circulation.model.events import Action, Handlers
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.languages import FROM_RECORD
from kiosk.circulation.model.preferences import Choices
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Notice, OnPad, Screen, Sound, View
from kiosk.circulation.patron.pin_guard import PinGuard
from kiosk.circulation.patron.session import Session
from kiosk.circulation.patron.sign_in import SignIn
from kiosk.circulation.security.tag_intake import TagIntake
from kiosk.circulation.visit.ending import VisitEnding
from kiosk.circulation.visit.finish_wait import FinishWait, Readiness
from kiosk.circulation.visit.held_scans import HeldScans
from kiosk.circulation.visit.idle_timer import IdleTimer
from kiosk.circulation.visit.navigation import Navigation
from kiosk.circulation.visit.typed_barcode import TypedBarcode

_START_NOTICE_SECONDS = 10
_SIGNING_IN = (Screen.CARD, Screen.PIN)
_UNUSABLE = {
    BarcodeKind.MISREAD: Notice.MISREAD,
    BarcodeKind.ISBN: Notice.ISBN,
    BarcodeKind.FOREIGN: Notice.FOREIGN_BARCODE,
}


class Visit:
    """All the state of one visit, from the start screen on. When it is `over`, it is replaced."""

    def __init__(self, number: int, kiosk: KioskContext, guard: PinGuard) -> None:
        self.number = number
        self.over = False
        self.next_scans: list[Barcode] = []
        """What the next person has already scanned, their card first."""
        self._kiosk = kiosk
        self._jobs = Jobs(number, kiosk)
        self._feedback = Feedback()
        self._choices = Choices(kiosk.rules.preferences, kiosk.rules.languages)
        self._idle = IdleTimer(kiosk.clock, kiosk.rules.idle_seconds)
        self._cards = CardCheck(kiosk, self._jobs, self._on_card)
        self._typed = TypedBarcode(kiosk.rules.barcodes, self._feedback, self._use_typed)
        self.navigation = Navigation(kiosk, guard, self._jobs, self._feedback, self._cards)
        self.lists = self.navigation.lists
        self._sign_in = SignIn(kiosk, guard, self._jobs, self._feedback, self._on_verdict)
        self._tag_intake = TagIntake(kiosk, self._feedback)
        self._ending = VisitEnding(
            kiosk, self._jobs, self._feedback, self.navigation, self._choices
        )
        self._finish_wait: FinishWait | None = None
        self._held_scans = HeldScans(self._cards, self._on_card)
        self._warned = False

    @property
    def screen(self) -> Screen:
        if self._ending.screen is not None:
            return self._ending.screen
        if self.navigation.dialog is not None:
            return self.navigation.dialog.screen
        if self.navigation.needs_a_patron:
            return Screen.PIN if self._sign_in.asks_for_pin else Screen.CARD
        if self._typed.is_open:
            return Screen.BARCODE
        return self.navigation.chosen or Screen.START

    @property
    def _session(self) -> Session | None:
        return self.navigation.session

    @property
    def has_timers(self) -> bool:
        return self._warned or not self._is_unclaimed or self._feedback.notice is not None

    @property
    def is_waiting(self) -> bool:
        return self._jobs.under_way

    @property
    def _is_unclaimed(self) -> bool:
        """Whether nobody has begun this visit. Choosing a language is enough to begin it."""
        return self.screen is Screen.START and not self._choices.are_unusual

    @property
    def card_numbers(self) -> tuple[str, ...]:
        return self._session.card_numbers if self._session else ()

    def scan(self, barcode: Barcode) -> None:
        """Decides whose scan this is: this patron's, the next one's, or not yet known."""
        self._choices.close_menu()
        self._typed.close()
        self._typed.entered.discard(barcode.value)
        screen = self.screen
        own_card = self._session is not None and self._session.is_own_card(barcode.value)
        new_card = barcode.kind is BarcodeKind.CARD and not own_card
        has_owner = self._session is not None or bool(
            self.lists.all_rows() or self.navigation.dialog
        )
        # Where no card is needed, one ends only a visit that seems to have been left.
        takes_over = new_card and has_owner and (self._warned or not self.navigation.returns_only)
        if screen is Screen.GOODBYE:
            # With no PIN to stop it, a card left under the scanner would sign in again.
            if self._kiosk.rules.pin_required or not own_card:
                self.next_scans.append(barcode)
                self._leave()
        elif own_card:
            # The card may be lying under the scanner, so this does not restart the idle timer.
            self._feedback.say(Notice.OWN_CARD, sound=None)
        elif self.navigation.is_registering:
            self._feedback.play(Sound.ATTENTION)  # The new card's number must be seen first.
        elif self.next_scans or (takes_over and screen not in _SIGNING_IN):
            self.next_scans.append(barcode)
            self._leave_dialog()
            self._finish()
        elif not new_card and (self._sign_in.checking or (self._warned and has_owner)):
            # After a pause this may be someone else, whose items must not land on this visit.
            self._held_scans.add(barcode)
            if self._warned:
                self._held_scans.try_as_card(barcode)
        else:
            # A new scan cancels Finish, unless it is an item that Finish has asked to have back.
            if not self.lists.security.waits_for(barcode.value):
                self._note_activity()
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
        elif action is Action.FINISH and self._finish_wait:
            self._finish_wait.insist()
        elif not handing_over and (handler := self._handlers(subject).get(action)):
            self._note_activity()
            handler()

    def tell(self, notice: Notice) -> None:
        if self.screen is Screen.START:
            self._idle.restart()
        self._feedback.say(notice)

    def receive(self, deliver: Callable[[], None]) -> None:
        """Takes the result of one of this visit's jobs."""
        was_waiting = self._jobs.under_way
        deliver()
        if was_waiting:
            self._idle.restart()

    def advance(self, *, in_front: bool) -> None:
        """Does what each event has made possible. Behind staff mode, no new item is taken."""
        if self.screen is Screen.START:
            self._tag_intake.forget_abandoned()
            # What lay there before closing time was put down to be borrowed.
            if self._tag_intake.note_arrivals() and in_front and self.navigation.returns_only:
                self._begin_returning()
        elif in_front and not (self._warned or self.next_scans or self._ending.screen):
            self._take_from_pad()
        self.lists.security.advance()
        if not (self._finish_wait or self._ending.screen):
            self.navigation.advance()
        if self._finish_wait:
            self._finish()

    def tick(self) -> None:
        """Looks at the clock: warns a patron who is idle, and ends a visit that has timed out."""
        if self._is_unclaimed:
            self._warned = False
            if self._idle.quiet_for >= _START_NOTICE_SECONDS:
                self._feedback.notice = None
        elif self.screen is Screen.GOODBYE and self._choices.now.menu is None:
            self.over |= self._ending.is_over
        elif (self._jobs.under_way or self._finish_wait) and not self._warned:
            self._idle.restart()  # The patron is waiting for us, and each job has a deadline.
        elif self._idle.seconds_left is not None:
            if not self._warned:
                self._feedback.play(Sound.ATTENTION)
                self._choices.close_menu()
            self._warned = True
            # With its menu closed, a start screen has nothing left to warn about.
            self.over |= self._idle.seconds_left == 0 or self._is_unclaimed

    def resume(self, *, attended: bool) -> None:
        """Takes the screen back from staff. Its idle time ran on, unless they `attended` to it."""
        if attended and not (self._warned or self.next_scans):
            self._note_activity()
        self._held_scans.clear()

    def receipt(self) -> Receipt:
        return self._ending.receipt()

    def close(self, *, cut_short: bool = False) -> None:
        """Ends the visit. If it is `cut_short`, staff get each item that it had yet to finish."""
        self._leave_dialog()
        self.lists.stop_renewing()
        self.lists.decline_open_fees()
        self.lists.security.give_up()
        self._jobs.call_off()
        if self.lists.all_rows() or self._session:
            claimed = [] if cut_short else self.lists.claimed()
            self._kiosk.library.submit(lambda library: library.end_visit(claimed))
        self._tag_intake.close()
        self._ending.end_session()

    def view(self) -> View:
        screen, rules, now = self.screen, self._kiosk.rules, self._kiosk.clock.now()
        view = View(
            visit=self.number,
            screen=screen,
            preferences=self._choices.now,
            offers_speech=rules.offers_speech,
            may_call_staff=self._kiosk.reaches_staff,
            clock_error=self._kiosk.service.clock_error,
            at_rest=not self.has_timers and self._tag_intake.on_pad is not OnPad.NEW,
            library_name=self._kiosk.library_name,
            closure=self._kiosk.service.closure,
            closed=rules.hours.closed_at(now),
            announcement=rules.announcement.text_on(now.date()),
            offline=self._kiosk.service.offline,
            devices=self._kiosk.devices,
            lends=self._kiosk.may_lend,
            on_pad=self._tag_intake.on_pad,
            one_tag_at_a_time=rules.one_tag_at_a_time,
            notice=self._feedback.notice,
            sound=self._feedback.sound,
            waiting=self._sign_in.checking if screen in _SIGNING_IN else self._jobs.under_way,
            finishing=self._finish_wait is not None and not self._finish_wait.has_asked_for_an_item,
            seconds_left=self._idle.seconds_left if self._warned else None,
            scan_waiting=bool(self._held_scans) or self._tag_intake.on_pad is OnPad.NEW,
            entry=self._sign_in.entry(),
            patron=self._session.view if self._session and screen is not Screen.GOODBYE else None,
            rows=self.lists.results() if self._ending.shows_receipt else self.lists.rows_on(screen),
            tallies=self.lists.tallies(),
            security_trouble=self.lists.has_security_trouble(),
            receipt=self._ending.printing,
            shows_receipt=self._ending.shows_receipt,
            may_type_barcode=self._may_type_barcode,
            typed_barcode=self._typed.text,
            mail_to=masked_address(mail_to) if (mail_to := self._ending.mail_to) else None,
        )
        return self.navigation.shown_in(view)

    def _handlers(self, subject: str) -> Handlers:
        """The buttons of the screen that is up. A press meant for another screen does nothing."""
        screen = self.screen
        if screen in _SIGNING_IN:
            return {**self._sign_in.handlers(subject), Action.CANCEL: self._cancel_sign_in}
        if screen is Screen.RECEIPT:
            return self._ending.handlers()
        if screen is Screen.GOODBYE:
            return {Action.LEAVE: self._leave, **self._ending.handlers()}
        if screen is Screen.BARCODE:
            return self._typed.handlers(subject)
        handlers = self.navigation.handlers(subject)
        if screen is not Screen.START and self.navigation.dialog is None:
            handlers[Action.FINISH] = self._finish
        if self._may_type_barcode:
            handlers[Action.TYPE_BARCODE] = self._typed.open
        return handlers

    @property
    def _may_type_barcode(self) -> bool:
        takes_items = self.lists.presented_on(self.screen) is not None
        return takes_items and self._kiosk.rules.types_barcodes

    def _use(self, barcode: Barcode) -> None:
        screen = self.screen
        if barcode.kind in _UNUSABLE:
            self._feedback.say(_UNUSABLE[barcode.kind])
        elif screen is Screen.START and (self.navigation.returns_only or self.navigation.is_closed):
            self._use_without_a_card(barcode)
        elif screen in (Screen.START, *_SIGNING_IN):
            self._use_as_card(barcode)
        elif barcode.kind is BarcodeKind.CARD:
            self._feedback.say(Notice.NO_CARD_NEEDED, sound=None)
        elif items := self.lists.presented_on(screen):
            items.scan(barcode.value, may_be_card=barcode.kind is BarcodeKind.EITHER)
        else:
            self._held_scans.try_as_card(barcode)
            self.navigation.scan_in_account(barcode.value, screen)

    def _use_typed(self, barcode: Barcode) -> None:
        self._kiosk.pad_state.note_scan(barcode.value)
        self.scan(barcode)
        self._typed.entered.add(barcode.value)

    def _on_card(self, scans: list[Barcode]) -> None:
        """Takes scans again, now that the first of them has turned out to be a card."""
        mistyped = scans[0].value in self._typed.entered
        for barcode in scans[mistyped:]:
            self.scan(barcode)
        if mistyped:
            self._feedback.say(Notice.NOT_AN_ITEM_NUMBER)

    def _take_from_pad(self) -> None:
        if self._tag_intake.claim():
            self._note_activity()
        if items := self.lists.presented_on(self.screen):
            for item in self._tag_intake.take_items():
                items.put_down(item)

    def _use_without_a_card(self, barcode: Barcode) -> None:
        """Takes a scan on a start screen that offers only returning, or nothing."""
        if barcode.kind is BarcodeKind.CARD and self.navigation.takes_returns:
            self._feedback.say(Notice.NO_CARD_NEEDED, sound=None)
        elif self._begin_returning():
            self._use(barcode)

    def _begin_returning(self) -> bool:
        self.navigation.choose(Screen.RETURN)
        if self.screen is not Screen.RETURN:
            return False
        self._choices.close_menu()
        self._take_from_pad()
        return True

    def _use_as_card(self, barcode: Barcode) -> None:
        if barcode.kind is BarcodeKind.ITEM:
            self._feedback.say(Notice.PIN_FIRST if self.screen is Screen.PIN else Notice.CARD_FIRST)
            return
        if self.navigation.chosen is None:
            self.navigation.choose(
                Screen.BORROW if self.navigation.offers(Screen.BORROW) else Screen.ACCOUNT
            )
        if self.navigation.chosen is not None:
            self._held_scans.clear()
            self._sign_in.scan_card(barcode)

    def _on_verdict(self, session: Session | None) -> None:
        if session is None:
            self._held_scans.clear()
            return
        if self._kiosk.rules.follows_patrons_language:
            self._choices.follow(FROM_RECORD.get(session.patron.details.language or ""))
            self._jobs.language = self._choices.now.language
        self._cards.learn(session.card_numbers)
        self.navigation.admit(session)
        self._feedback.play(Sound.GOOD if session.patron.may_borrow else Sound.ATTENTION)
        self._release_held_scans()

    def _cancel_sign_in(self) -> None:
        self._sign_in.reset()
        self._held_scans.clear()
        if self.lists.checkins.rows:
            self.navigation.chosen = Screen.RETURN
        elif self._choices.are_unusual:
            self.navigation.chosen = None  # Or a listener who went back would be left in silence.
        else:
            self._leave()

    def _call_for_staff(self) -> None:
        if (observer := self._kiosk.observer) and observer.reaches_staff:
            observer.staff_called()
            self._feedback.say(Notice.STAFF_CALLED, Sound.GOOD)
            self._give_more_time()

    def _give_more_time(self) -> None:
        """Restarts the timers. An idle warning stays up, since it may be for somebody else."""
        self._ending.start_over()
        self._idle.restart_the_warning() if self._warned else self._idle.restart()

    def _prefer(self, choice: str | None) -> None:
        if choice is None:
            self._feedback.say(Notice.NO_SPEECH)
        if self._kiosk.rules.offers_speech or choice != "speech:on":
            self._choices.choose(choice or "speech:off")
        self._jobs.language = self._choices.now.language
        self._give_more_time()

    def _note_activity(self) -> None:
        """Notes that the patron is still here and has more to do."""
        if items := self.lists.presented_on(self.screen):
            items.security.note_seen()
        self._idle.restart()
        self._warned = False
        self._feedback.notice = None
        self._finish_wait = None

    def _answer_warning(self, action: Action) -> None:
        if action is Action.LEAVE:
            self._leave()
        elif action is Action.STAY:
            self._note_activity()
            self._release_held_scans()

    def _release_held_scans(self) -> None:
        for barcode in self._held_scans.take():
            self.scan(barcode)

    def _finish(self) -> None:
        self.lists.stop_renewing()
        self._finish_wait = self._finish_wait or FinishWait(
            self._kiosk.clock, self.lists, self._jobs, self._feedback
        )
        readiness = self._finish_wait.advance(someone_waits=bool(self.next_scans))
        if readiness is Readiness.NOT_YET:
            return
        self._finish_wait = None
        if self.next_scans and readiness is Readiness.NEWS:
            self._warned = False
            self._ending.say_goodbye()  # It tells what failed, and then the next visit begins.
        elif self.next_scans:
            self._leave()
        elif readiness is Readiness.READY:
            self._ending.begin()

    def _leave_dialog(self) -> None:
        if self.navigation.dialog is not None:
            self.navigation.dialog.leave()

    def _leave(self) -> None:
        self.over = True
