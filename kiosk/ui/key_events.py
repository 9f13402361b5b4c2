"""Turns Qt's key events into keystrokes, which also say where each key is."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from drivers.scanner.keystrokes import Keystroke, us_character
from drivers.system.desktop import native_key

# What the number keys send while Num Lock is off, as it is when a machine starts.
_DIGITS = {
    getattr(Qt.Key, f"Key_{name}"): str(digit)
    for digit, name in enumerate(
        ("Insert", "End", "Down", "PageDown", "Left", "Clear", "Right", "Home", "Up", "PageUp")
    )
}
_ACCENTS = {
    getattr(Qt.Key, f"Key_Dead_{name}"): accent
    for name, accent in {
        "Grave": "\u0300",
        "Acute": "\u0301",
        "Circumflex": "\u0302",
        "Tilde": "\u0303",
        "Diaeresis": "\u0308",
        "Abovering": "\u030a",
        "Caron": "\u030c",
        "Cedilla": "\u0327",
    }.items()
}
_UNKNOWN_ACCENT = "\ufffd"


def number_pad_digit(event: QKeyEvent) -> str | None:
    if not event.modifiers() & Qt.KeyboardModifier.KeypadModifier:
        return None
    return chr(event.key()) if ord("0") <= event.key() <= ord("9") else _DIGITS.get(event.key())


def keystroke_of(event: QKeyEvent) -> Keystroke | None:
    """The keystroke of a key event, or None for a key that types nothing, such as Shift."""
    # By the key's own time: a busy moment here must not look like a pause in the scan.
    at, text = event.timestamp() / 1000, number_pad_digit(event) or event.text()
    modifiers = event.modifiers()
    native = native_key(event.nativeScanCode(), event.nativeModifiers())
    us = us_character(native.code, shift=bool(modifiers & Qt.KeyboardModifier.ShiftModifier))
    if modifiers & Qt.KeyboardModifier.KeypadModifier or not text.isprintable():
        us = text or None  # These are the same in every layout.
    elif native.alt_gr or modifiers & Qt.KeyboardModifier.ControlModifier:
        us = None
    accent = ""
    if Qt.Key.Key_Dead_Grave <= event.key() <= Qt.Key.Key_Dead_Longsolidusoverlay:
        text, accent = "", _ACCENTS.get(event.key(), _UNKNOWN_ACCENT)
    if not (text or us or accent):
        return None
    return Keystroke(at, text, us, accent, caps_lock=native.caps_lock)
