"""The Now, Help a patron, Queue and Needs attention pages, against the running kiosk."""

import os
import select
import signal
import socket
import threading
from pathlib import Path

from kiosk.config.loading import parse_settings
from kiosk.setup.local_checks import check_devices
from sip_client.simulator import Copy, Habits
from tests.support.console import LIBRARIAN
from tests.support.library import INES, OSKAR, OWING, eventually
from tests.support.monitoring import free_port


def audit_trail(console):
    with console.store() as store:
        return [(line.who, line.deed, line.detail) for line in store.audit.newest()]


def borrower_of(console, item):
    loan = console.server.library.copies[item].loan
    return loan and loan.card


def present(console, browser, card, name, item):
    """A new card ends the visit before it."""
    console.scanner.scan(card)
    console.scanner.scan(item)
    eventually(lambda: f"At the kiosk: {name}" in browser.get("/help").text)
    eventually(lambda: "Override:" in browser.get("/help").html)
    return browser.get("/help")


def test_staff_close_and_open_the_kiosk(console):
    browser = console.browser(LIBRARIAN)
    browser.wait_for("/", "Online.")
    assert "Open the kiosk" in browser.press("/", "Close the kiosk").text
    browser.press("/", "Open the kiosk")
    browser.wait_for("/", "It is open.")
    assert audit_trail(console)[:2] == [(LIBRARIAN, f"{it}_kiosk", "") for it in ("open", "close")]


def test_an_override_applies_only_to_the_visit_that_was_shown(console):
    browser = console.browser(LIBRARIAN)
    shown_for_ines = present(console, browser, INES, "Ines", "REFERENCE")
    shown_for_oskar = present(console, browser, OSKAR, "Oskar", "REFERENCE")

    assert "the visit has moved on" in browser.press(shown_for_ines, "Override").text
    assert borrower_of(console, "REFERENCE") is None
    browser.press(shown_for_oskar, "Override")
    eventually(lambda: borrower_of(console, "REFERENCE") == OSKAR)
    assert audit_trail(console)[0] == (LIBRARIAN, "override", "checkout REFERENCE")
    assert "the visit has moved on" in browser.press(shown_for_oskar, "Override").text


def test_a_patrons_block_is_lifted_and_audited(console):
    browser = console.browser(LIBRARIAN)
    browser.press(present(console, browser, OWING, "Petra", "B2"), "The patron is blocked")
    eventually(lambda: borrower_of(console, "B2") == OWING)
    assert (LIBRARIAN, "override_block", "") in audit_trail(console)


def test_an_offline_loan_waits_in_the_queue_and_a_refused_one_is_dismissed(console, monkeypatch):
    console.server.library.copies["<i>1"] = Copy("<i>1", "Maps", lendable=False)
    monkeypatch.setattr(console.server.policy, "habits", Habits())
    browser = console.browser(LIBRARIAN)
    browser.press("/", "Force offline")
    console.scanner.scan(INES)
    console.scanner.scan("<i>1")
    assert "<i>" not in browser.wait_for("/queue", "Loan: <i>1").html

    browser.press("/", "Go online")
    page = browser.wait_for("/attention", "Dismiss")
    assert "Dismiss" in browser.press(page, "Dismiss", note=" ").text
    assert "Nothing needs attention" in browser.press(page, "Dismiss", note="Lent by hand").text
    assert audit_trail(console)[0][2].endswith(": Lent by hand")


def test_a_button_from_another_page_is_refused(console):
    browser = console.browser(LIBRARIAN)
    fields = browser.wait_for("/", "Close the kiosk").form_with("Close the kiosk").fields
    for path, changed in (("/now", "exit"), ("/attention", "retry"), ("/help", "close_kiosk")):
        assert browser.post(path, fields | {"command": changed, "subject": "x"}).status == 400


def test_a_silent_connection_keeps_nobody_out(console):
    with socket.create_connection(("127.0.0.1", console.port)) as silent:
        assert console.browser().get("/").status == 200
        has_timed_out = select.select([silent], [], [], 0)[0]
        assert not has_timed_out


def test_the_kiosk_lends_while_its_console_is_hung_and_restarts_one_that_dies(console):
    tasks = Path(f"/proc/{console.process.pid}/task")
    [child] = [int(pid) for path in tasks.glob("*/children") for pid in path.read_text().split()]
    os.kill(child, signal.SIGSTOP)
    console.scanner.scan(OSKAR)
    console.scanner.scan("B1")
    eventually(lambda: borrower_of(console, "B1") == OSKAR)

    os.kill(child, signal.SIGKILL)
    eventually(lambda: "being started again" in console.log and console.is_listening(), 60)
    assert console.browser().get("/").status == 200


def test_doctor_tells_the_console_from_another_program_on_its_port(console):
    def said(port):
        text = f'[ils]\nhost = "127.0.0.1"\nport = 1\n[console]\nlisten = "127.0.0.1:{port}"\n'
        findings = check_devices(parse_settings(text, console.config))
        [found] = [finding for finding in findings if finding.check == "console"]
        return f"{found.grade}: {found.detail}. {found.fix}"

    assert said(console.port).startswith("ok: a running kiosk serves it")
    assert " is free" in said(free_port())
    with socket.create_server(("127.0.0.1", 0)) as other:
        threading.Thread(target=lambda: other.accept()[0].close(), daemon=True).start()
        taken = said(other.getsockname()[1])
    assert taken.startswith("warning: cannot listen")
    assert taken.endswith("set another in console.listen")
