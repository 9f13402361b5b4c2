"""Turns the tags on the pad into a visit's items, each placement at most once."""

from collections.abc import Iterator
from dataclasses import replace

from drivers.rfid import Obstacle, Tag
from drivers.scanner import BarcodeKind
from kiosk.circulation.context import KioskContext
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.view import Notice, OnPad, Sound
from kiosk.circulation.pad_state import Placement, TaggedItem

# What has lain this long on the pad of an idle kiosk is not the next patron's.
_ABANDONED_SECONDS = 120
_ITEMS = (BarcodeKind.ITEM, BarcodeKind.EITHER, BarcodeKind.ISBN)


class TagIntake:
    """Decides which tags on the pad belong to this visit, and hands over their items."""

    def __init__(self, kiosk: KioskContext, feedback: Feedback) -> None:
        self._kiosk = kiosk
        self._pad_state = kiosk.pad_state
        self._rules = kiosk.rules
        self._clock = kiosk.clock
        self._feedback = feedback
        self._claimed: set[Placement] = set()
        self._pointed_out: set[Placement] = set()
        self._waiting: set[Placement] = set()
        self._parts_shown: dict[str, dict[str, Tag]] = {}
        self._obstacle: Obstacle | None = None

    @property
    def on_pad(self) -> OnPad:
        lying = [
            placement for item in self._pad_state.items.values() for placement in item.placements
        ]
        unclaimed = [placement for placement in lying if placement not in self._claimed]
        if any(placement.spent for placement in unclaimed):
            return OnPad.LEFT_OVER
        return OnPad.NEW if unclaimed else OnPad.NOTHING_NEW

    def forget_abandoned(self) -> None:
        """Keeps tags that have lain on an idle kiosk for long from the next patron's visit."""
        for placement in self._pad_state.on_pad:
            placement.spent |= self._clock.monotonic() - placement.at > _ABANDONED_SECONDS

    def note_arrivals(self) -> bool:
        """Says whether an item has been put on the pad since this was last called."""
        items, before = self._pad_state.items.values(), self._waiting
        self._waiting = {each for item in items for each in item.placements if not each.spent}
        return not self._waiting <= before

    def claim(self) -> bool:
        """Makes what is on the pad this visit's, and says whether any of it is new."""
        known = {placement.tag.uid for placement in self._claimed}
        fresh = [placement for placement in self._pad_state.on_pad if not placement.spent]
        self._claimed.update(fresh)
        return any(placement.tag.uid not in known for placement in fresh)

    def close(self) -> None:
        """Keeps this visit's tags from the next, even any that were put back after Finish."""
        self._pad_state.spend({placement.tag.uid for placement in self._claimed})

    def take_items(self) -> Iterator[TaggedItem]:
        """Yields the new items on the pad. An incomplete set recurs until it is whole or gone."""
        before, self._obstacle = self._obstacle, self._kiosk.devices.pad_obstacle
        if self._obstacle not in (before, None):
            self._feedback.play(Sound.ATTENTION)
        for placement in self._pad_state.on_pad:
            unreadable = placement.tag.data is None and not (placement.spent or placement.tag.blank)
            if unreadable and placement not in self._pointed_out:
                self._pointed_out.add(placement)  # Not spent: the pad may yet manage to read it.
                self._feedback.say(Notice.UNREADABLE_TAG)
        for key, item in self._pad_state.items.items():
            if all(placement.spent for placement in item.placements):
                continue
            if not self._is_ours(item):
                _spend(*item.placements)
                self._feedback.say(Notice.FOREIGN_TAG)
            elif not (so_far := self._with_parts_shown(key, item)).missing_parts():
                _spend(*item.placements)
                self._parts_shown.pop(key, None)
                yield so_far
            elif self._pad_state.is_settled:
                yield so_far

    def _with_parts_shown(self, key: str, item: TaggedItem) -> TaggedItem:
        """Where a set cannot lie there whole, each part counts once this visit has seen it."""
        if not self._rules.one_tag_at_a_time:
            return item
        shown = self._parts_shown.setdefault(key, {})
        shown.update((placement.tag.uid, placement.tag) for placement in item.placements)
        return replace(item, shown_before=tuple(shown.values()))

    def _is_ours(self, item: TaggedItem) -> bool:
        kind = self._rules.barcodes.read_typed(item.barcode).kind
        return kind in _ITEMS and item.owned_by(self._rules.tag_owners)


def _spend(*placements: Placement) -> None:
    for placement in placements:
        placement.spent = True
