"""The observer hears of each transaction once, however it ends."""

import threading
from contextlib import closing
from decimal import Decimal
from types import SimpleNamespace

import pytest

from drivers.simulators import TerminalSimulator
from kiosk.circulation.devices import Device
from kiosk.circulation.events import DeviceChanged
from kiosk.payments import cashier_from
from sip_client.simulator import Fee, Habits
from sip_client.simulator.faults import hang_up
from tests.support.counter import settings_for
from tests.support.library import EXPIRED, INES, eventually
from tests.support.monitoring import observe


@pytest.fixture
def protocol():
    return "2.00"


def test_loans_returns_and_renewals(counter):
    observer = observe(counter)
    counter.sign_in()
    counter.scan("B1", "B1", "REFERENCE")
    counter.press("account")
    counter.press("renew_all")
    counter.press("return")
    counter.scan("THEIRS")
    counter.press("finish")
    counter.walk_away()
    assert observer.outcomes == [
        *(("loan", "done"), ("loan", "refused")),
        *(("renewal", "refused"), ("renewal", "done")),
        ("return", "done"),
    ]


def test_the_wait_runs_from_the_scan_to_the_result(counter):
    observer = observe(counter)
    counter.sign_in()
    counter.slow = True
    counter.scan("B1")
    counter.wait(3)
    counter.catch_up()
    assert observer.waits == [("loan", 3)]


@pytest.mark.parametrize(
    ("answer", "outcome"),
    [("accept_fee", "done"), ("decline_fee", "fee_declined"), ("touch", "fee_declined")],
)
def test_a_question_about_a_fee_is_not_an_outcome(counter, answer, outcome):
    observer = observe(counter)
    counter.sign_in()
    counter.scan("RENTAL")
    assert observer.outcomes == []
    counter.press(answer, "rental")
    counter.walk_away()
    assert observer.outcomes == [("loan", outcome)]


def test_a_block_is_a_refusal_though_nothing_is_sent(counter):
    observer = observe(counter)
    counter.sign_in(EXPIRED)
    counter.scan("B1")
    assert (observer.outcomes, observer.waits) == ([("loan", "refused")], [])


@pytest.mark.parametrize(("enabled", "outcome"), [(True, "offline"), (False, "not_sent")])
def test_with_the_server_down_and_then_back(open_counter, server, enabled, outcome):
    counter = open_counter({"offline": {"enabled": enabled}})
    observer = observe(counter)
    counter.sign_in()
    server.stop()
    counter.look_at_server()
    counter.scan("B1")
    server.start()
    counter.work_in_background(10)
    assert (server.library.copies["B1"].loan is not None) == enabled
    assert observer.outcomes == [("loan", outcome)]


def test_a_reply_that_comes_after_the_visit_has_ended(counter, monkeypatch):
    observer, lend = observe(counter), counter.service.lend
    counter.sign_in()
    monkeypatch.setattr(
        counter.service, "lend", lambda asked: counter.press("fault") or lend(asked)
    )
    counter.scan("B1")
    assert (counter.view.screen, observer.outcomes) == ("start", [("loan", "done")])


@pytest.mark.parametrize(("lost", "outcomes"), [(False, ["done", "refused"]), (True, ["unknown"])])
def test_renewing_all_in_one_request(counter, server, lost, outcomes):
    observer, server.policy.habits = observe(counter), Habits(lists_titles=True)
    if lost:
        server.spoil_next("65", hang_up)
    counter.sign_in(task="account")
    counter.press("renew_all")
    assert observer.outcomes == [("renewal", outcome) for outcome in outcomes]


def test_a_hold_counts_when_it_is_placed(open_counter):
    counter = open_counter({"account": {"manage_holds": True}})
    observer = observe(counter)
    counter.sign_in()
    counter.scan("THEIRS")
    counter.press("reserve", "theirs")
    counter.press("submit")
    assert observer.outcomes == [("loan", "refused"), ("hold", "done")]


@pytest.mark.parametrize(("approve", "outcome"), [(True, "done"), (False, "refused")])
def test_a_payment(open_counter, server, tmp_path, approve, outcome):
    server.library.accounts[INES].fees = [Fee("Late return", Decimal("1.20"), "B1", "71")]
    with TerminalSimulator("GBP") as terminal:
        paying = {
            "payments": {"enabled": True},
            "terminal": {"port": terminal.port, "currency": "GBP"},
        }
        counter, settings = open_counter(paying), settings_for(server, tmp_path, **paying)
        at_once = SimpleNamespace(submit=lambda job: job(counter.service))
        with closing(cashier_from(settings, counter.store, counter.clock, at_once, id)) as till:
            counter.attach("till", till)
            counter.events.append(DeviceChanged(Device.TERMINAL, True))
            observer = observe(counter)
            counter.sign_in(task="account")
            counter.press("fees")
            counter.press("pay")
            presenting = threading.Thread(target=present_card, args=(terminal, approve))
            presenting.start()
            counter.press("pay", "card")
            presenting.join()
    assert observer.outcomes == [("payment", outcome)]


def present_card(terminal, approve):
    eventually(lambda: terminal.asking_for)
    terminal.present_card(approve=approve)
