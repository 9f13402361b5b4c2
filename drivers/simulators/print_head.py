"""What ESC/POS commands put on paper."""

import re
from dataclasses import dataclass, field, replace

from drivers.printer import CODE_PAGES, Bitmap, Line

REAL_TIME = rb"\x10[\x04\x05].|\x10\x14\x08\x01\x03\x14\x01\x06\x02\x08"
RASTER = b"\x1dv0\0"

_ENCODINGS = {number: name for name, number in CODE_PAGES.items()}
_COMMAND = re.compile(
    REAL_TIME + rb"|\x1b@|\n|\x1c\.|\x1b[!EMadt].|\x1d[Vr].|\x1dv0\0....|[^\x00-\x1f\x7f]+",
    re.DOTALL,
)
_UNFINISHED = re.compile(
    rb"\x10([\x04\x05]|\x14.{,7})?|\x1c|\x1b[!EMadt]?|\x1d([Vr]|v.{,5})?", re.DOTALL
)
_RASTER_HEADER = 8
_DOUBLE_WIDTH = 0x20
_EMPHASIZED = 0x08
_FONT_B = 0x01


@dataclass(frozen=True, slots=True)
class Picture(Line):
    """Images that follow one another, as one line of the paper."""

    text: str = "[image]"
    bitmap: Bitmap = field(default_factory=Bitmap)


Paper = tuple[Line, ...]


def first_command(data: bytes) -> bytes:
    """The first command in the data, or nothing if it is not whole. An unknown one is an error."""
    if not (found := _COMMAND.match(data)):
        if data and not _UNFINISHED.fullmatch(data):
            raise ValueError(f"the printer does not know the command that starts {data[:2]!r}")
        return b""
    length = found.end()
    if data.startswith(RASTER):
        length += int.from_bytes(data[4:6], "little") * int.from_bytes(data[6:8], "little")
    return data[:length] if length <= len(data) else b""


class PrintHead:
    """Carries out commands, and keeps the lines that they print until the cut."""

    def __init__(self, *, starts_in_chinese: bool = False) -> None:
        self.fonts: set[str] = set()
        """The fonts that text has been printed in."""
        self._starts_in_chinese = self._in_chinese = starts_in_chinese
        self._font = "A"
        self._printed: list[Line] = []
        self._line, self._encoding = Line(), "CP437"

    def obey(self, command: bytes) -> Paper | None:
        """Carries out one command. Returns the paper, if the command cuts it off."""
        line, argument = self._line, command[-1]
        match command[:2]:
            case b"\x1b@":
                line, self._encoding = Line(), "CP437"
                self._font, self._in_chinese = "A", self._starts_in_chinese
            case b"\x1c.":
                self._in_chinese = False
            case b"\x1bM":
                self._font = "B" if argument & _FONT_B else "A"
            case b"\n":
                self._printed.append(line)
                line = replace(line, text="")
            case b"\x1b!":
                large, bold = argument & _DOUBLE_WIDTH > 0, argument & _EMPHASIZED > 0
                line = replace(line, large=large, bold=bold)
                self._font = "B" if argument & _FONT_B else "A"
            case b"\x1bE":
                line = replace(line, bold=argument == 1)
            case b"\x1ba":
                line = replace(line, centered=argument == 1)
            case b"\x1bt":
                self._encoding = _ENCODINGS[argument]
            case b"\x1dv":
                self._draw(int.from_bytes(command[4:6], "little"), command[_RASTER_HEADER:])
            case b"\x1dV":
                return self.tear_off()
            case start if start >= b" ":
                text = command.decode("gbk" if self._in_chinese else self._encoding, "replace")
                line = replace(line, text=line.text + text)
                self.fonts.add(self._font)
        self._line = line
        return None

    def tear_off(self) -> Paper:
        paper, self._printed = tuple(self._printed), []
        return paper

    def _draw(self, width: int, data: bytes) -> None:
        rows = tuple(data[start : start + width] for start in range(0, len(data), width))
        if self._printed and isinstance(above := self._printed[-1], Picture):
            rows = above.bitmap.rows + rows
            self._printed.pop()
        self._printed.append(Picture(bitmap=Bitmap(rows)))


def read_job(job: bytes, head: PrintHead | None = None) -> list[Paper]:
    """Each piece of paper that these bytes would cut off."""
    head, papers = head or PrintHead(), []
    while command := first_command(job):
        job = job[len(command) :]
        if (paper := head.obey(command)) is not None:
            papers.append(paper)
    return papers
