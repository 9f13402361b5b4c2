"""From no settings to a first loan, on the real command."""

import os
import socket
import tomllib
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from types import SimpleNamespace

import pytest

from drivers.ports import Port
from drivers.simulators import FeigSimulator, PrinterSimulator
from drivers.simulators.pseudo_terminal import on_pseudo_terminal
from sip_client.simulator import Simulator
from tests.end_to_end.first_run.new_kiosk import CODE, library_of_today, new_kiosk
from tests.support.console import ADMINISTRATOR, PASSWORD, Browser
from tests.support.library import INES, OSKAR, PIN, sent

STAFF_CARD = "S77001"


@pytest.fixture(scope="module")
def systemd():
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as listener:
        listener.bind(f"\0lendstand-test-{os.getpid()}-first-run")
        listener.settimeout(40)
        yield listener


@pytest.fixture(scope="module")
def kiosk(tmp_path_factory, systemd):
    watched = {
        "NOTIFY_SOCKET": f"@{systemd.getsockname()[1:].decode()}",
        "WATCHDOG_USEC": "2000000",
    }
    with new_kiosk(tmp_path_factory.mktemp("first_run"), **watched) as started:
        yield started


@pytest.fixture(scope="module")
def library():
    with ExitStack() as stack:
        pad = stack.enter_context(FeigSimulator())
        yield SimpleNamespace(
            server=stack.enter_context(Simulator(library_of_today())),
            printer=stack.enter_context(PrinterSimulator()),
            pad=pad,
            pad_port=os.path.realpath(stack.enter_context(on_pseudo_terminal(pad))),
        )


def begin(kiosk, code, name=ADMINISTRATOR, password=PASSWORD, again=None):
    browser = Browser(kiosk.port)
    form = browser.get("/").form_with("Begin")
    typed = {"code": code, "name": name, "password": password, "password_again": again or password}
    return lambda: browser.post(form.action, form.fields | typed)


def connect(browser, server, password):
    typed = {"host": "127.0.0.1", "port": server.port, "transport": "tcp", "user": "kiosk"}
    fields = {f"ils.{key}": str(value) for key, value in {**typed, "password": password}.items()}
    return browser.press("/setup/system", "Test and save", **fields)


def test_from_no_settings_to_a_first_loan(kiosk, library, systemd):
    """One kiosk can be set up only once, so these are steps and not tests of their own."""
    the_screen_leads_to_the_console(kiosk, systemd)
    guesses_are_limited_and_a_restart_makes_a_new_code(kiosk)
    the_code_makes_one_administrator(kiosk)
    browser = Browser(kiosk.port)
    assert "Only the library system is needed" in browser.sign_in().text
    other_pages_lead_to_the_steps(browser)
    browser.press("/setup/library", "Save", name="Elm <b>Street</b>", language="en", country="IE")
    a_pad_is_found_by_asking(kiosk, browser, library)
    devices_are_kept_only_if_they_answer(browser, library)
    advice_is_beside_the_field(browser, library.server)
    browser = a_restart_keeps_the_answers_but_has_no_code(kiosk)
    barcodes_are_learnt(browser)
    the_rehearsal_asks_first(browser, library.server)
    assert browser.press("/setup/card", "Save", card=STAFF_CARD, pin="12").status == 422
    browser.press("/setup/card", "Save", card=STAFF_CARD, pin="4826")
    assert "ils" not in tomllib.loads(kiosk.config.read_text())
    assert "The kiosk is ready" in browser.press("/setup", "Start lending").text
    the_file_has_the_answers(kiosk, library)
    a_patron_borrows(kiosk, library.server)
    the_steps_stay_for_a_running_kiosk(kiosk, browser, library)
    kiosk.screen.scan(STAFF_CARD)
    kiosk.screen.wait_for("staff PIN")
    assert not any(private in kiosk.log for private in (INES, STAFF_CARD, PASSWORD, "secret"))


def the_screen_leads_to_the_console(kiosk, systemd):
    tree = kiosk.screen.wait_for("The address as a QR code", "fingerprint", "one-time code")
    assert kiosk.fingerprint() in "".join("".join(tree.names()).split())
    assert {systemd.recv(100) for _ in range(2)} == {b"READY=1", b"WATCHDOG=1"}


def guesses_are_limited_and_a_restart_makes_a_new_code(kiosk):
    code = kiosk.read_code()
    assert [begin(kiosk, "AAA-AAA-AAA")().status for _ in range(5)] == [401] * 5
    assert "Too many wrong codes" in begin(kiosk, code)().text
    assert kiosk.stop() == 0
    kiosk.start()
    assert "not the code" in begin(kiosk, code)().text


def the_code_makes_one_administrator(kiosk):
    code = kiosk.read_code()
    assert code not in Browser(kiosk.port).get("/setup").html
    assert "at least 8" in begin(kiosk, code, password="short")().text
    assert "not the same" in begin(kiosk, code, again="seven green lambs")().text
    with ThreadPoolExecutor() as pool:
        tries = [begin(kiosk, code.lower(), password=PASSWORD) for _ in range(2)]
        assert sorted(pool.map(lambda press: press().status, tries)) == [200, 404]
    with kiosk.store() as store:
        assert [line.deed for line in store.audit.newest()].count("add_staff") == 1
    assert not kiosk.screen.wait_for("Sign in there").says(code)
    assert Browser(kiosk.port).get("/first-run").status == 404
    assert code not in kiosk.log


