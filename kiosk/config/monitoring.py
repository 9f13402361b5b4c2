"""`[monitoring]`."""

from pydantic import Field

from kiosk.config.fields import Section


class Monitoring(Section):
    listen: str | None = Field(
        default=None, description="Where `/metrics` and `/health` are served"
    )
