"""Reads a text file that a person saved, with whatever editor they had."""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from typing import IO

from kiosk.config import limits
from kiosk.config.limits import Limit, TooLarge

_CHUNK_BYTES = 65_536
# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DOCUMENTS = {
    b"{\\rtf": "rich text (RTF), as TextEdit and WordPad save it",
    b"%PDF-": "a PDF document",
    b"PK\x03\x04": "an office document or a ZIP archive",
    b"\xd0\xcf\x11\xe0": "an office document",
    b"\x1f\x8b": "a gzip archive",
}
_LINE_END = re.compile("(?<!\r)\r++\n|\r")
# Rare in Western words, and usual in the code pages of other scripts.
_RUN_BEYOND_ASCII = re.compile(rb"[\xa1-\xff]{4}")
# Windows-1250 has letters where 1252 has signs, so that Łódź would be read as £ódŸ.
_SIGN_IN_A_WORD = re.compile(r"[£¥³¹¼¾¯][^\W\d]|[^\W\d]{2}[£¥³¹¼¾¯¿]|[a-zà-ÿ]Ÿ")


def read_text(path: Path, limit: Limit = limits.KEY) -> str:
    """The text, with LF line endings. Raises `OSError`, `TooLarge`, or `UnicodeError`."""
    return "".join(_pieces(BytesIO(limit.read(path)))).rstrip("\x1a")


def read_lines(file: IO[bytes]) -> Iterator[str]:
    """Yields the lines of a file of any size, without their endings. The file must be seekable."""
    rest = ""
    for piece in _pieces(file):
        *lines, rest = (rest + piece).split("\n")
        if max(map(len, (rest, *lines))) > limits.LONGEST_LINE:
            limit = f"{limits.LONGEST_LINE:,} characters, the limit for one line"
            raise TooLarge(f"has a line of more than {limit}. Check that it is the right file")
        yield from lines
    yield rest.rstrip("\x1a")


def _pieces(file: IO[bytes]) -> Iterator[str]:
    held, is_first = "", True
    for piece in _decoded(file, _encoding_of(file)):
        if "\0" in piece:
            raise UnicodeError("this is not a text file: it has a NUL character in it")
        text = held + (piece.lstrip("\ufeff") if is_first else piece)
        # A line ending may straddle two pieces.
        whole = text[:-2] + text[-2:].rstrip("\r")
        held, is_first = text[len(whole) :], False
        yield _LINE_END.sub("\n", whole)
    yield "\n" * len(held)


def _decoded(file: IO[bytes], encoding: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)()
    yield from map(decoder.decode, _chunks(file))
    yield decoder.decode(b"", final=True)


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    file.seek(0)
    while chunk := file.read(_CHUNK_BYTES):
        yield chunk + file.readline(_CHUNK_BYTES)


def _encoding_of(file: IO[bytes]) -> str:
    """Tries all of the file, since its only accent may be on the last line."""
    file.seek(0)
    encoding, line = _declared_encoding(file.read(16)), 1
    try:
        for piece in _decoded(file, encoding):
            line += piece.count("\n")
    except UnicodeDecodeError as error:
        if all(map(_is_windows_1252, _chunks(file))):
            return "cp1252"
        line += error.object.count(b"\n", 0, error.start)
        problem = f"line {line} has a character that is not in the file's character set"
        raise UnicodeError(problem) from None
    return encoding


def _is_windows_1252(data: bytes) -> bool:
    # Where the rest is good UTF-8, reading it all as Windows-1252 would garble it unnoticed.
    if data.decode("utf-8", "ignore").isascii() and not _RUN_BEYOND_ASCII.search(data):
        with suppress(UnicodeDecodeError):
            return data.isascii() or not _SIGN_IN_A_WORD.search(data.decode("cp1252"))
    return False


def _declared_encoding(start: bytes) -> str:
    for mark, document in _DOCUMENTS.items():
        if start.removeprefix(codecs.BOM_UTF8).startswith(mark):
            raise UnicodeError(f"this is not a text file, but {document}")
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if b"\0" in start[:2]:  # UTF-16 without a mark, starting with an ASCII character.
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return "utf-8"
