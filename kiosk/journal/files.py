"""Makes a file that a crash, or a second process, cannot leave half written."""

import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path


def create_whole(path: Path, fill: Callable[[Path], object]) -> None:
    """Creates a private file atomically and on disk, unless another process has just made it."""
    with tempfile.NamedTemporaryFile(dir=path.parent) as draft:
        fill(Path(draft.name))
        os.fsync(draft)
        with suppress(FileExistsError):
            os.link(draft.name, path)
    put_on_disk(path.parent)


def replace_whole(path: Path, fill: Callable[[Path], object]) -> None:
    """Like `create_whole`, but what is there stays only until the new file is on disk."""
    descriptor, name = tempfile.mkstemp(".draft", ".lendstand-", path.parent)
    draft = Path(name)
    try:
        fill(draft)
        os.fsync(descriptor)
        draft.replace(path)
    finally:
        os.close(descriptor)
        draft.unlink(missing_ok=True)
    put_on_disk(path.parent)


def put_on_disk(path: Path) -> None:
    """Syncs a file's contents, or a folder's list of names."""
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def give_to_folders_owner(path: Path) -> None:
    """Keeps what root makes in the kiosk's folder usable by the kiosk."""
    if os.geteuid() == 0:
        folder = path.parent.stat()
        os.chown(path, folder.st_uid, folder.st_gid, follow_symlinks=False)
