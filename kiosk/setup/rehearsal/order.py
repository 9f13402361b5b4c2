"""Compares the order of a server's answers with what the profile says of it."""

from kiosk.setup.findings import Evidence, Finding, Grade
from kiosk.setup.rehearsal.records import Subjects
from kiosk.setup.rehearsal.verdicts import did_not_work, not_tried
from sip_client import ClientSettings, SipError
from sip_client.ordering import PAIRS, Order, try_order

ORDER = "in order"
_SETTING = "ils.quirks.answers_in_order"


def check_order(connection: ClientSettings, test: Subjects) -> Finding:
    if connection.transport == "http":
        detail = "not needed: over HTTP, the kiosk never relies on the order of answers"
        return Finding(ORDER, Grade.OK, detail, evidence=Evidence.NOT_TRIED)
    claimed = connection.profile.answers_in_order
    unsure = f"Set {_SETTING} = false, unless the system's maker confirms it" if claimed else None
    try:
        order = try_order(connection, test.card, pin=test.pin)
    except SipError as error:
        return not_tried(ORDER, str(error), "Rehearse again")
    if order is Order.UNANSWERED:
        return not_tried(ORDER, "the server did not answer two requests sent together", unsure)
    if order is Order.OVERTAKEN:
        detail = "a status was answered before the look-up that was sent ahead of it"
        if not claimed:
            return did_not_work(ORDER, f"{detail}. Leave {_SETTING} off", None)
        fix = f"Set {_SETTING} = false, or the kiosk may give up a change that is still under way"
        return did_not_work(ORDER, detail, fix)
    detail = (
        f"tried: {PAIRS} pairs of look-ups were answered in order. That suggests that a slow "
        "change would be too, but does not prove it. "
    )
    if claimed:
        detail += f"It agrees with {_SETTING}"
    else:
        detail += f"Turn {_SETTING} on only if the system's maker confirms it"
    return Finding(ORDER, Grade.OK, detail, evidence=Evidence.SUGGESTED)
