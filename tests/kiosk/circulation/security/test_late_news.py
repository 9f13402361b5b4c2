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
def open_slow(open_security_kiosk, server):
    server.policy.habits = HABITS["koha"]
    with ExitStack() as stack:

        def start(rfid=True, offline=False):
            kiosk = open_security_kiosk(
                rfid={} if rfid else None, ils=ILS, offline={"enabled": offline}
            )
            kiosk.network = stack.enter_context(put_on_a_network(kiosk, server))
            kiosk.network.late_seconds = 20
            kiosk.sign_in()
            return kiosk

        yield start


def finish(kiosk):
    for action in ("finish", "no_receipt", "leave"):
        kiosk.press(action)


def records(kiosk):
    return [(entry.state, entry.problem) for entry in kiosk.entries]


def lend_late(kiosk, item="B1"):
    tag = Tag(item)
    kiosk.network.plan(Mishap.LATE)
    kiosk.put(tag)
    assert (kiosk.row(item).state, tag.secured) == ("unknown", True)
    return tag


def test_a_late_reply_shows_the_loan_and_unlocks_the_tag(open_slow):
    kiosk = open_slow()
    tag = lend_late(kiosk)
    kiosk.work_in_background(20)

    row = kiosk.row("B1")
    assert (row.state, row.title, row.lock, tag.secured) == (
        "done",
        "Winter Bees",
        "verified",
        False,
    )
    finish(kiosk)
    assert records(kiosk) == [("done", None)]


def test_a_late_refusal_is_shown_and_leaves_the_tag_alone(open_slow):
    kiosk = open_slow()
    tag = lend_late(kiosk, "HELD")
    kiosk.work_in_background(20)

    assert (kiosk.row("HELD").reason, tag.secured) == ("reserved", True)
    finish(kiosk)
    assert records(kiosk) == [("done", None)]


@pytest.mark.parametrize("rfid", [True, False])
def test_a_loan_confirmed_after_the_visit_goes_to_staff(open_slow, rfid):
    kiosk = open_slow(rfid)
    kiosk.network.plan(Mishap.LATE)
    kiosk.scan("B1")
    finish(kiosk)
    kiosk.sign_in()
    kiosk.work_in_background(20)

    assert (kiosk.view.rows, records(kiosk)) == ((), [("attention", "left_behind")])


@pytest.mark.parametrize(("taken", "problem"), [(True, None), (False, "left_behind")])
def test_so_does_one_that_nobody_was_there_to_see(open_slow, taken, problem):
    kiosk = open_slow()
    tag = lend_late(kiosk)
    kiosk.work_in_background(20)
    if taken:
        kiosk.take_away(tag)
    kiosk.walk_away()

    assert [entry.problem for entry in kiosk.entries] == [problem]


def test_and_one_whose_item_was_lifted_before_the_reply(open_slow):
    kiosk = open_slow()
    kiosk.take_away(lend_late(kiosk))
    kiosk.work_in_background(20)
    assert kiosk.lock("B1") == "put_back"
    kiosk.walk_away()

    assert records(kiosk) == [("attention", "security_unchanged")]


def test_a_late_loan_does_not_unlock_what_has_been_returned_since(open_slow):
    kiosk = open_slow(offline=True)
    tag = lend_late(kiosk)
    kiosk.press("return")
    kiosk.scan("B1")
    kiosk.work_in_background(25)

    assert (tag.secured, kiosk.row("B1").state) == (True, "done")
    assert [entry.state for entry in kiosk.entries] == ["done", "done"]


@pytest.mark.parametrize(("lifted", "problem"), [(True, "security_unchanged"), (False, None)])
def test_after_a_crash_staff_hear_of_a_loan_that_was_still_locked(
    open_slow, open_security_kiosk, lifted, problem
):
    kiosk, tag = open_slow(), Tag("B1")
    kiosk.slow = True
    kiosk.put(tag)
    if lifted:
        kiosk.lift(tag)
    kiosk.catch_up()
    kiosk.close()
    restarted = open_security_kiosk(ils=ILS)
    restarted.work_in_background()

    assert [entry.problem for entry in restarted.entries] == [problem]


def test_a_provisional_row_gets_its_title_and_its_true_date(open_slow):
    kiosk = open_slow(offline=True)
    kiosk.network.down = True
    kiosk.put(Tag("B1"))
    assert kiosk.row("B1").provisional
    kiosk.network.down = False
    kiosk.work_in_background(10)

    row = kiosk.row("B1")
    assert (row.provisional, row.title, row.lock) == (False, "Winter Bees", "verified")


@pytest.mark.parametrize(
    ("item", "why"), [("UNHEARD-OF", "refused"), ("THEIRS", "on_loan_to_other")]
)
def test_a_provisional_loan_that_is_refused_says_so(open_slow, item, why):
    kiosk = open_slow(offline=True)
    kiosk.network.down = True
    kiosk.scan(item)
    kiosk.network.down = False
    kiosk.work_in_background(10)
    kiosk.put(tag := Tag(item))

    assert (kiosk.row(item).state, tag.secured) == ("refused", True)
    assert records(kiosk) == [("attention", why)]


@pytest.mark.parametrize("offline", [False, True], ids=["unconfirmed", "provisional"])
def test_a_fee_in_doubt_is_called_that_with_a_reference(open_slow, server, offline):
    kiosk, formats = open_slow(rfid=False, offline=offline), Formats(lambda: NOW)
    kiosk.scan("RENTAL")
    kiosk.network.plan(Mishap.LATE, then_down=offline)
    kiosk.press("accept_fee", "rental")

    row, reference = kiosk.row("RENTAL"), kiosk.entries[-1].staff_reference
    for text in (describe_row(row, formats).status, shortfall_text(row, formats)):
        assert f"£2.50 may have been added to your account. Reference {reference}." in text
    kiosk.network.down = False
    kiosk.work_in_background(60)
    assert "£2.50 was added" in describe_row(kiosk.row("RENTAL"), formats).status
    assert server.library.accounts[INES].balance == Decimal("2.50")


def test_a_late_renewal_is_shown(open_slow, server):
    kiosk = open_slow(rfid=False)
    kiosk.press("account")
    kiosk.network.plan(Mishap.LATE)
    kiosk.press("renew", "mine")
    assert kiosk.row("MINE").state == "unknown"
    kiosk.work_in_background(20)

    assert (kiosk.row("MINE").renewed, sent(server, "29")) == (True, ["MINE"])
