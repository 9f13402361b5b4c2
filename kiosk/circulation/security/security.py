"""Security follows the record: only a result from the library can start a change of it."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from kiosk.circulation.bench import key_of
from kiosk.circulation.errands import Errands, Failure
from kiosk.circulation.library import Undoing, Unfinished
from kiosk.circulation.locks import Locking, StripLocking, TagLocking
from kiosk.circulation.surroundings import Surroundings
from kiosk.circulation.view import ASKING_FOR_THE_ITEM, Lock
from sip_client import CheckinResult, LoanResult

# Audio tape, video tape, diskette, and books that come with one.
_MAGNETIC_MEDIA = ("004", "005", "007", "008", "010")


@dataclass(frozen=True, kw_only=True, repr=False)
class Transacted:
    key: str
    item: str
    result: LoanResult | CheckinResult
    borrower: str | None
    overridden: bool
    show: Callable[[Lock | None], None]


@dataclass(repr=False)
class _Change:
    cause: Transacted
    lockings: list[Locking]
    state: Lock | None = None
    overtaken: bool = False
    """The item has since been handed in again, so this is no longer its last transaction."""
    suspended: bool = False


class Security:
    def __init__(self, surroundings: Surroundings, errands: Errands) -> None:
        self._surroundings = surroundings
        self._errands = errands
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
        """How often the item has been handed in during this visit."""
        return self._turns[key]

    def abandon(self, key: str) -> None:
        """Its provisional loan has been refused after all, so it is not to be unlocked."""
        change = self._changes.get(key)
        if change and isinstance(change.cause.result, LoanResult):
            del self._changes[key]

    def suspend(self, key: str) -> None:
        """The item has been handed in again. While its loan may be over, nothing unlocks it."""
        self._turns[key] += 1
        if change := self._changes.get(key):
            change.overtaken = True
            change.suspended = isinstance(change.cause.result, LoanResult)

    def resume(self, key: str) -> None:
        if change := self._changes.get(key):
            change.suspended = False

    def follow(self, cause: Transacted) -> None:
        result = cause.result
        wanted = result.unlock if isinstance(result, LoanResult) else result.secure
        if not (result.ok or wanted):
            return
        earlier = self._changes.pop(cause.key, None)
        if earlier and earlier.state not in (Lock.VERIFIED, Lock.PULSED):
            earlier.cause.show(None)  # The item has since gone the other way.
        if isinstance(result, LoanResult) and not wanted:
            if (self._surroundings.pad or self._surroundings.strip) and not result.renewed:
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
        """Call this after anything has happened."""
        for change in self._changes.values():
            if change.suspended:
                continue
            states = [locking.advance() for locking in change.lockings]
            state = min(states, key=list(Lock).index)
            if state is not change.state:
                change.state = state
                change.cause.show(state)

    def give_up(self) -> None:
        """For the items that are not coming back. It is carried out even if the visit ends."""
        for key, change in list(self._changes.items()):
            if self._is_unfinished(change):
                del self._changes[key]
                change.cause.show(Lock.GIVEN_UP)
                self._report(change)

    def _report(self, change: _Change) -> None:
        unfinished = _unfinished(change)
        self._errands.send(
            self._surroundings.library,
            lambda library: library.give_up(unfinished),
            partial(_given_up, change),
            come_what_may=True,
        )

    def _is_unfinished(self, change: _Change) -> bool:
        if change.state is Lock.DEVICE_DOWN:
            # Otherwise the library has chosen to carry on, and staff can see the device.
            is_loan = isinstance(change.cause.result, LoanResult)
            return is_loan and not self._surroundings.rules.lend_without_security
        return change.state in (*ASKING_FOR_THE_ITEM, Lock.FAILED, Lock.CHANGING)

    def _lockings(self, cause: Transacted) -> Iterator[Locking]:
        surroundings, errands, key = self._surroundings, self._errands, cause.key
        secure = isinstance(cause.result, CheckinResult)
        if pad := surroundings.pad:
            has_tags = key in self._tagged or surroundings.rules.every_item_tagged
            yield TagLocking(
                surroundings,
                errands,
                pad,
                key,
                secure=secure,
                has_tags=has_tags,
                whole_set=not cause.overridden,
            )
        if (unit := surroundings.strip) and (surroundings.rules.resensitizes or not secure):
            magnetic = _is_magnetic(cause.result)
            yield StripLocking(surroundings, errands, unit, key, secure=secure, magnetic=magnetic)


def _is_magnetic(result: LoanResult | CheckinResult) -> bool | None:
    return True if result.media_type in _MAGNETIC_MEDIA else result.magnetic


def _unfinished(change: _Change) -> Unfinished:
    cause, result = change.cause, change.cause.result
    # Undoing the loan of an item that may be unlocked would let it leave with no loan at all.
    untouched = not any(locking.touched for locking in change.lockings)
    # Without its reply, or after a renewal, the loan may be older than this visit.
    new = result.reply is not None and not (isinstance(result, LoanResult) and result.renewed)
    return Unfinished(
        item=cause.item,
        borrower=cause.borrower,
        reference=result.reference,
        may_undo=untouched and new and not change.overtaken,
    )


def _given_up(change: _Change, undoing: Undoing | Failure) -> None:
    after: dict[object, Lock] = {Undoing.DONE: Lock.UNDONE, Undoing.UNKNOWN: Lock.PERHAPS_UNDONE}
    change.cause.show(after.get(undoing, Lock.GIVEN_UP))
