import logging
from decimal import Decimal

import pytest

from kiosk.circulation.model.view import Tally
from sip_client import Feature, Money
from sip_client.simulator.faults import hang_up, lose
from tests.support.library import EXPIRED, INES, OWING, PIN, sent


@pytest.fixture
def checkouts(kiosk):
    kiosk.sign_in()
    return kiosk


def test_a_row_comes_at_once_and_its_result_later(checkouts, server):
    checkouts.slow = True
    checkouts.scan("B1", "REFERENCE")
    assert checkouts.states == [("REFERENCE", "pending"), ("B1", "pending")]
    sounds = []
    while checkouts.library.jobs:
        checkouts.library.step()
        checkouts.wait(0)
        sounds.append(checkouts.view.sound[1])
    assert checkouts.states == [("REFERENCE", "refused"), ("B1", "done")]
    assert sounds == ["good", "refused"]
    assert checkouts.row("B1").due.isoformat() == "2027-03-22T23:59:00"
    assert checkouts.view.tallies["loan"] == Tally(done=1, failed=1)
    assert sent(server, "11", "AD") == [PIN, PIN]


@pytest.mark.parametrize("slow", [False, True])
@pytest.mark.parametrize("item", ["B1", "HELD", "RENTAL"])
def test_scanning_twice_does_nothing_more(checkouts, server, item, slow):
    checkouts.slow = slow
    checkouts.scan(item, item, item.lower())
    checkouts.catch_up()
    assert (sent(server, "11"), len(checkouts.view.rows)) == ([item], 1)


def test_a_fee_is_put_to_the_patron_first(checkouts, server):
    checkouts.scan("RENTAL")
    row = checkouts.row("RENTAL")
    assert (row.state, row.fee) == ("fee_asked", Money(Decimal("2.50"), "GBP"))
    assert server.library.accounts[INES].balance == 0

    checkouts.slow = True
    checkouts.press("accept_fee", row.key)
    checkouts.press("accept_fee", row.key)
    checkouts.catch_up()
    assert checkouts.states == [("RENTAL", "done")]
    assert sent(server, "11", "BO") == [None, "Y"]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_fee_that_was_charged_without_asking_is_shown(checkouts, server):
    lent = b"121NNY20270301    101500AOELM|ABB1|AH20270322    235900|BHGBP|BV2.50|\r"
    server.spoil_next("11", lambda _reply: lent)
    checkouts.scan("B1")
    row = checkouts.row("B1")
    assert (row.state, row.fee) == ("done", Money(Decimal("2.50"), "GBP"))
    assert sent(server, "11", "BO") == [None]


def test_a_checkout_that_was_taken_as_a_renewal_is_shown_and_logged_as_one(checkouts, caplog):
    checkouts.scan("B1", "MINE")
    assert [row.renewed for row in checkouts.view.rows] == [True, False]
    (entry,) = (entry for entry in checkouts.entries if entry.item == "MINE")
    assert caplog.messages == [f"Entry {entry.id} was a checkout, and was taken as a renewal"]


def test_a_declined_fee_is_asked_again_on_the_next_scan(checkouts, server):
    checkouts.scan("RENTAL")
    checkouts.press("decline_fee", "rental")
    checkouts.press("accept_fee", "rental")
    assert checkouts.states == [("RENTAL", "fee_declined")]
    checkouts.scan("RENTAL")
    assert checkouts.states == [("RENTAL", "fee_asked")]
    assert sent(server, "11", "BO") == [None, None]


def test_internal_codes_go_to_the_log_and_not_to_the_patron(checkouts, caplog):
    caplog.set_level(logging.INFO)
    checkouts.scan("REFERENCE", "HELD")
    assert (checkouts.row("REFERENCE").reason, checkouts.row("REFERENCE").messages) == (
        "not_for_loan",
        (),
    )
    assert (checkouts.row("HELD").reason, checkouts.row("HELD").messages) == ("reserved", ())
    assert "NOT_FOR_LOAN" in caplog.text


@pytest.mark.parametrize(
    ("scan", "notice"), [("9781861972712", "isbn"), ("B1|BOY", "misread"), (INES, "own_card")]
)
def test_what_is_not_an_item_is_not_sent(checkouts, server, scan, notice):
    checkouts.scan(scan)
    assert (checkouts.view.notice, checkouts.view.rows, sent(server, "11")) == (notice, (), [])


def test_part_of_a_barcode_is_not_sent(open_kiosk, server):
    kiosk = open_kiosk({"scanner": {"card_pattern": "C[0-9]{6}", "item_pattern": "[A-Z]{6}"}})
    kiosk.sign_in()
    for part in ("THEIR", "THEIRS1", "?"):
        kiosk.scan(part)
        assert (kiosk.view.notice, sent(server, "11")) == ("foreign_barcode", [])


