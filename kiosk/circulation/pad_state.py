"""Tracks the tags on the RFID pad, and which item is at the strip unit.

This state outlasts visits, because what one patron leaves there is still there for the next.
"""

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from drivers.rfid import Tag
from drivers.rfid.tags import normal_isil
from kiosk.circulation.ports.clock import Clock

_FLICKER_SECONDS = 1.5
# A reader that has come back reports what lies on it one tag at a time.
_REREADING_SECONDS = 5
_SETTLING_SECONDS = 0.5
# After this long, nothing says that a scanned item has not been swapped for a video tape.
_CRADLE_SECONDS = 15


def key_of(item: str) -> str:
    """The key by which an item is known in a visit. Like the servers, it ignores case."""
    return item.casefold()


@dataclass(eq=False)
class Placement:
    """One tag, from when it is put down until it has really gone."""

    tag: Tag
    at: float
    gone_at: float = math.inf
    sightings: int = 1
    """How often it has come into the reader's sight, since a tag at the edge flickers."""
    spent: bool = False
    """Whether it may start no transaction: it has had one, or belongs to someone who has left."""


@dataclass(frozen=True, repr=False)
class TaggedItem:
    """The tags on the pad that carry one barcode."""

    barcode: str
    placements: tuple[Placement, ...]
    shown_before: tuple[Tag, ...] = ()
    """Its other parts, which a pad that reads one tag at a time has already been shown."""

    @property
    def is_magnetic(self) -> bool:
        return any(tag.data.magnetic for tag in self._tags if tag.data)

    @property
    def circulates(self) -> bool:
        return all(tag.data.circulates for tag in self._tags if tag.data)

    def missing_parts(self, also: Iterable[Tag] = ()) -> tuple[int, ...]:
        found = [tag.data for tag in (*self._tags, *also) if tag.data]
        if any(data.is_only_tag for data in found):
            return ()
        parts = max(data.parts or 1 for data in found)
        numbers = {data.part for data in found}
        return () if parts == 1 else tuple(n for n in range(1, parts + 1) if n not in numbers)

    def owned_by(self, owners: Collection[str]) -> bool:
        """Whether the tags name no other library, whose barcodes may well be the same as ours."""
        named = {normal_isil(tag.data.isil) for tag in self._tags if tag.data and tag.data.isil}
        return not owners or named <= set(map(normal_isil, owners))

    @property
    def _tags(self) -> list[Tag]:
        return [*(placement.tag for placement in self.placements), *self.shown_before]


@dataclass(frozen=True, eq=False, repr=False)
class Presentation:
    """One showing of an item to the strip unit, which allows one pulse."""

    key: str
    at: float


class PadState:
    """What lies on the RFID pad and at the strip unit, from the tags and scans reported to it."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._placements: dict[str, Placement] = {}
        self._changed_at = -math.inf
        self._shown: Presentation | None = None
        self._shown_by_tag = self._reader_lost = self._obstructed = False
        self.on_pad: tuple[Placement, ...] = ()
        self.items: dict[str, TaggedItem] = {}
        """The items on the pad by key, in order of arrival. It is replaced, never changed."""

    @property
    def is_settled(self) -> bool:
        """Whether the pad has had time to read all that was put down together."""
        return self._clock.monotonic() - self._changed_at >= _SETTLING_SECONDS

    @property
    def in_cradle(self) -> Presentation | None:
        """The item that the strip unit would act on, or None if that is not certain.

        The strip unit's thread reads this too, just before it fires.
        """
        shown, items = self._shown, self.items
        if shown is None or self._obstructed or set(items) - {shown.key}:
            return None
        # A tag that cannot be read may be a scanned item's own. Beside another, it is not.
        if len(items) + sum(placement.tag.data is None for placement in self.on_pad) > 1:
            return None
        recent = not self._shown_by_tag and self._clock.monotonic() - shown.at <= _CRADLE_SECONDS
        return shown if recent or shown.key in items else None

    def note_scan(self, barcode: str) -> None:
        """Notes what is now at the strip unit. Call it for every scan, even a misread."""
        self._shown = Presentation(key_of(barcode), self._clock.monotonic())
        self._shown_by_tag = False

    def note_tags(self, tags: Iterable[Tag]) -> None:
        now, present = self._clock.monotonic(), {tag.uid: tag for tag in tags}
        grace, self._reader_lost = _REREADING_SECONDS if self._reader_lost else 0, False
        for uid, placement in list(self._placements.items()):
            if now - placement.gone_at > _FLICKER_SECONDS:
                del self._placements[uid]
            elif uid in present:
                placement.gone_at = math.inf
                placement.sightings += placement not in self.on_pad
            else:
                placement.gone_at = min(placement.gone_at, now + grace)
        new = [Placement(tag, now) for uid, tag in present.items() if uid not in self._placements]
        self._placements |= {placement.tag.uid: placement for placement in new}
        for uid, tag in present.items():
            self._placements[uid].tag = tag
        self._show(tuple(self._placements[uid] for uid in present))
        for key, item in self.items.items():
            # A tag that only flickers does not take the place of what has been scanned since.
            uncovered = self._shown_by_tag and self._shown and self._shown.key not in self.items
            if uncovered or any(placement in new for placement in item.placements):
                self._shown, self._shown_by_tag = Presentation(key, now), True

    def spend(self, uids: Collection[str]) -> None:
        """Marks these tags as spent, including any that are out of sight for a moment."""
        for uid, placement in self._placements.items():
            placement.spent |= uid in uids

    def lose_sight(self) -> None:
        """Notes that the reader has gone. Tags that it finds on its return count as not lifted."""
        self._reader_lost = True
        self._show(())

    def note_obstacle(self, obstructed: bool) -> None:
        """A tag that was covered by another has not been lifted, so it is not new afterwards."""
        self._obstructed = obstructed
        if obstructed:
            self.lose_sight()

    def _show(self, on_pad: tuple[Placement, ...]) -> None:
        found: dict[str, TaggedItem] = {}
        for placement in on_pad:
            data = placement.tag.data
            if data is not None and not data.is_patron_card:
                earlier = found.get(key := key_of(data.item_id), TaggedItem(data.item_id, ()))
                found[key] = TaggedItem(earlier.barcode, (*earlier.placements, placement))
        self.on_pad, self.items, self._changed_at = on_pad, found, self._clock.monotonic()
