"""What a tag says, and what came of writing to it."""

from dataclasses import dataclass, field
from enum import IntEnum, StrEnum, auto


class Model(StrEnum):
    """The format of a tag's memory, or why it has none that can be read."""

    ISO_28560_2 = "iso28560-2"
    ISO_28560_3 = "iso28560-3"
    THREE_M = "3m"
    BLANK = "blank"
    DAMAGED = "damaged"
    UNKNOWN = "unknown"


class Usage(IntEnum):
    """What a tag says that its item is for. The other numbers, up to 15, are local or reserved."""

    ACQUISITION = 0
    CIRCULATING = 1
    NOT_CIRCULATING = 2
    UNSPECIFIED = 6
    DISCARDED = 7
    PATRON_CARD = 8
    EQUIPMENT = 9


@dataclass(frozen=True, slots=True)
class TagData:
    """What a tag says about its item."""

    model: Model
    item_id: str = field(repr=False)
    """On a patron's card, this is the card number."""
    part: int | None = None
    parts: int | None = None
    isil: str | None = None
    is_patron_card: bool = False
    magnetic: bool = False
    """The tag says that the item is magnetic media."""
    usage: int | None = field(default=None, compare=False)
    """See `Usage`. It is None where the tag does not say."""

    @property
    def is_only_tag(self) -> bool:
        """Whether this one tag stands for a whole set, which it shows by having no part number."""
        return self.part is None and (self.parts or 1) > 1

    @property
    def circulates(self) -> bool:
        return self.usage not in (Usage.NOT_CIRCULATING, Usage.DISCARDED)


@dataclass(frozen=True, slots=True)
class Reading:
    """What was made of a tag's memory."""

    model: Model
    data: TagData | None = None
    wants_more: bool = False
    """The data may run on past the bytes given."""


@dataclass(frozen=True, slots=True)
class Tag:
    """A tag that lies on the pad."""

    uid: str
    """In upper-case hexadecimal, E0 first."""
    data: TagData | None
    """None for a tag that is blank, damaged or of an unknown format."""
    blank: bool = False


class Written(StrEnum):
    """The result of setting a tag's security."""

    VERIFIED = auto()
    """Read back in the wanted state."""
    ABSENT = auto()
    """The reader said that the tag is not there, and acknowledged no write."""
    REFUSED = auto()
    """The tag is there, and reads back unchanged after retries."""
    UNKNOWN = auto()
    """A write may have taken and could not be read back, or only one of two took."""


class DoesNotFit(ValueError):
    """A format cannot hold what is to be written. The text says why, and quotes no barcode."""


def normal_isil(isil: str) -> str:
    """An ISIL as it is compared, since tags differ in its case and its hyphen."""
    return isil.replace("-", "").casefold()
