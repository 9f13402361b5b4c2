"""The step that gives the first administrator a card and a PIN for the touchscreen."""

from typing import Any

from flask import request
from flask.typing import ResponseReturnValue
from werkzeug import Response

from kiosk.console.access import Access, Pages
from kiosk.console.current import audit, go_to, session, site
from kiosk.console.pages.setup.draft import Draft
from kiosk.console.pages.setup.steps import go_on, render_step
from kiosk.console.pages.sign_in import flaw_text
from kiosk.console.words import _
from kiosk.journal.audit import Deed
from kiosk.staff.credentials import card_flaw, pin_flaw

pages = Pages("setup_card", Access.ADMINISTRATORS)


@pages.before_request
def only_on_a_first_run() -> Response | None:
    """Later, the Staff page does this, and asks for the administrator's password."""
    return None if site().is_first_run else go_to("setup.page")


@pages.get("/setup/card")
def page(**refusal: Any) -> str:
    return render_step(Draft(), **refusal)


@pages.post("/setup/card")
def save() -> ResponseReturnValue:
    name = session().account.name
    card, pin = request.form.get("card", "").strip(), request.form.get("pin", "")
    flaws = {"card": card_flaw(card), "pin": pin_flaw(pin)}
    if problems := {field: flaw_text(flaw) for field, flaw in flaws.items() if flaw}:
        return page(problems=problems), 422
    if not site().store.staff.set_card(name, card, pin):
        return page(
            problems={"card": _("Another member of staff has that name or that card.")}
        ), 422
    audit(Deed.SET_CARD, name)
    return go_on()
