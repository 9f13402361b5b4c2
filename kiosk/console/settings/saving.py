"""Reads the settings file, checks a change to it, and has the kiosk apply the change."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from tomllib import TOMLDecodeError
from typing import Any

from kiosk.config import Settings, SettingsError, limits
from kiosk.config.loading import parse_settings, read_users_file, reading
from kiosk.console.current import audit, site
from kiosk.console.settings.document import (
    Key,
    NotEditable,
    Table,
    differences,
    edited,
    spelt_table_of,
    table_of,
    value_at,
)
from kiosk.console.settings.places import misplaced
from kiosk.console.settings.problems import EntriesWaiting, ManagedElsewhere, Problem, Refused
from kiosk.console.settings.schema import fields_in
from kiosk.console.settings.stored_secrets import misdirected
from kiosk.console.words import _
from kiosk.journal.audit import Deed
from kiosk.supervisor.protocol import ChangedElsewhere, KioskAway, Progress
from kiosk.supervisor.trial import digest_of

Changes = Mapping[Key, object]
"""New values by their keys. None removes a key or a section, and a mapping replaces a table."""

_MANAGED_BY = ("console", "settings_managed_by")


@dataclass(frozen=True, repr=False)
class SettingsFile:
    """The file as it is now, which may be newer than what the kiosk is running on."""

    path: Path
    text: str
    digest: str
    """A form carries this, as the version that its changes are `based_on`."""

    @cached_property
    def settings(self) -> Settings:
        """Raises `Refused` if somebody has left a mistake in the file."""
        return _parsed(self.text, self.path)

    @cached_property
    def table(self) -> Table:
        """What is written, unchecked. Raises `Refused` if it is not even TOML."""
        try:
            return table_of(self.text)
        except (TOMLDecodeError, RecursionError, SettingsError):
            _parsed(self.text, self.path)
            raise

    @cached_property
    def _spelt(self) -> Table:
        return self.table and spelt_table_of(self.text)

    def written(self, key: Key) -> Any:
        """One value as it is written, with numbers and booleans as text. None if it is not."""
        return value_at(self._spelt, key)


@dataclass(frozen=True, repr=False)
class CheckedChange:
    text: str
    settings: Settings
    keys: tuple[Key, ...]
    """The settings that differ from the file's."""


def read_settings_file(path: Path | None = None) -> SettingsFile:
    """By default, this kiosk's. Raises `Refused` if it cannot be read."""
    path = path or site().settings_path
    try:
        # The digest first: if the file changes in between, a save is then refused.
        with reading(path):
            digest = digest_of(limits.SETTINGS.read(path))
        return SettingsFile(path, read_users_file(path), digest)
    except SettingsError as error:
        raise Refused.because_of(error) from None


def managed_by(file: SettingsFile) -> str | None:
    """Who keeps the settings, if the console may only show them."""
    return file.written(_MANAGED_BY) or site().settings.console.settings_managed_by


def refuse_if_managed(file: SettingsFile) -> None:
    if manager := managed_by(file):
        text = _("These settings are kept by {name}, and cannot be changed here.")
        raise ManagedElsewhere(Problem((), text.format(name=manager)))


def refuse_if_changed(file: SettingsFile, based_on: str) -> None:
    if file.digest != based_on:
        raise _changed_elsewhere()


def check_changes(file: SettingsFile, changes: Changes) -> CheckedChange:
    """What the settings would be. It saves nothing, and needs no kiosk. Raises `Refused`."""
    before = file.table
    try:
        text = edited(file.text, changes)
    except NotEditable as error:
        problem = Problem(error.key, _("This can be changed only in the settings file."))
        raise Refused(problem) from None
    after = table_of(text)
    # Before the model sees it, since the model opens the files that are named.
    if problems := list(misplaced(before, after, file.path.absolute().parent)):
        raise Refused(*problems)
    if len(text.encode()) > limits.SETTINGS.size:
        raise Refused(Problem((), _("That is too large.")))
    problems = list(misdirected(before, after, typed=changes.keys()))
    try:
        settings = _parsed(text, file.path)
    except Refused as error:
        # A complaint about a stored password would tell which characters are in it.
        withheld = {problem.key for problem in problems}
        others = (problem for problem in error.problems if problem.key not in withheld)
        raise Refused(*problems, *others) from None
    if problems:
        raise Refused(*problems)
    return CheckedChange(text, settings, _changed_settings(before, after))


def save_settings(changes: Changes, based_on: str, *, confirmed: bool = False) -> bool:
    """Saves the changes, which apply between visits. Returns whether anything differed.

    It raises `ChangedElsewhere`, `Refused` or another `RequestFailed`, and then saves nothing.
    Unless `confirmed`, it raises `EntriesWaiting` for a change to `[ils]` while entries wait.
    """
    file = read_settings_file()
    refuse_if_managed(file)
    refuse_if_changed(file, based_on)
    change = check_changes(file, changes)
    if not change.keys:
        return False
    if site().settings.console.listen and not change.settings.console.listen:
        text = _("This can be changed only in the settings file.")
        raise Refused(Problem(("console", "listen"), text))
    if change.settings.data_dir != site().settings.data_dir:  # The kiosk has locked only its own.
        text = _("This was changed in the settings file. Restart the kiosk first.")
        raise Refused(Problem(("data_dir",), text))
    if not confirmed and any(key[0] == "ils" for key in change.keys):
        _refuse_while_entries_wait()
    kiosk = site().kiosk
    kiosk.note_change()
    if (last := kiosk.status(watched=False).last_change) and last.progress is Progress.STARTING:
        raise KioskAway(_("The kiosk is starting, or is busy. Look again in a moment."))
    audit(Deed.CHANGE_SETTINGS, ", ".join(".".join(key) for key in change.keys))
    try:
        kiosk.ask("change_settings", change.text, based_on)
    except ChangedElsewhere:
        raise _changed_elsewhere() from None
    finally:
        kiosk.note_change()
    return True


def _parsed(text: str, path: Path) -> Settings:
    try:
        return parse_settings(text, path)
    except SettingsError as error:
        raise Refused.because_of(error) from None


def _changed_settings(before: Table, after: Table) -> tuple[Key, ...]:
    """A table such as `branches` counts as one setting, since its keys are the library's text."""
    settings = {key for table in (before, after) for key, _field in fields_in(table)}
    found = (
        next((key[:depth] for depth in range(len(key)) if key[:depth] in settings), key)
        for key in differences(before, after)
    )
    return tuple(dict.fromkeys(found))


def _refuse_while_entries_wait() -> None:
    entries, payments = site().store.entries, site().store.payments
    count = entries.count_waiting() + entries.count_needing_attention()
    if count := count + len(payments.waiting()) + len(payments.needing_attention()):
        text = _(
            "Loans, returns or payments that have yet to reach the library system: {count}. "
            "They will be sent with the new settings."
        )
        raise EntriesWaiting(Problem((), text.format(count=count)))


def _changed_elsewhere() -> ChangedElsewhere:
    return ChangedElsewhere(
        _("The settings were changed elsewhere in the meantime. Check this page, and try again.")
    )
