"""Points a stopped machine at a version, or back at what it had before."""

import os
import shutil
from datetime import UTC, datetime
from pathlib import Path

from kiosk.deploy import Plan, write_files
from kiosk.deploy.files import put_file
from kiosk.deploy.machine import RECORD, WRITABLE_SETTINGS
from kiosk.install.bootstrap import BUILT, CURRENT, VERSIONS, InstallError
from kiosk.install.record import Before, Record
from kiosk.install.service import UNIT
from kiosk.install.system import System
from kiosk.journal.files import put_on_disk

CONFIG = WRITABLE_SETTINGS / "lendstand.toml"
_NEWEST_FORMAT = "from kiosk.journal.schema import MIGRATIONS; print(len(MIGRATIONS))"
# What must be told when a file in each folder changes, so that no reboot is needed.
_TO_TELL = {
    "rules.d": ("udevadm control --reload", "udevadm trigger", "udevadm settle"),
    "pcscd.service.d": ("systemctl try-restart pcscd",),
    "sysctl.d": ("systemctl restart systemd-sysctl",),
    "logind.conf.d": ("systemctl try-restart systemd-logind",),
    "journald.conf.d": ("systemctl try-restart systemd-journald",),
}


def current_folder(system: System) -> Path | None:
    link = system.machine.here(CURRENT)
    return VERSIONS / link.readlink().name if link.is_symlink() else None


def switch_to(system: System, folder: Path, plan: Plan) -> None:
    _point_current_at(system, folder)
    outcomes = write_files(system.machine, plan)
    _apply(system, [file for outcome, file in outcomes if outcome in ("wrote", "removed")])
    system.run("systemctl", "enable", UNIT)


def count_left_behind(system: System, newer: Path, record: Record, before: Before) -> int | None:
    """See `unfinished_since`. Raises `InstallError` if the older version no longer runs."""
    count: int | None = system.ask(
        newer,
        "unfinished_since",
        data_dir=system.machine.here(record.data_dir),
        backup=before.backup and system.machine.here(before.backup),
        newest_format=int(system.python(before.folder, "-c", _NEWEST_FORMAT)),
    )
    return count


def switch_back(system: System, newer: Path, record: Record, before: Before) -> None:
    """Puts back the journal if need be, the program and root's files, but not the settings."""
    machine = system.machine
    if (left_behind := count_left_behind(system, newer, record, before)) is not None:
        aside = system.ask(
            newer,
            "put_back_journal",
            data_dir=machine.here(record.data_dir),
            backup=before.backup and machine.here(before.backup),
        )
        system.say(
            "The older version cannot open the newer journal, so the journal is as it was before "
            f"the upgrade, with its staff and block lists. The newer one is kept in {aside}."
        )
        if left_behind:
            system.say(
                f"Warning: {left_behind} unfinished loans, returns or payments are only in that "
                "folder, and will not be sent. docs/it/backups.md says how to send them."
            )
    for path, copy in before.files.items():
        if copy is None:
            machine.here(path).unlink(missing_ok=True)
        else:
            put_file(machine.here(path), *copy)
    if before.settings is None:
        _hand_back_to_deploy(system)
    else:
        _point_current_at(system, before.folder)
    _apply(system, list(before.files))


def settings_suit(system: System, folder: Path, text: str) -> bool:
    try:
        system.ask(folder, "check", config=system.machine.here(CONFIG), text=text)
    except InstallError:
        return False
    return True


def remove_other_versions(system: System, kept: set[Path]) -> None:
    for folder in system.machine.here(VERSIONS).iterdir():
        if system.machine.there(folder) not in kept:
            (folder / BUILT).unlink(missing_ok=True)  # So that what is left is never used.
            shutil.rmtree(folder)


def _hand_back_to_deploy(system: System) -> None:
    machine = system.machine
    machine.here(RECORD).unlink(missing_ok=True)
    machine.here(CURRENT).unlink(missing_ok=True)
    aside = WRITABLE_SETTINGS.with_name(f"settings-{datetime.now(UTC):%Y-%m-%d-%H%M%S-%f}")
    machine.here(WRITABLE_SETTINGS).rename(machine.here(aside))
    system.say(f"The settings are as they were before the upgrade. The newer ones are in {aside}.")


def _point_current_at(system: System, folder: Path) -> None:
    link = system.machine.here(CURRENT)
    draft = link.with_name("current.draft")
    draft.unlink(missing_ok=True)
    draft.symlink_to(os.path.relpath(folder, CURRENT.parent))
    draft.replace(link)
    put_on_disk(link.parent)


def _apply(system: System, changed: list[Path]) -> None:
    system.run("systemd-tmpfiles", "--create", "lendstand.conf")
    system.run("systemctl", "daemon-reload")
    folders = {path.parent.name for path in changed}
    for command in (line for name in _TO_TELL if name in folders for line in _TO_TELL[name]):
        try:
            system.run(*command.split())
        except InstallError as error:
            system.say(f"Warning: {error}. Reboot to finish.")
