"""A contactless reader and its card, as nfcpy's UDP device sees them."""

import os
import socket
import threading
from contextlib import suppress
from functools import reduce
from operator import xor
from typing import Self

_HOST = "127.0.0.1"
_CASCADE_LEVELS = b"\x93\x95\x97"
_CASCADE_TAG = b"\x88"
_NAK = b"\x00"
_NTAG215_VERSION = bytes.fromhex("0004040201001103")
_NTAG215_CAPABILITIES = bytes.fromhex("E1103E00")
_NTAG215_BYTES = 540


class CardSimulator:
    """A reader on a UDP port, with one card at most in its field.

    A card with text is an NTAG. Without, it is like a MIFARE Classic, and gives only its UID.

    A four-byte UID that starts 08 changes at each look, as a phone's does.
    """

    def __init__(self) -> None:
        self._port_number = 0
        self._card: _Card | None = None
        self._woken: _Card | None = None
        self._listening: tuple[socket.socket, threading.Thread] | None = None

    def __enter__(self) -> Self:
        self.plug_in()
        return self

    def __exit__(self, *_exception: object) -> None:
        self.unplug()

    @property
    def port(self) -> str:
        return f"udp:{_HOST}:{self._port_number}"

    def present(self, uid: bytes, text: str | None = None) -> None:
        self._card = _Card(uid, text)

    def remove(self) -> None:
        self._card = None

    def plug_in(self) -> None:
        if self._listening is not None:
            return
        listener = socket.socket(type=socket.SOCK_DGRAM)
        listener.bind((_HOST, self._port_number))
        self._port_number = listener.getsockname()[1]
        thread = threading.Thread(target=self._serve, args=(listener,), daemon=True)
        self._listening = listener, thread
        thread.start()

    def unplug(self) -> None:
        if self._listening is None:
            return
        (listener, thread), self._listening = self._listening, None
        listener.sendto(b"", listener.getsockname())  # Wakes a blocked recvfrom().
        thread.join()
        listener.close()

    def _serve(self, listener: socket.socket) -> None:
        while self._listening is not None:
            # Windows reports here that an earlier reply found its reader gone.
            with suppress(ValueError, ConnectionResetError):
                datagram, reader = listener.recvfrom(1024)
                if reply := self._answer(datagram):
                    listener.sendto(reply, reader)

    def _answer(self, datagram: bytes) -> bytes | None:
        modulation, _, command = datagram.partition(b" ")
        if not command:
            return None
        card = self._card
        if command in (b"26", b"52"):
            self._woken = card  # One that arrives later must not finish another's answer.
        if card is None or card is not self._woken or modulation != b"106A":
            return b"RFOFF"  # Silence means the same, but nfcpy would wait a second for it.
        return b"106A " + card.answer(bytes.fromhex(command.decode())).hex().encode()


class _Card:
    def __init__(self, uid: bytes, text: str | None) -> None:
        if len(uid) not in (4, 7, 10):
            raise ValueError("a UID has 4, 7 or 10 bytes")
        self._uid = uid
        self._memory = None if text is None else _memory(text)

    def answer(self, command: bytes) -> bytes:
        levels = _cascade(self._uid)
        match list(command):
            case [0x26 | 0x52]:
                if len(self._uid) == 4 and self._uid[0] == 0x08:
                    self._uid = b"\x08" + os.urandom(3)
                return bytes([(len(levels) - 1) << 6 | 0x04, 0])
            case [level, 0x20] if level in levels:
                return levels[level] + bytes([reduce(xor, levels[level])])
            case [level, 0x70, *_] if level in levels:
                if level != max(levels):
                    return b"\x04"
                return b"\x00" if self._memory else b"\x08"
            case [0x60] if self._memory:
                return _NTAG215_VERSION
            case [0x30, page] if self._memory:
                return self._memory[page * 4 :][:16] or _NAK
            case _:
                return _NAK


def _cascade(uid: bytes) -> dict[int, bytes]:
    parts = []
    while len(uid) > 4:
        parts.append(_CASCADE_TAG + uid[:3])
        uid = uid[3:]
    return dict(zip(_CASCADE_LEVELS, [*parts, uid], strict=False))


def _memory(text: str) -> bytes:
    payload = b"\x02en" + text.encode()
    if len(payload) > 250:
        raise ValueError("the text is too long for one short record")
    record = bytes([0xD1, 1, len(payload)]) + b"T" + payload
    data = bytes([0x03, len(record)]) + record + b"\xfe"
    return (bytes(12) + _NTAG215_CAPABILITIES + data).ljust(_NTAG215_BYTES, b"\0")
