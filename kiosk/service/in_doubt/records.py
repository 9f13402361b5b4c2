"""Reads the library system's records for what they show of an entry."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum, auto

from kiosk.circulation.model.copying import replace
from kiosk.journal import Entry, Kind, Private, Problem
from kiosk.service.in_doubt import doubt, hold_records
from sip_client import (
    Alert,
    CheckinResult,
    CirculationStatus,
    Item,
    ItemList,
    LibraryDate,
    LoanResult,
    NotAllowed,
    Outcome,
    OutcomeUnknown,
    SipClient,
    SipError,
    Unreachable,
    is_same_barcode,
    may_be_same_barcode,
)

Result = LoanResult | CheckinResult

LONGEST_TIME_TO_ACT = doubt.WATCH
_IN_THE_LIBRARY = {
    CirculationStatus.AVAILABLE,
    CirculationStatus.AWAITING_SHELVING,
    CirculationStatus.ON_HOLD_SHELF,
    CirculationStatus.IN_TRANSIT,
    CirculationStatus.IN_PROCESS,
    CirculationStatus.LIBRARY_USE_ONLY,
}
_ON_LOAN = {
    CirculationStatus.ON_LOAN,
    CirculationStatus.ON_LOAN_NO_RECALL,
    CirculationStatus.RECALLED,
}


class Verdict(StrEnum):
    """What the records show of an entry now. A request on its way can change any "did not"."""

    HAPPENED = auto()
    DID_NOT = auto()
    DID_NOT_BUT_MAY_BE_OUT = auto()
    """This patron does not have the item, and nothing shows whether someone else does."""
    ON_LOAN_TO_OTHER = auto()
    CANNOT_TELL = auto()


@dataclass(frozen=True)
class Finding:
    """A verdict on an entry, with the item's record and the due date that it rests on."""

    verdict: Verdict
    record: Item | None = None
    due: LibraryDate | None = None

    @property
    def records(self) -> doubt.Records:
        if self.verdict is Verdict.CANNOT_TELL:
            return doubt.Records.UNCLEAR
        return doubt.Records.DONE if self.verdict is Verdict.HAPPENED else doubt.Records.NOT_DONE

    @property
    def title(self) -> str | None:
        return self.record.title if self.record else None

    def costs(self, loan: Entry) -> bool:
        fee = self.record.fee if self.record else None
        return loan.accept_fee or bool(fee and fee.amount)

    def is_free(self, loan: Entry) -> bool:
        """Whether the loan is not on record, and would cost nothing as far as anything shows."""
        return self.records is doubt.Records.NOT_DONE and not (self.costs(loan) or loan.overridden)

    def why_unsettled(self, entry: Entry) -> Problem:
        lent_again = self.verdict is Verdict.CANNOT_TELL and is_on_loan(self.record)
        return (
            Problem.MAY_END_A_LOAN if entry.kind is Kind.CHECKIN and lent_again else Problem.UNKNOWN
        )

    def as_reply(self, kind: Kind) -> Outcome:
        """Like `as_result`, but it takes a hold too."""
        return hold_records.as_reply(self.title) if kind.is_hold else self.as_result(kind)

    def as_result(self, kind: Kind) -> Result:
        """What the lost reply would have said, as far as the records show it."""
        title = self.title
        media_type = self.record.media_type if self.record else None
        if kind is not Kind.CHECKIN:
            renewed = kind is Kind.RENEW
            return LoanResult(
                ok=True,
                title=title,
                due=self.due,
                renewed=renewed,
                unlock=not renewed,
                media_type=media_type,
            )
        waited_for = self.record is not None and (
            self.record.status is not CirculationStatus.AVAILABLE or bool(self.record.holds)
        )
        alert = Alert.OTHER if waited_for else None
        return CheckinResult(ok=True, title=title, alert=alert, secure=True, media_type=media_type)


def time_to_act(lost: OutcomeUnknown) -> timedelta:  # noqa: ARG001
    """For how long a server is watched. Only programs written for an earlier release call it."""
    return LONGEST_TIME_TO_ACT


def is_unrouted(record: Item | None, branch: str | None) -> bool:
    """Whether a returned item, whose reply was lost, may have to go to another branch."""
    home = (record.permanent_location or record.owner) if record else None
    return not (home and branch and home.casefold() == branch.casefold())


def is_in_the_library(record: Item | None) -> bool:
    return record is not None and record.status in _IN_THE_LIBRARY


def is_on_loan(record: Item | None) -> bool:
    if record is None or is_in_the_library(record):
        return False
    return record.status in _ON_LOAN or record.due is not None


def look_up(client: SipClient, item: str) -> Item | None:
    """Asks for an item's record. None if the server takes no questions about items."""
    with suppress(NotAllowed):
        return client.item(item)
    return None


def with_due_date_before(client: SipClient, entry: Entry) -> Entry:
    """Adds the item's present due date, which shows what became of a lost renewal or return."""
    try:
        record = look_up(client, entry.item) if entry.item else None
    except Unreachable:
        raise
    except SipError:
        record = None  # A lost reply would then go to staff.
    return replace(entry, due=record.due.moment if record and record.due else None)


