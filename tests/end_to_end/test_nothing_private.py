"""Visits of every kind at the most verbose level, and then a search of all that the kiosk tells."""

import csv
import logging
import re
import sys
import threading
from contextlib import ExitStack, closing, redirect_stderr
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from drivers.simulators import CardSimulator, TerminalSimulator
from kiosk.cli import main
from kiosk.journal import Store
from kiosk.runtime.logs import LOG_NAME, start_logging
from sip_client.simulator import Copy, Habits
from sip_client.simulator.faults import hang_up
from tests.support.library import EXPIRED, INES, OSKAR, OWING, write_settings
from tests.support.mail import SmtpServer
from tests.support.monitoring import SECRET, FaultyHook, fetch, free_port, samples_in
from tests.support.screens import START
from tests.support.staff import CARD, NAME

# Each is too long to turn up by chance in a time, a port or an English word.
PIN, WRONG_PIN, NEW_PIN, STAFF_PIN = "73915082", "55509173", "25804716", "24681397"
SIP_PASSWORD, SMTP_PASSWORD = "quince-4-sip", "medlar-9-smtp"
UNKNOWN_CARD, STRAY_CARD = "C9077315", "C9088426"
UID = "04a1b2c3d4e5f6"
NAMES = {
    INES: "Ysolde Varga",
    OSKAR: "Thornquist, Oskar",
    OWING: "Petra Lisle",
    EXPIRED: "Hugolin Marsh",
}
ADDRESSES = {INES: "y.varga@patrons.example", OWING: "plisle@patrons.example"}
PHONE = "01632960417"
NEWCOMER = ("Adalind", "Quillfeather", "adaq@patrons.example")
DESK = "desk@library.example"


@pytest.fixture
def debug_log(tmp_path, monkeypatch, capfd, caplog):
    """As `lendstand run` starts it, and undone afterwards."""
    for package in ("kiosk", "drivers", "sip_client"):
        caplog.set_level(logging.DEBUG, package)
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    monkeypatch.setattr(logging, "raiseExceptions", True)
    root = logging.getLogger()
    others = set(root.handlers)
    with redirect_stderr(sys.__stderr__):  # pytest's own is closed before the test begins.
        start_logging(tmp_path / "data", "debug")
    added = set(root.handlers) - others
    yield tmp_path / "data" / LOG_NAME
    for handler in added:
        root.removeHandler(handler)
        handler.close()


@pytest.fixture(params=["2.00", "3.00"])
def site(request, server, tmp_path, monkeypatch, debug_log):
    monkeypatch.setattr("kiosk.monitoring.monitor._LOOK_SECONDS", 0.05)
    policy, library = server.policy, server.library
    policy.protocol, policy.password = request.param, SIP_PASSWORD
    policy.habits, policy.staff = Habits(obeys_no_block=True), {NAME: STAFF_PIN}
    for card, name in NAMES.items():
        account = library.accounts[card]
        account.name, account.pin, account.email = name, PIN, ADDRESSES.get(card)
    library.copies["B1"].print_line = f"Lent to {NAMES[INES]}, card {INES}"
    library.copies["B4"] = Copy("B4", "Moth Season")
    with closing(Store(tmp_path / "data")) as store:
        store.staff.add(NAME, CARD, STAFF_PIN)
    with ExitStack() as running:
        yield SimpleNamespace(
            server=server,
            smtp=running.enter_context(SmtpServer(tmp_path, login=("kiosk", SMTP_PASSWORD))),
            hook=running.enter_context(FaultyHook()),
            terminal=running.enter_context(TerminalSimulator("GBP")),
            field=running.enter_context(CardSimulator()),
            port=free_port(),
            log=debug_log,
            pages=[],
        )


@pytest.fixture
def visitor(site, open_kiosk):
    """With no barcode patterns, so that a card can pass for an item."""
    re.purge()
    return open_kiosk(
        (1024, 768),
        {
            "protocol": site.server.policy.protocol,
            "password": SIP_PASSWORD,
            "quirks": {"no_block_forces": True},
        },
        log_level="debug",
        account=dict.fromkeys(
            ("manage_holds", "change_pin", "change_contact", "registration"), True
        ),
        offline={"enabled": True},
        payments={"enabled": True},
        terminal={"port": site.terminal.port, "currency": "GBP"},
        card_reader={"port": site.field.port, "read": "ndef"},
        mail=site.smtp.settings(user="kiosk", password=SMTP_PASSWORD),
        monitoring={
            "listen": site.port,
            "webhook": site.hook.url,
            "mail_to": DESK,
            "name": "Hall",
            "offline_minutes": 1,
        },
    )


def answer(visitor, prompt, text):
    """Sends what the keys on the screen send. Touching each would take most of the test's time."""
    visitor.wait_for(prompt)
    for key in text:
        visitor.touchscreen.presenter.press("key", key)
    visitor.touchscreen.presenter.press("submit")


def sign_in(visitor, card):
    visitor.scan(card)
    answer(visitor, "Enter your PIN", PIN)
    visitor.wait_for("Hello")


