"""Takes every event, and keeps one visit from reaching into the next.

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
from kiosk.circulation.devices import Device
from kiosk.circulation.doubtful_scans import DoubtfulScans
from kiosk.circulation.events import (
    Action,
    Answered,
    CardPresented,
    Commanded,
    DeviceChanged,
    Event,
    Pressed,
    PrinterChanged,
    Scanned,
    ServiceChanged,
    TagsChanged,
    TerminalChanged,
)
from kiosk.circulation.lingering import LingeringCard
from kiosk.circulation.pin_guard import PinGuard
from kiosk.circulation.surroundings import Surroundings
from kiosk.circulation.view import Notice, Screen, View
from kiosk.circulation.visit import Visit
from kiosk.staff.mode import StaffMode
from kiosk.staff.room import StaffRoom
from kiosk.staff.view import Command, StaffView

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Display:
    """While staff have the screen, the patron's visit waits beneath."""

    view: View
    staff: StaffView | None = None

    @property
    def number(self) -> int:
        return self.staff.number if self.staff else self.view.visit


class Desk:
    """Use it from one thread."""

    def __init__(self, surroundings: Surroundings, staff_room: StaffRoom) -> None:
        rules = surroundings.rules
        self._surroundings = surroundings
        self._staff_room = staff_room
        self._numbers = count()
        self._guard = PinGuard(surroundings.clock, rules.pin_tries, rules.pin_pause_seconds)
        self._visit = Visit(next(self._numbers), surroundings, self._guard)
        self._staff: StaffMode | None = None
        self._lingering = LingeringCard(surroundings.clock)
        self._scans = DoubtfulScans(surroundings, staff_room.is_staff_card)

    @property
    def needs_ticks(self) -> bool:
        return self._visit.has_timers or self._staff is not None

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
        """Looks at the clock. Call it a few times a second while `needs_ticks`."""
        self._step((self._staff or self._visit).tick)

    def handle(self, event: Event) -> None:
        self.tick()  # So that no event can rescue a visit whose time has run out.
        for ready in self._scans.pass_through(event):
            self._step(partial(self._dispatch, ready))

    def close(self) -> None:
        self._visit.close(cut_short=True)

    def _dispatch(self, event: Event) -> None:
        surroundings, in_front = self._surroundings, self._staff or self._visit
        match event:
            case Scanned(text):
                barcode = surroundings.rules.barcodes.read_scan(text)
                surroundings.bench.note_scan(barcode.value)
                # A staff card need not follow the rules for the library's barcodes.
                self._read(barcode, barcode.value or text.strip())
            case CardPresented(text):
                self._card_presented(text)
            case TagsChanged(tags):
                self._tags_changed(tags)
            case Pressed(self._visit.number, Action.STAFF) if self._staff is None:
                self._call_staff(None)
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
                surroundings.service = state
            case DeviceChanged(device, connected):
                surroundings.devices = surroundings.devices.changed(device, connected)
                if device is Device.PAD and not connected:
                    surroundings.bench.lose_sight()
            case PrinterChanged(state):
                surroundings.devices = replace(surroundings.devices, printer=state)
            case TerminalChanged(needs):
                surroundings.devices = replace(surroundings.devices, terminal_needs=needs)

    def _tags_changed(self, tags: tuple[Tag, ...]) -> None:
        bench = self._surroundings.bench
        before = bench.on_pad
        bench.note_tags(tags)
        for placement in bench.on_pad:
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
        if self._staff_room.is_staff_card(card):
            if self._staff is None or self._staff.gives_way_to(card):
                self._call_staff(card)
            else:
                self._staff.present_card(card)
        elif self._staff is not None:
            self._staff.scan(barcode)
        elif not self._lingering.is_still_there(barcode.value, self._visit.card_numbers):
            self._visit.scan(barcode)

    def _call_staff(self, card: str | None) -> None:
        if self._visit.screen is Screen.GOODBYE:
            self._begin_next_visit()
        if self._staff is not None:
            self._staff.close()
        self._staff = StaffMode(
            next(self._numbers), self._surroundings, self._staff_room, self._visit
        )
        if card is not None:
            self._staff.present_card(card)

    def _step(self, change: Callable[[], None]) -> None:
        try:
            change()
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

    def _abandon_after_an_error(self) -> None:
        log.error("A visit was ended by an unexpected error", exc_info=sys.exc_info()[1])
        self._visit.over, self._visit.next_scans = True, []
        if observer := self._surroundings.observer:
            observer.faulted()

    def _begin_next_visit(self) -> Visit:
        # The new one first, so that not even an error in closing the old can leave that up.
        ended, self._visit = (
            self._visit,
            Visit(next(self._numbers), self._surroundings, self._guard),
        )
        self._lingering.visit_ended(ended.card_numbers)
        ended.close()
        self._staff_room.keep_for_reprinting(ended.receipt(), self._surroundings.clock.monotonic())
        return ended


def _card_from(text: str) -> Barcode:
    """A contactless card's number, which follows none of the rules for barcodes."""
    if could_be_barcode(number := text.strip()):
        return Barcode(BarcodeKind.CARD, number)
    return Barcode(BarcodeKind.MISREAD)
