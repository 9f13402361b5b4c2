"""Cicero's codes, as far as the bibbox kiosk's recordings and translations show them."""

from sip_client.model.codes import Reason
from sip_client.refusals.table import rows

ROWS = (
    *rows(Reason.TOO_EARLY, "[*BEFORE_RENEW_PERIOD*]"),
    *rows(Reason.UNKNOWN_ITEM, "[*MATERIAL_NOT_FOUND*]", "MATERIAL_NOT_FOUND"),
    # Any other code means nothing to a patron, so it is not shown.
    *rows(Reason.OTHER, "UNSUCCESSFUL", "[*]"),
)
