"""Why something did not work, and what to do next."""

from drivers.printer import PrinterState
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.service_state import Closure
from kiosk.circulation.model.view import Notice, OnPad, Printing, Screen, Transaction, View
from kiosk.wording.phrasebook import translate
from kiosk.wording.security import obstacle_text
from sip_client import Reason


def notice_text(notice: Notice) -> str:
    return {
        Notice.MISREAD: translate("Notice", "That barcode did not read well. Please try again."),
        Notice.ISBN: translate(
            "Notice", "That is the publisher’s barcode (the ISBN). Scan the library’s own label."
        ),
        Notice.FOREIGN_BARCODE: translate(
            "Notice", "That is not one of this library’s barcodes. Look for the library’s label."
        ),
        Notice.NOT_A_CARD_NUMBER: translate(
            "Notice", "That is not a library card number. Check it against your card."
        ),
        Notice.NOT_AN_ITEM_NUMBER: translate(
            "Notice", "That is not an item’s number. Check it against the library’s label."
        ),
        Notice.CARD_FIRST: translate(
            "Notice", "That is an item. To borrow it, scan your library card first."
        ),
        Notice.PIN_FIRST: translate("Notice", "Enter your PIN first, then scan your items."),
        Notice.UNKNOWN_CARD: translate(
            "Notice", "We do not recognise that card. Try again, or ask staff."
        ),
        Notice.UNKNOWN_OFFLINE: translate(
            "Notice",
            "While we are offline, this kiosk cannot check that card. Please go to the desk.",
        ),
        Notice.LOST_CARD: block_text(Reason.CARD_LOST),
        Notice.WRONG_PIN: translate("Notice", "That PIN is not right. Please try again."),
        Notice.PIN_NOT_CHECKED: translate(
            "Notice", "We could not confirm who you are. Please ask staff."
        ),
        Notice.CARD_PAUSED: translate(
            "Notice", "Too many wrong PINs. This card is paused here: try later, or ask staff."
        ),
        Notice.OWN_CARD: translate("Notice", "That is your card. You are already signed in."),
        Notice.NO_CARD_NEEDED: translate("Notice", "You need no card to return. Scan your items."),
        Notice.ALREADY_SCANNED: translate("Notice", "That item is already on your list."),
        Notice.NOT_SCANNING_HERE: translate(
            "Notice", "Nothing was done with that item. Go to borrowing or returning to scan it."
        ),
        Notice.NOT_OFFERED: translate("Notice", "That cannot be done here now. Please ask staff."),
        Notice.UNAVAILABLE: translate(
            "Notice", "The library system is not answering. Try again, or ask staff."
        ),
        Notice.ALL_RENEWED: translate("Notice", "All your loans have been renewed."),
        Notice.SOME_RENEWED: translate(
            "Notice", "Only some of your loans could be renewed. Staff can tell you which."
        ),
        Notice.NONE_RENEWED: translate("Notice", "Nothing could be renewed. Please ask staff."),
        Notice.RENEWAL_UNKNOWN: translate(
            "Notice", "We could not confirm the renewals. Please ask staff to check."
        ),
        Notice.SLIP_FAILED: translate(
            "Notice", "The slip could not be printed. Please hand the item to staff."
        ),
        Notice.SEVERAL_BARCODES: translate(
            "Notice", "The camera sees more than one barcode. Show it one at a time."
        ),
        Notice.UNREADABLE_CARD: translate(
            "Notice", "That card could not be read. Try again, or scan its barcode."
        ),
        Notice.UNREADABLE_TAG: translate(
            "Notice",
            "A tag on the pad could not be read. If an item is not listed, scan its barcode.",
        ),
        Notice.FOREIGN_TAG: translate(
            "Notice", "Something on the pad is not this library’s. Nothing was done with it."
        ),
        Notice.ITEM_WANTED_BACK: translate(
            "Notice",
            "Wait: the item at the top is not finished. If you cannot finish it, see staff.",
        ),
        Notice.UNKNOWN_ITEM: refusal_text(Transaction.HOLD, Reason.UNKNOWN_ITEM),
        Notice.NO_SPEECH: translate("Notice", "Speech is not working here. Please ask staff."),
        Notice.STAFF_CALLED: translate(
            "Notice", "Staff have been called. If nobody comes, please go to the desk."
        ),
    }[notice]


def receipt_news(printing: Printing) -> str:
    return {
        Printing.BUSY: translate("Notice", "Your receipt is printing…"),
        Printing.DONE: translate("Notice", "Please take your receipt."),
        Printing.MAILED: translate("Notice", "Your receipt will be e-mailed to you."),
        Printing.CUT_SHORT: translate(
            "Notice", "The printed receipt was cut short. Here is all of it."
        ),
        Printing.FAILED: translate(
            "Notice", "The receipt could not be printed. Here it is instead."
        ),
        Printing.NOT_MAILED: translate(
            "Notice", "The receipt could not be e-mailed. Here it is instead."
        ),
    }.get(printing, "")


def closure_text(closure: Closure) -> str:
    """Why the kiosk is closed. Patrons need only know where to go, but staff must see why."""
    return {
        Closure.SERVER: translate("Closure", "The library system is not answering."),
        Closure.BY_STAFF: translate("Closure", "Staff have closed this kiosk."),
        Closure.DISK_FULL: translate(
            "Closure", "This kiosk cannot keep records: its disk is full."
        ),
        Closure.JOURNAL_DAMAGED: translate(
            "Closure", "This kiosk cannot keep records: its journal is damaged."
        ),
        Closure.KEY_MISSING: translate(
            "Closure", "This kiosk cannot keep records: the key to its journal is missing."
        ),
        Closure.JOURNAL_UNUSABLE: translate(
            "Closure", "This kiosk cannot keep records: its journal cannot be written."
        ),
    }[closure]


