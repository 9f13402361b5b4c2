"""A client for the Standard Interchange Protocol that library systems speak."""

from sip_client.client import SipClient
from sip_client.errors import (
    InvalidValue,
    LoginRefused,
    NotAllowed,
    OutcomeUnknown,
    SipError,
    Unavailable,
)
from sip_client.profiles import PROFILES, Profile
from sip_client.results import (
    Alert,
    CheckinResult,
    CirculationStatus,
    Feature,
    Item,
    ItemList,
    ListEntry,
    LoanResult,
    Patron,
    PatronFlag,
    Reason,
    RenewAllResult,
    ServerStatus,
)
from sip_client.settings import ClientSettings, TlsSettings
from sip_client.values import DateOrder, DueDate, Money

__all__ = [
    "PROFILES",
    "Alert",
    "CheckinResult",
    "CirculationStatus",
    "ClientSettings",
    "DateOrder",
    "DueDate",
    "Feature",
    "InvalidValue",
    "Item",
    "ItemList",
    "ListEntry",
    "LoanResult",
    "LoginRefused",
    "Money",
    "NotAllowed",
    "OutcomeUnknown",
    "Patron",
    "PatronFlag",
    "Profile",
    "Reason",
    "RenewAllResult",
    "ServerStatus",
    "SipClient",
    "SipError",
    "TlsSettings",
    "Unavailable",
]
