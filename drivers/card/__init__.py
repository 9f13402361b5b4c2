"""Contactless patron cards, through nfcpy: from a card in the field to its number.

It uses the shared modules of `drivers`, and no other kind of device.
"""

from drivers.card.reader import CardReader
from drivers.card.spelling import UidSpelling

__all__ = ["CardReader", "UidSpelling"]
