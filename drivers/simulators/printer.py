"""An ESC/POS printer that keeps what it prints."""

import re
import socket
from collections.abc import Callable
from dataclasses import replace

from drivers.printer import CODE_PAGES, Line
from drivers.simulators.loopback import LoopbackDevice

Paper = tuple[Line, ...]

_ENCODINGS = {number: name for name, number in CODE_PAGES.items()}
_TOKEN = re.compile(rb"(\x1b@|\n)|(\x1b[!Eadt]|\x1dV)(.)|([^\x00-\x1f\x7f]+)|(.)", re.DOTALL)
_DOUBLE_WIDTH = 0x20
_EMPHASIZED = 0x08


class PrinterSimulator(LoopbackDevice):
    def __init__(self, on_cut: Callable[[Paper], None] | None = None) -> None:
        super().__init__()
        self.papers: list[Paper] = []
        self.on_cut = on_cut

    def _serve(self, peer: socket.socket) -> None:
        job = b"".join(iter(lambda: peer.recv(4096), b""))
        for paper in read_job(job):
            self.papers.append(paper)
            if self.on_cut:
                self.on_cut(paper)


def read_job(job: bytes) -> list[Paper]:
    """Each piece of paper that these bytes would cut off. An unknown command is an error."""
    papers: list[Paper] = []
    lines: list[Line] = []
    line, encoding = Line(), "CP437"
    for bare, command, argument, text, stray in _TOKEN.findall(job):
        if stray:
            raise ValueError(f"the printer does not know the command that starts {stray!r}")
        match bare or command:
            case b"\x1b@":
                line, encoding = Line(), "CP437"
            case b"\n":
                lines.append(line)
                line = replace(line, text="")
            case b"\x1b!":
                mode = argument[0]
                line = replace(line, large=mode & _DOUBLE_WIDTH > 0, bold=mode & _EMPHASIZED > 0)
            case b"\x1bE":
                line = replace(line, bold=argument[0] == 1)
            case b"\x1ba":
                line = replace(line, centered=argument[0] == 1)
            case b"\x1bt":
                encoding = _ENCODINGS[argument[0]]
            case b"\x1dV":
                papers.append(tuple(lines))
                lines = []
            case _:
                line = replace(line, text=line.text + text.decode(encoding))
    return papers
