"""The manual: its links, its pictures, its examples, and the words that it quotes."""

import re
import runpy
import shutil
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image

from assets import ASSETS
from kiosk.cli.sip import sip
from kiosk.config import load_settings
from kiosk.console.phrases import phrases as console_phrases
from kiosk.journal import Kind, Problem
from kiosk.journal.payment import PaymentEntry, PaymentProblem, PaymentStage
from kiosk.staff.view import FlaggedPayment
from kiosk.wording import Formats
from kiosk.wording.staff.messages import problem_text
from kiosk.wording.staff.payments import trouble_card
from tests.support.library import NOW

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
FOR_LIBRARIANS = sorted((DOCS / "librarians").glob("*.md"))
PICTURES = runpy.run_path(str(DOCS / "pictures.py"))
LEAST = '[ils]\nhost = "localhost"\nport = 1\n'


def name_of(page):
    return str(page.relative_to(ROOT))


def text_of(page):
    return (DOCS / page).read_text(encoding="utf-8")


def code_blocks(page, language):
    return re.findall(rf"^ *```{language}\n(.*?)^ *```", text_of(page), re.DOTALL | re.MULTILINE)


def prose_of(page):
    return re.sub(r"```.*?```", "", text_of(page), flags=re.DOTALL)


def links_on(page):
    """Each link or picture within the repository, as its file and its anchor."""
    targets = re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", prose_of(page))
    return [((page.parent / file).resolve() if file else page, anchor) for file, anchor in targets]


