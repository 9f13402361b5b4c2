"""Checks again what was settled without proof, once a late request has had time to arrive."""

import logging
from dataclasses import replace

from kiosk.journal import Entry, Kind, Private, Problem, Stage
from kiosk.journal.entries import Entries
from kiosk.journal.entry import Outcome
from kiosk.service.filing import Filer
from kiosk.service.settling import Verdict, find_out, is_on_loan, look_up, patron_has
from sip_client import SipClient, SipError, Unreachable

log = logging.getLogger(__name__)


def recheck(client: SipClient, entries: Entries, filer: Filer, entry: Entry) -> None:
    """Raises `Unreachable`, with the check still to be made."""
    who, problem = entries.private(entry), None
    # Once the item has changed hands here again, the records no longer speak of this entry.
    renewed = entry.outcome is Outcome.ACCEPTED and entries.has_renewed_all_since(entry)
    if entry.stage is Stage.DONE and not (renewed or entries.is_overtaken(entry)):
        try:
            problem = _contradiction(client, entry, who)
        except Unreachable:
            raise
        except SipError as error:
            log.warning("Entry %d could not be checked again: %s", entry.id, error)
    checked = replace(entry, recheck_at=None)
    if problem:
        filer.hand_to_staff(checked, who, problem)
    else:
        entries.save(checked)


def _contradiction(client: SipClient, entry: Entry, who: Private) -> Problem | None:
    if entry.outcome is Outcome.NOT_DONE:
        arrived = find_out(client, entry, who).verdict is Verdict.HAPPENED
        return Problem.LEFT_BEHIND if arrived else None
    if entry.outcome is not Outcome.ACCEPTED or entry.kind.is_hold:
        return None
    record = look_up(client, entry.item)
    if record is None or record.due is None or record.due.day is None or not is_on_loan(record):
        return None
    if entry.kind is Kind.CHECKIN:
        still_out = entry.due is not None and record.due.moment == entry.due
        return Problem.CONTRADICTED if still_out else None
    # By the day, since a reply and a record need not give the same time.
    moved = entry.recorded_due is not None and record.due.day != entry.recorded_due.date()
    return Problem.CONTRADICTED if moved and patron_has(client, entry, who, record)[0] else None
