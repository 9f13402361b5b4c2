"""The driver for the contactless card readers that nfcpy supports."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from drivers import card
from drivers.card.frontend import CardType, is_reader_port
from drivers.card.spelling import Notation
from drivers.ports import Port
from kiosk.config.device_sections import CardReaderSection
from kiosk.config.drivers import Driver, DriverContext, Found, ignore
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY
from kiosk.config.problems import Conflict
from kiosk.devices.udev import port_matches, usb_match


def _reader_port(text: str) -> str:
    if not is_reader_port(text.strip()):
        raise ValueError('give "usb", "usb:054c:06c3", "tty:USB0:pn532" or "udp:host:port"')
    return text.strip()


class CardReader(CardReaderSection):
    port: Annotated[str, AfterValidator(_reader_port)] = Field(
        description="Where the reader is plugged in. `usb` is the first that is found, and any "
        "other name is as nfcpy writes it"
    )
    types: Annotated[tuple[Annotated[CardType, LOWER_CASE], ...], ONE_OR_MANY] = Field(
        default=("a",),
        min_length=1,
        description="The kinds of card that your patrons have. Ask the cards' supplier. MIFARE "
        "and NTAG are `a`",
    )
    read: Annotated[Literal["uid", "ndef"], LOWER_CASE] = Field(
        default="uid",
        description="Where a card holds the number that the library system knows: in its serial "
        "number (UID), or its first NDEF text record. Ask the cards' supplier",
    )
    uid_format: Annotated[Notation, LOWER_CASE] = Field(
        default="hex",
        description="How the library system writes a UID. Compare a patron's record with their "
        "card",
    )
    uid_reversed: bool = Field(
        default=False, description="Set this if the library system has a UID's last byte first"
    )
    uid_digits: int = Field(
        default=0,
        ge=0,
        le=32,
        description="The length to which the library system fills a UID with zeros in front",
    )

    @model_validator(mode="after")
    def _check_spelling(self) -> Self:
        if self.read == "ndef" and self._spelling() != card.UidSpelling():
            raise Conflict(
                "read", 'the uid_ settings need read = "uid". Write that, or remove them'
            )
        return self

    @property
    def is_on_raw_usb(self) -> bool:
        return self.port.startswith("usb")

    def reader(
        self,
        *,
        on_card: Callable[[str], None] = ignore,
        on_unreadable: Callable[[], None] = ignore,
        on_connected: Callable[[bool], None] = ignore,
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


def _build(settings: CardReader, context: DriverContext) -> card.CardReader:
    return settings.reader(
        on_card=context.on_read,
        on_unreadable=context.on_unreadable,
        on_connected=context.on_connected,
    )


def _udev(settings: CardReader) -> list[str]:
    if settings.port.startswith("tty:"):
        return port_matches(_as_a_path(settings.port))
    if not settings.is_on_raw_usb:
        return []
    if ids := re.fullmatch("usb:([0-9a-f]{4})(?::([0-9a-f]{4}))?", settings.port, re.IGNORECASE):
        return [usb_match(*ids.groups())]
    from nfc.clf.device import usb_device_map  # Slow to load.

    return [usb_match(f"{vendor:04x}", f"{product:04x}") for vendor, product in usb_device_map]


def _as_a_path(reader: str) -> str:
    """nfcpy's `tty:USB0:pn532` is /dev/ttyUSB0, and its `tty:USB:pn532` is any such."""
    name = reader.split(":")[1]
    if short := re.fullmatch(r"(S|ACM|AMA|USB)(\d*)", name):
        return f"/dev/tty{short[1]}{short[2] or '*'}"
    return f"/dev/{name}"


def _find(ports: Sequence[Port]) -> Iterator[Found]:
    for port in ports:
        if port.kind == "usb":
            from nfc.clf.device import usb_device_map  # Slow to load.

            if tuple(int(part, 16) for part in port.usb_id.split(":")) in usb_device_map:
                yield Found(port.path, {"port": f"usb:{port.usb_id}"}, port.label)


DRIVER = Driver(
    title="A contactless card reader",
    settings=CardReader,
    build=_build,
    check=lambda settings, _context: settings.reader().check(),
    udev=_udev,
    find=_find,
)
