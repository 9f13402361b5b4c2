"""Cicero's dialect. The shapes are those of the bibbox kiosk's traffic, and the values made up."""

from datetime import date
from decimal import Decimal

import pytest

from sip_client import PROFILES, ClientSettings, ItemList, Money, Reason, TerminalState, Tracer
from sip_client.versions import version_for
from sip_client.versions.requests import Who
from tests.support.library import NOW

SETTINGS = ClientSettings(profile=PROFILES["cicero"], institution="DK-700000", location="hb")
CICERO, AT = version_for(SETTINGS), "20270301    101500"
WRITER, READER, WHO = CICERO.writer(SETTINGS, None, NOW, "eng"), CICERO.reader, Who("4401", "2468")
ABOUT = "AODK-700000|AA4401"


def reply(text):
    return CICERO.codec.decode(text.encode())


def account(fields):
    counts = "0000" * 6
    return reply(f"64{' ' * 14}009{AT}{counts}AODK-700000|AALN:4401|BLY|CQY|BHDKK|{fields}")


@pytest.mark.parametrize(
    ("message", "sent"),
    [
        (WRITER.status(TerminalState.OUT_OF_PAPER), "990xxx2.00"),
        (WRITER.about_patron("23", WHO), f"23009{AT}|{ABOUT}|AC|AD2468|"),
        (WRITER.patron(WHO), f"63009{AT}YYYYYYYYY|{ABOUT}|AC|AD2468|"),
        (
            WRITER.patron_list(WHO, ItemList.FEES, range(1, 9)),
            f"63009{AT}YYYYYYYYY|{ABOUT}|AC|AD2468|",
        ),
        (WRITER.loan("11", WHO, "55", False, None), f"11NN{AT}{AT}|{ABOUT}|AB55|AC|CH|AD2468|"),
        (WRITER.loan("11", WHO, "55", True, None), f"11NN{AT}{AT}|{ABOUT}|AB55|AC|CH|AD2468|BOY|"),
        (WRITER.renew(WHO, "55", False, None, None, False), f"29NN{AT}{AT}|{ABOUT}|AD2468|AB55|"),
        (WRITER.loan("65", WHO, None, False, None), f"65{AT}|{ABOUT}|AD2468|"),
        (WRITER.checkin("55", None, None), f"09N{AT}{AT}|APhb|AODK-700000|AB55|AC|CH|"),
    ],
)
def test_a_request_has_the_recorded_layout_and_is_traced_without_secrets(message, sent):
    assert CICERO.codec.encode(message) == f"{sent}\r".encode()
    Tracer(SETTINGS, (lines := []).append)("sent", sent.encode())
    assert lines[0].startswith(f">> {sent[:2]} ")
    assert not any(secret in lines[0] for secret in ("4401", "2468"))


@pytest.mark.parametrize(
    ("record", "title"),
    [
        ("Æbler i sne%Holm, Ida%a%xx%sk", "Æbler i sne"),
        ("100% uld: 5 % strik%%a%xx%64.61", "100% uld: 5 % strik"),
        ("Helt ærligt 100%%%a%xx%", "Helt ærligt 100%"),
        ("Kort%Holm, Ida", "Kort"),
        ("", None),
    ],
)
def test_the_title_is_in_the_record_and_never_the_catalogue_number(record, title):
    lent = reply(f"121NUY{AT}{ABOUT}|AB55|AJ01234567|AH20270329    000000|CH{record}|")
    loan = READER.loan(lent, fee_accepted=False)
    assert (loan.title, loan.unlock, loan.due.day) == (title, True, date(2027, 3, 29))
    assert (loan.due.deadline, loan.reply.get("AJ")) == (None, "01234567")
    assert READER.entries(account(f"AU55%20270329%{record}|"), ItemList.LOANS)[0].title == title


def test_a_return():
    fields = "AB55|AQÅby%Børn%Krimi%|AJ01234567|AALN:C0099|CHTåge%%a%xx%sk|"
    back = READER.checkin(reply(f"101YUN{AT}AODK-700000|{fields}"))
    assert (back.title, back.borrower, back.secure, back.alert) == ("Tåge", "C0099", True, None)
    assert (back.permanent_location, back.shelf_location) == ("Åby", "Børn, Krimi")


def test_an_account_with_empty_lists():
    empty = account("AS|AT|AU|AV|BU|CD|BDIda Holm%Søvej 1%8000%Åby%DK|PB19900102|")
    patron = READER.patron(empty, pin_sent=True, server=None)
    assert (patron.card, patron.may_borrow) == ("4401", True)
    assert patron.details.address == ("Ida Holm", "Søvej 1", "8000", "Åby", "DK")
    assert patron.details.birth_date == date(1990, 1, 2)
    assert not any(READER.entries(empty, listing) for listing in ItemList)


def test_each_list():
    record = "50% Tåge%%a%xx%sk"
    lists = account(
        f"AS0123%987%Hylde 7%20270308%DK-700001 - Åby%{record}|AT55%20270201%{record}|"
        f"AU55%20270201%{record}|AV55%f1%20270210%20.00%{record}|BU55%20270215%{record}|"
        f"CD0123%%20270901%{record}|"
    )
    entries = [READER.entries(lists, listing)[0] for listing in ItemList]
    ready, overdue, loan, fee, recalled, waiting = entries
    assert {entry.title for entry in entries} == {"50% Tåge"}
    assert (ready.pickup_location, ready.pickup_by.day) == ("Åby, Hylde 7", date(2027, 3, 8))
    assert (ready.item, waiting.item, recalled.item) == ("987", None, "55")
    assert (overdue, loan.item, loan.due.day) == (loan, "55", date(2027, 2, 1))
    assert (fee.id, fee.amount) == ("f1", Money(Decimal(20), "DKK"))


def test_a_fee_for_no_item():
    (fee,) = READER.entries(account("AV%f2%20270210%75.00%%%%%|"), ItemList.FEES)
    assert (fee.id, fee.item, fee.title, fee.amount.amount) == ("f2", None, None, 75)


def test_renewing_everything_shows_no_code():
    lines = "BM55%20270401%Tåge%%a%xx%sk|BN56%UNSUCCESSFUL%20270305%Regn%%a%xx%sk|"
    result = READER.renew_all(reply(f"66100010001{AT}AODK-700000|{lines}"))
    read = [
        (e.item, e.title, e.due.day.day, e.description) for e in result.renewed + result.unrenewed
    ]
    assert read == [("55", "Tåge", 1, None), ("56", "Regn", 5, None)]


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("[BEFORE_RENEW_PERIOD]", Reason.TOO_EARLY),
        ("[MATERIAL_NOT_FOUND]", Reason.UNKNOWN_ITEM),
        ("[SOMETHING_NEW]", Reason.OTHER),
    ],
)
def test_a_refusals_code_is_read_and_not_shown(code, reason):
    refusal = READER.loan(reply(f"300NUN{AT}{ABOUT}|AB55|AF{code}|"), fee_accepted=False)
    assert (refusal.ok, refusal.reason, refusal.remarks) == (False, reason, ())
