"""What becomes of loans and returns that were taken while the library system was away."""

from contextlib import closing
from datetime import datetime, timedelta
from itertools import product

import pytest

from kiosk.circulation.ports.library import ProvisionalLoan, TransactionRequest
from kiosk.journal import Problem, Stage, Store
from kiosk.service.draining import drain
from kiosk.service.forwarder import Progress
from sip_client import Feature
from sip_client.simulator import HABITS, Loan
from tests.support.branch import PAST_THE_WATCH
from tests.support.library import DUE_SOON, INES, OSKAR, PIN, sent
from tests.support.network import CHANGES, Mishap

GIVEN = datetime(2027, 3, 15, 23, 59)
THEN, GIVEN_STAMP = "20270301    101500", "20270315    235900"
only_in_3 = pytest.mark.parametrize("protocol", ["3.00"])


def test_they_are_sent_as_of_then_even_after_a_restart(branch, server, protocol):
    branch.while_offline((INES, "B1"), "THEIRS")
    branch.clock.advance(3600)
    branch.restart()
    branch.forward()

    loan, back = server.received(*CHANGES)
    assert [loan.code, back.code] == (["07", "05"] if protocol == "3.00" else ["11", "09"])
    assert (loan.fixed["date"], loan.fixed["due"]) == (THEN, GIVEN_STAMP)
    assert back.fixed["return_date"] == THEN
    if protocol == "2.00":
        assert (loan.fixed["no_block"], back.fixed["no_block"]) == ("Y", "Y")
    assert server.library.copies["B1"].loan == Loan(INES, GIVEN)
    assert branch.stages == [Stage.DONE] * 2


@only_in_3
def test_a_00_is_no_refusal(branch, server):
    branch.while_offline((INES, "B1"), "THEIRS")
    branch.reconnect()
    server.policy.features -= {Feature.OFFLINE_CHECKOUT, Feature.OFFLINE_CHECKIN}
    branch.kiosk.work_in_background()

    assert [request.code for request in server.received(*CHANGES)] == ["07", "11", "05", "09"]
    assert branch.deeds == [("lend", "B1", INES), ("return", "THEIRS", None)]
    assert branch.stages == [Stage.DONE] * 2


@pytest.mark.parametrize("mishap", [None, *Mishap])
def test_each_item_keeps_its_one_true_order(branch, mishap):
    branch.while_offline((INES, "B1"), "THEIRS", "B1", (OSKAR, "B1"), (INES, "THEIRS"))
    branch.network.plan(mishap)
    branch.forward(PAST_THE_WATCH)

    assert sorted(branch.deeds, key=lambda deed: deed[1]) == [
        ("lend", "B1", INES),
        ("return", "B1", None),
        ("lend", "B1", OSKAR),
        ("return", "THEIRS", None),
        ("lend", "THEIRS", INES),
    ]
    assert branch.stages == [Stage.DONE] * 5


def test_a_patron_goes_first_but_not_before_the_same_item(branch):
    branch.while_offline((OSKAR, "B2"), "THEIRS")
    branch.reconnect()
    branch.kiosk.sign_in(INES)
    branch.kiosk.scan("B1", "THEIRS")

    assert branch.deeds == [
        ("lend", "B1", INES),
        ("return", "THEIRS", None),
        ("lend", "THEIRS", INES),
    ]
    assert [entry.item for entry in branch.entries.waiting()] == ["B2"]


def test_a_patron_queues_behind_an_entry_that_cannot_go_yet(branch):
    branch.while_offline("THEIRS")
    branch.reconnect()
    branch.network.plan(Mishap.LATE)

    assert isinstance(branch.lend(INES, "THEIRS"), ProvisionalLoan)
    assert branch.deeds == []
    branch.forward()
    assert branch.deeds == [("return", "THEIRS", None), ("lend", "THEIRS", INES)]


def test_an_entry_that_always_breaks_the_connection_does_not_stall_the_rest(branch):
    branch.while_offline("THEIRS", (INES, "B1"))
    for _ in range(10):
        branch.network.plan(Mishap.CUT_BEFORE, ("09", "05"))

    branch.forward(seconds=2)
    assert branch.deeds == [("lend", "B1", INES)]
    branch.forward(2 * PAST_THE_WATCH)
    assert branch.problems == {"THEIRS": Problem.UNKNOWN}


