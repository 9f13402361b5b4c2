"""However wrong this machine's clock is, a return gets the library's own time."""

from datetime import timedelta

import pytest

from kiosk.service.timekeeping import LibraryClock
from sip_client.simulator.responder import moment
from tests.support.counter import Counter, settings_for
from tests.support.library import NOW, FakeClock

YEAR = timedelta(days=365)


class Machine(FakeClock):
    error = timedelta()

    def now(self):
        return super().now() + self.error


@pytest.fixture
def machine(server):
    machine = Machine()
    server.library.now = lambda: FakeClock.now(machine)
    return machine


@pytest.fixture
def start(server, machine, tmp_path):
    counters = []

    def restart():
        clock = LibraryClock(machine)
        clock.advance = machine.advance
        counters.append(Counter(settings_for(server, tmp_path, offline={"enabled": True}), clock))
        counters[-1].work_in_background()
        return counters[-1]

    yield restart
    for counter in counters:
        counter.close()


def give_back(counter):
    counter.press("return")
    counter.scan("MINE")


def come_back(counter, server):
    server.start()
    counter.work_in_background(10)


def returned_at(server):
    (request,) = server.received("09")
    return moment(request.fixed["return_date"])


@pytest.mark.parametrize("error", [YEAR, -YEAR, timedelta(hours=1), timedelta(minutes=-6)])
def test_a_clock_that_is_far_out_is_reported_and_allowed_for(start, machine, server, error, caplog):
    machine.error = error
    counter = start()
    give_back(counter)
    assert (returned_at(server), counter.view.clock_error) == (NOW, error.total_seconds())
    assert "clock is wrong" in caplog.text


def test_one_that_is_nearly_right_is_left_alone(start, machine, server):
    machine.error = timedelta(minutes=2)
    counter = start()
    give_back(counter)
    assert (returned_at(server), counter.view.clock_error) == (NOW + machine.error, 0)


@pytest.mark.parametrize("jump", [-YEAR, timedelta(hours=-3), YEAR])
def test_a_jump_while_offline_does_not_date_a_return(start, machine, server, jump):
    counter = start()
    server.stop()
    machine.advance(600)
    machine.error = jump
    give_back(counter)
    assert counter.view.clock_error == jump.total_seconds()
    come_back(counter, server)
    assert returned_at(server) == NOW + timedelta(minutes=10)


def test_the_report_ends_when_the_clock_is_put_right(start, machine):
    machine.error = -YEAR
    counter = start()
    machine.error = timedelta()
    counter.work_in_background(2)
    assert (counter.view.clock_error, counter.clock.now()) == (0, machine.now())


def test_summer_time_is_no_fault(start, machine, server):
    counter = start()
    server.stop()
    machine.error = timedelta(hours=-1)
    assert (counter.clock.now(), counter.clock.correction) == (machine.now(), timedelta())


@pytest.mark.parametrize("has_run_before", [True, False])
def test_a_start_in_the_past_with_the_server_down(start, machine, server, has_run_before):
    if has_run_before:
        start().close()
    server.stop()
    machine.advance(8 * 3600)
    machine.error = -50 * YEAR
    counter = start()
    give_back(counter)
    assert (counter.entries[0].at.date() == NOW.date()) is has_run_before
    come_back(counter, server)
    assert returned_at(server) == NOW + timedelta(hours=8)


def test_a_clock_that_has_been_wrong_through_a_restart(start, machine, server):
    server.stop()
    machine.error = YEAR
    first = start()
    give_back(first)
    first.close()
    come_back(start(), server)
    assert returned_at(server) == NOW