def scan(visitor, barcode, result):
    visitor.scan(barcode)
    visitor.wait_for(result)


def leave(visitor, *receipt):
    visitor.touch_each("Finish", *receipt, "Start again")
    visitor.wait_for(START)


def scrape(site):
    site.pages += [fetch(site.port, path)[1] for path in ("/metrics", "/health")]


def be_turned_away(visitor, site):
    visitor.wait_for(START)
    visitor.scan(UNKNOWN_CARD)
    answer(visitor, "Enter your PIN", WRONG_PIN)
    visitor.wait_for("Scan your library card")
    visitor.scan(EXPIRED)
    answer(visitor, "Enter your PIN", WRONG_PIN)
    answer(visitor, "That PIN is not right", PIN)
    visitor.wait_for("You cannot borrow")
    leave(visitor)


def borrow_on_a_bad_line(visitor, site):
    sign_in(visitor, INES)
    scan(visitor, OSKAR, "Enter your PIN")
    visitor.touch("Cancel")
    visitor.wait_for(START)
    visitor.clock.advance(5)
    sign_in(visitor, INES)
    scan(visitor, "B1", "Winter Bees")
    scan(visitor, UNKNOWN_CARD, "1 not borrowed")
    site.server.spoil_next("11", hang_up)
    scan(visitor, "B2", "Тихая гавань")
    garbled = f"{NAMES[INES]} AA{INES}|AD{PIN}|CO{SIP_PASSWORD}|\r".encode()
    site.server.spoil_next("11", lambda _reply: garbled)
    scan(visitor, "B3", "Bolts")


def get_help(visitor, site):
    scan(visitor, "REFERENCE", "2 not borrowed")
    visitor.touch("Call staff")
    visitor.wait_until(lambda: site.hook.alerts)
    scrape(site)
    visitor.scan(CARD)
    answer(visitor, "Enter your staff PIN", WRONG_PIN)
    answer(visitor, "not right", STAFF_PIN)
    visitor.touch("Override", "Parish Maps")
    visitor.wait_until(lambda: not visitor.sees("Parish Maps"))
    visitor.touch("Back to the patron")


def renew_and_reserve(visitor, site):
    visitor.touch_each("My loans", "Renew all")
    visitor.wait_for("1 not renewed")
    visitor.touch("Holds")
    visitor.wait_for("no holds")
    visitor.scan("THEIRS")
    visitor.touch_each("Place the hold", "Continue")


def change_details(visitor, site):
    visitor.touch("Details")
    visitor.touch("Change", "Contact details")
    answer(visitor, "Your present PIN", PIN)
    visitor.touch("Change", "Phone number")
    answer(visitor, "Phone number", PHONE)
    visitor.touch_each("Save", "Continue")
    visitor.touch("Change", "Your PIN")
    answer(visitor, "Your present PIN", PIN)
    answer(visitor, "New PIN", NEW_PIN)
    answer(visitor, "New PIN again", NEW_PIN)
    visitor.touch_each("Save", "Continue")


def register(visitor, site):
    visitor.touch("Get a card")
    prompts = ("First name", "Last name", "E-mail address", "Phone", "New PIN", "New PIN again")
    for prompt, text in zip(prompts, (*NEWCOMER, PHONE, NEW_PIN, NEW_PIN), strict=True):
        answer(visitor, prompt, text)
    visitor.touch("Register")
    visitor.wait_for("Your card number is")
    visitor.touchscreen.presenter.press("cancel")
    visitor.wait_for(START)


def return_what_is_wanted(visitor, site):
    visitor.touch("Return")
    visitor.wait_for("Scan an item")
    scan(visitor, "WANTED", "holds bin")
    visitor.touch("Print slip")
    leave(visitor, "No receipt")


def tap_and_pay(visitor, site):
    """The mail server refuses the receipt, and quotes the address."""
    address = ADDRESSES[OWING]
    site.smtp.faults[address] = f"550 5.1.1 <{address}> is unknown"
    visitor.wait_for_the_card_reader()
    site.field.present(bytes.fromhex(UID), OWING)
    answer(visitor, "Enter your PIN", PIN)
    visitor.touch_each("Pay fees", "Pay £12.50", "Pay by card")
    visitor.wait_for("Tap or insert")
    site.terminal.present_card()
    visitor.touch("Continue")
    leave(visitor, "E-mail receipt")
    visitor.wait_until(lambda: "given up" in site.log.read_text())


def meet_an_error(visitor, site):
    def fail(_service, asked):
        raise KeyError(asked.card, asked.pin)

    sign_in(visitor, OSKAR)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("kiosk.service.library_service.LibraryService.lend", fail)
        scan(visitor, "B4", START)