def anchors_on(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def quotations_on(page):
    return re.findall(r'"([^"]+)"', " ".join(prose_of(page).split()))


def is_quoted(quotation, text):
    return re.search(".+".join(map(re.escape, quotation.split("…"))), text) is not None


def phrases_on_screens():
    english = ElementTree.parse(ASSETS / "translations" / "lendstand_en.ts")
    return {source.text for source in english.iter("source")} | set(console_phrases())


def load_example(folder, example):
    """With the two required settings, and the files that the manual's examples name."""
    for name in ("mail-password", "mail-secret"):
        (folder / name).write_text("secret\n")
    for name in ("logo.png", "summer-reading.png", "opening-hours.jpg"):
        Image.new("RGB", (8, 8)).save(folder / name)
    (folder / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"/>')
    (folder / "words").mkdir()
    shutil.copy(ASSETS / "translations/compiled/lendstand_de.qm", folder / "words/lendstand_cy.qm")
    (folder / "kiosk.toml").write_text(example if "[ils]\n" in example else f"{example}\n{LEAST}")
    return load_settings(folder / "kiosk.toml")


def examples_of_settings():
    """An example from a package's own `pyproject.toml` is not one of settings."""
    return [
        pytest.param(example, id=f"{name_of(page)}-{number}")
        for page in PAGES
        for number, example in enumerate(code_blocks(page, "toml"), start=1)
        if not re.search(r"^\[project\b", example, re.MULTILINE)
    ]


def test_the_settings_page_is_up_to_date():
    """If this fails, run docs/settings_page.py."""
    writer = runpy.run_path(str(DOCS / "settings_page.py"))
    assert writer["PAGE"].read_text(encoding="utf-8") == writer["current_page"]()


@pytest.mark.parametrize("example", examples_of_settings())
def test_every_example_of_settings_loads(tmp_path, example):
    sections = set(re.findall(r"^\[(\w+)", example, re.MULTILINE))
    assert sections
    assert sections <= load_example(tmp_path, example).model_fields_set


def test_the_example_settings_load(tmp_path):
    example = code_blocks("it/settings.md", "toml")[0]
    assert load_example(tmp_path, example).printer.columns == 42


def test_the_example_wording_loads(tmp_path):
    example = code_blocks("it/languages.md", "toml")[1]
    assert load_example(tmp_path, example).wording["de"] == {"finish": "Beenden"}


def test_the_library_examples_print_what_they_say(capsys):
    """A comment after `print` is what it prints."""
    source = "\n".join(code_blocks("developers/sip-library.md", "python"))
    exec(source, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*\)  # (.*)", source)


def test_every_sip_command_is_in_the_manual():
    page = text_of("it/commands.md")
    assert [name for name in sip.commands if f"`{name}" not in page] == []


def test_the_install_page_names_the_packages_that_are_installed():
    packages = re.compile(r"\b(?:lib(?!rar|input)|fonts-)[a-z0-9.-]+[a-z0-9]")
    named, installed = text_of("it/installing.md"), (ROOT / ".ci" / "system-packages").read_text()
    assert set(packages.findall(named)) == set(packages.findall(installed))


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    links = links_on(page)
    assert [file for file, _ in links if not file.exists()] == []
    assert [anchor for file, anchor in links if anchor and anchor not in anchors_on(file)] == []


def test_the_index_leads_to_every_page():
    index = DOCS / "README.md"
    listed = {file for file, _ in links_on(index)}
    assert {page.resolve() for page in DOCS.rglob("*.md") if page != index} - listed == set()


def test_the_pages_that_the_program_names_exist():
    sources = "".join(file.read_text(encoding="utf-8") for file in (ROOT / "kiosk").rglob("*.py"))
    named = re.findall(r"docs/[\w/-]+\.md", sources)
    assert named
    assert [page for page in named if not (ROOT / page).exists()] == []


def test_every_picture_is_shown_and_is_one_that_a_script_takes():
    scripts = [*(ROOT / "kiosk/demo").rglob("*.py"), DOCS / "pictures_of_console.py"]
    source = "".join(file.read_text(encoding="utf-8") for file in scripts)
    shown = PICTURES["pictures_in_use"]()
    assert {file.stem for file in (DOCS / "pictures").iterdir()} == shown
    assert shown <= set(re.findall(r'\bpicture\(\s*"([\w-]+)"', source))


def test_pictures_are_copied_small_and_only_if_the_tour_has_them_all(tmp_path):
    tour, copies = tmp_path / "tour", tmp_path / "copies"
    tour.mkdir()
    copies.mkdir()
    for name in PICTURES["pictures_in_use"]() - {"borrow"}:
        Image.new("RGB", (16, 9)).save(tour / f"01-{name}.png")
    with pytest.raises(SystemExit, match="no picture named borrow"):
        PICTURES["copy_pictures"](tour, copies)
    assert list(copies.iterdir()) == []

    Image.new("RGB", (1920, 1080)).save(tour / "08-borrow.png")
    PICTURES["copy_pictures"](tour, copies)
    with Image.open(copies / "borrow.png") as picture:
        assert picture.size == (960, 540)


@pytest.mark.parametrize("page", FOR_LIBRARIANS, ids=name_of)
def test_librarians_get_no_sip_codes(page):
    """A field is two capitals, such as AO, and a message is two digits."""
    codes = re.findall(r"\b[A-Z]{2}\b|\b[Mm]essage \d\d\b|\(\d\d\)|no-block", text_of(page))
    assert set(codes) - {"AI", "IT", "OK", "RC"} == set()


@pytest.mark.parametrize("page", ["needs-attention.md", "troubleshooting.md"])
def test_what_librarians_are_told_to_look_for_is_on_a_screen(page):
    phrases = "\n".join(phrases_on_screens())
    quotations = quotations_on(f"librarians/{page}")
    assert quotations
    assert [words for words in quotations if not is_quoted(words, phrases)] == []


def test_the_pages_and_buttons_that_librarians_are_sent_to_exist():
    """They are in bold. So are warnings, which have a stop or a comma, or are long."""
    text = " ".join(" ".join(map(prose_of, FOR_LIBRARIANS)).split())
    bold = re.findall(r"\*\*(.+?)\*\*", text)
    names = {words for words in bold if re.fullmatch(r"[A-Z][\w-]*( \w+){0,4}", words)}
    assert "Start lending" in names
    assert names - phrases_on_screens() == {"On the pad"}  # The demo's panel is not translated.


def test_every_page_of_the_console_is_explained():
    menu = re.findall(r'_\("(.+?)"\)', (ROOT / "kiosk/console/pages/__init__.py").read_text())
    text = " ".join(" ".join(map(prose_of, FOR_LIBRARIANS)).split())
    assert menu
    assert [name for name in menu if f"**{name}**" not in text] == []


@pytest.mark.parametrize("page", FOR_LIBRARIANS, ids=name_of)
def test_librarians_need_no_terminal_but_for_the_demo(page):
    assert re.findall(r"```|`(?:lendstand|sudo|systemctl|doctor)\b", text_of(page)) == []


def test_every_card_that_needs_attention_is_explained(tmp_path):
    formats = Formats.of(load_example(tmp_path, ""), lambda: NOW)
    facts = {"at": NOW, "amount": Decimal(2), "currency": "GBP", "means": "card"}
    cards = [problem_text(problem, kind) for problem in Problem for kind in Kind]
    for problem in PaymentProblem:
        payment = PaymentEntry(**facts, stage=PaymentStage.ATTENTION, problem=problem)
        both = payment, replace(payment, held_until=NOW)
        cards += (trouble_card(FlaggedPayment(each, None), formats).warning for each in both)

    rows = re.findall(
        r'^\| (?:…and )?"(.*?)" \|', text_of("librarians/needs-attention.md"), re.MULTILINE
    )
    assert [card for card in cards if not any(is_quoted(row, card) for row in rows)] == []
    assert [row for row in rows if not any(is_quoted(row, card) for card in cards)] == []


@pytest.mark.parametrize("page", ["adding-a-profile.md", "adding-a-language.md"])
def test_the_files_that_developers_are_told_to_edit_exist(page):
    named = re.findall(r"`((?:kiosk|sip_client|tests)/[\w/.]+)`", prose_of(f"developers/{page}"))
    assert named
    assert [file for file in named if not (ROOT / file).exists()] == []
