"""The driver for Stripe Terminal's smart readers."""

import re
from contextlib import closing, suppress
from decimal import Decimal
from typing import Annotated, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from drivers import DeviceError
from drivers.extras import MissingExtra
from drivers.payment.stripe_api import StripeApi, StripeFault
from drivers.payment.stripe_objects import SMALLEST_CHARGES
from drivers.payment.stripe_terminal import ReaderOffline, StripeTerminal
from kiosk.config import fields
from kiosk.config.device_sections import TerminalSection
from kiosk.config.drivers import Driver, DriverContext, NeedsAttention
from kiosk.config.problems import Conflict
from kiosk.config.text import read_text

_Trimmed = Annotated[str, BeforeValidator(lambda text: text.strip() if type(text) is str else text)]
_KEY = "[sr]k_(test|live)_[A-Za-z0-9]+"
_WHICH_KEY = "a restricted or a secret key from Stripe's Dashboard, which begins with rk_ or sk_"
_WHICH_CURRENCY = f"a Stripe reader can be used in {', '.join(sorted(SMALLEST_CHARGES))}"
_REGISTER = "Register the reader in the console, or with lendstand terminal register"


def _known_to_stripe(currency: str) -> str:
    if currency not in SMALLEST_CHARGES:
        raise ValueError(_WHICH_CURRENCY)
    return currency


class StripeSettings(TerminalSection):
    api_key: Annotated[_Trimmed, fields.shaped(_KEY, f"give {_WHICH_KEY}")] | None = Field(
        default=None,
        repr=False,
        title="Stripe key",
        description="For Stripe, a restricted key from its Dashboard, which may write "
        "PaymentIntents and Terminal, and read Charges",
    )
    api_key_file: fields.File | None = Field(
        default=None, description="A file that holds that key instead"
    )
    reader: (
        Annotated[_Trimmed, fields.shaped("tmr_[A-Za-z0-9]+", "give its id, which begins tmr_")]
        | None
    ) = Field(
        default=None,
        description="For Stripe, the reader's id, which begins with `tmr_`. Registering the "
        "reader gives it one",
    )
    currency: Annotated[fields.Currency, AfterValidator(_known_to_stripe)] | None = Field(
        default=None, description="The currency that it charges in. By default, `library.currency`"
    )
    # Only this machine, so that no setting can send the key to a stranger.
    simulator_url: (
        Annotated[
            str, fields.shaped(r"http://127\.0\.0\.1:[0-9]{1,5}", 'give "http://127.0.0.1:port"')
        ]
        | None
    ) = Field(
        default=None,
        title="Simulator’s address",
        description="Only for tests: a simulator on this machine that stands in for Stripe",
    )

    def api(self) -> StripeApi:
        return StripeApi(self._key(), self.simulator_url)

    def smallest_charge(self, usual_currency: str | None, /) -> Decimal:
        return SMALLEST_CHARGES.get(self.currency or usual_currency or "", Decimal(0))

    def _key(self) -> str:
        if self.api_key_file is None:
            return self.api_key or ""
        with suppress(OSError, UnicodeError):
            return read_text(self.api_key_file).strip()
        return ""

    @model_validator(mode="after")
    def _check_key(self) -> Self:
        if self.api_key and self.api_key_file:
            raise Conflict("api_key_file", "api_key is set too. Keep one of the two")
        if self.api_key_file and not re.fullmatch(_KEY, self._key()):
            raise Conflict("api_key_file", f"it must hold only {_WHICH_KEY}")
        if not self._key():
            raise Conflict("api_key", f"give {_WHICH_KEY}. Or name a file as api_key_file")
        return self


def _build(settings: StripeSettings, context: DriverContext) -> StripeTerminal:
    currency = settings.currency or context.currency or ""
    return StripeTerminal(
        settings.api(), settings.reader, currency, context.monotonic, context.sleep
    )


def _check(settings: StripeSettings, context: DriverContext) -> str:
    """Only reads the reader's record."""
    with closing(_build(settings, context)) as terminal:
        if terminal.currency not in SMALLEST_CHARGES:
            raise NeedsAttention(_WHICH_CURRENCY, "Set currency under [terminal]")
        if settings.reader is None:
            raise NeedsAttention("no reader has been registered", _REGISTER)
        try:
            reader = terminal.ready_reader()
        except MissingExtra as error:
            raise NeedsAttention(error.detail, error.fix) from None
        except DeviceError as error:
            raise NeedsAttention(str(error), _fix_for(error)) from None
    found = f"Stripe's reader {reader.label!r} ({reader.model}) is online"
    if not settings.api().is_live:
        detail = f"{found}, but with a test key, so fees are cleared and no money is taken"
        raise NeedsAttention(detail, "Give a live api_key before patrons pay", usable=True)
    return f"{found}, and takes {terminal.currency} with a live key"


def _fix_for(error: DeviceError) -> str:
    if isinstance(error, ReaderOffline):
        return "Check the reader's power and its network"
    status = error.status if isinstance(error, StripeFault) else None
    if status in (401, 403):
        return "Check api_key and its permissions in Stripe's Dashboard"
    if status == 404:
        return f"That reader is not in this key's account, or is not of its mode. {_REGISTER}"
    return "Check that the kiosk may reach api.stripe.com on port 443"


DRIVER = Driver(
    title="A Stripe Terminal reader",
    settings=StripeSettings,
    build=_build,
    check=_check,
    unused_keys=("end_of_day",),
    checks_while_in_use=True,
)
