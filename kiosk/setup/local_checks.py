"""`doctor`'s checks of the settings, the journal and the devices. They print and make nothing."""

import os
from collections.abc import Callable, Iterator
from contextlib import closing
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path

from drivers import DeviceError
from drivers.system import IS_WINDOWS
from drivers.system.permissions import may_write_in
from kiosk.config import Settings, SettingsError
from kiosk.config.drivers import DeviceSection, DriverContext, NeedsAttention
from kiosk.journal import JournalError, Store
from kiosk.journal.marker import markers_in
from kiosk.setup.findings import Finding, failed, ok, warning
from kiosk.setup.hosts import is_loopback
from kiosk.setup.tagging_checks import check_tagging
from kiosk.setup.template_checks import check_templates

_COPY_IS_NEWS_FOR = timedelta(days=7)


def check_settings(settings: Settings) -> Iterator[Finding]:
    yield ok("settings", f"profile {settings.ils.profile}, SIP {settings.ils.protocol}")
    yield from check_connection_settings(settings)
    if not (settings.scanner.card_pattern or settings.scanner.item_pattern):
        detail = "the kiosk cannot tell a card from an item"
        yield warning("settings", detail, "Set card_pattern or item_pattern under [scanner]")
    if settings.strip and settings.scanner.driver == "camera":
        detail = "an item that is held up to the camera is not in the strip unit when that fires"
        yield warning("strip", detail, "Use a scanner that reads the item as it lies in the unit")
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
    yield from check_tagging(settings)
    yield from check_templates(settings)
    yield from _check_journal(settings)


def check_connection_settings(settings: Settings) -> Iterator[Finding]:
    if settings.ils.transport in ("tcp", "telnet") and not is_loopback(settings.ils.host or ""):
        fix = 'Ask for a TLS port, and set transport = "tls" under [ils]'
        yield warning("settings", "cards and PINs cross the network unencrypted", fix)
    if settings.ils.url and (settings.ils.host or settings.ils.port):
        yield warning("settings", "the kiosk goes by url alone", "Remove host and port under [ils]")
    if settings.ils.profile == "folio" and not settings.ils.location:
        yield warning("settings", "FOLIO needs a service point", "Set location under [ils]")


def check_devices(settings: Settings) -> Iterator[Finding]:
    for device in settings.devices:
        mistake = _check_receipts(settings) if device is settings.printer else None
        yield mistake or check_device(settings, device)
    if settings.mail:
        from kiosk.mail import MailServer  # This loads Qt.

        yield _check("mail", MailServer(settings.mail).check, "Check the settings under [mail]")
    if settings.monitoring:
        from kiosk.setup.monitoring_checks import check_monitoring  # And so does this.

        yield from check_monitoring(settings.monitoring)
    if settings.console.listen:
        from kiosk.setup.console_check import check_console

        yield check_console(settings.console.listen)


def check_device(settings: Settings, device: DeviceSection) -> Finding:
    """Runs one driver's own check. The device need not be in `settings` yet."""
    context = DriverContext(currency=settings.library.currency)
    return _check(device.device_kind, partial(device.table_entry.check, device, context))


def _check(section: str, check: Callable[[], str], fix: str | None = None) -> Finding:
    try:
        return ok(section, check())
    except NeedsAttention as error:
        return (warning if error.usable else failed)(section, str(error), error.fix)
    except DeviceError as error:
        return failed(section, str(error), fix or _device_fix(section, error))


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
    return nearest.is_dir() and may_write_in(nearest)


def _check_receipts(settings: Settings) -> Finding | None:
    """Finds a mistake in the templates or the logo, with which the printer cannot be used."""
    from kiosk.receipts import printer_from  # These load Qt.
    from kiosk.wording import Formats

    try:
        printer = printer_from(settings, Formats.of(settings, datetime.now))
    except SettingsError as error:
        return failed("receipts", str(error).rstrip("."), "Correct that file")
    assert printer is not None
    printer.close()
    return None


def _device_fix(section: str, error: DeviceError) -> str:
    if IS_WINDOWS and "PermissionError" in str(error):  # pyserial keeps only the error's text.
        return "Close the program that has the port open, which may be the kiosk itself"
    if isinstance(error.__cause__, PermissionError) and not IS_WINDOWS:
        return "Run deploy again and reboot. Or, by hand, join the device's group, such as dialout"
    return f"Check its power and its cable, and port under [{section}]"
