"""The user's folder for data, the display, fonts, speech, and the numbers of the keys."""

import os
import sys
from pathlib import Path
from typing import NamedTuple

from platformdirs import user_data_path

SPEECH_ENGINE = "sapi" if sys.platform == "win32" else "speechd"
"""Qt's name for the system's own."""
FONT_SUBSTITUTES = (
    {
        "Noto Sans": ["Segoe UI", "Arial"],
        "Noto Sans CJK JP": ["Yu Gothic UI", "Segoe UI", "Arial"],
        "Noto Sans CJK SC": ["Microsoft YaHei UI", "Segoe UI", "Arial"],
        "Noto Sans Mono": ["Consolas", "Courier New"],
    }
    if sys.platform == "win32"
    else {}
)
"""What to use for each of our fonts, where it is not installed."""


class NativeKey(NamedTuple):
    """What a key event says of the keyboard itself, whatever its layout."""

    code: int = 0
    """As Linux numbers the keys, or 0 if that is not known."""
    caps_lock: bool = False
    alt_gr: bool = False


def default_data_dir() -> Path:
    return user_data_path("lendstand", appauthor=False)


def has_display() -> bool:
    is_named = os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    return sys.platform == "win32" or bool(is_named)


def prepare_for_qt() -> None:
    """Qt finds Windows' fonts only for a real window. Off screen it would draw empty boxes."""
    if sys.platform == "win32":
        os.environ.setdefault("QT_QPA_FONTDIR", str(Path(os.environ["WINDIR"], "Fonts")))


def native_key(scan_code: int, modifiers: int) -> NativeKey:
    """Reads the native scan code and modifiers of one of Qt's key events."""
    if sys.platform == "linux":  # X and Wayland number the keys 8 higher than Linux does.
        return NativeKey(scan_code - 8, bool(modifiers & 0x02), bool(modifiers & 0x80))
    if sys.platform == "win32":  # Linux took its numbers from the PC's scan codes.
        return NativeKey(scan_code, bool(modifiers & 0x100), bool(modifiers & 0x40))
    return NativeKey()
