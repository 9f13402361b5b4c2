"""3.0 against literal bytes, written from the specification's tables."""

from datetime import date, datetime
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sip_client import (
    ErrorCode,
    FeeType,
    Hold,
    ItemList,
    LoginRefused,
    Money,
    NotAllowed,
    OutcomeUnknown,
    Override,
    PatronDetails,
    Payment,
    PaymentType,
    Reason,
    Unavailable,
    Unsupported,
)
from sip_client.errors import ProtocolError
from sip_client.wire import Group, Message, Sip3Codec
from tests.support.scripted import DATE, HANG_UP

TD, ALL = f"TD{DATE}|", "Y" * 23
EARLIER, LATER = datetime(2027, 2, 27, 9, 30), datetime(2027, 3, 13, 23, 59)
AT, DUE = "20270227    093000", "20270313    235900"
STAFF = Override(requestor="desk", password="pw", refused_sequence=41)
OVERRIDE = "OVY|ORdesk|OPpw|OS41|"
EUROS = Payment(Money(Decimal("2.50"), "EUR"), PaymentType.DEBIT_CARD, ("F7", "F8"), reference="T1")
ADA = PatronDetails(
    first_name="Åda", last_name="Reed", address=("1 Row", "Flat 2"), birth_date=date(1990, 1, 2)
)
ADA_FIELDS = "UOÅda|UQReed|UA1 Row|UAFlat 2|PB19900102    000000|"
PATRON = (
    f"64{TD}SP{'':14}|ULeng|DH0001|DO0000|DC0002|DF    |DR0000|DU0000|AOHQ|AAC1|UOInes|UQVarga|"
)


@pytest.fixture
def client(scripted, connect):
    scripted.usual = {
        "93": f"94OK1|VR3.00|DT{DATE}|AOHQ|BX{ALL}|",
        "99": f"98OAY|DT{DATE}|VR3.00|SVAcme|SNShelver|AOHQ|BX{ALL}|",
        "63": PATRON,
    }
    return connect(scripted, protocol="3.00", timeout=0.5, print_width=32)


REQUESTS = [
    (lambda c: c.block_patron("C1", "Left"), f"01CXN|{TD}AOHQ|AAC1|AC|ALLeft|"),
    (lambda c: c.offline_checkin("B1", at=EARLIER), f"05TD{AT}|RD{AT}|AP|AOHQ|ABB1|AC|"),
    (
        lambda c: c.offline_checkout("C1", "B1", at=EARLIER, due=LATER),
        f"07TD{AT}|AH{DUE}|AOHQ|AAC1|ABB1|AC|",
    ),
    (lambda c: c.checkin("B1", override=STAFF), f"09{TD}RD{DATE}|AP|AOHQ|ABB1|AC|{OVERRIDE}"),
    (
        lambda c: c.checkout("C1", "B1", pin="9", accept_fee=True, override=STAFF),
        f"11RPY|{TD}AOHQ|AAC1|ABB1|AC|AD9|BOY|{OVERRIDE}",
    ),
    (lambda c: c.hold("C1", Hold(title="Owls")), f"15HM+|{TD}AOHQ|AAC1|AJOwls|"),
    (lambda c: c.item("B1"), f"17{TD}AOHQ|ABB1|"),
    (lambda c: c.update_item("B1", "heavy"), f"19{TD}AOHQ|ABB1|CHheavy|"),
    (lambda c: c.enable_patron("C1"), f"25{TD}AOHQ|AAC1|"),
    (
        lambda c: c.patron_list("C1", ItemList.OVERDUE, span=range(1, 6)),
        f"27ULeng|{TD}LT04|AOHQ|AAC1|BP1|BQ5|",
    ),
    (lambda c: c.renew("C1", "B1", fields={"IP": "N"}), f"29{TD}AH{'':18}|AOHQ|AAC1|ABB1|IPN|"),
    (
        lambda c: c.update_patron("C1", ADA, pin="9", new_pin="8", deposit=EUROS),
        f"31{TD}AOHQ|AAC1|AD9|PN8|{ADA_FIELDS}BHEUR|PT01|DP2.50|RNT1|",
    ),
    (lambda c: c.create_patron(ADA, pin="9"), f"33{TD}AOHQ|AD9|{ADA_FIELDS}"),
    (lambda c: c.end_session("C1"), f"35{TD}AOHQ|AAC1|"),
    (lambda c: c.pay("C1", EUROS), f"37{TD}BT01|PT01|BHEUR|BV2.50|AOHQ|AAC1|CGF7|CGF8|RNT1|"),
    (lambda c: c.patron("C1", pin="9"), f"63ULeng|{TD}AOHQ|AAC1|AD9|"),
    (lambda c: c.renew_all("C1", override=STAFF), f"65{TD}AOHQ|AAC1|{OVERRIDE}"),
    (lambda c: c.undo_checkout("C1", "B1", reference="R1"), f"71{TD}TRR1|AOHQ|AAC1|ABB1|AC|"),
    (lambda c: c.undo_checkin("B1"), f"73{TD}AOHQ|ABB1|AC|"),
    (lambda c: c.login(), "93UI0|UH0|VR3.00|CNkiosk|COsecret|"),
    (lambda c: c.status(), "99SC0|MP032|VR3.00|"),
]


