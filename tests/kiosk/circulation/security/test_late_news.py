"""A row follows its entry, and what the patron did not see finished goes to staff."""

from contextlib import ExitStack
from decimal import Decimal

import pytest

from drivers.simulators import SimulatedTag as Tag
from kiosk.wording import Formats, describe_row
from kiosk.wording.rows import shortfall_text
from sip_client.simulator import HABITS
from tests.support.library import INES, NOW, sent
from tests.support.network import Mishap, put_on_a_network

ILS = {"profile": "koha", "timeout": 30}


@pytest.fixture
def open_slow(open_bench, server):
    server.policy.habits = HABITS["koha"]
    with ExitStack() as stack:

        def start(rfid=True, offline=False):
            bench = open_bench(rfid={} if rfid else None, ils=ILS, offline={"enabled": offline})
            bench.network = stack.enter_context(put_on_a_network(bench, server))
            bench.network.late_seconds = 20
            bench.sign_in()
            return bench

        yield start


def finish(counter):
    for action in ("finish", "no_receipt", "leave"):
        counter.press(action)


def records(counter):
    return [(entry.state, entry.problem) for entry in counter.entries]


def lend_late(bench, item="B1"):
    tag = Tag(item)
    bench.network.plan(Mishap.LATE)
    bench.put(tag)
    assert (bench.row(item).state, tag.secured) == ("unknown", True)
    return tag


def test_a_late_reply_shows_the_loan_and_unlocks_the_tag(open_slow):
    bench = open_slow()
    tag = lend_late(bench)
    bench.work_in_background(20)

    row = bench.row("B1")
    assert (row.state, row.title, row.lock, tag.secured) == (
        "done",
        "Winter Bees",
        "verified",
        False,
    )
    finish(bench)
    assert records(bench) == [("done", None)]


def test_a_late_refusal_is_shown_and_leaves_the_tag_alone(open_slow):
    bench = open_slow()
    tag = lend_late(bench, "HELD")
    bench.work_in_background(20)

    assert (bench.row("HELD").reason, tag.secured) == ("reserved", True)
    finish(bench)
    assert records(bench) == [("done", None)]


@pytest.mark.parametrize("rfid", [True, False])
def test_a_loan_confirmed_after_the_visit_goes_to_staff(open_slow, rfid):
    bench = open_slow(rfid)
    bench.network.plan(Mishap.LATE)
    bench.scan("B1")
    finish(bench)
    bench.sign_in()
    bench.work_in_background(20)

    assert (bench.view.rows, records(bench)) == ((), [("attention", "left_behind")])


@pytest.mark.parametrize(("taken", "problem"), [(True, None), (False, "left_behind")])
def test_so_does_one_that_nobody_was_there_to_see(open_slow, taken, problem):
    bench = open_slow()
    tag = lend_late(bench)
    bench.work_in_background(20)
    if taken:
        bench.take_away(tag)
    bench.walk_away()

    assert [entry.problem for entry in bench.entries] == [problem]


def test_and_one_whose_item_was_lifted_before_the_reply(open_slow):
    bench = open_slow()
    bench.take_away(lend_late(bench))
    bench.work_in_background(20)
    assert bench.lock("B1") == "put_back"
    bench.walk_away()

    assert records(bench) == [("attention", "security_unchanged")]


def test_a_late_loan_does_not_unlock_what_has_been_returned_since(open_slow):
    bench = open_slow(offline=True)
    tag = lend_late(bench)
    bench.press("return")
    bench.scan("B1")
    bench.work_in_background(25)

    assert (tag.secured, bench.row("B1").state) == (True, "done")
    assert [entry.state for entry in bench.entries] == ["done", "done"]


@pytest.mark.parametrize(("lifted", "problem"), [(True, "security_unchanged"), (False, None)])
def test_after_a_crash_staff_hear_of_a_loan_that_was_still_locked(
    open_slow, open_bench, lifted, problem
):
    bench, tag = open_slow(), Tag("B1")
    bench.slow = True
    bench.put(tag)
    if lifted:
        bench.lift(tag)
    bench.catch_up()
    bench.close()
    restarted = open_bench(ils=ILS)
    restarted.work_in_background()

    assert [entry.problem for entry in restarted.entries] == [problem]


def test_a_provisional_row_gets_its_title_and_its_true_date(open_slow):
    bench = open_slow(offline=True)
    bench.network.down = True
    bench.put(Tag("B1"))
    assert bench.row("B1").provisional
    bench.network.down = False
    bench.work_in_background(10)

    row = bench.row("B1")
    assert (row.provisional, row.title, row.lock) == (False, "Winter Bees", "verified")


@pytest.mark.parametrize(
    ("item", "why"), [("UNHEARD-OF", "refused"), ("THEIRS", "on_loan_to_other")]
)
def test_a_provisional_loan_that_is_refused_says_so(open_slow, item, why):
    bench = open_slow(offline=True)
    bench.network.down = True
    bench.scan(item)
    bench.network.down = False
    bench.work_in_background(10)
    bench.put(tag := Tag(item))

    assert (bench.row(item).state, tag.secured) == ("refused", True)
    assert records(bench) == [("attention", why)]


@pytest.mark.parametrize("offline", [False, True], ids=["unconfirmed", "provisional"])
def test_a_fee_in_doubt_is_called_that_with_a_reference(open_slow, server, offline):
    bench, formats = open_slow(rfid=False, offline=offline), Formats(lambda: NOW)
    bench.scan("RENTAL")
    bench.network.plan(Mishap.LATE, then_down=offline)
    bench.press("accept_fee", "rental")

    row, reference = bench.row("RENTAL"), bench.entries[-1].staff_reference
    for text in (describe_row(row, formats).status, shortfall_text(row, formats)):
        assert f"£2.50 may have been added to your account. Reference {reference}." in text
    bench.network.down = False
    bench.work_in_background(60)
    assert "£2.50 was added" in describe_row(bench.row("RENTAL"), formats).status
    assert server.library.accounts[INES].balance == Decimal("2.50")


def test_a_late_renewal_is_shown(open_slow, server):
    bench = open_slow(rfid=False)
    bench.press("account")
    bench.network.plan(Mishap.LATE)
    bench.press("renew", "mine")
    assert bench.row("MINE").state == "unknown"
    bench.work_in_background(20)

    assert (bench.row("MINE").renewed, sent(server, "29")) == (True, ["MINE"])
