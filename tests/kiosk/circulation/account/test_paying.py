"""Paying, as patrons and staff do it. The money's own safety is tested with the cashier."""

from contextlib import closing
from decimal import Decimal
from types import SimpleNamespace

import pytest

from drivers.simulators import TerminalSimulator
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.events import DeviceChanged
from kiosk.payments import payment_service_from
from kiosk.wording import Formats
from kiosk.wording.payments import pay_words
from sip_client import Feature, Money
from sip_client.simulator import HABITS, Fee
from tests.support.library import INES, NOW, OSKAR, OWING, TELLS_CARDS, sent
from tests.support.network import Mishap, put_on_a_network
from tests.support.staff import CARD, NAME, STAFF_PIN, deeds, sign_in_as_staff
from tests.support.stepped_kiosk import SteppedKiosk


class PayingKiosk(SteppedKiosk):
    def __init__(self, settings, clock=None, **rules):
        super().__init__(settings, clock, **rules)
        at_once = SimpleNamespace(submit=lambda job: job(self.service))
        self.payment_service = payment_service_from(
            settings, self.store, self.clock, at_once, self._terminal_is
        )
        self.attach("payments", self.payment_service)
        self.payment_service.idle()
        self.wait(0)

    def close(self):
        with closing(self.payment_service):
            super().close()

    def _terminal_is(self, connected):
        self.events.append(DeviceChanged(Device.TERMINAL, connected))


@pytest.fixture
def terminal():
    with TerminalSimulator("GBP", automatic=True) as simulator:
        yield simulator


@pytest.fixture
def open_fees(terminal, open_kiosk, server):
    def start(card=INES, payments=None, **sections):
        server.library.accounts[INES].fees = [
            Fee("Late return", Decimal("1.20"), "B1", "71"),
            Fee("Printing", Decimal("0.60"), "B2", "72"),
        ]
        sections |= {
            "payments": {"enabled": True, **(payments or {})},
            "terminal": {"port": terminal.port, "currency": "GBP"},
        }
        kiosk = open_kiosk(sections, PayingKiosk, barcodes=TELLS_CARDS)
        kiosk.sign_in(card, "account")
        kiosk.press("fees")
        return kiosk

    return start


def pay(kiosk, means="card"):
    kiosk.press("pay")
    kiosk.press("pay", means)
    return kiosk.view.sheet.settlement


def test_fees_are_itemised_where_nothing_can_be_paid(kiosk):
    kiosk.sign_in(OWING, "account")
    kiosk.press("fees")
    kiosk.press("pay")
    (line,) = kiosk.view.page.lines
    assert (line.entry.amount.amount, line.chosen) == (Decimal("12.50"), None)
    assert (kiosk.view.screen, kiosk.view.page.to_pay) == ("fees", None)


def test_the_whole_balance_is_paid_once_and_is_on_the_receipt(open_fees, terminal):
    kiosk = open_fees()
    assert pay(kiosk).ending == "paid"
    kiosk.press("pay", "card")
    kiosk.press("retry")
    kiosk.press("cancel")
    assert (terminal.takings, kiosk.view.page.lines) == (Decimal("1.80"), ())
    kiosk.press("finish")
    kiosk.press("print_receipt")
    paid = kiosk.printer.receipts[0].rows[-1]
    assert (paid.transaction, paid.fee.amount) == ("payment", Decimal("1.80"))


@pytest.mark.parametrize(
    ("protocol", "system", "tag"),
    [("3.00", "generic", "CG"), ("2.00", "alma", "EK"), ("2.00", "polaris", "CG")],
)
def test_a_chosen_fee_is_paid_by_its_identifier(open_fees, server, terminal, system, tag):
    server.policy.habits = HABITS[system]
    kiosk = open_fees(ils={"profile": system, "date_order": "DMY"})
    kiosk.press("choose", kiosk.view.page.lines[1].key)
    assert pay(kiosk).ending == "paid"
    assert (sent(server, "37", tag), terminal.takings) == (["72"], Decimal("0.60"))


@pytest.mark.parametrize("protocol", ["3.00"])
def test_more_than_is_owed_cannot_be_chosen(open_fees, server):
    kiosk = open_fees()
    server.library.accounts[INES].fees.append(Fee("Credit", Decimal("-0.50"), id="73"))
    kiosk.press("fees")
    for line in kiosk.view.page.lines:
        kiosk.press("choose", line.key)
    assert kiosk.view.page.to_pay.amount == Decimal("1.20")


