"""What the real journal and the threads' answers come to."""

import json
from datetime import timedelta
from decimal import Decimal

import pytest

from kiosk.journal.payment import Payer, PaymentEntry, PaymentStage
from kiosk.monitoring import Probe
from kiosk.monitoring.condition import Backlog
from kiosk.monitoring.health import health_page
from kiosk.monitoring.troubles import troubles_in
from tests.support.counter import SteppedWorker
from tests.support.library import INES, NOW


@pytest.fixture
def protocol():
    return "2.00"


class Watched:
    def __init__(self, counter):
        self.counter = counter
        self.threads = {"desk": SteppedWorker(None), "screen": SteppedWorker(None)}
        self.threads["library"] = SteppedWorker(counter.service)
        self.probe = Probe(counter.surroundings, **self.threads)

    def look(self, stuck=None):
        self.probe.ask()
        for name, thread in self.threads.items():
            if name != stuck:
                thread.step()
        return self.probe.condition()

    def health(self, stuck=None):
        condition = self.look(stuck)
        page = health_page(condition, troubles_in(condition, 15))
        return page.status, *json.loads(page.body).values()


def test_lending_offline_is_degraded_and_the_backlog_is_measured(open_counter, server):
    watched = Watched(counter := open_counter({"offline": {"enabled": True}}))
    assert watched.health() == (200, "ok", [])
    counter.sign_in()
    server.stop()
    counter.look_at_server()
    counter.wait(10)
    counter.scan("B1", "THEIRS")
    counter.wait(20)
    assert watched.look().backlog == Backlog(waiting=2, oldest_seconds=20, offline_seconds=30)
    assert watched.health() == (200, "degraded", ["offline"])
    server.start()
    counter.work_in_background(10)
    assert watched.look().backlog == Backlog(attention=1)
    assert watched.health() == (200, "degraded", ["needs_attention"])


def test_payments_are_in_the_backlog(counter):
    for stage in (PaymentStage.TAKEN, PaymentStage.ATTENTION, PaymentStage.DONE):
        at, money = NOW - timedelta(minutes=1), {"amount": Decimal(1), "currency": "GBP"}
        payment = PaymentEntry(at=at, means="cash", stage=stage, **money)
        counter.store.payments.add(payment, Payer(card=INES), INES)
    assert Watched(counter).look().backlog == Backlog(waiting=1, oldest_seconds=60, attention=1)


def test_offline_and_unable_to_lend_is_down(open_counter, server):
    watched = Watched(counter := open_counter({"offline": {"enabled": False}}))
    server.stop()
    counter.look_at_server()
    assert watched.health() == (503, "down", ["out_of_service", "offline"])


def test_closed_by_staff_is_not_down(counter):
    counter.store.set_fact("closed", "yes")
    counter.look_at_server()
    assert Watched(counter).health() == (200, "degraded", ["closed_by_staff"])


def test_a_damaged_journal_is_down_and_has_no_figures(counter):
    watched = Watched(counter)
    counter.store.close()
    counter.store.database.path.write_bytes(b"nonsense" * 100)
    counter.look_at_server()
    assert (watched.look().backlog, watched.health()) == (None, (503, "down", ["out_of_service"]))


@pytest.mark.parametrize(("thread", "limit"), [("desk", 30), ("screen", 30), ("library", 300)])
def test_a_hung_thread_is_down_and_its_queue_does_not_grow(counter, thread, limit):
    watched = Watched(counter)
    for seconds in (limit - 1, 1):
        assert watched.health(stuck=thread) == (200, "ok", [])
        counter.clock.advance(seconds)
    assert watched.health(stuck=thread) == (503, "down", ["hung"])
    assert (len(watched.threads[thread].jobs), watched.health()) == (1, (200, "ok", []))
