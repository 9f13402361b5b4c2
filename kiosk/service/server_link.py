"""Keeps the connection to the library system alive, notices an outage, and reconnects."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from kiosk.circulation.model.service_state import own_branch
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.worker import Worker
from kiosk.service.in_doubt.late_replies import LateReplies
from sip_client import (
    ClientSettings,
    LoginRefused,
    Profile,
    ServerStatus,
    SipClient,
    SipError,
    TerminalState,
    Unreachable,
)
from sip_client.connection import timeout_for
from sip_client.errors import OutOfTime

log = logging.getLogger(__name__)

_RETRY_SECONDS = 3.0
# Slowly, because some systems lock an account that keeps failing to log in.
_LOGIN_RETRY_SECONDS = 25.0


class ServerLink:
    """The kiosk's one SIP client, and whether it is online.

    It is used from the library's thread, which must never wait on a server that is down. So it is
    the `prober`, with a thread and a client of its own, that keeps trying during an outage.
    """

    def __init__(
        self,
        client: SipClient,
        prober: Worker[SipClient],
        clock: Clock,
        connection: ClientSettings | None = None,
    ) -> None:
        self._connection = connection = connection or ClientSettings()
        self.late_replies = LateReplies(clock, one_connection=connection.has_one_connection)
        self._client = client
        self._prober = prober
        self._clock = clock
        self._next_probe: float | None = 0.0
        self._answered = False
        self.state = self._state_sent = TerminalState.OK
        """The kiosk's state for the server. Any thread may set it. It goes before the next request.
        """
        self.status: ServerStatus | None = None
        self.trouble: str | None = None
        """Why the server is taken to be down."""
        self.forced_offline = False

    @property
    def online(self) -> bool:
        return self.trouble is None and not self.forced_offline

    @property
    def profile(self) -> Profile:
        return self._connection.profile

    @property
    def is_busy_while_silent(self) -> bool:
        """Whether an open exchange is still being worked on, and has not just lost its reply."""
        return self.profile.answers_in_order or self._connection.transport == "http"

    @property
    def timeout(self) -> float:
        return timeout_for(self._connection, self.status)

    @property
    def branch(self) -> str | None:
        return own_branch(self._connection.location, self._connection.institution, self.status)

    @contextmanager
    def client(self) -> Iterator[SipClient]:
        """Yields the client. Raises `Unreachable` at once if offline, and goes offline on one."""
        self._make_way_for_late_replies()
        if self.online and self.state is not self._state_sent:
            self.look_now()
        if not self.online:
            raise Unreachable(self.trouble or "staff have taken the kiosk offline")
        try:
            yield self._client
        except OutOfTime:
            raise
        except Unreachable as error:
            self._lose(error)
            raise

    def look(self) -> None:
        """Keeps the connection alive, or probes for the server. Call it about once a second."""
        if self.forced_offline or self._make_way_for_late_replies():
            self.close()
        elif self.trouble is None or self._answered:
            self.look_now()
        elif self._next_probe is not None and self._clock.monotonic() >= self._next_probe:
            self._next_probe = None
            self._prober.submit(self._probe)

    def look_now(self) -> None:
        if self._make_way_for_late_replies():
            return
        self._answered, sent_before = False, self._state_sent
        try:
            state = self.state
            has_changed, self._state_sent = state is not self._state_sent, state
            self.status = self._client.status(state) if has_changed else self._client.keep_alive()
            if not self.status.online:
                raise Unreachable("the server says that it is off-line")
        except OutOfTime:
            self._answered, self._state_sent = self.trouble is not None, sent_before
            return
        except SipError as error:
            self._lose(error)
            return
        if self.trouble is not None:
            log.info("The library system is back")
        self.trouble = None

    def tell(self, state: TerminalState) -> None:
        """Reports the kiosk's state: now or when the server is back, and in every later status."""
        self.state = state
        if self.online:
            self.look_now()

    def close(self) -> None:
        self._client.close()

    def _make_way_for_late_replies(self) -> bool:
        """Goes offline if late replies leave no connection free. Even the prober waits then."""
        obstacle = self.late_replies.obstacle
        if obstacle and self.trouble != obstacle:
            self._lose(Unreachable(obstacle))
            self._next_probe = 0.0
        return obstacle is not None

    def _lose(self, error: SipError) -> None:
        if self.trouble != str(error):
            log.warning("The library system is not available: %s", error)
        self.trouble = str(error)
        self._client.close()
        self._probe_later(error)

    def _probe(self, prober: SipClient) -> None:
        """Asks for the server's status, on the prober's thread."""
        online, failure = False, None
        try:
            with prober:
                online = prober.status(self.state).online
        except SipError as error:
            failure = error
        finally:
            self._probe_later(failure)  # Whatever happened, or the kiosk would stay offline.
        self._answered = online

    def _probe_later(self, after: SipError | None) -> None:
        wait = _LOGIN_RETRY_SECONDS if isinstance(after, LoginRefused) else _RETRY_SECONDS
        self._next_probe = self._clock.monotonic() + wait
