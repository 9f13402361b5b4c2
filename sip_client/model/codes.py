"""The closed sets of values."""

from enum import StrEnum, auto


class Feature(StrEnum):
    """Something that a server may offer. The order is that of the supported-messages field."""

    PATRON_STATUS = auto()
    CHECKOUT = auto()
    CHECKIN = auto()
    BLOCK_PATRON = auto()
    STATUS = auto()
    RESEND = auto()
    LOGIN = auto()
    PATRON_INFORMATION = auto()
    END_SESSION = auto()
    FEE_PAID = auto()
    ITEM_INFORMATION = auto()
    ITEM_STATUS_UPDATE = auto()
    PATRON_ENABLE = auto()
    HOLD = auto()
    RENEW = auto()
    RENEW_ALL = auto()
    UNDO_CHECKOUT = auto()
    UNDO_CHECKIN = auto()
    OFFLINE_CHECKOUT = auto()
    OFFLINE_CHECKIN = auto()
    PATRON_LISTS = auto()
    CREATE_PATRON = auto()
    UPDATE_PATRON = auto()
    # That field has no place for these: they follow from the others and from the profile.
    PLACE_HOLD = auto()
    CHANGE_HOLD = auto()
    CANCEL_HOLD = auto()
    OVERRIDE = auto()
    OVERRIDE_SETS_DUE_DATE = auto()


class PatronFlag(StrEnum):
    """A mark on a patron's account, in the order of the patron-status field."""

    BORROWING_DENIED = auto()
    RENEWAL_DENIED = auto()
    RECALL_DENIED = auto()
    HOLDS_DENIED = auto()
    CARD_LOST = auto()
    TOO_MANY_LOANS = auto()
    TOO_MANY_OVERDUE = auto()
    TOO_MANY_RENEWALS = auto()
    TOO_MANY_CLAIMS = auto()
    TOO_MANY_LOST = auto()
    EXCESSIVE_FINES = auto()
    EXCESSIVE_FEES = auto()
    RECALL_OVERDUE = auto()
    TOO_MANY_BILLED = auto()


class CirculationStatus(StrEnum):
    """An item's status, in the order of the protocol's numbers, from 01."""

    OTHER = auto()
    ON_ORDER = auto()
    AVAILABLE = auto()
    ON_LOAN = auto()
    ON_LOAN_NO_RECALL = auto()
    IN_PROCESS = auto()
    RECALLED = auto()
    ON_HOLD_SHELF = auto()
    AWAITING_SHELVING = auto()
    IN_TRANSIT = auto()
    CLAIMED_RETURNED = auto()
    LOST = auto()
    MISSING = auto()
    DAMAGED = auto()
    AT_BINDERY = auto()
    CLAIMED_NEVER_HAD = auto()
    BILLED_AND_PAID = auto()
    LIBRARY_USE_ONLY = auto()
    WITHDRAWN = auto()


class ItemList(StrEnum):
    """A list on a patron's account, in the order of the summary field."""

    HOLDS = auto()
    OVERDUE = auto()
    LOANS = auto()
    FEES = auto()
    RECALLED = auto()
    UNAVAILABLE_HOLDS = auto()


class Alert(StrEnum):
    """Why an item needs special handling."""

    HOLD_HERE = auto()
    HOLD_ELSEWHERE = auto()
    INTERLIBRARY_LOAN = auto()
    TRANSFER = auto()
    STAFF = auto()
    OTHER = auto()