@pytest.mark.parametrize(("operation", "expected"), REQUESTS, ids=[r[1][:2] for r in REQUESTS])
def test_all_21_requests(scripted, client, operation, expected):
    code = expected[:2]
    scripted.usual[code] = HANG_UP
    only_asks = code in ("17", "27", "35", "63", "93", "99")
    with pytest.raises(Unavailable if only_asks else OutcomeUnknown):
        operation(client)
    assert scripted.last_unnumbered(code) == expected
    assert only_asks or scripted.codes.count(code) == 1


def test_no_sequence_number_is_used_twice_even_on_a_new_connection(scripted, client):
    client.login()
    client.login()
    numbers = [int(request.rpartition(b"|AY")[2][:-1]) for request in scripted.requests]
    assert sorted(set(numbers)) == numbers


def test_given_fields_replace_named_ones_and_may_repeat(scripted, client):
    scripted.usual |= {"11": "12OK1|", "29": "30OK1|"}
    client.checkout("C1", "B1", fields={"RP": "N", "CH": ["a", "b"]})
    assert scripted.last_unnumbered("11") == f"11{TD}AOHQ|AAC1|ABB1|AC|RPN|CHa|CHb|"
    client.renew("C1", "B1", current_due=LATER)
    assert scripted.last_unnumbered("29") == f"29{TD}AH{DUE}|AOHQ|AAC1|ABB1|"
    client.login(fields={"SV": "Elm"})
    client.status(fields={"SN": "Kiosk"})
    assert scripted.last_unnumbered("93").endswith("|SVElm|")
    assert scripted.last_unnumbered("99").endswith("|SNKiosk|")


def test_the_status(scripted, client):
    scripted.answer("99", f"98OAY|DT{DATE}|VR3.00|SVAcme|SNShelver|AOHQ|BXYYYNYYYYYNNNNNNNNYY|")
    status = client.status()
    assert (status.system, status.offline_ok, status.renewals_allowed) == (
        "Acme Shelver",
        True,
        False,
    )
    assert status.features == {
        *("checkout", "checkin", "status", "login", "patron_information", "end_session"),
        *("undo_checkin", "offline_checkout", "override"),
    }
    with pytest.raises(NotAllowed):
        client.undo_checkout("C1", "B1")


@pytest.mark.parametrize(
    ("reply", "error", "said"),
    [
        ("94OK0|ER504|", LoginRefused, "invalid login"),
        ("94OK0|ER806|", Unavailable, "version not supported"),
        (b"941\r", Unavailable, "not a SIP 3.0 message"),
    ],
)
def test_a_login_that_fails(scripted, client, reply, error, said):
    scripted.answer("93", reply)
    with pytest.raises(error, match=said):
        client.status()


@pytest.mark.parametrize("code", ["93", "99"])
def test_a_server_may_do_without_the_login_or_the_status(scripted, client, code):
    scripted.usual[code] = f"00{TD}DX{code}|"
    assert client.status().institution == "HQ"


def test_00_is_neither_success_nor_refusal_and_is_not_asked_again(scripted, client):
    scripted.answer("29", f"00{TD}DX29|")
    with pytest.raises(Unsupported):
        client.renew("C1", "B1")
    assert "renew" not in client.status().features
    assert scripted.connections == 1


def test_a_session_that_lapsed_is_logged_in_again(scripted, client):
    scripted.answer("11", f"12OK0|{TD}ER807|ABB1|", f"12OK1|{TD}ABB1|")
    assert client.checkout("C1", "B1").ok
    assert scripted.codes == ["93", "99", "11", "93", "99", "11"]


@pytest.mark.parametrize(
    ("reply", "known", "confirmed"),
    [
        (PATRON, True, True),
        (PATRON + "ER000|", True, True),
        (PATRON + "ER102|", True, False),
        (PATRON + "ER000|ER104|", True, False),
        (PATRON + "ER101|", False, None),
        (PATRON + "ER999|", None, None),
        (PATRON + "ER417|", None, None),
        (f"64{TD}", None, None),
    ],
)
def test_the_verdict_on_a_patron(scripted, client, reply, known, confirmed):
    scripted.answer("63", reply)
    patron = client.patron("C1", pin="7391")
    assert (patron.known, patron.pin_confirmed) == (known, confirmed)
    assert patron.admitted(pin_required=True) is (confirmed is True)


