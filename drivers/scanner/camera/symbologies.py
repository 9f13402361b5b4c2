"""The kinds of barcode that a camera can read, by their names in the settings."""

from typing import Literal

Symbology = Literal[
    "codabar",
    "code39",
    "code93",
    "code128",
    "itf",
    "telepen",
    "telepen_numeric",
    "ean",
    "qr",
    "aztec",
    "pdf417",
    "data_matrix",
]

# The kinds that libraries print, and that phones' wallets show. Left out are `itf`, of which a part
# reads as a shorter number, `ean`, which is the publisher's, and the two readings of Telepen.
USUAL: tuple[Symbology, ...] = ("codabar", "code39", "code128", "qr", "aztec", "pdf417")

ZXING_FORMATS: dict[Symbology, str] = {
    "codabar": "Codabar",
    "code39": "Code39Std",  # Plain `Code39` would guess that "+C" stands for "c".
    "code93": "Code93",
    "code128": "Code128",
    "itf": "ITF",
    # The same bars are letters or pairs of digits, and zxing-cpp's guess is often wrong.
    "telepen": "TelepenAlpha",
    "telepen_numeric": "TelepenNumeric",
    "ean": "EAN13",
    "qr": "QRCode",
    "aztec": "Aztec",
    "pdf417": "PDF417",
    "data_matrix": "DataMatrix",
}
