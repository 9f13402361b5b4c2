"""The words for an item's security."""

from drivers.rfid import Obstacle
from kiosk.circulation.model.view import Lock, Row, Transaction
from kiosk.wording.phrasebook import translate


def lock_text(row: Row) -> str:
    """The words for a row's security.

    Only a tag that has been read back is called unlocked or secured.
    """
    if row.lock is None:
        return ""
    return (_returned() if row.transaction is Transaction.RETURN else _lent()).get(row.lock, "")


def missing_parts_text(row: Row) -> str:
    numbers = ", ".join(map(str, row.missing_parts))
    missing = translate(
        "Security", "Part(s) {numbers} of this set missing.", None, len(row.missing_parts)
    )
    advice = (
        translate("Security", "Put its parts on the pad one at a time, or see staff.")
        if row.parts_in_turn
        else translate("Security", "Put all its parts on the pad together, or see staff.")
    )
    return f"{missing.format(numbers=numbers)} {advice}"


def obstacle_text(obstacle: Obstacle) -> str:
    if obstacle is Obstacle.OTHER_CARD:
        return translate("Security", "The pad is for items only. Take any card or phone off it.")
    return translate(
        "Security",
        "One item at a time, please. Leave only one item, or one part of a set, on the pad.",
    )


def _lent() -> dict[Lock, str]:
    see_staff = translate("Security", "It could not be unlocked. Please see staff before you go.")
    return {
        Lock.CHANGING: translate("Security", "Unlocking… Leave it where it is."),
        Lock.VERIFIED: translate("Security", "Unlocked."),
        Lock.PUT_BACK: translate(
            "Security", "Not unlocked yet. Put it back on the pad, or see staff."
        ),
        Lock.OTHER_PARTS: translate(
            "Security",
            "Not all unlocked yet. Put each other part on the pad by itself, or see staff.",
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
        Lock.OTHER_PARTS: translate(
            "Security",
            "Not all secured yet. Put each other part on the pad by itself, or see staff.",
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
