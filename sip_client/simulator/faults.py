"""What can happen to a reply after the server has acted. See `Simulator.spoil_next`."""

from collections.abc import Callable

Fault = Callable[[bytes], bytes | None]
"""Given the reply, returns what to send instead. None hangs up."""


def hang_up(_reply: bytes) -> None:
    return None


def lose(_reply: bytes) -> bytes:
    return b""


def corrupt(reply: bytes) -> bytes:
    """Changes a byte, which a checksum then gives away."""
    return reply.replace(b"AO", b"AP", 1)
