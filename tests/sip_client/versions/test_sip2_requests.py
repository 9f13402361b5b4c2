"""2.00 requests, byte for byte, as the specification and the vendors' notes lay them out."""

from dataclasses import replace
from datetime import UTC, date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest

from sip_client import (
    PROFILES,
    FeeType,
    Hold,
    HoldAction,
    HoldType,
    InvalidValue,
    ItemList,
    Money,
    NotAllowed,
    OutcomeUnknown,
    Override,
    PatronDetails,
    Payment,
    PaymentType,
    TerminalState,
)
from tests.support.scripted import DATE, HANG_UP, status

NONE, EARLIER, LATER = " " * 18, datetime(2027, 2, 27, 9, 30), datetime(2027, 3, 13, 23, 59)
AT, DUE = "20270227    093000", "20270313    235900"
CARD_PAYMENT = Payment(
    Money(Decimal("2.50"), "EUR"), PaymentType.CREDIT_CARD, ("F7",), FeeType.OVERDUE, "T1"
)
HOLD = Hold(item="B1", pickup_location="ASH", expires=date(2027, 6, 1), type=HoldType.THIS_COPY)

REQUESTS = [
    ("generic", lambda c: c.block_patron("C1", "Left"), f"01N{DATE}AOHQ|AAC1|AC|ALLeft|"),
    ("generic", lambda c: c.checkin("B1"), f"09N{DATE}{DATE}AP|AOHQ|ABB1|AC|"),
    ("generic", lambda c: c.offline_checkin("B1", at=EARLIER), f"09Y{AT}{AT}AP|AOHQ|ABB1|AC|"),
    ("alma", lambda c: c.undo_checkout("C1", "B1"), f"09N{DATE}{DATE}AP|AOHQ|ABB1|AC|BIY|"),
    ("alma", lambda c: c.undo_checkin("B1", card="C1"), f"11NN{DATE}{DATE}AOHQ|AAC1|ABB1|AC|BIY|"),
    (
        "generic",
        lambda c: c.checkout("C1", "B1", accept_fee=True, fields={"CH": "heavy"}),
        f"11YN{DATE}{DATE}AOHQ|AAC1|ABB1|AC|BOY|CHheavy|",
    ),
    (
        "koha",
        lambda c: c.checkout("C1", "B1", override=Override(due=LATER)),
        f"11YY{DATE}{DUE}AOHQ|AAC1|ABB1|AC|",
    ),
    (
        "generic",
        lambda c: c.offline_checkout("C1", "B1", at=EARLIER, due=LATER),
        f"11NY{AT}{DUE}AOHQ|AAC1|ABB1|AC|",
    ),
    (
        "generic",
        lambda c: c.hold("C1", HOLD, pin="9"),
        f"15+{DATE}BW20270601    000000|BSASH|BY3|AOHQ|AAC1|ABB1|AC|AD9|",
    ),
    (
        "evergreen",
        lambda c: c.hold("C1", Hold(title="42"), action=HoldAction.CANCEL),
        f"15-{DATE}AOHQ|AAC1|AC|AJ42|",
    ),
    ("generic", lambda c: c.item("B1"), f"17{DATE}AOHQ|ABB1|AC|"),
    ("generic", lambda c: c.update_item("B1", "heavy"), f"19{DATE}AOHQ|ABB1|AC|CHheavy|"),
    ("generic", lambda c: c.patron_status("C1"), f"23001{DATE}AOHQ|AAC1|AC|AD|"),
    ("generic", lambda c: c.enable_patron("C1"), f"25{DATE}AOHQ|AAC1|AC|"),
    ("generic", lambda c: c.renew("C1", "B1"), f"29NN{DATE}{DATE}AOHQ|AAC1|ABB1|AC|"),
    ("koha", lambda c: c.renew("C1", "B1"), f"29NN{DATE}{NONE}AOHQ|AAC1|ABB1|AC|"),
    ("generic", lambda c: c.end_session("C1"), f"35{DATE}AOHQ|AAC1|AC|"),
    (
        "generic",
        lambda c: c.pay("C1", CARD_PAYMENT),
        f"37{DATE}0402EURBV2.50|AOHQ|AAC1|AC|CGF7|BKT1|",
    ),
    ("alma", lambda c: c.pay("C1", CARD_PAYMENT), f"37{DATE}0402EURBV2.50|AOHQ|AAC1|AC|EKF7|BZT1|"),
    (
        "polaris",
        lambda c: c.patron_list("ines.varga", ItemList.FEES, span=range(3, 6)),
        f"63001{DATE}   Y      AOHQ|AAines.varga|AC|BP3|BQ5|",
    ),
    (
        "folio",
        lambda c: c.patron_list("C1", ItemList.FEES),
        f"63001{DATE}      Y   AOHQ|AAC1|AC|BP1|BQ50|",
    ),
    ("generic", lambda c: c.renew_all("C1", accept_fee=True), f"65{DATE}AOHQ|AAC1|AC|BOY|"),
    ("generic", lambda c: c.raw(f"41{DATE}RC1|"), f"41{DATE}RC1|"),
]


