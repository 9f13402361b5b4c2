"""Where the journal's key is, and whether a backup is to hold it or to supply it.

A key in `data_dir` goes into the backup. One that the library keeps apart stays apart.
"""

from pathlib import Path

from kiosk.backup.archive import KEY
from kiosk.config import Settings, limits
from kiosk.journal.vault import CREDENTIAL, Vault, key_path


class KeyPlace:
    """Where these settings keep the journal's key: in `data_dir`, in a file or in systemd."""

    def __init__(self, settings: Settings) -> None:
        self.path = key_path(settings.journal.key_file, settings.data_dir)
        self.is_in_data_dir = self.path.resolve() == (settings.data_dir / KEY).resolve()
        self.is_credential = not (settings.journal.key_file or self.is_in_data_dir)

    def __str__(self) -> str:
        if self.is_credential:
            return f"the systemd credential {CREDENTIAL} (/etc/lendstand/key, if deployed)"
        return printable(str(self.path))


def is_key(path: Path, fingerprint: str | None) -> bool:
    """Whether the file can be read, and is the key that a journal was written with."""
    try:
        return Vault(limits.KEY.read(path).strip()).fingerprint == fingerprint
    except (OSError, limits.TooLarge):
        return False


def printable(name: str) -> str:
    return "".join(character if character.isprintable() else "_" for character in name)