class Reason(StrEnum):
    """Why a transaction was refused or a patron is blocked, as far as the reply shows."""

    UNKNOWN_ITEM = auto()
    NOT_FOR_LOAN = auto()
    AGE_RESTRICTED = auto()
    RESERVED = auto()
    RECALLED = auto()
    ON_LOAN_TO_OTHER = auto()
    ALREADY_ON_LOAN = auto()
    NOT_ON_LOAN = auto()
    RENEWAL_LIMIT = auto()
    TOO_EARLY = auto()
    LOAN_LIMIT = auto()
    OVERDUE_ITEMS = auto()
    FEES_OWED = auto()
    CARD_EXPIRED = auto()
    CARD_LOST = auto()
    BLOCKED = auto()
    OTHER = auto()
    ITEM_BLOCKED = auto()
    """Withdrawn, restricted, lost or the like: only staff can help, and waiting will not."""
    NO_ADDRESS = auto()

    @property
    def is_about_the_patron(self) -> bool:
        """Whether this reason would stand against any item."""
        return self in _ABOUT_THE_PATRON


_ABOUT_THE_PATRON = {
    *(Reason.LOAN_LIMIT, Reason.OVERDUE_ITEMS, Reason.FEES_OWED),
    *(Reason.CARD_EXPIRED, Reason.CARD_LOST, Reason.BLOCKED, Reason.NO_ADDRESS),
}


class TerminalState(StrEnum):
    """What a terminal reports of itself, in the order of the protocol's numbers, from 0."""

    OK = auto()
    OUT_OF_PAPER = auto()
    SHUTTING_DOWN = auto()


class PaymentType(StrEnum):
    """A way to pay, in the order of 3.0's numbers, from 00. Only cash and cards exist in 2.00."""

    CASH = auto()
    DEBIT_CARD = auto()
    CREDIT_CARD = auto()
    STORED_VALUE_CARD = auto()
    OTHER = auto()
    CHEQUE = auto()
    GIFT_CARD = auto()
    COUPON = auto()
    PATRON_ACCOUNT = auto()


class FeeType(StrEnum):
    """What a fee is for, in the order of the protocol's numbers, from 01."""

    OTHER = auto()
    ADMINISTRATIVE = auto()
    DAMAGE = auto()
    OVERDUE = auto()
    PROCESSING = auto()
    RENTAL = auto()
    REPLACEMENT = auto()
    COMPUTER_ACCESS = auto()
    HOLD = auto()
    SERVICE = auto()


class HoldAction(StrEnum):
    PLACE = auto()
    CHANGE = auto()
    CANCEL = auto()


class HoldType(StrEnum):
    """Which copies can fill a hold, in the order of the protocol's numbers, from 1."""

    OTHER = auto()
    ANY_COPY = auto()
    THIS_COPY = auto()
    ANY_COPY_AT_BRANCH = auto()


class ErrorCode(StrEnum):
    """The error codes of 3.0."""

    CHECKOUT_FAILED = "001"
    CHECKIN_FAILED = "002"
    UNKNOWN_PATRON = "101"
    WRONG_PIN = "102"
    INVALID_NEW_PIN = "103"
    PIN_REQUIRED = "104"
    BLOCK_FAILED = "105"
    RENEWAL_LIMIT = "106"
    LOAN_LIMIT = "107"
    INVALID_EMAIL = "108"
    UNKNOWN_ITEM = "201"
    NOT_ON_LOAN_TO_PATRON = "202"
    ITEM_RECALLED = "203"
    UNKNOWN_ITEM_STATUS = "204"
    INVALID_INSTITUTION = "501"
    INVALID_TERMINAL = "502"
    INVALID_TERMINAL_PASSWORD = "503"
    INVALID_LOGIN = "504"
    INVALID_LOCATION = "505"
    NOTHING_TO_RENEW = "601"
    HOLDS_NOT_ALLOWED = "701"
    RENEWAL_BY_CHECKOUT_NOT_ALLOWED = "702"
    INVALID_FORMAT = "801"
    MISSING_FIELD = "802"
    INVALID_FIELD = "803"
    REPEATED_FIELD = "804"
    DUPLICATE_MESSAGE = "805"
    VERSION_NOT_SUPPORTED = "806"
    LOGIN_REQUIRED = "807"
    OTHER = "999"
