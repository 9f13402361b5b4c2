"""Reads a list of blocked cards: a text file, or CSV as a spreadsheet saves it."""

import csv
import io
import re
import unicodedata
from collections import Counter
from pathlib import Path

from kiosk.config import SettingsError
from kiosk.config.loading import read_users_file

Line = tuple[int, list[str]]

_SEPARATORS = "\t;,|"
_CARD_HEADING = re.compile(
    r"(library |patron |borrower |user )?(card|bar ?code)s?[ _-]?(number|no\.?|nr\.?|id|#)?"
)
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+?\d+", re.IGNORECASE)
_GROUPED = re.compile(r"\d{1,3}([,. ']\d{3}){2,}")
_CARD = re.compile(r"[\w./-]*\d[\w./-]*|[\d ]+")


def read_block_list(path: Path, column: str | None = None) -> list[str]:
    """Raises `SettingsError` where the file could mean more than one thing."""
    lines = _table(unicodedata.normalize("NFKC", read_users_file(path)), path)
    position, start = _find_column(lines, column, path)
    cells = [
        (n, row[position]) for n, row in lines[start:] if len(row) > position and row[position]
    ]
    cards = [_card(cell, number, path) for number, cell in cells]
    if not cards:
        raise SettingsError(path, "lists no cards. To empty the list, use `lendstand blocks clear`")
    return cards


def _table(text: str, path: Path) -> list[Line]:
    declared = re.match(r"sep=(.)\n", text, re.IGNORECASE)
    text = re.sub(r"(?mi)\A\"?sep=.\"?$|^\s*#.*$", "", text)
    unquoted = re.sub(r'"[^"]*"', "", text).splitlines()
    votes = Counter(sign for line in unquoted for sign in _SEPARATORS if sign in line)
    separator = declared[1] if declared else max(_SEPARATORS, key=lambda sign: votes[sign])
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        rows = [(reader.line_num, [_unwrapped(cell) for cell in row]) for row in reader]
    except csv.Error as error:
        problem = f"line {reader.line_num} is not CSV: {error}. Check its quotation marks"
        raise SettingsError(path, problem) from None
    return [(number, row) for number, row in rows if any(row)]


def _unwrapped(cell: str) -> str:
    """Without what keeps a spreadsheet from taking it for a number, and what cannot be seen."""
    visible = "".join(c for c in cell if unicodedata.category(c) != "Cf").strip()
    return re.sub(r"\A(?:=\"(.*)\"|'(.*?)'?)\Z", r"\1\2", visible).strip()


def _find_column(lines: list[Line], wanted: str | None, path: Path) -> tuple[int, int]:
    """The column that has the cards, and how many lines stand above the first."""
    by_number = wanted is not None and wanted.isdecimal() and int(wanted) > 0
    for above, (_, row) in enumerate([] if by_number else lines, start=1):
        names = [cell.casefold() for cell in row]
        fits = [n == wanted.casefold() if wanted else _CARD_HEADING.fullmatch(n) for n in names]
        if sum(map(bool, fits)) == 1:
            _check_widths(lines[above:], len(row), path)
            return list(map(bool, fits)).index(True), above
    if wanted and not by_number:
        raise SettingsError(path, f"has no column headed {wanted!r}. Check --column")
    candidates = {i for _, row in lines for i, cell in enumerate(row) if _is_number(cell)}
    if not wanted and len(candidates) > 1:
        fix = "Head the right one Card, or give its heading or its number with --column"
        raise SettingsError(path, f"has more than one column that could be the cards. {fix}")
    position = int(wanted) - 1 if wanted else min(candidates, default=0)
    starts = (i for i, (_, row) in enumerate(lines) if _is_number("".join(row[position:][:1])))
    start = next(starts, len(lines))
    for above, (number, row) in enumerate(lines[:start]):
        words = "".join(row[position:][:1]).split()
        if above > 0 or (words and _is_number(words[0])):
            fix = "Give the cards a column of their own, headed Card"
            raise SettingsError(path, f"line {number} is neither a card nor the heading. {fix}")
    return position, start


def _check_widths(lines: list[Line], width: int, path: Path) -> None:
    for number, row in lines:
        if any(row[width:]):
            fix = "Put quotation marks round any cell that has the separator in it"
            raise SettingsError(path, f"line {number} has more cells than the heading. {fix}")


def _is_number(cell: str) -> bool:
    return any(shape.fullmatch(cell) for shape in (_CARD, _ROUNDED, _GROUPED))


def _card(cell: str, line: int, path: Path) -> str:
    if _ROUNDED.fullmatch(cell) and not cell.isalnum():  # 2E13 could be a card in hexadecimal.
        fix = "Format the column as text, and enter the numbers again"
        raise SettingsError(path, f"line {line}: a spreadsheet has rounded it to {cell}. {fix}")
    if _GROUPED.fullmatch(cell):
        return re.sub(r"\D", "", cell)
    card = re.sub(r"\A(\d+)[.,]0+\Z", r"\1", cell)
    if not re.fullmatch(r"[\w.@/-]+|[\d ]+", card):
        raise SettingsError(path, f"line {line} is not a card number. Correct it, or remove it")
    return card
