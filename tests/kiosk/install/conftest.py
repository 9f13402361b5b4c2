"""A machine beneath a folder of the test's own, with a stand-in for systemd.

The installer's own code is real, and so are the settings, the journal and the backups.
"""

import os
from contextlib import closing
from pathlib import Path

import pytest

from kiosk.deploy import Machine
from kiosk.deploy.plan import STOP_FILE
from kiosk.install import kiosk_user
from kiosk.install.bootstrap import InstallError
from kiosk.install.installer import Installer
from kiosk.install.service import Service
from kiosk.install.system import System
from kiosk.journal import Store
from kiosk.journal.schema import MIGRATIONS


class StandIn(System):
    def __init__(self, root, monkeypatch):
        self.said, self.commands = [], []
        super().__init__(Machine(root), self.said.append)
        self.root, self._monkeypatch = root, monkeypatch
        self.config = root / "etc/lendstand/settings/lendstand.toml"
        self.data = root / "var/lib/lendstand"
        self.unit = root / "etc/systemd/system/lendstand.service"
        self.pid = self._starts = 0
        self.visit_seconds = 0
        self.visits_cut_short = self.login_prompts = 0
        self.fails_to_start = self.crashes = lambda: False
        self.older_format = len(MIGRATIONS)

    @property
    def version(self):
        link = self.root / "opt/lendstand/current"
        return link.resolve().name if link.is_symlink() else None

    def install(self, version, *arguments, wait=30):
        (self.root / "opt/lendstand/versions" / version).mkdir(parents=True, exist_ok=True)
        self.said.clear()
        Installer(self, Service(self, wait)).install(version, *arguments)

    def roll_back(self, **options):
        self.said.clear()
        Installer(self, Service(self, 30)).roll_back(**options)

    def store(self):
        return closing(Store(self.data, self.root / "etc/lendstand/key"))

    def files(self):
        """All but the journal's, which SQLite touches even to read."""
        files = (path for path in self.root.rglob("*") if path.is_file())
        return {path: path.read_bytes() for path in files if self.data not in path.parents}

    def run(self, *command, given=""):
        self.commands.append(" ".join(command))
        match command:
            case ("systemctl", "show", *_):
                return f"MainPID={self.pid}\nSubState={'running' if self.pid else 'dead'}\n"
            case ("systemctl", "stop", _):
                self._stop()
            case ("systemctl", "start" | "restart", *_):
                self._start()
            case ("install", "-d", *_, folder):
                Path(folder).mkdir(parents=True, exist_ok=True)
            case ("systemd-run", *_, "-c", _):
                return f"{self.older_format}\n"
            case ("systemd-run", *options):
                return self._as_the_kiosk(options, given)
        return ""

    def sleep(self, seconds):
        self.visit_seconds = max(0, self.visit_seconds - seconds)
        is_asked = self.machine.here(STOP_FILE).exists()
        if self.crashes() or (is_asked and not self.visit_seconds):
            self.pid = 0

    def _stop(self):
        if self.pid:
            self.visits_cut_short += self.visit_seconds > 0
            self.login_prompts += not self.machine.here(STOP_FILE).exists()
        self.pid = 0

    def _start(self):
        if self.fails_to_start():
            raise InstallError("systemctl failed: Job for lendstand.service failed")
        self._starts += 1
        self.pid = self.pid or self._starts

    def _as_the_kiosk(self, options, request):
        with self._monkeypatch.context() as patched:
            if any("LoadCredential" in option for option in options):
                folder = self.root.with_name("credentials")
                folder.mkdir(exist_ok=True)
                key = (self.root / "etc/lendstand/key").read_bytes()
                (folder / "lendstand-key").write_bytes(key)
                patched.setenv("CREDENTIALS_DIRECTORY", str(folder))
            return kiosk_user.answer(request)


@pytest.fixture
def machine(tmp_path, monkeypatch):
    umask = os.umask(0o022)
    yield StandIn(tmp_path / "root", monkeypatch)
    os.umask(umask)
