"""Every setting, with its type, its default and what it is for."""

from typing import Annotated, Any, Literal, Self, cast

from pydantic import (
    Field,
    SerializationInfo,
    ValidationInfo,
    field_serializer,
    field_validator,
    model_validator,
)

from drivers.system.desktop import default_data_dir
from kiosk.config import fields
from kiosk.config.account import Account
from kiosk.config.console import Console
from kiosk.config.device_sections import (
    NO_PRINTER,
    CardReaderSection,
    PrinterSection,
    RfidSection,
    StripSection,
    TerminalSection,
)
from kiosk.config.drivers import DeviceSection
from kiosk.config.fields import LOWER_CASE, Section
from kiosk.config.mail import Mail
from kiosk.config.monitoring import Monitoring
from kiosk.config.payments import Payments
from kiosk.config.problems import Conflict
from kiosk.config.receipts import Receipts
from kiosk.config.scanner import ScannerSection
from kiosk.config.schedule.sections import Hours, StartNotice, Station
from kiosk.config.screen import Screen, Speech
from kiosk.config.sip.ils import Ils
from kiosk.config.tagging import Tagging
from kiosk.config.wording import Wording
from sip_client import ClientSettings


class Library(Section):
    name: str | None = Field(
        default=None,
        description="The name on screens and receipts. By default, the one that the library "
        "system gives",
    )
    locale: fields.LocaleName = Field(
        default="en_GB",
        description="Your usual language and country, which decide how dates and amounts are "
        "written",
    )
    currency: fields.Currency | None = Field(
        default=None,
        description="Your currency, such as `EUR`, for when the library system names none or the "
        "wrong one",
    )
    branches: dict[str, str] = Field(
        default={},
        description='The names that patrons see for branch codes: `{ ASH = "Ash Road Library" }`',
    )


class Patrons(Section):
    pin: bool = Field(default=True, description="Ask patrons for their PIN")
    user_names: bool = Field(
        default=False, description="Let patrons type a user name in place of a card number"
    )
    idle_seconds: float = Field(
        default=45,
        gt=0,
        le=3600,
        description="A visit that is left alone this long gets a warning, and ends 20 seconds "
        "later",
    )
    pin_tries: int = Field(
        default=3, ge=1, le=100, description="How many wrong PINs pause a card at this kiosk"
    )
    pin_pause_seconds: float = Field(
        default=300, ge=1, le=86400, description="How long that pause lasts"
    )


class Security(Section):
    when_down: Annotated[Literal["warn", "refuse"], LOWER_CASE] = Field(
        default="warn",
        description="Whether to lend with a warning, or not at all, while the pad or the strip "
        "unit is down",
    )


class Offline(Section):
    enabled: bool | None = Field(
        default=None,
        description="Lend while the library system is down. By default, only if that system last "
        "said that it may",
    )
    patrons: Annotated[Literal["known", "any"], LOWER_CASE] = Field(
        default="known",
        description="Who may borrow offline. `any` also takes cards that are new to this kiosk, "
        "with no PIN",
    )
    loan_days: int = Field(
        default=14,
        ge=1,
        le=365,
        description="The length of an offline loan, and of an overridden one in SIP 2.00",
    )
    items_per_patron: int = Field(
        default=20,
        ge=1,
        le=1000,
        description="The most offline loans that one card may have waiting to be sent",
    )
    longest_hours: float = Field(
        default=72, gt=0, le=8760, description="After this long offline, the kiosk stops lending"
    )
    confirm_after_hours: float = Field(
        default=24,
        gt=0,
        le=8760,
        description="Offline work that is older than this is not sent until staff confirm it",
    )
    remember_days: int = Field(
        default=365, ge=1, le=3650, description="How long a card stays known after its last visit"
    )


class Journal(Section):
    key_file: fields.KeyPlace | None = Field(
        default=None,
        description="The file with the key that encrypts card numbers. By default, the systemd "
        "credential `lendstand-key`, or `key` in `data_dir`",
    )
    erase_days: float = Field(
        default=7,
        ge=0,
        le=3650,
        description="How long a finished transaction keeps the patron's card",
    )
    keep_pins: bool = Field(
        default=False,
        description="Keep the PIN until a loan or a payment has been sent, for a library system "
        "that demands it",
    )


