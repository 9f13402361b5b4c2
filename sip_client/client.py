"""The operations of a self-service terminal."""

import time
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from typing import Self

from sip_client.connection import Connection
from sip_client.errors import InvalidValue
from sip_client.replies import ReplyReader, is_yes
from sip_client.requests import RequestWriter
from sip_client.results import (
    CheckinResult,
    Feature,
    Item,
    ItemList,
    LoanResult,
    Patron,
    RenewAllResult,
    ServerStatus,
)
from sip_client.settings import ClientSettings
from sip_client.wire import Message

# Wide, because servers disagree on whether the end of a range is in it, or ignore ranges.
_PAGE_SIZE = 999


class SipClient:
    """Connects when it is first used, and again whenever it has to. Use it from one thread.

    A refusal is a result whose `ok` is false. Anything else raises a `SipError`.
    """

    def __init__(
        self,
        settings: ClientSettings,
        *,
        now: Callable[[], datetime] = datetime.now,
        monotonic: Callable[[], float] = time.monotonic,
    ) -> None:
        self._settings = settings
        self._now = now
        self._connection = Connection(settings, monotonic)
        self._read = ReplyReader(settings)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._connection.close()

    def status(self) -> ServerStatus:
        return self._connection.refresh()

    def keep_alive(self) -> ServerStatus:
        """Call this every few seconds. It speaks only when the connection is idle or lost."""
        return self._connection.refresh(older_than=self._settings.keepalive)

    def patron(self, card: str, *, pin: str | None = None) -> Patron:
        """Looks a patron up, and has the PIN checked. See `Patron.admitted`."""
        _require(patron=card)
        needs = {Feature.PATRON_INFORMATION, Feature.PATRON_STATUS}
        reply = self._request(needs, lambda write: write.patron(card, pin))
        return self._read.patron(reply, pin_sent=bool(pin))

    def patron_list(self, card: str, listing: ItemList, *, pin: str | None = None) -> Patron:
        """As `patron`, with the whole of one list in `entries`."""
        _require(patron=card)
        patron = self._page(card, pin, listing, first=1)
        while 0 < len(patron.entries) < (patron.counts[listing] or 0):
            page = self._page(card, pin, listing, first=len(patron.entries) + 1)
            seen = set(patron.entries)
            more = tuple(entry for entry in page.entries if entry not in seen)
            if not more:
                break
            patron = replace(patron, entries=patron.entries + more)
        return patron

    def item(self, item: str) -> Item:
        _require(item=item)
        reply = self._request({Feature.ITEM_INFORMATION}, lambda write: write.item(item))
        return self._read.item(reply)

    def checkout(
        self, card: str, item: str, *, pin: str | None = None, accept_fee: bool = False
    ) -> LoanResult:
        """Lends an item. Most servers do not check the PIN here: ask `patron` first."""
        _require(patron=card, item=item)
        reply = self._request(
            {Feature.CHECKOUT}, lambda write: write.checkout(card, pin, item, accept_fee=accept_fee)
        )
        return self._read.loan(reply, fee_accepted=accept_fee)

    def renew(
        self, card: str, item: str, *, pin: str | None = None, accept_fee: bool = False
    ) -> LoanResult:
        _require(patron=card, item=item)
        reply = self._request(
            {Feature.RENEW}, lambda write: write.renew(card, pin, item, accept_fee=accept_fee)
        )
        return self._read.loan(reply, fee_accepted=accept_fee)

    def renew_all(self, card: str, *, pin: str | None = None) -> RenewAllResult:
        _require(patron=card)
        reply = self._request({Feature.RENEW_ALL}, lambda write: write.renew_all(card, pin))
        return self._read.renew_all(reply)

    def checkin(self, item: str) -> CheckinResult:
        _require(item=item)
        reply = self._request({Feature.CHECKIN}, lambda write: write.checkin(item))
        return self._read.checkin(reply)

    def end_session(self, card: str, *, pin: str | None = None) -> bool:
        _require(patron=card)
        reply = self._request({Feature.END_SESSION}, lambda write: write.end_session(card, pin))
        return is_yes(reply, "ok")

    def _page(self, card: str, pin: str | None, listing: ItemList, first: int) -> Patron:
        span = range(first, first + _PAGE_SIZE)
        reply = self._request(
            {Feature.PATRON_INFORMATION}, lambda write: write.patron_list(card, pin, listing, span)
        )
        return self._read.patron(reply, pin_sent=bool(pin), listing=listing)

    def _request(self, needs: set[Feature], write: Callable[[RequestWriter], Message]) -> Message:
        return self._connection.request(
            needs, lambda status: write(RequestWriter(self._settings, status, self._now))
        )


def _require(**identifiers: str) -> None:
    for name, value in identifiers.items():
        if not value.strip():
            raise InvalidValue(f"the {name} is empty")
