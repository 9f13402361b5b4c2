"""An ESC/POS printer that keeps what it prints. When it stops, the rest waits in its buffer."""

import re
import socket
import threading
from collections.abc import Callable
from contextlib import suppress

from drivers.simulators.loopback import LoopbackDevice
from drivers.simulators.print_head import RASTER, REAL_TIME, Paper, PrintHead, first_command

_REAL_TIME = re.compile(REAL_TIME, re.DOTALL)
_LONGEST_REAL_TIME = 10
_NOISE = b"\xff\x12\xa5"


class _Fault:
    """A switch that stops the printer, which carries on once none is set."""

    def __set_name__(self, _owner: type, name: str) -> None:
        self._name = name

    def __get__(self, printer: "PrinterSimulator", _owner: type) -> bool:
        return self._name in printer._faults

    def __set__(self, printer: "PrinterSimulator", on: bool) -> None:
        printer._switch(self._name, on)


class PrinterSimulator(LoopbackDevice):
    paper_out = _Fault()
    cover_open = _Fault()
    cutter_error = _Fault()
    offline = _Fault()

    def __init__(self, on_cut: Callable[[Paper], None] | None = None) -> None:
        super().__init__()
        self.papers: list[Paper] = []
        self.scraps: list[Paper] = []
        """What had come out, uncut, each time that it stopped or was cleared."""
        self.on_cut = on_cut
        self.paper_low = False
        self.silent = False
        """It prints, and answers nothing."""
        self.noisy = False
        self.basic = False
        """It answers DLE EOT alone, and cannot be cleared."""
        self.lines_left: int | None = None
        """Sets `paper_out` at the line after these, and goes back to None."""
        self._faults: set[str] = set()
        self._head = PrintHead()
        self._buffer = b""
        self._unscanned = b""
        self._lock = threading.RLock()

    def _serve(self, peer: socket.socket) -> None:
        peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        while data := peer.recv(4096):
            with self._lock:
                self._receive(data)

    def _receive(self, data: bytes) -> None:
        """Real-time commands are obeyed wherever they are, even inside an image."""
        seen, stream = len(self._unscanned), self._unscanned + data
        scanned = 0
        for found in _REAL_TIME.finditer(stream):
            self._buffer += stream[seen : found.end()]
            seen = scanned = found.end()
            self._work()
            self._obey_at_once(found[0])
        self._buffer += stream[seen:]
        self._unscanned = stream[scanned:][-_LONGEST_REAL_TIME:]
        self._work()

    def _obey_at_once(self, command: bytes) -> None:
        if command.startswith(b"\x10\x04"):
            self._say(bytes([0x12 | self._status_bits(command[2])]))
        elif self.basic:
            return
        elif command.startswith(b"\x10\x14"):
            self._clear()
            self._say(b"\x37\x25\x00")
        elif command == b"\x10\x05\x02" and self.cutter_error:
            self._clear()

    def _status_bits(self, question: int) -> int:
        return {
            1: 0x08 * bool(self._faults),
            2: 0x04 * self.cover_open | 0x20 * self.paper_out | 0x40 * self.cutter_error,
            3: 0x08 * self.cutter_error,
            4: 0x0C * self.paper_low | 0x6C * self.paper_out,
        }.get(question, 0)

    def _work(self) -> None:
        while command := first_command(self._buffer):
            if self.lines_left is not None and not self._faults and _takes_paper(command):
                self.lines_left -= 1
                if self.lines_left < 0:
                    self.lines_left, self.paper_out = None, True
            if self._faults and not _REAL_TIME.match(command):
                return
            self._buffer = self._buffer[len(command) :]
            if command.startswith(b"\x1dr") and not self.basic:
                self._say(bytes([0x03 * self.paper_low]))
            elif (paper := self._head.obey(command)) is not None:
                self.papers.append(paper)
                if self.on_cut:
                    self.on_cut(paper)

    def _switch(self, fault: str, on: bool) -> None:
        with self._lock:
            if on:
                self._faults.add(fault)
                self._tear_off()
            else:
                self._faults.discard(fault)
                self._work()

    def _clear(self) -> None:
        self._buffer = b""
        self._tear_off()

    def _tear_off(self) -> None:
        if scrap := self._head.tear_off():
            self.scraps.append(scrap)

    def _say(self, answer: bytes) -> None:
        if (peer := self._peer) and not self.silent:
            with suppress(OSError):
                peer.sendall(_NOISE if self.noisy else answer)


def _takes_paper(command: bytes) -> bool:
    return command.startswith((b"\n", RASTER))
