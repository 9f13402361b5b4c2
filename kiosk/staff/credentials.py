"""What a member of staff's name, card, PIN and password must be like, wherever they are set."""

from enum import StrEnum, auto

LONGEST_NAME = 64
SHORTEST_PIN = 4
SHORTEST_PASSWORD = 8
LONGEST_PASSWORD = 200
_FEWEST_DIFFERENT_CHARACTERS = 4
# Enough to refuse each of the 30,000 on zxcvbn's list of common passwords, and little else.
_FEWEST_GUESSES = 100_000
_LONGEST_JUDGED = 72  # zxcvbn takes no more.
_OBVIOUS_WORDS = ("lendstand", "library", "kiosk", "password", "admin", "administrator")


class Flaw(StrEnum):
    BAD_NAME = auto()
    BAD_CARD = auto()
    BAD_PIN = auto()
    SHORT_PASSWORD = auto()
    LONG_PASSWORD = auto()
    EASY_PASSWORD = auto()


def is_sendable(text: str) -> bool:
    """Whether SIP can carry it, as an override does with a name and a PIN."""
    return bool(text.strip()) and text.isprintable() and "|" not in text


def name_flaw(name: str) -> Flaw | None:
    return None if is_sendable(name) and len(name) <= LONGEST_NAME else Flaw.BAD_NAME


def card_flaw(card: str) -> Flaw | None:
    return None if is_sendable(card) else Flaw.BAD_CARD


def pin_flaw(pin: str) -> Flaw | None:
    return None if is_sendable(pin) and len(pin) >= SHORTEST_PIN and pin.isascii() else Flaw.BAD_PIN


def password_flaw(password: str, name: str) -> Flaw | None:
    if len(password) < SHORTEST_PASSWORD:
        return Flaw.SHORT_PASSWORD
    if len(password) > LONGEST_PASSWORD:
        return Flaw.LONG_PASSWORD
    letters = "".join(filter(str.isalpha, password.casefold()))
    is_obvious = letters in ("", name.casefold(), *_OBVIOUS_WORDS)
    is_repetitive = len(set(password)) < _FEWEST_DIFFERENT_CHARACTERS
    return Flaw.EASY_PASSWORD if is_obvious or is_repetitive or _is_common(password) else None


def _is_common(password: str) -> bool:
    from zxcvbn import zxcvbn  # Its word lists are slow to load, and rarely needed.

    return bool(zxcvbn(password.lower()[:_LONGEST_JUDGED])["guesses"] < _FEWEST_GUESSES)
