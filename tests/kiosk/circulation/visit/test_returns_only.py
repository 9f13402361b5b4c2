"""A station that only takes returns."""

import pytest

from kiosk.circulation.model.events import Action, CardPresented
from tests.support.library import INES, sent

STATION = {"station": {"returns_only": True}, "account": {"registration": True}}
CARDS = {"scanner": {"card_pattern": r"C\d{6}"}}


@pytest.fixture(params=[CARDS, {}], ids=["with a pattern", "with no pattern"])
def station(open_kiosk, request):
    return open_kiosk(STATION | request.param)


def test_a_scanned_item_is_returned_at_once(station, server):
    assert (station.view.offered, station.view.returns_only) == ({"return"}, True)
    station.scan("MINE")
    assert (station.view.screen, station.states) == ("return", [("MINE", "done")])
    assert server.library.copies["MINE"].loan is None


def test_a_card_starts_no_borrowing_is_never_checked_in_and_ends_no_visit(station, server):
    station.scan(INES)
    assert (station.view.notice, station.states) == ("no_card_needed", [])
    station.scan("MINE", INES)
    assert (station.view.notice, station.states) == ("no_card_needed", [("MINE", "done")])
    assert sent(server, "09") == [entry.item for entry in station.entries] == ["MINE"]


def test_a_contactless_card_is_told_that_it_is_not_needed(station):
    station.events.append(CardPresented(INES))
    station.wait(0)
    assert (station.view.screen, station.view.notice) == ("start", "no_card_needed")


def test_a_card_ends_a_visit_that_was_left(station):
    station.scan("MINE")
    station.wait(50)
    station.scan(INES)
    assert (station.view.screen, station.states) == ("start", [])


def test_no_button_leads_to_borrowing_or_the_account(station):
    for action in sorted(set(Action) - {Action.STAFF}):
        for begun in (False, True):
            station.walk_away()
            if begun:
                station.press("return")
            station.press(action)
            assert station.view.screen in ("start", "return", "barcode", "goodbye"), action
            assert (station.view.offered, station.view.may_register) == ({"return"}, False)


def test_the_hours_close_it_too(open_kiosk, server):
    station = open_kiosk(STATION | {"hours": {"tuesday": "9-17"}})
    station.scan("MINE")
    assert (station.view.screen, station.view.offered, sent(server, "09")) == ("start", set(), [])


def test_it_takes_returns_offline(open_kiosk, server):
    station = open_kiosk(STATION | CARDS | {"offline": {"enabled": True}})
    server.stop()
    station.look_at_server()
    station.scan(INES, "MINE")
    assert (station.view.offered, station.states) == ({"return"}, [("MINE", "done")])
