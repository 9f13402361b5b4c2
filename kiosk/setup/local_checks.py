"""Checks of the settings and of this machine's devices. Nothing is printed, and nothing is made."""

import os
from collections.abc import Callable, Iterator
from contextlib import closing
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path

from drivers import DeviceError
from drivers.links import open_link
from drivers.printer import PrinterState
from kiosk.config import Settings, SettingsError
from kiosk.journal import JournalError, Store
from kiosk.journal.marker import markers_in
from kiosk.payments import check_terminal
from kiosk.payments.terminal import TerminalNotReady
from kiosk.setup.findings import Finding, failed, ok, warning
from kiosk.setup.hosts import is_loopback
from kiosk.setup.template_checks import check_templates

_STAR = "A Star printer must be switched to its ESC/POS mode"
_OPEN_TIMEOUT = 2.0
_COPY_IS_NEWS_FOR = timedelta(days=7)


def check_settings(settings: Settings) -> Iterator[Finding]:
    yield ok("settings", f"profile {settings.ils.profile}, SIP {settings.ils.protocol}")
    if settings.ils.transport in ("tcp", "telnet") and not is_loopback(settings.ils.host or ""):
        fix = 'Ask for a TLS port, and set transport = "tls" under [ils]'
        yield warning("settings", "cards and PINs cross the network unencrypted", fix)
    if settings.ils.profile == "folio" and not settings.ils.location:
        yield warning("settings", "FOLIO needs a service point", "Set location under [ils]")
    if not (settings.scanner.card_pattern or settings.scanner.item_pattern):
        detail = "the kiosk cannot tell a card from an item"
        yield warning("settings", detail, "Set card_pattern or item_pattern under [scanner]")
    if settings.terminal and not settings.payments.enabled:
        yield warning("terminal", "payments are off", "Set enabled = true under [payments]")
    currency = settings.library.currency or (settings.terminal and settings.terminal.currency)
    if settings.payments.enabled and not currency:
        detail = "they will fail on a library system that names no currency"
        yield warning("payments", detail, "Set currency under [library]")
    if not _can_be_made(settings.data_dir):
        fix = "Make it for the kiosk's user, or set data_dir"
        yield failed("data folder", f"{settings.data_dir} cannot be written", fix)
    if pictures := list(filter(None, (settings.screen.logo, *settings.screen.pictures))):
        from kiosk.setup.picture_checks import check_pictures  # This loads Qt.

        yield from check_pictures(pictures)
    yield from check_templates(settings)
    yield from _check_journal(settings)


def check_devices(settings: Settings) -> Iterator[Finding]:
    scanner = settings.scanner
    if scanner.port is None:
        yield ok("scanner", "a keyboard wedge, which shows itself only by scanning")
    else:
        try:
            open_link(scanner.port, baud=scanner.baud, timeout=_OPEN_TIMEOUT).close()
            yield ok("scanner", f"{scanner.port} opens")
        except DeviceError as error:
            yield failed("scanner", str(error), _device_fix("scanner", error))
    if settings.printer.driver != "none":
        yield _check_printer(settings)
    if settings.rfid:
        with closing(settings.rfid.pad(on_tags=_ignore, on_connected=_ignore)) as pad:
            yield _check("rfid", pad.check)
    if settings.strip:
        with closing(settings.strip.unit(on_connected=_ignore)) as unit:
            yield _check("strip", unit.check)
    if card_reader := settings.card_reader:
        reader = card_reader.reader(on_card=_ignore, on_unreadable=_ignore, on_connected=_ignore)
        yield _check("card_reader", reader.check)
    if settings.terminal:
        yield _check("terminal", partial(check_terminal, settings))
    if settings.mail:
        from kiosk.mail import MailServer  # This loads Qt.

        yield _check("mail", MailServer(settings.mail).check, "Check the settings under [mail]")
    if settings.monitoring:
        from kiosk.setup.monitoring_checks import check_monitoring  # And so does this.

        yield from check_monitoring(settings.monitoring)


def _check(section: str, check: Callable[[], str], fix: str | None = None) -> Finding:
    try:
        return ok(section, check())
    except DeviceError as error:
        return failed(section, str(error), fix or _device_fix(section, error))


def _ignore(*_news: object) -> None:
    pass


def _check_journal(settings: Settings) -> Iterator[Finding]:
    with closing(Store(settings.data_dir, settings.journal.key_file)) as store:
        if not os.access(store.database.path, os.F_OK):
            if os.access(settings.data_dir, os.R_OK) and markers_in(settings.data_dir):
                detail = f"{store.database.path} has gone, and the kiosk would begin a new one"
                yield warning("journal", detail, "Restore a backup with lendstand restore")
            return
        try:
            store.database.check_writable()
            store.vault()
            waiting, troubled = (
                store.entries.count_waiting(),
                store.entries.count_needing_attention(),
            )
            yield from _check_for_copy(store)
        except JournalError as error:
            detail, _, fix = str(error).rpartition(". ")
            yield failed("journal", detail, fix)
            return
    detail = f"{waiting} waiting, {troubled} in need of attention"
    yield warning("journal", detail, "See staff mode") if troubled else ok("journal", detail)


def _check_for_copy(store: Store) -> Iterator[Finding]:
    noticed = store.fact("copy_noticed_at")
    if noticed and datetime.now(UTC) - datetime.fromisoformat(noticed) < _COPY_IS_NEWS_FOR:
        day = datetime.fromisoformat(noticed).astimezone().date()
        detail = f"on {day} it was found to be a copy or a new file, which may lack transactions"
        fix = "If you have a later backup, restore it. Make copies with lendstand backup"
        yield warning("journal", detail, fix)
    if held := sum(entry.restored and not entry.confirmed for entry in store.entries.waiting()):
        fix = "Confirm them on the Queue page of staff mode, or with journal forward --confirm"
        yield warning("journal", f"{held} from a backup or a copy are held for staff", fix)


def _can_be_made(folder: Path) -> bool:
    nearest = next(path for path in (folder, *folder.parents) if os.access(path, os.F_OK))
    return nearest.is_dir() and os.access(nearest, os.W_OK)


def _check_printer(settings: Settings) -> Finding:
    from kiosk.receipts import printer_from  # These load Qt.
    from kiosk.wording import Formats

    try:
        printer = printer_from(settings, Formats.of(settings, datetime.now))
    except SettingsError as error:
        return failed("receipts", str(error).rstrip("."), "Correct that file")
    assert printer is not None
    with closing(printer):
        state = printer.status()
        try:
            if state is PrinterState.UNREACHABLE:
                printer.check()  # For the cause.
        except DeviceError as error:
            return failed("printer", str(error), _device_fix("printer", error))
    detail = f"{settings.printer.port}: {state.replace('_', ' ')}"
    if state is PrinterState.UNKNOWN:
        fix = f"{_STAR}. If it can only be written to, set ask_status = false"
        return failed("printer", detail, fix)
    if not settings.printer.ask_status:
        detail += f", as far as is known without asking it. {_STAR}"
    return (
        ok("printer", detail)
        if state is PrinterState.READY
        else warning("printer", detail, "See to it")
    )


def _device_fix(section: str, error: DeviceError) -> str:
    if isinstance(error, TerminalNotReady):
        return "Start the kiosk. If that does not clear it, call the terminal's provider"
    if isinstance(error.__cause__, PermissionError):
        return "Run deploy again and reboot. Or, by hand, join the device's group, such as dialout"
    return f"Check its power and its cable, and port under [{section}]"
