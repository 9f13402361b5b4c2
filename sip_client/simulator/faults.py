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


def empty_response(_reply: bytes) -> bytes:
    """Over HTTP, what Koha-Suomi's plug-in sends when its SIP server has timed out."""
    return b"\r"


def http_status(status: int) -> Fault:
    """Over HTTP, a bare status. A redirect leads to another path on the same server."""
    return lambda _reply: http_response(status)


def rest_exception(_reply: bytes) -> bytes:
    """Over HTTP, Cicero's report of a failure."""
    report = (
        b"<restExceptionInfo><correlationId>0b1c2d3e-0000-4000-8000-00000000abcd</correlationId>"
        b"<errorCode>OPTIMISTIC_LOCK_VIOLATION</errorCode></restExceptionInfo>"
    )
    return http_response(500, report)


def http_response(status: int, body: bytes = b"") -> bytes:
    location = "Location: /elsewhere\r\n" if 300 <= status < 400 else ""
    head = f"HTTP/1.1 {status} \r\n{location}Content-Length: {len(body)}\r\nConnection: close\r\n"
    return head.encode() + b"\r\n" + body