def test_an_entry_that_cannot_be_put_in_a_message_does_not_stall_the_rest(branch):
    branch.while_offline("B|1", (INES, "B1"))
    branch.forward(seconds=0)

    assert branch.deeds == [("lend", "B1", INES)]
    assert branch.problems == {"B|1": Problem.KEEPS_FAILING}


def test_loans_that_the_server_will_not_take_yet_do_not_stall_the_returns(branch, server):
    branch.while_offline((INES, "B1"), (INES, "B2"), "B2", "THEIRS")
    server.policy.features -= {Feature.CHECKOUT, Feature.OFFLINE_CHECKOUT}
    branch.forward(seconds=30)
    assert branch.deeds == [("return", "THEIRS", None)]
    assert sent(server, "17") == ["B1", "THEIRS"], "one loan is enough to find that out"

    server.policy.features = set(Feature)
    branch.forward()
    assert branch.deeds[1:] == [("lend", "B1", INES), ("lend", "B2", INES), ("return", "B2", None)]


def test_a_loan_is_never_forced_over_someone_elses(branch, server):
    branch.while_offline((INES, "THEIRS"))
    branch.forward()

    assert server.received(*CHANGES) == []
    assert branch.problems == {"THEIRS": Problem.ON_LOAN_TO_OTHER}


def test_nor_where_the_server_will_not_say_who_has_the_item(branch, server):
    server.policy.features.remove(Feature.ITEM_INFORMATION)
    branch.while_offline((INES, "THEIRS"), (INES, "B1"))
    branch.forward()

    assert branch.deeds == [("lend", "B1", INES)]
    assert branch.problems == {"THEIRS": Problem.REFUSED}


def test_a_refusal_needs_attention(branch):
    branch.while_offline((INES, "UNHEARD-OF"), (INES, "B1"))
    branch.forward()

    (refused,) = branch.entries.needing_attention()
    assert (refused.item, refused.problem) == ("UNHEARD-OF", Problem.REFUSED)
    assert branch.entries.private(refused).message == "Invalid Item"
    assert branch.deeds == [("lend", "B1", INES)]


def test_an_earlier_due_date_than_was_printed_needs_attention(open_branch, server):
    server.policy.features.remove(Feature.OFFLINE_CHECKOUT)
    server.library.copies["B1"].loan_period = timedelta(days=7)
    branch = open_branch("generic")
    branch.while_offline((INES, "B1"), (INES, "B2"))
    branch.forward()

    assert branch.deeds == [("lend", "B1", INES), ("lend", "B2", INES)]
    assert branch.problems == {"B1": Problem.EARLIER_DUE_DATE}


def test_a_loan_that_the_patron_already_has_is_not_renewed(branch, server):
    branch.while_offline((INES, "MINE"))
    branch.forward()

    assert server.library.copies["MINE"].loan == Loan(INES, DUE_SOON)
    assert branch.problems == {"MINE": Problem.EARLIER_DUE_DATE}


def test_a_return_that_someone_is_waiting_for_needs_attention(branch):
    branch.while_offline("WANTED", "THEIRS")
    branch.forward()

    assert branch.problems == {"WANTED": Problem.NEEDS_ROUTING}


def test_an_old_backlog_waits_for_one_confirmation(branch):
    branch.while_offline((INES, "B1"), "THEIRS")
    branch.clock.advance(25 * 3600)
    branch.forward()
    assert branch.deeds == []
    assert branch.service.forwarder.needs_confirmation()

    branch.entries.confirm_waiting()
    branch.restart()
    branch.forward()
    assert branch.stages == [Stage.DONE] * 2


@only_in_3
@pytest.mark.parametrize(
    ("mishap", "offline"),
    [
        *product([Mishap.REQUEST_LOST, Mishap.CUT_BEFORE], [False, True]),
        (Mishap.CRASH_BEFORE, True),
    ],
)
def test_a_repeat_goes_under_its_first_number(branch, mishap, offline):
    branch.network.plan(mishap)
    if offline:
        branch.while_offline((INES, "B1"))
    else:
        branch.try_to(branch.lend, INES, "B1")
    branch.forward(PAST_THE_WATCH)

    first, repeat = branch.numbers_of_changes()
    assert first == repeat
    assert branch.deeds == [("lend", "B1", INES)]


@pytest.mark.parametrize("keep_pins", [False, True])
def test_a_pin_is_kept_only_if_the_setting_says_and_only_until_it_is_sent(
    open_branch, server, keep_pins
):
    branch = open_branch(journal={"keep_pins": keep_pins})
    branch.while_offline((INES, "B1"))
    (entry,) = branch.entries.waiting()
    kept = PIN if keep_pins else None
    assert branch.entries.private(entry).pin == kept

    branch.forward()
    assert [request.get("AD") for request in server.received(*CHANGES)] == [kept]
    assert branch.entries.private(entry).pin is None


