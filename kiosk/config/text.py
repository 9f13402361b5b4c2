"""Reads a text file that a person saved, with whatever editor they had."""

import codecs
import re
from contextlib import suppress
from pathlib import Path

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Rare in Western words, and usual in the code pages of other scripts.
_RUN_BEYOND_ASCII = re.compile(rb"[\xa1-\xff]{4}")
# Windows-1250 has letters where 1252 has signs, so that Łódź would be read as £ódŸ.
_SIGN_IN_A_WORD = re.compile(r"[£¥³¹¼¾¯][^\W\d]|[^\W\d]{2}[£¥³¹¼¾¯¿]|[a-zà-ÿ]Ÿ")


def read_text(path: Path) -> str:
    """The text, with LF line endings. Raises `OSError`, or `UnicodeError` with the reason."""
    data = path.read_bytes()
    try:
        text = data.decode(_encoding_of(data))
    except UnicodeDecodeError as error:
        text = _as_windows_1252(data, line=data.count(b"\n", 0, error.start) + 1)
    if "\0" in text:
        raise UnicodeError("this is not a text file")
    return re.sub("\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a"))


def _as_windows_1252(data: bytes, line: int) -> str:
    # Where the rest is good UTF-8, reading it all as Windows-1252 would garble it unnoticed.
    if data.decode("utf-8", "ignore").isascii() and not _RUN_BEYOND_ASCII.search(data):
        with suppress(UnicodeDecodeError):
            if not _SIGN_IN_A_WORD.search(text := data.decode("cp1252")):
                return text
    raise UnicodeError(f"line {line} has a character that is not in the file's character set")


def _encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:  # UTF-16 without a mark, starting with an ASCII character.
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return "utf-8"
