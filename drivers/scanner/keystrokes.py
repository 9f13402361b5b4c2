"""The keys that a keyboard wedge strikes, and the two ways to read them.

A wedge sends the places of keys, not characters. Most send those of a US keyboard, whatever
layout the system has. Some are set to the system's layout.
"""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field

# Each row of a US keyboard: the Linux code of its first key, and its characters.
_US_ROWS = (
    (2, "1234567890-=", "!@#$%^&*()_+"),
    (16, "qwertyuiop[]", "QWERTYUIOP{}"),
    (30, "asdfghjkl;'`", 'ASDFGHJKL:"~'),
    (43, "\\zxcvbnm,./", "|ZXCVBNM<>?"),
    (57, " ", " "),
)
_US_KEYS = {
    first + place: pair
    for first, plain, shifted in _US_ROWS
    for place, pair in enumerate(zip(plain, shifted, strict=True))
}
# What a dead key types when a space follows it.
_ACCENTS_ALONE = {"\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0308": '"'}


@dataclass(frozen=True, slots=True)
class Keystroke:
    """One key that was struck, as each layout reads it."""

    at: float
    """In seconds."""
    text: str = field(repr=False)
    """What the system's layout made of it."""
    us: str | None = field(default=None, repr=False)
    """What it is on a US keyboard with Caps Lock off, if it is anything there."""
    accent: str = ""
    """The combining accent of a dead key."""
    caps_lock: bool = False
    by_alt_code: bool = False


def us_character(code: int, *, shift: bool) -> str | None:
    """The character of a US keyboard's key, given its Linux code."""
    return _US_KEYS[code][shift] if code in _US_KEYS else None


def alt_code_character(digits: str) -> str:
    """The character for digits that were typed on the number pad while Alt was down."""
    if len(digits) > 4 or int(digits) > 255:
        return "\0"  # So that the scan is refused, and is not merely shorter.
    return bytes([int(digits)]).decode("cp1252" if digits[0] == "0" else "cp437", "replace")


def as_us_keyboard(keys: Sequence[Keystroke], *, undo_caps_lock: bool) -> str | None:
    """The keys as a US keyboard's text. None if one, such as one with AltGr, has none there."""
    if any(key.us is None for key in keys):
        return None
    return "".join(
        _other_case(key.us or "") if key.caps_lock and not undo_caps_lock else key.us or ""
        for key in keys
    )


def as_system_layout(keys: Sequence[Keystroke], *, undo_caps_lock: bool) -> str:
    text = accent = ""
    for key in keys:
        character = _other_case(key.text) if key.caps_lock and undo_caps_lock else key.text
        if not accent:
            text, accent = text + character, key.accent
        elif character == " ":
            text, accent = text + _ACCENTS_ALONE.get(accent, accent), ""
        else:
            text, accent = text + unicodedata.normalize("NFC", character + accent), key.accent
    return text + accent


def _other_case(character: str) -> str:
    swapped = character.swapcase()
    return swapped if len(swapped) == len(character) else character
