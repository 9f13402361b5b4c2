"""Builds the card terminal's driver from the settings."""

import time
from collections.abc import Callable
from contextlib import closing

from drivers import DeviceError
from drivers.payment import CURRENCIES, Terminal, ZvtTerminal
from kiosk.config import Settings


def check_terminal(settings: Settings) -> str:
    """For `doctor`: says what was found, or raises `DeviceError`. It charges nothing."""
    if (terminal := terminal_from(settings, time.monotonic)) is None:
        raise DeviceError("there is no [terminal] in the settings")
    with closing(terminal):
        terminal.check()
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
    )
