"""Paying, as patrons and staff do it. The money's own safety is tested with the cashier."""

from contextlib import closing
from decimal import Decimal
from types import SimpleNamespace

import pytest

from drivers.simulators import TerminalSimulator
from kiosk.circulation.devices import Device
from kiosk.circulation.events import DeviceChanged
from kiosk.payments import cashier_from
from kiosk.wording import Formats
from kiosk.wording.payments import pay_words
from sip_client import Feature, Money
from sip_client.simulator import HABITS, Fee
from tests.support.counter import Counter
from tests.support.library import INES, NOW, OSKAR, OWING, TELLS_CARDS, sent
from tests.support.network import Mishap, put_on_a_network
from tests.support.staff import CARD, NAME, STAFF_PIN, deeds, sign_in_as_staff


class Till(Counter):
    def __init__(self, settings, clock=None, **rules):
        super().__init__(settings, clock, **rules)
        at_once = SimpleNamespace(submit=lambda job: job(self.service))
        self.cashier = cashier_from(settings, self.store, self.clock, at_once, self._terminal_is)
        self.attach("till", self.cashier)
        self.cashier.idle()
        self.wait(0)

    def close(self):
        with closing(self.cashier):
            super().close()

    def _terminal_is(self, connected):
        self.events.append(DeviceChanged(Device.TERMINAL, connected))


@pytest.fixture
def terminal():
    with TerminalSimulator("GBP", automatic=True) as simulator:
        yield simulator


@pytest.fixture
def open_fees(terminal, open_counter, server):
    def start(card=INES, payments=None, **sections):
        server.library.accounts[INES].fees = [
            Fee("Late return", Decimal("1.20"), "B1", "71"),
            Fee("Printing", Decimal("0.60"), "B2", "72"),
        ]
        sections |= {
            "payments": {"enabled": True, **(payments or {})},
            "terminal": {"port": terminal.port, "currency": "GBP"},
        }
        counter = open_counter(sections, Till, barcodes=TELLS_CARDS)
        counter.sign_in(card, "account")
        counter.press("fees")
        return counter

    return start


def pay(counter, means="card"):
    counter.press("pay")
    counter.press("pay", means)
    return counter.view.sheet.settlement


def test_fees_are_itemised_where_nothing_can_be_paid(counter):
    counter.sign_in(OWING, "account")
    counter.press("fees")
    counter.press("pay")
    (line,) = counter.view.page.lines
    assert (line.entry.amount.amount, line.chosen) == (Decimal("12.50"), None)
    assert (counter.view.screen, counter.view.page.to_pay) == ("fees", None)


def test_the_whole_balance_is_paid_once_and_is_on_the_receipt(open_fees, terminal):
    counter = open_fees()
    assert pay(counter).ending == "paid"
    counter.press("pay", "card")
    counter.press("retry")
    counter.press("cancel")
    assert (terminal.takings, counter.view.page.lines) == (Decimal("1.80"), ())
    counter.press("finish")
    counter.press("print_receipt")
    paid = counter.printer.receipts[0].rows[-1]
    assert (paid.transaction, paid.fee.amount) == ("payment", Decimal("1.80"))


@pytest.mark.parametrize(
    ("protocol", "system", "tag"),
    [("3.00", "generic", "CG"), ("2.00", "alma", "EK"), ("2.00", "polaris", "CG")],
)
def test_a_chosen_fee_is_paid_by_its_identifier(open_fees, server, terminal, system, tag):
    server.policy.habits = HABITS[system]
    counter = open_fees(ils={"profile": system, "date_order": "DMY"})
    counter.press("choose", counter.view.page.lines[1].key)
    assert pay(counter).ending == "paid"
    assert (sent(server, "37", tag), terminal.takings) == (["72"], Decimal("0.60"))


@pytest.mark.parametrize("protocol", ["3.00"])
def test_more_than_is_owed_cannot_be_chosen(open_fees, server):
    counter = open_fees()
    server.library.accounts[INES].fees.append(Fee("Credit", Decimal("-0.50"), id="73"))
    counter.press("fees")
    for line in counter.view.page.lines:
        counter.press("choose", line.key)
    assert counter.view.page.to_pay.amount == Decimal("1.20")


