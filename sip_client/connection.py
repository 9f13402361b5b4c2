"""Keeps a logged-in connection to the server, and decides what a failure on it means.

This is the one place that keeps a change from being sent twice: once such a
request is out, any failure is an unknown outcome and nothing is sent again.
"""

import logging
from collections.abc import Callable
from dataclasses import replace

from sip_client.channel import Channel, Tap
from sip_client.errors import (
    AccessDenied,
    ChecksumMismatch,
    ConnectionClosed,
    ExchangeError,
    LoginRefused,
    NotAllowed,
    NotSent,
    NotUnderstood,
    OutcomeUnknown,
    OutOfTime,
    ProtocolError,
    TransportError,
    Unavailable,
    Unreachable,
    Unsupported,
)
from sip_client.http_channel import HttpChannel
from sip_client.late_reply import LateReply, ReplyOverdue
from sip_client.model.codes import ErrorCode, Feature, TerminalState
from sip_client.model.results import Outcome, ServerStatus
from sip_client.settings import ClientSettings
from sip_client.transports import Transport, open_transport
from sip_client.transports.greeting import PastGreeting
from sip_client.versions import RequestWriter, Version
from sip_client.wire import Code, Message
from sip_client.wire.message import Fields

log = logging.getLogger(__name__)

TimeLimit = Callable[[float], float]
"""Given the seconds that a wait wants, returns those that it may have, or raises `OutOfTime`."""

# Also the least that a status can ask for: Koha's sample asks for 2.5 s, and can take longer.
DEFAULT_TIMEOUT = 10.0
_DEFAULT_RETRIES = 3
_MOST_RETRIES = 10
# A firewall can forget a connection and tell neither end. So after this long a
# silence the connection must carry a status before it is trusted with a request.
_TRUSTED_SECONDS = 2.0
_PROOF_TIMEOUT = 3.0
_FIRST_REPLIES = (Code.LOGIN_REPLY, Code.STATUS_REPLY, Code.REQUEST_SC_RESEND, Code.UNSUPPORTED)


