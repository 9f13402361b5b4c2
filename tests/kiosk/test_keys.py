import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QWindow

from kiosk.ui.application import start_qt
from kiosk.ui.keys import Keys, Wedge

PLAIN, NUMBER_PAD = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.KeypadModifier


@pytest.fixture
def keys(qapp):
    start_qt()
    window, got = QWindow(), []
    keys = Keys(window, Wedge(lambda scan: got.append(f"scan {scan}"), 0.08, None), lambda: True)
    keys.pressed.connect(got.append)

    def strike(name, text, at, modifiers=PLAIN, *, repeat=False, kind=QEvent.Type.KeyPress):
        key = getattr(Qt.Key, f"Key_{name}")
        event = QKeyEvent(kind, key, modifiers, text, repeat)
        event.setTimestamp(at)
        keys.eventFilter(window, event)

    yield strike, got
    window.destroy()


@pytest.mark.parametrize(
    ("name", "text", "meant"), [("7", "7", "7"), ("Down", "", "down"), ("Return", "\r", "enter")]
)
def test_a_key_that_is_held_down_counts_once(keys, name, text, meant):
    strike, got = keys
    strike(name, text, 1000)
    for at in range(1500, 2000, 30):
        strike(name, text, at, repeat=True)
    for at in range(2000, 2500, 30):
        strike(name, text, at, kind=QEvent.Type.KeyRelease)
        strike(name, text, at)
    strike("Escape", "", 3000)
    assert got == [meant, "escape"]


def test_a_scanners_double_digits_are_no_repeat(keys):
    strike, got = keys
    for place in range(14):
        strike("0", "0", 1000 + 20 * place, repeat=place > 0)
    strike("Return", "\r", 1280)
    assert got == ["scan " + "0" * 14]


def test_the_number_keys_are_digits_with_num_lock_off(keys):
    strike, got = keys
    for place, name in enumerate(("Clear", "Insert", "Up", "Enter")):
        strike(name, "", 1000 * (place + 1), NUMBER_PAD)
    strike("Up", "", 9000)
    assert got == ["5", "0", "8", "enter", "up"]
