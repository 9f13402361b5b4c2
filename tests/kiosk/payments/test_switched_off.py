"""Payments that were still open when somebody switched payments off."""

from types import SimpleNamespace

from drivers.simulators.stripe_service import Fault
from kiosk.journal.payment import PaymentProblem as Problem
from kiosk.payments import LeftoverPayments
from kiosk.staff.actions import StaffActions
from tests.kiosk.payments.payment_rig import (
    OWED,
    Fuse,
    lose_the_reply_and_the_server,
    section_for,
)
from tests.support.network import Mishap
from tests.support.stepped_kiosk import settings_for


def switch_off(rig):
    terminal = section_for(rig.terminal)
    settings = settings_for(rig.server, rig.settings.data_dir, {"timeout": 30}, terminal=terminal)
    at_once = SimpleNamespace(submit=lambda job: job(rig.kiosk.service))
    rig.payment_service.close()
    rig.payment_service = LeftoverPayments(settings, rig.kiosk.store, rig.clock, at_once)


def test_what_was_credited_is_still_captured_and_then_it_rests(open_rig):
    rig = open_rig(driver="stripe")
    rig.terminal.spoil_next("capture", Fault(sent_instead=b""))
    rig.take()
    switch_off(rig)
    rig.idle()
    assert (rig.last.state, rig.terminal.takings) == ("done", OWED)
    assert rig.payment_service.idle() is None


def test_staff_are_told_of_a_doubt_and_their_decision_is_carried_out(open_rig):
    rig = open_rig(driver="stripe")
    lose_the_reply_and_the_server(rig, Mishap.CUT_BEFORE)
    switch_off(rig)
    rig.settle()
    assert rig.last.awaits_decision
    assert rig.payment_service.idle() is not None
    staff = StaffActions(rig.kiosk.service, "Ada")
    staff.decide_payment(rig.last.id, capture=False, confirmed=True)
    rig.idle()
    assert (rig.last.state, rig.charged) == ("done", 0)


def test_a_zvt_terminal_is_left_alone_and_staff_are_told(open_rig):
    rig = open_rig()
    rig.fuses["journal"] = Fuse(2, Mishap.CRASH_BEFORE)
    rig.crashing(rig.take)
    switch_off(rig)
    rig.settle()
    assert (rig.last.problem, rig.charged) == (Problem.CHARGE_UNKNOWN, OWED)
