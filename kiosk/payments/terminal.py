"""Builds the card terminal that the settings name, and says in words what it needs."""

import time
from collections.abc import Callable, Collection
from contextlib import closing

from drivers import DeviceError
from drivers.payment import AuthorisingTerminal, MaintainedTerminal, Need, Terminal
from kiosk.config import Settings
from kiosk.config.drivers import DriverContext, NeedsAttention

_ADVICE = {
    Need.END_OF_DAY: "needs its End-of-Day, which the kiosk runs once no payment is in doubt",
    Need.DIAGNOSIS: "needs a diagnosis, which the kiosk runs if the terminal can reach its bank",
    Need.SETTING_UP: "needs to be initialised or activated by its provider",
    Need.REPAIR: "reports a fault in itself or its printer",
}


class TerminalNotReady(NeedsAttention):
    """The terminal answers, and says that it needs something."""

    def __init__(self, detail: str) -> None:
        fix = "Start the kiosk. If that does not clear it, call the terminal's provider"
        super().__init__(detail, fix)


def needs_in_words(needs: Collection[Need]) -> str:
    """For `doctor` and for alerts, which are in English."""
    return "The payment terminal " + ". It also ".join(_ADVICE[n] for n in Need if n in needs)


def check_terminal(settings: Settings) -> str:
    """Says what the driver's check found, or raises `DeviceError`. It charges nothing."""
    if (section := settings.terminal) is None:
        raise DeviceError("there is no [terminal] in the settings")
    return section.table_entry.check(section, DriverContext(currency=settings.library.currency))


def check_built_terminal(terminal: Terminal | AuthorisingTerminal) -> str:
    """Asks a terminal whether it is there and needs anything, and closes it."""
    with closing(terminal):
        terminal.check()
    if isinstance(terminal, MaintainedTerminal) and terminal.needs:
        raise TerminalNotReady(needs_in_words(terminal.needs))
    return f"The card terminal answers, and takes {terminal.currency}"


def terminal_from(
    settings: Settings, monotonic: Callable[[], float], sleep: Callable[[float], None] = time.sleep
) -> Terminal | AuthorisingTerminal | None:
    if (section := settings.terminal) is None:
        return None
    context = DriverContext(currency=settings.library.currency, monotonic=monotonic, sleep=sleep)
    terminal: Terminal | AuthorisingTerminal = section.table_entry.build(section, context)
    return terminal
