"""Patrons are offered Call staff only while a page is open on which the call would show."""

from types import SimpleNamespace

from kiosk.circulation.model.view import Screen, View
from kiosk.monitoring.console_watch import ConsoleWatch
from kiosk.runtime.futures import result_of
from kiosk.supervisor.agent import ConsoleAgent
from tests.support.library import FakeClock


def test_reading_the_status_as_a_script_does_is_not_watching_for_calls():
    watch = ConsoleWatch(FakeClock(), None, takes_calls=True)
    kiosk = SimpleNamespace(
        console_watch=watch,
        display=SimpleNamespace(view=View(visit=1, screen=next(iter(Screen)))),
        remote_staff=SimpleNamespace(snapshot=lambda: result_of(lambda: None)),
        mail_state=lambda: None,
    )
    in_use = SimpleNamespace(start=1)
    agent = ConsoleAgent(SimpleNamespace(kiosk=kiosk, in_use=in_use, last_change=None))

    agent.status(True)
    assert not watch.reaches_staff
    agent.note_look()
    assert watch.reaches_staff
