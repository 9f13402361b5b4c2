import csv
import io
import json
import logging
import threading
from contextlib import closing
from dataclasses import replace
from decimal import Decimal
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from drivers import DeviceError
from drivers.simulators.card_terminal import CARD_NUMBER
from kiosk.circulation.library import Asked
from kiosk.circulation.till import Ending, Means, Step
from kiosk.cli import main
from kiosk.config import SettingsError, load_settings
from kiosk.journal import Entry, Kind, Private, Store
from kiosk.journal.database import Database
from kiosk.journal.payment import Part
from kiosk.journal.payment import PaymentProblem as Problem
from kiosk.journal.schema import MIGRATIONS
from kiosk.payments import cashier_from, check_terminal
from kiosk.payments.accounts import Accounts
from kiosk.threads import WorkerThread
from sip_client import Feature, Money, OutcomeUnknown, Unavailable
from sip_client.simulator import Fee, faults
from tests.support.counter import SteppedWorker, settings_for
from tests.support.library import NOW, PIN, sent, write_settings
from tests.support.network import Mishap
from tests.support.pay_desk import OWED, Fuse


def while_the_terminal_waits(desk, act):
    """Gives a `cancelled` that does something, and then presents the card."""
    desk.terminal.automatic, done = False, []

    def poll():
        if desk.terminal.asking_for and not done:
            done.append(act())
            desk.terminal.present_card()
        return False

    return poll


def lose_the_reply_and_the_server(desk, mishap=Mishap.CUT_AFTER, **bill):
    desk.network.plan(mishap, ["37", "31"], then_down=True)
    assert desk.take("4.00", **bill).ending is Ending.UNSETTLED
    desk.network.down = False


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


@pytest.mark.parametrize("fees", [(), ("81", "83")])
def test_paying_at_the_desk_meanwhile_reverses_the_charge(open_desk, fees):
    desk = open_desk(system="alma")
    poll = while_the_terminal_waits(desk, desk.account.fees.pop)
    assert desk.take(fees=fees, cancelled=poll).ending is Ending.REVERSED
    assert (desk.terminal.takings, desk.server.received("37")) == (0, [])


def test_losing_the_server_meanwhile_reverses_the_charge(desk):
    poll = while_the_terminal_waits(desk, lambda: setattr(desk.network, "down", True))
    assert (desk.take(cancelled=poll).ending, desk.terminal.takings) == (Ending.REVERSED, 0)


def test_a_refusal_reverses_the_charge_and_gives_the_reason(desk):
    desk.library.refuses = {"all"}
    refused = desk.take()
    assert (refused.ending, refused.messages) == (Ending.REVERSED, ("Payments are closed",))
    assert (desk.terminal.takings, desk.steps[-1]) == (0, Step.REVERSING)
    assert desk.take(means="cash").ending is Ending.REFUSED


def test_a_charge_for_another_amount_is_reversed(desk):
    desk.terminal.tip = Decimal(1)
    assert desk.take().ending is Ending.REVERSED
    assert (desk.terminal.takings, desk.library.credits) == (0, [])


def test_a_charge_that_cannot_be_reversed_stops_the_patron_until_staff_dismiss_it(desk):
    desk.library.refuses, desk.terminal.reverses = {"all"}, False
    assert desk.take().ending is Ending.UNSETTLED
    (flagged,) = desk.journal.needing_attention()
    assert (flagged.problem, flagged.amount, flagged.receipt) == (
        Problem.NOT_CREDITED,
        OWED,
        "0001",
    )
    assert desk.journal.payer(flagged).card == desk.account.card
    desk.library.refuses = set()
    assert desk.take(means="cash").ending is Ending.EARLIER_PAYMENT_OPEN
    assert desk.journal.dismiss(flagged.id, "Ada", "refunded", NOW)
    assert not desk.journal.dismiss(flagged.id, "Ada", "again", NOW)
    (line,) = desk.counter.store.audit.newest()
    assert (line.who, line.detail) == ("Ada", f"{flagged.reference}: refunded")
    assert desk.take().ending is Ending.PAID


def test_another_card_of_the_same_account_cannot_pay_again(open_desk):
    desk = open_desk("3.00")
    desk.library.accounts["ALIAS"] = desk.account
    desk.library.refuses, desk.terminal.reverses = {"all"}, False
    assert desk.take().ending is Ending.UNSETTLED
    number = desk.account.card.encode()
    desk.server.spoil_next("63", lambda reply: reply.replace(b"ALIAS", number))
    assert desk.take(card="ALIAS").ending is Ending.EARLIER_PAYMENT_OPEN


def test_a_refusal_part_way_goes_to_staff_with_what_is_left(open_desk):
    desk = open_desk(system="alma")
    desk.library.refuses = {"82"}
    assert desk.take(fees=("81", "82", "83")).ending is Ending.UNSETTLED
    assert (desk.last.problem, desk.last.credited) == (Problem.NOT_CREDITED, 4)
    assert (desk.terminal.takings, desk.library.credits) == (OWED, [4])
    assert len(set(sent(desk.server, "37", "BZ"))) == 2


