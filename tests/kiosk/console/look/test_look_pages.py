"""The Look and wording pages, against the running kiosk."""

from contextlib import contextmanager
from io import BytesIO
from urllib.parse import urlencode

import pytest
from PIL import Image

from kiosk.config import load_settings
from sip_client.simulator import Simulator
from tests.support.console import running_console
from tests.support.library import eventually, small_library

RECEIPT = "/look/paper/receipt"
ENDLESS = "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}x"


@pytest.fixture(scope="module")
def console(tmp_path_factory):
    more = '[wording.de]\n"I\'M STILL HERE" = "Hier"\n'
    folder = tmp_path_factory.mktemp("look")
    with Simulator(small_library()) as server, running_console(folder, server, more) as running:
        yield running


@pytest.fixture(scope="module")
def browser(console):
    return console.browser()


def png(colour):
    file = BytesIO()
    Image.new("RGB", (60, 40), colour).save(file, "PNG")
    return file.getvalue()


def phrase_page(phrase, language="en"):
    return "/look/wording/phrase?" + urlencode({"language": language, "phrase": phrase})


def applied(console, browser, page):
    """Waits until the kiosk is running on what was saved, and returns those settings."""
    assert "Saved." in page.text
    last_good = console.config.with_name("kiosk.toml.last-good")
    eventually(lambda: not last_good.exists(), 60)
    assert "did not work" not in browser.get("/now/banner").text
    return load_settings(console.config)


@contextmanager
def changed_by_hand(console, line):
    """The line goes in [console], which may no longer be the last section."""
    before = console.config.read_text()
    console.config.write_text(after := before.replace("[console]\n", f"[console]\n{line}\n"))
    try:
        yield
        assert console.config.read_text() == after
    finally:
        console.config.write_text(before)


def test_pictures_are_added_moved_replaced_and_cleared_away(console, browser):
    def pictures_after(button, **typed):
        settings = applied(console, browser, browser.press("/look", button, **typed))
        return [path.read_bytes() for path in settings.screen.pictures]

    red, green, blue = map(png, ("red", "green", "blue"))
    assert pictures_after("Add: Pictures", picture=("../../red.exe", red)) == [red]
    assert pictures_after("Add: Pictures", picture=("green.png", green)) == [red, green]
    assert pictures_after("Earlier: Picture 2") == [green, red]
    assert pictures_after("Replace: Picture 1", picture=("blue.png", blue)) == [blue, red]
    stored = console.config.parent / "files"
    # The last good settings still named the green one when this change was saved.
    assert {path.read_bytes() for path in stored.glob("*.png")} == {red, green, blue}
    assert pictures_after("Remove: Picture 1") == [red]
    assert {path.read_bytes() for path in stored.glob("*.png")} == {red, blue}
    shown = browser.get("/look/picture/start/0")
    assert Image.open(BytesIO(shown.body)).getpixel((1, 1))[:3] == (255, 0, 0)
    assert browser.get("/look/picture/start/1").status == 404


def test_a_refused_file_is_named_as_text_and_changes_nothing(console, browser):
    before = console.config.read_text()
    drawing = b'<svg xmlns="http://www.w3.org/2000/svg"><image href="kiosk.toml"/></svg>'
    page = browser.press("/look", "Add: Logo on the screen", picture=("<b>a.svg", drawing))
    assert "refers to another file. Save it as PNG. <b>a.svg" in page.text
    assert console.config.read_text() == before


def test_a_phrase_that_was_reworded_by_hand_is_listed_and_undone(console, browser):
    page = browser.press("/look/wording?language=de", "Undo: Hier")
    assert "de" not in applied(console, browser, page).wording


@pytest.mark.parametrize(
    ("phrase", "words", "problem"),
    [
        ("Due {date}.", "Back by {day}.", "Your words must include {date}"),
        ("Borrow", "Take {it}", "Take out the braces"),
        ("%n item(s) borrowed", "Lots", "Your words must include %n"),
    ],
)
def test_wrong_placeholders_are_explained_and_the_words_kept(browser, phrase, words, problem):
    page = browser.press(phrase_page(phrase), "Save", other=words)
    assert problem in page.text
    assert page.form_with("Save").fields["other"] == words


def test_phrases_are_paged(browser):
    first, last = (browser.get(f"/look/wording?search=card&page={n}").text for n in (0, 99))
    assert ("Next" in first, "Previous" in first, "For staff" in first) == (True, False, False)
    assert ("Next" in last, "Previous" in last, "For staff" in last) == (False, True, True)


def test_a_template_that_never_ends_is_not_saved(console, browser):
    page = browser.press(RECEIPT, "Save", do="save", source=ENDLESS)
    assert "Nothing was saved. The template takes too long" in page.text
    assert page.form_with("Save").fields["source"] == ENDLESS
    assert load_settings(console.config).receipts.templates is None


def test_the_preview_names_a_mistakes_line(browser):
    page = browser.press(RECEIPT, "Preview", do="preview", source="One\r\n{{ words.titel }}")
    assert "Look at line 2. 'titel' is undefined" in page.text


def test_a_change_made_elsewhere_is_not_overwritten(console, browser):
    form = browser.get(phrase_page("Borrow"))
    with changed_by_hand(console, "# A note."):
        page = browser.press(form, "Save", other="Take")
    assert "changed elsewhere" in page.text
    assert page.form_with("Save").fields["other"] == "Take"


def test_a_managed_kiosk_only_shows_its_look(console, browser):
    upload = browser.get("/look")
    with changed_by_hand(console, 'settings_managed_by = "Ansible"'):
        for path in ("/look", "/look/wording", phrase_page("Borrow"), RECEIPT):
            page = browser.get(path)
            assert "kept by Ansible" in page.text
            assert "<button" not in page.html.partition("<main")[2].replace(
                '<button class="strong">Search', ""
            )
        page = browser.press(upload, "Add: Logo on the screen", picture=("a.png", png("navy")))
        assert "Nothing was saved. These settings are kept by Ansible" in page.text


def test_a_slip_is_previewed_in_our_words_and_goes_back_to_the_built_in_one(console, browser):
    page = browser.press(phrase_page("TRANSFER"), "Save", other="VAN")
    assert applied(console, browser, page).wording["en"] == {"transfer": "VAN"}
    source = "{{ heading | bold }}\r\nFor the driver: {{ item.title }}"
    page = browser.press("/look/paper/slip", "Save", do="save", source=source)
    assert "VAN For the driver: Winter Bees" in page.text
    applied(console, browser, page)

    page = browser.press(page, "Start from", do="built_in")
    page = browser.press(page, "Save", do="save")
    assert applied(console, browser, page).receipts.templates is None
