"""Lending while the library system is away."""

from dataclasses import replace
from datetime import datetime

import pytest

from kiosk.journal.cards import KnownCard
from sip_client import Patron, Reason
from sip_client.simulator import Habits
from tests.support.library import EXPIRED, INES, LOST, OSKAR, OWING, PIN, sent

HOUR = 3600


@pytest.fixture
def go_offline(open_counter, server):
    """Ines and the blocked patrons have been here before. Oskar has not."""

    def start(more=None, **offline):
        counter = open_counter({"offline": {"enabled": True, **offline}, **(more or {})})
        for card in (INES, OWING, EXPIRED, LOST):
            counter.sign_in(card)
            counter.walk_away()
        server.stop()
        counter.look_at_server()
        return counter

    return start


def test_it_goes_offline_in_mid_visit_and_comes_back(open_counter, server):
    counter = open_counter({"offline": {"enabled": True, "loan_days": 10}})
    counter.sign_in()
    counter.scan("B1")
    server.stop()
    counter.scan("B2")
    row = counter.row("B2")
    assert (counter.view.offline, row.state, row.provisional) == (True, "done", True)
    assert row.due.moment == datetime(2027, 3, 11, 23, 59)
    assert not counter.row("B1").provisional
    server.start()
    counter.work_in_background(5)
    assert not counter.view.offline
    assert server.library.copies["B2"].loan.card == INES


def test_a_server_that_says_it_is_off_line_is_as_good_as_down(open_counter, server):
    counter = open_counter({"offline": {"enabled": True}})
    counter.sign_in()
    server.policy.online = False
    counter.look_at_server()
    counter.scan("B1")
    assert (counter.row("B1").provisional, sent(server, "11")) == (True, [])


def test_it_starts_with_the_server_down_and_remembers_cards(go_offline, open_counter):
    go_offline()
    counter = open_counter({"offline": {"enabled": True}})
    counter.sign_in()
    counter.scan("B1")
    assert counter.states == [("B1", "done")]
    assert counter.view.offered == {"borrow", "return"}


@pytest.mark.parametrize(
    ("enabled", "server_allows", "lends"),
    [(None, True, True), (None, False, False), (True, False, True), (False, True, False)],
)
def test_the_setting_decides_and_otherwise_the_last_status(
    open_counter, server, enabled, server_allows, lends
):
    server.policy.habits = replace(Habits(), obeys_no_block=server_allows)
    if not server_allows:
        server.policy.features -= {"offline_checkout", "offline_checkin"}
    settings = {"offline": {} if enabled is None else {"enabled": enabled}}
    open_counter(settings)
    server.stop()
    assert (open_counter(settings).view.closure is None) == lends


def test_with_no_status_seen_yet_it_does_not_lend(open_counter, server):
    server.stop()
    assert open_counter().view.closure == "server"


def test_the_longest_time_offline_outlasts_a_restart(go_offline, open_counter):
    go_offline(longest_hours=2).clock.advance(1.9 * HOUR)
    counter = open_counter({"offline": {"enabled": True, "longest_hours": 2}})
    assert counter.view.closure is None
    counter.clock.advance(0.2 * HOUR)
    counter.work_in_background()
    assert counter.view.closure == "server"


@pytest.mark.parametrize(
    ("card", "pin", "notice"), [(INES, "0000", "wrong_pin"), (OSKAR, PIN, "unknown_offline")]
)
def test_only_a_known_card_with_its_pin_gets_in(go_offline, card, pin, notice):
    counter = go_offline()
    counter.sign_in(card, pin=pin)
    assert (counter.view.patron, counter.view.notice) == (None, notice)


def test_wrong_pins_pause_a_card_offline_too(go_offline):
    counter = go_offline()
    counter.sign_in(pin="0000")
    counter.enter("0001")
    counter.enter("0002")
    counter.walk_away()
    counter.scan(INES)
    assert (counter.view.patron, counter.view.notice) == (None, "card_paused")


def test_a_pin_that_the_server_has_since_refused_is_forgotten(open_counter, server):
    counter = open_counter({"offline": {"enabled": True}})
    counter.sign_in()
    counter.walk_away()
    server.library.accounts[INES].pin = "2468"
    counter.sign_in()
    server.stop()
    counter.enter(PIN)
    assert counter.view.patron is None


def test_a_card_is_forgotten_after_a_set_time(go_offline):
    counter = go_offline(remember_days=1, longest_hours=100)
    counter.clock.advance(25 * HOUR)
    counter.work_in_background()
    counter.sign_in()
    assert counter.view.notice == "unknown_offline"


