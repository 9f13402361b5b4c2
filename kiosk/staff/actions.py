"""What staff can do to the journal and the library system. It runs on the library's thread.

Each action goes into the audit trail before it is done.
"""

from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from itertools import islice

from kiosk.circulation.model.privacy import masked_card
from kiosk.circulation.ports.library import StaffAuthority
from kiosk.config.model import Staff
from kiosk.journal import Entry, Kind, Private, Problem, Stage
from kiosk.journal.audit import Deed
from kiosk.journal.entry import Outcome
from kiosk.journal.staff import Admission
from kiosk.journal.usage import Usage, usage
from kiosk.service import LibraryService
from kiosk.service.in_doubt.records import is_on_loan, look_up
from kiosk.staff.view import FlaggedEntry, FlaggedPayment, Snapshot, StaffMessage
from sip_client import Feature, Item, OutcomeUnknown, SipError

Answer = tuple[StaffMessage, str]
"""A message for staff, and its detail."""

_MOST_SHOWN = 100
_DAYS_CHARTED = 14


def admit(service: LibraryService, rules: Staff, card: str, pin: str) -> str | StaffMessage:
    """Checks a card and PIN, and returns the name or why not. An unknown card is a wrong PIN."""
    name = service.store.staff.holder_of(card)
    if name is None:
        return StaffMessage.WRONG_PIN
    lock, now = timedelta(seconds=rules.lock_seconds), service.clock.now()
    admission = service.store.staff.admit(name, pin, now, rules.pin_tries, lock)
    admitted = admission is Admission.ADMITTED
    StaffActions(service, name).note(Deed.SIGN_IN if admitted else Deed.WRONG_PIN)
    if admitted:
        return name
    return StaffMessage.LOCKED if admission is Admission.LOCKED else StaffMessage.WRONG_PIN


