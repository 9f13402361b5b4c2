"""`[card_reader]`: contactless patron cards."""

from pydantic import Field

from kiosk.config.fields import Section


class CardReader(Section):
    port: str = Field(default="usb", description="Where the reader is, as nfcpy names it")
