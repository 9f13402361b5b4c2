"""The start screen keeps its word from its first frame, though part of the kiosk starts after."""

from contextlib import ExitStack

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QSignalSpy

from drivers.simulators import ScannerSimulator
from kiosk.app import Kiosk
from kiosk.config import Settings
from kiosk.demo.robot import Robot
from kiosk.ui.application import start_qt
from tests.support.library import INES, FakeClock
from tests.support.screens import ENTER


@pytest.fixture
def at_first_frame(qtbot, server, tmp_path, monkeypatch):
    """Starts a kiosk as `run` does, and acts on its first frame, before its threads have begun."""
    start_qt()
    monkeypatch.setattr("kiosk.ui.window._FRAME_PATIENCE_MILLISECONDS", 60_000)
    with ExitStack() as running:

        def start(act, **sections):
            account = {"user": "kiosk", "password": "secret", "transport": "tcp"}
            ils = {"host": "127.0.0.1", "port": server.port, **account}
            settings = {"data_dir": str(tmp_path), "ils": ils, "monitoring": {}, **sections}
            kiosk = Kiosk(Settings.model_validate(settings), clock=FakeClock())
            kiosk.presenter.monotonic = lambda: 5.0  # However slow the machine, no time passes.
            window, wait = kiosk.window, kiosk.window.wait_until_drawn
            frames = QSignalSpy(window.qt.frameSwapped)

            def wait_and_act():
                wait()
                assert frames.count() > 0
                act(Robot(window.qt))

            window.wait_until_drawn = wait_and_act
            window.show_sized(1920, 1080)
            running.enter_context(kiosk)
            return Robot(window.qt)

        yield start


def test_a_touch_is_answered(at_first_frame):
    robot = at_first_frame(lambda robot: robot.touch_at(robot.place_of("Return"), hastily=True))
    robot.wait_for("Scan an item to return it")


def test_a_wedge_scan_is_taken(at_first_frame):
    def scan(robot):
        for text in INES + "\r":
            key = ENTER if text == "\r" else ord(text)
            press = QKeyEvent(QEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier, text)
            QCoreApplication.postEvent(robot.window, press)

    at_first_frame(scan).wait_for("PIN")


def test_a_serial_scan_is_taken(at_first_frame, monkeypatch):
    monkeypatch.setattr("kiosk.devices.running._SCANNER_OPENING_SECONDS", 60)
    with ScannerSimulator() as scanner:
        section = {"driver": "serial", "port": scanner.port}
        at_first_frame(lambda _robot: scanner.scan(INES), scanner=section).wait_for("PIN")
