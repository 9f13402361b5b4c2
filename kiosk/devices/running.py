"""The devices that the settings name, each on a thread of its own."""

import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Protocol

from drivers.payment import Need
from drivers.printer import PrinterState
from drivers.rfid import Pad
from drivers.scanner import SerialScanner
from drivers.strip import StripUnit
from kiosk.circulation.clock import Clock
from kiosk.circulation.devices import Device, Devices
from kiosk.circulation.events import (
    CardPresented,
    DeviceChanged,
    Event,
    PrinterChanged,
    Scanned,
    TagsChanged,
    TerminalChanged,
)
from kiosk.circulation.surroundings import MailState, Worker
from kiosk.config import Settings
from kiosk.journal import Store
from kiosk.mail import Outbox
from kiosk.payments import Cashier, cashier_from
from kiosk.receipts import TemplatePrinter, printer_from
from kiosk.service import Service
from kiosk.threads import WorkerThread
from kiosk.wording import Formats
from sip_client import TerminalState

log = logging.getLogger(__name__)

_PRINTER_POLL_SECONDS = 1.0


class Running(Protocol):
    def start(self) -> None: ...

    def stop(self) -> None: ...


class Together:
    """Devices that hang are waited for all at once, and hold up no other's shutdown."""

    def __init__(self, *parts: Running | None) -> None:
        self._parts = list(filter(None, parts))

    def start(self) -> None:
        for part in self._parts:
            part.start()

    def stop(self) -> None:
        with ThreadPoolExecutor() as pool:
            for stopping in [pool.submit(part.stop) for part in self._parts]:
                stopping.result()


class Peripherals:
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
        self.till: WorkerThread[Cashier] | None = None
        self.outbox: WorkerThread[Outbox] | None = None
        self.resensitizes = False
        self._mail: Outbox | None = None
        self._readers: list[Running] = []
        if printer := printer_from(settings, formats):
            watch = _PrinterWatch(post, on_paper)
            self.printer = WorkerThread("printer", printer, watch.look, TemplatePrinter.close)
        if settings.rfid:
            pad = settings.rfid.pad(
                on_tags=lambda tags: post(TagsChanged(tags)), on_connected=self._watch(Device.PAD)
            )
            self.pad = WorkerThread("pad", pad, Pad.poll, Pad.close)
        if settings.strip:
            unit = settings.strip.unit(on_connected=self._watch(Device.STRIP))
            self.strip = WorkerThread("strip", unit, StripUnit.poll, StripUnit.close)
            self.resensitizes = unit.can_resensitize
        self._add_readers(settings)

    @property
    def threads(self) -> list[Running]:
        devices = Together(self.printer, self.pad, self.strip, *self._readers)
        parts: list[Running | None] = [self.till, self._mail, self.outbox, devices]
        return list(filter(None, parts))

    @property
    def at_first(self) -> Devices:
        """Hopeful, so that no warning flashes by while they connect."""
        return Devices(dict(self._hoped_for))

    def add_till(
        self, settings: Settings, store: Store, clock: Clock, library: Worker[Service]
    ) -> None:
        has_terminal = settings.payments.enabled and settings.terminal is not None
        on_connected = self._watch(Device.TERMINAL) if has_terminal else lambda _connected: None
        if cashier := cashier_from(settings, store, clock, library, on_connected, self._on_needs):
            self.till = WorkerThread("till", cashier, Cashier.idle, Cashier.close)

    def add_mail(self, outbox: Outbox | None) -> None:
        """It sends on a thread of its own. This one only queues, and waits for no server."""
        self._mail = outbox
        self.outbox = WorkerThread("outbox", outbox) if outbox else None

    def mail_state(self) -> MailState | None:
        return self._mail.state() if self._mail else None

    def _on_needs(self, needs: frozenset[Need]) -> None:
        self._post(TerminalChanged(needs))

    def _watch(self, device: Device) -> Callable[[bool], None]:
        self._hoped_for[device] = True
        return lambda connected: self._post(DeviceChanged(device, connected))

    def _add_readers(self, settings: Settings) -> None:
        scanner, post = settings.scanner, self._post
        if scanner.port is not None:
            self._readers.append(
                SerialScanner(
                    scanner.port,
                    baud=scanner.baud,
                    idle_seconds=scanner.idle_seconds,
                    on_scan=lambda text: post(Scanned(text)),
                    on_connected=self._watch(Device.SCANNER),
                )
            )
        if settings.card_reader:
            self._readers.append(
                settings.card_reader.reader(
                    on_card=lambda text: post(CardPresented(text)),
                    on_unreadable=partial(post, CardPresented("")),
                    on_connected=self._watch(Device.CARD_READER),
                )
            )


class _PrinterWatch:
    """Tells the desk of every change, and the library system of the paper."""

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
