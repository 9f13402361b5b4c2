"""Whether the library system is there: keeps the connection alive, and finds it again."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from kiosk.circulation.clock import Clock
from kiosk.circulation.library import own_branch
from kiosk.circulation.surroundings import Worker
from kiosk.service.late_replies import LateReplies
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


class Link:
    """Used from the library's thread, which must never wait on a server that is down.

    So it is the `scout`, on a thread and with a client of its own, that keeps knocking.
    """

    def __init__(
        self,
        client: SipClient,
        scout: Worker[SipClient],
        clock: Clock,
        connection: ClientSettings | None = None,
    ) -> None:
        self._connection = connection = connection or ClientSettings()
        self.late_replies = LateReplies(clock, one_connection=connection.has_one_connection)
        self._client = client
        self._scout = scout
        self._clock = clock
        self._next_knock: float | None = 0.0
        self._answered = False
        self.state = self._state_told = TerminalState.OK
        """Any thread may set it. It is told ahead of the next request, however many are waiting."""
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
    def timeout(self) -> float:
        return timeout_for(self._connection, self.status)

    @property
    def branch(self) -> str | None:
        return own_branch(self._connection.location, self._connection.institution, self.status)

    @contextmanager
    def client(self) -> Iterator[SipClient]:
        """Raises `Unreachable` at once while offline, and goes offline on meeting it."""
        self._make_way_for_late_replies()
        if self.online and self.state is not self._state_told:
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
        """Call this about once a second."""
        if self.forced_offline or self._make_way_for_late_replies():
            self.close()
        elif self.trouble is None or self._answered:
            self.look_now()
        elif self._next_knock is not None and self._clock.monotonic() >= self._next_knock:
            self._next_knock = None
            self._scout.submit(self._knock)

    def look_now(self) -> None:
        if self._make_way_for_late_replies():
            return
        self._answered, told = False, self._state_told
        try:
            state = self.state
            news, self._state_told = state is not self._state_told, state
            self.status = self._client.status(state) if news else self._client.keep_alive()
            if not self.status.online:
                raise Unreachable("the server says that it is off-line")
        except OutOfTime:
            self._answered, self._state_told = self.trouble is not None, told
            return
        except SipError as error:
            self._lose(error)
            return
        if self.trouble is not None:
            log.info("The library system is back")
        self.trouble = None

    def tell(self, state: TerminalState) -> None:
        """Now, or as soon as the server is back, and in every status from then on."""
        self.state = state
        if self.online:
            self.look_now()

    def close(self) -> None:
        self._client.close()

    def _make_way_for_late_replies(self) -> bool:
        """Goes offline where no other connection may be used. Not even the scout knocks then."""
        obstacle = self.late_replies.obstacle
        if obstacle and self.trouble != obstacle:
            self._lose(Unreachable(obstacle))
            self._next_knock = 0.0
        return obstacle is not None

    def _lose(self, error: SipError) -> None:
        if self.trouble != str(error):
            log.warning("The library system is not available: %s", error)
        self.trouble = str(error)
        self._client.close()
        self._knock_later(error)

    def _knock(self, scout: SipClient) -> None:
        """Runs on the scout's thread."""
        online, failure = False, None
        try:
            with scout:
                online = scout.status(self.state).online
        except SipError as error:
            failure = error
        finally:
            self._knock_later(failure)  # Whatever happened, or the kiosk would stay offline.
        self._answered = online

    def _knock_later(self, after: SipError | None) -> None:
        wait = _LOGIN_RETRY_SECONDS if isinstance(after, LoginRefused) else _RETRY_SECONDS
        self._next_knock = self._clock.monotonic() + wait
