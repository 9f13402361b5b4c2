"""Passwords, sessions and the limit on guessing."""

import subprocess
import sys
from datetime import datetime

import pytest

from kiosk.console.guess_limit import GuessLimit
from kiosk.console.sessions import Sessions
from kiosk.journal.staff import ConsoleAccount
from tests.support.console import PASSWORD, ROOT
from tests.support.library import FakeClock

NEW_PASSWORD = "a quiet reading room"


@pytest.fixture
def name(console, request):
    """A member of staff with a card, a PIN and a password, for this test alone."""
    name = request.node.name[-40:]
    with console.store() as store:
        store.staff.add(name, f"card of {name}", "2468")
        store.staff.set_password(name, PASSWORD)
    return name


def is_signed_in(browser):
    return browser.request("GET", "/").status == 200


def set_password(console, name, password, *flags):
    command = ["staff", "password", name, "--password-stdin", *flags, "--config", console.config]
    return subprocess.run(
        [sys.executable, "-m", "kiosk", *command],
        input=f"{password}\n",
        text=True,
        capture_output=True,
        cwd=ROOT,
        check=False,
    )


def test_a_pin_is_no_password_and_a_stranger_gets_the_same_answer(console, name):
    browser = console.browser(None)
    for who, secret in ((name, "2468"), ("<b>Nobody</b>", PASSWORD), ("", "")):
        page = browser.sign_in(who, secret)
        assert (page.status, "That name or password is not right." in page.text) == (401, True)
        assert "<b>" not in page.html
    assert not is_signed_in(browser)


def test_guessing_pauses_the_console_and_not_the_touchscreen(console, name):
    browser = console.browser(None)
    statuses = [browser.sign_in(name, f"guess {number}").status for number in range(6)]
    assert statuses == [401] * 5 + [429]
    assert browser.sign_in(name).status == 429
    with console.store() as store:
        assert not store.staff.locks_by_name(datetime.now())[name]
        assert [line.deed for line in store.audit.newest(5)] == ["wrong_password"] * 5


def test_signing_out_ends_the_session_itself(console, name):
    browser = console.browser(name)
    cookies = dict(browser.cookies)
    browser.press("/", "Sign out")
    browser.cookies = cookies
    assert not is_signed_in(browser)


def test_a_new_password_ends_every_other_session(console, name):
    here, elsewhere = console.browser(name), console.browser(name)
    change = {"password": "not it", "new_password": NEW_PASSWORD}
    assert here.press("/password", "Change your password", **change).status == 401
    here.press("/password", "Change your password", **change | {"password": PASSWORD})

    assert (is_signed_in(here), is_signed_in(elsewhere)) == (True, False)
    assert elsewhere.sign_in(name, NEW_PASSWORD).status == 200


def test_removing_an_account_ends_its_sessions(console, name):
    browser = console.browser(name)
    with console.store() as store:
        store.staff.remove(name)
    assert not is_signed_in(browser)


def test_the_command_sets_a_password_and_makes_an_administrator(console, name):
    browser = console.browser(name)
    assert set_password(console, name, "12345678").returncode == 2
    assert "lendstand staff add" in set_password(console, "Nobody", NEW_PASSWORD).stderr
    assert set_password(console, name, NEW_PASSWORD, "--admin").returncode == 0

    assert not is_signed_in(browser)
    with console.store() as store:
        assert store.staff.check_password(name.upper(), NEW_PASSWORD).is_administrator


def test_a_session_ends_when_it_is_idle_and_after_twelve_hours_in_any_case():
    sessions = Sessions((clock := FakeClock()).monotonic)
    account = ConsoleAccount("Noor", is_administrator=False, password_hash="")
    (idle, _), (busy, session) = sessions.begin(account), sessions.begin(account)
    for _ in range(43):
        clock.advance(1000)
        assert sessions.find(busy, 1800) is session
        sessions.note_use(session)
    assert sessions.find(idle, 1800) is None
    clock.advance(200)
    assert sessions.find(busy, 1800) is None


def test_guessing_from_one_computer_does_not_shut_another_out():
    limit = GuessLimit((clock := FakeClock()).monotonic)
    assert [limit.allows_guess("noor", "A") for _ in range(6)] == [True] * 5 + [False]
    assert limit.allows_guess("Noor", "B")
    assert sum(limit.allows_guess(f"name {number}", "A") for number in range(30)) == 15
    assert sum(limit.allows_guess("Noor", f"address {number}") for number in range(30)) == 19
    clock.advance(15 * 60)
    assert limit.allows_guess("Noor", "A")