def test_a_payment_that_lifts_a_block_lets_the_patron_borrow_at_once(open_fees):
    kiosk = open_fees(OWING)
    kiosk.press("borrow")
    kiosk.scan("B1", "B2")
    assert (kiosk.view.may_pay, kiosk.view.may_try_again) == (True, False)
    kiosk.press("fees")
    pay(kiosk)
    assert kiosk.view.sheet.unblocked
    kiosk.press("cancel")
    kiosk.press("borrow")
    kiosk.press("retry", "b1")
    kiosk.scan("B2")
    assert kiosk.states == [("B2", "done"), ("B1", "done")]


def test_after_a_declined_card_another_can_be_tried(open_fees, terminal):
    kiosk, terminal.automatic = open_fees(), False
    terminal.present_card(approve=False)
    assert pay(kiosk).ending == "declined"
    terminal.present_card()
    kiosk.press("retry")
    kiosk.press("pay", "card")
    assert (kiosk.view.sheet.settlement.ending, terminal.takings) == ("paid", Decimal("1.80"))


@pytest.mark.parametrize("interrupt", [lambda c: c.press("cancel"), lambda c: c.scan(OSKAR)])
def test_cancelling_or_the_next_patron_calls_the_payment_off(open_fees, terminal, interrupt):
    kiosk = open_fees()
    kiosk.paused.add("payments")
    pay(kiosk)
    kiosk.walk_away()
    assert kiosk.view.screen == "sheet"
    interrupt(kiosk)
    kiosk.catch_up()
    assert terminal.charges == []


def test_a_card_is_not_offered_for_less_than_its_minimum(open_fees, terminal):
    kiosk = open_fees(payments={"card_minimum": 2})
    assert (pay(kiosk), kiosk.view.sheet.least_by_card.amount) == (None, 2)


def test_nothing_is_offered_offline_or_without_the_terminal_or_the_message(
    open_fees, server, terminal
):
    kiosk = open_fees(offline={"enabled": True})
    server.policy.features.remove(Feature.FEE_PAID)
    kiosk.look_at_server()
    assert kiosk.view.page.to_pay is None
    server.policy.features.add(Feature.FEE_PAID)
    kiosk.look_at_server()
    terminal.unplug()
    kiosk.payment_service.idle()
    kiosk.wait(0)
    assert kiosk.view.page.to_pay is None
    terminal.plug_in()
    kiosk.payment_service.idle()
    kiosk.wait(0)
    assert kiosk.view.page.to_pay is not None
    server.stop()
    kiosk.look_at_server()
    assert kiosk.view.page.to_pay is None


@pytest.mark.parametrize("protocol", ["3.00"])
def test_a_deposit_is_topped_up_and_then_pays(open_fees, server):
    kiosk = open_fees(payments={"top_ups": [5, 10]})
    kiosk.press("top_up")
    kiosk.press("choose", "10")
    kiosk.press("pay", "card")
    kiosk.press("cancel")
    assert pay(kiosk, "deposit").ending == "paid"
    account = server.library.accounts[INES]
    assert (account.deposit, account.balance) == (Decimal("8.20"), 0)


def test_a_patron_cannot_say_that_they_paid_cash(open_fees, server):
    assert (pay(open_fees(), "cash"), server.received("37")) == (None, [])


def test_staff_record_cash(open_fees, server):
    kiosk = open_fees()
    kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
    sign_in_as_staff(kiosk)
    for wrong in ("1.81", "0", "0.005", "1e0"):
        kiosk.command("type_cash")
        kiosk.enter(wrong)
        assert (kiosk.staff.told[0], kiosk.staff.typed) == ("bad_amount", wrong)
    kiosk.command("type_cash")
    kiosk.enter("1,5")
    kiosk.command("take_cash")
    assert server.received("37") == []
    kiosk.command("take_cash")
    assert (kiosk.staff, kiosk.view.sheet.settlement.ending) == (None, "paid")
    assert (server.library.accounts[INES].balance, deeds(kiosk)[-1]) == (
        Decimal("0.30"),
        "take_cash",
    )


def test_money_that_could_not_be_given_back_goes_to_staff(open_fees, server, terminal, monkeypatch):
    kiosk, terminal.reverses = open_fees(), False
    monkeypatch.setattr(server.library, "pay", lambda *_: server.library.account("nobody"))
    assert pay(kiosk).ending == "unsettled"
    assert kiosk.view.tallies["payment"].unknown == 1
    kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
    sign_in_as_staff(kiosk, "attention")
    (trouble,) = kiosk.staff.snapshot.payments_in_trouble
    assert (trouble.payer.card, kiosk.staff.snapshot.attention_count) == (INES, 1)
    kiosk.command("dismiss_payment", trouble.payment.id)
    kiosk.enter("refunded")
    assert kiosk.staff.snapshot.attention_count == 0


