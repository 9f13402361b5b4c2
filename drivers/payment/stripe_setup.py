"""Registers a reader with a Stripe account, and works the simulated reader of a test account."""

import secrets
from typing import Protocol, runtime_checkable

from drivers.errors import DeviceError
from drivers.payment.stripe_api import StripeApi, StripeFault
from drivers.payment.stripe_objects import ReaderState, reader_from

_GOOD_TEST_CARD, _DECLINED_TEST_CARD = "4242424242424242", "4000000000000002"


@runtime_checkable
class StripeAccess(Protocol):
    """Settings that hold a Stripe key, and perhaps a reader's id."""

    @property
    def reader(self) -> str | None: ...

    def api(self) -> StripeApi: ...


class SetupRefused(DeviceError):
    """What was asked for cannot be done. The text says what to do instead."""


def register_reader(api: StripeApi, code: str, location: str = "", label: str = "") -> ReaderState:
    """`location` is a location's name or id. An account with only one needs neither."""
    if not (code := code.strip()):
        raise SetupRefused("give the pairing code that the reader shows")
    place = _location_id(api, location.strip())
    try:
        return api.change(
            f"{secrets.token_hex(16)}-register",
            lambda client, options: reader_from(
                client.v1.terminal.readers.create(
                    {"registration_code": code, "location": place, "label": label or "Lendstand"},
                    options,
                )
            ),
        )
    except StripeFault as fault:
        if not fault.is_refusal:
            raise
        fix = "Have the reader show a new pairing code, and check the location's country"
        raise SetupRefused(f"{fault}. {fix}") from None


def present_test_card(api: StripeApi, reader: str, *, declined: bool = False) -> None:
    """Presents one of Stripe's test cards to a simulated reader that is asking for a card."""
    if api.is_live:
        raise SetupRefused("only a test account has simulated readers. Use its key")
    number = _DECLINED_TEST_CARD if declined else _GOOD_TEST_CARD
    try:
        api.change(
            f"{secrets.token_hex(16)}-present",
            lambda client, options: client.v1.test_helpers.terminal.readers.present_payment_method(
                reader, {"type": "card_present", "card_present": {"number": number}}, options
            ),
        )
    except StripeFault as fault:
        if not fault.is_refusal:
            raise
        fix = "The reader must be a simulated one, and the kiosk must be asking for a card"
        raise SetupRefused(f"no card was presented: {fault}. {fix}") from None


def _location_id(api: StripeApi, wanted: str) -> str:
    if wanted.startswith("tml_"):
        return wanted
    names = api.ask(
        lambda client: {
            place.id: place.display_name
            for place in client.v1.terminal.locations.list({"limit": 100}).data
        }
    )
    if not names:
        raise SetupRefused("the account has no location. Add one in Stripe's Dashboard")
    fitting = [id_ for id_, name in names.items() if wanted.casefold() in ("", name.casefold())]
    if len(fitting) != 1:
        choices = ", ".join(f"{name} ({id_})" for id_, name in names.items())
        raise SetupRefused(f"give the name or the id of one of these locations: {choices}")
    return fitting[0]
