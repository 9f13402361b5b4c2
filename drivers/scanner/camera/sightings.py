"""Decides which of the barcodes in view to take, from one look to the next.

- A barcode is taken when two looks agree on it, and then not again until it has been away.
- It is away only if it is unread and the picture has changed where it was. So glare or a lost
  focus does not make a card that is lying there new.
- A publisher's or a stranger's code is passed over beside one of the library's. By itself it is
  taken after a wait, so that the patron is told why nothing happens.
- Of two that could both be meant, neither is taken. A card and an item are, the card first.

Everything is counted in looks and not in seconds, so a camera that stalls proves nothing.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from PIL import Image

from drivers.scanner.barcodes import BarcodeKind
from drivers.scanner.camera.decoder import Code
from drivers.scanner.camera.motion import share_changed

# In looks, of which there are ten a second. Only every other one can read a given barcode.
WARM_UP = 10
AWAY = 20
_RECENT = 6
_ALONE = 12
_CROWDED = 8
_MOVED_SHARE = 0.15


@dataclass
class _Sighting:
    code: Code
    scene: Image.Image
    """The coarse picture in which it was last read."""
    reads: int = 0
    age: int = 0
    unread: int = 0
    away: int = 0
    is_spent: bool = False


@dataclass(frozen=True, slots=True)
class Verdict:
    """What one look has led to."""

    taken: Sequence[Code] = ()
    is_crowded: bool = False
    """Said once, when several barcodes have kept one another from being taken."""


class Sightings:
    """The barcodes that are in view, or were a moment ago."""

    def __init__(self) -> None:
        self._seen: dict[str, _Sighting] = {}
        self._looks = 0
        self._crowded_for = 0

    @property
    def is_ready(self) -> bool:
        return self._looks >= WARM_UP

    @property
    def is_undecided(self) -> bool:
        return any(not one.is_spent for one in self._seen.values())

    def camera_started(self) -> None:
        """Whatever is in view at first was left there, by nobody knows whom."""
        self._looks = 0

    def visit_changed(self) -> None:
        """What the last visit had in plain view is spent. A mere glimpse counts for nothing."""
        self._seen = {
            text: one for text, one in self._seen.items() if one.reads > 1 or one.is_spent
        }
        for one in self._seen.values():
            one.is_spent = True

    def note(self, codes: Sequence[Code], scene: Image.Image) -> Verdict:
        """Takes one look's barcodes, and its coarse picture."""
        self._update(codes, scene)
        if not self.is_ready:
            self._looks += 1
            self._spend([self._seen[code.text] for code in codes])
        recent = [one for one in self._seen.values() if one.unread < _RECENT]
        ours = [one for one in recent if one.code.is_ours]
        if ours:
            self._spend([one for one in recent if not one.code.is_ours])
        self._spend([one for one in recent if self._is_part_of_another(one.code)])
        fresh = [one for one in recent if not one.is_spent]
        fresh.sort(key=lambda one: one.code.kind is not BarcodeKind.CARD)
        kinds = [one.code.kind for one in fresh]
        if ours and len(fresh) > 1 and kinds != [BarcodeKind.CARD, BarcodeKind.ITEM]:
            self._crowded_for += 1
            return Verdict(is_crowded=self._crowded_for == _CROWDED)
        self._crowded_for = 0
        is_in_sight = any(one.unread == 0 for one in fresh)
        if not is_in_sight or any(one.reads < 2 for one in fresh):
            return Verdict()
        if not ours and max(one.age for one in fresh) < _ALONE:
            return Verdict()
        self._spend(fresh)
        return Verdict([one.code for one in fresh])

    def _update(self, codes: Sequence[Code], scene: Image.Image) -> None:
        for code in codes:
            self._seen.setdefault(code.text, _Sighting(code, scene))
        read = {code.text: code for code in codes}
        for text, one in list(self._seen.items()):
            one.age += 1
            if text in read:
                one.code, one.scene, one.unread, one.away = read[text], scene, 0, 0
                one.reads += 1
                continue
            one.unread += 1
            one.away += share_changed(one.scene, scene, one.code.area) >= _MOVED_SHARE
            is_gone = one.away >= AWAY if one.is_spent else one.unread >= _RECENT
            if is_gone:
                del self._seen[text]

    def _is_part_of_another(self, code: Code) -> bool:
        """A label that is half hidden can read as a shorter number."""
        others = [one.code for one in self._seen.values() if one.reads > 1 and one.code.is_ours]
        return any(code.text in other.text and code.text != other.text for other in others)

    @staticmethod
    def _spend(sightings: Sequence[_Sighting]) -> None:
        for one in sightings:
            one.is_spent = True
