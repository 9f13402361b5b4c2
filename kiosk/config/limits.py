"""The limits on the files that people give the kiosk. Each is far above real use."""

import os
import stat
from dataclasses import dataclass
from pathlib import Path
from typing import IO

MB = 1_000_000


class TooLarge(ValueError):
    """Something is past a limit. The text follows the file's name, and names the limit."""


@dataclass(frozen=True)
class Limit:
    """The greatest size of one kind of file."""

    kind: str
    megabytes: int
    fix: str = "Check that it is the right file"

    @property
    def size(self) -> int:
        return self.megabytes * MB

    def check(self, size: int, verb: str = "is") -> None:
        if size > self.size:
            raise self.exceeded(verb)

    def exceeded(self, verb: str) -> TooLarge:
        limit = f"{self.megabytes} MB, the limit for {self.kind}"
        return TooLarge(f"{verb} more than {limit}. {self.fix}")

    def check_file(self, file: IO[bytes]) -> None:
        """Takes nothing from a pipe, which can be read only once."""
        status = os.fstat(file.fileno())
        if not stat.S_ISREG(status.st_mode) and file.seekable():  # A device tells no size.
            self.check(len(file.read(self.size + 1)))
        self.check(status.st_size)

    def read(self, path: Path) -> bytes:
        """Returns the whole file. Raises `OSError`, or `TooLarge`."""
        with path.open("rb") as file:
            self.check(os.fstat(file.fileno()).st_size)
            data = file.read(self.size + 1)
        self.check(len(data))
        return data


@dataclass(frozen=True)
class PixelLimit:
    """The greatest size of one kind of picture, once it is unpacked."""

    kind: str
    side: int
    megapixels: int

    def check(self, width: int, height: int) -> None:
        if max(width, height) > self.side or width * height > self.megapixels * 1_000_000:
            raise self.exceeded(f"is {width:,} by {height:,} pixels")

    def exceeded(self, problem: str) -> TooLarge:
        limit = f"{self.side:,} pixels a side and {self.megapixels} megapixels"
        return TooLarge(f"{problem}, and the limit for {self.kind} is {limit}. Save a smaller copy")


_SAVE_AS_CSV = "Save the column of cards as CSV"

SETTINGS = Limit("a settings file", 2)
KEY = Limit("a password, key or certificate file", 5)
TEMPLATE = Limit("a template", 1)
RECEIPT = Limit("a receipt's text", 5, "Look for a loop or a repetition that runs away")
TRANSLATION = Limit("a translation", 5)
PICTURE = Limit("a picture", 30, "Save a smaller copy")
DRAWING = Limit("an SVG picture", 5, "Save it as PNG")
BLOCK_LIST = Limit("a block list", 200, "Leave out every column but the cards")
SPREADSHEET = Limit("a spreadsheet", 50, _SAVE_AS_CSV)
UNPACKED_SPREADSHEET = Limit("an unpacked spreadsheet", 200, _SAVE_AS_CSV)
OPEN_SPREADSHEET = Limit("an open spreadsheet", 400, _SAVE_AS_CSV)

LOGO_PIXELS = PixelLimit("a logo", side=5_000, megapixels=16)
PICTURE_PIXELS = PixelLimit("a picture", side=10_000, megapixels=36)

MOST_CARDS = 5_000_000
LONGEST_LINE = 100_000
