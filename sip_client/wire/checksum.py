"""The trailer of a 2.00 message: `AY` with a sequence digit, then `AZ` with a checksum."""

import re

from sip_client.errors import ChecksumMismatch

# Some servers leave AY out, and one does not pad the checksum to four digits.
_TRAILER = re.compile(rb"(?:AY([0-9]))?AZ([0-9A-Fa-f]{1,4})\Z")
_LONGEST_TRAILER = len(b"AY0AZ0000")


def sign(body: bytes, sequence: int | None) -> bytes:
    signed = body + (b"AZ" if sequence is None else b"AY%dAZ" % sequence)
    return signed + b"%04X" % (-sum(signed) & 0xFFFF)


def is_signed(frame: bytes) -> bool:
    return _find_trailer(frame) is not None


def verify(frame: bytes) -> tuple[bytes, int | None]:
    """The frame without its trailer, and its sequence number. A frame need not have either."""
    trailer = _find_trailer(frame)
    if trailer is None:
        return frame, None
    claimed = int(trailer[2], 16)
    # Evergreen can send AZ0000 in place of a checksum.
    if claimed and not _adds_up(frame[: trailer.start(2)], claimed):
        raise ChecksumMismatch("a message had a wrong checksum")
    return frame[: trailer.start()], int(trailer[1]) if trailer[1] else None


def _find_trailer(frame: bytes) -> re.Match[bytes] | None:
    return _TRAILER.search(frame, max(0, len(frame) - _LONGEST_TRAILER))


def _adds_up(signed: bytes, claimed: int) -> bool:
    if (sum(signed) + claimed) & 0xFFFF == 0:
        return True
    # Koha, when it has no encoding set, sums code points and then sends UTF-8.
    code_points = sum(map(ord, signed.decode("utf-8", "replace")))
    return (code_points + claimed) & 0xFFFF == 0
