"""Makes a file that a crash, or a second process, cannot leave half written."""

import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from drivers.system.files import move, move_unless_there, sync_file, sync_folder
from drivers.system.permissions import create_private, give_to_owner_of


def create_whole(path: Path, fill: Callable[[Path], object]) -> None:
    """Creates a private file atomically and on disk, unless another process has just made it."""
    with _draft_of(path, fill) as draft, suppress(FileExistsError):
        move_unless_there(draft, path)
    sync_folder(path.parent)


def replace_whole(path: Path, fill: Callable[[Path], object]) -> None:
    """Like `create_whole`, but what is there stays only until the new file is on disk."""
    with _draft_of(path, fill) as draft:
        move(draft, path)
    sync_folder(path.parent)


def put_on_disk(path: Path) -> None:
    """Syncs a file's contents, or a folder's list of names."""
    (sync_folder if path.is_dir() else sync_file)(path)


def give_to_folders_owner(path: Path) -> None:
    """Keeps what root makes in the kiosk's folder usable by the kiosk."""
    give_to_owner_of(path.parent, path)


@contextmanager
def _draft_of(path: Path, fill: Callable[[Path], object]) -> Iterator[Path]:
    """Yields a private file beside `path` that is filled, closed and on disk."""
    draft = path.absolute().with_name(f".lendstand-{secrets.token_hex(8)}.draft")
    create_private(draft)
    try:
        fill(draft)
        sync_file(draft)
        yield draft
    finally:
        draft.unlink(missing_ok=True)