def other_pages_lead_to_the_steps(browser):
    for path in ("/", "/queue", "/help", "/settings/ils"):
        assert browser.request("GET", path).headers["Location"] == "/setup"
    assert "Start lending" not in browser.get("/setup").text
    assert "Connect the library system first" in browser.get("/setup/rehearsal").text


def a_pad_is_found_by_asking(kiosk, browser, library):
    assert "No other device was found" in browser.get("/setup/devices").text
    kiosk.plug_in(Port("serial", library.pad_port, "0403:6001", "<i>Adapter</i>"))
    assert "<i>Adapter</i>" in browser.get("/setup/devices").text
    assert library.pad.commands == []
    page = browser.press("/setup/devices", "Ask what it is")
    assert "This may be: A FEIG pad" in page.text
    assert "No other device was found" in browser.press(page, "Use this").text


def devices_are_kept_only_if_they_answer(browser, library):
    def add(driver, port):
        return browser.press("/setup/devices", "Test and save", driver=driver, port=port)

    library.printer.unplug()
    assert "Check its power and its cable" in add("printer.escpos", library.printer.port).text
    library.printer.plug_in()
    assert "Give a device such as" in add("printer.escpos", __file__ + ".none").text
    assert "Remove: Receipt printer" not in browser.get("/setup/devices").html
    assert "ready" in add("printer.escpos", library.printer.port.removeprefix("socket://")).text
    assert "already uses this port" in add("strip.relay", library.pad_port).text
    assert "has no port" in add("rfid.pcsc", library.pad_port).text


def advice_is_beside_the_field(browser, server):
    assert "Fill this in" in browser.press("/setup/system", "Test and save").text
    page = connect(browser, server, "mistyped")
    assert "Check user and password" in page.html.partition('id="ils.user-problem"')[2][:900]
    assert "mistyped" not in page.html
    assert "The library system answers" in connect(browser, server, "secret").text


def a_restart_keeps_the_answers_but_has_no_code(kiosk):
    assert kiosk.stop() == 0
    assert not any(map(CODE.fullmatch, kiosk.start().names()))
    browser = Browser(kiosk.port)
    assert browser.get("/first-run").status == 404
    assert "Elm <b>Street</b> · English (Ireland)" in browser.sign_in().text
    return browser


def barcodes_are_learnt(browser):
    def learn(cards, items):
        return browser.press("/setup/barcodes", "Save", cards=cards, items=items).text

    assert "ISBN" in learn(INES, "9780306406157")
    assert "one series" in learn(INES, OSKAR)
    assert "The change has been made" in learn(f"{INES}\r\nC 100 002", "B1")


def the_rehearsal_asks_first(browser, server):
    subjects = {"card": INES, "pin": PIN, "item": "B1"}
    assert browser.press("/setup/rehearsal", "Begin", **subjects).status == 422
    assert sent(server, "11") == []
    browser.press("/setup/rehearsal", "Begin", agreed="yes", wrong_pin="yes", **subjects)
    report = browser.wait_for("/setup/rehearsal", "The other checks").text
    assert "tried, and it worked" in report
    assert INES not in report
    assert "B1" in sent(server, "11")
    assert server.library.copies["B1"].loan is None


def the_file_has_the_answers(kiosk, library):
    text = kiosk.config.read_text()
    written = tomllib.loads(text)
    assert "# By the installer." in text
    assert written["console"] == {"listen": f"127.0.0.1:{kiosk.port}"}
    assert written["library"] == {"name": "Elm <b>Street</b>", "locale": "en_IE"}
    assert written["rfid"] == {"driver": "feig", "port": library.pad_port}
    assert (written["ils"]["password"], written["printer"]["port"]) == (
        "secret",
        library.printer.port,
    )
    assert not list(kiosk.config.parent.glob("*.first-run"))
    with kiosk.store() as store:
        assert store.staff.holder_of(STAFF_CARD) == ADMINISTRATOR


def a_patron_borrows(kiosk, server):
    kiosk.screen.wait_for("What would you like to do?")
    kiosk.screen.scan(INES)
    kiosk.screen.press(*PIN, "OK")
    kiosk.screen.wait_for("Finish")
    kiosk.screen.scan("B2")
    kiosk.screen.wait_for("Тихая гавань")
    assert server.library.copies["B2"].loan is not None


def the_steps_stay_for_a_running_kiosk(kiosk, browser, library):
    """The patron is still there, so the kiosk holds the pad until the change applies."""
    assert Browser(kiosk.port).get("/first-run").status == 404
    assert "The library system answers" not in connect(browser, library.server, "mistyped").text
    no_port = {"driver": "rfid.feig", "port": ""}
    assert "already uses" in browser.press("/setup/devices", "Test and save", **no_port).text
    browser.press("/setup/devices", "Remove: RFID pad")
    written = tomllib.loads(kiosk.config.read_text())
    assert ("rfid" in written, written["ils"]["password"]) == (False, "secret")
    assert "Ask what it is" not in browser.get("/setup/devices").text
    again = {"driver": "rfid.3m", "port": library.pad_port}
    assert (
        "already uses this port" in browser.press("/setup/devices", "Test and save", **again).text
    )
