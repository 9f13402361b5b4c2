"""The observer hears of each transaction once, however it ends."""

import threading
from contextlib import closing
from decimal import Decimal
from types import SimpleNamespace

import pytest

from drivers.simulators import TerminalSimulator
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.events import DeviceChanged
from kiosk.payments import payment_service_from
from sip_client.simulator import Fee, Habits
from sip_client.simulator.faults import hang_up
from tests.support.library import EXPIRED, INES, eventually
from tests.support.monitoring import observe
from tests.support.stepped_kiosk import settings_for


@pytest.fixture
def protocol():
    return "2.00"


def test_loans_returns_and_renewals(kiosk):
    observer = observe(kiosk)
    kiosk.sign_in()
    kiosk.scan("B1", "B1", "REFERENCE")
    kiosk.press("account")
    kiosk.press("renew_all")
    kiosk.press("return")
    kiosk.scan("THEIRS")
    kiosk.press("finish")
    kiosk.walk_away()
    assert observer.outcomes == [
        *(("loan", "done"), ("loan", "refused")),
        *(("renewal", "refused"), ("renewal", "done")),
        ("return", "done"),
    ]


def test_the_wait_runs_from_the_scan_to_the_result(kiosk):
    observer = observe(kiosk)
    kiosk.sign_in()
    kiosk.slow = True
    kiosk.scan("B1")
    kiosk.wait(3)
    kiosk.catch_up()
    assert observer.waits == [("loan", 3)]


@pytest.mark.parametrize(
    ("answer", "outcome"),
    [("accept_fee", "done"), ("decline_fee", "fee_declined"), ("touch", "fee_declined")],
)
def test_a_question_about_a_fee_is_not_an_outcome(kiosk, answer, outcome):
    observer = observe(kiosk)
    kiosk.sign_in()
    kiosk.scan("RENTAL")
    assert observer.outcomes == []
    kiosk.press(answer, "rental")
    kiosk.walk_away()
    assert observer.outcomes == [("loan", outcome)]


def test_a_block_is_a_refusal_though_nothing_is_sent(kiosk):
    observer = observe(kiosk)
    kiosk.sign_in(EXPIRED)
    kiosk.scan("B1")
    assert (observer.outcomes, observer.waits) == ([("loan", "refused")], [])


@pytest.mark.parametrize(("enabled", "outcome"), [(True, "offline"), (False, "not_sent")])
def test_with_the_server_down_and_then_back(open_kiosk, server, enabled, outcome):
    kiosk = open_kiosk({"offline": {"enabled": enabled}})
    observer = observe(kiosk)
    kiosk.sign_in()
    server.stop()
    kiosk.look_at_server()
    kiosk.scan("B1")
    server.start()
    kiosk.work_in_background(10)
    assert (server.library.copies["B1"].loan is not None) == enabled
    assert observer.outcomes == [("loan", outcome)]


def test_a_reply_that_comes_after_the_visit_has_ended(kiosk, monkeypatch):
    observer, lend = observe(kiosk), kiosk.service.lend
    kiosk.sign_in()
    monkeypatch.setattr(kiosk.service, "lend", lambda asked: kiosk.press("fault") or lend(asked))
    kiosk.scan("B1")
    assert (kiosk.view.screen, observer.outcomes) == ("start", [("loan", "done")])


@pytest.mark.parametrize(("lost", "outcomes"), [(False, ["done", "refused"]), (True, ["unknown"])])
def test_renewing_all_in_one_request(kiosk, server, lost, outcomes):
    observer, server.policy.habits = observe(kiosk), Habits(lists_titles=True)
    if lost:
        server.spoil_next("65", hang_up)
    kiosk.sign_in(task="account")
    kiosk.press("renew_all")
    assert observer.outcomes == [("renewal", outcome) for outcome in outcomes]


def test_a_hold_counts_when_it_is_placed(open_kiosk):
    kiosk = open_kiosk({"account": {"manage_holds": True}})
    observer = observe(kiosk)
    kiosk.sign_in()
    kiosk.scan("THEIRS")
    kiosk.press("reserve", "theirs")
    kiosk.press("submit")
    assert observer.outcomes == [("loan", "refused"), ("hold", "done")]


@pytest.mark.parametrize(("approve", "outcome"), [(True, "done"), (False, "refused")])
def test_a_payment(open_kiosk, server, tmp_path, approve, outcome):
    server.library.accounts[INES].fees = [Fee("Late return", Decimal("1.20"), "B1", "71")]
    with TerminalSimulator("GBP") as terminal:
        paying = {
            "payments": {"enabled": True},
            "terminal": {"port": terminal.port, "currency": "GBP"},
        }
        kiosk, settings = open_kiosk(paying), settings_for(server, tmp_path, **paying)
        at_once = SimpleNamespace(submit=lambda job: job(kiosk.service))
        with closing(
            payment_service_from(settings, kiosk.store, kiosk.clock, at_once, id)
        ) as payments:
            kiosk.attach("payments", payments)
            kiosk.events.append(DeviceChanged(Device.TERMINAL, True))
            observer = observe(kiosk)
            kiosk.sign_in(task="account")
            kiosk.press("fees")
            kiosk.press("pay")
            presenting = threading.Thread(target=present_card, args=(terminal, approve))
            presenting.start()
            kiosk.press("pay", "card")
            presenting.join()
    assert observer.outcomes == [("payment", outcome)]


def present_card(terminal, approve):
    eventually(lambda: terminal.asking_for)
    terminal.present_card(approve=approve)
