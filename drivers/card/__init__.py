"""Contactless patron cards, through nfcpy: from a card in the field to its number."""

from drivers.card.reader import CardReader
from drivers.card.spelling import UidSpelling

__all__ = ["CardReader", "UidSpelling"]
