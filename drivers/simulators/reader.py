"""What the simulated RFID readers share: the tags, the pace of the line, and its faults."""

import random
import socket
import time
from abc import abstractmethod
from collections.abc import Callable
from typing import NamedTuple

from drivers.simulators.tag import DONE, SimulatedTag
from drivers.simulators.tag_field import TagField

_BYTES_AT_A_TIME = 16
_COMMANDS_KEPT = 10_000
# After this silence, stray bytes no longer count as the start of a frame.
_UNFINISHED_FRAME_SECONDS = 0.3


class Command(NamedTuple):
    """One request that a simulated reader has received."""

    name: str
    """Such as "inventory", "read", "write", "write afi" or "lock". Else "unknown"."""
    uid: str | None
    frame: bytes


class ReaderSimulator(TagField):
    """The base of the simulated readers. Its attributes set its faults.

    Leaving its `with` fails if it was ever told to lock a tag.
    """

    _BYTE_SECONDS: float

    def __init__(self, *, paced: bool = False) -> None:
        super().__init__()
        self.paced = paced
        """Every byte takes as long as on the real reader's serial line."""
        self.hanging = False
        """Requests are neither carried out nor answered."""
        self.noisy = False
        """Stray bytes come before and after every reply."""
        self.tamper: Callable[[Command, bytes], bytes] = lambda _command, reply: reply
        """Sees each reply before it is sent, and may change or delay it."""
        self.commands: list[Command] = []
        self._locks: list[Command] = []
        self._random = random.Random(0)

    def __exit__(self, *exception: object) -> None:
        super().__exit__(*exception)
        if self._locks:
            raise AssertionError(f"a tag would be locked for ever: {self._locks[0].frame.hex()}")

    @abstractmethod
    def _frame_size(self, pending: bytes) -> int:
        """The size of the request that starts with these three bytes or more."""

    @abstractmethod
    def _understand(self, frame: bytes) -> Command | None:
        """Parses a request. Returns None for a bad frame, which gets no reply."""

    @abstractmethod
    def _answer(self, command: Command) -> bytes: ...

    def _written(self, tag: SimulatedTag) -> None:
        if tag.leaves_now():
            self.lift(tag)

    def _write_blocks(self, tag: SimulatedTag, first: int, data: bytes) -> tuple[int | None, int]:
        """Returns the tag's answer, or None if it has left, and the block that this is about."""
        size = tag.block_bytes
        for number, start in enumerate(range(0, len(data), size), first):
            if tag.uid not in self._tags:
                return None, number
            if error := tag.write_block(number, data[start : start + size]):
                return error, number
            self._written(tag)
        return DONE, first + len(data) // size

    def _serve(self, peer: socket.socket) -> None:
        peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        pending, waiting_since = b"", time.monotonic()
        while more := peer.recv(4096):
            if time.monotonic() - waiting_since > _UNFINISHED_FRAME_SECONDS:
                pending = b""
            pending += more
            while len(pending) >= 3 and len(pending) >= (size := self._frame_size(pending)):
                command, pending = self._understand(pending[:size]), pending[size:]
                if command is None:
                    pending = b""
                else:
                    self._take(command, peer)
            waiting_since = time.monotonic()

    def _take(self, command: Command, peer: socket.socket) -> None:
        heard_at = self._pace(time.monotonic(), len(command.frame))
        self.commands.append(command)
        del self.commands[:-_COMMANDS_KEPT]
        if command.name == "lock":
            self._locks.append(command)
        if self.hanging:
            return
        with self._lock:
            reply = self._answer(command)
        reply = self.tamper(command, reply)
        if self.noisy:
            reply = self._noise() + reply + self._noise()
        step = _BYTES_AT_A_TIME if self.paced else len(reply) + 1
        for start in range(0, len(reply), step):
            piece = reply[start : start + step]
            self._pace(heard_at, start + len(piece))
            peer.sendall(piece)

    def _pace(self, since: float, byte_count: int) -> float:
        until = since + byte_count * self._BYTE_SECONDS
        if self.paced:
            time.sleep(max(0.0, until - time.monotonic()))
        return until

    def _noise(self) -> bytes:
        return self._random.randbytes(self._random.randint(1, 12))
