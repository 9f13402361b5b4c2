"""Takes the card from each row of a block list, or records why the row has none."""

from collections.abc import Callable, Iterator
from itertools import chain, islice
from pathlib import Path

from kiosk.service.block_lists import cells
from kiosk.service.block_lists.cells import NotACard, Rounded
from kiosk.service.block_lists.columns import (
    AmbiguousColumn,
    Layout,
    cell_at,
    column_name,
    find_layout,
    is_remark,
)
from kiosk.service.block_lists.errors import Trouble, UnusableList
from kiosk.service.block_lists.report import Doubt, PassedOver, Report
from kiosk.service.block_lists.tables.rows import Sheet

FIRST_ROWS = 1000
"""How many rows are looked at to find the column."""


class CardRows:
    """The cards of one sheet. Making it and iterating over it raise `SettingsError`."""

    def __init__(
        self,
        sheet: Sheet,
        column: str | None,
        path: Path,
        report: Report,
        is_item: Callable[[str], bool],
    ) -> None:
        self._path, self._report, self._word = path, report, sheet.row_word
        self._is_item = is_item
        rest = sheet.rows()
        first = list(islice(rest, FIRST_ROWS))
        self._rows = chain(first, rest)
        data = [row for _, row in first if not is_remark(row)]
        report.is_evergreen = column in (None, "1") and _is_evergreen(data)
        layout = Layout(0, 0, None)
        if not report.is_evergreen:
            layout = find_layout(first, column, path, self._word)
        self._layout = layout
        self._is_guessed = not (column or layout.is_named)
        report.column, report.heading = layout.position + 1, layout.title
        sample = [
            cell
            for number, row in first
            if number >= layout.first_line and not (is_remark(row) or any(map(cells.is_total, row)))
            if cells.is_number(cell := cell_at(row, layout.position)) and " " not in cell
        ]
        if not column and sample and all(map(is_item, sample)):
            named = column_name(report.column, report.heading)
            fix = "Export the patrons' cards, or insist on this column with --column"
            problem = f"has items' barcodes in {named}, not cards. {fix}"
            raise UnusableList(path, problem, Trouble.ITEMS)
        self._lengths = {len(cell) for cell in sample}
        self._shortest = self._sum = 0

    def __iter__(self) -> Iterator[str]:
        for number, row in self._rows:
            try:
                card = self._card(number, row)
            except NotACard as error:
                trouble = Trouble.ROUNDED if isinstance(error, Rounded) else Trouble.BAD_ROW
                problem = f"{self._word} {number}{error}"
                raise UnusableList(self._path, problem, trouble, number) from None
            if isinstance(card, PassedOver):
                self._report.pass_over(number, card)
                continue
            self._note_doubts(number, card)
            self._report.taken += 1
            self._shortest = min(self._shortest or len(card), len(card))
            self._sum += int(card) if card.isdecimal() and len(card) < 20 else 0
            yield card

    def _card(self, number: int, row: list[str]) -> str | PassedOver:
        layout = self._layout
        cell = cell_at(row, layout.position)
        if layout.heading and (number == layout.heading[0] or cell == layout.title):
            return PassedOver.HEADING
        if is_remark(row):
            if not (layout.position and number >= layout.first_line and self._is_like_cards(cell)):
                return PassedOver.COMMENT
            self._report.doubt(number, Doubt.COMMENT)
        if number < layout.first_line:
            return PassedOver.TITLE
        if self._report.is_evergreen and (card := cells.flagged_card(cell)):
            return card  # A program wrote it, so any text is a card.
        if self._is_total(number, row, cell):
            return PassedOver.TOTAL
        if len(row) > 1:
            self._check_other_cells(row)
        if not cell.isdecimal():
            if cells.is_error(cell):
                return PassedOver.ERROR
            if cells.is_nothing(cell):
                return PassedOver.NO_CARD
            cell = cells.without_flag(cell)
        return cells.read_card(cell, self._lengths)

    def _is_like_cards(self, cell: str) -> bool:
        is_long_enough = any(len(cell) >= length for length in self._lengths)
        return cells.is_long_number(cell) or (is_long_enough and cells.is_number(cell))

    def _is_total(self, number: int, row: list[str], cell: str) -> bool:
        taken = self._report.taken
        is_count, is_sum = cell == str(taken), taken > 1 and cell == str(self._sum)
        if (is_count and len(cell) + 3 <= self._shortest) or (is_sum and len(cell) >= 8):
            return True
        label = next(filter(None, row))
        if not cell.isdecimal() and (cells.is_total(cell) or cells.is_footer(cell)):
            return True
        if label.isdecimal() or not cells.is_total(label):
            return False
        # Sum is also a surname, and Total could be a note.
        if is_count or is_sum or len(cell) not in self._lengths or not cell.isalnum():
            return True
        self._report.doubt(number, Doubt.TOTAL)
        return False

    def _check_other_cells(self, row: list[str]) -> None:
        layout = self._layout
        if layout.is_named and layout.heading and any(row[len(layout.heading[1]) :]):
            fix = "Put quotation marks round any cell that has the separator in it"
            raise NotACard(f" has more cells than the heading. {fix}")
        for position, cell in enumerate(row if self._is_guessed else ()):
            if position != layout.position and cells.is_long_number(cell):
                heading = layout.heading[1] if layout.heading else []
                both = sorted((position, layout.position))
                raise AmbiguousColumn(self._path, {i + 1: cell_at(heading, i) for i in both})

    def _note_doubts(self, number: int, card: str) -> None:
        if self._is_item(card):
            self._report.doubt(number, Doubt.ITEM)
        elif card.isdecimal():
            if len(card) >= 12 and card.endswith("0" * 8):
                self._report.doubt(number, Doubt.ZEROS)
        elif cells.is_amount(card):
            self._report.doubt(number, Doubt.AMOUNT)
        elif not any(map(str.isdigit, card)):
            self._report.doubt(number, Doubt.NO_DIGIT)


def _is_evergreen(rows: list[list[str]]) -> bool:
    cards = [cells.flagged_card(row[0]) if len(row) == 1 else None for row in rows]
    return all(cards) and any(cells.is_number(card) for card in cards if card)