def take_cash(kiosk):
    kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
    sign_in_as_staff(kiosk, "visit")
    kiosk.command("take_cash")
    kiosk.command("take_cash")


def refuse_payments(server):
    server.library.pay = lambda *_: server.library.account("nobody")


INTERRUPTIONS = [lambda kiosk: kiosk.scan(OSKAR), lambda kiosk: kiosk.dispatcher.close()]


@pytest.mark.parametrize("interrupt", INTERRUPTIONS)
def test_cash_is_credited_whatever_becomes_of_the_visit(open_fees, server, interrupt):
    kiosk = open_fees()
    kiosk.paused.add("payments")
    take_cash(kiosk)
    interrupt(kiosk)
    kiosk.catch_up()
    assert server.library.accounts[INES].balance == 0


@pytest.mark.parametrize("protocol", ["2.00"])
@pytest.mark.parametrize("interrupt", [*INTERRUPTIONS, None])
@pytest.mark.parametrize("spoil", [refuse_payments, lambda server: server.stop()])
def test_cash_is_flagged_if_nobody_sees_that_it_failed(open_fees, server, interrupt, spoil):
    kiosk = open_fees()
    kiosk.paused.add("payments")
    take_cash(kiosk)
    spoil(server)
    if interrupt:
        interrupt(kiosk)
    kiosk.catch_up()
    flagged = [(p.problem, p.amount, p.taken_by) for p in kiosk.store.payments.needing_attention()]
    assert flagged == ([("not_credited", Decimal("1.80"), NAME)] if interrupt else [])


@pytest.mark.parametrize("go_on", [lambda c: c.wait(50), lambda c: c.press("finish")])
def test_no_cash_is_taken_where_the_screen_could_not_show_how_it_went(open_fees, server, go_on):
    kiosk = open_fees()
    go_on(kiosk)
    take_cash(kiosk)
    assert (kiosk.staff.visit.owed, server.received("37")) == (None, [])


@pytest.mark.parametrize("protocol", ["3.00"])
def test_the_chosen_fees_stay_chosen_after_going_back(open_fees):
    kiosk = open_fees()
    kiosk.press("choose", kiosk.view.page.lines[1].key)
    kiosk.press("pay")
    kiosk.press("cancel")
    assert kiosk.view.page.to_pay.amount == Decimal("0.60")


def test_fees_that_were_paid_are_not_shown_while_the_list_is_read_again(open_fees):
    kiosk = open_fees()
    pay(kiosk)
    kiosk.slow = True
    kiosk.press("cancel")
    assert (kiosk.view.page.lines, kiosk.view.loading) == ((), "under_way")


@pytest.mark.parametrize("protocol", ["2.00"])
def test_a_server_that_names_no_currency_is_paid_in_the_terminals(open_fees, server):
    server.policy.currency = None
    assert pay(open_fees()).money == Money(Decimal("1.80"), "GBP")


def test_staff_coming_and_going_does_not_strand_the_next_patron(open_fees):
    kiosk = open_fees()
    kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
    kiosk.paused.add("payments")
    pay(kiosk)
    kiosk.scan(OSKAR)
    sign_in_as_staff(kiosk)
    kiosk.command("leave")
    kiosk.catch_up()
    assert (kiosk.view.screen, kiosk.view.entry.card_ending) == ("pin", "002")


@pytest.mark.parametrize(("refused", "state"), [(False, "done"), (True, "undone")])
def test_a_payment_in_doubt_has_a_reference_and_follows_its_late_reply(
    open_fees, server, refused, state
):
    kiosk, formats = open_fees(), Formats(lambda: NOW)
    with put_on_a_network(kiosk, server) as network:
        network.late_seconds = 20
        network.plan(Mishap.LATE, ["37"])
        kiosk.press("pay")
        kiosk.press("pay", "card")
        reference = kiosk.store.payments.all()[0].reference
        assert reference in pay_words(kiosk.view.sheet, formats).explanation
        if refused:
            server.library.accounts[INES].fees.pop()
        kiosk.work_in_background(20)
        kiosk.payment_service.idle()
        kiosk.wait(0)

    assert kiosk.view.sheet.settlement.ending == ("reversed" if refused else "paid")
    kiosk.press("cancel")
    kiosk.press("finish")
    kiosk.press("print_receipt")
    (paid,) = (row for row in kiosk.printer.receipts[0].rows if row.reference)
    assert (paid.state, paid.reference) == (state, reference)
