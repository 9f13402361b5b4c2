"""What replies mean, in the shapes that real servers give them."""

from decimal import Decimal

import pytest

from sip_client import PROFILES, Alert, ItemList, ListEntry, Money, Reason
from sip_client.reasons import refusal_reason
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


def test_a_server_without_63_is_asked_with_23(scripted, connect):
    scripted.usual["99"] = status(supported="YYYYYYYNYYYYYYYY")
    scripted.answer("23", f"24{'':14}001{DATE}AOHQ|AAC1|AEInes Varga|BLY|CQY|")
    assert connect(scripted).patron("C1", pin="7391").admitted(pin_required=True)


def test_a_short_list_is_completed_and_paging_stops_when_nothing_is_new(scripted, connect):
    pages = ["AUB1|AUB2|", "AUB2|AUB3|", "AUB1|AUB2|"]
    scripted.answer("63", *(patron_reply(f"BLY|{page}", loans=9) for page in pages))
    patron = connect(scripted).patron_list("C1", ItemList.LOANS)
    assert [entry.item for entry in patron.entries] == ["B1", "B2", "B3"]
    assert b"  Y       AOHQ|AAC1|AC|BP4|" in scripted.last("63")


@pytest.mark.parametrize(
    ("profile", "entry"),
    [("evergreen", ListEntry(title="Emma")), ("koha", ListEntry(item="Emma"))],
)
def test_a_list_may_hold_titles(scripted, connect, profile, entry):
    scripted.answer("63", patron_reply("BLY|AUEmma|AUWinter Bees|", loans=2))
    client = connect(scripted, profile=PROFILES[profile])
    assert client.patron_list("C1", ItemList.LOANS).entries[0] == entry


@pytest.mark.parametrize(
    ("line", "identifier", "title", "amount"),
    [
        ("Late 2 01/02/2027 1.50", None, "Late 2 01/02/2027", "1.50"),
        (" 2.00", None, None, "2.00"),
        ("0.80 Overdue Winter Bees", None, "Overdue Winter Bees", "0.80"),
        ("417 $1.25", "417", None, "1.25"),
        ('417 $1.25 "FINE" Winter Bees', "417", "Winter Bees", "1.25"),
        ("Charge-Number: 9, Amount-Due: 4.00, Fine-Type: LOST, Title: Owls", "9", "Owls", "4.00"),
    ],
)
def test_fees(scripted, connect, line, identifier, title, amount):
    scripted.answer("63", patron_reply(f"BLY|BHEUR|AV{line}|"))
    assert connect(scripted).patron_list("C1", ItemList.FEES).entries == (
        ListEntry(id=identifier, title=title, amount=Money(Decimal(amount), "EUR")),
    )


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
        ("Y", "CV99|", Alert.OTHER),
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
