"""Builds the kiosk's parts from the settings, and hands them to one another."""

import logging
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Self

from PySide6.QtCore import QCoreApplication, QObject

from drivers.scanner import SerialScanner
from kiosk.circulation.events import Event, Scanned, ScannerChanged, ServiceChanged
from kiosk.circulation.surroundings import Clock, ReceiptPrinter, Rules, Surroundings
from kiosk.clock import SystemClock
from kiosk.config import Settings
from kiosk.desk import Desk
from kiosk.journal import Store
from kiosk.receipts import printer_from
from kiosk.service import Service
from kiosk.staff.mode import StaffRoom
from kiosk.threads import WorkerThread
from kiosk.ui.keyboard_wedge import KeyboardWedge
from kiosk.ui.presenter import Presenter
from kiosk.ui.sounds import Sounds
from kiosk.ui.window import KIOSK_WINDOW, KioskWindow
from kiosk.wording import Formats
from sip_client import SipClient

log = logging.getLogger(__name__)

_TICK_SECONDS = 0.2
# The longest that one try at a server which is down may take, so that its return is soon seen.
_KNOCK = 10.0


class Kiosk:
    """Needs a running Qt application. As a context manager, it starts and stops its threads."""

    def __init__(
        self,
        settings: Settings,
        *,
        clock: Clock | None = None,
        scene: Path = KIOSK_WINDOW,
        **scene_properties: QObject,
    ) -> None:
        _warn_of_reserved_sections(settings)
        connection, library = settings.client_settings(), settings.library
        clock = clock or SystemClock(connection.timezone)
        formats = Formats(clock.now, library.locale, library.currency, library.branches)

        store = Store(settings.data_dir, settings.journal.key_file)
        knocking = replace(connection, timeout=min(connection.timeout or _KNOCK, _KNOCK))
        self._scout = WorkerThread("scout", SipClient(knocking))
        service = Service(
            settings, store, clock, self._scout, lambda state: self.post(ServiceChanged(state))
        )
        self._library = WorkerThread("library", service, Service.idle, Service.close)
        self._printer = _printer_thread(settings, formats)
        self._scanner = self._serial_scanner(settings)
        surroundings = Surroundings(
            rules=rules_from(settings),
            clock=clock,
            post=self.post,
            library=self._library,
            printer=self._printer,
        )
        staff_room = StaffRoom(
            rules=settings.staff,
            loan_days=settings.offline.loan_days,
            service=self._library,
            is_staff_card=store.is_staff_card,
        )
        desk = Desk(surroundings, staff_room)
        self._desk = WorkerThread("desk", desk, self._publish, Desk.close)

        self.presenter = Presenter(desk.display(), formats, self.post)
        self.presenter.exitWanted.connect(QCoreApplication.exit)
        if settings.screen.sound:
            self.presenter.soundWanted.connect(Sounds(self.presenter).play)
        self.window = KioskWindow(scene, kiosk=self.presenter, **scene_properties)
        if settings.scanner.driver == "keyboard":
            self._wedge = KeyboardWedge(
                self.window.qt, self._scanned, settings.scanner.idle_seconds
            )

    def __enter__(self) -> Self:
        with ExitStack() as running:
            running.callback(self.window.close)
            # They stop in reverse. Closing the desk's visit leaves a last job for the library.
            for part in (self._printer, self._scout, self._library, self._desk, self._scanner):
                if part is not None:
                    part.start()
                    running.callback(part.stop)
            self._running = running.pop_all()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._running.close()

    def post(self, event: Event) -> None:
        """Puts an event on the one queue, from any thread."""
        self._desk.submit(lambda desk: desk.handle(event))

    def _publish(self, desk: Desk) -> float | None:
        desk.tick()
        self.presenter.show(desk.display())
        return _TICK_SECONDS if desk.needs_ticks else None

    def _scanned(self, text: str) -> None:
        self.post(Scanned(text))

    def _serial_scanner(self, settings: Settings) -> SerialScanner | None:
        scanner = settings.scanner
        if scanner.port is None:
            return None
        return SerialScanner(
            scanner.port,
            baud=scanner.baud,
            idle_seconds=scanner.idle_seconds,
            on_scan=self._scanned,
            on_connected=lambda connected: self.post(ScannerChanged(connected)),
        )


def rules_from(settings: Settings) -> Rules:
    return Rules(
        library_name=settings.library.name,
        barcodes=settings.scanner.barcode_rules(),
        pin_required=settings.patrons.pin,
        user_names=settings.patrons.user_names,
        pin_tries=settings.patrons.pin_tries,
        pin_pause_seconds=settings.patrons.pin_pause_seconds,
        idle_seconds=settings.patrons.idle_seconds,
        slips=settings.receipts.slips,
    )


def _printer_thread(settings: Settings, formats: Formats) -> WorkerThread[ReceiptPrinter] | None:
    printer = printer_from(settings, formats)
    return None if printer is None else WorkerThread("printer", printer)


def _warn_of_reserved_sections(settings: Settings) -> None:
    for section in settings.sections_without_effect:
        log.warning("[%s] has no effect: this version does not have that feature", section)
