"""`[console]`: the web pages from which staff run the kiosk."""

from typing import Annotated, Self

from pydantic import Field, PlainValidator, model_validator

from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, Section
from kiosk.config.monitoring import Address, address_from
from kiosk.config.problems import Conflict


def _listening_address(given: object) -> Address:
    try:
        return address_from(str(given).strip().removeprefix("https://"))
    except ValueError:
        raise ValueError(
            'give an address and a port: "0.0.0.0:8443" for every network, '
            'or "127.0.0.1:8443" for this machine alone'
        ) from None


class Console(Section):
    listen: Annotated[Address, PlainValidator(_listening_address)] | None = Field(
        default=None,
        description="Turns the console on, at this address. `0.0.0.0:8443` lets every computer on "
        "your network reach it",
    )
    names: Annotated[tuple[Annotated[fields.Host, LOWER_CASE], ...], ONE_OR_MANY] = Field(
        default=(),
        description="The names that staff type to reach the console, besides this machine's own. "
        "Ask whoever runs your network",
    )
    certificate_file: fields.File | None = Field(
        default=None,
        description="Your organisation's certificate for the console, as PEM, which spares staff "
        "the browser's warning. By default, the kiosk makes its own",
    )
    key_file: fields.File | None = Field(
        default=None, description="That certificate's private key, as PEM, with no password"
    )
    idle_minutes: float = Field(
        default=30,
        ge=1,
        le=720,
        description="Staff are signed out after this long without pressing anything",
    )
    settings_managed_by: str | None = Field(
        default=None,
        description="Who keeps this kiosk's settings, if that is done elsewhere, as with Ansible. "
        "The console then shows them, but changes none",
    )

    @model_validator(mode="after")
    def _check_certificate(self) -> Self:
        if bool(self.certificate_file) != bool(self.key_file):
            missing = "key_file" if self.certificate_file else "certificate_file"
            raise Conflict(missing, "a certificate and its key go together, so add this too")
        return self
