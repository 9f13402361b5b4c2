"""Every setting, with its type, its default and what it is for."""

from typing import Annotated, Literal, Self

from platformdirs import user_data_path
from pydantic import Field, ValidationInfo, field_validator, model_validator

from kiosk.config import fields
from kiosk.config.account import Account
from kiosk.config.card_reader import CardReader
from kiosk.config.fields import LOWER_CASE, Section
from kiosk.config.ils import Ils
from kiosk.config.mail import Mail
from kiosk.config.monitoring import Monitoring
from kiosk.config.payments import Payments, Terminal
from kiosk.config.printer import Printer, Receipts
from kiosk.config.problems import Conflict
from kiosk.config.rfid import Rfid
from kiosk.config.scanner import Scanner
from kiosk.config.screen import Screen, Speech
from kiosk.config.strip import Strip
from kiosk.config.wording import Wording
from sip_client import ClientSettings


class Library(Section):
    name: str | None = Field(
        default=None, description="On screens and receipts. By default, the server's"
    )
    locale: fields.LocaleName = Field(
        default="en_GB", description="The usual language, and how dates and amounts are written"
    )
    currency: fields.Currency | None = Field(
        default=None,
        description="For amounts that the server sends without one, or with one that it misnames",
    )
    branches: dict[str, str] = Field(
        default={}, description='Names for branch codes: `{ ASH = "Ash Road Library" }`'
    )


class Patrons(Section):
    pin: bool = Field(default=True, description="Ask for a PIN")
    user_names: bool = Field(
        default=False, description="Let a user name be typed, though it is not like a card number"
    )
    idle_seconds: float = Field(
        default=45, gt=0, le=3600, description="Then comes a warning, which gives 20 more"
    )
    pin_tries: int = Field(default=3, ge=1, le=100, description="Wrong PINs that pause a card here")
    pin_pause_seconds: float = Field(
        default=300, ge=1, le=86400, description="How long the pause lasts"
    )


class Security(Section):
    when_down: Annotated[Literal["warn", "refuse"], LOWER_CASE] = Field(
        default="warn",
        description="While the pad or the strip unit is down: lend with a warning, or not at all",
    )


class Offline(Section):
    enabled: bool | None = Field(
        default=None,
        description="Lend while the library system is down. By default, if its last status allowed",
    )
    patrons: Annotated[Literal["known", "any"], LOWER_CASE] = Field(
        default="known", description="`any` also takes cards not seen here before, with no PIN"
    )
    loan_days: int = Field(
        default=14, ge=1, le=365, description="For offline loans, and for overrides in 2.00"
    )
    items_per_patron: int = Field(
        default=20, ge=1, le=1000, description="The most offline loans waiting for one card"
    )
    longest_hours: float = Field(
        default=72, gt=0, le=8760, description="After this long offline, the kiosk stops lending"
    )
    confirm_after_hours: float = Field(
        default=24, gt=0, le=8760, description="An older backlog waits for staff to confirm it"
    )
    remember_days: int = Field(
        default=365, ge=1, le=3650, description="How long a card stays known after its last visit"
    )


class Journal(Section):
    key_file: fields.KeyPlace | None = Field(
        default=None,
        description="By default, the systemd credential `lendstand-key`, or `key` in `data_dir`",
    )
    erase_days: float = Field(
        default=7, ge=0, le=3650, description="When the patron is erased from a finished entry"
    )
    keep_pins: bool = Field(
        default=False, description="Keep the PIN with a waiting loan, for a server that demands it"
    )


class Staff(Section):
    idle_seconds: float = Field(
        default=120, gt=0, le=3600, description="Staff mode ends after this long unused"
    )
    pin_tries: int = Field(default=5, ge=1, le=100, description="Wrong PINs that lock an account")
    lock_seconds: float = Field(default=900, ge=1, le=86400, description="How long the lock lasts")
    override_user: fields.SipName | None = Field(
        default=None, description="A privileged SIP account, to override with"
    )
    override_password: fields.SipText = Field(default="", repr=False, description="Its password")

    @model_validator(mode="after")
    def _check_override_account(self) -> Self:
        if self.override_password and not self.override_user:
            raise Conflict("override_user", "override_password is set, so add its account")
        return self


class Settings(Section):
    data_dir: fields.Place = Field(
        default_factory=lambda: user_data_path("lendstand"),
        description="For the journal and the log. By default, `~/.local/share/lendstand`",
    )
    log_level: Annotated[Literal["debug", "info", "warning"], LOWER_CASE] = Field(
        default="info", description="How much is logged. No level holds anything private"
    )
    ils: Ils
    library: Library = Field(default_factory=Library.usual)
    patrons: Patrons = Field(default_factory=Patrons.usual)
    account: Account = Field(default_factory=Account.usual)
    screen: Screen = Field(default_factory=Screen.usual)
    speech: Speech = Field(default_factory=Speech.usual)
    wording: Wording = Field(default_factory=dict)
    scanner: Scanner = Field(default_factory=Scanner.usual)
    rfid: Rfid | None = None
    strip: Strip | None = None
    security: Security = Field(default_factory=Security.usual)
    card_reader: CardReader | None = None
    printer: Printer = Field(default_factory=lambda: Printer.usual(driver="none"))
    receipts: Receipts = Field(default_factory=Receipts.usual)
    mail: Mail | None = None
    payments: Payments = Field(default_factory=Payments.usual)
    terminal: Terminal | None = None
    offline: Offline = Field(default_factory=Offline.usual)
    journal: Journal = Field(default_factory=Journal.usual)
    staff: Staff = Field(default_factory=Staff.usual)
    monitoring: Monitoring | None = None

    @field_validator("monitoring")
    @classmethod
    def _check_mail(cls, monitoring: Monitoring | None, info: ValidationInfo) -> Monitoring | None:
        # A [mail] with mistakes of its own is not in `data` at all.
        if monitoring and monitoring.mail_to and "mail" in info.data and not info.data["mail"]:
            fix = "Add [mail], with receipts = false if it is only for alerts"
            raise Conflict("mail_to", f"there is no mail server. {fix}")
        return monitoring

    @property
    def languages(self) -> tuple[str, ...]:
        return self.screen.offered_languages(self.library.locale)

    @property
    def currency(self) -> str | None:
        """The library's, as far as the settings tell."""
        return self.library.currency or (self.terminal.currency if self.terminal else None)

    def client_settings(self) -> ClientSettings:
        width = 0 if self.printer.driver == "none" else self.printer.columns
        return self.ils.client_settings(
            print_width=width, pins=self.patrons.pin, currency=self.library.currency
        )
