"""Exchanges messages over HTTP, where a request has one response and no other can follow it."""

import time
from dataclasses import replace

from sip_client.channel import Channel, Tap
from sip_client.errors import (
    ConnectionClosed,
    LoginRefused,
    NotUnderstood,
    ProtocolError,
    TransportError,
)
from sip_client.transports import Transport
from sip_client.wire import Code, Codec, Message, checksum
from sip_client.wire.framing import TERMINATOR

# Koha-Suomi's plug-in passes on the first 8,192 bytes of a reply, less their line breaks.
_CUT_SHORT_FROM = 8000


class HttpChannel(Channel):
    """A channel that sends each request once, and never asks for a reply again.

    The response belongs to the POST, so a 2.00 reply's number is not needed. Nor is its checksum,
    which was taken of other bytes than the XML has.
    """

    def __init__(self, transport: Transport, codec: Codec, tap: Tap | None = None) -> None:
        super().__init__(transport, codec, tap)
        self._is_answered = True

    def exchange(
        self,
        request: Message,
        *,
        timeout: float,
        retries: int,  # noqa: ARG002
        resend_supported: bool = True,  # noqa: ARG002
        listens_late: bool = False,  # noqa: ARG002
    ) -> Message:
        if request.sequence is None:
            request = replace(request, sequence=self._codec.next_sequence(self._sequence))
        self._sequence, self.awaited_numbers = request.sequence, (None, request.sequence)
        self._timeout, self._deadline = timeout, time.monotonic() + timeout
        self._send(self._codec.encode(request))
        self._is_answered = False
        while not (frame := self._response_within(self._time_left())):
            pass
        reply = self._codec.decode(frame, any_code=request.verbatim is not None)
        if reply.code == Code.REQUEST_SC_RESEND:
            raise NotUnderstood(f"the server does not accept message {request.code}")
        self._check_belongs(reply, request, resent=False)
        is_online = reply.code == Code.STATUS_REPLY and reply.fixed.get("online") not in ("N", "0")
        if is_online and self._is_change(request):
            raise ProtocolError(f"the server answered message {request.code} with a status")
        return reply

    def next_message(self, seconds: float) -> Message | None:
        if self._is_answered:
            raise ConnectionClosed("the response has come, and no other will")
        try:
            frame = self._response_within(seconds)
        except (ConnectionClosed, ProtocolError, LoginRefused) as error:
            raise ConnectionClosed(str(error)) from error
        except TransportError:
            return None
        return self._codec.decode(frame) if frame else None

    def _response_within(self, seconds: float) -> bytes:
        try:
            frame = self._transport.receive(seconds).removesuffix(TERMINATOR)
        except (ConnectionClosed, ProtocolError, LoginRefused):
            self._is_answered = True
            raise
        if frame:
            self._is_answered, frame = True, self._whole_fields_of(frame)
            self._tap("received", frame)
        return frame

    def _whole_fields_of(self, frame: bytes) -> bytes:
        """Drops the trailer, or half a barcode. The rest of a list comes with its next page."""
        if self._codec.has_lasting_numbers:
            return frame
        if len(frame) < _CUT_SHORT_FROM or checksum.is_signed(frame):
            return checksum.without_trailer(frame)
        return b"".join(frame.rpartition(self._codec.delimiter.encode())[:2]) or frame
