"""Asks the library system about a wedge's scan that makes sense in two keyboard layouts."""

from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from drivers.scanner import Barcode, BarcodeKind
from drivers.scanner.layouts import Layout, Reading
from kiosk.circulation.context import KioskContext
from kiosk.circulation.model.events import (
    CardPresented,
    Commanded,
    Event,
    LayoutFound,
    Pressed,
    Scanned,
    TagsChanged,
)
from kiosk.circulation.ports.library import Library
from sip_client import SipError

_FROM_A_PERSON = Scanned | CardPresented | TagsChanged | Pressed | Commanded
# One is too few: the other reading of a foreign label could happen to be in the catalogue.
_VERDICTS_NEEDED = 2


class DoubtfulScans:
    """Holds back scans and presses, in order, while the library system is asked about a scan."""

    def __init__(self, kiosk: KioskContext, is_staff_card: Callable[[str], bool]) -> None:
        self._kiosk = kiosk
        self._is_staff_card = is_staff_card
        self._held: deque[Event] = deque()
        self._asking = False
        self._verdicts: deque[Layout] = deque(maxlen=_VERDICTS_NEEDED)

    def pass_through(self, event: Event) -> list[Event]:
        """Returns the events that are now ready to be acted on."""
        ready: list[Event] = []
        if isinstance(event, LayoutFound):
            self._asking = False
            if event.layout is not None:
                self._verdicts.append(event.layout)
            ready.append(self._in_likeliest_layout(self._held.popleft()))
        elif isinstance(event, _FROM_A_PERSON):
            self._held.append(event)
        else:
            return [event]
        while self._held and not self._asking:
            first = self._held[0]
            if isinstance(first, Scanned) and first.readings and not self._is_settled:
                self._ask(first.readings)
            else:
                ready.append(self._in_likeliest_layout(self._held.popleft()))
        return ready

    @property
    def _is_settled(self) -> bool:
        return len(self._verdicts) == _VERDICTS_NEEDED and len(set(self._verdicts)) == 1

    def _in_likeliest_layout(self, event: Event) -> Event:
        if isinstance(event, Scanned) and self._verdicts:
            for reading in event.readings:
                if reading.layout == self._verdicts[-1]:
                    return replace(event, text=reading.text)
        return event

    def _ask(self, readings: Sequence[Reading]) -> None:
        self._asking = True
        self._kiosk.library.submit(partial(self._look_up, readings))

    def _look_up(self, readings: Sequence[Reading], library: Library) -> None:
        """Posts the layout whose reading is known. A staff card's number is not sent for that.

        It runs on the library's worker.
        """
        read = self._kiosk.rules.barcodes.read_scan
        known: list[Layout] = []
        try:
            known = [
                each.layout
                for each in readings
                if self._is_staff_card(read(each.text).value or each.text)
            ] or [each.layout for each in readings if _is_known(library, read(each.text))]
        finally:
            self._kiosk.post(LayoutFound(known[0] if len(known) == 1 else None))


def _is_known(library: Library, barcode: Barcode) -> bool:
    if barcode.kind in (BarcodeKind.ITEM, BarcodeKind.EITHER):
        with suppress(SipError):
            if library.item(barcode.value).known:
                return True
    if barcode.kind in (BarcodeKind.CARD, BarcodeKind.EITHER):
        with suppress(SipError):
            return library.is_card(barcode.value)
    return False
