"""The messages of systems whose source is not public, as far as they have been published.

A library can reword nearly all of them, and then needs rows of its own.
"""

from sip_client.model.codes import Reason
from sip_client.refusals.table import rows

# From its list of possible messages, and from recorded replies. FOLIO sends the two about a patron.
_SIERRA = (
    *rows(Reason.UNKNOWN_ITEM, "Cannot locate item record"),
    *rows(
        Reason.BLOCKED,
        "There are unresolved issues with your account",
        "Your library card number cannot be located",
    ),
    *rows(
        Reason.OTHER,
        "Bib record is currently not available",
        "Cannot find record",
        "Failed to check in item",
        "Failed to determine loan rule between item and patron",
        "Failed to move hold to item",
        "Invalid PIN entered",
    ),
)
# The names of its block preferences.
_ALMA = (
    *rows(Reason.RESERVED, "Not Renewable * Item Has Request*"),
    *rows(
        Reason.OVERDUE_ITEMS,
        "Patron overdue limit has exceeded",
        "Patron overdue recall limit has exceeded",
    ),
)
# From recorded replies, and from its manual's page on blocks at check-out.
_POLARIS = (
    *rows(
        Reason.AGE_RESTRICTED,
        "The patron does not meet the minimum age requirements for this material type",
    ),
    *rows(Reason.BLOCKED, "Account is blocked", "No such patron"),
    *rows(Reason.OTHER, "Status is fine"),
)
# From libraries' reports.
_HORIZON_AND_SYMPHONY = (
    *rows(Reason.ITEM_BLOCKED, "This item is barred"),
    *rows(Reason.RESERVED, "This item is on request*"),
    *rows(Reason.RENEWAL_LIMIT, "Renewal limit reached"),
    *rows(Reason.LOAN_LIMIT, "Max Limit Reached*"),
)

ROWS = (*_SIERRA, *_ALMA, *_POLARIS, *_HORIZON_AND_SYMPHONY)
