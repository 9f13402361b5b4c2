"""Measures the sheets of an .ods file, in which a few bytes can repeat a cell a billion times."""

from typing import IO
from xml.parsers import expat

from kiosk.config import limits

_BYTES_A_CELL = 32  # As the library holds one, before any text.


class _Extent:
    """The rectangle from a sheet's first cell to its last value. Empty rows after it are free."""

    def __init__(self) -> None:
        self._row = self._column = self._width = self._letters = 0
        self._row_copies = self._cell_copies = 1

    def note_element(self, element: str, attributes: dict[str, str]) -> None:
        if element == "table:table":
            self._row = self._width = 0
        elif element == "table:table-row":
            self._row_copies = int(attributes.get("table:number-rows-repeated", 1))
            self._row += self._row_copies
            self._column = 0
        elif element in ("table:table-cell", "table:covered-table-cell"):
            self._cell_copies = int(attributes.get("table:number-columns-repeated", 1))
            self._column += self._cell_copies
            if "office:value-type" in attributes:
                self._width = max(self._width, self._column)
                self._check(self._row * self._width * _BYTES_A_CELL)

    def note_end(self, element: str) -> None:
        if element == "table:table":  # What follows its last, empty rows is not repeated.
            self._row_copies = self._cell_copies = 1

    def note_text(self, text: str) -> None:
        if not text.isspace():
            self._letters += len(text) * self._row_copies * self._cell_copies
            self._check(self._letters)

    def _check(self, needed: int) -> None:
        limits.OPEN_SPREADSHEET.check(needed, "would fill")


def check_extent(content: IO[bytes]) -> None:
    """Reads content.xml in constant memory. Raises `TooLarge`, or `ValueError` if it is damaged."""
    parser, extent = expat.ParserCreate(), _Extent()
    parser.StartElementHandler = extent.note_element
    parser.EndElementHandler = extent.note_end
    parser.CharacterDataHandler = extent.note_text
    try:
        parser.ParseFile(content)
    except expat.ExpatError as error:
        raise ValueError(error) from None
