"""With no pattern to tell them apart, a card in mid-visit is still never taken for an item."""

import pytest

from kiosk.wording import Formats, describe_row
from sip_client import Feature
from sip_client.simulator import Account, Copy
from tests.support.library import INES, NOW, OSKAR, OWING, PIN, sent
from tests.support.stepped_kiosk import settings_for

UNUSUAL = "77001234"


@pytest.fixture(autouse=True)
def _a_card_of_another_series(server):
    server.library.accounts[UNUSUAL] = Account(UNUSUAL, "Una Pike", PIN)


def is_on_disk(kiosk, card):
    folder = kiosk.store.database.path.parent
    return any(card.encode() in file.read_bytes() for file in folder.iterdir() if file.is_file())


@pytest.mark.parametrize("card", [OSKAR, UNUSUAL])
@pytest.mark.parametrize("task", ["borrow", "return"])
def test_the_visit_changes_hands_however_soon_the_book_follows(open_kiosk, server, card, task):
    kiosk = open_kiosk(pin_required=False)
    kiosk.scan(INES)
    kiosk.press(task)
    kiosk.slow = True
    kiosk.scan(card, "B1", "B2")
    kiosk.catch_up()
    assert kiosk.states == [("B2", "done"), ("B1", "done")]
    assert {server.library.copies[item].loan.card for item in ("B1", "B2")} == {card}
    assert not is_on_disk(kiosk, card)


def test_a_card_that_is_shaped_like_one_is_never_sent_as_an_item(kiosk, server):
    kiosk.sign_in()
    kiosk.scan(OSKAR, "B1")
    assert (kiosk.view.screen, kiosk.view.notice) == ("pin", "pin_first")
    assert (server.received("11"), kiosk.entries) == ([], [])
    kiosk.enter(PIN)
    assert kiosk.view.patron.first_name == "Oskar"


def test_its_number_is_not_shown_meanwhile(kiosk, server, tmp_path):
    kiosk.sign_in()
    kiosk.slow = True
    kiosk.scan(UNUSUAL)
    formats = Formats.of(settings_for(server, tmp_path), lambda: NOW)
    assert describe_row(kiosk.row(UNUSUAL), formats).title == "****1234"


def test_a_server_that_cannot_look_items_up_is_asked_about_the_card(kiosk, server):
    server.policy.features.remove(Feature.ITEM_INFORMATION)
    kiosk.look_at_server()
    kiosk.sign_in()
    kiosk.scan(OSKAR)
    assert (kiosk.view.screen, server.received("11")) == ("pin", [])


@pytest.mark.parametrize("button", ["account", "holds", "fees", "finish"])
def test_so_it_does_on_a_screen_that_takes_no_items(kiosk, button):
    kiosk.sign_in()
    kiosk.scan("B1")
    kiosk.press(button)
    kiosk.scan(UNUSUAL)
    assert (kiosk.view.screen, kiosk.view.patron) == ("pin", None)


def test_so_it_does_during_the_idle_warning(open_kiosk, server):
    kiosk = open_kiosk(pin_required=False)
    kiosk.scan(INES)
    kiosk.wait(50)
    kiosk.slow = True
    kiosk.scan(UNUSUAL, "B1")
    kiosk.catch_up()
    assert server.library.copies["B1"].loan.card == UNUSUAL


def test_so_it_does_after_a_blocked_patron_whose_items_are_never_sent(kiosk):
    kiosk.sign_in(OWING)
    kiosk.scan("B1")
    assert (kiosk.row("B1").state, kiosk.row("B1").may_be_card) == ("refused", False)
    kiosk.scan(UNUSUAL)
    assert (kiosk.view.screen, kiosk.view.rows) == ("pin", ())


def test_so_it_does_offline_for_a_card_that_has_been_here(open_kiosk, server):
    kiosk = open_kiosk({"offline": {"enabled": True}})
    for card in (UNUSUAL, INES):
        kiosk.walk_away()
        kiosk.sign_in(card)
    kiosk.context.card_shapes.clear()  # As after a restart.
    server.stop()
    kiosk.scan(UNUSUAL)
    assert (kiosk.view.screen, kiosk.entries) == ("pin", [])


def test_someone_who_only_returns_is_told_that_no_card_is_needed(kiosk):
    kiosk.press("return")
    kiosk.scan(OSKAR)
    assert (kiosk.view.notice, kiosk.view.rows) == ("no_card_needed", ())
    kiosk.scan("MINE")
    assert kiosk.states == [("MINE", "done")]


def test_a_barcode_that_is_neither_is_shown_as_an_unknown_item(kiosk):
    kiosk.sign_in()
    kiosk.scan("NOTHING", "C999999")
    assert [(row.reason, row.may_be_card) for row in kiosk.view.rows] == 2 * [
        ("unknown_item", False)
    ]


def test_an_item_with_the_number_of_a_card_is_an_item(kiosk, server):
    server.library.copies[OSKAR] = Copy(OSKAR, "Twin Numbers")
    kiosk.sign_in()
    kiosk.scan(OSKAR)
    assert kiosk.states == [(OSKAR, "done")]


def test_an_ordinary_item_costs_no_further_request(kiosk, server):
    kiosk.sign_in()
    kiosk.scan("B1", "HELD")
    assert (sent(server, "17"), sent(server, "63", "AA")) == ([], [INES])
