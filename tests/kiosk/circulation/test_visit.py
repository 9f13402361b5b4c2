"""A visit never carries over."""

import logging

import pytest

from drivers import DeviceError
from drivers.printer import CutShort
from kiosk.circulation.events import Action, Pressed
from kiosk.circulation.view import Entry
from kiosk.logs import PrivateFormatter
from sip_client import SipClient
from sip_client.simulator.faults import hang_up
from tests.support.library import INES, OSKAR, PIN, TELLS_CARDS, sent

WAYS_TO_EACH_SCREEN = {
    "card": lambda counter: counter.press("borrow"),
    "pin": lambda counter: (counter.scan(INES), counter.press("key", "7")),
    "borrow": lambda counter: (counter.sign_in(), counter.scan("RENTAL")),
    "return": lambda counter: (counter.press("return"), counter.scan("AWAY")),
    "account": lambda counter: counter.sign_in(task="account"),
    "receipt": lambda counter: (counter.sign_in(), counter.scan("B1"), counter.press("finish")),
}


@pytest.mark.parametrize("screen", WAYS_TO_EACH_SCREEN)
def test_every_screen_warns_and_then_ends_the_visit(counter, server, screen):
    WAYS_TO_EACH_SCREEN[screen](counter)
    signed_in = counter.view.patron is not None
    counter.wait(44)
    assert (counter.view.screen, counter.view.seconds_left) == (screen, None)
    counter.wait(1)
    assert (counter.view.seconds_left, counter.view.sound[1]) == (20, "attention")
    counter.wait(19)
    assert counter.view.seconds_left == 1
    counter.wait(1)
    view = counter.view
    assert (view.screen, view.patron, view.rows, view.entry) == ("start", None, (), Entry())
    assert sent(server, "35", "AA") == [INES] * signed_in

    counter.wait(1000)
    assert (counter.view.seconds_left, counter.desk.needs_ticks) == (None, False)


WAYS_THROUGH_THE_ACCOUNT = {
    "holds": [("holds", "")],
    "fees": [("fees", "")],
    "details": [("details", "")],
    "field": [("details", ""), ("choose", "pin")],
    "sheet": [("details", ""), ("choose", "language")],
}


@pytest.mark.parametrize("protocol", ["3.00"])
@pytest.mark.parametrize("screen", WAYS_THROUGH_THE_ACCOUNT)
def test_so_do_the_pages_and_dialogs_of_the_account(open_counter, server, screen):
    counter = open_counter({"account": {"change_pin": True, "languages": ["en", "fr"]}})
    counter.sign_in(task="account")
    for press in WAYS_THROUGH_THE_ACCOUNT[screen]:
        counter.press(*press)
    counter.wait(45)
    assert (counter.view.screen, counter.view.seconds_left) == (screen, 20)
    counter.wait(20)
    assert (counter.view.screen, counter.view.patron, counter.view.sheet) == ("start", None, None)


def test_no_warning_follows_a_visit_that_was_finished(counter):
    counter.sign_in()
    counter.wait(40)
    counter.press("finish")
    for _ in range(70):
        counter.wait(1)
        assert counter.view.seconds_left is None
    assert counter.view.screen == "start"


def test_the_warning_can_be_answered_again_and_again(counter):
    counter.sign_in()
    for _ in range(12):
        counter.wait(64)
        counter.press("stay")
    counter.wait(40)
    counter.press("touch")
    counter.wait(40)
    assert (counter.view.screen, counter.view.seconds_left) == ("borrow", None)


@pytest.mark.parametrize(("answer", "lent"), [("stay", ["B1"]), ("leave", [])])
def test_after_a_pause_an_item_is_lent_only_once_the_patron_answers(counter, server, answer, lent):
    counter.sign_in()
    counter.wait(45)
    counter.scan("B1")
    assert sent(server, "11") == []
    counter.press(answer)
    assert sent(server, "11") == lent


def test_waiting_for_the_server_is_not_being_idle(counter):
    counter.sign_in()
    counter.slow = True
    counter.scan("B1")
    counter.wait(100)
    counter.catch_up()
    assert (counter.states, counter.view.seconds_left) == ([("B1", "done")], None)


