"""Why a file cannot be taken as a block list, in a form that the console can put into words."""

from enum import Enum, auto
from pathlib import Path

from kiosk.config import SettingsError


class Trouble(Enum):
    WHICH_SHEET = auto()
    WHICH_COLUMN = auto()
    ITEMS = auto()
    NO_CARDS = auto()
    ROUNDED = auto()
    BAD_ROW = auto()
    UNREADABLE = auto()
    NOT_STORED = auto()
    STOPPED = auto()


class UnusableList(SettingsError):
    """The file could be misread. `line` is the number of the row at fault, if one is."""

    def __init__(self, path: Path, problem: str, trouble: Trouble, line: int = 0) -> None:
        super().__init__(path, problem)
        self.trouble = trouble
        self.line = line
