import pytest

from kiosk.staff.view import Command
from tests.support.library import INES
from tests.support.staff import CARD, NAME, STAFF_PIN, deeds, sign_in_as_staff


@pytest.fixture
def protocol():
    return "2.00"


def test_a_card_and_its_pin_get_in_and_never_reach_the_server(counter, server):
    sign_in_as_staff(counter)
    assert (counter.staff.name, counter.staff.page) == (NAME, "status")
    assert {request.code for request in server.received()} == {"93", "99"}


def test_the_hidden_way_in_takes_a_typed_card(counter):
    counter.press("staff")
    counter.enter(CARD.lower())
    counter.enter(STAFF_PIN)
    assert counter.staff.name == NAME


@pytest.mark.parametrize("card", ["admin", INES])
def test_there_is_no_default_account(counter, card):
    counter.press("staff")
    counter.enter(card)
    counter.enter(STAFF_PIN)
    assert (counter.staff.name, counter.staff.told[0]) == (None, "wrong_pin")


def test_nothing_can_be_done_before_the_pin(counter):
    counter.scan(CARD)
    for command in Command:
        counter.command(command, "1")
    assert (counter.staff.page, counter.staff.snapshot, deeds(counter)) == ("pin", None, [])


def test_wrong_pins_lock_the_account_across_a_restart(staffed):
    rules = {"pin_tries": 2, "lock_seconds": 600}
    counter = staffed(staff=rules)
    counter.scan(CARD)
    counter.enter("0000")
    counter.enter("0001")
    counter = staffed(staff=rules)
    sign_in_as_staff(counter)
    assert (counter.staff.name, counter.staff.told[0]) == (None, "locked")
    counter.wait(601)
    sign_in_as_staff(counter)
    assert deeds(counter) == ["wrong_pin"] * 3 + ["sign_in"]


def test_staff_mode_times_out(staffed):
    counter = staffed(staff={"idle_seconds": 60})
    sign_in_as_staff(counter)
    counter.wait(59)
    counter.command("open", "queue")
    counter.wait(59)
    assert counter.staff is not None
    counter.wait(2)
    assert counter.staff is None


def test_the_patrons_visit_waits_and_carries_on(counter):
    counter.sign_in()
    sign_in_as_staff(counter)
    counter.wait(100)
    counter.command("leave")
    counter.scan("B1")
    assert counter.states == [("B1", "done")]


def test_staff_get_in_while_the_kiosk_is_out_of_service(staffed, server):
    server.stop()
    counter = staffed()
    sign_in_as_staff(counter)
    assert (counter.view.closure, counter.staff.name) == ("server", NAME)
    assert "cannot reach" in counter.staff.snapshot.server_trouble


@pytest.mark.parametrize("signs_in", [False, True])
def test_staff_who_walk_away_do_not_revive_a_visit(counter, signs_in):
    counter.sign_in()
    counter.wait(40)
    sign_in_as_staff(counter) if signs_in else counter.scan(CARD)
    counter.wait(121 if signs_in else 31)
    assert (counter.staff, counter.view.screen) == (None, "start")


def test_a_visit_under_its_warning_stays_under_it(counter):
    counter.sign_in()
    counter.wait(50)
    sign_in_as_staff(counter)
    counter.command("leave")
    counter.scan("B1")
    assert counter.entries == []


def test_a_colleagues_card_ends_the_session(counter):
    counter.store.staff.add("Bo", "STAFF-02", "1357")
    sign_in_as_staff(counter)
    counter.scan("STAFF-02")
    assert (counter.staff.page, counter.staff.name) == ("pin", None)
    counter.enter("1357")
    assert counter.staff.name == "Bo"


def test_removing_an_account_ends_its_session(counter):
    sign_in_as_staff(counter)
    counter.store.staff.remove(NAME)
    counter.wait(3)
    assert counter.staff is None
