"""Builds the kiosk's parts from the settings, and hands them to one another."""

from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Self

from PySide6.QtCore import QObject

from kiosk.circulation.clock import Clock
from kiosk.circulation.events import Event, ServiceChanged
from kiosk.circulation.surroundings import Surroundings
from kiosk.clock import SystemClock
from kiosk.config import Settings
from kiosk.desk import Desk
from kiosk.journal import Store
from kiosk.mail import outbox_from
from kiosk.peripherals import Peripherals, Running
from kiosk.rules import rules_from
from kiosk.service import Service
from kiosk.service.deadlines import TimedWorker
from kiosk.service.timekeeping import LibraryClock
from kiosk.staff.room import StaffRoom
from kiosk.threads import STOP_SECONDS, WorkerThread
from kiosk.ui.face import Face
from kiosk.ui.screen_thread import ScreenThread
from kiosk.ui.window import KIOSK_WINDOW
from kiosk.wording import Formats
from sip_client import SipClient, TerminalState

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
        connection = settings.client_settings()
        clock = LibraryClock(clock or SystemClock(connection.timezone))
        formats = Formats.of(settings, clock.now)

        store = Store(settings.data_dir, settings.journal.key_file)
        knocking = replace(connection, timeout=min(connection.timeout or _KNOCK, _KNOCK))
        self._scout = WorkerThread("scout", SipClient(knocking))
        service = Service(
            settings, store, clock, self._scout, lambda state: self.post(ServiceChanged(state))
        )
        self._link = service.link
        # Long enough for a request that is on the wire, and then the status that says goodbye.
        patience = (knocking.timeout or 0) + STOP_SECONDS
        self._library = WorkerThread(
            "library", service, Service.idle, Service.shut_down, patience, gives_way=lambda _: True
        )
        self._devices = devices = Peripherals(settings, formats, self.post, self._tell_server)
        for_patrons = TimedWorker(self._library, service.deadlines)
        devices.add_till(settings, store, clock, for_patrons)
        devices.add_mail(outbox_from(settings, store, formats, clock))
        surroundings = Surroundings(
            rules=replace(rules_from(settings), resensitizes=devices.resensitizes),
            clock=clock,
            post=self.post,
            library=for_patrons,
            printer=devices.printer,
            pad=devices.pad,
            strip=devices.strip,
            till=devices.till,
            outbox=devices.outbox,
            devices=devices.at_first,
        )
        staff_room = StaffRoom(
            rules=settings.staff,
            loan_days=settings.offline.loan_days,
            service=self._library,
            is_staff_card=store.is_staff_card,
            mail=devices.mail_state,
        )
        desk = Desk(surroundings, staff_room)
        self._desk = WorkerThread(
            "desk", desk, self._publish, Desk.close, gives_way=lambda desk: desk.is_waiting
        )

        self.face = Face(settings, desk.display(), formats, self.post, scene, **scene_properties)
        self.presenter, self.window = self.face.presenter, self.face.window

        self._monitor: Running | None = None
        if settings.monitoring:
            from kiosk.monitoring import Monitor, Probe

            probe = Probe(surroundings, self._desk, ScreenThread(), self._library)
            self._monitor = surroundings.observer = Monitor(settings, probe, clock)

    def __enter__(self) -> Self:
        with ExitStack() as running:
            running.callback(self.face.close)
            # They stop in reverse. Closing the desk's visit leaves a last job for the library.
            parts: list[Running] = [self._scout, self._library, *self._devices.threads, self._desk]
            for part in filter(None, [*parts, self._monitor]):
                part.start()
                running.callback(part.stop)
            self._running = running.pop_all()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._running.close()

    @property
    def vital_threads(self) -> tuple[WorkerThread[Desk], WorkerThread[Service]]:
        """Without either of these, no patron can be served."""
        return self._desk, self._library

    def post(self, event: Event) -> None:
        """Puts an event on the one queue, from any thread."""
        self._desk.submit(lambda desk: desk.handle(event))

    def _publish(self, desk: Desk) -> float | None:
        desk.tick()
        self.presenter.show(desk.display())
        return _TICK_SECONDS if desk.needs_ticks else None

    def _tell_server(self, state: TerminalState) -> None:
        self._link.state = state  # Ahead of the checkouts that are waiting.
        self._library.submit(lambda service: service.tell_state(state))
