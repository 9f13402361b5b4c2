"""Builds the devices that the settings name, and runs each on a thread of its own."""

import logging
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Protocol

from drivers.payment import Need
from drivers.printer import PrinterState
from drivers.rfid import Pad
from drivers.strip import StripUnit
from kiosk.circulation.model.device_state import Device, Devices
from kiosk.circulation.model.events import (
    CardPresented,
    DeviceChanged,
    Event,
    PadObstructed,
    PrinterChanged,
    Scanned,
    SeveralSeen,
    TagsChanged,
    TerminalChanged,
)
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.receipts import MailState
from kiosk.circulation.ports.worker import Worker
from kiosk.config import Settings
from kiosk.config.drivers import DriverContext
from kiosk.config.scanner import Camera
from kiosk.devices.resting import Resting
from kiosk.journal import Store
from kiosk.mail import Outbox
from kiosk.payments import LeftoverPayments, PaymentService, payment_service_from
from kiosk.receipts import TemplatePrinter, printer_from
from kiosk.runtime.threads import WorkerThread
from kiosk.service import LibraryService
from kiosk.wording import Formats
from sip_client import TerminalState

if TYPE_CHECKING:
    from drivers.scanner.camera.scanner import CameraScanner

log = logging.getLogger(__name__)

_PRINTER_POLL_SECONDS = 1.0
# A receipt is always further off than this, and a hand takes longer to let go of a book.
_PRINTER_AT_REST_SECONDS = 5.0
_PAD_AT_REST_SECONDS = 0.25
# A local port opens at once. A scanner on the network must not hold the screen up.
_SCANNER_OPENING_SECONDS = 0.25


class Running(Protocol):
    """Anything with a thread that the kiosk starts and stops."""

    def start(self) -> None: ...

    def stop(self) -> None: ...


class Together:
    """Starts several devices, and stops them all at once so that one that hangs delays no other."""

    def __init__(self, *parts: Running | None) -> None:
        self._parts = list(filter(None, parts))

    def start(self) -> None:
        for part in self._parts:
            part.start()

    def stop(self) -> None:
        with ThreadPoolExecutor() as pool:
            for stopping in [pool.submit(part.stop) for part in self._parts]:
                stopping.result()


