"""Where a record could be mistaken for proof, and where a repeat or a give-up can go wrong."""

from datetime import timedelta
from unittest.mock import patch

import pytest

from kiosk.circulation.ports.library import ProvisionalLoan, StaffAuthority, TransactionRequest
from kiosk.journal import Fault, JournalError, Problem, Stage
from kiosk.journal.entry import Outcome
from sip_client import LibraryDate, OutcomeUnknown, SipClient, Unreachable
from sip_client.simulator import HABITS, Loan
from tests.support.branch import PAST_THE_WATCH
from tests.support.library import DUE_SOON, INES, OSKAR, PIN
from tests.support.network import QUESTIONS, Mishap

RENEWAL = TransactionRequest(item="MINE", card=INES, pin=PIN, due_before=LibraryDate.of(DUE_SOON))
DESK = StaffAuthority(name="desk", pin="staffpw", due=DUE_SOON + timedelta(days=21))


def test_an_earlier_renewal_is_not_taken_for_this_one(branch):
    branch.network.plan(Mishap.CRASH_AFTER)
    branch.try_to(branch.service.renew, RENEWAL)
    branch.forward()  # While the patron looks at a list that has the old date.
    branch.network.plan(Mishap.CUT_BEFORE)

    with pytest.raises(OutcomeUnknown):
        branch.service.renew(RENEWAL)
    assert branch.deeds == [("renew", "MINE", INES)]


@pytest.mark.parametrize("lent_here", [False, True])
def test_a_renewal_with_no_date_looks_its_item_up_once(branch, server, lent_here):
    item = "B1" if lent_here else "MINE"
    if lent_here:
        branch.lend(INES, item)
    due = server.library.copies[item].loan.due
    branch.service.renew(TransactionRequest(item=item, card=INES, pin=PIN))

    assert len(server.received("17")) == 1
    assert branch.entries.latest(item).due.date() == due.date()


def test_a_renewal_is_not_proved_by_the_next_borrowers_due_date(branch, server):
    branch.network.plan(Mishap.CRASH_BEFORE)
    branch.try_to(branch.service.renew, RENEWAL)
    server.library.copies["MINE"].loan = Loan(OSKAR, DUE_SOON + timedelta(days=21))
    branch.forward(PAST_THE_WATCH)

    assert branch.problems == {"MINE": Problem.UNKNOWN}


@pytest.mark.parametrize("protocol", ["2.00"])
def test_another_copy_of_the_title_is_no_proof_of_a_loan(open_branch, server):
    branch, copies = open_branch("evergreen"), server.library.copies
    copies["THEIRS"].title = copies["MINE"].title
    copies["THEIRS"].loan.due += timedelta(days=30)
    branch.while_offline((INES, "THEIRS"))
    branch.forward()

    assert branch.problems == {"THEIRS": Problem.ON_LOAN_TO_OTHER}


@pytest.mark.parametrize("mishap", [Mishap.REPLY_LOST, Mishap.LATE, Mishap.CUT_AND_LATE])
@pytest.mark.parametrize("system", HABITS)
@pytest.mark.parametrize("protocol", ["2.00"])
def test_each_system_renews_once(open_branch, system, mishap):
    branch = open_branch(system)
    branch.network.plan(mishap)
    branch.try_to(branch.service.renew, RENEWAL)
    branch.forward()

    assert (branch.deeds, branch.stages) == ([("renew", "MINE", INES)], [Stage.DONE])


@pytest.mark.parametrize("protocol", ["3.00"])
def test_a_repeat_that_an_outage_puts_off_keeps_its_number(branch):
    branch.network.plan(Mishap.REQUEST_LOST)
    real = SipClient.item

    def then_down(client, item):
        record = real(client, item)
        branch.network.down = True
        return record

    with patch.object(SipClient, "item", then_down):
        assert isinstance(branch.lend(INES, "B1"), ProvisionalLoan)
    branch.forward()

    first, repeat = branch.numbers_of_changes()
    assert first == repeat


def test_forcing_a_loan_that_the_desk_has_since_made_does_not_renew_it(branch, server):
    branch.while_offline((INES, "THEIRS"))
    branch.forward()
    server.library.copies["THEIRS"].loan = Loan(INES, DUE_SOON + timedelta(days=21))
    branch.service.forwarder.force(next(branch.entries.needing_attention()), DESK)

    assert (branch.deeds, branch.stages) == ([], [Stage.DONE])


def test_forcing_takes_the_item_from_whoever_has_it(branch):
    branch.while_offline((INES, "THEIRS"))
    branch.forward()
    branch.service.forwarder.force(next(branch.entries.needing_attention()), DESK)

    assert (branch.deeds, branch.stages) == ([("lend", "THEIRS", INES)], [Stage.DONE])


def test_a_refusal_that_could_not_be_written_at_first_does_not_become_a_loan(branch, server):
    locked = JournalError(Fault.OTHER, "locked")
    failing = patch.object(branch.kiosk.store.database, "write", side_effect=locked)
    server.library.before_next.append(failing.start)
    assert not branch.lend(INES, "HELD").ok
    failing.stop()
    server.library.copies["HELD"].held_for = None
    branch.forward()

    assert branch.deeds == []
    assert [entry.outcome for entry in branch.entries.all()] == [Outcome.REFUSED]


def test_a_server_that_answers_only_its_status_sends_nothing_to_staff(branch):
    branch.lend(INES, "B3")
    branch.while_offline((INES, "B1"), (INES, "B2"))
    for _ in range(30):
        branch.network.plan(Mishap.REQUEST_LOST, QUESTIONS)
    branch.forward(seconds=3600)

    assert sorted(branch.deeds) == [("lend", item, INES) for item in ("B1", "B2", "B3")]


def test_an_item_that_the_server_chokes_on_still_goes_to_staff(branch):
    branch.lend(INES, "B3")
    branch.while_offline((INES, "B1"))
    real = SipClient.item

    def choke(client, item):
        if item == "B1":
            raise Unreachable("it hung up")
        return real(client, item)

    with patch.object(SipClient, "item", choke):
        branch.forward()

    assert branch.problems == {"B1": Problem.KEEPS_FAILING}


def test_an_unforeseen_error_in_one_look_for_the_server_does_not_end_the_looking(branch):
    branch.while_offline((INES, "B1"))
    with patch.object(SipClient, "status", side_effect=RuntimeError), pytest.raises(RuntimeError):
        branch.kiosk.work_in_background(5)
    branch.network.down = False
    branch.kiosk.work_in_background(30)

    assert branch.deeds == [("lend", "B1", INES)]


def test_an_unforeseen_error_in_one_entry_does_not_stall_the_rest(branch):
    branch.while_offline((INES, "B1"), "THEIRS")
    with patch.object(SipClient, "offline_checkout", side_effect=RuntimeError):
        branch.forward()

    assert branch.deeds == [("return", "THEIRS", None)]
    assert branch.problems == {"B1": Problem.UNKNOWN}


def test_a_renewal_of_all_that_lost_its_reply_is_never_repeated(branch):
    branch.network.plan(Mishap.CUT_AFTER, ("65",))
    with pytest.raises(OutcomeUnknown):
        branch.service.renew_all(INES, PIN)
    branch.forward(PAST_THE_WATCH)

    assert branch.deeds == [("renew", "MINE", INES)]
    assert branch.problems == {"": Problem.UNKNOWN}