class StaffActions:
    """The actions of one member of staff, each recorded under their name."""

    def __init__(self, service: LibraryService, name: str) -> None:
        self._service = service
        self._store = service.store
        self._name = name

    def note(self, deed: Deed, detail: str = "") -> None:
        self._store.audit.note(self._service.clock.now(), self._name, deed, detail)

    def snapshot(self) -> Snapshot:
        link, entries = self._service.link, self._store.entries
        features = link.status.features if link.status else frozenset()
        lends_offline = self._service.offline.is_open
        overrides_offline = lends_offline and not link.online
        flagged_entries = islice(entries.needing_attention(), _MOST_SHOWN)
        payments = self._store.payments
        unsettled, flagged = payments.waiting(), payments.needing_attention()
        return Snapshot(
            is_still_staff=self._name in self._store.staff.locks_by_name(self._service.clock.now()),
            server_trouble=link.trouble,
            server_name=(link.status.system or link.status.library_name) if link.status else None,
            forced_offline=link.forced_offline,
            closed=self._store.fact("closed") is not None,
            lends_offline=lends_offline,
            can_override=overrides_offline or self._service.overrider.can_work(features),
            override_sets_due_date=overrides_offline or Feature.OVERRIDE_SETS_DUE_DATE in features,
            waiting_count=entries.count_waiting() + len(unsettled),
            waiting=tuple(islice(entries.waiting(), _MOST_SHOWN)),
            needs_confirmation=self._service.forwarder.needs_confirmation(),
            attention_count=entries.count_needing_attention() + len(flagged),
            attention=tuple(
                FlaggedEntry(entry, entries.private(entry)) for entry in flagged_entries
            ),
            payments_waiting=tuple(unsettled),
            payments_in_trouble=tuple(FlaggedPayment(p, payments.payer(p)) for p in flagged),
            audit=tuple(self._store.audit.newest(_MOST_SHOWN)),
        )

    def usage(self) -> Usage:
        return usage(self._store.database, self._service.clock.now().date(), _DAYS_CHARTED)

    def test_server(self) -> Answer:
        self.note(Deed.TEST, "server")
        link = self._service.link
        link.close()
        link.look_now()
        return (
            (StaffMessage.FAILED, link.trouble)
            if link.trouble
            else (StaffMessage.SERVER_ANSWERS, "")
        )

    def set_offline(self, forced: bool) -> None:
        self.note(Deed.FORCE_OFFLINE if forced else Deed.ALLOW_ONLINE)
        self._store.set_fact("forced_offline", "yes" if forced else None)
        self._service.link.forced_offline = forced

    def set_closed(self, closed: bool) -> None:
        self.note(Deed.CLOSE_KIOSK if closed else Deed.OPEN_KIOSK)
        self._store.set_fact("closed", "yes" if closed else None)

    def confirm_backlog(self) -> None:
        self.note(Deed.CONFIRM_BACKLOG, f"{self._store.entries.count_waiting()} waiting")
        self._store.entries.confirm_waiting()

    def look_up(self, item: str) -> Item:
        record = self._service.item(item)
        self.note(Deed.LOOK_UP, item if record.known else masked_card(item))
        return record

    def retry(self, number: int, *, confirmed: bool) -> Answer:
        """Queues an entry again. A loan is still checked first, so it takes nobody else's item."""
        entry = self._to_send_again(number, Deed.RETRY, confirmed=confirmed)
        return self._queue(entry) if isinstance(entry, Entry) else entry

    def accept_fee(self, number: int) -> Answer:
        """Accepts the fee for an offline loan on the patron's behalf, and queues it again."""
        entry = self._store.entries.get(number)
        if entry is None or entry.problem is not Problem.FEE_NOT_ACCEPTED:
            return self._outcome_of(number)
        again = self._to_send_again(number, Deed.ACCEPT_FEE, confirmed=True)
        return self._queue(replace(again, accept_fee=True)) if isinstance(again, Entry) else again

    def force(self, number: int, authority: StaffAuthority, *, confirmed: bool) -> Answer:
        entry = self._to_send_again(number, Deed.FORCE, confirmed=confirmed)
        if not isinstance(entry, Entry):
            return entry
        given = entry.due if entry.offline else None
        self._service.forwarder.force(entry, replace(authority, due=given or authority.due))
        return self._outcome_of(number)

    def dismiss(self, number: int, note: str) -> Answer:
        entries, entry = self._store.entries, self._store.entries.get(number)
        if entry is not None and entry.stage is Stage.ATTENTION:
            if entry.problem is Problem.REFUSED and entry.title is None:
                entry = replace(entry, item=masked_card(entry.item))  # It could be a card.
            self.note(Deed.DISMISS, f"{_audit_detail(entry)}: {note}")
            now = self._service.clock.now()
            done = replace(entry, stage=Stage.DONE, outcome=Outcome.DISMISSED, finished_at=now)
            entries.save(done, Private(entries.private(entry).card))
        return StaffMessage.DISMISSED, ""

    def dismiss_payment(self, number: int, note: str) -> Answer:
        done = self._store.payments.dismiss(number, self._name, note, self._service.clock.now())
        return StaffMessage.DISMISSED if done else StaffMessage.PAYMENT_CHANGED, ""

    def decide_payment(self, number: int, *, capture: bool, confirmed: bool) -> Answer:
        """Has held money captured or released. Neither can be undone here, so it asks first."""
        if not confirmed:
            return StaffMessage.CONFIRM_CAPTURE if capture else StaffMessage.CONFIRM_RELEASE, ""
        now = self._service.clock.now()
        if not self._store.payments.decide(number, self._name, now, capture=capture):
            return StaffMessage.PAYMENT_CHANGED, ""
        return StaffMessage.CAPTURING if capture else StaffMessage.RELEASING, ""

    def block(self, card: str) -> Answer:
        self.note(Deed.BLOCK_CARD, masked_card(card))
        self._store.cards.block(card)
        try:
            with self._service.link.client() as client:
                before = client.patron(card)
                with suppress(OutcomeUnknown):  # With or without a reply, only the record tells.
                    client.block_patron(card, f"Blocked at the kiosk by {self._name}")
                after = client.patron(card)
        except SipError as error:
            return StaffMessage.BLOCKED_HERE_ONLY, str(error)
        if after.block is None:
            return StaffMessage.BLOCK_IGNORED, ""
        changed = (after.block, after.flags) != (before.block, before.flags)
        return (StaffMessage.BLOCKED_EVERYWHERE if changed else StaffMessage.BLOCKED_ALREADY), ""

    def unblock(self, card: str) -> Answer:
        self.note(Deed.UNBLOCK_CARD, masked_card(card))
        return (
            StaffMessage.UNBLOCKED if self._store.cards.unblock(card) else StaffMessage.NOT_BLOCKED
        ), ""

    def _queue(self, entry: Entry) -> Answer:
        # Staff have just looked at it, so its age needs no further confirmation.
        self._store.entries.save(replace(entry, stage=Stage.QUEUED, confirmed=True))
        with suppress(SipError):
            self._service.forwarder.clear(entry.item)
        return self._outcome_of(entry.id)

    def _to_send_again(self, number: int, action: Deed, *, confirmed: bool) -> Entry | Answer:
        entry = self._store.entries.get(number)
        if entry is None or entry.stage is not Stage.ATTENTION or entry.kind.is_hold:
            return self._outcome_of(number)
        if self._store.entries.is_overtaken(entry):
            return StaffMessage.OVERTAKEN, ""
        if not confirmed and self._may_end_a_loan(entry, action):
            return StaffMessage.CONFIRM_ENDING_LOAN, ""
        self.note(action, _audit_detail(entry))
        # Staff answer for what became of the earlier requests.
        entry = replace(
            entry, sent_at=None, restored=False, unconfirmed=False, repeated=False, holds_item=False
        )
        return replace(
            entry, sequence=None, attempts=0, not_before=None, overridden=False, recorded_due=None
        )

    def _may_end_a_loan(self, entry: Entry, action: Deed) -> bool:
        """Whether sending it could end a loan, perhaps a newer one, with no warning to staff."""
        warned = entry.problem is Problem.ON_LOAN_TO_OTHER
        if warned or (entry.kind is not Kind.CHECKIN and action is Deed.RETRY):
            return False
        with self._service.link.client() as client:
            return is_on_loan(look_up(client, entry.item))

    def _outcome_of(self, number: int) -> Answer:
        entry = self._store.entries.get(number)
        if (
            entry is None
            or entry.stage is Stage.DONE
            or (entry.problem and entry.problem.is_recorded)
        ):
            return StaffMessage.RECORDED, ""
        if entry.stage is Stage.ATTENTION:
            return StaffMessage.REFUSED_AGAIN, self._store.entries.private(entry).message or ""
        return StaffMessage.STILL_WAITING, ""


def _audit_detail(entry: Entry) -> str:
    fee = f", fee {entry.fee.amount}" if entry.fee else ""
    return f"entry {entry.id}, {entry.kind} {entry.item}".strip() + fee
