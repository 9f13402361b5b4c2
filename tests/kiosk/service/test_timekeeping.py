"""However wrong this machine's clock is, a return gets the library's own time."""

from datetime import timedelta

import pytest

from kiosk.service.timekeeping import LibraryClock
from sip_client.simulator.responder import moment
from tests.support.library import NOW, FakeClock
from tests.support.stepped_kiosk import SteppedKiosk, settings_for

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
    kiosks = []

    def restart():
        clock = LibraryClock(machine)
        clock.advance = machine.advance
        kiosks.append(
            SteppedKiosk(settings_for(server, tmp_path, offline={"enabled": True}), clock)
        )
        kiosks[-1].work_in_background()
        return kiosks[-1]

    yield restart
    for kiosk in kiosks:
        kiosk.close()


def give_back(kiosk):
    kiosk.press("return")
    kiosk.scan("MINE")


def come_back(kiosk, server):
    server.start()
    kiosk.work_in_background(10)


def returned_at(server):
    (request,) = server.received("09")
    return moment(request.fixed["return_date"])


@pytest.mark.parametrize("error", [YEAR, -YEAR, timedelta(hours=1), timedelta(minutes=-6)])
def test_a_clock_that_is_far_out_is_reported_and_allowed_for(start, machine, server, error, caplog):
    machine.error = error
    kiosk = start()
    give_back(kiosk)
    assert (returned_at(server), kiosk.view.clock_error) == (NOW, error.total_seconds())
    assert "clock is wrong" in caplog.text


def test_one_that_is_nearly_right_is_left_alone(start, machine, server):
    machine.error = timedelta(minutes=2)
    kiosk = start()
    give_back(kiosk)
    assert (returned_at(server), kiosk.view.clock_error) == (NOW + machine.error, 0)


@pytest.mark.parametrize("jump", [-YEAR, timedelta(hours=-3), YEAR])
def test_a_jump_while_offline_does_not_date_a_return(start, machine, server, jump):
    kiosk = start()
    server.stop()
    machine.advance(600)
    machine.error = jump
    give_back(kiosk)
    assert kiosk.view.clock_error == jump.total_seconds()
    come_back(kiosk, server)
    assert returned_at(server) == NOW + timedelta(minutes=10)


def test_the_report_ends_when_the_clock_is_put_right(start, machine):
    machine.error = -YEAR
    kiosk = start()
    machine.error = timedelta()
    kiosk.work_in_background(2)
    assert (kiosk.view.clock_error, kiosk.clock.now()) == (0, machine.now())


def test_summer_time_is_no_fault(start, machine, server):
    kiosk = start()
    server.stop()
    machine.error = timedelta(hours=-1)
    assert (kiosk.clock.now(), kiosk.clock.correction) == (machine.now(), timedelta())


@pytest.mark.parametrize("has_run_before", [True, False])
def test_a_start_in_the_past_with_the_server_down(start, machine, server, has_run_before):
    if has_run_before:
        start().close()
    server.stop()
    machine.advance(8 * 3600)
    machine.error = -50 * YEAR
    kiosk = start()
    give_back(kiosk)
    assert (kiosk.entries[0].at.date() == NOW.date()) is has_run_before
    come_back(kiosk, server)
    assert returned_at(server) == NOW + timedelta(hours=8)


def test_a_clock_that_has_been_wrong_through_a_restart(start, machine, server):
    server.stop()
    machine.error = YEAR
    first = start()
    give_back(first)
    first.close()
    come_back(start(), server)
    assert returned_at(server) == NOW