def test_losing_the_server_part_way_waits_for_it(open_desk):
    desk = open_desk(system="alma")
    lose_the_reply_and_the_server(desk, fees=("81",))
    desk.idle(10)
    desk.network.plan(Mishap.CUT_AFTER, ["37"], then_down=True)
    assert desk.take(fees=("82", "83")).ending is Ending.UNSETTLED
    desk.network.down = False
    desk.idle(10)
    assert (desk.last.state, desk.terminal.takings, sum(desk.library.credits)) == (
        "done",
        OWED,
        OWED,
    )


def test_cash_is_audited_and_needs_no_terminal(open_desk):
    desk = open_desk(terminal=None)
    assert desk.cashier.means == {Means.CASH}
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


def test_a_lost_reply_is_settled_while_the_patron_waits(desk):
    desk.server.spoil_next("37", faults.hang_up)
    assert (desk.take().ending, desk.library.credits) == (Ending.PAID, [OWED])


def test_a_new_fee_of_the_same_amount_does_not_pass_for_no_payment(desk):
    lose_the_reply_and_the_server(desk)
    desk.account.fees.append(Fee("Rental", Decimal("4.00")))
    desk.idle(10)
    assert (desk.last.problem, desk.terminal.takings) == (Problem.CREDIT_UNKNOWN, 4)


@pytest.mark.parametrize(("paid_at_desk", "later"), [(3, 10), (5, 10), (4, 3600)])
def test_a_payment_at_the_desk_does_not_pass_for_ours(desk, paid_at_desk, later):
    lose_the_reply_and_the_server(desk, Mishap.CUT_BEFORE)
    desk.library.pay(desk.account, Decimal(paid_at_desk), ())
    desk.idle(later)
    assert desk.last.problem is Problem.CREDIT_UNKNOWN


def test_paying_another_fee_does_not_pass_for_ours(open_desk):
    desk = open_desk(system="alma")
    lose_the_reply_and_the_server(desk, Mishap.CUT_BEFORE, fees=("81",))
    desk.library.pay(desk.account, Decimal(4), ("83",))
    desk.idle(10)
    assert desk.last.problem is Problem.CREDIT_UNKNOWN


def test_a_payment_that_left_the_deposit_alone_does_not_pass_for_one_from_it(open_desk):
    desk = open_desk("3.00")
    lose_the_reply_and_the_server(desk, Mishap.CUT_BEFORE, means="deposit")
    desk.library.pay(desk.account, Decimal(4), ())
    desk.idle(10)
    assert desk.last.problem is Problem.CREDIT_UNKNOWN


def test_the_terminal_serves_one_payment_until_it_is_settled(desk):
    desk.fuses["journal"] = Fuse(2, Mishap.CUT_BEFORE)
    assert desk.take().ending is Ending.UNSETTLED
    desk.terminal.repeats_results = False
    assert desk.take(means="cash").ending is Ending.EARLIER_PAYMENT_OPEN
    desk.next_patron()
    assert desk.take().ending is Ending.UNAVAILABLE
    desk.terminal.repeats_results = True
    assert desk.take().ending is Ending.PAID
    assert [charge.reversed for charge in desk.terminal.charges] == [True, False]


@pytest.mark.parametrize(
    ("write", "problem"),
    [
        (1, Problem.CHARGE_UNKNOWN),
        (2, Problem.NOT_CREDITED),
        (3, Problem.CREDIT_UNKNOWN),
        (4, Problem.REVERSAL_UNKNOWN),
    ],
)
def test_what_cannot_be_settled_in_ten_minutes_goes_to_staff(desk, write, problem):
    desk.library.refuses = {"all"}
    desk.fuses["journal"] = Fuse(write, Mishap.CRASH_AFTER)
    desk.crashing(desk.take)
    desk.terminal.unplug()
    desk.network.down = True
    desk.idle()
    desk.idle(590)
    assert desk.last.state == "waiting"
    desk.idle(10)
    assert desk.last.problem is problem


def test_the_next_patron_is_not_asked_for_the_last_ones_card(desk):
    desk.fuses["journal"] = Fuse(2, Mishap.CRASH_BEFORE)
    desk.crashing(desk.take)
    desk.terminal.automatic, desk.terminal.reversal_needs_card = False, True
    desk.idle()
    assert (desk.last.problem, desk.terminal.asking_for) == (Problem.CHARGE_UNKNOWN, None)


def test_an_altered_payer_goes_to_staff(desk):
    lose_the_reply_and_the_server(desk)
    desk.counter.store.database.write("UPDATE payments SET sealed = x'00'")
    desk.idle()
    assert desk.last.problem is Problem.CREDIT_UNKNOWN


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


