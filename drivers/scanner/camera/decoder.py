"""Finds the barcodes in one picture with zxing-cpp, and leaves out those that mean nothing here."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from PIL import Image, ImageOps

from drivers.extras import import_extra
from drivers.scanner.barcodes import BarcodeKind, BarcodeRules, could_be_barcode
from drivers.scanner.camera.motion import Area
from drivers.scanner.camera.symbologies import ZXING_FORMATS, Symbology

_LINK = re.compile(r"(?i)[a-z][a-z0-9+.-]*://|www\.")
_OURS = (BarcodeKind.CARD, BarcodeKind.ITEM, BarcodeKind.EITHER)


@dataclass(frozen=True, slots=True)
class Code:
    """One barcode in one picture."""

    text: str = field(repr=False)
    kind: BarcodeKind
    area: Area

    @property
    def is_ours(self) -> bool:
        """Whether it may be one of the library's cards or items."""
        return self.kind in _OURS


class Decoder:
    """Raises `MissingExtra` when it is made, if zxing-cpp is not installed."""

    def __init__(
        self, rules: BarcodeRules, symbologies: Collection[Symbology], shortest: int
    ) -> None:
        self._zxing = import_extra("zxingcpp", "camera")
        self._rules = rules
        self._shortest = shortest
        self._takes_ean = "ean" in symbologies
        # An ISBN is always looked for, so that the patron can be told to find the other label.
        wanted: set[Symbology] = {*symbologies, "ean"}
        self._formats = [getattr(self._zxing.BarcodeFormat, ZXING_FORMATS[one]) for one in wanted]

    def read(self, picture: Image.Image, *, inverted: bool = False) -> list[Code]:
        """Reads dark bars on a light ground or, if `inverted`, light ones on a dark ground."""
        if inverted:  # zxing-cpp's own `try_invert` serves only the square codes.
            picture = ImageOps.invert(picture)
        pixels = memoryview(picture.tobytes()).cast("B", (picture.height, picture.width))
        # This lets go of Python's lock while it works.
        results = self._zxing.read_barcodes(
            pixels, self._formats, try_invert=False, text_mode=self._zxing.TextMode.Plain
        )
        codes = (self._code_from(result, picture.size) for result in results)
        return list({code.text: code for code in codes if code}.values())

    def _code_from(self, result: Any, size: tuple[int, int]) -> Code | None:
        symbology, text = result.symbology.name, result.text.strip("\r\n ")
        if symbology == "Codabar" and not self._matches_a_pattern(text, as_it_is=True):
            text = text[1:-1]  # Its start and stop letters, which few libraries record.
        if not could_be_barcode(text) or len(text) < self._shortest or _LINK.match(text):
            return None
        kind, is_certain = self._rules.read_scan(text).kind, self._matches_a_pattern(text)
        if symbology == "ITF" and not is_certain:
            return None
        if symbology == "EANUPC" and not (self._takes_ean or kind is BarcodeKind.ISBN):
            return None
        if kind is BarcodeKind.CARD and not is_certain:
            kind = BarcodeKind.EITHER  # It is merely no item, as a publisher's code is none.
        return Code(text, kind, _area_of(result.position, size))

    def _matches_a_pattern(self, text: str, *, as_it_is: bool = False) -> bool:
        value = text if as_it_is else self._rules.read_scan(text).value
        return self._rules.matches_a_pattern(value)


def _area_of(position: Any, size: tuple[int, int]) -> Area:
    corners = position.top_left, position.top_right, position.bottom_left, position.bottom_right
    across = [corner.x / size[0] for corner in corners]
    down = [corner.y / size[1] for corner in corners]
    return min(across), min(down), max(across), max(down)
