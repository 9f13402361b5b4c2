"""Decides which items to unlock or secure. Only a result from the library starts a change."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.model.view import ASKING_FOR_THE_ITEM, Lock
from kiosk.circulation.pad_state import key_of
from kiosk.circulation.ports.library import UnchangedSecurity, UndoResult
from kiosk.circulation.security.locking import Locking, StripLocking, TagLocking
from sip_client import CheckinResult, LoanResult

# Audio tape, video tape, diskette, and books that come with one.
_MAGNETIC_MEDIA = ("004", "005", "007", "008", "010")
_PRECEDENCE = tuple(Lock)


@dataclass(frozen=True, kw_only=True, repr=False)
class ItemResult:
    """The result of one item's checkout or check-in, which its security is to follow."""

    key: str
    item: str
    result: LoanResult | CheckinResult
    borrower: str | None
    overridden: bool
    show: Callable[[Lock | None], None]
    """Shows the state of the item's security on its row."""


@dataclass(repr=False)
class _Change:
    cause: ItemResult
    lockings: list[Locking]
    state: Lock | None = None
    overtaken: bool = False
    """Whether the item has been presented again since, so this is not its last transaction."""
    suspended: bool = False


class Security:
    """Keeps track of the changes of security in one visit, and reports those that fail."""

    def __init__(self, kiosk: KioskContext, jobs: Jobs) -> None:
        self._kiosk = kiosk
        self._jobs = jobs
        self._changes: dict[str, _Change] = {}
        self._tagged: set[str] = set()
        self._turns: Counter[str] = Counter()

    @property
    def waits_for_an_item(self) -> bool:
        return any(change.state in ASKING_FOR_THE_ITEM for change in self._changes.values())

    def waits_for(self, item: str) -> bool:
        change = self._changes.get(key_of(item))
        return change is not None and change.state in ASKING_FOR_THE_ITEM

    def note_tagged(self, key: str) -> None:
        self._tagged.add(key)

    def turn_of(self, key: str) -> int:
        """How often the item has been presented during this visit."""
        return self._turns[key]

    def abandon(self, key: str) -> None:
        """Stops unlocking an item, because its offline loan has been refused after all."""
        change = self._changes.get(key)
        if change and isinstance(change.cause.result, LoanResult):
            del self._changes[key]

    def suspend(self, key: str) -> None:
        """Notes that an item is presented again. While its loan may be over, it is not unlocked."""
        self._turns[key] += 1
        if change := self._changes.get(key):
            change.overtaken = True
            change.suspended = isinstance(change.cause.result, LoanResult)

    def resume(self, key: str) -> None:
        if change := self._changes.get(key):
            change.suspended = False

    def follow(self, cause: ItemResult) -> None:
        """Starts to unlock or secure an item, if its result calls for that."""
        result = cause.result
        wanted = result.unlock if isinstance(result, LoanResult) else result.secure
        if not (result.ok or wanted):
            return
        earlier = self._changes.pop(cause.key, None)
        if earlier and earlier.state not in (Lock.VERIFIED, Lock.PULSED):
            earlier.cause.show(None)  # The item has since gone the other way.
        if isinstance(result, LoanResult) and not wanted:
            if (self._kiosk.pad or self._kiosk.strip) and not result.renewed:
                cause.show(Lock.BY_STAFF if _is_magnetic(result) else Lock.KEPT)
        elif wanted and (lockings := list(self._lockings(cause))):
            self._changes[cause.key] = _Change(cause, lockings)
            self.advance()

    def repeat(self, key: str) -> bool:
        """Whether a second scan of the item has anything to try again."""
        change = self._changes.get(key)
        if change is None or change.state in (Lock.VERIFIED, Lock.IF_TAGGED, Lock.BY_STAFF):
            return False
        for locking in change.lockings:
            locking.repeat()
        return True

    def advance(self) -> None:
        """Takes every change as far as it can go now. Call it after each event."""
        for change in self._changes.values():
            if change.suspended:
                continue
            states = [locking.advance() for locking in change.lockings]
            state = min(states, key=_PRECEDENCE.index)
            if state is not change.state:
                change.state = state
                change.cause.show(state)

    def give_up(self) -> None:
        """Reports each unfinished change to the library service, even if the visit then ends."""
        for key, change in list(self._changes.items()):
            if self._is_unfinished(change):
                del self._changes[key]
                change.cause.show(Lock.GIVEN_UP)
                self._report(change)

    def _report(self, change: _Change) -> None:
        unfinished = _unfinished(change)
        self._jobs.send(
            self._kiosk.library,
            lambda library: library.give_up(unfinished),
            partial(_given_up, change),
            come_what_may=True,
        )

    def _is_unfinished(self, change: _Change) -> bool:
        if change.state is Lock.DEVICE_DOWN:
            # Otherwise the library has chosen to carry on, and staff can see the device.
            is_loan = isinstance(change.cause.result, LoanResult)
            return is_loan and not self._kiosk.rules.lend_without_security
        return change.state in (*ASKING_FOR_THE_ITEM, Lock.FAILED, Lock.CHANGING)

    def _lockings(self, cause: ItemResult) -> Iterator[Locking]:
        kiosk, jobs, key = self._kiosk, self._jobs, cause.key
        secure = isinstance(cause.result, CheckinResult)
        if pad := kiosk.pad:
            has_tags = key in self._tagged or kiosk.rules.every_item_tagged
            yield TagLocking(
                kiosk,
                jobs,
                pad,
                key,
                secure=secure,
                has_tags=has_tags,
                whole_set=not cause.overridden,
            )
        if (unit := kiosk.strip) and (kiosk.rules.resensitizes or not secure):
            magnetic = _is_magnetic(cause.result)
            yield StripLocking(kiosk, jobs, unit, key, secure=secure, magnetic=magnetic)


def _is_magnetic(result: LoanResult | CheckinResult) -> bool | None:
    return True if result.media_type in _MAGNETIC_MEDIA else result.magnetic


def _unfinished(change: _Change) -> UnchangedSecurity:
    cause, result = change.cause, change.cause.result
    # Undoing the loan of an item that may be unlocked would let it leave with no loan at all.
    untouched = not any(locking.touched for locking in change.lockings)
    # Without its reply, or after a renewal, the loan may be older than this visit.
    new = result.reply is not None and not (isinstance(result, LoanResult) and result.renewed)
    return UnchangedSecurity(
        item=cause.item,
        borrower=cause.borrower,
        reference=result.reference,
        may_undo=untouched and new and not change.overtaken,
    )


def _given_up(change: _Change, undoing: UndoResult | Failure) -> None:
    after: dict[object, Lock] = {
        UndoResult.DONE: Lock.UNDONE,
        UndoResult.UNKNOWN: Lock.PERHAPS_UNDONE,
    }
    change.cause.show(after.get(undoing, Lock.GIVEN_UP))
