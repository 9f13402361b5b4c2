"""The 3M 810 pad, and the 210 from 3M and Bibliotheca."""

from binascii import crc_hqx
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import Literal

from drivers.errors import DeviceError
from drivers.rfid.reader import (
    UID_BYTES,
    Failed,
    Inventory,
    Locked,
    NoReply,
    NoSuchBlock,
    NoTag,
    NotUnderstood,
    Reader,
    Reply,
    positions,
    records,
)


class Command(IntEnum):
    """The only commands that are sent. Locking is permanent, so it is not among them."""

    READ = 0x02
    GET_EAS = 0x03
    HELLO = 0x04
    WRITE = 0x04
    """The same code as `HELLO`, in a frame that starts differently."""
    SET_AFI = 0x09
    GET_AFI = 0x0A
    SET_DSFID = 0x0B
    SET_EAS = 0x0C
    GET_DSFID = 0x0F
    SET_UP = 0x13
    INVENTORY = 0xFE


_OK, _NO_TAG, _NO_SUCH_MEMORY, _LOCKED = 0x00, 0x06, 0x11, 0x12
_FAILURES = {_NO_TAG: NoTag, _NO_SUCH_MEMORY: NoSuchBlock, _LOCKED: Locked}
_UNSUPPORTED = (0x02, 0x30, 0x31)
# What these mean is not documented. Every known driver sends them.
_HELLO = bytes.fromhex("0011")
_SET_UP = {
    "810": bytes.fromhex("04 0100 0200 0300 0400"),
    "210": bytes.fromhex("06 0100 0200 0300 0400 0B00 0A00"),
}
_UIDS_ONLY, _WITH_DSFID = b"\x00\x05", b"\x00\x07"
_BLOCK_RECORD_BYTES = 6
_LAST_LOCK_STATE = 0x03
_MOST_BLOCKS_AT_ONCE = 8
_RESERVED = 0x00
_HELLO_START, _START = 0xD5, 0xD6


class ThreeMReader(Reader):
    def __init__(
        self,
        port: str,
        *,
        baud: int | None = None,
        timeout: float = 1.5,
        model: Literal["810", "210"] = "810",
    ) -> None:
        super().__init__(port, baud=baud or 19200, timeout=timeout)
        self._model = model
        self._version = b""
        self._mode: bytes | None = None
        self._start = _START

    def open(self) -> None:
        self._mode = None
        super().open()

    def describe(self) -> str:
        return f"3M pad, firmware {'.'.join(map(str, self._version))}"

    def inventory(self) -> Inventory:
        status, data = self._list_tags(self._mode) if self._mode else self._find_mode()
        if status in _UNSUPPORTED:
            raise DeviceError(f"{self.port}: the pad refuses to list its tags")
        size = UID_BYTES + data.startswith(_WITH_DSFID)
        tags = records(data[3:], size)
        counted = len(data) >= 3 and len(data) == 3 + data[2] * size
        dsfids = {tag[-UID_BYTES:]: tag[0] if size > UID_BYTES else None for tag in tags}
        if status == _NO_TAG and not tags:
            return Inventory({}, complete=True)
        return Inventory(dsfids if counted else {}, complete=counted and status == _OK)

    def read_blocks(self, uid: bytes, first: int, count: int) -> list[bytes]:
        data = self._ask_tag(Command.READ, uid, bytes([first, count]))
        blocks: list[bytes] = []
        for record in records(data[1:], _BLOCK_RECORD_BYTES):
            number, lock = record[:2]
            if lock == _NO_SUCH_MEMORY and not blocks:
                raise NoSuchBlock
            if lock > _LAST_LOCK_STATE or number != first + len(blocks):
                break
            blocks.append(record[2:])
        if not blocks:
            raise Failed
        return blocks

    def read_afi(self, uid: bytes) -> int:
        if not (data := self._ask_tag(Command.GET_AFI, uid)):
            raise Failed
        return data[0]

    def write_afi(self, uid: bytes, afi: int) -> None:
        self._ask_tag(Command.SET_AFI, uid, bytes([afi]))

    def write_blocks(self, uid: bytes, first: int, blocks: Sequence[bytes]) -> None:
        for start in range(0, len(blocks), _MOST_BLOCKS_AT_ONCE):
            some = blocks[start : start + _MOST_BLOCKS_AT_ONCE]
            head = bytes([first + start, len(some), _RESERVED])
            self._ask_tag(Command.WRITE, uid, head + b"".join(some))

    def write_dsfid(self, uid: bytes, dsfid: int) -> None:
        self._ask_tag(Command.SET_DSFID, uid, bytes([dsfid]))

    def read_dsfid(self, uid: bytes) -> int | None:
        if (listed := super().read_dsfid(uid)) is not None:
            return listed
        try:
            return next(iter(self._ask_tag(Command.GET_DSFID, uid)), None)
        except NoTag:
            raise
        except Failed:
            return None  # The pad is too old for the command, or the tag has no DSFID.

    def answers_eas(self, uid: bytes) -> bool:
        try:
            return self._ask_tag(Command.GET_EAS, uid) != b"\0"
        except NoTag:
            return False

    def write_eas(self, uid: bytes, on: bool) -> None:
        self._ask_tag(Command.SET_EAS, uid, bytes([on]))

    def _greet(self) -> None:
        self._start = _HELLO_START
        try:
            self._version = self._exchange(Command.HELLO, _HELLO).data[1:]
        finally:
            self._start = _START
        self._exchange(Command.SET_UP, _SET_UP[self._model])

    def _find_mode(self) -> Reply:
        """Finds out whether the pad can list each tag's DSFID.

        The DSFID helps to tell formats apart, but only the 210 is known to list it.
        """
        try:
            reply = self._list_tags(_WITH_DSFID)
        except NoReply:
            reply = None
        if reply is not None and reply.status in (_OK, _NO_TAG):
            self._mode = _WITH_DSFID
            return reply
        self._mode = _UIDS_ONLY
        return self._list_tags(_UIDS_ONLY)

    def _list_tags(self, mode: bytes) -> Reply:
        return self._ask(Command.INVENTORY, mode)

    def _ask_tag(self, command: Command, uid: bytes, arguments: bytes = b"") -> bytes:
        def fits(reply: Reply) -> bool:
            names_no_tag = reply.status != _OK and len(reply.data) < UID_BYTES
            return names_no_tag or reply.data.startswith(uid)

        status, data = self._ask(command, uid + arguments, fits)
        if status != _OK:
            raise NotUnderstood if status in _UNSUPPORTED else _FAILURES.get(status, Failed)
        return data[UID_BYTES:]

    def _frame(self, command: int, data: bytes) -> bytes:
        body = (len(data) + 3).to_bytes(2) + bytes([Command(command)]) + data
        return bytes([self._start]) + body + _crc(body)

    def _replies(self, received: bytes, command: int) -> Iterator[Reply | None]:
        for start in positions(received, self._start):
            size = 3 + int.from_bytes(received[start + 1 : start + 3])
            frame = received[start : start + size]
            if len(frame) == size >= 7 and frame[3] == command:
                yield Reply(frame[4], frame[5:-2]) if _crc(frame[1:-2]) == frame[-2:] else None


def _crc(data: bytes) -> bytes:
    return (crc_hqx(data, 0xFFFF) ^ 0xFFFF).to_bytes(2)
