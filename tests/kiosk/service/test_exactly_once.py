"""Visits, outages, lost and late messages and restarts in any order, on a server that repeats."""

import re
from collections import Counter
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, rule, run_state_machine_as_test

from drivers.simulators import TerminalSimulator
from kiosk.circulation.model.payment import Bill, Ending, Means
from kiosk.circulation.model.view import RowState, Screen
from kiosk.journal import Stage
from kiosk.journal.database import Database
from kiosk.payments import payment_service_from
from sip_client import Money
from sip_client.simulator import HABITS, Account, Copy, Fee, Loan, Policy, Simulator
from tests.support.library import DUE_SOON, PIN, FakeClock
from tests.support.network import CHANGES, QUESTIONS, Crash, Mishap, Network
from tests.support.stepped_kiosk import SteppedKiosk, settings_for
from tests.support.watched_library import WatchedLibrary

CARDS = ("C1", "C2", "C3")
HOLDERS = {"W": None, "X": None, "Y": "C1", "Z": "C2", "RENTAL": None, "TERM": "C1"}
END_OF_TERM = datetime(2027, 6, 30, 23, 59)
RUNS = settings(
    max_examples=30,
    stateful_step_count=40,
    suppress_health_check=list(HealthCheck),
    phases=[Phase.generate],
)
mishaps = st.lists(
    st.tuples(
        st.sampled_from(Mishap),
        st.sampled_from([(*CHANGES, "37"), (*CHANGES, "37"), QUESTIONS]),
        st.sampled_from([False, False, True]),
        st.sampled_from([20, 35, 120, 400]),
    ),
    max_size=2,
)
items, cards = st.sampled_from(list(HOLDERS)), st.sampled_from(CARDS)
stays = st.sampled_from([0, 40])


@dataclass
class Attempt:
    deed: tuple
    entry: int
    shown: RowState | None
    """When the patron left. None after a crash."""
    troubled: bool


class Library(WatchedLibrary):
    most_renewals, fee_limit = 1000, Decimal(10**6)

    def __init__(self, now):
        debt = [Fee("Damage", Decimal(10_000))]
        accounts = [Account(card, "Ines Varga", PIN, [*map(replace, debt)]) for card in CARDS]
        copies = [
            Copy(item, item * 3, card and Loan(card, DUE_SOON)) for item, card in HOLDERS.items()
        ]
        super().__init__(accounts, copies, now)
        self.copies["RENTAL"].rental = Decimal("2.50")
        self.copies["TERM"].fixed_due = self.copies["TERM"].loan.due = END_OF_TERM
        self.credits = Counter()

    def pay(self, account, amount, fee_ids):
        super().pay(account, amount, fee_ids)
        self.credits[amount] += 1


