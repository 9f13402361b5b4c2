"""The Backup page, against the running kiosk."""

import io
import json
import re
import tarfile
from base64 import b64encode
from contextlib import closing

import pytest

from kiosk.backup.making import make_sealed_backup
from kiosk.backup.sealing import unseal
from kiosk.config import load_settings
from kiosk.console.pages.backup.settings_copy import copy_of, write_copy
from kiosk.journal import Entry, Kind, Private, Store
from kiosk.journal.database import Database
from sip_client.simulator import Account, Copy, Simulator
from tests.support.console import ADMINISTRATOR, LIBRARIAN, PASSWORD, running_console
from tests.support.library import NOW, OSKAR, eventually, sent, small_library

PASSPHRASE = "a boat on the quiet river"
PATRON = Account("C654321", "Wilhelmina Okonkwo", "90817263", email="wokonkwo@example.org")
SETTINGS = """terminal_password = "amber-walrus"
[patrons]
pin = false
idle_seconds = 3600
[offline]
enabled = true
patrons = "any"
[journal]
keep_pins = true
"""


@pytest.fixture(scope="module")
def console(tmp_path_factory):
    with (
        Simulator(small_library()) as server,
        running_console(tmp_path_factory.mktemp("backup"), server, SETTINGS) as running,
    ):
        yield running


@pytest.fixture(scope="module")
def browser(console):
    return console.browser()


def newest_deed(console):
    with console.store() as store:
        [line] = store.audit.newest(1)
    return line.who, line.deed


def add_loan(store, item, private):
    loan = Entry(kind=Kind.CHECKOUT, item=item, at=NOW, offline=True)
    store.entries.add(loan, private)


def download(browser, **changes):
    typed = {"passphrase": PASSPHRASE, "again": PASSPHRASE, "password": PASSWORD}
    return browser.press("/backup", "Download a backup", **typed | changes)


def upload(browser, content, passphrase=PASSPHRASE):
    file = "<b>March.sealed", content
    return browser.press("/backup", "Check the backup", file=file, passphrase=passphrase)


def compare(browser, copy):
    content = json.dumps(copy).encode()
    return browser.press("/backup", "Compare the settings", file=("settings.json", content))


def test_a_download_needs_the_password_and_a_passphrase(console, browser):
    for changes, problem in (
        ({"passphrase": "short", "again": "short"}, "at least 12"),
        ({"again": f"{PASSPHRASE}s"}, "not the same"),
        ({"password": "not the password"}, "is not right"),
    ):
        page = download(browser, **changes)
        assert (page.status >= 400, problem in page.text) == (True, True)
        assert PASSPHRASE not in page.html
    assert newest_deed(console) == (ADMINISTRATOR, "wrong_password")


def test_a_backup_gives_no_stored_password_back(browser, tmp_path):
    (file := tmp_path / "sealed").write_bytes(download(browser).body)
    unseal(file, PASSPHRASE, plain := io.BytesIO())
    with tarfile.open(fileobj=io.BytesIO(plain.getvalue())) as archive:
        members = {one.name: archive.extractfile(one).read() for one in archive}
    assert [name for name, content in members.items() if b"amber-walrus" in content] == []
    [settings] = [content for name, content in members.items() if name.endswith(".toml")]
    assert (b"keep_pins = true" in settings, b'"secret"' in settings) == (True, False)


def test_a_backup_is_downloaded_and_a_failed_restore_changes_nothing(console, browser):
    backup = download(browser)
    assert backup.headers["Content-Disposition"].endswith('.sealed"')
    assert newest_deed(console) == (ADMINISTRATOR, "backup")
    assert "not the passphrase" in upload(browser, backup.body, "another one").text
    assert "<b>March.sealed is not a backup" in upload(browser, b"Dear all").text

    page = upload(browser, backup.body)
    assert ("<b>March.sealed" in page.text, "<b>" in page.html) == (True, False)
    assert "is not right" in browser.press(page, "Restore this backup", password="wrong").text
    with closing(Database(console.data_dir / "journal.sqlite")) as a_command:
        a_command.value("SELECT 1")
        browser.press(page, "Restore this backup", password=PASSWORD)
        outcome = browser.wait_for("/backup/restore/progress", "nothing has changed")
    assert "another command is using" in outcome.text
    assert list(console.data_dir.glob("re*")) == []
    browser.wait_for("/", "Online.")
    assert "no longer here" in browser.press(page, "Restore this backup", password=PASSWORD).text


def test_a_restore_revives_no_session_that_a_new_password_had_ended(console, browser):
    colleague, backup = console.browser(LIBRARIAN), download(browser).body
    with console.store() as store:
        store.staff.set_password(LIBRARIAN, "a quiet reading room")
    browser.press(upload(browser, backup), "Restore this backup", password=PASSWORD)
    browser.wait_for("/backup/restore/progress", "The backup is restored.")
    browser.wait_for("/", "Online.")
    assert colleague.request("GET", "/").status == 303


