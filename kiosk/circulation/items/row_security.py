"""Has an item unlocked or secured when its row has a result, and shows on the row how that goes."""

from functools import partial

from kiosk.circulation.items.rows import ListContext, Rows
from kiosk.circulation.model.copying import replace
from kiosk.circulation.model.view import Lock, Row, RowState
from kiosk.circulation.ports.library import Library, UnchangedSecurity
from kiosk.circulation.security.security import ItemResult
from sip_client import CheckinResult, LoanResult

_STATES = {Lock.UNDONE: RowState.UNDONE, Lock.PERHAPS_UNDONE: RowState.UNKNOWN}


class RowSecurity:
    """Joins one list's rows to the visit's `Security`.

    It also knows which items the patron is seen to have finished with. The rest go to staff.
    """

    def __init__(self, context: ListContext, rows: Rows) -> None:
        self._kiosk = context.kiosk
        self._security = context.security
        self._rows = rows
        self._turns: dict[str, int] = {}
        self._unseen: set[str] = set()
        """Settled late, with no sign since that the patron is still here."""

    @property
    def is_fitted(self) -> bool:
        """Whether the kiosk has a pad or a strip unit."""
        return bool(self._kiosk.pad or self._kiosk.strip)

    def claimed(self) -> list[str]:
        """The items that this visit has finished with."""
        on_pad = self._kiosk.pad_state.items
        return [
            row.item or ""
            for row in self._rows.all()
            if row.state is RowState.DONE
            and (
                row.key not in self._unseen or (row.lock is Lock.VERIFIED and row.key not in on_pad)
            )
        ]

    def note_seen(self) -> None:
        """Notes that the patron has done something while this list is on the screen."""
        rows = self._rows.by_key
        self._unseen = {key for key in self._unseen if rows[key].lock is Lock.GIVEN_UP}

    def note_settled_late(self, key: str) -> None:
        self._unseen.add(key)

    def note_sent(self, key: str) -> None:
        """Leaves the item's security alone until the new request has its result."""
        self._security.suspend(key)
        self._turns[key] = self._security.turn_of(key)
        self._unseen.discard(key)

    def follow(self, row: Row, result: LoanResult | CheckinResult, borrower: str | None) -> None:
        """Starts to unlock or secure the item, if the result calls for that."""
        if row.key in self._unseen and self._turns[row.key] != self._security.turn_of(row.key):
            # It has been presented the other way since, so this is not its last transaction.
            if result.ok and self.is_fitted and row.key not in self._rows.reopened:
                self._show(row.key, Lock.GIVEN_UP)
            return
        self._security.follow(
            ItemResult(
                key=row.key,
                item=row.item or "",
                result=result,
                borrower=borrower,
                overridden=row.key in self._rows.authorities,
                show=partial(self._show, row.key),
            )
        )

    def report_too_late(
        self, item: str, library: Library, result: LoanResult | CheckinResult
    ) -> None:
        """Tells staff of a result that came after the visit. It runs on the library's thread."""
        if result.ok and self.is_fitted:
            library.give_up(
                UnchangedSecurity(item=item, borrower=None, reference=None, may_undo=False)
            )

    def _show(self, key: str, lock: Lock | None) -> None:
        before = self._rows.by_key[key]
        if before.state is RowState.PENDING:
            return  # The item has been presented again, and has a new row.
        state = _STATES.get(lock, before.state) if lock else before.state
        self._rows.put(row := replace(before, lock=lock, state=state))
        if lock in (Lock.VERIFIED, Lock.PULSED) and key not in self._unseen:
            item = before.item or ""
            self._kiosk.library.submit(lambda library: library.claim(item))
        if before.lock and lock:
            self._rows.play_sound(row)
