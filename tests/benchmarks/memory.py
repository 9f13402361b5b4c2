"""Memory after 5,000 visits through the real screens, beside memory after 500."""

import sys

from drivers.simulators import PrinterSimulator
from sip_client.simulator import Account, Copy, Library, Simulator
from tests.benchmarks.figures import folder_on_disk, report
from tests.benchmarks.process import Process, connection_to, write_settings
from tests.benchmarks.visiting import CARDS, ITEMS, PIN

_PATIENCE_SECONDS = 3600


def main(visits="5000"):
    many, few = int(visits), int(visits) // 10
    accounts = [Account(card, f"Patron {card}", PIN) for card in CARDS]
    library = Library(accounts, [Copy(item, f"Winter Bees, part {item}") for item in ITEMS])
    with Simulator(library) as server, PrinterSimulator() as printer, folder_on_disk() as folder:
        sections = {"ils": connection_to(server), "printer": {"port": printer.port}}
        config = write_settings(folder, sections)
        with Process(folder, "visiting", config, str(few), str(many)) as kiosk:
            early, late = (float(kiosk.line(_PATIENCE_SECONDS)) for _ in range(2))
    detail = f"{late:.1f} MB; after {few:,} visits {early:.1f} MB"
    report(f"Memory after {many:,} visits", late / early, 1.05, detail)


if __name__ == "__main__":
    main(*sys.argv[1:])
