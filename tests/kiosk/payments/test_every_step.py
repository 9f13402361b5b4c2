"""A mishap at each step of each kind of payment, held against where the money really went."""

import signal
import subprocess
import sys
from decimal import Decimal
from itertools import count
from pathlib import Path

import pytest

from kiosk.circulation.till import Ending
from kiosk.journal.database import Database
from kiosk.journal.payment import PaymentOutcome, PaymentProblem
from tests.support.library import OWING, write_settings
from tests.support.network import Mishap
from tests.support.pay_desk import DEPOSIT, Fuse

CUTS_AND_CRASHES = [Mishap.CUT_BEFORE, Mishap.CUT_AFTER, Mishap.CRASH_BEFORE, Mishap.CRASH_AFTER]
MISHAPS = {
    "journal": CUTS_AND_CRASHES,
    "terminal": [*CUTS_AND_CRASHES, Mishap.REQUEST_LOST, Mishap.REPLY_LOST],
    "server": list(Mishap),
}
# Each leaves something owing, so that a second credit would be accepted.
BILLS = {
    "card": {"amount": "5.00"},
    "refused": {"amount": "5.00"},
    "two fees": {"fees": ("81", "82")},
    "cash": {"amount": "5.00", "means": "cash"},
    "deposit": {"amount": "5.00", "means": "deposit"},
    "top-up": {"amount": "5.00", "top_up": True},
}
SWEEPS = [
    *((p, "card", place) for p in ("2.00", "3.00") for place in MISHAPS),
    *(("2.00", "refused", place) for place in MISHAPS),
    *(
        (protocol, kind, place)
        for protocol, kinds in {
            "2.00": ("two fees", "cash"),
            "3.00": ("refused", "deposit", "top-up"),
        }.items()
        for kind in kinds
        for place in ("journal", "server")
    ),
]


@pytest.fixture(autouse=True)
def _no_waiting_for_the_disk(monkeypatch):
    """These crashes lose no power, and there are thousands of writes."""
    write = Database.write
    monkeypatch.setattr(Database, "write", lambda *arguments, **_: write(*arguments, durable=False))


def pay_and_account_for_it(desk, kind):
    desk.next_patron()
    desk.library.credits.clear()
    desk.library.refuses = {"all"} if kind == "refused" else set()
    desk.counter.store.database.write("DELETE FROM payments")
    charges = len(desk.terminal.charges)
    takings, requests = desk.terminal.takings, len(desk.server.received("37", "31"))
    told = desk.crashing(desk.take, **BILLS[kind])
    fuses, desk.fuses = desk.fuses, {place: Fuse() for place in desk.fuses}
    desk.terminal.drop_after = None
    desk.settle()

    payment = next(iter(desk.journal.all()), None)
    deposited = desk.account.deposit - DEPOSIT
    credited = deposited if kind == "top-up" else sum(desk.library.credits)
    taken = -deposited if kind == "deposit" else desk.terminal.takings - takings
    if kind == "cash" and payment and payment.outcome in (PaymentOutcome.PAID, None):
        taken = payment.amount
    assert desk.journal.waiting() == []
    assert len(desk.terminal.charges) - charges <= 1
    assert len(desk.server.received("37", "31")) - requests <= (2 if kind == "two fees" else 1)
    assert credited == (payment.credited if payment else 0)
    if payment and payment.problem is PaymentProblem.CREDIT_UNKNOWN:
        # Its request never arrived, and nothing could prove that. The money is not given back.
        assert taken == (0 if kind == "deposit" else payment.amount)
        assert kind == "refused" or credited < payment.amount
    elif payment and payment.problem:
        # One mishap is always settled, unless there is money that the kiosk cannot give back.
        assert kind in ("two fees", "cash")
        assert (payment.problem, taken) == (PaymentProblem.NOT_CREDITED, payment.amount)
    else:
        assert taken == credited
    if told and told.ending is not Ending.UNSETTLED:
        paid = told.money.amount if told.ending is Ending.PAID else 0
        assert taken == paid or (kind == "cash" and payment.problem)
    return fuses


@pytest.mark.parametrize(("protocol", "kind", "place"), SWEEPS)
def test_a_mishap_at_each_step(open_desk, protocol, kind, place):
    desk = open_desk(protocol, system="alma" if kind == "two fees" else "generic")
    for mishap in MISHAPS[place]:
        for step in count(1):
            desk.cashier.close()  # So that registering is among the steps.
            desk.fuses[place] = Fuse(step, mishap)
            if not pay_and_account_for_it(desk, kind)[place].blown:
                break
        assert step > 2


@pytest.mark.parametrize("reverses_by_itself", [True, False])
def test_the_terminal_hangs_up_at_each_message(desk, reverses_by_itself):
    desk.terminal.reverses_unacknowledged = reverses_by_itself
    outcomes = set()
    for messages in range(26):
        desk.terminal.drop_after = messages
        pay_and_account_for_it(desk, "refused" if reverses_by_itself else "card")
        outcomes |= {payment.outcome for payment in desk.journal.all()}
    assert outcomes >= {PaymentOutcome.NOT_TAKEN, PaymentOutcome.REVERSED}


@pytest.mark.parametrize("write", [2, 4], ids=["charged", "credited"])
@pytest.mark.parametrize("place", MISHAPS)
def test_a_second_crash_while_settling_the_first(desk, place, write):
    for step in count(1):
        desk.next_patron()
        desk.fuses["journal"] = Fuse(write, Mishap.CRASH_BEFORE)
        assert desk.crashing(desk.take, "5.00") is None
        fuse = desk.fuses[place] = Fuse(step, Mishap.CRASH_AFTER)
        desk.crashing(desk.cashier.idle)
        desk.fuses[place] = Fuse()
        desk.idle()
        assert desk.last.state == "done"
        assert desk.terminal.takings == sum(desk.library.credits) == (5 * step if write == 4 else 0)
        if not fuse.blown:
            break


@pytest.mark.parametrize(("fuse", "paid"), [("before 2", 0), ("before 4", "12.50")])
def test_a_real_sigkill(desk, tmp_path, fuse, paid):
    sections = f'[payments]\nenabled = true\n[terminal]\nport = "{desk.terminal.port}"\n'
    settings = write_settings(tmp_path, desk.server, f'timeout = 30\n{sections}currency = "GBP"\n')
    command = [sys.executable, "-m", "tests.support.pay_desk", settings, *fuse.split()]
    killed = subprocess.run(command, cwd=Path(__file__).parents[3], timeout=100, check=False)
    assert killed.returncode == -signal.SIGKILL
    assert (desk.last.state, desk.terminal.takings) == ("waiting", Decimal("12.50"))
    desk.idle()
    assert desk.last.state == "done"
    assert desk.terminal.takings == sum(desk.library.credits) == Decimal(paid)
    assert desk.library.accounts[OWING].balance == Decimal("12.50") - Decimal(paid)
