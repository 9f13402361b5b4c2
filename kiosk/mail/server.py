"""The library's mail server, with a connection for each letter."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from kiosk.calls import Calls
from kiosk.config.mail import Mail
from kiosk.mail.letter import Letter

if TYPE_CHECKING:
    from kiosk.mail.oauth import Tokens
    from kiosk.mail.smtp import Conversation


class MailServer:
    """Any thread may use it. Every failure is one of `kiosk.mail.errors`."""

    def __init__(self, settings: Mail) -> None:
        self._settings = settings
        self._calls = Calls()
        self._tokens: Tokens | None = None

    @property
    def closed(self) -> bool:
        return self._calls.closed

    def check(self, seconds: float = 15) -> str:
        """Connects and logs in, and sends nothing."""
        with self._conversation(seconds) as conversation:
            return conversation.summary()

    def send(
        self, letter: Letter, handing_over: Callable[[], None] = lambda: None, seconds: float = 60
    ) -> None:
        """`handing_over` is called at the last moment when the letter cannot have arrived."""
        with self._conversation(seconds) as conversation:
            conversation.deliver(letter, handing_over)

    def close(self) -> None:
        """Makes whatever is under way fail now, and whatever comes later."""
        self._calls.close()

    @contextmanager
    def _conversation(self, seconds: float) -> Iterator["Conversation"]:
        from kiosk.mail.oauth import Tokens
        from kiosk.mail.smtp import Conversation  # smtplib, ssl and email would slow the start.

        tokens = self._tokens = self._tokens or Tokens(self._settings)
        with self._calls.place(seconds) as call:
            conversation = Conversation(self._settings, call.connect, call.is_cut.is_set, tokens)
            try:
                conversation.begin()
                yield conversation
            finally:
                conversation.end()
