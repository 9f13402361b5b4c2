"""The viewfinder on the real screens, drawn by Qt Quick's software renderer."""

from contextlib import closing
from functools import partial
from types import SimpleNamespace

import pytest
from PIL import Image
from PySide6.QtGui import QAccessible

from kiosk.config.scanner import Camera
from kiosk.demo.camera import SimulatedCamera
from kiosk.ui.camera.feed import CameraFeed
from kiosk.ui.touchscreen import Touchscreen
from tests.support.screens import SIZES

NAME = "What the camera sees. No picture is kept."
WANT_A_SCAN = ["start", "returns only", "card", "nothing borrowed", "borrowing", "holds"]


@pytest.fixture
def with_a_camera(open_viewer, monkeypatch):
    scanner = SimpleNamespace(offer=lambda _frame: None)
    with closing(CameraFeed(Camera(driver="camera"), scanner, SimulatedCamera())) as feed:
        touchscreen = partial(Touchscreen, camera=feed)
        monkeypatch.setattr("tests.kiosk.ui.screen_viewer.Touchscreen", touchscreen)

        def start(size):
            viewer = open_viewer(size)
            dark_on_the_left = Image.new("L", (1280, 720), 200)
            dark_on_the_left.paste(40, (0, 0, 640, 720))
            scanner.on_picture(dark_on_the_left)
            return viewer

        yield start


def viewfinders(viewer):
    return [node for node in viewer.nodes() if node.text(QAccessible.Text.Name) == NAME]


@pytest.mark.parametrize(
    ("size", "way"),
    list(zip(SIZES, [{}, {"low": True}, {"text_percent": 200}], strict=True)),
    ids=str,
)
def test_it_is_drawn_mirrored_wherever_a_scan_is_wanted(with_a_camera, displays, size, way):
    viewer = with_a_camera(size)
    for name in WANT_A_SCAN:
        screen = viewer.show(displays[name], still=True, **way)
        [node] = viewfinders(viewer)
        area = node.rect().translated(-viewer.window.position())
        assert viewer.inspect()[0] == [], name
        if name != "returns only" or not way.get("text_percent"):  # There it is scrolled to.
            middle, quarter = area.center(), area.width() // 4
            shades = [
                screen.pixelColor(middle.x() + x, middle.y()).red() for x in (-quarter, quarter)
            ]
            assert shades == [200, 40], name


def test_it_is_not_shown_where_no_scan_is_wanted(with_a_camera, displays):
    viewer = with_a_camera((1024, 768))
    for name in ("pin", "closed", "blocked", "receipt"):
        viewer.show(displays[name], still=True)
        assert viewfinders(viewer) == [], name


def test_finish_stays_in_sight_beside_a_refusal(with_a_camera, displays):
    viewer = with_a_camera((1920, 1080))
    viewer.show(displays["borrowing"], still=True)
    [finish] = (node for node in viewer.nodes() if node.text(QAccessible.Text.Name) == "Finish")
    assert finish.rect().bottom() <= viewer.window.geometry().bottom() - 40
