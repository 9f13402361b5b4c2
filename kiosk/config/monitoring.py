"""`[monitoring]`: metrics for a fleet, and alerts for staff."""

import re
import socket
from contextlib import suppress
from ipaddress import IPv6Address
from typing import Annotated, Any, Literal, NamedTuple, Self
from urllib.parse import SplitResult

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, model_validator

from kiosk.config import fields
from kiosk.config.fields import Section
from kiosk.config.mail import Authority, correspondent, plain_url
from kiosk.config.problems import Conflict
from kiosk.config.text import read_text

WebhookFormat = Literal["json", "teams", "slack", "google_chat"]

_MOST_RECIPIENTS = 10
_LISTEN = re.compile(
    r"(?:http://)?(?:(?:(?P<name>[a-z0-9.-]+)|\[(?P<six>[0-9a-f:.]+)\]):)?(?P<port>[0-9]{1,5})"
    r"(?:/|/metrics)?"
)


class Address(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


def address_from(given: object) -> Address:
    found = _LISTEN.fullmatch(str(given).strip().lower())
    if found and 0 < int(found["port"]) <= 65535:
        with suppress(ValueError):
            host = str(IPv6Address(found["six"])) if found["six"] else found["name"]
            return Address(host or "127.0.0.1", int(found["port"]))
    raise ValueError(
        'give an address and a port, such as "127.0.0.1:9464" or "[::1]:9464". '
        'For every network, write "0.0.0.0:9464"'
    )


def _proxy(given: object) -> Address:
    if ":" in str(given):
        with suppress(ValueError):
            return address_from(given)
    raise ValueError('give a host and a port, such as "proxy.example.org:3128", with no user@')


def _recipients(given: object) -> tuple[str, ...]:
    listed = given if isinstance(given, list | tuple) else re.split("[,;]", str(given))
    addresses = [correspondent(one).address.rpartition("@") for one in listed if str(one).strip()]
    if len(addresses) > _MOST_RECIPIENTS:
        raise ValueError(f"give {_MOST_RECIPIENTS} addresses at most, or a mailing list")
    if not all(re.search(r"\.[a-z][a-z0-9-]+$", domain.lower()) for _, _, domain in addresses):
        raise ValueError('give each address in full, such as "desk@example.org"')
    return tuple(dict.fromkeys(f"{name}@{domain.lower()}" for name, _, domain in addresses))


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _blank_as_unset(given: object) -> object:
    return None if isinstance(given, str) and not given.strip() else given


def _format_name(given: object) -> object:
    is_text = isinstance(given, str)
    return re.sub("[ -]", "_", str(given).strip().lower()) or None if is_text else given


_BLANK_IS_UNSET = BeforeValidator(_blank_as_unset)
_Listening = Annotated[Address, PlainValidator(address_from)]


class Monitoring(Section):
    listen: Annotated[_Listening | None, _BLANK_IS_UNSET] = Field(
        default=None,
        description="The address on which Prometheus can read `/metrics` and `/health`, such as "
        "`127.0.0.1:9464`",
    )
    mail_to: Annotated[tuple[str, ...], PlainValidator(_recipients)] = Field(
        default=(), description="Who gets alerts by e-mail, through the server in `[mail]`"
    )
    webhook: Annotated[str | None, _BLANK_IS_UNSET] = Field(
        default=None,
        repr=False,
        description="The URL that alerts are posted to. Ask whoever runs your Teams, Slack or "
        "Google Chat",
    )
    webhook_file: fields.File | None = Field(
        default=None, description="A file that holds that URL instead"
    )
    webhook_format: Annotated[WebhookFormat | None, BeforeValidator(_format_name)] = Field(
        default=None,
        description="The form that the webhook takes. By default, that of the chat service "
        "which the URL belongs to, or else `json`",
    )
    webhook_ca_file: Authority | None = Field(
        default=None,
        description="Your organisation's own certificate authority for the webhook, as PEM",
    )
    webhook_proxy: Annotated[Annotated[Address, PlainValidator(_proxy)] | None, _BLANK_IS_UNSET] = (
        Field(
            default=None,
            repr=False,
            description="An HTTP proxy to reach the webhook through, such as `host:3128`",
        )
    )
    name: Annotated[str, AfterValidator(_one_line)] | None = Field(
        default=None, description="What alerts call this kiosk. By default, the machine's name"
    )
    offline_minutes: float = Field(
        default=15,
        gt=0,
        le=10080,
        description="How long the kiosk may be offline before staff are told",
    )
    call_staff: bool = Field(
        default=True,
        description="Show patrons the Call staff button, as long as a call can reach someone",
    )

    @property
    def kiosk_name(self) -> str:
        return self.name or socket.gethostname()

    @property
    def has_webhook(self) -> bool:
        return self.webhook is not None or self.webhook_file is not None

    def webhook_url(self) -> SplitResult:
        """Raises `Conflict`, which never quotes the URL. The file is read each time."""
        url = self._written_url()
        if self.webhook_proxy and url.scheme != "https":
            raise Conflict("webhook_proxy", "it could read the secret URL. Use an https webhook")
        return url

    def _written_url(self) -> SplitResult:
        if self.webhook_file is None:
            return _url("webhook", self.webhook or "")
        try:
            return _url("webhook_file", read_text(self.webhook_file))
        except (OSError, UnicodeError):
            raise Conflict("webhook_file", "it cannot be read as text. Check the file") from None

    @model_validator(mode="before")
    @classmethod
    def _keep_a_misplaced_url_secret(cls, given: Any) -> Any:
        if isinstance(given, dict) and "://" in str(given.get("webhook_file")):
            raise Conflict("webhook_file", "this is a URL, not a file. Set webhook to it")
        return given

    @model_validator(mode="after")
    def _check_webhook(self) -> Self:
        if self.webhook is not None and self.webhook_file:
            raise Conflict("webhook_file", "webhook is set too. Keep one of the two")
        if self.has_webhook:
            self.webhook_url()
        elif self.webhook_proxy:
            raise Conflict("webhook_proxy", "this has no effect without webhook")
        return self


def _url(key: str, text: str) -> SplitResult:
    if url := plain_url(text):
        return url
    raise Conflict(key, 'give one URL such as "https://host/path", in ASCII and with no user@')
