"""Turns lines and images into ESC/POS, with python-escpos."""

import shutil
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from os import environ
from typing import Any, NamedTuple

from drivers.printer.bitmap import Bitmap, Typesetter, raster_bands
from drivers.printer.layout import Line, printable, text_width, wrap

_LINE_DOTS = 30
_FEED_LINES = 6  # From the print head to the cutter.
_PIECE_DOTS = 4 * _LINE_DOTS
_PIECE_BYTES = 256
_END_CHINESE_MODE = b"\x1c."  # In it, a byte above 127 starts a character of two bytes.
_FONT_A, _FONT_B = b"\x1bM\0", b"\x1bM\1"
# Near enough, for printers that lack the real thing.
_STAND_INS = dict(zip("‘’“”‐‑–—−•…\u00a0\u2009\u202fІі", "''\"\"-----*.   Ii", strict=True))


class Piece(NamedTuple):
    """A part of a job: whole commands, after which the printer can be asked how it is."""

    data: bytes
    dots: int
    """The length of paper that it takes."""


@dataclass(frozen=True)
class Renderer:
    """Renders jobs for one printer's columns and code pages."""

    columns: int
    code_pages: Mapping[str, int]
    typesetter: Typesetter | None
    small_font: bool = False

    def pieces(self, contents: Sequence[Line | Bitmap]) -> list[Piece]:
        """A whole job, from the reset to the cut, a few lines at a time."""
        pieces = [Piece(b"", 0)]
        for step in self._steps(contents):
            joined = Piece(pieces[-1].data + step.data, pieces[-1].dots + step.dots)
            if joined.dots <= _PIECE_DOTS and len(joined.data) <= _PIECE_BYTES:
                pieces[-1] = joined
            else:
                pieces.append(step)
        return pieces

    def _steps(self, contents: Sequence[Line | Bitmap]) -> Iterator[Piece]:
        escpos = _load_python_escpos()
        # Left alone, it switches to code pages that the printer may not have.
        encoder = escpos.magicencode.Encoder(dict(self.code_pages))
        job = escpos.printer.Dummy(magic_encode_args={"encoder": encoder})

        def taken(dots: int) -> Piece:
            piece = Piece(bytes(job.output), dots)
            job.clear()
            return piece

        font = _FONT_B if self.small_font else _FONT_A
        job.hw("INIT")
        yield Piece(taken(0).data + _END_CHINESE_MODE + font, 0)
        style = Line()
        for part in (part for whole in contents for part in self._laid_out(whole)):
            wanted = replace(part, text="") if isinstance(part, Line) else Line()
            if wanted != style:
                style = wanted
                job.set(
                    align="center" if style.centered else "left",
                    bold=style.bold,
                    normal_textsize=not style.large,
                    double_width=style.large,
                    double_height=style.large,
                )
                if self.small_font:  # The command that sets the size also selects font A.
                    yield Piece(taken(0).data + font, 0)
            if isinstance(part, Line):
                job.text("".join(map(self._printed_as, part.text)) + "\n")
                yield taken(_LINE_DOTS * (2 if part.large else 1))
            else:
                yield taken(0)
                yield from (Piece(*band) for band in raster_bands(part))
        job.cut()
        yield taken(_LINE_DOTS * _FEED_LINES)

    def _laid_out(self, whole: Line | Bitmap) -> Sequence[Line | Bitmap]:
        if isinstance(whole, Bitmap):
            return [whole]
        line = replace(whole, text=printable(whole.text))
        if self.typesetter and not all(map(self._needs_no_image, line.text)):
            return self.typesetter(line)
        return wrap(line, self.columns)

    def _needs_no_image(self, character: str) -> bool:
        is_invisible = unicodedata.category(character) == "Cf"
        return self._has(character) or character in _STAND_INS or is_invisible

    def _printed_as(self, character: str) -> str:
        """One character that the printer has, or none: never more than the layout allowed for."""
        if text_width(character) == 0:
            return ""
        unaccented = unicodedata.normalize("NFD", character)[0]
        return next(filter(self._has, (character, _STAND_INS.get(character, unaccented))), "?")

    def _has(self, character: str) -> bool:
        return character.isascii() or any(character.encode(p, "ignore") for p in self.code_pages)


@cache
def _load_python_escpos() -> Any:
    import escpos.capabilities
    import escpos.magicencode
    import escpos.printer

    # Importing it leaves a temporary folder behind, at every start.
    if "ESCPOS_CAPABILITIES_PICKLE_DIR" not in environ:
        shutil.rmtree(escpos.capabilities.pickle_dir, ignore_errors=True)
    return escpos
