"""A real cupsd of our own, on a private socket, with a raw queue to a network printer."""

import shutil
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.support.library import eventually

CUPSD = Path("/usr/sbin/cupsd")
QUEUE = "Receipts;$(x)&é"
_PROGRAMS = Path("/usr/lib/cups")
_SOCKET_BACKEND = _PROGRAMS / "backend" / "socket"
# CUPS's own comes only in the package that also brings Ghostscript. This says what it says.
_STAND_IN = """#!/bin/bash
address=${DEVICE_URI#socket://}
echo "STATE: +connecting-to-device" >&2
until exec 3<>"/dev/tcp/${address/:/\\/}"; do sleep 0.05; done 2>/dev/null
echo "STATE: -connecting-to-device" >&2
cat "$6" >&3
"""


@contextmanager
def running_cups(printer_port):
    """Yields the path of its socket. `Stopped` is a second queue, which is not running."""
    with TemporaryDirectory(dir="/tmp") as name:  # A socket's path must be short.
        folder = Path(name)
        _lay_out(folder, printer_port)
        command = [CUPSD, "-f", "-c", folder / "cupsd.conf", "-s", folder / "cups-files.conf"]
        with subprocess.Popen(command, stderr=sys.__stderr__) as cupsd:
            try:
                eventually(lambda: _answers(folder / "socket"))
                yield folder / "socket"
            finally:
                cupsd.terminate()


def _lay_out(folder, printer_port):
    folder.chmod(0o755)  # Under root, a backend runs as lp.
    for name in ("backend", "spool", "spool/tmp", "cache", "state"):
        (folder / name).mkdir()
    (folder / "daemon").symlink_to(_PROGRAMS / "daemon")
    backend = folder / "backend" / "socket"
    if _SOCKET_BACKEND.exists():
        shutil.copyfile(_SOCKET_BACKEND, backend)
    else:
        backend.write_text(_STAND_IN)
    backend.chmod(0o555)
    (folder / "cupsd.conf").write_text(f"Listen {folder}/socket\nBrowsing No\nWebInterface No\n")
    places = {
        "ServerRoot": "",
        "ServerBin": "",
        "RequestRoot": "spool",
        "TempDir": "spool/tmp",
        "CacheDir": "cache",
        "StateDir": "state",
        "AccessLog": "access.log",
        "ErrorLog": "error.log",
        "PageLog": "page.log",
        "Printcap": "printcap",
    }
    (folder / "cups-files.conf").write_text(
        "".join(f"{key} {folder / place}\n" for key, place in places.items())
    )
    (folder / "printers.conf").write_text(
        "".join(
            f"<Printer {queue}>\nDeviceURI {printer_port}\nState {state}\nAccepting Yes\n"
            "Shared No\n</Printer>\n"
            for queue, state in ((QUEUE, "Idle"), ("Stopped", "Stopped"))
        ),
        encoding="utf-8",
    )


def _answers(path):
    with socket.socket(socket.AF_UNIX) as probe:
        return probe.connect_ex(str(path)) == 0
