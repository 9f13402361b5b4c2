"""Syncing, renaming and sharing files.

Windows will not rename or delete a file that is open, and syncs only what is open for writing.
"""

import ctypes
import os
import struct
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import IO, Any

if sys.platform == "win32":
    import msvcrt

    from drivers.system import win32

# A virus scanner opens each file that has changed, for a moment.
_PAUSES_WHILE_OPEN = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0)
# From statx(2), which Python does not offer. The layout is the same on every architecture.
_AT_FDCWD = -100
_STATX_BTIME = 0x800
_STATX_BYTES = 256
_BTIME_OFFSET = 80


def sync_file(file: Path) -> None:
    with file.open("r+b" if sys.platform == "win32" else "rb") as opened:
        os.fsync(opened)


def sync_folder(folder: Path) -> None:
    """Puts a folder's list of names on disk."""
    if sys.platform == "win32":
        how = win32.SHARE_ALL, win32.OPEN_EXISTING, win32.ANY_FILE_OR_FOLDER
        # NTFS can. Other file systems, and folders that are not ours, may refuse.
        with (
            suppress(OSError),
            win32.closing_handle(win32.create_file(folder, win32.WRITE, *how)) as handle,
        ):
            win32.library("kernel32").FlushFileBuffers(handle)
    else:
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def move(source: Path, target: Path) -> None:
    """Renames a file or a folder in one step, over any file that is there."""
    _once_closed(partial(source.replace, target))


def move_unless_there(source: Path, target: Path) -> None:
    """Like `move`, but raises `FileExistsError` sooner than replace anything."""
    if sys.platform == "win32":
        _once_closed(partial(source.rename, target))
    else:
        os.link(source, target)
        source.unlink()


def open_shared(file: Path) -> IO[bytes]:
    """Opens a file to read, and leaves others free to rename or delete it."""
    if sys.platform == "win32":
        handle = win32.create_file(file, win32.READ, win32.SHARE_ALL, win32.OPEN_EXISTING)
        return os.fdopen(msvcrt.open_osfhandle(handle.value or 0, os.O_NOINHERIT), "rb")
    return file.open("rb")


def made_ns(path: Path) -> int | None:
    """When a file was made, if the system keeps that where no program can set it.

    Windows does not: copying tools set it, and a new file inherits that of one just deleted.
    """
    statx, answer = _statx(), ctypes.create_string_buffer(_STATX_BYTES)
    if statx is None or statx(_AT_FDCWD, os.fsencode(path), 0, _STATX_BTIME, answer) != 0:
        return None
    (known,) = struct.unpack_from("=I", answer)
    seconds, nanoseconds = struct.unpack_from("=qI", answer, _BTIME_OFFSET)
    return seconds * 10**9 + nanoseconds if known & _STATX_BTIME and seconds else None


@cache
def _statx() -> Any:
    return None if sys.platform == "win32" else getattr(ctypes.CDLL(None), "statx", None)


def _once_closed(rename: Callable[[], object]) -> None:
    for pause in _PAUSES_WHILE_OPEN if sys.platform == "win32" else ():
        with suppress(PermissionError):
            rename()
            return
        time.sleep(pause)
    rename()