def find_out(client: SipClient, entry: Entry, who: Private) -> Finding:
    """Reads the library system's records to see whether an entry has taken effect."""
    if not entry.item:
        return Finding(Verdict.CANNOT_TELL)
    if entry.kind.is_hold:
        return Finding(_of_hold(client, entry, who))
    record = look_up(client, entry.item)
    if entry.kind is Kind.CHECKOUT:
        return _of_loan(client, entry, who, record)
    if record is None:
        return Finding(Verdict.CANNOT_TELL)
    if entry.kind is Kind.CHECKIN:
        return Finding(_of_return(entry, record), record, record.due)
    return Finding(_of_renewal(client, entry, who, record), record, record.due)


def _of_loan(client: SipClient, entry: Entry, who: Private, record: Item | None) -> Finding:
    if is_in_the_library(record):
        return Finding(Verdict.DID_NOT, record)
    has_it, due = patron_has(client, entry, who, record)
    if has_it:
        return Finding(Verdict.HAPPENED, record, due or (record.due if record else None))
    if has_it is None and (record is None or record.known):
        return Finding(Verdict.CANNOT_TELL, record)
    elsewhere = is_on_loan(record)
    return Finding(
        Verdict.ON_LOAN_TO_OTHER if elsewhere else Verdict.DID_NOT_BUT_MAY_BE_OUT, record
    )


def patron_has(
    client: SipClient, entry: Entry, who: Private, record: Item | None
) -> tuple[bool | None, LibraryDate | None]:
    """Whether the item is among the patron's loans, and its due date there."""
    try:
        patron = client.patron_list(who.card or "", ItemList.LOANS, pin=who.pin)
    except NotAllowed:
        return None, None
    title = record.title if record and is_on_loan(record) else None
    for loan in patron.entries:
        # A one-word title passes for a barcode, so each entry is tried as both.
        listed_as = loan.item or loan.title or ""
        if _is_listed_as(listed_as, entry.item, record):
            return True, loan.due
        if title and listed_as == title:
            # It may be another copy, so it counts only for a request that has been sent.
            return (True, loan.due) if entry.may_have_been_sent else (None, None)
    whole = len(patron.entries) >= (patron.counts[ItemList.LOANS] or 0)
    comparable = title is not None or all(loan.item for loan in patron.entries)
    return (False if patron.admitted(pin_required=False) and whole and comparable else None), None


def _is_listed_as(listed: str, item: str, record: Item | None) -> bool:
    """Whether a listed barcode is this item's, by the server's spelling if its record gives one."""
    if record and record.barcode and record.barcode != item:
        return is_same_barcode(listed, record.barcode) or is_same_barcode(listed, item)
    return may_be_same_barcode(listed, item)


def is_still_lent_as(
    client: SipClient, loan: Entry, borrower: Private, record: Item | None
) -> bool:
    """Whether a loan or a renewal that was made here still stands as it was made."""
    due = record.due.day if record and record.due and is_on_loan(record) else None
    if due is None or loan.recorded_due is None or not borrower.card:
        return False
    return due == loan.recorded_due.date() and bool(patron_has(client, loan, borrower, record)[0])


def _of_return(entry: Entry, record: Item) -> Verdict:
    if is_in_the_library(record):
        return Verdict.HAPPENED
    if not record.known:
        return Verdict.DID_NOT
    # An item that is on loan may have been returned and lent again.
    due = record.due if is_on_loan(record) else None
    as_before = due is not None and entry.due is not None and due.moment == entry.due
    overdue_then = due is not None and due.day is not None and due.day < entry.at.date()
    return Verdict.DID_NOT if as_before or overdue_then else Verdict.CANNOT_TELL


def _of_hold(client: SipClient, entry: Entry, who: Private) -> Verdict:
    if entry.kind is Kind.CHANGE_HOLD:
        return Verdict.CANNOT_TELL
    match = hold_records.find(client, who, entry.item, entry.title)
    if match is None or (match is hold_records.Match.TITLE and entry.despite_same_title):
        return Verdict.CANNOT_TELL
    held = match is not hold_records.Match.NONE
    return Verdict.HAPPENED if held is (entry.kind is Kind.PLACE_HOLD) else Verdict.DID_NOT


def _of_renewal(client: SipClient, entry: Entry, who: Private, record: Item) -> Verdict:
    now_due = record.due.moment if record.due else None
    if record.due is None or now_due is None or entry.due is None or now_due < entry.due:
        return Verdict.CANNOT_TELL
    if now_due == entry.due or (record.due.at is None and record.due.day == entry.due.date()):
        return Verdict.CANNOT_TELL  # At the end of a term, a renewal leaves the date as it is.
    has_it, _ = patron_has(client, entry, who, record)  # The date may be the next borrower's.
    return Verdict.CANNOT_TELL if has_it is False else Verdict.HAPPENED
