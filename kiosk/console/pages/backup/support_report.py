"""Writes the report that a library sends to whoever supports its kiosk.

Each fact is chosen here by name, and the journal gives only counts. The logs hold nothing private.
"""

import os
import platform
import shutil
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import datetime
from importlib.metadata import version
from pathlib import Path

import tomlkit

from drivers.system.files import open_shared
from kiosk.backup.contents import read_contents
from kiosk.config import Settings
from kiosk.config.limits import MB
from kiosk.console.pages.backup.setting_kinds import Kind, as_table, written_settings
from kiosk.journal.store import JOURNAL

_LOG_BYTES = 200_000
_LEFT_OUT = "(left out)"


def support_report(
    text: str, settings: Settings, states: Mapping[str, object], now: datetime
) -> str:
    """`text` is that of the settings, and `states` is what the running kiosk says of itself."""
    parts = {
        "System": _lines(dict(_system(settings.data_dir, now))),
        "States": _lines(states),
        "Counts": _lines(_counts(settings.data_dir)),
        "Settings": text_without_secrets(text, settings),
        **{f"The end of {log.name}": _end_of(log) for log in _logs(settings.data_dir)},
    }
    sections = (f"== {title} ==\n{body.strip()}\n" for title, body in parts.items())
    return "\n".join(["Lendstand: report for support\n", *sections])


def _lines(facts: Mapping[str, object]) -> str:
    return "\n".join(f"{name}: {value}" for name, value in facts.items())


def _system(data_dir: Path, now: datetime) -> Iterator[tuple[str, object]]:
    yield "Made at", f"{now:%Y-%m-%d %H:%M:%S}"
    yield "Lendstand", version("lendstand")
    yield "Python", platform.python_version()
    yield "Qt", version("PySide6_Essentials")
    yield "SQLite", sqlite3.sqlite_version
    with suppress(OSError):
        yield "Distribution", platform.freedesktop_os_release()["PRETTY_NAME"]
    yield "Kernel", f"{platform.system()} {platform.release()} {platform.machine()}"
    yield "Processors", os.cpu_count()
    with suppress(OSError):
        yield "Free on the disk", f"{shutil.disk_usage(data_dir).free // MB} MB"


def _counts(data_dir: Path) -> dict[str, object]:
    try:
        journal = read_contents(data_dir / JOURNAL)
    except sqlite3.Error as error:
        return {"The journal cannot be read": error.sqlite_errorname}
    return {
        "Journal format": journal.format,
        "Entries": journal.entries,
        "Payments": journal.payments,
        "Waiting": len(journal.waiting),
        "In need of attention": len(journal.needing_attention),
        "Staff accounts": journal.staff,
        "Blocked cards": journal.blocked_cards,
    }


def text_without_secrets(text: str, settings: Settings) -> str:
    """Without the file's comments, where an old password may have been left."""
    values = {
        keys: _LEFT_OUT if kind in (Kind.SECRET, Kind.SECRET_FILE, Kind.UNKNOWN) else value
        for keys, kind, value in written_settings(text, settings)
    }
    return tomlkit.dumps(as_table(values))


def _logs(data_dir: Path) -> list[Path]:
    return [path for name in ("lendstand.log", "console.log") if (path := data_dir / name).exists()]


def _end_of(log: Path) -> str:
    try:
        with open_shared(log) as file:
            if file.seek(max(0, log.stat().st_size - _LOG_BYTES)):
                file.readline()
            return file.read(_LOG_BYTES).decode(errors="replace")
    except OSError as error:
        return f"It cannot be read: {error.strerror}"
