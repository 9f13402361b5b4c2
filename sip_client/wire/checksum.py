"""The trailer of a 2.00 message: `AY` with a sequence digit, then `AZ` with a checksum."""

import re

from sip_client.errors import ChecksumMismatch

# Some servers leave AY out, and one does not pad the checksum to four digits.
_TRAILER = re.compile(rb"(?:AY([0-9]))?AZ([0-9A-Fa-f]{1,4})(?(1)\|?)\Z")
_DAMAGED_TRAILER = re.compile(rb"(?<![A-Za-z])AY[0-9](?:AZ.{4}|..[0-9A-F]{4})\Z")
_LONGEST_TRAILER = len(b"AY0AZ0000|")
_PADDING = b" \t\n\0"


def sign(body: bytes, sequence: int | None) -> bytes:
    signed = body + (b"AZ" if sequence is None else b"AY%dAZ" % sequence)
    return signed + b"%04X" % (-sum(signed) & 0xFFFF)


def is_signed(frame: bytes) -> bool:
    return _find_trailer(frame.rstrip(_PADDING)) is not None


def verify(frame: bytes) -> tuple[bytes, int | None]:
    """The frame without its trailer, and its sequence number. A frame need not have either."""
    trimmed = frame.rstrip(_PADDING)
    trailer = _find_trailer(trimmed)
    if trailer is None:
        if _DAMAGED_TRAILER.search(trimmed, max(0, len(trimmed) - _LONGEST_TRAILER)):
            raise ChecksumMismatch("a message had a wrong checksum")
        return frame, None
    claimed = int(trailer[2], 16)
    # Evergreen can send AZ0000 in place of a checksum.
    if claimed and not _adds_up(frame[: trailer.start(2)], claimed):
        raise ChecksumMismatch("a message had a wrong checksum")
    return frame[: trailer.start()], int(trailer[1]) if trailer[1] else None


def without_trailer(frame: bytes) -> bytes:
    """The frame without its trailer, unchecked, for a server whose trailers cannot be believed."""
    trimmed = frame.rstrip(_PADDING)
    tail = max(0, len(trimmed) - _LONGEST_TRAILER)
    trailer = _find_trailer(trimmed) or _DAMAGED_TRAILER.search(trimmed, tail)
    return frame[: trailer.start()] if trailer else frame


def _find_trailer(frame: bytes) -> re.Match[bytes] | None:
    trailer = _TRAILER.search(frame, max(0, len(frame) - _LONGEST_TRAILER))
    if trailer is None or trailer[1]:
        return trailer
    # With no AY and no delimiter before it, AZ may be the end of a word such as PLAZA.
    before = frame[trailer.start() - 1 : trailer.start()]
    in_text = before.isalpha() or before == b" " or (before.isdigit() and len(trailer[2]) < 4)
    if in_text and not _adds_up(frame[: trailer.start(2)], int(trailer[2], 16)):
        return None
    return trailer


def _adds_up(signed: bytes, claimed: int) -> bool:
    if (sum(signed) + claimed) & 0xFFFF == 0:
        return True
    # Koha, when it has no encoding set, sums code points and then sends UTF-8.
    code_points = sum(map(ord, signed.decode("utf-8", "replace")))
    return (code_points + claimed) & 0xFFFF == 0
