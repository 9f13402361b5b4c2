"""What keeps a reader that takes one tag at a time from reading any."""

from enum import StrEnum, auto

from drivers.rfid.reader import Failed


class Obstacle(StrEnum):
    SEVERAL_TAGS = auto()
    OTHER_CARD = auto()
    """A card or a phone that is not ISO 15693 has the reader's one slot."""


class Obstructed(Failed):
    """The reader works, but cannot list its tags until something is taken off it."""

    def __init__(self, obstacle: Obstacle) -> None:
        super().__init__(obstacle)
        self.obstacle = obstacle
