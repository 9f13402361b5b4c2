"""Undoes or flags a loan whose item was never unlocked, or a return that was never secured."""

import logging
from contextlib import suppress
from dataclasses import replace
from datetime import datetime

from kiosk.circulation.ports.library import UnchangedSecurity, UndoResult
from kiosk.journal import Entry, Kind, Problem, Stage
from kiosk.journal.entries import Entries
from kiosk.journal.entry import Outcome
from kiosk.service.in_doubt.doubt import WATCH
from kiosk.service.in_doubt.records import is_in_the_library, is_on_loan, look_up
from kiosk.service.server_link import ServerLink
from sip_client import OutcomeUnknown, SipError

log = logging.getLogger(__name__)

_PROBLEMS = {
    UndoResult.DONE: Problem.UNDONE,
    UndoResult.NOT_DONE: Problem.SECURITY_UNCHANGED,
    UndoResult.UNKNOWN: Problem.PERHAPS_UNDONE,
}


def give_up(
    entries: Entries, link: ServerLink, unfinished: UnchangedSecurity, now: datetime | None = None
) -> UndoResult:
    """Hands the item's last entry to staff, after undoing it if that is allowed and possible."""
    entries.catch_up()
    entry = entries.latest(unfinished.item)
    if entry is None or entry.stage is Stage.ATTENTION:
        return UndoResult.NOT_DONE
    log.warning("Entry %d needs attention: its item's security was not changed", entry.id)
    if entry.stage is not Stage.DONE:
        # It must still be forwarded, and goes to staff after that.
        entries.save(replace(entry, problem=Problem.SECURITY_UNCHANGED, unclaimed=False))
        return UndoResult.NOT_DONE
    entry, undoing = replace(entry, stage=Stage.ATTENTION, unclaimed=False), UndoResult.NOT_DONE
    # The item's last entry may be a renewal, made in the account since.
    can_be_undone = entry.kind in (Kind.CHECKOUT, Kind.CHECKIN) and not entry.offline
    if unfinished.may_undo and can_be_undone and entry.outcome is Outcome.ACCEPTED:
        entries.save(replace(entry, problem=Problem.PERHAPS_UNDONE))
        undoing = _undo(link, entry, unfinished)
    if undoing is UndoResult.UNKNOWN and now is not None:
        # The undo may still arrive, and must not take back the item's next transaction.
        entry = replace(entry, holds_item=True, recheck_at=now + WATCH)
    entries.write_now_or_later(lambda: entries.save(replace(entry, problem=_PROBLEMS[undoing])))
    return undoing


def _undo(link: ServerLink, entry: Entry, unfinished: UnchangedSecurity) -> UndoResult:
    """Sends the undo. The client sends none to a server that would take it for a return or loan."""
    item, card, reference = entry.item, unfinished.borrower, unfinished.reference
    try:
        with link.client() as client:
            if entry.kind is Kind.CHECKOUT:
                outcome = client.undo_checkout(card or "", item, reference=reference)
            else:
                outcome = client.undo_checkin(item, card=card, reference=reference)
    except OutcomeUnknown:
        return _check_whether_undone(link, entry)
    except SipError:
        return UndoResult.NOT_DONE
    return UndoResult.DONE if outcome.ok else UndoResult.NOT_DONE


def _check_whether_undone(link: ServerLink, entry: Entry) -> UndoResult:
    as_it_was = is_in_the_library if entry.kind is Kind.CHECKOUT else is_on_loan
    with suppress(SipError), link.client() as client:
        if as_it_was(look_up(client, entry.item)):
            return UndoResult.DONE
    return UndoResult.UNKNOWN
