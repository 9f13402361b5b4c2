from dataclasses import replace

import pytest

from drivers import DeviceError
from kiosk.journal import Entry, Kind, Private, Problem, Stage
from tests.support.library import INES, NOW, OSKAR, OWING, sent
from tests.support.staff import NAME, deeds, sign_in_as_staff


def lend_offline(counter, server, *items, seconds_down=0):
    counter.sign_in()
    server.stop()
    counter.scan(*items)
    counter.walk_away()
    counter.clock.advance(seconds_down)
    server.start()
    counter.work_in_background(5)


@pytest.fixture
def troubled(counter, server):
    """Ines took an item offline that the library system has on loan to Oskar."""
    lend_offline(counter, server, "THEIRS")
    sign_in_as_staff(counter, "attention")
    assert [t.entry.problem for t in counter.staff.snapshot.attention] == ["on_loan_to_other"]
    return counter


def test_retry_never_takes_an_item_from_someone_else(troubled, server):
    troubled.command("retry", troubled.entries[0].id)
    assert troubled.staff.told[0] == "refused_again"
    assert server.library.copies["THEIRS"].loan.card == OSKAR
    server.library.copies["THEIRS"].loan = None
    troubled.command("retry", troubled.entries[0].id)
    assert (troubled.staff.told[0], troubled.staff.snapshot.attention) == ("recorded", ())
    assert server.library.copies["THEIRS"].loan.card == INES


def test_force_does(troubled, server):
    troubled.command("force", troubled.entries[0].id)
    assert (troubled.staff.told[0], deeds(troubled)[-1]) == ("recorded", "force")
    assert server.library.copies["THEIRS"].loan.card == INES


def test_nothing_is_forced_once_the_item_has_come_back(troubled, server):
    troubled.command("leave")
    troubled.press("return")
    troubled.scan("THEIRS")
    sign_in_as_staff(troubled, "attention")
    troubled.command("force", troubled.entries[0].id)
    assert (troubled.staff.told[0], server.library.copies["THEIRS"].loan) == ("overtaken", None)


def test_dismissing_needs_a_note(troubled):
    troubled.command("dismiss", troubled.entries[0].id)
    troubled.enter(" ")
    assert (troubled.staff.told[0], troubled.entries[0].state) == ("note_needed", "attention")
    troubled.enter("done at the desk")
    line = troubled.staff.snapshot.audit[0]
    assert (line.who, line.detail) == (
        NAME,
        f"entry {troubled.entries[0].id}, checkout THEIRS: done at the desk",
    )
    assert (troubled.entries[0].state, troubled.entries[0].outcome) == ("done", "dismissed")


def test_an_old_backlog_is_confirmed_once(counter, server):
    lend_offline(counter, server, "B1", "B2", seconds_down=25 * 3600)
    sign_in_as_staff(counter, "queue")
    assert (counter.staff.snapshot.needs_confirmation, counter.staff.snapshot.waiting_count) == (
        True,
        2,
    )
    counter.command("confirm_backlog")
    counter.work_in_background(3)
    assert (counter.staff.snapshot.waiting_count, deeds(counter)[-1]) == (0, "confirm_backlog")


def test_the_server_and_each_device_can_be_tested(counter, server):
    sign_in_as_staff(counter)
    counter.command("test_server")
    assert counter.staff.told[0] == "server_answers"
    counter.command("test_printer")
    counter.command("test_sound")
    counter.scan("B1")
    assert (counter.printer.tests, counter.staff.sound[1]) == (1, "good")
    assert counter.staff.last_scan.value == "B1"
    server.stop()
    counter.printer.failure = DeviceError("unplugged")
    for test in ("test_server", "test_printer"):
        counter.command(test)
        assert counter.staff.told[0] == "failed"


def test_looking_up_an_item_changes_nothing(counter):
    counter.sign_in()
    sign_in_as_staff(counter, "look_up")
    counter.scan("B1")
    assert (counter.staff.item.title, counter.entries) == ("Winter Bees", [])
    counter.command("type")
    counter.enter("MINE")
    assert counter.staff.item.status == "on_loan"


