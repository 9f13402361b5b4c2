import pytest
from PySide6.QtGui import QAccessible

from kiosk.demo.robot import is_control


def focused(viewer):
    return next(node for node in viewer.nodes() if node.state().focused)


def named(node):
    return node.text(QAccessible.Text.Name), node.text(QAccessible.Text.Description)


@pytest.mark.parametrize("preferences", [{}, {"text_percent": 200, "low": True}])
def test_one_key_leads_to_every_button_of_every_screen_and_round_again(
    open_viewer, displays, preferences
):
    viewer = open_viewer((1024, 768))
    for name, display in displays.items():
        viewer.show(display, still=True, **preferences)
        buttons = {named(node) for node in viewer.nodes() if is_control(node)}
        reached = []
        while len(reached) < 2 or reached[-1] != reached[0]:
            viewer.touchscreen.presenter.keyPressed.emit("right")
            node = focused(viewer)
            reached.append((named(node), node.object().property("spokenOnFocus")))
            assert viewer.window.geometry().intersects(node.rect()), (name, reached[-1])
            assert len(reached) < 100, name
        assert buttons <= {button for button, _spoken in reached}, name


def test_the_focus_has_a_ring_only_once_a_key_has_asked_for_it(open_viewer, displays):
    viewer = open_viewer()
    before = viewer.show(displays["start"])
    viewer.touchscreen.presenter.keyPressed.emit("down")
    edge = focused(viewer).rect().left() + 6 - viewer.window.x(), 600
    assert (
        before.pixelColor(*edge).name(),
        viewer.window.grabWindow().pixelColor(*edge).name(),
    ) == ("#0f4c5c", "#ffb800")
