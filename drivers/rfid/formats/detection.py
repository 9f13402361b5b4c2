"""Tells the formats apart.

The danger is a damaged Danish tag: its first byte is also how ISO 28560-2 starts, and that
format has no checksum to object. So the more a tag looks Danish, the less it is forgiven.
"""

import re
from dataclasses import dataclass, replace

from drivers.rfid.formats import danish, elements, legacy_3m
from drivers.rfid.formats.text import identifier
from drivers.rfid.tags import Model, Reading

_BLOCK_BYTES = 4
_BLANK_BYTES = 12
# A whole block, and some to spare.
_MOST_DAMAGED_BYTES = 6
_NO_DSFID = (None, 0x00, 0xFF)


@dataclass(frozen=True, kw_only=True)
class TagRules:
    """A library's settings for reading its tags."""

    accept_bad_crc: bool = False
    id_pattern: re.Pattern[str] | None = None
    id_replacement: str = r"\1"
    ignore_usage: bool = False

    def read(self, memory: bytes, dsfid: int | None = None) -> Reading:
        reading = decode(memory, dsfid=dsfid, accept_bad_crc=self.accept_bad_crc)
        if reading.data is not None and self.ignore_usage:
            reading = replace(reading, data=replace(reading.data, usage=None))
        if reading.data is None or self.id_pattern is None:
            return reading
        found = self.id_pattern.fullmatch(reading.data.item_id)
        if found is None:
            return reading
        item_id = identifier(found.expand(self.id_replacement))
        if item_id is None:
            return replace(reading, model=Model.UNKNOWN, data=None)
        return replace(reading, data=replace(reading.data, item_id=item_id))


def decode(memory: bytes, *, dsfid: int | None = None, accept_bad_crc: bool = False) -> Reading:
    """Finds a tag's format, and reads it.

    `memory` starts at block 0. The DSFID, where known, settles doubtful cases.
    """
    if len(memory) < _BLOCK_BYTES:
        return Reading(Model.UNKNOWN, wants_more=True)
    if set(memory[:_BLANK_BYTES]) in ({0x00}, {0x55}):
        return Reading(Model.BLANK)
    for ordered in danish.both_orders(memory):
        if danish.is_intact(ordered):
            return danish.read(ordered)
    if legacy_3m.has_its_head(memory):
        return legacy_3m.read(memory)
    return _elements_unless_danish(memory, dsfid, accept_bad_crc)


def _elements_unless_danish(memory: bytes, dsfid: int | None, accept_bad_crc: bool) -> Reading:
    found = elements.parse(memory)
    data = found.tag_data()
    as_elements = Reading(data.model if data else Model.UNKNOWN, data, found.wants_more)
    if dsfid == elements.DSFID:
        return as_elements
    orders = danish.both_orders(memory)
    likeliest = max(orders, key=danish.likeness)
    likeness = danish.likeness(likeliest)
    if likeness >= 2:
        if accept_bad_crc and danish.has_a_crc(likeliest) and not (data and found.tidy):
            return danish.read(likeliest)
        return Reading(Model.DAMAGED, wants_more=len(memory) <= danish.SMALLEST_TAG)
    if likeness and any(map(danish.is_one_bit_from_intact, orders)):
        return Reading(Model.DAMAGED)
    doubts = (dsfid == danish.DSFID) + (not found.tidy)
    resembles = likeness > 0 or min(map(danish.misfits, orders)) <= _MOST_DAMAGED_BYTES
    if data and doubts + resembles >= 2:
        return Reading(Model.DAMAGED, wants_more=found.wants_more)
    if dsfid in _NO_DSFID and found.is_convincing:
        return as_elements
    return Reading(Model.UNKNOWN, wants_more=found.wants_more)
