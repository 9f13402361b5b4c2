"""Sizes, keys and checks that the tests of the screens share."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible

from kiosk.demo.robot import is_control

START = "What would you like to do?"
SIZES = [(1920, 1080), (1080, 1920), (1024, 768)]
ENTER, ESCAPE = Qt.Key.Key_Return, Qt.Key.Key_Escape
UP, DOWN, LEFT, RIGHT = Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_Left, Qt.Key.Key_Right


def assert_fits(visitor):
    """Checks that everything outside a list is on the screen, and every button is large enough."""
    window = visitor.window
    window.grabWindow()
    smallest = 72 if max(window.width(), window.height()) == 1920 else 44
    for node in visitor.nodes():
        name, area = node.text(QAccessible.Text.Name), node.rect()
        assert window.geometry().contains(area), name
        if is_control(node):
            assert name
            assert min(area.width(), area.height()) >= smallest, name
