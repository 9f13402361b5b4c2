"""Tags one item: it decides whether the tag may be written, writes it, and secures it."""

from dataclasses import dataclass, field, replace
from enum import StrEnum, auto
from typing import Any

from drivers.errors import DeviceError
from drivers.rfid.formats import TagRules, decode
from drivers.rfid.formats.danish import SMALLEST_TAG
from drivers.rfid.formats.encoding import DSFIDS, encode, says_the_same
from drivers.rfid.memory import Contents, read_contents
from drivers.rfid.obstacle import Obstructed
from drivers.rfid.reader import Failed, Reader, records
from drivers.rfid.security import Security
from drivers.rfid.tags import DoesNotFit, Model, TagData, Written, normal_isil
from drivers.rfid.writing import CannotWrite, NotTaken, TagWriter

_INVENTORY_TRIES = 3
_BLOCK_SIZES = (4, 8)


class Securing(StrEnum):
    """What becomes of a tag's security once it has been written."""

    ALWAYS = auto()
    UNLESS_LENT = auto()
    """A tag that already named this item, and is marked as on loan, stays so."""
    NEVER = auto()


@dataclass(frozen=True, kw_only=True)
class TagOrder:
    """What a tag is to say. Whatever is left out is kept, if the tag already names this item."""

    model: Model
    item_id: str | None = field(default=None, repr=False)
    """None converts the tag: it keeps all that it says, and only its format changes."""
    part: int | None = None
    parts: int | None = None
    isil: str | None = None
    magnetic: bool = False
    usage: int | None = None
    owners: tuple[str, ...] = ()
    """The library's own ISILs. A tag that names any other is another item's."""
    overwrite: bool = False
    is_barcode: bool = True
    """False for an id that came from a tag, which the library's rules may rewrite on reading."""
    securing: Securing = Securing.ALWAYS


class Tagged(StrEnum):
    """How an order ended. Only the first four can have changed the tag."""

    WRITTEN = auto()
    NOT_SECURED = auto()
    """It is written and read back, but refuses to be secured."""
    INTERRUPTED = auto()
    """The tag or the reader went away. The tag names its old item, the new one, or none."""
    SPOILT = auto()
    """It took only some writes, and its old contents could not be put back."""
    UNCHANGED = auto()
    """It was right already."""
    NO_TAG = auto()
    SEVERAL_TAGS = auto()
    OTHER_ITEM = auto()
    UNREADABLE = auto()
    """It holds something that cannot be read, which may be another item's barcode."""
    PATRON_CARD = auto()
    DOES_NOT_FIT = auto()
    TOO_SMALL = auto()
    LOCKED = auto()
    UNSUPPORTED = auto()
    """The reader or its driver cannot write, or the tag's blocks are of an unusual size."""

    @property
    def is_done(self) -> bool:
        return self in (Tagged.WRITTEN, Tagged.UNCHANGED)


@dataclass(frozen=True)
class TagResult:
    """What came of an order."""

    outcome: Tagged
    uid: str | None = None
    before: TagData | None = None
    """What the tag said, as the library's rules read it."""
    after: TagData | None = None
    """What it says now, if it was read back right."""
    secured: bool | None = None
    """None if it was not read, or is in neither state."""
    reason: str = ""
    """Why the item does not fit the format."""
    retry: TagOrder | None = None
    """The order that finishes an interrupted one, even if the tag has lost what it said."""


class _Refused(Exception):
    def __init__(self, outcome: Tagged, reason: str = "") -> None:
        self.outcome, self.reason = outcome, reason


