from dataclasses import replace

import pytest

from drivers import DeviceError
from kiosk.journal import Entry, Kind, Private, Problem, Stage
from tests.support.library import INES, NOW, OSKAR, OWING, sent
from tests.support.staff import NAME, deeds, sign_in_as_staff


def lend_offline(kiosk, server, *items, seconds_down=0):
    kiosk.sign_in()
    server.stop()
    kiosk.scan(*items)
    kiosk.walk_away()
    kiosk.clock.advance(seconds_down)
    server.start()
    kiosk.work_in_background(5)


@pytest.fixture
def troubled(kiosk, server):
    """Ines took an item offline that the library system has on loan to Oskar."""
    lend_offline(kiosk, server, "THEIRS")
    sign_in_as_staff(kiosk, "attention")
    assert [t.entry.problem for t in kiosk.staff.snapshot.attention] == ["on_loan_to_other"]
    return kiosk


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


def test_an_old_backlog_is_confirmed_once(kiosk, server):
    lend_offline(kiosk, server, "B1", "B2", seconds_down=25 * 3600)
    sign_in_as_staff(kiosk, "queue")
    assert (kiosk.staff.snapshot.needs_confirmation, kiosk.staff.snapshot.waiting_count) == (
        True,
        2,
    )
    kiosk.command("confirm_backlog")
    kiosk.work_in_background(3)
    assert (kiosk.staff.snapshot.waiting_count, deeds(kiosk)[-1]) == (0, "confirm_backlog")


def test_the_server_and_each_device_can_be_tested(kiosk, server):
    sign_in_as_staff(kiosk)
    kiosk.command("test_server")
    assert kiosk.staff.told[0] == "server_answers"
    kiosk.command("test_printer")
    kiosk.command("test_sound")
    kiosk.scan("B1")
    assert (kiosk.printer.tests, kiosk.staff.sound[1]) == (1, "good")
    assert kiosk.staff.last_scan.value == "B1"
    server.stop()
    kiosk.printer.failure = DeviceError("unplugged")
    for test in ("test_server", "test_printer"):
        kiosk.command(test)
        assert kiosk.staff.told[0] == "failed"


def test_looking_up_an_item_changes_nothing(kiosk):
    kiosk.sign_in()
    sign_in_as_staff(kiosk, "look_up")
    kiosk.scan("B1")
    assert (kiosk.staff.item.title, kiosk.entries) == ("Winter Bees", [])
    kiosk.command("type")
    kiosk.enter("MINE")
    assert kiosk.staff.item.status == "on_loan"


@pytest.mark.parametrize(
    ("protocol", "server_does", "told"),
    [
        ("2.00", "block", "blocked_everywhere"),
        ("3.00", "block", "blocked_everywhere"),
        ("2.00", "nothing", "block_ignored"),
        ("3.00", "stop", "blocked_here_only"),
    ],
)
def test_a_block_is_checked_with_the_server_and_holds_here(kiosk, server, server_does, told):
    server.policy.habits = replace(server.policy.habits, blocks_nobody=server_does == "nothing")
    kiosk.look_at_server()
    if server_does == "stop":
        server.stop()
    sign_in_as_staff(kiosk, "block")
    kiosk.scan(INES)
    kiosk.command("block")
    assert kiosk.staff.told[0] == told
    assert INES not in kiosk.staff.snapshot.audit[0].detail
    server.stop()
    server.start()
    kiosk.command("leave")
    kiosk.look_at_server()
    kiosk.sign_in()
    kiosk.scan("B1")
    assert (kiosk.states, sent(server, "11")) == ([("B1", "refused")], [])


def test_a_card_is_unblocked(kiosk):
    kiosk.store.cards.block(INES)
    sign_in_as_staff(kiosk, "block")
    kiosk.scan(INES)
    kiosk.command("unblock")
    assert (kiosk.staff.told[0], kiosk.store.cards.is_blocked(INES)) == ("unblocked", False)


