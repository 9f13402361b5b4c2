"""Cuts a stream of bytes into frames."""

from sip_client.errors import ProtocolError

MAX_FRAME_BYTES = 1024 * 1024
TERMINATOR = b"\r"
# What a CRLF or a telnet server's CR NUL leaves in front of the next frame.
_FILLER = b"\r\n\x00"


class FrameBuffer:
    """Collects bytes and gives out frames. Only CR ends one: a line feed can be inside a field."""

    def __init__(self) -> None:
        self._bytes = bytearray()
        self._taken = 0  # The last frame stays in front until the next is asked for.
        self._searched = 0

    @property
    def unfinished(self) -> bytes:
        """What has arrived and has not been taken."""
        return bytes(self._bytes[self._taken :].lstrip(_FILLER))

    def feed(self, data: bytes) -> None:
        self._bytes += data

    def next_frame(self) -> bytes | None:
        """The oldest whole frame, without its terminator."""
        if self._taken or not self._searched:
            self._bytes = self._bytes[self._taken :].lstrip(_FILLER)
            self._taken = self._searched = 0
        end = self._bytes.find(TERMINATOR, self._searched)
        if (len(self._bytes) if end < 0 else end) > MAX_FRAME_BYTES:
            raise ProtocolError("a message was longer than 1 MiB")
        if end < 0:
            self._searched = len(self._bytes)
            return None
        self._taken = end + 1
        return bytes(self._bytes[:end])

    def take_back(self) -> None:
        """Treats the CR that ended the last frame as part of its text."""
        self._searched, self._taken = self._taken, 0
