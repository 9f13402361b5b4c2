"""The Statistics and Audit trail pages, and their downloads."""

import csv
import html
import io
import re
from datetime import date, datetime
from itertools import count

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from kiosk.journal import Entry, Kind, Stage
from kiosk.journal.audit import Deed, Search
from kiosk.journal.entry import Private
from kiosk.journal.export import csv_pieces
from kiosk.wording.staff.deeds import deed_texts
from tests.support.console import LIBRARIAN
from tests.support.library import INES

MARCH = "from=2024-03-01&to=2024-03-03"


@pytest.fixture(scope="module")
def browser(console):
    with console.store() as store:
        for item in ("B1", "B2"):
            at = datetime(2024, 3, 2, 10, 30)
            loan = Entry(kind=Kind.CHECKOUT, item=item, at=at, stage=Stage.DONE)
            store.entries.add(loan, Private(INES))
        for n in range(60):
            store.audit.note(datetime(2024, 3, 1, 23, 59, 59), "Ada", Deed.LOOK_UP, f"item-{n}.")
        store.audit.note(datetime(2024, 3, 2), "<i>Bo", "new_thing", "=1+1 é")
    return console.browser(LIBRARIAN)


def rows_of(page):
    assert page.headers["Content-Disposition"].startswith("attachment")
    return list(csv.DictReader(io.StringIO(page.body.decode("utf-8-sig"))))


def test_the_charts_and_their_figures_are_for_the_period(browser):
    page = browser.get(f"/statistics?{MARCH}")
    assert "Loans 2 Returns 0" in page.text
    bars = re.findall(r'height="([\d.]+)" rx="2"><title>(.*?)</title>', page.html)
    assert [(float(height), name[-7:]) for height, name in bars] == [
        (160, "2024: 2"),
        (160, "0:00: 2"),
    ]
    assert "2 Mar 2024 2 0 0 0 0" in page.text
    assert "Loans 0" in browser.get("/statistics").text
    assert (
        "Mar 2024 2 0 0 0 0 Apr 2024 0"
        in browser.get("/statistics?from=2024-12-31&to=2024-01-01").text
    )


@pytest.mark.parametrize("path", ["/statistics", "/statistics/csv", "/audit", "/audit/csv"])
def test_any_period_is_answered_or_refused(browser, path):
    for query in ("from=0001-01-01&to=9999-12-31", "to=0001-01-01", "from=9999-12-31&to="):
        assert browser.get(f"{path}?{query}&before={10**30}").status == 200
    assert browser.get(f"{path}?from=yesterday").status == 400


def test_the_downloads_are_what_the_commands_print(console, browser):
    def printed(*words):
        output = CliRunner().invoke(main, [*words, "--config", str(console.config)]).stdout
        return list(csv.DictReader(io.StringIO(output)))

    days = str((date.today() - date(2024, 1, 1)).days)
    hours = rows_of(browser.get(f"/statistics/csv?by=hour&{MARCH}"))
    assert (hours, hours[10]["checkout"]) == (printed("stats", "--by", "hour", "--days", days), "2")
    download = browser.press("/statistics", "All transactions")
    assert rows_of(download) == printed("journal", "export")
    assert [row["item"] for row in rows_of(download)] == ["B1", "B2"]
    assert INES not in download.html


def test_the_trail_is_filtered_and_paged(browser):
    first = browser.get("/audit?who=Ada")
    older = browser.get(html.unescape(re.search(r'href="([^"]+)">Older', first.html)[1]))
    seen = re.findall(r"Looked up an item item-(\d+)", first.text + older.text)
    assert seen == [str(n) for n in reversed(range(60))]
    assert "Older" not in older.text
    assert "Signed in to the console" not in first.text + older.text
    second_day = browser.get("/audit?from=2024-03-02&to=2024-03-02").text
    assert "<i>Bo New thing" in second_day
    assert "Looked up" not in second_day


def test_the_trail_is_downloaded_as_filtered_and_holds_no_formula(browser):
    assert len(rows_of(browser.get("/audit/csv?to=2024-03-01"))) == 60
    (row,) = rows_of(browser.get("/audit/csv?from=2024-03-02&to=2024-03-02"))
    assert (row["deed"], row["description"], row["detail"]) == ("new_thing", "New thing", "'=1+1 é")


def test_a_long_trail_is_read_in_parts(console, browser, monkeypatch):
    monkeypatch.setattr("kiosk.journal.audit._LINES_AT_ONCE", 7)
    with console.store() as store:
        assert list(store.audit.each(Search())) == store.audit.newest()


def test_csv_is_made_a_piece_at_a_time():
    pieces = csv_pieces(["n"], ({"n": n} for n in count()))
    cells = (next(pieces) + next(pieces)).split()
    assert cells == ['"n"', *(f'"{n}"' for n in range(len(cells) - 1))]


def test_every_action_has_words_of_its_own():
    texts = deed_texts()
    assert set(texts) == set(Deed), "Add the action to kiosk/wording/staff/deeds.py"
    assert len(set(texts.values())) == len(texts)
