from datetime import date

import pytest

from kiosk.circulation.model.form_fields import Field, flaw_in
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
def kiosk(open_kiosk):
    return open_kiosk({"account": TURNED_ON, "offline": {"enabled": True}}, barcodes=TELLS_CARDS)


def open_form(kiosk, purpose, *answers):
    kiosk.sign_in(task="account")
    kiosk.press("details")
    kiosk.press("choose", purpose)
    fill(kiosk, *answers)


def fill(kiosk, *answers):
    for answer in answers:
        kiosk.enter(answer)


def retype(kiosk, field, text):
    kiosk.press("choose", field)
    for _ in range(kiosk.view.sheet.typing.length):
        kiosk.press("erase")
    kiosk.enter(text)


def flaws(kiosk):
    return {answer.field: answer.flaw for answer in kiosk.view.sheet.answers if answer.flaw}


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
def test_version_2_offers_none_of_this(kiosk):
    kiosk.press("register")
    assert (kiosk.view.screen, kiosk.view.may_register) == ("start", False)
    kiosk.sign_in(task="account")
    assert "details" not in kiosk.view.pages


def test_a_card_with_no_pin_changes_nothing(open_kiosk):
    kiosk = open_kiosk({"account": TURNED_ON, "patrons": {"pin": False}})
    kiosk.scan(INES)
    assert "details" not in kiosk.view.pages


def test_a_new_pin_counts_at_once_here_and_offline_too(kiosk, server):
    open_form(kiosk, "pin", PIN, "2580", "2580")
    assert {answer.text for answer in kiosk.view.sheet.answers} == {""}
    kiosk.press("submit")
    assert (kiosk.view.sheet.stage, server.library.accounts[INES].pin) == ("done", "2580")
    kiosk.press("cancel")
    kiosk.press("borrow")
    kiosk.scan("B1")
    assert kiosk.states == [("B1", "done")]
    kiosk.walk_away()
    server.stop()
    kiosk.sign_in(pin=PIN)
    assert kiosk.view.notice == "wrong_pin"
    kiosk.enter("2580")
    assert kiosk.view.screen == "borrow"


def test_whoever_finds_a_visit_open_cannot_guess_their_way_in(kiosk, server):
    open_form(kiosk, "contact", "0000")
    assert flaws(kiosk) == {"current_pin": "wrong_pin"}
    fill(kiosk, "0001", "0002")
    assert (kiosk.view.screen, kiosk.view.notice) == ("details", "card_paused")
    kiosk.press("choose", "pin")
    fill(kiosk, PIN)
    assert (kiosk.view.screen, server.received("31")) == ("details", [])


def test_a_new_pin_is_checked_as_it_is_typed(kiosk):
    open_form(kiosk, "pin", PIN, "25")
    assert flaws(kiosk) == {"new_pin": "short_pin"}
    fill(kiosk, "80", "2581")
    assert flaws(kiosk) == {"pin_again": "pins_differ"}


def test_the_servers_error_code_marks_the_field_and_all_else_stays(kiosk, server):
    open_form(kiosk, "pin", PIN, "1111", "1111")
    kiosk.press("submit")
    assert (kiosk.view.sheet.stage, flaws(kiosk)) == ("refused", {"new_pin": "pin_refused"})
    retype(kiosk, "new_pin", "2580")
    fill(kiosk, "2580")
    kiosk.press("submit")
    assert server.library.accounts[INES].pin == "2580"


def test_only_what_was_changed_is_sent_and_a_second_number_is_kept(kiosk, server):
    account = server.library.accounts[INES]
    account.email, account.details = "ines@example.org", {"BF": ("01632 960001", "07700 900002")}
    open_form(kiosk, "contact", PIN)
    assert not kiosk.view.sheet.may_send
    retype(kiosk, "phone", "01632 960999")
    kiosk.press("submit")
    assert (sent(server, "31", "BE"), account.details["BF"]) == (
        [None],
        ("01632 960999", "07700 900002"),
    )


def test_a_flaw_shows_at_the_key_that_makes_it_and_goes_with_it(kiosk):
    open_form(kiosk, "contact", PIN)
    kiosk.press("choose", "phone")
    kiosk.press("key", "x")
    assert flaws(kiosk) == {"phone": "not_a_phone_number"}
    kiosk.press("erase")
    assert flaws(kiosk) == {}


def test_a_flawed_form_is_not_sent(kiosk, server):
    server.library.accounts[INES].email = "ines@example.org"
    open_form(kiosk, "contact", PIN)
    retype(kiosk, "email", "")
    kiosk.press("cancel")
    kiosk.press("submit")
    assert (flaws(kiosk), server.received("31")) == ({"email": "cannot_be_removed"}, [])


def test_with_the_server_gone_what_was_typed_stays(kiosk, server):
    open_form(kiosk, "contact", PIN)
    retype(kiosk, "email", "ines@example.org")
    server.stop()
    kiosk.press("submit")
    assert kiosk.view.sheet.stage == "not_sent"
    server.start()
    kiosk.work_in_background(5)
    kiosk.press("submit")
    assert server.library.accounts[INES].email == "ines@example.org"


def test_the_language_on_the_record(kiosk):
    open_form(kiosk, "language")
    kiosk.press("choose", "fre")
    kiosk.press("submit")
    kiosk.press("cancel")
    assert kiosk.view.page.language == "fre"


def test_a_lost_reply_is_settled_by_asking(kiosk, server):
    server.spoil_next("31", hang_up)
    open_form(kiosk, "pin", PIN, "2580", "2580")
    kiosk.press("submit")
    assert (kiosk.view.sheet.stage, len(server.received("31"))) == ("done", 1)


def register(kiosk):
    kiosk.press("register")
    fill(kiosk, "Ada", "Quill ", "19850427", "ada@example.org", "", "2580", "2580")


def test_registering_gives_a_card_that_works(kiosk, server):
    register(kiosk)
    kiosk.press("submit")
    card = kiosk.view.sheet.new_card
    account = server.library.accounts[card]
    assert (account.name, account.email, account.pin) == ("Ada Quill", "ada@example.org", "2580")
    kiosk.press("cancel")
    assert (kiosk.view.screen, kiosk.view.sheet) == ("start", None)


def test_what_is_needed_cannot_be_skipped_and_going_back_loses_nothing(kiosk):
    kiosk.press("register")
    fill(kiosk, "Ada", "Quill", "")
    assert flaws(kiosk) == {"birth_date": "empty"}
    kiosk.press("cancel")
    assert kiosk.view.sheet.typing.text == "Quill"


def test_a_registration_whose_reply_was_lost_is_never_repeated(kiosk, server):
    server.spoil_next("33", hang_up)
    register(kiosk)
    kiosk.press("submit")
    kiosk.press("submit")
    assert (kiosk.view.sheet.stage, len(server.received("33"))) == ("unknown", 1)


@pytest.mark.parametrize("leave", [lambda c: c.walk_away(), lambda c: c.scan(OSKAR)])
def test_an_abandoned_form_does_not_reach_the_next_visit(kiosk, leave):
    kiosk.press("register")
    fill(kiosk, "Ada")
    visit = kiosk.view.visit
    leave(kiosk)
    assert (kiosk.view.visit > visit, kiosk.view.sheet) == (True, None)


def test_another_card_does_not_take_the_new_number_off_the_screen(kiosk):
    register(kiosk)
    kiosk.slow = True
    kiosk.press("submit")
    kiosk.scan(OSKAR)
    kiosk.catch_up()
    assert kiosk.view.sheet.new_card
