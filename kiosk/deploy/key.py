"""Which key the journal gets. A journal that exists never gets another."""

from dataclasses import dataclass, field
from pathlib import Path

from kiosk.deploy.terminal import HOME_OF_SETTINGS, DeployError, Terminal
from kiosk.journal.vault import CREDENTIAL, new_key

KEY = HOME_OF_SETTINGS / "key"
SEALED_KEY = HOME_OF_SETTINGS / "key.cred"


@dataclass(frozen=True)
class Key:
    path: Path
    credential: str | None
    """The unit's line that loads it. With `journal.key_file`, the kiosk reads it itself."""
    to_write: bytes | None = field(default=None, repr=False)


def choose_key(terminal: Terminal, data_dir: Path, key_file: Path | None) -> Key:
    if key_file is None and terminal.here(SEALED_KEY).exists():
        return Key(SEALED_KEY, f"LoadCredentialEncrypted={CREDENTIAL}:{SEALED_KEY}")
    path, credential = (key_file, None) if key_file else (KEY, f"LoadCredential={CREDENTIAL}:{KEY}")
    present = _read(terminal.here(path))
    earlier = None if key_file else _read(terminal.here(data_dir / "key"))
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


def _read(path: Path) -> bytes | None:
    return path.read_bytes() if path.exists() else None
