"""Receipt printers: the `Printer` interface, its ESC/POS driver, and the layout of lines.

It uses the shared modules of `drivers`, and no other kind of device.
"""

from collections.abc import Sequence
from typing import Protocol

from drivers.printer.bitmap import Bitmap, Typesetter
from drivers.printer.escpos import CODE_PAGES, CutShort, EscPosPrinter
from drivers.printer.layout import Line, text_width, wrap
from drivers.printer.status import PrinterState

__all__ = [
    "CODE_PAGES",
    "Bitmap",
    "CutShort",
    "EscPosPrinter",
    "Line",
    "Printer",
    "PrinterState",
    "Typesetter",
    "text_width",
    "wrap",
]


class Printer(Protocol):
    """A receipt printer, used from one thread."""

    def status(self) -> PrinterState:
        """Asks the printer for its state. Never raises."""
        ...

    def check(self) -> None:
        """Raises `DeviceError`, with the reason, unless it can print."""
        ...

    def print(self, lines: Sequence[Line | Bitmap]) -> None:
        """Prints the lines, wrapped to the paper's width, and cuts.

        Raises `CutShort` if it stopped part of the way, and `DeviceError` if it never began.
        """
        ...

    def close(self) -> None:
        """Lets go of the port, until the next call."""
        ...
