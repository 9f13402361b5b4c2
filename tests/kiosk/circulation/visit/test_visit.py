"""A visit never carries over."""

import logging

import pytest

from drivers import DeviceError
from drivers.printer import CutShort
from kiosk.circulation.model.events import Action, Pressed
from kiosk.circulation.model.view import Entry
from kiosk.runtime.logs import PrivateFormatter
from sip_client import SipClient
from sip_client.simulator.faults import hang_up
from tests.support.library import INES, OSKAR, PIN, TELLS_CARDS, sent

WAYS_TO_EACH_SCREEN = {
    "card": lambda kiosk: kiosk.press("borrow"),
    "pin": lambda kiosk: (kiosk.scan(INES), kiosk.press("key", "7")),
    "borrow": lambda kiosk: (kiosk.sign_in(), kiosk.scan("RENTAL")),
    "return": lambda kiosk: (kiosk.press("return"), kiosk.scan("AWAY")),
    "account": lambda kiosk: kiosk.sign_in(task="account"),
    "receipt": lambda kiosk: (kiosk.sign_in(), kiosk.scan("B1"), kiosk.press("finish")),
}


@pytest.mark.parametrize("screen", WAYS_TO_EACH_SCREEN)
def test_every_screen_warns_and_then_ends_the_visit(kiosk, server, screen):
    WAYS_TO_EACH_SCREEN[screen](kiosk)
    signed_in = kiosk.view.patron is not None
    kiosk.wait(44)
    assert (kiosk.view.screen, kiosk.view.seconds_left) == (screen, None)
    kiosk.wait(1)
    assert (kiosk.view.seconds_left, kiosk.view.sound[1]) == (20, "attention")
    kiosk.wait(19)
    assert kiosk.view.seconds_left == 1
    kiosk.wait(1)
    view = kiosk.view
    assert (view.screen, view.patron, view.rows, view.entry) == ("start", None, (), Entry())
    assert sent(server, "35", "AA") == [INES] * signed_in

    kiosk.wait(1000)
    assert (kiosk.view.seconds_left, kiosk.dispatcher.needs_ticks) == (None, False)


WAYS_THROUGH_THE_ACCOUNT = {
    "holds": [("holds", "")],
    "fees": [("fees", "")],
    "details": [("details", "")],
    "field": [("details", ""), ("choose", "pin")],
    "sheet": [("details", ""), ("choose", "language")],
}


@pytest.mark.parametrize("protocol", ["3.00"])
@pytest.mark.parametrize("screen", WAYS_THROUGH_THE_ACCOUNT)
def test_so_do_the_pages_and_dialogs_of_the_account(open_kiosk, server, screen):
    kiosk = open_kiosk({"account": {"change_pin": True, "languages": ["en", "fr"]}})
    kiosk.sign_in(task="account")
    for press in WAYS_THROUGH_THE_ACCOUNT[screen]:
        kiosk.press(*press)
    kiosk.wait(45)
    assert (kiosk.view.screen, kiosk.view.seconds_left) == (screen, 20)
    kiosk.wait(20)
    assert (kiosk.view.screen, kiosk.view.patron, kiosk.view.sheet) == ("start", None, None)


def test_no_warning_follows_a_visit_that_was_finished(kiosk):
    kiosk.sign_in()
    kiosk.wait(40)
    kiosk.press("finish")
    for _ in range(70):
        kiosk.wait(1)
        assert kiosk.view.seconds_left is None
    assert kiosk.view.screen == "start"


def test_the_warning_can_be_answered_again_and_again(kiosk):
    kiosk.sign_in()
    for _ in range(12):
        kiosk.wait(64)
        kiosk.press("stay")
    kiosk.wait(40)
    kiosk.press("touch")
    kiosk.wait(40)
    assert (kiosk.view.screen, kiosk.view.seconds_left) == ("borrow", None)


@pytest.mark.parametrize(("answer", "lent"), [("stay", ["B1"]), ("leave", [])])
def test_after_a_pause_an_item_is_lent_only_once_the_patron_answers(kiosk, server, answer, lent):
    kiosk.sign_in()
    kiosk.wait(45)
    kiosk.scan("B1")
    assert sent(server, "11") == []
    kiosk.press(answer)
    assert sent(server, "11") == lent


def test_waiting_for_the_server_is_not_being_idle(kiosk):
    kiosk.sign_in()
    kiosk.slow = True
    kiosk.scan("B1")
    kiosk.wait(100)
    kiosk.catch_up()
    assert (kiosk.states, kiosk.view.seconds_left) == ([("B1", "done")], None)


