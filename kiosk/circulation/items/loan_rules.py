"""What checkouts and renewals have in common: the request, the fee, and the row for the reply.

A fee is accepted in two steps. The first request is sent without consent, and a reply that asks for
a fee puts it on the row. If the patron accepts, that row is sent again, which gives the consent.
"""

from kiosk.circulation.items.rows import Rows, after_failure
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.copying import replace
from kiosk.circulation.model.privacy import naming_nobody, remarks_for_patrons
from kiosk.circulation.model.view import Row, RowState
from kiosk.circulation.patron.session import Session
from kiosk.circulation.ports.library import ProvisionalLoan, TransactionRequest
from sip_client import LoanResult


def with_patron_and_consent(
    request: TransactionRequest, row: Row, session: Session
) -> TransactionRequest:
    """Adds the patron to a request. A row that carries a fee is one whose fee was accepted."""
    return replace(
        request, card=session.card, pin=session.pin, accept_fee=bool(row.fee), due_before=row.due
    )


def answer_fee(rows: Rows, key: str, *, accepted: bool) -> Row | None:
    """Takes the patron's answer about a fee, and returns the row to send again if it is yes."""
    row = rows.by_key.get(key)
    if row is None or row.state is not RowState.FEE_ASKED:
        return None
    if accepted:
        return row
    rows.put(replace(row, state=RowState.FEE_DECLINED, fee=None, messages=()))
    rows.outcomes.count(RowState.FEE_DECLINED)
    return None


def row_after(row: Row, reply: LoanResult | Failure) -> Row:
    """The row as it is shown after the reply to a checkout or a renewal."""
    if not isinstance(reply, LoanResult):
        return after_failure(row, reply)
    asks = reply.fee_consent_needed
    state = RowState.DONE if reply.ok else RowState.FEE_ASKED if asks else RowState.REFUSED
    return replace(
        row,
        state=state,
        title=reply.title or row.title,
        due=reply.due if reply.ok else row.due,
        renewed=reply.renewed,
        provisional=isinstance(reply, ProvisionalLoan),
        reference=reply.reference if isinstance(reply, ProvisionalLoan) else None,
        sequence=reply.sequence,
        fee=None if state is RowState.REFUSED else reply.fee or row.fee,
        reason=None if asks else reply.reason,
        messages=remarks_for_patrons(reply),
        print_lines=naming_nobody(reply.print_lines),
    )
