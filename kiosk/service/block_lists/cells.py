"""Tells what one cell of a block list holds, and reads a card number from it."""

import re
from collections.abc import Container

_LONGEST_CARD = 64
_ROUNDED = re.compile(r"(\d)(?:[.,](\d+))?E\+?(\d{1,3})", re.IGNORECASE)
_GROUPED = re.compile(r"\d{1,3}([,. '’]\d{3}){2,}([.,]0{1,2})?")
_WHOLE = re.compile(r"(\d+)[.,]0+")
_NUMBER = re.compile(r"(?=.*\d)[\w./-]+|[\d ]+")
_CARD = re.compile(r"[\w.@/-]+|[\d ]+")
_JOINED = re.compile(r"\d{8,}([/.-]\d{8,})+")
_DATE = re.compile(
    r"((19|20)\d\d([-/.])[01]?\d\3[0-3]?\d|[0-3]?\d([-/.])[0-3]?\d\4(19|20)\d\d|\d\d?/\d\d?/\d\d)"
    r"([ T]\d\d?:.*)?"
)
_AMOUNT = re.compile(r"-?\d{1,4}\.\d\d")
# Evergreen's offline list marks each card as lost, barred, penalised or expired.
_FLAGGED = re.compile(r"(\S.*?) +[LBDE]")
_ERROR = re.compile(r"#(N/A|NV|[A-Z/0]+[!?]|#+)|Err:\d{3}")
_NOTHING = re.compile(r"[\W_]*|n/?a|n\.a\.|null|none|nan|nil|unknown|tb[acd]|\\N", re.IGNORECASE)
_TOTAL = re.compile(
    r"((grand|sub)[ -]?)?(totals?|totale|totaal|totalt|sum|summe|summa|suma|gesamt|gesamtsumme"
    r"|insgesamt|average|count|anzahl|razem|i alt|yhteensä|итого|всего|合计|合計|总计)"
    r"( (of )?(blocked )?(cards|patrons|rows|records|result|général|general"
    r"|owed|owing|due|amount|balance|fees|fines))?"
    r"([ :=]+\d[\d.,]*( \w+)?| ?:)?",
    re.IGNORECASE,
)
_FOOTER = re.compile(
    r"\(?\d{1,7} (rows?|records?|cards?|patrons?)\b.*|page \d+.*|end( of .*)?"
    r"|(printed|generated|exported|created|source|note)[: ].*",
    re.IGNORECASE,
)


class NotACard(ValueError):
    """A cell holds no card number. The message is written to follow "line 12"."""


class Rounded(NotACard):
    """A spreadsheet has dropped a number's last digits."""


def is_number(cell: str) -> bool:
    """Whether it could be a card number, even one that a spreadsheet has spoilt."""
    shapes = _NUMBER, _ROUNDED, _GROUPED
    return any(shape.fullmatch(cell) for shape in shapes) and not _DATE.fullmatch(cell)


def is_long_number(cell: str) -> bool:
    return sum(map(str.isdigit, cell)) >= 5 and is_number(cell) and not is_amount(cell)


def is_amount(cell: str) -> bool:
    return bool(_AMOUNT.fullmatch(cell))


def is_error(cell: str) -> bool:
    return bool(_ERROR.fullmatch(cell))


def is_nothing(cell: str) -> bool:
    return bool(_NOTHING.fullmatch(cell))


def is_total(cell: str) -> bool:
    return bool(_TOTAL.fullmatch(cell))


def is_footer(cell: str) -> bool:
    return bool(_FOOTER.fullmatch(cell)) and not re.search(r"\d{9}", cell)


def flagged_card(cell: str) -> str | None:
    """Returns the card from a line of Evergreen's list, or None for any other text."""
    found = _FLAGGED.fullmatch(cell)
    return found[1] if found else None


def without_flag(cell: str) -> str:
    card = flagged_card(cell)
    return card if card and is_number(card) else cell


def read_card(cell: str, usual_lengths: Container[int]) -> str:
    """Returns the card number in a cell, or raises `NotACard`.

    `usual_lengths` are the lengths of the list's cards that have no spaces.
    """
    if cell.isalnum() and len(cell) <= _LONGEST_CARD:  # 2E13 could be a card in hexadecimal.
        return cell
    if rounded := _ROUNDED.fullmatch(cell):
        digits = rounded[1] + (rounded[2] or "")
        if len(digits) == int(rounded[3]) + 1 <= 15:
            return digits
        fix = "Format the column as text, and enter the numbers again"
        raise Rounded(f": a spreadsheet has rounded it to {cell}. {fix}")
    if _DATE.fullmatch(cell):
        raise NotACard(" has a date in place of a card number. Correct it, or check the column")
    if _is_several(cell, usual_lengths):
        raise NotACard(" could hold more than one card. Give each card a line of its own")
    if grouped := _GROUPED.fullmatch(cell):
        return re.sub(r"\D", "", cell.removesuffix(grouped[2] or ""))
    if whole := _WHOLE.fullmatch(cell):
        return whole[1]
    if len(cell) > _LONGEST_CARD or not _CARD.fullmatch(cell):
        raise NotACard(" is not a card number. Correct it, or remove it")
    return cell


def _is_several(cell: str, usual_lengths: Container[int]) -> bool:
    """Tells two cards side by side from one that is written in groups."""
    groups = cell.split()
    if len(groups) < 2 or not all(map(is_number, groups)):
        return bool(_JOINED.fullmatch(cell)) and len(cell) > 20
    lengths = [len(group) for group in groups]
    if sum(lengths) in usual_lengths:
        return False
    return (
        sum(lengths) > 20
        or max(lengths) >= 12
        or any(length in usual_lengths for length in lengths)
        or sum(length >= 6 for length in lengths) > 1
        or (len(set(lengths)) == 1 and lengths[0] >= 5)
    )
