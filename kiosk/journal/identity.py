"""Tells a file from its copies, by what no program can set: its inode and when it was made.

Renaming, chown and chmod change neither. The device's number is left out, since a reboot can
change it. The inode alone would not do, as a copy often gets that of a file just deleted.
On Windows it does: NTFS counts the uses of each file record, and the count is part of the number.
"""

from pathlib import Path
from typing import NamedTuple

from drivers.system.files import made_ns


class Identity(NamedTuple):
    """What tells a file from a copy of it."""

    inode: int
    made_ns: int | None
    """None on a file system that does not keep it."""

    def matches(self, other: "Identity") -> bool:
        is_unknown = self.made_ns is None or other.made_ns is None
        return self.inode == other.inode and (is_unknown or self.made_ns == other.made_ns)


def identity_of(path: Path) -> Identity:
    return Identity(path.stat().st_ino, made_ns(path))


def is_unused_copy(database: Path) -> bool:
    """Whether a database was last changed before its file was made, as `cp -a` leaves it."""
    made, status, log = made_ns(database), database.stat(), Path(f"{database}-wal")
    changed = status.st_mtime_ns
    if log.exists() and log.stat().st_size:
        changed = max(changed, log.stat().st_mtime_ns)
    # A write under a clock that has been set back puts the ctime in the past too.
    return made is not None and changed < made <= status.st_ctime_ns
