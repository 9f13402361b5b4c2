"""A Lendstand driver for printers that take plain text, such as a dot-matrix printer."""

from collections.abc import Sequence
from contextlib import closing, suppress
from dataclasses import replace

from pydantic import Field

from drivers import DeviceError
from drivers.links import Link, open_link
from drivers.printer import Bitmap, CutShort, Line, PrinterState, wrap
from kiosk.config import fields
from kiosk.config.device_sections import PrinterSection
from kiosk.config.drivers import Driver, DriverContext
from kiosk.devices.udev import port_matches

_TIMEOUT = 2.0


class TextPrinterSettings(PrinterSection):
    port: fields.DevicePort = Field(description="Where the printer is, such as `/dev/usb/lp0`")
    baud: fields.Baud = Field(default=9600, description="Its speed on a serial line")
    encoding: fields.Encoding = Field(
        default="cp437", description="Its character set, which its manual gives"
    )
    feed_lines: int = Field(
        default=4, ge=0, le=20, description="Blank lines that bring a receipt past the tear bar"
    )


class TextPrinter:
    """A `drivers.printer.Printer`. It cannot ask about paper, and leaves pictures out."""

    def __init__(self, settings: TextPrinterSettings) -> None:
        self._settings = settings
        self._link: Link | None = None

    def status(self) -> PrinterState:
        try:
            self.check()
        except DeviceError:
            return PrinterState.UNREACHABLE
        return PrinterState.READY

    def check(self) -> None:
        self._open()

    def print(self, lines: Sequence[Line | Bitmap]) -> None:
        rows = [row for line in lines if isinstance(line, Line) for row in self._rows(line)]
        text = "".join(f"{row}\r\n" for row in rows + [""] * self._settings.feed_lines)
        link = self._open()
        try:
            link.write(text.encode(self._settings.encoding, "replace"), _TIMEOUT)
        except DeviceError as error:
            self.close()
            raise CutShort(str(error)) from error

    def close(self) -> None:
        link, self._link = self._link, None
        if link:
            with suppress(DeviceError):
                link.close()

    def _open(self) -> Link:
        try:
            if self._link is None:
                port, baud = self._settings.port, self._settings.baud
                self._link = open_link(port, baud=baud, timeout=_TIMEOUT)
            self._link.read(0)  # This fails if the printer has gone.
        except DeviceError:
            self.close()
            raise
        return self._link

    def _rows(self, line: Line) -> list[str]:
        columns = self._settings.columns
        rows = [row.text for row in wrap(replace(line, large=False), columns)]
        return [row.center(columns).rstrip() for row in rows] if line.centered else rows


def check(settings: TextPrinterSettings, _context: DriverContext) -> str:
    with closing(TextPrinter(settings)) as printer:
        printer.check()
    return f"{settings.port} opens, and takes plain text"


DRIVER = Driver(
    title="A printer that takes plain text",
    settings=TextPrinterSettings,
    build=lambda settings, _context: TextPrinter(settings),
    check=check,
    udev=lambda settings: port_matches(settings.port),
)
