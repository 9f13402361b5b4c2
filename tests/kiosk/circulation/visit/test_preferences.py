import pytest

from kiosk.circulation.preferences import Preferences
from sip_client.wire import Tag3
from tests.support.library import INES, OSKAR, TELLS_CARDS

CHOICES = (
    "language:fr",
    "theme:dark",
    "text_percent:200",
    "low:on",
    "still:on",
    "speech:on",
    "speaks_private:on",
    "volume:+",
    "rate:-",
)


def choose_everything(counter):
    for choice in CHOICES:
        counter.press("prefer", choice)
    changed = [
        name
        for name in Preferences.__slots__
        if getattr(counter.view.preferences, name) != getattr(Preferences(), name)
    ]
    assert len(changed) == len(CHOICES)


@pytest.mark.parametrize(
    "leave",
    [
        lambda c: c.walk_away(),
        lambda c: c.scan(OSKAR),
        lambda c: [c.press("finish"), c.press("leave")],
    ],
)
def test_every_choice_ends_with_the_visit(open_counter, leave):
    counter = open_counter(barcodes=TELLS_CARDS)
    choose_everything(counter)
    counter.sign_in()
    assert counter.view.preferences.language == "fr"
    leave(counter)
    assert counter.view.preferences == Preferences()


def test_so_do_those_of_someone_who_never_left_the_start_screen(counter):
    choose_everything(counter)
    counter.wait(46)
    assert counter.view.seconds_left == 19
    counter.wait(20)
    assert (counter.view.preferences, counter.view.at_rest) == (Preferences(), True)


def test_going_back_from_the_card_keeps_them(counter):
    counter.press("prefer", "speech:on")
    counter.press("borrow")
    counter.press("cancel")
    assert (counter.view.screen, counter.view.preferences.speech) == ("start", True)


@pytest.mark.parametrize(
    "choice", ["language:xx", "theme:", "text_percent:900", "volume:100", "", "nothing:on"]
)
def test_what_is_not_on_offer_changes_nothing(counter, choice):
    counter.press("prefer", choice)
    assert counter.view.preferences == Preferences()


def test_speech_can_be_left_out(open_counter):
    counter = open_counter({"speech": {"enabled": False}})
    counter.press("prefer", "speech:on")
    assert not counter.view.preferences.speech


def test_the_idle_warning_can_be_put_off_again_and_again(counter):
    counter.sign_in()
    for _ in range(12):
        counter.wait(45)
        assert counter.view.seconds_left == 20
        counter.wait(19)
        counter.press("stay")
    assert (counter.view.screen, counter.view.seconds_left) == ("borrow", None)


def test_changing_the_language_gives_the_warning_afresh_but_does_not_answer_it(counter):
    counter.sign_in()
    counter.wait(60)
    counter.scan("B1")
    counter.press("prefer", "language:de")
    assert (counter.view.seconds_left, counter.states) == (20, [])


def test_a_menu_gives_way_to_a_scan_and_to_the_warning(counter):
    for interrupt in (lambda: counter.scan(INES), lambda: counter.wait(46)):
        counter.press("prefer", "menu:accessibility")
        interrupt()
        assert counter.view.preferences.menu is None


def test_the_goodbye_waits_for_someone_who_needs_longer(counter):
    counter.press("prefer", "text_percent:150")
    counter.sign_in()
    counter.press("finish")
    counter.wait(19)
    assert counter.view.screen == "goodbye"


def test_a_listener_is_given_more_time_on_a_list_and_on_the_goodbye(counter):
    counter.sign_in()
    for screen, seconds in (("borrow", 40), ("goodbye", 6)):
        for _ in range(3):
            counter.wait(seconds)
            counter.press("prefer", "more_time")
        assert (counter.view.screen, counter.view.seconds_left) == (screen, None)
        counter.press("finish")
    assert counter.view.preferences == Preferences()


def test_the_server_and_the_receipt_get_the_patrons_language(counter, server, protocol):
    counter.press("prefer", "language:de")
    counter.sign_in()
    counter.scan("B1")
    counter.press("finish")
    counter.press("print_receipt")
    counter.press("leave")
    counter.sign_in(OSKAR)
    asked_in = [request.fixed["language"] for request in server.received("63")]
    assert asked_in == (["003", "001"] if protocol == "2.00" else ["ger", "eng"])
    assert counter.printer.receipts[0].language == "de"


@pytest.mark.parametrize("protocol", ["3.00"])
@pytest.mark.parametrize(
    ("on_record", "screen", "chosen", "expected"),
    [
        ("pol", {}, None, "pl"),
        ("pol", {}, "en", "en"),
        ("pol", {"languages": ["en", "de"]}, None, "en"),
        ("pol", {"follow_patron": False}, None, "en"),
        ("xyz", {}, None, "en"),
    ],
)
def test_the_language_follows_the_patrons_own(
    open_counter, server, on_record, screen, chosen, expected
):
    server.library.accounts[INES].details = {Tag3.LANGUAGE: (on_record,)}
    counter = open_counter({"screen": screen})
    counter.press("prefer", f"language:{chosen}")
    counter.sign_in()
    assert counter.view.preferences.language == expected
