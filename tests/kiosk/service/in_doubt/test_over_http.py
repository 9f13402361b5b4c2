"""Changes in doubt where each request is a POST, so that nothing proves one to be over."""

import pytest

from kiosk.circulation.ports.library import TransactionRequest
from kiosk.journal import Problem, Stage
from sip_client import LibraryDate
from sip_client.simulator import HttpSimulator, faults
from tests.support.branch import PAST_THE_WATCH
from tests.support.library import DUE_SOON, INES, PIN, small_library
from tests.support.network import Mishap

RENEWAL = TransactionRequest(item="MINE", card=INES, pin=PIN, due_before=LibraryDate.of(DUE_SOON))


@pytest.fixture
def protocol():
    return "2.00"


@pytest.fixture(params=["cicero", "koha"])
def server(request):
    with HttpSimulator(small_library(), dialect=request.param) as running:
        yield running


@pytest.fixture
def branch(open_branch, server):
    return open_branch(server.dialect)


@pytest.mark.parametrize("mishap", [Mishap.REPLY_LOST, Mishap.LATE, Mishap.CUT_AND_LATE])
def test_a_renewal_is_made_once(branch, mishap):
    branch.network.plan(mishap)
    branch.try_to(branch.service.renew, RENEWAL)
    branch.forward()

    assert (branch.deeds, branch.stages) == ([("renew", "MINE", INES)], [Stage.DONE])


@pytest.mark.parametrize("fault", [faults.empty_response, faults.http_status(502)])
def test_a_failure_after_the_loan_is_settled_by_the_records(branch, server, fault):
    server.spoil_next("11", fault)

    assert branch.lend(INES, "B1").unlock
    assert branch.deeds == [("lend", "B1", INES)]


@pytest.mark.parametrize("mishap", [Mishap.REQUEST_LOST, Mishap.CUT_BEFORE])
def test_answers_to_later_posts_are_no_proof(branch, mishap):
    branch.network.plan(mishap)
    branch.try_to(branch.service.renew, RENEWAL)
    branch.forward(PAST_THE_WATCH)

    assert (branch.deeds, branch.problems) == ([], {"MINE": Problem.UNKNOWN})
