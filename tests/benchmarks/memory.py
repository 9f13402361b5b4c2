"""Memory after 10,000 visits through the real screens, beside memory after 1,000."""

import sys
from statistics import median

from drivers.simulators import PrinterSimulator
from sip_client.simulator import Account, Copy, Library, Simulator
from tests.benchmarks.figures import folder_on_disk, ratio_of, report
from tests.benchmarks.process import Process, connection_to, write_settings
from tests.benchmarks.visiting import CARDS, ITEMS, PIN

_PATIENCE_SECONDS = 3 * 3600
# Qt's font cache fills and empties by several megabytes, so one reading would say little.
READINGS = 50


def main(visits="10000"):
    many, few = int(visits), int(visits) // 10
    step = max(1, few // (2 * READINGS))
    first = range(few, few // 2, -step)[::-1]
    checkpoints = [*first, *(visit + many - few for visit in first)]
    accounts = [Account(card, f"Patron {card}", PIN) for card in CARDS]
    library = Library(accounts, [Copy(item, f"Winter Bees, part {item}") for item in ITEMS])
    with Simulator(library) as server, PrinterSimulator() as printer, folder_on_disk() as folder:
        sections = {"ils": connection_to(server), "printer": {"port": printer.port}}
        config = write_settings(folder, sections)
        with Process(folder, "visiting", config, *map(str, checkpoints)) as kiosk:
            readings = [map(float, kiosk.line(_PATIENCE_SECONDS).split()) for _ in checkpoints]
            seconds = kiosk.processor_seconds()
    names = "each file once", "as the system adds it up"
    for name, megabytes in zip(names, zip(*readings, strict=True), strict=True):
        early, late = megabytes[: len(first)], megabytes[len(first) :]
        detail = f"{median(late):.1f} MB; after {few:,} visits {median(early):.1f} MB"
        report(f"Memory after {many:,} visits, {name}", ratio_of(late, early), 1.02, detail)
    print(f"The visits took {seconds:.0f} s of processor time")


if __name__ == "__main__":
    main(*sys.argv[1:])
