"""Holds what patrons were shown against what the library system and the devices really did.

It shares no code with the kiosk's journal, whose file it reads for itself.
"""

import re
import sqlite3
from collections import Counter, defaultdict
from contextlib import closing
from dataclasses import dataclass

from kiosk.circulation.view import Lock, Row, RowState, Transaction
from tests.endurance.world import REFUSABLE

_DEEDS = {Transaction.LOAN: "lend", Transaction.RETURN: "return", Transaction.RENEWAL: "renew"}
_NOT_IN_THE_RECORDS = {"refused", "on_loan_to_other", "unknown", "keeps_failing"}
_TAKEN_BACK = {"undone", "perhaps_undone"}
_IN_DOUBT = (RowState.PENDING, RowState.UNKNOWN)


@dataclass(frozen=True)
class Told:
    visit: int
    card: str
    row: Row
    entries: range
    """The numbers of the journal's entries that were made during the visit."""

    @property
    def deed(self):
        deed = _DEEDS[self.row.transaction]
        return _written(deed, None if deed == "return" else self.card)

    def __str__(self):
        row = self.row
        offline = " offline" if row.provisional else ""
        return f"visit {self.visit}: {self.deed} shown as {row.reason or row.state}{offline}"


class Oracle:
    def __init__(self, world):
        self.complaints = []
        self.counts = Counter()
        self.holders = world.tidy_up()
        """Who has each item, by what they were told. One in doubt is left out until the audit."""
        self._world = world
        self._told = defaultdict(list)
        self._payments = {}
        self._borrowers = {}
        self._last_entry = self._last_payment = self._charges_seen = self._visit = 0
        world.on_unlock = self._judge_unlock
        world.library.on_loan_undone = self._judge_undoing

    def complain(self, check, what):
        self.complaints.append((check, f"{self._world.branch.name}, visit {self._visit}: {what}"))

    def begin(self, visit):
        self._visit = visit.number

    def note_handed_in(self, items, borrower):
        self._borrowers |= dict.fromkeys(items, (borrower, self._last_entry))

    def note_payment(self, amount, ending):
        self._payments[amount] = ending

    def note_shown(self, card, rows):
        """At the end of a visit."""
        first, self._last_entry = self._last_entry, self._value("SELECT max(id) FROM entries") or 0
        for item, row in rows.items():
            self._told[item].append(
                Told(self._visit, card, row, range(first + 1, self._last_entry + 1))
            )
            self._follow(item, card, row)
            self.counts["offline"] += row.provisional
            self.counts["in doubt"] += row.state in _IN_DOUBT
            self.counts["refused"] += row.state is RowState.REFUSED

    def is_anything_waiting(self):
        return self._value(
            "SELECT 1 FROM entries WHERE stage IN ('queued', 'sent') "
            "UNION SELECT 1 FROM payments WHERE stage NOT IN ('done', 'attention')"
        )

    def with_staff(self):
        query = "SELECT problem FROM {} WHERE stage = 'attention'"
        rows = self._rows(f"{query.format('entries')} UNION ALL {query.format('payments')}")
        return Counter(problem for (problem,) in rows)

    def audit(self):
        """Of all that has happened since the last one. Nothing may be waiting."""
        library, done = self._world.library, defaultdict(list)
        for deed, item, card in library.deeds:
            done[item].append(_written(deed, card))
            self.counts[deed] += 1
        for item in done.keys() | self._told.keys():
            self._audit_item(item, self._told[item], done[item])
        self._audit_payments()
        library.deeds.clear()
        self._told.clear()
        self.holders = self._world.tidy_up()

    def _follow(self, item, card, row):
        is_loan, tags = row.transaction is Transaction.LOAN, self._world.tags.get(item, ())
        if row.lock is Lock.VERIFIED and any(tag.secured == is_loan for tag in tags):
            self.complain("lost", f"the tags of {item} were shown as changed, and are not")
        if row.state in (RowState.REFUSED, RowState.NOT_SENT) and row.failed:
            return
        if row.failed or not row.is_done or row.security_lags or item in REFUSABLE:
            self.holders.pop(item, None)
        elif row.transaction is not Transaction.RENEWAL:
            self.holders[item] = card if is_loan else None

    def _audit_item(self, item, tellings, done):
        """What the library did must be what patrons were told, in order, with nothing added."""
        query = "SELECT id, problem FROM entries WHERE item = ? AND stage = 'attention'"
        with_staff = self._rows(query, item)
        exact, at_most, out_of_step = "", "", False
        for told in tellings:
            problems = {problem for number, problem in with_staff if number in told.entries}
            deed, row = told.deed, told.row
            if out_of_step and row.transaction is Transaction.LOAN:
                deed = f"({deed}|{_written('renew', told.card)})"
            if problems & _TAKEN_BACK:
                deed += "(undo;)" if "undone" in problems else "(undo;)?"
            unconfirmed = row.provisional or row.state in _IN_DOUBT
            excused = unconfirmed and bool(problems & _NOT_IN_THE_RECORDS)
            if row.state in (RowState.REFUSED, RowState.NOT_SENT) and row.failed:
                continue
            # After an entry that is with staff, the record may already be as this would set it.
            optional = excused or out_of_step or row.state is RowState.PENDING
            exact += f"({deed}){'?' * optional}"
            at_most += f"({deed})?"
            out_of_step |= excused
        record = "".join(done)
        if not re.fullmatch(exact, record):
            check = "lost" if re.fullmatch(at_most, record) else "twice"
            story = ", ".join(map(str, tellings))
            self.complain(check, f"the library has [{record}] for {item}, after [{story}]")

    def _audit_payments(self):
        library, charges = self._world.library, self._world.terminal.charges
        charged = Counter(c.amount for c in charges[self._charges_seen :] if not c.reversed)
        query = "SELECT amount FROM payments WHERE stage = 'attention' AND id > ?"
        with_staff = {amount for (amount,) in self._rows(query, self._last_payment)}
        for amount in charged.keys() | library.credits.keys() | self._payments.keys():
            times, ending = (charged[amount], library.credits[amount]), self._payments.get(amount)
            allowed = {"paid": [(1, 1)], "unsettled": [(0, 0), (1, 1)], None: [(0, 0), (1, 1)]}
            what = (
                f"{amount} was shown as {ending}, charged {times[0]} and credited {times[1]} times"
            )
            if max(times) > 1:
                self.complain("twice", what)
            elif times not in allowed.get(ending, [(0, 0)]) and str(amount) not in with_staff:
                self.complain("lost", what)
        self.counts["pay"] += library.credits.total()
        self._charges_seen = len(charges)
        self._last_payment = self._value("SELECT max(id) FROM payments") or 0
        self._payments.clear()
        library.credits.clear()
        for account in library.accounts.values():
            account.fees = []

    def _judge_unlock(self, item):
        """On the device's thread, before it answers the kiosk."""
        self.counts["unlock"] += 1
        card, since = self._borrowers.get(item, (None, 0))
        query = "SELECT kind, offline FROM entries WHERE item = ? AND id > ? ORDER BY id DESC"
        stored_offline = self._rows(query, item, since)[:1] == [("checkout", 1)]
        copy = self._world.library.copies.get(item)
        lent = copy is not None and copy.loan is not None and copy.loan.card == card
        if card is None or not (lent or stored_offline):
            self.complain("unlocked", f"{item} was unlocked with no loan, here or in the library")

    def _judge_undoing(self, item):
        if self._world.is_unlocked(item):
            self.complain("unlocked", f"the loan of {item} was undone after it had been unlocked")

    def _value(self, query):
        return next((row[0] for row in self._rows(query)), None)

    def _rows(self, query, *values):
        address = f"file:{self._world.data_dir / 'journal.sqlite'}?mode=ro"
        with closing(sqlite3.connect(address, uri=True)) as journal:
            return journal.execute(query, values).fetchall()


def _written(deed, card):
    return f"{deed} {card};" if card else f"{deed};"