class Tagger:
    """Carries out one order, on the only tag in a reader's field."""

    def __init__(self, reader: Reader, security: Security, rules: TagRules) -> None:
        self._reader = reader
        self._security = security
        self._rules = rules
        self._result = TagResult(Tagged.NO_TAG)
        self.lost_reader: DeviceError | None = None

    def run(self, order: TagOrder, uid: str | None = None) -> TagResult:
        """With a `uid`, no other tag will do."""
        try:
            return self._tag(self._only_tag(uid), order)
        except _Refused as refusal:
            return replace(self._result, outcome=refusal.outcome, reason=refusal.reason, retry=None)
        except DeviceError as error:
            self.lost_reader = error
        except Failed:
            pass
        return self._result

    def _only_tag(self, wanted: str | None) -> bytes:
        outcome = Tagged.NO_TAG
        for _ in range(_INVENTORY_TRIES):
            try:
                found, complete = self._reader.inventory()
            except Obstructed:
                raise _Refused(Tagged.SEVERAL_TAGS) from None
            except Failed:
                continue
            if len(found) > 1:
                raise _Refused(Tagged.SEVERAL_TAGS)
            if complete and found and wanted in (None, (uid := next(iter(found))).hex().upper()):
                self._note(uid=uid.hex().upper())
                return uid
            outcome = Tagged.NO_TAG if complete else Tagged.SEVERAL_TAGS
        raise _Refused(outcome)

    def _tag(self, uid: bytes, order: TagOrder) -> TagResult:
        old = read_contents(self._reader, uid)
        if old.block_bytes not in _BLOCK_SIZES:
            raise _Refused(Tagged.UNSUPPORTED)
        self._note(before=self._rules.read(old.memory, old.dsfid).data)
        kept = self._what_to_keep(old, order)
        data = _merged(order, kept)
        secures = self._secures(uid, order, was_this_item=kept is not None)
        new = self._contents_for(data, old, is_barcode=order.is_barcode and bool(order.item_id))
        self._note(outcome=Tagged.INTERRUPTED, retry=_order_for(data, order, secures=secures))
        found = self._write(uid, old, new, data)
        outcome = Tagged.UNCHANGED if found.blocks == old.blocks else Tagged.WRITTEN
        self._note(after=self._rules.read(found.memory, found.dsfid).data)
        if not secures:
            secured = self._security.read(self._reader, uid)
            return replace(self._result, outcome=outcome, secured=secured, retry=None)
        match self._security.write(self._reader, uid, True):
            case Written.VERIFIED:
                return replace(self._result, outcome=outcome, secured=True, retry=None)
            case Written.REFUSED:
                raise _Refused(Tagged.NOT_SECURED)
        return self._result

    def _what_to_keep(self, old: Contents, order: TagOrder) -> TagData | None:
        """What the tag says, if it is this item's. Refuses a tag that must be left alone."""
        before = self._result.before
        # The id as it stands on the tag, so that the library's rule for rewriting it still holds.
        raw = decode(old.memory, dsfid=old.dsfid, accept_bad_crc=self._rules.accept_bad_crc)
        if raw.data and raw.data.is_patron_card:
            raise _Refused(Tagged.PATRON_CARD)
        converts = order.item_id is None
        if before and raw.data:
            ours = {normal_isil(isil) for isil in order.owners}
            is_ours = not (ours and before.isil) or normal_isil(before.isil or "") in ours
            names = before.item_id.casefold(), raw.data.item_id.casefold()
            if is_ours and (order.item_id is None or order.item_id.casefold() in names):
                return raw.data
        # A write that was cut short leaves block 0 empty.
        is_free = raw.model is Model.BLANK or not any(old.blocks[0])
        if converts or not (is_free or order.overwrite):
            raise _Refused(Tagged.OTHER_ITEM if before else Tagged.UNREADABLE)
        return None

    def _secures(self, uid: bytes, order: TagOrder, *, was_this_item: bool) -> bool:
        if order.securing is Securing.UNLESS_LENT and was_this_item:
            return self._security.read(self._reader, uid) is not False
        return order.securing is not Securing.NEVER

    def _contents_for(self, data: TagData, old: Contents, *, is_barcode: bool) -> Contents:
        dsfid = DSFIDS.get(data.model)
        if says_the_same(decode(old.memory, dsfid=old.dsfid).data, data):
            return Contents(old.blocks, dsfid)  # With whatever else its supplier wrote there.
        try:
            memory = encode(data)
        except DoesNotFit as error:
            raise _Refused(Tagged.DOES_NOT_FIT, str(error)) from None
        size = len(old.memory)
        if len(memory) > size or (data.model is Model.ISO_28560_3 and size < SMALLEST_TAG):
            raise _Refused(Tagged.TOO_SMALL)
        new = Contents(tuple(records(memory.ljust(size, b"\0"), old.block_bytes)), dsfid)
        read = self._rules.read(new.memory, dsfid).data
        if read is None or (is_barcode and read.item_id != data.item_id):
            raise _Refused(Tagged.DOES_NOT_FIT, "id_pattern would read it as another barcode")
        return new

    def _write(self, uid: bytes, old: Contents, new: Contents, data: TagData) -> Contents:
        before = self._result.before
        if old.dsfid is None and before:  # It is likely to name the tag's present format.
            old = Contents(old.blocks, DSFIDS.get(before.model))
        writer, outcome = TagWriter(self._reader, uid, old), Tagged.LOCKED
        try:
            found = writer.replace(new)
            if says_the_same(decode(found.memory, dsfid=found.dsfid).data, data):
                return found
        except (NotImplementedError, CannotWrite):
            outcome = Tagged.UNSUPPORTED
        except NotTaken:
            pass
        try:
            writer.replace(old)
        except NotTaken:
            outcome = Tagged.SPOILT
        raise _Refused(outcome)

    def _note(self, **facts: Any) -> None:
        """Keeps what is known so far, which is the result if the tag goes away now."""
        self._result = replace(self._result, **facts)


def _merged(order: TagOrder, kept: TagData | None) -> TagData:
    old = kept or TagData(order.model, order.item_id or "")
    place = old if order.parts is None else order
    converts = order.item_id is None
    return TagData(
        order.model,
        old.item_id if converts else order.item_id or "",
        place.part,
        place.parts,
        (old.isil or order.isil) if converts else (order.isil or old.isil),
        magnetic=order.magnetic or old.magnetic,
        usage=old.usage if order.usage is None else order.usage,
    )


def _order_for(data: TagData, order: TagOrder, *, secures: bool) -> TagOrder:
    return replace(
        order,
        item_id=data.item_id,
        is_barcode=order.is_barcode and order.item_id is not None,
        part=data.part,
        parts=data.parts,
        isil=data.isil,
        magnetic=data.magnetic,
        usage=data.usage,
        securing=Securing.ALWAYS if secures else Securing.NEVER,
    )
