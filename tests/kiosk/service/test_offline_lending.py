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
def go_offline(open_kiosk, server):
    """Ines and the blocked patrons have been here before. Oskar has not."""

    def start(more=None, **offline):
        kiosk = open_kiosk({"offline": {"enabled": True, **offline}, **(more or {})})
        for card in (INES, OWING, EXPIRED, LOST):
            kiosk.sign_in(card)
            kiosk.walk_away()
        server.stop()
        kiosk.look_at_server()
        return kiosk

    return start


def test_it_goes_offline_in_mid_visit_and_comes_back(open_kiosk, server):
    kiosk = open_kiosk({"offline": {"enabled": True, "loan_days": 10}})
    kiosk.sign_in()
    kiosk.scan("B1")
    server.stop()
    kiosk.scan("B2")
    row = kiosk.row("B2")
    assert (kiosk.view.offline, row.state, row.provisional) == (True, "done", True)
    assert row.due.moment == datetime(2027, 3, 11, 23, 59)
    assert not kiosk.row("B1").provisional
    server.start()
    kiosk.work_in_background(5)
    assert not kiosk.view.offline
    assert server.library.copies["B2"].loan.card == INES


def test_a_server_that_says_it_is_off_line_is_as_good_as_down(open_kiosk, server):
    kiosk = open_kiosk({"offline": {"enabled": True}})
    kiosk.sign_in()
    server.policy.online = False
    kiosk.look_at_server()
    kiosk.scan("B1")
    assert (kiosk.row("B1").provisional, sent(server, "11")) == (True, [])


def test_it_starts_with_the_server_down_and_remembers_cards(go_offline, open_kiosk):
    go_offline()
    kiosk = open_kiosk({"offline": {"enabled": True}})
    kiosk.sign_in()
    kiosk.scan("B1")
    assert kiosk.states == [("B1", "done")]
    assert kiosk.view.offered == {"borrow", "return"}


@pytest.mark.parametrize(
    ("enabled", "server_allows", "lends"),
    [(None, True, True), (None, False, False), (True, False, True), (False, True, False)],
)
def test_the_setting_decides_and_otherwise_the_last_status(
    open_kiosk, server, enabled, server_allows, lends
):
    server.policy.habits = replace(Habits(), obeys_no_block=server_allows)
    if not server_allows:
        server.policy.features -= {"offline_checkout", "offline_checkin"}
    settings = {"offline": {} if enabled is None else {"enabled": enabled}}
    open_kiosk(settings)
    server.stop()
    assert (open_kiosk(settings).view.closure is None) == lends


def test_with_no_status_seen_yet_it_does_not_lend(open_kiosk, server):
    server.stop()
    assert open_kiosk().view.closure == "server"


def test_the_longest_time_offline_outlasts_a_restart(go_offline, open_kiosk):
    go_offline(longest_hours=2).clock.advance(1.9 * HOUR)
    kiosk = open_kiosk({"offline": {"enabled": True, "longest_hours": 2}})
    assert kiosk.view.closure is None
    kiosk.clock.advance(0.2 * HOUR)
    kiosk.work_in_background()
    assert kiosk.view.closure == "server"


@pytest.mark.parametrize(
    ("card", "pin", "notice"), [(INES, "0000", "wrong_pin"), (OSKAR, PIN, "unknown_offline")]
)
def test_only_a_known_card_with_its_pin_gets_in(go_offline, card, pin, notice):
    kiosk = go_offline()
    kiosk.sign_in(card, pin=pin)
    assert (kiosk.view.patron, kiosk.view.notice) == (None, notice)


def test_wrong_pins_pause_a_card_offline_too(go_offline):
    kiosk = go_offline()
    kiosk.sign_in(pin="0000")
    kiosk.enter("0001")
    kiosk.enter("0002")
    kiosk.walk_away()
    kiosk.scan(INES)
    assert (kiosk.view.patron, kiosk.view.notice) == (None, "card_paused")


def test_a_pin_that_the_server_has_since_refused_is_forgotten(open_kiosk, server):
    kiosk = open_kiosk({"offline": {"enabled": True}})
    kiosk.sign_in()
    kiosk.walk_away()
    server.library.accounts[INES].pin = "2468"
    kiosk.sign_in()
    server.stop()
    kiosk.enter(PIN)
    assert kiosk.view.patron is None


def test_a_card_is_forgotten_after_a_set_time(go_offline):
    kiosk = go_offline(remember_days=1, longest_hours=100)
    kiosk.clock.advance(25 * HOUR)
    kiosk.work_in_background()
    kiosk.sign_in()
    assert kiosk.view.notice == "unknown_offline"


