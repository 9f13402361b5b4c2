"""Walks that take in every page. Each yields whenever the tab shows one that is to be checked."""

import io
import json

from PIL import Image

from kiosk.console.settings.titles import section_titles
from sip_client.simulator import Copy
from tests.support.console import ADMINISTRATOR, LIBRARIAN, PASSWORD
from tests.support.library import eventually

PASSPHRASE = "a boat on the quiet river"
LONG_TITLE = "Donaudampfschifffahrtsgesellschaftskapitänswitwen: <b>eine</b> Geschichte in Bildern"
CARDS = [f"2900100012345{n}" for n in range(6)]
BLOCK_LIST = "\n".join(["Name;Card", *(f"Ann;{card}" for card in CARDS), "Bo;#N/A"]).encode()


def visit(tab, *paths):
    for path in paths:
        assert tab.open(path) == 200, path
        assert tab.page.url.endswith(path)
        yield


def send(tab, button, then, typed=None, file=None):
    """Fills in the form that has this button. The walks use the mouse, which is quicker."""
    pressed = tab.page.get_by_role("button", name=button).last
    form = tab.page.locator("main form").filter(has=tab.page.get_by_role("button", name=button))
    for name, value in (typed or {}).items():
        form.locator(f"[name='{name}']").fill(value)
    if file:
        name, content = file
        given = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
        form.locator("[type=file]").set_input_files(given)
    with tab.page.expect_navigation():
        pressed.click()
    tab.wait_for(then)


def wait_for_the_trial(kiosk):
    eventually(lambda: not kiosk.config.with_name("kiosk.toml.last-good").exists(), 60)
    kiosk.browser().wait_for("/", "It is open.")


def signing_in(tab, kiosk):
    yield from visit(tab, "/password")
    assert tab.open("/nowhere") == 404
    yield
    tab.open("/")
    tab.press("Sign out", then="Sign in")
    yield
    send(tab, "Sign in", "is not right", {"name": "Nobody", "password": "wrong"})
    yield


def daily_work(tab, kiosk):
    desk = kiosk.browser()
    kiosk.server.library.copies["LONG"] = Copy("LONG", LONG_TITLE, lendable=False)
    with kiosk.visit("B1", "LONG"):
        desk.wait_for("/help", "Your PIN")
        yield from visit(tab, "/help")
        desk.press("/", "Force offline")
        kiosk.scanner.scan("NOT-IN-THE-CATALOGUE")
        desk.wait_for("/queue", "NOT-IN-THE-CATALOGUE")
    yield from visit(tab, "/queue", "/")
    desk.press("/", "Go online")
    entry = desk.wait_for("/attention", "Dismiss")
    yield from visit(tab, "/attention", "/statistics", "/audit")
    desk.press(entry, "Dismiss", note="Lent by hand")


def block_lists(tab, kiosk):
    yield from visit(tab, "/blocks/clear", "/blocks")
    send(tab, "Upload and preview", "Passed over", file=("March.csv", BLOCK_LIST))
    yield
    send(tab, "Cancel", "A new list")


def settings(tab, kiosk):
    yield from visit(tab, "/settings")
    for titles in section_titles().values():
        yield from visit(tab, *(f"/settings/{section}" for section in titles))
    tab.open("/settings/patrons")
    send(tab, "Save", "Nothing was changed.", {"patrons.pin_tries": "many"})
    yield
    tab.open("/settings/ils")
    send(tab, "Test", "It works")
    yield


def look_and_wording(tab, kiosk):
    logo = io.BytesIO()
    Image.new("RGB", (600, 200), "teal").save(logo, "PNG")
    kiosk.browser().press("/look", "Logo on the screen", picture=("logo.png", logo.getvalue()))
    wait_for_the_trial(kiosk)
    yield from visit(tab, "/look", "/look/wording", "/look/wording/phrase?phrase=Borrow")
    yield from visit(tab, "/look/paper/receipt", "/look/paper/slip")


def staff(tab, kiosk):
    yield from visit(tab, "/staff", f"/staff/member?name={LIBRARIAN}", "/staff/add")
    send(tab, "Add a member", "Give a card", {"name": "Ada", "password": "wrong"})
    assert tab.page.locator(".card.refused").count()
    yield


def backup(tab, kiosk):
    desk = kiosk.browser(ADMINISTRATOR)
    typed = {"passphrase": PASSPHRASE, "again": PASSPHRASE, "password": PASSWORD}
    sealed = desk.press("/backup", "Download a backup", **typed).body
    copy = json.loads(desk.press("/backup", "Download the settings").body)
    copy["settings"] = copy["settings"].replace("Elm Street", "Ash Road")
    yield from visit(tab, "/backup")
    send(tab, "Compare the settings", "Ash Road", file=("ash.json", json.dumps(copy).encode()))
    yield
    tab.open("/backup")
    send(tab, "Check the backup", "Made", {"passphrase": PASSPHRASE}, ("March.sealed", sealed))
    yield
    send(tab, "Restore this backup", "The backup is restored.", {"password": PASSWORD})
    yield
    wait_for_the_trial(kiosk)


def set_up(tab, kiosk):
    steps = ("library", "devices", "system", "barcodes", "rehearsal")
    yield from visit(tab, "/setup", *(f"/setup/{step}" for step in steps))


# By the first part of the paths that each must take in.
WALKS = {
    signing_in: ("sign-in", "password"),
    daily_work: ("", "help", "queue", "attention", "statistics", "audit"),
    block_lists: ("blocks",),
    settings: ("settings",),
    look_and_wording: ("look",),
    staff: ("staff",),
    backup: ("backup",),
    set_up: ("setup",),
}
