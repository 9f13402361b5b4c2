"""The marker: an empty file beside the journal, whose name says how far the journal has got.

The number is in the name so that copying an older folder over this one cannot overwrite it.
"""

import re
from pathlib import Path

from kiosk.journal.files import give_to_folders_owner, put_on_disk

_NAME = re.compile(r"generation-(0|[1-9][0-9]{0,17})")


def marker_path(folder: Path, generation: int) -> Path:
    return folder / f"generation-{generation}"


def markers_in(folder: Path) -> list[int]:
    """Lists their generations, lowest first. Only copying leaves more than one."""
    found = (_NAME.fullmatch(path.name) for path in folder.iterdir())
    return sorted(int(name[1]) for name in found if name)


def make_marker(folder: Path, generation: int) -> None:
    marker = marker_path(folder, generation)
    marker.touch(0o600)
    give_to_folders_owner(marker)
    put_on_disk(marker)
    put_on_disk(folder)
