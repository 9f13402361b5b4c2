"""One item's tags and one item's strip, on their way to the state that its record calls for."""

from abc import ABC, abstractmethod
from functools import partial

from drivers.rfid import Pad, Tag, Written
from drivers.strip import PulseUncertain, StripUnit
from kiosk.circulation.bench import Placement, Presentation
from kiosk.circulation.devices import Device
from kiosk.circulation.errands import Errands, Failure
from kiosk.circulation.surroundings import Surroundings, Worker
from kiosk.circulation.view import Lock

_RETRY_SECONDS = 1.0
# Each try keeps the visit alive, so a tag at the very edge of the field must not get them for ever.
_MOST_FAILURES = 8


class Locking(ABC):
    """It looks at how things stand, so it does not matter in which order they came about."""

    def __init__(
        self, surroundings: Surroundings, errands: Errands, key: str, *, secure: bool
    ) -> None:
        self._surroundings = surroundings
        self._bench = surroundings.bench
        self._errands = errands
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
        """The item has been scanned again."""


class TagLocking(Locking):
    def __init__(
        self,
        surroundings: Surroundings,
        errands: Errands,
        pad: Worker[Pad],
        key: str,
        *,
        secure: bool,
        has_tags: bool,
        whole_set: bool,
    ) -> None:
        super().__init__(surroundings, errands, key, secure=secure)
        self._pad = pad
        self._has_tags = has_tags
        self._whole_set = whole_set
        self._verified: dict[str, Tag] = {}
        self._wanted: set[str] = set()
        self._tried: dict[Placement, tuple[int, float]] = {}
        self._failures = 0

    def advance(self) -> Lock:
        item = self._bench.items.get(self._key)
        if item and not item.owned_by(self._surroundings.rules.tag_owners):
            item = None
        self._has_tags |= item is not None
        lacks_parts = item and self._whole_set and item.missing_parts(self._verified.values())
        if item and not (lacks_parts or self.under_way or self._failures >= _MOST_FAILURES):
            for placement in filter(self._is_due, item.placements):
                self._write(placement)
        if self.under_way:
            return Lock.CHANGING
        if self._verified and self._wanted <= set(self._verified):
            return Lock.VERIFIED
        if self._failures >= _MOST_FAILURES:
            return Lock.FAILED
        if self._surroundings.devices.is_down(Device.PAD):
            return Lock.DEVICE_DOWN
        return Lock.PUT_BACK if self._has_tags else Lock.IF_TAGGED

    def repeat(self) -> None:
        self._tried.clear()
        self._failures = 0

    def _is_due(self, placement: Placement) -> bool:
        sighting, again_at = self._tried.get(placement, (0, 0.0))
        news = sighting != placement.sightings or self._surroundings.clock.monotonic() >= again_at
        return news and placement.tag.uid not in self._verified

    def _write(self, placement: Placement) -> None:
        uid, secure = placement.tag.uid, self._secure
        self._wanted.add(uid)
        placement.spent = True
        self.under_way += 1
        written = partial(self._written, placement, placement.sightings)
        self._errands.send(self._pad, lambda pad: pad.set_secured(uid, secure), written)

    def _written(self, placement: Placement, sighting: int, result: Written | Failure) -> None:
        self.under_way -= 1
        self._changed |= result in (Written.VERIFIED, Written.UNKNOWN)
        self._tried[placement] = sighting, self._surroundings.clock.monotonic() + _RETRY_SECONDS
        if result is Written.VERIFIED:
            self._verified[placement.tag.uid] = placement.tag
        else:
            self._failures += _MOST_FAILURES if result is Written.REFUSED else 1


class StripLocking(Locking):
    def __init__(
        self,
        surroundings: Surroundings,
        errands: Errands,
        unit: Worker[StripUnit],
        key: str,
        *,
        secure: bool,
        magnetic: bool | None,
    ) -> None:
        super().__init__(surroundings, errands, key, secure=secure)
        self._unit = unit
        self._magnetic = magnetic
        self._wanted = True
        self._pulsed = False
        self._used: Presentation | None = None
        self._pad_read_for: Presentation | None = None

    def advance(self) -> Lock:
        if (item := self._bench.items.get(self._key)) and item.is_magnetic:
            self._magnetic = True
        unknown = self._magnetic is None and not self._surroundings.rules.fire_at_unknown_media
        if self._magnetic or unknown:
            return Lock.BY_STAFF
        shown, down = self._bench.in_cradle, self._surroundings.devices.is_down(Device.STRIP)
        if self._wanted and shown and shown.key == self._key and shown is not self._used:
            if down:
                self._used = shown  # By the time it is back, the patron will have moved on.
            elif not self.under_way:
                self._go_on_with(shown)
        if self.under_way:
            return Lock.CHANGING
        return Lock.PULSED if self._pulsed else Lock.DEVICE_DOWN if down else Lock.SCAN_AGAIN

    def repeat(self) -> None:
        self._wanted = True

    def _go_on_with(self, shown: Presentation) -> None:
        """A pad reads one tag at a time, and the next may be a video tape's."""
        pad = self._surroundings.pad
        if pad is None or self._pad_read_for is shown:
            self._fire(shown)
        else:
            self.under_way += 1
            self._errands.send(pad, Pad.catch_up, partial(self._pad_read, shown))

    def _pad_read(self, shown: Presentation, _failure: Failure | None) -> None:
        self.under_way -= 1
        self._pad_read_for = shown

    def _fire(self, shown: Presentation) -> None:
        bench, secure = self._bench, self._secure

        def fire(unit: StripUnit) -> bool:
            if bench.in_cradle is not shown:
                return False
            unit.resensitize() if secure else unit.desensitize()
            return True

        self._used, self._wanted = shown, False
        self.under_way += 1
        self._errands.send(self._unit, fire, self._fired)

    def _fired(self, fired: bool | Failure) -> None:
        self.under_way -= 1
        self._changed |= fired is True or isinstance(fired, PulseUncertain)
        self._pulsed |= fired is True
        self._wanted |= not self._pulsed
