"""Keeps a logged-in connection to the server, and decides what a failure on it means.

This is the one place that keeps a change from being sent twice: once such a
request is out, any failure is an unknown outcome and nothing is sent again.
"""

import logging
from collections.abc import Callable

from sip_client import requests
from sip_client.channel import Channel
from sip_client.errors import (
    ConnectionClosed,
    ExchangeError,
    LoginRefused,
    NotAllowed,
    NotUnderstood,
    OutcomeUnknown,
    Unavailable,
)
from sip_client.replies import ReplyReader, is_yes
from sip_client.results import Feature, ServerStatus
from sip_client.settings import ClientSettings
from sip_client.transports import open_transport
from sip_client.wire import LAYOUTS, Code, Codec, Message

log = logging.getLogger(__name__)

DEFAULT_TIMEOUT = 10.0
DEFAULT_RETRIES = 3
_MOST_RETRIES = 10
# A firewall can forget a connection and tell neither end. So after this long a
# silence the connection must carry a status before it is trusted with a request.
_TRUSTED_SECONDS = 2.0
_PROOF_TIMEOUT = 3.0


class Connection:
    def __init__(self, settings: ClientSettings, monotonic: Callable[[], float]) -> None:
        self._settings = settings
        self._monotonic = monotonic
        self._codec = Codec(settings.encoding or settings.profile.encoding)
        self._reader = ReplyReader(settings)
        self._channel: Channel | None = None
        self._last_heard = 0.0
        self.status: ServerStatus | None = None
        """The latest status on the open connection."""

    def close(self) -> None:
        if self._channel is not None:
            self._channel.close()
        self._channel = self.status = None

    def refresh(self, older_than: float = 0.0) -> ServerStatus:
        """Makes sure of a live connection, asking for the status if it has been silent."""
        if self._channel is not None and not self._channel.is_quiet():
            self.close()
        if self.status is None:
            return self._open()
        if self.status.online and self._monotonic() - self._last_heard < older_than:
            return self.status
        try:
            return self._ask_status(min(self._timeout, _PROOF_TIMEOUT))
        except ExchangeError as error:
            log.info("Connecting afresh: %s", error)
            return self._open()

    def request(self, needs: set[Feature], write: Callable[[ServerStatus], Message]) -> Message:
        """Sends the request that `write` makes, if the server has one of the `needs`."""
        reconnected = False
        for _ in range(1 + DEFAULT_RETRIES):
            request = write(self._permitting(needs))
            changes = LAYOUTS[request.code].changes
            try:
                reply = self._exchange(request, self._timeout)
            except ExchangeError as error:
                self.close()
                if changes and not isinstance(error, NotUnderstood):
                    raise OutcomeUnknown(str(error)) from error
                if reconnected or not isinstance(error, ConnectionClosed):
                    raise Unavailable(str(error)) from error
                reconnected = True
                continue
            if reply.code != Code.STATUS_REPLY:
                return reply
            # The server announced a new status instead of acting, and expects the request again.
            self.status = self._reader.status(reply)
        self.close()
        raise Unavailable("the server answers every request with its status")

    @property
    def _timeout(self) -> float:
        return self._settings.timeout or (self.status and self.status.timeout) or DEFAULT_TIMEOUT

    def _permitting(self, needs: set[Feature]) -> ServerStatus:
        status = self.refresh(_TRUSTED_SECONDS)
        if not status.online:
            raise Unavailable("the server says that it is off-line")
        if not needs & status.features:
            wanted = " or ".join(sorted(needs)).replace("_", " ")
            raise NotAllowed(f"the server does not offer {wanted} to this terminal")
        return status

    def _open(self) -> ServerStatus:
        self.close()
        try:
            transport = open_transport(self._settings, self._timeout)
            self._channel = Channel(transport, self._codec, checksums=self._settings.checksums)
            if self._settings.user is not None:
                self._log_in()
            return self._ask_status(self._timeout)
        except ExchangeError as error:
            wants_login = isinstance(error, ConnectionClosed) and self._settings.user is None
            hint = ". It may want a user and a password" if wants_login else ""
            raise Unavailable(f"{error}{hint}") from error
        finally:
            if self.status is None:
                self.close()

    def _log_in(self) -> None:
        if not is_yes(self._exchange(requests.login(self._settings), self._timeout), "ok"):
            raise LoginRefused("the server refused the login")

    def _ask_status(self, timeout: float) -> ServerStatus:
        self.status = self._reader.status(self._exchange(requests.status(self._settings), timeout))
        return self.status

    def _exchange(self, request: Message, timeout: float) -> Message:
        assert self._channel is not None
        status = self.status
        retries = DEFAULT_RETRIES if status is None or status.retries is None else status.retries
        reply = self._channel.exchange(
            request,
            timeout=timeout,
            retries=min(retries, _MOST_RETRIES),
            resend_supported=status is None or Feature.RESEND in status.features,
        )
        self._last_heard = self._monotonic()
        return reply
