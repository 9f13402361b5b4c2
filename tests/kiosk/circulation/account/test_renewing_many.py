"""Renewing a long list: in what order it is shown, what that costs, and stopping it."""

from decimal import Decimal

import pytest

from kiosk.circulation.events import Action, Pressed
from sip_client.simulator import Copy, Loan
from tests.support.library import DUE_SOON, OSKAR, sent


@pytest.fixture
def protocol():
    return "2.00"


@pytest.fixture
def open_loans(counter, server):
    def start(count):
        del server.library.copies["THEIRS"]
        for number in range(count):
            copy = Copy(f"V{number:03}", f"Volume {number}", Loan(OSKAR, DUE_SOON))
            server.library.copies[copy.barcode] = copy
        counter.sign_in(OSKAR, "account")
        return counter

    return start


def test_a_question_and_the_refusals_come_first(open_loans, server):
    counter = open_loans(27)
    server.library.copies["V020"].loan.renewals = 9
    server.library.copies["V025"].rental = Decimal(1)
    counter.press("renew_all")
    assert counter.states[:3] == [("V025", "fee_asked"), ("V020", "refused"), ("V000", "done")]
    assert counter.view.sound[1] == "attention"


def test_a_loan_that_is_renewed_by_itself_stays_in_its_place(open_loans, server):
    counter = open_loans(5)
    server.library.copies["V003"].loan.renewals = 9
    counter.press("renew", "v003")
    assert counter.states[3] == ("V003", "refused")


def test_finish_stops_it_after_the_renewal_that_is_under_way(open_loans, server):
    counter = open_loans(5)
    counter.slow = True
    counter.press("renew_all")
    counter.press("finish")
    counter.catch_up()
    assert (sent(server, "29"), counter.view.screen) == (["V000"], "receipt")
    assert (counter.view.renewals_stopped, counter.view.tallies["renewal"].done) == (True, 1)
    counter.press("back")
    counter.press("renew_all")
    assert sent(server, "29") == [f"V00{number}" for number in range(5)]
    assert not counter.view.renewals_stopped


@pytest.mark.parametrize(("seconds_each", "steps"), [(0, 12 + 28), (0.2, 150)])
def test_titles_out_of_view_come_several_at_once_unless_the_server_is_slow(
    open_loans, counter, monkeypatch, seconds_each, steps
):
    item, jobs = counter.service.item, []

    def timed(barcode):
        counter.clock.advance(seconds_each)
        jobs.append(len(submitted))
        return item(barcode)

    submitted, submit = [], counter.library.submit
    monkeypatch.setattr(counter.library, "submit", lambda job: (submitted.append(job), submit(job)))
    monkeypatch.setattr(counter.service, "item", timed)
    open_loans(150)
    assert [row.title for row in counter.view.rows] == [f"Volume {n}" for n in range(150)]
    assert (len(jobs), len(set(jobs))) == (150, steps)


def test_the_list_is_not_rebuilt_for_every_reply(open_loans):
    counter, shown = open_loans(150), []
    counter.desk.handle(Pressed(counter.view.visit, Action.RENEW_ALL))
    while counter.library.jobs:
        assert len(counter.library.jobs) == 1
        counter.library.step()
        while counter.events:
            counter.desk.handle(counter.events.popleft())
        shown.append(counter.view.rows)
    assert len({id(rows) for rows in shown}) == 1 + 30
    assert counter.view.tallies["renewal"].done == 150
