"""From a scan to the unlock command with ten browsers on the console, beside the same with none."""

import signal
import time
from contextlib import ExitStack, closing
from statistics import median

from kiosk.journal import Store
from tests.benchmarks.figures import folder_on_disk, percentile_95
from tests.benchmarks.process import Process
from tests.benchmarks.scanning import (
    CARDS,
    ITEMS,
    ITEMS_A_VISIT,
    VISITS,
    Station,
    compare,
)
from tests.support.console import ADMINISTRATOR, PASSWORD, is_listening
from tests.support.library import eventually
from tests.support.monitoring import free_port

SETTLING_SECONDS = 2


def lend_with_and_without(station, browsers):
    """The browsers are frozen for every other visit."""
    items, times = iter(ITEMS), {True: [], False: []}
    for number, card in enumerate(CARDS[:VISITS]):
        are_open = bool(number % 2)
        browsers.send_signal(signal.SIGCONT if are_open else signal.SIGSTOP)
        time.sleep(SETTLING_SECONDS)
        station.sign_in(card)
        times[are_open] += [station.lend(next(items), n + 1) for n in range(ITEMS_A_VISIT)]
    return times[True], times[False]


def main():
    port = free_port()
    with folder_on_disk() as folder, ExitStack() as running:
        with closing(Store(folder / "data")) as store:
            store.staff.add_without_card(ADMINISTRATOR)
            store.staff.set_password(ADMINISTRATOR, PASSWORD)
        console = {"console": {"listen": f"127.0.0.1:{port}"}}
        station = Station(running, folder, strips=True, more=console)
        eventually(lambda: is_listening(port), 60)
        (folder / "browsers").mkdir()
        browsers = running.enter_context(Process(folder / "browsers", "browsers", str(port)))
        running.callback(browsers.send_signal, signal.SIGCONT)
        while "ready" not in (line := browsers.line()):
            assert "200" in line or not line.strip(), line
        watched, alone = lend_with_and_without(station, browsers)
    for name, figure in (("median", median), ("95th percentile", percentile_95)):
        title = f"Scan to unlock, ten browsers, {name}"
        compare(title, watched, alone, "with none", 1.02, (figure, figure))


if __name__ == "__main__":
    main()
