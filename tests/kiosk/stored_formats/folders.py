"""Data folders as earlier releases left them."""

import sqlite3
from contextlib import closing
from pathlib import Path

from tests.kiosk.stored_formats.write_journal import KEY


def old_folder(folder, version=3):
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    (folder / "key").touch(0o600)
    (folder / "key").write_bytes(KEY)
    with closing(sqlite3.connect(folder / "journal.sqlite")) as database:
        database.execute("PRAGMA journal_mode = WAL")
        database.executescript(Path(__file__).with_name(f"format-{version}.sql").read_text())
    return folder
