"""`[ils]`: the connection to the library system."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Annotated, Any, Literal, Self
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, Field, ValidationInfo, field_validator, model_validator

from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, UPPER_CASE, VERSION, Section, shaped
from kiosk.config.problems import Conflict
from kiosk.config.sip.quirks import Quirks
from kiosk.config.sip.refusals import OwnRefusals, own_rows
from kiosk.config.text import read_text
from sip_client import (
    PROFILES,
    ClientSettings,
    DateOrder,
    Feature,
    Profile,
    SerialSettings,
    SshSettings,
    TlsSettings,
)
from sip_client.errors import TransportError
from sip_client.settings import ProtocolVersion, TransportName
from sip_client.transports.web_address import WebAddress

ProfileName = Literal[
    "generic", "koha", "evergreen", "folio", "alma", "polaris", "sierra", "symphony", "cicero"
]
_HostKey = Annotated[
    str, shaped("SHA256:[A-Za-z0-9+/]{43}", 'give what `ssh-keygen -l` prints, from "SHA256:" on')
]
_Framing = Annotated[str, UPPER_CASE, shaped("[78][NEO][12]", 'write it as "8N1" or "7E1"')]

_TLS_KEYS = ("ca_file", "certificate_sha256", "client_certificate", "client_key")
_ONLY_FOR = {
    **dict.fromkeys(_TLS_KEYS, ("tls", "http")),
    "url": ("http",),
    **dict.fromkeys(("ssh_host_key", "ssh_known_hosts", "ssh_key", "ssh_command"), ("ssh",)),
    **dict.fromkeys(("transport_user", "transport_password"), ("telnet", "ssh")),
    **dict.fromkeys(("baud", "framing"), ("serial",)),
}


class Ils(Section):
    transport: Annotated[TransportName, LOWER_CASE] = Field(
        default="tls",
        description="How the kiosk reaches the library system. Ask its administrator. Only `tls`, "
        "`ssh` and `http` with an `https://` address encrypt cards and PINs",
    )
    host: fields.Host | None = Field(
        description="The library system's name or address. Ask its administrator"
    )
    port: int | str | None = Field(
        description="The port that it takes SIP on. For `serial`, give the device, and no `host`"
    )
    url: Annotated[str, AfterValidator(str.strip)] | None = Field(
        default=None,
        description="For `http`, the whole web address that takes SIP, in place of `host` and "
        "`port`. It begins with `https://`",
    )
    protocol: Annotated[ProtocolVersion, VERSION] = Field(
        default="2.00", description="The version of SIP that it speaks"
    )
    profile: Annotated[ProfileName, LOWER_CASE] = Field(
        default="generic", description="Which library system you have"
    )
    user: fields.SipName | None = Field(
        default=None,
        description="The kiosk's account in the library system. Ask its administrator for a SIP "
        "user. Without one, the kiosk does not log in",
    )
    password: fields.SipText | None = Field(
        default=None, repr=False, description="That account's password"
    )
    password_file: fields.File | None = Field(
        default=None, description="A file that holds that password instead"
    )
    terminal_password: fields.SipText = Field(
        default="",
        repr=False,
        description="A second password that some systems want with each request. Ask the "
        "administrator for the SIP terminal password",
    )
    institution: fields.SipName | None = Field(
        default=None,
        description="Your library's code in the library system. Ask its administrator for the SIP "
        "institution id. By default, the one that the system names",
    )
    location: fields.SipName | None = Field(
        default=None,
        description="This branch's code, which decides where returns are checked in. Ask the "
        "administrator for the SIP location",
    )
    encoding: fields.Encoding | None = Field(
        default=None,
        description="The system's character set in SIP 2.00. Set it if accents come out wrong",
    )
    date_order: Annotated[DateOrder, UPPER_CASE] | None = Field(
        default=None,
        description="How to read a due date such as 05/02/2027. By default, as the profile says",
    )
    timezone: fields.TimeZone | None = Field(
        default=None, description="The library system's time zone, if it is not the kiosk's"
    )
    timeout: float | None = Field(
        default=None,
        gt=0,
        le=300,
        description="How many seconds to wait for a reply. By default 10, or more if the system "
        "asks",
    )
    keepalive: float = Field(
        default=45,
        ge=1,
        le=3600,
        description="After this many quiet seconds, the kiosk checks the connection, which keeps "
        "it open",
    )
    checksums: bool = Field(
        default=True,
        description="Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so",
    )
    ca_file: fields.File | None = Field(
        default=None,
        description="For TLS, your organisation's own certificate authority, as PEM. Ask the "
        "administrator",
    )
    certificate_sha256: fields.Fingerprint | None = Field(
        default=None, description="For TLS, the fingerprint of the only certificate to trust"
    )
    client_certificate: fields.File | None = Field(
        default=None,
        description="For TLS, the kiosk's own certificate as PEM, if the system wants one",
    )
    client_key: fields.File | None = Field(
        default=None, description="That certificate's key, if it is a separate file"
    )
    transport_user: fields.SipName | None = Field(
        default=None,
        description="For telnet and SSH, the account to connect with, if it is not `user`",
    )
    transport_password: fields.SipText = Field(
        default="", repr=False, description="That account's password"
    )
    ssh_host_key: _HostKey | None = Field(
        default=None,
        description="For SSH, the fingerprint of the only host key to trust. Ask the administrator",
    )
    ssh_known_hosts: fields.File | None = Field(
        default=None,
        description="For SSH, a file of host keys to trust instead. By default, "
        "`~/.ssh/known_hosts`",
    )
    ssh_key: fields.File | None = Field(
        default=None, description="For SSH, a private key to use instead of the password"
    )
    ssh_command: str | None = Field(
        default=None,
        description="For SSH, the command to run, if the account's shell does not speak SIP",
    )
    baud: fields.Baud = Field(default=9600, description="The speed of a serial line")
    framing: _Framing = Field(
        default="8N1", description="A serial line's data bits, parity and stop bits"
    )
    refusals: OwnRefusals = Field(
        default={},
        description='What your system\'s own messages mean: `{ "Konto gesperrt" = "blocked" }`',
    )
    quirks: Quirks = Field(default_factory=Quirks.usual)

    @property
    def address(self) -> str:
        """Where the library system is: a web address, a host and a port, or a serial device."""
        return self.url or ":".join(map(str, filter(None, (self.host, self.port))))

    def client_settings(
        self, *, print_width: int, pins: bool, currency: str | None = None
    ) -> ClientSettings:
        profile = self.corrected_profile()
        if profile.misnames_currency:
            profile = replace(profile, currency=currency)
        if not pins and profile.login_location == "AUTHENTICATE" and not self.quirks.login_location:
            profile = replace(profile, login_location=None)  # It makes Polaris demand PINs.
        return ClientSettings(
            host=self.host or "",
            port=self.port if isinstance(self.port, int) else 0,
            url=self.url or "",
            transport=self.transport,
            tls=self._tls(),
            ssh=SshSettings(
                host_key=self.ssh_host_key,
                known_hosts=self.ssh_known_hosts,
                key=self.ssh_key,
                command=self.ssh_command,
            ),
            serial=SerialSettings(device=str(self.port), baud=self.baud, framing=self.framing),
            protocol=self.protocol,
            profile=profile,
            user=self.user or None,
            password=self._password(),
            transport_user=self.transport_user,
            transport_password=self.transport_password,
            terminal_password=self.terminal_password,
            institution=self.institution,
            location=self.location,
            timezone=ZoneInfo(self.timezone) if self.timezone else None,
            timeout=self.timeout,
            keepalive=self.keepalive,
            checksums=self.checksums,
            print_width=print_width,
        )

    @model_validator(mode="before")
    @classmethod
    def _excuse_from_host(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        transport = str(given.get("transport")).lower()
        if transport == "http" or "url" in given:
            return {"host": None, "port": None, **given}
        return {"host": None, **given} if transport == "serial" else given

    @field_validator("port", mode="plain")
    @classmethod
    def _check_port(cls, given: object, info: ValidationInfo) -> int | str | None:
        if given is None:
            return None
        if info.data.get("transport") == "serial":
            return fields.device_port(str(given))
        if not (re.fullmatch("[0-9]{1,5}", str(given).strip()) and 0 < int(str(given)) < 65536):
            raise ValueError("write a whole number from 1 to 65535")
        return int(str(given))

    @model_validator(mode="after")
    def _check_login(self) -> Self:
        if self.password is not None and self.password_file:
            raise Conflict("password_file", "password is set too. Keep one of the two")
        password, profile = self._password(), self.corrected_profile()
        if password and not self.user:
            raise Conflict("user", 'a password is set, so add its account: user = "..."')
        if self.transport_password and not self.transport_user:
            raise Conflict("transport_user", "transport_password is set, so add its account")
        encoding = profile.encoding if self.protocol == "2.00" and not self.url else "utf-8"
        sent = self.model_dump(include={"user", "terminal_password", "institution", "location"})
        for key, text in {**sent, "password": password}.items():
            if profile.delimiter in (text or ""):
                raise Conflict(key, f"SIP cannot carry a '{profile.delimiter}'. Do without it")
            if text and text.encode(encoding, "ignore").decode(encoding) != text:
                raise Conflict(key, f"{encoding} lacks a character in it. Check encoding")
        return self

    @model_validator(mode="after")
    def _check_transport(self) -> Self:
        for key in sorted(self.model_fields_set & _ONLY_FOR.keys()):
            if self.transport not in _ONLY_FOR[key]:
                wanted = " or ".join(f'"{name}"' for name in _ONLY_FOR[key])
                raise Conflict(
                    key, f"this has no effect without transport = {wanted}. Change either"
                )
        if self.transport == "http":
            self._check_http()
        elif self.port is None:
            raise Conflict("port", "this is missing. Add a line such as port = 6001")
        if self.transport == "ssh" and not (self.transport_user or self.user):
            raise Conflict("user", 'SSH needs an account. Add user = "..."')
        if self.client_key and not self.client_certificate:
            raise Conflict("client_certificate", "client_key is set, so add its certificate")
        self._check_key_files()
        return self

    def _check_http(self) -> None:
        if not self.url:
            raise Conflict("url", 'this is missing. Add a line such as url = "https://host/path"')
        try:
            WebAddress.read(self.url)
        except ValueError as error:
            # Unlike a field's error, this shows no value, which could hold a login.
            raise Conflict("url", str(error)) from None
        if self.encoding and codecs.lookup(self.encoding).name != "utf-8":
            raise Conflict("encoding", "SIP over HTTP is always in UTF-8. Remove this")
        if self.quirks.answers_in_order:
            fix = "over HTTP, a later answer proves nothing about an earlier request. Remove this"
            raise Conflict("quirks.answers_in_order", fix)

    def _check_key_files(self) -> None:
        if self.ca_file or self.client_certificate:
            from sip_client.transports.tls import make_context

            with _blaming("ca_file"):
                make_context(TlsSettings(ca_file=self.ca_file))
            with _blaming("client_certificate"):
                make_context(self._tls())
        if self.ssh_key:
            from sip_client.transports.ssh import load_key

            with _blaming("ssh_key"):
                load_key(self.ssh_key)

    def corrected_profile(self) -> Profile:
        """The system's profile, with the library's corrections."""
        changes: dict[str, Any] = {"encoding": self.encoding, "date_order": self.date_order}
        changes |= dict(self.quirks)
        given = {name: value for name, value in changes.items() if value is not None}
        usual, none = PROFILES[self.profile], frozenset[Feature]()
        added, removed = self.quirks.also_supports or none, self.quirks.lacks or none
        given["also_supports"] = (usual.also_supports | added) - removed
        given["lacks"] = (usual.lacks - added) | removed
        given["patron_fields"] = {**usual.patron_fields, **(self.quirks.patron_fields or {})}
        return replace(usual, **given, own_refusals=own_rows(self.refusals))

    def _password(self) -> str:
        if self.password_file is None:
            return self.password or ""
        with suppress(UnicodeError):
            if (password := read_text(self.password_file).rstrip("\n")).isprintable():
                return password
        raise Conflict("password_file", "it must hold the password alone, on one line")

    def _tls(self) -> TlsSettings:
        return TlsSettings(**self.model_dump(include=set(_TLS_KEYS)))


@contextmanager
def _blaming(key: str) -> Iterator[None]:
    try:
        yield
    except TransportError as error:
        raise Conflict(key, f"{error}. Check the file") from None
