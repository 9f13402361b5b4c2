"""Builds the kiosk's parts from the settings, and hands them to one another."""

import os
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

from PySide6.QtCore import QObject

from kiosk.circulation.context import KioskContext
from kiosk.circulation.model.events import Event, ServiceChanged
from kiosk.circulation.ports.clock import Clock
from kiosk.config import Settings
from kiosk.config.scanner import Camera
from kiosk.config.visit_rules import rules_from
from kiosk.devices.running import Running, RunningDevices
from kiosk.dispatcher import Dispatcher
from kiosk.journal import Store
from kiosk.mail import outbox_from
from kiosk.old_names import keep_old_attributes
from kiosk.runtime.clock import SystemClock
from kiosk.runtime.threads import STOP_SECONDS, WorkerThread
from kiosk.service import LibraryService
from kiosk.service.deadlines import TimedWorker
from kiosk.service.timekeeping import LibraryClock
from kiosk.staff.context import StaffContext
from kiosk.staff.remote import RemoteStaff
from kiosk.staff.view import ConsoleAddress
from kiosk.staff.visit_override import VisitOverride
from kiosk.ui.screen_thread import ScreenThread
from kiosk.ui.touchscreen import Touchscreen
from kiosk.ui.window import KIOSK_WINDOW, TAGGING_WINDOW
from kiosk.wording import Formats
from sip_client import SipClient, TerminalState

if TYPE_CHECKING:
    from kiosk.monitoring.console_watch import ConsoleWatch
    from kiosk.ui.camera.cameras import Cameras

# The longest that one try at a server which is down may take, so that its return is soon seen.
_PROBE_SECONDS = 10.0
_NOT_FOR_TAGGING = (
    *("strip", "card_reader", "printer", "terminal", "payments"),
    *("mail", "monitoring", "console"),
)


