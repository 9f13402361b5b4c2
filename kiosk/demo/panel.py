"""The side panel, which stands in for the patron's hands and shows what the devices do."""

import base64
import io
import sys
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PIL import Image
from PySide6.QtCore import Property, QObject, QSize, QTimer, Signal, Slot
from PySide6.QtGui import QGuiApplication

from drivers.printer import Line
from drivers.rfid import decode
from drivers.simulators import Picture, SimulatedTag
from drivers.simulators.loopback import LoopbackDevice
from kiosk.app import Kiosk
from kiosk.config import Settings
from kiosk.demo.catalogue import PIN
from kiosk.demo.console import set_up_console
from kiosk.demo.world import Security, TerminalDriver, World, simulated_world
from kiosk.supervisor.supervisor import Supervisor
from sip_client.settings import ProtocolVersion
from sip_client.simulator.http_server import Dialect

if TYPE_CHECKING:
    from kiosk.demo.camera import SimulatedCamera

_DEMO_WINDOW = Path(__file__).parent / "qml" / "DemoWindow.qml"
_SERVER_DELAY = 0.1
_REFRESH_MILLISECONDS = 100
_TAP_MILLISECONDS = 1000


class _Panel(QObject):
    """The model behind the side panel's QML."""

    delivered = Signal(str, list)
    """A receipt or an e-mail has come: its heading, and its lines."""
    alerted = Signal(str)
    changed = Signal()

    def __init__(self, world: World, security: Security, console: str = "") -> None:
        super().__init__()
        self._console = console
        self._world = world
        self._security = security
        self._pad = world.pcsc_reader if security == "pcsc" else world.pad
        self._switches = _switches(world, security)
        self._off: set[str] = set()
        self._state = self._read_devices()
        world.printer.on_cut = lambda paper: self.delivered.emit(
            "From the printer", [*map(_line, paper)]
        )
        world.mailbox.on_message = lambda to, _subject, text: self.delivered.emit(
            f"E-mail to {to}", [_line(Line(line)) for line in text.splitlines()]
        )
        world.hook.on_alert = self.alerted.emit
        timer = QTimer(self, interval=_REFRESH_MILLISECONDS)
        timer.timeout.connect(self._refresh)
        timer.start()

    @Slot(str)
    def scan(self, barcode: str) -> None:
        if self._world.camera:
            self._world.camera.hold_up(barcode)
        elif "Scanner cable" not in self._off:
            self._world.scanner.scan(barcode)

    @Slot(str)
    def tap(self, card: str) -> None:
        """Holds a card on the contactless reader for a moment."""
        self._world.card_field.present(b"\x04" + int(card).to_bytes(6), card)
        QTimer.singleShot(_TAP_MILLISECONDS, self, self._world.card_field.remove)

    @Slot(str)
    def put_down(self, barcode: str) -> None:
        """Puts an item on the pad, or the next part of a set."""
        parts = self._world.tags[barcode]
        if tag := next((tag for tag in parts if tag not in self._pad.tags), None):
            self._pad.put(tag)
            if self._security == "pcsc":
                parts.sort(key=lambda part: part is tag)  # Each is lifted before the next comes.
        self._refresh()

    @Slot()
    def put_down_blank_tag(self) -> None:
        """Swaps whatever lies on the pad for a new tag."""
        self.lift("")
        self._world.pad.put(self._world.blank_tag())
        self._refresh()

    @Slot(str)
    def lift(self, uid: str) -> None:
        """Lifts one tag off the pad, or all of them if `uid` is empty."""
        self._pad.lift(*(tag for tag in self._pad.tags if uid in ("", tag.uid)))
        self._refresh()

    @Slot(bool)
    def present_bank_card(self, approve: bool) -> None:
        if self._world.terminal.asking_for is not None:
            self._world.terminal.present_card(approve=approve)

    @Slot(str)
    def flip(self, switch: str) -> None:
        self._off ^= {switch}
        self._switches[switch](switch not in self._off)
        self._refresh()

    def _refresh(self) -> None:
        if (state := self._read_devices()) != self._state:
            self._state = state
            self.changed.emit()

    def _read_devices(self) -> dict[str, Any]:
        world = self._world
        on_pad = [
            {
                "uid": tag.uid,
                "name": self._name_of(tag),
                "secured": tag.secured,
            }
            for tag in self._pad.tags
        ]
        secured = {item: all(tag.secured for tag in tags) for item, tags in world.tags.items()}
        return {
            "off": sorted(self._off),
            "onPad": on_pad,
            "secured": secured,
            "pulses": [pulse.channel for pulse in world.relay.pulses],
            "askingFor": str(world.terminal.asking_for or ""),
        }

    def _name_of(self, tag: SimulatedTag) -> str:
        """By what the tag holds now, since staff may have written it."""
        data = decode(bytes(tag.memory), dsfid=tag.dsfid).data
        if data is None:
            return "A blank tag"
        copy = self._world.catalogue.library.copies.get(data.item_id)
        place = f"{data.part}/{data.parts} " if (data.parts or 1) > 1 else ""
        return place + (copy.title if copy else data.item_id)

    def _get_state(self) -> dict[str, Any]:
        return self._state

    def _get_exhibits(self) -> dict[str, Any]:
        catalogue = self._world.catalogue
        return {
            "pin": PIN,
            "console": self._console,
            "security": self._security,
            "switches": list(self._switches),
            "cards": [asdict(card) for card in catalogue.cards],
            "items": [asdict(item) for item in catalogue.items],
        }

    exhibits = Property(dict, _get_exhibits, constant=True)
    now = Property(dict, _get_state, notify=changed)


