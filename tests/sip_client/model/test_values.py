from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sip_client.model.dates import read_date
from sip_client.model.money import read_amount


@pytest.mark.parametrize(
    ("text", "order", "expected"),
    [
        ("20270322    235900", None, "2027-03-22T23:59:00"),
        ("202703220000170000", None, "2027-03-22T17:00:00"),
        ("20270322", None, "2027-03-22"),
        ("2027-03-22 23:59:59", "DMY", "2027-03-22T23:59:59"),
        ("2027-03-22T17:00", None, "2027-03-22T17:00:00"),
        ("03/04/2027", "DMY", "2027-04-03"),
        ("03/04/2027", "MDY", "2027-03-04"),
        ("22.03.2027", None, "2027-03-22"),
        ("3/22/2027,23:59", None, "2027-03-22T23:59:00"),
        ("03-04-27", "MDY", "2027-03-04"),
        ("27-03-04", "YMD", "2027-03-04"),
        ("March 22 2027 12:30 AM", None, "2027-03-22T00:30:00"),
        ("22 Mar 2027 5:00 PM", None, "2027-03-22T17:00:00"),
        ("22/03/2027 17:00:00 CET", None, "2027-03-22T17:00:00"),
        ("20270322235900", None, "2027-03-22T23:59:00"),
        ("Monday, March 22nd, 2027", None, "2027-03-22"),
        ("Mon Mar 22 17:00:00 2027", None, "2027-03-22T17:00:00"),
        ("22-MAR-27", None, "2027-03-22"),
        ("22. 3. 2027", None, "2027-03-22"),
        ("2027/03/22 5:00 p.m.", None, "2027-03-22T17:00:00"),
        ("22/03/2027 17:00:00 GMT+02:00", None, "2027-03-22T16:00:00"),
        ("25/01/2027 23:59:00 GMT+1", None, "2027-01-25T23:59:00"),
        ("25/01/2027 12:00 GMT+5:30", None, "2027-01-25T07:30:00"),
        ("25/01/2027 23:59 Europe/Berlin", None, "2027-01-25T23:59:00"),
        ("25/01/2027 12:00 America/New_York", None, "2027-01-25T18:00:00"),
        ("2027-01-25 23:59:59 +0100 CET", None, "2027-01-25T23:59:59"),
        ("25.01.2027 23.59", None, "2027-01-25T23:59:00"),
        ("22. 3.27", "DMY", "2027-03-22"),
        ("Jan 25, 2027 5 PM", None, "2027-01-25T17:00:00"),
        ("20270125 2359", None, "2027-01-25T23:59:00"),
        ("202701252359", None, "2027-01-25T23:59:00"),
        ("20270125  120500", None, "2027-01-25T12:05:00"),
        ("25/01/2027 24:00", None, "2027-01-25T23:59:59"),
        ("20270322   Q120000", None, "2027-03-22T17:00:00"),
        ("20270322   Z233000", None, "2027-03-23T00:30:00"),
        ("2027-03-22T12:00:00-05:00", None, "2027-03-22T18:00:00"),
    ],
)
def test_due_dates(text, order, expected):
    assert read_date(text, order, ZoneInfo("Europe/Berlin")).isoformat() == expected


@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("03/04/2027", None),
        ("03-04-27", None),
        ("03/22/2027", "DMY"),
        ("20270231    235900", None),
        ("000000000000000000", None),
        ("Ju 4 2027", None),
        ("End of term", None),
        ("25/01/2027 17:45 AM", None),
        ("25/01/2027 45:00 PM", None),
        ("25/01/2027 24:01", None),
        ("25/01/2027 23:59 Mars/Olympus", None),
    ],
)
def test_a_date_that_cannot_be_read_is_kept_as_sent(text, order):
    due = read_date(text, order)
    assert (due.text, due.day, due.isoformat()) == (text, None, None)


def test_with_no_time_zone_set_an_offset_is_the_librarys_own():
    assert read_date("2027-03-22T23:59:00-05:00").isoformat() == "2027-03-22T23:59:00"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0", "0"),
        ("7.5", "7.5"),
        ("7,50", "7.50"),
        (".50", "0.50"),
        ("12.500000", "12.5"),
        ("1,250.00", "1250"),
        ("1.250,00 €", "1250"),
        ("1 250,00", "1250"),
        ("$3.25", "3.25"),
        ("kr. 20,00", "20"),
        ("-$2.50", "-2.5"),
        ("2.50-", "-2.5"),
        ("1'250.50", "1250.5"),
        ("1,23,456.00", "123456"),
        ("Rs.20", "20"),
        ("(2.50)", "-2.5"),
    ],
)
def test_amounts(text, expected):
    assert read_amount(text) == Decimal(expected)


@pytest.mark.parametrize(
    ("text", "currency", "expected"),
    [
        ("1,250", "KWD", "1.25"),
        ("1,250.500", "KWD", "1250.5"),
        ("1,250", "USD", "1250"),
        ("1.250 €", "EUR", "1250"),
        ("1.250", "ISK", "1250"),
        ("2.500", "EUR", "2.5"),
        ("$2.500", "USD", "2.5"),
    ],
)
def test_three_digits_after_one_mark_go_by_the_currency(text, currency, expected):
    assert read_amount(text, currency) == Decimal(expected)


@pytest.mark.parametrize("text", ["", "free", "NaN", "1.2.3", "1e5"])
def test_what_is_not_an_amount(text):
    assert read_amount(text) is None


@given(st.text("0123456789 ./-,:TZ+APM$", max_size=26))
def test_no_spelling_raises(text):
    assert read_date(text).text == text
    amount = read_amount(text)
    assert amount is None or amount.is_finite()
