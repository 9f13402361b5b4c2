"""Runs a kiosk, works its real screens visit after visit, and prints its memory now and then."""

import sys
from collections import Counter
from itertools import cycle
from pathlib import Path
from unittest.mock import patch

from PySide6.QtCore import QEventLoop, QTimer

from kiosk.app import Kiosk
from kiosk.circulation.model.events import Scanned
from kiosk.config import load_settings
from kiosk.ui.application import start_qt
from tests.benchmarks.process import resident_megabytes

CARDS = [f"29{number:06}" for number in range(200)]
ITEMS = [f"39{number:012}" for number in range(500)]
PIN = "1234"
_PATIENCE_MS = 60_000


class Patrons:
    """Plays visits. Each step ends only when a frame has been drawn that shows its result."""

    def __init__(self, kiosk):
        self._kiosk = kiosk
        self._cards, self._items = cycle(CARDS), cycle(ITEMS)
        self._languages = cycle(["de", "ar", "zh", "pl"])
        self._at_home = []
        self._card = None
        self._wanted = {}
        self._loop = QEventLoop()
        self._patience = QTimer(interval=_PATIENCE_MS, timeout=self._loop.quit)
        kiosk.presenter.viewChanged.connect(kiosk.window.qt.update)
        kiosk.window.qt.frameSwapped.connect(lambda: self._is_shown() and self._loop.quit())

    def borrow(self, *, large=False):
        self._card = next(self._cards)
        if large:
            self._press("prefer", f"language:{next(self._languages)}", screen="start")
            self._press("prefer", "text_percent:200", textScale=2)
        self._sign_in("borrow")
        for count in (1, 2):
            self._at_home.append(next(self._items))
            self._scan(self._at_home[-1], count=count)
        self._finish()

    def look_at_the_account(self):
        self._sign_in("account")
        self._until(count=2)
        self._finish()

    def give_back(self):
        self._press("return", screen="return")
        for count, item in enumerate(self._at_home, 1):
            self._scan(item, count=count)
        self._at_home.clear()
        self._finish()

    def _sign_in(self, task):
        self._press(task, screen="card")
        self._scan(self._card, screen="pin")
        for digit in PIN:
            self._kiosk.presenter.press("key", digit)
        self._press("submit", screen=task)

    def _finish(self):
        self._press("finish", screen=("receipt", "goodbye"))
        if self._kiosk.presenter.view["screen"] == "receipt":
            self._press("print_receipt", screen="goodbye", receipt="done")
        self._press("leave", screen="start")

    def _press(self, action, subject="", **wanted):
        self._kiosk.presenter.press(action, subject)
        self._until(**wanted)

    def _scan(self, barcode, **wanted):
        self._kiosk.post(Scanned(barcode))
        self._until(**wanted)

    def _until(self, **wanted):
        self._wanted = wanted
        self._kiosk.window.qt.update()
        self._patience.start()
        self._loop.exec()
        assert self._is_shown(), f"{wanted} never came: {self._kiosk.presenter.view}"

    def _is_shown(self):
        view = self._kiosk.presenter.view
        return all(
            view[name] in (value if isinstance(value, tuple) else [value])
            for name, value in self._wanted.items()
        )


def megabytes_with_each_file_once():
    """Resident memory. Qt maps a font several times over, and the system would count each."""
    largest = Counter()
    for line in Path("/proc/self/smaps").read_text().splitlines():
        name, *words = line.split()
        if not name.endswith(":"):
            access, _offset, _device, inode, *_ = words
            is_a_file = inode != "0" and "w" not in access
            mapping = tuple(words[:4]) if is_a_file else name
        elif name == "Rss:":
            largest[mapping] = max(largest[mapping], int(words[0]))
    return largest.total() * 1024 / 1e6


# A PIN's hash is slow on purpose, and keeps no memory.
@patch("kiosk.journal.vault._SCRYPT_COST", 2)
def main(config, *checkpoints):
    start_qt()
    with Kiosk(load_settings(Path(config))) as kiosk:
        kiosk.window.show_sized(1024, 768)  # The smallest screen, which is the quickest to draw.
        patrons = Patrons(kiosk)
        visits = cycle(
            [
                patrons.borrow,
                lambda: patrons.borrow(large=True),
                patrons.borrow,
                patrons.look_at_the_account,
                patrons.give_back,
            ]
        )
        for number in range(1, int(checkpoints[-1]) + 1):
            next(visits)()
            if str(number) in checkpoints:
                print(megabytes_with_each_file_once(), resident_megabytes(), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