def test_a_payment_that_lifts_a_block_lets_the_patron_borrow_at_once(open_fees):
    counter = open_fees(OWING)
    counter.press("borrow")
    counter.scan("B1", "B2")
    assert (counter.view.may_pay, counter.view.may_try_again) == (True, False)
    counter.press("fees")
    pay(counter)
    assert counter.view.sheet.unblocked
    counter.press("cancel")
    counter.press("borrow")
    counter.press("retry", "b1")
    counter.scan("B2")
    assert counter.states == [("B2", "done"), ("B1", "done")]


def test_after_a_declined_card_another_can_be_tried(open_fees, terminal):
    counter, terminal.automatic = open_fees(), False
    terminal.present_card(approve=False)
    assert pay(counter).ending == "declined"
    terminal.present_card()
    counter.press("retry")
    counter.press("pay", "card")
    assert (counter.view.sheet.settlement.ending, terminal.takings) == ("paid", Decimal("1.80"))


@pytest.mark.parametrize("interrupt", [lambda c: c.press("cancel"), lambda c: c.scan(OSKAR)])
def test_cancelling_or_the_next_patron_calls_the_payment_off(open_fees, terminal, interrupt):
    counter = open_fees()
    counter.paused.add("till")
    pay(counter)
    counter.walk_away()
    assert counter.view.screen == "sheet"
    interrupt(counter)
    counter.catch_up()
    assert terminal.charges == []


def test_a_card_is_not_offered_for_less_than_its_minimum(open_fees, terminal):
    counter = open_fees(payments={"card_minimum": 2})
    assert (pay(counter), counter.view.sheet.least_by_card.amount) == (None, 2)


def test_nothing_is_offered_offline_or_without_the_terminal_or_the_message(
    open_fees, server, terminal
):
    counter = open_fees(offline={"enabled": True})
    server.policy.features.remove(Feature.FEE_PAID)
    counter.look_at_server()
    assert counter.view.page.to_pay is None
    server.policy.features.add(Feature.FEE_PAID)
    counter.look_at_server()
    terminal.unplug()
    counter.cashier.idle()
    counter.wait(0)
    assert counter.view.page.to_pay is None
    terminal.plug_in()
    counter.cashier.idle()
    counter.wait(0)
    assert counter.view.page.to_pay is not None
    server.stop()
    counter.look_at_server()
    assert counter.view.page.to_pay is None


@pytest.mark.parametrize("protocol", ["3.00"])
def test_a_deposit_is_topped_up_and_then_pays(open_fees, server):
    counter = open_fees(payments={"top_ups": [5, 10]})
    counter.press("top_up")
    counter.press("choose", "10")
    counter.press("pay", "card")
    counter.press("cancel")
    assert pay(counter, "deposit").ending == "paid"
    account = server.library.accounts[INES]
    assert (account.deposit, account.balance) == (Decimal("8.20"), 0)


def test_a_patron_cannot_say_that_they_paid_cash(open_fees, server):
    assert (pay(open_fees(), "cash"), server.received("37")) == (None, [])


def test_staff_record_cash(open_fees, server):
    counter = open_fees()
    counter.store.staff.add(NAME, CARD, STAFF_PIN)
    sign_in_as_staff(counter)
    for wrong in ("1.81", "0", "0.005", "1e0"):
        counter.command("type_cash")
        counter.enter(wrong)
        assert (counter.staff.told[0], counter.staff.typed) == ("bad_amount", wrong)
    counter.command("type_cash")
    counter.enter("1,5")
    counter.command("take_cash")
    assert server.received("37") == []
    counter.command("take_cash")
    assert (counter.staff, counter.view.sheet.settlement.ending) == (None, "paid")
    assert (server.library.accounts[INES].balance, deeds(counter)[-1]) == (
        Decimal("0.30"),
        "take_cash",
    )


def test_money_that_could_not_be_given_back_goes_to_staff(open_fees, server, terminal, monkeypatch):
    counter, terminal.reverses = open_fees(), False
    monkeypatch.setattr(server.library, "pay", lambda *_: server.library.account("nobody"))
    assert pay(counter).ending == "unsettled"
    assert counter.view.tallies["payment"].unknown == 1
    counter.store.staff.add(NAME, CARD, STAFF_PIN)
    sign_in_as_staff(counter, "attention")
    (trouble,) = counter.staff.snapshot.payments_in_trouble
    assert (trouble.payer.card, counter.staff.snapshot.attention_count) == (INES, 1)
    counter.command("dismiss_payment", trouble.payment.id)
    counter.enter("refunded")
    assert counter.staff.snapshot.attention_count == 0


