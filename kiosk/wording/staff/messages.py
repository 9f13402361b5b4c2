"""The menu of staff mode, its messages, and its words for a journal entry's kind and problem."""

from kiosk.journal import Kind, Problem
from kiosk.staff.view import Page, StaffMessage, StaffView
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone

_GOOD_NEWS = {
    *(
        StaffMessage.SERVER_ANSWERS,
        StaffMessage.PRINTED,
        StaffMessage.RECORDED,
        StaffMessage.DISMISSED,
    ),
    *(
        StaffMessage.BLOCKED_EVERYWHERE,
        StaffMessage.UNBLOCKED,
        StaffMessage.PULSED,
        StaffMessage.SECURED,
        StaffMessage.UNSECURED,
        StaffMessage.CAPTURING,
        StaffMessage.RELEASING,
    ),
}
_BAD_NEWS = {
    StaffMessage.WRONG_PIN,
    StaffMessage.LOCKED,
    StaffMessage.FAILED,
    StaffMessage.REFUSED_AGAIN,
    StaffMessage.TAG_NOT_VERIFIED,
    StaffMessage.CARD_NOT_ITEM,
    StaffMessage.ISBN_NOT_ITEM,
    StaffMessage.NOT_OUR_BARCODE,
    StaffMessage.MISREAD,
}


def menu(staff: StaffView) -> list[tuple[Page, str]]:
    def counted(text: str, count: int) -> str:
        return f"{text} ({count})" if count else text

    facts = staff.snapshot
    waiting, troubled = (facts.waiting_count, facts.attention_count) if facts else (0, 0)
    may_tag = staff.tags is not None and staff.visit is None
    return [
        *([(Page.VISIT, translate("Staff", "This visit"))] if staff.visit else []),
        (Page.STATUS, translate("Staff", "Status")),
        (Page.QUEUE, counted(translate("Staff", "Queue"), waiting)),
        (Page.ATTENTION, counted(translate("Staff", "Needs attention"), troubled)),
        (Page.LOOK_UP, translate("Staff", "Look up an item")),
        *([(Page.TAGS, translate("Staff", "Tags"))] if staff.tags is not None else []),
        *([(Page.TAGGING, translate("Tagging", "Tag items"))] if may_tag else []),
        (Page.BLOCK, translate("Staff", "Block a card")),
        (Page.KIOSK, translate("Staff", "Kiosk")),
        (Page.USE, translate("Staff", "Statistics")),
        (Page.AUDIT, translate("Staff", "Audit trail")),
    ]


def told_tone(told: StaffMessage | None) -> Tone:
    return (
        Tone.GOOD if told in _GOOD_NEWS else Tone.REFUSED if told in _BAD_NEWS else Tone.ATTENTION
    )


def told_text(told: StaffMessage) -> str:
    return {
        StaffMessage.WRONG_PIN: translate("Staff", "That card or PIN is not right."),
        StaffMessage.LOCKED: translate(
            "Staff", "Too many wrong PINs. This account is locked for now."
        ),
        StaffMessage.SERVER_ANSWERS: translate("Staff", "The library system answers."),
        StaffMessage.FAILED: translate("Staff", "That did not work."),
        StaffMessage.PRINTED: translate("Staff", "It has gone to the printer."),
        StaffMessage.PULSED: translate("Staff", "One pulse was sent. Check the item at the gate."),
        StaffMessage.SECURED: translate("Staff", "The tag reads back as secured."),
        StaffMessage.UNSECURED: translate("Staff", "The tag reads back as unsecured."),
        StaffMessage.TAG_NOT_VERIFIED: translate(
            "Staff", "The tag did not read back as it should. Keep it on the pad and try again."
        ),
        StaffMessage.RECORDED: translate("Staff", "The library system now has it."),
        StaffMessage.STILL_WAITING: translate("Staff", "It is back in the queue."),
        StaffMessage.REFUSED_AGAIN: translate("Staff", "It still needs attention."),
        StaffMessage.OVERTAKEN: translate(
            "Staff", "The item has changed hands here since, and this would undo that. Dismiss it."
        ),
        StaffMessage.DISMISSED: translate("Staff", "Dismissed. Your note is in the audit trail."),
        StaffMessage.BAD_AMOUNT: translate(
            "Staff", "Type an amount such as 2.50, and no more than is owed."
        ),
        StaffMessage.CONFIRM_CASH: translate(
            "Staff", "Once you have the money, touch the button again."
        ),
        StaffMessage.CONFIRM_CAPTURE: translate(
            "Staff", "If the account has all of this payment, press the button again."
        ),
        StaffMessage.CONFIRM_RELEASE: translate(
            "Staff", "If the account has none of this payment, press the button again."
        ),
        StaffMessage.CAPTURING: translate(
            "Staff", "The money will be taken. If that fails, the payment comes back here."
        ),
        StaffMessage.RELEASING: translate(
            "Staff", "The money will be released. If that fails, the payment comes back here."
        ),
        StaffMessage.PAYMENT_CHANGED: translate(
            "Staff", "That payment has changed meanwhile, so nothing was done."
        ),
        StaffMessage.NOTE_NEEDED: translate("Staff", "Please say what was done about it."),
        StaffMessage.BLOCKED_EVERYWHERE: translate(
            "Staff", "Blocked here and in the library system."
        ),
        StaffMessage.BLOCKED_HERE_ONLY: translate(
            "Staff", "Blocked at this kiosk only. Block it in the library system too."
        ),
        StaffMessage.BLOCK_IGNORED: translate(
            "Staff", "Blocked at this kiosk only: the library system shows no block. Set one there."
        ),
        StaffMessage.BLOCKED_ALREADY: translate(
            "Staff", "Blocked here. The library system shows only an earlier block: check it there."
        ),
        StaffMessage.UNBLOCKED: translate(
            "Staff", "Unblocked at this kiosk. The library system is unchanged."
        ),
        StaffMessage.NOT_BLOCKED: translate("Staff", "That card was not blocked at this kiosk."),
        StaffMessage.CONFIRM_EXIT: translate("Staff", "Touch Exit again to stop the kiosk."),
        StaffMessage.CONFIRM_ENDING_LOAN: translate(
            "Staff", "The item is on loan now, and this could end that loan. Touch again to go on."
        ),
        StaffMessage.CARD_NOT_ITEM: translate(
            "Tagging", "That is a card. Scan the item’s barcode."
        ),
        StaffMessage.ISBN_NOT_ITEM: translate(
            "Tagging", "That is the ISBN. Scan the library’s own barcode."
        ),
        StaffMessage.NOT_OUR_BARCODE: translate(
            "Tagging", "That is not one of this library’s barcodes."
        ),
        StaffMessage.MISREAD: translate("Tagging", "That barcode was misread. Try again."),
        StaffMessage.SEVERAL_BARCODES: translate(
            "Notice", "The camera sees more than one barcode. Show it one at a time."
        ),
    }[told]


