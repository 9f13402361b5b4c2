"""One conversation in SMTP. Nothing but a greeting is said before the server is verified."""

import re
import smtplib
import socket
import ssl
from base64 import b64encode
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from drivers import DeviceError
from kiosk.config.mail import Mail
from kiosk.config.problems import Conflict
from kiosk.mail.email import Email
from kiosk.mail.encoding import encode
from kiosk.mail.errors import (
    AccountRefused,
    Deferred,
    Refused,
    SenderRefused,
    Unavailable,
    Unconfirmed,
)
from kiosk.mail.oauth import Tokens
from kiosk.mail.replies import Reply, codes, enhanced_code, is_recipients_fault, senders_fault
from sip_client.transports.tls import fix_with_authority, verifying_context

_LOGGED_IN = 235
_CHALLENGE = 334
_GO_AHEAD = 354
_LOGIN_TURNED_OFF = "5.7.139"  # Microsoft 365's.
_TOKEN_FIX = (
    "Check that the application has SMTP.SendAsApp and access to the mailbox in mail.user, "
    "and that the mailbox allows SMTP AUTH"
)


class Conversation(smtplib.SMTP):
    """One SMTP session: `begin` connects and logs in, `deliver` sends, and `end` closes."""

    def __init__(
        self,
        settings: Mail,
        connect: Callable[[str, int], socket.socket],
        is_cut: Callable[[], bool],
        tokens: Tokens | None = None,
    ) -> None:
        super().__init__(local_hostname="localhost")  # Left to itself, smtplib asks the DNS.
        self._settings = settings
        self._host = settings.host  # What `starttls` checks the certificate against.
        self._name = f"{settings.host}:{settings.port_number}"
        self._connect = connect
        self._is_cut = is_cut
        self._tokens = tokens or Tokens(settings)
        self._secure = False

    def begin(self) -> None:
        settings = self._settings
        try:
            context = verifying_context(settings.ca_file)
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
        login += " by OAuth" if self._settings.uses_oauth else ""
        return f"{self._name} is verified by {self._settings.security.upper()}, and {login}"

    def deliver(self, email: Email, handing_over: Callable[[], None]) -> None:
        sender = self._settings.sender
        message = encode(email, sender, self._settings.reply_to)
        with self._failing_as(Unavailable):
            reply = self.mail(sender.address)
            fix = senders_fault(reply) or "Check mail.sender and mail.user"
            self._expect(reply, "the sender", f". {fix}", _kind_for_account(reply[0]))
        with self._failing_as(Deferred):
            self._expect_recipient(self.rcpt(email.recipient))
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
        """Sends QUIT and closes, without waiting for the reply, which changes nothing."""
        with suppress(OSError):
            self.putcmd("quit")
        self.close()

    def _log_in(self, user: str) -> None:
        try:
            if self._settings.uses_oauth:
                self._log_in_by_oauth(user)
            else:
                self.login(user, self._settings.login_password())
        except Conflict as error:
            raise AccountRefused(f"mail.{error.key}: {error}") from None
        except smtplib.SMTPAuthenticationError as error:
            problem = f"{self._name} did not accept the login ({error.smtp_code})"
            said, fix = error.smtp_error, "Check mail.user and its password"
            if isinstance(said, bytes) and enhanced_code((0, said)) == _LOGIN_TURNED_OFF:
                fix += ". If Microsoft 365 has turned passwords off, set up OAuth under [mail]"
            raise _kind_for_account(error.smtp_code)(f"{problem}. {fix}") from None
        except smtplib.SMTPServerDisconnected:
            raise
        except smtplib.SMTPException:
            fix = "Set up OAuth under [mail]" if self._offers_oauth() else "Check mail.user"
            raise AccountRefused(f"{self._name} offers no login by password. {fix}") from None

    def _offers_oauth(self) -> bool:
        return "XOAUTH2" in self.esmtp_features.get("auth", "").upper().split()

    def _log_in_by_oauth(self, user: str) -> None:
        if not self._offers_oauth():
            raise AccountRefused(f"{self._name} offers no login by OAuth. Check mail.host")
        token = self._tokens.get(self._connect, self._is_cut)
        # On a line of its own: a token is too long to go with the command (RFC 4954, 4).
        reply = self.docmd("AUTH", "XOAUTH2")
        if reply[0] == _CHALLENGE:
            reply = self.docmd(b64encode(f"user={user}\1auth=Bearer {token}\1\1".encode()).decode())
        if reply[0] != _LOGGED_IN:
            self._tokens.forget()  # It may be revoked, or older than a new permission.
            if reply[0] == _CHALLENGE:  # The details of a refusal, which needs an empty answer.
                reply = self.docmd("")
            fix = "" if reply[0] // 100 == 4 else f". {_TOKEN_FIX}"
            problem = f"{self._name} did not accept the OAuth login ({codes(reply)}){fix}"
            raise _kind_for_account(reply[0])(problem)

    def _expect(
        self, reply: Reply, what: str, fix: str = "", kind: type[Unavailable] = Unavailable
    ) -> None:
        if reply[0] // 100 != 2:
            raise kind(f"{self._name} did not accept {what} ({codes(reply)}){fix}")

    def _expect_recipient(self, reply: Reply) -> None:
        if reply[0] // 100 != 2:
            problem = f"{self._name} did not accept a recipient ({codes(reply)})"
            fix = "Check that it relays for mail.user and mail.sender"
            raise _failure(reply, problem, fix, to_rcpt=True)

    def _not_taken(self, reply: Reply, otherwise: type[DeviceError]) -> DeviceError:
        problem = f"{self._name} did not take a message ({codes(reply)})"
        if reply[0] // 100 not in (4, 5):
            return otherwise(problem)
        fix = "Check that mail.user may send as mail.sender, and is within its limits"
        return _failure(reply, problem, fix, to_rcpt=False)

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
                fix = "Check mail.host, or set mail.ca_file"
                if self._settings.ca_file:
                    fix = fix_with_authority(error, "mail.ca_file", "mail.host")
                return f"is not trusted: {why}. {fix}"
            case ssl.SSLError():
                return f"failed in TLS ({error.reason}){hint}"
            case smtplib.SMTPResponseException():
                return f"gave an unexpected answer ({error.smtp_code}){hint}"
            case smtplib.SMTPException():
                return f"hung up{hint}"
        why = getattr(error, "strerror", None) or "that is not a host's name"
        return f"cannot be reached: {why}. Check mail.host and mail.port"


def _kind_for_account(code: int) -> type[Unavailable]:
    return AccountRefused if code // 100 == 5 else Unavailable


def _failure(reply: Reply, problem: str, usual_fix: str, *, to_rcpt: bool) -> DeviceError:
    if fault := senders_fault(reply):
        return SenderRefused(f"{problem}. {fault}")
    if is_recipients_fault(reply, to_rcpt=to_rcpt):
        return Refused(problem)
    return Deferred(f"{problem}. {usual_fix}" if reply[0] // 100 == 5 else problem)
