"""The real pcscd, with the simulated ACR1552U behind vpcd.

It has mounts and a network of its own, so it meets no other pcscd and no real reader.
"""

import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

import pytest

from drivers.simulators import Acr1552Simulator
from tests.support.library import eventually
from tests.support.machine import do_without

NAME = "ACS ACR1552 1S CL Reader PICC"
_VPCD = Path("/usr/lib/pcsc/drivers/serial/libifdvpcd.so")
_PATH = f"{os.environ['PATH']}:/usr/sbin:/sbin"
_UNSHARE = ("unshare", "--map-root-user", "--mount", "--net", "sh", "-ec")
_ISOLATE = """
    ip link set lo up
    [ ! -d /dev/bus/usb ] || mount -t tmpfs none /dev/bus/usb
    mount -t tmpfs none /run
    mkdir /run/pcscd
    mount --bind "$0" /run/pcscd
"""
_RUN = """
    "$@" &
    exec pcscd --foreground --auto-exit --critical --config "$0/readers" \
        $(pcscd --help | grep -o -e --disable-polkit)
"""


class Pcscd:
    def __init__(self, folder, reader):
        self.folder, self.reader = folder, reader
        self.socket = folder / "pcscd.comm"
        self._process = None

    def start(self, name=NAME, **environment):
        """With no name, it has no reader."""
        (self.folder / "readers").mkdir(exist_ok=True)
        entry = f'FRIENDLYNAME "{name}"\nDEVICENAME /dev/null:0x8C7B\nLIBPATH {_VPCD}\n'
        (self.folder / "readers/vpcd").write_text(entry if name else "")
        relay = [sys.executable, "-IS", Path(__file__).with_name("vpcd_relay.py")]
        host, port = self.reader.port.removeprefix("socket://").split(":")
        with socket.create_connection((host, port)) as line:
            self._process = subprocess.Popen(
                [*_UNSHARE, _ISOLATE + _RUN, self.folder, *relay, str(line.fileno())],
                env={"PATH": _PATH, **environment},
                pass_fds=[line.fileno()],
                start_new_session=True,
            )
        eventually(self.socket.exists)

    def freeze(self):
        self._process.send_signal(signal.SIGSTOP)
        os.waitpid(self._process.pid, os.WUNTRACED)

    def thaw(self):
        self._process.send_signal(signal.SIGCONT)

    def stop(self):
        if process := self._process:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()
        self._process = None
        for left_over in self.folder.glob("pcscd.*"):
            left_over.unlink()


@contextmanager
def private_pcscd(monkeypatch):
    """Not yet started. Until it is, PC/SC finds no service at all."""
    for program in ("pcscd", "ip", "unshare"):
        if not shutil.which(program, path=_PATH):
            do_without(program)
    if not _VPCD.exists():
        do_without("vsmartcard-vpcd")
    if not find_spec("smartcard"):
        do_without("pyscard")
    # Not under pytest's folder, since a socket's path must be short.
    with tempfile.TemporaryDirectory(dir="/tmp") as folder, Acr1552Simulator() as reader:
        trial = [*_UNSHARE, _ISOLATE, folder]
        tried = subprocess.run(trial, env={"PATH": _PATH}, capture_output=True, text=True)
        if tried.returncode:
            pytest.skip(f"This machine allows no private namespaces: {tried.stderr.strip()}")
        pcscd = Pcscd(Path(folder), reader)
        monkeypatch.setenv("PCSCLITE_CSOCK_NAME", str(pcscd.socket))
        monkeypatch.setattr("drivers.rfid.pcsc.service_slot._RETRY_SECONDS", 0)
        try:
            yield pcscd
        finally:
            pcscd.stop()
