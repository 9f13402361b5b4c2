"""The order of an install, an upgrade, a change of settings and a roll-back."""

from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, StringConstraints, ValidationError

from assets import ASSETS
from kiosk.deploy import Plan
from kiosk.deploy.files import wanted_files
from kiosk.deploy.machine import HOME_OF_SETTINGS, WRITABLE_SETTINGS
from kiosk.deploy.plan import installed_plan
from kiosk.install import switching
from kiosk.install.bootstrap import CURRENT, VERSIONS, InstallError
from kiosk.install.deployed import Deployed, find_deployed
from kiosk.install.kiosk_user import BACKUP_NAME, check_administrator
from kiosk.install.record import Before, Record, copies_of, read_record
from kiosk.install.service import Service
from kiosk.install.switching import CONFIG
from kiosk.install.system import USER, System

UNCHANGED = "Nothing has changed."
_DATA_DIR = Path("/var/lib/lendstand")
_BACKUPS = Path("/var/backups/lendstand")
_FIRST_SETTINGS = """\
# Settings for Lendstand. The console changes them, and keeps your comments.
data_dir = "{data_dir}"

[console]
listen = "0.0.0.0:8443"
"""
_USB_MATCH = r'^SUBSYSTEM=="usb"(, ATTR\{id(Vendor|Product)\}=="[0-9a-f]{4}"){1,2}$'
_PORT_MATCH = r'^SUBSYSTEM=="tty\|usbmisc\|printer", (KERNEL|SYMLINK)=="[\w/.+@,:#=*-]+"$'


@dataclass(frozen=True)
class Administrator:
    name: str
    password: str = field(repr=False)


class _Checked(BaseModel):
    """What the kiosk's user says of the settings. Only these shapes reach root's files."""

    data_dir: Path
    key_file: Path | None
    rotation: Literal[0, 90, 180, 270]
    device_matches: list[
        tuple[
            Annotated[str, StringConstraints(pattern=r"^[a-z_.]+$")],
            Annotated[str, StringConstraints(pattern=f"{_USB_MATCH}|{_PORT_MATCH}")],
        ]
    ]
    is_first_run: bool


@dataclass(frozen=True)
class _Change:
    folder: Path
    record: Record
    plan: Plan
    settings: str | None = field(repr=False)
    """None leaves the settings alone."""
    deployed: Deployed | None


