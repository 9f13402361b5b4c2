"""The Settings pages, against the running kiosk."""

import re
import socket
from contextlib import closing
from datetime import datetime

import pytest

from drivers.simulators import PrinterSimulator
from kiosk.demo.webhook_receiver import WebhookReceiver
from kiosk.journal import Entry, Kind, Private
from tests.support.console import ADMINISTRATOR
from tests.support.library import INES, eventually
from tests.support.mail import SmtpServer


@pytest.fixture(scope="module")
def browser(console):
    return console.browser()


@pytest.fixture(autouse=True)
def original(console):
    text = console.config.read_text()
    yield text
    console.config.write_text(text)


def send(browser, section, action, typed, page=None):
    return browser.press(page or f"/settings/{section}", "Save", action=action, **typed)


def problem_of(page, name):
    found = re.search(rf'id="{name}-problem">(.*?)</div>', page.html, re.DOTALL)
    return found[1] if found else ""


def test_every_section_has_a_page_without_the_password(browser):
    paths = re.findall('href="(/settings/[a-z_]+)"', browser.get("/settings").html)
    assert {"/settings/ils", "/settings/hours", "/settings/terminal"} <= set(paths)
    for page in map(browser.get, paths):
        assert page.status == 200
        assert "secret" not in page.form_with("Save").fields.values()


def test_each_problem_is_beside_its_field_and_nothing_typed_is_lost(console, browser, original):
    typed = {"library.name": "<b>Elm</b>", "library.currency": "pounds", "library.locale": "x"}
    page = send(browser, "library", "save", typed)
    assert "three letters" in problem_of(page, "library.currency")
    assert "language and a country" in problem_of(page, "library.locale")
    assert page.form_with("Save").fields.items() >= typed.items()
    assert (page.status, console.config.read_text()) == (422, original)
    assert "<b>" not in page.html


def test_a_change_made_elsewhere_is_shown_and_not_overwritten(console, browser, original):
    page = browser.get("/settings/patrons")
    theirs = original.replace("[patrons]", "[patrons]\npin_tries = 9")
    console.config.write_text(theirs)
    page = send(browser, "patrons", "save", {"patrons.idle_seconds": "60"}, page)
    assert "changed elsewhere" in page.text
    assert console.config.read_text() == theirs
    fields = page.form_with("Save").fields
    assert (fields["patrons.pin_tries"], fields["patrons.idle_seconds"]) == ("9", "60")


def test_a_managed_kiosk_shows_its_settings_and_takes_no_change(console, browser, original):
    page = browser.get("/settings/patrons")
    managed = original + 'settings_managed_by = "County IT"\n'
    console.config.write_text(managed)
    shown = browser.get("/settings/patrons")
    assert "kept by County IT" in shown.text
    assert "<fieldset disabled" in shown.html
    assert 'value="save"' not in shown.html
    assert send(browser, "patrons", "save", {"patrons.pin_tries": "9"}, page).status == 403
    assert console.config.read_text() == managed


def test_the_console_is_not_turned_off_or_given_a_bad_certificate(console, browser, original):
    page = send(browser, "console", "save", {"console.listen": ""})
    assert "only in the settings file" in problem_of(page, "console.listen")
    files = {f"console.{key}_file": ("../own.pem", b"No PEM") for key in ("certificate", "key")}
    page = send(browser, "console", "save", files)
    assert "matching pair" in problem_of(page, "console.certificate_file")
    assert console.config.read_text() == original
    assert not list(console.config.parent.rglob("own.pem"))


def test_the_library_system_is_tested_with_what_is_in_the_form(console, browser):
    assert "login: accepted as kiosk" in send(browser, "ils", "test", {}).text
    page = send(browser, "ils", "test", {"ils.password": "mistaken"})
    assert "Check user and password" in problem_of(page, "ils.user")
    assert "mistaken" not in page.html
    with console.store() as store:
        line = store.audit.newest()[0]
    assert (line.who, line.deed, line.detail) == (ADMINISTRATOR, "test", "ils")


@pytest.mark.parametrize("action", ["test", "save"])
def test_the_stored_password_never_reaches_another_address(browser, action):
    with closing(socket.create_server(("127.0.0.1", 0))) as other:
        page = send(browser, "ils", action, {"ils.port": str(other.getsockname()[1])})
        assert "Give it again" in problem_of(page, "ils.password")
        other.setblocking(False)
        with pytest.raises(BlockingIOError):
            other.accept()


def test_a_new_device_is_tested_before_it_is_saved(browser):
    with PrinterSimulator() as printer:
        page = send(browser, "printer", "refresh", {"printer.driver": "escpos"})
        page = send(browser, "printer", "test", {"printer.port": printer.port}, page)
        assert f"{printer.port}: ready" in page.text
    assert "Check its power" in problem_of(
        send(browser, "printer", "test", {}, page), "printer.port"
    )


def test_mail_is_tested_with_an_uploaded_authority(browser, tmp_path):
    with SmtpServer(tmp_path) as server:
        typed = {f"mail.{key}": str(value) for key, value in server.settings().items()}
        assert "That did not work" in send(browser, "mail", "test", typed).text
        typed["mail.ca_file"] = ("ca.pem", server.ca_file.read_bytes())
        assert "It works" in send(browser, "mail", "test", typed).text


def test_a_test_alert_is_sent_and_its_address_is_not_shown(browser):
    with WebhookReceiver() as hook:
        page = send(browser, "monitoring", "test", {"monitoring.webhook": hook.url})
    assert "A test message was accepted" in page.text
    assert ["This is a test" in alert["text"] for alert in hook.alerts] == [True]
    assert hook.url not in page.html


def test_a_device_that_the_kiosk_holds_is_left_alone(console, browser):
    console.scanner.scan(INES)
    assert "is using it, and it answers" in send(browser, "scanner", "test", {}).text
    assert "were not tried" in send(browser, "scanner", "test", {"scanner.baud": "300"}).text
    on_its_port = {"rfid.port": console.scanner.port}
    assert "were not tried" in send(browser, "rfid", "test", on_its_port).text
    console.scanner.scan("B1")
    eventually(lambda: console.server.library.copies["B1"].loan, 60)


def test_a_change_to_the_library_system_asks_first_while_entries_wait(console, browser, original):
    browser.press("/", "Force offline")
    with console.store() as store:
        store.entries.add(Entry(kind=Kind.CHECKIN, item="B2", at=datetime.now()), Private())
    page = send(browser, "ils", "save", {"ils.location": "OAK"})
    assert "yet to reach the library system: 1." in page.text
    assert console.config.read_text() == original
    assert "Saved." in send(browser, "ils", "confirm", {}, page).text
    assert 'location = "OAK"' in console.config.read_text()
