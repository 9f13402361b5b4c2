from datetime import datetime

import pytest

from sip_client.simulator import Habits
from tests.support.library import INES, OSKAR, OWING
from tests.support.staff import NAME, STAFF_PIN, deeds, sign_in_as_staff


def refused(kiosk, item):
    kiosk.sign_in()
    kiosk.scan(item)
    sign_in_as_staff(kiosk)
    return kiosk.staff.visit.refusals[0]


def test_a_refused_loan_is_overridden_and_the_patron_carries_on(kiosk, server):
    assert refused(kiosk, "REFERENCE").row.reason == "not_for_loan"
    kiosk.command("override", "loan:reference")
    assert (kiosk.staff, kiosk.states) == (None, [("REFERENCE", "done")])
    assert server.library.copies["REFERENCE"].loan.card == INES
    line = kiosk.store.audit.newest()[0]
    assert (line.who, line.deed, line.detail) == (NAME, "override", "checkout REFERENCE")
    kiosk.scan("HELD")
    assert kiosk.row("HELD").state == "refused"


@pytest.mark.parametrize("protocol", ["2.00"])
def test_in_version_2_it_is_no_block_with_the_date_that_staff_chose(kiosk, server):
    refused(kiosk, "REFERENCE")
    assert kiosk.staff.visit.due == datetime(2027, 3, 15, 23, 59)
    kiosk.command("move_due_date", -7)
    kiosk.command("override", "loan:reference")
    assert server.received("11")[-1].fixed["no_block"] == "Y"
    assert server.library.copies["REFERENCE"].loan.due == datetime(2027, 3, 8, 23, 59)


@pytest.mark.parametrize("protocol", ["3.00"])
@pytest.mark.parametrize(
    ("staff", "requestor"),
    [
        ({}, [NAME, STAFF_PIN]),
        ({"override_user": "desk", "override_password": "pw"}, ["desk", "pw"]),
    ],
)
def test_in_version_3_it_names_who_asked_and_what_was_refused(staffed, server, staff, requestor):
    kiosk = staffed(staff=staff)
    refused(kiosk, "REFERENCE")
    kiosk.command("override", "loan:reference")
    first, second = server.received("11")
    assert [second.get(tag) for tag in ("OV", "OR", "OP")] == ["Y", *requestor]
    assert int(second.get("OS")) == first.sequence != second.sequence


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_privileged_login_serves_where_no_block_does_not(staffed, server):
    kiosk = staffed(ils={}, staff={"override_user": "desk", "override_password": "pw"})
    refused(kiosk, "REFERENCE")
    server.policy.user, server.policy.password = "desk", "pw"
    server.library.copies["REFERENCE"].lendable = True  # As it is for that account.
    kiosk.command("override", "loan:reference")
    assert kiosk.states == [("REFERENCE", "done")]
    assert [request.get("CN") for request in server.received("93", "11")][-2:] == ["desk", None]


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_privileged_login_that_is_refused_does_not_take_the_kiosk_offline(staffed):
    kiosk = staffed(ils={}, staff={"override_user": "desk", "override_password": "wrong"})
    refused(kiosk, "REFERENCE")
    kiosk.command("override", "loan:reference")
    assert not kiosk.view.offline
    assert kiosk.staff.visit.refusals[0].overridden_in_vain


@pytest.mark.parametrize("protocol", ["2.00"])
def test_where_nothing_can_work_staff_are_told(staffed):
    kiosk = staffed(ils={})
    refused(kiosk, "REFERENCE")
    assert not kiosk.staff.snapshot.can_override


def test_when_the_server_refuses_all_the_same_staff_are_told(kiosk, server):
    server.policy.habits, server.policy.staff = Habits(), {}
    refused(kiosk, "REFERENCE")
    kiosk.command("override", "loan:reference")
    assert kiosk.staff.visit.refusals[0].overridden_in_vain


@pytest.mark.parametrize(("item", "warned"), [("THEIRS", True), ("WANTED", True), ("HELD", False)])
def test_staff_are_warned_of_someone_elses_loan(kiosk, item, warned):
    assert refused(kiosk, item).on_loan_to_other == warned


def test_a_refused_renewal_is_overridden(kiosk, server):
    kiosk.sign_in(task="account")
    kiosk.press("renew", "maxed")
    sign_in_as_staff(kiosk)
    kiosk.command("override", "renewal:maxed")
    assert (kiosk.row("MAXED").state, server.library.copies["MAXED"].loan.renewals) == ("done", 3)


def test_a_refused_return_is_sent_as_an_override(kiosk, server, protocol):
    kiosk.press("return")
    kiosk.scan("NOTHING")
    sign_in_as_staff(kiosk)
    kiosk.command("override", "return:nothing")
    request = server.received("09")[-1]
    assert (request.get("OV") if protocol == "3.00" else request.fixed["no_block"]) == "Y"


def test_a_lifted_block_covers_the_visit_but_nothing_that_is_wrong_with_an_item(kiosk, server):
    kiosk.sign_in(OWING)
    kiosk.scan("B1")
    sign_in_as_staff(kiosk)
    assert kiosk.staff.visit.block == "fees_owed"
    kiosk.command("lift_block")
    kiosk.scan("B2", "THEIRS", "HELD", "RENTAL")
    assert dict(kiosk.states) == {
        **dict.fromkeys(("B1", "B2"), "done"),
        **dict.fromkeys(("THEIRS", "HELD"), "refused"),
        "RENTAL": "fee_asked",
    }
    kiosk.press("accept_fee", "rental")
    assert kiosk.row("RENTAL").state == "done"
    assert server.library.copies["THEIRS"].loan.card == OSKAR
    assert "override_block" in deeds(kiosk)
    kiosk.walk_away()
    kiosk.sign_in(OWING)
    kiosk.scan("B3")
    assert kiosk.states == [("B3", "refused")]


def test_the_kiosks_own_offline_limit_is_overridden(staffed, server):
    kiosk = staffed(offline={"enabled": True, "items_per_patron": 1})
    kiosk.sign_in()
    server.stop()
    kiosk.scan("B1", "B2")
    sign_in_as_staff(kiosk)
    kiosk.command("override", "loan:b2")
    assert (kiosk.row("B2").state, kiosk.row("B2").provisional) == ("done", True)


def test_offline_a_lifted_block_does_not_lift_the_limit(staffed, server):
    kiosk = staffed(offline={"enabled": True, "items_per_patron": 1})
    kiosk.sign_in(OWING)
    server.stop()
    sign_in_as_staff(kiosk)
    kiosk.command("lift_block")
    kiosk.scan("B1", "B2")
    assert (kiosk.row("B1").state, kiosk.row("B2").reason) == ("done", "loan_limit")
