"""Checks a backup, and puts it in place of a stopped kiosk's records."""

import os
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, nullcontext, suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from drivers.system.locks import is_in_use
from drivers.system.permissions import create_private, give_to_owner_of, make_private_folder
from kiosk.backup import archive
from kiosk.backup.archive import ALERTS, KEY, LARGEST_SETTINGS_COPY, OUTBOX, SETTINGS, SETTINGS_COPY
from kiosk.backup.contents import Contents, count_letters, format_of, is_sound, read_contents
from kiosk.backup.errors import BackupError, Refused, Unfinished, WrongPassphrase, reporting
from kiosk.backup.keys import KeyPlace, is_key, printable
from kiosk.backup.making import Backup
from kiosk.backup.sealing import is_sealed, unseal
from kiosk.config import Settings
from kiosk.journal import JournalError, Store
from kiosk.journal.audit import Deed
from kiosk.journal.database import Database
from kiosk.journal.files import create_whole, give_to_folders_owner
from kiosk.journal.locks import locked
from kiosk.journal.original import ORIGIN
from kiosk.journal.progress import Progress
from kiosk.journal.replacement import finish_replacing, place_aside, replacing
from kiosk.journal.schema import MIGRATIONS
from kiosk.journal.store import JOURNAL

_KIOSK_LOCK = "kiosk.lock"


@dataclass(frozen=True)
class Replaced:
    """What the data folder holds before a restore."""

    has_journal: bool
    unfinished: int | None = 0
    """Transactions that wait or need attention there, and not in the backup. None if unreadable."""
    keeps_outbox: bool = False
    """Whether the present outbox stays, since it knows better than the backup's what is unsent."""
    aside: Path | None = None
    """Where the replaced files have been put, once the restore is done."""


@dataclass(frozen=True)
class Administrator:
    """Whoever restores from the console. They keep their password, so that somebody can sign in."""

    name: str
    password: str = field(repr=False)


