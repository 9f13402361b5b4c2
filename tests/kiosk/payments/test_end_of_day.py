"""The terminal's End-of-Day, and the rest of its upkeep."""

from contextlib import closing
from datetime import datetime, time
from decimal import Decimal
from itertools import count
from types import SimpleNamespace

import pytest
from pydantic import ValidationError

from drivers.payment import Need, ZvtTerminal
from kiosk.circulation.model.device_state import Device, Devices
from kiosk.circulation.model.events import TerminalChanged
from kiosk.circulation.model.payment import Ending
from kiosk.devices.running import RunningDevices
from kiosk.devices.zvt_terminal import ZvtSettings
from kiosk.journal.payment import PaymentOutcome, PaymentProblem
from kiosk.monitoring.alert_causes import alert_causes_in
from kiosk.monitoring.condition import Condition
from kiosk.payments import PaymentService, payment_service_from
from kiosk.payments.accounts import Accounts
from kiosk.setup.local_checks import check_devices
from tests.support.library import eventually
from tests.support.network import Mishap

HOUR, DAY = 3600, 86400


def library_of(rig):
    return SimpleNamespace(submit=lambda job: job(rig.kiosk.service))


@pytest.fixture
def told(rig):
    """Each set of needs that the cashier reports."""
    reports, parts = [frozenset()], (rig.settings, rig.kiosk.store, rig.clock)
    rig.payment_service = payment_service_from(*parts, library_of(rig), id, reports.append)
    rig.terminal.monotonic = rig.clock.monotonic
    rig.idle()
    return reports


def rest(rig, seconds=0):
    """Lets the time pass, and any upkeep that then begins run to its end."""
    rig.idle(seconds)
    eventually(lambda: rig.payment_service.idle() > 1)


def test_it_runs_once_a_day_at_its_time(rig, told):
    rig.take("4.00")
    to_midnight = datetime.combine(rig.clock.now(), time.max) - rig.clock.now()
    rest(rig, to_midnight.total_seconds() + 3 * HOUR - 60)
    assert rig.terminal.days_ended == 0
    for seconds, days in [(120, 1), (23 * HOUR, 1), (HOUR, 2)]:
        rest(rig, seconds)
        assert rig.terminal.days_ended == days
    assert (rig.terminal.charges[0].cleared, told) == (True, [set()])


def test_a_restart_neither_repeats_it_nor_misses_it(rig):
    rest(rig)
    rig.clock.advance(3 * DAY)
    for _ in range(2):
        rig.restart()
        rest(rig)
        assert rig.terminal.days_ended == 1


def test_charges_from_before_there_was_a_record_of_it_are_sent_at_once(rig):
    rig.take("4.00")
    rig.clock.advance(DAY)
    rig.restart()
    rest(rig)
    assert rig.terminal.days_ended == 1


def test_a_record_from_a_clock_that_was_ahead_does_not_put_it_off(rig):
    rig.kiosk.store.set_fact("end_of_day_at", "2099-01-01T03:00:00")
    rest(rig)
    assert rig.terminal.days_ended == 1


def test_a_refusal_for_want_of_it_is_put_right_while_the_patron_waits(rig, told):
    rig.terminal.end_of_day_demanded = True
    assert rig.take("4.00").ending is Ending.PAID
    outcomes = [payment.outcome for payment in rig.journal.all()]
    assert outcomes == [PaymentOutcome.NOT_TAKEN, PaymentOutcome.PAID]
    assert (rig.terminal.takings, rig.library.credits) == (4, [4])
    rest(rig)
    assert (rig.terminal.days_ended, told) == (1, [set()])


def test_it_waits_for_a_credit_in_doubt_so_that_the_charge_can_be_reversed(open_rig):
    rig = open_rig(system="koha")
    rest(rig)
    rig.clock.advance(DAY)
    rig.library.refuses, rig.network.late_seconds = {"all"}, 400
    rig.network.plan(Mishap.LATE, ["37"])
    assert rig.take("4.00").ending is Ending.UNSETTLED
    doubtful, rig.terminal.end_of_day_demanded = rig.last.id, True
    rig.next_patron()
    assert rig.take("2.50").ending is Ending.UNAVAILABLE
    for _ in range(20):
        assert rig.terminal.days_ended == 0 or not rig.journal.waiting()
        rig.kiosk.work_in_background(25)
        rig.payment_service.idle()
    rest(rig)
    outcomes = {payment.id: payment.outcome for payment in rig.journal.all()}
    assert outcomes[doubtful] is PaymentOutcome.REVERSED
    assert (rig.terminal.takings, rig.terminal.days_ended) == (0, 1)


