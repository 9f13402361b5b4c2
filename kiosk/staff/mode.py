"""The staff screens, from a staff card and PIN until that person leaves."""

from collections.abc import Callable
from functools import partial

from drivers.scanner import Barcode, BarcodeKind
from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Jobs
from kiosk.circulation.model.events import Action
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Screen, Sound
from kiosk.circulation.ports.library import StaffAuthority
from kiosk.circulation.visit import Visit
from kiosk.circulation.visit.idle_timer import IdleTimer
from kiosk.journal.audit import Deed
from kiosk.journal.usage import Usage
from kiosk.staff.actions import Answer, StaffActions
from kiosk.staff.context import StaffContext
from kiosk.staff.device_tests import DeviceTests
from kiosk.staff.session import StaffSession
from kiosk.staff.tag_tools import TagTools
from kiosk.staff.tagging.station import TaggingStation
from kiosk.staff.view import Command, Page, StaffMessage, StaffView
from kiosk.staff.visit_override import VisitOverride
from sip_client import Item

_SIGN_IN_SECONDS = 30
_LONGEST_TYPED = 200
_QUESTIONS = (
    StaffMessage.CONFIRM_EXIT,
    StaffMessage.CONFIRM_ENDING_LOAN,
    StaffMessage.CONFIRM_CASH,
    StaffMessage.CONFIRM_CAPTURE,
    StaffMessage.CONFIRM_RELEASE,
)
_NEVER_WAIT = {
    Command.OPEN,
    Command.LEAVE,
    Command.MOVE_DUE_DATE,
    Command.OVERRIDE,
    Command.LIFT_BLOCK,
}


