"""Keeps pictures and templates under `files/`, beside the settings file.

Each is named after its contents and never changed, so older settings still find what they named.
"""

import hashlib
import re
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from kiosk.config import SettingsError
from kiosk.config.loading import read_users_file
from kiosk.console.settings.places import FILES
from kiosk.journal.files import put_on_disk, replace_whole

_OURS = re.compile(r"picture-[0-9a-f]{16}\.[a-z]{3}|templates-[0-9a-f]{16}")


class StoredFiles:
    def __init__(self, settings_path: Path) -> None:
        self._settings_path = settings_path
        self._folder = settings_path.parent / FILES

    def keep_picture(self, content: bytes, suffix: str) -> str:
        """Returns the path to write in the settings."""
        name = f"picture-{_digest(content)}{suffix}"
        _write(self._folder / name, content)
        return f"{FILES}/{name}"

    def keep_templates(self, sources: Mapping[str, str]) -> str:
        """Returns the path of their folder, to write in the settings."""
        name = f"templates-{_digest(repr(sorted(sources.items())).encode())}"
        for file, source in sources.items():
            _write(self._folder / name / file, source.encode())
        return f"{FILES}/{name}"

    def clear_unnamed(self, in_use: str) -> None:
        """Removes what no settings name: those in use, nor any in a file beside them.

        The text is searched, since rejected settings may not be readable as settings.
        """
        with suppress(OSError, SettingsError):  # In doubt, everything stays.
            named = "\n".join([in_use, *map(read_users_file, self._settings_files())])
            for path in list(self._folder.iterdir()):
                if not _OURS.fullmatch(path.name) or path.name in named:
                    continue
                if path.is_dir():
                    shutil.rmtree(path)
                else:
                    path.unlink()

    def _settings_files(self) -> list[Path]:
        """The current, last good and rejected ones, any copy, and those of a second kiosk."""
        real = self._settings_path.resolve()
        found = {path for path in real.parent.iterdir() if path.name.startswith(real.name)}
        found.update(self._settings_path.parent.glob("*.toml*"))
        return sorted(path for path in found if path.is_file())


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    replace_whole(path, lambda draft: draft.write_bytes(content))
    for folder in path.parents[1:3]:
        put_on_disk(folder)
