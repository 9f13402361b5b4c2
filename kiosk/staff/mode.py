"""One member of staff's time at the kiosk, from their card to their leaving."""

from collections.abc import Callable
from functools import partial

from drivers.scanner import Barcode, BarcodeKind
from kiosk.circulation.errands import Errands, Feedback
from kiosk.circulation.events import Action
from kiosk.circulation.idle import IdleTimer
from kiosk.circulation.library import Authority
from kiosk.circulation.surroundings import Receipt, Surroundings
from kiosk.circulation.view import Screen, Sound
from kiosk.circulation.visit import Visit
from kiosk.journal.audit import Deed
from kiosk.journal.usage import Usage
from kiosk.staff.bench import TagBench
from kiosk.staff.clerk import Clerk
from kiosk.staff.equipment import Equipment
from kiosk.staff.override import Overriding
from kiosk.staff.room import StaffRoom
from kiosk.staff.tools import Answer, Tools
from kiosk.staff.view import Command, Page, StaffView, Told
from sip_client import Item

_SIGN_IN_SECONDS = 30
_LONGEST_TYPED = 200
_QUESTIONS = (Told.CONFIRM_EXIT, Told.CONFIRM_ENDING_LOAN, Told.CONFIRM_CASH)
_NEVER_WAIT = {
    Command.OPEN,
    Command.LEAVE,
    Command.MOVE_DUE_DATE,
    Command.OVERRIDE,
    Command.LIFT_BLOCK,
}


