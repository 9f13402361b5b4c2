"""How a press at the console reaches the kiosk, in orders that a running one rarely shows."""

from types import SimpleNamespace

from kiosk.console import cards
from kiosk.staff.remote import RemoteStaff, StaffRequest
from kiosk.staff.view import Command


def test_no_block_is_lifted_unaudited_when_the_check_of_the_items_ends_meanwhile(monkeypatch):
    lifted, verdicts = [], iter((False, True))
    visit = SimpleNamespace(due=None, lift_block=lifted.append, give_more_time=lambda: None)
    staff = RemoteStaff(None, lambda job: job(visit), None, b"")
    monkeypatch.setattr(staff, "_is_as_shown", lambda *_: next(verdicts))
    done = staff.override(StaffRequest(name="Tomas", command=Command.LIFT_BLOCK))
    assert (done.result(), lifted) == (False, [])


def test_no_other_press_can_be_sent_while_the_kiosk_works_on_one(monkeypatch):
    kiosk = SimpleNamespace(ask=lambda *_: cards._ONE_AT_A_TIME.locked(), note_change=lambda: None)
    monkeypatch.setattr(cards, "site", lambda: SimpleNamespace(kiosk=kiosk))
    assert cards.perform(StaffRequest(name="Tomas", command=Command.RETRY, subject="1")) is True
    assert not cards._ONE_AT_A_TIME.locked()
