"""ESC/POS printers. python-escpos renders; the link is ours, because its own can hang."""

import time
from collections.abc import Mapping, Sequence
from contextlib import suppress

from drivers.errors import DeviceError
from drivers.printer.bitmap import Bitmap, Typesetter
from drivers.printer.dialogue import Dialogue
from drivers.printer.layout import Line
from drivers.printer.port import Port
from drivers.printer.rendering import Piece, Renderer
from drivers.printer.status import PrinterState

CODE_PAGES: Mapping[str, int] = {
    "CP437": 0,
    "CP850": 2,
    "CP1252": 16,
    "CP866": 17,
    "CP852": 18,
    "CP858": 19,
}
"""The code pages that nearly every printer has, by Epson's numbers."""

SINGLE_BYTE_PAGES = (
    *CODE_PAGES,
    "CP737",
    "CP857",
    "CP1250",
    "CP1251",
    "CP1253",
    "CP1254",
    "CP1257",
)
"""The pages that can be chosen: one byte and one column to a character, left to right."""

_FONT_A_DOTS, _WIDEST_USUAL_DOTS = 12, 576
_POLL_SECONDS = 0.05
_PIECE_TIMEOUTS = 10
# For a printer that does not say how far it has got: 200 mm a second, and time for the cut.
_DOTS_PER_SECOND = 1600
_CUT_SECONDS = 0.3
_DOUBT_SECONDS = 30


class CutShort(DeviceError):
    """The job was begun, and may not have been finished. The rest of it is withdrawn."""


def renderer_for(
    columns: int, code_pages: Mapping[str, int], typesetter: Typesetter | None, dots: int | None
) -> Renderer:
    small_font = columns * _FONT_A_DOTS > (dots or _WIDEST_USUAL_DOTS)
    return Renderer(columns, code_pages, typesetter, small_font)


class EscPosPrinter:
    """A `Printer` that speaks ESC/POS.

    `timeout` is how long an idle printer may take to answer. The small font is used where the
    columns would not otherwise fit the paper's `dots`.
    """

    def __init__(
        self,
        port: str,
        *,
        columns: int,
        baud: int = 9600,
        code_pages: Mapping[str, int] = CODE_PAGES,
        typesetter: Typesetter | None = None,
        ask_status: bool = True,
        timeout: float = 1.0,
        dots: int | None = None,
    ) -> None:
        self._port = Port(port, baud, 2 * timeout)
        self._dialogue = Dialogue(self._port, timeout)
        self._renderer = renderer_for(columns, code_pages, typesetter, dots)
        self._ask_status = ask_status
        self._timeout = timeout
        self._owes_clear = False
        self._maybe_printing_until = 0.0

    def status(self) -> PrinterState:
        try:
            return self._find_state()
        except DeviceError:
            return PrinterState.UNREACHABLE
        finally:
            self._release()

    def check(self) -> None:
        try:
            self._require(self._find_state())
        finally:
            self._release()

    def print(self, lines: Sequence[Line | Bitmap]) -> None:
        pieces = self._renderer.pieces(lines)
        try:
            self._require(self._find_state())
            try:
                self._send(pieces)
            except DeviceError as error:
                self._withdraw()
                raise CutShort(f"{error}, so the printing was cut short") from error
        finally:
            self._release()

    def render(self, lines: Sequence[Line | Bitmap]) -> bytes:
        return b"".join(piece.data for piece in self._renderer.pieces(lines))

    def close(self) -> None:
        if self._owes_clear:
            self._withdraw()
        self._port.close()

    def _find_state(self) -> PrinterState:
        """Asks for the state. Raises `DeviceError` only if the port does not open."""
        # A link that was kept may lead to a printer that has since been plugged in again.
        for _attempt in range(2 if self._port.is_open else 1):
            self._port.open()
            try:
                return self._ask() if self._ask_status else self._assume_ready()
            except DeviceError:
                self._abandon()
        return PrinterState.UNKNOWN

    def _ask(self) -> PrinterState:
        if self._owes_clear and self._dialogue.clear():
            self._owes_clear = False
        state = self._dialogue.state()
        if not state.can_print and time.monotonic() < self._maybe_printing_until:
            self._maybe_printing_until = 0.0
            self._owes_clear = not self._dialogue.clear()
        elif state is not PrinterState.UNKNOWN:
            self._owes_clear = False  # The questions got there, so what went before them did.
        if state is PrinterState.UNKNOWN:
            self._port.discard_unsent()
        return state

    def _assume_ready(self) -> PrinterState:
        if self._port.is_serial:
            self._port.read(0)  # Fails if the line has gone.
        if self._owes_clear:
            self._dialogue.clear(wait=False)
            self._owes_clear = False
        return PrinterState.READY

    def _require(self, state: PrinterState) -> None:
        if not state.can_print:
            raise DeviceError(
                f"{self._port.name}: the printer's state is {state.replace('_', ' ')}"
            )

    def _send(self, pieces: Sequence[Piece]) -> None:
        """Sends a job piece by piece, since not every printer can be made to clear its buffer."""
        if not self._ask_status:
            self._port.write(b"".join(piece.data for piece in pieces))
            return
        self._require(self._dialogue.send(marked=True))
        self._dialogue.await_mark(_POLL_SECONDS)
        if self._dialogue.mark_reached:
            for piece in pieces:
                self._send_confirmed(piece)
        else:
            self._send_by_the_clock(pieces)

    def _send_confirmed(self, piece: Piece) -> None:
        self._require(self._dialogue.send(piece.data, marked=True))
        deadline = time.monotonic() + self._timeout * _PIECE_TIMEOUTS
        while not self._dialogue.mark_reached:
            if time.monotonic() > deadline:
                raise DeviceError(f"{self._port.name}: the printer has stalled")
            self._dialogue.await_mark(_POLL_SECONDS)
            self._require(self._dialogue.send())

    def _send_by_the_clock(self, pieces: Sequence[Piece]) -> None:
        for piece in pieces:
            printed_by = time.monotonic() + piece.dots / _DOTS_PER_SECOND
            self._require(self._dialogue.send(piece.data))
            time.sleep(max(0, printed_by - time.monotonic()))
        time.sleep(_CUT_SECONDS)
        self._require(self._dialogue.send())
        self._maybe_printing_until = time.monotonic() + _DOUBT_SECONDS

    def _withdraw(self) -> None:
        """Clears the rest of a job out of the printer: now, or else first thing next time."""
        self._owes_clear, self._maybe_printing_until = True, 0.0
        if self._port.is_serial:
            self._port.discard_unsent()
        with suppress(DeviceError):
            if self._ask_status:
                self._ask()
        if self._owes_clear:
            self._abandon()

    def _abandon(self) -> None:
        self._port.discard_unsent()
        self._port.close()

    def _release(self) -> None:
        """Closes the link between jobs, unless it is better kept.

        A network printer serves one client, and may end a job only when that one hangs up.

        Other links are kept, since closing a serial line drops DTR, unless opening them is the only
        way to tell that the printer is there.
        """
        if self._port.is_network or not (self._ask_status or self._port.is_serial):
            self._port.close()
