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
def test_a_list_that_fits_has_no_scroll_buttons_in_its_first_frame(open_viewer, displays, size):
    viewer, account = open_viewer(size), displays["account"]
    viewer.show(with_rows(account, ()))
    viewer.present(with_rows(account, account.view.rows[:2]))
    catch_up_without_drawing()
    viewer.window.grabWindow()
    assert viewer.sees("Renew")
    assert not viewer.sees("Scroll down")


def test_the_robot_hits_a_button_that_scroll_buttons_are_about_to_move(open_viewer, displays):
    viewer, account = open_viewer(), displays["account"]
    first = account.view.rows[0]
    many = tuple(replace(first, key=str(number), title=f"Vol {number}") for number in range(9))
    viewer.show(with_rows(account, many[:2]))
    viewer.present(with_rows(account, many))
    catch_up_without_drawing()
    viewer.touch("Renew", "Vol 1")
    assert ("renew", "1") in [(event.action, event.subject) for event in viewer.events]


def test_the_robot_hits_a_button_while_larger_text_is_on_its_way(open_viewer, displays):
    viewer = open_viewer()
    viewer.show(displays["account"])
    viewer.present(displays["account"], text_percent=200)
    viewer.touch("Accessibility")
    assert "prefer" in [event.action for event in viewer.events]
