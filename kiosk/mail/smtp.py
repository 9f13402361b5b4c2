"""One conversation in SMTP. Nothing but a greeting is said before the server is verified."""

import re
import smtplib
import socket
import ssl
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from drivers import DeviceError
from kiosk.config.mail import Mail
from kiosk.config.problems import Conflict
from kiosk.mail.errors import Deferred, Refused, Unavailable, Unconfirmed
from kiosk.mail.letter import Letter
from kiosk.mail.mime import encode

_GO_AHEAD = 354
_LOGIN_NEEDED = 530
_POLICY = "5.7."
_ENHANCED_CODE = re.compile(rb"[245]\.\d{1,3}\.\d{1,3}(?!\S)")


class Conversation(smtplib.SMTP):
    def __init__(
        self,
        settings: Mail,
        connect: Callable[[str, int], socket.socket],
        is_cut: Callable[[], bool],
    ) -> None:
        super().__init__(local_hostname="localhost")  # Left to itself, smtplib asks the DNS.
        self._settings = settings
        self._host = settings.host  # What `starttls` checks the certificate against.
        self._name = f"{settings.host}:{settings.port_number}"
        self._connect = connect
        self._is_cut = is_cut
        self._secure = False

    def begin(self) -> None:
        settings = self._settings
        try:
            context = ssl.create_default_context(cafile=settings.ca_file)
        except OSError:
            raise Unavailable("mail.ca_file does not hold a certificate in PEM form") from None
        with self._failing_as(Unavailable):
            self.sock = self._connect(settings.host, settings.port_number)
            own = self.sock.getsockname()[0]
            self.local_hostname = f"[IPv6:{own}]" if ":" in own else f"[{own}]"
            if settings.security == "tls":
                self.sock = context.wrap_socket(self.sock, server_hostname=settings.host)
            self._expect(self.getreply(), "the connection")
            if settings.security == "starttls":
                self._expect(self.ehlo(), "the greeting")
                if not self.has_extn("starttls"):
                    raise Unavailable(f"{self._name} does not offer STARTTLS. Check mail.port")
                self.starttls(context=context)
            self._secure = True
            self._expect(self.ehlo(), "the greeting")
            if settings.user:
                self._log_in(settings.user)

    def summary(self) -> str:
        login = "accepts the login" if self._settings.user else "was not asked for a login"
        return f"{self._name} is verified by {self._settings.security.upper()}, and {login}"

    def deliver(self, letter: Letter, handing_over: Callable[[], None]) -> None:
        sender = self._settings.sender
        message = encode(letter, sender, self._settings.reply_to)
        with self._failing_as(Unavailable):
            reply = self.mail(sender.address)
            self._expect(reply, "the sender", ". Check mail.sender and mail.user")
        with self._failing_as(Deferred):
            self._expect_recipient(self.rcpt(letter.recipient))
            reply = self.docmd("DATA")
        if reply[0] != _GO_AHEAD:
            raise self._not_taken(reply, otherwise=Deferred)
        handing_over()
        with self._failing_as(Unconfirmed):
            self.send(re.sub(rb"(?m)^\.", b"..", message) + b".\r\n")
            reply = self.getreply()
        if reply[0] // 100 != 2:
            raise self._not_taken(reply, otherwise=Unconfirmed)

    def end(self) -> None:
        """Without waiting for the server's goodbye, which changes nothing."""
        with suppress(OSError):
            self.putcmd("quit")
        self.close()

    def _log_in(self, user: str) -> None:
        try:
            self.login(user, self._settings.login_password())
        except Conflict as error:
            raise Unavailable(f"mail.{error.key}: {error}") from None
        except smtplib.SMTPAuthenticationError as error:
            problem = f"did not accept the login ({error.smtp_code})"
            raise Unavailable(f"{self._name} {problem}. Check mail.user and its password") from None
        except smtplib.SMTPServerDisconnected:
            raise
        except smtplib.SMTPException:
            raise Unavailable(
                f"{self._name} offers no login by password. Check mail.user"
            ) from None

    def _expect(self, reply: tuple[int, bytes], what: str, fix: str = "") -> None:
        if reply[0] // 100 != 2:
            raise Unavailable(f"{self._name} did not accept {what} ({_codes(reply)}){fix}")

    def _expect_recipient(self, reply: tuple[int, bytes]) -> None:
        code, codes = reply[0], _codes(reply)
        problem = f"{self._name} did not accept a recipient ({codes})"
        # Many servers wait until now to object to the kiosk itself, which staff can put right.
        if code == _LOGIN_NEEDED or codes.partition(" ")[2].startswith(_POLICY):
            raise Deferred(f"{problem}. Check that it relays for mail.user and mail.sender")
        if code // 100 != 2:
            raise Refused(problem) if code // 100 == 5 else Deferred(problem)

    def _not_taken(self, reply: tuple[int, bytes], otherwise: type[DeviceError]) -> DeviceError:
        kind = {4: Deferred, 5: Refused}.get(reply[0] // 100, otherwise)
        return kind(f"{self._name} did not take a message ({_codes(reply)})")

    @contextmanager
    def _failing_as(self, kind: type[DeviceError]) -> Iterator[None]:
        try:
            yield
        except (OSError, ValueError) as error:  # smtplib's and ssl's errors are OSErrors.
            raise kind(f"{self._name} {self._cause(error)}") from None

    def _cause(self, error: Exception) -> str:
        hint = "" if self._secure else ". Check mail.port and mail.security"
        if self._is_cut() or TimeoutError in (type(error), type(error.__context__)):
            return f"did not answer in time{hint}"
        match error:
            case ssl.SSLCertVerificationError():
                why = error.verify_message.rstrip(".")
                return f"is not trusted: {why}. Check mail.host, or set mail.ca_file"
            case ssl.SSLError():
                return f"failed in TLS ({error.reason}){hint}"
            case smtplib.SMTPResponseException():
                return f"gave an unexpected answer ({error.smtp_code}){hint}"
            case smtplib.SMTPException():
                return f"hung up{hint}"
        why = getattr(error, "strerror", None) or "that is not a host's name"
        return f"cannot be reached: {why}. Check mail.host and mail.port"


def _codes(reply: tuple[int, bytes]) -> str:
    """Such as "550 5.1.1"."""
    code, text = reply
    if code < 0:
        return "not SMTP"
    enhanced = _ENHANCED_CODE.match(text)
    return f"{code} {enhanced[0].decode()}" if enhanced else str(code)
