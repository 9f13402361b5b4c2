import pytest

from kiosk.staff.view import Command
from tests.support.library import INES
from tests.support.staff import CARD, NAME, STAFF_PIN, deeds, sign_in_as_staff


@pytest.fixture
def protocol():
    return "2.00"


def test_a_card_and_its_pin_get_in_and_never_reach_the_server(kiosk, server):
    sign_in_as_staff(kiosk)
    assert (kiosk.staff.name, kiosk.staff.page) == (NAME, "status")
    assert {request.code for request in server.received()} == {"93", "99"}


def test_the_hidden_way_in_takes_a_typed_card(kiosk):
    kiosk.press("staff")
    kiosk.enter(CARD.lower())
    kiosk.enter(STAFF_PIN)
    assert kiosk.staff.name == NAME


@pytest.mark.parametrize("card", ["admin", INES])
def test_there_is_no_default_account(kiosk, card):
    kiosk.press("staff")
    kiosk.enter(card)
    kiosk.enter(STAFF_PIN)
    assert (kiosk.staff.name, kiosk.staff.told[0]) == (None, "wrong_pin")


def test_nothing_can_be_done_before_the_pin(kiosk):
    kiosk.scan(CARD)
    for command in Command:
        kiosk.command(command, "1")
    assert (kiosk.staff.page, kiosk.staff.snapshot, deeds(kiosk)) == ("pin", None, [])


def test_wrong_pins_lock_the_account_across_a_restart(staffed):
    rules = {"pin_tries": 2, "lock_seconds": 600}
    kiosk = staffed(staff=rules)
    kiosk.scan(CARD)
    kiosk.enter("0000")
    kiosk.enter("0001")
    kiosk = staffed(staff=rules)
    sign_in_as_staff(kiosk)
    assert (kiosk.staff.name, kiosk.staff.told[0]) == (None, "locked")
    kiosk.wait(601)
    sign_in_as_staff(kiosk)
    assert deeds(kiosk) == ["wrong_pin"] * 3 + ["sign_in"]


def test_staff_mode_times_out(staffed):
    kiosk = staffed(staff={"idle_seconds": 60})
    sign_in_as_staff(kiosk)
    kiosk.wait(59)
    kiosk.command("open", "queue")
    kiosk.wait(59)
    assert kiosk.staff is not None
    kiosk.wait(2)
    assert kiosk.staff is None


def test_the_patrons_visit_waits_and_carries_on(kiosk):
    kiosk.sign_in()
    sign_in_as_staff(kiosk)
    kiosk.wait(100)
    kiosk.command("leave")
    kiosk.scan("B1")
    assert kiosk.states == [("B1", "done")]


def test_staff_get_in_while_the_kiosk_is_out_of_service(staffed, server):
    server.stop()
    kiosk = staffed()
    sign_in_as_staff(kiosk)
    assert (kiosk.view.closure, kiosk.staff.name) == ("server", NAME)
    assert "cannot reach" in kiosk.staff.snapshot.server_trouble


@pytest.mark.parametrize("signs_in", [False, True])
def test_staff_who_walk_away_do_not_revive_a_visit(kiosk, signs_in):
    kiosk.sign_in()
    kiosk.wait(40)
    sign_in_as_staff(kiosk) if signs_in else kiosk.scan(CARD)
    kiosk.wait(121 if signs_in else 31)
    assert (kiosk.staff, kiosk.view.screen) == (None, "start")


def test_a_visit_under_its_warning_stays_under_it(kiosk):
    kiosk.sign_in()
    kiosk.wait(50)
    sign_in_as_staff(kiosk)
    kiosk.command("leave")
    kiosk.scan("B1")
    assert kiosk.entries == []


def test_a_colleagues_card_ends_the_session(kiosk):
    kiosk.store.staff.add("Bo", "STAFF-02", "1357")
    sign_in_as_staff(kiosk)
    kiosk.scan("STAFF-02")
    assert (kiosk.staff.page, kiosk.staff.name) == ("pin", None)
    kiosk.enter("1357")
    assert kiosk.staff.name == "Bo"


def test_removing_an_account_ends_its_session(kiosk):
    sign_in_as_staff(kiosk)
    kiosk.store.staff.remove(NAME)
    kiosk.wait(3)
    assert kiosk.staff is None
