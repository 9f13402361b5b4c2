"""Reads and writes one ISO 15693 tag at a time.

Every frame but the inventory carries the tag's UID, so no other tag can act on it.
"""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from enum import IntEnum
from functools import partial
from typing import NamedTuple

from drivers.errors import DeviceError
from drivers.rfid.obstacle import Obstacle, Obstructed
from drivers.rfid.pcsc import transparent
from drivers.rfid.pcsc.problems import PcscError, Problem
from drivers.rfid.pcsc.slot import CardLost, Slot
from drivers.rfid.pcsc.transparent import Collision, Garbled, Rejected, Silence
from drivers.rfid.reader import (
    UID_BYTES,
    Failed,
    Inventory,
    Locked,
    NoReply,
    NoSuchBlock,
    NoTag,
    Reader,
    Reply,
    records,
)


class Command(IntEnum):
    """All that is ever sent to a tag. None of these locks anything."""

    INVENTORY = 0x01
    READ_BLOCK = 0x20
    WRITE_BLOCK = 0x21
    READ_BLOCKS = 0x23
    WRITE_AFI = 0x27
    WRITE_DSFID = 0x29
    SYSTEM_INFO = 0x2B
    SET_EAS = 0xA2
    CLEAR_EAS = 0xA3
    TEST_EAS = 0xA5


_ONE_SLOT, _ADDRESSED, _OPTION = 0x26, 0x22, 0x40
_WRITES = (Command.WRITE_BLOCK, Command.WRITE_AFI, Command.WRITE_DSFID)
_NXPS_OWN = (Command.SET_EAS, Command.CLEAR_EAS, Command.TEST_EAS)
# A UID's second byte names the chip's maker.
_NXP, _TEXAS_INSTRUMENTS = 0x04, 0x07
_ERROR_FLAG = 0x01
_DONE, _UNKNOWN_ERROR = 0x00, 0x0F
_FAILURES: dict[int, type[Failed]] = {0x10: NoSuchBlock, 0x12: Locked}
_MOST_BLOCKS, _USUAL_BLOCK_BYTES = 256, 4
# So that the answer is over well within the reader's wait.
_MOST_BYTES_READ = 64
# Two tags can spoil each other's answers without the reader calling it a collision.
_GARBLED_MEANS_SEVERAL = 3
# PC/SC takes a moment to notice that a tag has left. Until then, every APDU fails.
_STUCK_SECONDS = 5.0


class _SystemInfo(NamedTuple):
    dsfid: int | None
    afi: int | None
    blocks: int
    block_bytes: int


