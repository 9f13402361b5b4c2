"""Reads a tag's memory: as little as its format needs, or all of it before a write."""

from typing import NamedTuple

from drivers.rfid.formats import TagRules
from drivers.rfid.reader import Failed, NoReply, NoSuchBlock, Reader
from drivers.rfid.tags import Reading

# The Danish model's 34 bytes take nine blocks, but the smallest tags have eight.
_USUAL_BLOCKS, _FEWEST_BLOCKS = 9, 8
_MOST_BLOCKS = 128
# Further on, some chips have counters and settings in place of memory.
_MOST_BLOCKS_WRITTEN = 64
BLOCKS_AT_ONCE = 28
_TRIES = 3


class Contents(NamedTuple):
    """A tag's memory and its DSFID, which is None if the reader does not give it."""

    blocks: tuple[bytes, ...]
    dsfid: int | None

    @property
    def block_bytes(self) -> int:
        return len(self.blocks[0])

    @property
    def memory(self) -> bytes:
        return b"".join(self.blocks)


def read_tag(reader: Reader, uid: bytes, dsfid: int | None, rules: TagRules) -> Reading:
    """Reads and decodes one tag.

    It fails if the tag leaves part-way: the rest might say that the item is one of a set.
    """
    blocks = _first_blocks(reader, uid)
    count = _FEWEST_BLOCKS
    while True:
        reading = rules.read(b"".join(blocks), dsfid)
        if not reading.wants_more or not count or len(blocks) >= _MOST_BLOCKS:
            return reading
        try:
            blocks += reader.read_blocks(uid, len(blocks), count)
        except NoReply:
            raise
        except Failed as failure:
            if not isinstance(failure, NoSuchBlock):
                reader.read_afi(uid)  # Some tags meet a read past their end with silence.
            count //= 2


def read_contents(reader: Reader, uid: bytes, most: int = _MOST_BLOCKS_WRITTEN) -> Contents:
    """Reads a tag to its end, and so finds its size."""
    blocks: list[bytes] = []
    count = BLOCKS_AT_ONCE
    while len(blocks) < most:
        try:
            blocks += reader.read_blocks(uid, len(blocks), min(count, most - len(blocks)))
        except Failed:
            if not (next_one := _block_or_end(reader, uid, len(blocks))):
                break
            blocks += next_one
            count = max(1, count // 2)
    if not blocks:
        raise Failed
    return Contents(tuple(blocks), reader.read_dsfid(uid))


def _block_or_end(reader: Reader, uid: bytes, number: int) -> list[bytes]:
    for _ in range(_TRIES):
        try:
            return reader.read_blocks(uid, number, 1)
        except NoSuchBlock:
            break
        except Failed:
            reader.read_afi(uid)  # Silence is the end only of a tag that is still there.
    return []


def _first_blocks(reader: Reader, uid: bytes) -> list[bytes]:
    try:
        return reader.read_blocks(uid, 0, _USUAL_BLOCKS)
    except NoReply:
        raise
    except Failed:
        try:
            return reader.read_blocks(uid, 0, _FEWEST_BLOCKS)
        except NoSuchBlock:
            return reader.read_blocks(uid, 0, 1)