def test_any_takes_a_stranger_without_a_pin_for_borrowing_only(go_offline, server):
    kiosk = go_offline(patrons="any")
    kiosk.scan(OSKAR, "B1")
    assert kiosk.states == [("B1", "done")]
    server.start()
    kiosk.work_in_background(5)
    kiosk.press("account")
    assert (kiosk.view.screen, kiosk.view.patron.balance) == ("borrow", None)


def test_any_still_wants_the_pin_of_a_known_card(go_offline):
    kiosk = go_offline(patrons="any")
    kiosk.scan(INES)
    assert kiosk.view.screen == "pin"


@pytest.mark.parametrize("patrons", ["known", "any"])
@pytest.mark.parametrize("card", [OWING, EXPIRED, LOST])
def test_a_card_last_seen_blocked_borrows_nothing(go_offline, card, patrons):
    kiosk = go_offline(patrons=patrons)
    kiosk.sign_in(card)
    kiosk.scan("B1")
    assert (kiosk.states, kiosk.entries) == ([("B1", "refused")], [])


@pytest.mark.parametrize("card", [INES, OSKAR])
def test_a_card_on_the_block_list_borrows_nothing(go_offline, card):
    kiosk = go_offline(patrons="any")
    kiosk.store.cards.replace_imported([card.lower()])
    kiosk.sign_in(card)
    kiosk.scan("B1")
    assert (kiosk.states, kiosk.entries) == ([("B1", "refused")], [])


def test_the_limit_on_items_holds_across_visits(go_offline):
    kiosk = go_offline(items_per_patron=2)
    kiosk.sign_in()
    kiosk.scan("B1")
    kiosk.walk_away()
    kiosk.sign_in()
    kiosk.scan("B1", "B2", "B3")
    reasons = [kiosk.row(item).reason for item in ("B1", "B2", "B3")]
    assert reasons == ["already_on_loan", None, "loan_limit"]
    assert [entry.item for entry in kiosk.entries] == ["B1", "B2"]


def test_a_return_goes_to_the_staff_bin_and_is_kept_once(go_offline):
    kiosk = go_offline()
    for _ in range(2):
        kiosk.press("return")
        kiosk.scan("MINE")
        assert (kiosk.row("MINE").state, kiosk.row("MINE").route) == ("done", "staff_bin")
        kiosk.walk_away()
    assert [(entry.kind, entry.state) for entry in kiosk.entries] == [("checkin", "waiting")]


def test_a_known_card_is_never_stored_as_an_item(go_offline):
    kiosk = go_offline()
    kiosk.press("return")
    kiosk.scan(OWING)
    assert kiosk.entries == []


def test_a_renewal_is_not_promised(open_kiosk, server):
    kiosk = open_kiosk({"offline": {"enabled": True}})
    kiosk.sign_in(task="account")
    server.stop()
    kiosk.press("renew", "mine")
    assert (kiosk.row("MINE").state, kiosk.entries) == ("not_sent", [])


@pytest.mark.parametrize(("card", "pin"), [(LOST, "0000"), ("C999999", PIN)])
def test_any_does_not_trust_a_card_that_the_server_turned_away(open_kiosk, server, card, pin):
    kiosk = open_kiosk({"offline": {"enabled": True, "patrons": "any"}})
    kiosk.sign_in(card, pin=pin)
    kiosk.walk_away()
    server.stop()
    kiosk.look_at_server()
    kiosk.sign_in(card, pin=pin)
    assert (kiosk.view.patron, kiosk.view.notice) == (None, "unknown_offline")


def test_an_item_once_scanned_in_place_of_a_card_can_still_be_borrowed(open_kiosk, server):
    kiosk = open_kiosk({"offline": {"enabled": True}})
    kiosk.sign_in("B1")
    kiosk.walk_away()
    kiosk.sign_in()
    server.stop()
    kiosk.scan("B1")
    assert kiosk.states == [("B1", "done")]


def test_a_block_that_showed_only_in_a_refusal_is_remembered(open_kiosk, server):
    kiosk = open_kiosk({"offline": {"enabled": True}})
    kiosk.sign_in()
    server.library.accounts[INES].expired = True
    kiosk.scan("B1")
    server.stop()
    kiosk.scan("B2")
    assert kiosk.row("B2").reason == "card_expired"


def test_a_user_name_is_as_blocked_as_its_card(kiosk):
    cards, now = kiosk.store.cards, kiosk.clock.now()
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
