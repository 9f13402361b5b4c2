"""FEIG's ISO host protocol, on a serial line or over TCP."""

import re
import time
from binascii import crc_hqx
from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum

from drivers.errors import DeviceError
from drivers.rfid.reader import (
    Failed,
    Inventory,
    Locked,
    NoSuchBlock,
    NoTag,
    NotUnderstood,
    Reader,
    Reply,
    positions,
    records,
)


class Command(IntEnum):
    """The commands that are sent to the reader itself."""

    PROBE = 0x52
    VERSION = 0x65
    RF_RESET = 0x69
    ISO = 0xB0


class IsoCommand(IntEnum):
    """The only commands that are sent to a tag. Locking is permanent, so it is not among them."""

    INVENTORY = 0x01
    READ = 0x23
    WRITE = 0x24
    WRITE_AFI = 0x27
    WRITE_DSFID = 0x29
    SYSTEM_INFO = 0x2B


_OK, _NO_TAG, _BAD_ADDRESS, _MORE_DATA, _TAG_ERROR = 0x00, 0x01, 0x04, 0x94, 0x95
_LOCKED = b"\x12"
_MOST_BLOCKS_AT_ONCE = 16
_UNKNOWN_COMMAND = 0x80
# A reader that lacks these can still lend.
_FOR_TAGGING = (IsoCommand.WRITE, IsoCommand.WRITE_DSFID)
_UNUSABLE = {
    _UNKNOWN_COMMAND: "the reader does not know the ISO host commands",
    0x82: "the reader is in scan mode. Set it to ISO host mode",
}
_ADVANCED, _ANY_READER = 0x02, 0xFF
_NEW, _CONTINUE, _ADDRESSED = 0x00, 0x80, 0x01
_ISO_15693, _RECORD_BYTES = 0x03, 10
_ISO_15693_RECORD = re.compile(rb"\x03.\xe0.{7}", re.DOTALL)
_MOST_PAGES = 64
_FIELD_RECOVERY_SECONDS = 0.015
_TRUST_EMPTY_SECONDS = 1.0
_MIRRORED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