def test_a_late_reply_does_not_sign_the_next_person_in(counter):
    counter.slow = True
    counter.sign_in()
    counter.library.step()
    late = counter.events.pop()
    counter.press("cancel")
    counter.press("borrow")
    counter.events.append(late)
    counter.catch_up()
    assert (counter.view.screen, counter.view.patron) == ("card", None)


def test_a_touch_from_the_last_visit_does_nothing(counter):
    counter.press("borrow")
    earlier = counter.view.visit
    counter.press("cancel")
    counter.desk.handle(Pressed(earlier, Action.RETURN))
    assert counter.view.screen == "start"


def test_work_that_has_not_begun_ends_with_its_visit(counter, server):
    counter.slow = True
    counter.sign_in()
    counter.press("cancel")
    counter.catch_up()
    assert server.received("63") == []


@pytest.mark.parametrize("screen", ["borrow", "return", "account", "receipt"])
def test_another_card_ends_the_visit_and_is_never_an_item(open_counter, server, screen):
    counter = open_counter(barcodes=TELLS_CARDS)
    WAYS_TO_EACH_SCREEN[screen](counter)
    counter.scan(OSKAR, "B2")
    view = counter.view
    assert (view.screen, view.entry.card_ending, view.patron) == ("pin", "002", None)
    assert not {OSKAR, "B2"} & {*sent(server, "11"), *sent(server, "09")}
    assert counter.printer.receipts == []


def test_items_scanned_before_another_card_still_go_to_their_patron(open_counter, server):
    counter = open_counter(barcodes=TELLS_CARDS, pin_required=False)
    counter.scan(INES)
    counter.slow = True
    counter.scan("B1", OSKAR, "B2")
    counter.catch_up()
    assert list(zip(sent(server, "11", "AA"), sent(server, "11"), strict=True)) == [
        (INES, "B1"),
        (OSKAR, "B2"),
    ]
    assert (counter.states, sent(server, "35", "AA")) == ([("B2", "done")], [INES])


def test_a_refusal_is_told_before_the_next_card_takes_over(open_counter):
    counter = open_counter(barcodes=TELLS_CARDS)
    counter.sign_in()
    counter.slow = True
    counter.scan("HELD", OSKAR)
    counter.catch_up()
    assert (counter.view.screen, counter.view.tallies["loan"].failed) == ("goodbye", 1)
    counter.wait(7)
    assert (counter.view.screen, counter.view.entry.card_ending) == ("pin", "002")


def test_the_card_that_was_asked_for_continues_the_visit(open_counter):
    counter = open_counter(barcodes=TELLS_CARDS)
    counter.press("return")
    counter.scan("MINE")
    counter.sign_in(task="account")
    assert (counter.view.screen, counter.view.tallies["return"].done) == ("account", 1)


def test_a_card_left_under_the_scanner_keeps_no_visit_open_and_starts_none(open_counter):
    counter = open_counter(pin_required=False)
    screens = []
    for _ in range(100):
        counter.scan(INES)
        counter.wait(1)
        screens.append(counter.view.screen)
    assert screens == ["borrow"] * 64 + ["start"] * 36
    counter.wait(5)
    counter.scan(INES)
    counter.press("finish")
    counter.scan(INES)
    assert counter.view.screen == "goodbye"


def test_after_a_pause_a_return_waits_for_the_answer_too(counter, server):
    WAYS_TO_EACH_SCREEN["return"](counter)
    counter.wait(45)
    counter.scan("MINE")
    assert (counter.view.scan_waiting, sent(server, "09")) == (True, ["AWAY"])


def test_finish_waits_for_the_results(counter):
    counter.sign_in()
    counter.slow = True
    counter.scan("B1")
    counter.press("finish")
    assert (counter.view.screen, counter.view.finishing) == ("borrow", True)
    counter.catch_up()
    assert counter.view.screen == "receipt"