@pytest.mark.parametrize("tail", ["GRX|A1b|ER102|", "GRX|ER102|GRY|GX|"])
def test_a_group_that_never_ends_hides_no_wrong_pin(scripted, client, tail):
    scripted.answer("63", PATRON + tail)
    with pytest.raises(Unavailable, match="never ended"):
        client.patron("C1", pin="0000")


def test_without_a_pin_nothing_is_confirmed(scripted, client):
    assert not client.patron("C1").admitted(pin_required=True)
    scripted.answer("63", PATRON + "ER104|")
    assert not client.patron("C1").admitted(pin_required=False)


def test_a_patrons_fields(scripted, client):
    blocked = PATRON.replace(f"SP{'':14}", f"SP{'Y    Y':14}")
    more = f"UPM.|PE{DUE}|CB0010|BHEUR|BV1.5|DB4|UA1 Row|UBEly|BEa@b.c|PB19900102|ZYadult|U8x|"
    scripted.answer("63", blocked + more)
    patron = client.patron("C1")
    assert (patron.name, patron.block, patron.category) == ("Ines M. Varga", "loan_limit", "adult")
    assert (patron.counts["loans"], patron.counts["fees"], patron.limits["loans"]) == (2, None, 10)
    assert (patron.balance, patron.deposit.amount) == (Money(Decimal("1.5"), "EUR"), 4)
    details = patron.details
    assert (details.city, details.emails, details.birth_date) == (
        "Ely",
        ("a@b.c",),
        date(1990, 1, 2),
    )
    assert (patron.expires.day, patron.extras["custom_8"]) == (LATER.date(), "x")


@pytest.mark.parametrize(
    ("listing", "list_type", "group", "expected"),
    [
        ("loans", "00", f"CHARGED_ITEM|AH{DUE}", {"due": "2027-03-13T23:59:00"}),
        ("overdue", "04", f"OVERDUE_ITEM|AH{AT}", {"due": "2027-02-27T09:30:00"}),
        ("recalled", "02", "RECALL_ITEM", {}),
        (
            "fees",
            "01",
            f"FEE_DETAIL|FT{AT}|CGF7|BHEUR|BV2.50|BT04|FDLate|FDtwice",
            {"id": "F7", "amount": EUROS.money, "fee_type": "overdue", "description": "Late twice"},
        ),
        (
            "holds",
            "05",
            f"HOLD_AVAILABLE|CM{DUE}|HLAsh Road",
            {"pickup_by": "2027-03-13T23:59:00", "pickup_location": "Ash Road"},
        ),
        (
            "unavailable_holds",
            "03",
            f"HOLD_UNAVAILABLE|HD{AT}|BR2|CF5",
            {"queue_position": 2, "queue_length": 5, "since": "2027-02-27T09:30:00"},
        ),
    ],
)
def test_the_lists(scripted, client, listing, list_type, group, expected):
    scripted.usual["27"] = f"28{TD}AOHQ|AAC1|GRNOVELTY|ABB9|GX|GR{group}|ABB1|AJ港の灯|GX|"
    (entry,) = client.patron_list("C1", ItemList(listing)).entries
    facts = {name: getattr(entry, name) for name in expected}
    readable = {k: v.isoformat() if hasattr(v, "day") else v for k, v in facts.items()}
    assert (entry.item, entry.title, readable) == ("B1", "港の灯", expected)
    assert f"|LT{list_type}|".encode() in scripted.last("27")


def test_a_list_is_not_fetched_after_a_wrong_pin_nor_taken_as_empty_after_an_error(
    scripted, client
):
    scripted.answer("63", PATRON + "ER102|")
    assert client.patron_list("C1", ItemList.LOANS, pin="0").entries == ()
    scripted.answer("27", f"28{TD}ER999|")
    with pytest.raises(Unavailable):
        client.patron_list("C1", ItemList.LOANS)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("OK1|MMN|TRR1|", {"ok": True, "renewed": False, "unlock": True, "reference": "R1"}),
        ("OK2|MMY|", {"ok": True, "renewed": True, "unlock": True, "magnetic": True}),
        ("OK1|MMU|CZY|", {"ok": True, "unlock": False, "magnetic": None}),
        ("OK0|ER001|ER107|", {"ok": False, "unlock": False, "due": None, "reason": "loan_limit"}),
        ("OK0|ER702|", {"reason": Reason.ALREADY_ON_LOAN}),
        ("ER802|ER417|", {"ok": False, "errors": (ErrorCode.MISSING_FIELD, "417")}),
    ],
)
def test_a_checkout(scripted, client, fields, expected):
    scripted.answer("11", f"12{fields}{TD}AOHQ|AAC1|ABB1|AJOwls|AH{DUE}|")
    loan = client.checkout("C1", "B1")
    assert {name: getattr(loan, name) for name in expected} == expected