class Connection:
    """Connects, logs in and sends requests, and connects again where that is safe."""

    def __init__(
        self,
        settings: ClientSettings,
        version: Version,
        writer: Callable[[], RequestWriter],
        monotonic: Callable[[], float],
        tap: Tap | None,
        limit: TimeLimit | None = None,
    ) -> None:
        self._limit = limit or (lambda seconds: seconds)
        self._settings = settings
        self._version = version
        self._writer = writer
        self._monotonic = monotonic
        self._tap = tap
        self._channel: Channel | None = None
        self._greeting: PastGreeting | None = None
        self._last_heard = self._status_seconds = 0.0
        self._unsupported: set[Feature] = set()
        self._over_http = settings.transport == "http"  # There, each request carries the login.
        self._sends_login = not self._over_http and (
            settings.transport != "telnet" or settings.profile.login_after_prompts
        )
        self.keeps_late_replies = False
        self.meanwhile: Callable[[], None] | None = None
        """Work to do once, as soon as there is anything to wait for. It must not raise."""
        self.terminal_state = TerminalState.OK
        self.login_fields: Fields = {}
        self.status_fields: Fields = {}
        self.status: ServerStatus | None = None
        """The latest status on the open connection."""
        self.login: Outcome | None = None

    def close(self) -> None:
        if self._channel is not None:
            self._channel.close()
        self._channel = self._greeting = self.status = self.login = None
        self._unsupported.clear()

    def work_meanwhile(self) -> None:
        work, self.meanwhile = self.meanwhile, None
        if work is not None:
            work()

    def refresh(self, older_than: float = 0.0) -> ServerStatus:
        """Makes sure of a live connection, asking for the status if it has been silent."""
        if self._channel is not None and not self._channel.is_quiet():
            self.close()
        if self.status is None:
            return self._open()
        if self.status.online and self._monotonic() - self._last_heard < older_than:
            return self.status
        try:
            patience = max(_PROOF_TIMEOUT, 2 * self._status_seconds)
            return self._ask_status(min(self._timeout, patience))
        except OutOfTime:
            raise
        except (ExchangeError, Unavailable) as error:
            if self._over_http and isinstance(error, LoginRefused):
                self.close()  # That was a login already, and another may lock the account.
                raise
            log.info("Connecting afresh: %s", error)
            return self._open()

    def request(
        self, needs: tuple[Feature, ...], write: Callable[[RequestWriter], Message]
    ) -> Message:
        """Sends the request that `write` makes, if the server has all that it `needs`."""
        reconnected = put_off = False
        codec, sequence = self._version.codec, None
        while True:
            self._make_ready(needs, just_heard=put_off)
            request = write(self._writer())
            if codec.has_lasting_numbers and request.sequence is None:
                sequence = sequence or codec.next_sequence(None)  # A repeat keeps its number.
                request = replace(request, sequence=sequence)
            try:
                reply = self._exchange(request, self._timeout)
            except LoginRefused:
                self.close()
                raise
            except ExchangeError as error:
                if self._may_change(request) and not isinstance(error, NotUnderstood | NotSent):
                    raise self._unknown_outcome(request, error) from error
                self.close()
                if not isinstance(error, TransportError):
                    raise Unavailable(str(error)) from error
                if reconnected or not isinstance(error, ConnectionClosed):
                    raise Unreachable(str(error)) from error
                reconnected = True
                continue
            if request.verbatim is not None or not self._wants_it_again(reply, request, needs):
                return reply
            if put_off:
                self.close()
                # A server that never gives the proper reply cannot be taken at its word.
                failure = OutcomeUnknown if self._may_change(request) else Unavailable
                raise failure("the server put the request off twice")
            put_off = True

    def resend(self) -> Message:
        """Asks for the last reply again. No status goes first, as that would then be the last."""
        if self.status is None:
            self._open()
        if self.status is None or Feature.RESEND not in self.status.features:
            raise NotAllowed("the server does not offer resend to this terminal")
        try:
            return self._exchange(Message(Code.REQUEST_ACS_RESEND), self._timeout)
        except ExchangeError as error:
            self.close()
            raise Unavailable(str(error)) from error

    @property
    def _timeout(self) -> float:
        return timeout_for(self._settings, self.status)

    def _unknown_outcome(self, request: Message, error: ExchangeError) -> OutcomeUnknown:
        """Gives up the connection: to the caller, if the reply can still come on it."""
        silent = not isinstance(error, ConnectionClosed | ProtocolError)
        lost = OutcomeUnknown(str(error), may_still_act=silent)
        # Garbage may be a tunnel's. But the only line is better spent on asking what happened.
        is_spent = self._settings.has_one_connection or self._over_http
        confused = isinstance(error, ProtocolError) and not is_spent
        can_come = confused or (silent and isinstance(error, TransportError))
        if self.keeps_late_replies and self._channel and can_come and request.verbatim is None:
            in_order = self._settings.profile.answers_in_order
            status = self._status_request() if in_order else None
            late, self._channel = LateReply(self._channel, self._version, request, status), None
            lost = ReplyOverdue(str(error), late, may_still_act=silent)
        self.close()
        return lost

    def _may_change(self, request: Message) -> bool:
        return request.verbatim is not None or self._version.codec.layouts[request.code].changes

    def _make_ready(self, needs: tuple[Feature, ...], *, just_heard: bool) -> None:
        # Connecting afresh now would throw away a late reply to what was put off.
        status = (just_heard and self.status) or self.refresh(_TRUSTED_SECONDS)
        if not status.online:
            raise Unreachable("the server says that it is off-line")
        for feature in set(needs) - status.features:
            what = feature.replace("_", " ")
            raise NotAllowed(f"the server does not offer {what} to this terminal")

    def _wants_it_again(self, reply: Message, request: Message, needs: tuple[Feature, ...]) -> bool:
        """Whether the server has said that it did not act, and why it will next time."""
        if reply.code == Code.UNSUPPORTED:
            self._unsupported.update(needs[:1])
            if self.status:
                self.status = self._without_unsupported(self.status)
            raise Unsupported(f"the server does not support message {request.code}")
        if reply.code == Code.STATUS_REPLY:
            self._adopt_status(reply)
            return True
        reader = self._version.reader
        if ErrorCode.LOGIN_REQUIRED in reader.errors(reply) and not reader.outcome(reply).ok:
            self.close()
            return True
        return False

    def _open(self) -> ServerStatus:
        try:
            try:
                return self._connect()
            except (ConnectionClosed, NotUnderstood):
                if self._settings.transport != "telnet":
                    raise
                # After the prompts, some servers want the login message too and some refuse it.
                self._sends_login = not self._sends_login
                return self._connect()
        except AccessDenied as error:
            # A status names no patron and no item, so only the account can be at fault.
            raise LoginRefused(f"the server refused the login ({error.how})") from error
        except ExchangeError as error:
            if self._greeting and self._greeting.explains(error):
                raise LoginRefused("the server refused the login at its prompt") from error
            # A web server says so when it wants a login. Others just hang up.
            hung_up = isinstance(error, ConnectionClosed) and self._settings.transport != "http"
            wants_login = hung_up and self._settings.user is None
            hint = ". It may want a user and a password" if wants_login else ""
            raise Unreachable(f"{error}{hint}") from error
        finally:
            if self.status is None:
                self.close()

    def _connect(self) -> ServerStatus:
        self.close()
        self.work_meanwhile()
        kind = HttpChannel if self._over_http else Channel
        self._channel = kind(self._open_transport(), self._version.codec, self._tap)
        self._channel.on_sent = self.work_meanwhile
        if self._settings.user is not None and self._sends_login:
            request = self._writer().login().with_fields(self.login_fields)
            reply = self._exchange(request, self._timeout)
            if reply.code != Code.UNSUPPORTED:
                self.login = self._version.reader.outcome(reply)
                if not self.login.ok:
                    raise _refusal("login", self.login.errors)
        return self._ask_status(self._timeout)

    def _open_transport(self) -> Transport:
        kind, (user, _) = self._settings.transport, self._settings.transport_account
        transport = open_transport(self._settings, self._limit(self._timeout))
        if kind not in ("telnet", "ssh"):
            return transport
        self._greeting = PastGreeting(
            transport,
            prompted=kind == "telnet" and user is not None,
            is_reply=self._is_first_reply,
            show=lambda line: self._tap("received", line) if self._tap else None,
        )
        return self._greeting

    def _is_first_reply(self, line: bytes) -> bool:
        try:
            return self._version.codec.decode(line).code in _FIRST_REPLIES
        except ProtocolError as error:
            return isinstance(error, ChecksumMismatch)

    def _status_request(self) -> Message:
        return self._writer().status(self.terminal_state).with_fields(self.status_fields)

    def _ask_status(self, timeout: float) -> ServerStatus:
        asked_at = self._monotonic()
        reply = self._exchange(self._status_request(), timeout)
        self._status_seconds = self._last_heard - asked_at
        if reply.code == Code.UNSUPPORTED and self.login and self.login.reply:
            reply = self.login.reply
        return self._adopt_status(reply)

    def _adopt_status(self, reply: Message) -> ServerStatus:
        status = self._version.reader.status(reply)
        if status.errors and status.online:
            self.close()
            raise _refusal("status", status.errors)
        self.status = self._without_unsupported(status)
        return self.status

    def _without_unsupported(self, status: ServerStatus) -> ServerStatus:
        return replace(status, features=status.features - self._unsupported)

    def _exchange(self, request: Message, timeout: float) -> Message:
        assert self._channel is not None
        if self._over_http:
            self.work_meanwhile()  # Each request there begins by connecting.
        status = self.status
        retries = _DEFAULT_RETRIES if status is None or status.retries is None else status.retries
        reply = self._channel.exchange(
            request,
            timeout=self._limit(timeout),
            listens_late=self.keeps_late_replies,
            retries=min(retries, _MOST_RETRIES),
            resend_supported=status is None or Feature.RESEND in status.features,
        )
        self._last_heard = self._monotonic()
        return reply


def timeout_for(settings: ClientSettings, status: ServerStatus | None) -> float:
    """The seconds to wait for one reply."""
    return settings.timeout or max((status and status.timeout) or 0, DEFAULT_TIMEOUT)


def _refusal(what: str, errors: tuple[ErrorCode | str, ...]) -> Unavailable:
    names = (code.name if isinstance(code, ErrorCode) else "an unknown error" for code in errors)
    why = f" ({', '.join(names).lower().replace('_', ' ')})" if errors else ""
    about_the_account = what == "login" or ErrorCode.LOGIN_REQUIRED in errors
    if about_the_account and ErrorCode.VERSION_NOT_SUPPORTED not in errors:
        return LoginRefused(f"the server refused the login{why}")
    return Unreachable(f"the server refused the {what}{why}")
