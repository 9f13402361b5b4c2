"""Makes a backup of a kiosk, which may be running."""

import os
import shutil
from contextlib import closing
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from kiosk.backup import archive
from kiosk.backup.archive import ALERTS, KEY, OUTBOX
from kiosk.backup.contents import Contents, count_letters, read_contents, snapshot
from kiosk.backup.errors import BackupError, reporting
from kiosk.backup.keys import KeyPlace, is_key, printable
from kiosk.backup.settings_files import settings_files
from kiosk.config import Settings
from kiosk.config.paths import paths_in
from kiosk.journal import JournalError, Store
from kiosk.journal.audit import Deed
from kiosk.journal.files import replace_whole
from kiosk.journal.replacement import finish_replacing
from kiosk.journal.schema import MIGRATIONS
from kiosk.journal.store import JOURNAL


@dataclass(frozen=True)
class Backup:
    """What a backup holds."""

    made_at: datetime
    journal: Contents
    letters: int
    members: tuple[str, ...]
    key_was_at: str
    secrets_left_out: tuple[Path, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def holds_key(self) -> bool:
        return KEY in self.members


def make_backup(file: Path, settings: Settings, config: Path, who: str, now: datetime) -> Backup:
    """Leaves the journal in the format that it has. Raises `BackupError`."""
    with reporting(f"no backup was written to {file}"), TemporaryDirectory() as temporary:
        finish_replacing(settings.data_dir)
        if not (settings.data_dir / JOURNAL).exists():
            raise BackupError(f"{settings.data_dir} holds no journal to back up. Check data_dir")
        target = Path(os.path.realpath(file))
        _check_target(target, settings, config)
        folder, key = Path(temporary), KeyPlace(settings)
        warnings = _copy_data(settings.data_dir, folder)
        contents = read_contents(folder / JOURNAL)
        if is_key(key.path, contents.key_fingerprint):
            if key.is_in_data_dir:
                shutil.copyfile(key.path, folder / KEY)
        elif contents.key_fingerprint:
            warnings.append(
                f"{key} is missing, or is not the journal's key. "
                "The backup cannot be restored without the right one"
            )
        members = {name: folder / name for name in archive.DATA_FILES if (folder / name).exists()}
        others = settings_files(settings, config)
        for number, (name, path) in enumerate(others.kept.items()):
            members[name] = shutil.copyfile(path, folder / str(number))
        letters = count_letters(folder / OUTBOX) if OUTBOX in members else 0
        replace_whole(target, lambda draft: archive.pack(draft, members, now, str(key)))
    if contents.format == len(MIGRATIONS):  # Opening an older journal would migrate it.
        try:
            with closing(Store(settings.data_dir, settings.journal.key_file)) as store:
                store.audit.note(now, who, Deed.BACKUP, printable(str(target)))
        except JournalError as error:
            warnings.append(f"The backup is not in the audit trail: {error}")
    secrets = tuple(others.secret)
    return Backup(now, contents, letters, tuple(members), str(key), secrets, tuple(warnings))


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


def _copy_data(data_dir: Path, folder: Path) -> list[str]:
    """Returns warnings: trouble with the outbox must not cost the journal its backup."""
    snapshot(data_dir / JOURNAL, folder / JOURNAL)
    if (data_dir / ALERTS).exists():
        shutil.copyfile(data_dir / ALERTS, folder / ALERTS)
    try:
        if (data_dir / OUTBOX).exists():
            snapshot(data_dir / OUTBOX, folder / OUTBOX)
    except JournalError as error:
        (folder / OUTBOX).unlink()
        return [f"The outbox is left out: {error}"]
    return []
