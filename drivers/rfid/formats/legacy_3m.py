"""3M's own format. It has no checksum."""

from drivers.rfid.formats.text import identifier, is_padded_ascii, unpadded
from drivers.rfid.tags import Model, Reading, TagData

_ITEM_ID = slice(4, 20)
# Audio tape, video, diskette, and a book with a diskette or with a tape.
_MAGNETIC_TYPES = (0x04, 0x05, 0x07, 0x08, 0x0D)


def has_its_head(memory: bytes) -> bool:
    return len(memory) >= 4 and memory[0] == 0x04 and memory[2] == 0 and memory[3] < 0x20


def read(memory: bytes) -> Reading:
    if len(memory) < _ITEM_ID.stop:
        return Reading(Model.UNKNOWN, wants_more=True)
    item_id = identifier(unpadded(memory[_ITEM_ID]))
    if item_id is None or not is_padded_ascii(memory[_ITEM_ID]):
        return Reading(Model.DAMAGED)
    part, parts = divmod(memory[1], 16)
    magnetic = memory[3] in _MAGNETIC_TYPES
    data = TagData(Model.THREE_M, item_id, part or None, parts or None, magnetic=magnetic)
    return Reading(data.model, data)
