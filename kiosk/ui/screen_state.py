"""A view, as the plain values that the QML binds to."""

from dataclasses import replace
from typing import Any

from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.service_state import Closure
from kiosk.circulation.model.view import (
    Notice,
    OnPad,
    Row,
    RowState,
    Screen,
    Tally,
    Transaction,
    View,
)
from kiosk.staff.view import Page, StaffView
from kiosk.ui.account_state import account_state, button_state, may_pay_here
from kiosk.wording import Formats, describe_row, totals
from kiosk.wording.advice import (
    block_text,
    closure_text,
    device_warnings,
    notice_text,
    receipt_news,
)
from kiosk.wording.hours import reopening_text
from kiosk.wording.info_cards import InfoCard
from kiosk.wording.rows import Tone
from kiosk.wording.speech import card_aloud, row_aloud
from kiosk.wording.staff.messages import menu, told_text, told_tone

_TRANSACTIONS = {
    Screen.BORROW: Transaction.LOAN,
    Screen.RETURN: Transaction.RETURN,
    Screen.ACCOUNT: Transaction.RENEWAL,
}
_HANDED_IN = (Transaction.LOAN, Transaction.RETURN)
_NOTICE_TONES: dict[Notice | None, Tone] = {
    Notice.ALL_RENEWED: Tone.GOOD,
    Notice.STAFF_CALLED: Tone.GOOD,
    Notice.ALREADY_SCANNED: Tone.PLAIN,
    Notice.OWN_CARD: Tone.PLAIN,
    Notice.NO_CARD_NEEDED: Tone.PLAIN,
    Notice.WRONG_PIN: Tone.REFUSED,
    Notice.UNKNOWN_CARD: Tone.REFUSED,
    Notice.LOST_CARD: Tone.REFUSED,
    Notice.CARD_PAUSED: Tone.REFUSED,
}


def screen_state(view: View, formats: Formats) -> dict[str, Any]:
    """The values that the QML reads as `view`.

    Every key is always there, so that no binding meets a gap as one screen gives way.
    """
    return {
        "screen": "menu" if view.preferences.menu else view.screen.value,
        "libraryName": view.library_name or "",
        "closure": closure_text(view.closure) if view.closure else "",
        "closed": view.closed is not None,
        # The hours do not open a kiosk that staff have closed.
        "reopening": ""
        if view.closure is Closure.BY_STAFF
        else reopening_text(view.closed, formats),
        "returnsOnly": view.returns_only,
        "announcement": view.announcement,
        "offline": view.offline and view.closure is None,
        "scannerConnected": not view.devices.is_down(Device.SCANNER),
        "hasPad": view.devices.works(Device.PAD),
        "oneAtATime": view.one_tag_at_a_time and view.devices.works(Device.PAD),
        "hasStrip": view.devices.works(Device.STRIP),
        "hasCardReader": view.devices.works(Device.CARD_READER),
        "canPrint": view.devices.can_print,
        "itemsWaiting": view.on_pad is OnPad.NEW,
        "deviceWarnings": " ".join(device_warnings(view)),
        "offersBorrow": Screen.BORROW in view.offered,
        "offersReturn": Screen.RETURN in view.offered,
        "offersAccount": Screen.ACCOUNT in view.offered,
        "notice": notice_text(view.notice) if view.notice else "",
        "noticeTone": _NOTICE_TONES.get(view.notice, Tone.ATTENTION).value,
        "waiting": view.waiting,
        "finishing": view.finishing,
        "warning": view.seconds_left is not None and view.preferences.menu is None,
        "secondsLeft": view.seconds_left or 0,
        "scanWaiting": view.scan_waiting,
        "typedCard": view.entry.typed_card,
        "cardEnding": view.entry.card_ending,
        "mayTypeBarcode": view.may_type_barcode,
        "typedBarcode": view.typed_barcode,
        "renewalsStopped": view.renewals_stopped,
        "listSummary": totals.list_summary(view.rows),
        "listNeedsAttention": any(row.needs_attention for row in view.rows),
        "pinLength": view.entry.pin_length,
        "mayRenew": view.may_renew,
        "mayRenewAll": view.may_renew_all,
        "receipt": view.receipt.value,
        "receiptNews": receipt_news(view.receipt),
        "visit": view.visit,
        "mayCallStaff": view.may_call_staff,
        "staffCalled": view.notice is Notice.STAFF_CALLED,
        "showsReceipt": view.shows_receipt,
        **account_state(view, formats),
        **_patron(view, formats),
        **_counts(view),
    }


