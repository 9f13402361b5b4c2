"""Telnet: option negotiation, and the login prompts in front of SIP."""

import re
import time

from sip_client.errors import InvalidValue, TransportError
from sip_client.settings import ClientSettings
from sip_client.transports.tcp import SocketTransport, open_tcp
from sip_client.versions import version_for

_IAC, _DONT, _DO, _WONT, _WILL = b"\xff", 254, 253, 252, 251
# Binary transmission and no go-ahead leave a plain stream of bytes. All else is declined.
_WELCOME_OPTIONS = (0, 3)
_COMMAND = re.compile(
    rb"\xff(?:(?P<escaped>\xff)|(?P<verb>[\xfb-\xfe])(?P<option>.)"
    rb"|\xfa(?:[^\xff]|\xff[^\xf0])*+\xff\xf0|[^\xfa-\xff])",
    re.DOTALL,
)
_LONGEST_COMMAND = 1024
USER_PROMPT = re.compile(rb"(?<!last )(login|user ?(name|id)?) ?[:>?] ?\Z", re.IGNORECASE)
PASSWORD_PROMPT = re.compile(rb"pass ?(word|code)? ?[:>?] ?\Z", re.IGNORECASE)
_ANSWER_SECONDS = 1.0


class TelnetTransport:
    """A telnet stream. It never starts a negotiation, which a bare socket would choke on."""

    def __init__(self, socket: SocketTransport) -> None:
        self._socket = socket
        self._unfinished = b""
        self._answered: set[bytes] = set()

    def send(self, data: bytes, timeout: float) -> None:
        self._socket.send(data.replace(_IAC, _IAC * 2), timeout)

    def receive(self, timeout: float) -> bytes:
        """The data that arrives within the timeout. Negotiation alone does not end the wait."""
        deadline = time.monotonic() + timeout
        while True:
            data = self._without_commands(self._socket.receive(timeout))
            if data or (timeout := deadline - time.monotonic()) <= 0:
                return data

    def close(self) -> None:
        self._socket.close()

    def _without_commands(self, received: bytes) -> bytes:
        rest, data = self._unfinished + received, b""
        while True:
            plain, iac, after = rest.partition(_IAC)
            data += plain
            command = _COMMAND.match(iac + after)
            if command is None:
                self._unfinished = iac + after
                break
            data += command["escaped"] or b""
            if command["verb"]:
                self._negotiate(command["verb"][0], command["option"][0])
            rest = after[command.end() - 1 :]
        if len(self._unfinished) > _LONGEST_COMMAND:
            raise TransportError("a telnet command never ended")
        return data

    def _negotiate(self, verb: int, option: int) -> None:
        agreed, declined = (_WILL, _WONT) if verb == _DO else (_DO, _DONT)
        answer = _IAC + bytes((agreed if option in _WELCOME_OPTIONS else declined, option))
        # Answering a refusal, or the same offer twice, could go back and forth for ever.
        if verb in (_DO, _WILL) and answer not in self._answered:
            self._answered.add(answer)
            self._socket.send(answer, _ANSWER_SECONDS)


def open_telnet(settings: ClientSettings, timeout: float) -> TelnetTransport:
    answers = _answers(settings)
    transport = TelnetTransport(open_tcp(settings.host, settings.port, timeout))
    try:
        for prompt, answer in answers.items():
            _await_prompt(transport, prompt, timeout)
            transport.send(answer, timeout)
    except BaseException:
        transport.close()
        raise
    return transport


def _answers(settings: ClientSettings) -> dict[re.Pattern[bytes], bytes]:
    user, password = settings.transport_account
    encoding = version_for(settings).codec.encoding
    if user is None:
        return {}
    return {
        USER_PROMPT: _typed(user, "user", encoding),
        PASSWORD_PROMPT: _typed(password, "password", encoding),
    }


def _typed(text: str, what: str, encoding: str) -> bytes:
    if "\r" in text or "\n" in text:
        raise InvalidValue(f"the {what} has a line break in it")
    try:
        return text.encode(encoding) + b"\r\n"  # Koha reads up to CR, and Evergreen up to LF.
    except UnicodeEncodeError:  # It holds the whole password.
        raise InvalidValue(f"the {what} has a character that {encoding} lacks") from None


def _await_prompt(transport: TelnetTransport, prompt: re.Pattern[bytes], timeout: float) -> None:
    deadline, heard = time.monotonic() + timeout, b""
    while not prompt.search(heard):
        left = deadline - time.monotonic()
        if left <= 0:
            raise TransportError('no login prompt came. If there is none, set transport to "tcp"')
        heard = (heard + transport.receive(left))[-100:]
