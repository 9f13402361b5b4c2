"""The ACR1552U's transparent mode, in which it passes ISO 15693 frames to a tag. It does no I/O."""

from drivers.rfid.pcsc.problems import PcscError, Problem
from drivers.rfid.reader import Failed

GET_UID = bytes.fromhex("FF CA 00 00 00")
BEGIN = bytes.fromhex("FF C2 00 00 02 81 00")
CHOOSE_ISO_15693 = bytes.fromhex("FF C2 00 02 04 8F 02 02 03 00")
END = bytes.fromhex("FF C2 00 00 02 82 00")

_EXCHANGE = bytes.fromhex("FF C2 00 01")
# Left to itself, the reader gives up long before a tag has finished a write.
_WAIT_50_MS = bytes.fromhex("5F 46 04") + (50_000).to_bytes(4, "little")
_TRANSCEIVE = 0x95
_STATUS, _VALID_BITS, _ERRORS, _ANSWER = 0xC0, 0x92, 0x96, 0x97
_FINE, _SILENT_TAG = b"\x90\x00", b"\x64\x01"
_UNSUPPORTED = (b"\x6a\x81", b"\x6d\x00", b"\x6e\x00")
_COLLISION, _ANY_DAMAGE = 0x02, 0x0F
# In the ATR that PC/SC makes up for a storage card, its own id is followed by the card's standard.
_PCSC_ID = bytes.fromhex("A0 00 00 03 06")
_ISO_15693_PARTS = range(0x09, 0x0D)


class Silence(Failed):
    """No tag answered."""


class Garbled(Failed):
    """A tag answered, and the answer was damaged."""


class Collision(Garbled):
    """Several tags answered at once."""


class Rejected(Failed):
    """The reader did not carry the APDU out, or its reply makes no sense."""


def is_iso_15693(atr: bytes) -> bool:
    return len(atr) > 12 and atr[7:12] == _PCSC_ID and atr[12] in _ISO_15693_PARTS


def uid_in(reply: bytes) -> bytes | None:
    """The UID in a reply to `GET_UID`, E0 first, whichever way round the reader gave it."""
    uid = reply[:-2]
    if len(uid) != 8 or reply[-2:] != _FINE:
        return None
    return uid[::-1] if uid[-1] == 0xE0 else uid if uid[0] == 0xE0 else None


def exchange(frame: bytes) -> bytes:
    """The APDU that sends a frame, to which the reader adds the CRC."""
    objects = _WAIT_50_MS + bytes([_TRANSCEIVE, len(frame)]) + frame
    return _EXCHANGE + bytes([len(objects)]) + objects + b"\0"


def answer_in(reply: bytes) -> bytes:
    """The tag's answer, from its flags on, or nothing where the APDU asked for none.

    A failure also ends in 90 00, so the truth is in the data objects.
    """
    objects = _data_objects(reply[:-2]) if reply[-2:] == _FINE else {_STATUS: b"\0" + reply[-2:]}
    status = objects.get(_STATUS, b"\0" + _FINE)[1:]
    errors = int.from_bytes(objects.get(_ERRORS, b"")[:1])
    if errors & _COLLISION:
        raise Collision
    if status in _UNSUPPORTED:
        raise PcscError(Problem.UNSUITABLE)
    if status == _SILENT_TAG:
        raise Silence
    if errors & _ANY_DAMAGE or objects.get(_VALID_BITS, b"\0") not in (b"\0", b"\x08"):
        raise Garbled
    if status != _FINE:
        raise Rejected
    return objects.get(_ANSWER, b"")


def _data_objects(data: bytes) -> dict[int, bytes]:
    """Parses BER-TLV, with tags of one or two bytes."""
    objects = {}
    while data:
        at = 2 if data[0] & 0x1F == 0x1F else 1
        tag, length = int.from_bytes(data[:at]), int.from_bytes(data[at : at + 1])
        start = at + 1
        if length & 0x80:
            start += length & 0x7F
            length = int.from_bytes(data[at + 1 : start])
        if len(data) < start + length:
            raise Rejected
        objects[tag], data = data[start : start + length], data[start + length :]
    return objects
