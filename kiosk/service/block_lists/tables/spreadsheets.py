"""Reads .xlsx, .ods and .xls files.

The library holds a whole sheet in memory, gaps included, and ends its process if there is too
little. One cell in a far corner can do that, so it runs in a process of its own, under a limit.
"""

import json
import os
import re
import subprocess
import sys
import zipfile
import zlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import IO

from kiosk.config import SettingsError, limits
from kiosk.service.block_lists.tables.ods_extent import check_extent
from kiosk.service.block_lists.tables.rows import Line, Sheet, plain

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_EXPORT = Path(__file__).with_name("sheet_export.py")
_OUT_OF_MEMORY = re.compile(rb"memory allocation|MemoryError|capacity overflow|exceed|too many")


def is_spreadsheet(file: IO[bytes]) -> bool:
    """Judges by the contents, since a file's extension is often wrong."""
    return _start_of(file) in (_ZIP, _COMPOUND_FILE)


def spreadsheet_sheets(file: IO[bytes], path: Path, scratch: IO[bytes]) -> list[Sheet]:
    """Returns the sheets, whose rows are kept in `scratch`. Raises `TooLarge`."""
    limits.SPREADSHEET.check_file(file)
    if _start_of(file) == _ZIP:
        _check_archive(file, path)
    _export(file, path, scratch)
    size = scratch.seek(0, os.SEEK_END)
    scratch.seek(0)
    sheets = []
    for line in scratch:
        if line.startswith(b"{"):
            about, rows = json.loads(line), partial(_rows, scratch, scratch.tell())
            sheets.append(
                Sheet(about["name"], rows, about["hidden"], lambda: scratch.tell() / size)
            )
    return sheets


def _start_of(file: IO[bytes]) -> bytes:
    file.seek(0)
    return file.read(4)


def _check_archive(file: IO[bytes], path: Path) -> None:
    try:
        with zipfile.ZipFile(file) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
            limits.UNPACKED_SPREADSHEET.check(unpacked, "unpacks to")
            # This also catches a member that is larger than it says.
            is_whole = archive.testzip() is None
            if is_whole and "content.xml" in archive.namelist():
                with archive.open("content.xml") as content:
                    check_extent(content)
    except limits.TooLarge:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
        is_whole = False
    if not is_whole:
        raise _unreadable(path)


def _export(file: IO[bytes], path: Path, scratch: IO[bytes]) -> None:
    os.lseek(file.fileno(), 0, os.SEEK_SET)
    command = [sys.executable, "-P", str(_EXPORT), str(limits.OPEN_SPREADSHEET.size)]
    done = subprocess.run(command, stdin=file, stdout=scratch, stderr=subprocess.PIPE, check=False)
    if not done.returncode:
        return
    if _OUT_OF_MEMORY.search(done.stderr):
        raise limits.OPEN_SPREADSHEET.exceeded("would fill")
    if b"No space left" in done.stderr:
        raise SettingsError(path, "cannot be unpacked, as the disk is full. Make room on it")
    raise _unreadable(path)


def _unreadable(path: Path) -> SettingsError:
    causes = "It is damaged, has a password, or is another kind of document"
    fix = "Save it again as .xlsx, .ods or CSV"
    return SettingsError(path, f"cannot be read as a spreadsheet. {causes}. {fix}")


def _rows(scratch: IO[bytes], start: int) -> Iterator[Line]:
    scratch.seek(start)
    for line in scratch:
        if line.startswith(b"{"):
            return
        number, cells = json.loads(line)
        if any(row := [plain(cell) for cell in cells]):
            yield number, row
