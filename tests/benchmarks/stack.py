"""Ten items on the pad of the whole kiosk, beside ten checkouts on a bare socket."""

import multiprocessing
import os
import time
from statistics import median
from types import SimpleNamespace

from PySide6.QtCore import QEventLoop, QTimer

from drivers.simulators import FeigSimulator, SimulatedTag, ThreeMSimulator
from kiosk.app import Kiosk
from kiosk.circulation.model.events import Scanned
from kiosk.ui.application import start_qt
from sip_client.simulator import Account, Copy, Library, Policy, Simulator
from tests.benchmarks.figures import SERVER_SECONDS, bare_checkout, folder_on_disk, ratio_of, report
from tests.support.stepped_kiosk import settings_for

ROUNDS = 9
CARDS = [f"C{number}" for number in range(ROUNDS + 1)]
READERS = {"feig": FeigSimulator, "3m": ThreeMSimulator}


def barcodes(round_):
    return [f"3901{round_:05}{number:05}" for number in range(10)]


def serve_library_and_pad(driver, pipe):
    """The server and the pad, in a process that shares no lock with the kiosk."""
    copies = [Copy(item, "Winter Bees") for n in range(ROUNDS + 1) for item in barcodes(n)]
    library = Library([Account(card, "Ines Varga", "1") for card in CARDS], copies)
    with Simulator(library, delay=SERVER_SECONDS) as server, READERS[driver](paced=True) as pad:
        pipe.send((server.port, pad.port))
        while (items := pipe.recv()) is not None:
            tags = [SimulatedTag(item) for item in items]
            assert not any(tag.secured for tag in pad.tags)
            pad.lift(*pad.tags)
            pad.put(*tags)
            pipe.send(time.monotonic())


def wait_for(kiosk, condition):
    loop, moments = QEventLoop(), []

    def look():
        if condition(kiosk.presenter.view):
            moments.append(time.monotonic())
            loop.quit()

    kiosk.presenter.viewChanged.connect(look)
    QTimer.singleShot(0, loop, look)
    QTimer.singleShot(20_000, loop, loop.quit)
    loop.exec()
    kiosk.presenter.viewChanged.disconnect(look)
    return moments[0]


def pause(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(seconds * 1000), loop.quit)
    loop.exec()


def one_stack(kiosk, pipe, round_):
    kiosk.post(Scanned(CARDS[round_]))
    wait_for(kiosk, lambda view: view["screen"] == "borrow")
    pause(0.3 + round_ * 0.013)  # To meet the pad's polling at another point each time.
    pipe.send(barcodes(round_))
    seconds = wait_for(kiosk, lambda view: view["count"] == 10) - pipe.recv()
    pipe.send([])
    pipe.recv()
    kiosk.presenter.press("finish")
    wait_for(kiosk, lambda view: view["screen"] == "goodbye")
    kiosk.presenter.press("leave")
    wait_for(kiosk, lambda view: view["screen"] == "start")
    kiosk.presenter.press("borrow")
    pause(0.3)  # For the pad to see that it is empty, and the journal to be synced.
    return seconds


def measure(driver):
    context = multiprocessing.get_context("spawn")
    pipe, far_end = context.Pipe()
    others = context.Process(target=serve_library_and_pad, args=(driver, far_end), daemon=True)
    others.start()
    port, pad_port = pipe.recv()
    server = SimpleNamespace(port=port, policy=Policy())
    times, bare = [], []
    with folder_on_disk() as folder, bare_checkout(server, CARDS[-1], barcodes(ROUNDS)[0]) as one:
        sections = {"rfid": {"driver": driver, "port": pad_port}, "patrons": {"pin": False}}
        with Kiosk(settings_for(server, folder, {"timeout": 10}, **sections)) as kiosk:
            kiosk.window.show_sized(1920, 1080)
            for round_ in range(ROUNDS):
                times.append(one_stack(kiosk, pipe, round_))
                bare.append(sum(one() for _ in range(10)))
    pipe.send(None)
    others.join()
    detail = f"{median(times):.3f} s; ten bare checkouts {median(bare):.3f} s"
    report(f"A stack of ten on the {driver} pad, median", ratio_of(times, bare), 1.2, detail)


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    start_qt()
    for driver in READERS:
        measure(driver)


if __name__ == "__main__":
    main()