def take_cash(counter):
    counter.store.staff.add(NAME, CARD, STAFF_PIN)
    sign_in_as_staff(counter, "visit")
    counter.command("take_cash")
    counter.command("take_cash")


def refuse_payments(server):
    server.library.pay = lambda *_: server.library.account("nobody")


INTERRUPTIONS = [lambda counter: counter.scan(OSKAR), lambda counter: counter.desk.close()]


@pytest.mark.parametrize("interrupt", INTERRUPTIONS)
def test_cash_is_credited_whatever_becomes_of_the_visit(open_fees, server, interrupt):
    counter = open_fees()
    counter.paused.add("till")
    take_cash(counter)
    interrupt(counter)
    counter.catch_up()
    assert server.library.accounts[INES].balance == 0


@pytest.mark.parametrize("protocol", ["2.00"])
@pytest.mark.parametrize("interrupt", [*INTERRUPTIONS, None])
@pytest.mark.parametrize("spoil", [refuse_payments, lambda server: server.stop()])
def test_cash_is_flagged_if_nobody_sees_that_it_failed(open_fees, server, interrupt, spoil):
    counter = open_fees()
    counter.paused.add("till")
    take_cash(counter)
    spoil(server)
    if interrupt:
        interrupt(counter)
    counter.catch_up()
    flagged = [
        (p.problem, p.amount, p.taken_by) for p in counter.store.payments.needing_attention()
    ]
    assert flagged == ([("not_credited", Decimal("1.80"), NAME)] if interrupt else [])


@pytest.mark.parametrize("go_on", [lambda c: c.wait(50), lambda c: c.press("finish")])
def test_no_cash_is_taken_where_the_screen_could_not_show_how_it_went(open_fees, server, go_on):
    counter = open_fees()
    go_on(counter)
    take_cash(counter)
    assert (counter.staff.visit.owed, server.received("37")) == (None, [])


@pytest.mark.parametrize("protocol", ["3.00"])
def test_the_chosen_fees_stay_chosen_after_going_back(open_fees):
    counter = open_fees()
    counter.press("choose", counter.view.page.lines[1].key)
    counter.press("pay")
    counter.press("cancel")
    assert counter.view.page.to_pay.amount == Decimal("0.60")


def test_fees_that_were_paid_are_not_shown_while_the_list_is_read_again(open_fees):
    counter = open_fees()
    pay(counter)
    counter.slow = True
    counter.press("cancel")
    assert (counter.view.page.lines, counter.view.loading) == ((), "under_way")


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_server_that_names_no_currency_is_paid_in_the_terminals(open_fees, server):
    server.policy.currency = None
    assert pay(open_fees()).money == Money(Decimal("1.80"), "GBP")


def test_staff_coming_and_going_does_not_strand_the_next_patron(open_fees):
    counter = open_fees()
    counter.store.staff.add(NAME, CARD, STAFF_PIN)
    counter.paused.add("till")
    pay(counter)
    counter.scan(OSKAR)
    sign_in_as_staff(counter)
    counter.command("leave")
    counter.catch_up()
    assert (counter.view.screen, counter.view.entry.card_ending) == ("pin", "002")


@pytest.mark.parametrize(("refused", "state"), [(False, "done"), (True, "undone")])
def test_a_payment_in_doubt_has_a_reference_and_follows_its_late_reply(
    open_fees, server, refused, state
):
    counter, formats = open_fees(), Formats(lambda: NOW)
    with put_on_a_network(counter, server) as network:
        network.late_seconds = 20
        network.plan(Mishap.LATE, ["37"])
        counter.press("pay")
        counter.press("pay", "card")
        reference = counter.store.payments.all()[0].reference
        assert reference in pay_words(counter.view.sheet, formats).explanation
        if refused:
            server.library.accounts[INES].fees.pop()
        counter.work_in_background(20)
        counter.cashier.idle()
        counter.wait(0)

    assert counter.view.sheet.settlement.ending == ("reversed" if refused else "paid")
    counter.press("cancel")
    counter.press("finish")
    counter.press("print_receipt")
    (paid,) = (row for row in counter.printer.receipts[0].rows if row.reference)
    assert (paid.state, paid.reference) == (state, reference)
