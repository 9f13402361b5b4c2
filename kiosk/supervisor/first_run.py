"""What the touchscreen shows in place of the kiosk, until there are settings to lend with."""

import hmac
import secrets
from datetime import UTC, datetime
from typing import Self

from PySide6.QtCore import QTimer

from kiosk.config import Settings
from kiosk.journal import JournalError, Store
from kiosk.staff.view import ConsoleAddress
from kiosk.ui.first_run_screen import FirstRunScreen

# No two of these look alike, and with no vowels they spell no word.
_CODE_CHARACTERS = "34679CDFHJKMNPRTWX"
_CODE_GROUPS, _GROUP_LENGTH = 3, 3
_LOOK_MILLISECONDS = 500


def has_administrator(store: Store) -> bool:
    accounts = map(store.staff.console_account, store.staff.locks_by_name(datetime.now(UTC)))
    return any(account and account.is_administrator for account in accounts)


class OneTimeCode:
    """Proves that somebody can see the kiosk. It is only ever in memory and on the screen."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._code = "-".join(
            "".join(secrets.choice(_CODE_CHARACTERS) for _ in range(_GROUP_LENGTH))
            for _ in range(_CODE_GROUPS)
        )

    def current(self) -> str:
        """Empty for good, once there has been an administrator. Raises `JournalError`."""
        if self._code and has_administrator(self._store):
            self._code = ""
        return self._code

    def matches(self, typed: str) -> bool:
        """Case, spaces and dashes do not matter."""
        code = self.current()
        return bool(code) and hmac.compare_digest(_bare(typed), _bare(code))


def _bare(code: str) -> bytes:
    return "".join(filter(str.isalnum, code.upper())).encode()


class FirstRun:
    """The supervisor starts, pauses and stops it as it does a `Kiosk`."""

    def __init__(self, settings: Settings) -> None:
        self._store = Store(settings.data_dir, settings.journal.key_file)
        self.code = OneTimeCode(self._store)
        self.is_paused = False
        self.console_problem = ""
        self._address: ConsoleAddress | None = None
        self._screen = FirstRunScreen(settings)
        self._timer = QTimer(interval=_LOOK_MILLISECONDS)
        self._timer.timeout.connect(self._show)
        self._screen.window.show_full_screen()

    def __enter__(self) -> Self:
        self._timer.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._timer.stop()
        self._screen.close()
        self._store.close()

    def pause_if_unused(self) -> None:
        self.is_paused = True

    def show_console_address(self, address: ConsoleAddress | None) -> None:
        self._address = address

    def _show(self) -> None:
        try:
            self._store.vault()
            code = self.code.current()
        except JournalError as error:
            self._screen.show(None, problem=str(error))
        else:
            self._screen.show(self._address, code, "" if self._address else self.console_problem)
