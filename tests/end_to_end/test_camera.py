"""Whole visits with a camera: zint's labels as video frames, and the real screens."""

import pytest
from PySide6.QtCore import QObject

from drivers.scanner.camera.sightings import AWAY
from drivers.simulators.camera import empty_scene, held_up
from kiosk.circulation.model.events import Scanned
from kiosk.demo.camera import SimulatedCamera
from tests.drivers.scanner.labels import label
from tests.support.library import INES, OSKAR, PIN
from tests.support.screens import START

SCANNER = {"driver": "camera", "card_pattern": r"C\d{6}", "shortest": 2, "symbologies": "code128"}
VIEWFINDER = "What the camera sees"


@pytest.fixture
def camera(qapp, monkeypatch):
    monkeypatch.setattr("drivers.scanner.camera.scanner.ACTIVE_SECONDS", 0.01)
    monkeypatch.setattr("kiosk.demo.camera._FRAME_MILLISECONDS", 20)
    simulated = SimulatedCamera()
    monkeypatch.setattr("kiosk.ui.camera.cameras.SystemCameras", lambda: simulated)
    return simulated


@pytest.fixture
def visitor(camera, open_kiosk):
    visitor = open_kiosk((1024, 768), scanner=SCANNER)
    wait_for_looks(visitor, 1)
    return visitor


def wait_for_looks(visitor, count):
    viewfinder, looks = visitor.touchscreen.presenter.viewfinder, []
    connection = viewfinder.changed.connect(lambda: looks.append(1))
    visitor.wait_until(lambda: len(looks) >= count, "the camera")
    QObject.disconnect(connection)


def test_a_visit_from_a_dark_phone_to_a_card_left_in_view(visitor, camera, server):
    phone = held_up(label("CODE128", INES), dark=True, centre=(900, 520))
    visitor.wait_for("hold your library card up to the camera", VIEWFINDER)
    camera.show(phone)
    visitor.answer(PIN)
    visitor.wait_for("Hold the library’s barcode up to the camera.", VIEWFINDER)
    isbn = held_up(label("EANX", "978014103614"), centre=(300, 520), before=phone)
    camera.show(held_up(label("CODE128", "B1"), centre=(400, 170), before=isbn))
    visitor.wait_for("Winter Bees", "Borrowed.", "Hold up the next item", VIEWFINDER)
    wait_for_looks(visitor, 14)
    assert not visitor.sees("ISBN")
    assert server.library.copies["B1"].loan is not None
    camera.show(phone)
    visitor.touch_each("Finish", "No receipt", "Start again")
    visitor.wait_for(START)
    wait_for_looks(visitor, 6)
    assert visitor.sees(START)
    assert visitor.sounds.count("read") == 2
    camera.show(empty_scene())
    wait_for_looks(visitor, AWAY + 4)
    camera.show(phone)
    visitor.wait_for("Enter your PIN")


def test_two_items_are_not_lent_and_a_wedge_works_beside_it(visitor, camera, server):
    visitor.sign_in()
    upper = held_up(label("CODE128", "B1"), centre=(640, 170))
    camera.show(held_up(label("CODE128", "B2"), centre=(640, 540), before=upper))
    visitor.wait_for("Show it one at a time")
    camera.show(upper)
    visitor.wait_for("Winter Bees", "Borrowed.")
    assert server.library.copies["B2"].loan is None


def test_a_scan_from_an_earlier_visit_is_dropped(visitor):
    ended = visitor._kiosk.display.number
    visitor.touch_each("Borrow", "Cancel")
    visitor.wait_for(START)
    visitor._kiosk.post(Scanned(OSKAR, visit=ended))
    visitor.touch("Return")
    visitor.wait_for("Scan an item to return it")


def test_an_unplugged_camera_is_said_to_be_and_comes_back(visitor, camera):
    visitor.touch("Return")
    camera.is_plugged_in = False
    visitor.wait_for("The scanner is not working")
    assert not visitor.sees(VIEWFINDER)
    camera.is_plugged_in = True
    visitor.wait_for(VIEWFINDER)
    assert not visitor.sees("not working")
