"""Decides which tag gets which barcode.

Staff work fast and seldom look up, so the danger is a barcode that lands on the next item. A scan
is therefore good for one item only. It is dropped by any failure, by any other scan, and by time.
"""

import math
from collections.abc import Callable
from copy import copy
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from drivers.rfid import Securing, TagData, Tagged, TagOrder, TagResult
from drivers.rfid.formats.encoding import MOST_PARTS
from drivers.scanner import Barcode, BarcodeKind
from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.privacy import masked_card
from kiosk.circulation.model.view import Sound
from kiosk.circulation.pad_state import Placement, key_of
from kiosk.journal.audit import Deed
from kiosk.staff.context import StaffContext
from kiosk.staff.session import StaffSession
from kiosk.staff.tagging.items import Item, Items
from kiosk.staff.tagging.listing import Listing, look_up
from kiosk.staff.tagging.view import Step, TaggingView
from kiosk.staff.view import StaffMessage

_SCAN_SECONDS = 20
_SET_OR_QUESTION_SECONDS = 60
# How long a write waits to hear whether its barcode is a patron's card.
_VERDICT_SECONDS = 2.0
_CROWDED_SECONDS = 0.5
_NOT_AN_ITEM = {
    BarcodeKind.CARD: StaffMessage.CARD_NOT_ITEM,
    BarcodeKind.ISBN: StaffMessage.ISBN_NOT_ITEM,
    BarcodeKind.FOREIGN: StaffMessage.NOT_OUR_BARCODE,
    BarcodeKind.MISREAD: StaffMessage.MISREAD,
}
_QUESTIONS = {Tagged.OTHER_ITEM: Step.ASK_OTHER_ITEM, Tagged.UNREADABLE: Step.ASK_UNREADABLE}


class _Attempt(NamedTuple):
    """One write, and which coming of the tag into the reader's sight it was made on."""

    item: Item
    order: TagOrder
    placement: Placement
    sightings: int

    @property
    def uid(self) -> str:
        return self.placement.tag.uid


class _Question(NamedTuple):
    step: Step
    placement: Placement
    other_barcode: str = ""


