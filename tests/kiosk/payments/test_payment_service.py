"""What is paid, and what stops a payment before anything is taken."""

from decimal import Decimal

import pytest

from drivers import DeviceError
from kiosk.circulation.library import Asked
from kiosk.circulation.till import Ending, Step
from kiosk.payments import check_terminal
from sip_client import Feature, Money
from tests.support.library import PIN, sent
from tests.support.pay_desk import OWED


def test_a_card_pays_the_balance_and_lifts_the_block(open_desk, protocol):
    desk = open_desk(protocol)
    loan = Asked(item="B1", card=desk.account.card, pin=PIN)
    assert not desk.counter.service.lend(loan).ok
    paid = desk.take("12.5")
    assert (paid.ending, paid.money) == (Ending.PAID, Money(OWED, "GBP"))
    assert (desk.terminal.takings, desk.account.balance) == (OWED, 0)
    (request,) = desk.server.received("37")
    assert (request.get("BV"), request.fixed["payment_type"]) == ("12.50", "02")
    assert paid.reference in dict(request.fields).values()
    steps = [Step.CHECKING, Step.PRESENT_CARD, Step.WAITING, Step.CREDITING]
    assert list(dict.fromkeys(desk.steps)) == steps
    assert desk.counter.service.lend(loan).ok


@pytest.mark.parametrize(
    ("protocol", "system", "tag", "requests"),
    [
        ("2.00", "alma", "EK", [("82",), ("83",)]),
        ("2.00", "polaris", "CG", [("82",), ("83",)]),
        ("2.00", "folio", "CG", [("82",), ("83",)]),
        ("3.00", "generic", "CG", [("82", "83")]),
    ],
)
def test_one_charge_pays_the_chosen_fees(open_desk, protocol, system, tag, requests):
    desk = open_desk(protocol, system=system)
    assert desk.take(fees=("82", "83")).ending is Ending.PAID
    assert [request.get_all(tag) for request in desk.server.received("37")] == requests
    assert [charge.amount for charge in desk.terminal.charges] == [Decimal("8.50")]
    assert [fee.id for fee in desk.account.fees] == ["81"]


@pytest.mark.parametrize(
    ("currency", "amount", "on_the_wire"),
    [("JPY", "12.00", "12"), ("KWD", "1.005", "1.005"), ("HUF", "2.5", "2.50")],
)
def test_amounts_are_in_the_currencys_own_units(open_desk, currency, amount, on_the_wire):
    desk = open_desk(currency=currency)
    assert desk.take(amount).ending is Ending.PAID
    assert (desk.terminal.takings, sent(desk.server, "37", "BV")) == (
        Decimal(amount),
        [on_the_wire],
    )


def test_what_is_wrong_with_a_bill_takes_nothing(open_desk):
    desk = open_desk(system="alma", payments={"enabled": True, "card_minimum": 2.5})
    endings = {
        Ending.UNAVAILABLE: [
            *({"amount": amount} for amount in ("3.005", "-3", "0.0", "NaN", "1e40", "2.49")),
            {"money": Money(Decimal(3), "EUR")},
            {"amount": "5.00", "fees": ("81",)},
            {"fees": ("81", "81")},
            {"means": "cash", "taken_by": None},
            {"means": "deposit"},
            {"top_up": True},
        ],
        Ending.BALANCE_CHANGED: [{"amount": "12.51"}],
        Ending.REFUSED: [{"pin": "0000"}, {"card": "NOBODY"}],
        Ending.CANCELLED: [{"cancelled": lambda: True}],
    }
    for ending, bills in endings.items():
        assert [desk.take(**bill).ending for bill in bills] == [ending] * len(bills)
    del desk.account.fees[0]
    assert desk.take(fees=("81",)).ending is Ending.BALANCE_CHANGED
    assert desk.terminal.charges == desk.server.received("37") == desk.journal.all() == []


@pytest.mark.parametrize("lack", ["server", "by staff", "37", "terminal", "currency", "account's"])
def test_nothing_is_taken_without_all_that_it_needs(desk, lack):
    if lack == "terminal":
        desk.terminal.unplug()
    desk.network.down = lack == "server"
    desk.terminal.currency = "EUR" if lack == "currency" else "GBP"
    desk.server.policy.currency = "USD" if lack == "account's" else "GBP"
    desk.server.policy.features -= {Feature.FEE_PAID} if lack == "37" else set()
    desk.counter.look_at_server()
    desk.counter.service.link.forced_offline = lack == "by staff"
    assert desk.take().ending is Ending.UNAVAILABLE
    assert desk.terminal.charges == desk.journal.all() == []


def test_the_librarys_currency_stands_in_for_the_accounts(open_desk):
    desk = open_desk(library={"currency": "GBP"})
    desk.server.policy.currency = ""
    assert desk.take().money == Money(OWED, "GBP")


def test_a_declined_or_cancelled_card_can_be_tried_again(desk):
    desk.terminal.automatic = False
    desk.terminal.present_card(approve=False)
    assert desk.take().ending is Ending.DECLINED
    assert desk.take(cancelled=lambda: bool(desk.terminal.asking_for)).ending is Ending.CANCELLED
    assert desk.server.received("37") == []
    desk.terminal.present_card()
    assert desk.take().ending is Ending.PAID


def test_cash_is_audited_and_needs_no_terminal(open_desk):
    desk = open_desk(terminal=None)
    assert desk.take().ending is Ending.UNAVAILABLE
    assert desk.take(means="cash", pin=None).ending is Ending.PAID
    assert desk.server.received("37")[0].fixed["payment_type"] == "00"
    (line,) = desk.counter.store.audit.newest()
    assert (line.who, line.deed, line.detail) == ("Ada", "take_cash", "12.50 GBP")


def test_a_deposit_is_topped_up_and_pays(open_desk):
    desk = open_desk("3.00")
    desk.account.deposit = Decimal(0)
    assert desk.take("10", top_up=True).ending is Ending.PAID
    assert desk.take(means="deposit").ending is Ending.BALANCE_CHANGED
    assert desk.take("5", "cash", top_up=True).ending is Ending.PAID
    assert desk.take(means="deposit").ending is Ending.PAID
    assert (desk.terminal.takings, desk.account.balance) == (10, 0)
    assert desk.account.deposit == Decimal("2.50")


def test_the_terminal_is_watched(desk):
    desk.idle()
    desk.idle()
    desk.terminal.unplug()
    desk.idle()
    with pytest.raises(DeviceError):
        check_terminal(desk.settings)
    desk.terminal.plug_in()
    assert "takes GBP" in check_terminal(desk.settings)
    desk.idle()
    assert desk.connected == [True, False, True]
