"""What replies mean, in the shapes that real servers give them."""

import re
from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from sip_client import PROFILES, Alert, ItemList, ListEntry, Money, Reason
from sip_client.versions.reasons import refusal_reason
from tests.support.scripted import DATE, status


def patron_reply(fields, flags="", loans=0):
    return f"64{flags:14}001{DATE}00000000{loans:04}000000000000AOHQ|AAC1|AEInes Varga|{fields}"


@pytest.mark.parametrize(
    ("fields", "pin", "admitted"),
    [
        ("BLY|CQY|", "7391", True),
        ("BLY|CQN|", "7391", False),
        ("BLY|", "7391", False),
        ("BLY|CQ|", "7391", False),
        ("CQY|", "7391", False),
        ("BLN|CQY|", "7391", False),
        ("BLY|CQY|", "", False),
        ("BLY|CQY|", None, False),
    ],
)
def test_only_a_known_card_with_a_confirmed_pin_is_admitted(
    scripted, connect, fields, pin, admitted
):
    scripted.answer("63", patron_reply(fields))
    assert connect(scripted).patron("C1", pin=pin).admitted(pin_required=True) is admitted


def test_without_pins_none_is_sent_and_no_verdict_counts(scripted, connect):
    scripted.answer("63", patron_reply("BLY|CQN|"))
    patron = connect(scripted).patron("C1")
    assert patron.admitted(pin_required=False)
    assert patron.may_borrow
    assert b"|AD" not in scripted.last("63")


def test_a_wrong_pin_shows_nothing_of_the_account(scripted, connect):
    scripted.answer("63", patron_reply("BLY|CQN|BV4.00|AUB1|", flags="YYYY", loans=1))
    patron = connect(scripted).patron_list("C1", ItemList.LOANS, pin="0000")
    assert (patron.name, patron.balance, patron.entries, patron.block) == (None, None, (), None)
    assert not patron.may_borrow


@pytest.mark.parametrize(
    ("flags", "message", "block"),
    [
        ("  Y", "", None),
        ("          Y", "", None),
        ("YYYY", "", Reason.BLOCKED),
        ("YYYY", "PATRON EXPIRED", Reason.CARD_EXPIRED),
        ("YYYY      YY", "", Reason.FEES_OWED),
        ("Y    Y", "", Reason.LOAN_LIMIT),
        ("    Y", "", Reason.CARD_LOST),
        ("Y" * 14, "", Reason.BLOCKED),
    ],
)
def test_blocks(scripted, connect, flags, message, block):
    scripted.answer("63", patron_reply(f"BLY|AF{message}|", flags))
    assert connect(scripted).patron("C1").block == block


@pytest.mark.parametrize(("flags", "may"), [("N  N", False), ("Y  Y", True), ("", True)])
def test_almas_patron_status_says_what_is_allowed(scripted, connect, flags, may):
    scripted.answer("23", f"24{flags:14}001{DATE}AOHQ|AAC1|AEInes Varga|BLY|")
    assert connect(scripted, profile=PROFILES["alma"]).patron_status("C1").may_borrow is may


def test_a_server_without_63_is_asked_with_23(scripted, connect):
    scripted.usual["99"] = status(supported="YYYYYYYNYYYYYYYY")
    scripted.answer("23", f"24{'':14}001{DATE}AOHQ|AAC1|AEInes Varga|BLY|CQY|")
    assert connect(scripted).patron("C1", pin="7391").admitted(pin_required=True)


@pytest.mark.parametrize(
    "page",
    [
        lambda items, first, last: items[first - 1 : last][:10],
        lambda items, first, last: items[first - 1 : last + 1][:7],
        lambda items, first, last: items[first : last + 1][:10],
        lambda items, first, last: items[first : last + 1],
        lambda items, first, last: items,
    ],
    ids=["capped", "capped, one more", "capped, from 0", "from 0", "ignored"],
)
def test_a_list_comes_whole_however_the_server_pages(scripted, connect, page):
    items = [f"B{number}" for number in range(25)]

    def reply(number):
        first, last = map(int, re.search(rb"BP(\d+)\|BQ(\d+)", scripted.last("63")).groups())
        return patron_reply("BLY|" + "".join(f"AU{i}|" for i in page(items, first, last)), loans=25)

    scripted.usual["63"] = reply
    patron = connect(scripted).patron_list("C1", ItemList.LOANS)
    assert [entry.item for entry in patron.entries] == items


def test_paging_stops_when_nothing_is_new(scripted, connect):
    scripted.usual["63"] = patron_reply("BLY|AUB1|AUB2|", loans=9)
    assert len(connect(scripted).patron_list("C1", ItemList.LOANS).entries) == 2
    assert scripted.codes.count("63") == 2


