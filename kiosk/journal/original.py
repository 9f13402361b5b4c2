"""The journal's database, which notices when it is a copy of itself.

The journal records its generation, a number that grows as it changes, and the identities of its
own file and of the marker beside it. It is a copy when:

- an identity differs, or there is no marker: the files were made anew;
- the marker is ahead of it, or there are two: an older copy was written over the files;
- the main file is behind its last checkpoint: it alone was put back, under a newer log.

A generation is always on disk in the journal before the marker is renamed to it. A crash or a
power cut can therefore leave the marker behind, which means nothing, but never ahead.
"""

import json
import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from drivers.system.files import move
from drivers.system.permissions import make_private_folder
from kiosk.journal.database import Database
from kiosk.journal.files import put_on_disk
from kiosk.journal.identity import Identity, identity_of, is_unused_copy
from kiosk.journal.locks import locked
from kiosk.journal.marker import make_marker, marker_path, markers_in
from kiosk.journal.replacement import finish_replacing

ORIGIN = "origin"
_READ = f"SELECT value FROM facts WHERE name = '{ORIGIN}'"
_WRITE = f"INSERT OR REPLACE INTO facts VALUES ('{ORIGIN}', ?)"
# The kiosk syncs about once a second while it is idle.
_QUIET_SYNCS = 2
# Outdating copies for each entry of a backlog would double its writes to the disk.
_ONE_RUN_SECONDS = 0.5


class _Origin(NamedTuple):
    generation: int
    checkpointed: int
    """The main file alone holds at least this generation."""
    journal: Identity
    marker: Identity


class OriginalDatabase(Database):
    """A database that calls `on_copy` before a copy can be read, and then adopts that copy."""

    def __init__(self, path: Path, on_copy: Callable[[], None]) -> None:
        super().__init__(path)
        self._folder = path.parent
        self._on_copy = on_copy
        self._changed = False
        self._outdate_on_write = False
        self._syncs_until_checkpoint = 0
        self._run_ends_at = 0.0

    def sync(self) -> None:
        """Syncs, outdates earlier copies, and in a quiet moment brings the main file up to date."""
        with self._using():
            if self._changed:
                if time.monotonic() >= self._run_ends_at:
                    self._advance()
                self._syncs_until_checkpoint = _QUIET_SYNCS
            elif self._syncs_until_checkpoint == 1:
                self.checkpoint()
            elif self._syncs_until_checkpoint:
                self._syncs_until_checkpoint -= 1
            super().sync()

    def count_changes(self) -> None:
        """Outdates earlier copies, if the journal is open and has changed."""
        with self._lock:
            if self._connection and self._changed:
                self._advance()

    def checkpoint(self) -> None:
        """Moves what the write-ahead log holds into the main file. It waits for no reader."""
        with self._using():
            self.count_changes()
            self._advance(checkpoint=True)
            self._syncs_until_checkpoint = 0

    @contextmanager
    def outdating_copies(self) -> Iterator[None]:
        """Outdates earlier copies ahead of the first write in here, and so before any sending."""
        if time.monotonic() >= self._run_ends_at:
            with self._exclusively():
                self._verified()
                self._outdate_on_write = True
        try:
            yield
        finally:
            self._outdate_on_write = False

    @contextmanager
    def _writing(self, *, durable: bool) -> Iterator[sqlite3.Connection]:
        with self._lock:
            if self._outdate_on_write:
                self._outdate_on_write = False
                self._advance()
                self._run_ends_at = time.monotonic() + _ONE_RUN_SECONDS
            with super()._writing(durable=durable) as connection:
                self._changed = True
                yield connection

    def _connect(self) -> sqlite3.Connection:
        make_private_folder(self._folder)
        finish_replacing(self._folder)
        with locked(self._folder, wait=True):
            # An older release left no marker. Migrating will spoil the only other evidence.
            if self.path.exists() and not markers_in(self._folder) and is_unused_copy(self.path):
                make_marker(self._folder, 1)
            self._outdate_on_write = False
            connection = super()._connect()
            try:
                self._verified(with_main_file=True)
            except BaseException:
                self.close()
                raise
        return connection

    @contextmanager
    def _exclusively(self) -> Iterator[None]:
        """Keeps another process from seeing the journal and the marker out of step."""
        with self._using(), locked(self._folder, wait=True):
            self._check_in_place()
            self._outdate_on_write, pending = False, self._outdate_on_write
            yield
            self._outdate_on_write |= pending

    def _advance(self, *, checkpoint: bool = False) -> None:
        with self._exclusively():
            origin, marker = self._verified()
            if checkpoint:
                busy, logged, moved = self.rows("PRAGMA wal_checkpoint(PASSIVE)")[0]
                if not busy and logged == moved:
                    origin = origin._replace(checkpointed=origin.generation)
            # After a checkpoint this write also restarts the log, so that no loan has to.
            self._record(origin._replace(generation=origin.generation + 1), marker)

    def _record(self, origin: _Origin, marker: int) -> None:
        self.write(_WRITE, json.dumps(origin), durable=False)
        super().sync()
        move(marker_path(self._folder, marker), marker_path(self._folder, origin.generation))
        self._changed = False

    def _verified(self, *, with_main_file: bool = False) -> tuple[_Origin, int]:
        """Returns the origin and the marker's generation, once any copy has been dealt with."""
        origin, markers = _parsed(self.value(_READ)), markers_in(self._folder)
        if origin is None:
            is_copy = any(markers)  # A first opening that was cut short leaves generation 0.
        elif self._matches(origin, markers) and not (with_main_file and self._is_torn(origin)):
            return origin, markers[0]
        else:
            is_copy = True
        if is_copy:
            self._on_copy()
        return self._adopt(markers, origin.generation if origin else 0)

    def _matches(self, origin: _Origin, markers: list[int]) -> bool:
        return (
            len(markers) == 1
            and markers[0] <= origin.generation
            and origin.marker.matches(identity_of(marker_path(self._folder, markers[0])))
            and origin.journal.matches(identity_of(self.path))
        )

    def _is_torn(self, origin: _Origin) -> bool:
        """Whether the main file is older than the write-ahead log takes it to be."""
        without_log = f"{self.path.absolute().as_uri()}?immutable=1"
        # A checkpoint that is under way, or was cut short, leaves it unreadable by itself.
        with suppress(sqlite3.Error), closing(sqlite3.connect(without_log, uri=True)) as main_file:
            row = main_file.execute(_READ).fetchone()
            found = _parsed(row[0]) if row else None
            return (found.generation if found else 0) < origin.checkpointed
        return False

    def _adopt(self, markers: list[int], generation: int) -> tuple[_Origin, int]:
        *older, marker = markers or [0]
        for number in older:
            marker_path(self._folder, number).unlink()
        if markers:
            put_on_disk(self._folder)
        else:
            make_marker(self._folder, marker)
        identities = identity_of(self.path), identity_of(marker_path(self._folder, marker))
        origin = _Origin(max(generation, marker) + 1, 0, *identities)
        self._record(origin, marker)
        return origin, origin.generation


def _parsed(text: str | None) -> _Origin | None:
    with suppress(ValueError, TypeError):
        generation, checkpointed, journal, marker = json.loads(text or "")
        return _Origin(int(generation), int(checkpointed), Identity(*journal), Identity(*marker))
    return None
