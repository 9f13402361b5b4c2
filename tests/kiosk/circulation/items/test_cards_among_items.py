"""With no pattern to tell them apart, a card in mid-visit is still never taken for an item."""

import pytest

from kiosk.wording import Formats, describe_row
from sip_client import Feature
from sip_client.simulator import Account, Copy
from tests.support.counter import settings_for
from tests.support.library import INES, NOW, OSKAR, OWING, PIN, sent

UNUSUAL = "77001234"


@pytest.fixture(autouse=True)
def _a_card_of_another_series(server):
    server.library.accounts[UNUSUAL] = Account(UNUSUAL, "Una Pike", PIN)


def is_on_disk(counter, card):
    folder = counter.store.database.path.parent
    return any(card.encode() in file.read_bytes() for file in folder.iterdir() if file.is_file())


@pytest.mark.parametrize("card", [OSKAR, UNUSUAL])
@pytest.mark.parametrize("task", ["borrow", "return"])
def test_the_visit_changes_hands_however_soon_the_book_follows(open_counter, server, card, task):
    counter = open_counter(pin_required=False)
    counter.scan(INES)
    counter.press(task)
    counter.slow = True
    counter.scan(card, "B1", "B2")
    counter.catch_up()
    assert counter.states == [("B2", "done"), ("B1", "done")]
    assert {server.library.copies[item].loan.card for item in ("B1", "B2")} == {card}
    assert not is_on_disk(counter, card)


def test_a_card_that_is_shaped_like_one_is_never_sent_as_an_item(counter, server):
    counter.sign_in()
    counter.scan(OSKAR, "B1")
    assert (counter.view.screen, counter.view.notice) == ("pin", "pin_first")
    assert (server.received("11"), counter.entries) == ([], [])
    counter.enter(PIN)
    assert counter.view.patron.first_name == "Oskar"


def test_its_number_is_not_shown_meanwhile(counter, server, tmp_path):
    counter.sign_in()
    counter.slow = True
    counter.scan(UNUSUAL)
    formats = Formats.of(settings_for(server, tmp_path), lambda: NOW)
    assert describe_row(counter.row(UNUSUAL), formats).title == "****1234"


def test_a_server_that_cannot_look_items_up_is_asked_about_the_card(counter, server):
    server.policy.features.remove(Feature.ITEM_INFORMATION)
    counter.look_at_server()
    counter.sign_in()
    counter.scan(OSKAR)
    assert (counter.view.screen, server.received("11")) == ("pin", [])


@pytest.mark.parametrize("button", ["account", "holds", "fees", "finish"])
def test_so_it_does_on_a_screen_that_takes_no_items(counter, button):
    counter.sign_in()
    counter.scan("B1")
    counter.press(button)
    counter.scan(UNUSUAL)
    assert (counter.view.screen, counter.view.patron) == ("pin", None)


def test_so_it_does_during_the_idle_warning(open_counter, server):
    counter = open_counter(pin_required=False)
    counter.scan(INES)
    counter.wait(50)
    counter.slow = True
    counter.scan(UNUSUAL, "B1")
    counter.catch_up()
    assert server.library.copies["B1"].loan.card == UNUSUAL


def test_so_it_does_after_a_blocked_patron_whose_items_are_never_sent(counter):
    counter.sign_in(OWING)
    counter.scan("B1")
    assert (counter.row("B1").state, counter.row("B1").may_be_card) == ("refused", False)
    counter.scan(UNUSUAL)
    assert (counter.view.screen, counter.view.rows) == ("pin", ())


def test_so_it_does_offline_for_a_card_that_has_been_here(open_counter, server):
    counter = open_counter({"offline": {"enabled": True}})
    for card in (UNUSUAL, INES):
        counter.walk_away()
        counter.sign_in(card)
    counter.surroundings.card_shapes.clear()  # As after a restart.
    server.stop()
    counter.scan(UNUSUAL)
    assert (counter.view.screen, counter.entries) == ("pin", [])


def test_someone_who_only_returns_is_told_that_no_card_is_needed(counter):
    counter.press("return")
    counter.scan(OSKAR)
    assert (counter.view.notice, counter.view.rows) == ("no_card_needed", ())
    counter.scan("MINE")
    assert counter.states == [("MINE", "done")]


def test_a_barcode_that_is_neither_is_shown_as_an_unknown_item(counter):
    counter.sign_in()
    counter.scan("NOTHING", "C999999")
    assert [(row.reason, row.may_be_card) for row in counter.view.rows] == 2 * [
        ("unknown_item", False)
    ]


def test_an_item_with_the_number_of_a_card_is_an_item(counter, server):
    server.library.copies[OSKAR] = Copy(OSKAR, "Twin Numbers")
    counter.sign_in()
    counter.scan(OSKAR)
    assert counter.states == [(OSKAR, "done")]


def test_an_ordinary_item_costs_no_further_request(counter, server):
    counter.sign_in()
    counter.scan("B1", "HELD")
    assert (sent(server, "17"), sent(server, "63", "AA")) == ([], [INES])