def test_a_dead_kiosks_backup_is_restored_and_its_settings_are_offered(console, browser, tmp_path):
    config = tmp_path / "kiosk.toml"
    config.write_text(text := console.config.read_text() + '[library]\nname = "Elm Street"\n')
    with closing(Store(tmp_path / "data")) as dead:
        add_loan(dead, "HELD", Private(OSKAR))
    copy = write_copy(copy_of(text, settings := load_settings(config)))
    with closing(make_sealed_backup(PASSPHRASE, settings, config, NOW, copy)) as sealed:
        content = b"".join(sealed)
    browser.press("/", "Force offline")
    with console.store() as store:
        add_loan(store, "B3", Private(OSKAR))
    colleague, before = console.browser(LIBRARIAN), console.config.read_text()

    page = upload(browser, content)
    assert "that the backup lacks: 1." in page.text
    browser.press(page, "Restore this backup", password=PASSWORD)
    browser.wait_for("/backup/restore/progress", "The backup is restored.")

    assert "Loan: B3" not in browser.wait_for("/queue", "Loan: HELD").text
    assert "Sign in" in colleague.get("/").text
    assert (console.config.read_text(), sent(console.server, "11")) == (before, [])
    with console.store() as store:
        [entry] = store.entries.waiting()
        assert (store.entries.private(entry).card, entry.restored) == (OSKAR, True)
        assert store.staff.check_password(ADMINISTRATOR, PASSWORD).is_administrator
        [line] = [line for line in store.audit.newest() if line.deed == "restore"]
    assert (line.who, line.detail.startswith("<b>March.sealed of")) == (ADMINISTRATOR, True)

    browser.press(browser.wait_for("/backup/copy", "Default Elm Street"), "Copy settings")
    browser.wait_for("/backup", "Backup · Elm Street")
    with console.store() as store:
        store.database.write("DELETE FROM entries")


def test_a_copy_sends_no_stored_password_to_another_server(console, browser):
    copy = json.loads(browser.press("/backup", "Download the settings").body)
    assert newest_deed(console) == (ADMINISTRATOR, "export")
    assert "has those settings already" in compare(browser, copy).text
    before = console.config.read_text()

    moved = copy | {"settings": copy["settings"].replace('"127.0.0.1"', '"localhost"')}
    page = browser.press(compare(browser, moved), "Copy settings")
    assert "ils.password: This would now go somewhere else" in page.text
    page = browser.press(compare(browser, copy | {"secrets": ["mail.password"]}), "Copy settings")
    assert "mail.password: Type it here" in page.text
    assert "not a copy" in compare(browser, []).text
    assert console.config.read_text() == before


def test_a_copy_brings_no_template_that_runs_away(console, browser):
    copy = json.loads(browser.press("/backup", "Download the settings").body)
    content, before = b64encode(b"{{ 'x'.ljust(10**9) }}").decode(), console.config.read_text()
    copy["files"] = {"receipts.templates": [{"name": "receipt.txt", "content": content}]}
    page = browser.press(compare(browser, copy), "Copy settings")
    assert (page.status, "receipts.templates: The template" in page.text) == (422, True)
    assert console.config.read_text() == before


def test_a_managed_kiosk_takes_no_copy(console, browser):
    page, before = browser.get("/backup"), console.config.read_text()
    copy = browser.press(page, "Download the settings").body
    console.config.write_text(before.replace("[console]", '[console]\nsettings_managed_by = "IT"'))
    try:
        assert "Compare the settings" not in browser.get("/backup").text
        refused = browser.press(page, "Compare the settings", file=("settings.json", copy))
        assert (refused.status, "kept by IT" in refused.text) == (422, True)
    finally:
        console.config.write_text(before)


def test_the_report_for_support_holds_nothing_about_a_patron(console, browser):
    """It leaves a patron at the kiosk, so only the next test can follow it."""
    library = console.server.library
    library.accounts[PATRON.card] = PATRON
    library.copies["ITEM-ONE"] = Copy("ITEM-ONE", "Keeping Ferrets")
    library.copies["ITEM-TWO"] = Copy("ITEM-TWO", "Divorce for Beginners", lendable=False)
    browser.press(browser.wait_for("/", "Force offline"), "Force offline")
    with console.store() as store:
        add_loan(store, "B1", Private(PATRON.card, PATRON.pin))
    browser.press("/", "Go online")
    eventually(lambda: sent(console.server, "11", "AD"), 60)
    assert sent(console.server, "11", "AD") == [PATRON.pin]
    browser.wait_for("/", "Online.")
    for barcode in (PATRON.card, "ITEM-ONE", "ITEM-TWO"):
        console.scanner.scan(barcode)
    assert "Wilhelmina" in browser.wait_for("/help", "Divorce for Beginners").text
    assert library.copies["ITEM-ONE"].loan.card == PATRON.card

    report = browser.press("/backup", "Download the report").html
    private = "Wilhelmina", "Okonkwo", PATRON.card, PATRON.pin, PATRON.email, "Ferrets", "Divorce"
    secret = '"secret"', "amber-walrus", PASSWORD, PASSPHRASE
    assert re.findall("|".join([*private, "ITEM-", *secret]), report, re.IGNORECASE) == []
    for fact in ("Lendstand: ", "Library system: answers", "Device scanner: connected"):
        assert fact in report
    assert re.search(r"Entries: [1-9].*keep_pins = true.*The console is at", report, re.DOTALL)


def test_a_restore_that_waits_for_a_patron_can_be_cancelled(console, browser):
    console.server.library.accounts[PATRON.card] = PATRON
    for barcode in (PATRON.card, "NO-SUCH-ITEM"):
        console.scanner.scan(barcode)
    browser.wait_for("/help", "Wilhelmina")
    checked = upload(browser, download(browser).body)
    waiting = browser.press(checked, "Restore this backup", password=PASSWORD)
    assert "once nobody is at the kiosk" in waiting.text
    assert "It was stopped" in browser.press(waiting, "Cancel").text
