"""Counts the transactions that met trouble, and those of them that needed staff."""

from collections import Counter, defaultdict

from sip_client.wire import Code, Tag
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

    def count(self):
        """Returns the troubled, and those with staff: in all, and by each kind of trouble."""
        troubled, with_staff = Counter(), Counter()
        for table, number, stage, offline, problem in self._journal.rows(
            "SELECT 'entries', id, stage, offline, problem FROM entries "
            "UNION ALL SELECT 'payments', id, stage, FALSE, problem FROM payments"
        ):
            faults, needed_staff = self._faults.get((table, number), set()), stage == "attention"
            if not (faults or offline or needed_staff):
                continue
            kinds = [ANY, *(faults or [_OFFLINE if offline else _OTHER])]
            if faults and faults <= MISHAPS.keys():
                kinds.append(LINE_ALONE)
            troubled.update(kinds)
            with_staff.update(kinds if needed_staff else ())
            with_staff[UNSETTLED] += needed_staff and problem in _OUTCOME_NOT_KNOWN
        return troubled, with_staff
