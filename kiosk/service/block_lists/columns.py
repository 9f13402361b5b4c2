"""Finds the heading of a block list and the column with its cards, from its first rows."""

import re
from dataclasses import dataclass
from pathlib import Path

from kiosk.service.block_lists import cells
from kiosk.service.block_lists.errors import Trouble, UnusableList
from kiosk.service.block_lists.tables.rows import Line

_NUMBER = r"( ?(number|num|no|nr|id|#))?"
_PERSON = "(patron|borrower|user|member|reader|customer|student)"
_CARD = re.compile(
    rf"((library|{_PERSON}('?s)?) ?)?(card( ?bar ?code)?s?){_NUMBER}"
    rf"|(library|{_PERSON}('?s)?) ?bar ?codes?{_NUMBER}"
)
_BARCODE = re.compile(rf"bar ?codes?{_NUMBER}")
_PATRON = re.compile(rf"{_PERSON}s?{_NUMBER}|.*\bcard.*")
_ITEM = re.compile(r"(item|copy|book|title|author|due|date due|call n|isbn).*")
_NEVER_CARDS = re.compile(r".*(phone|mobile|\btel\b|isbn|zip|post ?code|date|due).*")
_CHOOSE = "Head the right one Card, or give its heading or its number with --column"


class AmbiguousColumn(UnusableList):
    """More than one column could hold the cards. `columns` has their numbers and headings."""

    def __init__(self, path: Path, columns: dict[int, str]) -> None:
        named = " and ".join(column_name(*column) for column in columns.items())
        advice = _CHOOSE if len(set(columns.values())) > 1 else "Give its number with --column"
        problem = f"has more than one column that could be the cards: {named}. {advice}"
        super().__init__(path, problem, Trouble.WHICH_COLUMN)
        self.columns = columns


@dataclass(frozen=True)
class Layout:
    """Where in a sheet the cards are."""

    position: int
    """The index of the cards' column, from 0."""
    first_line: int
    """Every line before this one is a title, a comment or the heading."""
    heading: Line | None
    is_named: bool = False
    """Whether its heading chose the column. If not, the shape of its cells did, or its number."""

    @property
    def title(self) -> str:
        return cell_at(self.heading[1], self.position) if self.heading else ""


def column_name(number: int, heading: str) -> str:
    return f"{heading[:40]!r} (column {number})" if heading else f"column {number}"


def cell_at(row: list[str], position: int) -> str:
    return row[position] if position < len(row) else ""


def is_remark(row: list[str]) -> bool:
    """Whether it begins as a comment does. A spreadsheet's #N/A is none."""
    return row[0].startswith("#") and not cells.is_error(row[0])


def names_cards(lines: list[Line]) -> bool:
    return any(_is_card_heading(cell) for _, row in lines for cell in row)


def find_layout(lines: list[Line], wanted: str | None, path: Path, row_word: str) -> Layout:
    """Finds the cards' column and first line. Raises `SettingsError` if that is ambiguous."""
    if wanted and wanted.isdecimal() and int(wanted) > 0:
        return _by_cells(lines, int(wanted) - 1, path, row_word)
    for index, line in enumerate(lines):
        row, below = line[1], lines[index + 1 :]
        fits = [i for i, cell in enumerate(row) if _fits(cell, wanted)]
        if not fits or (is_remark(row) and not _heads(row, below)):
            continue
        if not wanted and any(map(cells.is_long_number, row)):  # A note such as "card".
            if not is_remark(row):
                break
            continue
        if len(rivals := sorted({*fits, *([] if wanted else _rivals(row, fits, below))})) > 1:
            raise AmbiguousColumn(path, {i + 1: row[i] for i in rivals})
        return Layout(fits[0], line[0] + 1, line, is_named=True)
    if wanted:
        problem = f"has no column headed {wanted!r}. Check --column"
        raise UnusableList(path, problem, Trouble.WHICH_COLUMN)
    return _by_cells(lines, None, path, row_word)


def _words(heading: str) -> str:
    return " ".join(re.sub(r"[_.:*-]", " ", heading.casefold()).split())


def _is_card_heading(cell: str) -> bool:
    return any(shape.fullmatch(_words(cell)) for shape in (_CARD, _BARCODE))


def _fits(cell: str, wanted: str | None) -> bool:
    return _words(cell) == _words(wanted) and bool(cell) if wanted else _is_card_heading(cell)


def _heads(row: list[str], below: list[Line]) -> bool:
    """Tells a heading such as "#,Name,Card" from a comment that mentions cards."""
    following = next((other for _, other in below if not is_remark(other)), row)
    return len(following) == len(row) and not names_cards(below[:20])


def _rivals(heading: list[str], fits: list[int], below: list[Line]) -> list[int]:
    """Returns the columns that could be the cards, if a bare "Barcode" is that of an item."""
    names = [_words(cell) for cell in heading]
    if not _BARCODE.fullmatch(names[fits[0]]):
        return []
    lists_items = any(map(_ITEM.fullmatch, names))

    def is_rival(position: int, name: str) -> bool:
        column = (cell_at(row, position) for _, row in below)
        if _NEVER_CARDS.fullmatch(name) or _ITEM.fullmatch(name):
            return False
        if _PATRON.fullmatch(name):
            return any(map(cells.is_number, column))
        return lists_items and any(map(cells.is_long_number, column))

    return [position for position, name in enumerate(names) if is_rival(position, name)]


def _by_cells(lines: list[Line], position: int | None, path: Path, row_word: str) -> Layout:
    rows = [(n, [*map(cells.without_flag, row)]) for n, row in lines if not is_remark(row)]
    is_chosen = position is not None
    if position is None:
        position = _only_column_of_numbers(rows, path)
    starts = (i for i, (_, row) in enumerate(rows) if cells.is_number(cell_at(row, position)))
    start = next(starts, len(rows))
    single_words = 0
    for number, row in rows[:start]:
        cell = cell_at(row, position)
        words = re.findall(r"[\w./-]+", cell)
        single_words += len(cell.split()) == 1 and not cells.is_nothing(cell)
        begins_with_number = bool(words) and cells.is_number(words[0])
        if single_words > 1 or begins_with_number or any(map(cells.is_long_number, words)):
            fix = "Give the cards a column of their own, headed Card"
            problem = f"{row_word} {number} is neither a card nor the heading. {fix}"
            raise UnusableList(path, problem, Trouble.BAD_ROW, number)
    headings = [line for line in rows[:start] if not cells.is_nothing(cell_at(line[1], position))]
    heading = headings[-1] if headings else None
    layout = Layout(position, heading[0] + 1 if heading else 0, heading)
    if not is_chosen and re.match("(item|copy|book) ?(bar|id|n)|isbn", _words(layout.title)):
        named = column_name(position + 1, layout.title)
        problem = f"has numbers only in {named}, which is about items. {_CHOOSE}"
        raise UnusableList(path, problem, Trouble.ITEMS)
    return layout


def _only_column_of_numbers(rows: list[Line], path: Path) -> int:
    data = [row for _, row in rows if not any(map(cells.is_total, row))]
    numbers = [(i, cell) for row in data for i, cell in enumerate(row) if cells.is_number(cell)]
    candidates = sorted({i for i, cell in numbers if not cells.is_amount(cell)})
    if len(candidates) > 1:
        heading: list[str] = []
        for row in data:
            if any(cells.is_number(cell_at(row, i)) for i in candidates):
                break
            heading = row
        raise AmbiguousColumn(path, {i + 1: cell_at(heading, i) for i in candidates})
    return candidates[0] if candidates else 0
