"""The items that someone brings back, and where each is to go."""

from dataclasses import replace
from functools import partial
from typing import cast

from kiosk.circulation.errands import Failure
from kiosk.circulation.handed_list import HandedList
from kiosk.circulation.library import ProvisionalReturn
from kiosk.circulation.privacy import remarks_for_patrons
from kiosk.circulation.row_list import after_failure
from kiosk.circulation.surroundings import Receipt
from kiosk.circulation.view import Notice, Printing, Route, Row, RowState, Transaction
from sip_client import Alert, CheckinResult, Outcome

_ROUTES = {
    Alert.HOLD_HERE: Route.HOLD,
    Alert.HOLD_ELSEWHERE: Route.TRANSFER,
    Alert.INTERLIBRARY_LOAN: Route.TRANSFER,
    Alert.TRANSFER: Route.TRANSFER,
}


class Returning(HandedList):
    transaction = Transaction.RETURN

    def print_slip(self, key: str) -> None:
        row = self._rows.get(key)
        if row is None or row.slip is not Printing.OFFERED:
            return
        self._set_slip(key, Printing.BUSY)
        slip = Receipt(library_name=self._surroundings.library_name, rows=(row,))
        self._errands.use_printer(lambda p: p.print_slip(slip), partial(self._slip_printed, key))

    def _send(self, row: Row) -> None:
        asked = self._pending(row)
        self._ask(
            row,
            self._outcomes.counting(lambda library: library.take_back(asked)),
            partial(self._received, replace(self._rows[row.key], may_be_card=False)),
        )

    def _hear(self, row: Row, news: Outcome | Failure) -> None:
        self._received(row, cast("CheckinResult | Failure", news))

    def _received(self, row: Row, reply: CheckinResult | Failure) -> None:
        if not isinstance(reply, CheckinResult):
            self._conclude(after_failure(row, reply))
            return
        route = route_of(reply)
        # Koha raises the alert on every refusal, which leaves nothing to route.
        alert = reply.alert is not None and (reply.ok or route is not Route.DESK)
        self._conclude(
            replace(
                row,
                state=RowState.DONE if reply.ok else RowState.REFUSED,
                title=reply.title,
                reason=reply.reason,
                messages=remarks_for_patrons(reply),
                print_lines=reply.print_lines,
                provisional=isinstance(reply, ProvisionalReturn),
                sequence=reply.sequence,
                route=route,
                alert=alert,
                destination=reply.destination,
                sort_bin=reply.sort_bin,
                call_number=reply.call_number,
            ),
            reply,
        )
        slips = self._surroundings.rules.slips
        if alert and slips != "never" and self._surroundings.devices.can_print:
            self._set_slip(row.key, Printing.OFFERED)
            if slips == "always":
                self.print_slip(row.key)

    def _slip_printed(self, key: str, printing: Printing) -> None:
        self._set_slip(key, printing if printing is Printing.DONE else Printing.OFFERED)
        if printing is not Printing.DONE:
            self._feedback.say(Notice.SLIP_FAILED)

    def _set_slip(self, key: str, slip: Printing) -> None:
        self._rows[key] = replace(self._rows[key], slip=slip)


def route_of(reply: CheckinResult) -> Route:
    """An alert counts on a refusal too: Koha traps a hold on an item that was not on loan."""
    if isinstance(reply, ProvisionalReturn):
        return Route.STAFF_BIN  # Or it could be lent again before its return is on record.
    if reply.alert in _ROUTES:
        return _ROUTES[reply.alert]
    if reply.ok and (reply.alert is None or (reply.alert is Alert.OTHER and reply.sort_bin)):
        return Route.BIN
    return Route.DESK
