"""Unlocks or secures one item, by writing its RFID tags or by pulsing its magnetic strip."""

from abc import ABC, abstractmethod
from functools import partial

from drivers.rfid import Pad, Tag, Written
from drivers.strip import PulseUncertain, StripUnit
from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.view import Lock
from kiosk.circulation.pad_state import Placement, Presentation, TaggedItem
from kiosk.circulation.ports.worker import Worker

_RETRY_SECONDS = 1.0
# Each try keeps the visit alive, so a tag at the very edge of the field must not get them for ever.
_MOST_FAILURES = 8


class Locking(ABC):
    """One change to one item's security, which is tried until it is done.

    Each step looks only at the present state, so the order of earlier events does not matter.
    """

    def __init__(self, kiosk: KioskContext, jobs: Jobs, key: str, *, secure: bool) -> None:
        self._kiosk = kiosk
        self._pad_state = kiosk.pad_state
        self._jobs = jobs
        self._key = key
        self._secure = secure
        self._changed = False
        self.under_way = 0

    @property
    def touched(self) -> bool:
        """Whether any part of the item may have been changed."""
        return self._changed or self.under_way > 0

    @abstractmethod
    def advance(self) -> Lock:
        """Does whatever can be done now, and says how things stand."""

    @abstractmethod
    def repeat(self) -> None:
        """Tries afresh, because the item has been scanned again."""


class TagLocking(Locking):
    """Sets the security of each of an item's RFID tags, and has it read back."""

    def __init__(
        self,
        kiosk: KioskContext,
        jobs: Jobs,
        pad: Worker[Pad],
        key: str,
        *,
        secure: bool,
        has_tags: bool,
        whole_set: bool,
    ) -> None:
        super().__init__(kiosk, jobs, key, secure=secure)
        self._pad = pad
        self._has_tags = has_tags
        self._whole_set = whole_set
        self._verified: dict[str, Tag] = {}
        self._wanted: set[str] = set()
        self._tried: dict[Placement, tuple[int, float]] = {}
        self._failures = 0

    def advance(self) -> Lock:
        item = self._pad_state.items.get(self._key)
        if item and not item.owned_by(self._kiosk.rules.tag_owners):
            item = None
        self._has_tags |= item is not None
        lacks_parts = item and self._whole_set and item.missing_parts(self._verified.values())
        in_turn = self._kiosk.rules.one_tag_at_a_time
        waits_for_the_rest = lacks_parts and not in_turn
        if item and not (waits_for_the_rest or self.under_way or self._failures >= _MOST_FAILURES):
            for placement in filter(self._is_due, item.placements):
                self._write(placement)
        if self.under_way:
            return Lock.CHANGING
        more_parts = in_turn and self._whole_set and self._has_parts_to_come
        if self._verified and self._wanted <= set(self._verified) and not more_parts:
            return Lock.VERIFIED
        if self._failures >= _MOST_FAILURES:
            return Lock.FAILED
        if self._kiosk.devices.is_down(Device.PAD):
            return Lock.DEVICE_DOWN
        if more_parts:
            return Lock.OTHER_PARTS
        return Lock.PUT_BACK if self._has_tags else Lock.IF_TAGGED

    def repeat(self) -> None:
        self._tried.clear()
        self._failures = 0

    @property
    def _has_parts_to_come(self) -> bool:
        done = tuple(self._verified.values())
        return bool(done and TaggedItem(self._key, (), done).missing_parts())

    def _is_due(self, placement: Placement) -> bool:
        sighting, again_at = self._tried.get(placement, (0, 0.0))
        worth_a_try = sighting != placement.sightings or self._kiosk.clock.monotonic() >= again_at
        return worth_a_try and placement.tag.uid not in self._verified

    def _write(self, placement: Placement) -> None:
        uid, secure = placement.tag.uid, self._secure
        self._wanted.add(uid)
        placement.spent = True
        self.under_way += 1
        written = partial(self._written, placement, placement.sightings)
        self._jobs.send(self._pad, lambda pad: pad.set_secured(uid, secure), written)

    def _written(self, placement: Placement, sighting: int, result: Written | Failure) -> None:
        self.under_way -= 1
        self._changed |= result in (Written.VERIFIED, Written.UNKNOWN)
        self._tried[placement] = sighting, self._kiosk.clock.monotonic() + _RETRY_SECONDS
        if result is Written.VERIFIED:
            self._verified[placement.tag.uid] = placement.tag
        else:
            self._failures += _MOST_FAILURES if result is Written.REFUSED else 1


class StripLocking(Locking):
    """Fires the strip unit at an item, but only while it is there alone and is not magnetic."""

    def __init__(
        self,
        kiosk: KioskContext,
        jobs: Jobs,
        unit: Worker[StripUnit],
        key: str,
        *,
        secure: bool,
        magnetic: bool | None,
    ) -> None:
        super().__init__(kiosk, jobs, key, secure=secure)
        self._unit = unit
        self._magnetic = magnetic
        self._wanted = True
        self._pulsed = False
        self._used: Presentation | None = None
        self._pad_read_for: Presentation | None = None

    def advance(self) -> Lock:
        if (item := self._pad_state.items.get(self._key)) and item.is_magnetic:
            self._magnetic = True
        unknown = self._magnetic is None and not self._kiosk.rules.fire_at_unknown_media
        if self._magnetic or unknown:
            return Lock.BY_STAFF
        shown, down = self._pad_state.in_cradle, self._kiosk.devices.is_down(Device.STRIP)
        if self._wanted and shown and shown.key == self._key and shown is not self._used:
            if down:
                self._used = shown  # By the time it is back, the patron will have moved on.
            elif not self.under_way:
                self._read_pad_then_fire(shown)
        if self.under_way:
            return Lock.CHANGING
        return Lock.PULSED if self._pulsed else Lock.DEVICE_DOWN if down else Lock.SCAN_AGAIN

    def repeat(self) -> None:
        self._wanted = True

    def _read_pad_then_fire(self, shown: Presentation) -> None:
        """Fires once the pad has been read in full, since an unread tag may be a video tape's."""
        pad = self._kiosk.pad
        if pad is None or self._pad_read_for is shown:
            self._fire(shown)
        else:
            self.under_way += 1
            self._jobs.send(pad, Pad.catch_up, partial(self._pad_read, shown))

    def _pad_read(self, shown: Presentation, _failure: Failure | None) -> None:
        self.under_way -= 1
        self._pad_read_for = shown

    def _fire(self, shown: Presentation) -> None:
        pad_state, secure = self._pad_state, self._secure

        def fire(unit: StripUnit) -> bool:
            if pad_state.in_cradle is not shown:
                return False
            unit.resensitize() if secure else unit.desensitize()
            return True

        self._used, self._wanted = shown, False
        self.under_way += 1
        self._jobs.send(self._unit, fire, self._fired)

    def _fired(self, fired: bool | Failure) -> None:
        self.under_way -= 1
        self._changed |= fired is True or isinstance(fired, PulseUncertain)
        self._pulsed |= fired is True
        self._wanted |= not self._pulsed
