"""Chooses the key that encrypts the journal. A journal that exists never gets another."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from kiosk.deploy.machine import HOME_OF_SETTINGS, DeployError, Machine
from kiosk.journal.vault import CREDENTIAL, new_key

KEY = HOME_OF_SETTINGS / "key"
SEALED_KEY = HOME_OF_SETTINGS / "key.cred"


@dataclass(frozen=True)
class Key:
    path: Path
    credential: str | None
    """The unit's line that loads it. With `journal.key_file`, the kiosk reads it itself."""
    to_write: bytes | None = field(default=None, repr=False)


def choose_key(
    terminal: Machine, data_dir: Path, key_file: Path | None, *, follows_links: bool = True
) -> Key:
    """Without `follows_links`, a key in `data_dir` that is a link raises `OSError`."""
    if key_file is None and terminal.here(SEALED_KEY).exists():
        return Key(SEALED_KEY, f"LoadCredentialEncrypted={CREDENTIAL}:{SEALED_KEY}")
    path, credential = (key_file, None) if key_file else (KEY, f"LoadCredential={CREDENTIAL}:{KEY}")
    present = _read(terminal.here(path), follows_links or not path.is_relative_to(data_dir))
    earlier = None if key_file else _read(terminal.here(data_dir / "key"), follows_links)
    if present is not None:
        if earlier is not None and earlier.strip() != present.strip():
            raise DeployError(
                f"{path} and {data_dir / 'key'} are different keys. "
                "Move away the one that the journal was not written with"
            )
        return Key(path, credential)
    if earlier is None and terminal.here(data_dir / "journal.sqlite").exists():
        raise DeployError(f"{data_dir} holds a journal whose key is missing. Put it at {path}")
    return Key(path, credential, earlier or new_key())


def _read(path: Path, follows_links: bool) -> bytes | None:
    flags = os.O_RDONLY | (0 if follows_links else os.O_NOFOLLOW | os.O_NONBLOCK)
    try:
        with os.fdopen(os.open(path, flags), "rb") as file:
            return file.read()
    except (FileNotFoundError, NotADirectoryError):
        return None
