"""Runs a kiosk, and prints the processor time that each job on a large account takes it."""

import json
import sys
import time
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer

from kiosk.app import Kiosk
from kiosk.circulation.model.events import Scanned
from kiosk.config import load_settings
from kiosk.ui.application import start_qt

_LOOK_MS = 100
_PATIENCE_SECONDS = 300


class Patron:
    """Works the real screens. A job ends once its result is drawn, and nothing is left to read."""

    def __init__(self, kiosk):
        self._kiosk = kiosk

    def sign_in(self, card):
        self._press("borrow", screen="card")
        self._kiosk.post(Scanned(card))
        self._wait(lambda view: view.screen == "borrow")

    def loans(self):
        self._press("account", screen="account", loading="done")
        self._wait(lambda view: view.rows[-1].title)

    def holds(self):
        self._press("holds", screen="holds", loading="done")
        self._wait(lambda view: view.page.lines[-1].entry.title)

    def fees(self):
        self._press("fees", screen="fees", loading="done")

    def renew_all(self):
        self._kiosk.presenter.press("renew_all")
        self._wait(lambda view: view.tallies["renewal"].done == len(view.rows))

    def receipt(self):
        self._press("finish", screen="receipt")
        self._press("print_receipt", screen="goodbye", receipt="done")

    def leave(self):
        if self._kiosk.display.view.screen != "goodbye":
            self._kiosk.presenter.press("finish")
            self._wait(lambda view: view.screen in ("receipt", "goodbye"))
            self._press("no_receipt", screen="goodbye")
        self._press("leave", screen="start")

    def _press(self, action, **wanted):
        self._kiosk.presenter.press(action)
        self._wait(lambda view: all(getattr(view, name) == one for name, one in wanted.items()))

    def _wait(self, is_done):
        loop, deadline = QEventLoop(), time.monotonic() + _PATIENCE_SECONDS
        has_come = False
        while not has_come:  # The last turn draws it.
            view = self._kiosk.display.view
            assert time.monotonic() < deadline, f"the kiosk is stuck at {view.screen}"
            has_come = is_done(view)
            QTimer.singleShot(_LOOK_MS, loop.quit)
            loop.exec()


def main(config, jobs, *cards):
    start_qt()
    with Kiosk(load_settings(Path(config))) as kiosk:
        kiosk.window.show_full_screen()
        patron = Patron(kiosk)
        for card in cards:
            patron.sign_in(card)
            seconds = {}
            for job in jobs.split(","):
                before = time.process_time()
                getattr(patron, job)()
                seconds[job] = time.process_time() - before
            patron.leave()
            print(json.dumps(seconds), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
