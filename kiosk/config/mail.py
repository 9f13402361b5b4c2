"""`[mail]`: the mail server, for receipts and alerts."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, Self
from urllib.parse import SplitResult, urlsplit

from pydantic import AfterValidator, Field, PlainValidator, model_validator

from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, Section
from kiosk.config.problems import Conflict
from kiosk.config.text import read_text

_USUAL_PORTS = {"starttls": 587, "tls": 465}
_MICROSOFT_TOKEN_URL = "https://login.microsoftonline.com/{}/oauth2/v2.0/token"
_ADDRESS = r"[\w&'+=-]+(?:\.[\w&'+=-]+)*@[a-z0-9-]+(?:\.[a-z0-9-]+)*"
_NAMED_OR_BARE = re.compile(
    rf'(?:"?(?P<name>[^"<>]*?)"? *<)?(?P<address>{_ADDRESS})(?(name)>)', re.ASCII | re.IGNORECASE
)


class Correspondent(NamedTuple):
    name: str
    address: str


def correspondent(given: object) -> Correspondent:
    text = str(given).strip()
    found = _NAMED_OR_BARE.fullmatch(text)
    if not found or not text.isprintable() or "=?" in text:
        raise ValueError(
            'give one address in ASCII, such as "desk@example.org" or "Library <desk@example.org>"'
        )
    return Correspondent(found["name"] or "", found["address"])


def _holds_a_certificate(path: Path) -> Path:
    if b"-----BEGIN CERTIFICATE-----" not in path.read_bytes():
        raise ValueError("it does not hold a certificate in PEM form. Check the file")
    return path


_Correspondent = Annotated[Correspondent, PlainValidator(correspondent)]
_Trimmed = Annotated[str, AfterValidator(str.strip)]
Authority = Annotated[fields.File, AfterValidator(_holds_a_certificate)]


class Mail(Section):
    host: fields.Host = Field(
        description="The mail server's name or address. Ask whoever runs your e-mail"
    )
    security: Annotated[Literal["starttls", "tls"], LOWER_CASE] = Field(
        default="starttls", description="How encryption begins. On port 465 the default is `tls`"
    )
    port: int | None = Field(
        default=None,
        ge=1,
        le=65535,
        description="The server's port. By default, 587 for `starttls` and 465 for `tls`",
    )
    ca_file: Authority | None = Field(
        default=None, description="Your organisation's own certificate authority, as PEM"
    )
    user: _Trimmed | None = Field(
        default=None, description="The kiosk's mail account. Without one, it does not log in"
    )
    password: str | None = Field(default=None, repr=False, description="That account's password")
    password_file: fields.File | None = Field(
        default=None, description="A file that holds that password instead"
    )
    oauth_tenant: _Trimmed | None = Field(
        default=None,
        description="For Microsoft 365, your directory (tenant) ID. Ask its administrator",
    )
    oauth_client_id: _Trimmed | None = Field(
        default=None,
        description="The application (client) ID that the administrator made for the kiosk",
    )
    oauth_secret: _Trimmed | None = Field(
        default=None, repr=False, description="The value of that application's secret"
    )
    oauth_secret_file: fields.File | None = Field(
        default=None, description="A file that holds that secret instead"
    )
    oauth_url: _Trimmed | None = Field(
        default=None, description="For another OAuth provider, where tokens come from"
    )
    oauth_scope: _Trimmed = Field(
        default="https://outlook.office365.com/.default",
        description="What the OAuth token is for. The default suits Microsoft 365",
    )
    sender: _Correspondent = Field(
        description="Who mail is from: `desk@example.org` or `Library <desk@example.org>`"
    )
    reply_to: _Correspondent | None = Field(
        default=None, description="Where replies go, if not to `sender`"
    )
    receipts: bool = Field(
        default=True, description="Offer patrons receipts by e-mail. Alerts are sent either way"
    )
    keep_trying_hours: float = Field(
        default=48,
        gt=0,
        le=720,
        description="After this long, an unsent receipt is erased. For its first 30 days, "
        "the time starts again whenever the server refuses the login or the sender",
    )

    @property
    def port_number(self) -> int:
        return self.port or _USUAL_PORTS[self.security]

    @property
    def uses_oauth(self) -> bool:
        given = (self.oauth_tenant, self.oauth_url, self.oauth_client_id, self.oauth_secret)
        return any(given) or self.oauth_secret_file is not None

    def login_password(self) -> str:
        """Raises `Conflict`. The file is read each time, so a new password needs no restart."""
        if self.password_file is None:
            return _for_login("password", self.password or "")
        return _one_line_of("password_file", self.password_file, "password")

    def client_secret(self) -> str:
        """Raises `Conflict`. The file is read each time, as the password's is."""
        if self.oauth_secret_file is None:
            return _for_login("oauth_secret", self.oauth_secret or "")
        return _one_line_of("oauth_secret_file", self.oauth_secret_file, "secret").strip()

    def token_url(self) -> SplitResult:
        """Raises `Conflict`."""
        if not self.oauth_url:
            if not re.fullmatch("[A-Za-z0-9][A-Za-z0-9.-]*", self.oauth_tenant or ""):
                raise Conflict("oauth_tenant", "give the directory (tenant) ID, or its domain")
            return urlsplit(_MICROSOFT_TOKEN_URL.format(self.oauth_tenant))
        if self.oauth_tenant:
            raise Conflict("oauth_url", "oauth_tenant is set too. Keep one of the two")
        if (url := plain_url(self.oauth_url)) and url.scheme == "https":
            return url
        raise Conflict("oauth_url", 'give one URL that starts with "https://", with no user@')

    @model_validator(mode="before")
    @classmethod
    def _take_tls_from_its_port(cls, given: Any) -> Any:
        on_tls_port = isinstance(given, dict) and str(given.get("port")).strip() == "465"
        return {"security": "tls", **given} if on_tls_port else given

    @model_validator(mode="after")
    def _check_login(self) -> Self:
        if self.password is not None and self.password_file:
            raise Conflict("password_file", "password is set too. Keep one of the two")
        user, password = _for_login("user", self.user or ""), self.login_password()
        if self.uses_oauth:
            self._check_oauth()
        elif password and not user:
            raise Conflict("user", 'a password is set, so add its account: user = "..."')
        elif user and not password:
            raise Conflict("password", "user is set, so add its password or password_file")
        return self

    def _check_oauth(self) -> None:
        if self.password or self.password_file:
            key = "password_file" if self.password_file else "password"
            raise Conflict(key, "OAuth is set up too, and needs no password. Keep one of the two")
        if self.oauth_secret is not None and self.oauth_secret_file:
            raise Conflict("oauth_secret_file", "oauth_secret is set too. Keep one of the two")
        self.token_url()
        if not _for_login("oauth_client_id", self.oauth_client_id or ""):
            raise Conflict("oauth_client_id", "OAuth needs the application (client) ID. Add it")
        if not self.client_secret():
            raise Conflict("oauth_secret", "OAuth needs a secret. Add this, or oauth_secret_file")
        if not self.user:
            raise Conflict("user", 'OAuth needs the mailbox to send from: user = "..."')


def plain_url(text: str) -> SplitResult | None:
    """None unless it is one web address in ASCII, with no login in it."""
    with suppress(ValueError):
        url = urlsplit(text := text.strip())
        is_plain = re.fullmatch("[!-~]+", text) and url.username is None
        if is_plain and url.scheme in ("https", "http") and url.hostname and url.port != 0:
            return url
    return None


def _one_line_of(key: str, file: Path, what: str) -> str:
    with suppress(OSError, UnicodeError):
        if "\n" not in (text := read_text(file).rstrip("\n")):
            return _for_login(key, text)
    raise Conflict(key, f"it must hold the {what} alone, on one line")


def _for_login(key: str, text: str) -> str:
    if not (text.isascii() and text.isprintable()):
        raise Conflict(key, "the mail login can carry only printable ASCII. Choose another")
    return text
