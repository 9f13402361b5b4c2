"""The pieces that staff's pages and the account's are made of."""

from dataclasses import dataclass

from kiosk.circulation.model.events import Action
from kiosk.staff.view import Command
from kiosk.wording.rows import Tone


@dataclass(frozen=True)
class Button:
    """A button on a card or a dialog, with the command that it sends and what that is about."""

    text: str
    command: Command | Action
    subject: str = ""
    strong: bool = False
    checked: bool | None = None
    """Set for one of several choices."""


@dataclass(frozen=True)
class Bar:
    """One bar of a chart."""

    label: str
    name: str
    """The label in full."""
    count: int


@dataclass(frozen=True)
class InfoCard:
    """One panel in a list on the screen: a title, a status, and any buttons."""

    key: str
    tone: Tone
    title: str
    status: str = ""
    buttons: tuple[Button, ...] = ()
    warning: str = ""
    message: str = ""
    icon: str = ""
    """An icon to show in place of the tone's."""
    bars: tuple[Bar, ...] = ()
    in_public: str | None = None
    """What to say aloud instead, if it holds a title or a patron's details."""


@dataclass(frozen=True, kw_only=True)
class SheetWords:
    """A dialog: its side panel, then either cards or one large statement, then its buttons."""

    heading: str
    subheading: str = ""
    instruction: str = ""
    alert: str = ""
    alert_detail: str = ""
    alert_tone: Tone = Tone.ATTENTION
    cards: tuple[InfoCard, ...] = ()
    drawing: str = ""
    statement: str = ""
    explanation: str = ""
    message: str = ""
    """The library system's or the terminal's own words."""
    subheading_is_personal: bool = False
    statement_is_personal: bool = False
    back: Button | None = None
    onward: Button | None = None
    lowering: Button | None = None
    """The low-reach switch. It is in the footer, since whoever needs it cannot reach the cards."""


def health(well: bool) -> Tone:
    return Tone.GOOD if well else Tone.ATTENTION


def dotted(*facts: object) -> str:
    """Joins the facts that are known, with a dot between them."""
    return " · ".join(str(fact) for fact in facts if fact)