@pytest.mark.parametrize("scan", ["?", "B", "*", "%s{0}", "'(\\"])
def test_an_odd_scan_lends_nothing_and_the_visit_goes_on(checkouts, scan):
    checkouts.scan(scan, "B1")
    assert checkouts.states == [(scan, "refused"), ("B1", "done")]
    assert checkouts.row(scan).reason == "unknown_item"


@pytest.mark.parametrize(("card", "block"), [(OWING, "fees_owed"), (EXPIRED, "card_expired")])
def test_a_blocked_patron_can_return_and_see_their_account(kiosk, server, card, block):
    kiosk.sign_in(card)
    kiosk.scan("B1")
    assert (kiosk.view.patron.block, sent(server, "11")) == (block, [])
    kiosk.press("return")
    kiosk.scan("THEIRS")
    assert kiosk.states == [("THEIRS", "done")]
    kiosk.press("account")
    assert (kiosk.view.screen, kiosk.view.loading) == ("account", "done")
    assert not kiosk.view.may_renew_all


def test_a_block_that_has_been_lifted_is_noticed(kiosk, server):
    kiosk.sign_in(OWING)
    server.library.accounts[OWING].fees.clear()
    kiosk.press("return")
    kiosk.press("borrow")
    kiosk.scan("B1")
    assert kiosk.states == [("B1", "done")]


def test_after_a_lost_reply_the_library_is_asked_and_nothing_is_resent(checkouts, server):
    server.spoil_next("11", hang_up)
    checkouts.scan("B1")
    row = checkouts.row("B1")
    assert (row.state, row.title, row.due.day.day) == ("done", "Winter Bees", 22)
    assert sent(server, "11") == ["B1"]


def test_a_request_is_not_sent_again_just_because_the_server_hung_up(checkouts, server):
    server.spoil_next("11", hang_up)
    checkouts.scan("THEIRS")
    assert checkouts.states == [("THEIRS", "unknown")]
    assert [request.code for request in server.received("11", "17")] == ["11", "17", "17"]


def test_what_a_silent_server_may_yet_do_stays_unknown(checkouts, server):
    server.spoil_next("11", lose)
    checkouts.scan("THEIRS", "THEIRS")
    assert checkouts.states == [("THEIRS", "unknown")]
    assert checkouts.view.tallies["loan"] == Tally(unknown=1)
    assert sent(server, "11") == ["THEIRS"]


@pytest.fixture
def never_offline(open_kiosk):
    kiosk = open_kiosk({"offline": {"enabled": False}})
    kiosk.sign_in()
    return kiosk


def test_what_was_never_sent_can_be_scanned_again(never_offline, server):
    server.stop()
    never_offline.scan("B1")
    assert never_offline.states == [("B1", "not_sent")]
    server.start()
    never_offline.work_in_background(5)
    never_offline.scan("B1")
    assert never_offline.states == [("B1", "done")]


def test_a_stack_does_not_wait_out_a_timeout_for_each_item(never_offline, server):
    server.hang_up()
    server.spoil_next("93", lose)
    never_offline.slow = True
    never_offline.scan("B1", "B2", "B3")
    never_offline.catch_up()
    assert {state for _, state in never_offline.states} == {"not_sent"}
    assert len(server.received("93")) == 2


def test_an_open_question_stays_on_top(checkouts):
    checkouts.scan("RENTAL", "B1", "B2")
    assert [item for item, _ in checkouts.states] == ["RENTAL", "B2", "B1"]


def test_an_item_can_go_out_come_back_and_go_out_again(checkouts, server):
    for task in ("borrow", "return", "borrow"):
        checkouts.press(task)
        checkouts.scan("B1", "B1")
    assert [request.code for request in server.received("11", "09")] == ["11", "09", "11"]


def test_only_what_the_server_allows_is_offered(kiosk, server):
    server.policy.checkout_ok = False
    server.policy.features.remove(Feature.CHECKIN)
    kiosk.look_at_server()
    assert kiosk.view.offered == {"account"}
    kiosk.scan(INES)
    kiosk.enter(PIN)
    assert kiosk.view.screen == "account"
    kiosk.press("borrow")
    assert (kiosk.view.screen, kiosk.view.notice) == ("account", "not_offered")


def test_no_visit_starts_while_the_server_is_off_line(open_kiosk, server):
    kiosk = open_kiosk({"offline": {"enabled": False}})
    server.policy.online = False
    kiosk.look_at_server()
    kiosk.scan(INES)
    assert (kiosk.view.screen, kiosk.view.closure) == ("start", "server")
    server.policy.online = True
    kiosk.look_at_server()
    kiosk.scan(INES)
    assert kiosk.view.screen == "pin"
