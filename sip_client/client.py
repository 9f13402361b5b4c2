"""The operations of a self-service terminal, the same in both versions."""

import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from typing import Self

from sip_client import paging
from sip_client.channel import Tap
from sip_client.connection import Connection, TimeLimit
from sip_client.errors import InvalidValue, Unavailable
from sip_client.model.codes import ErrorCode, Feature, HoldAction, ItemList, TerminalState
from sip_client.model.inputs import Hold, Override, PatronDetails, Payment
from sip_client.model.results import (
    CheckinResult,
    HoldResult,
    Item,
    LoanResult,
    Outcome,
    Patron,
    PatronRecord,
    RenewAllResult,
    ServerStatus,
)
from sip_client.settings import ClientSettings
from sip_client.versions import RequestWriter, version_for
from sip_client.versions.requests import Who
from sip_client.wire import Code, Message
from sip_client.wire.codec import has_code
from sip_client.wire.message import Fields

_HOLD_ACTIONS = {
    HoldAction.PLACE: (Feature.PLACE_HOLD, "+"),
    HoldAction.CHANGE: (Feature.CHANGE_HOLD, "*"),
    HoldAction.CANCEL: (Feature.CANCEL_HOLD, "-"),
}


class SipClient:
    """A terminal's connection to one library system, with a method for each operation.

    Connects when it is first used, and again whenever it has to. Use it from one thread.

    A refusal is a result whose `ok` is false. Anything else raises a `SipError`.
    """

    def __init__(
        self,
        settings: ClientSettings,
        *,
        tap: Tap | None = None,
        now: Callable[[], datetime] = datetime.now,
        monotonic: Callable[[], float] = time.monotonic,
        limit: TimeLimit | None = None,
    ) -> None:
        version = version_for(settings)
        self.language = "eng"
        """The language to ask for messages in, by ISO 639-2/B."""
        self._keepalive = settings.keepalive
        self._read = version.reader
        self._codec = version.codec
        self._sequence: int | None = None

        def writer() -> RequestWriter:
            return version.writer(settings, self._connection.status, now(), self.language)

        self._connection: Connection = Connection(settings, version, writer, monotonic, tap, limit)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._connection.close()

    def new_sequence(self) -> int | None:
        """A number to keep with a request before it is sent. None where numbers do not last."""
        return self._codec.next_sequence(None) if self._codec.has_lasting_numbers else None

    @contextmanager
    def numbered(self, sequence: int | None) -> Iterator[None]:
        """Sends the request in this block under that number, as a repeat of it must be sent."""
        self._sequence = sequence if self._codec.has_lasting_numbers else None
        try:
            yield
        finally:
            self._sequence = None

    @contextmanager
    def keeping_late_replies(self) -> Iterator[None]:
        """In this block, a change whose reply can still come raises `ReplyOverdue`."""
        self._connection.keeps_late_replies = True
        try:
            yield
        finally:
            self._connection.keeps_late_replies = False

    @contextmanager
    def meanwhile(self, work: Callable[[], None]) -> Iterator[None]:
        """Does `work` while the server answers the block's first request, or else at its end.

        It is done before any wait for a connection. If it fails, the request is not disturbed,
        and the error is raised at the end of the block.
        """
        errors: list[Exception] = []

        def work_safely() -> None:
            try:
                work()
            except Exception as error:
                errors.append(error)

        self._connection.meanwhile = work_safely
        try:
            yield
        finally:
            self._connection.work_meanwhile()
            if errors:
                raise errors[0]

    def login(self, *, fields: Fields | None = None) -> Outcome | None:
        """Connects afresh. None if no login message was needed; a refusal is `LoginRefused`."""
        self._connection.login_fields = fields or self._connection.login_fields
        self.close()
        self.status()
        return self._connection.login

    def status(
        self, state: TerminalState | None = None, *, fields: Fields | None = None
    ) -> ServerStatus:
        """Exchanges statuses. A `state` or `fields` holds for the later ones too."""
        self._connection.status_fields = fields or self._connection.status_fields
        self._connection.terminal_state = state or self._connection.terminal_state
        return self._connection.refresh()

    def keep_alive(self) -> ServerStatus:
        """Returns the server's status. Call it every few seconds.

        It sends something only when the connection is idle or lost.
        """
        return self._connection.refresh(older_than=self._keepalive)

    def patron(self, card: str, *, pin: str | None = None, fields: Fields | None = None) -> Patron:
        """Looks a patron up, and has the PIN checked. See `Patron.admitted`."""
        offered = self._connection.refresh(older_than=self._keepalive).features
        if Feature.PATRON_STATUS in offered and Feature.PATRON_INFORMATION not in offered:
            return self.patron_status(card, pin=pin, fields=fields)
        reply = self._ask(Feature.PATRON_INFORMATION, lambda w: w.patron(Who(card, pin)), fields)
        return self._patron(reply, pin)

    def patron_status(
        self, card: str, *, pin: str | None = None, fields: Fields | None = None
    ) -> Patron:
        """Looks a patron up by the older, shorter message. `patron` falls back on it by itself."""
        reply = self._about_patron(Feature.PATRON_STATUS, Code.PATRON_STATUS, card, pin, fields)
        return self._patron(reply, pin)

    def patron_list(
        self,
        card: str,
        listing: ItemList,
        *,
        pin: str | None = None,
        span: range | None = None,
        fields: Fields | None = None,
    ) -> Patron:
        """Looks a patron up, with one list in `entries`: all, or a `span` that counts from 1."""
        pages = self.patron_pages(card, listing, pin=pin, span=span, fields=fields)
        return deque(pages, maxlen=1).pop()

    def patron_pages(
        self,
        card: str,
        listing: ItemList,
        *,
        pin: str | None = None,
        span: range | None = None,
        fields: Fields | None = None,
    ) -> Iterator[Patron]:
        """Yields the patron with the list so far after each page. Other requests may go between."""

        def page(wanted: range) -> Message:
            who = Who(card, pin)
            reply = self._ask(
                Feature.PATRON_LISTS, lambda w: w.patron_list(who, listing, wanted), fields
            )
            if set(self._read.errors(reply)) - {ErrorCode.NOTHING_TO_RENEW}:
                raise Unavailable("the server could not give the list")
            return reply

        def first_page() -> Message:
            if span is None and listing is ItemList.FEES:
                short = page(paging.SHORT_PAGE)
                if not paging.may_be_cut_short(self._read.entries(short, listing)):
                    return short
            return page(span or paging.FIRST_PAGE)

        if span is not None and not span:
            raise InvalidValue("the span is empty")
        first = first_page() if self._read.lists_come_with_patron else None
        patron = self._patron(first, pin) if first else self.patron(card, pin=pin, fields=fields)
        if patron.known is False or patron.pin_confirmed is False:
            yield patron
            return
        entries = self._read.entries(first or first_page(), listing)
        count = patron.counts[listing] if span is None else None
        pages = paging.growing(entries, count, lambda s: self._read.entries(page(s), listing))
        yield from (replace(patron, entries=so_far) for so_far in pages)

    def block_patron(
        self, card: str, reason: str, *, card_retained: bool = False, fields: Fields | None = None
    ) -> Outcome:
        """Blocks a card. Koha answers this and changes nothing, so check with `patron`."""
        reply = self._ask(
            Feature.BLOCK_PATRON,
            lambda w: w.block_patron(card, reason, card_retained=card_retained),
            fields,
        )
        return self._read.outcome(reply)

    def enable_patron(
        self, card: str, *, pin: str | None = None, fields: Fields | None = None
    ) -> Outcome:
        """Lifts a block. The protocol means it for testing only."""
        reply = self._about_patron(Feature.PATRON_ENABLE, Code.PATRON_ENABLE, card, pin, fields)
        return self._read.outcome(reply)

    def create_patron(
        self,
        details: PatronDetails,
        *,
        card: str | None = None,
        pin: str | None = None,
        fields: Fields | None = None,
    ) -> PatronRecord:
        """Registers a patron. A `card` is only a suggestion: the result has the one that counts."""
        reply = self._ask(
            Feature.CREATE_PATRON, lambda w: w.create_patron(details, card, pin), fields
        )
        return self._read.patron_record(reply)

    def update_patron(
        self,
        card: str,
        details: PatronDetails | None = None,
        *,
        pin: str | None = None,
        new_pin: str | None = None,
        deposit: Payment | None = None,
        fields: Fields | None = None,
    ) -> PatronRecord:
        who, changes = Who(card, pin), details or PatronDetails()
        reply = self._ask(
            Feature.UPDATE_PATRON, lambda w: w.update_patron(who, changes, new_pin, deposit), fields
        )
        return self._read.patron_record(reply)

    def end_session(
        self, card: str, *, pin: str | None = None, fields: Fields | None = None
    ) -> Outcome:
        reply = self._about_patron(Feature.END_SESSION, Code.END_SESSION, card, pin, fields)
        return self._read.outcome(reply)

    def item(self, item: str, *, fields: Fields | None = None) -> Item:
        return self._read.item(self._ask(Feature.ITEM_INFORMATION, lambda w: w.item(item), fields))

    def update_item(self, item: str, properties: str, *, fields: Fields | None = None) -> Outcome:
        reply = self._ask(
            Feature.ITEM_STATUS_UPDATE, lambda w: w.update_item(item, properties), fields
        )
        return self._read.outcome(reply)

    def checkout(
        self,
        card: str,
        item: str,
        *,
        pin: str | None = None,
        accept_fee: bool = False,
        override: Override | None = None,
        fields: Fields | None = None,
    ) -> LoanResult:
        """Lends an item. Most servers do not check the PIN here: ask `patron` first."""
        loan = Code.CHECKOUT, Who(card, pin), item, accept_fee, override
        reply = self._ask(Feature.CHECKOUT, lambda w: w.loan(*loan), fields, override)
        return self._read.loan(reply, fee_accepted=accept_fee)

    def renew(
        self,
        card: str,
        item: str,
        *,
        pin: str | None = None,
        accept_fee: bool = False,
        override: Override | None = None,
        current_due: datetime | None = None,
        third_party: bool = False,
        fields: Fields | None = None,
    ) -> LoanResult:
        """Renews a loan.

        Only 3.0 sends `current_due`. Only 2.00 sends `third_party`, which says that the loan may be
        someone else's.
        """
        loan = Who(card, pin), item, accept_fee, override, current_due, third_party
        reply = self._ask(Feature.RENEW, lambda w: w.renew(*loan), fields, override)
        return self._read.loan(reply, fee_accepted=accept_fee)

    def renew_all(
        self,
        card: str,
        *,
        pin: str | None = None,
        accept_fee: bool = False,
        override: Override | None = None,
        fields: Fields | None = None,
    ) -> RenewAllResult:
        loan = Code.RENEW_ALL, Who(card, pin), None, accept_fee, override
        reply = self._ask(Feature.RENEW_ALL, lambda w: w.loan(*loan), fields, override)
        return self._read.renew_all(reply)

    def checkin(
        self,
        item: str,
        *,
        returned_at: datetime | None = None,
        override: Override | None = None,
        fields: Fields | None = None,
    ) -> CheckinResult:
        returned = item, returned_at, override
        reply = self._ask(Feature.CHECKIN, lambda w: w.checkin(*returned), fields, override)
        return self._read.checkin(reply)

    def offline_checkout(
        self,
        card: str,
        item: str,
        *,
        at: datetime,
        due: datetime,
        pin: str | None = None,
        accept_fee: bool = False,
        fields: Fields | None = None,
    ) -> LoanResult:
        """Records a loan made earlier. Many 2.00 servers treat it as a new one, and may refuse."""
        loan = Who(card, pin), item, at, due, accept_fee
        reply = self._ask(Feature.OFFLINE_CHECKOUT, lambda w: w.offline_checkout(*loan), fields)
        return self._read.loan(reply, fee_accepted=accept_fee)

    def offline_checkin(
        self, item: str, *, at: datetime, fields: Fields | None = None
    ) -> CheckinResult:
        reply = self._ask(Feature.OFFLINE_CHECKIN, lambda w: w.offline_checkin(item, at), fields)
        return self._read.checkin(reply)

    def undo_checkout(self, card: str, item: str, *, reference: str | None = None) -> Outcome:
        """Undoes a loan, given the `reference` of its result."""
        reply = self._ask(Feature.UNDO_CHECKOUT, lambda w: w.undo_checkout(card, item, reference))
        return self._read.outcome(reply)

    def undo_checkin(
        self, item: str, *, card: str | None = None, reference: str | None = None
    ) -> Outcome:
        """Undoes a return, given the `borrower` and the `reference` of its result."""
        reply = self._ask(Feature.UNDO_CHECKIN, lambda w: w.undo_checkin(card, item, reference))
        return self._read.outcome(reply)

    def hold(
        self,
        card: str,
        hold: Hold,
        *,
        action: HoldAction = HoldAction.PLACE,
        pin: str | None = None,
        accept_fee: bool = False,
        fields: Fields | None = None,
    ) -> HoldResult:
        """Places, changes or cancels a hold. A server can offer one of these and not another."""
        needs, mode = _HOLD_ACTIONS[action]
        reply = self._ask(needs, lambda w: w.hold(mode, Who(card, pin), hold, accept_fee), fields)
        return self._read.hold(reply, fee_accepted=accept_fee)

    def pay(
        self, card: str, payment: Payment, *, pin: str | None = None, fields: Fields | None = None
    ) -> Outcome:
        """Records money that has been taken. Servers credit a repeated payment twice."""
        reply = self._ask(Feature.FEE_PAID, lambda w: w.pay(Who(card, pin), payment), fields)
        return self._read.outcome(reply)

    def resend(self) -> Message:
        """Asks for the last reply again. The client does so by itself for a damaged one."""
        return self._connection.resend()

    def raw(self, text: str) -> Message:
        """Sends any message, adding its sequence number and checksum. Only a 96 repeats it."""
        if not has_code(text):
            raise InvalidValue("a message starts with its two digits")
        return self._connection.request((), lambda _writer: Message(text[:2], verbatim=text[2:]))

    def _patron(self, reply: Message, pin: str | None) -> Patron:
        return self._read.patron(reply, pin_sent=bool(pin), server=self._connection.status)

    def _about_patron(
        self, needs: Feature, code: Code, card: str, pin: str | None, fields: Fields | None
    ) -> Message:
        return self._ask(needs, lambda w: w.about_patron(code, Who(card, pin)), fields)

    def _ask(
        self,
        needs: Feature,
        write: Callable[[RequestWriter], Message],
        fields: Fields | None = None,
        override: Override | None = None,
    ) -> Message:
        def with_fields(writer: RequestWriter) -> Message:
            return replace(write(writer).with_fields(fields), sequence=self._sequence)

        everything = (needs, Feature.OVERRIDE) if override else (needs,)
        return self._connection.request(everything, with_fields)
