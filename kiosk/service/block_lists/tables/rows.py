"""The rows and sheets that every kind of file is read into."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass

Line = tuple[int, list[str]]
"""A row's number in its file, and its cells."""

_WRAPPED = re.compile(r"\A(?:=\"(.*)\"|'(.*?)'?)\Z")


@dataclass(frozen=True)
class Sheet:
    """One table. A text file is a single sheet with no name."""

    name: str | None
    rows: Callable[[], Iterator[Line]]
    """Reads the rows from the top at each call, without the empty ones."""
    hidden: bool = False
    part_read: Callable[[], float] = lambda: 0
    """How far the reading of the rows has got, from 0 to 1."""

    @property
    def row_word(self) -> str:
        return "line" if self.name is None else "row"


def plain(cell: str) -> str:
    """Removes what keeps a spreadsheet from taking a cell for a number, and what cannot be seen."""
    if not cell.isascii():
        normal = unicodedata.normalize("NFKC", cell)
        cell = "".join(c for c in normal if unicodedata.category(c) != "Cf")
    cell = cell.strip()
    return _WRAPPED.sub(r"\1\2", cell).strip() if cell.startswith(("=", "'")) else cell