class Staff(Section):
    idle_seconds: float = Field(
        default=120, gt=0, le=3600, description="Staff mode ends after this long unused"
    )
    pin_tries: int = Field(
        default=5, ge=1, le=100, description="How many wrong PINs lock a staff account"
    )
    lock_seconds: float = Field(default=900, ge=1, le=86400, description="How long that lock lasts")
    override_user: fields.SipName | None = Field(
        default=None,
        description="A second account that is allowed to override refusals. Ask the library "
        "system's administrator",
    )
    override_password: fields.SipText = Field(
        default="", repr=False, description="That account's password"
    )

    @model_validator(mode="after")
    def _check_override_account(self) -> Self:
        if self.override_password and not self.override_user:
            raise Conflict("override_user", "override_password is set, so add its account")
        return self


# In the order in which `doctor` checks them.
DEVICE_SECTIONS: dict[str, type[DeviceSection]] = {
    section.device_kind: section
    for section in (
        ScannerSection,
        PrinterSection,
        RfidSection,
        StripSection,
        CardReaderSection,
        TerminalSection,
    )
}


class Settings(Section):
    data_dir: fields.Place = Field(
        default_factory=default_data_dir,
        description="The folder for the kiosk's records and its log. By default, "
        "`~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`",
    )
    log_level: Annotated[Literal["debug", "info", "warning"], LOWER_CASE] = Field(
        default="info", description="How much the log says. No level holds anything private"
    )
    ils: Ils
    library: Library = Field(default_factory=Library.usual)
    hours: Hours = Field(default_factory=Hours.usual)
    notice: StartNotice = Field(default_factory=StartNotice.usual)
    station: Station = Field(default_factory=Station.usual)
    patrons: Patrons = Field(default_factory=Patrons.usual)
    account: Account = Field(default_factory=Account.usual)
    screen: Screen = Field(default_factory=Screen.usual)
    speech: Speech = Field(default_factory=Speech.usual)
    wording: Wording = Field(default_factory=dict)
    scanner: ScannerSection = Field(default_factory=lambda: ScannerSection.left_out("keyboard"))
    rfid: RfidSection | None = None
    tagging: Tagging = Field(default_factory=Tagging.usual)
    strip: StripSection | None = None
    security: Security = Field(default_factory=Security.usual)
    card_reader: CardReaderSection | None = None
    printer: PrinterSection = Field(default_factory=lambda: PrinterSection.left_out(NO_PRINTER))
    receipts: Receipts = Field(default_factory=Receipts.usual)
    mail: Mail | None = None
    payments: Payments = Field(default_factory=Payments.usual)
    terminal: TerminalSection | None = None
    offline: Offline = Field(default_factory=Offline.usual)
    journal: Journal = Field(default_factory=Journal.usual)
    staff: Staff = Field(default_factory=Staff.usual)
    monitoring: Monitoring | None = None
    console: Console = Field(default_factory=Console.usual)

    @field_validator(*DEVICE_SECTIONS, mode="before")
    @classmethod
    def _read_device(cls, written: object, info: ValidationInfo) -> object:
        """A device's section is validated by the model of the driver that it names."""
        if not isinstance(written, dict):
            return written
        model = DEVICE_SECTIONS[str(info.field_name)].model_for(written)
        return model.model_validate(written, context=info.context)

    @field_serializer(*DEVICE_SECTIONS)
    def _dump_device(self, device: DeviceSection | None, info: SerializationInfo) -> Any:
        """Left to itself, pydantic would dump only the keys that all drivers of the kind have."""
        return device and device.model_dump(
            mode=info.mode,
            include=cast(Any, info.include),
            exclude=cast(Any, info.exclude),
            exclude_unset=info.exclude_unset,
            exclude_defaults=info.exclude_defaults,
            exclude_none=info.exclude_none,
        )

    @field_validator("monitoring")
    @classmethod
    def _check_mail(cls, monitoring: Monitoring | None, info: ValidationInfo) -> Monitoring | None:
        # A [mail] with mistakes of its own is not in `data` at all.
        if monitoring and monitoring.mail_to and "mail" in info.data and not info.data["mail"]:
            fix = "Add [mail], with receipts = false if it is only for alerts"
            raise Conflict("mail_to", f"there is no mail server. {fix}")
        return monitoring

    @property
    def devices(self) -> list[DeviceSection]:
        """The section of each device that this kiosk has."""
        sections = (getattr(self, kind) for kind in DEVICE_SECTIONS)
        return [section for section in sections if section and section.is_in_use]

    @property
    def languages(self) -> tuple[str, ...]:
        return self.screen.offered_languages(self.library.locale)

    @property
    def currency(self) -> str | None:
        """The library's, as far as the settings tell."""
        return self.library.currency or (self.terminal.currency if self.terminal else None)

    def client_settings(self) -> ClientSettings:
        width = self.printer.columns if self.printer.is_in_use else 0
        return self.ils.client_settings(
            print_width=width, pins=self.patrons.pin, currency=self.library.currency
        )
