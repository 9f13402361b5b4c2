"""Every setting, with its type, its default and what it is for."""

import re
from typing import Annotated, Literal, Self
from zoneinfo import ZoneInfo

from platformdirs import user_data_path
from pydantic import BaseModel, ConfigDict, Field, model_validator

from drivers.printer import CODE_PAGES
from drivers.scanner import BarcodeRules, CheckDigit
from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, UPPER_CASE, VERSION
from kiosk.config.problems import Conflict
from kiosk.config.text import read_text
from sip_client import PROFILES, ClientSettings, DateOrder, TlsSettings

ProfileName = Literal[
    "generic", "koha", "evergreen", "folio", "alma", "polaris", "sierra", "symphony"
]
SlipPolicy = Literal["offer", "always", "never"]
Baud = Annotated[int, Field(ge=300, le=1_000_000)]

_TLS_KEYS = ("ca_file", "certificate_sha256", "client_certificate", "client_key")


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class Ils(Section):
    host: fields.Host = Field(description="The library system's name or address")
    port: int = Field(ge=1, le=65535, description="Its SIP port")
    transport: Annotated[Literal["tls", "tcp"], LOWER_CASE] = Field(
        default="tls", description="`tcp` sends cards and PINs unencrypted"
    )
    protocol: Annotated[Literal["2.00"], VERSION] = Field(
        default="2.00", description="The version of SIP"
    )
    profile: Annotated[ProfileName, LOWER_CASE] = Field(
        default="generic", description="Which system it is"
    )
    user: fields.SipName | None = Field(
        default=None, description="The SIP account. Without one, no login"
    )
    password: fields.SipText | None = Field(default=None, repr=False, description="Its password")
    password_file: fields.File | None = Field(
        default=None, description="A file that holds the password"
    )
    terminal_password: fields.SipText = Field(default="", repr=False, description="Sent in AC")
    institution: fields.SipName | None = Field(
        default=None, description="Sent in AO. By default, the one that the server names"
    )
    location: fields.SipName | None = Field(
        default=None, description="The branch that takes returns, sent in CP and AP"
    )
    encoding: fields.Encoding | None = Field(
        default=None, description="The server's character set. By default, the profile's"
    )
    date_order: Annotated[DateOrder, UPPER_CASE] | None = Field(
        default=None,
        description="How to read a due date such as 05/02/2027. By default, the profile's",
    )
    timezone: fields.TimeZone | None = Field(
        default=None, description="The server's time zone. By default, the kiosk's"
    )
    timeout: float | None = Field(
        default=None,
        gt=0,
        le=300,
        description="Seconds to wait for a reply. By default, the server's",
    )
    keepalive: float = Field(
        default=45,
        ge=1,
        le=3600,
        description="Seconds of silence before the kiosk sends its status",
    )
    checksums: bool = Field(default=True, description="Send sequence numbers and checksums")
    ca_file: fields.File | None = Field(
        default=None, description="A private authority to trust, as PEM"
    )
    certificate_sha256: fields.Fingerprint | None = Field(
        default=None, description="Trust only the certificate with this fingerprint"
    )
    client_certificate: fields.File | None = Field(
        default=None, description="The kiosk's own certificate, as PEM"
    )
    client_key: fields.File | None = Field(
        default=None, description="Its key, if that is a separate file"
    )

    @model_validator(mode="after")
    def _check_login(self) -> Self:
        if self.password is not None and self.password_file:
            raise Conflict("password_file", "password is set too. Keep one of the two")
        password = self.read_password()
        if password and not self.user:
            raise Conflict("user", 'a password is set, so add its account: user = "..."')
        encoding = self.encoding or PROFILES[self.profile].encoding
        sent = self.model_dump(include={"user", "terminal_password", "institution", "location"})
        for key, text in {**sent, "password": password}.items():
            if text and text.encode(encoding, "ignore").decode(encoding) != text:
                raise Conflict(key, f"{encoding} lacks a character in it. Check encoding")
        return self

    @model_validator(mode="after")
    def _check_tls(self) -> Self:
        used = [key for key in _TLS_KEYS if getattr(self, key)]
        if used and self.transport != "tls":
            raise Conflict(used[0], 'this has no effect without transport = "tls". Change either')
        if self.client_key and not self.client_certificate:
            raise Conflict("client_certificate", "client_key is set, so add its certificate")
        if self.ca_file:
            fields.check_loads("ca_file", TlsSettings(ca_file=self.ca_file))
        if self.client_certificate:
            fields.check_loads("client_certificate", self.tls_settings())
        return self

    def read_password(self) -> str:
        if self.password_file is None:
            return self.password or ""
        try:
            return fields.check_sendable(read_text(self.password_file).rstrip("\n"))
        except ValueError:
            raise Conflict("password_file", "it must hold one line, with no '|' in it") from None

    def tls_settings(self) -> TlsSettings:
        return TlsSettings(**self.model_dump(include=set(_TLS_KEYS)))


class Library(Section):
    name: str | None = Field(
        default=None, description="On screens and receipts. By default, the server's"
    )
    locale: fields.LocaleName = Field(
        default="en_GB", description="How dates and amounts are written"
    )
    currency: fields.Currency | None = Field(
        default=None, description="For amounts that the server sends without one"
    )
    branches: dict[str, str] = Field(
        default={}, description='Names for branch codes: `{ ASH = "Ash Road Library" }`'
    )


