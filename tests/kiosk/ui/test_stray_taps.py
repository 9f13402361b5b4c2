"""A touch counts only for the control that it was aimed at. The tests move the clock themselves."""

from dataclasses import replace

import pytest
from PySide6.QtGui import QAccessible
from PySide6.QtTest import QTest

from kiosk.demo.robot import _touchscreen
from tests.support.library import FakeClock


class Hand:
    def __init__(self, viewer):
        self.viewer, self.clock = viewer, FakeClock()
        viewer.touchscreen.presenter.monotonic = self.clock.monotonic

    def show(self, display, **changes):
        self.viewer.show(replace(display, view=replace(display.view, **changes)), still=True)

    def tap(self, spot, after):
        self.clock.advance(after)
        self.viewer.touch_at(spot, hastily=True)

    def presses(self):
        deeds = (
            (getattr(event, "command", None) or event.action, event.subject)
            for event in self.viewer.events
        )
        return [deed for deed in deeds if deed[0] not in ("touch", "scrolled")]


@pytest.fixture
def hand(open_viewer):
    return Hand(open_viewer())


@pytest.fixture
def fees(displays):
    fee = displays["borrowing"].view.rows[0]
    return tuple(replace(fee, key=key, title=key) for key in ("first", "second"))


@pytest.mark.parametrize("gap", [0.12, 0.45])
def test_a_double_tap_accepts_one_fee(hand, displays, fees, gap):
    hand.show(displays["borrowing"], rows=fees)
    spot = hand.viewer.place_of("Accept the fee", "first")
    hand.tap(spot, after=2)
    hand.show(displays["borrowing"], rows=fees[1:])
    assert hand.viewer.place_of("Accept the fee", "second") == spot
    hand.tap(spot, after=gap)
    assert hand.presses() == [("accept_fee", "first")]
    hand.tap(spot, after=1)
    assert hand.presses()[1:] == [("accept_fee", "second")]


@pytest.mark.parametrize(
    ("screen", "button"), [("staff visit", "Override"), ("staff attention", "Accept the fee")]
)
def test_staffs_weighty_buttons_wait_longer_and_take_one_tap(hand, displays, screen, button):
    hand.show(displays[screen])
    spot = hand.viewer.place_of(button)
    hand.tap(spot, after=0.6)
    assert hand.presses() == []
    for gap in (1, 0.3, 0.3, 0.3):
        hand.tap(spot, after=gap)
    assert len(hand.presses()) == 1


def test_any_button_ignores_a_touch_as_it_appears(hand, displays):
    hand.show(displays["receipt"])
    spot = hand.viewer.place_of("No receipt")
    hand.tap(spot, after=0.45)
    assert hand.presses() == []
    hand.tap(spot, after=0.1)
    assert hand.presses() == [("no_receipt", "")]


def test_or_as_a_notice_pushes_it_down(hand, displays):
    hand.show(displays["borrowing"], notice=None)
    hand.clock.advance(5)
    hand.show(displays["borrowing"])
    hand.tap(hand.viewer.place_of("No, thanks"), after=0.2)
    hand.tap(hand.viewer.place_of("Finish"), after=0)
    assert hand.presses() == [("finish", "")]


def test_a_keypad_keeps_up_from_its_first_moment(hand, displays):
    hand.show(displays["pin"])
    for key in "7773":
        hand.tap(hand.viewer.place_of(key), after=0.05)
    hand.tap(hand.viewer.place_of("OK"), after=0.05)
    assert hand.presses() == [*(("key", key) for key in "7773"), ("submit", "")]


def test_but_a_double_tap_that_opens_it_types_nothing(hand, displays):
    hand.show(displays["card"])
    spot = hand.viewer.place_of("Type the number instead")
    hand.tap(spot, after=2)
    hand.show(displays["card"])
    hand.tap(spot, after=0.2)
    assert hand.presses() == []
    hand.tap(spot, after=0.2)
    assert [action for action, _key in hand.presses()] == ["key"]


def test_an_accessibility_action_works_at_once(hand, displays, fees):
    hand.show(displays["borrowing"], rows=fees)
    for node in hand.viewer.nodes():
        if node.text(QAccessible.Text.Name) == "Accept the fee":
            node.actionInterface().doAction(node.actionInterface().actionNames()[0])
    assert hand.presses() == [("accept_fee", "first"), ("accept_fee", "second")]


def test_a_list_waits_for_the_finger_to_lift_but_the_end_of_a_visit_does_not(hand, displays, fees):
    viewer = hand.viewer
    hand.show(displays["borrowing"], rows=fees[1:])
    viewer.touchscreen.presenter._hold.setInterval(600_000)  # However slow this machine is.
    spot = viewer.place_of("Accept the fee")
    finger = QTest.touchEvent(viewer.window, _touchscreen(), False)
    hand.clock.advance(2)
    finger.press(0, spot, viewer.window).commit()
    hand.show(displays["borrowing"], rows=fees)
    assert not viewer.sees("first")
    finger.release(0, spot, viewer.window).commit()
    viewer.wait_for("first")
    assert hand.presses() == [("accept_fee", "second")]
    finger.press(0, spot, viewer.window).commit()
    hand.show(displays["start"])
    assert not viewer.sees("second")
    finger.release(0, spot, viewer.window).commit()
