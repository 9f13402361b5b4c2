"""Reads as little of a tag as its format needs."""

from drivers.rfid.formats import TagRules
from drivers.rfid.reader import Failed, NoReply, NoSuchBlock, Reader
from drivers.rfid.tags import Reading

# The Danish model's 34 bytes take nine blocks, but the smallest tags have eight.
_USUAL_BLOCKS, _FEWEST_BLOCKS = 9, 8
_MOST_BLOCKS = 128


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
