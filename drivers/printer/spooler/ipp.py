"""As much of the Internet Printing Protocol's encoding (RFC 8010) as talking to CUPS needs."""

import struct
from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple

_VERSION = b"\x02\x00"
_OPERATION_GROUP, _JOB_GROUP, _END = 0x01, 0x02, 0x03
_FIRST_VALUE_TAG = 0x10
_HEADER = struct.Struct(">2sHi")


class Operation(IntEnum):
    PRINT_JOB = 0x0002
    CANCEL_JOB = 0x0008
    GET_JOBS = 0x000A
    GET_PRINTER_ATTRIBUTES = 0x000B
    CUPS_GET_PRINTERS = 0x4002


class Tag(IntEnum):
    INTEGER = 0x21
    BOOLEAN = 0x22
    ENUM = 0x23
    NAME = 0x42
    KEYWORD = 0x44
    URI = 0x45
    CHARSET = 0x47
    LANGUAGE = 0x48
    MIME_TYPE = 0x49


Value = str | int
Attribute = tuple[Tag, str, Sequence[Value]]
Group = dict[str, list[Value]]


class Response(NamedTuple):
    status: int
    groups: list[Group]
    """The operation's own, and then one for each job or printer."""


def encode(
    operation: Operation, attributes: Iterable[Attribute], of_job: Sequence[Attribute] = ()
) -> bytes:
    opening: list[Attribute] = [
        (Tag.CHARSET, "attributes-charset", ["utf-8"]),
        (Tag.LANGUAGE, "attributes-natural-language", ["en"]),
    ]
    groups = _group(_OPERATION_GROUP, [*opening, *attributes])
    if of_job:
        groups += _group(_JOB_GROUP, of_job)
    return _HEADER.pack(_VERSION, operation, 1) + groups + bytes([_END])


def decode(message: bytes) -> Response:
    """Raises `ValueError` for what is not IPP."""
    groups: list[Group] = []
    try:
        _, status, _ = _HEADER.unpack_from(message)
        at, name = _HEADER.size, ""
        while (tag := message[at]) != _END:
            at += 1
            if tag < _FIRST_VALUE_TAG:
                groups.append({})
                continue
            given, at = _take(message, at)
            value, at = _take(message, at)
            name = given.decode() or name  # A further value of an attribute has no name.
            is_number = tag in (Tag.INTEGER, Tag.BOOLEAN, Tag.ENUM)
            read = int.from_bytes(value) if is_number else value.decode(errors="replace")
            groups[-1].setdefault(name, []).append(read)
    except (struct.error, IndexError):
        raise ValueError("the answer is not IPP") from None
    return Response(status, groups)


def _group(delimiter: int, attributes: Iterable[Attribute]) -> bytes:
    encoded = bytes([delimiter])
    for tag, name, values in attributes:
        for position, value in enumerate(values):
            size = 1 if tag is Tag.BOOLEAN else 4
            content = value.encode() if isinstance(value, str) else value.to_bytes(size)
            encoded += bytes([tag]) + _counted(b"" if position else name.encode())
            encoded += _counted(content)
    return encoded


def _counted(content: bytes) -> bytes:
    return struct.pack(">H", len(content)) + content


def _take(message: bytes, at: int) -> tuple[bytes, int]:
    end = at + 2 + struct.unpack_from(">H", message, at)[0]
    return message[at + 2 : end], end
