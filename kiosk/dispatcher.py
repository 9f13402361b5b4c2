"""Gives each event to the visit or to staff mode, and keeps one visit apart from the next.

All that a visit knows lives in its `Visit`, timers included. When that is over
it is replaced, and whatever still arrives under its number is dropped.
"""

import logging
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import count

from drivers.rfid import Tag
from drivers.scanner import Barcode, BarcodeKind
from drivers.scanner.barcodes import could_be_barcode
from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Jobs
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.events import (
    Action,
    Answered,
    CardPresented,
    Commanded,
    DeviceChanged,
    Event,
    PadObstructed,
    Pressed,
    PrinterChanged,
    Scanned,
    ServiceChanged,
    SeveralSeen,
    TagsChanged,
    TerminalChanged,
)
from kiosk.circulation.model.view import Notice, Screen, View
from kiosk.circulation.patron.forgotten_card import ForgottenCard
from kiosk.circulation.patron.pin_guard import PinGuard
from kiosk.circulation.visit import Visit
from kiosk.circulation.visit.doubtful_scans import DoubtfulScans
from kiosk.staff.context import StaffContext
from kiosk.staff.mode import StaffMode
from kiosk.staff.view import Command, StaffView
from kiosk.staff.visit_override import VisitOverride

log = logging.getLogger(__name__)

_TICK_SECONDS = 0.2


@dataclass(frozen=True)
class Display:
    """What the screen shows. While staff have it, the patron's visit waits beneath."""

    view: View
    staff: StaffView | None = None

    @property
    def number(self) -> int:
        return self.staff.number if self.staff else self.view.visit


