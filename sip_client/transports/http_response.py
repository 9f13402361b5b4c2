"""Reads an HTTP response as it arrives, and tells what it proves about the request."""

import re
from dataclasses import dataclass, field
from http.client import HTTPException, HTTPResponse, IncompleteRead
from io import BytesIO
from typing import Any, cast

from sip_client.errors import AccessDenied, ConnectionClosed, LoginRefused, ProtocolError
from sip_client.wire.envelope import Envelope, read_envelope
from sip_client.wire.framing import MAX_FRAME_BYTES

_END_OF_HEAD = re.compile(rb"\r?\n\r?\n")
_INTERIM = re.compile(rb"HTTP/1\.1 1\d\d")
_TOO_LONG = "the HTTP response was longer than 1 MiB"
# Koha-Suomi's plug-in says these before it has opened a connection to its SIP server.
_UNKNOWN_LOGIN = re.compile(rb"No config found for login device|Missing login/pw in XML")
_FAILED_LOGIN = re.compile(r"940(AY\d)?(AZ\w{1,4})?")
_MISSING_FIELD = re.compile(r"Required field: ([A-Z_]{1,40}) must be set")
# Only what has the shape of a code is quoted: free text could name a patron.
_QUOTABLE = {"errorCode": "[A-Z_]{1,60}", "correlationId": "[0-9a-f]{8}-[0-9a-f-]{27}"}


@dataclass(frozen=True)
class Response:
    status: int
    body: bytes = field(repr=False)


class ResponseBuffer:
    """Collects the bytes of one response. It never waits, so a wait can end and be taken up again.

    Its methods raise `ProtocolError`.
    """

    def __init__(self) -> None:
        self._bytes = bytearray()
        self._received = 0

    def feed(self, data: bytes) -> None:
        self._bytes += data
        self._received += len(data)
        if self._received > MAX_FRAME_BYTES:
            raise ProtocolError(_TOO_LONG)
        while _INTERIM.match(self._bytes) and (end := _END_OF_HEAD.search(self._bytes)):
            del self._bytes[: end.end()]
        if not b"HTTP/".startswith(self._bytes[:5]):
            raise ProtocolError("what arrived was not HTTP")

    def response(self, *, ended: bool = False) -> Response | None:
        """The response, if it is whole. `ended` says that the server has hung up."""
        if not _END_OF_HEAD.search(self._bytes):
            return None
        try:
            with HTTPResponse(cast(Any, self), method="POST") as parsed:
                parsed.begin()
                if (parsed.length or 0) > MAX_FRAME_BYTES:
                    raise ProtocolError(_TOO_LONG)
                may_be_whole = parsed.length is not None or (
                    parsed.chunked and self._bytes.endswith(b"\r\n\r\n")
                )
                return Response(parsed.status, parsed.read()) if ended or may_be_whole else None
        except IncompleteRead:
            return None
        except (HTTPException, ValueError, OverflowError):
            raise ProtocolError("what arrived was not HTTP") from None

    def makefile(self, _mode: str) -> BytesIO:
        """Lets `HTTPResponse` take this for a socket."""
        return BytesIO(self._bytes)


def sip_reply_in(response: Response) -> str:
    """The SIP message in a response.

    `LoginRefused` is raised only where the server certainly did not act. Every other error leaves
    a change in doubt: a gateway can fail, or redirect, while the system behind it works on.
    """
    status = response.status
    if status == 401 or (status == 400 and _UNKNOWN_LOGIN.search(response.body)):
        raise LoginRefused(f"the server refused the login (HTTP {status})")
    try:
        envelope = read_envelope(response.body)
    except ProtocolError:
        if status == 200:
            raise
        envelope = Envelope()
    if envelope.name == "restExceptionInfo":
        raise ProtocolError(f"the server reported a failure{_codes_in(envelope)}")
    if status >= 500:
        raise ConnectionClosed(f"the server answered HTTP {status}")
    if envelope.name == "sip" and "error" in envelope.children:
        raise _meaning_of_error(envelope.children["error"])
    if status != 200:
        raise _meaning_of_status(response)
    if envelope.name != "sip" or "response" not in envelope.children:
        raise ProtocolError("the XML that arrived held no SIP response")
    reply = envelope.children["response"].lstrip().rstrip("\r\n")
    if not reply:
        raise ConnectionClosed(
            "the response was empty: the SIP server behind the address gave none"
        )
    if _FAILED_LOGIN.fullmatch(reply.rstrip()):
        raise LoginRefused("the server refused the login")
    return reply


def _meaning_of_status(response: Response) -> ProtocolError:
    status = response.status
    # A firewall can say either of a response too, after the system has acted.
    if status == 403 or (status == 400 and b"login" in response.body.lower()):
        return AccessDenied(f"HTTP {status}")
    if 300 <= status < 400:
        return ProtocolError(f"the server redirects (HTTP {status}), which is never followed")
    return ProtocolError(f"the server answered HTTP {status}")


def _meaning_of_error(text: str) -> Exception:
    missing = _MISSING_FIELD.match(text)
    if missing is None:
        return AccessDenied("an error in place of a response")
    if missing[1].startswith("LOGIN_"):
        return LoginRefused(f"the server refused the login ({missing[1]} is missing)")
    return ProtocolError(f"the server wants the field {missing[1]}")


def _codes_in(failure: Envelope) -> str:
    found = ((shape, failure.children.get(name, "")) for name, shape in _QUOTABLE.items())
    codes = [text for shape, text in found if re.fullmatch(shape, text)]
    return f" ({', '.join(codes)})" if codes else ""
