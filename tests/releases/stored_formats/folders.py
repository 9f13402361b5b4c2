"""Data folders as earlier releases left them."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

from tests.releases.stored_formats.write_formats import KEY

HERE = Path(__file__).parent


def samples(prefix):
    """The files of one kind, by their format's version."""
    found = {int(path.name.split("-")[1].split(".")[0]): path for path in HERE.glob(f"{prefix}-*")}
    return dict(sorted(found.items()))


def old_folder(folder, version=3):
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    (folder / "key").touch(0o600)
    (folder / "key").write_bytes(KEY)
    _load(samples("format")[version], folder / "journal.sqlite")
    _make_original(folder)
    return folder


def add_outbox(folder, version):
    _load(samples("outbox")[version], folder / "outbox.sqlite")


def add_alerts(folder, version):
    shutil.copyfile(samples("alerts")[version], folder / "alerts.json")


def _load(dump, file):
    with closing(sqlite3.connect(file)) as database:
        database.execute("PRAGMA journal_mode = WAL")
        database.executescript(dump.read_text(encoding="utf-8"))


def _make_original(folder):
    """From format 4 a journal names its own inode and its marker's, or is taken for a copy."""
    journal = folder / "journal.sqlite"
    with closing(sqlite3.connect(journal)) as database, database:
        for (text,) in database.execute("SELECT value FROM facts WHERE name = 'origin'").fetchall():
            generation, checkpointed, *_ = json.loads(text)
            (marker := folder / f"generation-{generation}").touch(0o600)
            identities = ([file.stat().st_ino, None] for file in (journal, marker))
            origin = json.dumps([generation, checkpointed, *identities])
            database.execute("UPDATE facts SET value = ? WHERE name = 'origin'", [origin])
