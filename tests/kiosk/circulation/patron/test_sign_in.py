"""The kiosk is the gate."""

import pytest

from sip_client.simulator.faults import hang_up
from tests.support.library import INES, LOST, OSKAR, PIN, TELLS_CARDS, sent


def test_a_card_on_the_start_screen_starts_borrowing(kiosk):
    kiosk.scan(OSKAR)
    assert (kiosk.view.screen, kiosk.view.entry.card_ending) == ("pin", "002")
    kiosk.enter(PIN)
    assert (kiosk.view.screen, kiosk.view.patron.first_name) == ("borrow", "Oskar")


def test_a_typed_card_can_be_corrected_after_it_is_turned_away(kiosk):
    kiosk.press("account")
    kiosk.enter("C100009")
    kiosk.enter(PIN)
    view = kiosk.view
    assert (view.screen, view.notice, view.entry.typed_card) == ("card", "unknown_card", "C100009")
    kiosk.press("erase")
    kiosk.enter("1")
    kiosk.enter(PIN)
    assert kiosk.view.screen == "account"


def test_a_typed_item_is_not_a_card(open_kiosk):
    kiosk = open_kiosk(barcodes=TELLS_CARDS)
    kiosk.press("borrow")
    kiosk.enter("B1")
    assert (kiosk.view.screen, kiosk.view.notice) == ("card", "not_a_card_number")


def test_after_a_wrong_pin_the_pad_stays_emptied(kiosk, server):
    kiosk.scan(INES)
    kiosk.enter("0000")
    view = kiosk.view
    assert (view.screen, view.notice, view.entry.pin_length) == ("pin", "wrong_pin", 0)
    assert (view.patron, view.sound[1]) == (None, "refused")
    assert sent(server, "63", "AD") == ["0000"]


def test_an_empty_pin_is_never_sent(kiosk, server):
    kiosk.scan(INES)
    kiosk.press("submit")
    assert (kiosk.view.screen, server.received("63")) == ("pin", [])


@pytest.mark.parametrize("protocol", ["2.00"])
def test_no_verdict_is_a_no(kiosk, server):
    server.policy.checks_pins = False
    kiosk.sign_in()
    assert (kiosk.view.screen, kiosk.view.notice) == ("card", "pin_not_checked")


def test_a_lost_reply_is_a_no_and_costs_no_try(open_kiosk, server):
    kiosk = open_kiosk(pin_tries=1)
    server.spoil_next("63", lambda reply: b"Sorry\r")
    kiosk.sign_in()
    assert (kiosk.view.screen, kiosk.view.notice) == ("pin", "unavailable")
    kiosk.enter(PIN)
    assert kiosk.view.screen == "borrow"


def test_a_pin_is_not_tried_again_unasked_after_a_timeout(kiosk, server):
    server.spoil_next("63", lambda reply: b"")
    kiosk.sign_in()
    assert len(server.received("63")) == 1


@pytest.mark.parametrize("pin", ["73|CQY", "73\r91"])
def test_a_pin_that_would_break_its_field_is_not_sent(kiosk, server, pin):
    kiosk.scan(INES)
    kiosk.enter(pin)
    assert (kiosk.view.patron, server.received("63")) == (None, [])


@pytest.mark.parametrize("protocol", ["2.00"])
@pytest.mark.parametrize(("card", "pin"), [(INES, "пин"), ("Ж100001", PIN)])
def test_what_the_encoding_lacks_is_a_failed_sign_in(open_kiosk, server, caplog, card, pin):
    kiosk = open_kiosk({"ils": {"encoding": "cp850"}, "patrons": {"user_names": True}})
    kiosk.press("borrow")
    kiosk.enter(card)
    kiosk.enter(pin)
    assert (kiosk.view.patron, server.received("63")) == (None, [])
    assert kiosk.view.notice in ("wrong_pin", "unknown_card")
    assert [record for record in caplog.records if record.exc_info] == []


