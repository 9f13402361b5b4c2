from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from sip_client import Feature
from sip_client.simulator import HABITS, Habits
from sip_client.simulator.faults import hang_up
from tests.support.library import INES, OSKAR, OWING, sent

TURNED_ON = {"account": {"manage_holds": True, "pickup_places": ["ELM", "ASH"]}}


@pytest.fixture
def holds(open_kiosk, server):
    """With one hold that is ready, and one that is second in its queue."""
    server.library.copies["B1"].held_for = INES
    server.library.copies["WANTED"].queue = [INES]
    kiosk = open_kiosk(TURNED_ON)
    kiosk.sign_in(task="account")
    kiosk.press("holds")
    return kiosk


def listed(kiosk):
    return [(line.entry.title, line.ready) for line in kiosk.view.page.lines]


def modes(server):
    return [request.fixed["mode"] for request in server.received("15")]


def test_ready_holds_come_first_with_where_and_until_when(holds, protocol):
    assert listed(holds) == [("Winter Bees", True), ("Ferry Tales", False)]
    ready, waiting = (line.entry for line in holds.view.page.lines)
    assert (ready.pickup_location, ready.pickup_by.day) == ("ELM", date(2027, 3, 8))
    assert waiting.queue_position == (2 if protocol == "3.00" else None)


@pytest.mark.parametrize("protocol", ["2.00"])
@pytest.mark.parametrize(("system", "counted"), [("evergreen", 1), ("sierra", 0), ("alma", 0)])
def test_a_waiting_hold_never_passes_for_ready(open_kiosk, server, system, counted):
    server.policy.habits = HABITS[system]
    server.library.copies["B1"].held_for = server.library.copies["THEIRS"].held_for = INES
    kiosk = open_kiosk({"ils": {"profile": system, "date_order": "DMY"}})
    kiosk.sign_in(task="account")
    kiosk.press("holds")
    assert listed(kiosk) == [("Winter Bees", True), ("Owl Pellets", False)]
    assert kiosk.view.patron.holds_ready == counted


def test_a_refused_item_can_be_reserved(holds, server):
    holds.press("borrow")
    holds.scan("THEIRS", "REFERENCE")
    assert [row.reservable for row in holds.view.rows] == [False, True]
    holds.press("reserve", "theirs")
    holds.press("choose", "place:ASH")
    holds.press("choose", "months:1")
    holds.press("submit")
    holds.press("submit")
    assert (holds.view.sheet.stage, modes(server)) == ("done", ["+"])
    terms = server.library.copies["THEIRS"].hold_terms[INES]
    assert (terms.pickup_location, terms.expires.date()) == ("ASH", date(2027, 3, 31))
    holds.press("cancel")
    assert (holds.view.screen, holds.view.tallies["hold"].done) == ("borrow", 1)


def test_a_scanned_item_can_be_reserved_and_shows_its_place_in_the_queue(holds):
    holds.scan("HELD")
    assert holds.view.sheet.title == "Paper Boats"
    holds.press("submit")
    holds.press("cancel")
    placed = next(line for line in holds.view.page.lines if line.key == "held")
    assert (placed.ready, placed.entry.queue_position) == (False, 2)


def test_an_unknown_barcode_opens_nothing(holds):
    holds.scan("NOTHING")
    assert (holds.view.screen, holds.view.notice) == ("holds", "unknown_item")


def test_a_hold_is_not_placed_a_second_time(holds, server):
    holds.scan("WANTED")
    holds.press("submit")
    assert (holds.view.sheet.already_held, modes(server)) == (True, [])


def test_a_hold_on_the_same_item_cannot_be_insisted_on(holds, server):
    holds.scan("WANTED")
    holds.press("submit")
    holds.press("submit")
    assert modes(server) == []


def test_a_different_work_with_the_title_of_one_that_is_held_can_be_reserved_too(holds, server):
    copies = server.library.copies
    copies["NAMESAKE"] = replace(copies["WANTED"], barcode="NAMESAKE", queue=[OWING], hold_terms={})
    holds.scan("NAMESAKE")
    holds.press("submit")
    assert (holds.view.sheet.already_held, modes(server)) == (True, [])

    holds.press("submit")
    assert (holds.view.sheet.already_held, modes(server)) == (False, ["+"])
    assert INES in copies["NAMESAKE"].holders
    holds.press("submit")
    assert modes(server) == ["+"]


@pytest.mark.parametrize("answer", ["accept_fee", "cancel"])
def test_a_fee_needs_consent(holds, server, answer):
    server.library.copies["THEIRS"].hold_fee = Decimal("0.80")
    holds.scan("THEIRS")
    holds.press("accept_fee")
    holds.press("submit")
    assert (holds.view.sheet.stage, sent(server, "15", "BO")) == ("consent", [None])
    holds.press(answer)
    assert holds.view.patron.balance.amount == (Decimal("0.80") if answer == "accept_fee" else 0)


def test_a_change_sends_only_what_was_changed(holds, server):
    holds.press("change_hold", "wanted")
    holds.press("choose", "place:ASH")
    holds.press("choose", "place:MOON")
    holds.press("submit")
    (request,) = server.received("15")
    assert (request.fixed["mode"], request.get("BS"), request.get("BW")) == ("*", "ASH", None)


def test_cancelling_asks_first(holds, server):
    holds.press("cancel_hold", "wanted")
    assert modes(server) == []
    holds.press("submit")
    holds.press("cancel")
    assert (listed(holds), server.library.copies["WANTED"].holders) == (
        [("Winter Bees", True)],
        [OSKAR],
    )


