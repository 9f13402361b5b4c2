"""A library system that stores a barcode otherwise than the label has it."""

from dataclasses import replace

import pytest

from kiosk.circulation.ports.library import TransactionRequest
from kiosk.journal import Stage
from sip_client import LibraryDate, Unavailable
from sip_client.simulator import Copy, Loan
from sip_client.simulator.responder import Responder
from tests.support.branch import PAST_THE_WATCH
from tests.support.library import DUE_SOON, INES, PIN
from tests.support.network import Mishap


@pytest.fixture(params=["0000000003001", "LIB3001", "31234000003001"])
def stored(request, branch, server, monkeypatch):
    server.library.copies[request.param] = Copy(request.param, "Tide Tables")
    answer = Responder._answer

    def as_stored(responder, message):
        fields = [("AB", request.param) if f == ("AB", "3001") else f for f in message.fields]
        return answer(responder, replace(message, fields=fields))

    monkeypatch.setattr(Responder, "_answer", as_stored)
    return request.param


@pytest.mark.parametrize("mishap", [None, Mishap.CUT_AFTER, Mishap.LATE])
def test_an_offline_loan_is_forwarded_and_settled(branch, stored, mishap):
    branch.while_offline((INES, "3001"))
    branch.network.plan(mishap)
    branch.forward(PAST_THE_WATCH)

    assert (branch.deeds, branch.stages) == ([("lend", stored, INES)], [Stage.DONE])


def test_a_renewal_from_the_list_waits_behind_a_return_by_the_label(branch, server, stored):
    server.library.copies[stored].loan = Loan(INES, DUE_SOON)
    branch.network.plan(Mishap.LATE)
    branch.try_to(branch.service.take_back, TransactionRequest(item="3001"))

    with pytest.raises(Unavailable):
        branch.service.renew(
            TransactionRequest(item=stored, card=INES, pin=PIN, due_before=LibraryDate.of(DUE_SOON))
        )


def test_what_was_just_lent_is_known_in_the_account(branch, stored):
    branch.kiosk.sign_in()
    branch.kiosk.scan("3001")
    branch.kiosk.press("account")

    assert branch.kiosk.row(stored).just_lent
