"""`[card_reader]`: contactless patron cards."""

from collections.abc import Callable
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from drivers import card
from drivers.card.frontend import CardType, is_reader_port
from drivers.card.spelling import Notation
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, Section
from kiosk.config.problems import Conflict


def _reader_port(text: str) -> str:
    if not is_reader_port(text.strip()):
        raise ValueError('give "usb", "usb:054c:06c3", "tty:USB0:pn532" or "udp:host:port"')
    return text.strip()


class CardReader(Section):
    port: Annotated[str, AfterValidator(_reader_port)] = Field(
        description="Where the reader is, as nfcpy names it. `usb` is the first that it finds"
    )
    types: Annotated[tuple[Annotated[CardType, LOWER_CASE], ...], ONE_OR_MANY] = Field(
        default=("a",),
        min_length=1,
        description="The kinds of card to look for. MIFARE and NTAG are `a`",
    )
    read: Annotated[Literal["uid", "ndef"], LOWER_CASE] = Field(
        default="uid", description="The card number is the UID, or the first NDEF text record"
    )
    uid_format: Annotated[Notation, LOWER_CASE] = Field(
        default="hex", description="How the library system writes a UID"
    )
    uid_reversed: bool = Field(default=False, description="Its last byte comes first")
    uid_digits: int = Field(default=0, ge=0, le=32, description="Zeros in front make it this long")

    @model_validator(mode="after")
    def _check_spelling(self) -> Self:
        if self.read == "ndef" and self._spelling() != card.UidSpelling():
            raise Conflict(
                "read", 'the uid_ settings need read = "uid". Write that, or remove them'
            )
        return self

    def reader(
        self,
        *,
        on_card: Callable[[str], None] = lambda _number: None,
        on_unreadable: Callable[[], None] = lambda: None,
        on_connected: Callable[[bool], None] = lambda _connected: None,
    ) -> card.CardReader:
        return card.CardReader(
            self.port,
            on_card=on_card,
            on_unreadable=on_unreadable,
            on_connected=on_connected,
            read="ndef" if self.read == "ndef" else self._spelling(),
            types=self.types,
        )

    def _spelling(self) -> card.UidSpelling:
        return card.UidSpelling(self.uid_format, self.uid_reversed, self.uid_digits)
