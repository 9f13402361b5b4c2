"""Opens a table of any kind, within the limits on its size."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from drivers.system.files import open_shared
from kiosk.config.limits import MB, Limit
from kiosk.config.loading import reading
from kiosk.service.block_lists.tables.delimited import text_sheet
from kiosk.service.block_lists.tables.rows import Sheet
from kiosk.service.block_lists.tables.spreadsheets import is_spreadsheet, spreadsheet_sheets


@contextmanager
def open_sheets(path: Path, limit: Limit) -> Iterator[list[Sheet]]:
    """Yields the file's sheets. Opening them and reading them raise `SettingsError`."""
    with reading(path), ExitStack() as stack:
        file: IO[bytes] = stack.enter_context(open_shared(path))
        if path.is_file():
            limit.check_file(file)
        else:  # A pipe can be read only once, and tells no size.
            pipe, file = file, stack.enter_context(TemporaryFile())
            while file.write(pipe.read(MB)):
                limit.check(file.tell())
        if is_spreadsheet(file):
            yield spreadsheet_sheets(file, path, stack.enter_context(TemporaryFile()))
        else:
            yield [text_sheet(file, path)]
