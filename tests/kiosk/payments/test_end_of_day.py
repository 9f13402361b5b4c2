"""The terminal's End-of-Day, and the rest of its upkeep."""

from contextlib import closing
from datetime import datetime, time
from decimal import Decimal
from itertools import count
from types import SimpleNamespace

import pytest
from pydantic import ValidationError

from drivers.payment import Need, ZvtTerminal
from kiosk.circulation.devices import Device, Devices
from kiosk.circulation.events import TerminalChanged
from kiosk.circulation.till import Ending
from kiosk.config.payments import Terminal
from kiosk.journal.payment import PaymentOutcome, PaymentProblem
from kiosk.monitoring.condition import Condition
from kiosk.monitoring.troubles import troubles_in
from kiosk.payments import Cashier, cashier_from
from kiosk.payments.accounts import Accounts
from kiosk.peripherals import Peripherals
from kiosk.setup.local_checks import check_devices
from tests.support.library import eventually
from tests.support.network import Mishap

HOUR, DAY = 3600, 86400


def library_of(desk):
    return SimpleNamespace(submit=lambda job: job(desk.counter.service))


@pytest.fixture
def told(desk):
    """Each set of needs that the cashier reports."""
    reports, parts = [frozenset()], (desk.settings, desk.counter.store, desk.clock)
    desk.cashier = cashier_from(*parts, library_of(desk), id, reports.append)
    desk.terminal.monotonic = desk.clock.monotonic
    desk.idle()
    return reports


def rest(desk, seconds=0):
    """Lets the time pass, and any upkeep that then begins run to its end."""
    desk.idle(seconds)
    eventually(lambda: desk.cashier.idle() > 1)


def test_it_runs_once_a_day_at_its_time(desk, told):
    desk.take("4.00")
    to_midnight = datetime.combine(desk.clock.now(), time.max) - desk.clock.now()
    rest(desk, to_midnight.total_seconds() + 3 * HOUR - 60)
    assert desk.terminal.days_ended == 0
    for seconds, days in [(120, 1), (23 * HOUR, 1), (HOUR, 2)]:
        rest(desk, seconds)
        assert desk.terminal.days_ended == days
    assert (desk.terminal.charges[0].cleared, told) == (True, [set()])


def test_a_restart_neither_repeats_it_nor_misses_it(desk):
    rest(desk)
    desk.clock.advance(3 * DAY)
    for _ in range(2):
        desk.restart()
        rest(desk)
        assert desk.terminal.days_ended == 1


def test_charges_from_before_there_was_a_record_of_it_are_sent_at_once(desk):
    desk.take("4.00")
    desk.clock.advance(DAY)
    desk.restart()
    rest(desk)
    assert desk.terminal.days_ended == 1


def test_a_record_from_a_clock_that_was_ahead_does_not_put_it_off(desk):
    desk.counter.store.set_fact("end_of_day_at", "2099-01-01T03:00:00")
    rest(desk)
    assert desk.terminal.days_ended == 1


def test_a_refusal_for_want_of_it_is_put_right_while_the_patron_waits(desk, told):
    desk.terminal.end_of_day_demanded = True
    assert desk.take("4.00").ending is Ending.PAID
    outcomes = [payment.outcome for payment in desk.journal.all()]
    assert outcomes == [PaymentOutcome.NOT_TAKEN, PaymentOutcome.PAID]
    assert (desk.terminal.takings, desk.library.credits) == (4, [4])
    rest(desk)
    assert (desk.terminal.days_ended, told) == (1, [set()])


def test_it_waits_for_a_credit_in_doubt_so_that_the_charge_can_be_reversed(open_desk):
    desk = open_desk(system="koha")
    rest(desk)
    desk.clock.advance(DAY)
    desk.library.refuses, desk.network.late_seconds = {"all"}, 400
    desk.network.plan(Mishap.LATE, ["37"])
    assert desk.take("4.00").ending is Ending.UNSETTLED
    doubtful, desk.terminal.end_of_day_demanded = desk.last.id, True
    desk.next_patron()
    assert desk.take("2.50").ending is Ending.UNAVAILABLE
    for _ in range(20):
        assert desk.terminal.days_ended == 0 or not desk.journal.waiting()
        desk.counter.work_in_background(25)
        desk.cashier.idle()
    rest(desk)
    outcomes = {payment.id: payment.outcome for payment in desk.journal.all()}
    assert outcomes[doubtful] is PaymentOutcome.REVERSED
    assert (desk.terminal.takings, desk.terminal.days_ended) == (0, 1)