def test_the_last_receipt_can_be_reprinted_for_a_while(kiosk):
    kiosk.sign_in()
    kiosk.scan("B1")
    kiosk.walk_away()
    sign_in_as_staff(kiosk, "kiosk")
    kiosk.command("reprint")
    assert [row.item for row in kiosk.printer.receipts[-1].rows] == ["B1"]
    kiosk.wait(16 * 60)
    sign_in_as_staff(kiosk, "kiosk")
    assert not kiosk.staff.may_reprint


@pytest.mark.parametrize(
    ("command", "undo", "state"),
    [
        ("force_offline", "allow_online", (True, None)),
        ("close_kiosk", "open_kiosk", (False, "by_staff")),
    ],
)
def test_forcing_offline_and_closing_outlast_a_restart(staffed, command, undo, state):
    for step, expected in ((command, state), (undo, (False, None))):
        kiosk = staffed()
        sign_in_as_staff(kiosk, "kiosk")
        kiosk.command(step)
        kiosk = staffed()
        kiosk.work_in_background()
        assert (kiosk.view.offline, kiosk.view.closure) == expected
        assert deeds(kiosk)[-1] == step


def test_exit_asks_first_and_is_audited(kiosk):
    sign_in_as_staff(kiosk, "kiosk")
    kiosk.command("exit")
    assert not kiosk.staff.exiting
    kiosk.command("exit")
    assert (kiosk.staff.exiting, deeds(kiosk)[-1]) == (True, "exit")


@pytest.mark.parametrize("protocol", ["2.00"])
def test_an_earlier_block_is_not_taken_for_this_one(kiosk, server):
    server.policy.habits = replace(server.policy.habits, blocks_nobody=True)
    sign_in_as_staff(kiosk, "block")
    kiosk.scan(OWING)
    kiosk.command("block")
    assert kiosk.staff.told[0] == "blocked_already"


def test_a_block_stops_the_visit_that_is_under_way(kiosk, server):
    kiosk.sign_in()
    kiosk.store.cards.block(INES)
    kiosk.scan("B1")
    assert (kiosk.states, sent(server, "11")) == ([("B1", "refused")], [])


@pytest.mark.parametrize(
    ("kind", "command"), [("checkin", "retry"), ("checkin", "force"), ("checkout", "force")]
)
def test_what_could_end_a_newer_loan_asks_first(kiosk, server, kind, command):
    flagged = {"stage": Stage.ATTENTION, "problem": Problem.REFUSED, "offline": True}
    entry = Entry(kind=Kind(kind), item="THEIRS", at=NOW, **flagged)
    number = kiosk.store.entries.add(entry, Private(INES)).id
    copy = server.library.copies["THEIRS"]
    sign_in_as_staff(kiosk, "attention")
    kiosk.command(command, number)
    assert (kiosk.staff.told[0], copy.loan.card) == ("confirm_ending_loan", OSKAR)
    kiosk.command(command, number)
    assert copy not in server.library.listed(OSKAR, "loans")


def test_a_later_return_counts_even_while_it_needs_attention(kiosk, server):
    kiosk.sign_in()
    server.stop()
    kiosk.scan("WANTED")
    kiosk.press("return")
    kiosk.scan("WANTED")
    server.start()
    kiosk.work_in_background(5)
    assert [entry.problem for entry in kiosk.entries] == ["on_loan_to_other", "needs_routing"]
    sign_in_as_staff(kiosk, "attention")
    kiosk.command("force", kiosk.entries[0].id)
    assert (kiosk.staff.told[0], server.library.copies["WANTED"].loan) == ("overtaken", None)


def test_a_card_that_was_taken_for_an_item_is_masked_once_dismissed(kiosk, server):
    lend_offline(kiosk, server, OSKAR)
    sign_in_as_staff(kiosk, "attention")
    kiosk.command("dismiss", kiosk.entries[0].id)
    kiosk.enter("not an item")
    assert kiosk.entries[0].state == "done"
    assert OSKAR not in kiosk.entries[0].item + kiosk.staff.snapshot.audit[0].detail