@pytest.mark.parametrize(
    ("profile", "entry"),
    [("evergreen", ListEntry(title="Emma")), ("koha", ListEntry(item="Emma"))],
)
def test_a_list_may_hold_titles(scripted, connect, profile, entry):
    scripted.answer("63", patron_reply("BLY|AUEmma|AUWinter Bees|", loans=2))
    client = connect(scripted, profile=PROFILES[profile])
    assert client.patron_list("C1", ItemList.LOANS).entries[0] == entry


POLARIS_3M = replace(PROFILES["polaris"], vendor_profile="3M")


@pytest.mark.parametrize(
    ("profile", "line", "amount", "facts"),
    [
        ("generic", "Late 2 01/02/2027 1.50", "1.50", {"title": "Late 2 01/02/2027"}),
        ("generic", " 2.00", "2.00", {}),
        ("generic", "0.80 Overdue Winter Bees", "0.80", {"title": "Overdue Winter Bees"}),
        ("generic", "0.80 Late: Web 2.0", None, {"title": "0.80 Late: Web 2.0"}),
        ("evergreen", "0.80 Late: Web 2.0", "0.80", {"title": "Late: Web 2.0"}),
        ("koha", "1.5 Degrees 1,250.00", "1250", {"title": "1.5 Degrees"}),
        ("folio", "3900.1", None, {"item": "3900.1"}),
        ("polaris", "417 $1.25", "1.25", {"id": "417"}),
        ("polaris", "418 $-2.00 ", "-2", {"id": "418"}),
        ("polaris", "418 -$2.00 ", "-2", {"id": "418"}),
        ("polaris", "418 ($1,002.00)", "-1002", {"id": "418"}),
        (POLARIS_3M, "$1.25 OD Web 2.0", "1.25", {"description": "OD", "title": "Web 2.0"}),
        (POLARIS_3M, "3 LOST", "3", {"description": "LOST"}),
        (
            "evergreen",
            '417 $1.25 "FINE" Owls',
            "1.25",
            {"id": "417", "description": "FINE", "title": "Owls"},
        ),
        (
            "evergreen",
            "Charge-Number: 9, Amount-Due: 4.00, Fine-Type: LOST, Title: Owls, Bats",
            "4",
            {"id": "9", "description": "LOST", "title": "Owls, Bats"},
        ),
    ],
)
def test_fee_lines(scripted, connect, profile, line, amount, facts):
    scripted.answer("63", patron_reply(f"BLY|BHEUR|AV{line}|"))
    client = connect(scripted, profile=PROFILES.get(profile, profile))
    expected = ListEntry(amount=amount and Money(Decimal(amount), "EUR"), **facts)
    assert client.patron_list("C1", ItemList.FEES).entries == (expected,)


@pytest.mark.parametrize(
    "fields",
    [
        "ECCARD|EDNew card|EF1.00|EK7|BZ51|EBB1|ETOwls|ECOD|EDLate|EF4,50|EK8|BZ52|",
        "EK7|EF1.00|EDNew card|EB|ET|EK8|EF4.50|EDLate|EBB1|ETOwls|",
        "CG7|FA1.00|FB|FFNew card|CG8|FA4.50|FBB1|FDOwls|FE1|FFLate|",
    ],
    ids=["Alma, with fields left out", "Alma, in another order", "FOLIO"],
)
def test_extended_fees(scripted, connect, fields):
    scripted.answer("63", patron_reply(f"BLY|{fields}"))
    patron = connect(scripted).patron_list("C1", ItemList.FEES)
    assert patron.entries == (
        ListEntry(id="7", description="New card", amount=Money(Decimal(1))),
        ListEntry(
            id="8", item="B1", title="Owls", description="Late", amount=Money(Decimal("4.5"))
        ),
    )
    assert patron.limits[ItemList.HOLDS] is None


def test_one_tag_means_what_the_profile_says(scripted, connect):
    fields = (
        "BLYBV6.00|BC19800102    000000|PA20290301|PEASH|PX20270101    235959|PYY|PZE1|FA0.75|U3x|"
    )
    scripted.usual["63"] = patron_reply(fields, flags="YYYY")
    polaris = connect(scripted, profile=PROFILES["polaris"]).patron("ines.varga")
    assert (polaris.category, polaris.expires.day, polaris.block) == (
        "20290301",
        date(2027, 1, 1),
        Reason.CARD_EXPIRED,
    )
    assert (polaris.details.birth_date, polaris.details.postal_code) == (date(1980, 1, 2), "E1")
    assert (polaris.extras["branch"], polaris.extras["custom_3"]) == ("ASH", "x")
    assert (polaris.balance.amount, polaris.accrued_fines.amount) == (6, Decimal("0.75"))
    evergreen = connect(scripted, profile=PROFILES["evergreen"]).patron("C1")
    assert (evergreen.expires.day, evergreen.accrued_fines) == (date(2029, 3, 1), None)


@pytest.mark.parametrize(("profile", "unlock"), [("generic", False), ("alma", True)])
def test_security_inhibit_counts_unless_the_server_always_sends_it(
    scripted, connect, profile, unlock
):
    scripted.answer("11", f"121NNY{DATE}ABB1|CIY|")
    assert connect(scripted, profile=PROFILES[profile]).checkout("C1", "B1").unlock is unlock


