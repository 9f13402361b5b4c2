"""The side panel, which stands in for the patron's hands and shows the printer's paper."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from PySide6.QtCore import Property, QObject, QSize, Signal, Slot
from PySide6.QtGui import QGuiApplication

from kiosk.app import Kiosk
from kiosk.demo.catalogue import PIN
from kiosk.demo.world import World, simulated_world
from kiosk.ui.application import run_until_stopped
from sip_client.settings import ProtocolVersion

_DEMO_WINDOW = Path(__file__).parent / "qml" / "DemoWindow.qml"
_SERVER_DELAY = 0.1


class Panel(QObject):
    printed = Signal(list)

    def __init__(self, world: World) -> None:
        super().__init__()
        self._world = world
        world.printer.on_cut = lambda paper: self.printed.emit([asdict(line) for line in paper])

    @Slot(str)
    def scan(self, barcode: str) -> None:
        self._world.scanner.scan(barcode)

    @Slot(bool)
    def switch_server(self, up: bool) -> None:
        server = self._world.server
        server.stop()
        if up:
            server.start()

    def _get_exhibits(self) -> dict[str, Any]:
        catalogue = self._world.catalogue
        return {
            "pin": PIN,
            "cards": [asdict(card) for card in catalogue.cards],
            "items": [asdict(item) for item in catalogue.items],
        }

    exhibits = Property(dict, _get_exhibits, constant=True)


def kiosk_with_panel(world: World) -> Kiosk:
    return Kiosk(world.settings(), scene=_DEMO_WINDOW, panel=Panel(world))


def run_demo(
    application: QGuiApplication, size: tuple[int, int] | None, protocol: ProtocolVersion
) -> None:
    with simulated_world(_SERVER_DELAY, protocol) as world, kiosk_with_panel(world) as kiosk:
        room = application.primaryScreen().availableSize().boundedTo(QSize(1920, 1080)) * 0.92
        kiosk.window.show_sized(*size or (room.width(), room.height()))
        run_until_stopped(application)
