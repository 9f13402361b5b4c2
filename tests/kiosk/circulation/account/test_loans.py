from datetime import timedelta
from decimal import Decimal

import pytest

from kiosk.circulation.model.view import Tally
from sip_client import Feature
from sip_client.simulator import Copy, Habits, Loan
from sip_client.simulator.faults import hang_up
from tests.support.library import DUE_SOON, INES, sent


@pytest.fixture
def account(kiosk):
    kiosk.sign_in(task="account")
    return kiosk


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


def test_a_fee_for_renewing_is_asked_and_reaches_the_balance(kiosk, server):
    server.library.copies["MINE"].rental = Decimal("1.00")
    kiosk.sign_in(task="account")
    kiosk.press("renew_all")
    assert kiosk.row("MINE").state == "fee_asked"
    kiosk.press("accept_fee", "mine")
    assert (kiosk.row("MINE").state, kiosk.view.patron.balance.amount) == ("done", 1)


@pytest.mark.parametrize("protocol", ["2.00"])
def test_loans_listed_by_title_are_renewed_all_at_once(kiosk, server):
    server.policy.habits = Habits(lists_titles=True)
    kiosk.sign_in(task="account")
    assert [(row.title, row.renewable) for row in kiosk.view.rows] == [
        ("Slow Trains", False),
        ("Clay and Kiln", False),
    ]
    kiosk.press("renew_all")
    assert (kiosk.view.notice, kiosk.view.may_renew_all) == ("some_renewed", False)
    assert [request.code for request in server.received("17", "29", "65")] == ["65"]
    assert kiosk.view.tallies["renewal"] == Tally(done=1, failed=1)


@pytest.mark.parametrize("protocol", ["2.00"])
def test_one_word_titles_are_not_renewed_as_barcodes(kiosk, server):
    server.policy.habits = Habits(lists_titles=True)
    server.library.copies["MINE"].title, server.library.copies["MAXED"].title = "Emma", "Ivanhoe"
    kiosk.sign_in(task="account")
    kiosk.press("renew_all")
    assert [request.code for request in server.received("29", "65")] == ["65"]


def test_what_was_just_borrowed_is_not_renewed(kiosk, server):
    kiosk.sign_in()
    kiosk.scan("B1")
    kiosk.press("account")
    kiosk.press("renew_all")
    assert sent(server, "29") == ["MAXED", "MINE"]


def test_a_server_with_only_renew_all_shows_the_new_dates(kiosk, server):
    server.policy.features.remove(Feature.RENEW)
    kiosk.look_at_server()
    kiosk.sign_in(task="account")
    kiosk.press("renew_all")
    assert (kiosk.view.may_renew, kiosk.row("MINE").due.day.day) == (False, 26)
    assert kiosk.states == [("MAXED", "refused"), ("MINE", "done")]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_lost_reply_to_renew_all_is_not_tried_again(kiosk, server):
    server.policy.habits = Habits(lists_titles=True)
    server.spoil_next("65", hang_up)
    kiosk.sign_in(task="account")
    kiosk.press("renew_all")
    assert (kiosk.view.notice, kiosk.view.may_renew_all) == ("renewal_unknown", False)


def test_no_renewing_where_the_status_forbids_it(kiosk, server):
    server.policy.renewal_ok = False
    kiosk.look_at_server()
    kiosk.sign_in(task="account")
    assert (kiosk.view.may_renew, kiosk.view.may_renew_all) == (False, False)


@pytest.mark.parametrize(("item", "state"), [("MINE", "done"), ("MAXED", "unknown")])
def test_a_lost_renewal_is_shown_only_by_a_later_due_date(account, server, item, state):
    server.spoil_next("29", hang_up)
    account.press("renew", item.lower())
    assert (account.row(item).state, sent(server, "29")) == (state, [item])


def test_a_recalled_loan_comes_first(kiosk, server):
    server.library.copies["MINE"].recalled = True
    kiosk.sign_in(task="account")
    assert [(row.item, row.recalled) for row in kiosk.view.rows] == [
        ("MINE", True),
        ("MAXED", False),
    ]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_where_renew_all_is_a_stub_each_is_renewed_by_itself(kiosk, server):
    server.policy.habits = Habits(renew_all="stub")
    kiosk.sign_in(task="account")
    kiosk.press("renew_all")
    assert (kiosk.row("MINE").state, server.received("65")) == ("done", [])


