"""Tells a file from its copies, by what no program can set: its inode and when it was made.

Renaming, chown and chmod change neither. The device's number is left out, since a reboot can
change it. The inode alone would not do, as a copy often gets that of a file just deleted.
"""

import ctypes
import os
import struct
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

# From statx(2), which Python does not offer. The layout is the same on every architecture.
_AT_FDCWD = -100
_STATX_BTIME = 0x800
_STATX_BYTES = 256
_BTIME_OFFSET = 80


class Identity(NamedTuple):
    """What tells a file from a copy of it."""

    inode: int
    made_ns: int | None
    """None on a file system that does not keep it."""

    def matches(self, other: "Identity") -> bool:
        is_unknown = self.made_ns is None or other.made_ns is None
        return self.inode == other.inode and (is_unknown or self.made_ns == other.made_ns)


def identity_of(path: Path) -> Identity:
    return Identity(path.stat().st_ino, _made_ns(path))


def is_unused_copy(database: Path) -> bool:
    """Whether a database was last changed before its file was made, as `cp -a` leaves it."""
    made, status, log = _made_ns(database), database.stat(), Path(f"{database}-wal")
    changed = status.st_mtime_ns
    if log.exists() and log.stat().st_size:
        changed = max(changed, log.stat().st_mtime_ns)
    # A write under a clock that has been set back puts the ctime in the past too.
    return made is not None and changed < made <= status.st_ctime_ns


def _made_ns(path: Path) -> int | None:
    statx, answer = _statx(), ctypes.create_string_buffer(_STATX_BYTES)
    if statx is None or statx(_AT_FDCWD, os.fsencode(path), 0, _STATX_BTIME, answer) != 0:
        return None
    (known,) = struct.unpack_from("=I", answer)
    seconds, nanoseconds = struct.unpack_from("=qI", answer, _BTIME_OFFSET)
    return seconds * 10**9 + nanoseconds if known & _STATX_BTIME and seconds else None


@cache
def _statx() -> Any:
    return getattr(ctypes.CDLL(None), "statx", None)