def test_a_late_reply_does_not_sign_the_next_person_in(kiosk):
    kiosk.slow = True
    kiosk.sign_in()
    kiosk.library.step()
    late = kiosk.events.pop()
    kiosk.press("cancel")
    kiosk.press("borrow")
    kiosk.events.append(late)
    kiosk.catch_up()
    assert (kiosk.view.screen, kiosk.view.patron) == ("card", None)


def test_a_touch_from_the_last_visit_does_nothing(kiosk):
    kiosk.press("borrow")
    earlier = kiosk.view.visit
    kiosk.press("cancel")
    kiosk.dispatcher.handle(Pressed(earlier, Action.RETURN))
    assert kiosk.view.screen == "start"


def test_work_that_has_not_begun_ends_with_its_visit(kiosk, server):
    kiosk.slow = True
    kiosk.sign_in()
    kiosk.press("cancel")
    kiosk.catch_up()
    assert server.received("63") == []


@pytest.mark.parametrize("screen", ["borrow", "return", "account", "receipt"])
def test_another_card_ends_the_visit_and_is_never_an_item(open_kiosk, server, screen):
    kiosk = open_kiosk(barcodes=TELLS_CARDS)
    WAYS_TO_EACH_SCREEN[screen](kiosk)
    kiosk.scan(OSKAR, "B2")
    view = kiosk.view
    assert (view.screen, view.entry.card_ending, view.patron) == ("pin", "002", None)
    assert not {OSKAR, "B2"} & {*sent(server, "11"), *sent(server, "09")}
    assert kiosk.printer.receipts == []


def test_items_scanned_before_another_card_still_go_to_their_patron(open_kiosk, server):
    kiosk = open_kiosk(barcodes=TELLS_CARDS, pin_required=False)
    kiosk.scan(INES)
    kiosk.slow = True
    kiosk.scan("B1", OSKAR, "B2")
    kiosk.catch_up()
    assert list(zip(sent(server, "11", "AA"), sent(server, "11"), strict=True)) == [
        (INES, "B1"),
        (OSKAR, "B2"),
    ]
    assert (kiosk.states, sent(server, "35", "AA")) == ([("B2", "done")], [INES])


def test_a_refusal_is_told_before_the_next_card_takes_over(open_kiosk):
    kiosk = open_kiosk(barcodes=TELLS_CARDS)
    kiosk.sign_in()
    kiosk.slow = True
    kiosk.scan("HELD", OSKAR)
    kiosk.catch_up()
    assert (kiosk.view.screen, kiosk.view.tallies["loan"].failed) == ("goodbye", 1)
    kiosk.wait(7)
    assert (kiosk.view.screen, kiosk.view.entry.card_ending) == ("pin", "002")


def test_the_card_that_was_asked_for_continues_the_visit(open_kiosk):
    kiosk = open_kiosk(barcodes=TELLS_CARDS)
    kiosk.press("return")
    kiosk.scan("MINE")
    kiosk.sign_in(task="account")
    assert (kiosk.view.screen, kiosk.view.tallies["return"].done) == ("account", 1)


def test_a_card_left_under_the_scanner_keeps_no_visit_open_and_starts_none(open_kiosk):
    kiosk = open_kiosk(pin_required=False)
    screens = []
    for _ in range(100):
        kiosk.scan(INES)
        kiosk.wait(1)
        screens.append(kiosk.view.screen)
    assert screens == ["borrow"] * 64 + ["start"] * 36
    kiosk.wait(5)
    kiosk.scan(INES)
    kiosk.press("finish")
    kiosk.scan(INES)
    assert kiosk.view.screen == "goodbye"


def test_after_a_pause_a_return_waits_for_the_answer_too(kiosk, server):
    WAYS_TO_EACH_SCREEN["return"](kiosk)
    kiosk.wait(45)
    kiosk.scan("MINE")
    assert (kiosk.view.scan_waiting, sent(server, "09")) == (True, ["AWAY"])


def test_finish_waits_for_the_results(kiosk):
    kiosk.sign_in()
    kiosk.slow = True
    kiosk.scan("B1")
    kiosk.press("finish")
    assert (kiosk.view.screen, kiosk.view.finishing) == ("borrow", True)
    kiosk.catch_up()
    assert kiosk.view.screen == "receipt"


def test_a_refusal_that_comes_after_finish_is_shown(kiosk):
    kiosk.sign_in()
    kiosk.slow = True
    kiosk.scan("HELD")
    kiosk.press("finish")
    kiosk.catch_up()
    assert (kiosk.view.screen, kiosk.view.finishing) == ("borrow", False)
    kiosk.press("finish")
    assert kiosk.view.screen == "receipt"


