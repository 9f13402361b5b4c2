"""Chooses which of the files that the settings name go into a backup."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

from kiosk.backup.archive import SETTINGS
from kiosk.backup.keys import KeyPlace, printable
from kiosk.config import Settings
from kiosk.config.paths import paths_in

# A client's certificate often has its private key in the same file.
_SECRET = re.compile("password|key|secret|token|webhook|client_certificate")
# A folder may hold more than the kiosk reads from it.
_READ_FROM_FOLDERS = re.compile(r"lendstand_.*\.(qm|ts)|(receipt|slip)\.txt", re.IGNORECASE)


@dataclass
class SettingsFiles:
    """The files that go into a backup, and the secret ones that are left out."""

    kept: dict[str, Path] = field(default_factory=dict)
    """By their names in the backup."""
    secret: list[Path] = field(default_factory=list)


def settings_files(settings: Settings, config: Path) -> SettingsFiles:
    files, named = SettingsFiles(), [config]
    for name, path in paths_in(settings):
        if name in ("data_dir", "journal.key_file"):
            continue
        if _SECRET.search(name):
            files.secret.append(path)
        elif path.is_dir():
            named += sorted(
                file for file in path.iterdir() if _READ_FROM_FOLDERS.fullmatch(file.name)
            )
        else:
            named.append(path)
    hidden = {path.resolve() for path in (*files.secret, KeyPlace(settings).path)}
    for path in map(_plain, named):
        if path.is_file() and path.resolve() not in hidden:
            files.kept[name_of(path, config)] = path
    return files


def without_secrets(files: SettingsFiles, config: Path) -> SettingsFiles:
    """Leaves out the settings file too, and any certificate that has a private key beside it."""
    kept = {
        name: path
        for name, path in files.kept.items()
        if not (path.samefile(config) or b"PRIVATE KEY-----" in path.read_bytes())
    }
    return SettingsFiles(kept, files.secret)


def name_of(path: Path, config: Path) -> str:
    """What a backup calls the file."""
    path, home = _plain(path), _plain(config).parent
    place = path.relative_to(home) if path.is_relative_to(home) else f"elsewhere{path}"
    return printable(f"{SETTINGS}{place}")


def _plain(path: Path) -> Path:
    return Path(os.path.normpath(path.absolute()))
