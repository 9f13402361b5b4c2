"""Walks every screen, and looks for what is cut off, overlaps, is faint, small or untranslated."""

import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QObject

from assets import ASSETS
from kiosk.circulation.model.preferences import Menu, Theme
from kiosk.config.translations import SHIPPED
from kiosk.ui.window import QML_FOLDER
from kiosk.wording.phrasebook import own_name
from tests.support.screens import SIZES

WAYS = {
    "German": {"language": "de"},
    "Arabic, dark": {"language": "ar", "theme": Theme.DARK},
    "high contrast, low": {"theme": Theme.CONTRAST, "low": True},
    "German, dark, 200%": {"language": "de", "theme": Theme.DARK, "text_percent": 200},
    "Arabic, high contrast, 200%": {"language": "ar", "theme": Theme.CONTRAST, "text_percent": 200},
    "German, 200%, low": {"language": "de", "text_percent": 200, "low": True},
}


def faults_of(viewer, displays, **preferences):
    faults = {}
    for name, display in displays.items():
        viewer.show(display, still=True, **preferences)
        faults[name], _words = viewer.inspect()
    return {name: found for name, found in faults.items() if found}


@pytest.mark.parametrize("size", SIZES, ids=str)
@pytest.mark.parametrize("way", WAYS)
def test_every_screen_can_be_read_and_touched(open_viewer, displays, size, way):
    assert faults_of(open_viewer(size), displays, **WAYS[way]) == {}


@pytest.mark.parametrize("language", [one for one in SHIPPED if one not in ("de", "ar")])
def test_so_it_can_in_the_other_languages_on_the_smallest_screen(open_viewer, displays, language):
    assert faults_of(open_viewer((1024, 768)), displays, language=language) == {}


@pytest.mark.parametrize("size", SIZES, ids=str)
def test_the_language_menu_shows_every_language_without_scrolling(open_viewer, displays, size):
    viewer = open_viewer(size)
    for language in ("en", "ja"):
        viewer.show(displays["languages"], language=language, menu=Menu.LANGUAGE, still=True)
        shown = {node.object().property("text"): node.object() for node in viewer.nodes()}
        assert set(map(own_name, SHIPPED)) <= set(shown)
        assert not any(item.property("overflows") for item in viewer.window.findChildren(QObject))


@pytest.mark.parametrize("theme", [Theme.LIGHT, Theme.DARK])
@pytest.mark.parametrize("colour", ["#000000", "#C2410C"])
def test_any_brand_colour_that_is_accepted_is_legible(open_viewer, displays, theme, colour):
    some = {name: displays[name] for name in ("start", "account", "accessibility")}
    assert faults_of(open_viewer(screen={"brand_colour": colour}), some, theme=theme) == {}


def test_at_200_percent_headings_and_the_digits_on_keys_are_twice_as_large(open_viewer, displays):
    viewer = open_viewer()

    def sizes(percent):
        viewer.show(displays["pin"], text_percent=percent)
        items = {node.object().property("text"): node.object() for node in viewer.nodes()}
        (digit,) = (part for part in items["5"].childItems() if part.property("text"))
        return [item.property("font").pixelSize() for item in (items["Enter your PIN"], digit)]

    assert (sizes(100), sizes(200)) == ([64, 56], [128, 112])


def test_text_that_must_shrink_takes_few_sizes_as_each_one_costs_memory(open_viewer, displays):
    viewer = open_viewer()
    viewer.show(displays["pin"], text_percent=200)
    items = {node.object().property("text"): node.object() for node in viewer.nodes()}
    heading, key = items["Enter your PIN"], items["5"]
    (digit,) = (part for part in key.childItems() if part.property("text"))
    sizes = set()
    for room in range(100, 600, 5):
        heading.setProperty("room", room)
        key.setProperty("height", room / 2)
        sizes |= {item.property("font").pixelSize() for item in (heading, digit)}
    assert sizes == set(range(32, 129, 8))


def test_the_walk_leaves_no_screen_out(open_viewer, displays):
    viewer, shown = open_viewer((1024, 768)), set()
    (stage,) = (item for item in viewer.window.findChildren(QObject) if item.property("screens"))
    files = stage.property("screens").toVariant()
    for display in displays.values():
        viewer.show(display, still=True)
        shown.add(f"{files[stage.property('screenName')]}Screen.qml")
    assert shown == {file.name for file in (QML_FOLDER / "Lendstand").rglob("*Screen.qml")}


@pytest.mark.parametrize(
    ("text", "spoil", "fault"),
    [
        ("Take items home", {"color": "#407080"}, "too faint"),
        ("Take items home", {"size": 20}, "too small to read"),
        ("Take items home", {"y": 0}, "overlaps"),
        ("Take items home", {"text": "Long " * 200}, "cut off"),
        ("Take items home", {"text": "m" * 20}, "broken word"),
        ("Take items home", {"x": 3000}, "out of reach"),
        ("Accessibility", {"height": 70}, "too small to touch"),
        ("Accessibility", {"text": " "}, "no name"),
    ],
)
def test_the_inspection_sees_each_kind_of_fault(open_viewer, displays, text, spoil, fault):
    viewer = open_viewer()
    viewer.show(displays["start"])
    victim = next(
        node.object() for node in viewer.nodes() if node.object().property("text") == text
    )
    for name, value in spoil.items():
        victim.setProperty(name, value)
    assert any(found.startswith(fault) for found in viewer.inspect()[0])


def test_no_word_escapes_translation(open_viewer, displays, tmp_path):
    """In a language that the library adds, and whose every phrase is the English in brackets."""
    phrases = ElementTree.parse(ASSETS / "translations" / "lendstand_en.ts")
    for message in phrases.iter("message"):
        translation = message.find("translation")
        translation.attrib.clear()
        for form in list(translation) or [translation]:
            form.text = f"«{message.findtext('source')}»"
    phrases.write(tmp_path / "lendstand_cy.ts", encoding="utf-8")
    lrelease = Path(sys.executable).parent / "pyside6-lrelease"
    subprocess.run([lrelease, "-silent", tmp_path / "lendstand_cy.ts"], check=True)
    viewer, words = (
        open_viewer(screen={"languages": ["cy", "en"], "translations": tmp_path}),
        set(),
    )
    for display in displays.values():
        viewer.show(display, language="cy", still=True)
        words.update(viewer.inspect()[1])
    untranslated = {word for word in words if "«" not in word and re.search("[A-Za-z]{2}", word)}
    assert {word for word in untranslated if not is_data(word, displays)} == set()


def is_data(word, displays):
    """From the library system or the patron, a date, or the name of a language or a key."""
    names = ("Cymraeg", "English", "Deutsch", "abc", "Dydd Llun")
    return word.startswith(names) or word.split(" · ")[-1] in repr(
        [*map(facts_in, displays.values())]
    )


def facts_in(thing):
    if hasattr(thing, "__dataclass_fields__"):
        return [facts_in(getattr(thing, name)) for name in thing.__dataclass_fields__]
    if isinstance(thing, tuple):
        return [*map(facts_in, thing)]
    return thing if type(thing) is str else None