class RunningDevices:
    """The threads of the kiosk's devices, payments and mail, which post their news as events."""

    def __init__(
        self,
        settings: Settings,
        formats: Formats,
        post: Callable[[Event], None],
        on_paper: Callable[[TerminalState], None],
    ) -> None:
        self._post = post
        self._hoped_for: dict[Device, bool] = {}
        self.printer: WorkerThread[TemplatePrinter] | None = None
        self.pad: WorkerThread[Pad] | None = None
        self.strip: WorkerThread[StripUnit] | None = None
        self.payments: WorkerThread[PaymentService] | None = None
        self.outbox: WorkerThread[Outbox] | None = None
        self.camera: CameraScanner | None = None
        self.resensitizes = False
        self._leftovers: Running | None = None
        self._mail: Outbox | None = None
        self._readers: list[Running] = []
        self._scanner: Running | None = None
        self._scanner_was_tried = threading.Event()
        self._resting = resting = Resting()
        if printer := printer_from(settings, formats):
            look = resting.slowing(_PrinterWatch(post, on_paper).look, _PRINTER_AT_REST_SECONDS)
            self.printer = WorkerThread("printer", printer, look, TemplatePrinter.close)
        if settings.rfid:
            pad = settings.rfid.pad(
                on_tags=lambda tags: post(TagsChanged(tags)),
                on_connected=self._watch(Device.PAD),
                on_obstacle=lambda obstacle: post(PadObstructed(obstacle)),
            )
            poll = resting.slowing(Pad.poll, _PAD_AT_REST_SECONDS)
            self.pad = WorkerThread("pad", pad, poll, Pad.close)
        if settings.strip:
            unit = settings.strip.unit(on_connected=self._watch(Device.STRIP))
            self.strip = WorkerThread("strip", unit, StripUnit.poll, StripUnit.close)
            self.resensitizes = unit.can_resensitize
        self._add_readers(settings)

    @contextmanager
    def scanning(self) -> Iterator[None]:
        """Runs the scanner, and waits for its port: what is scanned before that opens is lost."""
        if self._scanner is None:
            yield
            return
        self._scanner.start()
        try:
            self._scanner_was_tried.wait(_SCANNER_OPENING_SECONDS)
            yield
        finally:
            self._scanner.stop()

    @property
    def threads(self) -> list[Running]:
        """All but the one that `scanning` runs."""
        devices = Together(self.printer, self.pad, self.strip, *self._readers)
        till = self.payments or self._leftovers
        parts: list[Running | None] = [till, self._mail, self.outbox, devices]
        return list(filter(None, parts))

    @property
    def at_first(self) -> Devices:
        """The state to start with: all connected, so that no warning flashes by meanwhile."""
        return Devices(dict(self._hoped_for))

    def follow(self, visit: int, *, is_in_use: bool) -> None:
        """Hears whose turn it is at the screen, and whether anybody is there."""
        self._resting.follow(is_in_use=is_in_use)
        if self.camera:
            self.camera.follow(visit, is_in_use=is_in_use)

    def add_payments(
        self, settings: Settings, store: Store, clock: Clock, library: Worker[LibraryService]
    ) -> None:
        has_terminal = settings.payments.enabled and settings.terminal is not None
        on_connected = self._watch(Device.TERMINAL) if has_terminal else lambda _connected: None
        if payment_service := payment_service_from(
            settings, store, clock, library, on_connected, self._on_needs
        ):
            self.payments = WorkerThread(
                "till", payment_service, PaymentService.idle, PaymentService.close
            )
        else:
            leftovers = LeftoverPayments(settings, store, clock, library)
            self._leftovers = WorkerThread(
                "till", leftovers, LeftoverPayments.idle, LeftoverPayments.close
            )

    def add_mail(self, outbox: Outbox | None) -> None:
        """Adds a thread that only queues mail. The outbox sends it on a thread of its own."""
        self._mail = outbox
        self.outbox = WorkerThread("outbox", outbox) if outbox else None

    def mail_state(self) -> MailState | None:
        return self._mail.state() if self._mail else None

    def _on_needs(self, needs: frozenset[Need]) -> None:
        self._post(TerminalChanged(needs))

    def _watch(self, device: Device) -> Callable[[bool], None]:
        self._hoped_for[device] = True
        return partial(self._on_connected, device)

    def _on_connected(self, device: Device, connected: bool) -> None:
        self._post(DeviceChanged(device, connected))
        if device is Device.SCANNER:
            self._scanner_was_tried.set()

    def _add_readers(self, settings: Settings) -> None:
        scanner, card_reader, post = settings.scanner, settings.card_reader, self._post
        if not scanner.wedge:
            context = DriverContext(
                on_read=lambda text: post(Scanned(text)),
                on_seen=lambda text, visit: post(Scanned(text, visit=visit)),
                on_several=lambda visit: post(SeveralSeen(visit)),
                on_connected=self._watch(Device.SCANNER),
            )
            listener = scanner.table_entry.build(scanner, context)
            if isinstance(scanner, Camera):  # It loses nothing: a barcode stays in its view.
                self.camera = listener
                self._readers.append(listener)
            else:
                self._scanner = listener
        if card_reader:
            context = DriverContext(
                on_read=lambda text: post(CardPresented(text)),
                on_unreadable=partial(post, CardPresented("")),
                on_connected=self._watch(Device.CARD_READER),
            )
            self._readers.append(card_reader.table_entry.build(card_reader, context))


class _PrinterWatch:
    """Polls the printer. It posts every change, and tells the library system of the paper."""

    def __init__(
        self, post: Callable[[Event], None], on_paper: Callable[[TerminalState], None]
    ) -> None:
        self._post = post
        self._on_paper = on_paper
        self._state: PrinterState | None = None

    def look(self, printer: TemplatePrinter) -> float:
        state = printer.status()
        if state is not self._state:
            self._state = state
            log.log(logging.INFO if state.can_print else logging.WARNING, "The printer: %s", state)
            self._post(PrinterChanged(state))
            # Any other trouble says nothing about the paper, so the last word on it stands.
            if state.can_print or state is PrinterState.PAPER_OUT:
                self._on_paper(TerminalState.OK if state.can_print else TerminalState.OUT_OF_PAPER)
        return _PRINTER_POLL_SECONDS
