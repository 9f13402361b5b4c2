"""`[mail]`: the mail server, for receipts and alerts."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import AfterValidator, Field, PlainValidator, model_validator

from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, Section
from kiosk.config.problems import Conflict
from kiosk.config.text import read_text

_USUAL_PORTS = {"starttls": 587, "tls": 465}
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
Authority = Annotated[fields.File, AfterValidator(_holds_a_certificate)]


class Mail(Section):
    host: fields.Host = Field(description="The mail server's name or address")
    security: Annotated[Literal["starttls", "tls"], LOWER_CASE] = Field(
        default="starttls", description="How encryption begins. On port 465 the default is `tls`"
    )
    port: int | None = Field(
        default=None, ge=1, le=65535, description="By default, 587 for `starttls` and 465 for `tls`"
    )
    ca_file: Authority | None = Field(
        default=None, description="A private authority to trust, as PEM"
    )
    user: Annotated[str, AfterValidator(str.strip)] | None = Field(
        default=None, description="The mail account. Without one, no login"
    )
    password: str | None = Field(default=None, repr=False, description="Its password")
    password_file: fields.File | None = Field(
        default=None, description="A file that holds the password"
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
        default=48, gt=0, le=720, description="After this long, an unsent receipt is erased"
    )

    @property
    def port_number(self) -> int:
        return self.port or _USUAL_PORTS[self.security]

    def login_password(self) -> str:
        """Raises `Conflict`. The file is read each time, so a new password needs no restart."""
        if self.password_file is None:
            return _for_login("password", self.password or "")
        with suppress(OSError, UnicodeError):
            if "\n" not in (password := read_text(self.password_file).rstrip("\n")):
                return _for_login("password_file", password)
        raise Conflict("password_file", "it must hold the password alone, on one line")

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
        if password and not user:
            raise Conflict("user", 'a password is set, so add its account: user = "..."')
        if user and not password:
            raise Conflict("password", "user is set, so add its password or password_file")
        return self


def _for_login(key: str, text: str) -> str:
    if not (text.isascii() and text.isprintable()):
        raise Conflict(key, "the mail login can carry only printable ASCII. Choose another")
    return text
