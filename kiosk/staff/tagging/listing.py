"""Asks the library system about a barcode that is being put on a tag."""

from enum import StrEnum, auto

from kiosk.service import LibraryService
from kiosk.service.in_doubt.records import is_on_loan
from sip_client import SipError


class Listing(StrEnum):
    """What the library system makes of a barcode."""

    ASKING = auto()
    KNOWN = auto()
    ON_LOAN = auto()
    UNKNOWN = auto()
    CARD = auto()
    UNCHECKED = auto()
    """It is down, or takes no questions about items."""


def look_up(service: LibraryService, barcode: str, *, may_be_card: bool) -> tuple[Listing, str]:
    """Returns the verdict and any title. It runs on the library's thread."""
    try:
        item = service.item(barcode)
    except SipError:
        is_card = may_be_card and service.is_card(barcode, ask_server=False)
        return (Listing.CARD if is_card else Listing.UNCHECKED), ""
    if item.known:
        return (Listing.ON_LOAN if is_on_loan(item) else Listing.KNOWN), item.title or ""
    return (Listing.CARD if may_be_card and service.is_card(barcode) else Listing.UNKNOWN), ""
