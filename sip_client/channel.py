"""One open connection: a request goes out, and the reply that belongs to it comes back."""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Literal

from sip_client.errors import (
    AnsweredLate,
    ChecksumMismatch,
    ConnectionClosed,
    NotUnderstood,
    ProtocolError,
    TransportError,
)
from sip_client.model.barcodes import may_be_same_barcode
from sip_client.transports import Transport
from sip_client.wire import Code, Codec, FrameBuffer, Message, Tag, checksum
from sip_client.wire.framing import TERMINATOR

Tap = Callable[[Literal["sent", "received"], bytes], None]
"""Is shown every frame, secrets and all. `Tracer` is one that masks them."""

# How long to wait for the rest of a reply that may already be whole.
_STRAGGLER_SECONDS = 0.3


class Channel:
    """Exchanges messages over one transport, and matches each reply to its request.

    After any error the stream is in an unknown state, and no other exchange may use it.
    """

    def __init__(self, transport: Transport, codec: Codec, tap: Tap | None = None) -> None:
        self._transport = transport
        self._codec = codec
        self._tap = tap or (lambda _direction, _frame: None)
        self._frames = FrameBuffer()
        self._sequence: int | None = None
        self._server_signs = self._server_numbers = self._server_leaves_fields_open = False
        self._put_off: int | None = None  # The number of a change that a status just answered.
        self._last_sent = b""
        self._timeout = self._deadline = 0.0
        self._listens_late = False
        self.on_sent: Callable[[], None] = lambda: None
        """Is called when a request has gone, before the wait for its reply."""
        self.awaited_numbers: tuple[int | None, ...] = ()
        """The sequence numbers that the reply to the last request may have."""

    def close(self) -> None:
        self._transport.close()

    def is_quiet(self) -> bool:
        """Whether the server is still connected, and has sent nothing that nobody asked for."""
        try:
            self._frames.feed(self._transport.receive(0))
        except TransportError:
            return False
        return not self._frames.unfinished

    def exchange(
        self,
        request: Message,
        *,
        timeout: float,
        retries: int,
        resend_supported: bool = True,
        listens_late: bool = False,
    ) -> Message:
        """The reply to a request, or what the server sent in its place, within the timeout.

        The request goes out again only on a 96, which says that it was not acted on.
        With `listens_late`, the end of the wait is not taken to show that no reply follows.
        """
        self._listens_late, self.awaited_numbers = listens_late, ()
        resent = request.code == Code.REQUEST_ACS_RESEND
        if request.sequence is None and not resent:
            request = replace(request, sequence=self._codec.next_sequence(self._sequence))
        outgoing = self._codec.encode(request)
        self._sequence = self._sequence if resent else request.sequence
        self._timeout, self._deadline = timeout, time.monotonic() + timeout

        for _ in range(1 + retries):
            # Koha numbers a resent reply 0, whatever it was the first time.
            self.awaited_numbers = (None, request.sequence, *([0] if resent else []))
            self._send(outgoing)
            self.on_sent()
            try:
                reply = self._read_reply(request, resent=resent)
            except ChecksumMismatch:
                if not resend_supported:
                    raise
                outgoing, resent = self._codec.encode(Message(Code.REQUEST_ACS_RESEND)), True
                continue
            if reply.code != Code.REQUEST_SC_RESEND:
                self._check_belongs(reply, request, resent=resent)
                put_off = reply.code == Code.STATUS_REPLY and self._is_change(request)
                self._put_off = request.sequence if put_off else None
                self._server_numbers |= reply.sequence is not None
                return reply
            if resent:
                raise ProtocolError("the reply was damaged, and the server could not repeat it")
        if resent:
            raise ProtocolError("the reply kept arriving with a wrong checksum")
        raise NotUnderstood(f"the server does not accept message {request.code}")

    def send_unawaited(self, request: Message) -> Message:
        """Sends a request behind one that has had no reply, and returns it with its number."""
        request = replace(request, sequence=self._codec.next_sequence(self._sequence))
        self._sequence, self._deadline = request.sequence, time.monotonic() + _STRAGGLER_SECONDS
        self._send(self._codec.encode(request))
        return request

    def next_message(self, seconds: float) -> Message | None:
        """Whatever arrives whole within that long. After a `ProtocolError` it can be read on."""
        deadline = time.monotonic() + seconds
        try:
            while (frame := self._frames.next_frame()) is None:
                if not (data := self._transport.receive(max(0, deadline - time.monotonic()))):
                    return None
                self._frames.feed(data)
            self._deadline = time.monotonic() + _STRAGGLER_SECONDS
            frame = self._completed(frame, resent=False)
        except ProtocolError as error:
            raise ConnectionClosed(str(error)) from error  # The stream has no frames to find.
        except ConnectionClosed:
            raise
        except TransportError:
            return None
        self._tap("received", frame)
        return self._codec.decode(frame)

    def is_numbered_as(self, reply: Message, request: Message) -> bool:
        """Whether a reply has a request's number. On a server that numbers nothing, any has."""
        unnumbered = reply.sequence is None and not self._server_numbers
        return unnumbered or reply.sequence == request.sequence

    def _send(self, outgoing: bytes) -> None:
        self._last_sent = outgoing.removesuffix(TERMINATOR)
        self._tap("sent", self._last_sent)
        self._transport.send(outgoing, self._time_left())

    def _read_reply(self, request: Message, *, resent: bool) -> Message:
        numbers = self.awaited_numbers
        while True:
            frame = self._completed(self._read_frame(resent=resent), resent=resent)
            if frame == self._last_sent:
                continue  # A terminal line's echo.
            self._tap("received", frame)
            reply = self._codec.decode(frame, any_code=request.verbatim is not None)
            if self._is_unasked_status(reply, request):
                continue
            if self._answers_what_was_put_off(reply, numbers):
                raise AnsweredLate("the server put the request off and then acted on it as well")
            unnumbered = request.sequence is None or reply.code == Code.REQUEST_SC_RESEND
            if unnumbered or reply.sequence in numbers:
                return reply

    def _is_unasked_status(self, reply: Message, request: Message) -> bool:
        """Whether a reply is a status that should be passed over.

        A status may stand in for the reply. If the reply follows, the request was acted on.
        """
        if reply.code != Code.STATUS_REPLY or request.code in (
            Code.STATUS,
            Code.REQUEST_ACS_RESEND,
        ):
            return False
        if not self._is_change(request):
            return self._more_arrives(_STRAGGLER_SECONDS)
        if self._codec.has_lasting_numbers and reply.fixed.get("online") not in ("N", "0"):
            return True  # In 3.0 a status says that nothing was done only if it is off-line.
        if reply.sequence is not None and reply.sequence == request.sequence:
            return self._more_arrives(_STRAGGLER_SECONDS)
        # Where nothing is numbered, only the whole wait can show that no reply follows.
        return self._server_numbers or self._listens_late or self._more_arrives_by(self._deadline)

    def _is_change(self, request: Message) -> bool:
        return request.verbatim is None and self._codec.layouts[request.code].changes

    def _answers_what_was_put_off(self, reply: Message, awaited: tuple[int | None, ...]) -> bool:
        late = reply.sequence == self._put_off and reply.sequence not in awaited
        return late and reply.code not in (Code.STATUS_REPLY, Code.REQUEST_SC_RESEND)

    def _check_belongs(self, reply: Message, request: Message, *, resent: bool) -> None:
        expected = None if request.verbatim is not None else self._codec.layouts[request.code].reply
        # A status in place of the reply means "not done". A resent one may just be an old reply.
        stands_in = reply.code == Code.STATUS_REPLY and not resent and request.code != Code.LOGIN
        if expected and reply.code not in (expected, Code.UNSUPPORTED) and not stands_in:
            raise ProtocolError(f"the server answered message {request.code} with {reply.code}")
        if not is_about_same_item(request, reply):
            raise ProtocolError("the reply was about another item")

    def _completed(self, frame: bytes, *, resent: bool) -> bytes:
        """Reads the rest of a frame that a line break in a title or a note has ended early."""
        while _ends_in_mid_field(frame, self._codec.delimiter.encode()):
            # Some servers just leave the last delimiter out. They are waited for only once.
            rest_is_likely = self._server_signs or not self._server_leaves_fields_open
            if not self._more_arrives(_STRAGGLER_SECONDS if rest_is_likely else 0):
                self._server_leaves_fields_open = True
                break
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

    def _more_arrives(self, seconds: float) -> bool:
        """Whether more bytes arrive within that long. After a hang-up, none will."""
        with suppress(ConnectionClosed):
            return self._more_arrives_by(min(time.monotonic() + seconds, self._deadline))
        return False

    def _more_arrives_by(self, deadline: float) -> bool:
        """Whether more of a message arrives in time. The LF or NUL after a CR does not count."""
        while not self._frames.unfinished:
            left = max(0, deadline - time.monotonic())
            self._frames.feed(self._transport.receive(left))
            if not left:
                break
        return bool(self._frames.unfinished)

    def _receive(self, longest: float) -> bytes:
        return self._transport.receive(min(longest, self._time_left()))

    def _time_left(self) -> float:
        left = self._deadline - time.monotonic()
        if left <= 0:
            raise TransportError(f"no complete reply came within {self._timeout:g} seconds")
        return left


def is_about_same_item(request: Message, reply: Message) -> bool:
    """Whether a reply names the request's item. True as well where either names none."""
    asked, answered = request.get(Tag.ITEM), reply.get(Tag.ITEM)
    return not (asked and answered) or may_be_same_barcode(asked, answered)


def _ends_in_mid_field(frame: bytes, delimiter: bytes) -> bool:
    return delimiter in frame and not frame.endswith(delimiter) and not checksum.is_signed(frame)
