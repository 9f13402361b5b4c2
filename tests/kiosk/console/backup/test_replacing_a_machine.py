"""A kiosk with no settings yet becomes the one whose backup it is given."""

import os
import subprocess
import sys
from contextlib import closing

from drivers.simulators import ScannerSimulator
from kiosk.backup.making import make_sealed_backup
from kiosk.config import load_settings
from kiosk.console.pages.backup.settings_copy import copy_of, write_copy
from kiosk.journal import Entry, Kind, Private, Store
from tests.support.console import PASSWORD, ROOT, RunningConsole
from tests.support.library import INES, NOW, eventually, write_settings

PASSPHRASE = "a boat on the quiet river"


def backup_of_a_dead_kiosk(folder, server):
    folder.mkdir()
    settings = load_settings(
        config := write_settings(folder, server, "[speech]\nenabled = false\n")
    )
    with closing(Store(settings.data_dir)) as store:
        store.entries.add(Entry(kind=Kind.CHECKOUT, item="B1", at=NOW, offline=True), Private(INES))
    copy = write_copy(copy_of(config.read_text(), settings))
    with closing(make_sealed_backup(PASSPHRASE, settings, config, NOW, copy)) as sealed:
        return b"".join(sealed)


def test_a_first_run_takes_a_backup_and_then_its_settings(server, tmp_path):
    file = "old.sealed", backup_of_a_dead_kiosk(tmp_path / "dead", server)
    with ScannerSimulator() as scanner:
        new = RunningConsole(tmp_path, server, scanner, "")
    new.config.write_text(f'data_dir = "data"\n[console]\nlisten = "127.0.0.1:{new.port}"\n')
    command = [sys.executable, "-m", "kiosk", "run", "--first-run", "--config", new.config]
    environment = os.environ | {"PYTHONPATH": str(ROOT), "QT_QPA_PLATFORM": "offscreen"}
    new.process = subprocess.Popen(command, env=environment, stderr=subprocess.DEVNULL)
    try:
        eventually(new.is_listening, 60)
        browser = new.browser()
        page = browser.press("/backup", "Check the backup", file=file, passphrase=PASSPHRASE)
        browser.press(page, "Restore this backup", password=PASSWORD)
        browser.wait_for("/backup/restore/progress", "The backup is restored.")

        typed = {"ils.password": "secret"}
        page = browser.press("/backup/copy", "Copy settings", **typed)
        assert "have yet to reach the library system: 1" in page.text
        assert "Saved." in browser.press(page, "Copy settings", confirmed="on", **typed).text
        browser.wait_for("/", "Online.")
        browser.wait_for("/queue", "Loan: B1")
    finally:
        new.stop()
    assert "Unexpected error" not in new.log
