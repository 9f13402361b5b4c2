"""The library's mail server, with a connection for each e-mail."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from kiosk.config.mail import Mail
from kiosk.mail.email import Email
from kiosk.runtime.connections import Connections

if TYPE_CHECKING:
    from kiosk.mail.oauth import Tokens
    from kiosk.mail.smtp import Conversation


class MailServer:
    """Sends e-mail from any thread. Every failure is one of `kiosk.mail.errors`."""

    def __init__(self, settings: Mail) -> None:
        self._settings = settings
        self._connections = Connections()
        self._tokens: Tokens | None = None

    @property
    def closed(self) -> bool:
        return self._connections.closed

    def check(self, seconds: float = 15) -> str:
        """Connects and logs in, and sends nothing."""
        with self._conversation(seconds) as conversation:
            return conversation.summary()

    def send(
        self, email: Email, handing_over: Callable[[], None] = lambda: None, seconds: float = 60
    ) -> None:
        """Sends one e-mail. `handing_over` is called at the last moment before it may arrive."""
        with self._conversation(seconds) as conversation:
            conversation.deliver(email, handing_over)

    def close(self) -> None:
        """Makes whatever is under way fail now, and whatever comes later."""
        self._connections.close()

    @contextmanager
    def _conversation(self, seconds: float) -> Iterator["Conversation"]:
        from kiosk.mail.oauth import Tokens
        from kiosk.mail.smtp import Conversation  # smtplib, ssl and email would slow the start.

        tokens = self._tokens = self._tokens or Tokens(self._settings)
        with self._connections.place(seconds) as connection:
            conversation = Conversation(
                self._settings, connection.connect, connection.is_cut.is_set, tokens
            )
            try:
                conversation.begin()
                yield conversation
            finally:
                conversation.end()
