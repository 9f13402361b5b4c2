"""Finds out beforehand that Qt cannot open a window. Left to itself it aborts, saying little."""

import ctypes
import sys
from os import environ
from pathlib import Path


class DisplayError(Exception):
    """There is no display to open a window on."""


def check_display(qt_plugins: Path) -> None:
    """Checks that Qt will be able to open a window.

    Raises `DisplayError`, or `ImportError` for a missing system library.
    """
    if sys.platform != "linux" or environ.get("QT_QPA_PLATFORM") or environ.get("WAYLAND_DISPLAY"):
        return
    if not environ.get("DISPLAY"):
        raise DisplayError("there is no display: neither DISPLAY nor WAYLAND_DISPLAY is set")
    try:
        ctypes.CDLL(str(qt_plugins / "platforms" / "libqxcb.so"))
    except OSError as error:
        raise ImportError(str(error)) from error
