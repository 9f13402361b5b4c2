"""Keeps the tests' temporary files in memory, where a sync costs nothing."""

import os
import shutil
import tempfile

MEMORY = "/dev/shm"
# Named outright, since /tmp is in memory on many systems.
DISK = "/var/tmp"
# A run leaves about 250 MB, and pytest keeps three. A container often has only 64 MB.
_ROOM_BYTES = 2 * 10**9


def move_to_memory():
    """For this process and those that it starts, unless TMPDIR says where they are to go."""
    if "TMPDIR" not in os.environ and _is_fit(MEMORY):
        os.environ["TMPDIR"] = tempfile.tempdir = MEMORY


def _is_fit(folder):
    """Some tests run programs that they have written there."""
    return (
        hasattr(os, "statvfs")
        and os.access(folder, os.W_OK)
        and shutil.disk_usage(folder).free > _ROOM_BYTES
        and not os.statvfs(folder).f_flag & os.ST_NOEXEC
    )
