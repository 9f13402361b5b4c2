"""What becomes of a loan whose item was never unlocked, or a return that was never secured."""

import logging
from contextlib import suppress
from dataclasses import replace
from datetime import datetime

from kiosk.circulation.library import Undoing, Unfinished
from kiosk.journal import Entry, Kind, Problem, Stage
from kiosk.journal.entries import Entries
from kiosk.journal.entry import Outcome
from kiosk.service.doubt import WATCH
from kiosk.service.link import Link
from kiosk.service.settling import is_in_the_library, is_on_loan, look_up
from sip_client import OutcomeUnknown, SipError

log = logging.getLogger(__name__)

_PROBLEMS = {
    Undoing.DONE: Problem.UNDONE,
    Undoing.NOT_DONE: Problem.SECURITY_UNCHANGED,
    Undoing.UNKNOWN: Problem.PERHAPS_UNDONE,
}


def give_up(
    entries: Entries, link: Link, unfinished: Unfinished, now: datetime | None = None
) -> Undoing:
    entries.catch_up()
    entry = entries.latest(unfinished.item)
    if entry is None or entry.stage is Stage.ATTENTION:
        return Undoing.NOT_DONE
    log.warning("Entry %d needs attention: its item's security was not changed", entry.id)
    if entry.stage is not Stage.DONE:
        # It must still be forwarded, and goes to staff after that.
        entries.save(replace(entry, problem=Problem.SECURITY_UNCHANGED, unclaimed=False))
        return Undoing.NOT_DONE
    entry, undoing = replace(entry, stage=Stage.ATTENTION, unclaimed=False), Undoing.NOT_DONE
    # The item's last entry may be a renewal, made in the account since.
    can_be_undone = entry.kind in (Kind.CHECKOUT, Kind.CHECKIN) and not entry.offline
    if unfinished.may_undo and can_be_undone and entry.outcome is Outcome.ACCEPTED:
        entries.save(replace(entry, problem=Problem.PERHAPS_UNDONE))
        undoing = _undo(link, entry, unfinished)
    if undoing is Undoing.UNKNOWN and now is not None:
        # The undo may still arrive, and must not take back the item's next transaction.
        entry = replace(entry, holds_item=True, recheck_at=now + WATCH)
    entries.write_now_or_later(lambda: entries.save(replace(entry, problem=_PROBLEMS[undoing])))
    return undoing


def _undo(link: Link, entry: Entry, unfinished: Unfinished) -> Undoing:
    """The client sends nothing to a server that would take this for a real return or loan."""
    item, card, reference = entry.item, unfinished.borrower, unfinished.reference
    try:
        with link.client() as client:
            if entry.kind is Kind.CHECKOUT:
                outcome = client.undo_checkout(card or "", item, reference=reference)
            else:
                outcome = client.undo_checkin(item, card=card, reference=reference)
    except OutcomeUnknown:
        return _ask(link, entry)
    except SipError:
        return Undoing.NOT_DONE
    return Undoing.DONE if outcome.ok else Undoing.NOT_DONE


def _ask(link: Link, entry: Entry) -> Undoing:
    as_it_was = is_in_the_library if entry.kind is Kind.CHECKOUT else is_on_loan
    with suppress(SipError), link.client() as client:
        if as_it_was(look_up(client, entry.item)):
            return Undoing.DONE
    return Undoing.UNKNOWN
