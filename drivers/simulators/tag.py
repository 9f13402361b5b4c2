"""An ISO 15693 tag. It shares no code with the drivers, so that it can check them."""

import itertools
import string
from typing import Literal

TagModel = Literal["iso28560-3", "iso28560-2", "3m", "blank"]

_SECURED, _ON_LOAN = 0x07, 0xC2
_DSFIDS = {"iso28560-3": 0x3E, "iso28560-2": 0x06}
DONE, NO_SUCH_BLOCK, LOCKED = 0x00, 0x10, 0x12
"""What a tag answers to a write, as ISO 15693 numbers it."""
_serial_numbers = itertools.count(1)


class SimulatedTag:
    def __init__(
        self,
        item_id: str,
        *,
        part: int = 1,
        parts: int = 1,
        model: TagModel = "iso28560-3",
        secured: bool = True,
        patron_card: bool = False,
        magnetic: bool = False,
        mirrored: bool = False,
        blocks: int = 28,
        usage: int = 1,
    ) -> None:
        self.item_id, self.part, self.parts = item_id, part, parts
        self.uid = f"E0040150{next(_serial_numbers):08X}"
        self.dsfid = _DSFIDS.get(model, 0)
        self.afi = _SECURED if secured else _ON_LOAN
        self.eas = secured
        self.locked = False
        """Every write fails."""
        self.leaves_after_write = False
        """It is lifted between its next write and the read-back."""
        self.locked_blocks: set[int] = set()
        self.dsfid_locked = False
        self.leaves_after_writes: int | None = None
        """It is lifted after this many more writes of a block, the DSFID or a security mark."""
        self.block_bytes = 4
        """Only the FEIG simulator takes a tag with another size."""
        usage = 8 if patron_card else usage
        written = b""
        if model == "iso28560-3":
            written = _danish(item_id, part, parts, usage, magnetic)
        elif model == "iso28560-2":
            written = _elements(item_id, part, parts, usage, magnetic)
        elif model == "3m":
            written = bytes([4, part << 4 | parts, 0, 5 if magnetic else 1]) + _id_field(item_id)
        if any(written[4 * blocks :]):
            raise ValueError(f"this does not fit on a tag of {blocks} blocks")
        self.memory = bytearray(written.ljust(4 * blocks, b"\0")[: 4 * blocks])
        if mirrored:
            self.memory[:] = b"".join(self.block(number)[::-1] for number in range(blocks))

    @property
    def secured(self) -> bool:
        """As a gate that looks for the usual AFI would see it."""
        return self.afi == _SECURED

    @secured.setter
    def secured(self, secured: bool) -> None:
        """Whether a gate that looks for the usual AFI would see it as secured."""
        self.afi, self.eas = _SECURED if secured else _ON_LOAN, secured

    @property
    def blocks(self) -> int:
        return len(self.memory) // self.block_bytes

    def block(self, number: int) -> bytes:
        return bytes(self.memory[self._span(number)])

    def write_block(self, number: int, data: bytes) -> int:
        """Returns `DONE`, or the tag's error code."""
        if len(data) != self.block_bytes:
            raise ValueError(f"a block has {self.block_bytes} bytes")
        if number >= self.blocks:
            return NO_SUCH_BLOCK
        if self.locked or number in self.locked_blocks:
            return LOCKED
        self.memory[self._span(number)] = data
        return DONE

    def write_dsfid(self, dsfid: int) -> int:
        """Returns `DONE`, or the tag's error code."""
        if self.locked or self.dsfid_locked:
            return LOCKED
        self.dsfid = dsfid
        return DONE

    def leaves_now(self) -> bool:
        """Counts one write that took, and says whether the tag is lifted straight after it."""
        if self.leaves_after_writes is not None:
            self.leaves_after_writes -= 1
        leaves = self.leaves_after_write or self.leaves_after_writes == 0
        if leaves:
            self.leaves_after_write, self.leaves_after_writes = False, None
        return leaves

    def _span(self, number: int) -> slice:
        return slice(number * self.block_bytes, (number + 1) * self.block_bytes)


def ccitt(data: bytes) -> int:
    crc = 0xFFFF
    for byte in data:
        crc ^= byte << 8
        for _ in range(8):
            crc = (crc << 1 ^ 0x1021 if crc & 0x8000 else crc << 1) & 0xFFFF
    return crc


def _id_field(item_id: str) -> bytes:
    if len(item_id.encode()) > 16:
        raise ValueError("this format holds an id of at most 16 bytes")
    return item_id.encode().ljust(16, b"\0")


def _danish(item_id: str, part: int, parts: int, usage: int, magnetic: bool) -> bytes:
    head = bytes([0x10 | usage, parts, part]) + _id_field(item_id)
    owner = b"DK718500".ljust(13, b"\0")
    extension = bytes([5, 1, 0, 5 ^ 1 ^ 3, 3]) if magnetic else b""
    return head + ccitt(head + owner).to_bytes(2, "little") + owner + extension


def _elements(item_id: str, part: int, parts: int, usage: int, magnetic: bool) -> bytes:
    width = len(str(parts))
    memory = _element(1, item_id) + _element(4, f"{parts}{part:0{width}}")
    memory += bytes([0x05, 1, usage << 4])
    return memory + (bytes([0x0F, 19 - 15, 1, 3]) if magnetic else b"")


def _element(oid: int, text: str) -> bytes:
    if not set(text) <= set(string.digits):
        compaction, data = 7, text.encode()
    elif text.startswith("0"):
        compaction, data = 2, bytes.fromhex(text + "F" * (len(text) % 2))
    else:
        compaction, data = 1, int(text).to_bytes((int(text).bit_length() + 7) // 8)
    return bytes([compaction << 4 | oid, len(data)]) + data
