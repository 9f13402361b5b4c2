"""What is paid, and what stops a payment before anything is taken."""

from decimal import Decimal

import pytest

from drivers import DeviceError
from kiosk.circulation.model.payment import Ending, Step
from kiosk.circulation.ports.library import TransactionRequest
from kiosk.payments import check_terminal
from sip_client import Feature, Money
from tests.kiosk.payments.payment_rig import OWED
from tests.support.library import PIN, sent


def test_a_card_pays_the_balance_and_lifts_the_block(open_rig, protocol):
    rig = open_rig(protocol)
    loan = TransactionRequest(item="B1", card=rig.account.card, pin=PIN)
    assert not rig.kiosk.service.lend(loan).ok
    paid = rig.take("12.5")
    assert (paid.ending, paid.money) == (Ending.PAID, Money(OWED, "GBP"))
    assert (rig.terminal.takings, rig.account.balance) == (OWED, 0)
    (request,) = rig.server.received("37")
    assert (request.get("BV"), request.fixed["payment_type"]) == ("12.50", "02")
    assert paid.reference in dict(request.fields).values()
    steps = [Step.CHECKING, Step.PRESENT_CARD, Step.WAITING, Step.CREDITING]
    assert list(dict.fromkeys(rig.steps)) == steps
    assert rig.kiosk.service.lend(loan).ok


@pytest.mark.parametrize(
    ("protocol", "system", "tag", "requests"),
    [
        ("2.00", "alma", "EK", [("82",), ("83",)]),
        ("2.00", "polaris", "CG", [("82",), ("83",)]),
        ("2.00", "folio", "CG", [("82",), ("83",)]),
        ("3.00", "generic", "CG", [("82", "83")]),
    ],
)
def test_one_charge_pays_the_chosen_fees(open_rig, protocol, system, tag, requests):
    rig = open_rig(protocol, system=system)
    assert rig.take(fees=("82", "83")).ending is Ending.PAID
    assert [request.get_all(tag) for request in rig.server.received("37")] == requests
    assert [charge.amount for charge in rig.terminal.charges] == [Decimal("8.50")]
    assert [fee.id for fee in rig.account.fees] == ["81"]


@pytest.mark.parametrize(
    ("currency", "amount", "on_the_wire"),
    [("JPY", "12.00", "12"), ("KWD", "1.005", "1.005"), ("HUF", "2.5", "2.50")],
)
def test_amounts_are_in_the_currencys_own_units(open_rig, currency, amount, on_the_wire):
    rig = open_rig(currency=currency)
    assert rig.take(amount).ending is Ending.PAID
    assert (rig.terminal.takings, sent(rig.server, "37", "BV")) == (
        Decimal(amount),
        [on_the_wire],
    )


def test_what_is_wrong_with_a_bill_takes_nothing(open_rig):
    rig = open_rig(system="alma", payments={"enabled": True, "card_minimum": 2.5})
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
        assert [rig.take(**bill).ending for bill in bills] == [ending] * len(bills)
    del rig.account.fees[0]
    assert rig.take(fees=("81",)).ending is Ending.BALANCE_CHANGED
    assert rig.terminal.charges == rig.server.received("37") == rig.journal.all() == []


@pytest.mark.parametrize("lack", ["server", "by staff", "37", "terminal", "currency", "account's"])
def test_nothing_is_taken_without_all_that_it_needs(rig, lack):
    if lack == "terminal":
        rig.terminal.unplug()
    rig.network.down = lack == "server"
    rig.terminal.currency = "EUR" if lack == "currency" else "GBP"
    rig.server.policy.currency = "USD" if lack == "account's" else "GBP"
    rig.server.policy.features -= {Feature.FEE_PAID} if lack == "37" else set()
    rig.kiosk.look_at_server()
    rig.kiosk.service.link.forced_offline = lack == "by staff"
    assert rig.take().ending is Ending.UNAVAILABLE
    assert rig.terminal.charges == rig.journal.all() == []


def test_the_librarys_currency_stands_in_for_the_accounts(open_rig):
    rig = open_rig(library={"currency": "GBP"})
    rig.server.policy.currency = ""
    assert rig.take().money == Money(OWED, "GBP")


def test_a_declined_or_cancelled_card_can_be_tried_again(rig):
    rig.terminal.automatic = False
    rig.terminal.present_card(approve=False)
    assert rig.take().ending is Ending.DECLINED
    assert rig.take(cancelled=lambda: bool(rig.terminal.asking_for)).ending is Ending.CANCELLED
    assert rig.server.received("37") == []
    rig.terminal.present_card()
    assert rig.take().ending is Ending.PAID


def test_cash_is_audited_and_needs_no_terminal(open_rig):
    rig = open_rig(terminal=None)
    assert rig.take().ending is Ending.UNAVAILABLE
    assert rig.take(means="cash", pin=None).ending is Ending.PAID
    assert rig.server.received("37")[0].fixed["payment_type"] == "00"
    (line,) = rig.kiosk.store.audit.newest()
    assert (line.who, line.deed, line.detail) == ("Ada", "take_cash", "12.50 GBP")


def test_a_deposit_is_topped_up_and_pays(open_rig):
    rig = open_rig("3.00")
    rig.account.deposit = Decimal(0)
    assert rig.take("10", top_up=True).ending is Ending.PAID
    assert rig.take(means="deposit").ending is Ending.BALANCE_CHANGED
    assert rig.take("5", "cash", top_up=True).ending is Ending.PAID
    assert rig.take(means="deposit").ending is Ending.PAID
    assert (rig.terminal.takings, rig.account.balance) == (10, 0)
    assert rig.account.deposit == Decimal("2.50")


def test_the_terminal_is_watched(rig):
    rig.idle()
    rig.idle()
    rig.terminal.unplug()
    rig.idle()
    with pytest.raises(DeviceError):
        check_terminal(rig.settings)
    rig.terminal.plug_in()
    assert "takes GBP" in check_terminal(rig.settings)
    rig.idle()
    assert rig.connected == [True, False, True]
