from datetime import timedelta
from decimal import Decimal

import pytest

from kiosk.circulation.view import Tally
from sip_client import Feature
from sip_client.simulator import Copy, Habits, Loan
from sip_client.simulator.faults import hang_up
from tests.support.library import DUE_SOON, INES, sent


@pytest.fixture
def account(counter):
    counter.sign_in(task="account")
    return counter


def test_the_loans_get_their_titles_and_due_dates_with_the_overdue_first(account):
    assert [(row.title, row.due.isoformat()) for row in account.view.rows] == [
        ("Slow Trains", "2027-02-26T10:15:00"),
        ("Clay and Kiln", "2027-03-05T23:59:00"),
    ]
    assert account.view.patron.balance.amount == 0


def test_a_renewal_happens_once(account, server):
    account.press("renew", "mine")
    account.press("renew", "mine")
    account.press("return")
    account.press("account")
    account.press("renew", "mine")
    row = account.row("MINE")
    assert (row.state, row.due.isoformat()) == ("done", "2027-03-26T23:59:00")
    assert sent(server, "29") == ["MINE"]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_the_date_in_a_refused_renewal_is_not_taken_for_a_new_one(account, server):
    refusal = b"300NUN20270301    101500AOELM|ABMINE|AH20270326    235900|\r"
    server.spoil_next("29", lambda _reply: refusal)
    account.press("renew", "mine")
    row = account.row("MINE")
    assert (row.state, row.renewed, row.due.moment) == ("refused", False, DUE_SOON)


def test_only_ones_own_loans_can_be_renewed(account, server):
    account.press("renew", "theirs")
    account.scan("THEIRS")
    assert (sent(server, "29"), account.view.notice) == ([], "not_scanning_here")


def test_renew_all_gives_each_loan_its_own_result(account, server):
    account.press("renew_all")
    account.press("renew_all")
    assert account.states == [("MAXED", "refused"), ("MINE", "done")]
    refused = account.row("MAXED")
    assert (refused.reason, refused.due.day.day) == ("renewal_limit", 26)
    assert (sent(server, "29"), account.view.may_renew_all) == (["MAXED", "MINE"], False)


def test_a_fee_for_renewing_is_asked_and_reaches_the_balance(counter, server):
    server.library.copies["MINE"].rental = Decimal("1.00")
    counter.sign_in(task="account")
    counter.press("renew_all")
    assert counter.row("MINE").state == "fee_asked"
    counter.press("accept_fee", "mine")
    assert (counter.row("MINE").state, counter.view.patron.balance.amount) == ("done", 1)


@pytest.mark.parametrize("protocol", ["2.00"])
def test_loans_listed_by_title_are_renewed_all_at_once(counter, server):
    server.policy.habits = Habits(lists_titles=True)
    counter.sign_in(task="account")
    assert [(row.title, row.renewable) for row in counter.view.rows] == [
        ("Slow Trains", False),
        ("Clay and Kiln", False),
    ]
    counter.press("renew_all")
    assert (counter.view.notice, counter.view.may_renew_all) == ("some_renewed", False)
    assert [request.code for request in server.received("17", "29", "65")] == ["65"]
    assert counter.view.tallies["renewal"] == Tally(done=1, failed=1)


@pytest.mark.parametrize("protocol", ["2.00"])
def test_one_word_titles_are_not_renewed_as_barcodes(counter, server):
    server.policy.habits = Habits(lists_titles=True)
    server.library.copies["MINE"].title, server.library.copies["MAXED"].title = "Emma", "Ivanhoe"
    counter.sign_in(task="account")
    counter.press("renew_all")
    assert [request.code for request in server.received("29", "65")] == ["65"]


def test_what_was_just_borrowed_is_not_renewed(counter, server):
    counter.sign_in()
    counter.scan("B1")
    counter.press("account")
    counter.press("renew_all")
    assert sent(server, "29") == ["MAXED", "MINE"]


def test_a_server_with_only_renew_all_shows_the_new_dates(counter, server):
    server.policy.features.remove(Feature.RENEW)
    counter.look_at_server()
    counter.sign_in(task="account")
    counter.press("renew_all")
    assert (counter.view.may_renew, counter.row("MINE").due.day.day) == (False, 26)
    assert counter.states == [("MAXED", "refused"), ("MINE", "done")]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_lost_reply_to_renew_all_is_not_tried_again(counter, server):
    server.policy.habits = Habits(lists_titles=True)
    server.spoil_next("65", hang_up)
    counter.sign_in(task="account")
    counter.press("renew_all")
    assert (counter.view.notice, counter.view.may_renew_all) == ("renewal_unknown", False)


def test_no_renewing_where_the_status_forbids_it(counter, server):
    server.policy.renewal_ok = False
    counter.look_at_server()
    counter.sign_in(task="account")
    assert (counter.view.may_renew, counter.view.may_renew_all) == (False, False)


