"""The library's own look, and the patron's language, on the real screens."""

import os
import subprocess
import sys

import pytest
from PySide6.QtCore import QObject
from PySide6.QtGui import QColor, QImage

from tests.support.screens import SIZES, START


def picture(path, colour):
    image = QImage(200, 100, QImage.Format.Format_RGB32)
    image.fill(QColor(colour))
    image.save(str(path))
    return path


def test_the_brand_colour_and_the_logo(open_viewer, displays, tmp_path):
    look = {"brand_colour": "#7a1f5c", "logo": picture(tmp_path / "our logo #1.png", "#00ff00")}
    shown = open_viewer(screen=look).show(displays["card"])
    assert (shown.pixelColor(300, 600).name(), shown.pixelColor(150, 70).name()) == (
        "#7a1f5c",
        "#00ff00",
    )


def drawings_in(item):
    if item.isVisible():
        if item.metaObject().className().startswith("Icon_") and item.height() >= 100:
            yield item.property("name")
        for child in item.childItems():
            yield from drawings_in(child)


@pytest.mark.parametrize("size", SIZES, ids=str)
def test_each_step_that_needs_hands_has_a_drawing(open_viewer, displays, size):
    viewer, drawn = open_viewer(size), {}
    for step in ("card", "pin", "nothing borrowed", "at the terminal"):
        viewer.show(displays[step])
        drawn[step] = " ".join(drawings_in(viewer.window.contentItem()))
    assert list(drawn.values()) == ["scan-card", "enter-pin", "scan-item", "terminal"]


def test_any_wording_can_be_the_librarys_own(open_viewer, displays):
    own = {
        "borrow": "Check out",
        "reserve it": "Get in line",
        "item(s) borrowed": {"one": "treasure", "other": "treasures"},
        "borrowed.": "All yours.",
    }
    viewer = open_viewer(wording={"en": own})
    assert {"Check out", "Return"} <= set(viewer.texts())
    viewer.show(displays["borrowing"])
    viewer.wait_for("Get in line", "treasures", "All yours.")
    viewer.show(displays["start"], language="de")
    assert not viewer.sees("Check out")


def test_pictures_show_while_nobody_is_there_and_a_touch_puts_them_away(
    open_viewer, displays, tmp_path
):
    pictures = [picture(tmp_path / f"{colour}.png", colour) for colour in ("red", "blue")]
    viewer = open_viewer(screen={"pictures": pictures, "picture_seconds": 0.3})
    for colour in ("#ff0000", "#0000ff"):
        viewer.wait_until(
            lambda c=colour: viewer.window.grabWindow().pixelColor(960, 400).name() == c
        )
    assert viewer.texts() == ["Touch to start"]
    parts = viewer.window.findChildren(QObject)
    (timer,) = (part for part in parts if part.property("interval") == 300)
    timer.setProperty("interval", 600_000)  # Or a slow machine would see them come back.
    viewer.touch("Touch to start")
    assert viewer.sees(START)
    viewer.show(displays["card"])
    assert not timer.property("running")


def test_arabic_mirrors_the_layout_but_not_the_number_pad(open_viewer, displays):
    viewer = open_viewer()
    places = {}
    for language in ("en", "ar"):
        viewer.show(displays["pin"], language=language)
        places[language] = [viewer.place_of(key).x() for key in "13"]
    assert 960 < places["en"][0] < places["en"][1]
    assert places["ar"][0] < places["ar"][1] < 960


def test_one_language_needs_no_button(open_viewer):
    assert "English" not in open_viewer(screen={"languages": "en"}).texts()


@pytest.mark.parametrize("still", [False, True])
def test_nothing_moves_when_asked(open_viewer, displays, still):
    viewer, display = open_viewer(), displays["returning"]
    viewer.show(display, still=still)
    row = next(node.object() for node in viewer.nodes() if node.object().property("tone"))
    row.setProperty("tone", "busy")
    assert any(part.property("running") for part in row.findChildren(QObject)) is not still


@pytest.mark.parametrize(
    "preferences", [{}, {"text_percent": 200}, {"text_percent": 200, "low": True}]
)
def test_buttons_reach_the_end_of_a_list_with_no_drag(open_viewer, displays, preferences):
    viewer = open_viewer((1024, 768))
    viewer.show(displays["borrowing"], **preferences)

    def bottom_of_the_last_row():
        rows = [node for node in viewer.nodes() if node.object().property("title")]
        return (
            rows[-1].rect().bottom()
            if "Perseverance" in rows[-1].object().property("title")
            else 9999
        )

    assert bottom_of_the_last_row() > 768
    for _ in range(25):
        viewer.touch("Scroll down")
    assert 384 < bottom_of_the_last_row() <= 768


def test_own_wording_does_not_hang_a_kiosk_that_has_yet_to_compile_its_screens(tmp_path):
    """It runs apart, since Qt reads the cache's folder once, and a hang would stop every test."""
    test = f"{__file__}::{test_any_wording_can_be_the_librarys_own.__name__}"
    subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "--basetemp", tmp_path / "inner", test],
        env=os.environ | {"XDG_CACHE_HOME": str(tmp_path / "cache")},
        timeout=100,
        check=True,
    )
