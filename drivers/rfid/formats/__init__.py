"""A tag's memory into an item's id. No I/O."""

from drivers.rfid.formats.detection import TagRules, decode

__all__ = ["TagRules", "decode"]
