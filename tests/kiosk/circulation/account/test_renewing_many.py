"""Renewing a long list: in what order it is shown, what that costs, and stopping it."""

from decimal import Decimal

import pytest

from kiosk.circulation.account.pace import Pace
from kiosk.circulation.model.events import Action, Pressed
from sip_client.simulator import Copy, Loan
from tests.support.library import DUE_SOON, OSKAR, FakeClock, sent


@pytest.fixture
def protocol():
    return "2.00"


@pytest.fixture
def open_loans(kiosk, server):
    def start(count):
        del server.library.copies["THEIRS"]
        for number in range(count):
            copy = Copy(f"V{number:03}", f"Volume {number}", Loan(OSKAR, DUE_SOON))
            server.library.copies[copy.barcode] = copy
        kiosk.sign_in(OSKAR, "account")
        return kiosk

    return start


def test_a_question_and_the_refusals_come_first(open_loans, server):
    kiosk = open_loans(27)
    server.library.copies["V020"].loan.renewals = 9
    server.library.copies["V025"].rental = Decimal(1)
    kiosk.press("renew_all")
    assert kiosk.states[:3] == [("V025", "fee_asked"), ("V020", "refused"), ("V000", "done")]
    assert kiosk.view.sound[1] == "attention"


def test_a_loan_that_is_renewed_by_itself_stays_in_its_place(open_loans, server):
    kiosk = open_loans(5)
    server.library.copies["V003"].loan.renewals = 9
    kiosk.press("renew", "v003")
    assert kiosk.states[3] == ("V003", "refused")


def test_finish_stops_it_after_the_renewal_that_is_under_way(open_loans, server):
    kiosk = open_loans(5)
    kiosk.slow = True
    kiosk.press("renew_all")
    kiosk.press("finish")
    kiosk.catch_up()
    assert (sent(server, "29"), kiosk.view.screen) == (["V000"], "receipt")
    assert (kiosk.view.renewals_stopped, kiosk.view.tallies["renewal"].done) == (True, 1)
    kiosk.press("back")
    kiosk.press("renew_all")
    assert sent(server, "29") == [f"V00{number}" for number in range(5)]
    assert not kiosk.view.renewals_stopped


@pytest.mark.parametrize(("seconds_each", "steps"), [(0, 12 + 28), (0.2, 150)])
def test_titles_out_of_view_come_several_at_once_unless_the_server_is_slow(
    open_loans, kiosk, monkeypatch, seconds_each, steps
):
    item, jobs = kiosk.service.item, []

    def timed(barcode):
        kiosk.clock.advance(seconds_each)
        jobs.append(len(submitted))
        return item(barcode)

    submitted, submit = [], kiosk.library.submit
    monkeypatch.setattr(kiosk.library, "submit", lambda job: (submitted.append(job), submit(job)))
    monkeypatch.setattr(kiosk.service, "item", timed)
    open_loans(150)
    assert [row.title for row in kiosk.view.rows] == [f"Volume {n}" for n in range(150)]
    assert (len(jobs), len(set(jobs))) == (150, steps)


def test_the_list_is_not_rebuilt_for_every_reply(open_loans):
    kiosk, shown = open_loans(150), []
    kiosk.dispatcher.handle(Pressed(kiosk.view.visit, Action.RENEW_ALL))
    while kiosk.library.jobs:
        assert len(kiosk.library.jobs) == 1
        kiosk.library.step()
        while kiosk.events:
            kiosk.dispatcher.handle(kiosk.events.popleft())
        shown.append(kiosk.view.rows)
    in_view, in_steps = 12, (150 - 12) // 5
    assert len({id(rows) for rows in shown}) == in_view + in_steps + 1
    assert kiosk.view.tallies["renewal"].done == 150


def showings(kiosk, action):
    """Presses a button, and returns each different list that the screen is then given."""
    shown = []
    kiosk.events.append(Pressed(kiosk.view.visit, action))
    while kiosk.events or kiosk.library.jobs:
        kiosk.dispatcher.handle(kiosk.events.popleft()) if kiosk.events else kiosk.library.step()
        lines = kiosk.view.page.lines if kiosk.view.page else kiosk.view.rows
        if not shown or lines is not shown[-1]:
            shown.append(lines)
    return shown


def test_a_slow_servers_replies_cost_no_more_rows_a_second_on_a_longer_list():
    def rows_shown(rows):
        clock = FakeClock()
        pace = Pace(clock)
        return sum(rows for _ in range(rows) if clock.advance(0.25) or pace.note_reply(rows))

    assert rows_shown(5000) == 10 * rows_shown(500) == 5000 * 125


def test_the_titles_of_a_long_list_are_shown_in_steps_even_from_a_slow_server(
    kiosk, server, monkeypatch
):
    for number in range(150):
        server.library.copies[f"V{number}"] = Copy(f"V{number}", "Volume", Loan(OSKAR, DUE_SOON))
    item = kiosk.service.item
    monkeypatch.setattr(kiosk.service, "item", lambda code: kiosk.clock.advance(0.1) or item(code))
    kiosk.sign_in(OSKAR)
    shown = showings(kiosk, Action.ACCOUNT)
    assert all(row.title for row in shown[-1])
    assert len(shown) < 50


def test_a_long_list_of_holds_gets_its_titles_in_steps(kiosk, server):
    for number in range(150):
        server.library.copies[f"H{number}"] = Copy(f"H{number}", f"Held {number}", held_for=OSKAR)
    kiosk.sign_in(OSKAR)
    shown = showings(kiosk, Action.HOLDS)
    assert {f"Held {n}" for n in range(150)} <= {line.entry.title for line in shown[-1]}
    assert len(shown) < 40
