from datetime import date

import pytest

from kiosk.circulation.account.fields import Field, flaw_in
from sip_client.simulator.faults import hang_up
from tests.support.library import INES, OSKAR, PIN, TELLS_CARDS, sent

TURNED_ON = {
    "change_pin": True,
    "change_contact": True,
    "languages": ["en", "fr"],
    "registration": True,
    "registration_needs": "birth_date",
}


@pytest.fixture
def protocol():
    return "3.00"


@pytest.fixture
def counter(open_counter):
    return open_counter({"account": TURNED_ON, "offline": {"enabled": True}}, barcodes=TELLS_CARDS)


def open_form(counter, purpose, *answers):
    counter.sign_in(task="account")
    counter.press("details")
    counter.press("choose", purpose)
    fill(counter, *answers)


def fill(counter, *answers):
    for answer in answers:
        counter.enter(answer)


def retype(counter, field, text):
    counter.press("choose", field)
    for _ in range(counter.view.sheet.typing.length):
        counter.press("erase")
    counter.enter(text)


def flaws(counter):
    return {answer.field: answer.flaw for answer in counter.view.sheet.answers if answer.flaw}


@pytest.mark.parametrize(
    ("field", "text", "flaw"),
    [
        ("first_name", "Zoë-Ann O’Neil", None),
        ("first_name", "李", None),
        ("first_name", "12", "not_a_name"),
        ("last_name", "A|B", "bad_character"),
        ("street", "x" * 81, "too_long"),
        ("email", "ines@example.org", None),
        ("email", "ines@example", "not_an_address"),
        ("email", "ines @example.org", "not_an_address"),
        ("email", "ines@example.org,", "not_an_address"),
        ("email", "<ines@example.org>", "not_an_address"),
        ("email", "Ines@Bücher.example", None),
        ("phone", "+44 (0)20 7946-0000", None),
        ("phone", "1234", "not_a_phone_number"),
        ("phone", "020 CALL", "not_a_phone_number"),
        ("birth_date", "20000229", None),
        ("birth_date", "20010229", "not_a_date"),
        ("birth_date", "27041985", "not_a_date"),
        ("birth_date", "20270302", "not_a_birth_date"),
        ("birth_date", "10111012", "not_a_birth_date"),
    ],
)
def test_what_is_wrong_with_a_value(field, text, flaw):
    assert flaw_in(Field(field), text, date(2027, 3, 1)) == flaw


@pytest.mark.parametrize("protocol", ["2.00"])
def test_version_2_offers_none_of_this(counter):
    counter.press("register")
    assert (counter.view.screen, counter.view.may_register) == ("start", False)
    counter.sign_in(task="account")
    assert "details" not in counter.view.pages


def test_a_card_with_no_pin_changes_nothing(open_counter):
    counter = open_counter({"account": TURNED_ON, "patrons": {"pin": False}})
    counter.scan(INES)
    assert "details" not in counter.view.pages


def test_a_new_pin_counts_at_once_here_and_offline_too(counter, server):
    open_form(counter, "pin", PIN, "2580", "2580")
    assert {answer.text for answer in counter.view.sheet.answers} == {""}
    counter.press("submit")
    assert (counter.view.sheet.stage, server.library.accounts[INES].pin) == ("done", "2580")
    counter.press("cancel")
    counter.press("borrow")
    counter.scan("B1")
    assert counter.states == [("B1", "done")]
    counter.walk_away()
    server.stop()
    counter.sign_in(pin=PIN)
    assert counter.view.notice == "wrong_pin"
    counter.enter("2580")
    assert counter.view.screen == "borrow"


def test_whoever_finds_a_visit_open_cannot_guess_their_way_in(counter, server):
    open_form(counter, "contact", "0000")
    assert flaws(counter) == {"current_pin": "wrong_pin"}
    fill(counter, "0001", "0002")
    assert (counter.view.screen, counter.view.notice) == ("details", "card_paused")
    counter.press("choose", "pin")
    fill(counter, PIN)
    assert (counter.view.screen, server.received("31")) == ("details", [])


def test_a_new_pin_is_checked_as_it_is_typed(counter):
    open_form(counter, "pin", PIN, "25")
    assert flaws(counter) == {"new_pin": "short_pin"}
    fill(counter, "80", "2581")
    assert flaws(counter) == {"pin_again": "pins_differ"}


