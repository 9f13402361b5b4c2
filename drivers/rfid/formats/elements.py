"""ISO 28560-2: a list of elements, each with a number (OID). It has no checksum."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from drivers.rfid.formats.compaction import (
    APPLICATION_DEFINED,
    INTEGER,
    compact,
    compact_isil,
    expand,
    expand_isil,
)
from drivers.rfid.formats.text import identifier
from drivers.rfid.tags import Model, TagData, Usage

DSFID = 0x06
_ITEM_ID, _INDEX, _OWNER, _SET, _USAGE, _MEDIA_FORMAT = 1, 2, 3, 4, 5, 19
_EXTENDED_OID = 15
_LONGEST_NUMBER = 8
_UNUSED = {0x00, 0xFF}
# Vendors keep data of their own further on, where no other format's fields lie.
_CONTESTED_BYTES = 36
_BYTES_AFTER_THE_END = 4
_USUAL_ID_LENGTHS = range(2, 25)
_MOST_PADDING = 32
_HIGHEST_OID = 31
_LONGEST_USUAL_ELEMENT = 64
_LONGEST_CODE = 2
_MAGNETIC_TAPE = b"\x03"


class Element(NamedTuple):
    compaction: int = APPLICATION_DEFINED
    raw: bytes = b""

    @property
    def text(self) -> str:
        return expand(self.compaction, self.raw)


@dataclass
class Elements:
    """The elements that were parsed from a tag, and how well they fit the format."""

    by_oid: dict[int, Element] = field(default_factory=dict)
    wants_more: bool = False
    tidy: bool = True
    """Nothing is odd about the list, which other formats seldom manage by chance."""
    ends_cleanly: bool = True
    """Nothing was written straight after its end."""

    @property
    def is_convincing(self) -> bool:
        """Whether the list is evidence enough of its format, for a tag that has no DSFID."""
        usual = all(_is_usual(oid, element) for oid, element in self.by_oid.items())
        id_length = len(self[_ITEM_ID].text.rstrip("\0 "))
        return self.tidy and self.ends_cleanly and usual and id_length in _USUAL_ID_LENGTHS

    def __getitem__(self, oid: int) -> Element:
        return self.by_oid.get(oid, Element())

    def tag_data(self) -> TagData | None:
        item_id = identifier(self[_ITEM_ID].text)
        if item_id is None:
            return None
        part, parts = _place_in_set(self[_SET].text)
        owner = self[_OWNER]
        is_packed = owner.compaction == APPLICATION_DEFINED
        # Vendors label this byte with several compactions, and all mean the byte itself.
        usage = self[_USAGE].raw[0] >> 4 if self[_USAGE].raw else None
        return TagData(
            Model.ISO_28560_2,
            item_id,
            part=part or None,
            parts=parts or None,
            isil=identifier(expand_isil(owner.raw) if is_packed else owner.text),
            is_patron_card=usage == Usage.PATRON_CARD,
            usage=usage,
            magnetic=self[_MEDIA_FORMAT].raw == _MAGNETIC_TAPE,
        )


def parse(memory: bytes) -> Elements:
    found, size = Elements(), len(memory)
    if not memory or memory[0] & 0x0F != _ITEM_ID:
        return found
    while memory and (precursor := memory[0]):
        is_padded, compaction, oid = precursor >> 7, precursor >> 4 & 7, precursor & 0x0F
        is_extended = oid == _EXTENDED_OID
        start = 2 + is_padded + is_extended
        head = memory[:start].ljust(start, b"\0")
        end = start + head[-1]
        if end > len(memory):
            found.wants_more, found.tidy = True, False
            return found
        element = Element(compaction, memory[start:end])
        if is_padded and is_extended:
            # Sources differ on the order of these two bytes. Either way, both are small.
            found.tidy &= max(head[1:3]) < 0x20 and head[-1] > 0 and not _is_odd(oid, element)
            return found
        oid += head[1] if is_extended else 0
        padding = memory[end : end + (head[1] if is_padded else 0)]
        if oid in found.by_oid or _is_odd(oid, element) or padding.strip(b"\x00\x80"):
            found.tidy = False
        found.tidy &= not is_padded or head[1] < _MOST_PADDING
        if element.raw:
            found.by_oid.setdefault(oid, element)
        elif not found.by_oid:
            return found
        memory = memory[end + len(padding) :]
    found.wants_more = not memory
    contested = max(0, _CONTESTED_BYTES - (size - len(memory)))
    found.tidy &= set(memory[:contested]) <= _UNUSED
    found.ends_cleanly = set(memory[:_BYTES_AFTER_THE_END]) <= _UNUSED
    return found


def pack(data: TagData, padding: int | None = None) -> bytes:
    """The id, an index of the other elements if there are any, and then those.

    `padding` is a number of spare bytes after the id.
    """
    others: dict[int, Element] = {}
    if data.parts:
        width = len(str(data.parts))
        part = data.part or int(data.parts == 1)
        others[_SET] = Element(*compact(f"{data.parts}{part:0{width}}"))
    if data.usage not in (None, Usage.CIRCULATING):
        others[_USAGE] = Element(raw=bytes([(data.usage or 0) << 4]))
    if data.isil:
        others[_OWNER] = Element(raw=compact_isil(data.isil))
    if data.magnetic:
        others[_MEDIA_FORMAT] = Element(raw=_MAGNETIC_TAPE)
    memory = pack_element(_ITEM_ID, Element(*compact(data.item_id)), padding)
    if others:
        memory += pack_element(_INDEX, index_of(others))
    return memory + b"".join(pack_element(oid, element) for oid, element in others.items())


def index_of(oids: Collection[int]) -> Element:
    """The element with a bit for each of these. Its first bit is for OID 3."""
    size = (max(oids) - _OWNER) // 8 + 1
    return Element(raw=sum(1 << 8 * size - 1 - (oid - _OWNER) for oid in oids).to_bytes(size))


def pack_element(oid: int, element: Element, padding: int | None = None) -> bytes:
    precursor = (padding is not None) << 7 | element.compaction << 4 | min(oid, _EXTENDED_OID)
    extended = [oid - _EXTENDED_OID] if oid >= _EXTENDED_OID else []
    head = [precursor, *extended, *([] if padding is None else [padding]), len(element.raw)]
    return bytes(head) + element.raw + bytes(padding or 0)


def _is_usual(oid: int, element: Element) -> bool:
    """Whether an element is one that a real tag might have.

    Short codes come under any compaction. Anything longer must be what its compaction says.
    """
    if oid > _HIGHEST_OID or len(element.raw) > _LONGEST_USUAL_ELEMENT:
        return False
    if element.compaction == APPLICATION_DEFINED or len(element.raw) <= _LONGEST_CODE:
        return True
    return element.text != "" and element.text.rstrip("\0").isprintable()


def _is_odd(oid: int, element: Element) -> bool:
    """Whether an element suggests that the tag is in another format.

    Zeros in a row are another format's padding, except in an id that is a short number.
    """
    is_long = len(element.raw) > _LONGEST_NUMBER
    takes_in_padding = b"\0\0" in element.raw and (is_long or oid != _ITEM_ID)
    return oid == 0 or takes_in_padding or (is_long and element.compaction == INTEGER)


def _place_in_set(text: str) -> tuple[int, int]:
    """Reads the part's number and the number of parts.

    The total comes first, in as many digits as the part. An integer loses a leading zero.
    """
    if not re.fullmatch("[0-9]{1,6}", text):
        return 0, 0
    parts, part = divmod(int(text), 10 ** ((len(text) + 1) // 2))
    return part, parts
