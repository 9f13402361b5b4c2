"""`[mail]`: receipts by e-mail."""

from pydantic import Field

from kiosk.config import fields
from kiosk.config.fields import Section


class Mail(Section):
    host: fields.Host = Field(description="The mail server's name or address")
