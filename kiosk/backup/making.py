"""Makes a backup of a kiosk, which may be running."""

import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO

from kiosk.backup import archive
from kiosk.backup.archive import ALERTS, KEY, OUTBOX, SETTINGS_COPY
from kiosk.backup.contents import Contents, count_letters, read_contents, snapshot
from kiosk.backup.errors import BackupError, reporting
from kiosk.backup.keys import KeyPlace, is_key, printable
from kiosk.backup.sealing import seal, sealed_size
from kiosk.backup.settings_files import SettingsFiles, name_of, settings_files, without_secrets
from kiosk.config import Settings
from kiosk.config.paths import paths_in
from kiosk.journal import JournalError, Store
from kiosk.journal.audit import Deed
from kiosk.journal.files import replace_whole
from kiosk.journal.progress import Progress
from kiosk.journal.replacement import finish_replacing
from kiosk.journal.schema import MIGRATIONS
from kiosk.journal.store import JOURNAL


@dataclass(frozen=True)
class Backup:
    """What a backup holds."""

    made_at: datetime
    journal: Contents
    letters: int
    """The number of unsent e-mails."""
    members: tuple[str, ...]
    key_was_at: str
    secrets_left_out: tuple[Path, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def holds_key(self) -> bool:
        return KEY in self.members


@dataclass(frozen=True)
class SealedBackup:
    """A backup on its way to a browser. It is in no folder, and is gone once it is closed."""

    backup: Backup
    size: int
    _plain: IO[bytes]
    _parts: Iterator[bytes]

    def __iter__(self) -> Iterator[bytes]:
        return self._parts

    def close(self) -> None:
        self._plain.close()


def make_backup(
    file: Path,
    settings: Settings,
    config: Path,
    who: str,
    now: datetime,
    progress: Progress | None = None,
) -> Backup:
    """Writes a backup to `file`, without migrating the journal. Raises `BackupError`."""
    with reporting(f"no backup was written to {file}"):
        _check_journal(settings)
        target = Path(os.path.realpath(file))
        _check_target(target, settings, config)
        others = settings_files(settings, config)
        with_key, progress = KeyPlace(settings).is_in_data_dir, progress or Progress()
        made = _write(target, settings, others, {}, now, progress, with_key=with_key)
    if made.journal.format == len(MIGRATIONS):  # Opening an older journal would migrate it.
        try:
            with closing(Store(settings.data_dir, settings.journal.key_file)) as store:
                store.audit.note(now, who, Deed.BACKUP, printable(str(target)))
        except JournalError as error:
            warning = f"The backup is not in the audit trail: {error}"
            return replace(made, warnings=(*made.warnings, warning))
    return made


def make_sealed_backup(
    passphrase: str,
    settings: Settings,
    config: Path,
    now: datetime,
    settings_copy: bytes = b"",
    settings_text: str = "",
    progress: Progress | None = None,
) -> SealedBackup:
    """Makes a backup that holds the key, wherever that is kept. Raises `BackupError`.

    Whoever chose the passphrase can open it, so it holds no secret of the settings: `settings_text`
    stands in for their file. Auditing it is left to the caller.
    """
    with reporting("no backup was made"), TemporaryDirectory() as temporary:
        _check_journal(settings)
        file = Path(temporary, "backup")
        others = without_secrets(settings_files(settings, config), config)
        given = {SETTINGS_COPY: settings_copy, name_of(config, config): settings_text.encode()}
        made = _write(file, settings, others, given, now, progress or Progress(), with_key=True)
        if made.journal.key_fingerprint and not made.holds_key:
            raise BackupError(f"{made.key_was_at} is missing, or is not the journal's key")
        size, plain = sealed_size(file.stat().st_size), _nameless_copy(file)
    return SealedBackup(made, size, plain, seal(plain, passphrase))


def _nameless_copy(file: Path) -> IO[bytes]:
    """Windows cannot delete a file and keep it open, so the copy is one that deletes itself."""
    with ExitStack() as on_failure, file.open("rb") as original:
        copy = on_failure.enter_context(TemporaryFile())
        shutil.copyfileobj(original, copy)
        copy.seek(0)
        on_failure.pop_all()
    return copy


def _check_journal(settings: Settings) -> None:
    finish_replacing(settings.data_dir)
    if not (settings.data_dir / JOURNAL).exists():
        raise BackupError(f"{settings.data_dir} holds no journal to back up. Check data_dir")


def _write(
    target: Path,
    settings: Settings,
    others: SettingsFiles,
    given: Mapping[str, bytes],
    now: datetime,
    progress: Progress,
    *,
    with_key: bool,
) -> Backup:
    with TemporaryDirectory() as temporary:
        folder, key = Path(temporary), KeyPlace(settings)
        warnings = _copy_data(settings.data_dir, folder, progress)
        contents = read_contents(folder / JOURNAL)
        if is_key(key.path, contents.key_fingerprint):
            if with_key:
                shutil.copyfile(key.path, folder / KEY)
        elif contents.key_fingerprint:
            warnings.append(
                f"{key} is missing, or is not the journal's key. "
                "The backup cannot be restored without the right one"
            )
        members = {name: folder / name for name in archive.DATA_FILES if (folder / name).exists()}
        for number, (name, path) in enumerate(others.kept.items()):
            members[name] = shutil.copyfile(path, folder / str(number))
        for number, name in enumerate(filter(given.get, given)):
            members[name] = folder / f"given-{number}"
            members[name].write_bytes(given[name])
        emails = count_letters(folder / OUTBOX) if OUTBOX in members else 0

        def fill(draft: Path) -> None:
            progress.begin_step(ends_at=100)
            archive.pack(draft, members, now, str(key), progress)
            progress.commit()

        replace_whole(target, fill)
    secrets = tuple(others.secret)
    return Backup(now, contents, emails, tuple(members), str(key), secrets, tuple(warnings))


def _check_target(target: Path, settings: Settings, config: Path) -> None:
    if target.is_relative_to(settings.data_dir.resolve()):
        raise BackupError(f"{target} is among the kiosk's own files. Choose another folder")
    ours = config, KeyPlace(settings).path, *(path for _, path in paths_in(settings))
    if target in (path.resolve() for path in ours):
        raise BackupError(f"{target} is one of the kiosk's own files. Choose another name")
    if target.exists() and not (
        target.is_file() and (not target.stat().st_size or archive.is_backup(target))
    ):
        raise BackupError(f"{target} exists, and is not an earlier backup. Choose another name")


def _copy_data(data_dir: Path, folder: Path, progress: Progress) -> list[str]:
    """Copies the journal, the alerts and the outbox, and returns any warnings.

    A damaged outbox is only a warning, so that the journal is still backed up.
    """
    snapshot(data_dir / JOURNAL, folder / JOURNAL, progress)
    if (data_dir / ALERTS).exists():
        shutil.copyfile(data_dir / ALERTS, folder / ALERTS)
    try:
        if (data_dir / OUTBOX).exists():
            snapshot(data_dir / OUTBOX, folder / OUTBOX)
    except JournalError as error:
        (folder / OUTBOX).unlink()
        return [f"The outbox is left out: {error}"]
    return []
