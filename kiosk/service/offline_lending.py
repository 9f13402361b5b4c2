"""Lending without the library system: whether, to whom, and how much."""

from dataclasses import replace
from datetime import datetime, time, timedelta

from kiosk.circulation.model.schedule import OpeningHours
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.library import OfflinePatron, ProvisionalLoan, ProvisionalReturn
from kiosk.config.model import Offline
from kiosk.journal import Entry, Kind, Private, Store
from kiosk.journal.cards import KnownCard
from kiosk.journal.database import stored_time
from kiosk.service.in_doubt.records import Result
from sip_client import (
    CheckinResult,
    Feature,
    LibraryDate,
    LoanResult,
    Patron,
    Reason,
    ServerStatus,
)

_END_OF_DAY = time(23, 59)


def due_after(days: int, now: datetime, hours: OpeningHours | None = None) -> datetime:
    """The end of the day so many days on or, with `hours`, of the first open day from then."""
    day = now.date() + timedelta(days=days)
    return datetime.combine(hours.open_day_from(day) if hours else day, _END_OF_DAY)


class OfflineLending:
    """Judges patrons and loans while the library system is down, by the library's offline rules."""

    def __init__(
        self,
        store: Store,
        rules: Offline,
        clock: Clock,
        *,
        pin_required: bool,
        hours: OpeningHours | None = None,
    ) -> None:
        self._hours = hours
        self._store = store
        self._rules = rules
        self._clock = clock
        self._pin_required = pin_required

    @property
    def enabled(self) -> bool:
        if self._rules.enabled is not None:
            return self._rules.enabled
        return self._store.fact("offline_ok") == "yes"

    @property
    def is_open(self) -> bool:
        since = self._store.fact("offline_since")
        spent = self._clock.now() - datetime.fromisoformat(since) if since else timedelta()
        return self.enabled and spent <= timedelta(hours=self._rules.longest_hours)

    def note_server(self, status: ServerStatus | None, *, online: bool) -> None:
        """Keeps what the rules depend on, so that a restart with the server down knows it."""
        if status is not None and (status.online or self._store.fact("offline_ok") is None):
            allowed = "yes" if status.offline_ok and Feature.CHECKOUT in status.features else "no"
            if allowed != self._store.fact("offline_ok"):
                self._store.set_fact("offline_ok", allowed)
        if online == (self._store.fact("offline_since") is not None):
            self._store.set_fact(
                "offline_since", None if online else stored_time(self._clock.now())
            )

    def note_patron(self, card: str, pin: str | None, patron: Patron) -> None:
        """Remembers the library system's verdict, for the day when it cannot be asked."""
        if not self.enabled:
            return
        cards, vault, now = self._store.cards, self._store.vault(), self._clock.now()
        earlier, account = cards.find(card), patron.card or card
        if patron.admitted(pin_required=self._pin_required):
            known = KnownCard(vault.hash_pin(pin) if pin else None, patron.block)
            cards.remember(card, account, known, now)
        elif earlier is None:
            # It may be lost or stolen, so it is no longer a stranger to be taken on trust.
            cards.remember_turned_away(card, account if patron.known else None, now)
        elif patron.known is False:
            cards.update(card, KnownCard(None, Reason.BLOCKED))
        elif patron.pin_confirmed is False and self._matches(pin, earlier):
            cards.update(card, replace(earlier, pin_hash=None))  # It has been changed.

    def note_refusal(self, card: str, reason: Reason | None) -> None:
        """Remembers a block seen in a refusal, but no loan limit: that may be for one item type."""
        if reason and reason.is_about_the_patron and reason is not Reason.LOAN_LIMIT:
            known = self._store.cards.find(card)
            self._store.cards.update(card, KnownCard(known.pin_hash if known else None, reason))

    def takes_as_stranger(self, card: str) -> bool:
        return self._rules.patrons == "any" and self._store.cards.find(card) is None

    def patron(self, card: str, pin: str | None) -> OfflinePatron:
        known = self._store.cards.find(card)
        block = self._block_of(card)
        if self.takes_as_stranger(card):
            return OfflinePatron(known=True, stranger=True, block=block)
        if known is None or (self._pin_required and known.pin_hash is None):
            return OfflinePatron(known=False)
        confirmed = self._matches(pin, known) if self._pin_required else None
        return OfflinePatron(known=True, pin_confirmed=confirmed, block=block)

    def refusal(self, entry: Entry, who: Private, *, despite_block: bool = False) -> Result | None:
        """The result to give in place of taking an entry offline, or None if it may be taken.

        A repeat of what is already waiting is not taken again.
        """
        if self._store.cards.is_somebodys(entry.item):
            kind = CheckinResult if entry.kind is Kind.CHECKIN else LoanResult
            return kind(ok=False, reason=Reason.UNKNOWN_ITEM)
        earlier = [e for e in self._store.entries.waiting(entry.item) if e.id != entry.id]
        repeats = bool(earlier) and earlier[-1].kind is entry.kind and earlier[-1].offline
        if entry.kind is Kind.CHECKIN:
            return ProvisionalReturn(ok=True) if repeats else None
        theirs = [e.id for e in self._store.entries.loans_waiting_for(who.card or "")]
        if repeats and earlier[-1].id in theirs:
            return LoanResult(ok=False, reason=Reason.ALREADY_ON_LOAN)
        if entry.overridden:
            return None
        too_many = len(set(theirs) - {entry.id}) >= self._rules.items_per_patron
        reasons = (
            None if despite_block else self._block_of(who.card or ""),
            Reason.ON_LOAN_TO_OTHER if repeats else None,
            Reason.LOAN_LIMIT if too_many else None,
        )
        return next((LoanResult(ok=False, reason=reason) for reason in reasons if reason), None)

    def promised(self, entry: Entry) -> tuple[Entry, Result]:
        """The entry as it must be stored, and what the patron may be told once it has been."""
        entry = replace(entry, offline=True)
        if entry.kind is Kind.CHECKIN:
            return entry, ProvisionalReturn(ok=True, secure=True)
        due = entry.due or due_after(self._rules.loan_days, entry.at, self._hours)
        return replace(entry, due=due), ProvisionalLoan(
            ok=True, due=LibraryDate.of(due), unlock=True
        )

    def forget_old_cards(self) -> int:
        since = self._clock.now() - timedelta(days=self._rules.remember_days)
        return self._store.cards.forget_unseen_since(since)

    def _block_of(self, card: str) -> Reason | None:
        known = self._store.cards.find(card)
        listed = Reason.BLOCKED if self._store.cards.is_blocked(card) else None
        return (known.block if known else None) or listed

    def _matches(self, pin: str | None, known: KnownCard) -> bool:
        return bool(pin and known.pin_hash and self._store.vault().pin_matches(pin, known.pin_hash))
