"""Decodes and encodes a tag's memory, with a module for each format. It does no I/O.

It uses the values in `drivers.rfid.tags`, and the scanner's rule for what a barcode can be.
"""

from drivers.rfid.formats.detection import TagRules, decode
from drivers.rfid.formats.encoding import encode

__all__ = ["TagRules", "decode", "encode"]
