"""The data on the tagging screen."""

from dataclasses import dataclass
from enum import StrEnum, auto

from drivers.rfid import Model
from kiosk.staff.tagging.items import Item


class Step(StrEnum):
    """What the station is waiting for."""

    SCAN = auto()
    PUT_DOWN = auto()
    TAKE_OFF = auto()
    """A barcode is waiting, and the tag on the pad is the one before."""
    ONE_AT_A_TIME = auto()
    WRITING = auto()
    ASK_OTHER_ITEM = auto()
    ASK_UNREADABLE = auto()
    ASK_SECOND_TAG = auto()
    """The barcode has just been put on another tag."""


@dataclass(frozen=True, kw_only=True, repr=False)
class TaggingView:
    """Everything that the tagging screen shows at one moment."""

    step: Step
    model: Model
    parts: int
    converting: bool
    done: int
    failed: int
    items: tuple[Item, ...]
    """The latest few, newest first."""
    scanned: Item | None = None
    uid: str = ""
    """The tag that a question is about."""
    other_barcode: str = ""
    alone: bool = False
    """Whether the station runs by itself, with no kiosk to go back to."""
