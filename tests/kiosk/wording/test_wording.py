from datetime import date, time
from decimal import Decimal
from itertools import product

import pytest

from kiosk.circulation.model.view import Notice, Route, Row, RowState, Tally, Transaction
from kiosk.wording import Formats, describe_row, totals
from kiosk.wording.advice import notice_text, refusal_text
from sip_client import LibraryDate, Money, Reason
from tests.support.library import NOW

british = Formats(lambda: NOW)


@pytest.mark.parametrize(
    ("day", "at", "expected"),
    [
        (date(2027, 3, 1), time(17), "today at 17:00"),
        (date(2027, 3, 2), time(23, 59, 59), "tomorrow"),
        (date(2027, 3, 22), time(0), "Monday 22 March"),
        (date(2028, 3, 22), None, "22 Mar 2028"),
        (None, None, "as sent"),
    ],
)
def test_due_dates(day, at, expected):
    assert british.due_on_screen(LibraryDate("as sent", day, at)) == expected


@pytest.mark.parametrize(("at", "overdue"), [(None, False), (time(0), False), (time(9), True)])
def test_what_is_due_today_is_overdue_only_after_its_hour(at, overdue):
    assert british.is_overdue(LibraryDate("", NOW.date(), at)) is overdue


def test_the_librarys_locale_and_currency():
    american = Formats(lambda: NOW, "en_US", "USD")
    assert american.due_on_screen(LibraryDate("", date(2027, 3, 22))) == "Monday, March 22"
    assert totals.balance_text(Money(Decimal(1250)), american) == "You owe $1,250.00"
    assert totals.balance_text(Money(Decimal("-2.5")), british) == "2.50 in credit"


def test_plurals():
    tallies = {Transaction.LOAN: Tally(1, 2), Transaction.RETURN: Tally(3, unknown=1)}
    assert totals.achievements(tallies) == ["1 item borrowed", "3 items returned"]
    assert totals.shortfalls(tallies) == ["2 not borrowed", "1 not confirmed"]


def test_everything_that_can_happen_has_words():
    texts = [notice_text(notice) for notice in Notice]
    texts += [refusal_text(*case) for case in product(Transaction, Reason)]
    for transaction, state in product(Transaction, RowState):
        row = Row(key="", transaction=transaction, state=state, fee=Money(Decimal(1)))
        texts.append(describe_row(row, british).status)
    assert all(text and "SIP" not in text and not set("_{") & set(text) for text in texts)


@pytest.mark.parametrize(
    ("facts", "place"),
    [
        ({"route": Route.BIN}, "Put it in the returns bin."),
        ({"route": Route.BIN, "sort_bin": "3"}, "Put it in bin 3."),
        ({"route": Route.TRANSFER}, "It goes to another branch. Put it in the transfer bin."),
        ({"route": Route.DESK}, "Please hand it to staff at the desk."),
    ],
)
def test_where_to_put_a_return(facts, place):
    row = Row(key="", transaction=Transaction.RETURN, state=RowState.DONE, **facts)
    assert describe_row(row, british).place == place
