"""The sheets and columns of a block list, from which somebody can choose. It shows no card."""

import re
from dataclasses import dataclass, field
from itertools import islice, zip_longest

from kiosk.circulation.model.privacy import masked_card
from kiosk.service.block_lists import cells
from kiosk.service.block_lists.columns import is_remark
from kiosk.service.block_lists.rows import FIRST_ROWS
from kiosk.service.block_lists.tables.rows import Sheet

_MOST_COLUMNS = 200
_LONGEST_SHOWN = 60


@dataclass(frozen=True)
class Column:
    """A column that has numbers in it."""

    number: int
    heading: str
    example: str
    """The ending of its first number."""
    wanted: str
    """What `BlockList` needs in order to take this column."""


@dataclass
class Outline:
    """It is filled in before the cards are read, so it is there even if they cannot be."""

    sheets: list[str] = field(default_factory=list)
    sheet: str | None = None
    columns: list[Column] = field(default_factory=list)

    def note_sheets(self, sheets: list[Sheet]) -> None:
        self.sheets = [s.name for s in sheets if s.name is not None and next(s.rows(), None)]

    def note_columns(self, sheet: Sheet) -> None:
        self.sheet = sheet.name
        first = (row[:_MOST_COLUMNS] for _, row in islice(sheet.rows(), FIRST_ROWS))
        rows = [[*map(cells.without_flag, row)] for row in first if not is_remark(row)]
        starts = (
            index
            for is_data in (cells.is_long_number, cells.is_number)
            for index, row in enumerate(rows)
            if any(map(is_data, row))
        )
        start = next(starts, 0)
        headings = rows[start - 1] if start else []
        folded = [heading.casefold() for heading in headings]
        columns = zip_longest(headings, *rows[start:], fillvalue="")
        for number, (heading, *column) in enumerate(columns, start=1):
            if example := next(filter(cells.is_number, column), None):
                # A short card can stand where a heading would.
                shown = without_cards(heading) if any(map(str.isalpha, heading)) else ""
                # By its heading, a column can be found below a title too.
                wanted = heading if shown and folded.count(heading.casefold()) == 1 else str(number)
                self.columns.append(Column(number, shown, masked_card(example), wanted))


def without_cards(text: str) -> str:
    """Shortens a heading or a sheet's name for showing, and masks what could be a card in it."""
    masked = re.sub(
        r"\d[\d ]{3,}\d(?![\w./-])|[\w./-]+",
        lambda word: masked_card(word[0]) if cells.is_long_number(word[0]) else word[0],
        text,
    )
    return masked[:_LONGEST_SHOWN]
