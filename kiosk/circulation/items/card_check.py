"""Finds the patrons' cards among scans that no pattern tells from items.

A scan that is shaped like a card, or that the kiosk knows as one, is looked up before it is
sent as an item. Any other is sent at once, and looked up only if it is refused as unknown.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import TypeVar

from drivers.scanner import Barcode, BarcodeKind
from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Jobs
from kiosk.circulation.ports.library import Library
from sip_client import CheckinResult, LoanResult, Reason, SipError

Result = TypeVar("Result", LoanResult, CheckinResult)


class NotThisVisits(SipError):
    """A scan that was a card, or came after one, and so belongs to the next visit."""


class CardCheck:
    """One visit's checks. `on_card` gets the card, and then what was scanned after it."""

    def __init__(
        self,
        kiosk: KioskContext,
        jobs: Jobs,
        on_card: Callable[[list[Barcode]], None],
    ) -> None:
        self._kiosk = kiosk
        self._shapes = kiosk.card_shapes
        self._jobs = jobs
        self._on_card = on_card
        self._unanswered = 0
        self._passed_on: list[Barcode] = []
        # Set on the library's worker, and cleared only while that has none of our jobs.
        self._card: str | None = None

    def learn(self, cards: Iterable[str]) -> None:
        self._shapes.update(map(_shape, cards))

    def ask(self, barcode: str, then: Callable[[bool], None]) -> None:
        """Finds out whether a scan is a card, where it is not going to be sent as an item."""
        self._jobs.ask_library(
            lambda library: _is_card(library, barcode),
            lambda answer: then(answer is True),
            awaited=False,
        )

    def checking(
        self, item: str, job: Callable[[Library], Result], *, may_be_card: bool
    ) -> Callable[[Library], Result]:
        """The job, made to raise `NotThisVisits`. Its outcome must be given to `note_answer`."""
        self._unanswered += 1
        # Where nobody can sign in, no shape is learnt, so any scan may be a card.
        nobody_signs_in = self._kiosk.rules.returns_only or not self._kiosk.is_within_hours
        looks_like_a_card = nobody_signs_in or _shape(item) in self._shapes

        def stop_if_card(library: Library) -> None:
            if _is_card(library, item):
                self._card = item
                raise NotThisVisits("a card was scanned in place of an item")

        def checked(library: Library) -> Result:
            if self._card is not None:
                raise NotThisVisits("it came after another patron's card")
            if not may_be_card:
                return job(library)
            if looks_like_a_card or library.is_card(item, ask_server=False):
                stop_if_card(library)
                return job(library)
            result = job(library)
            if not result.ok and (result.reason is Reason.UNKNOWN_ITEM or not result.title):
                stop_if_card(library)
            return result

        return checked

    def note_answer(self, passed_on: str | None) -> None:
        """Ends one check. `passed_on` is a scan that has turned out not to be this visit's."""
        self._unanswered -= 1
        if passed_on is not None:
            kind = BarcodeKind.CARD if passed_on == self._card else BarcodeKind.EITHER
            self._passed_on.append(Barcode(kind, passed_on))
        if not self._unanswered and self._passed_on:
            scans, self._passed_on, self._card = self._passed_on, [], None
            self._on_card(scans)

    def pass_on(self, card: str) -> None:
        self._on_card([Barcode(BarcodeKind.CARD, card)])


def _shape(barcode: str) -> tuple[int, str]:
    return len(barcode), barcode[:1].casefold()


def _is_card(library: Library, barcode: str) -> bool:
    """Asks the library system. Where a card and an item share a number, it is the item."""
    with suppress(SipError):
        if library.item(barcode).known:
            return False
    return library.is_card(barcode)
