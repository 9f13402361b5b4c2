"""Turns what is known of an item into a tag's memory, in either ISO format."""

import re
from collections.abc import Iterator

from drivers.rfid.formats import danish, elements
from drivers.rfid.formats.detection import decode
from drivers.rfid.formats.text import identifier
from drivers.rfid.tags import DoesNotFit, Model, TagData

DSFIDS = {Model.ISO_28560_2: elements.DSFID, Model.ISO_28560_3: danish.DSFID}
"""The formats that can be written, each with the byte that names it on a tag."""
ISIL = re.compile(r"(?=.{3,16}$)[A-Za-z0-9]{1,4}-[A-Za-z0-9/:-]+")
MOST_PARTS = 255
_USUAL_MEMORY = 112
_PADDINGS = (None, 0, 1, 2, 3)


def encode(data: TagData) -> bytes:
    """The memory from block 0, up to where only zeros follow. Raises `DoesNotFit`."""
    if data.model not in DSFIDS:
        raise DoesNotFit(f"the format {data.model} cannot be written")
    if data.is_patron_card or identifier(data.item_id) != data.item_id:
        raise DoesNotFit("this is not an item's barcode")
    if data.isil is not None and not ISIL.fullmatch(data.isil):
        raise DoesNotFit("the owner is not an ISIL")
    if not 0 <= (data.part or 0) <= (data.parts or 1) <= MOST_PARTS:
        raise DoesNotFit(f"a set has at most {MOST_PARTS} parts, and none beyond its last")
    # Not every reader gives the DSFID, so a layout that needs none is better.
    for dsfids in ((DSFIDS[data.model], None), (DSFIDS[data.model],)):
        for memory in _layouts(data):
            whole = memory + bytes(_USUAL_MEMORY)
            if all(says_the_same(decode(whole, dsfid=dsfid).data, data) for dsfid in dsfids):
                return memory
    raise DoesNotFit("it would not be read back as it was written")


def says_the_same(found: TagData | None, wanted: TagData) -> bool:
    """Compares two tags' contents. A tag that names no set is part 1 of 1."""

    def facts(data: TagData) -> tuple[object, ...]:
        place = (data.part, data.parts) if (data.parts or 1) > 1 else None
        return data.model, data.item_id, place, data.isil, data.magnetic, data.circulates

    return found is not None and not found.is_patron_card and facts(found) == facts(wanted)


def _layouts(data: TagData) -> Iterator[bytes]:
    """The usual layout first. By chance, a list of elements can pass for a Danish tag."""
    if data.model is Model.ISO_28560_3:
        yield danish.pack(data)
    else:
        yield from (elements.pack(data, padding) for padding in _PADDINGS)