def test_only_ones_own_holds_can_be_altered(holds):
    holds.press("cancel_hold", "held")
    assert holds.view.screen == "holds"


@pytest.mark.parametrize("begin", [("scan", "THEIRS"), ("press", "cancel_hold", "wanted")])
def test_a_lost_reply_is_settled_by_the_lists(holds, server, begin):
    server.spoil_next("15", hang_up)
    getattr(holds, begin[0])(*begin[1:])
    holds.press("submit")
    assert (holds.view.sheet.stage, len(modes(server))) == ("done", 1)


def test_a_change_whose_reply_was_lost_is_not_sent_again(holds, server):
    server.spoil_next("15", hang_up)
    holds.press("change_hold", "wanted")
    holds.press("choose", "months:3")
    holds.press("submit")
    holds.press("submit")
    assert (holds.view.sheet.stage, modes(server)) == ("unknown", ["*"])


def test_a_refusal_keeps_the_choices(holds):
    holds.scan("REFERENCE")
    holds.press("choose", "place:ASH")
    holds.press("submit")
    assert (holds.view.sheet.stage, holds.view.sheet.place) == ("refused", "ASH")


def test_nothing_is_offered_that_the_library_has_not_turned_on(kiosk):
    kiosk.sign_in(task="account")
    kiosk.press("holds")
    kiosk.scan("THEIRS")
    assert (kiosk.view.page.actions, kiosk.view.screen) == (frozenset(), "holds")
    assert kiosk.view.pages == ("account", "holds", "fees")


def test_nor_what_the_server_lacks_or_denies_this_patron(open_kiosk, server):
    kiosk = open_kiosk(TURNED_ON)
    kiosk.sign_in(OWING, "account")
    kiosk.press("holds")
    assert kiosk.view.page.actions == {"change", "cancel"}
    server.policy.features.remove(Feature.HOLD)
    kiosk.look_at_server()
    assert kiosk.view.page.actions == set()


def open_holds(open_kiosk, server, system):
    server.policy.habits = HABITS[system]
    kiosk = open_kiosk({**TURNED_ON, "ils": {"profile": system, "date_order": "DMY"}})
    kiosk.sign_in(task="account")
    kiosk.press("holds")
    return kiosk


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_copy_on_the_shelf_for_somebody_else_is_not_called_ready(open_kiosk, server):
    server.library.copies["HELD"].queue = [INES]
    assert listed(open_holds(open_kiosk, server, "alma")) == [("Paper Boats", None)]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_waiting_holds_are_listed_where_the_server_does_not_count_them(open_kiosk, server):
    server.library.copies["WANTED"].queue = [INES]
    kiosk = open_holds(open_kiosk, server, "folio")
    assert listed(kiosk) == [("Ferry Tales", False)]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_title_like_a_barcode_is_one_hold(open_kiosk, server):
    copies = server.library.copies
    copies["B1"].held_for, copies["WANTED"].queue, copies["WANTED"].title = INES, [INES], "1984"
    kiosk = open_holds(open_kiosk, server, "evergreen")
    assert listed(kiosk) == [("Winter Bees", True), ("1984", False)]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_without_the_list_of_waiting_holds_none_passes_for_ready(holds, server):
    server.policy.habits = Habits(waiting_holds_pass_for_ready=True)
    holds.slow = True
    holds.press("holds")
    holds.library.step()
    server.stop()
    holds.catch_up()
    assert holds.view.loading == "failed"
    assert [line.ready for line in holds.view.page.lines] == [None, None]


def test_a_cancelled_hold_is_not_shown_while_the_list_is_read_again(holds):
    holds.press("cancel_hold", "wanted")
    holds.press("submit")
    holds.slow = True
    holds.press("cancel")
    assert ("Ferry Tales", False) not in listed(holds)


@pytest.mark.parametrize(("lost", "stage"), [(True, "unknown"), (False, "done")])
def test_a_hold_that_the_lists_do_not_show_is_not_placed_again(holds, server, lost, stage):
    server.library.listed = lambda *_: []
    if lost:
        server.spoil_next("15", hang_up)
    for _ in range(2):
        holds.press("cancel")
        holds.scan("THEIRS")
        holds.press("submit")
    assert (holds.view.sheet.stage, modes(server)) == (stage, ["+"])


def test_a_cancelled_hold_can_be_placed_again(holds, server):
    for begin in (holds.scan, lambda item: holds.press("cancel_hold", item.lower()), holds.scan):
        begin("THEIRS")
        holds.press("submit")
        holds.press("cancel")
    assert modes(server) == ["+", "-", "+"]


def test_an_accepted_fee_is_shown_though_the_reply_was_lost(holds, server):
    server.library.copies["THEIRS"].hold_fee = fee = Decimal("0.80")
    holds.scan("THEIRS")
    holds.press("submit")
    server.spoil_next("15", hang_up)
    holds.press("accept_fee")
    assert (holds.view.sheet.result.fee.amount, holds.view.patron.balance.amount) == (fee, fee)


@pytest.mark.parametrize("go_on", [("borrow",), ("cancel_hold", "wanted")])
def test_a_slow_look_up_does_not_take_the_screen_from_what_came_after(holds, go_on):
    holds.slow = True
    holds.scan("THEIRS")
    holds.press(*go_on)
    before = holds.view.sheet
    holds.catch_up()
    assert holds.view.sheet == before
