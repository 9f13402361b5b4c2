import pytest

from kiosk.circulation.model.preferences import Preferences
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


def choose_everything(kiosk):
    for choice in CHOICES:
        kiosk.press("prefer", choice)
    changed = [
        name
        for name in Preferences.__slots__
        if getattr(kiosk.view.preferences, name) != getattr(Preferences(), name)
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
def test_every_choice_ends_with_the_visit(open_kiosk, leave):
    kiosk = open_kiosk(barcodes=TELLS_CARDS)
    choose_everything(kiosk)
    kiosk.sign_in()
    assert kiosk.view.preferences.language == "fr"
    leave(kiosk)
    assert kiosk.view.preferences == Preferences()


def test_so_do_those_of_someone_who_never_left_the_start_screen(kiosk):
    choose_everything(kiosk)
    kiosk.wait(46)
    assert kiosk.view.seconds_left == 19
    kiosk.wait(20)
    assert (kiosk.view.preferences, kiosk.view.at_rest) == (Preferences(), True)


def test_going_back_from_the_card_keeps_them(kiosk):
    kiosk.press("prefer", "speech:on")
    kiosk.press("borrow")
    kiosk.press("cancel")
    assert (kiosk.view.screen, kiosk.view.preferences.speech) == ("start", True)


@pytest.mark.parametrize(
    "choice", ["language:xx", "theme:", "text_percent:900", "volume:100", "", "nothing:on"]
)
def test_what_is_not_on_offer_changes_nothing(kiosk, choice):
    kiosk.press("prefer", choice)
    assert kiosk.view.preferences == Preferences()


def test_speech_can_be_left_out(open_kiosk):
    kiosk = open_kiosk({"speech": {"enabled": False}})
    kiosk.press("prefer", "speech:on")
    assert not kiosk.view.preferences.speech


def test_the_idle_warning_can_be_put_off_again_and_again(kiosk):
    kiosk.sign_in()
    for _ in range(12):
        kiosk.wait(45)
        assert kiosk.view.seconds_left == 20
        kiosk.wait(19)
        kiosk.press("stay")
    assert (kiosk.view.screen, kiosk.view.seconds_left) == ("borrow", None)


def test_changing_the_language_gives_the_warning_afresh_but_does_not_answer_it(kiosk):
    kiosk.sign_in()
    kiosk.wait(60)
    kiosk.scan("B1")
    kiosk.press("prefer", "language:de")
    assert (kiosk.view.seconds_left, kiosk.states) == (20, [])


def test_a_menu_gives_way_to_a_scan_and_to_the_warning(kiosk):
    for interrupt in (lambda: kiosk.scan(INES), lambda: kiosk.wait(46)):
        kiosk.press("prefer", "menu:accessibility")
        interrupt()
        assert kiosk.view.preferences.menu is None


def test_the_goodbye_waits_for_someone_who_needs_longer(kiosk):
    kiosk.press("prefer", "text_percent:150")
    kiosk.sign_in()
    kiosk.press("finish")
    kiosk.wait(19)
    assert kiosk.view.screen == "goodbye"


def test_a_listener_is_given_more_time_on_a_list_and_on_the_goodbye(kiosk):
    kiosk.sign_in()
    for screen, seconds in (("borrow", 40), ("goodbye", 6)):
        for _ in range(3):
            kiosk.wait(seconds)
            kiosk.press("prefer", "more_time")
        assert (kiosk.view.screen, kiosk.view.seconds_left) == (screen, None)
        kiosk.press("finish")
    assert kiosk.view.preferences == Preferences()


def test_the_server_and_the_receipt_get_the_patrons_language(kiosk, server, protocol):
    kiosk.press("prefer", "language:de")
    kiosk.sign_in()
    kiosk.scan("B1")
    kiosk.press("finish")
    kiosk.press("print_receipt")
    kiosk.press("leave")
    kiosk.sign_in(OSKAR)
    asked_in = [request.fixed["language"] for request in server.received("63")]
    assert asked_in == (["003", "001"] if protocol == "2.00" else ["ger", "eng"])
    assert kiosk.printer.receipts[0].language == "de"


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
    open_kiosk, server, on_record, screen, chosen, expected
):
    server.library.accounts[INES].details = {Tag3.LANGUAGE: (on_record,)}
    kiosk = open_kiosk({"screen": screen})
    kiosk.press("prefer", f"language:{chosen}")
    kiosk.sign_in()
    assert kiosk.view.preferences.language == expected
