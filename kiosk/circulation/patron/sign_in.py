"""Checks a patron's card and PIN.

Most servers lend without checking the PIN, so the kiosk must: only this module makes a `Session`.
"""

import logging
from collections.abc import Callable
from functools import partial

from drivers.scanner import Barcode, BarcodeKind
from drivers.scanner.barcodes import LONGEST_BARCODE
from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.model.events import Action, Handlers
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.privacy import card_ending
from kiosk.circulation.model.view import Entry, Notice, Sound
from kiosk.circulation.patron.pin_guard import PinGuard
from kiosk.circulation.patron.session import Session, numbers_of
from kiosk.circulation.ports.library import OfflinePatron
from sip_client import InvalidValue, Item, Patron, Reason

log = logging.getLogger(__name__)


class SignIn:
    """Runs the card and PIN screens, and gives `on_verdict` a session, or None for a refusal."""

    def __init__(
        self,
        kiosk: KioskContext,
        guard: PinGuard,
        jobs: Jobs,
        feedback: Feedback,
        on_verdict: Callable[[Session | None], None],
    ) -> None:
        self._kiosk = kiosk
        self._rules = kiosk.rules
        self._guard = guard
        self._jobs = jobs
        self._feedback = feedback
        self._on_verdict = on_verdict
        self._card: str | None = None
        self._typed_card = ""
        self._pin = ""
        self._pin_wanted = True
        self._attempt: object | None = None

    @property
    def asks_for_pin(self) -> bool:
        return self._card is not None and self._pin_wanted

    @property
    def checking(self) -> bool:
        return self._attempt is not None

    def entry(self) -> Entry:
        return Entry(
            typed_card="" if self.asks_for_pin else self._typed_card,
            card_ending=card_ending(self._card or ""),
            pin_length=len(self._pin),
        )

    def reset(self) -> None:
        self._card = self._attempt = None
        self._typed_card = self._pin = ""

    def scan_card(self, barcode: Barcode) -> None:
        earlier = self._card
        self._present(barcode.value)
        if barcode.kind is BarcodeKind.EITHER and earlier not in (None, barcode.value):
            # The next patron's card, or this one's first item? Only the library system knows.
            self._jobs.ask_library(
                lambda library: library.item(barcode.value),
                partial(self._go_back_if_item, earlier, barcode.value),
                awaited=False,
            )

    def handlers(self, key: str) -> Handlers:
        return {
            Action.KEY: lambda: self._edit(lambda text: (text + key)[:LONGEST_BARCODE]),
            Action.ERASE: lambda: self._edit(lambda text: text[:-1]),
            Action.SUBMIT: self._submit,
        }

    def _submit(self) -> None:
        if self.checking:
            return
        if self._card is None:
            self._submit_card()
        elif self._guard.is_paused(self._card):
            self._refuse(Notice.CARD_PAUSED)
        elif self._pin:
            self._check(self._card, self._pin)

    def _go_back_if_item(self, earlier: str | None, scanned: str, reply: Item | Failure) -> None:
        if isinstance(reply, Item) and reply.known and self._card == scanned and not self.checking:
            self._card = earlier
            self._feedback.say(Notice.PIN_FIRST)

    def _present(self, card: str) -> None:
        if card == self._card:
            return
        self._card, self._pin, self._attempt = card, "", None
        self._pin_wanted = False
        if self._guard.is_paused(card):
            self._refuse(Notice.CARD_PAUSED)
        elif not self._rules.pin_required:
            self._check(card, None)
        elif self._kiosk.service.offline:
            self._attempt = object()
            self._jobs.ask_library(
                lambda library: library.takes_without_pin(card),
                partial(self._skip_pin_if_allowed, self._attempt, card),
            )
        else:
            self._pin_wanted = True

    def _skip_pin_if_allowed(self, attempt: object, card: str, allowed: bool | Failure) -> None:
        if attempt is self._attempt and allowed is True:
            self._check(card, None)
        elif attempt is self._attempt:
            self._attempt, self._pin_wanted = None, True
            self._on_verdict(None)

    def _edit(self, change: Callable[[str], str]) -> None:
        if self.checking:
            return
        if self.asks_for_pin:
            self._pin = change(self._pin)
        else:
            self._typed_card = change(self._typed_card)

    def _submit_card(self) -> None:
        typed = self._typed_card.strip()
        barcode = self._rules.barcodes.read_typed(typed)
        if barcode.kind in (BarcodeKind.CARD, BarcodeKind.EITHER):
            self._present(barcode.value)
        elif self._rules.user_names and any(map(str.isalpha, typed)):
            self._present(typed)
        else:
            self._feedback.say(Notice.NOT_A_CARD_NUMBER)

    def _check(self, card: str, pin: str | None) -> None:
        self._attempt = object()
        if pin is not None:
            self._guard.note_try(card)
        self._jobs.ask_library(
            lambda library: library.patron(card, pin),
            partial(self._checked, self._attempt, card, pin),
        )

    def _checked(
        self, attempt: object, card: str, pin: str | None, reply: Patron | Failure
    ) -> None:
        if isinstance(reply, Patron) and reply.known and reply.pin_confirmed is False:
            self._guard.share_tries(*numbers_of(card, reply))
        elif pin is not None:
            self._guard.take_back_try(card)
        if attempt is not self._attempt:
            return  # Another card has been presented since.
        self._attempt, self._pin = None, ""
        session = self._session_or_refusal(card, pin, reply)
        if session is not None:
            self._guard.note_right_pin(*session.card_numbers)
            self.reset()
        self._on_verdict(session)

    def _session_or_refusal(
        self, card: str, pin: str | None, reply: Patron | Failure
    ) -> Session | None:
        if isinstance(reply, InvalidValue):
            self._refuse(Notice.UNKNOWN_CARD)
        elif not isinstance(reply, Patron):
            self._refuse(Notice.UNAVAILABLE, keep_card=self._pin_wanted)
        elif reply.known is False:
            offline = isinstance(reply, OfflinePatron)
            self._refuse(Notice.UNKNOWN_OFFLINE if offline else Notice.UNKNOWN_CARD)
        elif isinstance(reply, OfflinePatron) and reply.stranger:
            # An unknown card offline needs no PIN, if the library allows that.
            return self._admit(card, None, reply)
        elif self._guard.is_paused(*numbers_of(card, reply)):
            self._refuse(Notice.CARD_PAUSED)
        elif reply.pin_confirmed is False:
            self._refuse(Notice.WRONG_PIN, keep_card=True)
        elif not reply.admitted(pin_required=self._rules.pin_required):
            log.warning("The server gave no verdict on a card or its PIN: is it set to check them?")
            self._refuse(Notice.PIN_NOT_CHECKED)
        elif reply.block is Reason.CARD_LOST and pin is None:
            self._refuse(Notice.LOST_CARD)  # Nothing shows that this is its owner.
        elif reply.perhaps_lost and pin is None:
            self._refuse(Notice.PIN_NOT_CHECKED)
        else:
            return self._admit(card, pin, reply)
        return None

    def _admit(self, card: str, pin: str | None, patron: Patron) -> Session:
        rules = self._rules
        return Session(
            card, pin, patron, uses_servers_card=rules.uses_servers_card, currency=rules.currency
        )

    def _refuse(self, notice: Notice, *, keep_card: bool = False) -> None:
        self._feedback.say(notice, Sound.REFUSED)
        if not keep_card:
            self._card = None