def test_no_card_is_stored_or_logged_and_the_payer_is_erased(desk, caplog):
    caplog.set_level(logging.DEBUG)
    lose_the_reply_and_the_server(desk)
    assert desk.journal.payer(desk.last).pin is None
    desk.idle()
    stored = b"".join(file.read_bytes() for file in desk.settings.data_dir.iterdir())
    shown = caplog.text + repr((desk.last, desk.journal.payer(desk.last)))
    assert bytes.fromhex(CARD_NUMBER) not in stored
    for secret in (CARD_NUMBER, desk.account.card):
        assert secret not in shown
        assert secret.encode() not in stored
    assert desk.journal.payer(desk.last).card == desk.account.card
    desk.idle(8 * 86400)
    desk.counter.service.idle()
    assert (desk.journal.payer(desk.last), desk.last.amount) == (None, 4)
    assert desk.counter.store.database.value("SELECT account_digest FROM payments") is None


def test_a_pin_is_kept_on_request_and_only_while_it_is_needed(open_desk):
    desk = open_desk(journal={"keep_pins": True})
    lose_the_reply_and_the_server(desk)
    assert desk.journal.payer(desk.last).pin == PIN
    desk.idle()
    assert (desk.last.state, desk.journal.payer(desk.last).pin) == ("done", None)


def test_payments_are_listed_among_the_entries(desk, tmp_path):
    def lendstand(*arguments):
        config = ["--config", str(write_settings(tmp_path, desk.server))]
        return CliRunner().invoke(main, ["journal", *arguments, *config]).stdout

    for item in ("MINE", "THEIRS"):
        desk.counter.service.take_back(Asked(item=item))
        desk.clock.advance(1)
        desk.take("3.5")
        desk.clock.advance(1)
    rows = json.loads(lendstand("list", "--json"))
    assert [(row["kind"], row["item"], row["amount"], row["state"]) for row in rows] == [
        ("checkin", "MINE", None, "done"),
        ("payment", None, "3.50", "done"),
        ("checkin", "THEIRS", None, "done"),
        ("payment", None, "3.50", "done"),
    ]
    assert desk.account.card not in lendstand("list") + lendstand("export")
    exported = csv.DictReader(io.StringIO(lendstand("export", "--with-patrons")))
    assert [row["patron"] for row in exported] == ["", desk.account.card] * 2


def test_a_journal_from_before_payments_is_migrated(tmp_path):
    with closing(Store(tmp_path)) as store:
        store.database._migrations = MIGRATIONS[:1]
        store.entries.add(Entry(kind=Kind.CHECKIN, item="B1", at=NOW), Private())
    with closing(Database(tmp_path / "journal.sqlite")) as database:
        assert database.value("SELECT count(*) FROM entries") == 1
        assert database.value("SELECT count(*) FROM payments") == 0


def test_a_request_that_waited_too_long_for_its_turn_is_never_sent(desk):
    desk.take("1")
    payer = replace(desk.journal.payer(desk.last), parts=(Part(Decimal(1)),))
    busy = SteppedWorker(desk.counter.service)
    with pytest.raises(Unavailable):
        Accounts(busy, patience=0).credit(replace(desk.last, credited=0), payer)
    busy.step()
    assert desk.library.credits == [1]


def test_a_request_that_is_under_way_at_the_deadline_has_an_unknown_outcome(desk):
    arrived, released = threading.Event(), threading.Event()
    desk.server.spoil_next("63", lambda reply: (arrived.set(), released.wait(30), reply)[-1])
    library = WorkerThread("library", desk.counter.service)
    library.start()
    begun = SimpleNamespace(submit=lambda job: (library.submit(job), arrived.wait(30)))
    with pytest.raises(OutcomeUnknown):
        Accounts(begun, patience=0).look_up(desk.account.card, PIN)
    released.set()
    library.stop()


def test_there_is_no_cashier_unless_payments_are_on(server, tmp_path):
    assert cashier_from(settings_for(server, tmp_path), None, None, None, None) is None


@pytest.mark.parametrize(
    ("lines", "advice"),
    [
        ('[terminal]\nport = "/dev/ttyS0"', "socket://host:20007"),
        ('[terminal]\nport = "socket://till:20007"\npassword = "12ab"', "six digits"),
        ('[terminal]\nport = "socket://till:20007"\ncurrency = "XYZ"', "can be used in"),
        ("[payments]\ntop_ups = [5, -1]", "more than 0"),
        ('[payments]\nmeans = ["cheque"]', "'card', 'cash' or 'deposit'"),
    ],
)
def test_bad_settings_get_advice(server, tmp_path, lines, advice):
    with pytest.raises(SettingsError, match=advice):
        load_settings(write_settings(tmp_path, server, lines))


def test_one_top_up_needs_no_brackets(server, tmp_path):
    settings = load_settings(write_settings(tmp_path, server, "[payments]\ntop_ups = 7.50"))
    assert settings.payments.top_ups == (Decimal("7.50"),)


def test_a_reversal_does_not_ask_for_the_card_of_a_patron_who_has_gone(desk):
    desk.library.refuses, desk.terminal.reversal_needs_card = {"all"}, True

    def gone():
        return Step.CREDITING in desk.steps

    desk.terminal.automatic = False
    desk.terminal.present_card()
    assert desk.take(cancelled=gone).ending is Ending.UNSETTLED
    assert (desk.terminal.takings > 0, desk.terminal.asking_for) == (True, None)