class FeigReader(Reader):
    """A FEIG reader in ISO host mode."""

    _PARITY = "even"
    _GAP_SECONDS = 0.005

    def __init__(
        self,
        port: str,
        *,
        baud: int | None = None,
        timeout: float = 1.5,
        advanced_frames: bool = True,
    ) -> None:
        super().__init__(port, baud=baud or 38400, timeout=timeout)
        self._advanced_frames = advanced_frames
        self._reset_at = 0.0
        self._none_silenced = False

    def describe(self) -> str:
        status, data = self._ask(Command.VERSION)
        known = status == _OK and len(data) >= 2
        return f"FEIG reader, firmware {data[0]}.{data[1]}" if known else "FEIG reader"

    def inventory(self) -> Inventory:
        # A tag that has been listed keeps silent until the field is reset. An empty pad has none.
        if not self._none_silenced or time.monotonic() > self._reset_at + _TRUST_EMPTY_SECONDS:
            self._reset_field(self._ask)
        self._none_silenced = False
        dsfids: dict[bytes, int | None] = {}
        complete, mode = True, _NEW
        for _ in range(_MOST_PAGES):
            status, data = self._ask_tags(IsoCommand.INVENTORY, bytes([mode]), _is_inventory)
            page = _listed(data)
            dsfids |= page.dsfids
            complete &= page.complete and status in (_OK, _NO_TAG, _MORE_DATA)
            if status != _MORE_DATA:
                self._none_silenced = status == _NO_TAG and mode == _NEW
                return Inventory(dsfids, complete)
            mode = _CONTINUE
        return Inventory(dsfids, complete=False)

    def read_blocks(self, uid: bytes, first: int, count: int) -> list[bytes]:
        def fits(data: bytes) -> bool:
            return len(data) > 3 and data[0] <= count and len(data) == 2 + data[0] * (1 + data[1])

        data = self._ask_tag(IsoCommand.READ, uid, bytes([first, count]), fits)
        # Each block follows a security byte, and arrives backwards.
        return [record[:0:-1] for record in records(data[2:], 1 + data[1])]

    def read_afi(self, uid: bytes) -> int:
        return self._system_information(uid)[9]

    def read_dsfid(self, uid: bytes) -> int:
        return self._system_information(uid)[0]

    def write_afi(self, uid: bytes, afi: int) -> None:
        self._ask_tag(IsoCommand.WRITE_AFI, uid, bytes([afi]), lambda data: not data)

    def write_blocks(self, uid: bytes, first: int, blocks: Sequence[bytes]) -> None:
        for start in range(0, len(blocks), _MOST_BLOCKS_AT_ONCE):
            some = blocks[start : start + _MOST_BLOCKS_AT_ONCE]
            head = bytes([first + start, len(some), len(some[0])])
            backwards = b"".join(block[::-1] for block in some)
            self._ask_tag(IsoCommand.WRITE, uid, head + backwards, lambda data: not data)

    def write_dsfid(self, uid: bytes, dsfid: int) -> None:
        self._ask_tag(IsoCommand.WRITE_DSFID, uid, bytes([dsfid]), lambda data: not data)

    def _system_information(self, uid: bytes) -> bytes:
        def fits(data: bytes) -> bool:
            return len(data) > 9 and data[1:9] == uid

        return self._ask_tag(IsoCommand.SYSTEM_INFO, uid, b"", fits)

    def _greet(self) -> None:
        self._exchange(Command.PROBE, b"\0")
        self._reset_field(self._exchange)

    def _reset_field(self, send: Callable[[int], Reply]) -> None:
        self._none_silenced = send(Command.RF_RESET).status == _OK
        self._reset_at = time.monotonic()
        self._quiet_until = self._reset_at + _FIELD_RECOVERY_SECONDS

    def _ask_tag(
        self, command: IsoCommand, uid: bytes, arguments: bytes, fits: Callable[[bytes], bool]
    ) -> bytes:
        status, data = self._ask_tags(command, bytes([_ADDRESSED]) + uid + arguments, fits)
        if status == _OK:
            return data
        if status == _NO_TAG:
            raise NoTag
        # Tags differ in the code with which they refuse a read past their end.
        if command == IsoCommand.READ and status in (_BAD_ADDRESS, _TAG_ERROR):
            raise NoSuchBlock
        raise Locked if status == _TAG_ERROR and data.startswith(_LOCKED) else Failed

    def _ask_tags(self, command: IsoCommand, data: bytes, fits: Callable[[bytes], bool]) -> Reply:
        reply = self._ask(
            Command.ISO,
            bytes([IsoCommand(command)]) + data,
            lambda reply: reply.status != _OK or fits(reply.data),
        )
        if reply.status == _UNKNOWN_COMMAND and command in _FOR_TAGGING:
            raise NotUnderstood
        if reply.status in _UNUSABLE:
            raise DeviceError(f"{self.port}: {_UNUSABLE[reply.status]}")
        return reply

    def _frame(self, command: int, data: bytes) -> bytes:
        body = bytes([_ANY_READER, Command(command)]) + data
        if self._advanced_frames:
            frame = bytes([_ADVANCED]) + (len(body) + 5).to_bytes(2) + body
        else:
            frame = bytes([len(body) + 3]) + body
        return frame + _crc(frame)

    def _replies(self, received: bytes, command: int) -> Iterator[Reply | None]:
        for at in positions(received, command):
            spans = [(at - 2, received[at - 2])] if at >= 2 else []
            if at >= 4 and received[at - 4] == _ADVANCED:
                spans.insert(0, (at - 4, int.from_bytes(received[at - 3 : at - 1])))
            for start, length in spans:
                end = start + length - 2
                if at + 2 <= end <= len(received) - 2:
                    intact = _crc(received[start:end]) == received[end : end + 2]
                    yield Reply(received[at + 1], received[at + 2 : end]) if intact else None


def _crc(data: bytes) -> bytes:
    """The standard library's CRC with the bits of every byte mirrored, going in and coming out."""
    return crc_hqx(data.translate(_MIRRORED), 0xFFFF).to_bytes(2).translate(_MIRRORED)


def _is_inventory(data: bytes) -> bool:
    return len(data) > 0 and len(data) > data[0] * 5 and (data[0] > 0 or len(data) == 1)


def _listed(data: bytes) -> Inventory:
    aligned = not data or len(data) == 1 + data[0] * _RECORD_BYTES
    # Another kind of tag may have a record of another length, and then ours must be searched for.
    found = records(data[1:], _RECORD_BYTES) if aligned else _ISO_15693_RECORD.findall(data, 1)
    return Inventory({tag[2:]: tag[1] for tag in found if tag[0] == _ISO_15693}, aligned)
