"""The kiosk cannot be closed, and systemd hears from it only while it could serve a patron."""

import os
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import ExitStack, suppress
from pathlib import Path

import pytest
from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QWindow

from kiosk.app import Kiosk
from kiosk.config import load_settings
from kiosk.runtime.watchdog import heartbeats_of, watchdog
from kiosk.ui.application import start_qt
from tests.support.library import FakeClock, eventually, write_settings

ROOT = Path(__file__).parents[2]
PERIOD_MICROSECONDS = 40_000
# Time for ten beats. Where none may come, a slow machine only makes that surer.
A_WHILE_MILLISECONDS = 100
# The real command. As soon as it runs, it is asked to close, and if it will not, to quit.
ASKED_TO_CLOSE = [
    sys.executable,
    "-c",
    """
from PySide6.QtCore import QTimer
from kiosk.cli import main
from kiosk.ui.application import start_qt
def ask():
    if not qt.thread().loopLevel():
        return QTimer.singleShot(10, ask)
    print(closed := qt.topLevelWindows()[0].close())
    closed or qt.quit()
qt = start_qt()
QTimer.singleShot(0, ask)
main()
""",
]


class Systemd:
    def __init__(self, channel, address):
        channel.bind(address.replace("@", "\0"))
        channel.setblocking(False)
        self._channel = channel
        self.environment = {"NOTIFY_SOCKET": address, "WATCHDOG_USEC": str(PERIOD_MICROSECONDS)}

    def news(self):
        heard = []
        with suppress(BlockingIOError):
            while True:
                heard.append(self._channel.recv(100).decode())
        return heard


@pytest.fixture
def channel():
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as opened:
        yield opened