def test_the_servers_error_code_marks_the_field_and_all_else_stays(counter, server):
    open_form(counter, "pin", PIN, "1111", "1111")
    counter.press("submit")
    assert (counter.view.sheet.stage, flaws(counter)) == ("refused", {"new_pin": "pin_refused"})
    retype(counter, "new_pin", "2580")
    fill(counter, "2580")
    counter.press("submit")
    assert server.library.accounts[INES].pin == "2580"


def test_only_what_was_changed_is_sent_and_a_second_number_is_kept(counter, server):
    account = server.library.accounts[INES]
    account.email, account.details = "ines@example.org", {"BF": ("01632 960001", "07700 900002")}
    open_form(counter, "contact", PIN)
    assert not counter.view.sheet.may_send
    retype(counter, "phone", "01632 960999")
    counter.press("submit")
    assert (sent(server, "31", "BE"), account.details["BF"]) == (
        [None],
        ("01632 960999", "07700 900002"),
    )


def test_a_flaw_shows_at_the_key_that_makes_it_and_goes_with_it(counter):
    open_form(counter, "contact", PIN)
    counter.press("choose", "phone")
    counter.press("key", "x")
    assert flaws(counter) == {"phone": "not_a_phone_number"}
    counter.press("erase")
    assert flaws(counter) == {}


def test_a_flawed_form_is_not_sent(counter, server):
    server.library.accounts[INES].email = "ines@example.org"
    open_form(counter, "contact", PIN)
    retype(counter, "email", "")
    counter.press("cancel")
    counter.press("submit")
    assert (flaws(counter), server.received("31")) == ({"email": "cannot_be_removed"}, [])


def test_with_the_server_gone_what_was_typed_stays(counter, server):
    open_form(counter, "contact", PIN)
    retype(counter, "email", "ines@example.org")
    server.stop()
    counter.press("submit")
    assert counter.view.sheet.stage == "not_sent"
    server.start()
    counter.work_in_background(5)
    counter.press("submit")
    assert server.library.accounts[INES].email == "ines@example.org"


def test_the_language_on_the_record(counter):
    open_form(counter, "language")
    counter.press("choose", "fre")
    counter.press("submit")
    counter.press("cancel")
    assert counter.view.page.language == "fre"


def test_a_lost_reply_is_settled_by_asking(counter, server):
    server.spoil_next("31", hang_up)
    open_form(counter, "pin", PIN, "2580", "2580")
    counter.press("submit")
    assert (counter.view.sheet.stage, len(server.received("31"))) == ("done", 1)


def register(counter):
    counter.press("register")
    fill(counter, "Ada", "Quill ", "19850427", "ada@example.org", "", "2580", "2580")


def test_registering_gives_a_card_that_works(counter, server):
    register(counter)
    counter.press("submit")
    card = counter.view.sheet.new_card
    account = server.library.accounts[card]
    assert (account.name, account.email, account.pin) == ("Ada Quill", "ada@example.org", "2580")
    counter.press("cancel")
    assert (counter.view.screen, counter.view.sheet) == ("start", None)


def test_what_is_needed_cannot_be_skipped_and_going_back_loses_nothing(counter):
    counter.press("register")
    fill(counter, "Ada", "Quill", "")
    assert flaws(counter) == {"birth_date": "empty"}
    counter.press("cancel")
    assert counter.view.sheet.typing.text == "Quill"


def test_a_registration_whose_reply_was_lost_is_never_repeated(counter, server):
    server.spoil_next("33", hang_up)
    register(counter)
    counter.press("submit")
    counter.press("submit")
    assert (counter.view.sheet.stage, len(server.received("33"))) == ("unknown", 1)


@pytest.mark.parametrize("leave", [lambda c: c.walk_away(), lambda c: c.scan(OSKAR)])
def test_an_abandoned_form_does_not_reach_the_next_visit(counter, leave):
    counter.press("register")
    fill(counter, "Ada")
    visit = counter.view.visit
    leave(counter)
    assert (counter.view.visit > visit, counter.view.sheet) == (True, None)


def test_another_card_does_not_take_the_new_number_off_the_screen(counter):
    register(counter)
    counter.slow = True
    counter.press("submit")
    counter.scan(OSKAR)
    counter.catch_up()
    assert counter.view.sheet.new_card
