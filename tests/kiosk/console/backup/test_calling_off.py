"""A restore that was cancelled while it waited for the kiosk."""

import threading
from contextlib import ExitStack
from types import SimpleNamespace

from kiosk.console.pages.backup.restore_runner import RestoreRunner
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
