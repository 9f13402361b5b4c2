"""The whole kiosk: real screens, threads, client and drivers, against simulators on sockets."""

from contextlib import ExitStack

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt
from PySide6.QtGui import QAccessible, QKeyEvent

from drivers.simulators import PrinterSimulator
from kiosk.app import Kiosk
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.events import DeviceChanged
from kiosk.config import Settings
from kiosk.demo.robot import Robot
from kiosk.ui.application import start_qt
from tests.support.library import INES, PIN, FakeClock
from tests.support.screens import DOWN, ENTER


class WatchedKiosk(Kiosk):
    card_reader_is_ready = False

    def post(self, event):
        if event == DeviceChanged(Device.CARD_READER, True):
            self.card_reader_is_ready = True
        super().post(event)


class Visitor(Robot):
    def __init__(self, kiosk, clock, qtbot):
        super().__init__(kiosk.window.qt)
        self.clock = clock
        self.sounds = []
        self.touchscreen = kiosk.touchscreen
        self._kiosk = kiosk
        self._qtbot = qtbot
        kiosk.presenter.soundWanted.connect(self.sounds.append)

    @property
    def list_view(self):
        parts = self.window.findChildren(QObject)
        (found,) = (part for part in parts if part.inherits("QQuickListView"))
        return found

    def wait_for_the_card_reader(self):
        """A card that is there before it is ready is ignored."""
        self.wait_until(lambda: self._kiosk.card_reader_is_ready, "the card reader")

    def scan(self, barcode, suffix="\r"):
        """As a keyboard wedge does. All in one instant, so that a busy machine cannot split it."""
        for text in barcode + suffix:
            key = ENTER if text == "\r" else ord(text.upper())
            press = QKeyEvent(QEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier, text)
            QCoreApplication.sendEvent(self.window, press)

    def key(self, *keys):
        """As a person at a keypad does, with time between one and the next."""
        for key in keys:
            self._qtbot.keyClick(self.window, key)
            self.pause(0.02)

    def focused(self):
        return next(
            (node.text(QAccessible.Text.Name) for node in self.nodes() if node.state().focused),
            None,
        )

    def choose(self, name, key=DOWN):
        """By the arrow key and Enter alone."""
        self.wait_until(lambda: name in self.texts(), name)
        for _ in range(80):
            if self.focused() == name:
                return self.key(ENTER)
            self.key(key)
        raise AssertionError(f"the focus never reached {name}")

    def sign_in(self, card=INES):
        self.scan(card)
        self.answer(PIN)
        self.wait_for("Hello")


@pytest.fixture
def printer():
    with PrinterSimulator() as simulator:
        yield simulator


@pytest.fixture
def open_kiosk(qtbot, server, printer, tmp_path):
    start_qt()
    with ExitStack() as running:

        def start(size=(1920, 1080), ils=None, **sections):
            ils = {"host": "127.0.0.1", "port": server.port, "transport": "tcp", **(ils or {})}
            settings = {
                "data_dir": str(tmp_path / "data"),
                "ils": {"user": "kiosk", "password": "secret", **ils},
                "printer": {"port": printer.port, "columns": 42},
                **sections,
            }
            clock = FakeClock()
            kiosk = running.enter_context(
                WatchedKiosk(Settings.model_validate(settings), clock=clock)
            )
            kiosk.window.show_sized(*size)
            return Visitor(kiosk, clock, qtbot)

        yield start


@pytest.fixture
def visitor(open_kiosk):
    return open_kiosk()
