"""The whole kiosk: real screens, threads, client and drivers, against simulators on sockets."""

from contextlib import ExitStack

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible

from drivers.simulators import PrinterSimulator
from kiosk.app import Kiosk
from kiosk.config import Settings
from kiosk.demo.robot import Robot
from kiosk.ui.application import start_qt
from tests.support.library import INES, PIN, FakeClock


class Visitor(Robot):
    def __init__(self, kiosk, clock, qtbot):
        super().__init__(kiosk.window.qt)
        self.clock = clock
        self.sounds = []
        self.face = kiosk.face
        self._qtbot = qtbot
        kiosk.presenter.soundWanted.connect(self.sounds.append)

    def scan(self, barcode, suffix=Qt.Key.Key_Return):
        """As a keyboard wedge does."""
        for key in [*barcode, *filter(None, [suffix])]:
            self._qtbot.keyClick(self.window, key)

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

    def choose(self, name, key=Qt.Key.Key_Down):
        """By the arrow key and Enter alone."""
        self.wait_until(lambda: name in self.texts(), name)
        for _ in range(80):
            if self.focused() == name:
                return self.key(Qt.Key.Key_Return)
            self.key(key)
        raise AssertionError(f"the focus never reached {name}")

    def sign_in(self, card=INES):
        self.scan(card)
        self.enter(PIN)
        self.touch("OK")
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
            kiosk = running.enter_context(Kiosk(Settings.model_validate(settings), clock=clock))
            kiosk.window.show_sized(*size)
            return Visitor(kiosk, clock, qtbot)

        yield start


@pytest.fixture
def visitor(open_kiosk):
    return open_kiosk()
