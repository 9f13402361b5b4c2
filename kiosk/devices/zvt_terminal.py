"""The driver for card terminals that speak ZVT over the network."""

from typing import Annotated

from pydantic import AfterValidator, Field

from drivers.payment import CURRENCIES, ZvtTerminal
from kiosk.config import fields
from kiosk.config.device_sections import TerminalSection
from kiosk.config.drivers import Driver, DriverContext
from kiosk.devices.checks import check_card_terminal


def _known_to_terminals(currency: str) -> str:
    if currency not in CURRENCIES:
        raise ValueError(f"a card terminal can be used in {', '.join(CURRENCIES)}")
    return currency


class ZvtSettings(TerminalSection):
    port: Annotated[
        fields.DevicePort, fields.shaped("(?i)socket://.*", 'give "socket://host:20007"')
    ] = Field(
        description="The terminal's address on your network, such as "
        "`socket://192.168.1.40:20007`. Ask whoever installed it"
    )
    password: Annotated[str, fields.shaped("[0-9]{6}", "give its six digits, in quotes")] = Field(
        default="000000",
        repr=False,
        description="The six digits that let a till use the terminal. Ask its provider",
    )
    currency: Annotated[fields.Currency, AfterValidator(_known_to_terminals)] | None = Field(
        default=None,
        description="The currency that it charges in. By default, `library.currency`, or EUR",
    )
    has_printer: bool = Field(
        default=False, description="Set this if the terminal prints card slips itself"
    )
    lock_menus: bool = Field(
        default=True, description="Keep patrons out of the terminal's own menus"
    )


def _build(settings: ZvtSettings, context: DriverContext) -> ZvtTerminal:
    usual = context.currency or ""
    return ZvtTerminal(
        settings.port,
        currency=settings.currency or (usual if usual in CURRENCIES else "EUR"),
        password=settings.password,
        has_printer=settings.has_printer,
        monotonic=context.monotonic,
        lock_menus=settings.lock_menus,
    )


DRIVER = Driver(
    title="A ZVT card terminal", settings=ZvtSettings, build=_build, check=check_card_terminal
)
