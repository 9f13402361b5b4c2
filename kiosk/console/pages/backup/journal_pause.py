"""Holds the console's requests back while the journal is being replaced."""

import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment


class JournalPause:
    """Wraps the whole application, since even checking a session reads the journal."""

    def __init__(self, application: WSGIApplication) -> None:
        self._application = application
        self._changed = threading.Condition()
        self._under_way = 0
        self._is_paused = False

    def __call__(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        with self._changed:
            self._changed.wait_for(lambda: not self._is_paused)
            self._under_way += 1
        try:
            return self._application(environ, start)
        finally:
            with self._changed:
                self._under_way -= 1
                self._changed.notify_all()

    @contextmanager
    def paused(self, patience_seconds: float) -> Iterator[bool]:
        """Yields whether the requests that were under way have ended in time."""
        try:
            with self._changed:
                self._is_paused = True
                is_quiet = self._changed.wait_for(lambda: not self._under_way, patience_seconds)
            yield is_quiet
        finally:
            with self._changed:
                self._is_paused = False
                self._changed.notify_all()
