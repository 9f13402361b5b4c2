"""Advice names only what this patron can do, at this kiosk, now."""

from dataclasses import replace

import pytest

from kiosk.circulation.model.view import Row, RowState, Transaction
from kiosk.ui.screen_state import screen_state
from kiosk.wording import Formats, describe_row
from kiosk.wording.totals import list_summary
from sip_client import Reason
from tests.support.library import NOW, OWING
from tests.support.stepped_kiosk import settings_for

REFUSED = Row(key="b1", item="B1", transaction=Transaction.LOAN, state=RowState.REFUSED)


@pytest.fixture
def formats(server, tmp_path):
    return Formats.of(settings_for(server, tmp_path), lambda: NOW)


@pytest.mark.parametrize(
    ("may_pay", "advice"), [(True, "You can pay them here."), (False, "Please see staff.")]
)
def test_a_patron_who_can_pay_here_is_not_sent_to_staff(kiosk, formats, may_pay, advice):
    kiosk.sign_in(OWING)
    kiosk.scan("B1")
    assert screen_state(replace(kiosk.view, may_pay=may_pay), formats)["block"].endswith(advice)
    assert describe_row(kiosk.row("B1"), formats, may_pay=may_pay).status.endswith(advice)


def test_only_items_that_are_not_the_patrons_are_to_be_left_with_staff(kiosk, formats):
    def leaves_items_after(*scans):
        kiosk.press("borrow")
        kiosk.scan(*scans)
        kiosk.press("finish")
        state = screen_state(kiosk.view, formats)
        kiosk.press("back")
        return state["leaveWithStaff"]

    kiosk.sign_in(task="account")
    kiosk.press("renew_all")
    assert kiosk.row("MAXED").failed
    assert [leaves_items_after(*scans) for scans in ([], ["MAXED"], ["HELD"])] == [
        False,
        False,
        True,
    ]


def test_a_loan_at_home_is_not_to_be_taken_to_staff(formats):
    row = replace(REFUSED, transaction=Transaction.RENEWAL, reason=Reason.UNKNOWN_ITEM)
    assert describe_row(row, formats).status.endswith("cannot be renewed here. Please ask staff.")


@pytest.mark.parametrize(
    ("states", "line"),
    [
        ([], ""),
        (["done"], "Everything here went through"),
        (["done", "listed"], "No item needs your attention"),
        (["done", "pending", "pending"], "Still to come: 2 of 3"),
        (["fee_asked", "unknown", "pending", "done"], "Needs your attention: 2 of 4"),
    ],
)
def test_the_line_above_a_list(states, line):
    assert list_summary([replace(REFUSED, state=RowState(state)) for state in states]) == line
