"""Importing 1,000,000 blocked cards: its memory, and what it does to the loans of a kiosk."""

import subprocess
import sys
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass, field
from itertools import count, islice
from pathlib import Path
from queue import SimpleQueue
from random import Random
from statistics import quantiles

from drivers.simulators import RelaySimulator, ScannerSimulator
from kiosk.journal import Store
from sip_client.simulator import Account, Copy, Library, Simulator
from tests.benchmarks.figures import (
    SERVER_SECONDS,
    Ratio,
    folder_on_disk,
    percentile_95,
    report,
)
from tests.benchmarks.process import connection_to, run_kiosk
from tests.kiosk.service.block_lists.spreadsheets import write_xlsx
from tests.support.console import ADMINISTRATOR, PASSWORD, Browser, is_listening
from tests.support.library import eventually
from tests.support.monitoring import free_port

ITEMS_A_VISIT = 6
BETWEEN_SCANS = 0.3
# The way in, the kind of file, and whether the kiosk is online meanwhile.
TRIALS = [("command", "txt", False), ("console", "csv", True), ("command", "xlsx", True)]
CALM_LOANS = 20


class LendingKiosk:
    """A kiosk at which a new patron borrows a few new items, again and again."""

    def __init__(self, running, folder, *, online, console):
        self._library, self._numbers = Library([], []), count()
        server = running.enter_context(Simulator(self._library, delay=SERVER_SECONDS))
        self._scanner = running.enter_context(ScannerSimulator())
        self._unlocks = SimpleQueue()
        relay = running.enter_context(RelaySimulator(self._note_unlock))
        self.config, self.port = folder / "lendstand.toml", free_port()
        self.store = running.enter_context(closing(Store(folder / "data")))
        self.store.staff.add_without_card(ADMINISTRATOR)
        self.store.staff.set_password(ADMINISTRATOR, PASSWORD)
        self.store.set_fact("forced_offline", None if online else "yes")
        sections = {
            "ils": connection_to(server),
            "patrons": {"pin": False},
            "offline": {"enabled": True, "patrons": "any"},
            "scanner": {"driver": "serial", "port": self._scanner.port, "card_pattern": "29.*"},
            "strip": {"driver": "relay", "port": relay.port, "unknown_media": "fire"},
        }
        if console:
            sections["console"] = {"listen": f"127.0.0.1:{self.port}"}
        self.process = running.enter_context(run_kiosk(folder, sections))
        self.process.frame("start")
        if console:
            eventually(lambda: is_listening(self.port), 300)
        self.loans = self._loans()
        """Lends an item, and gives the seconds until its unlock. A refusal ends the benchmark."""
        next(self.loans)

    def _loans(self):
        while True:
            card = f"29{next(self._numbers):06}"
            self._library.accounts[card] = Account(card, "Ines Varga", "1")
            self._scan(card, 0)
            for done in range(1, ITEMS_A_VISIT + 1):
                item = f"39{next(self._numbers):012}"
                self._library.copies[item] = Copy(item, "Winter Bees")
                scanned = self._scan(item, done)
                yield self._unlocks.get(timeout=1) - scanned

    def _scan(self, barcode, done):
        scanned = time.monotonic()
        self._scanner.scan(barcode)
        self.process.frame("borrow", done)
        time.sleep(max(0.05, scanned + BETWEEN_SCANS - time.monotonic()))
        return scanned

    def _note_unlock(self, _channel, on):
        if on:
            self._unlocks.put(time.monotonic())


@dataclass
class Trial:
    megabytes: float = 0
    seconds: float = 0
    unlocks: list = field(default_factory=list)


@contextmanager
def lending_kiosk(**options):
    with folder_on_disk() as folder, ExitStack() as running:
        yield LendingKiosk(running, folder, **options)


