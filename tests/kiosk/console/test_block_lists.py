"""Uploading, previewing, confirming and clearing a block list."""

import io
import os
from contextlib import closing

import pytest

from kiosk.console.pages.blocks.uploads import Busy, Upload, Uploads
from kiosk.journal import Store
from kiosk.journal.locks import locked
from kiosk.service.block_lists.errors import Trouble
from kiosk.service.block_lists.outline import without_cards
from kiosk.service.block_lists.reading import BlockList
from kiosk.service.block_lists.tasks import Preview, Replacement, outcome_of
from tests.kiosk.service.block_lists.spreadsheets import write_xlsx
from tests.support.console import LIBRARIAN
from tests.support.library import eventually

CARDS = [f"2900100012345{n}" for n in range(6)]


@pytest.fixture(scope="module")
def browser(console):
    return console.browser(LIBRARIAN)


def press(browser, page, button, **typed):
    """The page that follows, once the list has been read."""
    pages = [browser.press(page, button, **typed)]
    eventually(
        lambda: "being read" not in pages[-1].text or pages.append(browser.get("/blocks")), 60
    )
    assert not any(card in pages[-1].html for card in CARDS)
    return pages[-1]


def blocked(console):
    with console.store() as store:
        return [card for card in CARDS if store.cards.is_blocked(card)]


def test_a_list_is_previewed_and_confirmed_and_then_cleared(console, browser):
    text = "\n".join(["Name;Card", *(f"Ann;{card}" for card in [*CARDS, CARDS[0]]), "Bo;#N/A"])
    preview = press(browser, "/blocks", "Upload", file=("<b>list.csv", text.encode()))
    for words in ("<b>list.csv", "will be on the list: 6", "repeat a card: 1", "such as #N/A 1 9"):
        assert words in preview.text
    assert blocked(console) == []

    done = press(browser, preview, "Replace the list")
    assert "has been replaced" in done.text
    assert "Cards on the list: 6 Since" in done.text
    assert blocked(console) == CARDS
    assert "out of date" in press(browser, preview, "Replace the list").text

    assert "Cards on the list: 0" in press(browser, "/blocks/clear", "Clear the list").text
    assert blocked(console) == []
    with console.store() as store:
        noted = [(line.who, line.detail) for line in store.audit.newest(2)]
    assert noted == [(LIBRARIAN, "0 cards"), (LIBRARIAN, "6 cards")]


def test_staff_choose_the_sheet_and_the_column_and_are_warned(console, browser, tmp_path):
    with console.store() as store:
        store.cards.replace_imported(CARDS)
    sheets = {"Old": [[CARDS[0]]], "New": [["Ref", "Nr"], [CARDS[1], CARDS[2]]]}
    write_xlsx(tmp_path / "list.xlsx", sheets)
    page = press(browser, "/blocks", "Upload", file=("a", (tmp_path / "list.xlsx").read_bytes()))
    assert "Choose the sheet" in page.text
    page = press(browser, page, "Preview again", sheet="1")
    assert "Choose the column" in page.text
    assert "2 · Nr · ****3452" in page.text
    page = press(browser, page, "Preview again", column="1")
    assert "less than half" in page.text

    with locked(console.data_dir / "block-list.lock"):
        assert "another import is running" in press(browser, page, "Replace the list").text
    assert blocked(console) == CARDS


def test_an_empty_file_cannot_be_confirmed(console, browser):
    page = press(browser, "/blocks", "Upload", file=("empty.txt", b""))
    assert "No cards were found" in page.text
    assert "Replace the list" not in page.text
    browser.post("/blocks/confirm", page.form_with("Cancel").fields)
    assert "Upload and preview" in press(browser, page, "Cancel").text


def test_a_replacement_that_is_called_off_leaves_the_list(tmp_path):
    with closing(Store(tmp_path)) as store:
        store.cards.replace_imported(CARDS)
        upload = Upload("list.txt", io.BytesIO(b"123456"))
        task = Replacement(BlockList(upload.path), LIBRARIAN, tmp_path, None, None)
        job = Uploads().begin(task, upload)
        job.is_called_off = True  # Long before the process has started.
        job.wait(60)
        assert (job.outcome.trouble, job.headway.percent > 0) == (Trouble.STOPPED, True)
        assert (store.cards.count_blocked(), store.audit.newest()) == ((len(CARDS), 0), [])


def test_an_upload_has_no_name_and_goes_when_it_is_abandoned():
    uploads, upload = Uploads(kept_seconds=0), Upload("list.txt", io.BytesIO(b"123456"))
    status = os.fstat(upload.file.fileno())
    assert (status.st_nlink, status.st_mode & 0o077) == (0, 0)
    job = uploads.begin(Preview(BlockList(upload.path)), upload)
    eventually(lambda: upload.file.closed, 60)
    with pytest.raises(Busy):
        uploads.begin(job.task, upload, after=job)


@pytest.mark.parametrize(
    ("text", "trouble", "line"),
    [
        ("Card\n123456\n2.9E+13", Trouble.ROUNDED, 3),
        ("Card\n123456\n2026-01-02", Trouble.BAD_ROW, 3),
        ('Card\n"123456', Trouble.BAD_ROW, 2),
        ("Item barcode\n123456", Trouble.ITEMS, 0),
        ("123456,654321", Trouble.WHICH_COLUMN, 0),
        ("PK\x03\x04", Trouble.UNREADABLE, 0),
    ],
)
def test_each_trouble_is_told_apart(tmp_path, text, trouble, line):
    (path := tmp_path / "list").write_text(text)
    outcome = outcome_of(Preview(BlockList(path)))
    assert (outcome.report, outcome.trouble, outcome.line) == (None, trouble, line)


def test_a_column_below_a_title_can_be_chosen(tmp_path):
    (path := tmp_path / "list").write_text(f"2026 list\nRef,Nr\n{CARDS[0]},{CARDS[1]}")
    first, _ = outcome_of(Preview(BlockList(path))).outline.columns
    assert outcome_of(Preview(BlockList(path, first.wanted))).report.cards == 1


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("Blocked 2026-12-01", "Blocked 2026-12-01"),
        ("From C29001000123456 on", "From ****3456 on"),
        ("2900 1000 1234", "****1234"),
    ],
)
def test_a_heading_shows_no_whole_card(text, shown):
    assert without_cards(text) == shown
