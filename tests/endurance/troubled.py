"""Counts the transactions that met trouble, and those of them that needed staff."""

from collections import Counter, defaultdict

from sip_client.wire import Code, Tag
from tests.endurance.plan import DEATHS
from tests.endurance.server import EVERY_LOAN, MISHAPS

ANY, LINE_ALONE, UNSETTLED = "any", "line alone", "unsettled"
# With any other problem the kiosk knows what happened, and staff have an item to see to.
_OUTCOME_NOT_KNOWN = {
    *("unknown", "may_end_a_loan", "contradicted", "keeps_failing", "perhaps_undone"),
    *("charge_unknown", "reversal_unknown", "credit_unknown"),
}
_OFFLINE, _OTHER = "offline", "other"


class Troubled:
    """A transaction is troubled if it was taken offline, or a fault struck while it was under way.

    One that needed staff is always counted, so a trouble that went unseen lowers the share.
    """

    def __init__(self, journal):
        self._journal = journal
        self._faults = defaultdict(set)
        """By table and number."""
        self.with_staff = {}
        """The problem of each that ever went to staff, who have since dismissed it."""
        self.causes = Counter()
        """Of those whose outcome the kiosk could not settle: (what, problem, faults)."""

    def note_request(self, fault, change):
        """On the server's thread, as the request arrives."""
        if change.code == Code.FEE_PAID:
            query = "SELECT max(id) FROM payments WHERE stage = 'crediting'"
            self._faults["payments", self._journal.rows(query)[0][0]].add(fault)
            return
        query = "SELECT max(id) FROM entries WHERE stage = 'sent' AND item = ?"
        [(number,)] = self._journal.rows(query, change.get(Tag.ITEM) or EVERY_LOAN)
        self._faults["entries", number].add(fault)

    def note_charge(self, fault):
        self._faults["payments", self._journal.last("payments")].add(fault)

    def note_death(self, fault):
        for change in self._journal.under_way():
            self._faults[change].add(fault)

    def note_those_with_staff(self):
        for change, problem in self._journal.with_staff().items():
            if change not in self.with_staff and problem in _OUTCOME_NOT_KNOWN:
                self.causes[self._name_of(*change), problem, self._cause_of(change)] += 1
            self.with_staff.setdefault(change, problem)

    def count(self):
        """Returns the troubled, and those with staff: in all, and by each kind of trouble."""
        troubled, with_staff = Counter(), Counter()
        for table, number, offline in self._journal.rows(
            "SELECT 'entries', id, offline FROM entries "
            "UNION ALL SELECT 'payments', id, FALSE FROM payments"
        ):
            faults = self._faults.get((table, number), set())
            problem = self.with_staff.get((table, number))
            needed_staff = problem is not None
            if not (faults or offline or needed_staff):
                continue
            kinds = [ANY, *(faults or [_OFFLINE if offline else _OTHER])]
            if faults and faults <= MISHAPS.keys():
                kinds.append(LINE_ALONE)
            troubled.update(kinds)
            with_staff.update(kinds if needed_staff else ())
            with_staff[UNSETTLED] += needed_staff and problem in _OUTCOME_NOT_KNOWN
        return troubled, with_staff

    def _name_of(self, table, number):
        if table == "payments":
            return "payment"
        entry = self._journal.row(table, number)
        return entry["kind"] if entry["item"] else "renew all"

    def _cause_of(self, change):
        faults = self._faults.get(change, set())
        return "+".join(sorted(faults & {*MISHAPS, *DEATHS} or faults)) or _OTHER