def kind_text(kind: Kind) -> str:
    return {
        Kind.CHECKOUT: translate("Staff", "Loan"),
        Kind.CHECKIN: translate("Staff", "Return"),
        Kind.RENEW: translate("Staff", "Renewal"),
        Kind.PLACE_HOLD: translate("Staff", "New hold"),
        Kind.CHANGE_HOLD: translate("Staff", "Changed hold"),
        Kind.CANCEL_HOLD: translate("Staff", "Cancelled hold"),
    }[kind]


def problem_text(problem: Problem, kind: Kind) -> str:
    is_loan = kind is Kind.CHECKOUT
    unchanged = (
        translate("Staff", "The item was not unlocked, and may sound the gate.")
        if is_loan
        else translate("Staff", "The item was not secured again.")
    )
    undone = (
        translate("Staff", "The loan was undone.")
        if is_loan
        else translate("Staff", "The return was undone, so it is still on loan.")
    )
    perhaps = translate("Staff", "Undoing this got no reply: look the item up.")
    return {
        Problem.SECURITY_UNCHANGED: unchanged,
        Problem.UNDONE: f"{unchanged} {undone}",
        Problem.PERHAPS_UNDONE: f"{unchanged} {perhaps}",
        Problem.REFUSED: translate("Staff", "The library system refused it."),
        Problem.ON_LOAN_TO_OTHER: translate(
            "Staff", "The item is on loan to someone else. Forcing this ends their loan."
        ),
        Problem.UNKNOWN: _what_to_check(kind),
        Problem.LEFT_BEHIND: translate(
            "Staff",
            "The loan stands, but the patron was told to leave the item. "
            "If it is still here, return it.",
        ),
        Problem.ROUTING_UNKNOWN: translate(
            "Staff",
            "It is returned, but the reply that says where it must go was lost. "
            "Find it, and check it in at the desk.",
        ),
        Problem.FEE_NOT_ACCEPTED: translate(
            "Staff", "It is not recorded, because it has a fee that the patron was not asked about."
        ),
        Problem.MAY_END_A_LOAN: translate(
            "Staff",
            "The item is on loan. This return may have been made already, and the item lent again. "
            "Retry only if the loan began before the return.",
        ),
        Problem.NOT_RECHECKED: translate(
            "Staff", "It was settled without a reply, and could not be checked again. Look it up."
        ),
        Problem.CONTRADICTED: translate(
            "Staff",
            "It was taken as done without a reply, and the library system now shows otherwise. "
            "Check the item’s loans, its renewals and any fee.",
        ),
        Problem.KEEPS_FAILING: translate("Staff", "It could not be sent."),
        Problem.EARLIER_DUE_DATE: translate(
            "Staff", "It is recorded, but due earlier than the patron was told."
        ),
        Problem.NEEDS_ROUTING: translate(
            "Staff",
            "It is returned, but has a hold or must go elsewhere. Find it in the staff bin.",
        ),
    }[problem]


def _what_to_check(kind: Kind) -> str:
    if kind.is_hold:
        return translate("Staff", "It may or may not have happened. Check the patron’s holds.")
    unsure = translate(
        "Staff", "It may or may not have happened. Check the library system before you retry."
    )
    check = {
        Kind.CHECKOUT: translate(
            "Staff", "Look for the loan, and any fee, on the patron’s account."
        ),
        Kind.CHECKIN: translate("Staff", "Look for the return in the item’s history."),
        Kind.RENEW: translate("Staff", "Look at the number of renewals, not just the due date."),
    }[kind]
    return f"{unsure} {check}"
