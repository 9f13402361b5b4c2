"""ZVT's messages and their fields, as TCP carries them. No I/O."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum


class Code(IntEnum):
    """The two bytes that begin a message."""

    RESULT = 0x040F
    PROGRESS = 0x04FF
    REGISTER = 0x0600
    AUTHORISE = 0x0601
    COMPLETION = 0x060F
    ABORTED = 0x061E
    REPEAT = 0x0620
    REVERSE = 0x0630
    END_OF_DAY = 0x0650
    DIAGNOSE = 0x0670
    ABORT = 0x06B0
    RECEIPT_LINE = 0x06D1
    ACKNOWLEDGED = 0x8000
    REFUSED = 0x8400
    """The reason is added to this code. With none, it too is an acknowledgement."""
    REFUSED_BECAUSE = 0x841E
    """The reason is in the data."""


class Field(IntEnum):
    """The ids of the fields that are read. The rest, card data among them, are stepped over."""

    AMOUNT = 0x04
    TRACE = 0x0B
    STATUS = 0x19
    RESULT = 0x27
    TERMINAL = 0x29
    CURRENCY = 0x49
    TOTALS = 0x60
    RECEIPT = 0x87


class Result(IntEnum):
    """The result codes that the driver tells apart."""

    SUCCESS = 0x00
    WRONG_PIN = 0x37
    CANCELLED = 0x6C
    WRONG_CURRENCY = 0x6F
    NOT_POSSIBLE = 0x83
    ALREADY_REVERSED = 0xB4
    CANNOT_REVERSE = 0xB5
    END_OF_DAY_DUE = 0xF0


_LONG = 0xFF
_TLV = 0x06
_IDS_BY_SIZE = {
    1: "01 02 03 05 19 27 8A 8C A0 D0 D2 D3",
    2: "0D 0E 17 3A 49 87",
    3: "0B 0C 37 3D 88 AA",
    4: "29",
    5: "BA",
    6: "04",
    8: "3B",
    15: "2A",
}
_IDS_BY_LENGTH_DIGITS = {2: "22 23 2D 4C 8B A7 D1", 3: "24 2E 3C 60 9A AF"}
_SIZES, _LENGTH_DIGITS = (
    {name: number for number, names in table.items() for name in bytes.fromhex(names)}
    for table in (_IDS_BY_SIZE, _IDS_BY_LENGTH_DIGITS)
)


@dataclass(frozen=True)
class Message:
    """One ZVT message. `bytes()` gives it as it is sent."""

    code: int
    data: bytes = field(default=b"", repr=False)

    def __bytes__(self) -> bytes:
        size = len(self.data)
        length = bytes([size]) if size < _LONG else bytes([_LONG]) + size.to_bytes(2, "little")
        return self.code.to_bytes(2) + length + self.data

    @property
    def is_acknowledgement(self) -> bool:
        return self.code >> 8 in (Code.ACKNOWLEDGED >> 8, Code.REFUSED >> 8)


def take_message(buffer: bytearray) -> Message | None:
    """Removes the first message, if all of it has come."""
    if len(buffer) < 3:
        return None
    start, size = (
        (5, int.from_bytes(buffer[3:5], "little")) if buffer[2] == _LONG else (3, buffer[2])
    )
    if len(buffer) < start + size:
        return None
    message = Message(int.from_bytes(buffer[:2]), bytes(buffer[start : start + size]))
    del buffer[: start + size]
    return message


def write_field(name: Field, number: int) -> bytes:
    """A field's id, followed by the number in BCD."""
    digits = 2 * _SIZES[name]
    if not 0 <= number < 10**digits:
        raise ValueError(f"ZVT cannot carry {number} as its {name.name.lower()}")
    return bytes([name]) + bytes.fromhex(f"{number:0{digits}}")


def read_fields(data: bytes) -> dict[Field, str]:
    """The known fields of a message, each in hexadecimal, which for BCD is its digits."""
    wanted = set(Field)
    return {Field(name): value.hex() for name, value in _fields(data) if name in wanted}


def _fields(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Yields each field's id and value, up to the first unknown id, whose length nothing says."""
    while data and (extent := _extent(data[0], data[1:])):
        start, end = 1 + extent[0], 1 + sum(extent)
        if end > len(data):
            return
        yield data[0], data[start:end]
        data = data[end:]


def _extent(name: int, rest: bytes) -> tuple[int, int] | None:
    """The sizes of a field's length, and of its value."""
    if name in _SIZES:
        return 0, _SIZES[name]
    if name in _LENGTH_DIGITS:
        prefix = rest[: _LENGTH_DIGITS[name]].hex()
        digits = prefix[1::2]
        return (
            (len(digits), int(digits)) if set(prefix[::2]) == {"f"} and digits.isdigit() else None
        )
    if name == _TLV and rest:
        more = rest[0] - 0x80
        return (1, rest[0]) if more < 0 else (1 + more, int.from_bytes(rest[1 : 1 + more]))
    return None
