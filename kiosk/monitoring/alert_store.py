"""The incidents that staff know of, and the alerts still to be sent. They outlast a restart.

They are not in the journal, since a journal that cannot be used is itself an incident.
"""

import logging
import os
import secrets
import threading
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, NaiveDatetime, ValidationError

from drivers.system.files import move
from drivers.system.permissions import make_private_folder

log = logging.getLogger(__name__)

_MOST_WAITING = 50


@dataclass(frozen=True, kw_only=True)
class Alert:
    """One message to staff. Its fields are stored in alerts.json, under these names."""

    kiosk: str
    name: str
    text: str
    cleared: bool
    at: NaiveDatetime
    identifier: str = field(default_factory=lambda: secrets.token_hex(16))
    """The same in each try, so that a receiver can tell a copy."""

    @property
    def headline(self) -> str:
        return f"{self.kiosk}: {self.text}"


class _Contents(BaseModel):
    version: Literal[1] = 1
    open: set[str] = set()
    waiting: dict[str, list[Alert]] = {}
    """By channel, oldest first."""


def trial_alert(kiosk: str, now: datetime) -> Alert:
    """The alert that staff send to see whether alerts arrive."""
    text = "This is a test. Alerts from this kiosk will arrive here."
    return Alert(kiosk=kiosk, name="test", text=text, cleared=False, at=now)


class AlertStore:
    """Keeps alerts.json, for any thread. If the file cannot be used, it carries on in memory."""

    def __init__(self, path: Path, channels: Collection[str]) -> None:
        self._path = path
        self._lock = threading.Lock()
        self._unsaved = False
        self._contents = contents = self._read()
        contents.waiting = {channel: contents.waiting.get(channel, []) for channel in channels}

    @property
    def open(self) -> frozenset[str]:
        return frozenset(self._contents.open)

    def waiting(self, channel: str) -> Sequence[Alert]:
        """A channel's unsent alerts. It takes no lock: the lists are replaced, not changed."""
        return self._contents.waiting[channel]

    def enter(self, alerts: Sequence[Alert], now_open: Collection[str]) -> None:
        """Queues alerts for every channel, and records which incidents are open.

        Both go in one write, so that a crash neither loses an alert nor raises it again.
        """
        with self._lock:
            waiting = self._contents.waiting
            for channel in waiting:
                waiting[channel] = [*waiting[channel], *alerts][-_MOST_WAITING:]
            self._contents.open = set(now_open)
            self._write()

    def strike(self, channel: str, alert: Alert) -> None:
        """Removes an alert that has been sent, or given up, from one channel's queue."""
        with self._lock:
            waiting = self._contents.waiting
            waiting[channel] = [other for other in waiting[channel] if other != alert]
            self._write()

    def _read(self) -> _Contents:
        try:
            return _Contents.model_validate_json(self._path.read_bytes())
        except FileNotFoundError:
            pass
        except (OSError, ValidationError):
            log.warning("%s cannot be read, so staff may get an alert again", self._path)
        return _Contents()

    def _write(self) -> None:
        draft = self._path.with_suffix(".new")
        try:
            make_private_folder(self._path.parent)
            with draft.open("w", encoding="utf-8") as file:
                file.write(self._contents.model_dump_json())
                file.flush()
                os.fsync(file.fileno())
            move(draft, self._path)
            self._unsaved = False
        except OSError as error:
            if not self._unsaved:
                log.warning("Alerts cannot be kept in %s: %s", self._path, error.strerror)
            self._unsaved = True