class Dispatcher:
    """Owns the current visit, and staff mode while that is open. Use it from one thread."""

    def __init__(self, kiosk: KioskContext, staff_context: StaffContext) -> None:
        rules = kiosk.rules
        self._kiosk = kiosk
        self._staff_context = staff_context
        self._numbers = count()
        self._guard = PinGuard(kiosk.clock, rules.pin_tries, rules.pin_pause_seconds)
        self._visit = Visit(next(self._numbers), kiosk, self._guard)
        self._staff: StaffMode | None = None
        self._forgotten_card = ForgottenCard(kiosk.clock)
        self._scans = DoubtfulScans(kiosk, staff_context.is_staff_card)
        self._remote_override: VisitOverride | None = None
        self.is_paused = False
        """Set when the kiosk is about to be started afresh, so that no visit begins meanwhile."""
        if staff_context.tagger is not None:
            self._open_staff_mode(None)

    @property
    def needs_ticks(self) -> bool:
        return self._visit.has_timers or self._staff is not None

    @property
    def seconds_to_next_tick(self) -> float | None:
        """How long `tick` can wait. None if only an event can change the screen."""
        return _TICK_SECONDS if self.needs_ticks else self._kiosk.seconds_to_next_minute

    @property
    def is_waiting(self) -> bool:
        return self._visit.is_waiting

    def display(self) -> Display:
        try:
            return Display(self._visit.view(), self._staff.view() if self._staff else None)
        except Exception:
            self._step(self._abandon_after_an_error)
            return Display(self._visit.view())

    def tick(self) -> None:
        """Looks at the clock. Call it again after `seconds_to_next_tick`."""
        self._step((self._staff or self._visit).tick)

    def handle(self, event: Event) -> None:
        if self.is_paused:
            return
        self.tick()  # So that no event can rescue a visit whose time has run out.
        for ready in self._scans.pass_through(event):
            self._step(partial(self._dispatch, ready))

    def in_visit(self, job: Callable[[VisitOverride], None]) -> None:
        """Lets staff at the console look into the current visit, and act in it."""
        self.tick()
        if self._remote_override is None:
            jobs, days = Jobs(self._visit.number, self._kiosk), self._staff_context.loan_days
            self._remote_override = VisitOverride(self._visit, jobs, self._kiosk.clock.now(), days)
        self._step(partial(job, self._remote_override))

    def pause_if_unused(self) -> None:
        self.is_paused |= self._staff is None and self._visit.view().at_rest

    def close(self) -> None:
        if self._staff is not None:
            self._staff.close()
        self._visit.close(cut_short=True)

    def _dispatch(self, event: Event) -> None:
        kiosk, in_front = self._kiosk, self._staff or self._visit
        match event:
            case Scanned(text, visit=None | in_front.number):
                barcode = kiosk.rules.barcodes.read_scan(text)
                kiosk.pad_state.note_scan(barcode.value)
                # A staff card need not follow the rules for the library's barcodes.
                self._read(barcode, barcode.value or text.strip())
            case SeveralSeen(self._visit.number):
                self._visit.tell(Notice.SEVERAL_BARCODES)
            case SeveralSeen(in_front.number) if self._staff:
                self._staff.see_several_barcodes()
            case CardPresented(text):
                self._card_presented(text)
            case TagsChanged(tags):
                self._tags_changed(tags)
            case Pressed(self._visit.number, Action.STAFF) if self._staff is None:
                self._open_staff_mode(None)
            case Pressed(in_front.number, Action.FAULT):
                self._abandon_after_an_error()
            case Pressed(in_front.number, action, subject):
                in_front.press(action, subject)
            case Commanded(in_front.number, command, subject) if self._staff:
                self._staff.command(Command(command), subject)
            case Answered(self._visit.number, deliver):
                self._visit.receive(deliver)
            case Answered(in_front.number, deliver):
                deliver()
            case ServiceChanged(state):
                kiosk.service = state
            case DeviceChanged(device, connected):
                kiosk.devices = kiosk.devices.changed(device, connected)
                if device is Device.PAD and not connected:
                    kiosk.pad_state.lose_sight()
            case PadObstructed(obstacle):
                kiosk.devices = replace(kiosk.devices, pad_obstacle=obstacle)
                kiosk.pad_state.note_obstacle(obstacle is not None)
            case PrinterChanged(state):
                kiosk.devices = replace(kiosk.devices, printer=state)
            case TerminalChanged(needs):
                kiosk.devices = replace(kiosk.devices, terminal_needs=needs)

    def _tags_changed(self, tags: tuple[Tag, ...]) -> None:
        pad_state = self._kiosk.pad_state
        before = pad_state.on_pad
        pad_state.note_tags(tags)
        for placement in pad_state.on_pad:
            data = placement.tag.data
            if data and data.is_patron_card and not placement.spent:
                placement.spent = True
                self._card_presented(data.item_id)
            # What staff put down is not the patron's, who gets the screen back.
            placement.spent |= self._staff is not None and placement not in before

    def _card_presented(self, text: str) -> None:
        card = _card_from(text)
        if card.kind is BarcodeKind.CARD:
            self._read(card, card.value)
        elif self._staff is None:
            self._visit.tell(Notice.UNREADABLE_CARD)

    def _read(self, barcode: Barcode, card: str) -> None:
        if self._staff_context.is_staff_card(card):
            if self._staff is None or self._staff.gives_way_to(card):
                self._open_staff_mode(card)
            else:
                self._staff.present_card(card)
        elif self._staff is not None:
            self._staff.scan(barcode)
        elif not self._forgotten_card.is_still_there(barcode.value, self._visit.card_numbers):
            self._visit.scan(barcode)

    def _open_staff_mode(self, card: str | None) -> None:
        if self._visit.screen is Screen.GOODBYE:
            self._begin_next_visit()
        if self._staff is not None:
            self._staff.close()
        self._staff = StaffMode(next(self._numbers), self._kiosk, self._staff_context, self._visit)
        if card is not None:
            self._staff.present_card(card)

    def _step(self, change: Callable[[], None]) -> None:
        try:
            change()
            if self._staff is not None:
                self._staff.advance()
            if not self._visit.over:
                self._visit.advance(in_front=self._staff is None)
        except Exception:
            self._abandon_after_an_error()
        if self._staff is not None and (self._staff.is_over() or self._visit.over):
            self._staff.close()
            self._visit.resume(attended=self._staff.handed_back)
            self._staff = None
            self._step(self._visit.tick)
        if self._visit.over:
            for barcode in self._begin_next_visit().next_scans:
                self._step(partial(self._visit.scan, barcode))
        if self._staff is None and self._staff_context.tagger is not None:
            self._open_staff_mode(None)  # Not even a fault leads to the patrons' screens.

    def _abandon_after_an_error(self) -> None:
        log.error("A visit was ended by an unexpected error", exc_info=sys.exc_info()[1])
        self._visit.over, self._visit.next_scans = True, []
        if observer := self._kiosk.observer:
            observer.faulted()

    def _begin_next_visit(self) -> Visit:
        # The new one first, so that not even an error in closing the old can leave that up.
        ended, self._visit = (
            self._visit,
            Visit(next(self._numbers), self._kiosk, self._guard),
        )
        self._remote_override = None
        self._forgotten_card.visit_ended(ended.card_numbers)
        ended.close()
        self._staff_context.keep_for_reprinting(ended.receipt(), self._kiosk.clock.monotonic())
        return ended


def _card_from(text: str) -> Barcode:
    """A contactless card's number, which follows none of the rules for barcodes."""
    if could_be_barcode(number := text.strip()):
        return Barcode(BarcodeKind.CARD, number)
    return Barcode(BarcodeKind.MISREAD)
