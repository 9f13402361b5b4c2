"""Lets staff read the tags on the pad, and secure or unsecure them by hand."""

from functools import partial

from drivers.rfid import Tag, Written
from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.model.privacy import masked_card
from kiosk.circulation.pad_state import Placement
from kiosk.journal.audit import Deed
from kiosk.staff.session import StaffSession
from kiosk.staff.view import StaffMessage, TagView


class TagTools:
    """The staff's tags page: it reads the security of each tag that is put down."""

    def __init__(self, kiosk: KioskContext, jobs: Jobs, session: StaffSession) -> None:
        self._pad_state = kiosk.pad_state
        self._pad = kiosk.pad
        self._jobs = jobs
        self._session = session
        self._asked: dict[Placement, int] = {}
        self._secured: dict[Placement, bool | None] = {}

    def read_new_tags(self) -> None:
        for placement in self._pad_state.on_pad:
            if self._asked.get(placement) != placement.sightings:
                self._read(placement)

    def forget(self) -> None:
        """Has the tags read again, since the patron's visit may have changed them."""
        self._asked.clear()

    def view(self) -> tuple[TagView, ...]:
        return tuple(
            TagView(placement.tag, self._secured.get(placement), placement in self._secured)
            for placement in self._pad_state.on_pad
        )

    def set_secured(self, uid: str, secured: bool) -> None:
        found = (placement.tag for placement in self._pad_state.on_pad if placement.tag.uid == uid)
        action, name = (
            Deed.SECURE_TAG if secured else Deed.UNSECURE_TAG,
            next(map(_name, found), uid),
        )
        self._session.note_then(action, partial(self._write, uid, secured), name)

    def _write(self, uid: str, secured: bool) -> None:
        def written(result: Written | Failure) -> None:
            done = StaffMessage.SECURED if secured else StaffMessage.UNSECURED
            self._session.tell(
                done if result is Written.VERIFIED else StaffMessage.TAG_NOT_VERIFIED
            )
            self.forget()
            self.read_new_tags()

        if self._pad is not None:
            self._jobs.send(self._pad, lambda pad: pad.set_secured(uid, secured), written)

    def _read(self, placement: Placement) -> None:
        uid, self._asked[placement] = placement.tag.uid, placement.sightings
        if self._pad is not None:
            keep = partial(self._keep, placement)
            self._jobs.send(self._pad, lambda pad: pad.is_secured(uid), keep, awaited=False)

    def _keep(self, placement: Placement, secured: bool | Failure | None) -> None:
        self._secured[placement] = secured if isinstance(secured, bool) else None


def _name(tag: Tag) -> str:
    if tag.data is None:
        return tag.uid
    return masked_card(tag.data.item_id) if tag.data.is_patron_card else tag.data.item_id
