"""Checks of how the server writes its replies: the checksums, the status and the character set."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Literal

from kiosk.setup.findings import Finding, failed, warning
from sip_client import ClientSettings
from sip_client.errors import ChecksumMismatch
from sip_client.wire import checksum
from sip_client.wire.encodings import COMMON, likeliest, oddities

_WELL_FORMED_STATUS = re.compile(rb"98[A-Z01 ]{6}[0-9 ]{6}[0-9 ]{8}.{4}[0-9 ]{6}[0-9][.,][0-9 ]{2}")
_STATUS_FIX = (
    "Ask the library system's maker to correct its status message (98). "
    "Meanwhile, set institution and timeout under [ils]"
)


class Replies:
    """A client's `tap`. It keeps what the server sent, and no finding quotes any of it."""

    def __init__(self) -> None:
        self.frames: list[bytes] = []

    def __call__(self, direction: Literal["sent", "received"], frame: bytes) -> None:
        if direction == "received":
            self.frames.append(frame)


def check_replies(connection: ClientSettings, replies: Replies) -> Iterator[Finding]:
    """Yields a finding for each fault in how the replies are written.

    Only 2.00 is checked: 3.0 has no checksums, fixed positions or other encodings.
    """
    if connection.protocol == "2.00":
        yield from _check_checksums(connection, replies.frames)
        yield from _check_status(replies.frames)
        yield from _check_encoding(connection.profile.encoding, replies.frames)


def _check_checksums(connection: ClientSettings, frames: list[bytes]) -> Iterator[Finding]:
    if not connection.checksums:
        return
    numbers, wrong = [], 0
    for frame in frames:
        try:
            numbers.append(checksum.verify(frame)[1])
        except ChecksumMismatch:
            wrong += 1
    fix = "Set checksums = false under [ils]"
    if wrong and wrong >= len(numbers):
        yield failed("checksums", "the server's replies have false checksums", fix)
    elif wrong:
        detail = f"{wrong} of {len(frames)} replies had a wrong checksum"
        yield warning("checksums", detail, f"Check the line. If it is sound: {fix.lower()}")
    elif numbers and numbers[0] not in (None, 0) and len(set(numbers)) == 1:
        yield failed("checksums", "the server gives every reply the same number", fix)


def _check_status(frames: list[bytes]) -> Iterator[Finding]:
    statuses = [frame for frame in frames if frame.startswith(b"98")]
    if not all(map(_WELL_FORMED_STATUS.match, statuses)):
        detail = "the server's status is malformed: its fields are not where SIP puts them"
        yield warning("status", detail, _STATUS_FIX)


def _check_encoding(configured: str, frames: list[bytes]) -> Iterator[Finding]:
    values = [frame for frame in frames if not frame.isascii()]
    if not values:
        return
    better = [name for name in likeliest(values, (configured, *COMMON)) if name != configured]
    with suppress(UnicodeError):
        # Other character sets hardly ever make valid UTF-8 by chance.
        b"".join(values).decode("utf-8")
        better = [] if configured == "utf-8" else ["utf-8"]
    odd = sum(oddities(value.decode(configured, "replace")) for value in values)
    if better == ["utf-8"] or (better and odd):
        choices = " or ".join(f'"{name}"' for name in better)
        detail = f"the server's names and titles are not in {configured}"
        yield warning("encoding", detail, f"Set encoding = {choices} under [ils]")