def test_any_takes_a_stranger_without_a_pin_for_borrowing_only(go_offline, server):
    counter = go_offline(patrons="any")
    counter.scan(OSKAR, "B1")
    assert counter.states == [("B1", "done")]
    server.start()
    counter.work_in_background(5)
    counter.press("account")
    assert (counter.view.screen, counter.view.patron.balance) == ("borrow", None)


def test_any_still_wants_the_pin_of_a_known_card(go_offline):
    counter = go_offline(patrons="any")
    counter.scan(INES)
    assert counter.view.screen == "pin"


@pytest.mark.parametrize("patrons", ["known", "any"])
@pytest.mark.parametrize("card", [OWING, EXPIRED, LOST])
def test_a_card_last_seen_blocked_borrows_nothing(go_offline, card, patrons):
    counter = go_offline(patrons=patrons)
    counter.sign_in(card)
    counter.scan("B1")
    assert (counter.states, counter.entries) == ([("B1", "refused")], [])


@pytest.mark.parametrize("card", [INES, OSKAR])
def test_a_card_on_the_block_list_borrows_nothing(go_offline, card):
    counter = go_offline(patrons="any")
    counter.store.cards.replace_imported([card.lower()])
    counter.sign_in(card)
    counter.scan("B1")
    assert (counter.states, counter.entries) == ([("B1", "refused")], [])


def test_the_limit_on_items_holds_across_visits(go_offline):
    counter = go_offline(items_per_patron=2)
    counter.sign_in()
    counter.scan("B1")
    counter.walk_away()
    counter.sign_in()
    counter.scan("B1", "B2", "B3")
    reasons = [counter.row(item).reason for item in ("B1", "B2", "B3")]
    assert reasons == ["already_on_loan", None, "loan_limit"]
    assert [entry.item for entry in counter.entries] == ["B1", "B2"]


def test_a_return_goes_to_the_staff_bin_and_is_kept_once(go_offline):
    counter = go_offline()
    for _ in range(2):
        counter.press("return")
        counter.scan("MINE")
        assert (counter.row("MINE").state, counter.row("MINE").route) == ("done", "staff_bin")
        counter.walk_away()
    assert [(entry.kind, entry.state) for entry in counter.entries] == [("checkin", "waiting")]


def test_a_known_card_is_never_stored_as_an_item(go_offline):
    counter = go_offline()
    counter.press("return")
    counter.scan(OWING)
    assert counter.entries == []


def test_a_renewal_is_not_promised(open_counter, server):
    counter = open_counter({"offline": {"enabled": True}})
    counter.sign_in(task="account")
    server.stop()
    counter.press("renew", "mine")
    assert (counter.row("MINE").state, counter.entries) == ("not_sent", [])


@pytest.mark.parametrize(("card", "pin"), [(LOST, "0000"), ("C999999", PIN)])
def test_any_does_not_trust_a_card_that_the_server_turned_away(open_counter, server, card, pin):
    counter = open_counter({"offline": {"enabled": True, "patrons": "any"}})
    counter.sign_in(card, pin=pin)
    counter.walk_away()
    server.stop()
    counter.look_at_server()
    counter.sign_in(card, pin=pin)
    assert (counter.view.patron, counter.view.notice) == (None, "unknown_offline")


def test_an_item_once_scanned_in_place_of_a_card_can_still_be_borrowed(open_counter, server):
    counter = open_counter({"offline": {"enabled": True}})
    counter.sign_in("B1")
    counter.walk_away()
    counter.sign_in()
    server.stop()
    counter.scan("B1")
    assert counter.states == [("B1", "done")]


def test_a_block_that_showed_only_in_a_refusal_is_remembered(open_counter, server):
    counter = open_counter({"offline": {"enabled": True}})
    counter.sign_in()
    server.library.accounts[INES].expired = True
    counter.scan("B1")
    server.stop()
    counter.scan("B2")
    assert counter.row("B2").reason == "card_expired"


def test_a_user_name_is_as_blocked_as_its_card(counter):
    cards, now = counter.store.cards, counter.clock.now()
    cards.remember("ines", INES, KnownCard("hash", None), now)
    cards.remember(INES, INES, KnownCard("newer", Reason.CARD_LOST), now)
    assert cards.find("ines") == KnownCard("newer", Reason.CARD_LOST)
    assert not cards.is_blocked("ines")
    cards.replace_imported([INES])
    assert cards.is_blocked("ines")


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_wrong_pin_under_a_new_name_does_not_shut_the_card_out(go_offline):
    offline = go_offline().service.offline
    offline.note_patron("ines", "0000", Patron(known=True, card=INES, pin_confirmed=False))
    by_card = offline.patron(INES, PIN)
    assert (by_card.pin_confirmed, by_card.block) == (True, None)
    assert offline.patron("ines", PIN).known is False