@pytest.mark.parametrize(
    ("protocol", "server_does", "told"),
    [
        ("2.00", "block", "blocked_everywhere"),
        ("3.00", "block", "blocked_everywhere"),
        ("2.00", "nothing", "block_ignored"),
        ("3.00", "stop", "blocked_here_only"),
    ],
)
def test_a_block_is_checked_with_the_server_and_holds_here(counter, server, server_does, told):
    server.policy.habits = replace(server.policy.habits, blocks_nobody=server_does == "nothing")
    counter.look_at_server()
    if server_does == "stop":
        server.stop()
    sign_in_as_staff(counter, "block")
    counter.scan(INES)
    counter.command("block")
    assert counter.staff.told[0] == told
    assert INES not in counter.staff.snapshot.audit[0].detail
    server.stop()
    server.start()
    counter.command("leave")
    counter.look_at_server()
    counter.sign_in()
    counter.scan("B1")
    assert (counter.states, sent(server, "11")) == ([("B1", "refused")], [])


def test_a_card_is_unblocked(counter):
    counter.store.cards.block(INES)
    sign_in_as_staff(counter, "block")
    counter.scan(INES)
    counter.command("unblock")
    assert (counter.staff.told[0], counter.store.cards.is_blocked(INES)) == ("unblocked", False)


def test_the_last_receipt_can_be_reprinted_for_a_while(counter):
    counter.sign_in()
    counter.scan("B1")
    counter.walk_away()
    sign_in_as_staff(counter, "kiosk")
    counter.command("reprint")
    assert [row.item for row in counter.printer.receipts[-1].rows] == ["B1"]
    counter.wait(16 * 60)
    sign_in_as_staff(counter, "kiosk")
    assert not counter.staff.may_reprint


@pytest.mark.parametrize(
    ("command", "undo", "state"),
    [
        ("force_offline", "allow_online", (True, None)),
        ("close_kiosk", "open_kiosk", (False, "by_staff")),
    ],
)
def test_forcing_offline_and_closing_outlast_a_restart(staffed, command, undo, state):
    for step, expected in ((command, state), (undo, (False, None))):
        counter = staffed()
        sign_in_as_staff(counter, "kiosk")
        counter.command(step)
        counter = staffed()
        counter.work_in_background()
        assert (counter.view.offline, counter.view.closure) == expected
        assert deeds(counter)[-1] == step


def test_exit_asks_first_and_is_audited(counter):
    sign_in_as_staff(counter, "kiosk")
    counter.command("exit")
    assert not counter.staff.exiting
    counter.command("exit")
    assert (counter.staff.exiting, deeds(counter)[-1]) == (True, "exit")


@pytest.mark.parametrize("protocol", ["2.00"])
def test_an_earlier_block_is_not_taken_for_this_one(counter, server):
    server.policy.habits = replace(server.policy.habits, blocks_nobody=True)
    sign_in_as_staff(counter, "block")
    counter.scan(OWING)
    counter.command("block")
    assert counter.staff.told[0] == "blocked_already"


def test_a_block_stops_the_visit_that_is_under_way(counter, server):
    counter.sign_in()
    counter.store.cards.block(INES)
    counter.scan("B1")
    assert (counter.states, sent(server, "11")) == ([("B1", "refused")], [])


@pytest.mark.parametrize(
    ("kind", "command"), [("checkin", "retry"), ("checkin", "force"), ("checkout", "force")]
)
def test_what_could_end_a_newer_loan_asks_first(counter, server, kind, command):
    flagged = {"stage": Stage.ATTENTION, "problem": Problem.REFUSED, "offline": True}
    entry = Entry(kind=Kind(kind), item="THEIRS", at=NOW, **flagged)
    number = counter.store.entries.add(entry, Private(INES)).id
    copy = server.library.copies["THEIRS"]
    sign_in_as_staff(counter, "attention")
    counter.command(command, number)
    assert (counter.staff.told[0], copy.loan.card) == ("confirm_ending_loan", OSKAR)
    counter.command(command, number)
    assert copy not in server.library.listed(OSKAR, "loans")


def test_a_later_return_counts_even_while_it_needs_attention(counter, server):
    counter.sign_in()
    server.stop()
    counter.scan("WANTED")
    counter.press("return")
    counter.scan("WANTED")
    server.start()
    counter.work_in_background(5)
    assert [entry.problem for entry in counter.entries] == ["on_loan_to_other", "needs_routing"]
    sign_in_as_staff(counter, "attention")
    counter.command("force", counter.entries[0].id)
    assert (counter.staff.told[0], server.library.copies["WANTED"].loan) == ("overtaken", None)


def test_a_card_that_was_taken_for_an_item_is_masked_once_dismissed(counter, server):
    lend_offline(counter, server, OSKAR)
    sign_in_as_staff(counter, "attention")
    counter.command("dismiss", counter.entries[0].id)
    counter.enter("not an item")
    assert counter.entries[0].state == "done"
    assert OSKAR not in counter.entries[0].item + counter.staff.snapshot.audit[0].detail
