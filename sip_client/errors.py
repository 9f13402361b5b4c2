"""What can go wrong, sorted by what the caller may conclude from it.

No error quotes a request or a reply, so each is safe to log.
"""


class SipError(Exception):
    """An operation gave no result. A refusal is a result, not an error."""


class InvalidValue(SipError, ValueError):
    """A value cannot be put into a message. Nothing was sent."""


class NotAllowed(SipError):
    """The server's status rules the operation out. Nothing was changed."""


class Unsupported(NotAllowed):
    """The server answered that it does not know the message. That is not a refusal."""


class Unavailable(SipError):
    """The server is unreachable, off-line or not making sense. Nothing was changed."""


class Unreachable(Unavailable):
    """The server is down, silent or off-line, and not just confused by one request."""


class LoginRefused(Unreachable):
    """The server rejected the terminal's user name or password."""


class OutOfTime(Unreachable):
    """The caller's own limit left no time to begin. It says nothing about the server."""


class OutcomeUnknown(SipError):
    """A change was sent and may have been made. Ask the server; do not send it again."""

    def __init__(self, message: str, *, may_still_act: bool = True) -> None:
        super().__init__(message)
        self.may_still_act = may_still_act
        """The server has neither answered nor hung up. One that has hung up can act yet too."""


class ExchangeError(Exception):
    """A fault below the connection, which reports it as one of the errors above."""


class TransportError(ExchangeError):
    """Bytes could not be sent or received."""


class ConnectionClosed(TransportError):
    """The other side ended the connection."""


class NotSent(TransportError):
    """No connection could be made for a request, so none of it has left this machine."""


class Untrusted(TransportError):
    """The server's certificate or host key is not one to trust."""


class ProtocolError(ExchangeError):
    """The other side sent something that cannot be trusted."""


class AccessDenied(ProtocolError):
    """A web server turned a request down, in a way that does not prove that it did nothing."""

    def __init__(self, how: str) -> None:
        super().__init__(f"the server turned the request down ({how})")
        self.how = how


class ChecksumMismatch(ProtocolError):
    """A message was damaged on its way."""


class NotUnderstood(ExchangeError):
    """The server kept asking for the request again, so it never acted on it."""


class AnsweredLate(ExchangeError):
    """The server acted on a change that it had put off, and the repeat is already out."""
