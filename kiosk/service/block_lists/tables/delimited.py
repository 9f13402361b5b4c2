"""Reads a text file whose cells are separated by tabs, semicolons, commas or bars."""

import csv
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import IO

from kiosk.config.text import read_lines
from kiosk.service.block_lists.errors import Trouble, UnusableList
from kiosk.service.block_lists.tables.rows import Line, Sheet, plain

_SEPARATORS = "\t;,|"
_DECLARATION = re.compile(r'"?sep=(.)"?[\t;,]*', re.IGNORECASE)
_VOTING_LINES = 1000


def text_sheet(file: IO[bytes], path: Path) -> Sheet:
    size = file.seek(0, os.SEEK_END) or 1
    return Sheet(None, lambda: _rows(file, path), part_read=lambda: file.tell() / size)


def _rows(file: IO[bytes], path: Path) -> Iterator[Line]:
    lines = (unicodedata.normalize("NFKC", line) for line in read_lines(file))
    first = list(islice(lines, _VOTING_LINES))
    if declared := _DECLARATION.fullmatch(first[0]):
        first[0] = ""
    separator = declared[1] if declared else _separator(first)
    numbered = enumerate(chain(first, lines), start=1)
    for number, line in numbered:
        if '"' not in line:
            cells = line.split(separator)
        else:
            # A remark need not pair its quotation marks. A cell may go on over several lines.
            is_remark = re.match(r"\s*#[\s#]", line)
            more = () if is_remark else (following for _, following in numbered)
            text = (f"{part}\n" for part in chain([line], more))
            reader = csv.reader(
                text, delimiter=separator, skipinitialspace=True, strict=not is_remark
            )
            try:
                cells = next(reader)
            except csv.Error as error:
                problem = f"line {number} is not CSV: {error}. Check its quotation marks"
                raise UnusableList(path, problem, Trouble.BAD_ROW, number) from None
        if any(row := [plain(cell) for cell in cells]):
            yield number, row


def _separator(lines: list[str]) -> str:
    without_remarks = [line for line in lines if not line.lstrip().startswith("#")]
    for voters in (without_remarks, lines):
        unquoted = re.sub(r'"[^"]*"', "", "\n".join(voters)).split("\n")
        if votes := Counter(sign for line in unquoted for sign in _SEPARATORS if sign in line):
            return max(_SEPARATORS, key=lambda sign: votes[sign])
    return _SEPARATORS[0]
