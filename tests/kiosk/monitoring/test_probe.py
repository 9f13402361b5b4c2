"""What the real journal and the threads' answers come to."""

import json
from datetime import timedelta
from decimal import Decimal

import pytest

from kiosk.journal.payment import Payer, PaymentEntry, PaymentStage
from kiosk.monitoring import Probe
from kiosk.monitoring.alert_causes import alert_causes_in
from kiosk.monitoring.condition import Backlog
from kiosk.monitoring.health import health_page
from tests.support.library import INES, NOW
from tests.support.stepped_kiosk import SteppedWorker


@pytest.fixture
def protocol():
    return "2.00"


class Watched:
    def __init__(self, kiosk):
        self.kiosk = kiosk
        self.threads = {"desk": SteppedWorker(None), "screen": SteppedWorker(None)}
        self.threads["library"] = SteppedWorker(kiosk.service)
        self.probe = Probe(kiosk.context, *self.threads.values())

    def look(self, stuck=None):
        self.probe.ask()
        for name, thread in self.threads.items():
            if name != stuck:
                thread.step()
        return self.probe.condition()

    def health(self, stuck=None):
        condition = self.look(stuck)
        page = health_page(condition, alert_causes_in(condition, 15))
        return page.status, *json.loads(page.body).values()


def test_lending_offline_is_degraded_and_the_backlog_is_measured(open_kiosk, server):
    watched = Watched(kiosk := open_kiosk({"offline": {"enabled": True}}))
    assert watched.health() == (200, "ok", [])
    kiosk.sign_in()
    server.stop()
    kiosk.look_at_server()
    kiosk.wait(10)
    kiosk.scan("B1", "THEIRS")
    kiosk.wait(20)
    assert watched.look().backlog == Backlog(waiting=2, oldest_seconds=20, offline_seconds=30)
    assert watched.health() == (200, "degraded", ["offline"])
    server.start()
    kiosk.work_in_background(10)
    assert watched.look().backlog == Backlog(attention=1)
    assert watched.health() == (200, "degraded", ["needs_attention"])


def test_payments_are_in_the_backlog(kiosk):
    for stage in (PaymentStage.TAKEN, PaymentStage.ATTENTION, PaymentStage.DONE):
        at, money = NOW - timedelta(minutes=1), {"amount": Decimal(1), "currency": "GBP"}
        payment = PaymentEntry(at=at, means="cash", stage=stage, **money)
        kiosk.store.payments.add(payment, Payer(card=INES), INES)
    assert Watched(kiosk).look().backlog == Backlog(waiting=1, oldest_seconds=60, attention=1)


def test_offline_and_unable_to_lend_is_down(open_kiosk, server):
    watched = Watched(kiosk := open_kiosk({"offline": {"enabled": False}}))
    server.stop()
    kiosk.look_at_server()
    assert watched.health() == (503, "down", ["out_of_service", "offline"])


def test_closed_by_staff_is_not_down(kiosk):
    kiosk.store.set_fact("closed", "yes")
    kiosk.look_at_server()
    assert Watched(kiosk).health() == (200, "degraded", ["closed_by_staff"])


def test_a_damaged_journal_is_down_and_has_no_figures(kiosk):
    watched = Watched(kiosk)
    kiosk.store.close()
    kiosk.store.database.path.write_bytes(b"nonsense" * 100)
    kiosk.look_at_server()
    assert (watched.look().backlog, watched.health()) == (None, (503, "down", ["out_of_service"]))


@pytest.mark.parametrize(("thread", "limit"), [("desk", 30), ("screen", 30), ("library", 300)])
def test_a_hung_thread_is_down_and_its_queue_does_not_grow(kiosk, thread, limit):
    watched = Watched(kiosk)
    for seconds in (limit - 1, 1):
        assert watched.health(stuck=thread) == (200, "ok", [])
        kiosk.clock.advance(seconds)
    assert watched.health(stuck=thread) == (503, "down", ["hung"])
    assert (len(watched.threads[thread].jobs), watched.health()) == (1, (200, "ok", []))