def _switches(world: World, security: Security) -> dict[str, Callable[[bool], None]]:
    def cable(device: "LoopbackDevice | SimulatedCamera") -> Callable[[bool], None]:
        return lambda on: device.plug_in() if on else device.unplug()

    return {
        "Library system": lambda on: world.server.start() if on else world.server.stop(),
        "Paper": lambda on: setattr(world.printer, "paper_out", not on),
        "Printer cable": cable(world.printer),
        "Scanner cable": cable(world.camera or world.scanner),
        "Terminal cable": cable(world.terminal),
        **({"Pad cable": cable(world.pad)} if security == "tags" else {}),
        **({"Pad cable": cable(world.pcsc_reader)} if security == "pcsc" else {}),
        **({"Strip unit cable": cable(world.relay)} if security == "strips" else {}),
    }


def _line(line: Line) -> dict[str, Any]:
    shown = {"text": line.text, "bold": line.bold, "large": line.large, "centered": line.centered}
    if not isinstance(line, Picture):
        return {**shown, "picture": ""}
    bitmap, file = line.bitmap, io.BytesIO()
    width = max(1, *map(len, bitmap.rows))
    dots = b"".join(row.ljust(width, b"\0") for row in bitmap.rows)
    Image.frombytes("1", (8 * width, len(bitmap.rows)), dots, "raw", "1;I").save(file, "PNG")
    return {
        **shown,
        "picture": f"data:image/png;base64,{base64.b64encode(file.getvalue()).decode()}",
    }


def kiosk_with_panel(world: World, security: Security) -> Kiosk:
    return Kiosk(world.settings(security), scene=_DEMO_WINDOW, panel=_Panel(world, security))


def run_demo(
    application: QGuiApplication,
    size: tuple[int, int] | None,
    protocol: ProtocolVersion,
    security: Security,
    camera: bool = False,
    terminal: TerminalDriver = "zvt",
    http: Dialect | None = None,
) -> None:
    """Runs the kiosk beside its panel, with its console, until the window is closed."""
    room = application.primaryScreen().availableSize().boundedTo(QSize(1920, 1080)) * 0.92
    with simulated_world(_SERVER_DELAY, protocol, terminal, http) as world:
        if camera:
            world.use_a_camera()
        console = set_up_console(world, security)
        print(console.directions, file=sys.stderr)
        panel = _Panel(world, security, console.directions)

        def show(settings: Settings) -> Kiosk:
            kiosk = Kiosk(settings, scene=_DEMO_WINDOW, cameras=world.camera, panel=panel)
            kiosk.window.show_sized(*size or (room.width(), room.height()))
            return kiosk

        Supervisor(application, console.config, show).run()
