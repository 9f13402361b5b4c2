"""The installer's work on the settings and the journal, which is done as the kiosk's user.

It reads one request from standard input, and prints one reply, both as JSON.
"""

import json
import sys
from collections.abc import Callable
from contextlib import closing, suppress
from datetime import datetime
from pathlib import Path
from typing import Any

from kiosk.backup import BackupError, make_backup
from kiosk.backup.contents import format_of
from kiosk.config import Settings, SettingsError
from kiosk.config.loading import parse_settings, read_users_file
from kiosk.deploy import DeployError
from kiosk.deploy.devices import device_matches
from kiosk.deploy.plan import problems_with_ssh
from kiosk.install.bootstrap import InstallError
from kiosk.install.older_journal import put_back_journal, unfinished_since
from kiosk.journal import JournalError, Store
from kiosk.journal.audit import Deed
from kiosk.journal.files import replace_whole
from kiosk.journal.schema import MIGRATIONS
from kiosk.journal.store import JOURNAL
from kiosk.runtime.clock import SystemClock
from kiosk.setup.unfinished import unfinished_settings
from kiosk.staff import credentials
from kiosk.supervisor.trial import SettingsTrial

BACKUP_NAME = "before-installing-{}.tar.gz"
_WHO = "installer"


def read_settings(config: str) -> str | None:
    """The file's text, or None if there is none."""
    return read_users_file(Path(config)) if Path(config).exists() else None


def check(config: str, text: str) -> dict[str, Any]:
    """Refuses settings or a journal that this version cannot run on. Returns what root needs."""
    settings = _parsed(config, text)
    if problem := next(problems_with_ssh(settings), None):
        raise InstallError(problem)
    journal, key_file = settings.data_dir / JOURNAL, settings.journal.key_file
    with suppress(PermissionError):  # It is given to this user later.
        if journal.exists() and format_of(journal) > len(MIGRATIONS):
            raise InstallError("the journal is from a newer version. To go back, use --roll-back")
    return {
        "data_dir": settings.data_dir.resolve(),
        "key_file": key_file and key_file.resolve(),
        "rotation": settings.screen.rotation,
        "device_matches": list(device_matches(settings)),
        "is_first_run": unfinished_settings(text, Path(config)) is not None,
    }


def link_files(folder: str, links: dict[str, str]) -> None:
    for name, target in links.items():
        with suppress(FileExistsError):
            Path(folder, name).symlink_to(target)


def write_settings(config: str, text: str, keep_as: str | None = None) -> None:
    """`keep_as` names a copy of what is replaced."""
    path = Path(config)
    path.with_name("files").mkdir(exist_ok=True)
    if keep_as:
        replace_whole(Path(keep_as), lambda draft: draft.write_bytes(path.read_bytes()))
    replace_whole(path, lambda draft: draft.write_bytes(text.encode()))
    SettingsTrial(path).accept()  # Or the kiosk could go back to an earlier change of its own.


def back_up(config: str, text: str, file: str) -> bool:
    """False if there is no journal yet."""
    settings = _parsed(config, text)
    if not (settings.data_dir / JOURNAL).exists():
        return False
    make_backup(Path(file), settings, Path(config), _WHO, _now(settings))
    return True


def delete_other_backups(kept: str) -> None:
    """Only the installer's own, including those of upgrades that were given up."""
    for file in Path(kept).parent.glob(BACKUP_NAME.format("*")):
        if file != Path(kept):
            file.unlink()


def open_journal(config: str) -> None:
    """Converts the journal now, since a kiosk that cannot open it stays up and says so."""
    settings = _parsed(config, read_users_file(Path(config)))
    with closing(Store(settings.data_dir, settings.journal.key_file)) as store:
        store.check()


def add_administrator(config: str, name: str, password: str) -> bool:
    """False if there is one already."""
    settings = _parsed(config, read_users_file(Path(config)))
    with closing(Store(settings.data_dir, settings.journal.key_file)) as store:
        if store.database.value("SELECT count(*) FROM staff WHERE is_administrator"):
            return False
        if store.staff.add_without_card(name):
            store.audit.note(_now(settings), _WHO, Deed.ADD_STAFF, name)
        store.staff.set_password(name, password, administrator=True)
        store.audit.note(_now(settings), _WHO, Deed.SET_PASSWORD, f"{name}, as an administrator")
    return True


def check_administrator(name: str, password: str) -> None:
    if not credentials.is_sendable(name):
        raise InstallError("the administrator's name is empty, or has a '|' or a control character")
    if credentials.password_flaw(password, name):
        lengths = f"{credentials.SHORTEST_PASSWORD} to {credentials.LONGEST_PASSWORD} characters"
        raise InstallError(f"the password needs {lengths}, and must not be easy to guess")


def _parsed(config: str, text: str) -> Settings:
    return unfinished_settings(text, Path(config)) or parse_settings(text, Path(config))


def _now(settings: Settings) -> datetime:
    return SystemClock(settings.client_settings().timezone).now()


_JOBS: tuple[Callable[..., Any], ...] = (
    *(read_settings, check, link_files, write_settings, back_up, delete_other_backups),
    *(open_journal, add_administrator, unfinished_since, put_back_journal),
)


def answer(request: str) -> str:
    asked = json.loads(request)
    job = next(job for job in _JOBS if job.__name__ == asked["job"])
    try:
        return json.dumps({"result": job(**asked["arguments"])}, default=str)
    except (InstallError, SettingsError, DeployError, BackupError, JournalError, OSError) as error:
        return json.dumps({"problem": str(error).rstrip(".")})


if __name__ == "__main__":
    print(answer(sys.stdin.read()))
