"""No request uses the journal while a restore replaces it."""

import threading
from concurrent.futures import ThreadPoolExecutor

from kiosk.console.pages.backup.journal_pause import JournalPause


def test_a_request_that_is_under_way_is_noticed_and_a_new_one_waits():
    began, may_end, served = threading.Event(), threading.Event(), []

    def application(name, _start):
        began.set()
        may_end.wait(30)
        served.append(name)

    pause = JournalPause(application)
    with ThreadPoolExecutor() as threads:
        threads.submit(pause, "first", None)
        began.wait(30)
        with pause.paused(0) as is_quiet:
            may_end.set()
            assert not is_quiet
        with pause.paused(30) as is_quiet:
            began.clear()
            threads.submit(pause, "second", None)
            assert (is_quiet, began.wait(0.05), served) == (True, False, ["first"])
    assert served == ["first", "second"]
