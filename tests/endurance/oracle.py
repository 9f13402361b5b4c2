"""Holds what patrons were shown against what the library system and the devices really did.

The journal counts only where the patron was left in doubt, and it too must agree with the library.
"""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass

from kiosk.circulation.model.view import Lock, Row, RowState, Transaction
from tests.endurance.server import EVERY_LOAN
from tests.endurance.world import REFUSABLE, RENTALS, UNCATALOGUED

_DEEDS = {Transaction.LOAN: "lend", Transaction.RETURN: "return", Transaction.RENEWAL: "renew"}
_KINDS = {"checkout": Transaction.LOAN, "checkin": Transaction.RETURN, "renew": Transaction.RENEWAL}
_PERHAPS_NOT_IN_THE_RECORDS = {
    *("refused", "on_loan_to_other", "unknown", "keeps_failing", "may_end_a_loan")
}
_TAKEN_BACK = {"undone": "undo;", "perhaps_undone": "(undo;)?"}
_IN_DOUBT = (RowState.PENDING, RowState.UNKNOWN)
_NOT_DONE = (RowState.REFUSED, RowState.NOT_SENT, RowState.FEE_ASKED, RowState.FEE_DECLINED)


@dataclass(frozen=True)
class Told:
    visit: int
    card: str
    row: Row
    entries: range
    """The numbers of the journal's entries that were made during the visit."""
    unlocked: bool
    loan_requests: int
    """How many the server had had for the item, when the visit ended."""
    cut_short: bool
    """The kiosk was killed, so whatever has no entry by now must not have been sent."""

    @property
    def is_not_done(self):
        return _is_not_done(self.row)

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
        self.credited = set()
        """The amounts that the last audit found the library to have credited."""
        self._journal = world.journal
        self._world = world
        self._fees_accepted = Counter()
        self._unlocked = set()
        self._came_unlocked = set()
        """Never secured after a return in doubt, and not unlocked by the kiosk since."""
        self._renewing_at_once = None
        self._told = defaultdict(list)
        self._payments = {}
        self._borrowers = {}
        self._last_entry = self._last_payment = self._visit = 0
        world.on_unlock = self._judge_unlock
        world.library.on_loan_undone = self._judge_undoing

    def complain(self, check, what):
        self.complaints.append((check, f"{self._world.branch.name}, visit {self._visit}: {what}"))

    def begin(self, visit):
        self._visit, self._renewing_at_once = visit.number, None
        self._unlocked.clear()

    def note_fee_accepted(self, card, item):
        self._fees_accepted[card, item] += 1

    def note_renewing_at_once(self, state):
        """The single message is judged as one renewal, whichever loans it finds."""
        self._renewing_at_once = Row(key="", transaction=Transaction.RENEWAL, state=state)

    def note_handed_in(self, items, borrower):
        self._borrowers |= dict.fromkeys(items, (borrower, self._last_entry))
        self._came_unlocked -= set(items)
        self._came_unlocked |= set(filter(self._world.is_unlocked, items if borrower else ()))

    def note_payment(self, amount, ending):
        self._payments[amount] = ending

    def note_shown(self, card, rows, *, cut_short):
        """At the end of a visit."""
        first, self._last_entry = self._last_entry, self._journal.last("entries")
        entries = range(first + 1, self._last_entry + 1)
        if self._renewing_at_once:
            rows = {card: self._renewing_at_once}
        elif cut_short:
            rows |= self._not_yet_shown(rows, entries)
        for item, row in rows.items():
            requests = self._world.server.loan_requests[item]
            told = Told(
                self._visit, card, row, entries, item in self._unlocked, requests, cut_short
            )
            self._told[item].append(told)
            self._follow(item, told)
            self.counts["offline"] += row.provisional
            self.counts["in doubt"] += row.state in _IN_DOUBT
            self.counts["refused"] += row.state is RowState.REFUSED

    def audit(self):
        """Of all that has happened since the last one. Nothing may be waiting."""
        library, done = self._world.library, defaultdict(list)
        for deed, item, card in library.deeds:
            done[item or card].append(_written(deed, card))
            self.counts[deed] += 1
            self.counts["at once"] += item == EVERY_LOAN
        for item in done.keys() | self._told.keys():
            self._audit_item(item, self._told[item], "".join(done[item]))
        self._audit_rentals()
        self._audit_payments()
        self._begin_afresh()

    def audit_remedies(self, sent_again):
        """After staff have had these entries sent again, and have decided about all held money."""
        library = self._world.library
        allowed = Counter(entry["item"] for entry in sent_again)
        for item in Counter(item for _, item, _ in library.deeds) - allowed:
            self.complain(
                "twice", f"staff had {item} sent again, and the library has {library.deeds}"
            )
        self.counts["sent again"] += len(library.deeds)
        if library.credits:
            self.complain(
                "twice", f"staff had money held or released, and {library.credits} was paid"
            )
        for amount, (is_held, is_taken) in self._world.terminal.fate_of_holds().items():
            if is_held or is_taken != (amount in self.credited):
                what = f"{amount} is held: {is_held}, taken: {is_taken}, credited: {self.credited}"
                self.complain("lost", what)
        library.rentals.clear()
        self._begin_afresh()

    def _begin_afresh(self):
        library = self._world.library
        for account in library.accounts.values():
            account.fees = []
        library.deeds.clear()
        self._told.clear()
        self._world.server.late_items.clear()
        self.holders = self._world.tidy_up()

    def _not_yet_shown(self, rows, entries):
        """A request can leave just before its row is shown, and the kiosk be killed in between."""
        return {
            item: Row(key="", item=item, transaction=_KINDS[kind])
            for item, kind in self._journal.last_kinds(entries).items()
            if item in self._world.library.copies and (item not in rows or _is_not_done(rows[item]))
        }

    def _follow(self, item, told):
        row, tags = told.row, self._world.tags.get(item, ())
        is_loan = row.transaction is Transaction.LOAN
        if row.lock is Lock.VERIFIED and any(tag.secured == is_loan for tag in tags):
            self.complain("lost", f"the tags of {item} were shown as changed, and are not")
        if told.is_not_done:
            return
        if row.transaction is Transaction.RETURN and row.state is RowState.UNKNOWN and not row.lock:
            self.holders[item] = None  # It has been left here, and somebody else may pick it up.
        elif row.failed or not row.is_done or row.security_lags or item in REFUSABLE:
            self.holders.pop(item, None)
        elif row.transaction is not Transaction.RENEWAL:
            self.holders[item] = told.card if is_loan else None

    def _audit_item(self, item, tellings, record):
        """What the library did must be what patrons were told, in order, with nothing added."""
        exact, at_most, out_of_step = "", "", False
        for number, told in enumerate(tellings):
            if told.is_not_done:
                continue
            entry = self._journal.entry(told.row.item or EVERY_LOAN, told.entries)
            if entry is None and item == UNCATALOGUED and told.row.state in _IN_DOUBT:
                continue  # Its entry is masked once the library has said that it is no item.
            if entry is None and told.cut_short and told.row.state is RowState.PENDING:
                at_most += f"({self._pattern(told, entry, number, out_of_step=False)})?"
                continue  # If the library has it, it was sent before it was on disk.
            stands = _stands(told.row, entry)
            deed = self._pattern(told, entry, number, out_of_step=out_of_step)
            if stands is not False:
                # After one that does not stand, the record may already be as this would set it.
                exact += f"({deed}){'?' * (out_of_step or stands is None)}"
            elif told.row.transaction is Transaction.RETURN:
                exact += "(shelve;)?"
            at_most += f"({deed})?" if stands is not False else "(shelve;)?"
            out_of_step |= not stands and told.row.transaction is not Transaction.RENEWAL
            if told.row.transaction is Transaction.LOAN and told.row.state in _IN_DOUBT and entry:
                self._audit_loan_in_doubt(item, told, entry)
        if match := re.fullmatch(exact, record):
            repeats = (name for name, found in match.groupdict().items() if found)
            self.counts.update(f"repeated {name.partition('_')[0]}" for name in repeats)
        else:
            check = "lost" if re.fullmatch(at_most, record) else "twice"
            story = ", ".join(map(str, tellings))
            what = f"the library has [{record}] for {item}, after [{story}]"
            self.complain(check, f"{what}. The journal ends with {self._journal.latest(item)}")

    def _pattern(self, told, entry, number, *, out_of_step):
        """Matches what the library may have done for one row, with a harmless repeat named."""
        row, deed, renewal = told.row, told.deed, _written("renew", told.card)
        was_late = row.item in self._world.server.late_items
        if row.transaction is Transaction.RETURN:
            deed = "(return;|shelve;)" + f"(?P<return_{number}>shelve;)??" * was_late
        elif row.transaction is Transaction.LOAN:
            deed = f"({deed}|{renewal})" if out_of_step else deed
            if was_late and entry and entry["offline"] and row.item not in RENTALS:
                deed += f"(?P<loan_{number}>{renewal})??"
        return deed + _TAKEN_BACK.get(entry and entry["problem"], "")

    def _audit_loan_in_doubt(self, item, told, entry):
        if entry["stage"] == "done" and entry["outcome"] == "accepted" and not told.unlocked:
            self.complain("locked", f"the loan of {item} stands, after [{told}]")
        is_last = told is self._told[item][-1] and told.row.state is RowState.UNKNOWN
        if is_last and self._world.server.loan_requests[item] > told.loan_requests:
            self.complain("resent", f"the loan of {item} was sent again, after [{told}]")

    def _audit_rentals(self):
        rentals = self._world.library.rentals
        for (card, item), times in Counter(rentals.values()).items():
            if times > (accepted := self._fees_accepted[card, item]):
                what = f"{card} accepted the fee for {item} {accepted} times, and has it {times}"
                self.complain("fee", what)
        self.counts["rental"] += len(rentals)
        rentals.clear()
        self._fees_accepted.clear()

    def _audit_payments(self):
        library, charged = self._world.library, Counter(self._world.terminal.new_takings())
        with_staff = self._journal.amounts_with_staff(after=self._last_payment)
        for amount in charged.keys() | library.credits.keys() | self._payments.keys():
            times, ending = (charged[amount], library.credits[amount]), self._payments.get(amount)
            allowed = {"paid": [(1, 1)], "unsettled": [(0, 0), (1, 1)], None: [(0, 0), (1, 1)]}
            what = (
                f"{amount} was shown as {ending}, charged {times[0]} and credited {times[1]} times"
            )
            if max(times) > 1:
                self.complain("twice", what)
            elif times == (0, 1):
                self.complain("reversed", what)
            elif times not in allowed.get(ending, [(0, 0)]) and amount not in with_staff:
                self.complain("lost", what)
        self.counts["pay"] += library.credits.total()
        self.credited = {amount for amount, times in library.credits.items() if times}
        self._last_payment = self._journal.last("payments")
        self._payments.clear()
        library.credits.clear()

    def _judge_unlock(self, item):
        """On the device's thread, before it answers the kiosk."""
        self.counts["unlock"] += 1
        card, since = self._borrowers.get(item, (None, 0))
        self._unlocked.add(item)
        self._came_unlocked.discard(item)
        entry = self._journal.entry(item, range(since + 1, self._journal.last("entries") + 1))
        stored_offline = entry and entry["kind"] == "checkout" and entry["offline"]
        copy = self._world.library.copies.get(item)
        lent = copy is not None and copy.loan is not None and copy.loan.card == card
        if card is None or not (lent or stored_offline):
            self.complain("unlocked", f"{item} was unlocked with no loan, here or in the library")

    def _judge_undoing(self, item):
        if self._world.is_unlocked(item) and item not in self._came_unlocked:
            self.complain("unlocked", f"the loan of {item} was undone after it had been unlocked")


def _is_not_done(row):
    return row.state in _NOT_DONE and row.failed


def _stands(row, entry):
    """Whether the library must have the transaction. None if staff have been asked to look."""
    in_doubt = row.state in _IN_DOUBT
    if entry is None:
        return None if row.state is RowState.PENDING else True
    problem = entry["problem"] if entry["stage"] == "attention" else None
    if problem == "contradicted":
        return None
    if not (in_doubt or row.provisional):
        return True
    if problem in _PERHAPS_NOT_IN_THE_RECORDS:
        return None
    ended_undone = in_doubt and not problem and entry["outcome"] in ("not_done", "refused")
    return not (ended_undone or problem == "fee_not_accepted")


def _written(deed, card):
    return f"{deed} {card};" if card else f"{deed};"
