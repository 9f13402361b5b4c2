"""Everything around the demo's kiosk, listening on loopback."""

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from drivers.printer import Line
from drivers.simulators import PrinterSimulator, ScannerSimulator
from kiosk.config import Settings
from kiosk.demo.catalogue import (
    BRANCHES,
    CARD_PATTERN,
    ITEM_PATTERN,
    PIN,
    STAFF_CARD,
    STAFF_NAME,
    Catalogue,
)
from kiosk.journal import Store
from sip_client.settings import ProtocolVersion
from sip_client.simulator import Policy, Simulator
from sip_client.simulator.habits import Habits
from sip_client.simulator.server import HOST

COLUMNS = 32


@dataclass(frozen=True)
class World:
    catalogue: Catalogue
    server: Simulator
    scanner: ScannerSimulator
    printer: PrinterSimulator
    data_dir: Path

    def settings(self) -> Settings:
        policy = self.server.policy
        return Settings.model_validate(
            {
                "data_dir": str(self.data_dir),
                "ils": {
                    "host": HOST,
                    "port": self.server.port,
                    "transport": "tcp",
                    "protocol": policy.protocol,
                    "user": policy.user,
                    "password": policy.password,
                    "quirks": {"no_block_forces": True},
                },
                "library": {"name": policy.library_name, "branches": BRANCHES},
                "scanner": {
                    "driver": "serial",
                    "port": self.scanner.port,
                    "card_pattern": CARD_PATTERN,
                    "item_pattern": ITEM_PATTERN,
                },
                "printer": {"port": self.printer.port, "columns": COLUMNS},
                "offline": {"enabled": True, "patrons": "any"},
            }
        )


@contextmanager
def simulated_world(delay: float, protocol: ProtocolVersion) -> Iterator[World]:
    catalogue = Catalogue()
    policy = Policy(protocol, Habits(obeys_no_block=True), staff={STAFF_NAME: PIN})
    with (
        TemporaryDirectory(prefix="lendstand-demo-") as folder,
        Simulator(catalogue.library, policy, delay=delay) as server,
        ScannerSimulator() as scanner,
        PrinterSimulator() as printer,
    ):
        with closing(Store(Path(folder))) as store:
            store.staff.add(STAFF_NAME, STAFF_CARD, PIN)
        yield World(catalogue, server, scanner, printer, Path(folder))


def paper_as_text(paper: Sequence[Line]) -> str:
    return "\n".join(
        line.text.center(COLUMNS).rstrip() if line.centered else line.text for line in paper
    )