def test_the_receipt_then_goodbye_then_the_start(kiosk, server):
    WAYS_TO_EACH_SCREEN["receipt"](kiosk)
    kiosk.scan("B2")
    kiosk.press("back")
    assert kiosk.states == [("B1", "done")]
    kiosk.press("finish")
    kiosk.press("print_receipt")
    kiosk.press("print_receipt")
    view = kiosk.view
    assert (view.screen, view.receipt, view.patron, view.rows) == ("goodbye", "done", None, ())
    assert [[row.item for row in receipt.rows] for receipt in kiosk.printer.receipts] == [["B1"]]
    kiosk.wait(5)
    kiosk.press("touch")
    kiosk.wait(4)
    assert (kiosk.view.screen, sent(server, "35", "AA")) == ("start", [INES])


@pytest.mark.parametrize("state", ["paper_out", "cover_open", "unknown", "unreachable"])
def test_without_a_ready_printer_the_receipt_is_on_the_screen(kiosk, server, state):
    kiosk.printer_says(state)
    WAYS_TO_EACH_SCREEN["receipt"](kiosk)
    assert (kiosk.view.screen, kiosk.states) == ("goodbye", [("B1", "done")])
    assert sent(server, "35", "AA") == [INES]
    kiosk.wait(9.5)
    assert (kiosk.view.screen, kiosk.view.rows) == ("start", ())


def test_a_receipt_on_the_screen_can_be_kept_there_for_a_minute(kiosk):
    kiosk.printer_says("paper_out")
    WAYS_TO_EACH_SCREEN["receipt"](kiosk)
    kiosk.press("stay")
    kiosk.wait(59)
    assert kiosk.view.shows_receipt
    kiosk.wait(1)
    assert kiosk.view.screen == "start"


@pytest.mark.parametrize(("failure", "told"), [(DeviceError, "failed"), (CutShort, "cut_short")])
def test_a_receipt_that_fails_is_reported_however_late(kiosk, failure, told):
    WAYS_TO_EACH_SCREEN["receipt"](kiosk)
    kiosk.printer.failure = failure("no")
    kiosk.paused.add("printer")
    kiosk.press("print_receipt")
    kiosk.wait(8)
    kiosk.catch_up()
    kiosk.wait(8)
    assert (kiosk.view.receipt, kiosk.states) == (told, [("B1", "done")])


def test_a_patron_is_told_to_take_a_receipt_that_was_slow(kiosk):
    WAYS_TO_EACH_SCREEN["receipt"](kiosk)
    kiosk.paused.add("printer")
    kiosk.press("print_receipt")
    kiosk.wait(8)
    kiosk.catch_up()
    kiosk.wait(3)
    assert (kiosk.view.screen, kiosk.view.receipt) == ("goodbye", "done")
    kiosk.wait(1)
    assert kiosk.view.screen == "start"


def test_a_receipt_that_has_not_begun_is_not_printed_for_the_next_patron(kiosk):
    WAYS_TO_EACH_SCREEN["receipt"](kiosk)
    kiosk.paused.add("printer")
    kiosk.press("print_receipt")
    kiosk.scan(OSKAR)
    kiosk.catch_up()
    assert kiosk.printer.receipts == []


def test_a_card_on_the_goodbye_screen_starts_the_next_visit(kiosk):
    kiosk.sign_in()
    kiosk.press("finish")
    kiosk.scan(OSKAR)
    assert (kiosk.view.screen, kiosk.view.entry.card_ending) == ("pin", "002")


def test_an_unexpected_error_ends_the_visit_and_logs_nothing_private(kiosk, caplog, monkeypatch):
    def fail(_client, card, *arguments, **options):
        raise KeyError(card)

    caplog.handler.setFormatter(PrivateFormatter())
    kiosk.sign_in()
    monkeypatch.setattr(SipClient, "checkout", fail)
    kiosk.scan("B1")
    assert kiosk.view.screen == "start"
    assert "KeyError" in caplog.text
    assert INES not in caplog.text


def test_the_log_holds_no_card_name_pin_or_password(kiosk, server, caplog):
    caplog.set_level(logging.DEBUG)
    kiosk.scan(INES)
    kiosk.enter("5550")
    kiosk.enter(PIN)
    server.spoil_next("11", hang_up)
    server.spoil_next("11", lambda reply: b"Ines Varga " + reply)
    kiosk.scan("B1", "HELD", OSKAR)
    kiosk.press("return")
    kiosk.scan("WANTED")
    kiosk.press("account")
    kiosk.press("renew_all")
    kiosk.wait(100)
    assert "Asking what became" in caplog.text
    for secret in (INES, OSKAR, PIN, "5550", "Ines", "Oskar", "secret"):
        assert secret not in caplog.text
