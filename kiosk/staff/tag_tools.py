"""Staff's own use of the pad: reading a tag, and securing or unsecuring it by hand."""

from functools import partial

from drivers.rfid import Tag, Written
from kiosk.circulation.bench import Placement
from kiosk.circulation.errands import Errands, Failure
from kiosk.circulation.privacy import masked_card
from kiosk.circulation.surroundings import Surroundings
from kiosk.journal.audit import Deed
from kiosk.staff.clerk import Clerk
from kiosk.staff.view import TagView, Told


class TagBench:
    def __init__(self, surroundings: Surroundings, errands: Errands, clerk: Clerk) -> None:
        self._bench = surroundings.bench
        self._pad = surroundings.pad
        self._errands = errands
        self._clerk = clerk
        self._asked: dict[Placement, int] = {}
        self._secured: dict[Placement, bool | None] = {}

    def read_new_tags(self) -> None:
        for placement in self._bench.on_pad:
            if self._asked.get(placement) != placement.sightings:
                self._read(placement)

    def forget(self) -> None:
        """The visit beneath may have changed them since."""
        self._asked.clear()

    def view(self) -> tuple[TagView, ...]:
        return tuple(
            TagView(placement.tag, self._secured.get(placement), placement in self._secured)
            for placement in self._bench.on_pad
        )

    def set_secured(self, uid: str, secured: bool) -> None:
        found = (placement.tag for placement in self._bench.on_pad if placement.tag.uid == uid)
        deed, name = Deed.SECURE_TAG if secured else Deed.UNSECURE_TAG, next(map(_name, found), uid)
        self._clerk.note_then(deed, partial(self._write, uid, secured), name)

    def _write(self, uid: str, secured: bool) -> None:
        def written(result: Written | Failure) -> None:
            done = Told.SECURED if secured else Told.UNSECURED
            self._clerk.tell(done if result is Written.VERIFIED else Told.TAG_NOT_VERIFIED)
            self.forget()
            self.read_new_tags()

        if self._pad is not None:
            self._errands.send(self._pad, lambda pad: pad.set_secured(uid, secured), written)

    def _read(self, placement: Placement) -> None:
        uid, self._asked[placement] = placement.tag.uid, placement.sightings
        if self._pad is not None:
            keep = partial(self._keep, placement)
            self._errands.send(self._pad, lambda pad: pad.is_secured(uid), keep, awaited=False)

    def _keep(self, placement: Placement, secured: bool | Failure | None) -> None:
        self._secured[placement] = secured if isinstance(secured, bool) else None


def _name(tag: Tag) -> str:
    if tag.data is None:
        return tag.uid
    return masked_card(tag.data.item_id) if tag.data.is_patron_card else tag.data.item_id