class TaggingStation:
    """One spell of tagging. It runs on the dispatcher's thread, and waits for nothing."""

    def __init__(
        self,
        kiosk: KioskContext,
        context: StaffContext,
        jobs: Jobs,
        session: StaffSession,
        feedback: Feedback,
        on_activity: Callable[[], None],
    ) -> None:
        self._kiosk = kiosk
        self._context = context
        self._jobs = jobs
        self._session = session
        self._feedback = feedback
        self._on_activity = on_activity
        self._now = kiosk.clock.monotonic
        self._items = Items()
        self._parts = 1
        self._converting = self._has_written = False
        self._scanned: Item | None = None
        self._lapses_at = self._verdict_due = self._crowded_until = -math.inf
        self._question: _Question | None = None
        self._held: Placement | None = None
        """The tag that is to be written as soon as its barcode is known to be no card."""
        self._last: _Attempt | None = None
        self._unfinished: dict[str, _Attempt] = {}
        """By UID, the writes that were cut short. Such a tag is finished when it comes back."""
        self.is_writing = False

    def close(self) -> None:
        if self._has_written:
            self._session.note_soon(Deed.END_TAGGING, self._items.summary())

    def scan(self, barcode: Barcode) -> None:
        if barcode.kind in _NOT_AN_ITEM:
            self.refuse_scan(_NOT_AN_ITEM[barcode.kind])
            return
        key, last = key_of(barcode.value), self._last
        if self._scanned and self._scanned.key == key:
            self._wait_for_a_tag(self._scanned)
            return
        self._give_up(with_sound=True)
        if last and last.item.key == key and last.placement in self._kiosk.pad_state.on_pad:
            # A scanner may well read the label again while the item is lying beneath it.
            if self.is_writing or last.item.is_complete:
                return
            self._last = None
        self._wait_for_a_tag(item := self._item_for(barcode.value))
        may_be_card = barcode.kind is BarcodeKind.EITHER
        self._verdict_due = self._now() + _VERDICT_SECONDS * may_be_card
        self._look_up(item, may_be_card=may_be_card)

    def refuse_scan(self, why: StaffMessage) -> None:
        self._give_up()
        self._session.tell(why)
        self._feedback.play(Sound.REFUSED)

    def change_parts(self, by: int) -> None:
        self._parts = min(max(1, self._parts + by), MOST_PARTS)
        if self._scanned and not (self._scanned.uids or self.is_writing):
            self._scanned.parts = self._parts

    def switch_converting(self) -> None:
        self._converting = not self._converting

    def skip(self) -> None:
        """Drops the barcode that is waiting. The tag that was asked about is then left alone."""
        if self._question and self._scanned:
            self._last = self._attempt(self._scanned, self._question.placement)
        if self._scanned and not self._scanned.uids:
            self._scanned = None
        self._give_up()

    def go_ahead(self, uid: str) -> None:
        """Staff's yes to the question about this tag."""
        item, question = self._scanned, self._question
        if item is None or question is None or question.placement.tag.uid != uid:
            return
        self._question, item.earlier_uids = None, ()
        if question.step is Step.ASK_SECOND_TAG:
            return
        new = item.barcode if item.title else masked_card(item.barcode)  # It could be a card.
        self._session.note_soon(Deed.OVERWRITE_TAG, f"{question.other_barcode or uid} → {new}")
        self._write(self._attempt(item, question.placement, overwrite=True))

    def advance(self) -> None:
        """Starts whatever can be done now. Call it after every event."""
        on_pad = self._kiosk.pad_state.on_pad
        if self._question and self._question.placement not in on_pad:
            self._question = None
        if self.is_writing:
            return
        was_lifted, self._held = self._held not in (None, *on_pad), None
        if self._scanned and (was_lifted or self._now() >= self._lapses_at):
            self._give_up(with_sound=True)
        is_clear = self._now() >= self._crowded_until and not self._kiosk.devices.pad_obstacle
        if len(on_pad) == 1 and self._question is None and is_clear:
            self._take(on_pad[0])

    def view(self) -> TaggingView:
        question = self._question
        return TaggingView(
            step=self._step(),
            model=self._context.tag_order.model,
            parts=self._parts,
            converting=self._converting,
            done=self._items.count_done(),
            failed=self._items.count_failed(),
            items=self._items.newest(),
            scanned=copy(self._scanned),
            uid=question.placement.tag.uid if question else "",
            other_barcode=question.other_barcode if question else "",
            alone=self._context.tagger is not None,
        )

    def _step(self) -> Step:
        on_pad = self._kiosk.pad_state.on_pad
        if self.is_writing or self._held:
            return Step.WRITING
        if self._question:
            return self._question.step
        was_crowded = self._now() < self._crowded_until + _CROWDED_SECONDS
        if len(on_pad) > 1 or was_crowded or self._kiosk.devices.pad_obstacle:
            return Step.ONE_AT_A_TIME
        if self._scanned is None:
            return Step.SCAN
        return Step.TAKE_OFF if any(map(self._is_dealt_with, on_pad)) else Step.PUT_DOWN

    def _take(self, placement: Placement) -> None:
        item, data = self._scanned, placement.tag.data
        cut = self._unfinished.get(placement.tag.uid)
        if cut and cut.item.listing is Listing.CARD:
            cut = None
        if cut and (item is None or item.key == cut.item.key):
            is_back = (placement, placement.sightings) != (cut.placement, cut.sightings)
            if is_back or item:
                self._scanned = None
                self._write(cut._replace(placement=placement, sightings=placement.sightings))
        elif self._is_dealt_with(placement):
            return
        elif item is None:
            if self._converting and data and not data.is_patron_card:
                self._convert(placement, data)
        elif cut:
            self._ask(_Question(Step.ASK_OTHER_ITEM, placement, cut.item.shown_barcode))
        elif item.earlier_uids and not (data and key_of(data.item_id) == item.key):
            self._ask(_Question(Step.ASK_SECOND_TAG, placement))
        elif item.listing is Listing.ASKING and self._now() < self._verdict_due:
            self._held = placement
        else:
            mistake = self._items.get(data.item_id) if data else None
            has_a_card = mistake is not None and mistake.listing is Listing.CARD
            self._write(self._attempt(item, placement, overwrite=has_a_card))

    def _is_dealt_with(self, placement: Placement) -> bool:
        is_an_earlier_part = self._scanned is not None and placement.tag.uid in self._scanned.uids
        return is_an_earlier_part or (self._last is not None and self._last.placement is placement)

    def _item_for(self, barcode: str) -> Item:
        """A set that was left half done carries on. Anything else starts afresh."""
        earlier = self._items.get(barcode)
        if earlier and 0 < len(earlier.uids) < earlier.parts and not earlier.converted:
            earlier.given_up, self._parts = False, earlier.parts
            return earlier
        uids = (earlier.uids or earlier.earlier_uids) if earlier else ()
        return Item(barcode, self._parts, earlier_uids=uids)

    def _convert(self, placement: Placement, data: TagData) -> None:
        item = self._items.get(data.item_id)
        if item is None or not item.converted:
            parts = 1 if data.is_only_tag else data.parts or 1
            self._look_up(item := Item(data.item_id, parts, converted=True), may_be_card=False)
        order = replace(self._context.tag_order, securing=Securing.NEVER)
        self._write(_Attempt(item, order, placement, placement.sightings))

    def _attempt(self, item: Item, placement: Placement, *, overwrite: bool = False) -> _Attempt:
        order = replace(
            self._context.tag_order,
            item_id=item.barcode,
            overwrite=overwrite,
            securing=Securing.UNLESS_LENT,
        )
        if item.parts > 1:
            order = replace(order, part=len(item.uids) + 1, parts=item.parts)
        return _Attempt(item, order, placement, placement.sightings)

    def _write(self, attempt: _Attempt) -> None:
        if self._kiosk.pad is None:
            return
        if not self._has_written:
            self._session.note_soon(Deed.START_TAGGING, attempt.order.model)
        self._on_activity()
        self._session.told, self._last = None, attempt
        # Once it names an item, the next patron must not find it waiting to be borrowed.
        self.is_writing = self._has_written = attempt.placement.spent = True
        order, uid = attempt.order, attempt.uid
        then = partial(self._written, attempt)
        self._jobs.send(self._kiosk.pad, lambda pad: pad.write_tag(order, uid), then, awaited=False)

    def _written(self, attempt: _Attempt, result: TagResult | Failure) -> None:
        self.is_writing, item = False, attempt.item
        if not isinstance(result, TagResult):
            result = TagResult(Tagged.NO_TAG)
        if result.outcome is Tagged.SEVERAL_TAGS:
            self._last, self._crowded_until = None, self._now() + _CROWDED_SECONDS
            if attempt.uid in self._unfinished:
                self._unfinished[attempt.uid] = attempt._replace(sightings=0)
            return
        if result.outcome in _QUESTIONS and item is self._scanned:
            self._last, other = None, result.before.item_id if result.before else ""
            self._ask(_Question(_QUESTIONS[result.outcome], attempt.placement, other))
            return
        if result.before and attempt.order.overwrite and result.outcome.is_done:
            self._items.forget_tag(result.before.item_id, attempt.uid)
        item.note(result)
        self._items.put_last(item)
        self._unfinished.pop(attempt.uid, None)
        if result.outcome in (Tagged.INTERRUPTED, Tagged.NO_TAG):
            self._unfinished[attempt.uid] = attempt._replace(order=result.retry or attempt.order)
        if item.has_failed:
            self._fail(item)
        else:
            self._succeed(attempt)

    def _fail(self, item: Item) -> None:
        if self._scanned is item:
            self._scanned, self._parts = None, 1
        self._give_up()  # A barcode that was scanned meanwhile, too.
        self._feedback.play(Sound.REFUSED)

    def _succeed(self, attempt: _Attempt) -> None:
        item, part = attempt.item, attempt.order.part or 1
        self._unfinished = {
            uid: cut
            for uid, cut in self._unfinished.items()
            if cut.item.converted or (cut.item.key, cut.order.part or 1) != (item.key, part)
        }
        if not item.converted and self._scanned in (None, item):
            if item.is_complete:
                self._scanned, self._parts = None, 1
            else:
                self._wait_for_a_tag(item)
        elif not (item.converted or item.is_complete):
            item.given_up = True  # The next item has been scanned already.
        sound = Sound.ATTENTION if item.has_warning or item.given_up else Sound.GOOD
        self._feedback.play(sound)

    def _ask(self, question: _Question) -> None:
        self._question, self._lapses_at = question, self._now() + _SET_OR_QUESTION_SECONDS
        self._feedback.play(Sound.ATTENTION)

    def _wait_for_a_tag(self, item: Item) -> None:
        seconds = _SET_OR_QUESTION_SECONDS if item.parts > 1 else _SCAN_SECONDS
        self._scanned, self._lapses_at, self._parts = item, self._now() + seconds, item.parts

    def _give_up(self, *, with_sound: bool = False) -> None:
        """Drops the barcode that is waiting, and lists it as not tagged."""
        item, self._scanned, self._question = self._scanned, None, None
        if item is None:
            return
        is_being_written = self.is_writing and self._last is not None and self._last.item is item
        if item.uids or is_being_written:
            self._parts = 1
        if is_being_written or (item.earlier_uids and not item.uids):
            return
        item.given_up = True
        self._items.put_last(item)
        if with_sound:
            self._feedback.play(Sound.ATTENTION)

    def _look_up(self, item: Item, *, may_be_card: bool) -> None:
        job = partial(look_up, barcode=item.barcode, may_be_card=may_be_card)
        self._jobs.send(self._context.service, job, partial(self._looked_up, item), awaited=False)

    def _looked_up(self, item: Item, answer: tuple[Listing, str] | Failure) -> None:
        item.listing, item.title = answer if isinstance(answer, tuple) else (Listing.UNCHECKED, "")
        if item.listing is Listing.CARD:
            if item is self._scanned:
                self._scanned = self._question = None
            self._session.tell(StaffMessage.CARD_NOT_ITEM)
            self._feedback.play(Sound.REFUSED)
        elif item.has_warning and not item.has_failed and item.listing is not Listing.UNCHECKED:
            self._feedback.play(Sound.ATTENTION)
