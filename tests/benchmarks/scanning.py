"""From a scan to the unlock command, and to the frame that shows the result."""

import time
from contextlib import ExitStack, closing, contextmanager
from datetime import datetime, timedelta
from queue import SimpleQueue
from statistics import median

from drivers.simulators import RelaySimulator, ScannerSimulator
from kiosk.journal import Entry, Kind, Private, Stage, Store
from kiosk.journal.entry import Outcome
from sip_client.simulator import Account, Copy, Library, Simulator
from tests.benchmarks.figures import (
    SERVER_SECONDS,
    bare_checkout,
    folder_on_disk,
    percentile_95,
    ratio_of,
    report,
)
from tests.benchmarks.process import connection_to, run_kiosk

VISITS, ITEMS_A_VISIT = 20, 6
FINISHED_ENTRIES = 1_000_000
# A patron's hands are never quicker, and the strip unit's pulse is over by then.
BETWEEN_SCANS = 0.4
# One kiosk has finished drawing and syncing by then, and is not in the way of the next.
SETTLING_SECONDS = 0.06
CARDS = [f"29{visit:06}" for visit in range(VISITS + 1)]
ITEMS = [f"39{number:012}" for number in range(VISITS * ITEMS_A_VISIT + 1)]


class Station:
    """A kiosk with a serial scanner and a library system of its own."""

    def __init__(self, running, folder, *, strips, more=None):
        accounts = [Account(card, "Ines Varga", "1") for card in CARDS]
        library = Library(accounts, [Copy(item, "Winter Bees") for item in ITEMS])
        server = running.enter_context(Simulator(library, delay=SERVER_SECONDS))
        self.bare_checkout = running.enter_context(bare_checkout(server, CARDS[-1], ITEMS[-1]))
        self._scanner = running.enter_context(ScannerSimulator())
        self._unlocks = SimpleQueue() if strips else None
        sections = {
            "ils": connection_to(server),
            "patrons": {"pin": False},
            "scanner": {"driver": "serial", "port": self._scanner.port, "card_pattern": "29.*"},
        }
        sections |= more or {}
        if strips:
            relay = running.enter_context(RelaySimulator(self._note_unlock))
            sections["strip"] = {"driver": "relay", "port": relay.port, "unknown_media": "fire"}
        self._kiosk = running.enter_context(run_kiosk(folder, sections))
        self._kiosk.frame("start")
        self._scanned_at = 0.0

    def sign_in(self, card):
        self._scan(card, 0)

    def lend(self, item, count):
        """The seconds until the unlock command or, with nothing to unlock, until the result."""
        shown = self._scan(item, count)
        return (self._unlocks.get_nowait() if self._unlocks else shown) - self._scanned_at

    def _scan(self, barcode, count):
        time.sleep(max(0, self._scanned_at + BETWEEN_SCANS - time.monotonic()))
        self._scanned_at = time.monotonic()
        self._scanner.scan(barcode)
        shown = self._kiosk.frame("borrow", count)
        time.sleep(SETTLING_SECONDS)
        return shown

    def _note_unlock(self, _channel, on):
        if on:
            self._unlocks.put(time.monotonic())


@contextmanager
def station(*, strips, finished_entries=0):
    with folder_on_disk() as folder, ExitStack() as running:
        if finished_entries:
            fill_journal(folder / "data", finished_entries)
        yield Station(running, folder, strips=strips)


def fill_journal(data_dir, count):
    """One real entry, copied: five years of them, for 100,000 items that include today's."""
    began = datetime.now() - timedelta(days=5 * 365 + 1)
    done = {"stage": Stage.DONE, "outcome": Outcome.ACCEPTED, "finished_at": began}
    entry = Entry(kind=Kind.CHECKOUT, item=ITEMS[0], at=began, title="Winter Bees", **done)
    moment = f"strftime('%Y-%m-%dT%H:%M:%f', at, (n * {5 * 365 / count}) || ' days')"
    varied = {"item": "printf('39%012d', n % 100000)", "at": moment, "finished_at": moment}
    with closing(Store(data_dir)) as store:
        store.entries.add(entry, Private())
        columns = [row["name"] for row in store.database.rows("PRAGMA table_info(entries)")][1:]
        store.database.write(
            f"WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers LIMIT ?) "
            f"INSERT INTO entries ({', '.join(columns)}) "
            f"SELECT {', '.join(varied.get(column, column) for column in columns)} "
            f"FROM numbers, (SELECT * FROM entries)",
            count - 1,
        )
        assert store.entries.last_number() == count


def lend_by_turns(*stations):
    """Each station's seconds for each item, and then those of the bare checkouts."""
    items, rounds = iter(ITEMS), []
    for card in CARDS[:VISITS]:
        for each in stations:
            each.sign_in(card)
        for count in range(1, ITEMS_A_VISIT + 1):
            item = next(items)
            times = [each.lend(item, count) for each in stations]
            rounds.append([*times, stations[0].bare_checkout()])
    return zip(*rounds, strict=True)


def compare(title, ours, baseline, baselines_name, most, figures=(median, median)):
    """Reports a figure of our times against a figure of the baseline's."""
    mine, theirs = 1000 * figures[0](ours), 1000 * figures[1](baseline)
    detail = f"{mine:.1f} ms; {baselines_name} {theirs:.1f} ms"
    report(title, ratio_of(ours, baseline, *figures), most, detail)


def main():
    with (
        station(strips=True) as empty,
        station(strips=True, finished_entries=FINISHED_ENTRIES) as full,
        station(strips=False) as plain,
    ):
        unlock, unlock_when_full, frame, bare = lend_by_turns(empty, full, plain)
    compare("Scan to unlock command, median", unlock, bare, "a bare socket", 1.04)
    title = "Scan to the result's frame, 95th percentile"
    compare(title, frame, bare, "a bare socket", 1.2, (percentile_95, median))
    title = f"Scan to unlock with {FINISHED_ENTRIES:,} entries"
    compare(title, unlock_when_full, unlock, "an empty journal", 1.05)


if __name__ == "__main__":
    main()