@pytest.mark.parametrize(
    ("profile", "operation", "expected"), REQUESTS, ids=[r[2] for r in REQUESTS]
)
def test_requests(scripted, connect, profile, operation, expected):
    scripted.usual.update({"99": status(flags="YYYYYY"), expected[:2]: HANG_UP})
    with pytest.raises(Exception, match="closed the connection") as raised:
        operation(connect(scripted, profile=PROFILES[profile]))
    assert scripted.last_unnumbered(expected[:2]) == expected
    only_asks = expected[:2] in ("17", "23", "35", "63")
    assert (raised.type is OutcomeUnknown) is not only_asks


@pytest.mark.parametrize(
    ("profile", "expected"),
    [
        (PROFILES["polaris"], "CPAUTHENTICATE|"),
        (PROFILES["alma"], "CP01ELM|"),
        (PROFILES["folio"], "CPFoyer|"),
        (
            replace(
                PROFILES["polaris"], login_location="AUTHENTICATE_INSENSITIVE", vendor_profile="ITG"
            ),
            "CPAUTHENTICATE_INSENSITIVE|VPITG|",
        ),
    ],
)
def test_the_login_comes_first_and_says_what_the_vendor_wants(scripted, connect, profile, expected):
    assert connect(scripted, profile=profile, institution="01ELM", location="Foyer").login().ok
    assert scripted.codes == ["93", "99"]
    assert scripted.last_unnumbered("93") == f"9300CNkiosk|COsecret|{expected}"


@pytest.mark.parametrize(
    ("profile", "operation"),
    [
        ("koha", lambda c: c.undo_checkout("C1", "B1")),
        ("generic", lambda c: c.undo_checkin("B1", card="C1")),
        ("evergreen", lambda c: c.checkout("C1", "B1", override=Override())),
        ("alma", lambda c: c.renew_all("C1", override=Override())),
        ("alma", lambda c: c.hold("C1", HOLD)),
        ("polaris", lambda c: c.hold("C1", HOLD, action=HoldAction.CANCEL)),
        ("polaris", lambda c: c.hold("C1", HOLD, action=HoldAction.CHANGE)),
        ("generic", lambda c: c.update_patron("C1", PatronDetails(city="Ely"))),
    ],
)
def test_what_would_not_really_work_is_not_sent(scripted, connect, profile, operation):
    scripted.usual["99"] = status(supported="Y" * 30)
    with pytest.raises(NotAllowed):
        operation(connect(scripted, profile=PROFILES[profile]))
    assert scripted.codes == ["93", "99"]