class Kiosk:
    """The whole kiosk, which a `with` starts and stops. It needs a running Qt application.

    With a `tagger`, who is named in the audit trail, it shows only the tagging station.
    """

    def __init__(
        self,
        settings: Settings,
        *,
        clock: Clock | None = None,
        scene: Path = KIOSK_WINDOW,
        cameras: "Cameras | None" = None,
        tagger: str | None = None,
        **scene_properties: QObject,
    ) -> None:
        connection = settings.client_settings()
        clock = LibraryClock(clock or SystemClock(connection.timezone))
        formats = Formats.of(settings, clock.now)

        store = Store(settings.data_dir, settings.journal.key_file)
        probing = replace(
            connection, timeout=min(connection.timeout or _PROBE_SECONDS, _PROBE_SECONDS)
        )
        self._prober = WorkerThread("scout", SipClient(probing))
        service = LibraryService(
            settings, store, clock, self._prober, lambda state: self.post(ServiceChanged(state))
        )
        self._link = service.link
        # Long enough for a request that is on the wire, and then the status that says goodbye.
        patience = (probing.timeout or 0) + STOP_SECONDS
        self._library = WorkerThread(
            "library",
            service,
            LibraryService.idle,
            LibraryService.shut_down,
            patience,
            gives_way=lambda _: True,
        )
        self._devices = devices = RunningDevices(settings, formats, self.post, self._tell_server)
        for_patrons = TimedWorker(self._library, service.deadlines)
        devices.add_payments(settings, store, clock, for_patrons)
        devices.add_mail(outbox_from(settings, store, formats, clock))
        context = KioskContext(
            rules=replace(rules_from(settings), resensitizes=devices.resensitizes),
            clock=clock,
            post=self.post,
            library=for_patrons,
            printer=devices.printer,
            pad=devices.pad,
            strip=devices.strip,
            payments=devices.payments,
            outbox=devices.outbox,
            devices=devices.at_first,
        )
        self.mail_state = devices.mail_state
        self._staff_context = staff_context = StaffContext(
            rules=settings.staff,
            loan_days=settings.offline.loan_days,
            service=self._library,
            is_staff_card=store.is_staff_card,
            mail=devices.mail_state,
            tagging=settings.tagging,
            tag_order=settings.tagging.order(settings.rfid),
            tagger=tagger,
        )
        dispatcher = Dispatcher(context, staff_context)
        self._dispatcher = WorkerThread(
            "desk",
            dispatcher,
            self._publish,
            Dispatcher.close,
            gives_way=lambda dispatcher: dispatcher.is_waiting,
        )

        self.remote_staff = RemoteStaff(staff_context, self._in_visit, clock.now, os.urandom(16))
        self.is_paused = False
        self.display = dispatcher.display()
        """What the screen was last given. Any thread may read it."""

        feed = None
        if devices.camera and isinstance(settings.scanner, Camera):
            from kiosk.ui.camera.feed import CameraFeed

            feed = CameraFeed(settings.scanner, devices.camera, cameras)
        self.touchscreen = Touchscreen(
            settings, self.display, formats, self.post, scene, feed, **scene_properties
        )
        self.presenter, self.window = self.touchscreen.presenter, self.touchscreen.window

        self.console_watch: ConsoleWatch | None = None
        """Set once the kiosk has started, if it has a console."""
        self._settings, self._context = settings, context

    def __enter__(self) -> Self:
        with ExitStack() as running:

            def start(*parts: Running | None) -> None:
                for part in filter(None, parts):
                    part.start()
                    running.callback(part.stop)

            running.callback(self.touchscreen.close)
            # The start screen is drawn as soon as it can keep its word. From then on, a scan or a
            # touch waits in the dispatcher's queue while the rest is loaded.
            running.enter_context(self._devices.scanning())
            self.window.wait_until_drawn()
            monitor = self._add_observers()
            # They stop in reverse. Closing the visit leaves a last job for the library.
            start(self._prober, self._library, *self._devices.threads, self._dispatcher, monitor)
            self._running = running.pop_all()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._running.close()

    @property
    def vital_threads(self) -> tuple[WorkerThread[Dispatcher], WorkerThread[LibraryService]]:
        """The threads without either of which no patron can be served."""
        return self._dispatcher, self._library

    def post(self, event: Event) -> None:
        """Puts an event on the one queue, from any thread."""
        self._dispatcher.submit(lambda dispatcher: dispatcher.handle(event))

    def pause_if_unused(self) -> None:
        """Sets `is_paused` soon, unless somebody is at the kiosk or a late reply may still come."""
        if not self._link.late_replies:
            self._dispatcher.submit(Dispatcher.pause_if_unused)

    def show_console_address(self, address: ConsoleAddress | None) -> None:
        self._staff_context.console = address

    def _add_observers(self) -> Running | None:
        """Adds the monitor, which it returns, and the console's watch. Both are slow to import."""
        settings, context, monitor = self._settings, self._context, None
        if settings.monitoring:
            from kiosk.monitoring import Monitor, Probe

            probe = Probe(context, self._dispatcher, ScreenThread(), self._library)
            monitor = context.observer = Monitor(settings, probe, context.clock)
        if settings.console.listen:
            from kiosk.monitoring.console_watch import ConsoleWatch

            takes_calls = settings.monitoring is None or settings.monitoring.call_staff
            self.console_watch = context.observer = ConsoleWatch(
                context.clock, monitor, takes_calls=takes_calls
            )
        return monitor

    def _in_visit(self, job: Callable[[VisitOverride], None]) -> None:
        self._dispatcher.submit(lambda dispatcher: dispatcher.in_visit(job))

    def _publish(self, dispatcher: Dispatcher) -> float | None:
        # Asked before the tick too, or a minute that began in between would be missed.
        longest = dispatcher.seconds_to_next_tick
        dispatcher.tick()
        self.display, self.is_paused = dispatcher.display(), dispatcher.is_paused
        self.presenter.show(self.display)
        is_in_use = self.display.staff is not None or not self.display.view.at_rest
        self._devices.follow(self.display.number, is_in_use=is_in_use)
        return min(filter(None, (longest, dispatcher.seconds_to_next_tick)), default=None)

    def _tell_server(self, state: TerminalState) -> None:
        self._link.state = state  # Ahead of the checkouts that are waiting.
        self._library.submit(lambda service: service.tell_state(state))


def tagging_station(settings: Settings, tagger: str) -> Kiosk:
    """The station for a staff PC. Of a kiosk's devices it uses only the scanner and the pad."""
    alone = Settings.usual(**{key: value for key, value in settings if key not in _NOT_FOR_TAGGING})
    return Kiosk(alone, scene=TAGGING_WINDOW, tagger=tagger)


keep_old_attributes(Kiosk)
