"""What telnet and SSH servers print after a login, before they start to speak SIP."""

import re
import time
from collections.abc import Callable

from sip_client.errors import ConnectionClosed, ExchangeError, LoginRefused, ProtocolError
from sip_client.transports import Transport
from sip_client.transports.telnet import PASSWORD_PROMPT, USER_PROMPT

_LINE = re.compile(rb"[\r\n\0]*([^\r\n\0][^\r\n]*)[\r\n]")
_REFUSAL = re.compile(rb"invalid|incorrect|(?<!no )(?<!last )fail|denied", re.IGNORECASE)
_WELCOME = re.compile(rb"login ok|\bsuccess", re.IGNORECASE)
_LONGEST_GREETING = 65536
_VERDICT_SECONDS = 1.0
_SILENCE_SECONDS = 0.15


class PastGreeting:
    """A transport that passes over every line before the first SIP reply, however late it comes.

    Words alone never make a refusal: a welcome may well say that access is denied to others.
    """

    def __init__(
        self,
        transport: Transport,
        *,
        prompted: bool,
        is_reply: Callable[[bytes], bool],
        show: Callable[[bytes], None],
    ) -> None:
        self._transport = transport
        self._prompted = prompted
        self._is_reply = is_reply
        self._show = show
        self._passed = self._pending = b""
        self._started = self._over = False

    def send(self, data: bytes, timeout: float) -> None:
        if not self._started:
            self._started = True
            self._await_silence(timeout)
        self._transport.send(data, timeout)

    def receive(self, timeout: float) -> bytes:
        data = self._transport.receive(timeout)
        return data if self._over else self._sift(data)

    def close(self) -> None:
        self._transport.close()

    def explains(self, error: ExchangeError) -> bool:
        """Whether the first exchange failed because the login had been refused."""
        if self._over:
            return False
        said = self._passed + self._pending
        if not said.strip():
            return self._prompted and isinstance(error, ConnectionClosed)
        return bool(_REFUSAL.search(said)) and not _WELCOME.search(said)

    def _await_silence(self, timeout: float) -> None:
        """Waits out the greeting: a request typed at a second prompt would be logged as a name."""
        deadline = time.monotonic() + timeout / 2
        try:
            while not self._over and (left := deadline - time.monotonic()) > 0:
                has_spoken = (self._passed + self._pending).strip() or not self._prompted
                wait = _SILENCE_SECONDS if has_spoken else _VERDICT_SECONDS
                if not (data := self._transport.receive(min(wait, left))):
                    break
                self._sift(data)
        except ConnectionClosed:
            if self._prompted:
                raise LoginRefused("the server hung up after the password") from None
            raise
        # A last line with no end must not run into the reply.
        self._passed, self._pending = self._passed + self._pending, b""

    def _sift(self, data: bytes) -> bytes:
        while data:
            self._pending += data
            if len(self._passed) + len(self._pending) > _LONGEST_GREETING:
                raise ProtocolError("the server kept sending text that is not SIP")
            while line := _LINE.match(self._pending):
                if self._is_reply(line[1]):
                    self._over = True
                    return self._pending[line.start(1) :]
                self._show(line[1])
                self._passed += line[0]
                self._pending = self._pending[line.end() :]
            if not (USER_PROMPT.search(self._pending) or PASSWORD_PROMPT.search(self._pending)):
                break
            # "Last login:" looks like a prompt until the rest of its line comes.
            if not (data := self._transport.receive(_SILENCE_SECONDS)):
                raise LoginRefused("the server refused the login at its prompt")
        return b""
