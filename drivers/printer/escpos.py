"""ESC/POS printers. python-escpos renders; the link is ours, because its own can hang."""

import shutil
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import closing
from functools import cache
from os import environ
from typing import Any

from drivers.links import open_link
from drivers.printer.layout import Line, text_width, wrap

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

_OPEN_TIMEOUT = 2.0
_WRITE_TIMEOUT = 3.0
_BITS_PER_BYTE = 10
# Near enough, for printers that lack the real thing.
_STAND_INS = dict(zip("‘’“”–—−•…\u00a0\u202fІі", "''\"\"---*.  Ii", strict=True))


class EscPosPrinter:
    """Holds the port only while it prints, since a network printer serves one client at a time."""

    def __init__(
        self,
        port: str,
        *,
        columns: int,
        baud: int = 9600,
        code_pages: Mapping[str, int] = CODE_PAGES,
    ) -> None:
        self._port = port
        self._columns = columns
        self._baud = baud
        self._code_pages = code_pages

    def check(self) -> None:
        open_link(self._port, baud=self._baud, timeout=_OPEN_TIMEOUT).close()
        _load_python_escpos()  # Now, so that the first receipt does not wait for it.

    def print(self, lines: Sequence[Line]) -> None:
        job = self.render(lines)
        with closing(open_link(self._port, baud=self._baud, timeout=_OPEN_TIMEOUT)) as link:
            link.write(job, _WRITE_TIMEOUT + len(job) * _BITS_PER_BYTE / self._baud)

    def render(self, lines: Sequence[Line]) -> bytes:
        escpos = _load_python_escpos()
        # Left alone, it switches to code pages that the printer may not have.
        encoder = escpos.magicencode.Encoder(dict(self._code_pages))
        job = escpos.printer.Dummy(magic_encode_args={"encoder": encoder})
        job.hw("INIT")
        style = Line()
        for line in (part for whole in lines for part in wrap(whole, self._columns)):
            if (line.bold, line.large, line.centered) != (style.bold, style.large, style.centered):
                style = line
                job.set(
                    align="center" if line.centered else "left",
                    bold=line.bold,
                    normal_textsize=not line.large,
                    double_width=line.large,
                    double_height=line.large,
                )
            job.text("".join(map(self._printed_as, line.text)) + "\n")
        job.cut()
        return bytes(job.output)

    def _printed_as(self, character: str) -> str:
        """One character that the printer has, or none: never more than the layout allowed for."""
        if text_width(character) == 0:
            return ""
        unaccented = unicodedata.normalize("NFD", character)[0]
        for candidate in (character, _STAND_INS.get(character, unaccented)):
            if candidate.isascii() or any(candidate.encode(p, "ignore") for p in self._code_pages):
                return candidate
        return "?"


@cache
def _load_python_escpos() -> Any:
    import escpos.capabilities
    import escpos.magicencode
    import escpos.printer

    # Importing it leaves a temporary folder behind, at every start.
    if "ESCPOS_CAPABILITIES_PICKLE_DIR" not in environ:
        shutil.rmtree(escpos.capabilities.pickle_dir, ignore_errors=True)
    return escpos
