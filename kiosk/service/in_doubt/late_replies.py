"""Keeps the connections on which a reply may still come, and bounds their number."""

from dataclasses import dataclass

from kiosk.circulation.ports.clock import Clock
from kiosk.service.in_doubt.doubt import WATCH
from sip_client.late_reply import Exchange, LateReply

_MOST_KEPT = 8
# While the only connection is kept, the kiosk is offline.
_ONLY_CONNECTION_SECONDS = 180.0
# A server that has merely lost the request answers the status behind it at once.
_FIRST_LISTEN_SECONDS = 0.25


@dataclass
class Awaited:
    """A reply that may still come, and until when it is waited for. Any thread may read this."""

    reply: LateReply
    until: float
    needed: bool = True
    """False once the records have shown the outcome. The reply could still contradict them."""


class LateReplies:
    """The open connections whose replies are late. Used on the library's thread, never for long."""

    def __init__(self, clock: Clock, *, one_connection: bool = False) -> None:
        self._clock = clock
        self._one_connection = one_connection
        self._kept: list[Awaited] = []

    def __len__(self) -> int:
        return len(self._kept)

    @property
    def obstacle(self) -> str | None:
        """Why no other connection may be used, if that is so."""
        if self._one_connection and self._kept:
            return "the only connection is still waiting for a reply"
        if sum(awaited.needed for awaited in self._kept) >= _MOST_KEPT:
            return "too many requests are still waiting for a reply"
        return None

    def keep(self, reply: LateReply) -> Awaited:
        seconds = _ONLY_CONNECTION_SECONDS if self._one_connection else WATCH.total_seconds()
        awaited = Awaited(reply, self._clock.monotonic() + seconds)
        if len(self._kept) >= _MOST_KEPT:
            min(self._kept, key=lambda kept: kept.needed).reply.close()
        self._kept.append(awaited)
        reply.listen(_FIRST_LISTEN_SECONDS)
        self.listen()
        return awaited

    def listen(self) -> None:
        for awaited in self._kept:
            if awaited.reply.listen() is Exchange.OPEN and self._clock.monotonic() >= awaited.until:
                awaited.reply.close()
        self._kept = [kept for kept in self._kept if kept.reply.exchange is Exchange.OPEN]

    def close(self) -> None:
        while self._kept:
            self._kept.pop().reply.close()