def test_a_refusal_that_comes_after_finish_is_shown(counter):
    counter.sign_in()
    counter.slow = True
    counter.scan("HELD")
    counter.press("finish")
    counter.catch_up()
    assert (counter.view.screen, counter.view.finishing) == ("borrow", False)
    counter.press("finish")
    assert counter.view.screen == "receipt"


def test_the_receipt_then_goodbye_then_the_start(counter, server):
    WAYS_TO_EACH_SCREEN["receipt"](counter)
    counter.scan("B2")
    counter.press("back")
    assert counter.states == [("B1", "done")]
    counter.press("finish")
    counter.press("print_receipt")
    counter.press("print_receipt")
    view = counter.view
    assert (view.screen, view.receipt, view.patron, view.rows) == ("goodbye", "done", None, ())
    assert [[row.item for row in receipt.rows] for receipt in counter.printer.receipts] == [["B1"]]
    counter.wait(5)
    counter.press("touch")
    counter.wait(4)
    assert (counter.view.screen, sent(server, "35", "AA")) == ("start", [INES])


@pytest.mark.parametrize("state", ["paper_out", "cover_open", "unknown", "unreachable"])
def test_without_a_ready_printer_the_receipt_is_on_the_screen(counter, server, state):
    counter.printer_says(state)
    WAYS_TO_EACH_SCREEN["receipt"](counter)
    assert (counter.view.screen, counter.states) == ("goodbye", [("B1", "done")])
    assert sent(server, "35", "AA") == [INES]
    counter.wait(9.5)
    assert (counter.view.screen, counter.view.rows) == ("start", ())


def test_a_receipt_on_the_screen_can_be_kept_there_for_a_minute(counter):
    counter.printer_says("paper_out")
    WAYS_TO_EACH_SCREEN["receipt"](counter)
    counter.press("stay")
    counter.wait(59)
    assert counter.view.shows_receipt
    counter.wait(1)
    assert counter.view.screen == "start"


@pytest.mark.parametrize(("failure", "told"), [(DeviceError, "failed"), (CutShort, "cut_short")])
def test_a_receipt_that_fails_is_reported_however_late(counter, failure, told):
    WAYS_TO_EACH_SCREEN["receipt"](counter)
    counter.printer.failure = failure("no")
    counter.paused.add("printer")
    counter.press("print_receipt")
    counter.wait(8)
    counter.catch_up()
    counter.wait(8)
    assert (counter.view.receipt, counter.states) == (told, [("B1", "done")])


def test_a_receipt_that_has_not_begun_is_not_printed_for_the_next_patron(counter):
    WAYS_TO_EACH_SCREEN["receipt"](counter)
    counter.paused.add("printer")
    counter.press("print_receipt")
    counter.scan(OSKAR)
    counter.catch_up()
    assert counter.printer.receipts == []


def test_a_card_on_the_goodbye_screen_starts_the_next_visit(counter):
    counter.sign_in()
    counter.press("finish")
    counter.scan(OSKAR)
    assert (counter.view.screen, counter.view.entry.card_ending) == ("pin", "002")


def test_an_unexpected_error_ends_the_visit_and_logs_nothing_private(counter, caplog, monkeypatch):
    def fail(_client, card, *arguments, **options):
        raise KeyError(card)

    caplog.handler.setFormatter(PrivateFormatter())
    counter.sign_in()
    monkeypatch.setattr(SipClient, "checkout", fail)
    counter.scan("B1")
    assert counter.view.screen == "start"
    assert "KeyError" in caplog.text
    assert INES not in caplog.text


def test_the_log_holds_no_card_name_pin_or_password(counter, server, caplog):
    caplog.set_level(logging.DEBUG)
    counter.scan(INES)
    counter.enter("5550")
    counter.enter(PIN)
    server.spoil_next("11", hang_up)
    server.spoil_next("11", lambda reply: b"Ines Varga " + reply)
    counter.scan("B1", "HELD", OSKAR)
    counter.press("return")
    counter.scan("WANTED")
    counter.press("account")
    counter.press("renew_all")
    counter.wait(100)
    assert "Asking what became" in caplog.text
    for secret in (INES, OSKAR, PIN, "5550", "Ines", "Oskar", "secret"):
        assert secret not in caplog.text
