"""Reads and credits patrons' accounts, from the payment thread, over the library's connection."""

import hashlib
import json
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from kiosk.circulation.model.payment import Means
from kiosk.circulation.ports.worker import Worker
from kiosk.journal.payment import Payer, PaymentEntry, Standing
from kiosk.service import LibraryService
from kiosk.service.deadlines import Deadlines
from kiosk.service.in_doubt.late_replies import Awaited
from sip_client import (
    Feature,
    ItemList,
    ListEntry,
    Money,
    NotAllowed,
    Outcome,
    OutcomeUnknown,
    Patron,
    Payment,
    PaymentType,
    SipClient,
    Unavailable,
    Unreachable,
)
from sip_client.late_reply import ReplyOverdue

Answer = TypeVar("Answer")

_PATIENCE_SECONDS = 60.0
_PAYMENT_TYPES: dict[str, PaymentType] = {
    Means.CARD: PaymentType.CREDIT_CARD,
    Means.CASH: PaymentType.CASH,
    Means.DEPOSIT: PaymentType.PATRON_ACCOUNT,
}


@dataclass(frozen=True, repr=False)
class Account:
    """What a payment needs to know of a patron's account, and of what the server supports."""

    number: str
    """The library system's number for the patron, which need not be the card's."""
    currency: str | None
    standing: Standing
    features: frozenset[Feature]


class Accounts:
    """Runs requests on the library's worker, and waits for them. Each may raise `SipError`."""

    def __init__(
        self, library: Worker[LibraryService], patience: float = _PATIENCE_SECONDS
    ) -> None:
        self._library = library
        self._patience = patience
        self._waiting_since: float | None = None
        self._deadlines: Deadlines | None = None
        self.late_replies: dict[int, Awaited] = {}
        """The replies that may still come, by the payment's number."""
        self.earlier_replies: dict[int, list[Awaited]] = {}
        """The same, for parts of a payment that have since been taken as credited."""

    @contextmanager
    def as_one_wait(self) -> Iterator[None]:
        """Gives the requests in this block one deadline, since a patron waits for them all."""
        outer = self._waiting_since
        self._waiting_since = outer or time.monotonic()
        try:
            yield
        finally:
            self._waiting_since = outer
            if self._deadlines and outer is None:
                self._deadlines.between_steps = False

    def look_up(self, card: str, pin: str | None) -> Account | None:
        """Reads a patron's account. None if the library system will not show it."""

        def look(client: SipClient, _service: LibraryService) -> Account | None:
            patron = _with_fees(client, card, pin)
            if not patron.admitted(pin_required=False):
                return None
            features = client.keep_alive().features
            return Account(patron.card or card, patron.currency, _standing(patron), features)

        return self._ask(look)

    def credit(self, payment: PaymentEntry, payer: Payer) -> Outcome:
        """Sends the first of the payer's parts."""
        part = payer.parts[0]
        # A server could take a second request with the same number for a repeat of the first.
        suffix = f"-{part.fee_ids[0]}" if payment.credited else ""
        asked = Payment(
            Money(part.amount, payment.currency),
            _PAYMENT_TYPES[payment.means],
            part.fee_ids,
            reference=payment.reference + suffix,
        )

        def send(client: SipClient, service: LibraryService) -> Outcome:
            try:
                with client.keeping_late_replies():
                    if payment.top_up:
                        return client.update_patron(payer.card, pin=payer.pin, deposit=asked)
                    return client.pay(payer.card, asked, pin=payer.pin)
            except ReplyOverdue as lost:
                self.late_replies[payment.id] = service.link.late_replies.keep(lost.late_reply)
                raise

        return self._ask(send)

    def stop_awaiting(self, payment: PaymentEntry) -> None:
        if awaited := self.late_replies.pop(payment.id, None):
            awaited.needed = False
            self.earlier_replies.setdefault(payment.id, []).append(awaited)

    def _ask(self, act: Callable[[SipClient, LibraryService], Answer]) -> Answer:
        answer: Future[Answer] = Future()
        waiting_since = self._waiting_since

        def job(service: LibraryService) -> None:
            if not answer.set_running_or_notify_cancel():
                return
            if waiting_since is not None:
                self._deadlines = service.deadlines
                service.deadlines.between_steps = True
                service.deadlines.count_from(waiting_since)
            try:
                with service.guarded(), service.link.client() as client:
                    result = act(client, service)
            except Exception as error:
                answer.set_exception(error)
            else:
                answer.set_result(result)

        self._library.submit(job)
        try:
            return answer.result(self._patience)
        except TimeoutError:
            if answer.cancel():  # So it will never run.
                raise Unavailable("the library's thread is busy") from None
            raise OutcomeUnknown("the library system is taking too long") from None


def _with_fees(client: SipClient, card: str, pin: str | None) -> Patron:
    try:
        return client.patron_list(card, ItemList.FEES, pin=pin)
    except Unreachable:
        raise
    except (NotAllowed, Unavailable):
        return client.patron(card, pin=pin)


def _standing(patron: Patron) -> Standing:
    # Koha leaves the balance out when nothing is owed.
    nothing = Decimal(0) if patron.counts[ItemList.FEES] == 0 else None
    return Standing(
        balance=patron.balance.amount if patron.balance else nothing,
        deposit=patron.deposit.amount if patron.deposit else None,
        fees={fee.id: fee.amount.amount for fee in patron.entries if fee.id and fee.amount},
        listing=hashlib.sha256(
            json.dumps(sorted(map(_fields_of, patron.entries))).encode()
        ).hexdigest(),
    )


def _fields_of(fee: ListEntry) -> list[str]:
    """A fee's fields as text. A waiting payment stores their digest, so they must never change."""
    amount, since = fee.amount.amount if fee.amount else None, fee.since.text if fee.since else None
    return [str(part) for part in (fee.id, fee.item, fee.title, fee.description, amount, since)]
