"""What runs in the kiosk's process and in the console's. Each is forked with this imported."""

# ruff: noqa: E402
from kiosk.runtime.loading import load_qt

load_qt()

import faulthandler
import gc
import logging
import os
import signal
import threading
from contextlib import ExitStack, closing, suppress
from dataclasses import replace
from functools import partial
from importlib import import_module
from queue import SimpleQueue
from types import SimpleNamespace
from unittest.mock import patch

from assets import ASSETS
from drivers.payment import stripe_api
from drivers.printer import rendering
from kiosk.app import Kiosk
from kiosk.circulation.model.events import DeviceChanged, Scanned, TagsChanged
from kiosk.config import Settings
from kiosk.config.loading import parse_settings
from kiosk.console.server import serve
from kiosk.journal import Store
from kiosk.receipts import templates
from kiosk.runtime.logs import start_logging
from kiosk.supervisor import console_process, protocol
from kiosk.supervisor.agent import ConsoleAgent
from kiosk.ui.application import start_qt
from kiosk.wording.phrasebook import own_name
from tests.endurance.machine.clock import SharedClock
from tests.endurance.machine.errors import report_errors
from tests.support.console import PASSWORD
from tests.support.staff import CARD, NAME, STAFF_PIN

# Pauses between polls, which pass in real time. No deadline and no rule is among them.
# The longer ones save processor time: the station asks for a poll when there is something to see.
_PAUSES = {
    "drivers.rfid.pad._EMPTY_INTERVAL": 0.3,
    "drivers.rfid.pad._LOADED_INTERVAL": 0.3,
    "drivers.rfid.pad._RECONNECT_SECONDS": 0.1,
    "drivers.scanner.serial_scanner._RETRY_SECONDS": 0.05,
    "drivers.strip.relay._GAP_SECONDS": 0.005,
    "drivers.strip.unit._POLL_SECONDS": 0.25,
    "drivers.strip.unit._RETRY_SECONDS": 0.1,
    "kiosk.payments.payment_service._LOOK_SECONDS": 0.25,
    "kiosk.devices.running._PRINTER_POLL_SECONDS": 0.5,
    "kiosk.devices.running._PRINTER_AT_REST_SECONDS": 0.5,
    "kiosk.service.library_service._LOOK_SECONDS": 0.4,
}
_LOADED_LATE = (
    *("cryptography.hazmat.primitives.ciphers.aead", "jinja2.sandbox", "encodings.idna"),
    *("kiosk.monitoring.console_watch", "kiosk.payments.payment_service"),
    *(f"kiosk.devices.{name}" for name in ("feig_pad", "three_m_pad", "relay_strip")),
    *(f"kiosk.devices.{name}" for name in ("serial_scanner", "escpos_printer")),
    *(f"kiosk.devices.{name}_terminal" for name in ("zvt", "stripe")),
)


def run(program, setup, *arguments):
    os.environ.update(setup.environment)
    with setup.output.open("ab") as output:
        os.dup2(output.fileno(), 2)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    faulthandler.enable()
    faulthandler.register(signal.SIGUSR1)
    {"enrol": _enrol, "kiosk": _kiosk, "console": _console}[program](setup, *arguments)


def _enrol(setup):
    with closing(Store(setup.data_dir)) as store:
        store.staff.add(NAME, CARD, STAFF_PIN)
        store.staff.set_password(NAME, PASSWORD, administrator=True)


def _console(_setup, to_kiosk):
    serve(to_kiosk.makefile("rb"), to_kiosk.makefile("wb"))


def _kiosk(setup, station, to_console):
    for name, seconds in _PAUSES.items():
        patch(name, seconds).start()
    if setup.sabotage:
        setup.sabotage.commit()
    host = _Host(setup, station)
    threading.Thread(target=host.answer, args=(to_console,), name="console", daemon=True).start()
    with suppress(EOFError, ConnectionError):
        while True:
            order, *arguments = station.recv()
            getattr(host, order)(*arguments)
    os._exit(0)


class _OverheardKiosk(Kiosk):
    def __init__(self, settings, clock, overhear, see):
        self._overhear, self._see = overhear, see
        super().__init__(settings, clock=clock)

    def post(self, event):
        def handle(dispatcher):
            dispatcher.handle(event)
            self._see(dispatcher.display())  # The screen skips a view if the next is quick enough.

        self.vital_threads[0].submit(handle)
        self._overhear(event)


class _Host:
    """Takes the station's orders, and tells it what is shown. It is the console's supervisor."""

    last_change = None

    def __init__(self, setup, station):
        self._station, self._sending = station, threading.Lock()
        self._qt, self._clock = start_qt(), SharedClock(setup.clock)
        self._running = ExitStack()
        self.kiosk = self._shown = self._asked = None
        self.in_use = protocol.SettingsInUse(1, setup.settings, setup.settings.read_text())
        self._settings = parse_settings(self.in_use.text, self.in_use.path)
        start_logging(self._settings.data_dir, self._settings.log_level)
        report_errors(partial(self._tell, "error"))

    def start(self):
        kiosk = _OverheardKiosk(self._settings, self._clock, self._overhear, self._see)
        self._present, kiosk.presenter.show = kiosk.presenter.show, self._show
        self.kiosk = self._running.enter_context(kiosk)

    def stop(self):
        self.kiosk = None
        self._running.close()
        self._tell("caught_up")

    def post(self, event):
        self.kiosk.post(event)

    def draw(self):
        self._present(self.kiosk.display)
        self._qt.processEvents()

    def catch_up(self, time_has_passed):
        dispatcher, library = self.kiosk.vital_threads
        if time_has_passed:
            library.submit(lambda _service: None)  # As its own timer would.
        dispatcher.submit(lambda _dispatcher: setattr(self, "_asked", True))

    def poll_the_pad(self):
        self.kiosk._devices.pad.submit(lambda pad: setattr(pad, "_due", 0))

    def note_console(self, _address):
        self._tell("console_listens")

    def answer(self, console):
        agent, replies, requests = ConsoleAgent(self), SimpleQueue(), console.makefile("rb")
        writing = partial(console_process._write, console.makefile("wb"), replies)
        threading.Thread(target=writing, name="console replies", daemon=True).start()
        with requests:
            while request := protocol.receive(requests):
                agent(request).add_done_callback(partial(console_process._reply, request, replies))

    def _show(self, display):
        self._see(display)
        if self._asked:
            self._asked = False
            self._tell("caught_up")

    def _see(self, display):
        if display != self._shown:
            self._shown, staff = display, display.staff
            brief = staff and SimpleNamespace(number=staff.number, waiting=staff.waiting)
            self._tell("shown", replace(display, staff=brief))

    def _overhear(self, event):
        match event:
            case Scanned():
                self._tell("scanned")
            case TagsChanged(tags):
                self._tell("tags", {tag.uid for tag in tags})
            case DeviceChanged(device, connected):
                self._tell("connected", device, connected)

    def _tell(self, *news):
        with self._sending:
            self._station.send(news)


def _load_ahead():
    """What a kiosk loads when it first needs it, and would load again after each kill."""
    Settings.model_rebuild()
    stripe_api._load_package()
    rendering._load_python_escpos()
    logging.getLogger().handlers.clear()  # It adds one, since the log has not been started.
    templates._compile(templates.built_in("receipt.txt"))
    for name in _LOADED_LATE:
        import_module(name)
    for translation in (ASSETS / "translations").glob("*.ts"):
        own_name(translation.stem.rpartition("_")[2])
    gc.freeze()


_load_ahead()
