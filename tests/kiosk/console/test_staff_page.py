"""Adding, changing and removing staff, and the rules for their passwords."""

import json
from datetime import datetime, timedelta
from urllib.parse import urlencode

import pytest
from click.testing import CliRunner
from zxcvbn.frequency_lists import FREQUENCY_LISTS

from kiosk.cli import main
from kiosk.journal.staff import Admission
from kiosk.staff.credentials import SHORTEST_PASSWORD, password_flaw
from tests.support.console import ADMINISTRATOR, LIBRARIAN, PASSWORD

NEW_PASSWORD = "a quiet reading room"


@pytest.fixture(scope="module")
def browser(console):
    return console.browser()


def change(browser, member, button, **typed):
    path = f"/staff/member?{urlencode({'name': member})}" if member else "/staff/add"
    page = browser.press(path, button, **{"password": PASSWORD} | typed)
    secrets = (typed.get(field) for field in ("card", "pin", "new_password"))
    assert not any(
        secret in page.text or f'"{secret}"' in page.html for secret in secrets if secret
    )
    return page


def admission(console, card, pin):
    with console.store() as store:
        name = store.staff.holder_of(card)
        return name and store.staff.admit(name, pin, datetime.now(), 2, timedelta(hours=1))


def deeds_about(console, name):
    with console.store() as store:
        lines = reversed(store.audit.newest())
        return [line.deed for line in lines if (line.who, line.detail) == (ADMINISTRATOR, name)]


def members(console):
    with console.store() as store:
        return store.staff.members(datetime.now())


def test_somebody_is_added_changed_and_removed(console, browser):
    name = "<b>Zoë / O'Neil & co?"
    page = change(browser, None, "Add", name=name, card=" S-771 ", pin="2468")
    assert f"{name} Card and PIN Change" in page.text
    change(browser, name, "Set the card", card="S-772")
    assert (admission(console, "S-771", "2468"), admission(console, "S-772", "2468")) == (
        None,
        Admission.ADMITTED,
    )
    change(browser, name, "Set the card", pin="1357")
    assert admission(console, "S-772", "1357") is Admission.ADMITTED

    change(browser, name, "Set the password", new_password=NEW_PASSWORD)
    theirs = console.browser(None)
    theirs.sign_in(name, NEW_PASSWORD)
    assert theirs.get("/staff").status == 403
    change(browser, name, "Give administrator")
    assert "Add a member of staff" in theirs.get("/staff").text
    assert f"{name} Card and PIN Change" in change(browser, name, "Take the password").text
    assert theirs.request("GET", "/").status == 303
    assert name not in change(browser, name, "Remove").text
    assert deeds_about(console, name) == [
        *("add_staff", "set_card", "set_pin", "set_password"),
        *("make_administrator", "remove_password", "remove_staff"),
    ]


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"name": "Bo"}, "a password, or both. Give"),
        ({"name": "B|o", "card": "S-1", "pin": "2468"}, "Give a name"),
        ({"name": "Bo", "pin": "2468"}, "Give the number of a staff card"),
        ({"name": "Bo", "card": "S-1", "pin": "2468", "new_password": "iloveyou1"}, "too easy"),
        ({"name": "Bo", "card": "S-1", "pin": "2468", "administrator": "yes"}, "A password needs"),
        ({"name": LIBRARIAN.upper(), "new_password": NEW_PASSWORD}, "has that name"),
    ],
)
def test_a_bad_account_is_not_added(console, browser, typed, words):
    before, page = members(console), change(browser, None, "Add", **typed)
    assert (page.status, members(console)) == (422, before)
    assert words in page.text


def test_no_change_is_made_without_ones_own_password(console, browser):
    before = members(console)
    fields = {"card": "S-9", "pin": "2468", "new_password": NEW_PASSWORD, "password": "wrong"}
    for button in ("Set the card", "Set the password", "Give admin"):
        assert change(browser, LIBRARIAN, button, **fields).status == 401
    console.browser()  # The right password starts the count of wrong ones afresh.
    for button in ("Take the password", "Remove"):
        assert change(browser, LIBRARIAN, button, **fields).status == 401
    assert change(browser, None, "Add", name="Bo", **fields).status == 401
    assert (members(console), deeds_about(console, LIBRARIAN)) == (before, [])


@pytest.mark.parametrize("button", ["Take administrator", "Take the password", "Remove"])
def test_the_last_administrator_stays(console, browser, button):
    before = members(console)
    assert "last administrator" in change(browser, ADMINISTRATOR, button).text
    assert members(console) == before


def test_both_kinds_of_lock_are_ended(console, browser):
    change(browser, None, "Add", name="Lu", card="S-5", pin="2468", new_password=NEW_PASSWORD)
    theirs = console.browser(None)
    assert [theirs.sign_in("Lu", "wrong").status for _ in range(6)][-1] == 429
    assert "Lu Card and PIN · Password Locked" in browser.get("/staff").text
    assert [admission(console, "S-5", "0000") for _ in range(2)][-1] is Admission.LOCKED
    assert "Locked" not in browser.press("/staff", "End the lock: Lu").text
    assert admission(console, "S-5", "2468") is Admission.ADMITTED
    assert theirs.sign_in("Lu", NEW_PASSWORD).status == 200
    assert "that card" in change(browser, LIBRARIAN, "Set the card", card="s-5", pin="2468").text


def test_the_commands_cope_with_somebody_who_has_only_a_password(console, browser):
    def staff(*words):
        return CliRunner().invoke(
            main, ["staff", *words, "--config", str(console.config)], "2468\n"
        )

    def ways():
        (row,) = (row for row in json.loads(staff("list", "--json").stdout) if row["name"] == "Mo")
        return row["touchscreen"], row["console"]

    change(browser, None, "Add", name="Mo", new_password=NEW_PASSWORD)
    assert change(browser, "Mo", "Set the card", card="S-6").status == 422
    assert ways() == (False, True)
    assert staff("add", "mo", "--card", "S-6", "--pin-stdin").exit_code == 0
    assert (ways(), admission(console, "S-6", "2468")) == ((True, True), Admission.ADMITTED)
    assert staff("remove", "Mo").exit_code == 0


def test_setting_ones_own_password_ends_only_the_other_sessions(console, browser):
    other = console.browser()
    page = browser.press(
        f"/staff/member?name={ADMINISTRATOR}",
        "Set the password",
        new_password=PASSWORD,
        password=PASSWORD,
    )
    assert "The change has been made" in page.text
    assert other.request("GET", "/").status == 303


def test_the_commonest_passwords_are_refused():
    long_enough = [one for one in FREQUENCY_LISTS["passwords"] if len(one) >= SHORTEST_PASSWORD]
    assert len(long_enough) > 3000
    assert [one for one in long_enough[:3000] if not password_flaw(one.title(), "Noor")] == []


@pytest.mark.parametrize(
    "password", ["Correct-Horse-42", "S3cret-pass-1", PASSWORD, "图书馆的七盏绿灯", PASSWORD * 11]
)
def test_ordinary_passwords_are_taken(password):
    assert password_flaw(password, "Noor") is None
