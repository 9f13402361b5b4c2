"""A reader's contactless slot, as PC/SC shows it: one card at most, and APDUs to and fro."""

import time
from contextlib import suppress
from typing import Protocol

from drivers.errors import DeviceError
from drivers.links import Link, open_link

_ASK_FOR_ATR = b"\x04"


class CardLost(Exception):
    """An APDU got no reply, most likely because the card has left. It may have been carried out."""


class Slot(Protocol):
    """Every method returns within a deadline, and raises `DeviceError` if the reader has gone."""

    def open(self) -> str:
        """Returns the reader's name."""

    def close(self) -> None: ...

    def atr(self) -> bytes:
        """The answer to reset of the card that is there, or nothing."""

    def transmit(self, apdu: bytes) -> bytes:
        """Returns the reply with its status word, or raises `CardLost`."""


class VirtualSlot:
    """A simulated reader on a socket, spoken to as vpcd would. It needs no pcscd."""

    def __init__(self, port: str, *, timeout: float) -> None:
        self._port = port
        self._timeout = timeout
        self._link: Link | None = None

    def open(self) -> str:
        self._link = open_link(self._port, baud=9600, timeout=self._timeout)
        return "A simulated ACR1552U"

    def close(self) -> None:
        link, self._link = self._link, None
        if link is not None:
            with suppress(DeviceError):
                link.close()

    def atr(self) -> bytes:
        return self._ask(_ASK_FOR_ATR)

    def transmit(self, apdu: bytes) -> bytes:
        if reply := self._ask(apdu):
            return reply
        raise CardLost

    def _ask(self, message: bytes) -> bytes:
        if self._link is None:
            raise DeviceError(f"{self._port}: the reader is not connected")
        self._link.write(len(message).to_bytes(2) + message, self._timeout)
        received, deadline = b"", time.monotonic() + self._timeout
        while len(received) < 2 + int.from_bytes(received[:2]):
            if (left := deadline - time.monotonic()) <= 0:
                self.close()  # Or its late reply would be taken for the next.
                raise DeviceError(f"{self._port}: the reader does not answer")
            received += self._link.read(left)
        return received[2:]
