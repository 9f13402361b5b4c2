"""Builds the card terminal's driver from the settings."""

import time
from collections.abc import Callable, Collection
from contextlib import closing

from drivers import DeviceError
from drivers.payment import CURRENCIES, MaintainedTerminal, Need, Terminal, ZvtTerminal
from kiosk.config import Settings

_ADVICE = {
    Need.END_OF_DAY: "needs its End-of-Day, which the kiosk runs once no payment is in doubt",
    Need.DIAGNOSIS: "needs a diagnosis, which the kiosk runs if the terminal can reach its bank",
    Need.SETTING_UP: "needs to be initialised or activated by its provider",
    Need.REPAIR: "reports a fault in itself or its printer",
}


class TerminalNotReady(DeviceError):
    """The terminal answers, and says that it needs something."""


def needs_in_words(needs: Collection[Need]) -> str:
    """For `doctor` and for alerts, which are in English."""
    return "The payment terminal " + ". It also ".join(_ADVICE[n] for n in Need if n in needs)


def check_terminal(settings: Settings) -> str:
    """For `doctor`: says what was found, or raises `DeviceError`. It charges nothing."""
    if (terminal := terminal_from(settings, time.monotonic)) is None:
        raise DeviceError("there is no [terminal] in the settings")
    with closing(terminal):
        terminal.check()
    if isinstance(terminal, MaintainedTerminal) and terminal.needs:
        raise TerminalNotReady(needs_in_words(terminal.needs))
    return f"The card terminal answers, and takes {terminal.currency}"


def terminal_from(settings: Settings, monotonic: Callable[[], float]) -> Terminal | None:
    if (terminal := settings.terminal) is None:
        return None
    usual = settings.library.currency or ""
    return ZvtTerminal(
        terminal.port,
        currency=terminal.currency or (usual if usual in CURRENCIES else "EUR"),
        password=terminal.password,
        has_printer=terminal.has_printer,
        monotonic=monotonic,
        lock_menus=terminal.lock_menus,
    )
