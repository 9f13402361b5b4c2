"""Tells why a server refused or blocked, from its codes, its flags and its messages."""

import re
from collections.abc import Iterable

from sip_client.model.codes import ErrorCode, PatronFlag, Reason
from sip_client.model.money import Money
from sip_client.profiles import PROFILES, Profile
from sip_client.refusals.reading import Reading

_GENERIC = PROFILES["generic"]
_LONGEST_READ = 1000
_ASKS_FOR_FEE = (
    r"\b(rental|hire|loan|hold|reservation|service) (fee|charge)\b|\bwill (owe|be charged|cost)"
    r"|\b(fee|charge) (of \S+ )?(is |must be )?(required|applies|acknowledg|accept)"
    r"|\b(accept|acknowledge|agree to) (\w+ )?(fee|charge)"
)
# A request for a fee can well say that something is owed, for reference or blocked.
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
_BLOCKS = {
    PatronFlag.EXCESSIVE_FINES: Reason.FEES_OWED,
    PatronFlag.EXCESSIVE_FEES: Reason.FEES_OWED,
    PatronFlag.TOO_MANY_BILLED: Reason.FEES_OWED,
    PatronFlag.TOO_MANY_OVERDUE: Reason.OVERDUE_ITEMS,
    PatronFlag.RECALL_OVERDUE: Reason.OVERDUE_ITEMS,
    PatronFlag.TOO_MANY_LOANS: Reason.LOAN_LIMIT,
}
# These come first, so that nobody pays or returns something and then stays blocked.
_LIFTED_ONLY_BY_STAFF = (Reason.CARD_LOST, Reason.NO_ADDRESS, Reason.CARD_EXPIRED)


def read_messages(messages: Iterable[str], profile: Profile = _GENERIC) -> Reading:
    return Reading(messages, profile.refusals, profile.own_refusals)


def refusal_reason(
    messages: Iterable[str], errors: Iterable[str] = (), *, profile: Profile = _GENERIC
) -> Reason:
    """Why a request was refused: by the library's rows, else an error code, else the profile."""
    reading = read_messages(messages, profile)
    if reading.own:
        return reading.own[0].reason
    if coded := next((_CODES[error] for error in errors if error in _CODES), None):
        return coded
    said = [row.reason for row in reading.causes]
    # In "Patron blocked: card has expired", the second part is the one that tells why.
    telling = (reason for reason in said if reason is not Reason.BLOCKED)
    return next(telling, said[0] if said else Reason.OTHER)


def asks_for_fee(
    messages: Iterable[str], errors: Iterable[str], *, profile: Profile = _GENERIC
) -> bool:
    """Whether a refusal's words are about this transaction's fee, and nothing else in earnest."""
    messages = tuple(messages)
    reading = read_messages(messages, profile)
    in_earnest = {row.reason for row in reading.causes} - _SAID_IN_PASSING
    decided = bool(reading.own) or any(error in _CODES for error in errors)
    text = " ".join(messages)[:_LONGEST_READ].lower().replace("_", " ")
    return bool(re.search(_ASKS_FOR_FEE, text)) and not in_earnest and not decided


def block_reason(
    flags: frozenset[PatronFlag],
    messages: Iterable[str],
    *,
    profile: Profile = _GENERIC,
    balance: Money | None = None,
    fee_limit: Money | None = None,
) -> Reason | None:
    """Why a patron may not borrow, or None. Other flags are set on healthy accounts too."""
    if not flags & {PatronFlag.BORROWING_DENIED, PatronFlag.CARD_LOST}:
        return None
    reading, flags = read_messages(messages, profile), telling_flags(flags)
    own = [row.reason for row in reading.own if row.about == "patron"]
    said = [row.reason for row in reading.causes if row.about == "patron" and row.explains_a_block]
    means_lost = not (profile.lost_flag_is_vague or Reason.NO_ADDRESS in said)
    if PatronFlag.CARD_LOST in flags and means_lost:
        return Reason.CARD_LOST
    if Reason.CARD_LOST in said:
        return Reason.CARD_LOST
    if for_staff := own or [reason for reason in _LIFTED_ONLY_BY_STAFF if reason in said]:
        return for_staff[0]
    if PatronFlag.CARD_LOST in flags:
        return Reason.BLOCKED
    over = balance.amount - fee_limit.amount if balance and fee_limit and fee_limit.amount else 0
    unlikely = {Reason.BLOCKED, Reason.FEES_OWED} if over < 0 else {Reason.BLOCKED}
    reasons = [reason for flag, reason in _BLOCKS.items() if flag in flags]
    reasons += [reason for reason in said if reason not in unlikely]
    return next(iter(reasons), Reason.FEES_OWED if over > 0 else Reason.BLOCKED)


def telling_flags(flags: frozenset[PatronFlag]) -> frozenset[PatronFlag]:
    """The flags, or none if all fourteen are set, as FOLIO does for any block."""
    return flags if len(flags) < len(PatronFlag) else frozenset()
