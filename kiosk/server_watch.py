"""Keeps the connection to the library system alive, and reports when its state changes."""

import logging
from collections.abc import Callable

from kiosk.circulation.events import Event, ServerChanged
from sip_client import LoginRefused, ServerStatus, SipClient, SipError

log = logging.getLogger(__name__)

_LOOK_SECONDS = 1.0
_RETRY_SECONDS = 3.0
# Slowly, because some systems lock an account that keeps failing to log in.
_LOGIN_RETRY_SECONDS = 60.0


class ServerWatch:
    def __init__(self, post: Callable[[Event], None]) -> None:
        self._post = post
        self._last_seen: ServerStatus | str | None = None

    def look(self, library: SipClient) -> float:
        """Runs on the library's thread. Returns the seconds until the next look."""
        try:
            status = library.keep_alive()
        except SipError as error:
            if self._is_news(str(error)):
                log.warning("The library system is not available: %s", error)
                self._post(ServerChanged(None))
            return _LOGIN_RETRY_SECONDS if isinstance(error, LoginRefused) else _RETRY_SECONDS
        if self._is_news(status):
            log.info("The library system is %s", "on-line" if status.online else "off-line")
            self._post(ServerChanged(status))
        return _LOOK_SECONDS if status.online else _RETRY_SECONDS

    def _is_news(self, seen: ServerStatus | str) -> bool:
        earlier, self._last_seen = self._last_seen, seen
        return seen != earlier
