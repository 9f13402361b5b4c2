"""ISO 28560-3, or the Danish model: fixed fields under a CRC, and optional extension blocks."""

import re
from binascii import crc_hqx
from functools import reduce
from operator import xor

from drivers.rfid.formats.text import identifier, is_padded_ascii, misfits_in_padded_ascii, unpadded
from drivers.rfid.tags import DoesNotFit, Model, Reading, TagData, Usage

DSFID = 0x3E
SMALLEST_TAG = 32
_BASIC_BLOCK = 34
_ITEM_ID, _CRC, _COUNTRY, _LIBRARY = slice(3, 19), slice(19, 21), slice(21, 23), slice(23, 34)
_OWNER = re.compile(rb"[A-Z]{2}[!-~]*\0+")
_VERSION = 1
_LIBRARY_EXTENSION = b"\x01\x00"
_IS_IN_EXTENSION = "\x01"
_MAGNETIC_TAPE = b"\x03"
_CIRCULATING = (None, Usage.ACQUISITION, Usage.CIRCULATING, Usage.UNSPECIFIED)


def both_orders(memory: bytes) -> tuple[bytes, bytes]:
    """The memory as it is, and with each block's bytes backwards, as some stations write it."""
    blocks = (memory[end - 4 : end] for end in range(4, len(memory) + 1, 4))
    return memory, b"".join(block[::-1] for block in blocks)


def is_intact(memory: bytes) -> bool:
    if len(memory) < _COUNTRY.stop or _VERSION not in divmod(memory[0], 16):
        return False
    return _crc_holds(memory[:_BASIC_BLOCK]) or _crc_holds(memory[:SMALLEST_TAG])


def has_a_crc(memory: bytes) -> bool:
    """Whether a CRC was written. Right or wrong, it shows that the id before it is whole."""
    return len(memory) >= SMALLEST_TAG and any(memory[_CRC.start : _COUNTRY.stop])


def likeness(memory: bytes) -> int:
    """How many of the three fields look right: the head, the id and the owner."""
    owner = _OWNER.fullmatch(memory[_COUNTRY.start : _BASIC_BLOCK]) is not None
    return (not _misfits_in_head(memory)) + is_padded_ascii(memory[_ITEM_ID]) + owner


def misfits(memory: bytes) -> int:
    """How many bytes would have to change for all three fields to look right."""
    texts = memory[_ITEM_ID], memory[_COUNTRY.start : _BASIC_BLOCK]
    return _misfits_in_head(memory) + sum(map(misfits_in_padded_ascii, texts))


def is_one_bit_from_intact(memory: bytes) -> bool:
    block = memory[:_BASIC_BLOCK]
    number = int.from_bytes(block)
    repairs = ((number ^ 1 << bit).to_bytes(len(block)) for bit in range(8 * len(block)))
    return any(is_intact(repair) and likeness(repair) > likeness(block) for repair in repairs)


def read(memory: bytes) -> Reading:
    """Reads the fields as they are: the caller has judged the CRC."""
    extension, wants_more = _library_extension(memory)
    text = unpadded(memory[_ITEM_ID])
    if not text:
        return Reading(Model.BLANK)
    item_id = identifier(unpadded(extension[1:]) if text == _IS_IN_EXTENSION else text)
    country, library = unpadded(memory[_COUNTRY]).strip(), unpadded(memory[_LIBRARY])
    # Without its owner, another library's item could pass for ours.
    if item_id is None or (library == _IS_IN_EXTENSION and not extension):
        return Reading(Model.DAMAGED, wants_more=wants_more)
    owner = identifier(f"{country}-{library}") if country and library else None
    # Vendors differ on which nibble is the version and which the usage.
    high, low = divmod(memory[0], 16)
    usage = low if high == _VERSION else high
    data = TagData(
        Model.ISO_28560_3,
        item_id,
        part=memory[2] or None,
        parts=memory[1] or None,
        isil=owner or identifier(unpadded(extension[1:].partition(b"\0")[2])),
        is_patron_card=Usage.PATRON_CARD in (high, low),
        usage=usage,
        magnetic=extension.startswith(_MAGNETIC_TAPE),
    )
    return Reading(data.model, data, wants_more)


def pack(data: TagData) -> bytes:
    """Writes only what all vendors agree on, and raises `DoesNotFit` for the rest."""
    item_id = data.item_id.encode()
    country, _, library = (data.isil or "").partition("-")
    if len(item_id) > 16:
        raise DoesNotFit("ISO 28560-3 holds a barcode of at most 16 bytes")
    if data.isil and (len(country) != 2 or len(library) > 11):
        raise DoesNotFit("ISO 28560-3 holds an ISIL of two letters, a hyphen and up to 11 more")
    if data.usage not in _CIRCULATING:
        raise DoesNotFit("vendors differ on how ISO 28560-3 marks an item that is not for loan")
    parts = data.parts or 1
    head = bytes([_VERSION << 4 | Usage.CIRCULATING, parts, data.part or int(parts == 1)])
    head += item_id.ljust(16, b"\0")
    owner = (country + library).encode().ljust(13, b"\0")
    memory = head + crc_hqx(head + owner, 0xFFFF).to_bytes(2, "little") + owner
    if data.magnetic:
        start = b"\x05" + _LIBRARY_EXTENSION
        memory += start + bytes([reduce(xor, start + _MAGNETIC_TAPE)]) + _MAGNETIC_TAPE
    return memory.rstrip(b"\0")


def _misfits_in_head(memory: bytes) -> int:
    # A count of 32 or more is likelier to be a character of another format's id.
    return (_VERSION not in divmod(memory[0], 16)) + (not memory[2] <= memory[1] < 32)


def _crc_holds(block: bytes) -> bool:
    block = block.ljust(_BASIC_BLOCK, b"\0")
    crc = crc_hqx(block[: _CRC.start] + block[_CRC.stop :], 0xFFFF)
    return crc == int.from_bytes(block[_CRC], "little")


def _library_extension(memory: bytes) -> tuple[bytes, bool]:
    """The library extension's payload if it is intact, and whether further bytes may hold it."""
    if len(memory) <= _BASIC_BLOCK:
        marks = memory[_ITEM_ID][:1], memory[_LIBRARY][:1]
        return b"", len(memory) < SMALLEST_TAG or _IS_IN_EXTENSION.encode() in marks
    rest = memory[_BASIC_BLOCK:]
    while rest and 0 < rest[0] <= len(rest):
        block, rest = rest[: rest[0]], rest[rest[0] :]
        if block[1:3] == _LIBRARY_EXTENSION and reduce(xor, block) == 0:
            return block[4:], False
    return b"", not rest.startswith(b"\0")
