"""The library's own look, and the patron's language, on the real screens."""

import pytest
from PySide6.QtCore import QObject
from PySide6.QtGui import QColor, QImage

from tests.support.screens import SIZES, START


def picture(path, colour):
    image = QImage(200, 100, QImage.Format.Format_RGB32)
    image.fill(QColor(colour))
    image.save(str(path))
    return path


def test_the_brand_colour_and_the_logo(open_showcase, displays, tmp_path):
    look = {"brand_colour": "#7a1f5c", "logo": picture(tmp_path / "our logo #1.png", "#00ff00")}
    shown = open_showcase(screen=look).show(displays["card"])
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
def test_each_step_that_needs_hands_has_a_drawing(open_showcase, displays, size):
    showcase, drawn = open_showcase(size), {}
    for step in ("card", "pin", "nothing borrowed", "at the terminal"):
        showcase.show(displays[step])
        drawn[step] = " ".join(drawings_in(showcase.window.contentItem()))
    assert list(drawn.values()) == ["scan-card", "enter-pin", "scan-item", "terminal"]


def test_any_wording_can_be_the_librarys_own(open_showcase, displays):
    own = {
        "borrow": "Check out",
        "reserve it": "Get in line",
        "item(s) borrowed": {"one": "treasure", "other": "treasures"},
        "borrowed.": "All yours.",
    }
    showcase = open_showcase(wording={"en": own})
    assert {"Check out", "Return"} <= set(showcase.texts())
    showcase.show(displays["borrowing"])
    showcase.wait_for("Get in line", "treasures", "All yours.")
    showcase.show(displays["start"], language="de")
    assert not showcase.sees("Check out")


def test_pictures_show_while_nobody_is_there_and_a_touch_puts_them_away(
    open_showcase, displays, tmp_path
):
    pictures = [picture(tmp_path / f"{colour}.png", colour) for colour in ("red", "blue")]
    showcase = open_showcase(screen={"pictures": pictures, "picture_seconds": 0.3})
    for colour in ("#ff0000", "#0000ff"):
        showcase.wait_until(
            lambda c=colour: showcase.window.grabWindow().pixelColor(960, 400).name() == c
        )
    assert showcase.texts() == ["Touch to start"]
    parts = showcase.window.findChildren(QObject)
    (timer,) = (part for part in parts if part.property("interval") == 300)
    timer.setProperty("interval", 600_000)  # Or a slow machine would see them come back.
    showcase.touch("Touch to start")
    assert showcase.sees(START)
    showcase.show(displays["card"])
    assert not timer.property("running")


def test_arabic_mirrors_the_layout_but_not_the_number_pad(open_showcase, displays):
    showcase = open_showcase()
    places = {}
    for language in ("en", "ar"):
        showcase.show(displays["pin"], language=language)
        places[language] = [showcase.place_of(key).x() for key in "13"]
    assert 960 < places["en"][0] < places["en"][1]
    assert places["ar"][0] < places["ar"][1] < 960


def test_one_language_needs_no_button(open_showcase):
    assert "English" not in open_showcase(screen={"languages": "en"}).texts()


@pytest.mark.parametrize("still", [False, True])
def test_nothing_moves_when_asked(open_showcase, displays, still):
    showcase, display = open_showcase(), displays["returning"]
    showcase.show(display, still=still)
    row = next(node.object() for node in showcase.nodes() if node.object().property("tone"))
    row.setProperty("tone", "busy")
    assert any(part.property("running") for part in row.findChildren(QObject)) is not still


@pytest.mark.parametrize(
    "preferences", [{}, {"text_percent": 200}, {"text_percent": 200, "low": True}]
)
def test_buttons_reach_the_end_of_a_list_with_no_drag(open_showcase, displays, preferences):
    showcase = open_showcase((1024, 768))
    showcase.show(displays["borrowing"], **preferences)

    def bottom_of_the_last_row():
        rows = [node for node in showcase.nodes() if node.object().property("title")]
        return (
            rows[-1].rect().bottom()
            if "Perseverance" in rows[-1].object().property("title")
            else 9999
        )

    assert bottom_of_the_last_row() > 768
    for _ in range(25):
        showcase.touch("Scroll down")
    assert 384 < bottom_of_the_last_row() <= 768