def test_fees_add_up_and_unknown_things_stay_reachable(scripted, client):
    fees = "GRFEE|CG1|BT06|BHEUR|BV2.00|ABB9|GX|GRFEE|CG2|BT10|BHEUR|BV0.50|GX|"
    scripted.answer("11", f"12OK0|{fees}GRGIFT|AJSocks|BV9|GX|ZZnew|ABB1|AJOwls|")
    loan = client.checkout("C1", "B1")
    assert (loan.fee, loan.fee_consent_needed, loan.title) == (EUROS.money, True, "Owls")
    assert [fee.fee_type for fee in loan.fees] == [FeeType.RENTAL, FeeType.SERVICE]
    assert (loan.reply.get("ZZ"), loan.reply.groups_named("GIFT")[0].get("AJ")) == ("new", "Socks")


@pytest.mark.parametrize(
    "reply",
    [
        *(b"12OK1|ABB1|\r", b"12OK1|ABB1|AY1|\r", "12ABB1|", "12OK1|ABB2|", "10OK1|ABB1|"),
        *("12ER|ABB1|", "12ER000|ABB1|", "12OK|ER000|ABB1|", "12OK1|ABB1|GRFEE|CZY|"),
    ],
)
def test_a_reply_that_is_not_surely_this_ones(scripted, client, reply):
    scripted.answer("11", reply)
    with pytest.raises(OutcomeUnknown):
        client.checkout("C1", "B1")


def test_a_return(scripted, client):
    routing = "FLY|CV02|CTASH|CYC8|HQOskar|HSThornquist|AFHeld for oskar|AFThanks|"
    scripted.answer("09", f"10OK1|MMN|{routing}ABB1|AAC1|TRR2|GRFEE|CG1|BV1|GX|")
    back = client.checkin("B1")
    assert (back.secure, back.alert, back.destination) == (True, "hold_elsewhere", "ASH")
    assert (back.borrower, back.reference, back.messages) == ("C1", "R2", ("Thanks",))
    assert (back.hold_patron_name, back.fees[0].amount.amount) == ("Oskar Thornquist", 1)


@pytest.mark.parametrize("count", ["RC", "DI"])
def test_renewing_all(scripted, client, count):
    groups = (
        f"GRRENEWED_ITEM|ABB1|AH{DUE}|GX|GRUNRENEWED_ITEM|ABB2|RAToo late|GX|GRRECALL_ITEM|ABB3|GX|"
    )
    scripted.answer("65", f"66OK1|{count}0001|RB0001|{groups}")
    result = client.renew_all("C1")
    assert (result.renewed_count, result.renewed[0].due.day) == (1, LATER.date())
    assert (result.unrenewed[0].description, result.recalled[0].item) == ("Too late", "B3")


@pytest.mark.parametrize(("errors", "ok"), [("", True), ("ER000|", True), ("ER999|", False)])
@pytest.mark.parametrize("code", ["01", "05", "07", "25", "31", "33", "71", "73"])
def test_replies_without_ok_go_by_their_error_code(scripted, client, code, errors, ok):
    scripted.answer(code, f"{int(code) + 1:02}{TD}{errors}AAC1|")
    operation = next(operation for operation, request in REQUESTS if request.startswith(code))
    assert operation(client).ok is ok


@pytest.mark.parametrize(("fields", "status"), [("ST19|", "withdrawn"), ("ST00|ER201|AJ?|", None)])
def test_an_item(scripted, client, fields, status):
    scripted.answer("17", f"18{TD}{fields}BT01|")
    item = client.item("B1")
    assert (item.status, item.known) == (status, status is not None)


def test_every_error_code_of_the_specification_has_a_name():
    ranges = [(1, 2), (101, 108), (201, 204), (501, 505), (601, 601), (701, 702), (801, 807)]
    numbers = [number for low, high in ranges for number in range(low, high + 1)]
    assert [int(code) for code in ErrorCode] == [*numbers, 999]


fields = st.lists(st.tuples(st.sampled_from(["AB", "AJ", "ZZ"]), st.text("ab 港é", max_size=5)))
groups = st.lists(st.builds(Group, st.sampled_from(["FEE", "NEW"]), fields.map(tuple)), max_size=3)


@given(fields, groups, st.integers(0, 10**18))
def test_fields_and_groups_survive_a_round_trip(fields, groups, sequence):
    message = Message("28", {}, tuple(fields), sequence, tuple(groups))
    assert Sip3Codec().decode(Sip3Codec().encode(message)[:-1]) == message


@given(st.binary())
def test_any_bytes_are_a_message_or_a_protocol_error(noise):
    try:
        decoded = Sip3Codec().decode(b"12" + noise + b"|OK1|AY5|")
    except ProtocolError:
        return
    assert decoded.code == "12"
