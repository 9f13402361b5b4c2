"""The page on which staff override a refusal without leaving their desk."""

import time
from typing import Any

from flask import render_template
from werkzeug import Response

from kiosk.console.access import Access, Pages, refreshes_by_itself
from kiosk.console.cards import cards_for, overrides_need_a_pin, pressed_button
from kiosk.console.current import go_to, site, tell
from kiosk.console.words import _
from kiosk.staff.remote import VISIT_COMMANDS, HelpView
from kiosk.staff.view import Command, Page
from kiosk.wording.rows import Tone

pages = Pages("help", Access.STAFF)

_TRIES, _PAUSE_SECONDS = 5, 0.2


@pages.get("/help")
def page() -> str:
    return render_template("help.html", **_facts())


@pages.get("/help/cards")
@refreshes_by_itself
def cards() -> str:
    return render_template("help_cards.html", **_facts())


@pages.post("/help")
def override() -> Response:
    pressed, kiosk = pressed_button(VISIT_COMMANDS), site().kiosk
    if not kiosk.ask("override", pressed):
        tell(Tone.ATTENTION, _("Nothing was done, because the visit has moved on. Look again."))
    elif pressed.command is not Command.MOVE_DUE_DATE:
        kiosk.ask("answer_call")
        tell(Tone.GOOD, _("The override has been sent. If it is refused too, that shows below."))
    kiosk.note_change()
    return go_to("help.page")


def _help_view() -> HelpView | None:
    """Waits a moment for the kiosk to check the items, so that the page comes with its buttons."""
    kiosk = site().kiosk
    view: HelpView | None = None
    for _try in range(_TRIES if kiosk.status().view else 0):
        view = kiosk.ask("help_view")
        if view is None or not view.is_checking:
            break
        time.sleep(_PAUSE_SECONDS)
    return view


def _facts() -> dict[str, Any]:
    view = _help_view()
    return {
        "cards": cards_for(Page.VISIT, view),
        "patron": view.view.patron if view else None,
        "shown": view.mark if view else "",
        "asks_pin": overrides_need_a_pin(),
    }
