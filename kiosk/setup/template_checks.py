"""Checks the library's own templates, which e-mailed receipts use as well as printed ones."""

from collections.abc import Iterator
from datetime import datetime

from kiosk.config import Settings, SettingsError
from kiosk.setup.findings import Finding, failed, warning


def check_templates(settings: Settings) -> Iterator[Finding]:
    folder = settings.receipts.templates
    if folder is None:
        return
    from kiosk.receipts.printing import misnamed_templates, templates_from  # These load Qt.
    from kiosk.wording import Formats

    try:
        templates_from(settings, Formats.of(settings, datetime.now))
    except SettingsError as error:
        if not settings.printer.is_in_use:  # Otherwise the printer's check reports it.
            yield failed("receipts", str(error).rstrip("."), "Correct that file")
        return
    for path, name in misnamed_templates(folder):
        yield warning("receipts", f"{path} is not read", f"Save it as plain text, named {name}")
