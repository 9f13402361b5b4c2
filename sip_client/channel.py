"""One open connection: a request goes out, and the reply that belongs to it comes back."""

import time
from contextlib import suppress
from dataclasses import replace

from sip_client.errors import (
    ChecksumMismatch,
    ConnectionClosed,
    NotUnderstood,
    ProtocolError,
    TransportError,
)
from sip_client.transports import Transport
from sip_client.wire import LAYOUTS, Code, Codec, FrameBuffer, Message, Tag, checksum
from sip_client.wire.framing import TERMINATOR

# How long to wait for the rest of a reply that may already be whole.
_STRAGGLER_SECONDS = 0.3


class Channel:
    """After any error the stream is in an unknown state, and the channel must be closed."""

    def __init__(self, transport: Transport, codec: Codec, *, checksums: bool) -> None:
        self._transport = transport
        self._codec = codec
        self._checksums = checksums
        self._frames = FrameBuffer()
        self._next_sequence = 0
        self._server_signs = False
        self._timeout = self._deadline = 0.0

    def close(self) -> None:
        self._transport.close()

    def is_quiet(self) -> bool:
        """False if the server has hung up, or has sent something that nobody asked for."""
        try:
            self._frames.feed(self._transport.receive(0))
        except TransportError:
            return False
        return not self._frames.unfinished

    def exchange(
        self, request: Message, *, timeout: float, retries: int, resend_supported: bool = True
    ) -> Message:
        """The reply to a request, or a status sent in its place, all within the timeout.

        The request goes out again only on a 96, which says that it was not acted on.
        """
        request = replace(request, sequence=self._next_sequence)
        outgoing = self._codec.encode(request, signed=self._checksums)
        self._next_sequence = (self._next_sequence + 1) % 10
        self._timeout, self._deadline = timeout, time.monotonic() + timeout

        resent = False
        for _ in range(1 + retries):
            self._transport.send(outgoing, self._time_left())
            try:
                reply = self._read_reply(request, resent=resent)
            except ChecksumMismatch:
                if not resend_supported:
                    raise
                outgoing = self._codec.encode(Message(Code.RESEND_REPLY), signed=self._checksums)
                resent = True
                continue
            if reply.code != Code.RESEND_REQUEST:
                _check_belongs(reply, request, resent=resent)
                return reply
            if resent:
                raise ProtocolError("the reply was damaged, and the server could not repeat it")
        if resent:
            raise ProtocolError("the reply kept arriving with a wrong checksum")
        raise NotUnderstood(f"the server does not accept message {request.code}")

    def _read_reply(self, request: Message, *, resent: bool) -> Message:
        while True:
            reply = self._codec.decode(self._read_whole_frame(resent=resent))
            # Koha numbers a resent reply 0, whatever it was the first time.
            numbers = (None, request.sequence, 0) if resent else (None, request.sequence)
            if (
                reply.sequence in numbers
                or not self._checksums
                or reply.code == Code.RESEND_REQUEST
            ):
                return reply

    def _read_whole_frame(self, *, resent: bool) -> bytes:
        frame = self._read_frame(resent=resent)
        # A line break in a title or a note ends the frame early, in mid-field.
        while _ends_in_mid_field(frame) and self._more_arrives():
            self._frames.take_back()
            frame = self._read_frame(resent=resent)
        self._server_signs |= checksum.is_signed(frame)
        return frame

    def _read_frame(self, *, resent: bool) -> bytes:
        while (frame := self._frames.next_frame()) is None:
            # invenio-sip2 leaves the terminator off a reply that it resends.
            if resent and checksum.is_signed(self._frames.unfinished):
                self._frames.feed(self._receive(_STRAGGLER_SECONDS) or TERMINATOR)
            else:
                self._frames.feed(self._receive(self._timeout))
        return frame

    def _more_arrives(self) -> bool:
        # Only a server that signs its replies is sure to have more to say.
        worth_waiting = self._server_signs and not self._frames.unfinished
        with suppress(ConnectionClosed):
            self._frames.feed(self._receive(_STRAGGLER_SECONDS if worth_waiting else 0))
        return bool(self._frames.unfinished)

    def _receive(self, longest: float) -> bytes:
        return self._transport.receive(min(longest, self._time_left()))

    def _time_left(self) -> float:
        left = self._deadline - time.monotonic()
        if left <= 0:
            raise TransportError(f"no complete reply came within {self._timeout:g} seconds")
        return left


def same_barcode(one: str, other: str) -> bool:
    """Servers echo a barcode as they store it, which can differ in case and leading zeros."""
    return one.strip().casefold().lstrip("0") == other.strip().casefold().lstrip("0")


def _ends_in_mid_field(frame: bytes) -> bool:
    return b"|" in frame and not frame.endswith(b"|") and not checksum.is_signed(frame)


def _check_belongs(reply: Message, request: Message, *, resent: bool) -> None:
    expected = LAYOUTS[request.code].reply
    # A status in place of the reply means "not done". A resent one may just be an old reply.
    stands_in = reply.code == Code.STATUS_REPLY and not resent and request.code != Code.LOGIN
    if reply.code != expected and not stands_in:
        raise ProtocolError(f"the server answered message {request.code} with {reply.code}")
    asked, answered = request.get(Tag.ITEM), reply.get(Tag.ITEM)
    if asked and answered and not same_barcode(asked, answered):
        raise ProtocolError("the reply was about another item")
