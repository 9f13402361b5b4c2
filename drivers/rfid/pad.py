"""Keeps track of the tags that lie on a reader."""

import logging
import time
from collections.abc import Callable
from dataclasses import dataclass

from drivers.errors import DeviceError
from drivers.rfid.formats import TagRules
from drivers.rfid.memory import read_tag
from drivers.rfid.obstacle import Obstacle, Obstructed
from drivers.rfid.reader import Failed, Inventory, Reader
from drivers.rfid.security import Security
from drivers.rfid.tagging import Tagged, Tagger, TagOrder, TagResult
from drivers.rfid.tags import Model, Tag, TagData, Written

log = logging.getLogger(__name__)

# A stack waits for half of this, on average, before anything else can begin.
_EMPTY_INTERVAL = 0.02
_LOADED_INTERVAL = 0.15
_OVERDUE_SECONDS = 0.25
_RECONNECT_SECONDS = 1.0
_FLICKER_SECONDS = 3.0
_SLOW_RETRY_SECONDS = 3.0
_READ_TRIES = 4
_INVENTORY_TRIES = 3
_ON_IT = {
    Obstacle.SEVERAL_TAGS: "more than one tag",
    Obstacle.OTHER_CARD: "a card that is not an item's tag",
}
_UNSURE = (Tagged.INTERRUPTED, Tagged.SPOILT)


@dataclass
class _Unread:
    dsfid: int | None
    due: float | None
    """None until an inventory shows that it is still there."""
    failures: int = 0
    made_no_sense: bool = False


