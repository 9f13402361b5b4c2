"""What the readers share: one request at a time, and replies that are known to belong to it."""

import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from drivers.errors import DeviceError
from drivers.links import Link, Parity, open_link

UID_BYTES = 8
_LONGEST_FRAME = 2048
_QUIET_AFTER_BAD_FRAME = 0.1


class Failed(Exception):
    """One request came to nothing. The reader itself is still there."""


class NoTag(Failed):
    """The reader says that the tag is not there."""


class NoSuchBlock(Failed):
    """The request went past the end of the tag's memory."""


class Locked(Failed):
    """The tag says that what was to be written is locked."""


class NotUnderstood(Failed):
    """The reader says that it does not know the command."""


class NoReply(Failed):
    """No reply came. The request may have been carried out all the same."""


class Inventory(NamedTuple):
    """The tags that a reader lists, and whether that is certainly all of them."""

    dsfids: dict[bytes, int | None]
    """Each tag's DSFID, by its UID."""
    complete: bool


class Reply(NamedTuple):
    """A reader's status byte and data, without the framing."""

    status: int
    data: bytes


class Reader(ABC):
    """The base of the RFID readers' drivers.

    Its methods raise `Failed` about a request, and `DeviceError` about the reader.
    """

    _PARITY: Parity = "none"
    _GAP_SECONDS = 0.0

    def __init__(self, port: str, *, baud: int, timeout: float) -> None:
        self.port = port
        self._baud = baud
        self._timeout = timeout
        self._link: Link | None = None
        self._quiet_until = 0.0

    def open(self) -> None:
        self.close()
        self._link = open_link(
            self.port, baud=self._baud, timeout=self._timeout, parity=self._PARITY
        )
        self._get_in_step()

    def close(self) -> None:
        link, self._link = self._link, None
        if link is not None:
            with suppress(DeviceError):
                link.close()

    def drain(self) -> None:
        """Drops what arrived unasked, and so notices a reader that has gone."""
        deadline = time.monotonic() + self._timeout
        while self._open_link().read(0):
            if time.monotonic() > deadline:
                raise DeviceError(f"{self.port}: the reader never stops sending")

    @abstractmethod
    def describe(self) -> str: ...

    @abstractmethod
    def inventory(self) -> Inventory: ...

    @abstractmethod
    def read_blocks(self, uid: bytes, first: int, count: int) -> list[bytes]:
        """Reads at least one block, and fewer than asked for if the rest could not be read."""

    @abstractmethod
    def read_afi(self, uid: bytes) -> int: ...

    @abstractmethod
    def write_afi(self, uid: bytes, afi: int) -> None: ...

    def write_blocks(self, uid: bytes, first: int, blocks: Sequence[bytes]) -> None:
        """Writes blocks in rising order, each with its bytes as `read_blocks` gives them.

        After `Failed`, any number of them may have been written. Only reading back is proof.
        """
        raise NotImplementedError

    def write_dsfid(self, uid: bytes, dsfid: int) -> None:
        """Writes the byte that names a tag's format."""
        raise NotImplementedError

    def read_dsfid(self, uid: bytes) -> int | None:
        """None if the tag is there, and the reader does not give its DSFID."""
        dsfids = self.inventory().dsfids
        if uid not in dsfids:
            raise NoTag
        return dsfids[uid]

    def answers_eas(self, uid: bytes) -> bool:
        """Whether a tag's EAS bit is set. False as well for a tag that is not there."""
        raise NotImplementedError

    def write_eas(self, uid: bytes, on: bool) -> None:
        raise NotImplementedError

    @abstractmethod
    def _greet(self) -> None:
        """Makes two exchanges, with commands that are never about a tag."""

    @abstractmethod
    def _frame(self, command: int, data: bytes) -> bytes: ...

    @abstractmethod
    def _replies(self, received: bytes, command: int) -> Iterator[Reply | None]:
        """Each whole reply to this command, wherever it starts. None for one with a bad CRC."""

    def _ask(
        self, command: int, data: bytes = b"", fits: Callable[[Reply], bool] = lambda _reply: True
    ) -> Reply:
        try:
            return self._exchange(command, data, fits)
        except NoReply:
            self._get_in_step()
            raise

    def _get_in_step(self) -> None:
        """Greets the reader. It answers in order, so after that no late reply is left."""
        try:
            self._greet()
        except NoReply:
            raise DeviceError(f"{self.port}: the reader does not answer") from None

    def _exchange(
        self, command: int, data: bytes = b"", fits: Callable[[Reply], bool] = lambda _reply: True
    ) -> Reply:
        if (pause := self._quiet_until - time.monotonic()) > 0:
            time.sleep(pause)
        self.drain()
        link = self._open_link()
        link.write(self._frame(command, data), self._timeout)
        received, patience = b"", self._timeout
        deadline = time.monotonic() + self._timeout
        while (left := deadline - time.monotonic()) > 0:
            more = link.read(min(left, patience))
            if not more and patience < left:
                break
            received = received[-_LONGEST_FRAME:] + more
            self._quiet_until = time.monotonic() + self._GAP_SECONDS
            for reply in self._replies(received, command):
                if reply is None:
                    patience = _QUIET_AFTER_BAD_FRAME
                elif fits(reply):
                    return reply
        raise NoReply

    def _open_link(self) -> Link:
        if self._link is None:
            raise DeviceError(f"{self.port}: the reader is not connected")
        return self._link


def records(data: bytes, size: int) -> list[bytes]:
    return [data[end - size : end] for end in range(size, len(data) + 1, size)]


def positions(received: bytes, byte: int) -> Iterator[int]:
    at = -1
    while (at := received.find(byte, at + 1)) >= 0:
        yield at
