"""Seals a backup with a passphrase, so that it can hold the key and still leave the machine.

The file is `_START`, a salt, and then the backup in parts. Each part is encrypted with AES-GCM,
under a key that scrypt derives. Its nonce holds its number and whether it is the last, so no part
can be moved, dropped or added. All of this is a stored format.
"""

import hashlib
import os
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import IO, TYPE_CHECKING

from kiosk.backup.archive import damaged, too_new
from kiosk.backup.errors import WrongPassphrase

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.ciphers.aead import AESGCM

SHORTEST_PASSPHRASE = 12
_NAME = b"Lendstand sealed backup "
_START = _NAME + b"1\n"
_SALT_BYTES = _TAG_BYTES = 16
_PART_BYTES = 65_536


def is_sealed(file: Path) -> bool:
    with file.open("rb") as content:
        return content.read(len(_NAME)) == _NAME


def sealed_size(size: int) -> int:
    parts = size // _PART_BYTES + 2  # With the empty first one.
    return len(_START) + _SALT_BYTES + size + parts * _TAG_BYTES


def seal(plain: IO[bytes], passphrase: str) -> Iterator[bytes]:
    """Yields the sealed file, a part at a time."""
    salt = os.urandom(_SALT_BYTES)
    cipher = _cipher(passphrase, salt)
    # The first part is empty. It tells a wrong passphrase from damage further on.
    yield _START + salt + cipher.encrypt(_nonce(0, is_last=False), b"", _START)
    number, is_last = 0, False
    while not is_last:
        part = plain.read(_PART_BYTES)
        number, is_last = number + 1, len(part) < _PART_BYTES
        yield cipher.encrypt(_nonce(number, is_last=is_last), part, _START)


def unseal(file: Path, passphrase: str, plain: IO[bytes]) -> None:
    """Writes the backup that a sealed file holds. After `Refused`, what was written is no use."""
    from cryptography.exceptions import InvalidTag

    with file.open("rb") as sealed:
        start, salt, first = map(sealed.read, (len(_START), _SALT_BYTES, _TAG_BYTES))
        if len(first) < _TAG_BYTES:
            raise damaged(file)
        if start != _START:
            raise too_new(file)
        cipher, number, is_last = _cipher(passphrase, salt), 0, False
        try:
            cipher.decrypt(_nonce(0, is_last=False), first, _START)
            while not is_last:
                part = sealed.read(_PART_BYTES + _TAG_BYTES)
                number, is_last = number + 1, len(part) < _PART_BYTES + _TAG_BYTES
                plain.write(cipher.decrypt(_nonce(number, is_last=is_last), part, _START))
        except InvalidTag:
            wrong = WrongPassphrase(f"that is not the passphrase that {file} was sealed with")
            raise (damaged(file) if number else wrong) from None


def _cipher(passphrase: str, salt: bytes) -> "AESGCM":
    from cryptography.hazmat.primitives.ciphers.aead import AESGCM  # Slow to load.

    # It is copied from paper, perhaps years later, and on another keyboard.
    text = unicodedata.normalize("NFC", " ".join(passphrase.split())).encode(errors="replace")
    # One of the settings that OWASP gives for passwords. It takes 64 MB.
    return AESGCM(hashlib.scrypt(text, salt=salt, n=2**16, r=8, p=2, maxmem=2**27, dklen=32))


def _nonce(number: int, *, is_last: bool) -> bytes:
    return number.to_bytes(11) + bytes([is_last])
