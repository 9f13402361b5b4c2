"""The console's pages, with a module for each. A new one is added to the two lists here."""

from typing import NamedTuple

from kiosk.console.current import site
from kiosk.console.pages import (
    backup,
    entries,
    files,
    help_patron,
    look,
    now,
    settings,
    setup,
    sign_in,
    staff,
)
from kiosk.console.pages.blocks import page as blocks
from kiosk.console.pages.records import audit_trail, statistics
from kiosk.console.words import _
from kiosk.journal.staff import ConsoleAccount

ALL_PAGES = (
    files.pages,
    sign_in.pages,
    sign_in.own_account,
    now.pages,
    help_patron.pages,
    entries.pages,
    blocks.pages,
    statistics.pages,
    audit_trail.pages,
    settings.pages,
    *look.PAGES,
    *setup.PAGES,
    staff.pages,
    *backup.PAGES,
)


class MenuItem(NamedTuple):
    endpoint: str
    text: str
    icon: str


def menu(account: ConsoleAccount) -> list[MenuItem]:
    for_staff = [
        MenuItem("now.page", _("Now"), "clock"),
        MenuItem("help.page", _("Help a patron"), "person"),
        MenuItem("entries.queue", _("Queue"), "renew"),
        MenuItem("entries.attention", _("Needs attention"), "exclamation"),
        MenuItem("blocks.page", _("Block lists"), "cross"),
        MenuItem("statistics.page", _("Statistics"), "chart"),
        MenuItem("audit.page", _("Audit trail"), "receipt"),
    ]
    for_administrators: list[MenuItem] = [
        MenuItem("settings.page", _("Settings"), "lock"),
        MenuItem("look.page", _("Look and wording"), "pencil"),
        MenuItem("staff.page", _("Staff"), "bank-card"),
        MenuItem("backup.page", _("Backup"), "down"),
    ]
    set_up = MenuItem("setup.page", _("Set up this kiosk"), "check")
    if site().is_first_run:
        return [set_up] if account.is_administrator else []
    for_administrators.append(set_up)
    return for_staff + for_administrators if account.is_administrator else for_staff
