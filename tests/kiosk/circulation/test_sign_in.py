"""The kiosk is the gate."""

import pytest

from sip_client.simulator.faults import hang_up
from tests.support.library import INES, LOST, OSKAR, PIN, TELLS_CARDS, sent


def test_a_card_on_the_start_screen_starts_borrowing(counter):
    counter.scan(OSKAR)
    assert (counter.view.screen, counter.view.entry.card_ending) == ("pin", "002")
    counter.enter(PIN)
    assert (counter.view.screen, counter.view.patron.first_name) == ("borrow", "Oskar")


def test_a_typed_card_can_be_corrected_after_it_is_turned_away(counter):
    counter.press("account")
    counter.enter("C100009")
    counter.enter(PIN)
    view = counter.view
    assert (view.screen, view.notice, view.entry.typed_card) == ("card", "unknown_card", "C100009")
    counter.press("erase")
    counter.enter("1")
    counter.enter(PIN)
    assert counter.view.screen == "account"


def test_a_typed_item_is_not_a_card(open_counter):
    counter = open_counter(barcodes=TELLS_CARDS)
    counter.press("borrow")
    counter.enter("B1")
    assert (counter.view.screen, counter.view.notice) == ("card", "not_a_card_number")


def test_after_a_wrong_pin_the_pad_stays_emptied(counter, server):
    counter.scan(INES)
    counter.enter("0000")
    view = counter.view
    assert (view.screen, view.notice, view.entry.pin_length) == ("pin", "wrong_pin", 0)
    assert (view.patron, view.sound[1]) == (None, "refused")
    assert sent(server, "63", "AD") == ["0000"]


def test_an_empty_pin_is_never_sent(counter, server):
    counter.scan(INES)
    counter.press("submit")
    assert (counter.view.screen, server.received("63")) == ("pin", [])


@pytest.mark.parametrize("protocol", ["2.00"])
def test_no_verdict_is_a_no(counter, server):
    server.policy.checks_pins = False
    counter.sign_in()
    assert (counter.view.screen, counter.view.notice) == ("card", "pin_not_checked")


def test_a_lost_reply_is_a_no_and_costs_no_try(open_counter, server):
    counter = open_counter(pin_tries=1)
    server.spoil_next("63", lambda reply: b"Sorry\r")
    counter.sign_in()
    assert (counter.view.screen, counter.view.notice) == ("pin", "unavailable")
    counter.enter(PIN)
    assert counter.view.screen == "borrow"


def test_a_pin_is_not_tried_again_unasked_after_a_timeout(counter, server):
    server.spoil_next("63", lambda reply: b"")
    counter.sign_in()
    assert len(server.received("63")) == 1


@pytest.mark.parametrize("pin", ["73|CQY", "73\r91"])
def test_a_pin_that_would_break_its_field_is_not_sent(counter, server, pin):
    counter.scan(INES)
    counter.enter(pin)
    assert (counter.view.patron, server.received("63")) == (None, [])


@pytest.mark.parametrize("protocol", ["2.00"])
@pytest.mark.parametrize(("card", "pin"), [(INES, "пин"), ("Ж100001", PIN)])
def test_what_the_encoding_lacks_is_a_failed_sign_in(open_counter, server, caplog, card, pin):
    counter = open_counter({"ils": {"encoding": "cp850"}, "patrons": {"user_names": True}})
    counter.press("borrow")
    counter.enter(card)
    counter.enter(pin)
    assert (counter.view.patron, server.received("63")) == (None, [])
    assert counter.view.notice in ("wrong_pin", "unknown_card")
    assert [record for record in caplog.records if record.exc_info] == []


def test_wrong_pins_pause_that_card_across_visits(counter, server):
    for _ in range(3):
        counter.scan(INES)
        counter.enter("0000")
        last_notice = counter.view.notice
        counter.press("cancel")
    assert last_notice == "card_paused"

    counter.scan(INES.lower())
    assert (counter.view.screen, counter.view.notice) == ("card", "card_paused")
    assert len(server.received("63")) == 3
    counter.sign_in(OSKAR)
    assert counter.view.screen == "borrow"

    counter.wait(301)
    counter.sign_in(INES)
    assert counter.view.patron.first_name == "Ines"


def test_cancelling_before_the_verdict_buys_no_tries(counter, server):
    for _ in range(5):
        counter.slow = True
        counter.scan(INES)
        counter.enter("0000")
        while counter.library.jobs:
            counter.library.step()
        counter.events.clear()
        counter.press("cancel")
    assert len(server.received("63")) == 3


@pytest.mark.parametrize(("scanned", "name"), [("B1", "Ines"), (OSKAR, "Oskar")])
def test_with_no_patterns_the_server_says_what_a_scan_at_the_pad_is(counter, scanned, name):
    counter.scan(INES, scanned)
    counter.enter(PIN)
    assert (counter.view.patron.first_name, counter.view.rows) == (name, ())


@pytest.mark.parametrize(("allowed", "screen"), [(True, "pin"), (False, "card")])
def test_a_user_name_can_stand_for_a_card(open_counter, allowed, screen):
    counter = open_counter(barcodes=TELLS_CARDS, user_names=allowed)
    counter.press("borrow")
    counter.enter("ines.varga")
    assert counter.view.screen == screen


def test_the_right_pin_clears_the_count(counter):
    for _ in range(2):
        counter.scan(INES)
        counter.enter("0000")
        counter.enter("0000")
        counter.enter(PIN)
        assert counter.view.screen == "borrow"
        counter.press("finish")


def test_a_verdict_on_one_card_does_not_admit_the_next(open_counter):
    counter = open_counter(barcodes=TELLS_CARDS)
    counter.slow = True
    counter.sign_in(INES)
    counter.scan(OSKAR)
    counter.catch_up()
    assert (counter.view.screen, counter.view.patron) == ("pin", None)


def test_items_scanned_during_the_check_wait_for_its_verdict(counter, server):
    counter.slow = True
    counter.scan(INES)
    counter.enter("0000")
    counter.scan("B1")
    counter.catch_up()
    counter.slow = True
    counter.enter(PIN)
    counter.scan("B2")
    counter.catch_up()
    assert sent(server, "11") == ["B2"]


def test_an_item_before_the_card_or_the_pin_gets_a_hint(open_counter):
    counter = open_counter(barcodes=TELLS_CARDS)
    counter.scan("B1")
    assert (counter.view.screen, counter.view.notice) == ("start", "card_first")
    counter.wait(10)
    assert counter.view.notice is None
    counter.scan(INES, "B1")
    assert (counter.view.screen, counter.view.notice) == ("pin", "pin_first")


def test_without_pins_a_known_card_is_enough(open_counter, server):
    counter = open_counter(pin_required=False)
    counter.scan("C999999")
    assert counter.view.notice == "unknown_card"
    counter.scan(LOST)
    assert counter.view.notice == "lost_card"
    counter.scan(INES)
    assert counter.view.screen == "borrow"
    assert sent(server, "63", "AD") == [None] * 3


def test_a_hang_up_during_the_check_is_survived(counter, server):
    server.spoil_next("63", hang_up)
    counter.sign_in()
    assert counter.view.screen == "borrow"
