from itertools import cycle
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QWindow

from kiosk.config.scanner import Scanner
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


@pytest.fixture
def keyboard(qapp):
    """Types with exact times. Each call ends with Escape, long after, to hand on what is held."""
    start_qt()
    window, got = QWindow(), []

    def connect(**settings):
        wedge = Wedge.of(Scanner(**settings), lambda scan: got.append(f"scan {scan}"))
        screen = SimpleNamespace(typing=False, now=0)
        keys = Keys(window, wedge, lambda: screen.typing)
        keys.pressed.connect(got.append)

        def type_(text, *gaps, typing=True):
            screen.typing = typing
            got.clear()
            for character, gap in [*zip(text, cycle(gaps)), ("", 5000), ("\x1b", 5000)]:
                if character:
                    named = {"\r": Qt.Key.Key_Return, "\x1b": Qt.Key.Key_Escape}
                    key = named.get(character, ord(character.upper()))
                    event = QKeyEvent(QEvent.Type.KeyPress, key, PLAIN, character)
                    event.setTimestamp(screen.now)
                    keys.eventFilter(window, event)
                screen.now += gap
            return got[:-1]

        return type_

    yield connect
    window.destroy()


@pytest.mark.parametrize("settings", [{}, {"idle_ms": 200}, {"key_gap_ms": 400}])
@pytest.mark.parametrize("gaps", [[70], [40], [20], [10, 70], [10, 120], [300, 300, 15, 60]])
@pytest.mark.parametrize("pin", ["7391", "580269", "0123456789", "Tr0ub4dor-and-3"])
def test_a_quick_pin_is_never_a_barcode(keyboard, settings, gaps, pin):
    type_ = keyboard(**settings)
    assert type_("29001000123456\r", 4, typing=False) == ["scan 29001000123456"]
    assert type_(f"{pin}\r", *gaps) == [*pin, "enter"]
    assert type_(pin, *gaps) == [*pin]


@pytest.mark.parametrize(
    ("card", "gap"), [("2001", 2), ("2001", 12), ("2001", 35), ("2900104471", 70)]
)
def test_a_second_card_on_the_pin_screen_is_a_card(keyboard, card, gap):
    type_ = keyboard()
    type_(f"{card[::-1]}\r", gap, typing=False)
    assert type_(f"{card}\r", gap) == [f"scan {card}"]


def test_a_pattern_shows_a_slow_scanners_card(keyboard):
    assert keyboard()("2900104471\r", 70) == [*"2900104471", "enter"]
    assert keyboard(card_pattern="29.*")("2900104471\r", 70) == ["scan 2900104471"]
    assert keyboard(card_pattern="29.*")("2911\r", 70) == [*"2911", "enter"]


@pytest.mark.parametrize("typing", [False, True])
def test_a_scan_needs_no_enter_and_may_stumble(keyboard, typing):
    assert keyboard()("3900558021", 5, 5, 5, 5, 150, typing=typing) == ["scan 3900558021"]


@pytest.mark.parametrize(("text", "gap"), [("888", 110), ("58", 5), ("2900104471", 70)])
def test_a_person_without_enter_makes_no_scan(keyboard, text, gap):
    assert keyboard()(text, gap, typing=False) == [*text]