def borrow_offline(visitor, site):
    """The stray card is stored as an item, is forwarded, and then needs attention."""

    def alerted(name):
        visitor.clock.advance(5)
        visitor.pause(0.02)
        return f'"{name}"' in site.log.with_name("alerts.json").read_text()

    sign_in(visitor, OWING)
    site.server.stop()
    scan(visitor, "B4", "provisional")
    scan(visitor, STRAY_CARD, STRAY_CARD)
    leave(visitor, "Print receipt")
    visitor.wait_until(lambda: alerted("offline") and ("offline", "raised") in site.hook.told)
    scrape(site)
    site.hook.fault = 500  # So that an unsent alert is in the file.
    site.server.start()
    visitor.wait_until(lambda: alerted("needs_attention"))
    visitor.wait_until(lambda: any("attention" in one["Subject"] for one in site.smtp.messages))
    visitor.wait_until(lambda: "webhook has to wait" in site.log.read_text())
    scrape(site)


def todays_stats(visitor, site, folder):
    arguments = ["--config", write_settings(folder, site.server), "--days", "1"]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("kiosk.runtime.clock.SystemClock.now", lambda _clock: visitor.clock.now())
        table = CliRunner().invoke(main, ["stats", *arguments]).output
    assert int(next(csv.DictReader(table.splitlines()))["total"]) > 5
    return table


def secrets_of(site):
    accounts = site.server.library.accounts.values()
    names = [NAME, *(account.name for account in accounts if account.card in NAMES)]
    return {
        *(PIN, WRONG_PIN, NEW_PIN, STAFF_PIN, SIP_PASSWORD, SMTP_PASSWORD),
        *(SECRET, site.hook.url.partition("?")[0]),
        *(word for name in names for word in re.findall(r"\w+", name)),
        *(*NEWCOMER, *ADDRESSES.values(), PHONE),
        *(CARD, UNKNOWN_CARD, STRAY_CARD, UID, *(account.card for account in accounts)),
        *(copy.title for copy in site.server.library.copies.values()),
    }


def leaks(secrets, places):
    def spellings(secret):
        raw = secret.encode()
        return secret, raw.hex(), raw.hex(" "), raw.hex(":")

    return [
        (place, secret)
        for place, text in places.items()
        for secret in sorted(secrets)
        if any(spelling.casefold() in text.casefold() for spelling in spellings(secret))
    ]


def assert_it_all_happened(site):
    library, counts = site.server.library, samples_in(site.pages[-2])
    lent = [library.copies[item].loan.card for item in ("B1", "B2", "B3", "REFERENCE", "B4")]
    assert lent == [INES] * 4 + [OWING]
    assert (library.copies["MINE"].loan.renewals, library.copies["WANTED"].loan) == (1, None)
    assert (library.copies["THEIRS"].holders, library.accounts[OWING].balance) == ([INES], 0)
    assert STRAY_CARD in [request.get("AB") for request in site.server.received()]
    assert [ADDRESSES[INES]] in [envelope.rcpt_tos for envelope in site.smtp.envelopes]
    assert counts["staff_calls_total"] == counts["errors_total visit"] == 1
    if site.server.policy.protocol == "3.00":
        account = library.accounts[INES]
        assert (account.pin, PHONE in str(account.details)) == (NEW_PIN, True)
        assert NEWCOMER[-1] in [account.email for account in library.accounts.values()]


def test_no_log_metric_or_alert_holds_anything_private(visitor, site, tmp_path, capfd, qtlog):
    has_forms = site.server.policy.protocol == "3.00"
    for scene in (be_turned_away, borrow_on_a_bad_line, get_help, renew_and_reserve):
        scene(visitor, site)
    if has_forms:
        change_details(visitor, site)
    leave(visitor, "E-mail receipt")
    if has_forms:
        register(visitor, site)
    for scene in (return_what_is_wanted, meet_an_error, tap_and_pay, borrow_offline):
        scene(visitor, site)
    assert_it_all_happened(site)

    mails = [one for one in site.smtp.messages if one["To"] == DESK]
    places = {
        "log": "".join(path.read_text() for path in site.log.parent.glob(f"{LOG_NAME}*")),
        "console": "".join([*capfd.readouterr(), *(record.message for record in qtlog.records)]),
        "metrics": "".join(site.pages[0::2]),
        "health": "".join(site.pages[1::2]),
        "webhook": str(site.hook.alerts),
        "e-mail": "".join(f"{mail.items()} {mail.get_content()}" for mail in mails),
        "alerts.json": site.log.with_name("alerts.json").read_text(),
        "stats": todays_stats(visitor, site, tmp_path),
        "patterns kept by re": str([key[1] for key in list(re._cache)]).replace("\\", ""),
    }
    logged = ["Asking what became", "KeyError", "given up", "is not available", "needs attention"]
    signs = {
        "log": logged,
        "console": logged,
        "metrics": ["lendstand_transactions_total"],
        "health": ["offline", "needs_attention"],
        "webhook": ["asking for help", "offline"],
        "e-mail": ["asking for help", "attention"],
        "alerts.json": ["needs_attention", "Hall"],
        "stats": ["2027-03-01"],
    }
    assert [(at, sign) for at in signs for sign in signs[at] if sign not in places[at]] == []
    assert leaks(secrets_of(site), places) == []
