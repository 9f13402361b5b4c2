"""Black and white images, and the raster command that prints them."""

import re
import struct
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from drivers.printer.layout import Line

_BAND_ROWS = 48  # On 80 mm paper, this fits the usual receive buffer of 4 KB.
# A printer obeys DLE EOT, DLE ENQ and DLE DC4 even in the middle of an image.
_REAL_TIME_COMMAND = re.compile(rb"\x10(?=[\x04\x05\x14]|\Z)")
_ONE_DOT_MORE = b"\x30"


@dataclass(frozen=True, slots=True)
class Bitmap:
    """An image of black and white dots."""

    rows: tuple[bytes, ...] = field(default=(), repr=False)
    """From the paper's left edge, the high bit first, 1 for black. Past its end a row is white."""


Typesetter = Callable[[Line], Sequence[Bitmap]]
"""Draws a line, wrapped to the paper's width: an image for each line on the paper."""


def raster_bands(bitmap: Bitmap) -> Iterator[tuple[bytes, int]]:
    """Splits an image into GS v 0 commands, each with its height."""
    for top in range(0, len(bitmap.rows), _BAND_ROWS):
        rows = [row.rstrip(b"\0") for row in bitmap.rows[top : top + _BAND_ROWS]]
        width = max(1, *map(len, rows))
        data = _REAL_TIME_COMMAND.sub(_ONE_DOT_MORE, b"".join(r.ljust(width, b"\0") for r in rows))
        yield b"\x1dv0\0" + struct.pack("<HH", width, len(rows)) + data, len(rows)
