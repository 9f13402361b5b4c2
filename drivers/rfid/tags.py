"""What a tag says, and what came of writing to it."""

from dataclasses import dataclass, field
from enum import StrEnum, auto


class Model(StrEnum):
    ISO_28560_2 = "iso28560-2"
    ISO_28560_3 = "iso28560-3"
    THREE_M = "3m"
    BLANK = "blank"
    DAMAGED = "damaged"
    UNKNOWN = "unknown"


@dataclass(frozen=True, slots=True)
class TagData:
    model: Model
    item_id: str = field(repr=False)
    """On a patron's card, this is the card number."""
    part: int | None = None
    parts: int | None = None
    isil: str | None = None
    is_patron_card: bool = False
    magnetic: bool = False
    """The tag says that the item is magnetic media."""


@dataclass(frozen=True, slots=True)
class Reading:
    """What was made of a tag's memory."""

    model: Model
    data: TagData | None = None
    wants_more: bool = False
    """The data may run on past the bytes given."""


@dataclass(frozen=True, slots=True)
class Tag:
    uid: str
    """In upper-case hexadecimal, E0 first."""
    data: TagData | None
    """None for a tag that is blank, damaged or of an unknown format."""
    blank: bool = False


class Written(StrEnum):
    VERIFIED = auto()
    """Read back in the wanted state."""
    ABSENT = auto()
    """The reader said that the tag is not there, and acknowledged no write."""
    REFUSED = auto()
    """The tag is there, and reads back unchanged after retries."""
    UNKNOWN = auto()
    """A write may have taken and could not be read back, or only one of two took."""