class Restore:
    """A backup that has passed every check. Each method may raise `BackupError`."""

    def __init__(
        self,
        file: Path,
        settings: Settings,
        folder: Path,
        backup: Backup,
        *,
        was_sealed: bool = False,
    ) -> None:
        self._file = file
        self.name = str(file.absolute())
        """What the audit trail calls it."""
        self._was_sealed = was_sealed
        self._data_dir = settings.data_dir
        self._folder = folder
        self.backup = backup
        self.key = KeyPlace(settings)
        self.moves_to_key = was_sealed and backup.holds_key and self._has_another_key_apart()
        """Whether the journal will open with this machine's key, which cannot be replaced."""
        self.supplies_key = not self.moves_to_key and self._needs_key_from_backup()

    def preview(self) -> Replaced:
        """Says what `apply` would replace, and replaces nothing."""
        with reporting(f"{self._data_dir} cannot be read"), _stopped(self._data_dir):
            return self._replaced()

    def apply(self, who: str, now: datetime, progress: Progress | None = None) -> Replaced:
        """Sets the present records aside, and puts the backup's in their place."""
        with reporting(f"the restore into {self._data_dir} did not finish"):
            _make_data_dir(self._data_dir)
            progress = progress or Progress()
            progress.begin_step(ends_at=40)
            with _stopped(self._data_dir):
                return self._replace(self._replaced(), who, now, progress)

    def preview_while_running(self) -> Replaced:
        """Like `preview`, for a process that has the journal open."""
        with reporting(f"{self._data_dir} cannot be read"):
            return self._replaced(in_place=True)

    def apply_between_visits(
        self, administrator: Administrator, now: datetime, shown: Replaced
    ) -> Replaced:
        """Like `apply`, for the kiosk's own process, which holds the kiosk's lock.

        It refuses to set more transactions aside than the administrator was `shown`.
        """
        with reporting(f"the restore into {self._data_dir} did not finish"):
            _refuse_if_open(self._data_dir / JOURNAL)
            replaced = self._replaced(in_place=True)
            if (replaced.unfinished or 0) > (shown.unfinished or 0):
                raise Refused("more transactions have begun to wait since the backup was checked")
            return self._replace(replaced, administrator.name, now, Progress(), administrator)

    def settings_copy(self) -> bytes | None:
        """The settings in the form that the console takes, if the console made the backup."""
        file = self._folder / SETTINGS_COPY.removeprefix(SETTINGS)
        return (
            file.read_bytes()
            if file.exists() and file.stat().st_size <= LARGEST_SETTINGS_COPY
            else None
        )

    def _replace(
        self,
        replaced: Replaced,
        who: str,
        now: datetime,
        progress: Progress,
        kept: Administrator | None = None,
    ) -> Replaced:
        aside = place_aside(self._data_dir, now)
        failure = f"the restore into {self._data_dir} did not finish"
        try:
            with replacing(self._data_dir, aside) as draft, reporting(failure):
                progress.begin_step(ends_at=80)
                self._fill(draft, replaced, who, now)
                if kept:
                    self._keep_account(draft, kept, now)
                if self.moves_to_key:
                    with closing(Store(draft, self._folder / KEY)) as store:
                        store.move_to_key(self.key.path)
                progress.begin_step(ends_at=100)
                progress.commit()
                self._supply_outside_key(draft)
        except JournalError as error:  # From moving the files in.
            raise Unfinished(f"{failure}: {error}") from error
        return replace(replaced, aside=aside if aside.exists() else None)

    def _has_another_key_apart(self) -> bool:
        is_apart = not self.key.is_in_data_dir and os.access(self.key.path, os.R_OK)
        return is_apart and not is_key(self.key.path, self.backup.journal.key_fingerprint)

    def _needs_key_from_backup(self) -> bool:
        fingerprint, key = self.backup.journal.key_fingerprint, self.key
        if self.backup.holds_key and key.is_in_data_dir:
            return True
        if fingerprint is None or is_key(key.path, fingerprint):
            return False
        is_there = os.path.lexists(key.path)
        if self.backup.holds_key and not is_there:
            return True
        problem = "is not the key that the backup was written with" if is_there else "is missing"
        if is_there and not os.access(key.path, os.R_OK):
            problem = "cannot be read"
        source = (
            f"The backup holds it: {self._way_to_key()}"
            if self.backup.holds_key
            else f"The backup does not hold it. It was {self.backup.key_was_at}"
        )
        fix = "Keep any key that is there, and put the right one in its place"
        raise Refused(f"{key} {problem}. {fix}. {source}")

    def _way_to_key(self) -> str:
        if self._was_sealed:
            return f"lendstand restore {self._file} --unseal-to FILE, and tar -xzf FILE {KEY}"
        return f"tar -xzf {self._file} {KEY}"

    def _replaced(self, *, in_place: bool = False) -> Replaced:
        if not (self._data_dir / JOURNAL).exists():
            return Replaced(has_journal=False)
        present = self._read_present_journal(in_place)
        if present is None:
            return Replaced(has_journal=True, unfinished=None)
        keeps_outbox = (
            present.key_fingerprint == self.backup.journal.key_fingerprint
            and present.wrapped_key == self.backup.journal.wrapped_key
            and not present.outbox_is_copy
            and self._has_sound_outbox(in_place)
        )
        return Replaced(True, self.backup.journal.lacks(present), keeps_outbox)

    def _read_present_journal(self, in_place: bool) -> Contents | None:
        with suppress(sqlite3.Error), self._to_read(JOURNAL, in_place) as journal:
            return read_contents(journal)
        return None

    def _has_sound_outbox(self, in_place: bool) -> bool:
        with suppress(sqlite3.Error), self._to_read(OUTBOX, in_place) as outbox:
            return is_sound(outbox) and format_of(outbox) > 0
        return False

    @contextmanager
    def _to_read(self, name: str, in_place: bool) -> Iterator[Path]:
        """Gives a temporary copy of a database, since SQLite writes to one on opening it.

        One that is in use is read in place. Copying it would drop this process's locks on it.
        """
        if in_place:
            yield self._data_dir / name
            return
        with TemporaryDirectory(dir=self._folder) as temporary:
            for file in (self._data_dir / name, self._data_dir / f"{name}-wal"):
                if file.exists():
                    shutil.copy(file, temporary)
            yield Path(temporary, name)

    def _fill(self, draft: Path, replaced: Replaced, who: str, now: datetime) -> None:
        names = [JOURNAL, ALERTS, *([] if replaced.keeps_outbox else [OUTBOX])]
        if self.supplies_key and self.key.is_in_data_dir:
            names.append(KEY)
        for name in filter(self.backup.members.__contains__, names):
            create_private(draft / name)
            shutil.copyfile(self._folder / name, draft / name)
        if OUTBOX in names and not (draft / OUTBOX).exists() and (self._data_dir / OUTBOX).exists():
            # A database with no tables yet, so that the one which cannot be used is set aside.
            with closing(sqlite3.connect(draft / OUTBOX)) as empty:
                empty.execute("VACUUM")
            (draft / OUTBOX).chmod(0o600)
        with closing(Store(draft)) as store:
            held = store.entries.mark_restored() + store.payments.mark_restored()
            store.set_fact("copy_noticed_at", None)
            store.set_fact("outbox_is_copy", None if replaced.keeps_outbox else "yes")
            made = f"{self.backup.made_at:%Y-%m-%d %H:%M}"
            detail = f"{printable(self.name)} of {made}, {held} waiting"
            store.audit.note(now, who, Deed.RESTORE, detail)

    def _keep_account(self, draft: Path, kept: Administrator, now: datetime) -> None:
        key = self._folder / KEY if self.backup.holds_key else self.key.path
        with closing(Store(draft, key)) as store:
            store.staff.add_without_card(kept.name)
            store.staff.set_password(kept.name, kept.password, administrator=True)
            store.audit.note(now, kept.name, Deed.SET_PASSWORD, kept.name)

    def _supply_outside_key(self, draft: Path) -> None:
        if self.supplies_key and not self.key.is_in_data_dir:
            create_whole(self.key.path, lambda new: shutil.copyfile(self._folder / KEY, new))
            give_to_owner_of(draft, self.key.path)


