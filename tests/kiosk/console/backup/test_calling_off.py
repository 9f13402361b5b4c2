"""Cancelling a backup that is being made, and a restore that waits for the kiosk."""

import threading
from contextlib import ExitStack
from types import SimpleNamespace

import pytest

from kiosk.console.pages.backup import working
from kiosk.console.pages.backup.restore_runner import RestoreRunner
from kiosk.journal.progress import Stopped
from tests.support.library import eventually


def test_the_kiosk_is_told_to_restore_nothing_and_the_files_go():
    asked, patron_has_left, files = [], threading.Event(), ExitStack()

    def ask(method, argument, seconds=None):
        patron_has_left.wait()
        asked.append((method, argument))

    files.callback(asked.append, "files removed")
    runner = RestoreRunner(lambda: SimpleNamespace(kiosk=SimpleNamespace(ask=ask)), None, None)
    assert runner.start("order", files, None)
    runner.call_off()
    patron_has_left.set()
    eventually(lambda: not runner.is_busy, 60)
    assert asked == [("stop_for_restore", "order"), ("finish_restore", False), "files removed"]


def test_a_sessions_new_work_stops_the_work_that_its_browser_has_left(monkeypatch):
    session = SimpleNamespace(drafts={})
    monkeypatch.setattr(working, "session", lambda: session)
    with working.working(is_making=True) as left, working.working(is_making=False) as wanted:
        wanted.commit()
        assert working.under_way().progress is wanted
        with pytest.raises(Stopped):
            left.commit()
    assert working.under_way() is None
