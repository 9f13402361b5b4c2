"""Who is signed in. Sessions are kept in memory, so they also end when the console does."""

import hashlib
import secrets
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from kiosk.journal.staff import ConsoleAccount
from kiosk.wording.rows import Tone

_LONGEST_SECONDS = 12 * 3600
_MOST_FOR_ONE_ACCOUNT = 20


@dataclass(frozen=True)
class Message:
    """Shown once, at the top of the next page."""

    tone: Tone
    text: str
    detail: str = ""


@dataclass(kw_only=True, eq=False, repr=False)
class Session:
    account: ConsoleAccount
    began_at: float
    used_at: float
    csrf_token: str = field(default_factory=secrets.token_urlsafe)
    messages: list[Message] = field(default_factory=list)
    drafts: dict[str, Any] = field(default_factory=dict)
    """What a page keeps between its steps, by the page's name. It never goes to the browser."""


class Sessions:
    """Any thread may use it. It keeps only a digest of each session's token."""

    def __init__(self, monotonic: Callable[[], float] = time.monotonic) -> None:
        self._monotonic = monotonic
        self._lock = threading.Lock()
        self._sessions: dict[bytes, Session] = {}

    def begin(self, account: ConsoleAccount) -> tuple[str, Session]:
        """A new session, and the token for its cookie."""
        token, now = secrets.token_urlsafe(), self._monotonic()
        session = Session(account=account, began_at=now, used_at=now)
        with self._lock:
            theirs = [
                key for key, one in self._sessions.items() if one.account.name == account.name
            ]
            for key in theirs[: 1 - _MOST_FOR_ONE_ACCOUNT]:
                del self._sessions[key]
            self._sessions[_key(token)] = session
        return token, session

    def find(self, token: str, idle_seconds: float) -> Session | None:
        now = self._monotonic()
        with self._lock:
            self._sessions = {
                key: session
                for key, session in self._sessions.items()
                if now - session.used_at < idle_seconds
                and now - session.began_at < _LONGEST_SECONDS
            }
            return self._sessions.get(_key(token))

    def note_use(self, session: Session) -> None:
        session.used_at = self._monotonic()

    def end(self, token: str) -> None:
        with self._lock:
            self._sessions.pop(_key(token), None)

    def end_all_but(self, kept: Session) -> None:
        with self._lock:
            self._sessions = {key: one for key, one in self._sessions.items() if one is kept}


def _key(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="replace")).digest()
