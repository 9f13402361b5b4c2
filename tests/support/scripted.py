"""A server that shares no code with the client: it answers with the bytes that a test gives it."""

import re
import socket
from contextlib import suppress
from socketserver import BaseRequestHandler

from tests.support.listeners import Listener

DATE = "20270301    101500"
HANG_UP = object()
SILENCE = b""


def status(flags="YYYYNN", timeout="050", retries="002", supported="Y" * 16, institution="HQ"):
    return f"98{flags}{timeout}{retries}{DATE}2.00AO{institution}|BX{supported}|"


def signed(text, sequence):
    body = (text if isinstance(text, bytes) else text.encode()) + b"AY%dAZ" % sequence
    return body + b"%04X\r" % (0x10000 - sum(body) % 0x10000 & 0xFFFF)


class ScriptedServer(Listener):
    """Answers each request with the next reply that a test has scripted for its code.

    Text is numbered and signed as the request was. Bytes, or a run of them, go as they are.
    """

    def __init__(self):
        super().__init__(_Conversation)
        self.requests = []
        self.connections = 0
        self.byte_by_byte = False
        self.usual = {"93": "941", "99": status()}
        self._script = {}

    def answer(self, code, *replies):
        """Scripts the next replies to this code. One may be a function of the sequence number."""
        self._script.setdefault(code, []).extend(replies)

    @property
    def codes(self):
        return [request[:2].decode() for request in self.requests]

    def last(self, code):
        return [request for request in self.requests if request.startswith(code.encode())][-1]

    def last_unnumbered(self, code):
        return re.sub(r"AY\d(AZ....|\d*\|)$", "", self.last(code).decode())

    def reply_to(self, request):
        self.requests.append(request)
        code = request[:2].decode()
        reply = self._script[code].pop(0) if self._script.get(code) else self.usual[code]
        numbered = re.search(rb"AY(\d)AZ....$|\|AY(\d+)\|$", request)
        sequence = int(numbered[1] or numbered[2]) if numbered else None
        reply = reply(sequence) if callable(reply) else reply
        if isinstance(reply, str) and numbered:
            return signed(reply, sequence) if numbered[1] else f"{reply}AY{sequence}|\r".encode()
        if isinstance(reply, str):
            return reply.encode() + b"\r"
        return reply


class _Conversation(BaseRequestHandler):
    def handle(self):
        self.server.connections += 1
        self.request.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        pending = b""
        with suppress(OSError):
            while data := self.request.recv(4096):
                *requests, pending = (pending + data).split(b"\r")
                for request in requests:
                    reply = self.server.reply_to(request)
                    if reply is HANG_UP:
                        return
                    for part in [reply] if isinstance(reply, bytes) else reply:
                        self._send(part)

    def _send(self, reply):
        step = 1 if self.server.byte_by_byte else len(reply) + 1
        for start in range(0, len(reply), step):
            self.request.sendall(reply[start : start + step])