@pytest.mark.parametrize(
    ("message", "asks"),
    [
        ("A rental fee applies. Overdue rentals cost extra.", True),
        ("You will owe a rental fee of 1.50", True),
        ("Fee required. See the reference desk.", True),
        ("Checkout blocked until you accept the fee", True),
        ("Patron owes too much", False),
        ("Outstanding fines block issue", False),
        ("Item is on hold. A rental fee applies.", False),
    ],
)
def test_a_debt_is_not_a_fee_to_accept(scripted, connect, message, asks):
    scripted.answer("11", f"120NUN{DATE}ABB1|BV2.00|AF{message}|")
    assert connect(scripted).checkout("C1", "B1").fee_consent_needed is asks


def test_a_refusal_never_unlocks_and_has_no_due_date(scripted, connect):
    scripted.answer("11", f"120NNY{DATE}ABB1|AH{DATE}|BV0.00|")
    loan = connect(scripted).checkout("C1", "B1")
    assert (loan.ok, loan.unlock, loan.due, loan.fee_consent_needed) == (False, False, None, False)


@pytest.mark.parametrize(("flag", "unlock"), [("Y", True), ("N", False), ("U", False)])
def test_a_loan_unlocks_only_when_told_to(scripted, connect, flag, unlock):
    scripted.answer("11", f"121NN{flag}{DATE}ABB1|")
    assert connect(scripted).checkout("C1", "B1").unlock is unlock


def test_a_fee_is_acknowledged_only_after_consent_and_asked_only_once(scripted, connect):
    scripted.usual["11"] = f"120NUN{DATE}ABB1|BV1.50|BT06|"
    client = connect(scripted)
    assert client.checkout("C1", "B1").fee_consent_needed
    assert b"|BO" not in scripted.last("11")
    assert not client.checkout("C1", "B1", accept_fee=True).fee_consent_needed
    assert b"|BOY|" in scripted.last("11")


def test_already_on_loan_to_this_patron(scripted, connect):
    scripted.answer("11", f"120YUN{DATE}ABB1|")
    loan = connect(scripted).checkout("C1", "B1")
    assert (loan.reason, loan.renewed) == (Reason.ALREADY_ON_LOAN, False)


@pytest.mark.parametrize(
    ("flag", "fields", "alert"),
    [
        ("N", "", None),
        ("N", "CT|CV00|", None),
        ("N", "CV |", None),
        ("Y", "CV01|", Alert.HOLD_HERE),
        ("Y", "CV02|CTASH|", Alert.HOLD_ELSEWHERE),
        ("N", "CV04|CTASH|", Alert.TRANSFER),
        ("Y", "CV05|", Alert.STAFF),
        ("Y", "CV99|", Alert.OTHER),
        ("N", "CV99|", Alert.OTHER),
        ("Y", "CL3|", Alert.OTHER),
    ],
)
def test_alerts(scripted, connect, flag, fields, alert):
    scripted.answer("09", f"101YN{flag}{DATE}ABB1|{fields}")
    assert connect(scripted).checkin("B1").alert == alert
    assert scripted.last("09").startswith(f"09N{DATE}{DATE}AP|AOHQ|ABB1|AC|".encode())


def test_a_return_names_no_borrower(scripted, connect):
    lines = "AFHeld for THORNQUIST|AFThank you|AGLast lent to C7|AGFor card C8|AGShelf 4|"
    scripted.answer("09", f"101YNY{DATE}ABB1|AAC7|CYC8|DAOskar Thornquist|CV01|{lines}")
    returned = connect(scripted).checkin("B1")
    assert (returned.messages, returned.print_lines) == (("Thank you",), ("Shelf 4",))


@pytest.mark.parametrize(
    ("message", "reason"),
    [
        ("Issue failed : NO_MORE_RENEWALS", Reason.RENEWAL_LIMIT),
        ("Issue failed : NOT_FOR_LOAN", Reason.NOT_FOR_LOAN),
        ("Item is on hold shelf for another patron.", Reason.RESERVED),
        ("Item checked out to another patron", Reason.ON_LOAN_TO_OTHER),
        ("Item not checked out to Ines Varga", Reason.NOT_ON_LOAN),
        ("Outstanding fines block issue", Reason.FEES_OWED),
        ("Invalid Item", Reason.UNKNOWN_ITEM),
        ("Patron Blocked", Reason.BLOCKED),
        ("Status is fine.", Reason.OTHER),
        ("Ausleihe nicht möglich", Reason.OTHER),
    ],
)
def test_reasons(message, reason):
    assert refusal_reason([message]) == reason


def test_no_consent_is_asked_for_where_it_would_not_help(scripted, connect):
    scripted.answer("11", f"120NUN{DATE}ABB1|BV1.50|AFItem is on hold for another patron.|")
    assert not connect(scripted).checkout("C1", "B1").fee_consent_needed
