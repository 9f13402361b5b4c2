"""Makes a file that a crash, or a second process, cannot leave half written."""

import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path


def create_whole(path: Path, fill: Callable[[Path], object]) -> None:
    """Private, on disk when it returns, and never over one that another process has just made."""
    with tempfile.NamedTemporaryFile(dir=path.parent) as draft:
        fill(Path(draft.name))
        os.fsync(draft)
        with suppress(FileExistsError):
            os.link(draft.name, path)
    folder = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)
