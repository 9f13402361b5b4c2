"""The example driver, installed by pip into a folder of its own and used by the real command."""

import json
import os
import subprocess
import sys
import time
import tomllib
from pathlib import Path
from zipfile import ZipFile

import pytest

from drivers.simulators import ScannerSimulator
from drivers.simulators.loopback import LoopbackDevice
from tests.support.library import INES, eventually, write_settings

ROOT = Path(__file__).parents[3]
EXAMPLE = ROOT / "examples" / "text_printer"
# The real command, whose buttons are pressed by the lines of its standard input.
WITH_BUTTONS = """
import sys, threading
from kiosk.app import Kiosk
from kiosk.cli import main
def start_and_listen(kiosk, start=Kiosk.__enter__):
    def listen():
        for line in sys.stdin:
            kiosk.presenter.press(line.strip())
    threading.Thread(target=listen, daemon=True).start()
    return start(kiosk)
Kiosk.__enter__ = start_and_listen
main()
"""


class PlainPrinter(LoopbackDevice):
    paper = b""

    def _serve(self, peer):
        while data := peer.recv(4096):
            self.paper += data


def pack_wheel(folder):
    """Packs what the example's pyproject.toml declares. Its build backend would need a network."""
    declared = tomllib.loads((EXAMPLE / "pyproject.toml").read_text())
    project = declared["project"]
    package, version = project["name"], project["version"]
    stem = f"{package.replace('-', '_')}-{version}"
    metadata = {
        "METADATA": f"Metadata-Version: 2.1\nName: {package}\nVersion: {version}",
        "WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any",
        "RECORD": "",
        "entry_points.txt": "".join(
            f"[{group}]\n" + "".join(f"{name} = {place}\n" for name, place in points.items())
            for group, points in project["entry-points"].items()
        ),
    }
    path = folder / f"{stem}-py3-none-any.whl"
    with ZipFile(path, "w") as wheel:
        for name in declared["tool"]["hatch"]["build"]["targets"]["wheel"]["include"]:
            wheel.write(EXAMPLE / name, name)
        for name, text in metadata.items():
            wheel.writestr(f"{stem}.dist-info/{name}", text)
    return path


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The environment of a machine that has the example."""
    folder = tmp_path_factory.mktemp("example")
    pip = [sys.executable, "-m", "pip", "--isolated", "--disable-pip-version-check", "install"]
    options = ["--no-index", "--no-cache-dir", "--target", folder / "site"]
    subprocess.run([*pip, *options, pack_wheel(folder)], check=True, capture_output=True)
    return os.environ | {"PYTHONPATH": os.pathsep.join([str(ROOT), str(folder / "site")])}


def lendstand(environment, *arguments):
    command = [sys.executable, "-m", "kiosk", *map(str, arguments)]
    return subprocess.run(command, env=environment, cwd=ROOT, capture_output=True, text=True)


def section(port):
    return f'[printer]\ndriver = "text"\nport = "{port}"\nfeed_lines = 6\n'


def test_doctor_runs_its_check(installed, server, tmp_path):
    with PlainPrinter() as printer:
        config = write_settings(tmp_path, server, section(printer.port))
        done = lendstand(installed, "doctor", "--config", config, "--json")
    found = {check["check"]: check for check in json.loads(done.stdout)["checks"]}
    assert found["printer"]["grade"] == "ok"
    assert found["printer"]["detail"] == f"{printer.port} opens, and takes plain text"
    assert printer.paper == b""


def test_deploy_writes_its_udev_rule(installed, tmp_path):
    config = tmp_path / "etc/lendstand/lendstand.toml"
    config.parent.mkdir(parents=True)
    ils = '[ils]\nhost = "localhost"\nport = 1\n'
    config.write_text(f'data_dir = "/var/lib/lendstand"\n{ils}{section("/dev/usb/lp3")}')
    options = ["--root", tmp_path, "--program", "/opt/lendstand/bin/lendstand"]
    done = lendstand(installed, "deploy", "--config", config, *options)
    assert done.returncode == 0, done.stderr
    rules = (tmp_path / "etc/udev/rules.d/99-lendstand.rules").read_text()
    assert '# printer.port\nSUBSYSTEM=="tty|usbmisc|printer", KERNEL=="lp3", GROUP=' in rules


def test_the_running_kiosk_prints_a_receipt_on_it(installed, server, tmp_path):
    with PlainPrinter() as printer, ScannerSimulator() as scanner:
        sections = "[patrons]\npin = false\n[screen]\nsound = false\n"
        sections += f'[scanner]\ndriver = "serial"\nport = "{scanner.port}"\n'
        config = write_settings(tmp_path, server, sections + section(printer.port))
        command = [sys.executable, "-c", WITH_BUTTONS, "run", "--config", config]
        with subprocess.Popen(command, env=installed, cwd=ROOT, stdin=subprocess.PIPE) as kiosk:

            def press(button):
                os.write(kiosk.stdin.fileno(), f"{button}\n".encode())

            def repeat(step, until):
                """A scan or a press that comes before its screen is ignored."""
                eventually(lambda: until() or step() or time.sleep(0.1), 60)

            try:
                eventually(lambda: server.received("99"), 60)
                repeat(lambda: scanner.scan(INES), until=lambda: server.received("63"))
                repeat(lambda: scanner.scan("B1"), until=lambda: server.received("11"))
                press("finish")
                repeat(lambda: press("print_receipt"), lambda: printer.paper.endswith(b"\r\n" * 7))
            finally:
                kiosk.kill()
    assert server.library.copies["B1"].loan.card == INES
    assert b"B1" in printer.paper


def test_without_the_package_the_driver_is_unknown(server, tmp_path):
    config = write_settings(tmp_path, server, section("/dev/usb/lp0"))
    done = lendstand(os.environ, "doctor", "--config", config)
    assert done.returncode == 2
    assert (
        "printer.driver: 'text' cannot be used: write 'escpos', 'spooler' or 'none'." in done.stderr
    )