def test_the_library_can_turn_renewals_off(open_kiosk, server):
    kiosk = open_kiosk({"account": {"renewals": False}})
    kiosk.sign_in(task="account")
    kiosk.press("renew", "mine")
    kiosk.press("renew_all")
    assert server.received("29", "65") == []


def open_a_long_account(kiosk, server, count=500):
    for number in range(count):
        server.library.copies[f"L{number}"] = Copy(f"L{number}", "Volume", Loan(INES, DUE_SOON))
    kiosk.sign_in()
    kiosk.slow = True
    kiosk.press("account")
    return len(server.received())


def answer(kiosk, requests=1):
    for _ in range(requests):
        kiosk.library.step()
        kiosk.wait(0)


@pytest.mark.parametrize(
    ("protocol", "paging"), [("2.00", "exact"), ("2.00", "ten_at_most"), ("3.00", "exact")]
)
@pytest.mark.parametrize("overdue", [True, False])
def test_five_hundred_loans_show_their_first_rows_within_two_round_trips(
    kiosk, server, paging, overdue
):
    server.policy.habits = Habits(paging=paging)
    server.library.copies["MAXED"].loan.due -= timedelta(days=0 if overdue else -30)
    before = open_a_long_account(kiosk, server)
    answer(kiosk)
    assert kiosk.view.rows
    assert len(server.received()) - before <= 2


@pytest.mark.parametrize("protocol", ["2.00"])
@pytest.mark.parametrize("paging", ["exact", "ten_at_most"])
def test_a_renewal_waits_for_one_read_at_most(kiosk, server, paging):
    server.policy.habits = Habits(paging=paging)
    open_a_long_account(kiosk, server, 60)
    while not any(row.item == "MINE" and row.due for row in kiosk.view.rows):
        answer(kiosk)
    before = len(server.received())
    kiosk.press("renew", "mine")
    kiosk.catch_up()
    assert "29" in [request.code for request in server.received()[before : before + 2]]
    assert (len(kiosk.view.rows), all(row.title for row in kiosk.view.rows)) == (62, True)


@pytest.mark.parametrize("protocol", ["2.00"])
def test_the_rows_in_view_get_their_titles_first(kiosk, server):
    open_a_long_account(kiosk, server)
    while len(kiosk.view.rows) < 500:
        answer(kiosk)
    kiosk.press("scrolled", "l400")
    answer(kiosk, 4)
    assert sent(server, "17")[-3:] == ["L400", "L401", "L402"]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_nothing_more_is_read_once_the_patron_has_left_the_page(kiosk, server):
    open_a_long_account(kiosk, server)
    answer(kiosk, 4)
    kiosk.press("borrow")
    kiosk.catch_up()
    assert len(server.received("17")) <= 3


def test_after_signing_in_to_borrow_there_is_word_of_holds_and_overdue_items(kiosk, server):
    server.library.copies["B2"].held_for = server.library.copies["THEIRS"].held_for = INES
    kiosk.sign_in()
    patron = kiosk.view.patron
    assert (kiosk.view.reminds, patron.holds_ready, patron.overdue) == (True, 1, 1)


def test_a_list_that_could_not_be_fetched_can_be_asked_for_again(kiosk, server):
    kiosk.sign_in()
    server.stop()
    kiosk.press("account")
    assert kiosk.view.loading == "failed"
    server.start()
    kiosk.work_in_background(5)
    kiosk.press("account")
    assert len(kiosk.view.rows) == 2


@pytest.mark.parametrize("protocol", ["2.00"])
@pytest.mark.parametrize("looks_up", [True, False])
def test_an_overdue_title_like_a_barcode_is_one_loan(kiosk, server, looks_up):
    server.policy.habits = Habits(lists_titles=True)
    server.library.copies["MAXED"].title = "1984"
    if not looks_up:
        server.policy.features.remove(Feature.ITEM_INFORMATION)
        kiosk.look_at_server()
    kiosk.sign_in(task="account")
    assert [(row.title, row.item, row.overdue) for row in kiosk.view.rows] == [
        ("1984", None, True),
        ("Clay and Kiln", None, False),
    ]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_title_that_could_not_be_fetched_is_asked_for_again(kiosk, server):
    for _ in range(2):  # The client tries twice.
        server.spoil_next("17", hang_up)
    kiosk.sign_in(task="account")
    kiosk.work_in_background(5)
    kiosk.press("account")
    assert [row.title for row in kiosk.view.rows] == ["Slow Trains", "Clay and Kiln"]
