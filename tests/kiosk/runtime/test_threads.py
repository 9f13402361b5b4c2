from queue import SimpleQueue
from threading import Event

import pytest

from kiosk.runtime import threads
from kiosk.runtime.threads import WorkerThread


def order_of_work(**options):
    """Two jobs, of which the second is submitted once the first has run."""
    order, idle, ran = [], Event(), SimpleQueue()

    def when_idle(_):
        order.append("idle")
        idle.set()

    worker = WorkerThread("worker", order, when_idle, **options)
    worker.submit(lambda order: ran.put(order.append("first")))
    worker.start()
    ran.get(timeout=30)
    idle.wait(0.2 if options else 30)
    worker.submit(lambda order: order.append("second"))
    worker.stop()
    return order[:2]


def test_idle_work_follows_a_job_at_once():
    assert order_of_work() == ["first", "idle"]


@pytest.mark.parametrize(("head_start", "next_"), [(60, "second"), (0, "idle")])
def test_giving_way_puts_off_idle_work_but_no_job(monkeypatch, head_start, next_):
    monkeypatch.setattr(threads, "_HEAD_START_SECONDS", head_start)
    assert order_of_work(gives_way=lambda _: True) == ["first", next_]