class PcscReader(Reader):
    """An ACR1552U. Its `inventory` raises `Obstructed` unless one tag at most is there."""

    def __init__(self, slot: Slot, *, clock: Callable[[], float] = time.monotonic) -> None:
        super().__init__("PC/SC", baud=0, timeout=0)  # The slot has the line and its deadlines.
        self._slot = slot
        self._clock = clock
        self._name = ""
        self._may_be_in_session = False
        self._lately_seen: set[bytes] = set()
        self._crowded = False
        self._garbled = 0
        self._failing_since: float | None = None

    def open(self) -> None:
        self.close()
        self._greet()

    def close(self) -> None:
        self._slot.close()

    def drain(self) -> None:
        self._slot.atr()

    def describe(self) -> str:
        return self._name

    def inventory(self) -> Inventory:
        atr = self._slot.atr()
        failing_since, self._failing_since = self._failing_since, None
        if not atr:
            self._crowded, self._garbled = False, 0
            return Inventory({}, complete=True)
        if not transparent.is_iso_15693(atr):
            raise Obstructed(Obstacle.OTHER_CARD)  # It may be a bank card, so it is sent nothing.
        try:
            dsfids = self._only_tag()
        except Garbled as failure:
            self._garbled += 1
            self._crowded |= isinstance(failure, Collision)
            self._crowded |= self._garbled >= _GARBLED_MEANS_SEVERAL
        except (CardLost, Rejected):
            self._failing_since = self._clock() if failing_since is None else failing_since
            if self._clock() - self._failing_since > _STUCK_SECONDS:
                raise PcscError(Problem.SILENT) from None
        else:
            self._crowded, self._garbled = False, 0
            return Inventory(dsfids, complete=True)
        if self._crowded:
            raise Obstructed(Obstacle.SEVERAL_TAGS)
        return Inventory({}, complete=False)

    def read_blocks(self, uid: bytes, first: int, count: int) -> list[bytes]:
        with self._tag(uid) as info:
            if first >= info.blocks:
                raise NoSuchBlock
            end, size = min(first + count, info.blocks), info.block_bytes
            blocks: list[bytes] = []
            try:
                while (at := first + len(blocks)) < end:
                    blocks += self._read(uid, at, min(end - at, _MOST_BYTES_READ // size), size)
            except Failed:
                if not blocks:
                    raise
            return blocks

    def read_afi(self, uid: bytes) -> int:
        with self._tag(uid) as info:
            if info.afi is None:
                raise Failed
            return info.afi

    def read_dsfid(self, uid: bytes) -> int | None:
        with self._tag(uid) as info:
            return info.dsfid

    def write_afi(self, uid: bytes, afi: int) -> None:
        with self._tag_alone(uid):
            self._write(Command.WRITE_AFI, uid, bytes([afi]), lambda: self._info(uid).afi == afi)

    def write_dsfid(self, uid: bytes, dsfid: int) -> None:
        with self._tag_alone(uid):
            self._write(
                Command.WRITE_DSFID, uid, bytes([dsfid]), lambda: self._info(uid).dsfid == dsfid
            )

    def write_blocks(self, uid: bytes, first: int, blocks: Sequence[bytes]) -> None:
        with self._tag_alone(uid) as info:
            if first + len(blocks) > info.blocks:
                raise NoSuchBlock
            for number, block in enumerate(blocks, first):
                took = partial(self._holds, uid, number, block)
                self._write(Command.WRITE_BLOCK, uid, bytes([number]) + block, took)

    def answers_eas(self, uid: bytes) -> bool:
        if uid[1] != _NXP:
            return False
        with suppress(NoTag), self._tag(uid), suppress(Silence):
            self._ask_tag(Command.TEST_EAS, uid)
            return True
        return False

    def write_eas(self, uid: bytes, on: bool) -> None:
        with self._tag_alone(uid):
            if uid[1] != _NXP:
                raise Failed  # To another maker's chip, these codes may mean anything.
            self._write(Command.SET_EAS if on else Command.CLEAR_EAS, uid, b"", lambda: False)

    def _greet(self) -> None:
        self._name = self._slot.open()
        self._may_be_in_session = True  # Whoever had the reader last may have been killed in one.
        self._failing_since = None

    def _frame(self, command: int, data: bytes) -> bytes:
        """`data` begins with the UID, except in an inventory."""
        if command == Command.INVENTORY:
            return transparent.exchange(bytes([_ONE_SLOT, command, 0]))
        uid, arguments = data[:UID_BYTES], data[UID_BYTES:]
        needs_option = command in _WRITES and uid[1] == _TEXAS_INSTRUMENTS
        head = [_ADDRESSED | _OPTION * needs_option, Command(command)]
        maker = [_NXP] if command in _NXPS_OWN else []
        return transparent.exchange(bytes(head + maker) + uid[::-1] + arguments)

    def _replies(self, received: bytes, command: int) -> Iterator[Reply]:  # noqa: ARG002
        """One at most. PC/SC has already matched it to its command."""
        if answer := transparent.answer_in(received):
            code = int.from_bytes(answer[1:2]) or _UNKNOWN_ERROR
            yield Reply(code if answer[0] & _ERROR_FLAG else _DONE, answer[1:])

    def _ask_tag(self, command: Command, uid: bytes = b"", arguments: bytes = b"") -> bytes:
        received = self._slot.transmit(self._frame(command, uid + arguments))
        for status, data in self._replies(received, command):
            if status != _DONE:
                raise _FAILURES.get(status, Failed)
            return data
        raise Silence

    def _only_tag(self) -> dict[bytes, int | None]:
        """Raises `Collision` also if only the stronger of two tags answers the inventory."""
        if activated := transparent.uid_in(self._slot.transmit(transparent.GET_UID)):
            self._lately_seen.add(activated)
        try:
            with self._session():
                answer = self._ask_tag(Command.INVENTORY)
                uid = answer[:0:-1]
                if len(uid) != UID_BYTES or uid[0] != 0xE0:
                    raise Garbled
                others = set(filter(self._is_there, self._lately_seen - {uid}))
        except Silence:
            return {}
        self._lately_seen = {uid, *others}
        if others:
            raise Collision
        return {uid: answer[0]}

    def _is_there(self, uid: bytes) -> bool:
        try:
            self._ask_tag(Command.SYSTEM_INFO, uid)
        except Silence:
            return False
        except Rejected:
            raise
        except Failed:
            pass  # An error is an answer too.
        return True

    def _info(self, uid: bytes) -> _SystemInfo:
        data = self._ask_tag(Command.SYSTEM_INFO, uid)
        if data[UID_BYTES:0:-1] != uid:
            raise Garbled
        present, rest = data[0], list(data[1 + UID_BYTES :])
        try:
            dsfid, afi = (rest.pop(0) if present & bit else None for bit in (1, 2))
            if present & 4:
                return _SystemInfo(dsfid, afi, rest[0] + 1, (rest[1] & 0x1F) + 1)
        except IndexError:
            raise Garbled from None
        return _SystemInfo(dsfid, afi, _MOST_BLOCKS, _USUAL_BLOCK_BYTES)

    def _read(self, uid: bytes, first: int, count: int, size: int) -> list[bytes]:
        try:
            data = self._ask_tag(Command.READ_BLOCKS, uid, bytes([first, count - 1]))
        except Failed:  # Not every chip can read several blocks at once.
            count, data = 1, self._ask_tag(Command.READ_BLOCK, uid, bytes([first]))
        if not data or len(data) % size or len(data) > count * size:
            raise Garbled
        return records(data, size)

    def _holds(self, uid: bytes, number: int, block: bytes) -> bool:
        return self._ask_tag(Command.READ_BLOCK, uid, bytes([number])) == block

    def _write(
        self, command: Command, uid: bytes, arguments: bytes, took: Callable[[], bool]
    ) -> None:
        """With the option flag, a tag may write and never be heard. It is then asked."""
        try:
            self._ask_tag(command, uid, arguments)
        except (Silence, Garbled, Rejected):
            with suppress(Failed):
                if took():
                    return
            raise NoReply from None

    @contextmanager
    def _tag_alone(self, uid: bytes) -> Iterator[_SystemInfo]:
        if self._crowded:
            raise NoTag
        with self._tag(uid) as info:
            yield info

    @contextmanager
    def _tag(self, uid: bytes) -> Iterator[_SystemInfo]:
        """A session with a tag that has just answered. `NoTag` means that nothing else was sent."""
        if not transparent.is_iso_15693(self._slot.atr()):
            raise NoTag
        info = None
        try:
            with self._session():
                yield (info := self._info(uid))
        except (CardLost, Rejected, Silence) as failure:
            if info is None:
                raise NoTag from None
            raise (Failed if isinstance(failure, Silence) else NoReply) from None

    @contextmanager
    def _session(self) -> Iterator[None]:
        """A reader that is left in a transparent session may stop noticing tags."""
        if self._may_be_in_session:
            self._end_session()
        self._may_be_in_session = True
        try:
            for apdu in (transparent.BEGIN, transparent.CHOOSE_ISO_15693):
                transparent.answer_in(self._slot.transmit(apdu))
            yield
        finally:
            # What was done stands. A reader that has gone is noticed at the next request.
            with suppress(CardLost, DeviceError):
                self._end_session()

    def _end_session(self) -> None:
        self._slot.transmit(transparent.END)
        self._may_be_in_session = False
