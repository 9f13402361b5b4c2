"""What every page of the console works with: the settings, the journal and the running kiosk."""

import threading
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from kiosk.config import Settings
from kiosk.config.loading import parse_settings
from kiosk.console.kiosk_client import KioskClient
from kiosk.journal import Store
from kiosk.runtime.clock import SystemClock
from kiosk.setup.unfinished import forget_answers, unfinished_settings
from kiosk.supervisor.protocol import SettingsInUse
from kiosk.wording import Formats


@dataclass(frozen=True, kw_only=True, repr=False)
class Site:
    """It lasts until the kiosk is next started, on other settings or a restored journal."""

    kiosk: KioskClient
    start: int
    settings_path: Path
    settings: Settings
    """Those that the kiosk is running on. The file may have newer ones."""
    store: Store
    formats: Formats
    is_first_run: bool = False
    """No kiosk is running yet, and `settings.ils` is only a placeholder."""

    def now(self) -> datetime:
        return self.formats.now()


class CurrentSite:
    """Gives the `Site` that matches the kiosk's last start."""

    def __init__(self, kiosk: KioskClient) -> None:
        self._kiosk = kiosk
        self._lock = threading.Lock()
        self._site = self._load()

    def __call__(self) -> Site:
        start = self._kiosk.status(watched=False).start
        with self._lock:
            if self._site.start < start:
                before, self._site = self._site, self._load()
                before.store.close()
            return self._site

    def _load(self) -> Site:
        in_use: SettingsInUse = self._kiosk.ask("settings")
        unfinished = in_use.is_first_run and unfinished_settings(in_use.text, in_use.path)
        settings = unfinished or parse_settings(in_use.text, in_use.path)
        if not in_use.is_first_run:
            forget_answers(in_use.path)
        clock = SystemClock(settings.client_settings().timezone)
        return Site(
            kiosk=self._kiosk,
            start=in_use.start,
            settings_path=in_use.path,
            settings=settings,
            store=Store(settings.data_dir, settings.journal.key_file),
            formats=Formats.of(settings, clock.now),
            is_first_run=in_use.is_first_run,
        )
