"""Locks between processes. The system lets go of one when its process dies."""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

if sys.platform == "win32":
    from drivers.system import win32

FOLDER_LOCK = "folder.lock"
"""Windows cannot lock a folder, so this file in it is locked instead."""

_EXCLUSIVE, _AT_ONCE = 0x2, 0x1


def lockable(path: Path) -> Path:
    """What to open in order to lock a file or a folder."""
    return path / FOLDER_LOCK if sys.platform == "win32" and path.is_dir() else path


@contextmanager
def holding(descriptor: int, *, wait: bool) -> Iterator[bool]:
    """Locks an open file, and yields whether it got the lock. Close the file afterwards."""
    if sys.platform == "win32":
        kernel, handle = win32.library("kernel32"), win32.handle_of(descriptor)
        # An OVERLAPPED that names a byte far past the end, since a locked byte cannot be read.
        place = (ctypes.c_void_p * 4)(0, 0, 2**30, 0)
        had = kernel.LockFileEx(handle, _EXCLUSIVE | (0 if wait else _AT_ONCE), 0, 1, 0, place)
        if not had and win32.code_of(error := win32.last_error()) != win32.LOCK_VIOLATION:
            raise error
        try:
            yield bool(had)
        finally:
            if had:  # Closing would let go too, but only in Windows' own time.
                kernel.UnlockFileEx(handle, 0, 1, 0, place)
    else:
        import fcntl

        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX if wait else fcntl.LOCK_EX | fcntl.LOCK_NB)
            had = True
        except BlockingIOError:
            had = False
        yield had


def is_in_use(file: Path) -> bool:
    """Whether another process has a file open (on Windows), or has a lock on it (on Linux).

    Both hold for a SQLite database in WAL mode, for as long as it is open.
    """
    if not file.exists():
        return False
    if sys.platform == "win32":
        try:
            with win32.closing_handle(win32.create_file(file, win32.READ, 0, win32.OPEN_EXISTING)):
                return False
        except PermissionError as error:
            if win32.code_of(error) != win32.SHARING_VIOLATION:
                raise
            return True
    else:
        import fcntl

        with file.open("r+b") as opened:
            try:
                fcntl.lockf(opened, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except (BlockingIOError, PermissionError):
                return True
        return False
