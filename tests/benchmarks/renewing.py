"""The kiosk's processor time for "Renew all" on 5,000 loans, beside that on 500."""

import json
import sys
from datetime import datetime, timedelta
from decimal import Decimal

from drivers.simulators import PrinterSimulator
from sip_client.simulator import Account, Copy, Fee, Library, Loan, Simulator
from tests.benchmarks.figures import folder_on_disk, ratio_of, report
from tests.benchmarks.process import Process, connection_to, write_settings

TURNS = 3
_WARMING_UP = 20
_PATIENCE_SECONDS = 900


def library_of(sizes, jobs):
    """A patron for each size, with that many loans, and holds and fees if the jobs need them."""
    accounts, copies, due = [], [], datetime.now() + timedelta(days=3)
    for number, size in enumerate(sizes):
        card = f"29{number:06}"
        fees = [Fee(f"Overdue, part {n}", Decimal("0.01")) for n in range(size * ("fees" in jobs))]
        accounts.append(Account(card, "Ines Varga", "1", fees))
        for n in range(size):
            copies.append(Copy(f"39{number:03}{n:09}", f"Winter Bees, part {n}", Loan(card, due)))
            if "holds" in jobs:
                copies.append(Copy(f"38{number:03}{n:09}", f"Salt, part {n}", held_for=card))
    return Library(accounts, copies), [account.card for account in accounts]


def seconds_by_turns(jobs, few, many, turns):
    """For each job, its processor times on the large accounts, and those on the small ones."""
    library, cards = library_of([_WARMING_UP, *[few, many] * turns], jobs)
    library.fee_limit = Decimal(1000)
    with Simulator(library) as server, PrinterSimulator() as printer, folder_on_disk() as folder:
        sections = {
            "ils": connection_to(server),
            "patrons": {"pin": False, "idle_seconds": 600},
            "printer": {"port": printer.port},
        }
        arguments = write_settings(folder, sections), ",".join(jobs), *cards
        with Process(folder, "account_visits", *arguments) as kiosk:
            _, *visits = (json.loads(kiosk.line(_PATIENCE_SECONDS)) for _ in cards)
    return {job: [[visit[job] for visit in visits[n::2]] for n in (1, 0)] for job in jobs}


def main(loans="5000", turns=TURNS):
    many, few = int(loans), int(loans) // 10
    large, small = seconds_by_turns(["loans", "renew_all"], few, many, int(turns))["renew_all"]
    detail = f"{min(large):.1f} s at best; {few:,} loans {min(small):.2f} s"
    report(f"Renew all, {many:,} loans, processor time", ratio_of(large, small), 11, detail)


if __name__ == "__main__":
    main(*sys.argv[1:])