def test_it_waits_for_staff_to_look_into_a_charge_and_tells_them(desk, told):
    desk.terminal.tip, desk.terminal.reverses = Decimal(1), False
    desk.take("4.00")
    assert desk.last.problem is PaymentProblem.CHARGE_UNKNOWN
    rest(desk, 2 * DAY)
    assert (desk.terminal.days_ended, told[-1]) == (0, {Need.END_OF_DAY})
    desk.journal.dismiss(desk.last.id, "Ada", "Refunded", desk.clock.now())
    rest(desk)
    assert (desk.terminal.days_ended, told[-1]) == (1, set())


def test_one_that_fails_is_tried_again_and_staff_are_told(desk, told):
    desk.terminal.end_of_day_failure = 0x77
    rest(desk, DAY)
    assert told[-1] == set()
    rest(desk, 900)
    assert told[-1] == {Need.END_OF_DAY}
    desk.terminal.end_of_day_failure = None
    rest(desk, 60)
    assert desk.terminal.days_ended == 0
    rest(desk, 900)
    assert (desk.terminal.days_ended, told[-1]) == (1, set())


def test_a_slow_one_holds_up_no_cash_and_a_card_only_briefly(desk, told):
    desk.terminal.end_of_day_stalls = True
    desk.idle(DAY)
    assert desk.take("1.00", "cash").ending is Ending.PAID
    looks = count()

    def five_seconds_pass():
        next(looks)
        desk.clock.advance(5)

    assert desk.take("1.00", cancelled=five_seconds_pass).ending is Ending.UNAVAILABLE
    assert (next(looks), desk.terminal.charges) == (3, [])
    desk.terminal.end_of_day_stalls = False
    assert desk.take("1.00").ending is Ending.PAID
    assert desk.terminal.days_ended == 1


@pytest.mark.parametrize(("messages", "charged"), [(8, False), (14, True)])
def test_a_lost_answer_is_found_after_it(desk, told, messages, charged):
    desk.take("4.00")
    rest(desk, DAY)
    desk.idle()
    desk.terminal.reverses_unacknowledged, desk.terminal.drop_after = False, messages
    assert desk.take("4.00").ending is (Ending.REVERSED if charged else Ending.UNAVAILABLE)
    assert (desk.terminal.takings, len(desk.terminal.charges)) == (4, 1 + charged)


def test_a_diagnosis_is_run_and_what_is_left_reaches_staff_and_doctor(desk, told):
    desk.terminal.status_byte = 0x03
    desk.cashier.close()
    rest(desk)
    assert (desk.terminal.status_byte, told[-1]) == (0x01, {Need.SETTING_UP})
    condition = Condition(devices=Devices({Device.TERMINAL: True}, terminal_needs=told[-1]))
    (trouble,) = (trouble for trouble in troubles_in(condition, 15) if trouble.present)
    assert (trouble.name, "initialised" in trouble.text) == ("terminal_not_ready", True)
    desk.terminal.status_byte = 0
    rest(desk, 301)
    assert told[-1] == set()
    desk.cashier.close()
    desk.terminal.status_byte = 0x01
    (finding,) = (one for one in check_devices(desk.settings) if one.check == "terminal")
    assert (finding.grade, "provider" in finding.fix) == ("failed", True)


def test_a_need_goes_from_the_till_to_the_screen(desk):
    desk.terminal.status_byte = 0x01
    peripherals = Peripherals(desk.settings, None, desk.counter.events.append, id)
    peripherals.add_till(desk.settings, desk.counter.store, desk.clock, library_of(desk))
    peripherals.till.start()
    eventually(lambda: TerminalChanged in map(type, list(desk.counter.events)))
    peripherals.till.stop()
    desk.counter.wait(0)
    assert desk.counter.view.devices.terminal_needs == {Need.SETTING_UP}


def test_a_terminal_with_only_the_basic_methods_is_left_to_itself(desk):
    with closing(ZvtTerminal(desk.terminal.port, currency="GBP")) as driver:
        names = ("currency", "check", "bookmark", "charge", "find", "reverse", "close")
        basic = SimpleNamespace(**{name: getattr(driver, name) for name in names})
        parts = desk.settings, desk.counter.store, desk.clock, Accounts(library_of(desk))
        desk.cashier = Cashier(*parts, basic, id)
        assert desk.take("4.00").ending is Ending.PAID
        rest(desk, DAY)
    assert desk.terminal.days_ended == 0


@pytest.mark.parametrize(
    ("given", "meant"), [("3:30", time(3, 30)), (time(22), time(22)), ("Never", None)]
)
def test_the_time_in_the_settings(given, meant):
    assert Terminal(port="socket://127.0.0.1:1", end_of_day=given).end_of_day_time == meant


@pytest.mark.parametrize("given", ["24:00", "3 am", 3, False])
def test_what_is_no_time_is_refused(given):
    with pytest.raises(ValidationError, match='such as "03:00"'):
        Terminal(port="socket://127.0.0.1:1", end_of_day=given)