@pytest.mark.parametrize(("item", "state"), [("MINE", "done"), ("MAXED", "unknown")])
def test_a_lost_renewal_is_shown_only_by_a_later_due_date(account, server, item, state):
    server.spoil_next("29", hang_up)
    account.press("renew", item.lower())
    assert (account.row(item).state, sent(server, "29")) == (state, [item])


def test_a_recalled_loan_comes_first(counter, server):
    server.library.copies["MINE"].recalled = True
    counter.sign_in(task="account")
    assert [(row.item, row.recalled) for row in counter.view.rows] == [
        ("MINE", True),
        ("MAXED", False),
    ]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_where_renew_all_is_a_stub_each_is_renewed_by_itself(counter, server):
    server.policy.habits = Habits(renew_all="stub")
    counter.sign_in(task="account")
    counter.press("renew_all")
    assert (counter.row("MINE").state, server.received("65")) == ("done", [])


def test_the_library_can_turn_renewals_off(open_counter, server):
    counter = open_counter({"account": {"renewals": False}})
    counter.sign_in(task="account")
    counter.press("renew", "mine")
    counter.press("renew_all")
    assert server.received("29", "65") == []


def open_a_long_account(counter, server, count=500):
    for number in range(count):
        server.library.copies[f"L{number}"] = Copy(f"L{number}", "Volume", Loan(INES, DUE_SOON))
    counter.sign_in()
    counter.slow = True
    counter.press("account")
    return len(server.received())


def answer(counter, requests=1):
    for _ in range(requests):
        counter.library.step()
        counter.wait(0)


@pytest.mark.parametrize(
    ("protocol", "paging"), [("2.00", "exact"), ("2.00", "ten_at_most"), ("3.00", "exact")]
)
@pytest.mark.parametrize("overdue", [True, False])
def test_five_hundred_loans_show_their_first_rows_within_two_round_trips(
    counter, server, paging, overdue
):
    server.policy.habits = Habits(paging=paging)
    server.library.copies["MAXED"].loan.due -= timedelta(days=0 if overdue else -30)
    before = open_a_long_account(counter, server)
    answer(counter)
    assert counter.view.rows
    assert len(server.received()) - before <= 2


@pytest.mark.parametrize("protocol", ["2.00"])
@pytest.mark.parametrize("paging", ["exact", "ten_at_most"])
def test_a_renewal_waits_for_one_read_at_most(counter, server, paging):
    server.policy.habits = Habits(paging=paging)
    open_a_long_account(counter, server, 60)
    while not any(row.item == "MINE" and row.due for row in counter.view.rows):
        answer(counter)
    before = len(server.received())
    counter.press("renew", "mine")
    counter.catch_up()
    assert "29" in [request.code for request in server.received()[before : before + 2]]
    assert (len(counter.view.rows), all(row.title for row in counter.view.rows)) == (62, True)


@pytest.mark.parametrize("protocol", ["2.00"])
def test_the_rows_in_view_get_their_titles_first(counter, server):
    open_a_long_account(counter, server)
    while len(counter.view.rows) < 500:
        answer(counter)
    counter.press("scrolled", "l400")
    answer(counter, 4)
    assert sent(server, "17")[-3:] == ["L400", "L401", "L402"]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_nothing_more_is_read_once_the_patron_has_left_the_page(counter, server):
    open_a_long_account(counter, server)
    answer(counter, 4)
    counter.press("borrow")
    counter.catch_up()
    assert len(server.received("17")) <= 3


def test_after_signing_in_to_borrow_there_is_word_of_holds_and_overdue_items(counter, server):
    server.library.copies["B2"].held_for = server.library.copies["THEIRS"].held_for = INES
    counter.sign_in()
    patron = counter.view.patron
    assert (counter.view.reminds, patron.holds_ready, patron.overdue) == (True, 1, 1)


def test_a_list_that_could_not_be_fetched_can_be_asked_for_again(counter, server):
    counter.sign_in()
    server.stop()
    counter.press("account")
    assert counter.view.loading == "failed"
    server.start()
    counter.work_in_background(5)
    counter.press("account")
    assert len(counter.view.rows) == 2


@pytest.mark.parametrize("protocol", ["2.00"])
@pytest.mark.parametrize("looks_up", [True, False])
def test_an_overdue_title_like_a_barcode_is_one_loan(counter, server, looks_up):
    server.policy.habits = Habits(lists_titles=True)
    server.library.copies["MAXED"].title = "1984"
    if not looks_up:
        server.policy.features.remove(Feature.ITEM_INFORMATION)
        counter.look_at_server()
    counter.sign_in(task="account")
    assert [(row.title, row.item, row.overdue) for row in counter.view.rows] == [
        ("1984", None, True),
        ("Clay and Kiln", None, False),
    ]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_title_that_could_not_be_fetched_is_asked_for_again(counter, server):
    for _ in range(2):  # The client tries twice.
        server.spoil_next("17", hang_up)
    counter.sign_in(task="account")
    counter.work_in_background(5)
    counter.press("account")
    assert [row.title for row in counter.view.rows] == ["Slow Trains", "Clay and Kiln"]