def test_wrong_pins_pause_that_card_across_visits(kiosk, server):
    for _ in range(3):
        kiosk.scan(INES)
        kiosk.enter("0000")
        last_notice = kiosk.view.notice
        kiosk.press("cancel")
    assert last_notice == "card_paused"

    kiosk.scan(INES.lower())
    assert (kiosk.view.screen, kiosk.view.notice) == ("card", "card_paused")
    assert len(server.received("63")) == 3
    kiosk.sign_in(OSKAR)
    assert kiosk.view.screen == "borrow"

    kiosk.wait(301)
    kiosk.sign_in(INES)
    assert kiosk.view.patron.first_name == "Ines"


def test_cancelling_before_the_verdict_buys_no_tries(kiosk, server):
    for _ in range(5):
        kiosk.slow = True
        kiosk.scan(INES)
        kiosk.enter("0000")
        while kiosk.library.jobs:
            kiosk.library.step()
        kiosk.events.clear()
        kiosk.press("cancel")
    assert len(server.received("63")) == 3


@pytest.mark.parametrize(("scanned", "name"), [("B1", "Ines"), (OSKAR, "Oskar")])
def test_with_no_patterns_the_server_says_what_a_scan_at_the_pad_is(kiosk, scanned, name):
    kiosk.scan(INES, scanned)
    kiosk.enter(PIN)
    assert (kiosk.view.patron.first_name, kiosk.view.rows) == (name, ())


@pytest.mark.parametrize(("allowed", "screen"), [(True, "pin"), (False, "card")])
def test_a_user_name_can_stand_for_a_card(open_kiosk, allowed, screen):
    kiosk = open_kiosk(barcodes=TELLS_CARDS, user_names=allowed)
    kiosk.press("borrow")
    kiosk.enter("ines.varga")
    assert kiosk.view.screen == screen


def test_the_right_pin_clears_the_count(kiosk):
    for _ in range(2):
        kiosk.scan(INES)
        kiosk.enter("0000")
        kiosk.enter("0000")
        kiosk.enter(PIN)
        assert kiosk.view.screen == "borrow"
        kiosk.press("finish")


def test_a_verdict_on_one_card_does_not_admit_the_next(open_kiosk):
    kiosk = open_kiosk(barcodes=TELLS_CARDS)
    kiosk.slow = True
    kiosk.sign_in(INES)
    kiosk.scan(OSKAR)
    kiosk.catch_up()
    assert (kiosk.view.screen, kiosk.view.patron) == ("pin", None)


def test_items_scanned_during_the_check_wait_for_its_verdict(kiosk, server):
    kiosk.slow = True
    kiosk.scan(INES)
    kiosk.enter("0000")
    kiosk.scan("B1")
    kiosk.catch_up()
    kiosk.slow = True
    kiosk.enter(PIN)
    kiosk.scan("B2")
    kiosk.catch_up()
    assert sent(server, "11") == ["B2"]


def test_an_item_before_the_card_or_the_pin_gets_a_hint(open_kiosk):
    kiosk = open_kiosk(barcodes=TELLS_CARDS)
    kiosk.scan("B1")
    assert (kiosk.view.screen, kiosk.view.notice) == ("start", "card_first")
    kiosk.wait(10)
    assert kiosk.view.notice is None
    kiosk.scan(INES, "B1")
    assert (kiosk.view.screen, kiosk.view.notice) == ("pin", "pin_first")


def test_without_pins_a_known_card_is_enough(open_kiosk, server):
    kiosk = open_kiosk(pin_required=False)
    kiosk.scan("C999999")
    assert kiosk.view.notice == "unknown_card"
    kiosk.scan(LOST)
    assert kiosk.view.notice == "lost_card"
    kiosk.scan(INES)
    assert kiosk.view.screen == "borrow"
    assert sent(server, "63", "AD") == [None] * 3


def test_a_hang_up_during_the_check_is_survived(kiosk, server):
    server.spoil_next("63", hang_up)
    kiosk.sign_in()
    assert kiosk.view.screen == "borrow"