class Days(RuleBasedStateMachine):
    """Patrons borrow only what is on the shelf, so the network and the process are all at fault."""

    def __init__(self, protocol, in_order, totals):
        super().__init__()
        self.totals, self.clock, self.stack = totals, FakeClock(), ExitStack()
        self.holders, self.attempts, self.endings = dict(HOLDERS), [], {}
        self.set_aside = {}
        """An item that its patron was told to leave, by its entry."""
        self.library = Library(self.clock.now)
        policy = Policy(protocol, replace(HABITS["koha"], answers_in_order=in_order))
        self.server = self.stack.enter_context(Simulator(self.library, policy))
        self.terminal = self.stack.enter_context(TerminalSimulator("GBP", automatic=True))
        self.network = self.stack.enter_context(Network(self.clock, self.server).installed())
        self.settings = settings_for(
            self.server,
            Path(self.stack.enter_context(TemporaryDirectory())),
            ils={"profile": "koha" if in_order else "generic", "timeout": 30},
            library={"currency": "GBP"},
            patrons={"pin": False},
            offline={"enabled": True, "patrons": "any"},
            payments={"enabled": True},
            terminal={"port": self.terminal.port},
        )
        self.start()
        self.stack.callback(self.stop)

    @rule(item=items, card=cards, planned=mishaps, mended=st.booleans(), stay=stays)
    def borrow_or_return(self, item, card, planned, mended, stay):
        if not self.is_in_circulation(item):
            return
        borrows = self.holders[item] is None
        deed = ("lend", item, card) if borrows else ("return", item, None)
        for attempt in self.visit([deed], planned, mended, stay):
            self.holders[item] = deed[2]
            if borrows and attempt.shown is not RowState.DONE:
                self.set_aside[item] = attempt.entry

    @rule(item=items, planned=mishaps, mended=st.booleans(), stay=stays, all_loans=st.booleans())
    def renew_or_borrow(self, item, planned, mended, stay, all_loans):
        if not self.is_in_circulation(item):
            return
        if (card := self.holders[item]) is None:
            self.borrow_or_return(item, CARDS[0], planned, mended, stay)
        else:
            chosen = HOLDERS if all_loans else [item]
            self.visit([("renew", each, card) for each in chosen], planned, mended, stay)

    @rule(card=cards, planned=mishaps)
    def pay(self, card, planned):
        amount, before = Decimal(len(self.endings) + 1), self.network.mishaps  # Each is its own.
        bill, ending = Bill(card=card, pin=None, money=Money(amount), means=Means.CARD), None
        with self.suffering(planned):
            ending = self.payment_service.take(bill, lambda _step: None, lambda: False).ending
        self.endings[amount] = ending, self.network.mishaps > before

    @rule(how=st.sampled_from(["unreachable", "off-line"]))
    def outage(self, how):
        self.network.down = how == "unreachable"
        self.server.policy.online = how != "off-line"

    @rule(seconds=st.sampled_from([5, 20, 60]), planned=mishaps)
    def recovery(self, seconds, planned):
        self.network.down, self.server.policy.online = False, True
        self.time_passes(seconds, planned)

    @rule(seconds=st.sampled_from([0, 2, 20]), planned=mishaps)
    def time_passes(self, seconds, planned):
        with self.suffering(planned):
            self.idle(seconds)

    @rule()
    def restart(self):
        self.totals["restarts"] += 1
        self.stop()
        self.start()

    def start(self):
        self.kiosk = SteppedKiosk(self.settings, self.clock)
        at_once = SimpleNamespace(submit=lambda job: job(self.kiosk.service))
        parts = self.settings, self.kiosk.store, self.clock, at_once
        self.payment_service = payment_service_from(*parts, lambda _connected: None)

    def stop(self):
        self.payment_service.close()
        self.kiosk.close()

    def idle(self, seconds, step=2):
        for second in range(0, seconds + 1, step):
            self.clock.advance(step if second else 0)
            self.kiosk.work_in_background()
            if self.kiosk.store.payments.all():
                self.payment_service.idle()

    def is_in_circulation(self, item):
        """Staff keep what was left with them until the kiosk has finished with it."""
        if item in self.set_aside:
            if self.kiosk.store.entries.get(self.set_aside[item]).state == "waiting":
                return False
            del self.set_aside[item]
            loan = self.library.copies[item].loan
            self.holders[item] = loan and loan.card
        return True

    @contextmanager
    def suffering(self, planned):
        for mishap, codes, then_down, late_seconds in planned:
            self.network.plan(mishap, codes, then_down=then_down)
            self.network.late_seconds = late_seconds
        try:
            yield
        except Crash:
            self.restart()
        self.network.planned.clear()

    def visit(self, deeds, planned, mended, stay):
        """What the kiosk took on. If `mended`, the patron finds the backlog still unsent."""
        if mended:
            self.network.down, self.server.policy.online = False, True
            self.kiosk.look_at_server()
        known, before = {e.id for e in self.kiosk.entries}, self.network.mishaps
        rows, offline = {}, set()
        with self.suffering(planned):
            self.ask(deeds)
            offline = {row.item for row in self.kiosk.view.rows if row.provisional}
            if any(row.state is RowState.UNKNOWN for row in self.kiosk.view.rows):
                self.idle(stay)
            rows = {row.item: row for row in self.kiosk.view.rows}
            for action in ("stay", "cancel", "finish", "no_receipt", "leave"):
                self.kiosk.press(action)
            assert self.kiosk.view.screen is Screen.START
        self.clock.advance(3)  # Or the next scan of this card would pass for one left behind.
        taken = []
        for deed in deeds:
            made = [e for e in self.kiosk.entries if e.id not in known and e.item == deed[1]]
            row = rows.get(deed[1])
            # The return of what was not on loan is refused, but is no failure to the patron.
            shown = row and (row.state if row.failed else RowState.DONE)
            if made and (shown in (None, RowState.DONE, RowState.UNKNOWN) or deed[1] in offline):
                troubled = deed[1] in offline or self.network.mishaps > before
                taken.append(Attempt(deed, made[-1].id, shown, troubled))
        self.attempts += taken
        return taken

    def ask(self, deeds):
        kiosk, (deed, item, card) = self.kiosk, deeds[0]
        kiosk.press({"lend": "borrow", "return": "return", "renew": "account"}[deed])
        if card:
            kiosk.scan(card)
        if deed == "renew":
            kiosk.press(*("renew_all",) if len(deeds) > 1 else ("renew", item.casefold()))
        elif kiosk.view.screen in (Screen.BORROW, Screen.RETURN):
            kiosk.scan(item)
        kiosk.press("accept_fee", "rental")

    def teardown(self):
        with self.stack:
            self.network.planned.clear()
            self.network.down, self.server.policy.online = False, True
            store = self.kiosk.store
            for _ in range(200):
                self.idle(48, step=8)
                if not (store.entries.any_waiting() or store.payments.waiting()):
                    break
            self.idle(720, step=30)  # Whatever is still on its way arrives, and is looked for.
            assert (store.entries.count_waiting(), store.payments.waiting()) == (0, [])
            entries = {entry.id: entry for entry in self.kiosk.entries}
            happened = {number for item in HOLDERS for number in self.check(item, entries)}
            self.check_payments()
            self.totals["mishaps"] += self.network.mishaps
            for attempt in self.attempts:
                entry = entries[attempt.entry]
                flagged = entry.stage is Stage.ATTENTION
                shows = entry.id in happened and attempt.deed[:2] != ("renew", "TERM")
                self.count(attempt.troubled, flagged and entry.problem, leaves_a_trace=shows)

    def check(self, item, entries):
        """What the library did must be what was asked, in order. Returns those entries."""
        expected, flagged = "", False
        for attempt in (attempt for attempt in self.attempts if attempt.deed[1] == item):
            entry, (deed, _, card) = entries[attempt.entry], attempt.deed
            with_staff = entry.stage is Stage.ATTENTION
            came_to_nothing = not with_staff and entry.outcome != "accepted"
            if came_to_nothing and attempt.shown is not RowState.DONE and deed != "return":
                continue
            if deed == "lend" and attempt.shown is RowState.UNKNOWN:
                assert with_staff, "a loan stands whose item the patron was told to leave"
            # After an entry that is with staff, the record may already be as the next would set it.
            moot = flagged and deed != "renew"
            flagged |= with_staff
            renews = f"|renew {card};" if moot and deed == "lend" else ""
            expected += (
                f"(?P<e{entry.id}>{_written(attempt.deed)}{renews}){'?' * (with_staff or moot)}"
            )
            if getattr(entry, "repeated", False):
                # The two repeats that are made without proof. Neither may cost anyone anything.
                assert deed == "return" or (deed == "lend" and item != "RENTAL")
                expected += f"({'return ;' if deed == 'return' else f'renew {card};'})?"
                self.totals["repeated without proof"] += 1
        done = "".join(_written(deed) for deed in self.library.deeds if deed[1] == item)
        story = [entry for entry in entries.values() if entry.item == item]
        found = re.fullmatch(expected, done)
        assert found, f"{done} is not {expected}: {story}"
        loan = self.library.copies[item].loan
        assert self.is_in_circulation(item)
        assert flagged or (loan and loan.card) == self.holders[item]
        return [int(name[1:]) for name, deed in found.groupdict().items() if deed]

    def check_payments(self):
        problems = {payment.amount: payment.problem for payment in self.kiosk.store.payments.all()}
        for amount, (ending, troubled) in self.endings.items():
            charged = sum(c.amount == amount and not c.reversed for c in self.terminal.charges)
            credited, problem = self.library.credits[amount], problems.get(amount)
            assert credited <= charged <= 1
            assert charged == credited or problem
            assert ending in (None, Ending.UNSETTLED) or charged == (ending is Ending.PAID)
            if amount in problems:
                self.count(troubled, problem, leaves_a_trace=credited)

    def count(self, troubled, problem, *, leaves_a_trace):
        self.totals["taken"] += 1
        self.totals["troubled"] += troubled
        if problem:
            self.totals[f"with staff: {problem}"] += 1
        if problem in ("unknown", "may_end_a_loan", "credit_unknown"):
            self.totals["unsettled" if leaves_a_trace else "unprovable"] += 1


def _written(deed):
    return f"{deed[0]} {deed[2] or ''};"


@pytest.mark.parametrize(
    ("protocol", "in_order"), [("2.00", True), ("2.00", False), ("3.00", True)]
)
def test_each_transaction_is_recorded_exactly_once_or_is_with_staff(
    protocol, in_order, monkeypatch
):
    monkeypatch.setattr("os.fsync", lambda _file: None)  # These crashes lose no power.
    write = Database.write
    monkeypatch.setattr(Database, "write", lambda *arguments, **_: write(*arguments, durable=False))
    totals = Counter()
    machine = seed(f"{protocol} {in_order}")(lambda: Days(protocol, in_order, totals))
    run_state_machine_as_test(machine, settings=RUNS)

    print(protocol, in_order, dict(sorted(totals.items())))
    assert min(totals["troubled"], totals["mishaps"], totals["restarts"]) > 100
    # Of the troubled ones alone, so that those which simply went through cannot flatter it.
    # A request that left no trace, with no proof that it is over, is for staff by the rule.
    assert totals["unsettled"] / (totals["troubled"] - totals["unprovable"]) <= 0.05
