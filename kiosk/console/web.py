"""Puts the console's pages together as one Flask application."""

import logging
from contextlib import suppress
from functools import cache
from typing import Any

from flask import Flask, g, render_template
from jinja2 import StrictUndefined
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

from assets import ASSETS
from kiosk.console import guard
from kiosk.console.current import Lasting, site
from kiosk.console.guess_limit import GuessLimit
from kiosk.console.pages import ALL_PAGES, menu
from kiosk.console.sessions import Sessions
from kiosk.console.site import CurrentSite
from kiosk.console.words import _, chosen_language
from kiosk.journal import JournalError
from kiosk.supervisor.protocol import KioskAway, KioskStatus, RequestFailed
from kiosk.wording.phrasebook import SPOKEN, own_name

log = logging.getLogger(__name__)

_LARGEST_FORM = 256_000


def create_app(current: CurrentSite) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=_LARGEST_FORM, PROVIDE_AUTOMATIC_OPTIONS=False)
    app.extensions["lendstand"] = Lasting(current, Sessions(), GuessLimit())
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(_=_, icon=icon, csrf_token=guard.csrf_token, own_name=own_name)
    app.context_processor(_for_every_page)
    app.before_request(_speak_their_language)
    app.before_request(guard.check_request)
    app.after_request(guard.add_headers)
    app.register_error_handler(Exception, _error_page)
    for pages in ALL_PAGES:
        app.register_blueprint(pages)
    return app


@cache
def icon(name: str) -> Markup:
    """One of the kiosk's icons, for use beside words."""
    drawing = next((ASSETS / "icons").rglob(f"{name}.svg")).read_text(encoding="utf-8")
    return Markup(drawing.replace("<svg", '<svg class="icon" aria-hidden="true"', 1))


def _speak_their_language() -> None:
    g.phrasebook = site().formats.phrasebooks.of(chosen_language())
    SPOKEN.set(g.phrasebook)


def _for_every_page() -> dict[str, Any]:
    session, settings = g.get("session"), g.site.settings if "site" in g else None
    return {
        "phrasebook": g.get("phrasebook"),
        "languages": settings.languages if settings else (),
        "library_name": (settings and settings.library.name) or "Lendstand",
        "account": session.account if session else None,
        "kiosk_status": _kiosk_status,
        "menu": lambda: menu(session.account),
        "take_messages": lambda: [session.messages.pop(0) for _each in list(session.messages)],
    }


def _kiosk_status() -> KioskStatus | None:
    with suppress(RequestFailed):  # The page may be the one that says so.
        return site().kiosk.status(watched=False)
    return None


def _error_page(error: Exception) -> tuple[str, int]:
    status, detail = 500, ""
    if isinstance(error, HTTPException):
        status = error.code or status
    elif isinstance(error, JournalError | RequestFailed):
        status, detail = 503, str(error) if g.get("session") else ""
    else:
        log.error("Unexpected error in the console", exc_info=error)
    text = {
        400: _("The form was not filled in as expected. Go back, and try again."),
        401: _("Please sign in again."),
        403: _("That is not allowed, or the page was too old. Go back, and load it again."),
        404: _("There is no such page."),
        413: _("That is too large."),
        421: _("The kiosk does not know this name. Use the address that its screen shows."),
    }.get(status, _("That did not work."))
    if isinstance(error, KioskAway):
        text = _("The kiosk is starting, or is busy. Look again in a moment.")
    return render_template("error.html", text=text, detail=detail), status