class Pad:
    """Reports the tags on a reader as they come and go, sets their security, and writes them.

    It has no thread of its own. One thread makes every call, and the callbacks run on it.
    """

    def __init__(
        self,
        reader: Reader,
        *,
        on_tags: Callable[[tuple[Tag, ...]], None],
        on_connected: Callable[[bool], None],
        on_obstacle: Callable[[Obstacle | None], None] = lambda _obstacle: None,
        security: Security | None = None,
        rules: TagRules | None = None,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._reader = reader
        self._on_tags = on_tags
        self._on_connected = on_connected
        self._on_obstacle = on_obstacle
        self._obstacle: Obstacle | None = None
        self._security = security or Security()
        self._rules = rules or TagRules()
        self._clock = clock
        self._connected: bool | None = None
        self._present: dict[bytes, Tag] = {}
        self._unread: dict[bytes, _Unread] = {}
        self._just_left: dict[bytes, tuple[Tag, float]] = {}
        self._reported: tuple[Tag, ...] | None = None
        self._listed_at = self._due = float("-inf")
        self._lost_inventories = 0

    def poll(self) -> float:
        """Takes one short step, if one is due. Returns the seconds until the next."""
        try:
            if uid := self._next_unread():
                self._read(uid)
            elif self._clock() >= self._due:
                step = self._list if self._connected else self._connect
                step()
        except DeviceError as error:
            self._lose(error)
        return 0.0 if self._next_unread() else max(0.0, self._due - self._clock())

    def connect(self) -> None:
        """For a program that does not poll. Raises `DeviceError` if the reader is not there."""
        self._connect()

    def catch_up(self) -> None:
        """Reports every tag that lies there now, or else that the reader has gone."""
        self._require_reader()
        try:
            for _ in range(_READ_TRIES):
                self._list()
                if self._obstacle:
                    return
                for uid in self._unreported():
                    self._read(uid)
                if not self._unreported():
                    return
        except DeviceError as error:
            self._lose(error)

    def set_secured(self, uid: str, secured: bool) -> Written:
        """Sets and verifies a tag's security. Raises `DeviceError` only if nothing was sent."""
        self._require_reader()
        try:
            written = self._security.write(self._reader, bytes.fromhex(uid), secured)
        except DeviceError as error:
            self._lose(error)
            return Written.UNKNOWN
        # The next write is a checkout away. An inventory now is not in its way; a later one is.
        now = self._clock()
        self._due = now if now - self._listed_at > _OVERDUE_SECONDS else now + _LOADED_INTERVAL
        return written

    def write_tag(self, order: TagOrder, uid: str | None = None) -> TagResult:
        """Writes the only tag that lies there. Raises `DeviceError` only if nothing was written."""
        self._require_reader()
        tagger = Tagger(self._reader, self._security, self._rules)
        result = tagger.run(order, uid)
        if result.uid is not None and (result.after or result.outcome in _UNSURE):
            self._note_written(result.uid, result.after)
        if tagger.lost_reader:
            self._lose(tagger.lost_reader)
            if result.outcome is not Tagged.INTERRUPTED:
                raise tagger.lost_reader
        return result

    def is_secured(self, uid: str) -> bool | None:
        """Reads a tag's security. Returns None if the tag is absent, or in neither state."""
        self._require_reader()
        try:
            return self._security.read(self._reader, bytes.fromhex(uid))
        except DeviceError as error:
            self._lose(error)
            raise

    def check(self) -> str:
        """Says what the reader is. It writes nothing, and calls nobody back."""
        try:
            if not self._connected:
                self._reader.open()
            count = len(self._reader.inventory().dsfids)
            return f"{self._reader.describe()}, with {count} tag{'s' * (count != 1)} on it"
        except Obstructed as failure:
            return f"{self._reader.describe()}, with {_ON_IT[failure.obstacle]} on it"
        except Failed:
            raise self._lists_nothing() from None
        finally:
            if not self._connected:
                self._reader.close()

    def close(self) -> None:
        self._reader.close()

    def _note_written(self, name: str, data: TagData | None) -> None:
        """Forgets what a tag said before. One that was not read back is read afresh."""
        uid = bytes.fromhex(name)
        self._just_left.pop(uid, None)
        self._unread.pop(uid, None)
        self._present[uid] = Tag(name, data)
        if data is None:
            self._unread[uid] = _Unread(None, due=None)
        self._report()

    def _connect(self) -> None:
        self._reader.open()
        try:
            inventory = self._reader.inventory()
        except Obstructed:
            inventory = Inventory({}, complete=False)  # The next inventory reports it.
        except Failed:
            raise self._lists_nothing() from None
        self._connected, self._reported = True, None
        self._on_connected(True)
        self._take_stock(inventory)

    def _require_reader(self) -> None:
        if not self._connected:
            raise DeviceError(f"{self._reader.port}: the reader is not connected")
        try:
            self._reader.drain()
        except DeviceError as error:
            self._lose(error)
            raise

    def _lose(self, error: DeviceError) -> None:
        self._reader.close()
        self._note_obstacle(None)
        for unread in self._unread.values():
            unread.due = None
        self._due = self._clock() + _RECONNECT_SECONDS
        if self._connected is not False:
            log.warning("The RFID reader is not available: %s", error)
            self._connected = False
            self._on_connected(False)

    def _lists_nothing(self) -> DeviceError:
        return DeviceError(f"{self._reader.port}: the reader does not list its tags")

    def _list(self) -> None:
        try:
            inventory = self._reader.inventory()
        except Obstructed as failure:
            self._wait_out(failure.obstacle)
        except Failed:
            self._lost_inventories += 1
            if self._lost_inventories == _INVENTORY_TRIES:
                raise self._lists_nothing() from None
        else:
            self._take_stock(inventory)

    def _wait_out(self, obstacle: Obstacle) -> None:
        """Reads and reports no tag, since nothing says which are there. None counts as lifted."""
        self._note_obstacle(obstacle)
        self._reported, self._lost_inventories = None, 0
        for unread in self._unread.values():
            unread.due = None
        self._due = self._clock() + _LOADED_INTERVAL

    def _note_obstacle(self, obstacle: Obstacle | None) -> None:
        if obstacle is not self._obstacle:
            self._obstacle = obstacle
            self._on_obstacle(obstacle)

    def _take_stock(self, inventory: Inventory) -> None:
        self._note_obstacle(None)
        now = self._listed_at = self._clock()
        self._lost_inventories = 0
        self._just_left = {uid: left for uid, left in self._just_left.items() if left[1] > now}
        if inventory.complete:
            for uid in (self._present.keys() | self._unread.keys()) - inventory.dsfids.keys():
                self._unread.pop(uid, None)
                # One that could not be read gets a fresh chance when it is put down again.
                if (tag := self._present.pop(uid, None)) and tag.data:
                    self._just_left[uid] = tag, now + _FLICKER_SECONDS
        for uid, dsfid in inventory.dsfids.items():
            if uid in self._just_left:
                self._present[uid] = self._just_left.pop(uid)[0]
            elif unread := self._unread.get(uid):
                unread.due = now if unread.due is None else unread.due
            elif uid not in self._present:
                self._unread[uid] = _Unread(dsfid, due=now)
        self._due = now + (_LOADED_INTERVAL if self._present or self._unread else _EMPTY_INTERVAL)
        # The first report after connecting must not call a pad empty that is not.
        if self._reported is not None or (inventory.complete and not self._unreported()):
            self._report()

    def _unreported(self) -> list[bytes]:
        return [uid for uid in self._unread if uid not in self._present]

    def _next_unread(self) -> bytes | None:
        now = self._clock()
        due = (uid for uid, tag in self._unread.items() if tag.due is not None and tag.due <= now)
        return min(due, key=lambda uid: self._unread[uid].failures, default=None)

    def _read(self, uid: bytes) -> None:
        unread, name = self._unread[uid], uid.hex().upper()
        try:
            reading = read_tag(self._reader, uid, unread.dsfid, self._rules)
        except Failed:
            reading = None
        if reading and (reading.data or reading.model is Model.BLANK or unread.made_no_sense):
            del self._unread[uid]
            self._present[uid] = Tag(name, reading.data, blank=reading.model is Model.BLANK)
        else:
            unread.made_no_sense |= reading is not None
            unread.failures += 1
            unread.due = None
            if unread.failures < _READ_TRIES:
                return
            # It may only be at the edge of the field, so it is tried for as long as it lies there.
            unread.due = self._clock() + _SLOW_RETRY_SECONDS
            self._present[uid] = Tag(name, None)
        self._report()

    def _report(self) -> None:
        tags = tuple(self._present.values())
        if tags != self._reported:
            self._reported = tags
            self._on_tags(tags)
