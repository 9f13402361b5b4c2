"""Ten items on a pad that is paced at its real baud rate, beside ten checkouts: `make bench`.

A checkout is a sleep of 100 ms on another thread, so this measures the pad's share alone.
"""

import random
import statistics
import threading
import time
from queue import SimpleQueue

from drivers.rfid import Written
from drivers.simulators.pad import FeigSimulator, SimulatedTag, ThreeMSimulator
from drivers.simulators.terminal import on_terminal
from kiosk.config.rfid import Rfid
from kiosk.threads import WorkerThread

ITEMS, CHECKOUT_SECONDS, ROUNDS, IDLE_SECONDS = 10, 0.1, 9, 10


class Counter:
    def __init__(self, settings):
        self.seen, self.results = set(), []
        self.finished = threading.Event()
        pad = settings.pad(on_tags=self.on_tags, on_connected=lambda _: None)
        self.pad = WorkerThread("pad", pad, lambda pad: pad.poll(), lambda pad: pad.close())
        self.library = WorkerThread("library", None)
        self.pad.start()
        self.library.start()

    def on_tags(self, tags):
        for uid in [tag.uid for tag in tags if tag.uid not in self.seen]:
            self.seen.add(uid)
            self.library.submit(lambda _, uid=uid: self.check_out(uid))

    def check_out(self, uid):
        time.sleep(CHECKOUT_SECONDS)
        self.pad.submit(lambda pad: self.unlock(pad, uid))

    def unlock(self, pad, uid):
        self.results.append(pad.set_secured(uid, False))
        if len(self.results) % ITEMS == 0:
            self.finished.set()

    def stack_seconds(self, device):
        tags = [SimulatedTag(f"3900110{number:03}") for number in range(ITEMS)]
        self.finished.clear()
        time.sleep(0.5 + random.random() / 5)
        start = time.monotonic()
        device.put(*tags)
        assert self.finished.wait(10)
        seconds = time.monotonic() - start
        assert set(self.results) == {Written.VERIFIED}
        assert not any(tag.secured for tag in tags)
        device.lift(*tags)
        return seconds

    def idle_share(self):
        def used():
            answer = SimpleQueue()
            self.pad.submit(lambda _: answer.put(time.thread_time()))
            return answer.get(timeout=10)

        before = used()
        time.sleep(IDLE_SECONDS)
        return (used() - before) / IDLE_SECONDS


def main():
    for driver, simulator in (("feig", FeigSimulator), ("3m", ThreeMSimulator)):
        with simulator(paced=True) as device, on_terminal(device) as port:
            counter = Counter(Rfid(driver=driver, port=port))
            bare = ITEMS * CHECKOUT_SECONDS
            ratios = [counter.stack_seconds(device) / bare for _ in range(ROUNDS)]
            idle = counter.idle_share()
            counter.pad.stop()
            counter.library.stop()
        verdict = "met" if max(ratios) <= 1.3 else "MISSED"
        print(
            f"{driver:5} {statistics.median(ratios):.2f}× ten checkouts, from {min(ratios):.2f} to "
            f"{max(ratios):.2f} (at most 1.3: {verdict}); idle, {idle:.2%} of a core"
        )


if __name__ == "__main__":
    main()