def test_the_kiosk_leaves_forwarding_to_a_command_line_that_is_at_it(branch, server):
    branch.while_offline((INES, "B1"), "THEIRS")
    branch.reconnect()
    meanwhile = []
    server.library.before_next.append(lambda: meanwhile.append(branch.service.forwarder.step()))

    assert drain(branch.settings, Store(branch.settings.data_dir), branch.clock) is Progress.EMPTY
    assert meanwhile == [Progress.BUSY]
    assert branch.deeds == [("lend", "B1", INES), ("return", "THEIRS", None)]


@pytest.mark.parametrize(("offline", "why"), [(True, Progress.BUSY), (False, Progress.PAUSED)])
def test_the_command_line_leaves_alone_what_the_kiosk_is_sending(branch, server, offline, why):
    meanwhile, store = [], Store(branch.settings.data_dir)
    server.library.before_next.append(
        lambda: meanwhile.append(drain(branch.settings, store, branch.clock))
    )
    if offline:
        branch.while_offline((INES, "B1"))
    else:
        branch.lend(INES, "B1")
    branch.forward()

    assert meanwhile == [why]
    assert branch.deeds == [("lend", "B1", INES)]


@pytest.mark.parametrize("how", ["lend", "renew", "take_back", "forward"])
def test_the_entry_is_on_disk_before_its_request_arrives(branch, server, how):
    seen, statements = [], []

    def look():
        with closing(Store(branch.settings.data_dir)) as another:
            seen.extend((entry.item, entry.stage) for entry in another.entries.all())
        seen.append([text for text in statements if "synchronous" in text][-1])

    with branch.kiosk.store.database.transaction() as connection:
        connection.set_trace_callback(statements.append)
    server.library.before_next.append(look)
    if how == "forward":
        branch.while_offline("MINE")
        branch.forward()
    else:
        getattr(branch.service, how)(TransactionRequest(item="MINE", card=INES, pin=PIN))

    assert seen == [("MINE", Stage.SENT), "PRAGMA synchronous = FULL"]


def test_each_outcome_is_synced_before_the_next_entry_is_sent(branch, server, monkeypatch):
    branch.while_offline((INES, "B1"), "THEIRS", "MINE")
    entries, synced = branch.kiosk.store.entries, set()
    monkeypatch.setattr(
        "kiosk.journal.database.sync_file",
        lambda _log: synced.add((3 - entries.count_waiting(), len(server.received(*CHANGES)))),
    )
    branch.forward()

    assert synced >= {(1, 1), (2, 2), (3, 3)}


@pytest.mark.parametrize("outage", ["unreachable", "off-line", "login refused"])
@pytest.mark.parametrize("lasting", [1, 24, 26, 600])
def test_it_is_back_within_30_seconds_of_the_server(branch, server, outage, lasting):
    branch.network.down = outage == "unreachable"
    server.policy.online = outage != "off-line"
    server.policy.password = "changed" if outage == "login refused" else "secret"
    branch.restart()
    branch.lend(INES, "B1")
    branch.kiosk.work_in_background(lasting)
    assert branch.kiosk.view.offline

    branch.network.down, server.policy.online, server.policy.password = False, True, "secret"
    branch.kiosk.work_in_background(30)
    assert not branch.kiosk.view.offline
    assert branch.deeds == [("lend", "B1", INES)]


@pytest.mark.parametrize("mishap", [None, Mishap.REQUEST_LOST, Mishap.REPLY_LOST])
@pytest.mark.parametrize("system", HABITS)
def test_each_system_gets_each_entry_once(open_branch, server, system, mishap):
    branch = open_branch(system)
    branch.while_offline((INES, "B1"), (INES, "B2"), "THEIRS", (INES, "WANTED"))
    for codes in (("11", "07"), ("09", "05")):
        branch.network.plan(mishap, codes)
    branch.forward(PAST_THE_WATCH)

    assert sorted(branch.deeds) == [
        ("lend", "B1", INES),
        ("lend", "B2", INES),
        ("return", "THEIRS", None),
    ]
    assert branch.problems == {"WANTED": Problem.ON_LOAN_TO_OTHER}
    assert not branch.entries.any_waiting()
