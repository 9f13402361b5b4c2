"""Questions to an ESC/POS printer. Its answers do not say which question they belong to."""

import time

from drivers.printer.port import Port
from drivers.printer.status import PrinterState, Question, find_state, is_answer

_ASK = b"\x10\x04"  # DLE EOT, which is answered at once, ahead of whatever waits to be printed.
_MARK = b"\x1dr\x01"  # GS r, which is answered in its turn, after whatever came before it.
# DLE ENQ 2 works only after an error such as a jam. DLE DC4 8 always does, where it is known.
_CLEAR = b"\x10\x05\x02" + b"\x10\x14\x08\x01\x03\x14\x01\x06\x02\x08"
_CLEARED = b"\x37\x25\x00"
_FLOW_CONTROL = b"\x11\x13"
_NOT_IN_A_MARKS_ANSWER = 0x90
_BUSY_FACTOR = 3  # Cheap printers answer nothing while the paper moves.


class Dialogue:
    """Asks a printer for its state, and keeps its answers matched to the questions.

    A mark is a GS r command, which is answered once all before it has been printed. Every method
    raises `DeviceError` if the link fails.
    """

    def __init__(self, port: Port, timeout: float) -> None:
        self._port = port
        self._timeout = timeout
        self._in_step = True
        self.mark_reached = False

    def state(self) -> PrinterState:
        if not (self._in_step or self._get_in_step()):
            return PrinterState.UNKNOWN
        return find_state(lambda question: self._ask(question, b"", self._timeout))

    def send(self, data: bytes = b"", *, marked: bool = False) -> PrinterState:
        """Sends data, and a mark if `marked`, and returns the state once they have arrived."""
        if marked:
            data, self.mark_reached = data + _MARK, False
        waiting = [data]  # It goes with the first question: TCP would delay a second small write.
        return find_state(
            lambda question: self._ask(
                question, waiting.pop() if waiting else b"", self._timeout * _BUSY_FACTOR
            )
        )

    def await_mark(self, seconds: float) -> None:
        if not self.mark_reached:
            self._hear(seconds)

    def clear(self, *, wait: bool = True) -> bool:
        """Empties the printer's buffers. True if it says that it has."""
        self._port.write(_CLEAR)
        heard, deadline = b"", time.monotonic() + self._timeout
        while wait and _CLEARED not in heard and (left := deadline - time.monotonic()) > 0:
            heard = heard[-len(_CLEARED) :] + self._port.read(left)
        return _CLEARED in heard

    def _ask(self, question: Question, after: bytes, timeout: float) -> int | None:
        self._hear(0)
        self._port.write(after + _ASK + bytes([question]))
        heard, deadline = b"", time.monotonic() + timeout + self._port.seconds_to_send(after)
        while not heard and (left := deadline - time.monotonic()) > 0:
            heard = self._hear(left)
        self._in_step = is_answer(heard)
        return heard[0] if self._in_step else None

    def _get_in_step(self) -> bool:
        """Waits for the printer to answer and then fall silent, so that no late answer is left."""
        self._hear(0)
        self._port.write(_ASK + bytes([Question.PAPER]))
        if not self._port.read(self._timeout):
            return False
        deadline = time.monotonic() + self._timeout
        while self._port.read(self._timeout):
            if time.monotonic() > deadline:
                return False
        return True

    def _hear(self, timeout: float) -> bytes:
        """What arrives, less flow control and the answers to marks."""
        heard = self._port.read(timeout).translate(None, _FLOW_CONTROL)
        rest = bytes(byte for byte in heard if byte & _NOT_IN_A_MARKS_ANSWER)
        self.mark_reached |= rest != heard
        return rest
