"""The tags that lie on a simulated reader."""

import threading

from drivers.simulators.loopback import LoopbackDevice
from drivers.simulators.tag import SimulatedTag


class TagField(LoopbackDevice):
    """A base for the readers. Any thread may put tags down and lift them."""

    def __init__(self) -> None:
        super().__init__()
        self._tags: dict[str, SimulatedTag] = {}
        self._lock = threading.RLock()

    @property
    def tags(self) -> tuple[SimulatedTag, ...]:
        with self._lock:
            return tuple(self._tags.values())

    def put(self, *tags: SimulatedTag) -> None:
        with self._lock:
            self._tags.update((tag.uid, tag) for tag in tags)

    def lift(self, *tags: SimulatedTag) -> None:
        with self._lock:
            for tag in tags:
                self._tags.pop(tag.uid, None)
