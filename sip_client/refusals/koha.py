"""Koha's messages, from C4/SIP and C4/Circulation.pm in 19.05 and in 25.x."""

from sip_client.model.codes import Reason
from sip_client.refusals.table import Refusal, rows

# What stands against a checkout. RENTALCHARGE is left out, since consent lifts it.
_CODES = {
    Reason.UNKNOWN_ITEM: "UNKNOWN_BARCODE",
    Reason.NOT_FOR_LOAN: "NOT_FOR_LOAN NOT_FOR_LOAN_FORCING",
    Reason.AGE_RESTRICTED: "AGE_RESTRICTION",
    Reason.RESERVED: "RESERVED RESERVE_WAITING TRANSFERRED PROCESSING BOOKED_TO_ANOTHER",
    Reason.RECALLED: "RECALLED RECALLED_INTRANSIT",
    Reason.ON_LOAN_TO_OTHER: "ISSUED_TO_ANOTHER RETURN_IMPOSSIBLE",
    Reason.RENEWAL_LIMIT: "NO_MORE_RENEWALS NO_RENEWAL_FOR_ONSITE_CHECKOUTS",
    Reason.ITEM_BLOCKED: (
        "WTHDRAWN RESTRICTED ITEM_LOST ITEMNOTSAMEBRANCH PATRON_CANT INVALID_DATE PREVISSUE"
        " BIBLIO_ALREADY_ISSUED BOOKED_EARLY ADDITIONAL_MATERIALS"
    ),
    Reason.LOAN_LIMIT: "TOO_MANY",
    Reason.OVERDUE_ITEMS: "USERBLOCKEDOVERDUE",
    Reason.FEES_OWED: "DEBT",
    Reason.CARD_EXPIRED: "EXPIRED",
    Reason.CARD_LOST: "CARD_LOST",
    Reason.NO_ADDRESS: "GNA",
    # A relative's debts cannot be paid from this account.
    Reason.BLOCKED: (
        "DEBARRED USERBLOCKEDNOENDDATE USERBLOCKEDWITHENDDATE BORRNOTSAMEBRANCH STATS"
        " DEBT_GUARANTEES DEBT_GUARANTORS"
    ),
}


def _rows_for(code: str, reason: Reason) -> tuple[Refusal, ...]:
    # Alone, a code of one word could be anything, and too_many is about renewals.
    alone = [code] if "_" in code and code != "TOO_MANY" else []
    return rows(reason, f"Issue failed : {code}", f"Item cannot be issued: {code}", *alone)


ROWS = (
    *(row for why, codes in _CODES.items() for c in codes.split() for row in _rows_for(c, why)),
    # About the item.
    *rows(
        Reason.UNKNOWN_ITEM,
        "Invalid Item",
        "No such item",
        "No biblio record matches barcode *",
        "no_item",
    ),
    *rows(
        Reason.RESERVED,
        "Item unavailable due to outstanding holds",
        "Item is reserved for another patron upon return",
        "Item is on hold shelf for another patron",
        "Item is on hold for another patron",
        "Item is on hold, please return to circulation desk",
        "Item is booked for another borrower",
        "on_reserve",
    ),
    *rows(Reason.RECALLED, "Item has been recalled for another patron"),
    *rows(
        Reason.ON_LOAN_TO_OTHER,
        "Item checked out to another patron",
        "Item already checked out to another patron. Please return item for check-in",
        "Item already issued to other borrower",
    ),
    *rows(Reason.ALREADY_ON_LOAN, "Item already checked out to you: renewing item"),
    *rows(Reason.NOT_ON_LOAN, "Item not checked out", "Item not checked out to *", "no_checkout"),
    *rows(
        Reason.RENEWAL_LIMIT,
        "Item has reached maximum renewals",
        "Item has reached maximum consecutive renewals without being seen",
        "too_unseen",
        "auto_too_late",
    ),
    *rows(Reason.TOO_EARLY, "too_soon", "auto_too_soon"),
    *rows(
        Reason.ITEM_BLOCKED,
        "Item renewal is not allowed",
        "item_denied_renewal",
        "onsite_checkout",
        "auto_renew",
    ),
    *rows(
        Reason.ITEM_BLOCKED,
        "Item must be checked out at a circulation desk",
        "Item type cannot be checked out at this checkout location",
        "Item withdrawn, return not allowed",
        "Item lost, return not allowed",
        "Item cannot be transferred",
        "This item was previously checked out by you",
        # It is another copy of the title that they have.
        "This item is currently checked out by you",
        shown=True,
    ),
    # About the patron.
    *rows(
        Reason.FEES_OWED,
        "Outstanding Fines block issue",
        "Excessive fees blocking placement of hold",
        "Patron blocked by fines",
        "Patron has fines",
        "Patron has fines - You owe *",
        "auto_too_much_oweing",
        "auto_too_much_owing",
    ),
    *rows(Reason.FEES_OWED, "Patron owes *", explains_a_block=False),
    *rows(Reason.OVERDUE_ITEMS, "Patron has overdues"),
    *rows(
        Reason.CARD_EXPIRED,
        "PATRON EXPIRED",
        "Patron expired on *",
        "Your account has expired as of *",
        "auto_account_expired",
    ),
    *rows(Reason.CARD_LOST, "Borrower's card reported lost"),
    *rows(Reason.NO_ADDRESS, "Borrower has no valid address"),
    *rows(
        Reason.BLOCKED,
        "Patron Blocked",
        "Patron debarred",
        "Invalid Patron",
        "Invalid patron barcode*",
        "Invalid cardnumber",
        "No borrower matches cardnumber *",
    ),
    *rows(
        Reason.BLOCKED, "Patron blocked by fines (*) on * accounts", "ACCOUNT LOCKED", shown=True
    ),
    # These give no cause.
    *rows(
        Reason.OTHER,
        "Greetings from Koha",
        "Patron has credit of *",
        "Issue failed : *",
        "Item cannot be issued: *",
        "Checkin failed",
        "Checkin failed: data problem",
        "Error with transaction*",
        "System error. Please contact library staff",
        "No such outstanding hold",
        "No such hold on patron record",
        "No branch specified (or found w/ patron)",
        "*_hold called with undefined patron",
        "Invalid patron password",
        "Invalid password",
    ),
)

ONLY_HERE = (
    # It sends these for a renewal, so on an account they can only be somebody's note.
    *rows(Reason.RENEWAL_LIMIT, "too_many", explains_a_block=False),
    *rows(Reason.RECALLED, "recalled", explains_a_block=False),
    *rows(Reason.OVERDUE_ITEMS, "overdue", explains_a_block=False),
    *rows(Reason.BLOCKED, "restriction", "Renewals not allowed", explains_a_block=False),
)