class Installer:
    """Each public method raises `InstallError`, `DeployError`, `SettingsError` or `OSError`."""

    def __init__(self, system: System, service: Service) -> None:
        self._system, self._service = system, service
        self._here, self._say = system.machine.here, system.say
        self._config = self._here(CONFIG)

    def install(
        self, version: str, settings: str | None = None, administrator: Administrator | None = None
    ) -> None:
        """Makes the machine run this version, which is built, on these settings or its own."""
        if administrator:
            check_administrator(administrator.name, administrator.password)
        machine, folder = self._system.machine, VERSIONS / version
        earlier = read_record(machine)
        deployed = None if earlier else find_deployed(machine)
        if deployed:
            self._service.refuse_to_interrupt()
            record = deployed.record
        else:
            record = earlier or self._first_record(has_settings=settings is not None)
        if earlier is None:
            self._make_user_and_folder(folder, deployed)

        present = self._read_settings(folder) if earlier else None
        usual = deployed.text if deployed else _FIRST_SETTINGS.format(data_dir=self._data(record))
        text = next(text for text in (settings, present, usual) if text is not None)
        checked = self._check(folder, text, record)
        wanted = record.model_copy()
        if settings is not None:  # Not otherwise, or the console could help itself to any device.
            wanted.device_matches = checked.device_matches
        plan = self._plan(wanted, checked.rotation)
        change = _Change(folder, wanted, plan, None if text == present else text, deployed)

        is_changed = not (earlier and self._is_in_place(change))
        if is_changed:
            self._carry_out(change, record)
            self._say(f"Lendstand {version} is running.")
        if administrator and self._ask(change, "add_administrator", **vars(administrator)):
            self._say(f"{administrator.name} can now sign in to the console.")
        elif not is_changed:
            self._say(UNCHANGED)
        elif checked.is_first_run:
            self._say("The touchscreen shows where to go on with a browser.")
        if earlier is None:
            self._say(f"Keep a copy of {plan.key.path} somewhere safe. No backup holds it.")

    def roll_back(self, *, leaves_unfinished: bool = False) -> None:
        """Goes back to the version before this one, or to before a change that was cut short."""
        record, newer = read_record(self._system.machine), switching.current_folder(self._system)
        before = record and (record.undo or record.way_back)
        if not (record and before and newer):
            raise InstallError("there is no earlier version to go back to")

        def check() -> None:
            count = switching.count_left_behind(self._system, newer, record, before)
            if count and not leaves_unfinished:
                raise InstallError(
                    f"the older version cannot open this journal, and {count} loans, returns or "
                    "payments in it are waiting or need attention. Let the kiosk send them and "
                    "deal with them first, or add --leave-unfinished. The kiosk is as it was"
                )

        check()
        with self._service.stopped():
            check()  # The last visit may have added to them.
            present = self._read_settings(newer)
            switching.switch_back(self._system, newer, record, before)
            if before.settings is not None:
                self._keep_settings_if_they_suit(before, present)
                record.way_back = record.way_back if record.undo else None
                record.is_switching, record.undo = False, None
                record.save(self._system.machine)
        self._service.start()
        self._say(f"The kiosk has gone back to {before.folder}.")

    def _first_record(self, *, has_settings: bool) -> Record:
        if not has_settings and self._here(own := HOME_OF_SETTINGS / CONFIG.name).exists():
            raise InstallError(f"to use {own}, give it with --settings. Otherwise move it away")
        return Record(data_dir=_DATA_DIR, shared=[(HOME_OF_SETTINGS, "0750")])

    def _make_user_and_folder(self, folder: Path, deployed: Deployed | None) -> None:
        account = (ASSETS / "deploy/etc/sysusers.d/lendstand.conf").read_text()
        self._system.run("systemd-sysusers", "-", given=account)
        self._here(HOME_OF_SETTINGS).mkdir(parents=True, exist_ok=True)
        folders = [(HOME_OF_SETTINGS, "root", "0750")]
        folders += [(path, USER, "0700") for path in (WRITABLE_SETTINGS, _BACKUPS)]
        for path, owner, mode in folders:
            self._system.run(
                "install", "-d", "-o", owner, "-g", USER, "-m", mode, str(self._here(path))
            )
        if deployed:
            self._system.ask(folder, "link_files", folder=self._config.parent, links=deployed.links)

    def _check(self, folder: Path, text: str, record: Record) -> _Checked:
        try:
            said = self._system.ask(folder, "check", config=self._config, text=text)
            checked = _Checked.model_validate(said)
        except ValidationError:
            raise InstallError("a device or the rotation cannot be set up as it is given") from None
        except InstallError as error:
            raise InstallError(f"the check failed, and the kiosk is as it was.\n{error}") from None
        # Root gives these away to the kiosk's user, so the settings alone must not move them.
        if checked.data_dir != self._data(record).resolve():
            raise InstallError(f'the settings must begin with data_dir = "{record.data_dir}"')
        if checked.key_file != (record.key_file and self._here(record.key_file).resolve()):
            raise InstallError(f"journal.key_file must be {record.key_file or 'left out'}")
        return checked

    def _plan(self, record: Record, rotation: int) -> Plan:
        return installed_plan(
            self._system.machine,
            program=CURRENT / "bin/lendstand",
            config=CONFIG,
            data_dir=record.data_dir,
            key_file=record.key_file,
            shared=record.shared,
            matches=record.device_matches,
            rotation=rotation,
        )

    def _is_in_place(self, change: _Change) -> bool:
        wanted = wanted_files(change.plan)
        return (
            not change.record.is_switching
            and change.settings is None
            and change.plan.key.to_write is None
            and switching.current_folder(self._system) == change.folder
            and copies_of(self._system.machine, list(wanted)) == wanted
        )

    def _carry_out(self, change: _Change, earlier: Record) -> None:
        """Each step can be repeated, so the same command finishes what a power cut left."""
        machine, record = self._system.machine, change.record
        with self._service.stopped():
            if not record.is_switching:
                record.is_switching, record.undo = True, self._note_before(change)
            if change.deployed:  # Once there is a record, the old settings are not read again.
                self._ask(change, "write_settings", text=change.settings, has_key=False)
            record.save(machine)
        try:
            if change.settings is not None:
                self._ask(change, "write_settings", text=change.settings, has_key=False)
            switching.switch_to(self._system, change.folder, change.plan)
            self._ask(change, "open_journal")
            self._service.start()
        except (InstallError, OSError, KeyboardInterrupt) as error:
            problem = str(error).rstrip(".") or "it was interrupted"
            log = "`journalctl -u 'lendstand*'` and lendstand.log may say why"
            if record.undo is None:
                raise InstallError(f"the kiosk did not come up: {problem}. {log}") from None
            self._say(f"Going back, because the kiosk did not come up: {problem}.")
            self._undo(change, record.undo, earlier)
            raise InstallError(f"the kiosk did not come up, and has gone back. {log}") from None
        self._finish(change)

    def _note_before(self, change: _Change) -> Before | None:
        """Makes the backup, if the version is to change. None on a bare machine."""
        deployed, paths = change.deployed, list(wanted_files(change.plan))
        folder = deployed.folder if deployed else switching.current_folder(self._system)
        if folder is None:
            return None
        settings = None if deployed else self._read_settings(change.folder) or ""
        backup = None
        if folder != change.folder:
            file = _BACKUPS / BACKUP_NAME.format(change.folder.name)
            config = self._here(deployed.config) if deployed else self._config
            text = deployed.text if deployed else settings
            if not deployed and not switching.settings_suit(
                self._system, change.folder, text or ""
            ):
                text = change.settings  # They only say where the journal and the pictures are.
            if self._ask(change, "back_up", config=config, text=text, file=self._here(file)):
                self._say(f"The backup is {file}.")
                backup = file
        files = copies_of(self._system.machine, [*paths, deployed.config] if deployed else paths)
        return Before(folder=folder, files=files, settings=settings, backup=backup)

    def _undo(self, change: _Change, before: Before, earlier: Record) -> None:
        with self._service.stopped():
            switching.switch_back(self._system, change.folder, change.record, before)
            if before.settings is not None:
                if change.settings is not None:
                    self._ask(change, "write_settings", text=before.settings, has_key=False)
                earlier.is_switching, earlier.undo = False, None
                earlier.save(self._system.machine)
        self._service.start()

    def _finish(self, change: _Change) -> None:
        record = change.record
        if record.undo and record.undo.folder != change.folder:
            record.way_back = record.undo
        if record.undo and record.undo.settings is None:
            # Two settings files would mislead. The record keeps the old one, for going back.
            for old in record.undo.files.keys() - wanted_files(change.plan).keys():
                self._here(old).unlink(missing_ok=True)
            self._say(f"The settings are now in {CONFIG}.")
        record.is_switching, record.undo = False, None
        record.save(self._system.machine)
        way_back = record.way_back
        with suppress(InstallError, OSError):  # What is left over does no harm to the kiosk.
            if way_back and way_back.backup:
                backup = self._here(way_back.backup)
                self._system.ask(change.folder, "delete_other_backups", kept=backup)
            kept = {change.folder, way_back.folder} if way_back else {change.folder}
            switching.remove_other_versions(self._system, kept)

    def _keep_settings_if_they_suit(self, before: Before, present: str | None) -> None:
        if present is None or not switching.settings_suit(self._system, before.folder, present):
            kept = present and self._config.with_name(f"{CONFIG.name}.newer")
            self._system.ask(
                before.folder,
                "write_settings",
                config=self._config,
                text=before.settings,
                keep_as=kept,
            )
            self._say(
                "The older version cannot run on the present settings, so they are as they were "
                f"before the upgrade. The newer ones are in {CONFIG}.newer."
            )

    def _read_settings(self, folder: Path) -> str | None:
        text: str | None = self._system.ask(folder, "read_settings", config=self._config)
        return text

    def _ask(self, change: _Change, job: str, *, has_key: bool = True, **arguments: Any) -> Any:
        credential = change.plan.key.credential if has_key else None
        return self._system.ask(
            change.folder, job, credential, **{"config": self._config, **arguments}
        )

    def _data(self, record: Record) -> Path:
        return self._here(record.data_dir)
