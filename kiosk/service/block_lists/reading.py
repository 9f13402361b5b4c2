"""Previews and imports a list of blocked cards, from text, CSV or a spreadsheet.

Each function raises `SettingsError` where the file is too large, or could be misread.
"""

import sqlite3
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from drivers.scanner import BarcodeKind, BarcodeRules
from kiosk.config import SettingsError, limits
from kiosk.journal.cards import Cards, count_different
from kiosk.journal.progress import Progress
from kiosk.service.block_lists.cells import flagged_card, is_number
from kiosk.service.block_lists.columns import names_cards
from kiosk.service.block_lists.errors import Trouble, UnusableList
from kiosk.service.block_lists.outline import Outline
from kiosk.service.block_lists.report import Report
from kiosk.service.block_lists.rows import FIRST_ROWS, CardRows
from kiosk.service.block_lists.tables import rows
from kiosk.service.block_lists.tables.opening import open_sheets
from kiosk.service.block_lists.tables.rows import Sheet

Line = rows.Line

_CARDS_A_LOOK = 1000


def _never(_text: str) -> bool:
    return False


@dataclass(frozen=True)
class BlockList:
    """A file of blocked cards, with the column and the sheet to use if those are not obvious."""

    path: Path
    column: str | None = None
    sheet: str | None = None
    is_item: Callable[[str], bool] = _never

    def preview(self, outline: Outline | None = None, progress: Progress | None = None) -> Report:
        """Reads all of it as an import would, and changes nothing."""
        report, progress = Report(), progress or Progress()
        progress.begin_step(ends_at=95)
        report.cards = count_different(self.cards(report, outline, progress))
        return report

    def import_into(
        self,
        cards: Cards,
        progress: Progress | None = None,
        note: Callable[[sqlite3.Connection, int], object] = lambda _connection, _count: None,
    ) -> Report:
        """Replaces the imported list. The old one stays whole if this fails, or is killed."""
        report, progress = Report(), progress or Progress()
        progress.begin_step(ends_at=45)
        report.cards = cards.replace_imported(self.cards(report, None, progress), progress, note)
        return report

    def cards(
        self, report: Report, outline: Outline | None = None, progress: Progress | None = None
    ) -> Iterator[str]:
        """Yields the cards one at a time, and fills in the report and any outline as it goes."""
        with open_sheets(self.path, limits.BLOCK_LIST) as sheets:
            if outline:
                outline.note_sheets(sheets)
            sheet = self._choose(sheets, report)
            if outline:
                outline.note_columns(sheet)
            for card in CardRows(sheet, self.column, self.path, report, self.is_item):
                if report.taken > limits.MOST_CARDS:
                    limit = f"{limits.MOST_CARDS:,} cards, the limit for a block list"
                    raise SettingsError(self.path, f"has more than {limit}. Leave out old cards")
                if progress and not report.taken % _CARDS_A_LOOK:
                    progress.reach(sheet.part_read(), 1)
                yield card
        if not report.taken:
            raise self._no_cards()

    def _choose(self, sheets: list[Sheet], report: Report) -> Sheet:
        if sheets and sheets[0].name is None:
            if self.sheet:
                raise SettingsError(self.path, "is text, and has no sheets. Leave out --sheet")
            return sheets[0]
        filled = [sheet for sheet in sheets if next(sheet.rows(), None)]
        if not filled:
            raise self._no_cards()
        if self.sheet:
            likely = [s for s in filled if str(s.name).casefold() == self.sheet.casefold()]
        else:
            likely = [s for s in filled if not s.hidden and _could_hold_cards(s)] or filled[:1]
        if len(likely) != 1:
            names = " and ".join(repr(sheet.name) for sheet in likely or filled)
            problem = "more than one sheet that could be the list:"
            if not likely:
                problem = f"no rows on a sheet named {self.sheet!r}, only on"
            problem = f"has {problem} {names}. Name the right one with --sheet"
            raise UnusableList(self.path, problem, Trouble.WHICH_SHEET)
        report.sheet = likely[0].name
        report.other_sheets = [str(sheet.name) for sheet in filled if sheet is not likely[0]]
        return likely[0]

    def _no_cards(self) -> SettingsError:
        fix = "To empty the list, use `lendstand blocks clear`"
        return UnusableList(self.path, f"lists no cards. {fix}", Trouble.NO_CARDS)


def read_block_list(path: Path, column: str | None = None) -> list[str]:
    """Returns all the cards at once. `BlockList` needs less memory, and gives a report."""
    return list(BlockList(path, column).cards(Report()))


def is_item_barcode(rules: BarcodeRules, text: str) -> bool:
    """Whether the text is certainly an item's barcode, by the items' own pattern.

    Failing the cards' pattern is not enough: a card that has lost its leading zeros fits neither.
    """
    fits = rules.item_pattern is not None and rules.item_pattern.fullmatch(text) is not None
    return fits and rules.read_typed(text).kind is BarcodeKind.ITEM


def _could_hold_cards(sheet: Sheet) -> bool:
    first = list(islice(sheet.rows(), FIRST_ROWS))
    cells = (flagged_card(cell) or cell for _, row in first for cell in row)
    return (names_cards(first) and len(first) > 1) or any(
        len(c) > 4 and is_number(c) for c in cells
    )
