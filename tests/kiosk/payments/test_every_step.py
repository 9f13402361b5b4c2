"""A mishap at each step of each kind of payment, held against where the money really went."""

import json
import signal
import subprocess
import sys
from decimal import Decimal
from itertools import count
from pathlib import Path

import pytest

from kiosk.circulation.model.payment import Ending
from kiosk.journal.database import Database
from kiosk.journal.payment import PaymentOutcome, PaymentProblem
from tests.kiosk.payments.payment_rig import DEPOSIT, Fuse, section_for
from tests.support.library import OWING, write_settings
from tests.support.network import Mishap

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
# The terminal has no part in cash or a deposit, and the protocol changes nothing at Stripe.
SWEEPS_WITH_STRIPE = [
    *(("2.00", kind, place) for kind in ("card", "refused") for place in MISHAPS),
    *(("2.00", "two fees", place) for place in ("journal", "server")),
]
# For each terminal, the write to the journal that says that the card, or the account, has paid.
WRITES = {"zvt": {"charged": 2, "credited": 4}, "stripe": {"charged": 3, "credited": 5}}


@pytest.fixture(autouse=True)
def _no_waiting_for_the_disk(monkeypatch):
    """These crashes lose no power, and there are thousands of writes."""
    write = Database.write
    monkeypatch.setattr(Database, "write", lambda *arguments, **_: write(*arguments, durable=False))


def pay_and_account_for_it(rig, kind):
    rig.next_patron()
    rig.library.credits.clear()
    rig.library.refuses = {"all"} if kind == "refused" else set()
    rig.kiosk.store.database.write("DELETE FROM payments")
    charges = len(rig.terminal.charges)
    held, takings, requests = rig.held, rig.terminal.takings, len(rig.server.received("37", "31"))
    told = rig.crashing(rig.take, **BILLS[kind])
    fuses, rig.fuses = rig.fuses, {place: Fuse() for place in rig.fuses}
    rig.terminal.drop_after = None
    rig.settle()

    payment = next(iter(rig.journal.all()), None)
    deposited = rig.account.deposit - DEPOSIT
    credited = deposited if kind == "top-up" else sum(rig.library.credits)
    taken = -deposited if kind == "deposit" else rig.terminal.takings - takings
    held = rig.held - held
    if kind == "cash" and payment and payment.outcome in (PaymentOutcome.PAID, None):
        taken = payment.amount
    assert rig.journal.waiting() == []
    assert len(rig.terminal.charges) - charges <= 1
    assert len(rig.server.received("37", "31")) - requests <= (2 if kind == "two fees" else 1)
    assert credited == (payment.credited if payment else 0)
    if payment and payment.problem is PaymentProblem.CREDIT_UNKNOWN:
        # Its request never arrived, and nothing could prove that. The money is not given back.
        assert taken + held == (0 if kind == "deposit" else payment.amount)
        assert held == (payment.amount if payment.is_authorised_first else 0)
        assert kind == "refused" or credited < payment.amount
    elif payment and payment.problem:
        # One mishap is always settled, unless there is money that the kiosk cannot give back.
        assert kind in ("two fees", "cash")
        assert (payment.problem, taken) == (PaymentProblem.NOT_CREDITED, payment.amount)
    else:
        assert (taken, held) == (credited, 0)
    if told and told.ending is not Ending.UNSETTLED:
        paid = told.money.amount if told.ending is Ending.PAID else 0
        assert taken == paid or (kind == "cash" and payment.problem)
    return fuses


@pytest.mark.parametrize(
    ("terminal", "protocol", "kind", "place"),
    [*(("zvt", *sweep) for sweep in SWEEPS), *(("stripe", *sweep) for sweep in SWEEPS_WITH_STRIPE)],
)
def test_a_mishap_at_each_step(open_rig, terminal, protocol, kind, place):
    rig = open_rig(protocol, driver=terminal, system="alma" if kind == "two fees" else "generic")
    for mishap in MISHAPS[place]:
        for step in count(1):
            rig.payment_service.close()  # So that registering is among the steps.
            rig.fuses[place] = Fuse(step, mishap)
            if not pay_and_account_for_it(rig, kind)[place].blown:
                break
        assert step > 2


@pytest.mark.parametrize("reverses_by_itself", [True, False])
def test_the_terminal_hangs_up_at_each_message(rig, reverses_by_itself):
    rig.terminal.reverses_unacknowledged = reverses_by_itself
    outcomes = set()
    for messages in range(26):
        rig.terminal.drop_after = messages
        pay_and_account_for_it(rig, "refused" if reverses_by_itself else "card")
        outcomes |= {payment.outcome for payment in rig.journal.all()}
    assert outcomes >= {PaymentOutcome.NOT_TAKEN, PaymentOutcome.REVERSED}


@pytest.mark.parametrize("write", ["charged", "credited"])
@pytest.mark.parametrize("place", MISHAPS)
def test_a_second_crash_while_settling_the_first(rig, driver, place, write):
    # A ZVT terminal may have reversed an approval that the kiosk did not acknowledge.
    is_paid = write == "credited" or driver == "stripe"
    unpaid = 0
    for step in count(1):
        rig.next_patron()
        rig.fuses["journal"] = Fuse(WRITES[driver][write], Mishap.CRASH_BEFORE)
        assert rig.crashing(rig.take, "5.00") is None
        fuse = rig.fuses[place] = Fuse(step, Mishap.CRASH_AFTER)
        rig.crashing(rig.payment_service.idle)
        rig.fuses[place] = Fuse()
        rig.settle()
        if rig.last.problem is PaymentProblem.CREDIT_UNKNOWN:
            # It died between recording the request and sending it, which nothing can prove.
            assert (driver, write, place, rig.held) == ("stripe", "charged", "journal", 5)
            unpaid += 5
        else:
            assert rig.last.state == "done"
        paid = 5 * step - unpaid if is_paid else 0
        assert rig.terminal.takings == sum(rig.library.credits) == paid
        assert rig.held == unpaid
        if not fuse.blown:
            break


@pytest.mark.parametrize("write", ["charged", "credited"])
def test_a_real_sigkill(rig, driver, tmp_path, write):
    keys = "".join(f"{k} = {json.dumps(v)}\n" for k, v in section_for(rig.terminal).items())
    sections = f"timeout = 30\n[payments]\nenabled = true\n[terminal]\n{keys}"
    arguments = write_settings(tmp_path, rig.server, sections), "before", str(WRITES[driver][write])
    command = [sys.executable, "-m", "tests.kiosk.payments.payment_rig", *arguments]
    killed = subprocess.run(command, cwd=Path(__file__).parents[3], timeout=100, check=False)
    assert killed.returncode == -signal.SIGKILL
    assert (rig.last.state, rig.charged) == ("waiting", Decimal("12.50"))
    rig.settle()
    paid = 0 if (driver, write) == ("zvt", "charged") else Decimal("12.50")
    assert (rig.last.state, rig.held) == ("done", 0)
    assert rig.terminal.takings == sum(rig.library.credits) == paid
    assert rig.library.accounts[OWING].balance == Decimal("12.50") - paid