def test_it_waits_for_staff_to_look_into_a_charge_and_tells_them(rig, told):
    rig.terminal.tip, rig.terminal.reverses = Decimal(1), False
    rig.take("4.00")
    assert rig.last.problem is PaymentProblem.CHARGE_UNKNOWN
    rest(rig, 2 * DAY)
    assert (rig.terminal.days_ended, told[-1]) == (0, {Need.END_OF_DAY})
    rig.journal.dismiss(rig.last.id, "Ada", "Refunded", rig.clock.now())
    rest(rig)
    assert (rig.terminal.days_ended, told[-1]) == (1, set())


def test_one_that_fails_is_tried_again_and_staff_are_told(rig, told):
    rig.terminal.end_of_day_failure = 0x77
    rest(rig, DAY)
    assert told[-1] == set()
    rest(rig, 900)
    assert told[-1] == {Need.END_OF_DAY}
    rig.terminal.end_of_day_failure = None
    rest(rig, 60)
    assert rig.terminal.days_ended == 0
    rest(rig, 900)
    assert (rig.terminal.days_ended, told[-1]) == (1, set())


def test_a_slow_one_holds_up_no_cash_and_a_card_only_briefly(rig, told):
    rig.terminal.end_of_day_stalls = True
    rig.idle(DAY)
    assert rig.take("1.00", "cash").ending is Ending.PAID
    looks = count()

    def five_seconds_pass():
        next(looks)
        rig.clock.advance(5)

    assert rig.take("1.00", cancelled=five_seconds_pass).ending is Ending.UNAVAILABLE
    assert (next(looks), rig.terminal.charges) == (3, [])
    rig.terminal.end_of_day_stalls = False
    assert rig.take("1.00").ending is Ending.PAID
    assert rig.terminal.days_ended == 1


@pytest.mark.parametrize(("messages", "charged"), [(8, False), (14, True)])
def test_a_lost_answer_is_found_after_it(rig, told, messages, charged):
    rig.take("4.00")
    rest(rig, DAY)
    rig.idle()
    rig.terminal.reverses_unacknowledged, rig.terminal.drop_after = False, messages
    assert rig.take("4.00").ending is (Ending.REVERSED if charged else Ending.UNAVAILABLE)
    assert (rig.terminal.takings, len(rig.terminal.charges)) == (4, 1 + charged)


def test_a_diagnosis_is_run_and_what_is_left_reaches_staff_and_doctor(rig, told):
    rig.terminal.status_byte = 0x03
    rig.payment_service.close()
    rest(rig)
    assert (rig.terminal.status_byte, told[-1]) == (0x01, {Need.SETTING_UP})
    condition = Condition(devices=Devices({Device.TERMINAL: True}, terminal_needs=told[-1]))
    (trouble,) = (trouble for trouble in alert_causes_in(condition, 15) if trouble.present)
    assert (trouble.name, "initialised" in trouble.text) == ("terminal_not_ready", True)
    rig.terminal.status_byte = 0
    rest(rig, 301)
    assert told[-1] == set()
    rig.payment_service.close()
    rig.terminal.status_byte = 0x01
    (finding,) = (one for one in check_devices(rig.settings) if one.check == "terminal")
    assert (finding.grade, "provider" in finding.fix) == ("failed", True)


def test_a_need_goes_from_the_till_to_the_screen(rig):
    rig.terminal.status_byte = 0x01
    peripherals = RunningDevices(rig.settings, None, rig.kiosk.events.append, id)
    peripherals.add_payments(rig.settings, rig.kiosk.store, rig.clock, library_of(rig))
    peripherals.payments.start()
    eventually(lambda: TerminalChanged in map(type, list(rig.kiosk.events)))
    peripherals.payments.stop()
    rig.kiosk.wait(0)
    assert rig.kiosk.view.devices.terminal_needs == {Need.SETTING_UP}


def test_a_terminal_with_only_the_basic_methods_is_left_to_itself(rig):
    with closing(ZvtTerminal(rig.terminal.port, currency="GBP")) as driver:
        names = ("currency", "check", "bookmark", "charge", "find", "reverse", "close")
        basic = SimpleNamespace(**{name: getattr(driver, name) for name in names})
        parts = rig.settings, rig.kiosk.store, rig.clock, Accounts(library_of(rig))
        rig.payment_service = PaymentService(*parts, basic, id)
        assert rig.take("4.00").ending is Ending.PAID
        rest(rig, DAY)
    assert rig.terminal.days_ended == 0


@pytest.mark.parametrize(
    ("given", "meant"), [("3:30", time(3, 30)), (time(22), time(22)), ("Never", None)]
)
def test_the_time_in_the_settings(given, meant):
    assert ZvtSettings(port="socket://127.0.0.1:1", end_of_day=given).end_of_day_time == meant


@pytest.mark.parametrize("given", ["24:00", "3 am", 3, False])
def test_what_is_no_time_is_refused(given):
    with pytest.raises(ValidationError, match='such as "03:00"'):
        ZvtSettings(port="socket://127.0.0.1:1", end_of_day=given)
