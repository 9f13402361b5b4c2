"""Lists in 2.00, whose entries are free text and whose paging is unreliable."""

from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sip_client import PROFILES, ListEntry, Message, paging
from sip_client.versions.sip2_lists import read_fees, read_items

SYSTEMS = {**PROFILES, "3M": replace(PROFILES["polaris"], vendor_profile="3M")}
PAGERS = {
    "from 1": lambda entries, span: entries[max(span[0] - 1, 0) : span[-1]],
    "from 0": lambda entries, span: entries[span[0] : span[-1] + 1],
    "ignored": lambda entries, span: entries,
}


def gathered(titles, pager, cap, count):
    entries = tuple(ListEntry(title=title) for title in titles)

    def fetch(span):
        return PAGERS[pager](entries, span)[:cap]

    *_, whole = paging.growing(fetch(paging.FIRST_PAGE), count, fetch)
    return "".join(entry.title for entry in whole)


@pytest.mark.parametrize("pager", ["from 1", "from 0"])
@pytest.mark.parametrize(("titles", "cap"), [("a" * 12, 10), ("aaa", 99), ("a" * 25, 10), ("a", 9)])
def test_equal_entries_are_all_kept(titles, cap, pager):
    assert gathered(titles, pager, cap, len(titles)) == titles


@given(st.text("ab", max_size=12), st.sampled_from(["from 1", "ignored"]), st.integers(0, 3))
def test_a_count_that_is_too_high_invents_nothing(titles, pager, excess):
    assert gathered(titles, pager, 99, len(titles) + excess) == titles


@pytest.mark.parametrize(
    ("line", "is_title"),
    [
        *((title, True) for title in ("Dune", "Catch-22", "雪国", "2001 A Space Odyssey")),
        *(
            (barcode, False)
            for barcode in ("3 9001 00011", "39001", "b1234x", "DVD-A", "T 0012 345")
        ),
    ],
)
def test_titles_are_told_from_barcodes(line, is_title):
    (entry,) = read_items([line], PROFILES["generic"])
    assert entry == (ListEntry(title=line) if is_title else ListEntry(item=line))


@pytest.mark.parametrize(
    ("system", "line", "amount", "fee_id", "title"),
    [
        ("polaris", "551207 $.50", "0.50", "551207", None),
        ("polaris", "551207 1.25", "1.25", "551207", None),
        ("polaris", "551207 £1.25", "1.25", "551207", None),
        ("polaris", "551207  $ 1.25", "1.25", "551207", None),
        ("evergreen", "1 250,00 Lost", None, None, "1 250,00 Lost"),
        ("3M", "$.50 OVD T", "0.50", None, "T"),
        ("3M", "-1.25 CR", "-1.25", None, None),
        ("evergreen", '88417 €1.20 "FINE" T 2.0', "1.20", "88417", "T 2.0"),
        ("evergreen", "Charge-Number: 8, Amount-Due: 14, Fine-Type: L, Title: M", "14", "8", "M"),
        ("koha", "Fine 1,50 €", "1.50", None, "Fine"),
        ("koha", "Fine 1.50 EUR", "1.50", None, "Fine"),
        ("koha", "Fine .50", "0.50", None, "Fine"),
        ("koha", "Lost 1 250,00", "1250", None, "Lost"),
        ("koha", "Volume 2 250.00", "250", None, "Volume 2"),
        ("koha", "1984 $5 edition 1.50", "1.50", None, "1984 $5 edition"),
        ("koha", "Fahrenheit 451", None, None, "Fahrenheit 451"),
        ("generic", "551207 $1.25", "1.25", "551207", None),
        ("generic", "1984 $5 edition 1.50", None, None, "1984 $5 edition 1.50"),
        ("generic", "Overdue 01.12.2026", None, None, "Overdue 01.12.2026"),
    ],
)
def test_amounts_in_fee_lines(system, line, amount, fee_id, title):
    (fee,) = read_fees(Message("64", fields=[("AV", line)]), SYSTEMS[system])
    expected = amount and Decimal(amount), fee_id, title
    assert (fee.amount and fee.amount.amount, fee.id, fee.title) == expected


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("EK1|EF1.00|EK2|EB39|ETT|EF4.00", [("1", None, 1), ("2", "39", 4)]),
        ("EF1.00|EK1|EDCard|EB39|ETT|EF4.00|EK2|EDOver", [("1", None, 1), ("2", "39", 4)]),
        ("EB38|ETS|EF|EK1|EB39|ETT|EF4.00|EK2", [("1", "38", None), ("2", "39", 4)]),
        ("EB38|EB39|EF1.00|EF4.00|EK1|EK2", [("1", "38", 1), ("2", "39", 4)]),
        ("EK1|EB38|EF1|EK2|EF4|EK3|EB39|EF5", [("1", "38", 1), ("2", None, 4), ("3", "39", 5)]),
        ("EB|EF|EK|EB39|EF4|EK2", [("2", "39", 4)]),
    ],
)
def test_almas_fees_in_any_order(fields, expected):
    reply = Message("64", fields=[(field[:2], field[2:]) for field in fields.split("|")])
    fees = read_fees(reply, PROFILES["alma"])
    assert [(fee.id, fee.item, fee.amount and fee.amount.amount) for fee in fees] == expected
