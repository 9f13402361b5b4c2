"""Evergreen's messages, from OpenILS/SIP, the mediator's sip.screen_message and ils_events.xml.

"This item is already checked out" has no row: it does not say to whom.
"""

from sip_client.model.codes import Reason
from sip_client.refusals.table import rows

ROWS = (
    # About the item.
    *rows(
        Reason.UNKNOWN_ITEM,
        "Invalid item barcode*",
        "ASSET_COPY_NOT_FOUND",
        "ITEM_NOT_CATALOGED",
        "The requested item is not cataloged in the database",
    ),
    *rows(Reason.NOT_FOR_LOAN, "COPY_CIRC_NOT_ALLOWED", "COPY_IS_REFERENCE"),
    *rows(Reason.RESERVED, "COPY_NEEDED_FOR_HOLD", "ITEM_ON_HOLDS_SHELF"),
    *rows(Reason.RENEWAL_LIMIT, "MAX_RENEWALS_REACHED"),
    *rows(
        Reason.ITEM_BLOCKED,
        "COPY_ALERT_MESSAGE",
        "COPY_IN_TRANSIT",
        "COPY_NOT_AVAILABLE",
        "COPY_STATUS_LOST",
        "COPY_STATUS_MISSING",
        "CIRC_CLAIMS_RETURNED",
    ),
    # About the patron.
    *rows(Reason.LOAN_LIMIT, "PATRON_EXCEEDS_CHECKOUT_COUNT"),
    *rows(Reason.OVERDUE_ITEMS, "PATRON_EXCEEDS_OVERDUE_COUNT"),
    *rows(Reason.FEES_OWED, "PATRON_EXCEEDS_FINES"),
    *rows(Reason.CARD_EXPIRED, "PATRON_ACCOUNT_EXPIRED"),
    *rows(Reason.BLOCKED, "PATRON_BARRED"),
    # These give no cause. The first is its answer to any rule, the item's as well as the patron's.
    *rows(
        Reason.OTHER,
        "Patron is not allowed to check out the selected item",
        "Patron is not allowed to checkout the selected item",
        "Renewals not permitted",
        "Fee required",
        "No such hold",
        "Hold was not cancelled",
        "Title ID renewal not supported. Use item barcode",
    ),
)

ONLY_HERE = (
    *rows(Reason.BLOCKED, "blocked", "barred", "Renewals not allowed"),
    *rows(Reason.OTHER, "OK"),
)
