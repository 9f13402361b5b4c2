"""The key, and all that is done with it: sealing, keyed digests of cards, and hashes of PINs."""

import hashlib
import hmac
import logging
import os
import secrets
import unicodedata
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from drivers.system.permissions import is_private, make_private
from kiosk.journal.database import Fault, JournalError, explained
from kiosk.journal.files import create_whole

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.ciphers.aead import AESGCM

log = logging.getLogger(__name__)

CREDENTIAL = "lendstand-key"
_SHORTEST_KEY = 32
_NONCE_BYTES = 12
_SCRYPT_COST = 2**14
# Five passes at that cost is one of the settings that OWASP gives for passwords.
_PASSWORD_PASSES = 5


class Vault:
    """Encrypts, digests and hashes with the journal's key."""

    def __init__(self, key: bytes) -> None:
        self._key = key

    @cached_property
    def _cipher(self) -> "AESGCM":
        from cryptography.hazmat.primitives.ciphers.aead import AESGCM  # Slow to load.

        return AESGCM(self._keyed("seal", b""))

    @property
    def fingerprint(self) -> str:
        return self._keyed("fingerprint", b"").hex()

    def seal(self, text: str) -> bytes:
        nonce = os.urandom(_NONCE_BYTES)
        return nonce + self._cipher.encrypt(nonce, text.encode(), None)

    def unseal(self, sealed: bytes) -> str | None:
        """Decrypts what was sealed. None if it has been altered."""
        from cryptography.exceptions import InvalidTag

        with suppress(InvalidTag, ValueError):
            return self._cipher.decrypt(sealed[:_NONCE_BYTES], sealed[_NONCE_BYTES:], None).decode()
        return None

    def wrap(self, other: "Vault") -> str:
        """Seals another vault's key, for keeping in the journal."""
        return self.seal(other._key.hex()).hex()

    def unwrap(self, wrapped: str) -> "Vault":
        with suppress(ValueError):
            if key := self.unseal(bytes.fromhex(wrapped)):
                return Vault(bytes.fromhex(key))
        raise JournalError(Fault.DAMAGED, "the journal's wrapped key is damaged. Restore a backup")

    def digest(self, card: str) -> bytes:
        return self._keyed("card", card.casefold().encode())

    def hash_pin(self, pin: str) -> str:
        return self._hashed(pin, _SCRYPT_COST, os.urandom(16))

    def pin_matches(self, pin: str, hashed: str) -> bool:
        _, cost, salt, _ = hashed.split("$")
        return hmac.compare_digest(self._hashed(pin, int(cost), bytes.fromhex(salt)), hashed)

    def hash_password(self, password: str) -> str:
        return self._hashed_password(password, _SCRYPT_COST, _PASSWORD_PASSES, os.urandom(16))

    def password_matches(self, password: str, hashed: str) -> bool:
        _, cost, passes, salt, _ = hashed.split("$")
        again = self._hashed_password(password, int(cost), int(passes), bytes.fromhex(salt))
        return hmac.compare_digest(again, hashed)

    def _hashed_password(self, password: str, cost: int, passes: int, salt: bytes) -> str:
        # A phone and a desk may spell the same accented letter differently.
        text = unicodedata.normalize("NFC", password).encode(errors="replace")
        slow = hashlib.scrypt(
            self._keyed("password", text), salt=salt, n=cost, r=8, p=passes, dklen=32
        )
        return f"scrypt${cost}${passes}${salt.hex()}${slow.hex()}"

    def _hashed(self, pin: str, cost: int, salt: bytes) -> str:
        # Keyed as well as slow: no hash is slow enough to hide four digits by itself.
        slow = hashlib.scrypt(
            self._keyed("pin", pin.encode()), salt=salt, n=cost, r=8, p=1, dklen=32
        )
        return f"scrypt${cost}${salt.hex()}${slow.hex()}"

    def _keyed(self, purpose: str, data: bytes) -> bytes:
        return hmac.digest(self._key, purpose.encode() + b"\0" + data, "sha256")


def key_path(configured: Path | None, data_dir: Path) -> Path:
    credential = Path(os.environ.get("CREDENTIALS_DIRECTORY", os.devnull), CREDENTIAL)
    return configured or (credential if credential.exists() else data_dir / "key")


def open_vault(path: Path, fingerprint: str | None) -> Vault:
    """Reads and checks the key. It makes one only for a journal that has never had one."""
    try:
        if fingerprint is None and not path.exists():
            create_whole(path, lambda draft: draft.write_bytes(new_key()))
        key = path.read_bytes().strip()
        if path.name != CREDENTIAL and not is_private(path):
            log.warning("Others could read %s, so it has been made private", path)
            make_private(path)
    except OSError as error:
        if explained(error, path).fault is Fault.DISK_FULL:
            raise explained(error, path) from error
        raise _no_key(f"the journal's key {path} cannot be read: {error.strerror}") from error
    if len(key) < _SHORTEST_KEY:
        raise _no_key(f"{path} is too short to be the journal's key")
    vault = Vault(key)
    if fingerprint not in (None, vault.fingerprint):
        raise _no_key(f"{path} is not the key that the journal was written with")
    return vault


def new_key() -> bytes:
    return f"{secrets.token_hex(_SHORTEST_KEY)}\n".encode()


def _no_key(problem: str) -> JournalError:
    return JournalError(Fault.KEY, f"{problem}. Put the right key back; nothing has been deleted")
