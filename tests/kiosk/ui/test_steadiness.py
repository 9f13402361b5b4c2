"""A button that jumps aside for a frame is missed by the finger on its way to it."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QCoreApplication

from tests.support.screens import SIZES


def with_rows(display, rows):
    return replace(display, view=replace(display.view, rows=rows))


def catch_up_without_drawing():
    """As on a busy machine, where timers are due before the next frame."""
    for _ in range(3):
        QCoreApplication.sendPostedEvents()


@pytest.mark.parametrize("size", SIZES)
def test_a_list_that_fits_has_no_scroll_buttons_in_its_first_frame(open_showcase, displays, size):
    showcase, account = open_showcase(size), displays["account"]
    showcase.show(with_rows(account, ()))
    showcase.present(with_rows(account, account.view.rows[:2]))
    catch_up_without_drawing()
    showcase.window.grabWindow()
    assert showcase.sees("Renew")
    assert not showcase.sees("Scroll down")


def test_the_robot_hits_a_button_that_scroll_buttons_are_about_to_move(open_showcase, displays):
    showcase, account = open_showcase(), displays["account"]
    first = account.view.rows[0]
    many = tuple(replace(first, key=str(number), title=f"Vol {number}") for number in range(9))
    showcase.show(with_rows(account, many[:2]))
    showcase.present(with_rows(account, many))
    catch_up_without_drawing()
    showcase.touch("Renew", "Vol 1")
    assert ("renew", "1") in [(event.action, event.subject) for event in showcase.events]


def test_the_robot_hits_a_button_while_larger_text_is_on_its_way(open_showcase, displays):
    showcase = open_showcase()
    showcase.show(displays["account"])
    showcase.present(displays["account"], text_percent=200)
    showcase.touch("Accessibility")
    assert "prefer" in [event.action for event in showcase.events]
