"""Tells why: from an error code where there is a telling one, or else from the server's words."""

import re
from collections.abc import Iterable, Iterator

from sip_client.model.codes import ErrorCode, PatronFlag, Reason

# The first match wins, so the specific comes before the general.
_WORDING = (
    (Reason.NOT_ON_LOAN, r"not (currently )?(checked out|on loan|issued|charged)|no open loan"),
    (Reason.RESERVED, r"reserved|on reserve\b|\bon hold|hold shelf|has (a )?holds?|requested by"),
    (Reason.RECALLED, r"recalled"),
    (Reason.ON_LOAN_TO_OTHER, r"(out|loan|issued|charged) (to|by) (another|a different|someone)"),
    (Reason.ALREADY_ON_LOAN, r"already (checked out|on loan|issued|charged) to you"),
    (Reason.TOO_EARLY, r"too (soon|early)"),
    (Reason.RENEWAL_LIMIT, r"(no more|max\w*( number of)?|too many) renewals|renewal limit"),
    (
        Reason.UNKNOWN_ITEM,
        r"(invalid|unknown) (item|barcode)|no item|(item|copy)\b.*not (found|exist)",
    ),
    (
        Reason.NOT_FOR_LOAN,
        r"not for loan|not loanable|non.?circulating|not circulate"
        r"|\breference(?! (desk|librarian|staff|number))",
    ),
    (Reason.AGE_RESTRICTED, r"\bage restrict"),
    (Reason.CARD_EXPIRED, r"expired"),
    (Reason.CARD_LOST, r"card (\w+ ){0,3}lost|lost card"),
    (
        Reason.FEES_OWED,
        r"\b(fines|owes?|debt|outstanding)\b|(unpaid|excessive) fee|fee limit|fees are over",
    ),
    (Reason.OVERDUE_ITEMS, r"(too many|patron has|you have) overdue|overdues\b"),
    (Reason.LOAN_LIMIT, r"too many|(loan|checkout|item) limit|max\w* (\w+ ){0,2}(items|loans)"),
    (Reason.BLOCKED, r"blocked|barred|suspended|invalid patron"),
)
_LONGEST_READ = 1000
_ASKS_FOR_FEE = (
    r"\b(rental|hire|loan|hold|reservation|service) (fee|charge)\b|\bwill (owe|be charged|cost)"
    r"|\b(fee|charge) (of \S+ )?(is |must be )?(required|applies|acknowledg|accept)"
    r"|\b(accept|acknowledge|agree to) (\w+ )?(fee|charge)"
)
# A request for a fee can well say "owe", "reference" or "blocked" in passing.
_SAID_IN_PASSING = {Reason.FEES_OWED, Reason.NOT_FOR_LOAN, Reason.BLOCKED}

_CODES: dict[str, Reason] = {
    ErrorCode.UNKNOWN_PATRON: Reason.BLOCKED,
    ErrorCode.RENEWAL_LIMIT: Reason.RENEWAL_LIMIT,
    ErrorCode.LOAN_LIMIT: Reason.LOAN_LIMIT,
    ErrorCode.UNKNOWN_ITEM: Reason.UNKNOWN_ITEM,
    ErrorCode.NOT_ON_LOAN_TO_PATRON: Reason.NOT_ON_LOAN,
    ErrorCode.ITEM_RECALLED: Reason.RECALLED,
    ErrorCode.NOTHING_TO_RENEW: Reason.NOT_ON_LOAN,
    ErrorCode.RENEWAL_BY_CHECKOUT_NOT_ALLOWED: Reason.ALREADY_ON_LOAN,
}
_BLOCKS = (
    (PatronFlag.CARD_LOST, Reason.CARD_LOST),
    (PatronFlag.EXCESSIVE_FINES, Reason.FEES_OWED),
    (PatronFlag.EXCESSIVE_FEES, Reason.FEES_OWED),
    (PatronFlag.TOO_MANY_BILLED, Reason.FEES_OWED),
    (PatronFlag.TOO_MANY_OVERDUE, Reason.OVERDUE_ITEMS),
    (PatronFlag.RECALL_OVERDUE, Reason.OVERDUE_ITEMS),
    (PatronFlag.TOO_MANY_LOANS, Reason.LOAN_LIMIT),
)


def refusal_reason(messages: Iterable[str], errors: Iterable[str] = ()) -> Reason:
    if coded := next((_CODES[error] for error in errors if error in _CODES), None):
        return coded
    return next(_reasons_in(_plain(messages)), Reason.OTHER)


def asks_for_fee(messages: Iterable[str], errors: Iterable[str]) -> bool:
    """Whether a refusal's words are about this transaction's fee, and nothing else in earnest."""
    text = _plain(messages)
    in_earnest = set(_reasons_in(text)) - _SAID_IN_PASSING
    coded = any(error in _CODES for error in errors)
    return bool(re.search(_ASKS_FOR_FEE, text)) and not in_earnest and not coded


def block_reason(flags: frozenset[PatronFlag], messages: Iterable[str]) -> Reason | None:
    """Why a patron may not borrow, or None. Other flags are set on healthy accounts too."""
    if not flags & {PatronFlag.BORROWING_DENIED, PatronFlag.CARD_LOST}:
        return None
    # FOLIO sets all fourteen flags for any block, and then none of them tells why.
    if len(flags) < len(PatronFlag):
        for flag, reason in _BLOCKS:
            if flag in flags:
                return reason
    said = refusal_reason(messages)
    return said if said.is_about_the_patron else Reason.BLOCKED


def _reasons_in(text: str) -> Iterator[Reason]:
    return (reason for reason, words in _WORDING if re.search(words, text))


def _plain(messages: Iterable[str]) -> str:
    return " ".join(messages)[:_LONGEST_READ].lower().replace("_", " ")