@pytest.fixture
def systemd(channel, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # The whole path can be too long for the address of a socket.
    systemd = Systemd(channel, "notify")
    for name, value in systemd.environment.items():
        monkeypatch.setenv(name, value)
    return systemd


@pytest.fixture
def kiosk(qtbot, server, tmp_path):
    start_qt()
    with Kiosk(load_settings(write_settings(tmp_path, server))) as running:
        yield running


class Watched(ExitStack):
    """The real kiosk under its watchdog. Only the watchdog's patience runs on a false clock."""

    def __init__(self, kiosk, systemd, qtbot):
        super().__init__()
        self.clock, self._systemd, self._qtbot = FakeClock(), systemd, qtbot
        self.enter_context(
            watchdog(heartbeats_of(*kiosk.vital_threads, None, self.clock.monotonic))
        )
        self.assert_fed()

    def block(self, thread):
        blocked, release = threading.Event(), threading.Event()
        self.callback(release.set)
        thread.submit(lambda _owned: (blocked.set(), release.wait(60)))
        assert blocked.wait(30)
        self.assert_fed()  # By now a question waits behind the job.
        return release

    def assert_fed(self):
        self._systemd.news()
        self._qtbot.waitUntil(lambda: "WATCHDOG=1" in self._systemd.news(), timeout=30_000)

    def assert_starved(self):
        self._systemd.news()
        self._qtbot.wait(A_WHILE_MILLISECONDS)
        assert self._systemd.news() == []


@pytest.fixture
def watched(kiosk, systemd, qtbot):
    with Watched(kiosk, systemd, qtbot) as watching:
        yield watching


def test_the_real_command_stays_open_and_reports_until_sigterm(server, tmp_path, channel):
    systemd = Systemd(channel, f"@lendstand-test-{os.getpid()}")
    command = [*ASKED_TO_CLOSE, "run", "--config", write_settings(tmp_path, server)]
    heard = []
    environment = os.environ | systemd.environment
    with subprocess.Popen(command, cwd=ROOT, env=environment, stdout=subprocess.PIPE) as kiosk:
        try:
            eventually(lambda: heard.extend(systemd.news()) or len(heard) > 3, 60)
            eventually(lambda: server.received("99"))
            kiosk.send_signal(signal.SIGTERM)
            eventually(lambda: heard.extend(systemd.news()) or kiosk.poll() is not None, 30)
        finally:
            kiosk.kill()
        assert kiosk.stdout.read() == b"False\n"
    first, *between, last = heard + systemd.news()
    assert (first, set(between), last) == ("READY=1", {"WATCHDOG=1"}, "STOPPING=1")
    assert (kiosk.returncode, server.received("99")[-1].fixed["status"]) == (0, "2")


def test_a_blocked_desk_starves_the_watchdog_until_it_recovers(watched, kiosk, caplog):
    release = watched.block(kiosk.vital_threads[0])
    watched.clock.advance(11)
    watched.assert_starved()
    release.set()
    watched.assert_fed()
    assert caplog.text.count("The desk thread has not answered") == 1


def test_a_blocked_screen_starves_the_watchdog(watched, systemd):
    systemd.news()
    time.sleep(A_WHILE_MILLISECONDS / 1000)  # This is Qt's thread.
    assert systemd.news() == []
    watched.assert_fed()


def test_the_library_may_wait_on_a_slow_server_but_not_for_ever(watched, kiosk):
    watched.block(kiosk.vital_threads[1])
    watched.clock.advance(290)
    watched.assert_fed()
    watched.clock.advance(11)
    watched.assert_starved()


def test_patience_grows_with_the_timeout_and_questions_do_not_pile_up():
    class Busy(list):
        submit = list.append

    clock, library = FakeClock(), Busy()
    heartbeat = heartbeats_of(Busy(), library, 120, clock.monotonic)["library"]
    verdicts = []
    for seconds in (0, 3599, 2):
        clock.advance(seconds)
        heartbeat.ask()
        verdicts.append(heartbeat.responding)
    assert (verdicts, len(library)) == ([True, True, False], 1)


def test_a_server_that_is_down_and_a_printer_that_hangs_are_no_reason_to_restart(
    qtbot, server, tmp_path, systemd
):
    start_qt()
    server.stop()
    with socket.create_server(("127.0.0.1", 0)) as mute:
        printer = f'[printer]\nport = "socket://127.0.0.1:{mute.getsockname()[1]}"\n'
        settings = load_settings(write_settings(tmp_path, server, printer))
        with Kiosk(settings) as kiosk, Watched(kiosk, systemd, qtbot) as watched:
            for _ in range(3):
                watched.clock.advance(3600)
                watched.assert_fed()
            mute.close()


@pytest.mark.parametrize("change", [{"WATCHDOG_PID": "99999999"}, {"WATCHDOG_USEC": "soon"}])
def test_a_watchdog_that_is_not_ours_is_not_fed(qtbot, systemd, monkeypatch, change):
    start_qt()
    monkeypatch.setenv(*change.popitem())
    with watchdog({}):
        assert "NOTIFY_SOCKET" not in os.environ
        qtbot.wait(A_WHILE_MILLISECONDS)
        QCoreApplication.processEvents()
    assert systemd.news() == ["READY=1", "STOPPING=1"]


def test_a_socket_that_has_gone_is_logged_once(qtbot, systemd, channel, caplog):
    start_qt()
    channel.close()
    with watchdog({}):
        qtbot.wait(A_WHILE_MILLISECONDS)
    assert caplog.text.count("systemd cannot be told") == 1


def test_the_window_cannot_be_closed_shrunk_or_put_away(kiosk, qtbot):
    window = kiosk.window.qt
    kiosk.window.show_full_screen()
    assert not window.close()
    qtbot.keyClick(window, Qt.Key.Key_F4, Qt.KeyboardModifier.AltModifier)
    for key in (Qt.Key.Key_Q, Qt.Key.Key_W):
        qtbot.keyClick(window, key, Qt.KeyboardModifier.ControlModifier)
    assert window.visibility() is QWindow.Visibility.FullScreen
    for meddle in (window.showMinimized, window.showNormal):
        meddle()
        qtbot.waitUntil(
            lambda: window.visibility() is QWindow.Visibility.FullScreen, timeout=30_000
        )


def test_closing_the_demos_window_ends_the_demo():
    command = [*ASKED_TO_CLOSE, "demo"]
    demo = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=60)
    assert (demo.returncode, demo.stdout) == (0, "True\n")
