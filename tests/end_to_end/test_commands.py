"""The real program, in a process of its own."""

import os
import signal
import subprocess
import sys

import pytest
from PySide6.QtGui import QImage

from tests.support.library import eventually, write_settings

LENDSTAND = [sys.executable, "-m", "kiosk"]


@pytest.fixture
def config(server, tmp_path):
    return write_settings(tmp_path, server)


def test_the_tour(tmp_path):
    command = [*LENDSTAND, "demo", "--tour", "pictures", "--size", "1024x768", "--protocol", "3.00"]
    tour = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (tour.returncode, tour.stderr) == (0, "")
    assert "Card ****4471" in tour.stdout
    pictures = sorted((tmp_path / "pictures").iterdir())
    assert len({picture.read_bytes() for picture in pictures}) == len(pictures) > 20
    assert QImage(str(pictures[0])).size().toTuple() == (1024, 768)


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_a_production_run_loads_no_simulator_and_stops_when_told(config, server, tmp_path, stop):
    listing = """
import atexit, sys
atexit.register(lambda plain=__import__: print(*sys.modules, f"hooked={__import__ is not plain}"))
import kiosk.__main__
"""
    command = [sys.executable, "-c", listing, "run", "--config", config]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as kiosk:
        try:
            log = tmp_path / "data" / "lendstand.log"
            eventually(lambda: log.exists() and "The kiosk is running" in log.read_text(), 60)
            eventually(lambda: server.received("99"))
            kiosk.send_signal(stop)
            modules = kiosk.communicate(timeout=30)[0]
        finally:
            kiosk.kill()
    assert kiosk.returncode == 0
    assert server.received("99")[-1].fixed["status"] == "2"
    assert "kiosk.app" in modules
    assert "hooked=False" in modules
    assert not any(
        name in modules
        for name in ("simulator", "kiosk.demo", "jinja2", " escpos", "paramiko", " nfc")
    )


def test_the_first_visit_can_be_collected_and_a_signal_as_threads_start_is_heeded(config, server):
    script = """
import gc, signal
from kiosk.app import Kiosk
from kiosk.circulation.visit import Visit
from kiosk.cli import main
def start_and_signal(kiosk, start=Kiosk.__enter__):
    print(sum(type(thing) is Visit for thing in gc.get_objects()))  # None that is frozen.
    start(kiosk)
    signal.raise_signal(signal.SIGTERM)
Kiosk.__enter__ = start_and_signal
main()
"""
    command = [sys.executable, "-c", script, "run", "--config", config]
    run = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert (run.returncode, run.stdout) == (0, "1\n")
    assert server.received("99")[-1].fixed["status"] == "2"


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_no_display_is_a_clear_error(config):
    unset = ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY")
    bare = {name: value for name, value in os.environ.items() if name not in unset}
    run = subprocess.run([*LENDSTAND, "run", "--config", config], env=bare, capture_output=True)
    assert run.returncode == 2
    assert b"Error: there is no display" in run.stderr


def test_loading_the_sounds_is_quiet_and_gives_qt_no_python_to_call_from_the_loader():
    script = """
import PySide6.QtCore as core
del core.qInstallMessageHandler
from kiosk.ui.application import start_qt
from kiosk.ui.sounds import Sounds
Sounds(start_qt()).play("good")
core.qWarning("heard again")
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=60)
    assert (run.returncode, run.stderr) == (0, "heard again\n")
