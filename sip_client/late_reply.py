"""Goes on listening for the reply to a change after the wait for it has ended."""

import logging
import time
from contextlib import suppress
from enum import StrEnum, auto

from sip_client.channel import Channel, is_about_same_item
from sip_client.errors import OutcomeUnknown, ProtocolError, TransportError
from sip_client.model.codes import ErrorCode
from sip_client.model.results import Outcome
from sip_client.versions import Version
from sip_client.wire import Code, Message, Tag

log = logging.getLogger(__name__)

# Or a server that keeps on talking would hold the caller up.
_MOST_READ_AT_ONCE = 20
_NOT_ACTED_ON = (Code.REQUEST_SC_RESEND, Code.UNSUPPORTED)


class Exchange(StrEnum):
    """How far a request has got, as its connection shows."""

    OPEN = auto()
    """The reply may still come."""
    OVER = auto()
    """The server has finished with the request, so its records are final."""
    CUT = auto()
    """The connection has gone with no answer. The server may act at any time."""


class LateReply:
    """Owns the connection that a change was sent on, until it is closed.

    On a server that answers in order, `status` is sent behind the change. If that is
    answered first, the change is over and its reply will never come.
    """

    def __init__(
        self, channel: Channel, version: Version, request: Message, status: Message | None
    ) -> None:
        self._channel = channel
        self._version = version
        self._request = request
        self._numbers = channel.awaited_numbers
        self._status: Message | None = None
        self.exchange = Exchange.OPEN
        self.result: Outcome | None = None
        """What the operation would have returned. Set before the exchange is over."""
        if status is not None:
            with suppress(TransportError):  # A reply may have come before the hang-up.
                self._status = channel.send_unawaited(status)

    def listen(self, seconds: float = 0.0) -> Exchange:
        """Reads what has arrived, or what arrives within that long."""
        deadline = time.monotonic() + seconds
        for _ in range(_MOST_READ_AT_ONCE):
            if self.exchange is not Exchange.OPEN:
                break
            left = max(0.0, deadline - time.monotonic())
            try:
                if (message := self._channel.next_message(left)) is None:
                    break
                self._consider(message)
            except ProtocolError as error:
                log.info("Still waiting for a late reply: %s", error)
            except TransportError:
                self.close()
        return self.exchange

    def close(self) -> None:
        self._channel.close()
        if self.exchange is Exchange.OPEN:
            self.exchange = Exchange.CUT

    def _consider(self, message: Message) -> None:
        is_ours = message.sequence in self._numbers or set(self._numbers) == {None}
        expected = self._version.codec.layouts[self._request.code].reply
        if is_ours and message.code == expected and is_about_same_item(self._request, message):
            result = self._read(message)
            if result.ok or ErrorCode.LOGIN_REQUIRED not in result.errors:
                self.result = result
        elif not ((is_ours and message.code in _NOT_ACTED_ON) or self._answers_status(message)):
            return
        self.exchange = Exchange.OVER
        self.close()

    def _answers_status(self, message: Message) -> bool:
        if self._status is None or message.code != Code.STATUS_REPLY:
            return False
        return self._status.sequence is None or self._channel.is_numbered_as(message, self._status)

    def _read(self, reply: Message) -> Outcome:
        reader, accepted = self._version.reader, self._request.get(Tag.FEE_ACKNOWLEDGED) == "Y"
        match self._request.code:
            case Code.CHECKOUT | Code.RENEW | Code.OFFLINE_CHECKOUT:
                return reader.loan(reply, fee_accepted=accepted)
            case Code.CHECKIN | Code.OFFLINE_CHECKIN:
                return reader.checkin(reply)
            case Code.HOLD:
                return reader.hold(reply, fee_accepted=accepted)
            case Code.RENEW_ALL:
                return reader.renew_all(reply)
            case Code.UPDATE_PATRON | Code.CREATE_PATRON:
                return reader.patron_record(reply)
        return reader.outcome(reply)


class ReplyOverdue(OutcomeUnknown):
    """The reply can still come. Whoever catches this must close `late_reply` in the end."""

    def __init__(self, message: str, late_reply: LateReply, *, may_still_act: bool = True) -> None:
        super().__init__(message, may_still_act=may_still_act)
        self.late_reply = late_reply