@pytest.mark.parametrize(
    "change",
    [
        {"money": Money(Decimal(0), "EUR")},
        {"money": Money(Decimal(1))},
        {"type": PaymentType.COUPON},
        {"fee_ids": ("1", "2")},
    ],
)
def test_a_payment_that_cannot_be_said_is_not_sent(scripted, connect, change):
    with pytest.raises(InvalidValue):
        connect(scripted).pay("C1", replace(CARD_PAYMENT, **change))
    assert "37" not in scripted.codes


def test_a_state_holds_for_later_statuses(scripted, connect):
    client = connect(scripted, print_width=42)
    client.status(TerminalState.OUT_OF_PAPER)
    client.status()
    assert scripted.last_unnumbered("99") == "9910422.00"


def test_times_are_sent_in_the_servers_zone_and_messages_asked_in_the_language(scripted, connect):
    scripted.answer("09", f"101YNN{DATE}ABB1|")
    scripted.answer("63", f"64{'':14}003{DATE}{'0' * 24}BLY|")
    client = connect(scripted, timezone=ZoneInfo("Asia/Tokyo"))
    client.offline_checkin("B1", at=EARLIER.replace(tzinfo=UTC))
    assert scripted.last("09").startswith(b"09Y20270227    183000")
    client.language = "spa"
    assert client.patron("C1").details.language == "ger"
    assert scripted.last("63").startswith(b"63008")


def test_another_delimiter_and_character_set(scripted, connect):
    scripted.usual["99"] = status().replace("|", "^")
    scripted.answer("17", f"18030201{DATE}ABB|1^AJNiño &#94; 2|3^\r".encode("cp850"))
    client = connect(
        scripted, profile=replace(PROFILES["generic"], delimiter="^", encoding="cp850")
    )
    assert client.item("B|1").title == "Niño ^ 2|3"
    assert scripted.last_unnumbered("17") == f"17{DATE}AOHQ^ABB|1^AC^"
    with pytest.raises(InvalidValue):
        client.item("B^1")


@pytest.mark.parametrize(
    ("flags", "name", "admitted"), [("", "Ines", True), ("YYYY", "", False), ("YYYY", "?", False)]
)
def test_a_version_1_server_is_asked_with_23(scripted, connect, flags, name, admitted):
    scripted.usual["99"] = f"98YYYYNN050002{DATE}1.00AOHQ|"
    scripted.answer("23", f"24{flags:14}001{DATE}AOHQ|AAC1|AE{name}|")
    client = connect(scripted, user=None)
    patron = client.patron("C1", pin="7391")
    assert patron.admitted(pin_required=False) is admitted
    assert not patron.admitted(pin_required=True)
    assert not {"renew", "patron_lists", "end_session"} & client.status().features


def test_the_replies_that_only_2_00_has(scripted, connect):
    scripted.usual["99"] = status(flags="YYYYYY")
    scripted.answer("01", f"24{'Y':14}001{DATE}AAC1|", f"24{'':14}001{DATE}AAC1|")
    scripted.answer("25", f"26{'':14}001{DATE}AAC1|BLY|")
    scripted.answer("15", f"160Y{DATE}BW{DUE}|BR3|BSASH|ABB1|BV0.50|ZZnew|")
    scripted.answer("09", f"101YNY{DATE}ABB1|CS823|CRFIC|ARShelf 4|CYC8|DAOskar|CV01|")
    scripted.answer("41", f"42Y{DATE}RN7|")
    client = connect(scripted)
    assert [client.block_patron("C1", "Left").ok for _ in range(2)] == [True, False]
    assert client.enable_patron("C1").ok
    hold = client.hold("C1", HOLD)
    assert (hold.available, hold.queue_position, hold.fee_consent_needed) == (True, 3, True)
    assert (hold.expires.day, hold.reply.get("ZZ")) == (LATER.date(), "new")
    back = client.checkin("B1")
    assert (back.call_number, back.collection, back.shelf_location) == ("823", "FIC", "Shelf 4")
    assert (back.hold_patron, back.hold_patron_name) == ("C8", "Oskar")
    assert client.raw("41").verbatim == f"Y{DATE}RN7|"
