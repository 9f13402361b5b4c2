"""How the processor time of every other job grows when it is given ten times as much."""

import sys
import time
from contextlib import ExitStack, closing, suppress
from datetime import datetime
from decimal import Decimal
from functools import partial
from statistics import median

from click.testing import CliRunner

from kiosk.cli import main as lendstand
from kiosk.journal import Store
from kiosk.journal.audit import Deed
from kiosk.journal.payment import Payer, PaymentEntry, PaymentOutcome, PaymentStage
from sip_client.simulator import Library, Simulator
from tests.benchmarks.figures import folder_on_disk, ratio_of, report
from tests.benchmarks.importing import descendants
from tests.benchmarks.process import connection_to, run_kiosk, write_settings
from tests.benchmarks.renewing import seconds_by_turns
from tests.benchmarks.scanning import fill_journal
from tests.support.console import ADMINISTRATOR, PASSWORD, Browser, is_listening
from tests.support.library import eventually
from tests.support.monitoring import free_port

# A journal of the usual size also has a card on its block list for each entry, a payment and a
# line of the audit trail for every ten, and in every 50 one entry that waits and one for staff.
ENTRIES, ACCOUNT_ROWS, TURNS = 5000, 50, 3
# Sorting and indexes make ten times the rows cost a little over ten times as much.
MOST = 13
PAGES = (
    *("/now/cards", "/queue", "/attention", "/blocks", "/audit", "/audit?who=Nobody", "/audit/csv"),
    *("/statistics", "/statistics?from=2000-01-01", "/statistics/csv?from=2000-01-01"),
)
ON_SCREEN = ["loans", "holds", "fees", "receipt"]


def multiply(store, table, count):
    columns = ", ".join(
        row["name"] for row in store.database.rows(f"PRAGMA table_info({table})")[1:]
    )
    store.database.write(
        "WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers LIMIT ?) "
        f"INSERT INTO {table} ({columns}) SELECT {columns} FROM numbers, (SELECT * FROM {table})",
        count - 1,
    )


def fill(data_dir, entries):
    fill_journal(data_dir, entries)
    now = datetime.now()
    paid = {"stage": PaymentStage.DONE, "outcome": PaymentOutcome.PAID, "finished_at": now}
    payment = PaymentEntry(at=now, amount=Decimal(2), currency="GBP", means="card", **paid)
    with closing(Store(data_dir)) as store:
        store.payments.add(payment, Payer(card="29000001"), "29000001")
        store.audit.note(now, ADMINISTRATOR, Deed.LOOK_UP, "39000000000001")
        for table in ("payments", "audit"):
            multiply(store, table, entries // 10)
        unfinished = "UPDATE entries SET outcome = NULL, finished_at = NULL, offline = TRUE"
        store.database.write(f"{unfinished}, stage = 'queued' WHERE id % 50 = 0")
        store.database.write(
            f"{unfinished}, stage = 'attention', problem = 'refused' WHERE id % 50 = 1"
        )
        store.cards.replace_imported(map(str, range(1, entries + 1)))
        store.staff.add_without_card(ADMINISTRATOR)
        store.staff.set_password(ADMINISTRATOR, PASSWORD, administrator=True)
        store.set_fact("forced_offline", "yes")


def jobs_on(running, server, entries):
    """Starts a kiosk with a journal of that size, and returns each job on it by name."""
    folder, spare = (running.enter_context(folder_on_disk()) for _ in range(2))
    fill(folder / "data", entries)
    port, ils = free_port(), {"ils": connection_to(server)}
    sections = ils | {"console": {"listen": f"127.0.0.1:{port}"}}
    others = set(descendants())
    running.enter_context(run_kiosk(folder, sections)).frame("start")
    eventually(lambda: is_listening(port), 60)
    processes, browser = set(descendants()) - others, Browser(port)
    browser.sign_in()

    def page(path):
        before = processor_seconds(processes)
        assert browser.get(path).status == 200
        return processor_seconds(processes) - before

    def command(*arguments, config=folder / "lendstand.toml"):
        before = time.thread_time()
        result = CliRunner().invoke(lendstand, [*map(str, arguments), "--config", str(config)])
        assert result.exit_code == 0, result.output
        return time.thread_time() - before

    backup = spare / "backup.tar.gz"
    return {f"console {path}": partial(page, path) for path in PAGES} | {
        "stats": partial(command, "stats", "--days", 3660),
        "staff audit": partial(command, "staff", "audit"),
        "journal list": partial(command, "journal", "list"),
        "journal export": partial(command, "journal", "export", "--output", spare / "all.csv"),
        "backup": partial(command, "backup", backup),
        "restore": partial(command, "restore", backup, "--yes", config=write_settings(spare, ils)),
    }


def processor_seconds(processes):
    seconds = 0
    for process in processes:
        with suppress(OSError):  # Linux numbers the clock of another process like this.
            seconds += time.clock_gettime(~int(process.name) << 3 | 2)
    return seconds


def compare(job, large, small):
    detail = f"{median(large) * 1000:.0f} ms; a tenth of it {median(small) * 1000:.0f} ms"
    report(f"Ten times: {job}", ratio_of(large, small), MOST, detail)


def main(entries=ENTRIES, account_rows=ACCOUNT_ROWS, turns=TURNS):
    entries, rows, turns = int(entries), int(account_rows), int(turns)
    with ExitStack() as running:
        server = running.enter_context(Simulator(Library([], [])))
        usual, tenfold = (jobs_on(running, server, size) for size in (entries, 10 * entries))
        for job in usual:
            usual[job]()  # The first time also loads what it needs.
            if job.startswith("console"):
                tenfold[job]()
            compare(job, *zip(*((tenfold[job](), usual[job]()) for _ in range(turns)), strict=True))
    for job, times in seconds_by_turns(ON_SCREEN, rows, 10 * rows, turns).items():
        compare(f"the patron's {job}", *times)


if __name__ == "__main__":
    main(*sys.argv[1:])
