"""FOLIO's messages, from edge-sip2 and from mod-circulation, whose errors it passes on.

"Item is already checked out" has no row: it may be to this patron or to another.
"""

from sip_client.model.codes import Reason
from sip_client.refusals.table import rows

ROWS = (
    # About the item.
    *rows(
        Reason.RESERVED,
        "* cannot be checked out to user * because it has been requested by another patron",
        "Items with this loan policy cannot be renewed when there is an active, pending hold *",
    ),
    *rows(Reason.ITEM_BLOCKED, "* has the item status * and cannot be checked out", shown=True),
    *rows(
        Reason.UNKNOWN_ITEM,
        "No item with barcode * exists",
        "No item with barcode * could be found",
        "Item with identifier * not found",
        "Item does not exist",
    ),
    *rows(Reason.NOT_FOR_LOAN, "Item is not loanable"),
    *rows(Reason.RECALLED, "items cannot be renewed when there is an active recall request"),
    *rows(Reason.ON_LOAN_TO_OTHER, "Cannot renew item checked out to different user"),
    *rows(Reason.NOT_ON_LOAN, "Loan is closed", "No open loan for item *"),
    *rows(Reason.RENEWAL_LIMIT, "loan at maximum renewal number"),
    *rows(Reason.ITEM_BLOCKED, "loan is not renewable"),
    *rows(
        Reason.ITEM_BLOCKED,
        "item is Declared lost",
        "item is Claimed returned",
        "item is Aged to lost",
        "Item is claimed returned, a resolution is required to check in",
        "Item status * is not valid for checkin",
        "Renewals not allowed for loans with reminders",
        "renewal would not change the due date",
        shown=True,
    ),
    # About the patron.
    *rows(
        Reason.LOAN_LIMIT,
        "Patron has reached maximum limit of * items*",
        "Patron has reached maximum allowed number of items charged out",
    ),
    *rows(Reason.FEES_OWED, "Patron has reached maximum allowed outstanding fee/fine balance*"),
    *rows(
        Reason.BLOCKED,
        "Patron blocked from borrowing",
        "Patron blocked from renewing",
        "Cannot check out to inactive user",
        "Cannot renew loan when user is inactive or expired",
    ),
    # It adds this to any refusal whose title it cannot look up.
    *rows(Reason.OTHER, "Title Not Found"),
)
