"""Takes every event, and keeps one visit from reaching into the next.

All that a visit knows lives in its `Visit`, timers included. When that is over
it is replaced, and whatever still arrives under its number is dropped.
"""

import logging
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from kiosk.circulation.events import (
    Answered,
    Event,
    Pressed,
    Scanned,
    ScannerChanged,
    ServerChanged,
)
from kiosk.circulation.lingering import LingeringCard
from kiosk.circulation.pin_guard import PinGuard
from kiosk.circulation.surroundings import Surroundings
from kiosk.circulation.view import View
from kiosk.circulation.visit import Visit

log = logging.getLogger(__name__)


class Desk:
    """Use it from one thread."""

    def __init__(self, surroundings: Surroundings) -> None:
        rules = surroundings.rules
        self._surroundings = surroundings
        self._guard = PinGuard(surroundings.clock, rules.pin_tries, rules.pin_pause_seconds)
        self._visit = Visit(0, surroundings, self._guard)
        self._lingering = LingeringCard(surroundings.clock)
        self._scanner_connected = True

    @property
    def needs_ticks(self) -> bool:
        return self._visit.has_timers

    def view(self) -> View:
        return replace(self._visit.view(), scanner_connected=self._scanner_connected)

    def tick(self) -> None:
        """Looks at the clock. Call it a few times a second while `needs_ticks`."""
        self._step(self._visit.tick)

    def handle(self, event: Event) -> None:
        self.tick()  # So that no event can rescue a visit whose time has run out.
        self._step(lambda: self._dispatch(event))

    def close(self) -> None:
        self._visit.close()

    def _dispatch(self, event: Event) -> None:
        match event:
            case Scanned(text):
                barcode = self._surroundings.rules.barcodes.read_scan(text)
                if not self._lingering.is_still_there(barcode.value, self._visit.card_numbers):
                    self._visit.scan(barcode)
            case Pressed(self._visit.number, action, subject):
                self._visit.press(action, subject)
            case Answered(self._visit.number, deliver):
                self._visit.receive(deliver)
            case ServerChanged(status):
                self._surroundings.in_service = status is not None and status.online
                self._surroundings.last_status = status or self._surroundings.last_status
            case ScannerChanged(connected):
                self._scanner_connected = connected

    def _step(self, change: Callable[[], None]) -> None:
        try:
            change()
        except Exception:
            log.exception("A visit was ended by an unexpected error")
            self._visit.over, self._visit.next_scans = True, []
        if self._visit.over:
            ended = self._visit
            ended.close()
            self._lingering.visit_ended(ended.card_numbers)
            self._visit = Visit(ended.number + 1, self._surroundings, self._guard)
            for barcode in ended.next_scans:
                self._step(partial(self._visit.scan, barcode))
