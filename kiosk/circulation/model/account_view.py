"""What the account's pages and dialogs show, as facts without words."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum, auto

from kiosk.circulation.account.fields import Field, Flaw
from kiosk.circulation.till import Means, Settlement, Step
from sip_client import HoldAction, HoldResult, ListEntry, Money


class Loading(StrEnum):
    UNDER_WAY = auto()
    DONE = auto()
    FAILED = auto()


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class HoldLine:
    key: str
    entry: ListEntry
    ready: bool | None
    """None where the library system does not tell a ready hold from a waiting one."""
    expires: date | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class HoldsPage:
    lines: tuple[HoldLine, ...]
    actions: frozenset[HoldAction]


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class FeeLine:
    key: str
    entry: ListEntry
    chosen: bool | None
    """None if it cannot be paid by itself."""


@dataclass(frozen=True, kw_only=True, repr=False)
class FeesPage:
    lines: tuple[FeeLine, ...]
    to_pay: Money | None
    """The chosen fees, or else the balance. None if nothing can be paid here."""
    deposit: Money | None
    may_top_up: bool


class Purpose(StrEnum):
    PIN = auto()
    CONTACT = auto()
    LANGUAGE = auto()
    REGISTRATION = auto()


@dataclass(frozen=True, kw_only=True, repr=False)
class DetailsPage:
    purposes: tuple[Purpose, ...]
    masked_email: str | None
    language: str | None


class Stage(StrEnum):
    """Of a dialog."""

    ASKING = auto()
    SENDING = auto()
    CONSENT = auto()
    DONE = auto()
    REFUSED = auto()
    NOT_SENT = auto()
    UNKNOWN = auto()


@dataclass(frozen=True, kw_only=True, repr=False)
class HoldSheet:
    action: HoldAction
    stage: Stage
    title: str
    places: tuple[str, ...]
    place: str | None
    months: int | None
    """For how long it is wanted. None leaves that to the library, or as it was."""
    result: HoldResult | None
    messages: tuple[str, ...]
    already_held: bool
    fee_in_doubt: Money | None = None
    reference: str | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class PaySheet:
    money: Money
    top_ups: tuple[Money, ...]
    """The amounts to choose from. With none, this pays fees."""
    means: tuple[Means, ...]
    least_by_card: Money | None
    """Set if that is why a card cannot be used."""
    deposit: Money | None
    chosen: Means | None
    step: Step | None
    cancelling: bool
    settlement: Settlement | None
    unblocked: bool


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class Answer:
    field: Field
    text: str
    """Empty for a PIN, which never reaches the screen."""
    length: int
    needed: bool
    flaw: Flaw | None


class Objection(StrEnum):
    """What the library system had against a form as a whole."""

    SOMETHING_MISSING = auto()
    SOMETHING_WRONG = auto()
    CARD_OR_PIN = auto()
    OTHER = auto()


@dataclass(frozen=True, kw_only=True, repr=False)
class FormSheet:
    purpose: Purpose
    stage: Stage
    answers: tuple[Answer, ...]
    typing: Answer | None
    languages: tuple[str, ...]
    language: str | None
    may_send: bool
    objection: Objection | None
    messages: tuple[str, ...]
    new_card: str | None
    shortest_pin: int


Page = HoldsPage | FeesPage | DetailsPage
Sheet = HoldSheet | PaySheet | FormSheet
