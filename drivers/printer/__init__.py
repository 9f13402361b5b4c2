"""Receipt printers."""

from collections.abc import Sequence
from typing import Protocol

from drivers.printer.escpos import CODE_PAGES, EscPosPrinter
from drivers.printer.layout import Line, text_width, wrap

__all__ = ["CODE_PAGES", "EscPosPrinter", "Line", "Printer", "text_width", "wrap"]


class Printer(Protocol):
    """Both methods raise `DeviceError`."""

    def check(self) -> None:
        """Returns if the printer can be reached."""
        ...

    def print(self, lines: Sequence[Line]) -> None:
        """Prints the lines, wrapped to the paper's width, and cuts."""
        ...