class Patrons(Section):
    pin: bool = Field(default=True, description="Ask for a PIN")
    idle_seconds: float = Field(
        default=45, gt=0, le=3600, description="Then comes a warning, which gives 20 more"
    )
    pin_tries: int = Field(default=3, ge=1, le=100, description="Wrong PINs that pause a card here")
    pin_pause_seconds: float = Field(
        default=300, ge=1, le=86400, description="How long the pause lasts"
    )


class Screen(Section):
    sound: bool = Field(default=True, description="Play a sound with each result")


class Scanner(Section):
    driver: Annotated[Literal["keyboard", "serial"], LOWER_CASE] = Field(
        default="keyboard", description="`keyboard` is a keyboard wedge"
    )
    port: fields.DevicePort | None = Field(default=None, description="Where a serial scanner is")
    baud: Baud = Field(default=9600, description="Its speed")
    idle_ms: int | None = Field(
        default=None,
        ge=10,
        le=1000,
        description="The pause that ends a scan, if no CR, LF or Tab does",
    )
    prefixes: Annotated[tuple[str, ...], ONE_OR_MANY] = Field(
        default=(), description="What the scanner sends in front of a barcode"
    )
    codabar: bool = Field(default=False, description="Remove the letters A to D from around digits")
    check_digit: Annotated[CheckDigit, LOWER_CASE] = Field(
        default="none", description="A `mod10` digit is kept; a `mod43` character is removed"
    )
    card_pattern: fields.Pattern | None = Field(
        default=None, description="A regular expression that matches a whole card number"
    )
    item_pattern: fields.Pattern | None = Field(
        default=None, description="The same for an item's barcode"
    )

    @model_validator(mode="after")
    def _check_port(self) -> Self:
        if self.driver == "serial" and self.port is None:
            raise Conflict("port", 'a serial scanner needs one. Add port = "/dev/ttyACM0"')
        if self.driver == "keyboard" and self.port is not None:
            raise Conflict("driver", 'a port is set, so write driver = "serial", or remove it')
        return self

    @property
    def idle_seconds(self) -> float | None:
        return self.idle_ms / 1000 if self.idle_ms else None

    def barcode_rules(self) -> BarcodeRules:
        return BarcodeRules(
            prefixes=self.prefixes,
            codabar=self.codabar,
            check_digit=self.check_digit,
            card_pattern=re.compile(self.card_pattern) if self.card_pattern else None,
            item_pattern=re.compile(self.item_pattern) if self.item_pattern else None,
        )


class Printer(Section):
    driver: Annotated[Literal["escpos", "none"], LOWER_CASE] = Field(
        default="escpos", description="Without this section there is no printer"
    )
    port: fields.DevicePort | None = Field(default=None, description="Where the printer is")
    baud: Baud = Field(default=9600, description="Its speed, on a serial line")
    columns: int = Field(default=32, ge=16, le=96, description="Characters to a line")
    code_pages: dict[fields.CodePage, Annotated[int, Field(ge=0, le=255)]] = Field(
        default=dict(CODE_PAGES),
        min_length=1,
        description="The code pages it has, with their numbers",
    )

    @model_validator(mode="after")
    def _check_port(self) -> Self:
        if self.driver == "escpos" and self.port is None:
            raise Conflict("port", 'a printer needs one. Add port = "socket://host:9100"')
        return self


class Receipts(Section):
    templates: fields.Folder | None = Field(
        default=None, description="A folder with the library's own `receipt.txt` or `slip.txt`"
    )
    slips: Annotated[SlipPolicy, LOWER_CASE] = Field(
        default="offer", description="Routing slips for returns that raise an alert"
    )


class Offline(Section):
    enabled: bool | None = None
    patrons: Annotated[Literal["known", "any"], LOWER_CASE] = "known"
    loan_days: int = Field(default=14, ge=1, le=365)


class Rfid(Section):
    driver: Annotated[Literal["feig", "3m"], LOWER_CASE]
    port: fields.DevicePort


class Strip(Section):
    driver: Annotated[Literal["relay", "line"], LOWER_CASE]
    port: fields.DevicePort


class Monitoring(Section):
    listen: str | None = None


RESERVED_SECTIONS = ("offline", "rfid", "strip", "monitoring")
"""These are checked, but the kiosk does not act on them, and says so when it starts."""


class Settings(Section):
    data_dir: fields.Place = Field(
        default_factory=lambda: user_data_path("lendstand"),
        description="Where the log is kept. By default, `~/.local/share/lendstand`",
    )
    ils: Ils
    library: Library = Field(default_factory=Library)
    patrons: Patrons = Field(default_factory=Patrons)
    screen: Screen = Field(default_factory=Screen)
    scanner: Scanner = Field(default_factory=Scanner)
    printer: Printer = Field(default_factory=lambda: Printer(driver="none"))
    receipts: Receipts = Field(default_factory=Receipts)
    offline: Offline | None = None
    rfid: Rfid | None = None
    strip: Strip | None = None
    monitoring: Monitoring | None = None

    def client_settings(self) -> ClientSettings:
        ils = self.ils
        return ClientSettings(
            host=ils.host,
            port=ils.port,
            transport=ils.transport,
            tls=ils.tls_settings(),
            profile=PROFILES[ils.profile],
            user=ils.user or None,
            password=ils.read_password(),
            terminal_password=ils.terminal_password,
            institution=ils.institution,
            location=ils.location,
            encoding=ils.encoding,
            date_order=ils.date_order,
            timezone=ZoneInfo(ils.timezone) if ils.timezone else None,
            timeout=ils.timeout,
            keepalive=ils.keepalive,
            checksums=ils.checksums,
            print_width=0 if self.printer.driver == "none" else self.printer.columns,
        )
