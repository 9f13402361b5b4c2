"""A client for the Standard Interchange Protocol, 2.00 and 3.0, that library systems speak.

Start at `SipClient`. `model` has its arguments and results, `versions` turns those into messages,
`wire` encodes them, and `transports` carries them. It is a library in its own right, and uses no Qt
and nothing of `kiosk` or `drivers`.
"""

from sip_client.client import SipClient
from sip_client.errors import (
    InvalidValue,
    LoginRefused,
    NotAllowed,
    OutcomeUnknown,
    OutOfTime,
    SipError,
    Unavailable,
    Unreachable,
    Unsupported,
)
from sip_client.late_reply import Exchange, LateReply, ReplyOverdue
from sip_client.model.barcodes import BarcodeSet, barcode_key, is_same_barcode, may_be_same_barcode
from sip_client.model.codes import (
    Alert,
    CirculationStatus,
    ErrorCode,
    Feature,
    FeeType,
    HoldAction,
    HoldType,
    ItemList,
    PatronFlag,
    PaymentType,
    Reason,
    TerminalState,
)
from sip_client.model.dates import DateOrder, LibraryDate
from sip_client.model.inputs import Hold, Override, PatronDetails, Payment
from sip_client.model.money import Money
from sip_client.model.results import (
    CheckinResult,
    HoldResult,
    Item,
    ListEntry,
    LoanResult,
    Outcome,
    Patron,
    PatronRecord,
    RenewAllResult,
    Result,
    ServerStatus,
)
from sip_client.profiles import PROFILES, Profile
from sip_client.refusals import Refusal
from sip_client.settings import ClientSettings, SerialSettings, SshSettings, TlsSettings
from sip_client.trace import Tracer
from sip_client.wire import Message

__all__ = [
    "PROFILES",
    "Alert",
    "BarcodeSet",
    "CheckinResult",
    "CirculationStatus",
    "ClientSettings",
    "DateOrder",
    "ErrorCode",
    "Exchange",
    "Feature",
    "FeeType",
    "Hold",
    "HoldAction",
    "HoldResult",
    "HoldType",
    "InvalidValue",
    "Item",
    "ItemList",
    "LateReply",
    "LibraryDate",
    "ListEntry",
    "LoanResult",
    "LoginRefused",
    "Message",
    "Money",
    "NotAllowed",
    "OutOfTime",
    "Outcome",
    "OutcomeUnknown",
    "Override",
    "Patron",
    "PatronDetails",
    "PatronFlag",
    "PatronRecord",
    "Payment",
    "PaymentType",
    "Profile",
    "Reason",
    "Refusal",
    "RenewAllResult",
    "ReplyOverdue",
    "Result",
    "SerialSettings",
    "ServerStatus",
    "SipClient",
    "SipError",
    "SshSettings",
    "TerminalState",
    "TlsSettings",
    "Tracer",
    "Unavailable",
    "Unreachable",
    "Unsupported",
    "barcode_key",
    "is_same_barcode",
    "may_be_same_barcode",
]