def write_list(path, size):
    cards = range(28_001_000_000_001, 28_001_000_000_001 + size)
    if path.suffix == ".xlsx":
        return write_xlsx(path, {"Blocked": [["Card"], *zip(cards)]})
    heading, line = ("Name,Card\n", "Ines Varga,{}\n") if path.suffix == ".csv" else ("", "{}\n")
    path.write_text(heading + "".join(map(line.format, cards)))
    return path


def by_command(kiosk, path):
    arguments = "blocks", "import", path, "--config", kiosk.config
    subprocess.run([sys.executable, "-m", "kiosk", *arguments], check=True, capture_output=True)


def by_console(kiosk, path):
    def wait():
        while "true" in browser.get("/blocks/progress").html:
            time.sleep(1)

    browser = Browser(kiosk.port)
    browser.sign_in()
    browser.press("/blocks", "Upload and preview", file=(path.name, path.read_bytes()))
    wait()
    browser.press("/blocks", "Replace the list")
    wait()


def descendants():
    """The folder in /proc of each process that this one has started, directly or not."""
    parents = {}
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            parents[folder] = (folder / "stat").read_text().rpartition(")")[2].split()[1]
    found = [Path("/proc/self").resolve()]
    for process in found:
        found += [child for child, parent in parents.items() if parent == process.name]
    return found[1:]


def importers_megabytes():
    """The peaks of the processes that are reading a list, added up."""
    kilobytes = 0
    for process in descendants():
        with suppress(OSError, IndexError):
            if "block" in (process / "cmdline").read_text():
                kilobytes += int((process / "status").read_text().partition("VmHWM:")[2].split()[0])
    return kilobytes * 1024 / 1e6


def lend_during_import(kiosk, way, path, size):
    trial, began = Trial(), time.monotonic()
    with ThreadPoolExecutor() as pool:
        importing = pool.submit({"command": by_command, "console": by_console}[way], kiosk, path)
        while not importing.done():
            trial.unlocks.append(next(kiosk.loans))
            trial.megabytes = max(trial.megabytes, importers_megabytes())
        importing.result()
    trial.seconds = time.monotonic() - began
    assert kiosk.store.cards.count_blocked() == (size, 0)
    return trial


def ratio_of_95ths(during, calm):
    """The loans cannot take turns with an import, so each side is drawn from by itself."""
    draw = Random(0).choices
    estimates = [
        percentile_95(draw(during, k=len(during))) / percentile_95(draw(calm, k=len(calm)))
        for _ in range(1000)
    ]
    low, *_, high = quantiles(estimates, n=20)
    return Ratio(percentile_95(during) / percentile_95(calm), low, high)


def main(cards="1000000", only=""):
    """`only` picks the trials whose kind of file has that text in it."""
    many, few = int(cards), int(cards) // 10
    during, without = defaultdict(list), defaultdict(list)
    for way, kind, online in (trial for trial in TRIALS if only in trial[1]):
        lending = lending_kiosk(online=online, console=way == "console")
        with folder_on_disk() as folder, lending as kiosk:
            trials = []
            for size in (few, many):
                path = write_list(folder / f"list.{kind}", size)
                trials.append(lend_during_import(kiosk, way, path, size))
                without[online] += islice(kiosk.loans, CALM_LOANS)
        small, large = trials
        during[online] += large.unlocks
        detail = f"{large.megabytes:.0f} MB, in {large.seconds:.0f} s"
        detail += f"; {few:,} cards {small.megabytes:.0f} MB"
        figure = f"Importing {many:,} cards, {way}, {kind}, memory"
        report(figure, large.megabytes / small.megabytes, 1.2, detail)
    for online, times in during.items():
        calm = without[online]
        detail = (
            f"{percentile_95(times) * 1000:.1f} ms, slowest {max(times) * 1000:.0f} ms; "
            f"with none {percentile_95(calm) * 1000:.1f} ms; all {len(times)} were lent"
        )
        figure = f"Scan to unlock during an import, {'online' if online else 'offline'}, 95th"
        report(figure, ratio_of_95ths(times, calm), 1.2, detail)


if __name__ == "__main__":
    main(*sys.argv[1:])
