"""One payment in the journal."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import StrEnum, auto


class PaymentStage(StrEnum):
    """How far a payment has got."""

    CHARGING = auto()
    """The terminal may have charged the card. Only asking can tell."""
    TAKEN = auto()
    """The money is in hand, and the next part of it has certainly not been sent."""
    CREDITING = auto()
    """The library system may have credited the next part. Only asking can tell."""
    CAPTURING = auto()
    """The account is credited, and that much of the money held on the card is still to be taken."""
    REVERSING = auto()
    """Nothing was credited, and nothing will be."""
    DONE = auto()
    ATTENTION = auto()


class PaymentOutcome(StrEnum):
    """How a finished payment ended."""

    PAID = auto()
    DECLINED = auto()
    CANCELLED = auto()
    NOT_TAKEN = auto()
    REFUSED = auto()
    REVERSED = auto()
    DISMISSED = auto()


class PaymentProblem(StrEnum):
    """Why a payment needs attention: what is known, and so what staff must do."""

    CHARGE_UNKNOWN = auto()
    """Nothing was credited. If the terminal's records show the charge, refund or credit it."""
    REVERSAL_UNKNOWN = auto()
    """Nothing was credited. Unless the terminal's records show the reversal, refund or credit."""
    NOT_CREDITED = auto()
    """The money was taken, and only `credited` of it credited. Refund or credit the rest."""
    CREDIT_UNKNOWN = auto()
    """Look for the reference on the account. A card or cash was taken: credit what is missing."""
    CONTRADICTED = auto()
    """It was taken as paid without proof. It may have been refused, or paid elsewhere too."""
    RESTORED = auto()
    """It was unsettled in a copy of the journal. Check the terminal and the account."""
    NOT_CAPTURED = auto()
    """It is credited, but the money held on the card could not be taken. The kiosk keeps trying."""
    LAPSED = auto()
    """The hold has ended with no money taken. Undo whatever the account has been credited."""
    OTHER_AMOUNT = auto()
    """Somebody has captured another amount than was credited, at the terminal's provider."""


_CREDIT_IN_DOUBT = (
    PaymentProblem.CREDIT_UNKNOWN,
    PaymentProblem.CONTRADICTED,
    PaymentProblem.RESTORED,
)


@dataclass(frozen=True)
class Part:
    """The part of a payment that one request credits."""

    amount: Decimal
    fee_ids: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Standing:
    """An account's balance, deposit and fees at one moment. None is what the server did not say."""

    balance: Decimal | None
    deposit: Decimal | None
    fees: dict[str, Decimal]
    """The amount of each fee that has an identifier."""
    listing: str
    """A digest of the whole list of fees."""


@dataclass(frozen=True, kw_only=True, repr=False)
class Payer:
    """The part of a payment that is stored sealed, and later erased."""

    card: str
    pin: str | None = None
    parts: tuple[Part, ...] = ()
    """The parts that are still to be credited."""
    before: Standing | None = None
    """The account just before the first of those parts was sent."""
    unproved: Decimal | None = None
    """The amount of a part that was seen on the account, with no reply to show whose it was."""
    messages: tuple[str, ...] = ()
    """The library system's words, which can name people."""


@dataclass(frozen=True, kw_only=True)
class PaymentEntry:
    """A payment, as the journal keeps it. Times are the library's own."""

    id: int = 0
    at: datetime
    amount: Decimal
    currency: str
    means: str
    top_up: bool = False
    taken_by: str | None = None
    stage: PaymentStage
    credited: Decimal = Decimal(0)
    """How much has certainly been credited."""
    bookmark: str | None = None
    """Where the terminal's records stood before the charge."""
    receipt: str | None = None
    """The terminal's number for the charge, or its intent if it authorises first."""
    request_key: str | None = None
    """Only with a terminal that authorises first. It is random, so no other kiosk has it, and nor
    does a payment that gets the same id after a backup is restored."""
    held_until: datetime | None = None
    """Set while money may be held on the card: the time by which it must be captured."""
    sent_at: datetime | None = None
    outcome: PaymentOutcome | None = None
    problem: PaymentProblem | None = None
    finished_at: datetime | None = None
    recheck_at: datetime | None = None
    """When to check it again. Set while only the account shows that it was paid."""
    restored: bool = False
    """It was waiting in a copy of the journal, so the original may have settled it since."""

    @property
    def reference(self) -> str:
        """The payment's reference. It has the time in it, so two kiosks hardly ever share one."""
        return f"{self.at:%y%m%d%H%M}-{self.id}"

    @property
    def is_waiting(self) -> bool:
        return self.stage not in (PaymentStage.DONE, PaymentStage.ATTENTION)

    @property
    def is_authorised_first(self) -> bool:
        return self.request_key is not None

    @property
    def awaits_decision(self) -> bool:
        """Whether money is held which only staff can tell the kiosk to capture or release."""
        is_flagged = self.stage is PaymentStage.ATTENTION
        return is_flagged and self.held_until is not None and self.problem in _CREDIT_IN_DOUBT

    @property
    def state(self) -> str:
        return "waiting" if self.is_waiting else self.stage
