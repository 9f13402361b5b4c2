"""The data that the account's pages and dialogs show. `kiosk.wording` puts it into words."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum, auto

from kiosk.circulation.model.form_fields import Field, Flaw
from kiosk.circulation.model.payment import Means, Settlement, Step
from sip_client import HoldAction, HoldResult, ListEntry, Money


class Loading(StrEnum):
    """How far the reading of a list from the library system has got."""

    UNDER_WAY = auto()
    DONE = auto()
    FAILED = auto()


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class HoldLine:
    """One hold on the holds page."""

    key: str
    entry: ListEntry
    ready: bool | None
    """None where the library system does not tell a ready hold from a waiting one."""
    expires: date | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class HoldsPage:
    """The patron's holds, and what may be done with holds at this kiosk."""

    lines: tuple[HoldLine, ...]
    actions: frozenset[HoldAction]


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class FeeLine:
    """One fee on the fees page."""

    key: str
    entry: ListEntry
    chosen: bool | None
    """Whether the patron has chosen to pay it. None if it cannot be paid by itself."""


@dataclass(frozen=True, kw_only=True, repr=False)
class FeesPage:
    """The patron's fees and deposit account."""

    lines: tuple[FeeLine, ...]
    to_pay: Money | None
    """The chosen fees, or else the balance. None if nothing can be paid here."""
    deposit: Money | None
    may_top_up: bool


class Purpose(StrEnum):
    """What a form is for: one kind of change to an account, or a registration."""

    PIN = auto()
    CONTACT = auto()
    LANGUAGE = auto()
    REGISTRATION = auto()


@dataclass(frozen=True, kw_only=True, repr=False)
class DetailsPage:
    """The page from which a patron changes their PIN, contact details or language."""

    purposes: tuple[Purpose, ...]
    masked_email: str | None
    language: str | None


class Stage(StrEnum):
    """How far a dialog has got."""

    ASKING = auto()
    SENDING = auto()
    CONSENT = auto()
    """The patron is being asked to accept a fee."""
    DONE = auto()
    REFUSED = auto()
    NOT_SENT = auto()
    UNKNOWN = auto()


@dataclass(frozen=True, kw_only=True, repr=False)
class HoldSheet:
    """The dialog for placing, changing or cancelling a hold."""

    action: HoldAction
    stage: Stage
    title: str
    places: tuple[str, ...]
    place: str | None
    months: int | None
    """For how long the hold is wanted. None leaves that to the library, or as it was."""
    result: HoldResult | None
    messages: tuple[str, ...]
    already_held: bool
    fee_in_doubt: Money | None = None
    reference: str | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class PaySheet:
    """The dialog for paying fees or topping up a deposit account."""

    money: Money
    top_ups: tuple[Money, ...]
    """The top-up amounts to choose from. Empty if the dialog pays fees."""
    means: tuple[Means, ...]
    least_by_card: Money | None
    """The minimum for a bank card. Set only if the amount is below it."""
    deposit: Money | None
    chosen: Means | None
    step: Step | None
    cancelling: bool
    settlement: Settlement | None
    unblocked: bool
    """Whether the patron was blocked before this payment, and no longer is."""


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class Answer:
    """One field of a form, with what has been typed in it."""

    field: Field
    text: str
    """Empty for a PIN, which never reaches the screen."""
    length: int
    needed: bool
    flaw: Flaw | None


class Objection(StrEnum):
    """Why the library system refused a form, where it blamed no single field."""

    SOMETHING_MISSING = auto()
    SOMETHING_WRONG = auto()
    CARD_OR_PIN = auto()
    OTHER = auto()


@dataclass(frozen=True, kw_only=True, repr=False)
class FormSheet:
    """The dialog for changing a patron's details, or for registering."""

    purpose: Purpose
    stage: Stage
    answers: tuple[Answer, ...]
    typing: Answer | None
    """The field that the keyboard is open for."""
    languages: tuple[str, ...]
    language: str | None
    may_send: bool
    objection: Objection | None
    messages: tuple[str, ...]
    new_card: str | None
    shortest_pin: int


Page = HoldsPage | FeesPage | DetailsPage
Sheet = HoldSheet | PaySheet | FormSheet
