"""Fits text to a printer's columns."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace

_SEPARATORS = ("Cc", "Zl", "Zp")


@dataclass(frozen=True, slots=True)
class Line:
    """One line of text, with its style."""

    text: str = ""
    bold: bool = False
    large: bool = False
    """Double width and height."""
    centered: bool = False


def printable(text: str) -> str:
    """The text in NFC, with a space for each control character, which could be a command."""
    return "".join(
        " " if unicodedata.category(character) in _SEPARATORS else character
        for character in unicodedata.normalize("NFC", text)
    )


def text_width(text: str) -> int:
    """Columns at normal size: two for a wide character, none for a combining one."""
    from wcwidth import wcwidth  # Its tables are slow to load.

    return sum(max(0, wcwidth(character)) for character in text)


def wrap(line: Line, columns: int) -> list[Line]:
    """Wraps a line to the columns, at spaces where it can, and loses nothing but those spaces.

    A line's indent is repeated on its continuations, if it leaves them room.
    """
    room = columns // 2 if line.large else columns
    text = printable(line.text).rstrip(" ")
    if text_width(text) <= room:
        return [replace(line, text=text)]
    body = text.lstrip(" ")
    indent = len(text) - len(body) if len(text) - len(body) <= room // 4 else 0
    return [replace(line, text=" " * indent + part) for part in _fill(body, room - indent)]


def _fill(text: str, room: int) -> Iterator[str]:
    current = ""
    for word in filter(None, text.split(" ")):
        if current and text_width(current) + 1 + text_width(word) <= room:
            current += " " + word
            continue
        if current:
            yield current
        *whole_lines, current = _chop(word, room)
        yield from whole_lines
    yield current


def _chop(word: str, room: int) -> list[str]:
    parts, used = [""], 0
    for character in word:
        width = text_width(character)
        if used + width > room:
            parts.append("")
            used = 0
        parts[-1] += character
        used += width
    return parts
