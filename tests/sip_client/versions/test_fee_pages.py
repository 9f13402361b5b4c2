"""Koha spends as long on a fee that is only asked for as on one that exists."""

from decimal import Decimal

import pytest

from sip_client import ItemList
from sip_client.simulator import Fee, Habits
from tests.support.library import INES, PIN, sent


def listed_fees(server, connect, count):
    fees = [Fee("Late return", Decimal(number + 1)) for number in range(count)]
    server.library.accounts[INES].fees = fees
    return connect(server).patron_list(INES, ItemList.FEES, pin=PIN).entries


@pytest.mark.parametrize("count", [0, 1, 48])
def test_a_usual_list_of_fees_takes_one_short_page(server, connect, count):
    assert len(listed_fees(server, connect, count)) == count
    assert sent(server, "63", "BQ") == ["50"]


@pytest.mark.parametrize("paging", ["exact", "ignored", "one_more", "ten_at_most"])
@pytest.mark.parametrize("count", [49, 50, 51, 120])
def test_a_long_list_of_fees_is_still_whole(server, connect, count, paging):
    server.policy.habits = Habits(paging=paging)
    fees = listed_fees(server, connect, count)
    assert len(fees) == len(set(fees)) == count
