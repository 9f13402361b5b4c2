"""Everything around the demo's kiosk, listening on loopback."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any, Literal

from drivers import DeviceError
from drivers.extras import import_extra
from drivers.printer import Line
from drivers.simulators import (
    Acr1552Simulator,
    CardSimulator,
    FeigSimulator,
    PrinterSimulator,
    RelaySimulator,
    ScannerSimulator,
    SimulatedTag,
    TerminalSimulator,
)
from drivers.simulators.stripe_service import StripeSimulator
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
from kiosk.demo.library_system import ils_settings, simulator_of
from kiosk.demo.mailbox import Mailbox
from kiosk.demo.webhook_receiver import WebhookReceiver
from kiosk.journal import Store
from sip_client.settings import ProtocolVersion
from sip_client.simulator.http_server import Dialect

if TYPE_CHECKING:
    from kiosk.demo.camera import SimulatedCamera

_COLUMNS = 32
Security = Literal["tags", "pcsc", "strips", "none"]
TerminalDriver = Literal["zvt", "stripe"]
_TERMINALS: dict[TerminalDriver, type[TerminalSimulator | StripeSimulator]] = {
    "zvt": TerminalSimulator,
    "stripe": StripeSimulator,
}


class World:
    """The simulated library system, devices, mail server and webhook, all running."""

    def __init__(
        self,
        running: ExitStack,
        delay: float,
        protocol: ProtocolVersion,
        terminal: TerminalDriver = "zvt",
        http: Dialect | None = None,
    ) -> None:
        self.catalogue = Catalogue()
        self.data_dir = Path(running.enter_context(TemporaryDirectory(prefix="lendstand-demo-")))
        self.server = running.enter_context(
            simulator_of(self.catalogue.library, delay, protocol, http)
        )
        self.scanner = running.enter_context(ScannerSimulator())
        self.camera: SimulatedCamera | None = None
        self.printer = running.enter_context(PrinterSimulator())
        self.pad = running.enter_context(FeigSimulator(paced=True))
        self.pcsc_reader = running.enter_context(Acr1552Simulator())
        self.relay = running.enter_context(RelaySimulator())
        self.card_field = running.enter_context(CardSimulator())
        self.terminal = _TERMINALS[terminal](self.server.policy.currency)
        running.enter_context(self.terminal)
        self.mailbox = running.enter_context(Mailbox(self.data_dir))
        self.hook = running.enter_context(WebhookReceiver())
        self.tags = {
            item.barcode: self._tags_of(item.barcode, item.parts) for item in self.catalogue.items
        }
        with closing(Store(self.data_dir)) as store:
            store.staff.add(STAFF_NAME, STAFF_CARD, PIN)

    def use_a_camera(self) -> "SimulatedCamera":
        """Makes a camera the scanner of later settings. Raises `DeviceError` if it cannot."""
        from kiosk.ui.sounds import qt_hushed

        import_extra("zxingcpp", "camera")
        try:
            with qt_hushed():
                from kiosk.demo.camera import SimulatedCamera
        except ImportError as error:
            raise DeviceError(f"Qt Multimedia cannot start: {error}") from None
        self.camera = SimulatedCamera()
        return self.camera

    def settings(self, security: Security) -> Settings:
        """The settings of a kiosk that uses these simulators."""
        return Settings.model_validate(self.settings_table(security))

    def settings_table(self, security: Security) -> dict[str, Any]:
        """The same, as they would stand in a file."""
        policy = self.server.policy
        devices: dict[Security, dict[str, Any]] = {
            "tags": {"rfid": {"driver": "feig", "port": self.pad.port}},
            "pcsc": {"rfid": {"driver": "pcsc", "virtual_port": self.pcsc_reader.port}},
            "strips": {
                "strip": {"driver": "relay", "port": self.relay.port, "resensitize_channel": 2}
            },
            "none": {},
        }
        serial = {"driver": "serial", "port": self.scanner.port}
        return {
            "data_dir": str(self.data_dir),
            "ils": ils_settings(self.server),
            "library": {
                "name": policy.library_name,
                "branches": BRANCHES,
                "currency": policy.currency,
            },
            "account": {
                "manage_holds": True,
                "pickup_places": list(BRANCHES),
                "change_pin": True,
                "change_contact": True,
                "languages": ["en", "es", "fr", "pl", "ar"],
                "registration": True,
            },
            "scanner": {
                **({"driver": "camera"} if self.camera else serial),
                "card_pattern": CARD_PATTERN,
                "item_pattern": ITEM_PATTERN,
            },
            "card_reader": {"port": self.card_field.port, "read": "ndef"},
            "printer": {"port": self.printer.port, "columns": _COLUMNS},
            "mail": self.mailbox.settings,
            "monitoring": {
                "webhook": self.hook.url,
                "name": "Entrance hall",
                "offline_minutes": 1,
            },
            "payments": {"enabled": True, "top_ups": [5, 10, 20]},
            "terminal": self._terminal_section(),
            "offline": {"enabled": True, "patrons": "any"},
            **devices[security],
        }

    def _terminal_section(self) -> dict[str, str]:
        if isinstance(self.terminal, StripeSimulator):
            return self.terminal.settings
        return {"port": self.terminal.port}

    def blank_tag(self) -> SimulatedTag:
        return SimulatedTag("", model="blank", secured=False)

    def _tags_of(self, barcode: str, parts: int) -> list[SimulatedTag]:
        copy = self.catalogue.library.copies.get(barcode)
        secured = copy is None or copy.loan is None
        numbers = range(1, parts + 1)
        return [SimulatedTag(barcode, part=part, parts=parts, secured=secured) for part in numbers]


@contextmanager
def simulated_world(
    delay: float,
    protocol: ProtocolVersion,
    terminal: TerminalDriver = "zvt",
    http: Dialect | None = None,
) -> Iterator[World]:
    with ExitStack() as running:
        yield World(running, delay, protocol, terminal, http)


def paper_as_text(paper: Sequence[Line]) -> str:
    return "\n".join(
        line.text.center(_COLUMNS).rstrip() if line.centered else line.text for line in paper
    )