def device_warnings(view: View) -> list[str]:
    """What is not working, as far as it matters on this screen."""
    devices, screen = view.devices, view.screen
    warnings = []
    takes_items = screen in (Screen.START, Screen.BORROW, Screen.RETURN)
    if takes_items and devices.pad_obstacle:
        warnings.append(obstacle_text(devices.pad_obstacle))
    if takes_items and devices.is_down(Device.SCANNER):
        warnings.append(_scanner_warning(view))
    if takes_items and devices.security_is_down:
        warnings.append(_security_warning(view))
    takes_cards = screen in (Screen.START, Screen.CARD) and not view.returns_only
    if takes_cards and devices.is_down(Device.CARD_READER):
        warnings.append(
            translate(
                "Security", "The card reader is not working. Scan or type your card’s number."
            )
        )
    if screen is Screen.START and devices.printer is not None and not devices.can_print:
        warnings.append(
            translate(
                "Security", "The printer is out of paper. Your receipt will be shown on the screen."
            )
            if devices.printer is PrinterState.PAPER_OUT
            else translate(
                "Security", "The printer is not working. Your receipt will be shown on the screen."
            )
        )
    if takes_items and view.on_pad is OnPad.LEFT_OVER:
        warnings.append(
            translate(
                "Security", "Something was left on the pad. If it is yours, lift it for a moment."
            )
        )
    return warnings


def _scanner_warning(view: View) -> str:
    if not view.devices.works(Device.PAD):
        return translate(
            "Security", "The scanner is not working. Please take your items to the desk."
        )
    if view.one_tag_at_a_time:
        return translate(
            "Security", "The scanner is not working. Put one item at a time on the pad."
        )
    return translate("Security", "The scanner is not working. Put your items on the pad.")


def _security_warning(view: View) -> str:
    is_returning = view.screen is Screen.RETURN or view.returns_only
    if is_returning and view.devices.is_down(Device.PAD):
        return translate("Security", "The pad is not working. Please scan each item’s barcode.")
    if is_returning:
        return translate("Security", "Items cannot be secured here just now. Staff will do that.")
    if view.lends:
        return translate(
            "Security", "Items cannot be unlocked here just now. Scan them, then see staff."
        )
    return translate(
        "Security", "Items cannot be unlocked here just now. Please borrow at the desk."
    )


def block_text(reason: Reason, *, may_pay: bool = False) -> str:
    if may_pay and reason is Reason.FEES_OWED:
        return translate("Advice", "There are fees to pay first. You can pay them here.")
    return {
        Reason.FEES_OWED: translate("Advice", "There are fees to pay first. Please see staff."),
        Reason.CARD_EXPIRED: translate("Advice", "Your card has expired. Staff can renew it."),
        Reason.CARD_LOST: translate("Advice", "This card was reported lost. Please see staff."),
        Reason.NO_ADDRESS: translate("Advice", "We need your current address. Please see staff."),
        Reason.OVERDUE_ITEMS: translate("Advice", "Please return your overdue items first."),
        Reason.LOAN_LIMIT: translate(
            "Advice", "You have reached your loan limit. Please return something first."
        ),
    }.get(reason, translate("Advice", "There is a block on your card. Please see staff."))


def refusal_text(transaction: Transaction, reason: Reason | None, *, may_pay: bool = False) -> str:
    # An item that is being renewed is at home, and cannot be taken to anybody.
    if reason is Reason.UNKNOWN_ITEM and transaction is not Transaction.RENEWAL:
        return translate("Advice", "We do not recognise this barcode. Please take it to staff.")
    if transaction is Transaction.RETURN:
        return translate("Advice", "This cannot be returned here. Please hand it to staff.")
    if reason and reason.is_about_the_patron:
        return block_text(reason, may_pay=may_pay)
    return (_renewal_refusal if transaction is Transaction.RENEWAL else _loan_refusal)(reason)


def _loan_refusal(reason: Reason | None) -> str:
    match reason:
        case Reason.RESERVED | Reason.RECALLED:
            return translate("Advice", "Reserved for someone else. Please hand it to staff.")
        case Reason.ON_LOAN_TO_OTHER:
            return translate("Advice", "Still on loan to someone else. Please take it to staff.")
        case Reason.NOT_FOR_LOAN:
            return translate("Advice", "For use in the library only. You can read it here.")
        case Reason.AGE_RESTRICTED:
            return translate("Advice", "This item has an age limit. Please ask staff.")
        case Reason.ALREADY_ON_LOAN:
            return translate("Advice", "You already have this on loan.")
        case Reason.RENEWAL_LIMIT | Reason.TOO_EARLY:
            return translate("Advice", "You already have this, and it cannot be renewed now.")
    return translate("Advice", "This cannot be borrowed here. Please ask staff.")


def _renewal_refusal(reason: Reason | None) -> str:
    match reason:
        case Reason.RESERVED:
            return translate("Advice", "Someone else is waiting for it. Please bring it back.")
        case Reason.RECALLED:
            return translate("Advice", "The library has asked for it back. Please return it.")
        case Reason.RENEWAL_LIMIT:
            return translate("Advice", "It cannot be renewed again. Please bring it back.")
        case Reason.TOO_EARLY:
            return translate("Advice", "It is too early. Try again nearer the due date.")
        case Reason.NOT_ON_LOAN:
            return translate("Advice", "It is no longer on loan to you.")
    return translate("Advice", "This cannot be renewed here. Please ask staff.")
