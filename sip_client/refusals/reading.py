"""Looks a reply's screen messages up in the tables."""

import re
from collections.abc import Iterable, Sequence

from sip_client.model.codes import Reason
from sip_client.model.statements import statements_in
from sip_client.refusals.plain import plain_meaning
from sip_client.refusals.table import Refusal, comparable

_MOST_STATEMENTS = 20
_LONGEST_STATEMENT = 1000
_BETWEEN_CLAUSES = re.compile(
    r"[.!;:] |。| [-–—] |,? (?=please )|,? because (?:of )?|,? due to |[()]|(?<=\Asorry), "
)


class Reading:
    """What the tables make of one reply's messages."""

    def __init__(
        self, messages: Iterable[str], table: Sequence[Refusal], own: Sequence[Refusal] = ()
    ) -> None:
        self._meanings = {
            statement: _meanings_of(comparable(statement[:_LONGEST_STATEMENT]), table, own)
            for statement in statements_in(messages)[:_MOST_STATEMENTS]
        }
        self._matched = [row for rows in self._meanings.values() for row in rows if row]
        self.own = [row for row in self._matched if any(row is theirs for theirs in own)]
        """The library's own rows that matched."""

    @property
    def causes(self) -> list[Refusal]:
        """The rows that give a cause, the library's own first."""
        return [row for row in (*self.own, *self._matched) if row.about]

    def explained_by(self, reason: Reason | None, *, of_an_account: bool = False) -> frozenset[str]:
        """The statements that add nothing to this reason, or to an account's balance."""
        covered = {reason, Reason.OTHER}
        if reason and reason.is_about_the_patron:
            covered.add(Reason.BLOCKED)

        def adds_nothing(row: Refusal | None) -> bool:
            if row is None or row.shown:
                return False
            return row.reason in covered or (of_an_account and not row.explains_a_block)

        meanings = self._meanings.items()
        return frozenset(statement for statement, rows in meanings if all(map(adds_nothing, rows)))


def _meanings_of(
    text: str, table: Sequence[Refusal], own: Sequence[Refusal]
) -> list[Refusal | None]:
    """One row for the whole statement, or one for each clause, with None for what is not known."""
    if whole := _row_for(text, own):
        return [whole]
    clauses = [*filter(None, map(comparable, _BETWEEN_CLAUSES.split(text)))]
    whole = _row_for(text, table)
    if clauses == [text]:
        return [whole or plain_meaning(text)]
    own_rows = [_row_for(clause, own) for clause in clauses]
    rows = [row or _clause(clause, table) for row, clause in zip(own_rows, clauses, strict=True)]
    if whole is None or any(own_rows):
        return rows
    # What follows "Error with transaction:" may still tell why.
    return [whole] if whole.about else [whole, *filter(None, rows)]


def _row_for(text: str, table: Sequence[Refusal]) -> Refusal | None:
    return next((row for row in table if row.matches(text)), None)


def _clause(clause: str, table: Sequence[Refusal]) -> Refusal | None:
    """The row for one clause. One word amid others, as in "Status: overdue", is no statement."""
    if clause.isalpha() and clause != "sorry":
        return None
    return _row_for(clause, table) or plain_meaning(clause)
