"""The words for an item's security, and for the devices that patrons depend on."""

from drivers.printer import PrinterState
from kiosk.circulation.devices import Device
from kiosk.circulation.view import Lock, OnPad, Row, Screen, Transaction, View
from kiosk.wording.phrasebook import translate


def lock_text(row: Row) -> str:
    """Only a tag that has been read back is called unlocked or secured."""
    if row.lock is None:
        return ""
    return (_returned() if row.transaction is Transaction.RETURN else _lent()).get(row.lock, "")


def missing_parts_text(row: Row) -> str:
    numbers = ", ".join(map(str, row.missing_parts))
    missing = translate(
        "Security", "Part(s) {numbers} of this set missing.", None, len(row.missing_parts)
    )
    advice = translate("Security", "Put all its parts on the pad together, or see staff.")
    return f"{missing.format(numbers=numbers)} {advice}"


def device_warnings(view: View) -> list[str]:
    """What is not working, as far as it matters on this screen."""
    devices, screen = view.devices, view.screen
    warnings = []
    takes_items = screen in (Screen.START, Screen.BORROW, Screen.RETURN)
    if takes_items and devices.is_down(Device.SCANNER):
        warnings.append(
            translate("Security", "The scanner is not working. Put your items on the pad.")
            if devices.works(Device.PAD)
            else translate(
                "Security", "The scanner is not working. Please take your items to the desk."
            )
        )
    if takes_items and devices.security_is_down:
        warnings.append(_security_warning(view))
    if screen in (Screen.START, Screen.CARD) and devices.is_down(Device.CARD_READER):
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


def _security_warning(view: View) -> str:
    if view.screen is Screen.RETURN and view.devices.is_down(Device.PAD):
        return translate("Security", "The pad is not working. Please scan each item’s barcode.")
    if view.screen is Screen.RETURN:
        return translate("Security", "Items cannot be secured here just now. Staff will do that.")
    if view.lends:
        return translate(
            "Security", "Items cannot be unlocked here just now. Scan them, then see staff."
        )
    return translate(
        "Security", "Items cannot be unlocked here just now. Please borrow at the desk."
    )


def _lent() -> dict[Lock, str]:
    see_staff = translate("Security", "It could not be unlocked. Please see staff before you go.")
    return {
        Lock.CHANGING: translate("Security", "Unlocking… Leave it where it is."),
        Lock.VERIFIED: translate("Security", "Unlocked."),
        Lock.PUT_BACK: translate(
            "Security", "Not unlocked yet. Put it back on the pad, or see staff."
        ),
        Lock.SCAN_AGAIN: translate(
            "Security", "Not unlocked yet. Scan it again, by itself, or see staff."
        ),
        Lock.IF_TAGGED: translate("Security", "If it has a tag, put it on the pad to unlock it."),
        Lock.KEPT: translate("Security", "It stays secured: use it in the library, or ask staff."),
        Lock.BY_STAFF: translate(
            "Security", "Staff must unlock this one. Please see staff before you go."
        ),
        Lock.UNDONE: translate(
            "Security", "It was not unlocked, so the loan was undone. Please see staff."
        ),
        **dict.fromkeys((Lock.FAILED, Lock.DEVICE_DOWN, Lock.GIVEN_UP), see_staff),
    }


def _returned() -> dict[Lock, str]:
    see_staff = translate("Security", "It could not be secured. Please hand it to staff.")
    return {
        Lock.CHANGING: translate("Security", "Securing… Leave it where it is."),
        Lock.PUT_BACK: translate(
            "Security", "Not secured yet. Put it back on the pad, or see staff."
        ),
        Lock.SCAN_AGAIN: translate(
            "Security", "Not secured yet. Scan it again, by itself, or see staff."
        ),
        Lock.IF_TAGGED: translate("Security", "If it has a tag, first put it on the pad."),
        Lock.BY_STAFF: translate("Security", "Staff must secure this one. Please hand it to them."),
        Lock.UNDONE: translate(
            "Security", "It was not secured, so it is still on loan. Please see staff."
        ),
        **dict.fromkeys((Lock.FAILED, Lock.DEVICE_DOWN, Lock.GIVEN_UP), see_staff),
    }
