"""Puts new settings on trial, so that the kiosk can go back if it cannot start on them.

Each step is a file beside the settings, so a crash or a power cut during a trial also ends in the
last good settings.
"""

import hashlib
import stat
from contextlib import suppress
from pathlib import Path

from drivers.system.files import move
from kiosk.config import SettingsError, load_settings
from kiosk.config.loading import read_users_file
from kiosk.journal.files import put_on_disk, replace_whole
from kiosk.supervisor.protocol import ChangedElsewhere


def digest_of(content: bytes) -> str:
    """Stands for one version of the settings file."""
    return hashlib.sha256(content).hexdigest()


class SettingsTrial:
    def __init__(self, path: Path) -> None:
        self._path = path = path.resolve()  # So that a link stays a link.
        self._last_good = path.with_name(f"{path.name}.last-good")
        self._begun = path.with_name(f"{path.name}.on-trial")
        self._rejected = path.with_name(f"{path.name}.rejected")

    @property
    def is_pending(self) -> bool:
        """Whether the file has settings that the kiosk has yet to start on."""
        return self._last_good.exists()

    @property
    def has_begun(self) -> bool:
        return self._begun.exists() and self.is_pending

    def propose(self, text: str, based_on: str, in_use: str) -> None:
        """Replaces the file, if it still has the digest that the change is `based_on`."""
        if digest_of(self._path.read_bytes()) != based_on:
            raise ChangedElsewhere
        if not self.is_pending:
            self._begun.unlink(missing_ok=True)  # A power cut may have left it from the last trial.
            self._write(self._last_good, in_use)
        self._write(self._path, text)

    def cover_edits(self, in_use: str) -> None:
        """Puts a file that was edited by hand on trial too, when a running kiosk starts afresh."""
        if self.is_pending:
            return
        with suppress(SettingsError):
            if read_users_file(self._path) == in_use:
                return
        with suppress(OSError):  # The kiosk may not be allowed to write there.
            self._write(self._last_good, in_use)

    def begin(self) -> None:
        if self.is_pending:
            self._write(self._begun, "")

    def suspend(self) -> None:
        """For a kiosk that is told to stop during a trial, which says nothing of the settings."""
        if self.has_begun:
            self._begun.unlink()

    def accept(self) -> None:
        if self.is_pending:
            self._last_good.unlink()
            self._begun.unlink(missing_ok=True)
            put_on_disk(self._path.parent)

    def go_back(self) -> None:
        """Puts the last good settings back, and keeps the others beside them."""
        if self._path.exists():
            self._write(self._rejected, self._path.read_bytes())
        move(self._last_good, self._path)
        self._begun.unlink(missing_ok=True)
        put_on_disk(self._path.parent)

    def recover(self) -> str | None:
        """Gives up new settings that the program died on or cannot read, and says why."""
        if not self.is_pending:
            return None
        try:
            load_settings(self._path)
            if not self.has_begun:
                return None
            problem = "the kiosk stopped while it was starting on the new settings"
        except SettingsError as error:
            problem = str(error)
        self.go_back()
        return problem

    def _write(self, path: Path, content: str | bytes) -> None:
        mode = stat.S_IMODE(self._path.stat().st_mode)

        def fill(draft: Path) -> None:
            draft.write_bytes(content.encode() if isinstance(content, str) else content)
            draft.chmod(mode)

        replace_whole(path, fill)