def _patron(view: View, formats: Formats) -> dict[str, str]:
    patron = view.patron
    if patron is None:
        return dict.fromkeys(("firstName", "balance", "block", "patronMessage"), "")
    return {
        "firstName": patron.first_name or "",
        "balance": totals.balance_text(patron.balance, formats),
        "block": block_text(patron.block, may_pay=may_pay_here(view)) if patron.block else "",
        "patronMessage": " ".join(patron.messages) if formats.server_messages else "",
    }


def _counts(view: View) -> dict[str, Any]:
    """The counts for the list on the screen, or for the whole visit once it is finished."""
    transaction = _TRANSACTIONS.get(view.screen)
    tally = view.tallies.get(transaction, Tally()) if transaction else Tally()
    tallies = {transaction: tally} if transaction else {} if view.page else view.tallies
    count = len(view.rows) if view.screen is Screen.ACCOUNT else tally.done
    return {
        "count": count,
        "underCount": totals.under_count(transaction, count) if transaction else "",
        "achievements": totals.achievements(tallies),
        "shortfalls": totals.shortfalls(tallies),
        "inDoubt": any(tally.unknown for tally in tallies.values()),
        "securityTrouble": view.security_trouble,
        "leaveWithStaff": any(
            tally.failed > tally.already_theirs
            for kind, tally in tallies.items()
            if kind in _HANDED_IN
        ),
    }


def row_state(
    row: Row, formats: Formats, *, speaks_private: bool, may_pay: bool = False
) -> dict[str, Any]:
    shown = row if formats.server_messages else replace(row, messages=())
    words = describe_row(shown, formats, may_pay=may_pay)
    return {
        **_texts(words),
        "spoken": row_aloud(words, speaks_private=speaks_private),
        "key": row.key,
        "renewable": row.renewable,
        "reservable": row.reservable,
        "needsStaff": row.failed and row.state is not RowState.FEE_ASKED,
        "blocked": row.refused_for_a_block,
        "slip": row.slip.value,
    }


def staff_state(staff: StaffView | None) -> dict[str, Any]:
    """What staff mode adds to the view, and what it takes over while it is in front."""
    if staff is None:
        return {"staffName": "", "staffPage": "", "staffMenu": [], "staffInVisit": False}
    told, detail = staff.told or (None, "")
    typing = "staffPin" if staff.page is Page.PIN else "staffEntry"
    return {
        "screen": typing if staff.typing else "tagging" if staff.tagging else "staff",
        "staffName": staff.name or "",
        "staffPage": staff.page.value,
        "staffMenu": [{"page": page.value, "text": text} for page, text in menu(staff)],
        "staffInVisit": staff.visit is not None,
        "notice": f"{told_text(told)} {detail}".strip() if told else "",
        "noticeTone": told_tone(told).value,
        "waiting": staff.waiting,
        "warning": False,
        "typedCard": staff.typed,
        "pinLength": staff.pin_length,
        "firstName": "",
    }


def card_state(card: InfoCard, *, speaks_private: bool) -> dict[str, Any]:
    buttons = [*map(button_state, card.buttons)]
    spoken, bars = card_aloud(card, speaks_private=speaks_private), [*map(vars, card.bars)]
    return {**_texts(card), "spoken": spoken, "buttons": buttons, "bars": bars}


def _texts(words: object) -> dict[str, str]:
    return {name: str(value) for name, value in vars(words).items() if isinstance(value, str)}
