"""Masks card numbers, and keeps other patrons' names and internal codes off the screen."""

import logging
import re
from collections.abc import Iterable

from sip_client import Result

log = logging.getLogger(__name__)

_SHOWN_DIGITS = 4
_LONGEST_MESSAGE = 500
_CODE = re.compile(
    r"(?<![\w@./])(?:[A-Z]+(?:_[A-Z]+)+|[a-z]+(?:_[a-z]+)+)(?![\w@/]|\.\w)"
    r"|(?<=failed : )[A-Z]{4,}\b|\b[A-Z][a-z]\w*(?:Exception|Error)\b"
)
_AROUND_A_CODE = re.compile(r"\A\s*(Issue failed : |([a-z]+\.){2,})?|[\s.]+\Z")
_TECHNICAL = re.compile(r"\bSIP ?\d?\b|Exception\b|[a-z]Error\b|Traceback|\.p[ml] line|failed :")
_NAMES_A_BORROWER = re.compile(
    r"(?i:\b(?:out|loan|issued|charged|held|hold|reserved|requested) (?:to|by|for):? )"
    r"(?i:patron |user |card )?(?!(?i:another|a|other|someone|you|this|the)\b)(?:[A-ZÀ-Þ]|\w*\d{4})"
)
_GREETING = re.compile(r"\A(Greetings from Koha\.)?[\s#-]*")


def card_ending(card: str) -> str:
    """The last four characters, or fewer: never more than half of the number."""
    return card[len(card) - min(_SHOWN_DIGITS, len(card) // 2) :]


def masked_card(card: str) -> str:
    return "****" + card_ending(card)


def masking_cards(text: str, cards: Iterable[str]) -> str:
    """Masks each of the card numbers in a text, in either case, except inside a longer number.

    It builds no regular expression from a card, since `re` would cache that long after the visit.
    """
    for card in sorted(filter(None, cards), key=len, reverse=True):
        if card.casefold() not in text.casefold():
            continue
        for start in reversed(range(len(text))):
            end = start + len(card)
            before, found, after = text[:start], text[start:end], text[end:]
            in_a_number = before[-1:].isdigit() or after[:1].isdigit()
            if found.casefold() == card.casefold() and not in_a_number:
                text = before + masked_card(found) + after
    return text


def first_name(name: str | None) -> str | None:
    """Takes the first name from "Mira Oakhollow" or "Oakhollow, Mira"."""
    surname, _, given = (name or "").partition(",")
    return next(iter(given.split() or surname.split()), None)


def naming_nobody(lines: Iterable[str]) -> tuple[str, ...]:
    """Drops the lines that name a borrower, such as "Checked out to Jon Smith"."""
    return tuple(line for line in lines if not _NAMES_A_BORROWER.search(line[:_LONGEST_MESSAGE]))


def remarks_for_patrons(result: Result) -> tuple[str, ...]:
    """The server's messages that add to the kiosk's own advice. Codes go to the log instead."""
    for statement in sorted(result.explained):
        _log_code(statement[:_LONGEST_MESSAGE])
    return for_patrons(result.remarks)


def for_patrons(messages: Iterable[str]) -> tuple[str, ...]:
    """The messages without internal codes. A message that is only a code goes to the log."""
    kept = []
    for whole in naming_nobody(messages):
        message = whole[:_LONGEST_MESSAGE]
        _log_code(message)
        if _TECHNICAL.search(message):
            continue
        if _CODE.search(message):
            message = re.sub(r"\(\s*\)|\[\s*\]", "", _CODE.sub("", message)).strip(" :;,-")
        if message := " ".join(_GREETING.sub("", message).split()):
            kept.append(message)
    return tuple(dict.fromkeys(kept))


def _log_code(message: str) -> None:
    # Amid other words, SOMETHING_LIKE_THIS may well be a user name.
    if (alone := _AROUND_A_CODE.sub("", message)) in _CODE.findall(message):
        log.info("The library system gave the code %s", alone)