class StaffMode:
    """Handles scans and presses while staff have the screen. The patron's visit waits beneath."""

    def __init__(
        self, number: int, kiosk: KioskContext, context: StaffContext, visit: Visit
    ) -> None:
        self.number = number
        self._kiosk = kiosk
        self._context = context
        self._visit = visit
        self._clock = kiosk.clock
        self._has_printer = kiosk.printer is not None
        self._has_pad = kiosk.pad is not None
        self._observer = kiosk.observer
        self._jobs = Jobs(number, kiosk)
        self._feedback = Feedback()
        self._idle = IdleTimer(kiosk.clock, context.rules.idle_seconds)
        self._override = VisitOverride(visit, self._jobs, self._clock.now(), context.loan_days)
        self._session = StaffSession(context, self._jobs, self._clock)
        self._device_tests = DeviceTests(kiosk, self._jobs, self._session)
        self._tags = TagTools(kiosk, self._jobs, self._session)
        self._page = Page.CARD
        self._card = self._typed = self._pin = ""
        self._on_typed: Callable[[str], None] | None = self.present_card
        self._last_command: tuple[Command, str] | None = None
        self._last_scan: Barcode | None = None
        self._item: Item | None = None
        self._usage: Usage | None = None
        self._left = self._exiting = self._was_left_alone = False
        self._station: TaggingStation | None = None
        if context.tagger is not None:
            self._session.name, self._on_typed = context.tagger, None
            self._open(Page.TAGGING)

    @property
    def handed_back(self) -> bool:
        """Whether staff signed in and finished, as against giving up or walking away."""
        done = self._left or (self._page is Page.VISIT and self._override.is_done)
        return self._session.name is not None and done

    def is_over(self) -> bool:
        if self._context.tagger is not None:
            return False
        limit_seconds = self._context.rules.idle_seconds if self._session.name else _SIGN_IN_SECONDS
        if self._station:
            limit_seconds = self._context.tagging.idle_seconds
        gone = self._idle.quiet_for >= limit_seconds and not self._jobs.under_way
        removed = self._session.snapshot is not None and not self._session.snapshot.is_still_staff
        return self._left or self.handed_back or gone or removed

    def gives_way_to(self, card: str) -> bool:
        """Whether a card starts staff mode afresh, so a colleague acts in their own name."""
        is_anothers = self._session.name is not None and card.casefold() != self._card.casefold()
        return is_anothers and self._context.tagger is None

    def close(self) -> None:
        if self._station:
            self._station.close()
        self._jobs.call_off()

    def advance(self) -> None:
        """Call it after every event."""
        if self._station and self._on_typed is None:
            self._station.advance()

    def tick(self) -> None:
        if self._context.tagger is None:
            self._session.refresh_if_due()
        # Tagging allows longer pauses. After one, it may be somebody else who carries on.
        if self._station and self._idle.quiet_for >= self._context.rules.idle_seconds:
            self._was_left_alone = True
        if self._page is Page.TAGS:
            self._tags.read_new_tags()

    def present_card(self, card: str) -> None:
        if self._station:
            self._station.scan(Barcode(BarcodeKind.CARD))
        elif self._session.name is None and not self._jobs.under_way and card != self._card:
            self._idle.restart()
            self._page, self._card = Page.PIN, card
            self._start_typing(self._check_pin)

    def scan(self, barcode: Barcode) -> None:
        if self._session.name is None or self._on_typed is not None:
            return
        self._wake()
        self._last_scan, self._item = barcode, None
        if self._station:
            self._station.scan(barcode)
        elif self._page is Page.LOOK_UP and barcode.value:
            self._session.do(lambda actions: actions.look_up(barcode.value), self._show_item)

    def see_several_barcodes(self) -> None:
        if self._station:
            self._station.refuse_scan(StaffMessage.SEVERAL_BARCODES)
        elif self._on_typed is None:
            self._session.tell(StaffMessage.SEVERAL_BARCODES)

    def press(self, action: Action, subject: str) -> None:
        self._idle.restart()
        if action is Action.CANCEL:
            self._left, self._on_typed = self._session.name is None, None
        elif self._on_typed is None or self._jobs.under_way:
            return
        elif action is Action.KEY:
            self._typed = (self._typed + subject)[:_LONGEST_TYPED]
        elif action is Action.ERASE:
            self._typed = self._typed[:-1]
        elif action is Action.SUBMIT and self._typed.strip():
            self._session.told = None
            self._on_typed(self._typed)
        elif action is Action.SUBMIT and self._page is Page.ATTENTION:
            self._session.tell(StaffMessage.NOTE_NEEDED)

    def command(self, command: Command, subject: str) -> None:
        """Runs a command, but not before the PIN. Most are ignored while another is under way."""
        if self._session.name is not None and (command in _NEVER_WAIT or not self._jobs.under_way):
            asked = self._session.told is not None and self._session.told[0] in _QUESTIONS
            confirming = asked and self._last_command == (command, subject)
            self._last_command = command, subject
            self._wake()
            if self._station:
                handlers = self._tagging_handlers(self._station, subject)
            else:
                handlers = self._handlers(subject, confirming=confirming)
            handlers.get(command, lambda: None)()  # A late touch may be for the page before.

    def view(self) -> StaffView:
        in_visit = self._session.name is not None and self._visit.screen is not Screen.START
        secret = self._page is Page.PIN
        return StaffView(
            number=self.number,
            page=self._page,
            name=self._session.name,
            typing=self._on_typed is not None,
            typed="" if secret else self._typed,
            pin_length=len(self._typed) if secret else 0,
            waiting=self._jobs.under_way,
            told=self._session.told,
            sound=self._feedback.sound,
            snapshot=self._session.snapshot,
            visit=self._override.view() if in_visit else None,
            tags=self._tags.view() if self._has_pad else None,
            tagging=self._station.view() if self._station else None,
            mail=self._context.mail(),
            last_scan=self._last_scan,
            item=self._item,
            usage=self._usage,
            may_reprint=self._has_printer and self._receipt_to_reprint() is not None,
            exiting=self._exiting,
            console=self._context.console,
        )

    def _handlers(self, subject: str, *, confirming: bool) -> dict[Command, Callable[[], None]]:
        session = self._session
        card, authority = self._last_scan.value if self._last_scan else "", self._authority()
        return {
            Command.OPEN: lambda: self._open(Page(subject)),
            Command.LEAVE: self._leave,
            Command.OVERRIDE: lambda: self._override.override(subject, authority),
            Command.LIFT_BLOCK: lambda: session.note_then(
                Deed.OVERRIDE_BLOCK, lambda: self._override.lift_block(authority)
            ),
            Command.MOVE_DUE_DATE: lambda: self._override.move_due_date(int(subject)),
            Command.TAKE_CASH: lambda: self._take_cash(confirmed=confirming),
            Command.TYPE_CASH: lambda: self._start_typing(self._take_typed_amount),
            Command.TEST_SERVER: lambda: session.do_and_tell(StaffActions.test_server),
            Command.TEST_PRINTER: self._device_tests.test_printer,
            Command.TEST_SOUND: lambda: session.note_then(
                Deed.TEST, lambda: self._feedback.play(Sound.GOOD), "sound"
            ),
            Command.TEST_STRIP: self._device_tests.test_strip,
            Command.SECURE: lambda: self._tags.set_secured(subject, True),
            Command.UNSECURE: lambda: self._tags.set_secured(subject, False),
            Command.CONFIRM_BACKLOG: lambda: session.do(StaffActions.confirm_backlog),
            Command.RETRY: lambda: session.do_and_tell(
                lambda actions: actions.retry(int(subject), confirmed=confirming)
            ),
            Command.FORCE: lambda: session.do_and_tell(
                lambda actions: actions.force(int(subject), authority, confirmed=confirming)
            ),
            Command.ACCEPT_FEE: lambda: session.do_and_tell(
                lambda actions: actions.accept_fee(int(subject))
            ),
            Command.DISMISS: lambda: self._start_typing(
                partial(self._dismiss, StaffActions.dismiss, int(subject))
            ),
            Command.DISMISS_PAYMENT: lambda: self._start_typing(
                partial(self._dismiss, StaffActions.dismiss_payment, int(subject))
            ),
            Command.CAPTURE_PAYMENT: lambda: self._decide(subject, capture=True, sure=confirming),
            Command.RELEASE_PAYMENT: lambda: self._decide(subject, capture=False, sure=confirming),
            Command.TYPE: lambda: self._start_typing(self._take_typed_barcode),
            Command.BLOCK: lambda: session.do_and_tell(lambda actions: actions.block(card)),
            Command.UNBLOCK: lambda: session.do_and_tell(lambda actions: actions.unblock(card)),
            Command.REPRINT: lambda: self._device_tests.reprint(self._receipt_to_reprint()),
            Command.FORCE_OFFLINE: lambda: session.do(lambda actions: actions.set_offline(True)),
            Command.ALLOW_ONLINE: lambda: session.do(lambda actions: actions.set_offline(False)),
            Command.CLOSE_KIOSK: lambda: session.do(lambda actions: actions.set_closed(True)),
            Command.OPEN_KIOSK: lambda: session.do(lambda actions: actions.set_closed(False)),
            Command.EXIT: lambda: self._exit(confirmed=confirming),
        }

    def _tagging_handlers(
        self, station: TaggingStation, subject: str
    ) -> dict[Command, Callable[[], None]]:
        return {
            Command.CHANGE_PARTS: lambda: station.change_parts(int(subject)),
            Command.SWITCH_CONVERTING: station.switch_converting,
            Command.WRITE_ANYWAY: lambda: station.go_ahead(subject),
            Command.SKIP_ITEM: station.skip,
            Command.TYPE: lambda: self._type_barcode_to_tag(station),
            Command.END_TAGGING: lambda: self._end_tagging(station),
        }

    def _end_tagging(self, station: TaggingStation) -> None:
        if station.is_writing:
            return
        if self._context.tagger is not None:
            self._exiting = True
        elif self._was_left_alone:
            self._leave()
        else:
            station.close()
            self._station, self._page = None, Page.STATUS

    def _type_barcode_to_tag(self, station: TaggingStation) -> None:
        station.skip()  # The keyboard hides it, and the next item may be put down meanwhile.
        self._start_typing(self._take_barcode_to_tag)

    def _take_barcode_to_tag(self, text: str) -> None:
        self._on_typed, text = None, text.strip()
        if self._context.is_staff_card(text):
            self.present_card(text)
        else:
            self.scan(self._kiosk.rules.barcodes.read_typed(text))

    def _check_pin(self, pin: str) -> None:
        self._typed = ""
        self._session.sign_in(self._card, pin, partial(self._pin_checked, pin))

    def _pin_checked(self, pin: str) -> None:
        if self._session.name is None:
            self._feedback.play(Sound.REFUSED)
            return
        self._pin, self._on_typed = pin, None
        if self._observer:
            self._observer.staff_came()
        visit_needs_staff = self._override.is_needed or self._visit.screen is Screen.FEES
        self._page = Page.VISIT if visit_needs_staff else Page.STATUS
        # In this order, so that no Override button is shown before its warning.
        self._override.look_for_other_borrowers()
        self._session.refresh()

    def _authority(self) -> StaffAuthority:
        return StaffAuthority(name=self._session.name or "", pin=self._pin, due=self._override.due)

    def _open(self, page: Page) -> None:
        if page is Page.TAGGING:
            # What lies on the pad during a visit is the patron's.
            if not self._has_pad or self._visit.screen is not Screen.START:
                return
            parts = self._jobs, self._session, self._feedback, self._idle.restart
            self._station = TaggingStation(self._kiosk, self._context, *parts)
        if page not in (Page.CARD, Page.PIN):
            self._page, self._last_scan, self._item = page, None, None
            self._tags.forget()
        if page is Page.USE:
            self._session.do(StaffActions.usage, self._show_usage)

    def _start_typing(self, then: Callable[[str], None]) -> None:
        self._on_typed, self._typed = then, ""

    def _take_typed_barcode(self, text: str) -> None:
        self._on_typed = None
        self.scan(Barcode(BarcodeKind.EITHER, text.strip()))

    def _take_typed_amount(self, text: str) -> None:
        if self._override.set_cash(text):
            self._on_typed = None
        else:
            self._session.tell(StaffMessage.BAD_AMOUNT)

    def _take_cash(self, *, confirmed: bool) -> None:
        if confirmed:
            self._override.take_cash(self._session.name or "")
        else:
            self._session.tell(StaffMessage.CONFIRM_CASH)

    def _dismiss(
        self, how: Callable[[StaffActions, int, str], Answer], number: int, note: str
    ) -> None:
        self._on_typed = None
        self._session.do_and_tell(lambda actions: how(actions, number, note.strip()))

    def _decide(self, payment: str, *, capture: bool, sure: bool) -> None:
        self._session.do_and_tell(
            lambda actions: actions.decide_payment(int(payment), capture=capture, confirmed=sure)
        )

    def _receipt_to_reprint(self) -> Receipt | None:
        current = self._visit.receipt()
        return current if current.rows else self._context.last_receipt(self._clock.monotonic())

    def _exit(self, *, confirmed: bool) -> None:
        def go() -> None:
            self._exiting = True

        if confirmed:
            self._session.note_then(Deed.EXIT, go)
        else:
            self._session.tell(StaffMessage.CONFIRM_EXIT)

    def _leave(self) -> None:
        self._left = True

    def _wake(self) -> None:
        self._idle.restart()
        self._session.told = None

    def _show_usage(self, usage: Usage) -> None:
        self._usage = usage

    def _show_item(self, item: Item) -> None:
        self._item = item
