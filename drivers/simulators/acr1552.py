"""An ACS ACR1552U with its tags, in the protocol that vpcd speaks to a virtual card.

It shares no code with the driver. No source says how the real one meets several tags, so
`with_several` has each way that it might.
"""

import socket
from collections.abc import Callable
from typing import Literal

from drivers.simulators.reader import Command
from drivers.simulators.tag import DONE, LOCKED, NO_SUCH_BLOCK, SimulatedTag
from drivers.simulators.tag_field import TagField

_SLIX2_ATR = bytes.fromhex("3B 8F 80 01 80 4F 0C A0 00 00 03 06 0B 00 14 00 00 00 00 77")
MIFARE_ATR = bytes.fromhex("3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 01 00 00 00 00 6A")
BANK_CARD_ATR = bytes.fromhex("3B 80 80 01 01")

_OK = b"\x90\x00"
_NOT_SUPPORTED = 0x01
_COMMANDS_KEPT = 10_000
_LEAST_MICROSECONDS = 20_000
_NAMES = {
    0x01: "inventory",
    0x20: "read",
    0x21: "write",
    0x23: "read",
    0x27: "write afi",
    0x29: "write dsfid",
    0x2B: "read afi",
    0xA2: "write eas",
    0xA3: "write eas",
    0xA5: "read eas",
}


class Acr1552Simulator(TagField):
    """Its attributes set its habits and its faults."""

    def __init__(self) -> None:
        super().__init__()
        self.with_several: Literal["collision", "crc", "in turn", "newest"] = "collision"
        """What an inventory gives: one of two errors, each tag in turn, or the last put down."""
        self.other_card: bytes | None = None
        """The ATR of a card that is not ISO 15693, which takes the slot."""
        self.uid_e0_first = False
        self.reads_several_blocks = True
        self.hears_late_answers = True
        """Whether the answer to a write with the option flag is caught."""
        self.hanging = False
        self.tamper: Callable[[Command, bytes], bytes] = lambda _command, reply: reply
        """Sees the reply to each frame before it is sent, and may change it."""
        self.in_session = False
        self.apdus: list[bytes] = []
        self.commands: list[Command] = []
        """The frames that went on the air."""
        self._speaks_iso_15693 = False
        self._inventories = 0

    def _serve(self, peer: socket.socket) -> None:
        peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        with peer.makefile("rb") as stream:
            while message := stream.read(int.from_bytes(stream.read(2))):
                with self._lock:
                    reply = None if self.hanging else self._answer(message)
                if reply is not None:
                    peer.sendall(len(reply).to_bytes(2) + reply)

    def _answer(self, message: bytes) -> bytes | None:
        """An empty answer says that no card is there. In a session, the reader does not look."""
        atr = self.other_card or (_SLIX2_ATR if self._tags or self.in_session else b"")
        if len(message) == 1:
            return atr if message == b"\x04" else None
        self.apdus.append(message)
        del self.apdus[:-_COMMANDS_KEPT]
        return self._carry_out(message) if atr else b""

    def _carry_out(self, apdu: bytes) -> bytes:
        head, body = apdu[:4].hex(), apdu[5 : 5 + int.from_bytes(apdu[4:5])]
        if head == "ffca0000":
            if not self._tags:
                return b"\x63\x00"
            uid = bytes.fromhex(next(iter(self._tags)))
            return (uid if self.uid_e0_first else uid[::-1]) + _OK
        if head == "ffc20000" and body in (b"\x81\x00", b"\x82\x00"):
            self.in_session, self._speaks_iso_15693 = body[0] == 0x81, False
            return _reply("9000")
        if head == "ffc20002" and self.in_session and body == b"\x8f\x02\x02\x03":
            self._speaks_iso_15693 = True
            return _reply("9000")
        if head == "ffc20001" and self._speaks_iso_15693:
            return self._exchange(body)
        return _reply("6A81") if head.startswith("ffc2") else b"\x6a\x81"

    def _exchange(self, body: bytes) -> bytes:
        if body[:3] != b"\x5f\x46\x04" or int.from_bytes(body[3:7], "little") < _LEAST_MICROSECONDS:
            return _reply("6401")
        if body[7:9] != bytes([0x95, len(body) - 9]):
            return _reply("6700")
        frame = body[9:]
        is_nxps_own = frame[1] >= 0xA0
        uid, arguments = frame[2 + is_nxps_own :][:8], frame[10 + is_nxps_own :]
        addressed = uid[::-1].hex().upper() if frame[0] & 0x24 == 0x20 else None
        command = Command(_NAMES.get(frame[1], "unknown"), addressed, frame)
        self.commands.append(command)
        del self.commands[:-_COMMANDS_KEPT]
        if frame == b"\x26\x01\x00":
            return self.tamper(command, self._inventory())
        tag = self._tags.get(addressed or "")
        if tag is None or (is_nxps_own and frame[2] != uid[6]):
            return self.tamper(command, _reply("6401"))
        return self.tamper(command, _heard(self._ask(tag, frame[0], frame[1], arguments)))

    def _inventory(self) -> bytes:
        tags = self.tags
        if len(tags) > 1 and self.with_several in ("collision", "crc"):
            return _heard(b"\0\0", errors=0x02 if self.with_several == "collision" else 0x01)
        if not tags:
            return _heard(None)
        self._inventories += 1
        tag = tags[self._inventories % len(tags) if self.with_several == "in turn" else -1]
        return _heard(bytes([0, tag.dsfid]) + bytes.fromhex(tag.uid)[::-1])

    def _ask(self, tag: SimulatedTag, flags: int, code: int, arguments: bytes) -> bytes | None:
        if code == 0x2B:
            sizes = bytes([tag.dsfid, tag.afi, tag.blocks - 1, 3, 1])
            return b"\x00\x0f" + bytes.fromhex(tag.uid)[::-1] + sizes
        if code == 0x20 or (code == 0x23 and self.reads_several_blocks):
            first, last = arguments[0], sum(arguments)
            if last >= tag.blocks:
                return bytes([1, NO_SUCH_BLOCK])
            return b"\0" + bytes(tag.memory[4 * first : 4 * last + 4])
        if code == 0xA5:
            return bytes(1) + bytes(range(32)) if tag.eas else None
        has_option = bool(flags & 0x40)
        if not _NAMES.get(code, "").startswith("write") or has_option != (tag.uid[2:4] == "07"):
            return bytes([1, _NOT_SUPPORTED])
        if error := _write(tag, code, arguments):
            return bytes([1, error])
        if tag.leaves_now():
            self.lift(tag)
        return None if has_option and not self.hears_late_answers else b"\0"


def _write(tag: SimulatedTag, code: int, arguments: bytes) -> int:
    if code == 0x21:
        return tag.write_block(arguments[0], arguments[1:])
    if code == 0x29:
        return tag.write_dsfid(arguments[0])
    if tag.locked:
        return LOCKED
    if code == 0x27:
        tag.afi = arguments[0]
    else:
        tag.eas = code == 0xA2
    return DONE


def _reply(status: str, objects: bytes = b"") -> bytes:
    return bytes([0xC0, 3, status != "9000"]) + bytes.fromhex(status) + objects + _OK


def _heard(answer: bytes | None, errors: int = 0) -> bytes:
    if answer is None:
        return _reply("6401")
    length = bytes([len(answer)] if len(answer) < 0x80 else [0x81, len(answer)])
    return _reply("9000", bytes([0x92, 1, 0, 0x96, 2, errors, 0, 0x97]) + length + answer)
