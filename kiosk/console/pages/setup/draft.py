"""The settings that the steps work on.

A running kiosk's are saved at each step. On a first run, the changes are collected beside the
file, and are saved together at the end, since it is the library system that starts the kiosk.
"""

import threading
from dataclasses import replace

from flask import request

from kiosk.config import Settings
from kiosk.console.current import site
from kiosk.console.settings.document import NotEditable, edited
from kiosk.console.settings.problems import Problem, Refused
from kiosk.console.settings.saving import (
    Changes,
    SettingsFile,
    check_changes,
    read_settings_file,
    refuse_if_managed,
    save_settings,
)
from kiosk.setup.unfinished import PLACEHOLDER_ILS, keep_answers, read_answers

_KEEPING = threading.Lock()


class Draft:
    """Its methods raise `Refused`, or another `RequestFailed`."""

    def __init__(self) -> None:
        self._saved = self.file = read_settings_file()
        self._is_collected = site().is_first_run and self._saved.written(("ils",)) is None
        self._answers: Changes = {}
        if self._is_collected:
            try:
                self._apply(read_answers(self._saved.path))
            except (Refused, NotEditable):  # The file or the drivers have changed since.
                self._apply({})

    @property
    def settings(self) -> Settings:
        return self.file.settings

    @property
    def has_library_system(self) -> bool:
        return self.settings.ils.host != PLACEHOLDER_ILS["host"]

    @property
    def file_without_placeholder(self) -> SettingsFile:
        if self.has_library_system:
            return self.file
        return replace(self.file, text=edited(self.file.text, {("ils",): None}))

    def check(self, changes: Changes) -> Settings:
        refuse_if_managed(self._saved)
        return check_changes(self.file, changes).settings

    def keep(self, changes: Changes) -> None:
        """The request's form says which version of a running kiosk's file it was `based_on`."""
        if not self._is_collected:
            _save(changes, request.form.get("based_on", ""))
            return
        with _KEEPING:
            latest = Draft()
            latest.check(changes)
            earlier = {
                key: value
                for key, value in latest._answers.items()
                if not any(key[: len(changed)] == changed for changed in changes)
            }
            try:
                keep_answers(self._saved.path, {**earlier, **changes})
            except OSError as error:
                raise Refused(Problem((), f"{self._saved.path.parent}: {error.strerror}")) from None

    def finish(self) -> None:
        """Saves what was collected, on which the kiosk then starts."""
        if self._is_collected:
            changes = dict(self._answers)
            if not self._saved.written(listen := ("console", "listen")):
                changes[listen] = str(site().settings.console.listen)
            _save(changes, self._saved.digest)

    def _apply(self, answers: Changes) -> None:
        text = edited(self._saved.text, {("ils",): PLACEHOLDER_ILS, **answers})
        self.file = replace(self._saved, text=text)
        self._answers = answers
        self.file.settings  # noqa: B018 - It raises if they no longer fit.


def _save(changes: Changes, based_on: str) -> None:
    save_settings(changes, based_on, confirmed=request.form.get("confirmed") == "yes")
