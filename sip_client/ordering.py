"""Tries whether a server answers one connection in order, with look-ups that change nothing.

One answer out of order refutes it. Answers in order only suggest it: a server
that works on requests side by side can still finish quick ones in turn.
"""

import time
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import replace
from datetime import datetime
from enum import StrEnum, auto

from sip_client.channel import Channel
from sip_client.client import SipClient
from sip_client.connection import DEFAULT_TIMEOUT
from sip_client.errors import ExchangeError, NotAllowed, ProtocolError, TransportError, Unavailable
from sip_client.model.codes import ItemList, TerminalState
from sip_client.settings import ClientSettings
from sip_client.transports import Transport, open_transport
from sip_client.transports.greeting import PastGreeting
from sip_client.versions import version_for
from sip_client.versions.requests import Who
from sip_client.wire import Code, Codec, FrameBuffer, Message

PAIRS = 10


class Order(StrEnum):
    """Whether a server answered two requests in the order in which they were sent."""

    KEPT = auto()
    OVERTAKEN = auto()
    """A status was answered before the look-up that was sent ahead of it."""
    UNANSWERED = auto()
    """The server left the status of a pair unanswered, which shows neither."""


def try_order(settings: ClientSettings, card: str, *, pin: str | None = None) -> Order:
    """Asks for a patron's loans and for the status before reading either, `PAIRS` times.

    It uses one connection at a time, and raises a `SipError` if it cannot log in.
    """
    if settings.transport == "http":
        raise NotAllowed("over HTTP, no two requests share a connection")
    with SipClient(settings) as client:
        logs_in = client.login() is not None  # Over telnet, only trying shows this.
        server = client.keep_alive()
    version, timeout = version_for(settings), settings.timeout or DEFAULT_TIMEOUT
    codec, writer = version.codec, version.writer(settings, server, datetime.now(), "eng")
    look_up = writer.patron_list(Who(card, pin), ItemList.LOANS, range(1, 100))
    status = writer.status(TerminalState.OK)
    try:
        with closing(_open(settings, codec, timeout)) as transport:
            channel = Channel(transport, codec)
            for request in (writer.login(), status) if logs_in else (status,):
                sequence = channel.exchange(request, timeout=timeout, retries=1).sequence
            for _ in range(PAIRS):
                first = replace(look_up, sequence=codec.next_sequence(sequence))
                sequence = codec.next_sequence(first.sequence)
                second = replace(status, sequence=sequence)
                order = _send_pair(transport, codec, first, second, timeout)
                if order is not Order.KEPT:
                    return order
    except ExchangeError as error:
        raise Unavailable(str(error)) from error
    return Order.KEPT


def _open(settings: ClientSettings, codec: Codec, timeout: float) -> Transport:
    transport = open_transport(settings, timeout)
    if settings.transport not in ("telnet", "ssh"):
        return transport
    first_replies = (Code.LOGIN_REPLY, Code.STATUS_REPLY)
    return PastGreeting(
        transport,
        prompted=settings.transport == "telnet" and settings.transport_account[0] is not None,
        is_reply=lambda line: _decoded(codec, line).code in first_replies,
        show=lambda _line: None,
    )


def _send_pair(
    transport: Transport, codec: Codec, look_up: Message, status: Message, timeout: float
) -> Order:
    answered, awaited = False, str(codec.layouts[look_up.code].reply).encode()
    with suppress(TransportError):
        transport.send(codec.encode(look_up) + codec.encode(status), timeout)
        for frame in _frames(transport, 2 * timeout):
            # Only its start is read, as a line break in a name splits this reply.
            answered |= frame.startswith(awaited)
            reply = _decoded(codec, frame)
            if reply.code == Code.STATUS_REPLY and reply.sequence in (None, status.sequence):
                return Order.KEPT if answered else Order.OVERTAKEN
            if reply.code in (Code.REQUEST_SC_RESEND, Code.UNSUPPORTED):
                break
    return Order.UNANSWERED


def _frames(transport: Transport, seconds: float) -> Iterator[bytes]:
    frames, deadline = FrameBuffer(), time.monotonic() + seconds
    while (left := deadline - time.monotonic()) > 0:
        frames.feed(transport.receive(left))
        yield from iter(frames.next_frame, None)


def _decoded(codec: Codec, frame: bytes) -> Message:
    """The message in a frame. One that cannot be read has no code."""
    try:
        return codec.decode(frame)
    except ProtocolError:
        return Message("")
