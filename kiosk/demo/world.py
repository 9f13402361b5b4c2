"""Everything around the demo's kiosk, listening on loopback."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from drivers.printer import Line
from drivers.simulators import PrinterSimulator, ScannerSimulator
from kiosk.config import Settings
from kiosk.demo.catalogue import BRANCHES, CARD_PATTERN, ITEM_PATTERN, Catalogue
from sip_client.settings import ProtocolVersion
from sip_client.simulator import Policy, Simulator
from sip_client.simulator.server import HOST

COLUMNS = 32


@dataclass(frozen=True)
class World:
    catalogue: Catalogue
    server: Simulator
    scanner: ScannerSimulator
    printer: PrinterSimulator

    def settings(self) -> Settings:
        policy = self.server.policy
        return Settings.model_validate(
            {
                "ils": {
                    "host": HOST,
                    "port": self.server.port,
                    "transport": "tcp",
                    "protocol": policy.protocol,
                    "user": policy.user,
                    "password": policy.password,
                },
                "library": {"name": policy.library_name, "branches": BRANCHES},
                "scanner": {
                    "driver": "serial",
                    "port": self.scanner.port,
                    "card_pattern": CARD_PATTERN,
                    "item_pattern": ITEM_PATTERN,
                },
                "printer": {"port": self.printer.port, "columns": COLUMNS},
            }
        )


@contextmanager
def simulated_world(delay: float, protocol: ProtocolVersion) -> Iterator[World]:
    catalogue = Catalogue()
    with (
        Simulator(catalogue.library, Policy(protocol), delay=delay) as server,
        ScannerSimulator() as scanner,
        PrinterSimulator() as printer,
    ):
        yield World(catalogue, server, scanner, printer)


def paper_as_text(paper: Sequence[Line]) -> str:
    return "\n".join(
        line.text.center(COLUMNS).rstrip() if line.centered else line.text for line in paper
    )
