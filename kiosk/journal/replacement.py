"""Replaces a data folder's files with restored ones, in a way that any process can finish.

The new files are made ready in a folder inside it. Renaming that folder decides the matter:
before that nothing has changed, and after it whoever opens the journal moves in what is left.
"""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from itertools import count
from pathlib import Path

from drivers.system.files import move
from drivers.system.locks import FOLDER_LOCK
from kiosk.journal.database import explained
from kiosk.journal.files import give_to_folders_owner, put_on_disk
from kiosk.journal.locks import locked
from kiosk.journal.marker import marker_path, markers_in

_DRAFT = "restoring.draft"
_READY = "restoring-"
_ASIDE = "replaced-"
# What SQLite adds to a database's name for the files that go with it.
_COMPANIONS = ("-wal", "-shm", "-journal")


def place_aside(data_dir: Path, now: datetime) -> Path:
    """Chooses a folder, which does not exist yet, for what is about to be replaced."""
    name = f"{_ASIDE}{now:%Y-%m-%d-%H%M%S}"
    places = (data_dir / (name if number == 1 else f"{name}-{number}") for number in count(1))
    return next(place for place in places if not place.exists())


@contextmanager
def replacing(data_dir: Path, aside: Path) -> Iterator[Path]:
    """Yields a folder to fill. `aside`, from `place_aside`, is made only if it is needed."""
    draft = data_dir / _DRAFT
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(mode=0o700)
    try:
        give_to_folders_owner(draft)
        yield draft
        (draft / FOLDER_LOCK).unlink(missing_ok=True)  # The data folder keeps its own.
        for file in draft.iterdir():
            give_to_folders_owner(file)
            put_on_disk(file)
        put_on_disk(draft)
        move(draft, data_dir / aside.name.replace(_ASIDE, _READY))
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    finish_replacing(data_dir)


def finish_replacing(data_dir: Path) -> None:
    """Finishes a restore that has been decided, if there is one. Raises `JournalError`."""
    try:
        if any(data_dir.glob(f"{_READY}*")):
            with locked(data_dir, wait=True):
                for ready in filter(Path.is_dir, sorted(data_dir.glob(f"{_READY}*"))):
                    _move_in(ready, data_dir / ready.name.replace(_READY, _ASIDE))
    except OSError as error:
        raise explained(error, data_dir) from error


def _move_in(ready: Path, aside: Path) -> None:
    """Moves the restored files in. Each old one is set aside first, so any step can be repeated."""
    data_dir = ready.parent
    put_on_disk(data_dir)
    if markers_in(ready):
        # Not kept: without it, the replaced journal counts as a copy if it is ever put back.
        for generation in markers_in(data_dir):
            marker_path(data_dir, generation).unlink()
    for new in sorted(ready.iterdir()):
        for old in (data_dir / f"{new.name}{ending}" for ending in ("", *_COMPANIONS)):
            if old.exists():
                aside.mkdir(mode=0o700, exist_ok=True)
                give_to_folders_owner(aside)
                move(old, aside / old.name)
                put_on_disk(aside)
        put_on_disk(data_dir)
        move(new, data_dir / new.name)
    put_on_disk(data_dir)
    ready.rmdir()
    put_on_disk(data_dir)
