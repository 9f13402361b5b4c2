"""A kiosk with no settings yet, on a desktop of its own, and somebody who reads its screen."""

import hashlib
import os
import pickle
import re
import ssl
import subprocess
import sys
from contextlib import closing, contextmanager
from datetime import datetime

from kiosk.journal import Store
from tests.support.console import ADMINISTRATOR, PASSWORD, ROOT, Browser
from tests.support.desktop import Desktop, ScreenReader, missing_parts
from tests.support.library import small_library
from tests.support.machine import do_without
from tests.support.monitoring import free_port

CODE = re.compile(r"[0-9A-Z]{3}-[0-9A-Z]{3}-[0-9A-Z]{3}")
# Linux lists no pseudo-terminal as a port, and a test must not find this machine's own devices.
PLUGS_IN = """import pathlib, pickle, drivers.ports
listed = pathlib.Path(__file__).with_name("ports")
drivers.ports.plugged_in = lambda: pickle.loads(listed.read_bytes())
"""


class NewKiosk:
    """`lendstand run --first-run`, with its console on loopback."""

    def __init__(self, folder, desktop):
        self.desktop, self.port = desktop, free_port()
        self.config, self.data_dir = folder / "kiosk.toml", folder / "data"
        self.config.write_text(
            f'data_dir = "data"  # By the installer.\n[console]\nlisten = "127.0.0.1:{self.port}"\n'
            "[speech]\nenabled = false\n"
        )
        self.url = f"https://127.0.0.1:{self.port}/"
        self.screen = ScreenReader(desktop)
        self._machine = folder / "machine"
        self._machine.mkdir()
        (self._machine / "sitecustomize.py").write_text(PLUGS_IN)
        desktop.environment["PYTHONPATH"] = f"{ROOT}{os.pathsep}{self._machine}"
        self.plug_in()

    def plug_in(self, *ports):
        """Sets the `Port`s that the machine lists."""
        (self._machine / "ports").write_bytes(pickle.dumps(list(ports)))

    def start(self):
        """Returns the screen's accessibility tree, once the console's address is on it."""
        command = [sys.executable, "-m", "kiosk", "run", "--config", self.config, "--first-run"]
        self.process = self.desktop.start(*command, stderr=subprocess.DEVNULL)
        return self.screen.wait_for(self.url)

    def stop(self):
        self.process.terminate()
        return self.process.wait(30)

    def read_code(self):
        tree = self.screen.wait_until(lambda tree: any(map(CODE.fullmatch, tree.names())))
        return next(filter(CODE.fullmatch, tree.names()))

    def fingerprint(self):
        """Of the certificate that a browser is given."""
        pem = ssl.get_server_certificate(("127.0.0.1", self.port))
        return hashlib.sha256(ssl.PEM_cert_to_DER_cert(pem)).digest().hex(":").upper()

    def first_administrator(self):
        """A browser that has used the code, and is signed in."""
        browser = Browser(self.port)
        typed = {"name": ADMINISTRATOR, "password": PASSWORD, "password_again": PASSWORD}
        assert browser.press("/", "Begin", code=self.read_code(), **typed).status == 200
        return browser

    def store(self):
        return closing(Store(self.data_dir))

    @property
    def log(self):
        return "".join(path.read_text() for path in sorted(self.data_dir.glob("*.log")))


@contextmanager
def new_kiosk(folder, **environment):
    if missing := missing_parts():
        do_without(", ".join(missing))
    with Desktop() as desktop:
        desktop.open().environment |= environment
        kiosk = NewKiosk(folder, desktop)
        kiosk.start()
        yield kiosk
        kiosk.stop()
        assert "Unexpected error" not in kiosk.log


def library_of_today():
    """Its clock agrees with this machine's, which the test of the library system checks."""
    library = small_library()
    library.now = datetime.now
    return library
