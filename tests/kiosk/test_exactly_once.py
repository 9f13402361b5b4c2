"""Visits, outages, lost messages and restarts in any order, against a server that repeats."""

import re
from collections import Counter as Tally
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import HealthCheck, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, rule, run_state_machine_as_test

from kiosk.circulation.view import RowState, Screen
from kiosk.journal import Stage
from sip_client.simulator import HABITS, Account, Copy, Loan, Policy, Simulator
from tests.support.counter import Counter, settings_for
from tests.support.deeds import WatchedLibrary
from tests.support.library import DUE_SOON, PIN, FakeClock
from tests.support.network import CHANGES, QUESTIONS, Crash, Mishap, Network

CARDS = ("C1", "C2", "C3")
HOLDERS = {"X": None, "Y": "C1", "Z": "C2"}
RUNS = settings(max_examples=50, stateful_step_count=40, suppress_health_check=list(HealthCheck))
mishaps = st.lists(
    st.tuples(
        st.sampled_from(Mishap),
        st.sampled_from([CHANGES, CHANGES, QUESTIONS]),
        st.sampled_from([False, False, True]),
    ),
    max_size=3,
)
items = st.sampled_from(list(HOLDERS))


@dataclass
class Attempt:
    deed: tuple
    told_done: bool
    entry: int | None
    troubled: bool


class Days(RuleBasedStateMachine):
    """Patrons borrow only what is on the shelf, so the network and the process are all at fault."""

    def __init__(self, protocol, totals):
        super().__init__()
        self.totals, self.clock, self.stack = totals, FakeClock(), ExitStack()
        self.holders, self.attempts = dict(HOLDERS), []
        self.library = WatchedLibrary(
            [Account(card, "Ines Varga", PIN) for card in CARDS],
            [Copy(item, item * 3, card and Loan(card, DUE_SOON)) for item, card in HOLDERS.items()],
            self.clock.now,
        )
        self.library.most_renewals = 1000
        policy = Policy(protocol=protocol, habits=HABITS["koha"])
        self.server = self.stack.enter_context(Simulator(self.library, policy))
        self.network = self.stack.enter_context(Network(self.clock, self.server).installed())
        self.settings = settings_for(
            self.server,
            Path(self.stack.enter_context(TemporaryDirectory())),
            ils={"profile": "koha", "timeout": 30},
            patrons={"pin": False},
            offline={"enabled": True, "patrons": "any"},
        )
        self.counter = Counter(self.settings, self.clock)
        self.stack.callback(lambda: self.counter.close())

    @rule(item=items, card=st.sampled_from(CARDS), planned=mishaps, mended=st.booleans())
    def borrow_or_return(self, item, card, planned, mended):
        borrows = self.holders[item] is None
        deed = ("lend", item, card) if borrows else ("return", item, None)
        if self.visit(deed, planned, mended):
            self.holders[item] = card if borrows else None

    @rule(item=items, planned=mishaps, mended=st.booleans())
    def renew_or_borrow(self, item, planned, mended):
        if self.holders[item] is None:
            self.borrow_or_return(item, CARDS[0], planned, mended)
        else:
            self.visit(("renew", item, self.holders[item]), planned, mended)

    @rule(how=st.sampled_from(["unreachable", "off-line"]))
    def outage(self, how):
        self.network.down = how == "unreachable"
        self.server.policy.online = how != "off-line"

    @rule(seconds=st.sampled_from([5, 20]), planned=mishaps)
    def recovery(self, seconds, planned):
        self.network.down, self.server.policy.online = False, True
        self.time_passes(seconds, planned)

    @rule(seconds=st.sampled_from([0, 2, 20]), planned=mishaps)
    def time_passes(self, seconds, planned):
        with self.suffering(planned):
            self.counter.work_in_background(seconds)

    @rule()
    def restart(self):
        self.totals["restarts"] += 1
        self.counter.close()
        self.counter = Counter(self.settings, self.clock)

    @contextmanager
    def suffering(self, planned):
        for mishap, codes, then_down in planned:
            self.network.plan(mishap, codes, then_down=then_down)
        try:
            yield
        except Crash:
            self.restart()
        self.network.planned.clear()

    def visit(self, deed, planned, mended):
        """Whether the kiosk took it on. If `mended`, the patron finds the backlog still unsent."""
        if mended:
            self.network.down, self.server.policy.online = False, True
            self.counter.look_at_server()
        known, before, row = {e.id for e in self.counter.entries}, self.network.mishaps, None
        with self.suffering(planned):
            row = self.ask(*deed)
            for action in ("cancel", "finish", "no_receipt", "leave"):
                self.counter.press(action)
            assert self.counter.view.screen is Screen.START
        self.clock.advance(3)  # Or the next scan of this card would pass for one left behind.
        entry = next((e.id for e in self.counter.entries if e.id not in known), None)
        # The return of what was not on loan is refused, but is no failure to the patron.
        told_done = row is not None and row.state is not RowState.LISTED and not row.failed
        in_doubt = entry is not None and (row is None or row.state is RowState.UNKNOWN)
        if told_done or in_doubt:
            troubled = in_doubt or row.provisional or self.network.mishaps > before
            self.attempts.append(Attempt(deed, told_done, entry, troubled))
        return told_done or in_doubt

    def ask(self, deed, item, card):
        counter = self.counter
        counter.press({"lend": "borrow", "return": "return", "renew": "account"}[deed])
        if card:
            counter.scan(card)
        if deed == "renew":
            counter.press("renew", item.casefold())
        elif counter.view.screen in (Screen.BORROW, Screen.RETURN):
            counter.scan(item)
        return next((row for row in counter.view.rows if row.item == item), None)

    def teardown(self):
        with self.stack:
            self.network.planned.clear()
            self.recovery(60, [])
            assert not self.counter.store.entries.any_waiting()
            with_staff = {e.id for e in self.counter.entries if e.stage is Stage.ATTENTION}
            for item in HOLDERS:
                self.check(item, with_staff)
            self.totals["mishaps"] += self.network.mishaps
            for attempt in self.attempts:
                self.totals["taken"] += 1
                self.totals["told done"] += attempt.told_done
                self.totals["troubled"] += attempt.troubled
                self.totals["with staff"] += attempt.entry in with_staff

    def check(self, item, with_staff):
        """What the library did must be what was asked, in order, with nothing added."""
        expected, flagged = "", False
        for attempt in (attempt for attempt in self.attempts if attempt.deed[1] == item):
            # After an entry that is with staff, the record may already be as the next would set it.
            moot = flagged and attempt.deed[0] != "renew"
            flagged |= attempt.entry in with_staff
            optional = attempt.entry in with_staff or moot
            deed, _, card = attempt.deed
            renews = f"|renew {card};" if moot and deed == "lend" else ""
            expected += f"({_written(attempt.deed)}{renews}){'?' * optional}"
        done = "".join(_written(deed) for deed in self.library.deeds if deed[1] == item)
        assert re.fullmatch(expected, done)
        loan = self.library.copies[item].loan
        assert flagged or (loan and loan.card) == self.holders[item]


def _written(deed):
    return f"{deed[0]} {deed[2] or ''};"


def test_each_transaction_is_recorded_exactly_once_or_is_with_staff(protocol):
    totals = Tally()
    run_state_machine_as_test(seed(protocol)(lambda: Days(protocol, totals)), settings=RUNS)

    print(protocol, dict(totals))
    assert min(totals["troubled"], totals["mishaps"], totals["restarts"]) > 100
    # Of the troubled ones alone, so that those which simply went through cannot flatter it.
    assert 1 - totals["with staff"] / totals["troubled"] >= 0.95
