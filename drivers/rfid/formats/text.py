"""Text as tags hold it."""

import re
import unicodedata

from drivers.scanner.barcodes import could_be_barcode

_PADDED_ASCII = re.compile(rb"[ -~]*\0*")


def is_padded_ascii(field: bytes) -> bool:
    return _PADDED_ASCII.fullmatch(field) is not None


def misfits_in_padded_ascii(field: bytes) -> int:
    """The fewest bytes that would have to change, wherever the text may have ended."""
    in_text = in_padding = 0
    for byte in field:
        in_padding = min(in_text, in_padding) + (byte != 0)
        in_text += not 0x20 <= byte < 0x7F
    return min(in_text, in_padding)


def unpadded(field: bytes) -> str:
    text = field.partition(b"\0")[0]
    try:
        return text.decode()
    except UnicodeDecodeError:
        return text.decode("latin-1")


def identifier(text: str) -> str | None:
    """Tidies an id, or returns None for text that would be a misread if it came from a scanner."""
    text = unicodedata.normalize("NFC", text.rstrip("\0").strip(" "))
    return text if could_be_barcode(text) else None