class StaffMode:
    def __init__(
        self, number: int, surroundings: Surroundings, room: StaffRoom, visit: Visit
    ) -> None:
        self.number = number
        self._room = room
        self._visit = visit
        self._clock = surroundings.clock
        self._has_printer = surroundings.printer is not None
        self._has_pad = surroundings.pad is not None
        self._observer = surroundings.observer
        self._errands = Errands(number, surroundings)
        self._feedback = Feedback()
        self._idle = IdleTimer(surroundings.clock, room.rules.idle_seconds)
        self._overriding = Overriding(visit, self._errands, self._clock.now(), room.loan_days)
        self._clerk = Clerk(room, self._errands, self._clock)
        self._equipment = Equipment(surroundings, self._errands, self._clerk)
        self._tags = TagBench(surroundings, self._errands, self._clerk)
        self._page = Page.CARD
        self._card = self._typed = self._pin = ""
        self._on_typed: Callable[[str], None] | None = self.present_card
        self._last_command: tuple[Command, str] | None = None
        self._last_scan: Barcode | None = None
        self._item: Item | None = None
        self._usage: Usage | None = None
        self._left = self._exiting = False

    @property
    def handed_back(self) -> bool:
        """Staff signed in and finished, as against giving up or walking away."""
        done = self._left or (self._page is Page.VISIT and self._overriding.is_done)
        return self._clerk.name is not None and done

    def is_over(self) -> bool:
        patience = self._room.rules.idle_seconds if self._clerk.name else _SIGN_IN_SECONDS
        gone = self._idle.quiet_for >= patience and not self._errands.under_way
        removed = self._clerk.snapshot is not None and not self._clerk.snapshot.is_still_staff
        return self._left or self.handed_back or gone or removed

    def gives_way_to(self, card: str) -> bool:
        """So that a colleague's deeds are not put down to whoever left this open."""
        return self._clerk.name is not None and card.casefold() != self._card.casefold()

    def close(self) -> None:
        self._errands.call_off()

    def tick(self) -> None:
        self._clerk.refresh_if_due()
        if self._page is Page.TAGS:
            self._tags.read_new_tags()

    def present_card(self, card: str) -> None:
        if self._clerk.name is None and not self._errands.under_way and card != self._card:
            self._idle.restart()
            self._page, self._card = Page.PIN, card
            self._start_typing(self._check_pin)

    def scan(self, barcode: Barcode) -> None:
        if self._clerk.name is None or self._on_typed is not None:
            return
        self._wake()
        self._last_scan, self._item = barcode, None
        if self._page is Page.LOOK_UP and barcode.value:
            self._clerk.do(lambda tools: tools.look_up(barcode.value), self._show_item)

    def press(self, action: Action, subject: str) -> None:
        self._idle.restart()
        if action is Action.CANCEL:
            self._left, self._on_typed = self._clerk.name is None, None
        elif self._on_typed is None or self._errands.under_way:
            return
        elif action is Action.KEY:
            self._typed = (self._typed + subject)[:_LONGEST_TYPED]
        elif action is Action.ERASE:
            self._typed = self._typed[:-1]
        elif action is Action.SUBMIT and self._typed.strip():
            self._clerk.told = None
            self._on_typed(self._typed)
        elif action is Action.SUBMIT and self._page is Page.ATTENTION:
            self._clerk.tell(Told.NOTE_NEEDED)

    def command(self, command: Command, subject: str) -> None:
        """Nothing happens before the PIN, nor a second time while the first is under way."""
        if self._clerk.name is not None and (command in _NEVER_WAIT or not self._errands.under_way):
            asked = self._clerk.told is not None and self._clerk.told[0] in _QUESTIONS
            confirming = asked and self._last_command == (command, subject)
            self._last_command = command, subject
            self._wake()
            self._handlers(subject, confirming=confirming)[command]()

    def view(self) -> StaffView:
        in_visit = self._clerk.name is not None and self._visit.screen is not Screen.START
        secret = self._page is Page.PIN
        return StaffView(
            number=self.number,
            page=self._page,
            name=self._clerk.name,
            typing=self._on_typed is not None,
            typed="" if secret else self._typed,
            pin_length=len(self._typed) if secret else 0,
            waiting=self._errands.under_way,
            told=self._clerk.told,
            sound=self._feedback.sound,
            snapshot=self._clerk.snapshot,
            visit=self._overriding.view() if in_visit else None,
            tags=self._tags.view() if self._has_pad else None,
            mail=self._room.mail(),
            last_scan=self._last_scan,
            item=self._item,
            usage=self._usage,
            may_reprint=self._has_printer and self._receipt_to_reprint() is not None,
            exiting=self._exiting,
        )

    def _handlers(self, subject: str, *, confirming: bool) -> dict[Command, Callable[[], None]]:
        clerk = self._clerk
        card, authority = self._last_scan.value if self._last_scan else "", self._authority()
        return {
            Command.OPEN: lambda: self._open(Page(subject)),
            Command.LEAVE: self._leave,
            Command.OVERRIDE: lambda: self._overriding.override(subject, authority),
            Command.LIFT_BLOCK: lambda: clerk.note_then(
                Deed.OVERRIDE_BLOCK, lambda: self._overriding.lift_block(authority)
            ),
            Command.MOVE_DUE_DATE: lambda: self._overriding.move_due_date(int(subject)),
            Command.TAKE_CASH: lambda: self._take_cash(confirmed=confirming),
            Command.TYPE_CASH: lambda: self._start_typing(self._take_typed_amount),
            Command.TEST_SERVER: lambda: clerk.do_and_tell(Tools.test_server),
            Command.TEST_PRINTER: self._equipment.test_printer,
            Command.TEST_SOUND: lambda: clerk.note_then(
                Deed.TEST, lambda: self._feedback.play(Sound.GOOD), "sound"
            ),
            Command.TEST_STRIP: self._equipment.test_strip,
            Command.SECURE: lambda: self._tags.set_secured(subject, True),
            Command.UNSECURE: lambda: self._tags.set_secured(subject, False),
            Command.CONFIRM_BACKLOG: lambda: clerk.do(Tools.confirm_backlog),
            Command.RETRY: lambda: clerk.do_and_tell(
                lambda t: t.retry(int(subject), confirmed=confirming)
            ),
            Command.FORCE: lambda: clerk.do_and_tell(
                lambda t: t.force(int(subject), authority, confirmed=confirming)
            ),
            Command.ACCEPT_FEE: lambda: clerk.do_and_tell(lambda t: t.accept_fee(int(subject))),
            Command.DISMISS: lambda: self._start_typing(
                partial(self._dismiss, Tools.dismiss, int(subject))
            ),
            Command.DISMISS_PAYMENT: lambda: self._start_typing(
                partial(self._dismiss, Tools.dismiss_payment, int(subject))
            ),
            Command.TYPE: lambda: self._start_typing(self._take_typed_barcode),
            Command.BLOCK: lambda: clerk.do_and_tell(lambda tools: tools.block(card)),
            Command.UNBLOCK: lambda: clerk.do_and_tell(lambda tools: tools.unblock(card)),
            Command.REPRINT: lambda: self._equipment.reprint(self._receipt_to_reprint()),
            Command.FORCE_OFFLINE: lambda: clerk.do(lambda tools: tools.set_offline(True)),
            Command.ALLOW_ONLINE: lambda: clerk.do(lambda tools: tools.set_offline(False)),
            Command.CLOSE_KIOSK: lambda: clerk.do(lambda tools: tools.set_closed(True)),
            Command.OPEN_KIOSK: lambda: clerk.do(lambda tools: tools.set_closed(False)),
            Command.EXIT: lambda: self._exit(confirmed=confirming),
        }

    def _check_pin(self, pin: str) -> None:
        self._typed = ""
        self._clerk.sign_in(self._card, pin, partial(self._pin_checked, pin))

    def _pin_checked(self, pin: str) -> None:
        if self._clerk.name is None:
            self._feedback.play(Sound.REFUSED)
            return
        self._pin, self._on_typed = pin, None
        if self._observer:
            self._observer.staff_came()
        called_to_it = self._overriding.is_needed or self._visit.screen is Screen.FEES
        self._page = Page.VISIT if called_to_it else Page.STATUS
        # In this order, so that no Override button is shown before its warning.
        self._overriding.look_for_other_borrowers()
        self._clerk.refresh()

    def _authority(self) -> Authority:
        return Authority(name=self._clerk.name or "", pin=self._pin, due=self._overriding.due)

    def _open(self, page: Page) -> None:
        if page not in (Page.CARD, Page.PIN):
            self._page, self._last_scan, self._item = page, None, None
            self._tags.forget()
        if page is Page.USE:
            self._clerk.do(Tools.usage, self._show_usage)

    def _start_typing(self, then: Callable[[str], None]) -> None:
        self._on_typed, self._typed = then, ""

    def _take_typed_barcode(self, text: str) -> None:
        self._on_typed = None
        self.scan(Barcode(BarcodeKind.EITHER, text.strip()))

    def _take_typed_amount(self, text: str) -> None:
        if self._overriding.set_cash(text):
            self._on_typed = None
        else:
            self._clerk.tell(Told.BAD_AMOUNT)

    def _take_cash(self, *, confirmed: bool) -> None:
        if confirmed:
            self._overriding.take_cash(self._clerk.name or "")
        else:
            self._clerk.tell(Told.CONFIRM_CASH)

    def _dismiss(self, how: Callable[[Tools, int, str], Answer], number: int, note: str) -> None:
        self._on_typed = None
        self._clerk.do_and_tell(lambda tools: how(tools, number, note.strip()))

    def _receipt_to_reprint(self) -> Receipt | None:
        current = self._visit.receipt()
        return current if current.rows else self._room.last_receipt(self._clock.monotonic())

    def _exit(self, *, confirmed: bool) -> None:
        def go() -> None:
            self._exiting = True

        if confirmed:
            self._clerk.note_then(Deed.EXIT, go)
        else:
            self._clerk.tell(Told.CONFIRM_EXIT)

    def _leave(self) -> None:
        self._left = True

    def _wake(self) -> None:
        self._idle.restart()
        self._clerk.told = None

    def _show_usage(self, usage: Usage) -> None:
        self._usage = usage

    def _show_item(self, item: Item) -> None:
        self._item = item
