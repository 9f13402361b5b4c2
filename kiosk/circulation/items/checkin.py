"""The list of items that someone returns, and where each is to go."""

from functools import partial

from kiosk.circulation.items.presented_items import PresentedItems
from kiosk.circulation.items.rows import ListContext, Rows, after_failure
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.copying import replace
from kiosk.circulation.model.privacy import remarks_for_patrons
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Notice, Printing, Route, Row, RowState, Tally, Transaction
from kiosk.circulation.pad_state import TaggedItem
from kiosk.circulation.ports.library import ProvisionalReturn, StaffAuthority
from sip_client import Alert, CheckinResult

_ROUTES = {
    Alert.HOLD_HERE: Route.HOLD,
    Alert.HOLD_ELSEWHERE: Route.TRANSFER,
    Alert.INTERLIBRARY_LOAN: Route.TRANSFER,
    Alert.TRANSFER: Route.TRANSFER,
}


class CheckinList:
    """Checks in each item that is presented, and offers a slip for one that must be routed."""

    transaction = Transaction.RETURN

    def __init__(self, context: ListContext) -> None:
        self._context = context
        self._kiosk = context.kiosk
        self._rows = Rows(context, self.transaction)
        self._presented = PresentedItems(context, self._rows, self._check_in)
        self.security = self._presented.security

    @property
    def rows(self) -> tuple[Row, ...]:
        return self._rows.all()

    def tally(self) -> Tally:
        return self._rows.tally()

    def scan(self, item: str, *, may_be_card: bool = False) -> None:
        self._presented.scan(item, may_be_card=may_be_card)

    def put_down(self, item: TaggedItem) -> None:
        self._presented.put_down(item)

    def reopen(self, key: str) -> None:
        self._rows.reopened.add(key)

    def override(self, key: str, authority: StaffAuthority) -> None:
        if row := self._rows.authorise(key, authority):
            self._check_in(row)

    def print_slip(self, key: str) -> None:
        row = self._rows.by_key.get(key)
        if row is None or row.slip is not Printing.OFFERED:
            return
        self._set_slip(key, Printing.BUSY)
        slip = Receipt(library_name=self._kiosk.library_name, rows=(row,))
        self._context.jobs.use_printer(
            lambda printer: printer.print_slip(slip), partial(self._slip_printed, key)
        )

    def _check_in(self, row: Row) -> None:
        request = self._presented.begin_request(row, self._on_reply)
        self._presented.send(row, lambda library: library.take_back(request), self._on_reply)

    def _on_reply(self, row: Row, reply: CheckinResult | Failure) -> None:
        if not isinstance(reply, CheckinResult):
            self._presented.conclude(after_failure(row, reply))
            return
        row = _row_after(row, reply)
        self._presented.conclude(row, reply, reply.borrower)
        slips = self._kiosk.rules.slips
        if row.alert and slips != "never" and self._kiosk.devices.can_print:
            self._set_slip(row.key, Printing.OFFERED)
            if slips == "always":
                self.print_slip(row.key)

    def _slip_printed(self, key: str, printing: Printing) -> None:
        self._set_slip(key, printing if printing is Printing.DONE else Printing.OFFERED)
        if printing is not Printing.DONE:
            self._context.feedback.say(Notice.SLIP_FAILED)

    def _set_slip(self, key: str, slip: Printing) -> None:
        self._rows.put(replace(self._rows.by_key[key], slip=slip))


def _row_after(row: Row, reply: CheckinResult) -> Row:
    route = route_of(reply)
    return replace(
        row,
        state=RowState.DONE if reply.ok else RowState.REFUSED,
        title=reply.title,
        reason=reply.reason,
        messages=remarks_for_patrons(reply),
        print_lines=reply.print_lines,
        provisional=isinstance(reply, ProvisionalReturn),
        sequence=reply.sequence,
        route=route,
        # Koha raises the alert on every refusal, which leaves nothing to route.
        alert=reply.alert is not None and (reply.ok or route is not Route.DESK),
        destination=reply.destination,
        sort_bin=reply.sort_bin,
        call_number=reply.call_number,
    )


def route_of(reply: CheckinResult) -> Route:
    """Where a returned item is to go.

    An alert counts on a refusal too: Koha traps a hold on an item that was not on loan.
    """
    if isinstance(reply, ProvisionalReturn):
        return Route.STAFF_BIN  # Or it could be lent again before its return is on record.
    if reply.alert in _ROUTES:
        return _ROUTES[reply.alert]
    if reply.ok and (reply.alert is None or (reply.alert is Alert.OTHER and reply.sort_bin)):
        return Route.BIN
    return Route.DESK
