"""Locks between processes. The system lets go of one when its process dies."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from drivers.system.locks import holding, lockable
from drivers.system.permissions import make_private_folder
from kiosk.journal.database import explained


@contextmanager
def locked(path: Path, *, wait: bool = False) -> Iterator[bool]:
    """Locks a file or a folder for the block, and yields whether it got the lock."""
    try:
        descriptor = _open(lockable(path))
    except OSError as error:
        raise explained(error, path) from error
    try:
        with holding(descriptor, wait=wait) as had:
            yield had
    finally:
        os.close(descriptor)


def _open(path: Path) -> int:
    try:
        return os.open(path, os.O_RDONLY)
    except FileNotFoundError:
        make_private_folder(path.parent)
        return os.open(path, os.O_RDONLY | os.O_CREAT, 0o600)
