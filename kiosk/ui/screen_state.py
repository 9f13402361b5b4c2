"""A view, as the plain values that the QML binds to."""

from typing import Any

from kiosk.circulation.view import Notice, Screen, Tally, Transaction, View
from kiosk.wording import Formats, Tone, totals
from kiosk.wording.advice import block_text, notice_text

_TRANSACTIONS = {
    Screen.BORROW: Transaction.LOAN,
    Screen.RETURN: Transaction.RETURN,
    Screen.ACCOUNT: Transaction.RENEWAL,
}
_NOTICE_TONES: dict[Notice | None, Tone] = {
    Notice.ALL_RENEWED: Tone.GOOD,
    Notice.ALREADY_SCANNED: Tone.PLAIN,
    Notice.OWN_CARD: Tone.PLAIN,
    Notice.NO_CARD_NEEDED: Tone.PLAIN,
    Notice.WRONG_PIN: Tone.REFUSED,
    Notice.UNKNOWN_CARD: Tone.REFUSED,
    Notice.LOST_CARD: Tone.REFUSED,
    Notice.CARD_PAUSED: Tone.REFUSED,
}


def screen_state(view: View, formats: Formats) -> dict[str, Any]:
    """Every key is always there, so that no binding meets a gap as one screen gives way."""
    return {
        "screen": view.screen.value,
        "libraryName": view.library_name or "",
        "inService": view.in_service,
        "scannerConnected": view.scanner_connected,
        "offersBorrow": Screen.BORROW in view.offered,
        "offersReturn": Screen.RETURN in view.offered,
        "offersAccount": Screen.ACCOUNT in view.offered,
        "notice": notice_text(view.notice) if view.notice else "",
        "noticeTone": _NOTICE_TONES.get(view.notice, Tone.ATTENTION).value,
        "waiting": view.waiting,
        "finishing": view.finishing,
        "warning": view.seconds_left is not None,
        "secondsLeft": view.seconds_left or 0,
        "scanWaiting": view.scan_waiting,
        "typedCard": view.entry.typed_card,
        "cardEnding": view.entry.card_ending,
        "pinLength": view.entry.pin_length,
        "loansListed": view.loans_listed,
        "mayRenew": view.may_renew,
        "mayRenewAll": view.may_renew_all,
        "receipt": view.receipt.value,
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
        "block": block_text(patron.block) if patron.block else "",
        "patronMessage": " ".join(patron.messages),
    }


def _counts(view: View) -> dict[str, Any]:
    """For the list on the screen, or for the whole visit once it is finished."""
    transaction = _TRANSACTIONS.get(view.screen)
    tally = view.tallies.get(transaction, Tally()) if transaction else Tally()
    tallies = {transaction: tally} if transaction else view.tallies
    count = len(view.rows) if view.screen is Screen.ACCOUNT else tally.done
    return {
        "count": count,
        "underCount": totals.under_count(transaction, count) if transaction else "",
        "achievements": totals.achievements(tallies),
        "shortfalls": totals.shortfalls(tallies),
        "inDoubt": any(tally.unknown for tally in tallies.values()),
        "leaveWithStaff": any(
            tally.failed for kind, tally in tallies.items() if kind is not Transaction.RENEWAL
        ),
    }