@contextmanager
def checked_backup(
    file: Path,
    settings: Settings,
    passphrase: str = "",
    most_bytes: int = archive.LARGEST_BYTES,
    progress: Progress | None = None,
) -> Iterator[Restore]:
    """Checks the whole backup and its key, away from the data folder. Raises `BackupError`.

    `passphrase` opens a sealed backup, and `most_bytes` is the most that it may unpack to.
    """
    with ExitStack() as stack:
        with reporting(f"{file} cannot be checked"):
            folder = Path(stack.enter_context(TemporaryDirectory(prefix="lendstand-restore-")))
            if not file.is_file():
                raise BackupError(f"{file} is not a file. Check the path")
            finish_replacing(settings.data_dir)
            was_sealed = is_sealed(file)
            with _unsealed(file, passphrase, folder) if was_sealed else nullcontext(file) as plain:
                backup = _unpacked(plain, folder, most_bytes, progress or Progress())
            restore = Restore(file, settings, folder, backup, was_sealed=was_sealed)
        yield restore


@contextmanager
def _unsealed(file: Path, passphrase: str, folder: Path) -> Iterator[Path]:
    if not passphrase:
        raise WrongPassphrase(f"{file} is sealed. Give its passphrase")
    plain = folder / "unsealed"
    try:
        with plain.open("xb") as content:
            unseal(file, passphrase, content)
        yield plain
    except Refused as error:
        raise type(error)(str(error).replace(str(plain), str(file))) from None
    finally:
        plain.unlink(missing_ok=True)


def _unpacked(file: Path, folder: Path, most_bytes: int, progress: Progress) -> Backup:
    progress.begin_step(ends_at=30)
    manifest, journal = archive.unpack(file, folder, most_bytes, progress), folder / JOURNAL
    progress.begin_step(ends_at=100)
    try:
        if format_of(journal) > len(MIGRATIONS):
            raise archive.too_new(file)
        if not all(is_sound(path, progress) for path in sorted(folder.glob("*.sqlite"))):
            raise archive.damaged(file)
        contents = read_contents(journal)
        emails = count_letters(folder / OUTBOX) if OUTBOX in manifest.members else 0
        # This migrates it. Without its origin, it is marked once here and not again as a copy.
        with closing(Database(journal)) as database:
            database.write("DELETE FROM facts WHERE name = ?", ORIGIN)
    except (sqlite3.Error, JournalError):
        raise archive.damaged(file) from None
    if KEY in manifest.members and not is_key(folder / KEY, contents.key_fingerprint):
        raise archive.damaged(file)
    return Backup(manifest.made_at, contents, emails, tuple(manifest.members), manifest.key_was_at)


def _make_data_dir(data_dir: Path) -> None:
    for folder in (*reversed(data_dir.parents), data_dir):
        if not folder.exists():
            make_private_folder(folder)
            give_to_folders_owner(folder)
    if not (lock := data_dir / _KIOSK_LOCK).exists():
        lock.touch(0o600)
        give_to_folders_owner(lock)


@contextmanager
def _stopped(data_dir: Path) -> Iterator[None]:
    """Keeps the kiosk from starting, or refuses if it or a command is using the journal."""
    with ExitStack() as held:
        lock = data_dir / _KIOSK_LOCK
        if lock.exists() and not held.enter_context(locked(lock)):
            raise Refused(f"a kiosk or another restore is using {data_dir}. Stop it first")
        _refuse_if_open(data_dir / JOURNAL)
        yield


def _refuse_if_open(journal: Path) -> None:
    if is_in_use(journal):
        raise Refused(f"another command is using {journal}. Let it finish first")
